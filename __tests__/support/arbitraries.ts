import { stdnum } from "stdnum";
import { validameConfig } from "../../src";
import { fc } from ".";

export const DIGITS = "0123456789";
export const CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

export const textOf = (alphabet: string, minLength: number, maxLength = minLength) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength });

/** Completes a body with whichever ending the independent library accepts. */
const completed = (body: fc.Arbitrary<string>, endings: string[], validator) =>
  body
    .map((start) =>
      endings.map((end) => start + end).find((text) => validator.validate(text).isValid),
    )
    .filter((text): text is string => !!text);

const prefixed = (first: string, digits: number) =>
  fc.tuple(textOf(first, 1), textOf(DIGITS, digits)).map((parts) => parts.join(""));

const PAIRS = Array.from({ length: 100 }, (_, pair) => String(pair).padStart(2, "0"));

export const dnis = completed(textOf(DIGITS, 8), [...CAPITALS], stdnum.ES.dni);
export const nies = completed(prefixed("XYZ", 7), [...CAPITALS], stdnum.ES.nie);
export const specialNifs = completed(prefixed("KLM", 7), [...CAPITALS], stdnum.ES.nif);
export const cifs = fc.oneof(
  completed(prefixed("ABCDEFGHJNPQRSUVW", 7), [...DIGITS], stdnum.ES.cif),
  completed(prefixed("ABCDEFGHJNPQRSUVW", 7), [...CAPITALS], stdnum.ES.cif),
);
/** stdnum takes either control for every legal form. */
export const hasItsKindOfControl = (cif: string) => !/^[NPQRSW].*\d$|^H.*\D$/.test(cif);

export const nsses = completed(
  fc
    .tuple(fc.integer({ min: 1, max: 50 }), prefixed("123456789", 7))
    .map(([province, number]) => PAIRS[province] + number),
  PAIRS,
  stdnum.ES.nss,
);

/** The value, or the value with one character replaced. */
export const mutated = (values: fc.Arbitrary<string>, alphabet: string) =>
  fc.oneof(
    values,
    fc.tuple(values, fc.nat(), fc.constantFrom(...alphabet)).map(([value, place, character]) => {
      const index = place % value.length;
      return value.slice(0, index) + character + value.slice(index + 1);
    }),
  );

const SAMPLES = [
  "12345678Z",
  "12.345.678-z",
  "1234567l",
  "12345678-A",
  "x01234567l",
  "ES b12345674",
  "+34 600 12 34 56",
  "28 001",
  "ES91 2100 0418 4502 0005 1332",
  "28/12345678/40",
  "4111 1111 1111 1111",
  "eva@example.com",
  "https://example.com/a",
  "::1",
  "1.500",
  "1.234,56 €",
  "-12",
  "29/02/2024",
  "1-2-2024",
  "2000-01-31",
  "1:00 pm",
  "María José",
  "SAVE-10",
  "aaa1234",
];
const UNITS = [
  ..."abzABZ019 .,-_@/:<'ñÑéßıİ€\n\t\0",
  "\u0301",
  "\u0303",
  "\u200b",
  "\u200d",
  "\u00a0",
  "😀",
  "\ud83d",
  "\ude00",
  "李",
  "𐐨",
];

export const texts = fc.oneof(
  fc.string({ unit: fc.constantFrom(...UNITS), maxLength: 12 }),
  textOf("abcABC123 ", 0, 8),
  fc
    .tuple(textOf(" \n", 0, 2), fc.constantFrom(...SAMPLES), fc.constantFrom("", "", "", ...UNITS))
    .map((parts) => parts.join("")),
  fc.constantFrom(...SAMPLES),
);

export const values = fc.oneof(
  { arbitrary: texts, weight: 8 },
  fc.constantFrom(null, undefined, 0, 1.5, -7, 10n, NaN, true, {}, []),
);

const names = Object.keys(validameConfig.symbols);
const classNames = [
  ...names.filter((name) => typeof validameConfig.symbols[name]!.regex !== "function"),
  "[.-_]",
  "[😀<]",
];
const listFrom = (pool: string[]) =>
  fc.array(fc.constantFrom(...pool), { minLength: 1, maxLength: 3 }).map((list) => list.join(" "));
