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
const ZOD = `import * as z from "zod";
  export const form = z.object({ user: z.string().min(3).max(20), email: z.email(), phone: z.string().regex(/^[67]/) });`;
const VALIBOT = `import * as v from "valibot";
  const schema = v.object({
    user: v.pipe(v.string(), v.minLength(3), v.maxLength(20)),
    email: v.pipe(v.string(), v.email()),
    phone: v.pipe(v.string(), v.regex(/^[67]/)),
  });
  export const form = (body) => v.safeParse(schema, body);`;

/** Each program, with its ceiling in bytes. Growth past that is a decision. */
const PROGRAMS = [
  ["validame", MAIN, 44_000],
  ["validame, validameForm", `${MAIN} export { validameForm } from "validame-ts"`, 59_200],
  ["validame, bindForm", `${MAIN} export { bindForm } from "validame-ts/dom"`, 71_600],
  ["Lean validame", `${LEAN} export { validame } from "validame-ts/core"`, 16_900],
  ["Lean validameForm", `${LEAN} export { validameForm } from "validame-ts/core"`, 34_600],
  ["Lean bindForm", `${LEAN} export { bindForm } from "validame-ts/core/dom"`, 47_400],
  ["One more language", 'export * from "validame-ts/locales/ca"', 3_600],
  ["zod, a form of three fields", ZOD, Infinity],
  ["valibot, the same", VALIBOT, Infinity],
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

/** What each of these bundles must do without, by a text that only that code has. */
const LEFT_OUT = {
  validame: {
    forms: "~standard",
    "flat bodies": "getAll",
    "the binder": "aria-invalid",
    Catalan: "No pot estar buit",
  },
  "Lean validame": { hints: "cuts:", "the messages in English": "It can't be empty" },
  "Lean validameForm": {
    "lists and uploads": "FileList",
    "kinds of file": "wordprocessingml",
    conditions: "can never hold",
    comparisons: "a field with one value",
    types: "isoDate",
    "yes and no": "nein",
    dates: "yyyy",
    links: "localhost",
    "the hints of links": "[:;]",
  },
};
for (const [name, markers] of Object.entries(LEFT_OUT)) {
  const { code } = bundles.find((bundle) => bundle.name === name);
  for (const [what, marker] of Object.entries(markers)) {
    assert(
      bundles.some(({ code, ceiling }) => ceiling < Infinity && code.includes(marker)),
      `No bundle has "${marker}".`,
    );
    assert(!code.includes(marker), `The bundle "${name}" has the code for ${what}.`);
  }
}
for (const { name, size, ceiling } of bundles) {
  assert(size < ceiling, `The bundle "${name}" is past ${ceiling} bytes.`);
}
