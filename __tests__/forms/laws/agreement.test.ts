/**
 * The law 6: all members of a form, and all spellings of a body, agree. The exception is a text field at the
 * top of a form, which is read by its exact flat name: `phone.type` and `phone[0]` are undeclared beside `phone`.
 */
import { ValidameError, validameForm } from "../../../src";
import { askStandard, DOORS } from "./doors";
import { anyStyle } from "./functions";
import { OPTIONS } from "./kinds";
import { isInList, nameOf, placesIn } from "./outputs";
import { fitForPage, pageOf, submit } from "./page";
import { argumentsOf, forAllCases, formOf, muteWarnings, outcomeOf, run } from "./property";
import { isText } from "./referenceValue";
import * as spell from "./spellings";
import { allRules, entriesOf, isValue, lineOf, mapRules, print, without } from "./tree";

jest.setTimeout(60_000);
muteWarnings();

describe("6: there is one result from", () => {
  test("every member of a form", async () => {
    const valid = await forAllCases(1, async (given, dice) => {
      const { body } = given;
      const form = formOf(given);
      const inspection = form.inspect(body, OPTIONS);
      const { errors, value } = outcomeOf(inspection);
      const failures = Object.entries(errors);
      expect(inspection.valid).toBe(!failures.length);
      for (const door of DOORS) expect(Object.entries(await door(form, body))).toEqual(failures);
      expect(print(await form.inspectAsync(body, OPTIONS))).toBe(print(inspection));
      expect((await askStandard(form, body)).value).toStrictEqual(value);

      const waiting = formOf(given, { dress: anyStyle(dice, true) });
      const [key, message] = failures[0] ?? [];
      for (const assert of [
        async () => form.assert(body, OPTIONS),
        () => form.assertAsync(body, OPTIONS),
        () => waiting.assertAsync(body, OPTIONS),
      ]) {
        const result = await assert().catch((error) => error);
        if (value) expect(result).toStrictEqual(value);
        else
          expect([
            result instanceof ValidameError,
            result.key,
            result.message,
            Object.entries(result.errors),
          ]).toEqual([true, key, message, failures]);
      }

      const reports = Object.entries<{ valid; value; issues }>(inspection.fields);
      const failed = reports.filter(([, { valid }]) => !valid);
      const firsts = failed.map(([path, { issues }]) => [path, issues[0].message]);
      expect(Object.fromEntries(firsts)).toEqual(errors);
      for (const place of value ? placesIn(given, value) : [])
        if (
          isValue(place.rules) &&
          !isInList(place) &&
          !lineOf(place.parent).some(({ rules }) => rules.transform)
        )
          expect([place.path, inspection.fields[nameOf(place)]?.value]).toEqual([
            place.path,
            place.value,
          ]);
      return value;
    });
    expect(valid).toBeGreaterThan(0.3);
  });

  test("every spelling of a body", async () => {
    const valid = await forAllCases(0.6, (given, dice) => {
      const form = formOf(given);
      const outcome = (body) => outcomeOf(form.inspect(body, OPTIONS));
      const body = spell.unambiguous(given);
      const expected = outcome(body);
      for (const [spelling, flat] of spell.flatSpellings(body))
        expect({ spelling, ...outcome(flat) }).toStrictEqual({ spelling, ...expected });

      // Of two keys that clash, the later one is refused.
      const gapped = spell.entriesWithGaps(given.fields, body);
      const hasKeys = allRules(given).some(({ keys }) => keys);
      for (const flat of spell.carriersOf(hasKeys ? gapped : dice.shuffle(gapped))) {
        const { errors, value } = outcome(flat);
        const failures = entriesOf(errors).map(([path, error]) => [spell.withoutGaps(path), error]);
        expect({ errors: Object.fromEntries(failures), value }).toStrictEqual(expected);
      }

      const appended = spell.entriesIn(body).map(([name, value]) => [`${name}[]`, value]);
      const [first, ...others] = spell.carriersOf(appended).map(outcome);
      for (const other of others) expect(other).toStrictEqual(first);
      return expected.value;
    });
    expect(valid).toBeGreaterThan(0.25);
  });

  test("the binder and the server, if the fields say what they are", async () => {
    const valid = await forAllCases(0.4, async (given, dice) => {
      const { fields } = mapRules({ fields: given.fields }, (rules) =>
        isValue(rules) && isText(rules) ? { ...rules, as: "string" } : rules,
      );
      const body = fitForPage(fields, spell.sendable(given.body) ?? {});
      const sent = { ...given, fields, partial: false };
      const { errors, value } = run(sent, spell.carriersOf(spell.entriesIn(body))[0]);
      const style = { dress: anyStyle(dice, dice.chance(0.3)) };
      const { fields: map, ...options } = argumentsOf(without(sent, "partial"), style);
      const page = pageOf(fields, body);
      const bound = await (dice.chance(0.5)
        ? submit(page, formOf(sent, style))
        : submit(page, map, options));
      expect(Object.keys(bound.errors).sort()).toEqual(Object.keys(errors).sort());
      expect(print(bound.value)).toBe(print(value));
      return value;
    });
    expect(valid).toBeGreaterThan(0.2);
  });
});

describe("a row that sends nothing but an undeclared id", () => {
  const body = { rows: [{ id: "7" }] };

  test("is required to have its answer, on the page as on a server", async () => {
    const fields = { rows: { each: { fields: { answer: { oneOf: ["a", "b"] } } } } };
    const { errors } = await submit(pageOf(fields, body), fields);
    expect(Object.keys(errors)).toEqual(["rows.0.answer"]);
  });

  test("is returned with its unticked box", async () => {
    const fields = { rows: { each: { fields: { done: { as: "boolean" } } } } };
    const { value } = await submit(pageOf(fields, body), fields);
    expect(value).toEqual({ rows: [{ done: false }] });
  });
});

test("a key of more than 256 characters fails its record on a page too", async () => {
  const fields = { stock: { keys: {}, each: {} } };
  const { errors } = await submit(pageOf(fields, { stock: { ["k".repeat(257)]: "1" } }), fields);
  expect(Object.keys(errors)).toEqual(["stock"]);
});

test("a hidden blank clears a nullable group of an update on a page too", async () => {
  const fields = { home: { nullable: true, fields: { zip: {} } } } as const;
  const form = validameForm(fields, { partial: true });
  expect((await submit(pageOf(fields, { home: "" }), form)).value).toEqual({ home: null });
});
