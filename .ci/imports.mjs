/** An ESLint rule: a folder of `src/` imports only from those below it, and no files form a circle. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import ts from "typescript";

/** From the top down. The files at the top of `src/` stand above them all. */
const LAYERS = [
  "sets",
  "dom",
  "jsonSchema",
  "forms",
  "hints",
  "rules",
  "symbols",
  "engine",
  "messages",
  "text",
];
const SOURCE = resolve(import.meta.dirname, "../src");

const layerOf = (file) => LAYERS.indexOf(relative(SOURCE, file).split(sep)[0]);

function resolveImport(from, specifier) {
  const path = resolve(dirname(from), specifier);
  return [`${path}.ts`, resolve(path, "index.ts")].find(existsSync);
}

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, "utf8"))
    .importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []);

function reaches(file, goal, seen = new Set()) {
  if (file === goal) return true;
  if (seen.has(file)) return false;
  seen.add(file);
  return importsOf(file).some((next) => reaches(next, goal, seen));
}

export const importsRule = {
  create(context) {
    const { filename } = context;
    function check({ source }) {
      const target = source && resolveImport(filename, source.value);
      if (!target) return;
      if (layerOf(target) < layerOf(filename)) {
        context.report({ node: source, message: "A folder imports only from those below it." });
      } else if (reaches(target, filename)) {
        context.report({ node: source, message: "This import closes a circle." });
      }
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
