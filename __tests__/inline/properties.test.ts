/** What holds for every rule and symbol, built in or not. */
import { readFileSync } from "node:fs";
import { ca } from "../../locales/ca";
import {
  ValidameConfigError,
  ValidameError,
  validame,
  validameConfig,
  validameField,
  validameUtils,
  validameValue,
} from "../../src";
import { formOf, forAllCases, muteWarnings } from "../forms/laws/property";
import { OPTIONS } from "../forms/laws/kinds";
import { NOW, fc, isFiner } from "../support";
import { ARGUMENTS, ruleSets, values } from "../support/arbitraries";

const { createRule, createSymbol, multiReplace } = validameUtils;
const builtInSymbols = Object.keys(validameConfig.symbols);
const TEXTS = { es: "No _%1.", en: "Nope _%1." };

muteWarnings();
afterEach(() => (validameConfig.translate = undefined));

validameUtils.register({
  rules: {
    created: createRule((text, most: number) => text.length <= most, TEXTS),
    typed: createRule((number, most: number) => number <= most, TEXTS, { as: "number" }),
    written: {
      fnc: (text, _, { rules, language }) =>
        text?.includes("1") && rules.written!.messages.no![language],
      messages: { no: TEXTS },
    },
    indexing: {
      fnc: (text, _, { language }) => text?.includes("2") && TEXTS[language],
      messages: {},
    },
  },
  symbols: {
    short: createSymbol(/.{0,5}/s, TEXTS),
    unlisted: {
      regex: (text, { language }) => text.includes("a") && TEXTS[language],
      messages: {},
    },
  },
});

