import { CycleError } from "../../errors/classes.js";
import { describe } from "../../errors/describe.js";
import { afterClosing, closeAll } from "../../internal/iteration/closing.js";
import { IteratorBase, nextOf } from "../../internal/iteration/engine-iterator.js";
import { claim } from "../../internal/iteration/ownership.js";
import { ATOMIC, claimOf } from "../../protocols/brands.js";
import { isIterable } from "../../protocols/iterable.js";
import { isMapping } from "../../protocols/mapping.js";
import { isReiterable } from "../../protocols/reiterable.js";
import type { Members } from "../../protocols/support/members.js";
import { isAtomicUnder, type Settings } from "../options.js";

/** One open container. A plain array is read by position; anything else through its iterator. */
export interface Frame {
  readonly parent: Frame | undefined;
  readonly container: Iterable<unknown>;
  readonly iterator: Iterator<unknown> | undefined;
  /** How many containers are open, down to this one. The frame that holds just the root has 0. */
  readonly level: number;
  /** Whether its items are leaves whatever they are: entries, or items at the depth limit. */
  readonly last: boolean;
  /** How many nested results of `flatten` it is inside. This walk has taken over their work. */
  readonly nestedIn: number;
  /** How many items have been read. */
  position: number;
}

/** Up to this level a scan of the frames finds a cycle faster than a `Set` does. */
const SCANNED_LEVELS = 16;

/** Whether `item` may have to be opened. It is `false` for nearly every leaf, and quick. */
export function mayOpen(item: unknown): item is object {
  // Not `isIterable`: a look-up that has seen only leaves, and no arrays, is several times faster.
  return (
    (typeof item === "object" ? item !== null : typeof item === "function") &&
    (Array.isArray(item) || (item as Members)[Symbol.iterator] !== undefined)
  );
}

/** The iterator of `flatten`: a depth-first walk that keeps its own stack of frames. */
export class Walk extends IteratorBase<unknown> {
  /** The innermost open container. */
  top: Frame | undefined;
  /** The containers of the open frames, once the walk has been deep. */
  private open: Set<object> | undefined;

  constructor(
    root: unknown,
    private readonly settings: Settings,
  ) {
    super();
    this.push([root], undefined, false, 0);
  }

  override next(): IteratorResult<unknown, undefined> {
    const value = this.advance();
    return this.step(this.top === undefined, value);
  }

  override return(): IteratorResult<unknown, undefined> {
    closeAll(this.abandon());
    return { done: true, value: undefined };
  }

  /** The next leaf. If there is none, the walk is left with no `top`. */
  advance(): unknown {
    try {
      for (let frame = this.top; frame !== undefined; frame = this.top) {
        const array = frame.container as unknown[];
        const step = frame.iterator && this.pull(frame.iterator);
        if (step === undefined ? frame.position >= array.length : step.done) {
          this.leave();
          continue;
        }
        const item = step === undefined ? array[frame.position] : step.value;
        frame.position++;
        if (!mayOpen(item) || frame.last || !this.enter(item, frame)) return item;
      }
    } catch (error) {
      throw afterClosing(this.abandon(), error);
    }
    return undefined;
  }

  /** Whether `item` is an array that is to be opened, and can be read by position. */
  isPlainArray(item: object): item is unknown[] {
    const { atomics } = this.settings;
    return (
      Array.isArray(item) &&
      item[Symbol.iterator] === Array.prototype.values &&
      !(atomics === undefined
        ? claimOf(item, ATOMIC, (item as object as Members)[ATOMIC])
        : atomics(item))
    );
  }

