// For each base, a class that has it mixed in over another. Each leaves its storage to a container.
import { EventEmitter } from "node:events";
import {
  AbstractCollection,
  AbstractMapping,
  AbstractMutableMapping,
  AbstractMutableSequence,
  AbstractMutableSet,
  AbstractSequence,
  AbstractSet,
  mixin,
  OrderedDict,
  OrderedSet,
} from "collections-abc";

const holding = (Abstract, store) =>
  class extends mixin(EventEmitter, Abstract) {
    constructor(items = []) {
      super();
      this.store = store(items);
    }
  };

const sized = (Abstract, store) =>
  class extends holding(Abstract, store) {
    get size() {
      return [...this.store].length;
    }
    iterate() {
      return this.store;
    }
  };

const sequence = (Abstract) =>
  class extends holding(Abstract, Array.from) {
    get length() {
      return this.store.length;
    }
    getItem(index) {
      return this.store[index];
    }
  };

const set = (Abstract) =>
  class extends sized(Abstract, (items) => new OrderedSet(items)) {
    has(value) {
      return this.store.has(value);
    }
  };

const mapping = (Abstract) =>
  class extends sized(Abstract, (entries) => new OrderedDict(entries)) {
    has(key) {
      return this.store.has(key);
    }
    get(key) {
      return this.store.get(key);
    }
    iterate() {
      return this.store.keys();
    }
  };

export class MixedBag extends sized(AbstractCollection, Array.from) {}
export class MixedSequence extends sequence(AbstractSequence) {}
export class MixedSet extends set(AbstractSet) {}
export class MixedMapping extends mapping(AbstractMapping) {}

export class MixedList extends sequence(AbstractMutableSequence) {
  setItem(index, value) {
    this.store[index] = value;
  }
  insertItem(index, value) {
    this.store.splice(index, 0, value);
  }
  deleteItem(index) {
    this.store.splice(index, 1);
  }
}

export class MixedMembers extends set(AbstractMutableSet) {
  add(value) {
    this.store.add(value);
    return this;
  }
  delete(value) {
    return this.store.delete(value);
  }
}

export class MixedTable extends mapping(AbstractMutableMapping) {
  set(key, value) {
    this.store.set(key, value);
    return this;
  }
  delete(key) {
    return this.store.delete(key);
  }
}
