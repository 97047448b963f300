/** What an editor offers, through TypeScript's language service, and what a typo is told at run time. */
import { resolve } from "node:path";
import ts from "typescript";
import { defineFields, defineRules, validame, validameConfig } from "../src";

const PLACES = [
  'validame("", { allow: "|" })',
  'validame("", { min: 1, allowOr: "|" })',
  'validameField({ disallow: "|" })',
  'validameForm({ a: { contain: "|" } })',
  'validameForm({ a: { each: { fields: { b: { allow: "|" } } } } })',
  'validameForm({ a: { allow: "|", transform: (text) => text.length } })',
  'validameForm({ a: { keys: { allow: "|" }, each: {} } })',
  'defineRules({ allow: "|" })',
  'defineFields({ a: { allow: "|" } })',
];

let source = "";
let version = 0;
const file = resolve("__tests__/editing.ts");
const read = (name) => (name === file ? source : ts.sys.readFile(name));
const service = ts.createLanguageService({
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => String(name === file && version),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
  getCurrentDirectory: () => process.cwd(),
  getCompilationSettings: () => ({
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (name) => read(name) !== undefined,
  readFile: read,
});

test.each(PLACES)(
  "every symbol is offered in %s",
  (place) => {
    const marked = `import { defineFields, defineRules, validame, validameField, validameForm } from "../src";\n${place}`;
    source = marked.replace("|", "");
    version++;
    const offered = service
      .getCompletionsAtPosition(file, marked.indexOf("|"), {})
      ?.entries.map(({ name }) => name)
      .filter((name) => name !== "");
    expect(offered?.sort()).toEqual(Object.keys(validameConfig.symbols).sort());
  },
  30_000,
);

test("the definers return their argument", () => {
  const [rules, fields] = [{ min: 1 }, { a: {} }];
  expect([defineRules(rules) === rules, defineFields(fields) === fields]).toEqual([true, true]);
});

test.each([
  ["zip", undefined],
  ["title", undefined],
  ["pattern", undefined],
  ["lable", "label"],
  ["minValu", "minValue"],
  ["maxLength", "max"],
])("the rule %s is offered %s", (name, near) => {
  expect(() => validame("", { [name]: 1 })).toThrow(near ? `Did you mean "${near}"?` : /"\.$/);
});
