/** Each fast path agrees with the plain code that it shortcuts. */
import { validameConfig, validameField, validameUtils } from "../../src";
import { COVERED, UNCOVERED } from "../../src/engine/coverage";
import { createPlan } from "../../src/engine/plan";
import { startRun } from "../../src/engine/run";
import { readSymbolList } from "../../src/engine/symbolList";
import { passesAtOnce } from "../../src/engine/shortcut";
import { walk } from "../../src/engine/walk";
import { fill } from "../../src/messages/multiReplace";
import { email, isEmail } from "../../src/symbols/email";
import { compact, compactAnyText } from "../../src/symbols/identifier";
import { isName, name } from "../../src/symbols/name";
import { isLink, url } from "../../src/symbols/url";
import { compileFormat, readParts } from "../../src/text/date";
import { readingsOf, simpleNumber } from "../../src/text/number";
import { countWords } from "../../src/text/spaces";
import { compose, isPlain, lengthOf } from "../../src/text/unicode";
import { fc } from "../support";
import { ARGUMENTS, ruleSetsOf, textOf, texts } from "../support/arbitraries";

test("what passes at once passes the walk, unchanged", () => {
  let taken = 0;
  fc.assert(
    fc.property(
      ruleSetsOf(["req", "optional", "trim", "min", "max", "allow", "disallow"]),
      texts,
      (rules, value) => {
        const plan = createPlan(rules, validameConfig);
        if (!passesAtOnce(plan, value, validameConfig)) return;
        taken++;
        expect(walk(plan.steps, value, startRun(validameConfig, rules, value, {}, false))).toBe(
          value,
        );
      },
    ),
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
        expect(coverage.count(value)).toBe(starts.filter((each) => each === COVERED).length);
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

test("a number that is read at once is the one that the walk gives", () => {
  const numbers = fc.oneof(
    textOf("0159.,", 1, 6),
    fc.double({ min: -2, max: 2000 }),
    fc.constantFrom(0.1, 1.005, 1e21),
  );
  const bounds = ruleSetsOf([
    "minValue",
    "maxValue",
    "above",
    "below",
    "maxDecimals",
    "decimalMark",
  ]);
  fc.assert(
    fc.property(bounds, numbers, (rules, value) => {
      // A rule for text closes the fast path.
      const [fast, plain] = [{}, { max: 99 }].map((more) =>
        validameField({ as: "number", ...rules, ...more }).inspect(value),
      );
      expect(fast).toEqual(plain);
    }),
    { numRuns: 2000 },
  );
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
