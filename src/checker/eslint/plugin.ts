import type { Linter, Rule } from "eslint";
import { RULE_NAMES, type RuleName } from "../kinds.js";
import { createRule } from "./rule.js";

/** A plugin for a flat config. */
export interface Plugin {
  readonly meta: { readonly name: string; readonly version: string };
  readonly rules: Record<RuleName, Rule.RuleModule>;
  readonly configs: { readonly precise: Linter.Config; readonly recommended: Linter.Config };
}

const NAME = "collections-abc";

const config = (name: string, setting: Linter.RuleEntry): Linter.Config => ({
  name: `${NAME}/${name}`,
  // The rules need types, which a project's scripts and its eslint.config.js seldom have.
  files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
  rules: Object.fromEntries(RULE_NAMES.map((rule) => [`${NAME}/${rule}`, setting])),
});

/**
 * The checker's rules for ESLint, on typescript-eslint's typed linting. `configs.precise` reports
 * only the kinds of finding that are most often real. `configs.recommended` reports all kinds.
 */
export const plugin: Plugin = {
  // ESLint drops its cache when the version changes. A test keeps it equal to the package's.
  meta: { name: NAME, version: "0.3.0" },
  rules: {
    "string-as-iterable": createRule("string-as-iterable"),
    "iterated-twice": createRule("iterated-twice"),
    "key-by-identity": createRule("key-by-identity"),
  },
  configs: {
    precise: config("precise", ["error", { precise: true }]),
    recommended: config("recommended", "error"),
  },
};
for (const each of Object.values(plugin.configs)) each.plugins = { [NAME]: plugin };
