/**
 * The laws 3, 4 and 7: what holds for the values that a form returns.
 *
 * Law 3 has two exceptions. Other fields see a value before its `transform`, and the plain data of another
 * library's schema. And `sameAs` passes two fields that are equal as typed, though they are cleaned differently.
 *
 * Those of law 4 are under "Where data can be lost" in docs/reference/forms.md.
 *
 * Law 7 is no promise to users, since an output may not come back unchanged where:
 * - a function or a schema objects or changes it again, or it is a `File`, which has no JSON;
 * - it is a `default`, which is returned as it was written;
 * - a rule judges the spelling, as a length beside a number does;
 * - an update has left out an emptied field that a condition names;
 * - an optional list gave `[]` to hold off the default of a group that other defaults have filled;
 * - a text field made `""` of `null`, which `req: 1` refuses, or a day became its midnight.
 */
import { BEHAVIOURS, REFUSED, unwrap } from "./behaviours";
import { BOUNDS, holdsFor, namesOf } from "./conditions";
import { Fn } from "./functions";
import { OPTIONS } from "./kinds";
import { isDefault, isInList, isMissing, mayWaive, namedBy, nameOf, placesIn } from "./outputs";
import { reversible, runUntransformed, verbatim } from "./outputs";
import { forAllCases, formOf, muteWarnings, outcomeOf } from "./property";
import { comparedBy, comparisonsOf, isEmpty, isText, judge, read } from "./referenceValue";
import { askSchema } from "./schemas";
import { allRules, at, holderOf, isBlank, isOptional, isValue, lineOf } from "./tree";
import { lookUp, mapInputs, mayBeEmpty, placesOf, print } from "./tree";

jest.setTimeout(60_000);
muteWarnings();

