/** The law 8. Work is counted, and never timed. */
import { validameConfig } from "../../../src";
import { DOORS } from "./doors";
import { Fn } from "./functions";
import { OPTIONS } from "./kinds";
import { forAllCases, formOf, muteWarnings } from "./property";
import { entriesIn, sendable } from "./spellings";
import { allRules, isRecord, mapInputs, mapRules, mapValues } from "./tree";

jest.setTimeout(60_000);
muteWarnings();

const { maxValues, maxErrors } = validameConfig;
afterEach(() => void Object.assign(validameConfig, { maxValues, maxErrors }));

/**
 * The fields of a case, and again as each row of an optional list. A row has a condition on a
 * list of as many tags, and its functions read single outer values, which costs them one step.
 */
function withRows({ fields, body, undeclared }, length) {
  const outer = mapRules({ fields }, (rules) =>
    mapValues(rules, (fn) => (fn instanceof Fn && fn.reads ? new Fn(fn.does, ["title"]) : fn)),
  ).fields;
  const each = { when: { tags: "last", title: "xy" }, fields: outer };
  return {
    fields: {
      ...outer,
      title: { ownCleaning: new Fn("accept") },
      tags: { each: { ownCleaning: new Fn("accept") } },
      rows: { optional: true, each },
    },
    undeclared,
    body: {
      ...body,
      title: "x-y",
      tags: [...Array(length - 1).fill("tag"), "last"],
      rows: Array(length).fill(body),
    },
  };
}

/** A body that tells of every look at it, at any depth. */
function watched(input, count) {
  if (!isRecord(input) && !Array.isArray(input)) return input;
  const trap = (name) => (target, key) => {
    count(name === "ownKeys" ? Reflect.ownKeys(target).length : 1);
    const result = Reflect[name](target, key);
    return name === "get" ? watched(result, count) : result;
  };
  const traps = ["get", "has", "ownKeys", "getOwnPropertyDescriptor"];
  return new Proxy(input, Object.fromEntries(traps.map((name) => [name, trap(name)])));
}

/** The errors that a door gives, its reads of the body, and its calls of the user's functions. */
async function measure(door, given, body = given.body) {
  const work = { reads: 0, calls: 0 };
  const form = formOf(given, { spy: () => work.calls++ });
  const errors = await door(
    form,
    watched(body, (reads) => (work.reads += reads)),
  );
  return { errors, ...work };
}

describe("8: the cost is linear and bounded", () => {
  test("ten times the rows take at most ten times the reads and calls", async () => {
    const tried = await forAllCases(0.2, async (given, dice) => {
      const door = dice.pick(DOORS);
      const spell = dice.pick([
        (body) => body,
        (body) => Object.fromEntries(entriesIn(sendable(body))),
      ]);
      const [few, many] = [withRows(given, 4), withRows(given, 40)];
      const small = await measure(door, few, spell(few.body));
      const large = await measure(door, many, spell(many.body));
      expect(large.reads).toBeLessThanOrEqual(small.reads * 10);
      expect(large.calls).toBeLessThanOrEqual(small.calls * 10);
      return large.reads > small.reads && large.calls > small.calls;
    });
    expect(tried).toBeGreaterThan(0.9);
  });

  test("past maxValues a body is refused at once, however long it is", async () => {
    const tried = await forAllCases(0.2, async (given, dice) => {
      const door = dice.pick(DOORS);
      validameConfig.maxValues = dice.between(5, 60);
      const withLength = (length) => {
        const { fields, body } = withRows(given, 1);
        const grid = { each: { each: { fields: { unsent: {} } } } };
        const cells = Array(length).fill(Array(length).fill({}));
        return { fields: { ...fields, grid }, body: { ...body, grid: cells } };
      };
      const { errors, reads, calls } = await measure(door, withLength(200));
      expect(errors).toEqual({ "": expect.stringContaining(`${validameConfig.maxValues}`) });
      expect(calls).toBe(0);
      expect(reads).toBeLessThan(3000);
      return true;
    });
    expect(tried).toBe(1);
  });

  test("maxErrors cuts a report short, and keeps the verdict", async () => {
    const cut = await forAllCases(0.4, async (given, dice) => {
      const door = dice.pick(DOORS);
      const rows = withRows(given, 6);
      validameConfig.maxErrors = maxErrors;
      const all = await measure(door, rows);
      const most = (validameConfig.maxErrors = dice.between(1, 4));
      const some = await measure(door, rows);
      const count = Object.keys(all.errors).length;
      expect(Object.keys(some.errors)).toHaveLength(Math.min(count, most));
      expect(all.errors).toMatchObject(some.errors);
      expect(some.calls).toBeLessThanOrEqual(all.calls);
      return count > most;
    });
    expect(cut).toBeGreaterThan(0.2);
  });

  test("no body makes a form throw", async () => {
    const refuse = () => {
      throw new Error("The body threw.");
    };
    const withGetters = (target, keys) =>
      keys.reduce(
        (object, key) => Object.defineProperty(object, key, { get: refuse, enumerable: true }),
        target,
      );
    const revoked = (target) => {
      const { proxy, revoke } = Proxy.revocable(target, {});
      revoke();
      return proxy;
    };
    const HOSTILE = [
      () => withGetters({}, ["a", "b", "c", "d", "e", "a.a", "b[0]"]),
      () => withGetters([], [0, 1]),
      () => withGetters({}, ["name", "size", "type", "then", "entries", Symbol.toStringTag]),
      () => withGetters({}, [Symbol.iterator, Symbol.toPrimitive]),
      () => Object.assign([], { 2: "x" }),
      () => Object.assign([], { [2 ** 32 - 2]: "x" }),
      () => revoked({}),
      () => revoked([]),
      () => new Proxy({}, new Proxy({}, { get: () => refuse })),
      () => Object.create(Date.prototype),
      () => Object.create(File.prototype),
      () => Object.create(FormData.prototype),
      () => Symbol(),
      (ring = {}) => Object.assign(ring, { a: ring, b: [ring], k: ring }),
    ];
    const tried = await forAllCases(1, async (given, dice) => {
      // A user's function that is handed such a value under `as: "unknown"` must not look into it.
      const isOpaque = allRules({ fields: given.fields }).some(({ as }) => as === "unknown");
      const form = formOf(given, isOpaque ? { answer: () => "" } : {});
      let planted = 0;
      const body = mapInputs({ fields: given.fields }, given.body, (input, _, path) =>
        dice.chance(path.length ? 0.25 : 0.1) && ++planted ? dice.pick(HOSTILE)() : input,
      );
      const errors = form(body, OPTIONS);
      for (const door of DOORS) expect(await door(form, body)).toEqual(errors);
      return planted;
    });
    expect(tried).toBeGreaterThan(0.5);
  });
});
