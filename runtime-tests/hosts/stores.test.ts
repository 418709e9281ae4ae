import { configureStore, createSlice } from "@reduxjs/toolkit";
import { effect, reactive, toRaw } from "@vue/reactivity";
import { DefaultDict, Deque, Heap, len, OrderedDict, OrderedSet, tuple } from "collections-abc";
import { current, produce } from "immer";
import { autorun, observable, observableRef, runInAction } from "mobx";
import { compileModule } from "svelte/compiler";
import * as svelteRuntime from "svelte/internal/client";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createJSONStorage, persist, subscribeWithSelector } from "zustand/middleware";
import { createStore } from "zustand/vanilla";
import { shallow } from "zustand/vanilla/shallow";
import { every, grow, keysOf, mutable, Point } from "./every-container.js";

const point = new Point(7, 9);
const resultOfUnion = () => new OrderedSet([tuple(1)]).union(new Set());

describe("Immer and Redux Toolkit", () => {
  const inPlace = (draft) => void grow(draft.held, "b");
  const copyFirst = (draft) => {
    draft.held = draft.held.copy();
    grow(draft.held, "b");
  };

  /** The states around one action, and what the store's own checks logged. */
  function dispatch(held, change, checks = {}) {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const slice = createSlice({ name: "app", initialState: { held }, reducers: { change } });
    const store = configureStore({ reducer: slice.reducer, middleware: (usual) => usual(checks) });
    const before = store.getState();
    store.dispatch(slice.actions.change());
    return { before, after: store.getState(), errors: logged.mock.calls.map(([text]) => text) };
  }
  const ignored = { serializableCheck: { ignoredPaths: ["held"] } };

  describe.each(mutable)("$name", ({ of }) => {
    test("changed in a draft, it changes the old state, and no check notices", () => {
      const state = { held: of(["a"]) };
      expect(produce(state, inPlace)).toBe(state);
      expect([keysOf(state.held), Object.isFrozen(state.held)]).toEqual([["a", "b"], false]);

      const { before, after, errors } = dispatch(of(["a"]), inPlace, ignored);
      expect([after === before, keysOf(before.held), errors]).toEqual([true, ["a", "b"], []]);
    });

    test("copied first, it leaves the old state alone", () => {
      const state = { held: of(["a"]) };
      const { before, after } = dispatch(of(["a"]), copyFirst, ignored);
      for (const states of [
        [state, produce(state, copyFirst)],
        [before, after],
      ]) {
        expect(states.map(({ held }) => keysOf(held))).toEqual([["a"], ["a", "b"]]);
      }
    });
  });

  test("a container is logged as not serializable", () => {
    expect(dispatch(new Deque(), copyFirst).errors).toEqual([
      expect.stringContaining("non-serializable"),
    ]);
  });

  test("a copy shares its items with the old state, so an item has to be replaced", () => {
    const oldListAfter = (change) => {
      const state = { lists: new DefaultDict(() => [], { a: [1] }) };
      produce(state, (draft) => {
        draft.lists = draft.lists.copy();
        change(draft.lists);
      });
      return state.lists.get("a");
    };
    expect(oldListAfter((lists) => lists.getItem("a").push(2))).toEqual([1, 2]);
    expect(oldListAfter((lists) => lists.set("a", [...lists.getItem("a"), 2]))).toEqual([1]);
  });

  test.each([
    ["an object in a deque", { id: 1 }, (item) => new Deque([item])],
    ["an object in a tuple", { id: 1 }, tuple],
    ["a tuple in a set", point, (item) => new OrderedSet([item])],
  ])("the draft of %s is revoked, and its current value is not", (_, item, hold) => {
    const stored = (read) => {
      const { held } = produce({ item }, (draft) => {
        draft.held = hold(read(draft.item));
      });
      return [...held][0];
    };
    expect(() => stored((draft) => draft).id).toThrow("revoked");
    expect(stored(current)).toStrictEqual(item);
  });

  test("a write makes a tuple a plain array, and replace does not", () => {
    const changed = (at, change) => produce({ at }, (draft) => void change(draft)).at;
    expect(changed(point, ({ at }) => at[0]++)).toStrictEqual([8, 9]);
    expect(changed(tuple({ n: 1 }), ({ at }) => at[0].n++)).toStrictEqual([{ n: 2 }]);
    const replace = (draft) => {
      draft.at = draft.at.replace({ x: 1 });
    };
    expect(changed(point, replace)).toStrictEqual(new Point(1, 9));
    expect(dispatch(point, (draft) => void draft.held[0]++).after.held).toStrictEqual([8, 9]);
  });
});

const svelteModule = compileModule(
  `function hold(initial, watch) {
    let held = $state(initial);
    $effect.root(() => { $effect(() => { watch(held); }); });
    return { get: () => held, set: (next) => { held = next; } };
  }`,
  { generate: "client", dev: false },
).js.code.replace(/^import .*$/m, "");
const holdInSvelte = new Function("$", `${svelteModule}; return hold;`)(svelteRuntime);

