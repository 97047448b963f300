/** The bytes that each import adds to a bundle: esbuild's minifier, then gzip at level 9. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { printTable } from "./table.mjs";

/** Growth past these is a decision. */
const CEILINGS = { main: 32_000, lean: 15_000 };

async function bundle(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) };
  const options = { stdin, bundle: true, minify: true, format: "esm", write: false };
  const { outputFiles, warnings } = await build(options);
  assert.deepEqual(warnings, []);
  return outputFiles[0].text;
}
const sizeOf = (code) => gzipSync(code, { level: 9 }).length;

const core = await bundle('export { validame } from "validame-ts"');
const LEAN = `
  import { validame, validameUtils } from "validame-ts/core";
  import { allow, characterClasses, dni, email, max, min, mobileEs, req } from "validame-ts/catalogue";
  import { es } from "validame-ts/locales/es";
  validameUtils.register({
    rules: { req, min, max, allow },
    symbols: { ...characterClasses, dni, email, mobileEs },
    locales: [es],
  });
  export { validame };`;
const lean = await bundle(LEAN);
const others = {
  "The lean example": lean,
  "validame, validameForm": await bundle('export { validame, validameForm } from "validame-ts"'),
  "validame, bindForm": await bundle(
    'export { validame } from "validame-ts"; export * from "validame-ts/dom"',
  ),
  "one more language": await bundle('export * from "validame-ts/locales/ca"'),
};
printTable(
  ["Import", "Bytes"],
  Object.entries({ validame: core, ...others }).map(([name, code]) => [name, sizeOf(code)]),
);

for (const marker of [
  "~standard",
  "getAll",
  "FileList",
  "cuts:",
  "aria-invalid",
  "No pot estar buit",
]) {
  assert(
    Object.values(others).some((code) => code.includes(marker)),
    `No bundle has "${marker}".`,
  );
  assert(!core.includes(marker), `The bundle of validame alone has "${marker}".`);
}
for (const [name, code] of Object.entries({ main: core, lean })) {
  assert(sizeOf(code) < CEILINGS[name], `The ${name} bundle is past ${CEILINGS[name]} bytes.`);
}
