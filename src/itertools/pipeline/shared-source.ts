import { Pass, reentered } from "./pass.js";
import { openReader } from "./pipeline.js";

/**
 * The one pass over a one-shot source, on behalf of several readers. If it fails, it throws that
 * error to each of them, where a generator would seem to the later ones to have ended.
 */
export class SharedSource<T> implements Iterator<T> {
  private pass: Pass<T> | undefined;
  private failure: { readonly error: unknown } | undefined;
  private reading = false;

  constructor(
    private readonly operation: string,
    private readonly source: Iterable<T>,
  ) {}

  next(): IteratorResult<T> {
    if (this.failure !== undefined) throw this.failure.error;
    // The mistake of one reader, which is no failure of the source.
    if (this.reading) throw reentered(this.operation);
    this.reading = true;
    try {
      return this.open().next();
    } catch (error) {
      this.failure = { error };
      throw error;
    } finally {
      this.reading = false;
    }
  }

  /** Closes the source, even if nobody has read from it. */
  close(): void {
    if (this.failure === undefined) this.open().return();
  }

  private open(): Pass<T> {
    this.pass ??= new Pass(this.operation, openReader(this.operation, this.source));
    return this.pass;
  }
}
