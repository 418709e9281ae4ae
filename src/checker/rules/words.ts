import { ts } from "../compiler.js";
import type { Analysis } from "../flow/analysis.js";
import { nameOf } from "../source/references.js";
import { isImplementation, methodCallOn, onlyDropsRepeats } from "../source/syntax.js";

const SHAPED_AS_WORD = /^[@.#/-]*\p{L}[\p{L}\d _./:@-]+$/u;
const HARD_TO_SAY = /^[^aeiouy]+$|^[aeiouy]+$|[^aeiouy\W\d_]{5}/i;

/**
 * Whether a literal that `taker` splits up reads as one value, like `"admin"`, and not as an
 * alphabet, like `"aeiou"`. What the code does with the result counts first, and then the spelling.
 */
export function isWord(text: string, taker: ts.Expression, { references }: Analysis): boolean {
  const characters = [...text];
  if (characters.length < 2) return false;
  const holder = taker.parent;
  if (references.to(holder).some(looksUpWord)) return true;
  if (namesAnAlphabet(nameOf(holder)?.text ?? "")) return false;

  if (!SHAPED_AS_WORD.test(text)) return false;
  const repeatsItself = new Set(characters).size < characters.length;
  return repeatsItself || !(isInOrder(text) || HARD_TO_SAY.test(text));
}

/** Whether the name of a collection says that it holds characters. */
export function namesAnAlphabet(name: string): boolean {
  return /char(?![tg])|letter|vowel|consonant|digit|alphabet|numeral|punctuation/i.test(name);
}

/** Whether `new Set(text)` shows signs of wanting characters: in a name, or by being counted. */
export function mayWantCharacters(text: ts.Expression, set: ts.Expression): boolean {
  const names = `${nameOf(set.parent)?.text} ${text.getText()}`;
  const hasSign = onlyDropsRepeats(set) || namesAnAlphabet(names) || /flags/i.test(names);
  return hasSign && !ts.isStringLiteralLike(text);
}

/** Whether `node` gives the result of a function that is named like `charactersOf`. */
export function returnsCharacters(node: ts.Node): boolean {
  if (!ts.isReturnStatement(node) && !ts.isArrowFunction(node)) return false;
  const code = ts.findAncestor(node, isImplementation);
  const name = code && ts.getNameOfDeclaration(code);
  return /^(chars|characters|letters)(Of|From|In|$)/.test(name?.getText() ?? "");
}

function looksUpWord(set: ts.Expression): boolean {
  const [key] = methodCallOn(set, "has")?.arguments ?? [];
  return key !== undefined && ts.isStringLiteralLike(key) && [...key.text].length > 1;
}

/** Whether the letters of each case ascend, as in `"abcdefABCDEF"`. */
function isInOrder(text: string): boolean {
  const runs = text.match(/\p{Ll}+|\p{Lu}+/gu) ?? [];
  const isCapitalized = /^\p{Lu}\p{Ll}+$/u.test(text);
  return !isCapitalized && runs.every((run) => run === [...run].sort().join(""));
}
