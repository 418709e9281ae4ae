/** A reason why the command cannot run, worded for the person who ran it. */
export class CheckError extends Error {
  override name = "CheckError";
}
