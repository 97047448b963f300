/** Runs every example of the README and the docs. `value; // → expected` is an assertion. */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { runInThisContext } from "node:vm";
import { JSDOM } from "jsdom";
import ts from "typescript";
import { validameConfig, validameForm } from "../src";
import { NOW, isFiner, passes } from "./support";
import { pages } from "./support/pages";
import { submitInReact, useGlobalsOf } from "./support/react";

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

test.each(examples)("%s, example %d", async (_page, _index, language, code) => {
  jest.resetModules();
  const { window } = new JSDOM('<form><input name="dni"></form>');
  const isReact = language.endsWith("x");
  if (isReact) useGlobalsOf(window);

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
  if (isReact) {
    const saved = runInThisContext(`(${/\/\/ save receives (.*)/.exec(code)![1]})`);
    expect(await submitInReact(exports.default, window)).toEqual([saved]);
  } else expect.assertions(code.split("// →").length - 1);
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

  test("the README and the guide have no example that escapes it", () => {
    const taught = examples.filter(([page]) => /^README|^docs\/guide\//.test(page));
    expect([...new Set(taught.map(([, , language]) => language))]).toEqual(["ts", "tsx"]);
  });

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
  const tables = ["rules", "forms"].flatMap((page) =>
    readFileSync(`docs/reference/${page}.md`, "utf8").split("\n\n"),
  );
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
  const PARTS_OF_A_SENTENCE = ["name", "and", "or", "image", "video", "audio", "text"];
  const codesOf = (name, entry) =>
    Object.keys(entry.messages)
      .filter((key) => !PARTS_OF_A_SENTENCE.includes(key) && !isFiner(name, key))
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
      codesOf(name, validameConfig.rules[name]),
    ]);
  });

  test.each(rowsOf("Symbol").map((row) => [row[0], row]))(
    "the symbol %s",
    (allow, [, , good, bad, keys = ""]) => {
      expect([passes(read(good), { allow }), passes(read(bad), { allow }), keys]).toEqual([
        true,
        false,
        codesOf(allow, validameConfig.symbols[allow as string]),
      ]);
    },
  );

  test.each(rowsOf("Case"))("data is lost where: %s", (_case, form, body, returned) => {
    jest.spyOn(console, "warn").mockImplementation(() => {});
    const update = (fields) => validameForm(fields, { partial: true });
    const run = runInThisContext(`(F, U, qs) => ${form}.assert(${body})`);
    expect(run(validameForm, update, load("qs"))).toEqual(read(returned));
  });
});