describe("3: in a valid form, the values that are returned were seen by", () => {
  test("every function that read `data` or `group`", async () => {
    const tried = await forAllCases(2, (drawn) => {
      const given = verbatim(reversible(drawn));
      const calls: { fn; path; seen }[] = [];
      const form = formOf(given, { spy: (call) => call.fn.reads && calls.push(call) });
      const value = unwrap(outcomeOf(form.inspect(given.body, OPTIONS)).value);
      if (!value) return false;
      const places = placesIn(given, value).filter((place) => !isInList(place));
      const placeOf = ({ fn }) =>
        [placesOf(given, value)[0], ...places].find(({ rules }) =>
          Object.values(rules).includes(fn),
        );
      const counts = (call) => {
        const place = placeOf(call);
        // Rows move up in the output, so only the reference knows which one a function stood in.
        if (call.fn.from === "group" && !place) return false;
        const isCondition = /^(if|unless)/.test(call.fn.does);
        // A condition is also asked to learn that its own group is left out.
        if (isCondition && !place) return false;
        // After a value was passed at once the form may be checked again, and the last call counts.
        if (!mayWaive(given.fields)) return true;
        const isLast = calls.filter(({ fn }) => fn === call.fn).at(-1) === call;
        return isLast && place && (isCondition || (place.value !== undefined && !isDefault(place)));
      };
      const counted = calls.filter(counts);
      for (const { fn, path, seen } of counted) {
        const start = fn.from === "group" ? holderOf(placeOf({ fn })).value : value;
        expect({ path, seen }).toStrictEqual({ path, seen: at(start, fn.reads) });
      }
      return counted.length;
    });
    expect(tried).toBeGreaterThan(0.15);
  });

  test("every condition and comparison", async () => {
    const tried = await forAllCases(2, (given) => {
      const { value } = runUntransformed(verbatim(given));
      if (!value) return false;
      // What an update leaves out may be absent, switched off or emptied, and the output does not say.
      const isUnclear = (place, condition = place.rules.when) =>
        namedBy(place, condition).some(
          (other) => (given.partial && isMissing(other)) || mayBeBoxThatIsOff(other),
        );
      const mayBeBoxThatIsOff = (other) =>
        isMissing(other) &&
        other.rules.as === "boolean" &&
        lineOf(other).some(({ rules }) => rules.when);
      const holds = (place, condition = place.rules.when) => {
        if (condition instanceof Fn) {
          const start = condition.from === "group" ? holderOf(place).value : value;
          return BEHAVIOURS[condition.does](undefined, at(start, condition.reads));
        }
        return namesOf(condition).every((name) => {
          const other = lookUp(place, name);
          const isUnticked =
            other.rules.as === "boolean" &&
            isBlank(other.value) &&
            (!given.partial || isInList(other));
          return [other.value, ...(isUnticked ? [false] : [])].some((seen) =>
            holdsFor(condition, name, seen, other.rules),
          );
        });
      };

      const places = placesIn(given, value);
      const conditional = places.filter(({ rules }) => rules.when);
      for (const place of conditional) {
        const { rules, path } = place;
        const isDue =
          isValue(rules) &&
          !isUnclear(place) &&
          !isInList(place) &&
          !isEmpty(rules, at(given.body, path));
        const isReturned = place.value !== undefined;
        if (isDue || isReturned) expect([path, holds(place)]).toEqual([path, isReturned]);
      }

      const required = places.filter(({ rules }) => rules.requiredIf && !rules.when);
      for (const place of given.partial ? [] : required) {
        const { rules, path, value } = place;
        const isUnanswered = isBlank(value) || (rules.as === "boolean" && !value);
        if (isUnanswered && !isUnclear(place, rules.requiredIf))
          expect([path, holds(place, rules.requiredIf)]).toEqual([path, false]);
      }

      const bounded = places.filter(({ rules, value }) => !isBlank(value) && !mayWaive(rules));
      const bounds = bounded.flatMap((place) =>
        comparisonsOf(place.rules)
          .map(([key, argument]) => [key, place, lookUp(place, comparedBy(key, argument))])
          .filter(
            ([key, , other]) => !isBlank(other.value) && (key in BOUNDS || !isText(other.rules)),
          ),
      );
      for (const [key, place, other] of bounds) {
        const compare = BOUNDS[key] ?? Object.is;
        expect([place.path, compare(place.value, other.value)]).toEqual([place.path, true]);
      }
      return conditional.length + required.length + bounds.length;
    });
    expect(tried).toBeGreaterThan(0.15);
  });
});

