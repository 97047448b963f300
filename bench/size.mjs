/** The bytes that each import adds to a bundle: esbuild's minifier, then gzip at level 9. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { printTable } from "./table.mjs";

async function bundle(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) };
  const options = { stdin, bundle: true, minify: true, format: "esm", write: false };
  const { outputFiles, warnings } = await build(options);
  assert.deepEqual(warnings, []);
  return outputFiles[0].text;
}
const sizeOf = (code) => gzipSync(code, { level: 9 }).length;

const LEAN = `
  import { validameUtils } from "validame-ts/core";
  import { allow, characterClasses, dni, email, max, min, mobileEs, req } from "validame-ts/catalogue";
  import { es } from "validame-ts/locales/es";
  validameUtils.register({
    rules: { req, min, max, allow },
    symbols: { ...characterClasses, dni, email, mobileEs },
    locales: [es],
  });`;
const MAIN = 'export { validame } from "validame-ts";';

/** Each program, with its ceiling in bytes. Growth past that is a decision. */
const PROGRAMS = [
  ["validame", MAIN, 36_700],
  ["validame, validameForm", `${MAIN} export { validameForm } from "validame-ts"`, 54_500],
  ["validame, bindForm", `${MAIN} export { bindForm } from "validame-ts/dom"`, 66_400],
  ["Lean validame", `${LEAN} export { validame } from "validame-ts/core"`, 15_400],
  ["Lean validameForm", `${LEAN} export { validameForm } from "validame-ts/core"`, 35_300],
  ["Lean bindForm", `${LEAN} export { bindForm } from "validame-ts/core/dom"`, 47_200],
  ["One more language", 'export * from "validame-ts/locales/ca"', 3_600],
];

const bundles = [];
for (const [name, program, ceiling] of PROGRAMS) {
  const code = await bundle(program);
  bundles.push({ name, code, ceiling, size: sizeOf(code) });
}
printTable(
  ["Import", "Bytes"],
  bundles.map(({ name, size }) => [name, size]),
);

const [core, ...others] = bundles.map(({ code }) => code);
for (const marker of [
  "~standard",
  "getAll",
  "FileList",
  "cuts:",
  "aria-invalid",
  "No pot estar buit",
]) {
  assert(
    others.some((code) => code.includes(marker)),
    `No bundle has "${marker}".`,
  );
  assert(!core.includes(marker), `The bundle of validame alone has "${marker}".`);
}
for (const { name, size, ceiling } of bundles) {
  assert(size < ceiling, `The bundle "${name}" is past ${ceiling} bytes.`);
}
