/** A public bug that was fixed, retold as a few typed lines (model-labelled). */
export interface Bug {
  /** Its thread, as a path on github.com. */
  readonly source: string;
  readonly summary: string;
  readonly code: string;
  /** The replacements that fix `code`. */
  readonly fix: readonly (readonly [from: string, to: string])[];
}

/** The code of a bug once it is fixed. */
export function fixedCode({ code, fix }: Bug): string {
  return fix.reduce((text, [from, to]) => text.replace(from, to), code);
}
