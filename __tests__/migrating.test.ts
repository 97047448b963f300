/** Verdicts against validame 4.0.3. Each kind of difference has its row in docs/upgrading.md. */
import { readFileSync } from "node:fs";
import { isValidIBAN } from "ibantools";
import { stdnum } from "stdnum";
import old from "validame";
import { validameField } from "../src";
import { fc, passes } from "./support";
import {
  ARGUMENTS,
  CAPITALS,
  DIGITS,
  cifs,
  dnis,
  hasItsKindOfControl,
  mutated,
  nies,
  textOf,
  texts,
} from "./support/arbitraries";

const CLASSES = ["a", "A", "aA", "1", "2", "_", "!", "ñ", "Ñ", "ñÑ"];
const FORMATS = [
  "dni",
  "cif",
  "ibanEs",
  "phoneEs",
  "mobileEs",
  "costlessPrefixEs",
  "postalCodeEs",
  "email",
];
const oldPasses = (value, rules) => old.validame(value, rules) === "";
const joined = (...parts) => fc.tuple(...parts).map((pieces) => pieces.join(""));

/** By the title of its row: whether it explains that we say `valid` and 4.0.3 does not. */
const DIFFERENCES = {
  "Typed spellings": (value, rules, valid) => {
    const clean = validameField(rules).inspect(value).value;
    return (
      valid && value && clean !== value && (oldPasses(clean, rules) || explain(clean, rules, true))
    );
  },
  Length: (value, rules) =>
    value &&
    (rules.min ?? rules.max ?? rules.minMax) >= 0 &&
    [...value.normalize()].length !== value.length,
  "Combining accents": (value, rules, valid) =>
    valid && /\p{M}/u.test(value) && oldPasses(value.normalize(), rules),
  "`req: true`": (value, rules, valid) => !valid && rules.req === true && !value,
  "`password` counts": (value, rules, valid) =>
    valid &&
    rules.password &&
    [/\p{Lu}/gu, /\p{Ll}/gu, /\d/g].every(
      (kind, i) => (value.match(kind) ?? []).length >= rules.password[i],
    ),
  "`null` in a list": (value, rules) =>
    value === null && (rules.passWith ?? rules.failWith)?.includes(""),
  "Regex symbols in `allowOr`": (value, rules, valid) => {
    const names = rules.allowOr?.split(" ") ?? [];
    const classes = names.filter((name) => CLASSES.includes(name));
    const alternatives = [...names.filter((name) => !classes.includes(name)), classes.join(" ")];
    return classes.length && valid === alternatives.some((allow) => oldPasses(value, { allow }));
  },
  "`cif` control": (value, rules, valid) =>
    rules.allow === "cif" &&
    valid === (stdnum.ES.cif.validate(value).isValid && hasItsKindOfControl(value)),
  "`dni` shape": (value, rules, valid) =>
    !valid && rules.allow === "dni" && !/^(\d{5,8}|[XYZ]\d{7}|X0\d{7})[A-Z]$/.test(value),
  "`ibanEs` check digits": (value, rules, valid) =>
    rules.allow === "ibanEs" && valid === isValidIBAN(value),
  "Paid prefixes": (value, rules, valid) =>
    !valid &&
    rules.allow === "costlessPrefixEs" &&
    /^(0034|34)?(803|806|807|901|902|905|907|118)/.test(value.replace(/\D/g, "")),
  "`email` accepts more": (value, rules, valid) =>
    valid && rules.allow === "email" && /^\+|['ñ&=%#/]|[-+.][-+.@]/.test(value),
  "`email` refuses more": (value, rules, valid) =>
    !valid &&
    rules.allow === "email" &&
    /\.\.|\.@|@(.*\.)?-|@.*-(\.|$)|\.[^.@]*[\d-][^.@]*$|@.*_|\..$|\.$|@\./.test(value),
};

const explain = (value, rules, valid) =>
  Object.keys(DIFFERENCES).find((kind) => DIFFERENCES[kind](value, rules, valid));

const only = (name, argument = ARGUMENTS[name]) => argument.map((given) => ({ [name]: given }));
const classLists = fc
  .uniqueArray(fc.constantFrom(...CLASSES), { minLength: 1, maxLength: 5 })
  .map((list) => list.join(" "));
const format = (allow) => fc.constant({ allow });
const NOISE = DIGITS + CAPITALS + "az .-";
const phones = joined(
  fc.constantFrom("", "", "34", "+34 "),
  fc.oneof(textOf("56789", 1), fc.constantFrom("80", "90")),
  textOf(DIGITS, 7, 8),
);
const ibans = textOf(DIGITS, 20).map(
  (bban) => `ES${String(98n - (BigInt(bban + "142800") % 97n)).padStart(2, "0")}${bban}`,
);
const lists = fc.subarray(["", "a", "ab"]);

const CASES = {
  req: [only("req"), fc.constantFrom("", " ", "a", null, undefined)],
  length: [fc.oneof(only("min"), only("max"), only("minMax")), texts],
  password: [
    only("password", fc.array(fc.nat(2), { minLength: 3, maxLength: 3 })),
    textOf("abAB12ñÑ", 0, 10),
  ],
  lists: [
    fc.oneof(
      only("passWith", lists).map((rules) => ({ ...rules, minMax: 9 })),
      only("failWith", lists),
    ),
    fc.constantFrom("", "a", "b", null),
  ],
  classes: [
    only("allow", classLists),
    fc.oneof(texts, textOf("an\u0303'", 0, 3), fc.string({ unit: "binary-ascii", maxLength: 1 })),
  ],
  allowOr: [
    only("allowOr", fc.constantFrom("dni mobileEs", "dni 1", "a 1")),
    fc.oneof(dnis, phones, textOf("a1", 0, 3)),
  ],
  dni: [
    format("dni"),
    fc.oneof(
      mutated(fc.oneof(dnis, nies), NOISE),
      joined(fc.constantFrom("", "X", "X0"), textOf("01", 4, 8), textOf("TRWA", 1)),
    ),
  ],
  cif: [format("cif"), mutated(cifs, NOISE)],
  ibanEs: [
    format("ibanEs"),
    mutated(fc.oneof(ibans, fc.constant("ES9121000418450200051332")), NOISE),
  ],
  phones: [
    fc.constantFrom("phoneEs", "mobileEs", "costlessPrefixEs").map((allow) => ({ allow })),
    mutated(phones, NOISE),
  ],
  postalCodeEs: [format("postalCodeEs"), mutated(textOf(DIGITS, 4, 6), NOISE)],
  email: [
    format("email"),
    mutated(joined(textOf("ab1_", 1, 4), fc.constantFrom("@bc.es", "@a.bc.com")), "a1._+-'@ ñ"),
  ],
  "any text": [fc.constantFrom(...FORMATS).map((allow) => ({ allow })), texts],
};

// 4.0.3 logs its own exceptions.
jest.spyOn(console, "error").mockImplementation(() => {});

const met = new Set();

test.each(Object.entries(CASES))(
  "%s: every difference is a listed one",
  (_, [ruleSets, values]) => {
    fc.assert(
      fc.property(ruleSets, values, (rules, value) => {
        const valid = passes(value, rules);
        if (valid === oldPasses(value, rules)) return true;
        const kind = explain(value, rules, valid);
        met.add(kind);
        return !!kind;
      }),
      { numRuns: 1500 },
    );
  },
);

test.each(Object.keys(DIFFERENCES))("%s occurs, and the docs list it", (kind) => {
  expect(met).toContain(kind);
  expect(readFileSync("docs/upgrading.md", "utf8")).toContain(`| ${kind} `);
});
