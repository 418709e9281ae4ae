import { END, isEnd } from "../../itertools/pipeline/reader.js";
import { type AsyncReader, isMore, isPending, type Step } from "./reader.js";

/** The reader of what `step` returns for the items of `input`. */
export function stage<T, U>(input: AsyncReader<T>, step: Step<T, U>): AsyncReader<U> {
  let abandoned = false;
  const stepIfWanted: Step<T, U> = (item) => (abandoned ? END : step(item));
  return {
    read: () => input.readWith?.(stepIfWanted) ?? readWith(input, stepIfWanted),
    close(options) {
      abandoned ||= !options.finishRead;
      return input.close(options);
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
