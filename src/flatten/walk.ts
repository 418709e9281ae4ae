import { CycleError } from "../errors.js";
import { EngineIterator } from "../operations/engine-iterator.js";
import { exhausted } from "../operations/passes.js";
import { describe } from "../protocols/describe.js";
import { isIterable } from "../protocols/iterable.js";
import { isMapping } from "../protocols/mapping.js";
import { isObject } from "../protocols/members.js";
import { isReiterable } from "../protocols/reiterable.js";
import type { Settings } from "./options.js";

/** One open container. A plain array is read by position; anything else through its iterator. */
interface Frame {
  readonly container: object;
  readonly iterator: Iterator<unknown> | undefined;
  /** Whether its items are leaves whatever they are: entries, or items at the depth limit. */
  readonly last: boolean;
  /** How many items have been read. */
  position: number;
}

/** Up to this depth a scan of the stack finds a cycle faster than a `Set` does. */
const SCANNED_DEPTH = 16;

/** One pass of `flatten`: a depth-first walk on a stack of its own. */
export class Walk extends EngineIterator<unknown> {
  /** The open containers, outermost first, below a frame that holds just the root. */
  private readonly stack: Frame[];
  /** The open containers below `SCANNED_DEPTH`. */
  private deep: Set<object> | undefined;

  constructor(
    root: unknown,
    private readonly settings: Settings,
    /** The one-shot iterables that this pass, or an earlier one, has started to read. */
    private spent?: WeakSet<object>,
  ) {
    super();
    this.stack = [{ container: [root], iterator: undefined, last: false, position: 0 }];
  }

  override next(): IteratorResult<unknown, undefined> {
    const { stack } = this;
    try {
      while (stack.length > 0) {
        const frame = stack[stack.length - 1] as Frame;
        let item: unknown;
        if (frame.iterator === undefined) {
          const array = frame.container as unknown[];
          if (frame.position >= array.length) {
            this.leave();
            continue;
          }
          item = array[frame.position++];
        } else {
          const step = this.pull(frame.iterator);
          if (step.done) {
            this.leave();
            continue;
          }
          frame.position++;
          item = step.value;
        }
        if (!isObject(item) || frame.last || !this.enter(item)) return { done: false, value: item };
      }
    } catch (error) {
      this.closeAll([error]);
    }
    return { done: true, value: undefined };
  }

  override return(): IteratorResult<unknown, undefined> {
    this.closeAll([]);
    return { done: true, value: undefined };
  }

  private pull(iterator: Iterator<unknown>): IteratorResult<unknown> {
    try {
      return iterator.next();
    } catch (error) {
      // As in `for…of`, an iterator that has thrown is not closed.
      this.leave();
      throw error;
    }
  }

  /** Opens `item`, unless it is a leaf. */
  private enter(item: object): boolean {
    const { stack, settings } = this;
    if (!isIterable(item) || settings.isAtomic(item)) return false;
    const mode = isMapping(item) ? settings.mappings : undefined;
    if (mode === "atomic") return false;
    this.admit(item);

    let iterator: Iterator<unknown> | undefined;
    if (!Array.isArray(item) || item[Symbol.iterator] !== Array.prototype.values) {
      if (!isReiterable(item)) {
        this.spent ??= new WeakSet();
        if (this.spent.has(item)) throw exhausted("flatten");
        this.spent.add(item);
      }
      const source =
        mode === "keys" || mode === "values" ? parts(item, mode === "keys" ? 0 : 1) : item;
      iterator = source[Symbol.iterator]();
    }
    const last = mode === "entries" || stack.length > settings.depth;
    stack.push({ container: item, iterator, last, position: 0 });
    return true;
  }

  /** Throws if `container` is open already, or would be too deep. */
  private admit(container: object): void {
    const { stack } = this;
    const depth = stack.length;
    let open = this.deep?.has(container) ?? false;
    for (let level = Math.min(depth - 1, SCANNED_DEPTH); level > 0; level--) {
      open ||= (stack[level] as Frame).container === container;
    }
    if (open) {
      const path = stack.slice(1).map((frame) => frame.position - 1);
      const shown = `[${path.slice(0, SCANNED_DEPTH).join("][")}]${depth > SCANNED_DEPTH + 1 ? "…" : ""}`;
      throw new CycleError(
        `flatten: ${describe(container, true)} is inside itself at root${shown}; limit depth or make it atomic`,
        path,
      );
    }
    if (depth > this.settings.maxDepth) {
      throw new RangeError(
        `flatten: ${describe(container, true)} is nested past maxDepth ${this.settings.maxDepth}; raise that or make it atomic`,
      );
    }
    if (depth > SCANNED_DEPTH) {
      this.deep ??= new Set();
      this.deep.add(container);
    }
  }

  private leave(): Frame {
    const frame = this.stack.pop() as Frame;
    this.deep?.delete(frame.container);
    return frame;
  }

  /** Closes every open iterator, innermost first, and then throws the first error of all. */
  private closeAll(errors: unknown[]): void {
    while (this.stack.length > 0) {
      try {
        this.leave().iterator?.return?.();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}

function* parts(entries: Iterable<unknown>, part: 0 | 1): Iterable<unknown> {
  for (const entry of entries) yield (entry as unknown[])[part];
}
