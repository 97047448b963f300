/** Times one library, in a process of its own, and prints nanoseconds a call for each workload. */
import { libraries } from "./libraries.mjs";
import { workloads } from "./workloads.mjs";

const WARM_UP_MS = 20;
const SAMPLE_MS = 1;
const SAMPLES = 20;

const library = process.argv[2];
const checkFor = await libraries[library]();
const timed = workloads
  .map((workload) => ({ ...workload, check: checkFor(workload) }))
  .filter(({ check }) => check);

/** Reading a character makes the engine join a message that was built from pieces. */
function pass(check, values) {
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    const message = check(values[i]);
    if (message) sum += message.charCodeAt(0);
  }
  return sum;
}

function time(check, values, milliseconds) {
  const start = performance.now();
  let calls = 0;
  do {
    globalThis.sink = pass(check, values);
    calls += values.length;
  } while (performance.now() - start < milliseconds);
  return ((performance.now() - start) * 1e6) / calls;
}

for (const { name, check, values, isValid } of timed) {
  const wrong = values.findIndex((value, index) => !check(value) !== isValid(index));
  if (wrong >= 0)
    throw new Error(`${library} misjudges ${JSON.stringify(values[wrong])} in "${name}"`);
  time(check, values, WARM_UP_MS);
}

// The best sample counts: on a shared machine, noise only ever adds time.
const best = Object.fromEntries(timed.map(({ name }) => [name, Infinity]));
for (let sample = 0; sample < SAMPLES; sample++) {
  for (const { name, check, values } of timed) {
    best[name] = Math.min(best[name], time(check, values, SAMPLE_MS));
  }
}
console.log(JSON.stringify(best));
