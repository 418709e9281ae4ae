// This brings the root entry into the program of a consumer who imports only this one, whose
// declarations could not otherwise name `AsyncReiterable`.
export type {} from "../index.js";
export { paginate } from "../itertools/paginate.js";
export { batched } from "./batched.js";
export { chain } from "./chain.js";
export { drop } from "./drop.js";
export { dropWhile } from "./drop-while.js";
export { enumerate } from "./enumerate.js";
export { filter } from "./filter.js";
export { flatMap } from "./flat-map.js";
export { map } from "./map.js";
export { reiterable } from "./reiterable.js";
export { take } from "./take.js";
export { takeWhile } from "./take-while.js";
export { toArray } from "./to-array.js";
export { toReiterable } from "./to-reiterable.js";
export { unique } from "./unique.js";
export { zip } from "./zip.js";
