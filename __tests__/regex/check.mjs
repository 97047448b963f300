// Asks recheck about every regex literal of the source, and about the regexes that it builds.
import { readFileSync, readdirSync } from "node:fs";
import { check } from "recheck";
import ts from "typescript";

const regexes = new Map();
const note = (regex, origin) => regexes.set(String(regex), { regex, origin });

for (const file of readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts"))) {
  const visit = (node) => {
    if (ts.isRegularExpressionLiteral(node)) {
      const end = node.text.lastIndexOf("/");
      note(new RegExp(node.text.slice(1, end), node.text.slice(end + 1)), file);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(`src/${file}`, "utf8"), ts.ScriptTarget.Latest));
}

const Platform = RegExp;
globalThis.RegExp = new Proxy(Platform, {
  construct(target, words) {
    const regex = new target(...words);
    note(regex, "built at run time");
    return regex;
  },
});
const { validameField, validameUtils } = await import("../../dist/index.mjs");
for (const rules of [
  { allow: "[.-_😀] iban" },
  { mask: "+xx (xxx) xxx" },
  { noSequence: 4 },
  { date: ["d/M/yyyy H:mm:ss", "dMyy", "dd-MMM-yyyy"] },
  { as: "date", date: ["dd/MM/yyyy HH:mm", "d 'de' MMMM, yyyy"] },
  { includes: { text: "1", max: 1 } },
]) {
  validameField(rules).inspect("11");
}
validameUtils.multiReplace("", { "_%1": "", "_%10": "" });
globalThis.RegExp = Platform;

let failed = 0;
for (const { regex, origin } of regexes.values()) {
  const result = await check(regex.source, regex.flags, { timeout: 120_000 });
  if (result.status === "safe") continue;
  failed++;
  console.error(
    `${origin}: ${regex} is ${result.status}:`,
    result.complexity?.summary ?? result.error,
  );
}
console.log(`regexes: ${regexes.size - failed} passed, ${failed} failed`);
process.exit(failed ? 1 : 0);
