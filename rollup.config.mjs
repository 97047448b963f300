import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { relative, sep } from "node:path";
import terser from "@rollup/plugin-terser";
import typescript from "@rollup/plugin-typescript";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";

rmSync("dist", { recursive: true, force: true });

const locales = readdirSync("locales").map((file) => file.replace(".ts", ""));
const ENTRY_POINTS = ["index", "core", "sets", "catalogue", "dom", "core-dom", "json-schema"];
const entries = Object.fromEntries(ENTRY_POINTS.map((name) => [name, `src/${name}.ts`]));
const localeEntries = Object.fromEntries(
  locales.map((tag) => [`locales/${tag}`, `locales/${tag}.ts`]),
);

/** The first build checks the types of all the source, so the others need not. */
const compile = (noCheck) =>
  typescript({ noCheck, noEmit: false, noEmitOnError: true, outDir: "dist", rootDir: "." });

// A page without a charset would garble a script that has accents.
const minify = () => terser({ format: { ascii_only: true } });

/** Most of the time that Node takes to load the package goes into reading it. Names stay, for stack traces. */
const shorten = () =>
  terser({
    compress: false,
    keep_classnames: true,
    keep_fnames: true,
    format: { ascii_only: true, comments: false, semicolons: false },
  });

const output = (format, extension, plugins = []) => ({
  dir: "dist",
  format,
  exports: "named",
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared-[hash].${extension}`,
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  plugins,
});

/** Node loads one file sooner than ten, and drops no unused code from either. */
function oneSharedChunk(id) {
  const path = relative(".", id).split(sep).join("/");
  const standsApart =
    Object.values(entries).includes(path) || /^src\/(dom|jsonSchema|forms\/live)\//.test(path);
  return standsApart ? undefined : "shared";
}

/** The regex literals that are evaluated as a file loads. */
function regexesAtTop(node) {
  if (ts.isRegularExpressionLiteral(node)) return [node];
  return ts.isFunctionLike(node) ? [] : node.getChildren().flatMap(regexesAtTop);
}

/** Node looks up the Unicode properties of a literal twice, to check it and to make it. For a call it does so once. */
const regexCalls = {
  name: "regex-calls",
  renderChunk(code) {
    const file = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true);
    const costly = regexesAtTop(file).filter(({ text }) => text.includes("\\p{"));
    return costly.reduceRight((result, literal) => {
      const end = literal.text.lastIndexOf("/");
      const words = JSON.stringify([literal.text.slice(1, end), literal.text.slice(end + 1)]);
      const call = `new RegExp(${words.slice(1, -1)})`;
      return result.slice(0, literal.getStart()) + call + result.slice(literal.end);
    }, code);
  },
};

/** In Node, `import` gets a thin wrapper of the CommonJS build, so a process has one registry. */
const nodeWrappers = {
  name: "node-wrappers",
  generateBundle(_options, bundle) {
    for (const name of Object.keys(entries)) {
      const { exports } = bundle[`${name}.cjs`];
      const named = exports.filter((each) => each !== "default").join(", ");
      // Beside `__esModule`, which comes with a default, Bun gives the exports themselves and Node has them as `default`.
      const lines = exports.includes("default")
        ? [
            `import * as loaded from "./${name}.cjs";`,
            "const entry = loaded.default.__esModule ? loaded.default : loaded;",
            "export default entry.default;",
          ]
        : [`import entry from "./${name}.cjs";`];
      lines.push(`export const { ${named} } = entry;`);
      this.emitFile({
        type: "asset",
        fileName: `${name}.node.mjs`,
        source: lines.join("\n") + "\n",
      });
    }
  },
};

/** A shared chunk has no side effects, so a bundler would warn of an import that takes no name. */
const noBareImports = {
  name: "no-bare-imports",
  renderChunk: (code) => code.replace(/^import '\.\/shared-.*\n?/gm, ""),
};

/** Each further language as a `<script>` that adds itself to the global's registry. */
const localeScripts = {
  name: "locale-scripts",
  writeBundle() {
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const tag of locales) {
      const locale = createRequire(import.meta.url)(`./dist/locales/${tag}.cjs`)[tag];
      const ascii = JSON.stringify(locale).replace(/[^ -~]/g, escaped);
      writeFileSync(`dist/locales/${tag}.min.js`, `Validame.validameUtils.addLocale(${ascii});\n`);
    }
  },
};

export default [
  {
    input: entries,
    plugins: [compile(false)],
    output: [
      output("es", "mjs", [noBareImports]),
      {
        ...output("cjs", "cjs", [regexCalls, shorten(), nodeWrappers]),
        manualChunks: oneSharedChunk,
      },
    ],
  },
  {
    input: localeEntries,
    plugins: [compile(true)],
    output: [output("es", "mjs"), output("cjs", "cjs", [localeScripts])],
  },
  {
    input: "src/script.ts",
    plugins: [compile(true), minify()],
    output: { file: "dist/validame.min.js", format: "iife", name: "Validame" },
  },
  {
    input: { ...entries, ...localeEntries },
    plugins: [dts()],
    output: [output("es", "d.mts"), output("es", "d.cts")],
  },
];
