/** Writes `src/sets/names.ts` from the files of `src/sets/`. `npm run format` runs it. */
import { readFileSync, writeFileSync } from "node:fs";

const read = (file) => readFileSync(`src/${file}.ts`, "utf8");
const matches = (text, regex) => Array.from(text.matchAll(regex), ([, name]) => name);

function namesIn(family) {
  const source = read(`sets/${family}`).replace("export default", "export const default");
  return matches(source, /^export const (\w+)/gm).flatMap((name) =>
    name === "characterClasses" ? matches(read("symbols/characters"), /^ {2}"?(\S+?)"?:/gm) : name,
  );
}

const families = matches(read("catalogue"), /^export \* from ".\/sets\/(\w+)"/gm);
const rows = families.map((family) => `  ${family}: "${namesIn(family).join(" ")}",\n`);
writeFileSync(
  "src/sets/names.ts",
  `/** The built-ins of each file of this folder, for an error to name. \`npm run format\` writes this file. */
export const BUILT_IN_NAMES = {\n${rows.join("")}};\n`,
);
