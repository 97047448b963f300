/** The time of a form against its size. It fails on growth that is far from linear. */
import assert from "node:assert/strict";
import { runInThisContext } from "node:vm";
import { validameConfig, validameForm } from "../dist/index.node.mjs";
import { ORDER, order } from "./forms.mjs";
import { printTable } from "./table.mjs";

const SIZES = [1000, 10_000];
/**
 * Ten times the size takes 10 times as long if linear, and 100 times if quadratic. A body that outgrows
 * the young heap also costs up to four times as much a row, in garbage collection.
 */
const MAX_GROWTH = 50;
const TRIES = 40;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const flat = (count, rulesOf) => [
  validameForm(Object.fromEntries(times(count, (index) => [`f${index}`, rulesOf(index)]))),
  new URLSearchParams(times(count, (index) => [`f${index}`, "value"])),
];

const orders = validameForm(runInThisContext(`(${ORDER})`));

function flatOrder(rows) {
  const body = new URLSearchParams({ name: "Eva" });
  order(rows).lines.forEach((line, index) => {
    for (const [name, value] of Object.entries(line)) body.append(`lines[${index}].${name}`, value);
  });
  return body;
}

const KINDS = {
  "Rows of an order, from JSON": (count) => [orders, order(count)],
  "Rows of an order, from URLSearchParams": (count) => [orders, flatOrder(count)],
  "Fields from URLSearchParams": (count) => flat(count, () => ({ req: 2, max: 20 })),
  "The same, each with sameAs": (count) =>
    flat(count, (index) => ({ sameAs: index ? "f0" : "f1" })),
};

function best(form, body) {
  const spent = times(TRIES, () => {
    const start = performance.now();
    form.assert(body);
    return performance.now() - start;
  });
  return Math.min(...spent);
}

const rows = Object.entries(KINDS).map(([kind, make]) => {
  const [large, small] = SIZES.toReversed().map((size) => best(...make(size)));
  assert(large / small < MAX_GROWTH, `${kind}: ${small} ms, then ${large} ms.`);
  return [kind, small.toFixed(2), large.toFixed(2), (large / small).toFixed(1)];
});
printTable(["Milliseconds", ...SIZES, "Ratio"], rows);

// `npm run bench` caps the heap at 256 MB.
const TOO_MANY = 50 * validameConfig.maxItems;
const hostile = {
  "an array": { lines: Array(TOO_MANY).fill({}) },
  "flat names": new URLSearchParams(times(TOO_MANY, (index) => `lines[${index}].sku=`).join("&")),
};
for (const [kind, body] of Object.entries(hostile)) {
  const start = performance.now();
  assert.match(orders(body).lines, /10000/);
  console.log(
    `${TOO_MANY} rows as ${kind} are refused in ${(performance.now() - start).toFixed(1)} ms.`,
  );
}
