/** A bundler drops the code of the entries that a program does not register. No result may depend on that. */
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";
import { validameConfig, validameForm } from "../src";
import { NOW } from "./support";
import { ARGUMENTS } from "./support/arbitraries";

function bundled(contents: string) {
  const stdin = { contents, resolveDir: "." };
  const [file] = buildSync({ stdin, bundle: true, format: "cjs", write: false }).outputFiles;
  const module = { exports: {} };
  runInThisContext(`(module) => {${file!.text}}`)(module);
  return module.exports as { validameForm; ARGUMENTS };
}

function leanForm(names: string[]) {
  const unique = [...new Set(["req", ...names])];
  return bundled(`
    import { validameUtils } from "./src/core";
    import { characterClasses, email, phone, ${unique.map((name) => `${name} as _${name}`)} } from "./src/catalogue";
    import { es } from "./locales/es";
    validameUtils.register({ rules: { ${unique.map((name) => `${name}: _${name}`)} }, locales: [es],
      symbols: { ...characterClasses, email, phone } });
    export { validameForm } from "./src/core";`).validameForm;
}

/** Each kind of argument that a key of a form takes. `a` is the field beside it. */
const IN_FORMS = [true, 2, "a", { field: "a" }, { a: "5" }, { a: {} }, {}, () => "x"];
const PLAYGROUND = bundled('export * from "./examples/web/arguments.js";').ARGUMENTS;
const BODIES = ["5", "2024-05-05"].flatMap((a) =>
  [undefined, "", "5", "7", "2024-01-01", ["5", "5"], { a: "5" }, new File(["x"], "x.txt")].map(
    (b) => ({ a, b }),
  ),
);

/** The inspections of all bodies, or nothing if the rule set is senseless. */
function inspections(prepare, rules) {
  const form = prepare({ a: {}, b: rules });
  try {
    return BODIES.map((body) => form.inspect(body, { now: NOW }));
  } catch (error) {
    if ((error as Error).name !== "ValidameConfigError") throw error;
    return undefined;
  }
}

const sensible = (name: string, beside = {}) =>
  [...IN_FORMS, PLAYGROUND[name] ?? true]
    .map((argument) => ({ ...beside, [name]: argument }))
    .filter((rules) => inspections(validameForm, rules));

beforeAll(() => void jest.spyOn(console, "warn").mockImplementation(() => {}));

test("the playground has an argument for each rule that takes data and needs no form", () => {
  expect(Object.keys(ARGUMENTS).filter((name) => !(name in PLAYGROUND))).toEqual(["check"]);
});

test.each(Object.keys(validameConfig.rules))(
  "a bundle with no rule but %s and req has all that they need",
  (name) => {
    const alone = sensible(name);
    const ruleSets = alone.length ? alone : sensible(name, { each: {} });
    expect(ruleSets).not.toEqual([]);
    // A record of the wrong shape takes the message of `fields`.
    const lean = leanForm([...Object.keys(ruleSets[0]!), ...(name === "keys" ? ["fields"] : [])]);
    for (const rules of ruleSets)
      expect(inspections(lean, rules)).toEqual(inspections(validameForm, rules));
  },
);

test("the forms of core have every built-in in a bundle that only imports the main entry", () => {
  const mixed = bundled(
    'import "./src/index"; export { validameForm } from "./src/core";',
  ).validameForm;
  const ruleSets = ["when", "requiredIf", "sameAs", "each", "file"].flatMap((name) =>
    sensible(name),
  );
  for (const rules of ruleSets)
    expect(inspections(mixed, rules)).toEqual(inspections(validameForm, rules));
});
