/**
 * Takes one costly body, and a tenth of it, through every door of its form, in a process of its own. It prints
 * the times as JSON.
 */
import assert from "node:assert/strict";
import { ValidameError, validameForm } from "../dist/index.node.mjs";
import { BODIES } from "./bodies.mjs";

const { fields, count, text, parse, failsAt, isAsync } = BODIES[process.argv[2]];
const form = validameForm(fields);
let body;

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

/** @param isWhole A tenth of a body may be within the limit that the whole is past, so its verdict is not known. */
async function timesFor(size, isWhole) {
  body = parse(text(size));
  const times = {};
  for (const [door, pass] of Object.entries(isAsync ? AWAITING : { ...AT_ONCE, ...AWAITING })) {
    const start = performance.now();
    const path = await pass();
    times[door] = performance.now() - start;
    if (isWhole)
      assert.equal(
        path,
        failsAt,
        `Through ${door}, the first error is at ${path}, and should be at ${failsAt}.`,
      );
  }
  return times;
}

const tenth = await timesFor(Math.ceil(count / 10), false);
console.log(JSON.stringify({ tenth, whole: await timesFor(count, true) }));
