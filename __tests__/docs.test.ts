/** Runs every example of the README and the docs. `value; // → expected` is an assertion. */
import { readFileSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { runInThisContext } from "node:vm";
import { JSDOM } from "jsdom";
import ts from "typescript";
import { validameConfig, validameForm } from "../src";
import { NOW, passes } from "./support";

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const examples = pages.flatMap((page) =>
  Array.from(
    readFileSync(page, "utf8").matchAll(/^```([jt]sx?)\n([^]*?)^```/gm),
    ([, language, code], index) => [page, index + 1, language, code] as const,
  ),
);

function withAssertions(code: string) {
  const edits: [start: number, end: number, text: string][] = [];
  const visit = (node) => {
    const expected =
      ts.isExpressionStatement(node) && /^\s*\/\/ → (.*)/.exec(code.slice(node.end))?.[1];
    if (expected)
      edits.push([
        node.getStart(),
        node.end,
        `expect(${node.expression.getText()}).toEqual(${expected});`,
      ]);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("example.tsx", code, ts.ScriptTarget.Latest, true));
  return edits.reduceRight(
    (text, [start, end, edit]) => text.slice(0, start) + edit + text.slice(end),
    code,
  );
}

const load = (name) =>
  jest.requireActual(
    name
      .replace(/^validame-ts\/locales/, "../locales")
      .replace(/^validame-ts/, "../src")
      .replace("core/dom", "core-dom"),
  );

/** Mounts a React example, and submits it empty and then filled in. */
async function submitInReact(Component, window, code) {
  const { act, createElement } = load("react");
  const save = jest.fn();
  const container = window.document.createElement("div");
  window.document.body.replaceChildren(container);
  await act(async () =>
    load("react-dom/client").createRoot(container).render(createElement(Component, { save })),
  );
  await act(async () => container.querySelector("form").requestSubmit());
  expect(container.querySelector("[role=alert]").textContent).toBe("No puede estar vacío.");
  await act(async () => {
    const input = container.querySelector("input");
    // React ignores a value that is set through its own wrapper of the property.
    Reflect.set(window.HTMLInputElement.prototype, "value", "12345678-z", input);
    input.dispatchEvent(new window.Event("input", { bubbles: true }));
    container.querySelector("form").requestSubmit();
  });
  const expected = runInThisContext(`(${/\/\/ save receives (.*)/.exec(code)![1]})`);
  expect(save.mock.calls.map(([values]) => values)).toEqual([expected]);
}

// TanStack's developer tools start an interval, which would keep the process alive.
jest.useFakeTimers({
  doNotFake: [
    "Date",
    "setTimeout",
    "clearTimeout",
    "setImmediate",
    "performance",
    "nextTick",
    "queueMicrotask",
  ],
});
const BROWSER_GLOBALS =
  "window document navigator HTMLElement Element Node FormData Event CustomEvent SubmitEvent MutationObserver HTMLFormElement HTMLInputElement HTMLButtonElement HTMLSelectElement HTMLTextAreaElement HTMLFieldSetElement".split(
    " ",
  );
const nodeGlobals = BROWSER_GLOBALS.map((name) => globalThis[name]);
afterEach(() =>
  BROWSER_GLOBALS.forEach((name, index) => {
    if (nodeGlobals[index]) globalThis[name] = nodeGlobals[index];
    else delete globalThis[name];
  }),
);

test.each(examples)("%s, example %d", async (_page, _index, language, code) => {
  jest.resetModules();
  const { window } = new JSDOM('<form><input name="dni"></form>');
  const isReact = language.endsWith("x");
  if (isReact) {
    BROWSER_GLOBALS.forEach((name) => (globalThis[name] = window[name]));
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  }

  const { outputText } = ts.transpileModule(withAssertions(code), {
    fileName: "example.tsx",
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      jsx: ts.JsxEmit.ReactJSX,
    },
  });
  const exports: { default?: unknown } = {};
  await runInThisContext(`(async (require, exports, expect, document) => {${outputText}\n})`)(
    load,
    exports,
    expect,
    window.document,
  );
  if (isReact) await submitInReact(exports.default, window, code);
  else expect.assertions(code.split("// →").length - 1);
  expect.hasAssertions();
});

describe("under strict TypeScript", () => {
  const file = resolve("__tests__/example.tsx");
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.ReactJSX,
    types: [],
    paths: {
      "validame-ts": [resolve("src/index.ts")],
      "validame-ts/core/dom": [resolve("src/core-dom.ts")],
      "validame-ts/locales/*": [resolve("locales/*.ts")],
      "validame-ts/*": [resolve("src/*.ts")],
    },
  };
  const host = ts.createCompilerHost(options);
  const parsed = new Map<string, ts.SourceFile | undefined>();

  test.each(examples.filter(([, , language]) => language.startsWith("ts")))(
    "%s, example %d compiles",
    (_page, _index, _language, code) => {
      const example = ts.createSourceFile(file, code, options.target);
      parsed.set(file, example);
      const program = ts.createProgram([file], options, {
        ...host,
        getSourceFile(name, version) {
          if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, version));
          return parsed.get(name);
        },
      });
      const errors = program.getSemanticDiagnostics(example);
      expect(errors.map((error) => ts.formatDiagnostic(error, host))).toEqual([]);
    },
    60_000,
  );
});

describe("the reference", () => {
  const tables = readFileSync("docs/reference.md", "utf8").split("\n\n");
  const rowsOf = (kind) =>
    tables
      .filter((table) => table.startsWith(`| ${kind} `))
      .flatMap((table) => table.trim().split("\n").slice(2))
      .map((row) =>
        row
          .split(/(?<!\\)\|/)
          .slice(1, -1)
          .map((cell) => cell.trim().replaceAll("`", "")),
      );
  const read = (code) => runInThisContext(`(${code})`);
  const keysOf = (entry) =>
    Object.keys(entry.messages)
      .filter((key) => key !== "name")
      .join(", ");

  test("has one row for each entry of the registry", () => {
    expect(
      rowsOf("Rule")
        .map(([name]) => name)
        .sort(),
    ).toEqual(Object.keys(validameConfig.rules).sort());
    expect(
      rowsOf("Symbol")
        .map(([name]) => name)
        .sort(),
    ).toEqual(Object.keys(validameConfig.symbols).sort());
  });

  test.each(rowsOf("Rule"))("the rule %s", (name, _meaning, example, good, bad, keys) => {
    const form = validameForm({ value: read(example), other: {} });
    const failed = [good, bad].map((value) =>
      Object.keys(form({ value: read(value), other: "x" }, { now: NOW })).some(
        (path) => path.split(".")[0] === "value",
      ),
    );
    expect([name in read(example), failed, keys]).toEqual([
      true,
      [false, true],
      keysOf(validameConfig.rules[name]),
    ]);
  });

  test.each(rowsOf("Symbol").map((row) => [row[0], row]))(
    "the symbol %s",
    (allow, [, , good, bad, keys = ""]) => {
      expect([passes(read(good), { allow }), passes(read(bad), { allow }), keys]).toEqual([
        true,
        false,
        keysOf(validameConfig.symbols[allow as string]),
      ]);
    },
  );
});
