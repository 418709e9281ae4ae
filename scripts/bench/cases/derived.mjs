import { AbstractSequence } from "collections-abc";
import { mixedLists, times } from "../inputs.mjs";

class Wrapped extends AbstractSequence {
  constructor(items) {
    super();
    this.items = items;
  }
  get length() {
    return this.items.length;
  }
  getItem(index) {
    return this.items[index];
  }
}

class Backwards extends Wrapped {
  getItem(index) {
    return this.items[this.items.length - 1 - index];
  }
}

function find(sequence, value) {
  for (let n = 0; n < sequence.length; n++) if (sequence.getItem(n) === value) return n;
  return -1;
}

const byHand = {
  contains: (sequence, value) => find(sequence, value) >= 0,
  index: find,
  count(sequence, value) {
    let found = 0;
    for (let n = 0; n < sequence.length; n++) if (sequence.getItem(n) === value) found++;
    return found;
  },
};

const seekingLast = (sequence) => [sequence, sequence.at(-1)];

export default Object.entries(byHand).map(([method, loop]) => ({
  name: `derived ${method}, 10,000 items`,
  target: 1.5,
  input: () => seekingLast(new Wrapped(times(10_000))),
  warmUp: () =>
    mixedLists()
      .flatMap((items) => [new Wrapped(items), new Backwards(items)])
      .map(seekingLast),
  contenders: {
    ours:
      () =>
      ([sequence, value]) =>
        sequence[method](value),
    "by hand":
      () =>
      ([sequence, value]) =>
        loop(sequence, value),
  },
}));
