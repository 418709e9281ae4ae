import { List } from "../../runtime-tests/mixins/minimal.js";
import { type AbstractMutableSequence, Deque, len } from "../../src/index.js";
import type { Random } from "./random.js";
import { py, type Suite } from "./suite.js";
import { anyKey, type Operation, trialOn } from "./trial.js";

const prelude = `
from collections import deque
from collections.abc import MutableSequence

class List(MutableSequence):
    def __init__(self, items): self.cells = items
    def __len__(self): return len(self.cells)
    def __getitem__(self, index): return self.cells[index]
    def __setitem__(self, index, value): self.cells[index] = value
    def __delitem__(self, index): del self.cells[index]
    def insert(self, index, value): self.cells.insert(index, value)

def or_none(read):
    try: return read()
    except IndexError: return None
`;

function sequenceOperations(x: AbstractMutableSequence<unknown>, random: Random): Operation[] {
  const [value, values] = [anyKey(random), random.list(6, () => anyKey(random))];
  const [i, j] = [random.int(-9, 9), random.int(-9, 9)];
  const doubling: Operation[] = x.length < 20 ? [["x.extend(x)", () => x.extend(x)]] : [];
  return [
    ["len(x)", () => len(x)],
    [py`or_none(lambda: x[${i}])`, () => x.at(i)],
    [py`list(x)[${i}:${j}]`, () => x.slice(i, j)],
    [py`${value} in x`, () => x.contains(value)],
    [py`x.count(${value})`, () => x.count(value)],
    [py`x.index(${value})`, () => x.index(value)],
    [py`x.index(${value}, ${i}, ${j})`, () => x.index(value, i, j)],
    ["reversed(x)", () => x.reversed()],
    [py`x[${i}] = ${value}`, () => void x.set(i, value)],
    [py`del x[${i}]`, () => void x.removeAt(i)],
    [py`x.insert(${i}, ${value})`, () => x.insert(i, value)],
    [py`x.append(${value})`, () => void x.push(value)],
    [py`x.extend(${values})`, () => void x.push(...values)],
    [py`x.extend(${values})`, () => x.extend(values)],
    ["or_none(x.pop)", () => x.pop()],
    [py`x.remove(${value})`, () => x.remove(value)],
    ["x.reverse()", () => void x.reverse()],
    random.flag() ? ["x.clear()", () => x.clear()] : ["x.extend(5)", () => x.extend(5 as never)],
    ...doubling,
  ];
}

function dequeOperations(x: Deque<unknown>, random: Random): Operation[] {
  const [value, values] = [anyKey(random), random.list(6, () => anyKey(random))];
  const steps = random.int(-20, 20);
  return [
    ...sequenceOperations(x, random),
    [py`x.appendleft(${value})`, () => void x.unshift(value)],
    [py`x.extendleft(${values})`, () => x.extendLeft(values)],
    [py`x.extendleft(reversed(${values}))`, () => void x.unshift(...values)],
    ["or_none(x.popleft)", () => x.shift()],
    ["x.rotate()", () => x.rotate()],
    [py`x.rotate(${steps})`, () => x.rotate(steps)],
    ["x.copy(), x.copy().maxlen", () => [x.copy(), x.copy().maxLength]],
    [py`x == deque(${values})`, () => x.equals(new Deque(values))],
  ];
}

export default [
  {
    name: "Deque",
    prelude,
    trial(random) {
      const items = random.list(10, () => anyKey(random));
      const maxLength = random.flag() ? undefined : random.int(0, 9);
      const x = new Deque(items, { maxLength });
      const source = py`deque(${items}, ${maxLength})`;
      return trialOn(random, source, x, () => dequeOperations(x, random));
    },
  },
  {
    name: "AbstractMutableSequence",
    prelude,
    trial(random) {
      const items = random.list(10, () => anyKey(random));
      const x = new List(items);
      return trialOn(random, py`List(${items})`, x, () => sequenceOperations(x, random));
    },
  },
] satisfies Suite[];
