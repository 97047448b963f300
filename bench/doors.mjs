/**
 * Takes one costly body through every door of its form, in a process of its own. It prints a line of
 * JSON before and after each door, so that a crash can be traced to one.
 */
import assert from "node:assert/strict";
import { writeSync } from "node:fs";
import { ValidameError, validameForm } from "../dist/index.node.mjs";
import { BODIES } from "./bodies.mjs";

const { fields, count, text, parse, failsAt, isAsync } = BODIES[process.argv[2]];
const form = validameForm(fields);
const body = parse(text(count));

const firstPath = (errors) => Object.keys(errors)[0];

/** Every report in `fields` is read, in case one is worked out only then. */
function readInspection({ valid, errors, fields }) {
  let failed = 0;
  for (const path in fields) if (fields[path].issues.length) failed++;
  assert.equal(failed, Object.keys(errors).length, "Failed fields");
  assert.equal(valid, !failed, "valid");
  return firstPath(errors);
}

/** Each gives the path of the first error, or `undefined`. */
const AT_ONCE = {
  call: () => firstPath(form(body)),
  assert() {
    try {
      form.assert(body);
    } catch (error) {
      if (!(error instanceof ValidameError)) throw error;
      return error.key ?? "";
    }
  },
  inspect: () => readInspection(form.inspect(body)),
};
const AWAITING = {
  inspectAsync: async () => readInspection(await form.inspectAsync(body)),
  schema: async () => (await form.schema["~standard"].validate(body)).issues?.[0].path.join("."),
};

const report = (line) => writeSync(process.stdout.fd, `${JSON.stringify(line)}\n`);

for (const [door, pass] of Object.entries(isAsync ? AWAITING : { ...AT_ONCE, ...AWAITING })) {
  report({ door });
  const start = performance.now();
  const path = await pass();
  report({ door, spent: performance.now() - start });
  assert.equal(path, failsAt, `The first error is at ${path}, and should be at ${failsAt}.`);
}
