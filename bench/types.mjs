/** How long TypeScript takes to check a form of 100 fields in three levels, ours and zod's. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { printTable } from "./table.mjs";

const TRIES = 7;
const FILE = fileURLToPath(new URL("../form.mts", import.meta.url));
const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
};

/** No two fields are alike, so that the compiler cannot reuse an answer. */
const OURS = {
  fields: [
    (n) => `{ trim: true, min: ${n}, allow: "a A _" }`,
    (n) => `{ as: "number", maxValue: ${n} }`,
    (n) => `{ optional: true, max: ${n}, allow: "email" }`,
    (n) => `{ as: "string", oneOf: ["a${n}", "b"] }`,
  ],
  group: (members) => `{ fields: ${members} }`,
  list: (members) => `{ each: { fields: ${members} } }`,
};
const ZOD = {
  fields: [
    (n) => `z.string().trim().min(${n}).regex(/a/)`,
    (n) => `z.coerce.number().max(${n})`,
    (n) => `z.email().max(${n}).optional()`,
    (n) => `z.enum(["a${n}", "b"])`,
  ],
  group: (members) => `z.object(${members})`,
  list: (members) => `z.array(z.object(${members}))`,
};

/** Five groups, each with ten fields and a list of rows of ten more. */
function formOf({ fields, group, list }) {
  let count = 0;
  const ten = () => Array.from({ length: 10 }, () => `f${count}: ${fields[count++ % 4](count)}`);
  const section = (name) => `${name}: ${group(`{ ${ten()}, rows: ${list(`{ ${ten()} }`)} }`)}`;
  return `{ ${["a", "b", "c", "d", "e"].map(section)} }`;
}

const IMPORT = 'import { defineFields, validameForm } from "validame-ts";';
const USE = "export const total: number = value.e.rows[0]!.f97 + value.a.f1;";
const SOURCES = {
  validameForm: `${IMPORT} const value = validameForm(${formOf(OURS)}).assert({});`,
  "With defineFields": `${IMPORT} const value = validameForm(defineFields(${formOf(OURS)})).assert({});`,
  "With a check": `${IMPORT} const value = validameForm(${formOf(OURS).replace("min: 1,", "check: (text) => !text && 'No.',")}).assert({});`,
  "With a check and a transform": `${IMPORT} const value = validameForm(${formOf(OURS).replace("min: 1,", "check: (text) => !text && 'No.',").replace("min: 5,", "transform: (text) => text.length,")}).assert({});`,
  zod: `import * as z from "zod"; const value = z.object(${formOf(ZOD)}).parse({});`,
};

function timeOf(source) {
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (name) => (name === FILE ? source + USE : readFile(name));
  const program = ts.createProgram([FILE], OPTIONS, host);
  program.getTypeChecker();
  const start = performance.now();
  const errors = program.getSemanticDiagnostics(program.getSourceFile(FILE));
  const time = performance.now() - start;
  assert.deepEqual(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
    [],
  );
  return time;
}

// The compiler itself has to warm up.
Object.values(SOURCES).forEach(timeOf);
printTable(
  ["Type check of 100 fields", "Milliseconds"],
  Object.entries(SOURCES).map(([name, source]) => [
    name,
    Math.min(...Array.from({ length: TRIES }, () => timeOf(source))),
  ]),
);
