import { END, isEnd } from "../../itertools/pipeline/reader.js";
import { type AsyncReader, isMore, isPending, type Step } from "./reader.js";

/** The reader of what `step` makes of the items of `input`. Once closed, it takes no more steps. */
export function stage<T, U>(input: AsyncReader<T>, step: Step<T, U>): AsyncReader<U> {
  let closed = false;
  const stepIfOpen: Step<T, U> = (item) => (closed ? END : step(item));
  return {
    read() {
      if (closed) return Promise.resolve(END);
      return input.readWith?.(stepIfOpen) ?? readWith(input, stepIfOpen);
    },
    close(signal) {
      closed = true;
      return input.close(signal);
    },
  };
}

async function readWith<T, U>(input: AsyncReader<T>, step: Step<T, U>): Promise<U | typeof END> {
  for (;;) {
    const item = await input.read();
    if (isEnd(item)) return END;
    const made = step(item);
    const outcome = isPending(made) ? await made : made;
    if (!isMore(outcome)) return outcome;
  }
}
