import { ts } from "../compiler.js";
import { descendants, isCall, isLoopOrFunction } from "../source/syntax.js";
import { retries } from "./callbacks.js";
import { followArgument } from "./calls.js";
import type { Knowledge } from "./knowledge.js";
import type { Read, Repeat } from "./trace.js";

/**
 * Whether two reads of a Node stream both get all of it. They do if one of them only listens, as
 * `pipe` does, and the stream has had no chance to flow between the start of one and the other.
 */
export function isFanOut(read: Read, { first, isFromLoop }: Repeat): boolean {
  if (read.manner !== "listens" && first.manner !== "listens") return false;
  if (isFromLoop) return !awaitsEachTime(read.node);

  const around = ts.findAncestor(read.node, ({ pos }) => pos <= first.node.pos) ?? read.node;
  const liesBetween = ({ end }: ts.Node) => first.node.end <= end && end <= read.node.pos;
  return !waitsIn(around).some(liesBetween);
}

/**
 * Whether a loop starts workers that share one iterator. Each worker awaits inside its `for…of`,
 * and the next one starts in the meantime.
 */
export function isWorkerPool(
  { node, value }: Read,
  { isFromLoop }: Repeat,
  known: Knowledge,
): boolean {
  if (!isFromLoop || !known.shapes.mayBeIterator(known.resolver.typeOf(value))) return false;
  const { parent } = value;
  const index = isCall(parent) ? (parent.arguments?.indexOf(value) ?? -1) : -1;
  const read = isCall(parent) ? followArgument(parent, index, [], known)?.first?.value : value;
  const loop = read?.parent;
  if (!loop || !ts.isForOfStatement(loop) || waitsIn(loop.statement).length === 0) return false;
  return !awaitsEachTime(node === read ? loop.parent : node);
}

function awaitsEachTime(node: ts.Node): boolean {
  const isRetry = ({ parent }: ts.Node) => !!parent && isCall(parent) && retries(parent);
  if (ts.findAncestor(node, isRetry)) return true;
  const loop = ts.findAncestor(node, isLoopOrFunction);
  return !!loop && !ts.isFunctionLike(loop) && waitsIn(loop).length > 0;
}

/** The `await`s and `for await`s of `region` itself, without those of functions in it. */
function waitsIn(region: ts.Node): ts.Node[] {
  const scope = ts.findAncestor(region, ts.isFunctionLike);
  return descendants(region)
    .filter(
      (node) => ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier),
    )
    .filter((node) => ts.findAncestor(node, ts.isFunctionLike) === scope);
}
