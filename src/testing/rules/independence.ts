import { isIterator } from "../../protocols/iterator.js";
import { type Members, members } from "../../protocols/support/members.js";
import { readBounded } from "../engine/bounded.js";
import type { Draw } from "../engine/draw.js";
import { anything, completes } from "../engine/expectations.js";
import type { Statement } from "../engine/report.js";
import { present, type Rule, required } from "../engine/rule.js";
import { type Code, mismatchOf } from "../engine/transcript.js";
import { CodeArgument, callCode, invoke, type Trial } from "../engine/trial.js";
import { arrayOf, itself, Operand } from "./operands.js";
import { combinations } from "./set-algebra.js";
import { setOf } from "./set-operands.js";

/** The law that `independenceRules` are the steps of. */
export const independence: Statement = {
  name: "collection.independent",
  description: "A collection or array that a method returns shares no storage with its sources.",
};

/** A method that returns a new collection or array, and the arguments for one call of it. */
type Maker = readonly [method: string, drawArguments: (trial: Trial, draw: Draw) => unknown[]];

/** By the name of the law that checks what they return. */
const makers = new Map<string, Maker>([
  ["collection.toJSON", ["toJSON", () => []]],
  ["sequence.slice", ["slice", (_, draw) => draw.list(() => draw.wholeIndex(), 2)]],
  ...combinations.flatMap(({ method, operator }) => [
    combining(method, setOf),
    combining(operator, (_, items) => arrayOf(items)),
  ]),
]);

/**
 * The rules for each method that returns a collection or an array, among the enabled rules. Those
 * check that a result is right. These check only that changing one object does not change another.
 */
export function independenceRules(
  instance: Members,
  reading: readonly Rule[],
  changing: readonly Rule[],
): Rule[] {
  const enabled = [...makers].filter(([law]) => reading.some(({ name }) => name === law));
  const all = enabled.map(([, maker]) => maker);
  // No base has `copy`. One that needs an argument, as a Buffer's does, means something else.
  if (typeof instance.copy === "function" && instance.copy.length === 0) {
    all.push(["copy", () => []]);
  }
  const ofSubject = changing.length > 0 ? all.map((it) => subjectChanges(it, changing)) : [];
  return [...all.map(resultChanges), ...ofSubject];
}

function resultChanges([method, drawArguments]: Maker): Rule {
  return required(independence.name, independence.description, (trial, draw) => {
    const drawn = drawArguments(trial, draw);
    const operand = drawn.find((arg) => arg instanceof Operand);
    const other = operand && trial.name("other", operand.code, () => operand.value);
    const args = operand ? [new CodeArgument(() => "other", other)] : drawn;
    const made = make(trial, method, args);
    if (made === undefined) return;

    changeResult(trial, draw, made.result);
    expectItems(
      trial,
      () => "subject",
      () => trial.subject,
      trial.items,
    );
    if (operand)
      expectItems(
        trial,
        () => "other",
        () => other,
        operand.items,
      );
    // It may be a cache that is shared.
    const again = () => invoke(trial.subject, method, args);
    expectItems(trial, callCode(method, args), again, made.items);
  });
}

function subjectChanges([method, drawArguments]: Maker, changing: readonly Rule[]): Rule {
  return required(independence.name, independence.description, (trial, draw) => {
    const change = draw.oneOf(changing);
    const made = make(trial, method, drawArguments(trial, draw));
    if (made === undefined) return;

    mismatchOf(() => change.check(trial, draw));
    expectItems(
      trial,
      () => "result",
      () => made.result,
      made.items,
    );
    // The model follows what the change did. Another law checks whether that was right.
    trial.items = trial.iterate(completes());
  });
}

/**
 * Calls `method` once to see what it gives, and again for a result that has not been read, since that
 * may be when it copies. Returns `undefined` if the result is not a collection.
 */
function make(trial: Trial, method: string, args: readonly unknown[]) {
  const code = callCode(method, args);
  const call = () => invoke(trial.subject, method, args);
  const items = trial.check<unknown[] | undefined>(
    () => `[...${code()}]`,
    () => {
      const first = call();
      return isIterator(first) ? undefined : readBounded(first, trial.items.length);
    },
    anything(),
  );
  return items && { items, result: trial.name("result", code, call) };
}

/** Calls a method that changes `result`, if it has one. The call may throw, as it does on a frozen array. */
function changeResult(trial: Trial, draw: Draw, result: unknown): void {
  const member = draw.member();
  const calls: Record<string, unknown[]> = {
    pop: [],
    push: [member],
    fill: [member],
    reverse: [],
    add: [member],
    delete: [member],
    clear: [],
    ...(trial.fixture.protocol === "mapping" && { set: [member, draw.value()] }),
  };
  const methods = present(members(result), Object.keys(calls));
  if (methods.length === 0) return;
  const method = draw.oneOf(methods);
  const args = calls[method] ?? [];
  trial.check(callCode(method, args, "result"), () => invoke(result, method, args), anything());
}

function expectItems(
  trial: Trial,
  code: Code,
  read: () => unknown,
  items: readonly unknown[],
): void {
  trial.check(
    () => `[...${code()}]`,
    () => readBounded(read(), items.length),
    trial.fixture.protocol === "sequence" ? trial.inOrder(items) : trial.inAnyOrder(items),
  );
}

function combining(
  method: string,
  holding: (trial: Trial, items: readonly unknown[]) => Operand,
): [law: string, Maker] {
  const drawOperand = (trial: Trial, draw: Draw) =>
    draw.choose(4) === 3 ? itself(trial) : holding(trial, draw.members());
  return [`set.${method}`, [method, (trial, draw) => [drawOperand(trial, draw)]]];
}