const ownKeys = fc.constantFrom<object>(
  { created: 3 },
  { as: "number", typed: 3 },
  { written: 1 },
  { indexing: 1 },
  { allow: "short" },
  { allowOr: "dni unlisted" },
  { disallow: "short" },
);
const valueKeys = fc.record(
  {
    as: fc.constantFrom("string", "number", "boolean", "yesNo", "isoDate", "date"),
    default: fc.constantFrom<unknown>("x", 5, null, "today", [1], () => "made"),
    nullable: fc.boolean(),
    transform: fc.constantFrom((value) => [value], String),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const typedValues = fc.oneof(
  values,
  fc.constantFrom("", " ", null, undefined, "on", "7", "2024-02-29", NOW),
);
const besides = (rules: fc.Arbitrary<object>) =>
  fc.tuple(rules, fc.oneof(fc.constant({}), valueKeys)).map(([own, more]) => ({ ...more, ...own }));
const anyRules = fc.oneof(besides(ruleSets), besides(ownKeys));

/** A rule set with each rule, and with each symbol. */
const ALONE: [string, fc.Arbitrary<object>][] = [
  ...Object.entries(ARGUMENTS).map(([name, argument]) => [
    name,
    argument.map((given) => ({ [name]: given })),
  ]),
  ...builtInSymbols.map((allow) => [allow, fc.constant({ allow })]),
  ["entries of one's own", ownKeys],
  ["several rules", ruleSets],
] as never;

/** Keys that are drawn apart may make no sense together, as `MM/yyyy` beside `as: "date"`. */
function makesSense(rules) {
  try {
    return typeof validame("", rules) === "string";
  } catch (error) {
    if (error instanceof ValidameConfigError) return false;
    throw error;
  }
}

/** The text `check` of the arbitraries is no check for another type. */
const forAll = (rules: fc.Arbitrary<object>, law, numRuns = 500) =>
  fc.assert(
    fc.property(
      rules.filter((each) => !("check" in each && "as" in each) && makesSense(each)),
      typedValues,
      fc.boolean(),
      (given, value, strict) => void law(value, given, { now: NOW, strict }),
    ),
    { numRuns },
  );

const reference = readFileSync("docs/reference/rules.md", "utf8");
const tableRows = reference
  .split("\n")
  .map((row) => row.split(/(?<!\\)\|/).map((cell) => cell.trim()));
const wordsIn = (cell = "") => Array.from(cell.matchAll(/`(\w+)`/g), ([, word]) => word!);
const LISTED = new Set([
  ...tableRows.flatMap((cells) => {
    const [name] = wordsIn(cells[1]);
    const keys = cells.length > 6 ? wordsIn(cells.at(-2)) : [];
    return keys.map((key) => `${name}.${key}`);
  }),
  ...Array.from(
    reference
      .split("## Error codes")[1]!
      .split("\n## ")[0]!
      .matchAll(/^\| `(\w+)`/gm),
    ([, code]) => code,
  ),
]);
const OWN_CODES =
  /^(created\.error|typed\.error|short\.invalid|written|indexing|unlisted|own|ownCleaning|notBad|waived|undashed)$/;

/** The language `general` is English without its finer messages. */
const tablesOf = ({ rules, symbols, messages }) => [
  ["", messages],
  ...Object.entries<{ messages }>({ ...rules, ...symbols }).map(([name, entry]) => [
    name,
    entry.messages,
  ]),
];
for (const [name, messages] of tablesOf(validameConfig))
  for (const key in messages) if (!isFiner(name, key)) messages[key].general = messages[key].en;

function expectCoded({ code, params, message }) {
  expect(LISTED.has(code) || OWN_CODES.test(code) || code).toBe(true);
  expect(JSON.parse(JSON.stringify(params))).toStrictEqual(params);
  const [name, key] = code.split(".");
  const { rules, symbols, messages } = validameConfig;
  const template = (key ? (rules[name] ?? symbols[name]).messages[key] : messages[code])?.general;
  if (!template) return expect(params).toEqual([]);
  const filled = params.flatMap((param, index) =>
    param === null ? [] : [[`_%${index + 1}`, param]],
  );
  const isOpening = /itsOnlyAllowed|notAllowed/.test(code);
  expect(
    isOpening ? `${template}${params[0]}.` : multiReplace(template, Object.fromEntries(filled)),
  ).toBe(message);
}

describe.each(ALONE)("%s", (_, rules) => {
  test("validameValue agrees with validame and with validameField", () =>
    forAll(
      besides(rules),
      (value, given, options) => {
        const result = validameValue(value, given, options);
        expect(result.error).toBe(validame(value, given, options));
        const field = validameField(given);
        if (result.valid)
          return expect(result).toStrictEqual({
            valid: true,
            value: field.assert(value, options),
            error: "",
          });
        const { code, params, error: message } = result;
        expect(field.inspect(value, options).issues[0]).toMatchObject({ code, params, message });
        expect(() => field.assert(value, options)).toThrow(ValidameError);
        expect(() => field.assert(value, options)).toThrow(
          expect.objectContaining({ code, params, message }),
        );
      },
      40,
    ));

  test("a failure has a listed code, whose template its params fill, and which messages takes", () =>
    forAll(
      besides(rules),
      (value, given, options) => {
        const { issues } = validameField(given).inspect(value, { ...options, language: "general" });
        issues.forEach(expectCoded);
        const { code, params } = validameValue(value, given, { ...options, language: "general" });
        const messages = code && { [code]: "Mine." };
        expect(
          validameValue(value, { ...given, messages }, { ...options, language: "general" }),
        ).toMatchObject(code ? { code, params, error: "Mine." } : { valid: true });
      },
      40,
    ));
});

test("every failure of a form has a listed code, and goes through translate with its path", async () => {
  const failing = await forAllCases(1, (given) => {
    const form = formOf(given);
    const { valid, fields } = form.inspect(given.body, { ...OPTIONS, language: "general" });
    const reports = Object.entries<{ issues }>(fields);
    for (const [, { issues }] of reports) issues.forEach(expectCoded);
    validameConfig.translate = ({ code, path }) => `${code} at ${path}`;
    const errors = form(given.body, OPTIONS);
    validameConfig.translate = undefined;
    const expected = reports.flatMap(([path, { issues }]) =>
      issues[0] ? [[path, `${issues[0].code} at ${path}`]] : [],
    );
    expect(errors).toEqual(Object.fromEntries(expected));
    return !valid;
  });
  expect(failing).toBeGreaterThan(0.3);
}, 60_000);

const languages = fc.oneof(
  fc.constantFrom(
    "es-ES",
    "EN_us",
    "nl",
    "*",
    "de;q=0.9,es;q=0",
    "es-ES,es;q=0.9,en;q=0.8",
    "constructor",
    "x,".repeat(256),
  ),
  fc.string(),
);
const translators = fc
  .constantFrom<unknown>(undefined, "", null, false, 0, {}, "Text", validameUtils.PASS)
  .map((answer) => () => answer);

function expectOneVerdict(rules, languages: fc.Arbitrary<string>) {
  const settings = fc.sample(fc.tuple(languages, fc.option(translators, { nil: undefined })), 500);
  let round = 0;
  forAll(rules, (value, given, options) => {
    validameConfig.translate = undefined;
    const { valid, code } = validameValue(value, given, options);
    const [language, translate] = settings[round++ % settings.length]!;
    validameConfig.translate = translate;
    const other = { ...options, language };
    expect([
      validameValue(value, given, other).code,
      !validame(value, given, other),
      !validameField(given)(value, other),
    ]).toEqual([code, valid, valid]);
  });
}

test("no language, header or translate changes a verdict or a code", () => {
  expectOneVerdict(anyRules, languages);
  expectOneVerdict(ownKeys, languages);
});

test("nor does a language that is added, for the built-ins and for entries with messages", () => {
  validameUtils.addLocale(ca);
  const withMessages = anyRules.filter((rules) => !/indexing|unlisted/.test(JSON.stringify(rules)));
  expectOneVerdict(withMessages, fc.constantFrom("ca", "ca-ES,es;q=0.5"));
});