  /** Opens `item`, which `parent` has just given, unless it is a leaf. */
  enter(item: object, parent: Frame): boolean {
    const { settings } = this;
    const level = parent.level + 1;
    if (this.isPlainArray(item)) {
      this.checkCanOpen(item, level);
      this.push(item, undefined, level > settings.depth, parent.nestedIn);
      return true;
    }
    const mode = isMapping(item) && settings.mappings;
    if (!isIterable(item) || mode === "atomic" || isAtomicUnder(settings, item)) return false;
    this.checkCanOpen(item, level);
    const source = mode && mode !== "entries" ? parts(item, mode === "keys" ? 0 : 1) : item;
    const iterator = isReiterable(item) ? source[Symbol.iterator]() : claim("flatten", item);
    if (iterator instanceof Walk && this.canTakeOver(iterator)) {
      this.push(item, iterator.leave().container[Symbol.iterator](), false, parent.nestedIn + 1);
    } else if (mode === "entries" && parent.nestedIn > 0) {
      // The innermost result gives an entry as a leaf, but the result around it opens that array.
      this.push(item, iterator, false, parent.nestedIn - 1);
    } else {
      this.push(item, iterator, mode === "entries" || level > settings.depth, parent.nestedIn);
    }
    return true;
  }

  /** Drops the innermost frame. */
  leave(): Frame {
    const frame = this.top as Frame;
    this.top = frame.parent;
    this.open?.delete(frame.container);
    return frame;
  }

  /** Ends the walk, and gives the iterators that are still open, innermost first. */
  abandon(): Iterator<unknown>[] {
    const open: Iterator<unknown>[] = [];
    while (this.top !== undefined) {
      const { iterator } = this.leave();
      if (iterator) open.push(iterator);
    }
    return open;
  }

  /** Whether to walk the root of `inner` here, so that nested results do not use the call stack. */
  private canTakeOver({ top, settings: theirs }: Walk): boolean {
    const { settings: ours } = this;
    const isUnread = top?.level === 0 && top.position === 0;
    const names = Object.keys(ours) as (keyof Settings)[];
    return (
      isUnread && ours.depth === Infinity && names.every((name) => theirs[name] === ours[name])
    );
  }

  private push(
    container: Frame["container"],
    iterator: Frame["iterator"],
    last: boolean,
    nestedIn: number,
  ): void {
    const { top: parent } = this;
    const level = parent ? parent.level + 1 : 0;
    this.top = { parent, container, iterator, level, last, nestedIn, position: 0 };
    this.open?.add(container);
  }

  private pull(iterator: Iterator<unknown>): IteratorResult<unknown> {
    try {
      const { done, value } = nextOf("flatten", iterator);
      return { done, value } as IteratorResult<unknown>;
    } catch (error) {
      // As in `for…of`, an iterator that has thrown is not closed.
      this.leave();
      throw error;
    }
  }

  /** Throws if `container` is open already, or would be too deep. */
  private checkCanOpen(container: object, level: number): void {
    const { depth, maxDepth } = this.settings;
    // With a `depth` limit, a cycle ends by itself, as it does in `Array.prototype.flat`.
    if (depth >= maxDepth && this.isOpen(container, level)) throw cycle(container, this.frames());
    if (level > maxDepth) {
      throw new RangeError(
        `flatten: ${describe(container, true)} is nested past maxDepth ${maxDepth}; raise that or make it atomic`,
      );
    }
  }

  private isOpen(container: object, level: number): boolean {
    if (level > SCANNED_LEVELS) this.open ??= new Set(this.frames().map((it) => it.container));
    if (this.open) return this.open.has(container);
    let frame = this.top;
    while (frame !== undefined && frame.container !== container) frame = frame.parent;
    return frame !== undefined;
  }

  /** The frames of the open containers, outermost first. */
  private frames(): Frame[] {
    const frames: Frame[] = [];
    for (let frame = this.top; frame?.parent; frame = frame.parent) frames.push(frame);
    return frames.reverse();
  }
}

function cycle(container: object, frames: Frame[]): CycleError {
  const path = frames.map((frame) => frame.position - 1);
  const shown = path.length > 16 ? [...path.slice(0, 16), "…"] : path;
  return new CycleError(
    `flatten: ${describe(container, true)} is inside itself at root[${shown.join("][")}]; limit depth or make it atomic`,
    path,
  );
}

function* parts(entries: Iterable<unknown>, part: 0 | 1): Iterable<unknown> {
  for (const entry of entries) yield (entry as unknown[])[part];
}
