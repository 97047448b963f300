/** The promises 1 to 7 of docs/forms.md. Each test also demands that enough cases try it. */
import { BOUNDS, matches } from "./conditions";
import { anyStyle, BEHAVIOURS, build, Fn, REFUSED } from "./functions";
import { fitForPage, pageOf, submit } from "./page";
import { forAllCases, formOf, muteWarnings, outcomeOf, run } from "./property";
import { evaluate } from "./reference";
import { comparedBy, comparisonsOf, isEmpty, isText, judge, read } from "./referenceValue";
import * as spell from "./spellings";
import { allRules, at, entriesOf, isBlank, isRecord, isValue, lineOf, lookUp } from "./tree";
import { mapInputs, mapRules, mapValues, mayBeEmpty, placesOf, print } from "./tree";

jest.setTimeout(60_000);
muteWarnings();

const nameOf = ({ path }) => path.join(".");
const isInList = (place) => lineOf(place.parent).some(({ rules }) => rules.each);
const isDefault = ({ rules, value }) => "default" in rules && print(value) === print(rules.default);
const isMissing = ({ value }) => value === undefined;
const namedBy = (place) => Object.keys(place.rules.when).map((name) => lookUp(place, name));
const mayWaive = (rules) => /waive/.test(print(rules));

/** The places of an output whose group or list was returned, and not as its default. */
const placesIn = ({ fields }, value) =>
  placesOf({ fields }, value).filter(
    ({ parent }) => parent?.value && !lineOf(parent).some(isDefault),
  );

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
      const spy = ({ fn, path, seen }) => fn.does === "accept" && lastSeen.set(path, print(seen));
      const form = formOf(given, { dress, spy });
      const inspection = waits ? await form.inspectAsync(given.body) : form.inspect(given.body);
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

