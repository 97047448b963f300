/**
 * The laws 1, 2 and 5: what has no effect on a result.
 *
 * Law 2 leaves out conditions, which cannot be async. Law 5 leaves out `context.values`, which has the text
 * of fields that are off too. And a left-over value fills its optional group in where its condition depends,
 * through a field outside, on whether that group is there.
 */
import { anyStyle } from "./functions";
import { OPTIONS } from "./kinds";
import { forAllCases, formOf, muteWarnings, outcomeOf, run } from "./property";
import { evaluate } from "./reference";
import * as spell from "./spellings";
import { entriesOf, isRecord, isValue, mapInputs, mapRules, placesOf, print } from "./tree";
import { without } from "./tree";

jest.setTimeout(60_000);
muteWarnings();

test("1: the order of the fields changes nothing but the order of the errors", async () => {
  const valid = await forAllCases(1, (given, dice) => {
    const expected = run(given);
    for (const reorder of [(entries) => entries.reverse(), (entries) => dice.shuffle(entries)]) {
      const { fields } = mapRules({ fields: given.fields }, (rules) =>
        rules.fields
          ? { ...rules, fields: Object.fromEntries(reorder(entriesOf(rules.fields))) }
          : rules,
      );
      expect(run({ ...given, fields })).toStrictEqual(expected);
    }
    return expected.value;
  });
  expect(valid).toBeGreaterThan(0.3);
});

test("2: making a function async changes nothing, and nor does its number of parameters", async () => {
  const valid = await forAllCases(1, async (given, dice) => {
    const observe = async (waits, dress?) => {
      const lastSeen = new Map();
      const spy = ({ fn, path, seen }) =>
        fn.does === "accept" && fn.reads && lastSeen.set(path, print(seen));
      const form = formOf(given, { dress, spy });
      const inspection = waits
        ? await form.inspectAsync(given.body, OPTIONS)
        : form.inspect(given.body, OPTIONS);
      const { valid, errors, value } = inspection;
      return { errors: Object.entries(errors), value, seen: valid && seenAt(lastSeen) };
    };
    const seenAt = (lastSeen) => [...lastSeen].filter(([, seen]) => seen).sort();
    const expected = await observe(false);
    expect(await observe(false, anyStyle(dice, false))).toStrictEqual(expected);
    expect(await observe(true, anyStyle(dice, true))).toStrictEqual(expected);
    return expected.seen;
  });
  expect(valid).toBeGreaterThan(0.3);
});

describe("5: no effect comes from", () => {
  test("what is undeclared", async () => {
    const valid = await forAllCases(1, (drawn, dice) => {
      const given = mapRules(drawn, (rules) => without(rules, "undeclared"));
      const form = formOf(given);
      const outcome = (body) => outcomeOf(form.inspect(body, OPTIONS));
      const root = { fields: given.fields };
      const nested = mapInputs(root, given.body, (input, rules) =>
        rules.fields && isRecord(input)
          ? { ...input, [dice.pick(["z", "z.a", "z[0]"])]: dice.pick(["x", true, { a: "x" }]) }
          : input,
      );
      expect(outcome(nested)).toStrictEqual(outcome(given.body));

      const body = spell.sendable(given.body) ?? {};
      const entries = spell.entriesIn(body);
      const extras = placesOf(root, body)
        .filter(({ rules, value }) =>
          rules.fields ? isRecord(value) : isValue(rules) && typeof value === "string",
        )
        .filter(({ rules }) => rules.as !== "unknown")
        .map(({ path }) => [[...path, "z"].join("."), "x"]);
      const expected = outcome(Object.fromEntries(entries));
      const mixed = dice.chance(0.5) ? [...entries, ...extras] : [...extras, ...entries];
      for (const flat of spell.carriersOf(mixed)) expect(outcome(flat)).toStrictEqual(expected);
      return expected.value;
    });
    expect(valid).toBeGreaterThan(0.25);
  });

  test("what is switched off", async () => {
    const tried = await forAllCases(1, (given, dice) => {
      const { off, doubtful } = evaluate(given);
      if (doubtful) return false;
      let replaced = 0;
      const expected = run(given);
      for (const leftOver of [
        undefined,
        "junk",
        dice.pick([null, false, "on", "5", { a: "x" }, ["x", "y"]]),
      ]) {
        const body = mapInputs({ fields: given.fields }, given.body, (input, _, path) => {
          if (!off.includes(path.join("."))) return input;
          replaced++;
          return leftOver;
        });
        expect({ leftOver, ...run(given, body) }).toStrictEqual({ leftOver, ...expected });
      }
      return replaced;
    });
    expect(tried).toBeGreaterThan(0.25);
  });
});
