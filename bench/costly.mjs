/**
 * Costly bodies of at most 1 MB, through every door of a form. It fails on a wrong verdict, on a throw, past a
 * heap of 256 MB, and on growth that is far from linear. ONLY is a regex for the names of the bodies.
 */
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { BODIES } from "./bodies.mjs";
import { printTable } from "./table.mjs";

const MAX_BYTES = 1_000_000;
const MAX_HEAP_MB = 256;
/** Ten times the body takes 10 times as long if linear, and 100 times if quadratic. Garbage collection adds to the first. */
const MAX_GROWTH = 50;
/** A shorter time counts as this, since a pause of the machine can be as long. */
const NOISE_MS = 20;
/** So that a quadratic body cannot hold up the rest. */
const GIVE_UP_MS = 120_000;
const AT_A_TIME = 2;
const SLOWEST_SHOWN = 6;

const doors = fileURLToPath(new URL("doors.mjs", import.meta.url));

/** The milliseconds of each door, for a tenth of the body and for all of it. */
async function measure(name) {
  const words = [`--max-old-space-size=${MAX_HEAP_MB}`, doors, name];
  const { stdout } = await promisify(execFile)(process.execPath, words, { timeout: GIVE_UP_MS });
  return JSON.parse(stdout);
}

const sum = (times) => Object.values(times).reduce((total, time) => total + time, 0);

const only = new RegExp(process.env.ONLY ?? "");
const waiting = Object.keys(BODIES).filter((name) => only.test(name));
const rows = [];

async function work() {
  for (let name; (name = waiting.shift());) {
    const { text, count } = BODIES[name];
    const bytes = Buffer.byteLength(text(count));
    assert(bytes <= MAX_BYTES, `${name} has ${bytes} bytes.`);
    const { tenth, whole } = await measure(name);
    const growth = sum(whole) / Math.max(sum(tenth), NOISE_MS);
    const [door, spent] = Object.entries(whole).sort(([, a], [, b]) => b - a)[0];
    rows.push({ name, bytes, door, spent, growth });
  }
}
await Promise.all(Array.from({ length: AT_A_TIME }, work));

rows.sort((a, b) => b.spent - a.spent);
printTable(
  [`The slowest of ${rows.length} bodies`, "kB", "Slowest member", "ms", "Against a tenth"],
  rows
    .slice(0, SLOWEST_SHOWN)
    .map((row) => [
      row.name,
      Math.ceil(row.bytes / 1000),
      row.door,
      row.spent,
      row.growth.toFixed(1),
    ]),
);
const [steepest] = rows.sort((a, b) => b.growth - a.growth);
console.log(`The steepest growth is ${steepest.growth.toFixed(1)}, for: ${steepest.name}.`);
assert(steepest.growth < MAX_GROWTH, "That is far from linear.");
