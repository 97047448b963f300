/** Each fast path agrees with the plain code that it shortcuts. */
import { validameConfig, validameField, validameUtils } from "../../src";
import { COVERED, UNCOVERED, countCovered } from "../../src/engine/coverage";
import { createPlan } from "../../src/engine/plan";
import { startRun } from "../../src/engine/run";
import { readSymbolList } from "../../src/engine/symbolList";
import { passesAtOnce } from "../../src/engine/shortcut";
import type { FormatDefinition } from "../../src/engine/types";
import { runPlan, walk } from "../../src/engine/walk";
import { valueShortcutFor } from "../../src/forms/definition/shortcuts";
import { fill } from "../../src/messages/multiReplace";
import * as formats from "../../src/symbols";
import { email, isEmail } from "../../src/symbols/email";
import { compact, compactAnyText } from "../../src/symbols/identifier";
import { isName, name } from "../../src/symbols/name";
import { isLink, url } from "../../src/symbols/url";
import { compileFormat, readParts } from "../../src/text/date";
import { readingsOf, simpleNumber } from "../../src/text/number";
import { countWords } from "../../src/text/spaces";
import { compose, isPlain, lengthOf } from "../../src/text/unicode";
import { fc } from "../support";
import { ARGUMENTS, ruleSets, ruleSetsOf, textOf, texts } from "../support/arbitraries";

test.each([
  ["any rule set", ruleSets],
  [
    "the rules that fuse",
    ruleSetsOf(["req", "optional", "trim", "min", "max", "allow", "disallow", "match", "oneOf"]),
  ],
])("what passes at once passes the walk, unchanged: %s", (_, sets) => {
  let taken = 0;
  fc.assert(
    fc.property(sets, texts, fc.boolean(), (rules, value, strict) => {
      const plan = createPlan(rules, validameConfig);
      if (!passesAtOnce(plan, value, validameConfig)) return;
      taken++;
      expect(
        walk(plan.steps, value, startRun(validameConfig, rules, value, { strict }, false)),
      ).toBe(value);
    }),
    { numRuns: 5000 },
  );
  expect(taken).toBeGreaterThan(200);
});

test("the table of characters", () => {
  const short = fc.oneof(
    fc.string({ unit: fc.nat(0x400).map((code) => String.fromCharCode(code)), maxLength: 2 }),
    textOf("an<“😀\u0301\u0303\u0338\ud83d𐐨", 0, 4),
  );
  fc.assert(
    fc.property(
      ARGUMENTS.allow,
      short,
      fc.constantFrom(COVERED, UNCOVERED),
      (names, value, kind) => {
        const { coverage } = readSymbolList(names, validameConfig);
        const kinds = coverage.kindsIn(compose(value));
        expect(coverage.isAll(value, kind as typeof COVERED)).toBe(
          kinds.every((each) => each === kind),
        );
        const starts = Array.from(compose(value).matchAll(/\P{M}/gu), ({ index }) => kinds[index]);
        expect(countCovered(coverage, value)).toBe(
          starts.filter((each) => each === COVERED).length,
        );
      },
    ),
    { numRuns: 3000 },
  );
});

test("a plain character is no mark, and keeps its length in NFC", () => {
  const plain = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(
    isPlain,
  );
  expect(plain.filter((each) => /\p{M}/u.test(each) || each.normalize().length !== 1)).toEqual([]);
});

test.each([
  [
    "compacting",
    textOf("az{`AZ09 .-/(ñ\t\u00a0", 0, 70),
    (value) => compact(value, "/"),
    (value) => compactAnyText(value, "/"),
  ],
  ["a common name", textOf("aZñ×' -.", 0, 6), (value) => !name.check(value), isName],
  [
    "a common link",
    fc
      .tuple(
        fc.constantFrom("http://", "www."),
        textOf("abx0-.", 1, 5),
        textOf("aex1", 1, 3),
        textOf("/?#:@\\ a", 0, 3),
      )
      .map(([start, host, end, path]) => `${start}${host}.${end}${path}`),
    (value) => !url.check(value),
    isLink,
  ],
  [
    "counting words",
    textOf("a \n\0\u0085\u00a0\u2003李", 0, 6),
    countWords,
    (value) => value.match(/\S+/g)?.length ?? 0,
  ],
  [
    "a date of fixed width",
    fc
      .tuple(textOf("0139", 2), textOf("019/", 2, 3), textOf("029", 4))
      .map((parts) => parts.join("/")),
    (value) => readParts(value, compileFormat("dd/MM/yyyy")),
    (value) => readParts(value, { ...compileFormat("dd/MM/yyyy"), offsets: undefined }),
  ],
] as [string, fc.Arbitrary<string>, (value) => unknown, (value) => unknown][])(
  "%s",
  (_, values, fast, plain) => {
    fc.assert(
      fc.property(values, (value) => void expect(fast(value)).toEqual(plain(value))),
      { numRuns: 3000 },
    );
  },
);

test("a simple number", () => {
  fc.assert(
    fc.property(
      textOf("0123456789.,", 1, 17),
      fc.constantFrom(undefined, ".", ","),
      (text, mark) => {
        const simple = simpleNumber(text, { mark: mark as ".", grouped: true });
        if (!Number.isNaN(simple))
          expect([
            ...new Set(readingsOf(text, { mark: mark as ".", grouped: true }).map(Number)),
          ]).toEqual([simple]);
      },
    ),
    { numRuns: 5000 },
  );
});

