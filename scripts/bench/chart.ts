import type { Race } from "./speed.js";

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [760, 290, 50, 56, 22];

/** An SVG bar chart of our time over the fastest peer's, with each target as a tick. */
export function chart(races: readonly Race[]): string {
  const limit =
    Math.ceil(Math.max(...races.flatMap(({ ratio, target }) => [ratio, target])) * 2) / 2;
  const x = (ratio: number) => Math.round(LEFT + (ratio / limit) * (WIDTH - LEFT - RIGHT));
  const bottom = TOP + races.length * ROW;
  const bars = races.map(({ name, ratio, target }, n) => {
    const y = TOP + n * ROW;
    return `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${name}</text>
<rect x="${LEFT}" y="${y + 3}" width="${x(ratio) - LEFT}" height="14" fill="${ratio <= target ? "#3b7dd8" : "#e08a1e"}"/>
<path d="M${x(target)} ${y + 1}v18" stroke="#222" stroke-width="2"/>
<text x="${WIDTH - 10}" y="${y + 14}" text-anchor="end">${ratio.toFixed(2)}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="12" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="10" y="22" font-size="15" font-weight="bold">Our time over the fastest peer's: shorter is faster</text>
<text x="10" y="40">A tick marks the target. Blue meets it; orange misses it.</text>
<path d="M${x(1)} ${TOP}V${bottom + 6}" stroke="#999" stroke-dasharray="3"/>
<text x="${x(1)}" y="${bottom + 20}" text-anchor="middle">as fast as the peer</text>
${bars.join("\n")}
</svg>
`;
}
