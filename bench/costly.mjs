/**
 * Costly bodies of at most 1 MB, through every door of a form. It fails on a wrong verdict, on a throw,
 * and past 2 s or a heap of 256 MB. ONLY is a regex for the names of the bodies.
 */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { BODIES } from "./bodies.mjs";
import { printTable } from "./table.mjs";

const MAX_BYTES = 1_000_000;
const MAX_MS = 2000;
const MAX_HEAP_MB = 256;
/** For all the doors of one body, so that a quadratic one cannot hold up the rest. */
const GIVE_UP_MS = 30_000;

const doors = fileURLToPath(new URL("doors.mjs", import.meta.url));

function troubleOf({ error, status, signal, stderr }) {
  if (error) return error.code === "ETIMEDOUT" ? `stopped after ${GIVE_UP_MS} ms` : error.message;
  if (status === 0) return undefined;
  if (stderr.includes("heap out of memory")) return "out of memory";
  return stderr.match(/^\w*Error\b.*/m)?.[0] ?? `ended with ${signal ?? status}`;
}

/** The slowest door, or the one at which the process ended. */
function measure(name) {
  const child = spawnSync(process.execPath, [`--max-old-space-size=${MAX_HEAP_MB}`, doors, name], {
    encoding: "utf8",
    timeout: GIVE_UP_MS,
  });
  const lines = (child.stdout?.match(/.+/g) ?? []).map((line) => JSON.parse(line));
  const trouble = troubleOf(child);
  if (trouble) return { door: lines.at(-1)?.door ?? "none", trouble };
  const [slowest] = lines.filter((line) => "spent" in line).sort((a, b) => b.spent - a.spent);
  return slowest;
}

const only = new RegExp(process.env.ONLY ?? "");
const failures = [];
const rows = Object.entries(BODIES)
  .filter(([name]) => only.test(name))
  .map(([name, { text, count }]) => {
    const bytes = Buffer.byteLength(text(count));
    assert(bytes <= MAX_BYTES, `${name} has ${bytes} bytes.`);
    const { door, spent, trouble } = measure(name);
    if (trouble || spent > MAX_MS)
      failures.push(`${name}, through ${door}: ${trouble ?? `${Math.round(spent)} ms`}`);
    return [name, Math.ceil(bytes / 1000), door, trouble ? "failed" : spent];
  });

printTable(["Body", "kB", "Slowest member", "ms"], rows);
assert(!failures.length, ["These bodies miss:", ...failures].join("\n"));
