import {
  ATOMIC,
  isAtomicIterable,
  isMapping,
  isReiterable,
  isSequence,
  isSetLike,
  MAPPING,
  REITERABLE,
  register,
  SET_LIKE,
} from "collections-abc";
import { expect, onTestFinished, test } from "vitest";

const lookalike = () =>
  class {
    size = 0;
    has() {}
    get() {}
    keys() {}
    push() {}
    *[Symbol.iterator]() {}
  };

test.each([
  [ATOMIC, isAtomicIterable],
  [SET_LIKE, isSetLike],
  [MAPPING, isMapping],
])("registering %s reaches subclasses, touches nothing and can be undone", (brand, guard) => {
  const Base = lookalike();
  class Derived extends Base {}
  Object.freeze(Base.prototype);
  expect(guard(new Derived())).toBe(false);
  const undo = register(Base, brand);
  expect(guard(new Derived())).toBe(true);
  expect(guard(new (lookalike())())).toBe(false);
  undo();
  expect(guard(new Derived())).toBe(false);
});

test("a brand is a Symbol.for key, so another copy of the library can set it", () => {
  const value = Object.assign(new (lookalike())(), {
    [Symbol.for("collections-abc.mapping")]: true,
  });
  expect(isMapping(value)).toBe(true);
});

test("a claim does not stand in for missing members", () => {
  expect(isMapping({ [MAPPING]: true })).toBe(false);
  expect(isReiterable({ [REITERABLE]: true })).toBe(false);
  expect(isAtomicIterable({ [ATOMIC]: true })).toBe(false);
});

test("a registration can opt out, and the protocols built on it follow", () => {
  class Once extends Array {}
  onTestFinished(register(Once, REITERABLE, false));
  expect(isReiterable(new Once())).toBe(false);
  expect(isSequence(new Once())).toBe(false);
  expect(isSequence([])).toBe(true);
});

test("the newest registration wins, and each undo removes only its own", () => {
  const Kind = lookalike();
  const undoClaim = register(Kind, ATOMIC);
  const undoOptOut = register(Kind, ATOMIC, false);
  expect(isAtomicIterable(new Kind())).toBe(false);
  undoOptOut();
  undoOptOut();
  expect(isAtomicIterable(new Kind())).toBe(true);
  undoClaim();
  expect(isAtomicIterable(new Kind())).toBe(false);
});

test("the nearest statement in the prototype chain wins", () => {
  const Base = lookalike();
  class OptsOut extends Base {
    get [ATOMIC]() {
      return false;
    }
  }
  class ClaimsAgain extends OptsOut {}
  onTestFinished(register(Base, ATOMIC));
  onTestFinished(register(ClaimsAgain, ATOMIC));
  expect(isAtomicIterable(new OptsOut())).toBe(false);
  expect(isAtomicIterable(new ClaimsAgain())).toBe(true);
});

test("register names a wrong argument", () => {
  expect(() => register(() => {}, ATOMIC)).toThrow("register: needs a class");
  expect(() => register(new Map(), ATOMIC)).toThrow("got <Map>");
  expect(() => register(Map, "atomic")).toThrow('SET_LIKE or MAPPING, got "atomic"');
  expect(() => register(Map, ATOMIC, 1n)).toThrow("true or false as the claim, got 1n");
});