test("4: nothing that a person answered is dropped or reversed", async () => {
  const isUnconditional = (place) => lineOf(place).every(({ rules }) => !rules.when);
  const below = (place) => (isValue(place.rules) ? [place] : place.children.flatMap(below));
  const answerOf = ({ rules, value }) =>
    isEmpty(rules, value)
      ? undefined
      : rules.schema
        ? askSchema(rules, value).value
        : judge(rules, value, ({ does }, text) => does === "waive" && BEHAVIOURS.waive(text)).value;
  const isFilled = (place) =>
    (isUnconditional(place) && (answerOf(place) ?? false) !== false) ||
    (isUnconditional(place) && place.rules.as === "yesNo" && answerOf(place) === false);
  const hasOnlyBoxes = ({ as, fields }) =>
    as === "boolean" || (fields && Object.values(fields).every(hasOnlyBoxes as never));
  const mayBeRefused = (place) =>
    isValue(place.rules)
      ? !read(place.rules, place.value).valid
      : place.rules.req ||
        place.rules.minItems ||
        place.rules.maxItems ||
        place.children.some(mayBeRefused);
  const isTicking = ({ rules }) =>
    rules.fields &&
    !rules.nullable &&
    Object.keys(rules.fields).some(
      (name) => rules.fields[name].as === "boolean" && rules.default?.[name],
    );
  /** The one exemption: a `false` does not keep a spare row, nor outside an update a group that its rules refuse. */
  function mayLoseFalse(outer, isUpdate) {
    const { rules, parent } = outer;
    if (
      !rules.fields ||
      below(outer).some(isFilled) ||
      !lineOf(outer).some((each) => mayBeEmpty(each.rules))
    )
      return false;
    const isRow = Boolean(parent?.rules.each);
    if (isUpdate) return isRow && isOptional(rules) && mayBeRefused(outer);
    return !isTicking(outer) && (mayBeRefused(outer) || (isRow && !hasOnlyBoxes(rules)));
  }
  const counts = (place, isUpdate) =>
    !lineOf(place.parent).some((outer) => mayLoseFalse(outer, isUpdate));

  const tried = await forAllCases(2, (given) => {
    const { value } = runUntransformed(given);
    if (!value) return false;
    const cut = mapInputs(given, given.body, (input, { split }) =>
      split
        ? [input]
            .flat()
            .flatMap((item) => item?.split?.(split).filter((piece) => piece.trim()) ?? [item])
        : input,
    );
    const sent = placesOf({ fields: given.fields }, cut).filter(isUnconditional);
    const returned = placesOf({ fields: given.fields }, value);

    const answers = sent.filter(
      (place) =>
        isValue(place.rules) && answerOf(place) !== undefined && counts(place, given.partial),
    );
    // Items move up as spare ones are left out, so each answer is sought after the one before it.
    const passed = new Map();
    for (const place of answers) {
      const answer = print(answerOf(place));
      const index = returned.findIndex(
        ({ rules, value }, index) =>
          rules === place.rules && index > (passed.get(rules) ?? -1) && print(value) === answer,
      );
      expect({ [nameOf(place)]: index < 0 ? "dropped" : answer }).toEqual({
        [nameOf(place)]: answer,
      });
      passed.set(place.rules, index);
    }

    const emptied = sent.filter(
      (place) =>
        place.rules.each &&
        print(at(given.body, place.path)) === "[]" &&
        ("default" in place.rules || place.rules.nullable || given.partial) &&
        lineOf(place.parent).every(({ rules }) => rules.fields && !mayBeEmpty(rules)),
    );
    for (const { path } of emptied) expect([path, at(value, path)]).toEqual([path, []]);

    const cleared = sent.filter(
      ({ rules, value, parent }) =>
        rules.nullable &&
        value === null &&
        lineOf(parent).every(({ rules }) => rules.fields && !mayBeEmpty(rules)),
    );
    for (const { path } of cleared) expect([path, at(value, path)]).toEqual([path, null]);
    return answers.length;
  });
  expect(tried).toBeGreaterThan(0.25);
});

test("7: an output is accepted again, unchanged, also through JSON", async () => {
  /** A default comes back as it was written, whatever its own rules make of it. */
  const isForeignDefault = (place) => {
    const { rules, value } = place;
    if (!isDefault(place) || value === null) return false;
    const again = isValue(rules) && read(rules, value);
    return !again || !again.valid || again.value !== value;
  };
  const namesEmptiedField = (place) =>
    [place.rules.when, place.rules.requiredIf]
      .flatMap((condition) => namedBy(place, condition))
      .some((other) => isOptional(other.rules) && isMissing(other));
  const wasOnlyTypedAlike = (place) => {
    const { sameAs } = place.rules;
    const other = sameAs && lookUp(place, sameAs).value;
    return other && isText(place.rules) && place.value && place.value !== other;
  };
  const tried = await forAllCases(2, (drawn) => {
    const given = verbatim(drawn);
    const { value } = runUntransformed(given);
    const places = placesOf({ fields: given.fields }, value);
    if (!value || places.some(isForeignDefault) || places.some(wasOnlyTypedAlike)) return false;
    if (given.partial && places.some(namesEmptiedField)) return false;
    const hasFile = allRules({ fields: given.fields }).some((rules) => rules.file);
    for (const body of hasFile ? [value] : [value, JSON.parse(JSON.stringify(value))]) {
      const again = runUntransformed(given, body);
      if (Object.values(again.errors).includes(REFUSED)) return false;
      expect(again).toStrictEqual({ errors: {}, value });
    }
    return true;
  });
  expect(tried).toBeGreaterThan(0.25);
});
