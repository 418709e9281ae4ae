// The five classes of docs/moving-a-class.md: each on its base, against the same class by hand.
import { mixedLists, times, words } from "../inputs.mjs";

function moved(name, work, input, warmUp, run) {
  const contender = (className) => async () => {
    const { loadClass } = await import("../../lib/moved-classes.mjs");
    const Class = loadClass(className, await import("collections-abc"));
    return (given) => run(Class, given);
  };
  return {
    name: `moved ${name}, ${work}`,
    target: 1.5,
    input,
    warmUp,
    contenders: { ours: contender(name), "by hand": contender(`${name}ByHand`) },
  };
}

const urls = (count) =>
  words(count, count / 10).map((word) => new URL(`https://example.org/${word}`));

function countVisits(UrlMap, visits) {
  const counts = new UrlMap();
  for (const url of visits) counts.set(url, (counts.get(url) ?? 0) + 1);
  let most = 0;
  for (const [, count] of counts) most = Math.max(most, count);
  return [counts.size, most];
}

const HEADERS = ["Host", "Accept", "Accept-Encoding", "User-Agent", "Cookie", "Content-Type"];

/** Each request fills a new map, reads and changes it, and writes it out. */
function handleRequests(HeaderMap, values) {
  let length = 0;
  for (const value of values) {
    const headers = new HeaderMap();
    for (const name of HEADERS) headers.set(name, value);
    if (headers.has("content-type")) headers.append("accept", headers.get("host"));
    headers.delete("cookie");
    for (const [name, text] of headers) length += name.length + text.length;
  }
  return length;
}

function fillCache(LruCache, keys) {
  const cache = new LruCache(500);
  for (let n = 0; n < keys.length; n++) if (cache.get(keys[n]) === undefined) cache.set(keys[n], n);
  return [...cache.values()];
}

function toggleMembers(ObservableSet, values) {
  let changes = 0;
  const set = new ObservableSet(() => changes++);
  for (const value of values) if (!set.delete(value)) set.add(value);
  return [changes, [...set].length];
}

function passThrough(LinkedList, items) {
  const list = new LinkedList();
  for (const item of items) list.push(item);
  let count = list.includes(items.at(-1)) ? 1 : 0;
  for (const item of list) if (item !== undefined) count++;
  while (list.length > 0) if (list.shift() !== undefined) count++;
  return count;
}

const manyWords = () => words(100_000, 2000);

export default [
  moved(
    "UrlMap",
    "100,000 visits",
    () => urls(100_000),
    () => [urls(500)],
    countVisits,
  ),
  moved(
    "HeaderMap",
    "10,000 requests",
    () => words(10_000, 100),
    () => [words(200, 100)],
    handleRequests,
  ),
  moved("LruCache", "100,000 look-ups", manyWords, mixedLists, fillCache),
  moved("ObservableSet", "100,000 changes", manyWords, mixedLists, toggleMembers),
  moved("LinkedList", "10,000 items in and out", () => times(10_000), mixedLists, passThrough),
];