describe("3: in a valid form, the values that are returned were seen by", () => {
  test("every function that read `data`", async () => {
    const tried = await forAllCases(2, (given) => {
      const calls: { fn; path; seen }[] = [];
      const form = formOf(given, { spy: (call) => call.fn.reads && calls.push(call) });
      const { valid, value } = form.inspect(given.body);
      if (!valid) return false;
      const places = placesIn(given, value).filter((place) => !isInList(place));
      const counts = (call) => {
        const place = places.find(({ rules }) => Object.values(rules).includes(call.fn));
        const isCondition = /^(if|unless)/.test(call.fn.does);
        // A condition is also asked to learn that its own group is left out.
        if (isCondition && !place) return false;
        // After a value was passed at once the form may be checked again, and the last call counts.
        if (!mayWaive(given.fields)) return true;
        const isLast = calls.filter(({ fn }) => fn === call.fn).at(-1) === call;
        return isLast && place && (isCondition || (place.value !== undefined && !isDefault(place)));
      };
      const counted = calls.filter(counts);
      for (const { fn, path, seen } of counted)
        expect({ path, seen }).toStrictEqual({ path, seen: at(value, fn.reads) });
      return counted.length;
    });
    expect(tried).toBeGreaterThan(0.15);
  });

  test("every condition and comparison", async () => {
    const tried = await forAllCases(2, (given) => {
      const { value } = run(given);
      if (!value) return false;
      // What an update leaves out may be absent, switched off or emptied, and the output does not say.

      const isUnclear = (place) =>
        given.partial && !(place.rules.when instanceof Fn) && namedBy(place).some(isMissing);
      const holds = (place, { when } = place.rules) =>
        when instanceof Fn
          ? BEHAVIOURS[when.does](undefined, at(value, when.reads))
          : entriesOf(when).every(([name, expected]) => {
              const other = lookUp(place, name);
              return matches(expected, other.value, other.rules);
            });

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
      return conditional.length + bounds.length;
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
      : judge(rules, value, ({ does }, text) => does === "waive" && BEHAVIOURS.waive(text)).value;
  const isFilled = (place) => isUnconditional(place) && (answerOf(place) ?? false) !== false;
  const isPlainBox = ({ rules }) => rules.as === "boolean" && !rules.req && !rules.when;
  const hasOnlyBoxes = (place) =>
    !place.rules.req &&
    !place.rules.minItems &&
    !place.rules.maxItems &&
    (isPlainBox(place) ||
      (!isValue(place.rules) &&
        place.children.every(hasOnlyBoxes) &&
        !(place.parent?.rules.each && place.rules.fields && !place.children.every(isPlainBox))));
  /** A `false` is an answer unless it stands in something optional that has other empty fields. */
  const counts = (place) =>
    lineOf(place.parent).every(
      (outer) => !mayBeEmpty(outer.rules) || below(outer).some(isFilled) || hasOnlyBoxes(outer),
    );

  const tried = await forAllCases(2, (given) => {
    const { value } = run(given);
    if (!value) return false;
    const sent = placesOf({ fields: given.fields }, given.body).filter(isUnconditional);
    const returned = placesOf({ fields: given.fields }, value);

    const answers = sent.filter(
      (place) => isValue(place.rules) && answerOf(place) !== undefined && counts(place),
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
        print(place.value) === "[]" &&
        ("default" in place.rules || given.partial) &&
        lineOf(place.parent).every(({ rules }) => rules.fields && !mayBeEmpty(rules)),
    );
    for (const { path } of emptied) expect([path, at(value, path)]).toEqual([path, []]);
    return answers.length;
  });
  expect(tried).toBeGreaterThan(0.25);
});

describe("5: no effect comes from", () => {
  test("what is undeclared", async () => {
    const valid = await forAllCases(1, (given, dice) => {
      const form = formOf(given);
      const outcome = (body) => outcomeOf(form.inspect(body));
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

describe("6: there is one result from", () => {
  test("every member of a form", async () => {
    const valid = await forAllCases(1, async (given) => {
      const { body } = given;
      const form = formOf(given);
      const inspection = form.inspect(body);
      const { errors, value } = outcomeOf(inspection);
      const failures = Object.entries(errors);
      expect(inspection.valid).toBe(!failures.length);
      expect(Object.entries(form(body))).toEqual(failures);
      expect(print(await form.inspectAsync(body))).toBe(print(inspection));

      const [key, message] = failures[0] ?? [];
      if (value) expect(form.assert(body)).toStrictEqual(value);
      else expect(() => form.assert(body)).toThrow(expect.objectContaining({ key, message }));

      const standard = await form.schema["~standard"].validate(body);
      const issues = standard.issues?.map(({ path, message }) => [path?.join("."), message]);
      expect(issues ?? []).toEqual(failures);
      expect(standard["value"]).toStrictEqual(value);

      const reports = Object.entries<{ valid; value; issues }>(inspection.fields);
      const failed = reports.filter(([, { valid }]) => !valid);
      const firsts = failed.map(([path, { issues }]) => [path, issues[0].message]);
      expect(Object.fromEntries(firsts)).toEqual(errors);
      for (const place of value ? placesIn(given, value) : [])
        if (isValue(place.rules) && !isInList(place))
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
      const outcome = (body) => outcomeOf(form.inspect(body));
      // At the top, a field without `as` or `default` is read by its exact flat name alone.
      const body = mapValues(spell.sendable(given.body) ?? {}, (input, name) => {
        const rules = given.fields[name];
        const isExact =
          rules && isValue(rules) && !rules.as && !rules.file && !("default" in rules);
        return isExact && typeof input === "object" ? "bad" : input;
      });
      const expected = outcome(body);
      for (const [spelling, flat] of spell.flatSpellings(body))
        expect({ spelling, ...outcome(flat) }).toStrictEqual({ spelling, ...expected });

      for (const flat of spell.carriersOf(
        dice.shuffle(spell.entriesWithGaps(given.fields, body)),
      )) {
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
      const { errors, value } = run(
        { fields, partial: false },
        spell.carriersOf(spell.entriesIn(body))[0],
      );
      const built = build({ fields }, { dress: anyStyle(dice, dice.chance(0.3)) });
      const bound = await submit(pageOf(fields, body), built.fields);
      expect(Object.keys(bound.errors).sort()).toEqual(Object.keys(errors).sort());
      expect(print(bound.value)).toBe(print(value));
      return value;
    });
    expect(valid).toBeGreaterThan(0.2);
  });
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
    place.rules.when &&
    !(place.rules.when instanceof Fn) &&
    namedBy(place).some((other) => other.rules.optional && isMissing(other));
  const wasOnlyTypedAlike = (place) => {
    const { sameAs } = place.rules;
    const other = sameAs && lookUp(place, sameAs).value;
    return other && isText(place.rules) && place.value && place.value !== other;
  };
  const tried = await forAllCases(2, (given) => {
    const { value } = run(given);
    const places = placesOf({ fields: given.fields }, value);
    if (!value || places.some(isForeignDefault) || places.some(wasOnlyTypedAlike)) return false;
    if (given.partial && places.some(namesEmptiedField)) return false;
    const hasFile = allRules({ fields: given.fields }).some((rules) => rules.file);
    for (const body of hasFile ? [value] : [value, JSON.parse(JSON.stringify(value))]) {
      const again = run(given, body);
      if (Object.values(again.errors).includes(REFUSED)) return false;
      expect(again).toStrictEqual({ errors: {}, value });
    }
    return true;
  });
  expect(tried).toBeGreaterThan(0.25);
});
