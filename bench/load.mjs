/** The time that a new process takes to import a library, define a form and validate one body. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { printTable } from "./table.mjs";

const RUNS = 15;
const BODY = { user: "eva", email: "eva@example.com", age: 30 };

const FIRST_FORM = {
  async "validame-ts"() {
    const { validameForm } = await import("../dist/index.node.mjs");
    return validameForm({
      user: { min: 3, max: 20 },
      email: { allow: "email" },
      age: { as: "number", minValue: 18 },
    }).assert(BODY);
  },
  async zod() {
    const z = await import("zod");
    return z
      .object({ user: z.string().min(3).max(20), email: z.email(), age: z.number().min(18) })
      .parse(BODY);
  },
  async valibot() {
    const v = await import("valibot");
    const schema = v.object({
      user: v.pipe(v.string(), v.minLength(3), v.maxLength(20)),
      email: v.pipe(v.string(), v.email()),
      age: v.pipe(v.number(), v.minValue(18)),
    });
    return v.parse(schema, BODY);
  },
};

async function timeHere(library) {
  const start = performance.now();
  const value = await FIRST_FORM[library]();
  const elapsed = performance.now() - start;
  assert.deepEqual(value, BODY);
  return elapsed;
}

const timeInNewProcess = (library) =>
  Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), library]));

function compare() {
  const libraries = Object.keys(FIRST_FORM);
  const runs = Array.from({ length: RUNS }, () => libraries.map(timeInNewProcess));
  printTable(
    ["Import and first form", "Milliseconds"],
    libraries.map((library, index) => [library, Math.min(...runs.map((run) => run[index]))]),
  );
}

const [library] = process.argv.slice(2);
if (library) process.stdout.write(String(await timeHere(library)));
else compare();
