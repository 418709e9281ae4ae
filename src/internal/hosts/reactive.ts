import { type Members, members } from "../../protocols/support/members.js";

// Vue's `reactive` wraps a container, and every object read out of it, in a proxy.

/** Whether `value` is one of Vue's proxies. A mock has every member, but each is a function. */
export function isReactive(value: object): boolean {
  return typeof (value as Members).__v_raw === "object";
}

/** The object behind one of Vue's proxies. Any other value is returned as it is. */
export function toRaw<T>(value: T): T {
  const { __v_raw: target } = members(value);
  return typeof target === "object" ? toRaw(target as T) : value;
}

/**
 * Call a method through this to change `storage`: `changing(table).set(key, value)`. Vue then runs
 * its effects after the whole call, and not after each write, when the storage is half written.
 */
export function changing<Storage extends object>(storage: Storage): Storage {
  return isReactive(storage) ? withEffectsHeld(storage) : storage;
}

function withEffectsHeld<Storage extends object>(storage: Storage): Storage {
  const method =
    (_: Storage, name: PropertyKey) =>
    (...args: unknown[]) =>
      asOneChange(storage, () => Reflect.apply(members(storage)[name] as never, storage, args));
  return new Proxy(toRaw(storage), { get: method });
}

/** `changing`, for a change that is several calls. */
export function asOneChange<Result>(storage: object, change: () => Result): Result {
  if (!isReactive(storage)) return change();
  // Vue holds effects back during an array's `splice`, so the change runs while that reads its argument.
  let result!: Result;
  const errors: unknown[] = [];
  const start = {
    valueOf() {
      try {
        result = change();
      } catch (error) {
        // Thrown through `splice`, it would leave the effects held back for good.
        errors.push(error);
      }
      return 0;
    },
  };
  firstArrayIn(storage)?.splice.call([], start as number, 0);
  if (errors.length > 0) throw errors[0];
  return result;
}

/** Every kind of storage has an array. Read through the proxy, it has Vue's `splice`. */
function firstArrayIn(storage: object): unknown[] | undefined {
  for (const [name, field] of Object.entries(toRaw(storage))) {
    if (typeof field !== "object" || field === null) continue;
    const inner = members(storage)[name] as object;
    const array = Array.isArray(inner) ? inner : firstArrayIn(inner);
    if (array) return array;
  }
  return undefined;
}
