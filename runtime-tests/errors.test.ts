import { CycleError, ExhaustedError, IndexError, KeyError, ValueError } from "collections-abc";
import { expect, test } from "vitest";

test.each([CycleError, ExhaustedError, IndexError, KeyError, ValueError])(
  "%o has its name, in its stack trace too",
  (Kind) => {
    const error = new Kind("cause");
    expect(error).toBeInstanceOf(Kind === IndexError ? RangeError : Error);
    expect(error.name).toBe(Kind.name);
    expect(error.stack.split("\n")[0]).toBe(`${Kind.name}: cause`);
  },
);
