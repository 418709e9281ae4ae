import { ValueError } from "../errors/classes.js";
import { describe, wrongKind } from "../errors/describe.js";
import { isRecord } from "../internal/arguments/entries.js";
import { readMany } from "../internal/arguments/kinds.js";
import { readOption } from "../internal/arguments/options.js";
import { printAsObject } from "../internal/printing/print.js";
import { REITERABLE } from "../protocols/brands.js";
import { isIterable } from "../protocols/iterable.js";
import { type Members, members } from "../protocols/support/members.js";
import type { Complete, NamedTupleClass, Reserved } from "./namedtuple-types.js";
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
 * @throws {ValueError} if a field is named twice, or its name is one that a tuple uses itself.
 */
export function namedtuple<Fields extends object>(): <
  const Names extends readonly Exclude<keyof Fields & string, Reserved>[],
  Defaulted extends keyof Fields = never,
>(
  name: string,
  fields: Names & Complete<Fields, Names>,
  options?: { defaults?: Pick<Fields, Defaulted> },
) => NamedTupleClass<Fields, Names, Defaulted>;
export function namedtuple(...early: unknown[]): unknown {
  if (early.length > 0) {
    throw wrongKind("namedtuple", "no arguments", early[0], "call namedtuple()(name, fields)");
  }
  return define;
}

function define(name: string, names: Iterable<string>, options?: { defaults?: object }): unknown {
  if (typeof name !== "string") throw wrongKind("namedtuple", "a name for the class", name);
  const fields = Object.freeze(readMany("namedtuple", names));
  const defaults = Object.freeze({
    ...byName("namedtuple", fields, readOption("namedtuple", options, "defaults", {})),
  });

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
      fill(this, inOrder(values));
    }

    static make(this: unknown, source: unknown): unknown {
      // biome-ignore lint/complexity/noThisInStatic: a subclass makes its own kind
      const { prototype } = members(this);
      // Passed on as a callback, it is called on nothing, or on something else.
      const type = prototype instanceof NamedTuple ? prototype.constructor : NamedTuple;
      return create(type, isIterable(source) ? inOrder(readMany("make", source)) : named(source));
    }

    /** Even with a field called `next`. */
    get [REITERABLE](): true {
      return true;
    }

    replace(changes: unknown): unknown {
      const given = byName("replace", fields, changes);
      const values = fields.map((field, at) => (field in given ? given[field] : this[at]));
      return create(this.constructor, values);
    }

    asObject(): object {
      return Object.fromEntries(fields.map((field, at) => [field, this[at]]));
    }
  }

  printAsObject(NamedTuple);
  for (const [position, field] of fields.entries()) {
    if (typeof field !== "string") throw wrongKind("namedtuple", "a string as a field", field);
    // Earlier fields are on the prototype by now, so this finds a repeat too.
    if (field in NamedTuple.prototype || field === "size" || /^\d*$/.test(field)) {
      throw new ValueError(
        `namedtuple: the field name ${describe(field)} is taken; choose another`,
      );
    }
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
function create(type: object, values: readonly unknown[]): unknown {
  return fill(Reflect.construct(Array, [values.length], type as typeof Array), values);
}

function fill(tuple: unknown[], values: readonly unknown[]): unknown {
  for (let position = 0; position < values.length; position++) tuple[position] = values[position];
  return Object.freeze(tuple);
}
