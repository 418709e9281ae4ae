import { AbstractMutableSet, OrderedSet } from "../../src/index.js";
import type { Random } from "./random.js";
import { py, type Suite } from "./suite.js";
import { anyKey, type Operation, trialOn } from "./trial.js";

const prelude = `
from collections.abc import MutableSet

class Members(MutableSet):
    def __init__(self, values): self.cells = dict.fromkeys(values)
    def __len__(self): return len(self.cells)
    def __iter__(self): return iter(self.cells)
    def __contains__(self, value): return value in self.cells
    def add(self, value): self.cells[value] = None
    def discard(self, value): self.cells.pop(value, None)
`;

/** The primitives and nothing else, over storage that has keys by value as Python's does. */
class Members extends AbstractMutableSet<unknown> {
  private readonly cells: OrderedSet<unknown>;
  constructor(values: unknown[]) {
    super();
    this.cells = new OrderedSet(values);
  }
  get size() {
    return this.cells.size;
  }
  has(value: unknown) {
    return this.cells.has(value);
  }
  add(value: unknown) {
    this.cells.add(value);
    return this;
  }
  delete(value: unknown) {
    return this.cells.delete(value);
  }
  protected iterate() {
    return this.cells;
  }
}

function operations(x: AbstractMutableSet<unknown>, random: Random): Operation[] {
  const [value, values] = [anyKey(random), random.list(8, () => anyKey(random))];
  const other = new Members(values);
  return [
    [py`len(x), ${value} in x`, () => [x.size, x.contains(value)]],
    [py`x.add(${value})`, () => void x.add(value)],
    [py`x.discard(${value})`, () => void x.delete(value)],
    [py`x.remove(${value})`, () => x.remove(value)],
    ["x.pop()", () => (x instanceof OrderedSet ? x.pop({ last: false }) : x.pop())],
    [py`x & ${values}`, () => x.and(values)],
    [py`x | ${values}`, () => x.or(values)],
    [py`x - ${values}`, () => x.sub(values)],
    [py`x ^ ${values}`, () => x.xor(values)],
    [py`x &= ${values}`, () => x.intersectionUpdate(values)],
    [py`x |= ${values}`, () => x.update(values)],
    [py`x -= ${values}`, () => x.differenceUpdate(values)],
    [py`x ^= ${values}`, () => x.symmetricDifferenceUpdate(values)],
    [py`x <= Members(${values})`, () => x.isSubsetOf(other)],
    [py`x < Members(${values})`, () => x.isProperSubsetOf(other)],
    [py`x >= Members(${values})`, () => x.isSupersetOf(other)],
    [py`x > Members(${values})`, () => x.isProperSupersetOf(other)],
    [py`x == Members(${values})`, () => x.equals(other)],
    [py`x.isdisjoint(${values})`, () => x.isDisjointFrom(other)],
    random.pick<Operation>([
      ["x.clear()", () => x.clear()],
      ["x -= x", () => x.differenceUpdate(x)],
      ["x ^= x", () => x.symmetricDifferenceUpdate(x)],
    ]),
  ];
}

export default Object.entries({ AbstractMutableSet: Members, OrderedSet }).map(
  ([name, Kind]): Suite => ({
    name,
    prelude,
    trial(random) {
      const values = random.list(8, () => anyKey(random));
      const x = new Kind(values);
      return trialOn(random, py`Members(${values})`, x, () => operations(x, random));
    },
  }),
);
