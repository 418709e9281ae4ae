import { ts } from "../compiler.js";
import { descendants, isCall, isRound } from "../source/syntax.js";
import { retries } from "./callbacks.js";
import { followArgument } from "./calls.js";
import type { Knowledge } from "./knowledge.js";
import type { Read, Repeat } from "./trace.js";

/**
 * Whether two reads of a Node stream both get all of it. They do if one of them only listens, as
 * `pipe` does, and the stream has had no chance to flow between the start of one and the other.
 */
export function isFanOut(read: Read, { first, comesRound }: Repeat): boolean {
  if (read.manner !== "listens" && first.manner !== "listens") return false;
  if (comesRound) return !waitsEachRound(read.node);

  const around = ts.findAncestor(read.node, ({ pos }) => pos <= first.node.pos) ?? read.node;
  const liesBetween = ({ end }: ts.Node) => first.node.end <= end && end <= read.node.pos;
  return !waitsIn(around).some(liesBetween);
}

/**
 * Whether the rounds of a loop are workers that share out one iterator: each waits inside its
 * `for…of`, and the next is started meanwhile.
 */
export function isWorkerPool(
  { node, value }: Read,
  { comesRound }: Repeat,
  known: Knowledge,
): boolean {
  if (!comesRound || !known.shapes.mayBeIterator(known.resolver.typeOf(value))) return false;
  const { parent } = value;
  const index = isCall(parent) ? (parent.arguments?.indexOf(value) ?? -1) : -1;
  const read = isCall(parent) ? followArgument(parent, index, [], known)?.first?.value : value;
  const loop = read?.parent;
  if (!loop || !ts.isForOfStatement(loop) || waitsIn(loop.statement).length === 0) return false;
  return !waitsEachRound(node === read ? loop.parent : node);
}

function waitsEachRound(node: ts.Node): boolean {
  const isRetry = ({ parent }: ts.Node) => !!parent && isCall(parent) && retries(parent);
  if (ts.findAncestor(node, isRetry)) return true;
  const round = ts.findAncestor(node, isRound);
  return !!round && !ts.isFunctionLike(round) && waitsIn(round).length > 0;
}

/** The `await`s and `for await`s of `region` itself, as against those of functions in it. */
function waitsIn(region: ts.Node): ts.Node[] {
  const scope = ts.findAncestor(region, ts.isFunctionLike);
  return descendants(region)
    .filter(
      (node) => ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier),
    )
    .filter((node) => ts.findAncestor(node, ts.isFunctionLike) === scope);
}
