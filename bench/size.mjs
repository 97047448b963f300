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

/** A program with these sets, and these exports of `core`. */
const withSets = (sets, names = "validame, validameValue") => `
  import { validameUtils } from "validame-ts/core";
  import { ${sets} } from "validame-ts/sets";
  validameUtils.register(${sets});
  export { ${names} } from "validame-ts/core";`;
/** A program with these rules of the catalogue, and no message. */
const withRules = (...names) => `
  import { validameUtils } from "validame-ts/core";
  import { ${names.map((name) => `${name} as _${name}`)} } from "validame-ts/catalogue";
  validameUtils.register({ rules: { ${names.map((name) => `${name}: _${name}`)} } });
  export { validame } from "validame-ts/core";`;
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
  ["validame and validameValue, with basics and spain", withSets("basics, spain"), 21_000],
  ...["text", "numbers", "dates", "formats", "forms"].map((set) => [
    `The same, and ${set}`,
    withSets(`basics, spain, ${set}`),
    Infinity,
  ]),
  [
    "validameForm, with basics, spain and forms",
    withSets("basics, spain, forms", "validameForm"),
    Infinity,
  ],
  [
    "bindForm, with the same",
    `${withSets("basics, spain, forms", "")} export { bindForm } from "validame-ts/core/dom";`,
    Infinity,
  ],
  ["validame from the main entry", MAIN, 39_600],
  ["validameForm from the main entry", 'export { validameForm } from "validame-ts"', 61_000],
  ["bindForm from the main entry", 'export { bindForm } from "validame-ts/dom"', 74_000],
  ["One more language", 'export * from "validame-ts/locales/ca"', Infinity],
  ["zod, a form of three fields", ZOD, Infinity],
  ["valibot, the same", VALIBOT, Infinity],
];

const bundles = [];
for (const [name, program, ceiling] of PROGRAMS)
  bundles.push({ name, ceiling, size: sizeOf(await bundle(program)) });
printTable(
  ["Import", "Bytes"],
  bundles.map(({ name, size }) => [name, size]),
);

/** A text that only this code has. */
const MARKERS = {
  forms: "~standard",
  lists: "FileList",
  conditions: "can never hold",
  hints: "cuts:",
  "the binder": "aria-invalid",
  currencies: "currencyDisplay",
  "the reader of dates": "MMMM",
  links: "localhost",
  "yes and no": "nein",
  "the messages of dates": "Esa fecha",
  "the messages of files": "archivo debe",
  Catalan: "No pot estar buit",
};
const OF_FORMS = ["forms", "lists", "conditions", "hints", "the binder", "Catalan"];

/** Programs, and the code that each must do without. */
const LEFT_OUT = [
  [MAIN, OF_FORMS],
  [withSets("basics, spain, text"), Object.keys(MARKERS)],
  [withSets("basics, formats"), Object.keys(MARKERS).filter((what) => what !== "links")],
  [withRules("default", "nullable", "transform", "requiredIf", "sameAs"), Object.keys(MARKERS)],
  [withRules("minValue", "maxDecimals"), ["the reader of dates"]],
  [withRules("date", "minAge", "minDate"), ["currencies"]],
];
const everything = await bundle(
  'export * from "validame-ts"; export * from "validame-ts/dom"; export * from "validame-ts/locales/ca";',
);
for (const [what, marker] of Object.entries(MARKERS))
  assert(everything.includes(marker), `"${marker}" is no longer in the code for ${what}.`);
for (const [program, unwanted] of LEFT_OUT) {
  const code = await bundle(program);
  for (const what of unwanted)
    assert(!code.includes(MARKERS[what]), `This brings ${what}:${program}`);
}
for (const { name, size, ceiling } of bundles) {
  assert(size <= ceiling, `The bundle "${name}" is past ${ceiling} bytes.`);
}
