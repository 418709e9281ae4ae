// What each function does, for the tests of the contract. The async ones of the same names do the same.

export const ITEMS = [1, 2, 3, 4];
export const DONE = { done: true, value: undefined };

// `call` takes one parameter for each source. Over sources of ITEMS it `gives` that JSON. Over endless
// ones, its first two items cost `pulls`. `callback` makes the same call with a given callback.
// biome-ignore format: a table
export const casesFor = (it) => ({
  accumulate: { call: (a) => it.accumulate(a), gives: "[1,3,6,10]", pulls: [2], callback: it.accumulate },
  alwaysIterable: { call: (a) => it.alwaysIterable(a), gives: "[1,2,3,4]", pulls: [2], passesOn: true },
  batched: { call: (a) => it.batched(a, 3), gives: "[[1,2,3],[4]]", pulls: [6] },
  chain: { call: (a, b) => it.chain(a, b), gives: "[1,2,3,4,1,2,3,4]", pulls: [2, 0] },
  combinations: { call: (a) => it.combinations(a, 3), gives: "[[1,2,3],[1,2,4],[1,3,4],[2,3,4]]", pulls: [4] },
  combinationsWithReplacement: { call: (a) => it.combinationsWithReplacement(a, 1), gives: "[[1],[2],[3],[4]]", pulls: [2] },
  compress: { call: (a, b) => it.compress(a, b), gives: "[1,2,3,4]", pulls: [2, 2] },
  cycle: { call: (a) => it.take(it.cycle(a), 6), gives: "[1,2,3,4,1,2]", pulls: [2] },
  drop: { call: (a) => it.drop(a, 1), gives: "[2,3,4]", pulls: [3] },
  dropWhile: { call: (a) => it.dropWhile(a, (n) => n !== 3), gives: "[3,4]", pulls: [4], callback: it.dropWhile },
  enumerate: { call: (a) => it.enumerate(a), gives: "[[0,1],[1,2],[2,3],[3,4]]", pulls: [2] },
  filter: { call: (a) => it.filter(a, (n) => n % 2), gives: "[1,3]", pulls: [3], callback: it.filter },
  flatMap: { call: (a) => it.flatMap(a, (n, index) => (index % 2 ? [] : [n, -n])), gives: "[1,-1,3,-3]", pulls: [1], callback: it.flatMap },
  groupBy: { call: (a) => it.groupBy(a, (n) => n >> 1), gives: "[[0,[1]],[1,[2,3]],[2,[4]]]", pulls: [4], callback: it.groupBy },
  map: { call: (a) => it.map(a, (n, index) => n * index), gives: "[0,2,6,12]", pulls: [2], callback: it.map },
  merge: { call: (a, b) => it.merge(a, b), gives: "[1,1,2,2,3,3,4,4]", pulls: [2, 1] },
  pairwise: { call: (a) => it.pairwise(a), gives: "[[1,2],[2,3],[3,4]]", pulls: [3] },
  permutations: { call: (a) => it.take(it.permutations(a, 2), 4), gives: "[[1,2],[1,3],[1,4],[2,1]]", pulls: [3] },
  product: { call: (a, b) => it.take(it.product(a, b), 5), gives: "[[1,1],[1,2],[1,3],[1,4],[2,1]]", pulls: [1, 2] },
  slice: { call: (a) => it.slice(a, 1, 9, 2), gives: "[2,4]", pulls: [4] },
  take: { call: (a) => it.take(a, 3), gives: "[1,2,3]", pulls: [2] },
  takeWhile: { call: (a) => it.takeWhile(a, (n) => n < 4), gives: "[1,2,3]", pulls: [2], callback: it.takeWhile },
  tee: { call: (a) => it.tee(a, 1)[0], gives: "[1,2,3,4]", pulls: [2], passesOn: true },
  tuples: { call: (a) => it.map(it.tuples(it.enumerate(a)), (row) => [...row]), gives: "[[0,1],[1,2],[2,3],[3,4]]", pulls: [2], refusedBy: "enumerate" },
  unique: { call: (a) => it.unique(a, (n) => n >> 1), gives: "[1,2,4]", pulls: [2], callback: it.unique },
  windows: { call: (a) => it.windows(a, 3), gives: "[[1,2,3],[2,3,4]]", pulls: [4] },
  zip: { call: (a, b) => it.zip(a, b), gives: "[[1,1],[2,2],[3,3],[4,4]]", pulls: [2, 2] },
  zipLongest: { call: (a, b) => it.zipLongest(a, b), gives: "[[1,1],[2,2],[3,3],[4,4]]", pulls: [2, 2] },
});

/** A source for each parameter of `call`, from `make`. */
export const sourcesFor = (call, make) =>
  Array.from({ length: call.length }, (_, place) => make(place));
