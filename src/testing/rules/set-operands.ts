import { isPair } from "../../internal/arguments/entries.js";
import { SET_LIKE, STORED_KEY } from "../../protocols/brands.js";
import type { Draw } from "../engine/draw.js";
import { show } from "../engine/show.js";
import type { Trial } from "../engine/trial.js";
import { distinct } from "../key-equality.js";
import { another, drawIterable, itself, Operand } from "./operands.js";

/** Enough for another of the subject's class to be the larger of the two as often as not. */
const MAX_OTHER = 8;

/** `items` in a set: a native one, unless that could not tell the members apart properly. */
export function setOf(trial: Trial, items: readonly unknown[]): Operand {
  const { byValue, matches } = trial.fixture;
  if (!byValue) return nativeSetOf(trial, items);
  const unique = distinct(spelled(trial, items), matches);
  return new Operand(unique, (list) => `setByValue(${list})`, {
    [SET_LIKE]: true,
    size: unique.length,
    has: (member: unknown) => unique.some((item) => matches(item, member)),
    [STORED_KEY]: (member: unknown) => unique.find((item) => matches(item, member)),
    keys: () => unique.values(),
    [Symbol.iterator]: () => unique.values(),
  });
}

/** An argument for an ES2025 set method. To those, a `Map` is the set of its keys. */
export function drawSetLike(trial: Trial, draw: Draw): Operand {
  const asMap = takesNative(trial) && draw.choose(4) === 3;
  return asMap ? keysOfMap(trial, draw.members()) : drawSet(trial, draw);
}

/** An argument whose values may become members: a set of any kind, or any other iterable. */
export function drawValues(trial: Trial, draw: Draw): Operand {
  if (draw.choose(2) === 1) return drawSet(trial, draw);
  const { keyEquality, matches } = trial.fixture;
  return drawIterable(trial, draw, () => {
    const items = spelled(trial, draw.members());
    // A set cannot be asked whether two values that it does not hold are one, so a repeat is identical.
    const firstLike = (item: unknown) => items.find((other) => matches(other, item));
    return keyEquality.isCustom ? items.map(firstLike) : items;
  });
}

/** An argument whose values never become members. A mapping then stands for its keys. */
export function drawFilter(trial: Trial, draw: Draw): Operand {
  const { keyEquality, members } = trial.fixture;
  // A set of pairs may be an item view, to which a mapping stands for its entries.
  const asMap =
    draw.choose(5) === 4 && keyEquality.takesAnyOperand(trial.subject) && !members.some(isPair);
  return asMap ? keysOfMap(trial, draw.members()) : drawValues(trial, draw);
}

function drawSet(trial: Trial, draw: Draw): Operand {
  const form = draw.choose(6);
  if (form === 5) return itself(trial);
  if (form === 4 && !needsOwnSpelling(trial)) {
    const other = another(trial, trial.fixture.drawStart(draw.choose, draw.choose(MAX_OTHER + 1)));
    if (other !== undefined) return other;
  }
  return (form >= 2 && takesNative(trial) ? nativeSetOf : setOf)(trial, draw.members());
}

/** Whether the subject must answer rightly about a native set, which holds objects by identity. */
function takesNative({ fixture, subject }: Trial): boolean {
  return !fixture.byValue || fixture.keyEquality.takesAnyOperand(subject);
}

/** Whether the subject has a `keyOf`, but need not use it on an argument, as ES2025 does not. */
function needsOwnSpelling({ fixture: { keyEquality }, subject }: Trial): boolean {
  return keyEquality.hasKeyOf && !keyEquality.takesAnyOperand(subject);
}

function spelled(trial: Trial, items: readonly unknown[]): unknown[] {
  return needsOwnSpelling(trial) ? trial.asStored(items) : [...items];
}

function nativeSetOf({ fixture }: Trial, items: readonly unknown[]): Operand {
  const unique = distinct(items, fixture.matches);
  return new Operand(unique, (list) => `new Set(${list})`, new Set(unique));
}

function keysOfMap({ fixture }: Trial, items: readonly unknown[]): Operand {
  const keys = distinct(items, fixture.matches);
  const entries = keys.map((key): [unknown, unknown] => [key, "unused"]);
  return new Operand(keys, () => `new Map(${show(entries)})`, new Map(entries));
}
