/** Every rule and symbol on adversarial input of growing length. Fails on faster than linear growth. */
import assert from "node:assert/strict";
import { runInThisContext } from "node:vm";
import { validame, validameConfig, validameField, validameForm } from "../dist/index.node.mjs";
import { RULES as CASES } from "./cases.mjs";
import { printTable } from "./table.mjs";

const SIZES = [25_000, 250_000];
/** The slowest rule or symbol of each shape is also timed on the longest input that is taken. */
const LONGEST = validameConfig.maxInputLength;
/** Ten times the input takes 10 times as long if linear, and 100 times if quadratic. */
const MAX_GROWTH = 40;
/** Below this, in milliseconds, a time is mostly noise. */
const NOISE = 2;

const SHAPES = {
  "a@aa.aa.…!": ["a@", "aa.", "!"],
  letters: ["", "a", "!"],
  spaces: ["a", " ", "a"],
  digits: ["", "1", "x"],
  "digits and separators": ["1", ".111", "-"],
  "separators in a DNI": ["1234", "-. ", "5678A"],
  "one run of separators": ["1234", "\u00a0\u{10ead}", "5678Z"],
  "short words": [" ", "a A ", "1"],
  "a link": ["http://example.com/", "ñ/", ""],
  "invisible characters": ["a", "\u200b\ufe0f ", ""],
  "line breaks": ["a", "\r\n", "1"],
  "Indian groups": ["€1", ",11", "'"],
  "lone surrogates": ["", "\ud83d", ""],
  "mixed combining marks": ["a", "\u0301\u0316", ""],
  "accented letters": ["", "e\u0301", "!"],
};

/** Each rule has the rule set of its case in the benchmark, unless one of these makes it work harder. */
const HARDER = {
  allow: "a A _ ñÑ",
  allowOr: "dni cif email a",
  password: [1, 1, 1, 1],
  disallow: "url 1 _ [<>]",
  contain: "A 1 letter",
  match: /^\d+$/,
  notMatch: /a/,
  includes: { text: "a", max: 1, after: "a", distance: 2 },
  date: "d/M/yyyy",
  as: "number",
};
const RULES = Object.fromEntries(
  Object.entries(CASES).map(([name, { rules }]) => [
    name,
    name in HARDER ? { [name]: HARDER[name] } : runInThisContext(`(${rules})`),
  ]),
);
/** Each stands in a form, beside a field `b`. */
const FORM_RULES = {
  sameAs: { sameAs: "b" },
  when: { when: { b: "a" } },
  fields: { fields: {} },
  each: { each: { max: 1 } },
  minItems: { each: {}, minItems: 2 },
  maxItems: { each: {}, maxItems: 0 },
  unique: { each: {}, unique: true },
  file: { file: true },
  requiredIf: { requiredIf: { b: "a" } },
  nullable: { nullable: true },
  transform: { transform: (value) => value },
  split: { each: { trim: true }, split: " " },
  keys: { each: {}, keys: { max: 9 } },
};
assert.deepEqual(
  Object.keys({ ...RULES, ...FORM_RULES }).sort(),
  Object.keys(validameConfig.rules).sort(),
);

/** For each rule and symbol, its quick call and its inspection. */
function callsOf(rules) {
  return [(value) => validame(value, rules), validameField({ trim: true, ...rules }).inspect];
}

function formCallsOf(rules) {
  const form = validameForm({ a: rules, b: { trim: true } });
  // The value is also sent as a name, which has to be read as a path.
  const bodyOf = (a) => ({ a, b: a.slice(1), [`a[${a}`]: "" });
  return [(a) => form(bodyOf(a)), (a) => form.inspect(bodyOf(a))];
}

const subjects = [
  ...Object.entries(FORM_RULES).map(([name, rules]) => [name, formCallsOf(rules)]),
  ...["boolean", "isoDate", "date"].map((as) => [as, callsOf({ as, date: "d MMM yyyy" })]),
  ...Object.entries(RULES).map(([name, rules]) => [name, callsOf(rules)]),
  ...Object.keys(validameConfig.symbols).map((allow) => [allow, callsOf({ allow })]),
];

function time(call, value, tries = 1) {
  const start = performance.now();
  call(value);
  const spent = performance.now() - start;
  return tries > 1 ? Math.min(spent, time(call, value, tries - 1)) : spent;
}

const grewTooFast = ([short, long]) => long > MAX_GROWTH * Math.max(short, NOISE);
const failures = [];
const rows = Object.entries(SHAPES).flatMap(([shape, [start, unit, end]]) => {
  const textOf = (size) => JSON.parse(JSON.stringify(start.padEnd(size - end.length, unit) + end));
  const values = SIZES.map(textOf);
  return ["validame", "inspect"].map((through, index) => {
    let slowest = { times: [0, 0] };
    for (const [name, calls] of subjects) {
      let times = values.map((value) => time(calls[index], value));
      // A pause of the collector can spoil one try, so a figure that matters is taken again.
      if (grewTooFast(times) || times[1] > slowest.times[1])
        times = values.map((value) => time(calls[index], value, 3));
      if (grewTooFast(times)) failures.push(`${name} through ${through} on ${shape}: ${times}`);
      if (times[1] > slowest.times[1]) slowest = { name, times, call: calls[index] };
    }
    const times = [...slowest.times, time(slowest.call, textOf(LONGEST), 2)];
    return [shape, through, slowest.name, ...times.map((spent) => spent.toFixed(1))];
  });
});

console.log("Milliseconds for the slowest rule or symbol on each shape:\n");
printTable(["Shape", "Through", "Slowest", ...SIZES, LONGEST], rows);
const tooLong = "a".repeat(50 * validameConfig.maxInputLength);
console.log(
  `50 times the limit is refused in ${time((value) => validame(value, { allow: "a" }), tooLong, 3).toFixed(3)} ms.\n`,
);
assert.deepEqual(failures, []);
