/** The cost of a keystroke in a field that shows an error, in Chromium, against the size of the form. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { printTable } from "./table.mjs";

const SIZES = [10, 1000];
const MAX_GROWTH = 3;

/** Runs in the page. It times the listeners and their changes to the page, without its layout. */
function microsecondsPerKey([size, inRows]) {
  const { document, Validame } = globalThis;
  const names = Array.from({ length: size }, (_, index) =>
    inRows ? `rows[${index}].a` : `f${index}`,
  );
  document.body.innerHTML = `<form>${names.map((name) => `<p><input name="${name}"></p>`).join("")}</form>`;
  const fields = inRows
    ? { rows: { each: { fields: { a: { min: 9 } } } } }
    : Object.fromEntries(names.map((name) => [name, { min: 9 }]));
  const [form] = document.forms;
  const binding = Validame.bindForm(form, fields);
  form.requestSubmit();
  const input = form.elements[size - 1];
  const samples = Array.from({ length: 20 }, () => {
    const start = performance.now();
    for (let key = 0; key < 200; key++) {
      input.value = "x".repeat(key % 8);
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }
    return ((performance.now() - start) * 1000) / 200;
  });
  binding.destroy();
  return Math.min(...samples);
}

const executablePath =
  process.env.CHROMIUM_PATH ?? String(execFileSync("which", ["chromium"])).trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage();
await page.addScriptTag({
  path: fileURLToPath(new URL("../dist/validame.min.js", import.meta.url)),
});
const rows = [];
for (const inRows of [false, true]) {
  const times = [];
  for (const size of SIZES) times.push(await page.evaluate(microsecondsPerKey, [size, inRows]));
  rows.push([inRows ? "Rows of a list" : "Flat fields", ...times]);
}
await browser.close();
printTable(["Microseconds a keystroke", ...SIZES.map((size) => `${size} controls`)], rows);
for (const [kind, small, large] of rows)
  assert(large < small * MAX_GROWTH, `${kind} grow too fast.`);
