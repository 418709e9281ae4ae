import { describe, wrongKind } from "../errors/describe.js";
import { isRecord } from "../internal/arguments/entries.js";
import { readMany } from "../internal/arguments/kinds.js";
import { requireOptions } from "../internal/arguments/options.js";
import { blank, type Class, fillLoudly, offerBlanks } from "../internal/hosts/array-copiers.js";
import { printAsObject } from "../internal/printing/print.js";
import { REITERABLE } from "../protocols/brands.js";
import { isIterable } from "../protocols/iterable.js";
import { type Members, members } from "../protocols/support/members.js";
import { readFieldNames } from "./named/field-names.js";
import type { DefineNamedTuple } from "./named/types.js";
import { TupleArray } from "./tuple.js";

/**
 * Defines a class of tuples whose items also have names. The first call states the types of the
 * fields; the second gives the class's name, the order of the fields, and any defaults.
 *
 * @example
 * const Point = namedtuple<{ x: number; y: number }>()("Point", ["x", "y"], { defaults: { y: 0 } });
 * const start = new Point(3);
 * const [x, y] = start.replace({ y: 4 });
 * Math.hypot(x, y); // => 5
 * start.asObject(); // => { x: 3, y: 0 }
 *
 * @example
 * const header = "id,length,id".split(",");
 * const Row = namedtuple<Record<string, string>>()("Row", header, { rename: true });
 * new Row("7", "12", "8").asObject(); // => { id: "7", _1: "12", _2: "8" }
 *
 * @throws {ValueError} if a field is named twice, or its name is one that a tuple uses itself, unless
 * `rename` makes it `_` and its position.
 */
export function namedtuple<
  Fields extends object = Record<string, unknown>,
>(): DefineNamedTuple<Fields>;
export function namedtuple(...early: unknown[]): unknown {
  if (early.length > 0) {
    throw wrongKind("namedtuple", "no arguments", early[0], "call namedtuple()(name, fields)");
  }
  return define;
}

type Options = { defaults?: object; rename?: boolean };

function define(name: string, names: Iterable<string>, options?: Options): unknown {
  if (typeof name !== "string") throw wrongKind("namedtuple", "a name for the class", name);
  requireOptions("namedtuple", options, ["defaults", "rename"]);
  const { defaults: given = {}, rename = false } = options ?? {};
  const fields = Object.freeze(readFieldNames(names, rename));
  const defaults = Object.freeze({ ...byName("namedtuple", fields, given) });

  /** The value of `field`, from what was passed for it, if anything was. */
  function settle(field: string, passed: boolean, value: unknown): unknown {
    if (value === undefined && Object.hasOwn(defaults, field)) return defaults[field];
    if (passed) return value;
    throw new TypeError(`${name}: needs a value for ${describe(field)}, which has no default`);
  }

  function inOrder(values: readonly unknown[]): unknown[] {
    if (values.length > fields.length) {
      throw wrongKind(name, `no more than ${fields.length} values`, values);
    }
    return fields.map((field, at) => settle(field, at < values.length, values[at]));
  }

  function named(source: unknown): unknown[] {
    const given = byName("make", fields, source);
    return fields.map((field) => settle(field, field in given, given[field]));
  }

  class NamedTuple extends TupleArray {
    static readonly fields = fields;
    static readonly defaults = defaults;

    constructor(...values: unknown[]) {
      super(fields.length);
      const items = inOrder(values);
      const mayBeLength = values.length === 1 && values[0] === fields.length;
      if (mayBeLength) fillLoudly(this, items);
      else fill(this, items);
      offerBlanks(new.target);
    }

    static make(this: unknown, source: unknown): unknown {
      // biome-ignore lint/complexity/noThisInStatic: a subclass makes its own kind
      const called = this as Class;
      // Passed on as a callback, it is called on nothing, or on something else.
      const type = members(called).prototype instanceof NamedTuple ? called : NamedTuple;
      return create(type, isIterable(source) ? inOrder(readMany("make", source)) : named(source));
    }

    /** Even with a field called `next`. */
    get [REITERABLE](): true {
      return true;
    }

    replace(changes: unknown): unknown {
      const given = byName("replace", fields, changes);
      const values = fields.map((field, at) => (field in given ? given[field] : this[at]));
      return create(this.constructor as Class, values);
    }

    asObject(): object {
      return Object.fromEntries(fields.map((field, at) => [field, this[at]]));
    }
  }

  printAsObject(NamedTuple);
  for (const [position, field] of fields.entries()) {
    Object.defineProperty(NamedTuple.prototype, field, {
      get(this: unknown[]) {
        return this[position];
      },
    });
  }
  return Object.defineProperty(NamedTuple, "name", { value: name });
}

/** Checks that `source` is a plain object whose keys are all among `fields`. */
function byName(operation: string, fields: readonly string[], source: unknown): Members {
  if (!isRecord(source)) throw wrongKind(operation, "a plain object of fields", source);
  const stray = Object.keys(source).find((key) => !fields.includes(key));
  if (stray !== undefined) throw wrongKind(operation, `one of ${fields.join(", ")}`, stray);
  return source;
}

/** A tuple of class `type`, made without its constructor, which in a subclass may take anything. */
function create(type: Class, values: readonly unknown[]): unknown {
  offerBlanks(type);
  return fill(blank(type, values.length), values);
}

function fill(tuple: unknown[], values: readonly unknown[]): unknown {
  for (let position = 0; position < values.length; position++) tuple[position] = values[position];
  return Object.freeze(tuple);
}