const lists = fc.oneof(listFrom(classNames), listFrom(names), fc.constantFrom(...names));
const count = fc.nat(12);
const snippet = fc.constantFrom("a", "@", "SAVE-", "😀", " ", "1");

/** A sensible argument for each rule that works outside a form. */
export const ARGUMENTS = {
  req: fc.constantFrom(0, 1, 2, true, false),
  min: count,
  max: count,
  minMax: count,
  allow: lists,
  allowOr: lists,
  disallow: lists,
  password: fc.array(fc.nat(2), { minLength: 3, maxLength: 4 }),
  passWith: fc.array(texts, { maxLength: 2 }),
  failWith: fc.array(texts, { maxLength: 2 }),
  optional: fc.boolean(),
  trim: fc.constant(true),
  notBlank: fc.boolean(),
  contain: fc.oneof(
    listFrom(classNames),
    fc.array(fc.tuple(listFrom(classNames), fc.nat(3)), { minLength: 1, maxLength: 2 }),
  ),
  oneOf: fc.array(texts, { minLength: 1, maxLength: 3 }),
  equals: texts,
  match: fc.constantFrom(/^\w+$/, /a/g, "\\p{L}"),
  notMatch: fc.constantFrom(/\d/y, /[^a]/, "b*"),
  mask: fc.constantFrom("xx-xxx", "+34 xxx xx xx xx", "😀x"),
  startsWith: snippet,
  endsWith: snippet,
  includes: fc.oneof(
    snippet,
    fc.record(
      { text: snippet, max: fc.integer({ min: 1, max: 2 }), before: snippet, after: snippet },
      { requiredKeys: ["text"] },
    ),
    fc.record({ text: snippet, at: fc.nat(3), fromEnd: fc.boolean() }),
  ),
  minWords: fc.nat(3),
  maxWords: fc.nat(3),
  singleSpaces: fc.boolean(),
  capitalized: fc.boolean(),
  maxRepeat: fc.integer({ min: 1, max: 3 }),
  noSequence: fc.integer({ min: 2, max: 4 }),
  minValue: fc.constantFrom(-1, 2, 0.01),
  maxValue: fc.constantFrom(0, 1000, 1e21),
  decimalMark: fc.constantFrom(",", "."),
  date: fc.constantFrom("dd/MM/yyyy", ["d-MMM-yy", "yyyy-MM-dd"], "MM/yyyy"),
  minAge: fc.nat(30),
  maxAge: fc.nat(30),
  past: fc.boolean(),
  future: fc.boolean(),
  notExpired: fc.boolean(),
  check: fc.constant((value) => value.includes("z") && "No z."),
  label: fc.constantFrom("Name", { es: "Nombre" }),
  lowerCase: fc.boolean(),
  upperCase: fc.boolean(),
  above: fc.constantFrom(-1, 0.01),
  below: fc.constantFrom(0, 1000),
  maxDecimals: fc.nat(3),
  minDate: fc.constantFrom("today", "2000-01-31"),
  maxDate: fc.constantFrom("now", new Date(2024, 1, 29)),
  after: fc.constantFrom("today", "2000-01-31T10:00"),
  before: fc.constantFrom("now", "2024-02-29"),
};

/** The keys that change what a field returns, or that need a form. `forms/` has their tests. */
export const FORM_KEYS =
  "sameAs as default fields each file when minItems maxItems unique requiredIf nullable transform split keys".split(
    " ",
  );

export const ruleSetsOf = (pool: string[]) =>
  fc
    .uniqueArray(fc.constantFrom(...pool), { minLength: 1, maxLength: 4 })
    .chain((keys) =>
      fc.tuple(...keys.map((key) => ARGUMENTS[key].map((argument) => [key, argument]))),
    )
    .map((entries) => Object.fromEntries(entries as [string, unknown][]));

export const ruleSets = fc.oneof(
  ruleSetsOf(Object.keys(ARGUMENTS)),
  ruleSetsOf(["req", "optional", "trim", "min", "max", "minMax", "allow", "allowOr", "disallow"]),
);
