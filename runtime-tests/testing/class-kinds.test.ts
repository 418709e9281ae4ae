// Kinds of class that the guide to writing a collection describes.
import { AbstractMutableSequence, mixin } from "collections-abc";
import { mutableMappingLaws, mutableSequenceLaws } from "collections-abc/testing";
import { describe, expect, test } from "vitest";
import { Table } from "../mixins/minimal.js";
import { broken, failure } from "./harness.js";

test("a cache whose get reorders passes", () => {
  class Cache extends Table {
    get(key) {
      const value = this.map.get(key);
      if (this.map.delete(key)) this.map.set(key, value);
      return value;
    }
    entries() {
      return this.map.entries();
    }
  }
  const options = { create: (it) => new Cache(it), keys: ["a", "b", "c"], values: [1, 2] };
  expect(broken(mutableMappingLaws({ ...options, runs: 30 }))).toEqual([]);
});

describe("a mixin over a class whose push takes one item and returns nothing", () => {
  class Recorder {
    items = [];
    push(item) {
      this.items.push(item);
    }
  }
  class Recording extends mixin(Recorder, AbstractMutableSequence) {
    get length() {
      return this.items.length;
    }
    getItem(index) {
      return this.items[index];
    }
    setItem(index, item) {
      this.items[index] = item;
    }
    deleteItem(index) {
      this.items.splice(index, 1);
    }
    insertItem(index, item) {
      this.items.splice(index, 0, item);
    }
  }
  const lawsOf = (Class) =>
    mutableSequenceLaws({
      create: (items) => Object.assign(new Class(), { items }),
      values: [1, 2, 3],
      runs: 20,
    });
  const overriding = (push) =>
    Object.assign(class extends Recording {}.prototype, { push }).constructor;

  test("fails, and the report names the class that the method comes from", () => {
    expect(failure(lawsOf(Recording), "mutableSequence.push")).toContain(
      "This push comes from Recorder: mixin() keeps a method that the class already has. Override push in your class.",
    );
  });

  test("passes once push is overridden", () => {
    expect(
      broken(
        lawsOf(
          overriding(function (...items) {
            return this.items.push(...items);
          }),
        ),
      ),
    ).toEqual([]);
  });

  test("is not blamed for a wrong override", () => {
    expect(failure(lawsOf(overriding(() => -1)), "mutableSequence.push")).not.toContain("mixin");
  });
});
