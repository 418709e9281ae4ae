// npm run bench -- [--rounds 5] [--write] [part of a case's name…]
import { parseArgs } from "node:util";
import { races } from "./speed.js";
import { raceRow } from "./tables.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" }, write: { type: "boolean" } },
});
const wanted = (name: string) =>
  positionals.length === 0 ||
  positionals.some((part) => name.toLowerCase().includes(part.toLowerCase()));

for (const race of races(wanted, Number(values.rounds))) console.log(raceRow(race));
