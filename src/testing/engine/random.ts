import { scramble } from "../../internal/keys/scramble.js";

/** Decides among `count` alternatives, with a whole number below `count`. 0 is the simplest. */
export type Choose = (count: number) => number;

/** Choices that look random, and are the same for the same seed on every engine. */
export function seeded(seed: number): Choose {
  let state = scramble(seed | 0);
  return (count) => {
    state = (state + 0x9e3779b9) | 0;
    return (scramble(state) >>> 0) % count;
  };
}

/** Makes the choices that are listed, and then the simplest. */
export function replayed(choices: readonly number[]): Choose {
  let position = 0;
  return (count) => (choices[position++] ?? 0) % count;
}

/** Makes the choices that are listed, in a cycle. */
export function cycled(choices: readonly number[]): Choose {
  let position = 0;
  return (count) => (choices[position++ % choices.length] ?? 0) % count;
}

/** One of `options`, which is not empty. */
export function pick<T>(choose: Choose, options: readonly T[]): T {
  return options[choose(options.length)] as T;
}