/** Each holds a value, and calls `watch` with it at first and whenever it notices a change. */
const stores = {
  MobX(held, watch) {
    const state = observable({ held });
    onTestFinished(autorun(() => watch(state.held)));
    return (change) => runInAction(() => Object.assign(state, { held: change(state.held) }));
  },
  Svelte(held, watch) {
    const state = holdInSvelte(held, watch);
    svelteRuntime.flush();
    return (change) => svelteRuntime.flush(() => state.set(change(state.get())));
  },
  Zustand(held, watch) {
    const store = createStore(subscribeWithSelector(() => ({ held })));
    store.subscribe((state) => state.held, watch, { fireImmediately: true });
    return (change) => store.setState((state) => ({ held: change(state.held) }));
  },
};

describe.each(Object.entries(stores))("%s", (_, hold) => {
  test.each(mutable)("misses a change inside a $name, and notices a changed copy", ({ of }) => {
    const sizes = [];
    const update = hold(of(["a"]), (held) => sizes.push(len(held)));
    update((held) => grow(held, "b"));
    expect(sizes).toEqual([1]);
    update((held) => grow(held.copy(), "c"));
    expect(sizes).toEqual([1, 3]);
  });

  test.each(every)("holds a $name as it is", ({ of }) => {
    const [container, seen] = [of(["a"]), []];
    hold(container, (held) => seen.push(held === container));
    expect(seen).toEqual([true]);
  });
});

test("Vue, Svelte and Zustand hold a tuple as it is", () => {
  for (const held of [point, tuple(1)]) {
    const seen = [reactive({ held }).held];
    for (const hold of [stores.Svelte, stores.Zustand]) hold(held, (it) => seen.push(it));
    expect(seen.map((it) => it === held)).toEqual([true, true, true]);
  }
});

test("MobX makes a tuple an array, unless its field is a reference", () => {
  const { at } = observable({ at: point });
  expect([[...at], at.x, new OrderedSet([point]).has(at)]).toEqual([[7, 9], undefined, false]);
  expect(observable({ at: point }, { at: observableRef }).at).toBe(point);
});

test("MobX's copy of a result Set finds no tuple, and an OrderedSet does", () => {
  const state = observable({ bare: resultOfUnion(), kept: new OrderedSet(resultOfUnion()) });
  expect([state.bare.has(tuple(1)), state.kept.has(tuple(1))]).toEqual([false, true]);
});

describe("Zustand", () => {
  test("shallow ignores the order of a mapping, and not that of its keys in an array", () => {
    const [ab, ba] = [new OrderedDict({ a: 1, b: 1 }), new OrderedDict({ b: 1, a: 1 })];
    expect([shallow(ab, ba), shallow([...ab.keys()], [...ba.keys()])]).toEqual([true, false]);
    expect(shallow(new OrderedSet([1, 2]), new OrderedSet([2, 1]))).toBe(true);
  });

  test("persist brings back an array, which merge can rebuild", () => {
    const disk = new Map();
    const storage = createJSONStorage(() => ({
      getItem: (name) => disk.get(name) ?? null,
      setItem: (name, text) => disk.set(name, text),
    }));
    const open = (options) =>
      createStore(persist(() => ({ queue: new Deque() }), { name: "app", storage, ...options }));
    open().setState({ queue: new Deque([1]) });
    expect(open().getState().queue).toStrictEqual([1]);
    const merge = (stored, initial) => ({ ...initial, queue: new Deque(stored?.queue) });
    expect(open({ merge }).getState().queue).toStrictEqual(new Deque([1]));
  });
});

describe("Vue", () => {
  function follow(container, read = len) {
    const [proxy, seen] = [reactive(container), []];
    effect(() => seen.push(read(proxy)));
    return { proxy, seen };
  }

  test.each(mutable)("follows a $name, but not a write through toRaw", ({ of }) => {
    const { proxy, seen } = follow(of(["a"]), keysOf);
    grow(proxy, "b");
    grow(toRaw(proxy), "c");
    expect(seen).toEqual([["a"], ["a", "b"]]);
  });

  test("extend and update are a step for each item", () => {
    const [deque, dict] = [follow(new Deque()), follow(new OrderedDict())];
    deque.proxy.extend([1, 2]);
    dict.proxy.update({ a: 1, b: 2 });
    for (const { seen } of [deque, dict]) expect(seen).toEqual([0, 1, 2]);
  });

  test("a heap is searched by an item's proxy", () => {
    const item = { n: 1 };
    const heap = reactive(new Heap([item], { key: ({ n }) => n }));
    expect([heap.contains(item), heap.contains(reactive(item))]).toEqual([false, true]);
  });

  test("misses a tuple that leaves a result Set, and not one that leaves an OrderedSet", () => {
    const sets = [follow(resultOfUnion()), follow(new OrderedSet(resultOfUnion()))];
    expect(sets.map(({ proxy }) => proxy.delete(tuple(1)))).toEqual([true, true]);
    expect(sets.map(({ seen }) => seen)).toEqual([[1], [1, 0]]);
  });
});
