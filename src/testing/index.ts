export { collectionEquality } from "./collection-equality.js";
export { hashableLaws } from "./hashable.js";
export type { Law } from "./law.js";
export {
  collectionLaws,
  mappingLaws,
  mutableMappingLaws,
  mutableSequenceLaws,
  mutableSetLaws,
  reiterableLaws,
  sequenceLaws,
  setLaws,
} from "./suites.js";
