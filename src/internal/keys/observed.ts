import { type Members, members } from "../../protocols/support/members.js";

/** Whether `value` is reached through one of Vue's proxies, so that a write may run other code. */
export function isObserved(value: object): boolean {
  return (value as Members).__v_raw !== undefined;
}

/** What a proxy of Vue's stands for. Any other value stands for itself. */
export function unobserved<T>(value: T): T {
  const { __v_raw: target } = members(value);
  return target === undefined ? value : unobserved(target as T);
}
