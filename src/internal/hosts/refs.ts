import { members } from "../../protocols/support/members.js";
import { isReactive, toRaw } from "./reactive.js";

/** `object[name]`, for a field that holds a user's value. A reactive object would unwrap a ref there. */
export function fieldOf<T extends object, Name extends keyof T>(object: T, name: Name): T[Name] {
  const holdsRef = isReactive(object) && members(toRaw(object)[name]).__v_isRef === true;
  return (holdsRef ? toRaw(object) : object)[name];
}
