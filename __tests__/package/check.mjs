// Packs the library as it is built, lints the tarball, and uses it from a project outside the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";

const ENTRY_POINTS = ["dom", "core", "core/dom", "sets", "catalogue", "json-schema"];
const TYPE_TESTS = [
  "released",
  "secondRelease",
  "ownNames",
  "inferred",
  "defined",
  "exported",
  "tasks",
  "schemas",
];
const INSTALL = ["install", "--silent", "--prefer-offline", "--no-audit"];
const OLDEST_TYPESCRIPT = "typescript@5.4";
/** They are installed here alone, so that `npm ci` and an install from git do not grow. */
const RUNTIMES = ["bun@1", "vitest@3", "vite@6", "jsdom@26", "happy-dom@20"];
const project = mkdtempSync(join(tmpdir(), "validame-"));
const run = (command, words, cwd = project) =>
  execFileSync(command, words, { cwd, stdio: ["ignore", "inherit", "inherit"] });
const tool = (name, ...words) => run(resolve("node_modules/.bin", name), words);
const read = (file) => readFileSync(join(project, file), "utf8");

/** Our declarations are checked, and TypeScript's own are not. */
const STRICT = ["--strict", "--target", "es2022", "--skipDefaultLibCheck"];

function compileWithBoth(...words) {
  const all = [...STRICT, "--module", "preserve", ...words];
  tool("tsc", ...all);
  run("node", ["node_modules/typescript/bin/tsc", "--skipLibCheck", ...all]);
}

try {
  run("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", project], ".");
  const [tarball] = readdirSync(project);
  tool("publint", "run", tarball, "--strict");
  tool("attw", tarball, "--format", "ascii", "--entrypoints", ".", ...ENTRY_POINTS, "locales/ca");

  cpSync("__tests__/package/consumer", project, { recursive: true });
  writeFileSync(join(project, "package.json"), "{}");
  run("npm", [
    ...INSTALL,
    `./${tarball}`,
    `validame@file:${tarball}`,
    OLDEST_TYPESCRIPT,
    ...RUNTIMES,
  ]);
  for (const name of ["validame-ts", "validame"]) run("node", ["load.mjs", name]);

  run("node", ["lean.mjs"]);
  for (const runtime of ["node", join(project, "node_modules/.bin/bun")])
    run(runtime, ["everywhere.mjs"]);
  for (const dom of ["jsdom", "happy-dom"])
    run("node_modules/.bin/vitest", ["run", "--environment", dom]);

  for (const program of ["bundled.mjs", "lean.mjs"]) {
    buildSync({
      entryPoints: [join(project, program)],
      bundle: true,
      external: ["node:*"],
      format: "esm",
      outfile: join(project, "bundle.mjs"),
    });
    run("node", ["bundle.mjs"]);
  }

  for (const name of ["@standard-schema/spec", "valibot", "zod"])
    cpSync(join("node_modules", name), join(project, "node_modules", name), { recursive: true });
  for (const [file, module] of [
    ["esm.mts", "nodenext"],
    ["common.cts", "nodenext"],
    ["bundler.ts", "preserve"],
  ]) {
    cpSync(join(project, "types.ts"), join(project, file));
    tool("tsc", ...STRICT, "--noEmit", "--module", module, file);
  }

  // A file that merges rules into `KnownRules` would change the others, so it is compiled by itself.
  const files = TYPE_TESTS.map((name) => `${name}.ts`);
  const merging = files.filter((file) => read(file).includes("declare module"));
  for (const together of [
    files.filter((file) => !merging.includes(file)),
    ...merging.map((file) => [file]),
  ])
    compileWithBoth("--declaration", "--emitDeclarationOnly", "--outDir", "out", ...together);

  assert.doesNotMatch(read("inline.ts"), /\bas (?!")\w|\w![.;,)]/, "inline.ts has a cast");
  for (const entry of ["validame-ts", "validame-ts/core"]) {
    writeFileSync(
      join(project, "own.ts"),
      read("inline.ts").replaceAll('"validame-ts"', `"${entry}"`),
    );
    compileWithBoth("--noUncheckedIndexedAccess", "--noEmit", "own.ts");
  }

  const dist = join(project, "node_modules/validame-ts/dist");
  for (const file of readdirSync(dist).filter((name) => /\.d\.[cm]ts$/.test(name))) {
    const code = readFileSync(join(dist, file), "utf8").replace(/\/\*[^]*?\*\//g, "");
    assert.doesNotMatch(
      code,
      /\bany\b|from ['"][^.]/,
      `${file} has "any" or imports another package`,
    );
  }

  // From git, npm builds the last commit by its `prepare` script.
  run("npm", [...INSTALL, `from-git@git+file://${resolve(".")}`]);
  run("node", ["load.mjs", "from-git"]);
  console.log("The package installs, loads and compiles.");
} finally {
  rmSync(project, { recursive: true });
}
