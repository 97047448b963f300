/** What inline calls leave in memory: many distinct rule sets, and arguments that were cut from large bodies. Run with `--expose-gc`. */
import assert from "node:assert/strict";
import * as library from "../dist/index.node.mjs";
import { registerOwn } from "./own.mjs";
import { printTable } from "./table.mjs";

const { validame } = library;

const COUNT = 300_000;
const LIMIT = 20e6;

const KINDS = {
  bounds: (n) => ({ min: n % 600, max: n }),
  "symbol lists": (n) => ({ allow: `a [${n}]` }),
  "patterns and formats": (n) => ({ notMatch: `x${n}`, date: `yyyy'${n}'` }),
  messages: (n) => ({ min: 9, messages: { min: `${n}: _%1` } }),
};

function used() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const start = used();

const BODIES = 1000;
const BODY_LENGTH = 100_000;
const LIMIT_OF_BODIES = 5e6;
const ZONES = Intl.supportedValuesOf("timeZone");

registerOwn(library);

/** Each gives the rule set and the options of a call, from a part of a request's body. */
const CALLS = {
  equals: (part) => [{ equals: part }],
  lists: (part) => [{ failWith: [part], oneOf: [part, "abc"] }],
  "patterns and symbol lists": (part) => [
    { notMatch: part, match: new RegExp(part), allow: `a [${part}]` },
  ],
  "label, default and messages": (part) => [
    { label: part, default: part, min: 9, messages: { min: part } },
  ],
  "a rule of one's own": (part, n) => [{ max: n, multipleOf: part }],
  "a check's closure": (part, n) => [{ max: n, check: (value) => value === part && "No." }],
  "a zone and a language": (part, n) => {
    const zone = ZONES[n % ZONES.length];
    const timeZone = `${zone.toLowerCase()}${part.repeat(BODY_LENGTH / part.length)}`.slice(
      0,
      zone.length,
    );
    return [{ min: 9 }, { timeZone, language: part }];
  },
};

const held = Object.entries(CALLS).map(([kind, callWith]) => {
  for (let n = 0; n < BODIES; n++) {
    const body = Buffer.alloc(BODY_LENGTH, `secret${n}-`).toString();
    validame("abc", ...callWith(body.slice(0, 40), n));
  }
  const bytes = used() - start;
  assert(bytes < LIMIT_OF_BODIES, `${kind} left ${bytes} bytes.`);
  return [kind, (bytes / 1e6).toFixed(1)];
});
printTable(["1,000 arguments cut from 100 kB bodies", "MB held so far"], held);

const rows = Object.entries(KINDS).map(([kind, rulesFor]) => {
  let peak = 0;
  for (let n = 1; n <= COUNT; n++) {
    validame("abc", rulesFor(n));
    // A prime, so that the samples do not fall in step with the emptying of a cache.
    if (n % 9973 === 0) peak = Math.max(peak, used() - start);
  }
  assert(peak < LIMIT, `${kind} left ${peak} bytes.`);
  return [kind, (peak / 1e6).toFixed(1)];
});
printTable(["300,000 distinct", "Most MB held"], rows);
