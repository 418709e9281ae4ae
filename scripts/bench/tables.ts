import type { Race } from "./speed.js";

function duration(nanoseconds: number): string {
  const [unit, size] =
    nanoseconds < 1e3 ? ["ns", 1] : nanoseconds < 1e6 ? ["µs", 1e3] : ["ms", 1e6];
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}

/** A race as a row of a Markdown table. */
export function raceRow({ name, target, ours, peers, ratio, spread }: Race): string {
  const beside = peers.map(([peer, time]) => `\`${peer}\` ${duration(time)}`).join(", ");
  const range = spread.map((each) => each.toFixed(2)).join("–");
  const verdict = ratio <= target ? "met" : "**missed**";
  return `| ${name} | ${duration(ours)} | ${beside} | ${ratio.toFixed(2)} (${range}) | ${target} ${verdict} |`;
}

/** The cell for the same race on another Node: its ratio, if that is a fifth apart or has another verdict. */
export function whereItDiffers({ ratio, target }: Race, other: Race | undefined): string {
  if (other === undefined) return "";
  const [met, otherMet] = [ratio <= target, other.ratio <= target];
  if (met === otherMet && Math.abs(other.ratio / ratio - 1) < 0.2) return "";
  return `${other.ratio.toFixed(2)} ${otherMet ? "met" : "**missed**"}`;
}

/** A Markdown table. */
export function table(headings: string[], rows: string[]): string {
  return [`| ${headings.join(" | ")} |`, `|${"---|".repeat(headings.length)}`, ...rows].join("\n");
}