test.each(["number", undefined] as const)(
  "as %s, a number that is read at once is the one that the walk gives",
  (as) => {
    const numbers = fc.oneof(
      textOf("0159.,", 0, 6),
      fc.double({ min: -2, max: 2000 }),
      fc.constantFrom(0.1, 1.005, 1e21, -0, Infinity, "1.0", "9007199254740993"),
      fc.integer({ min: -2, max: 12 }).chain((whole) => fc.constantFrom(whole, String(whole))),
    );
    const bounds = ruleSetsOf([
      "minValue",
      "maxValue",
      "above",
      "below",
      "maxDecimals",
      "decimalMark",
      "req",
      "optional",
    ]);
    const formats = fc.constantFrom(undefined, "integer", "number", "amount");
    let taken = 0;
    fc.assert(
      fc.property(bounds, formats, numbers, (rules, allow, value) => {
        const plan = createPlan({ as, allow, ...rules }, validameConfig);
        if (
          passesAtOnce(plan, value, validameConfig) ||
          plan.numberShortcut?.(value, validameConfig)
        )
          taken++;
        // A rule for text closes the fast path.
        const [fast, plain] = [{}, { notMatch: "x" }].map((more) =>
          validameField({ as, allow, ...rules, ...more })["~standard"].validate(value),
        );
        expect(fast).toEqual(plain);
      }),
      { numRuns: 4000 },
    );
    expect(taken).toBeGreaterThan(200);
  },
);

test("a format's quick test passes nothing that its check refuses", () => {
  const quick = Object.values(formats).filter(
    (format) => "isCommon" in format,
  ) as FormatDefinition[];
  const values = fc.oneof(
    fc
      .tuple(textOf("0129", 1, 2), textOf("059", 2), fc.constantFrom("", " pm", "x"))
      .map(([h, m, end]) => `${h}:${m}${end}`),
    fc
      .tuple(
        fc.constantFrom("http://", "https://", "www.", "a@", ""),
        textOf("abx-.", 1, 3),
        textOf("aex1 ", 2),
      )
      .map(([start, host, end]) => `${start}${host}.${end}`),
    fc.tuple(textOf("019", 4), textOf("ABCQZ", 3)).map((parts) => parts.join("")),
    textOf("aZñ' -", 1, 5),
  );
  const samples = fc.sample(values, 3000);
  for (const { isCommon, check } of quick) {
    const common = samples.filter(isCommon!);
    expect(common.length).toBeGreaterThan(5);
    expect(common.filter((value) => check(value))).toEqual([]);
  }
});

test("a message that is reused still names the value's own fault", () => {
  const field = validameField({ allow: "name" });
  const messages = ["Eva2", "Ana2", "Eva3", "Eva  Gil", "Eva2"].map((value) =>
    field(value, { language: "en" }),
  );
  expect(messages.map((message) => message.match(/\d|spaces/)?.[0])).toEqual([
    "2",
    "2",
    "3",
    "spaces",
    "2",
  ]);
  expect(field("Eva2", { language: "es" })).toBe("No puede contener «2».");
});

test("the common email address", () => {
  const addresses = fc
    .tuple(textOf("ab1_.+'-", 1, 3), textOf("abx0-.", 1, 5), textOf("aex1-", 1, 3))
    .map(([local, host, end]) => `${local}@${host}.${end}`);
  fc.assert(
    fc.property(addresses, (value) => !email.check(value) === isEmail(value)),
    { numRuns: 5000 },
  );
});

test("the length, against the platform's NFC", () => {
  const any = fc.oneof(
    texts,
    fc.string({ unit: "binary" }),
    fc.string({ unit: "grapheme-composite" }),
  );
  fc.assert(fc.property(any, (value) => lengthOf(value) === [...value.normalize()].length));
  const marks = "a" + "\u0316\u0301".repeat(100);
  expect(lengthOf(marks)).toBe([...marks.normalize()].length);
});

test("filling a template", () => {
  fc.assert(
    fc.property(
      textOf("_%123 $&", 0, 12),
      textOf("_%12$&", 0, 4),
      fc.nat(),
      (template, first, second) => {
        expect(fill(template, [first, second])).toBe(
          validameUtils.multiReplace(template, { "_%1": first, "_%2": second }),
        );
      },
    ),
  );
});

test("a typed value that passes at once is what its reader gives", () => {
  const keys = fc.record(
    {
      as: fc.constantFrom("string", "boolean", "yesNo", "isoDate"),
      default: fc.constant("x"),
      nullable: fc.boolean(),
    },
    { requiredKeys: [], noNullPrototype: true },
  );
  const others = fc.oneof(
    fc.constant({}),
    ruleSetsOf(["req", "optional"]),
    ruleSetsOf(["trim", "max", "match", "oneOf", "allow"]),
  );
  const inputs = fc.oneof(
    texts,
    fc.constantFrom<unknown>(
      "2023-02-29",
      "0020-01-01",
      "2024-02-29",
      true,
      false,
      "on",
      "",
      " ",
      "a\r\na",
      null,
      undefined,
    ),
  );
  let taken = 0;
  fc.assert(
    fc.property(keys, others, inputs, (typed, more, input) => {
      const rules = { ...typed, ...more };
      const plan = createPlan(rules, validameConfig);
      const value = valueShortcutFor(plan, typed.as ?? "string")?.(input);
      if (value === undefined) return;
      taken++;
      expect(runPlan(plan, input, startRun(validameConfig, rules, input, {}, false))).toBe(value);
    }),
    { numRuns: 5000 },
  );
  expect(taken).toBeGreaterThan(200);
});
