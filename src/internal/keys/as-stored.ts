/** `key` as a `Map` would store it: there is no key -0. */
export function asStored<K>(key: K): K {
  return Object.is(key, -0) ? (0 as K) : key;
}
