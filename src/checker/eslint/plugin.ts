import type { Linter, Rule } from "eslint";
import { RULE_NAMES, type RuleName } from "../finding.js";
import { createRule } from "./rule.js";

/** A plugin for a flat config. */
export interface Plugin {
  readonly meta: { readonly name: string; readonly version: string };
  readonly rules: Record<RuleName, Rule.RuleModule>;
  readonly configs: { readonly recommended: Linter.Config };
}

const NAME = "collections-abc";

const recommended: Linter.Config = {
  name: `${NAME}/recommended`,
  // The rules need types, which a project's scripts and its eslint.config.js seldom have.
  files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
  rules: Object.fromEntries(RULE_NAMES.map((rule) => [`${NAME}/${rule}`, "error"])),
};

/**
 * The checker's rules for ESLint, on typescript-eslint's typed linting. `configs.recommended`
 * turns them all on for TypeScript files.
 */
export const plugin: Plugin = {
  // ESLint drops its cache when the version changes. A test keeps it equal to the package's.
  meta: { name: NAME, version: "0.2.0" },
  rules: {
    "string-as-iterable": createRule("string-as-iterable"),
    "iterated-twice": createRule("iterated-twice"),
    "key-by-identity": createRule("key-by-identity"),
  },
  configs: { recommended },
};
recommended.plugins = { [NAME]: plugin };
