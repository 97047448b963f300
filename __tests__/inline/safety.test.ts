/** What a request, or a change of the registry, must not be able to do to a call. */
import { inspect } from "node:util";
import {
  validame,
  validameConfig,
  validameField,
  validameForm,
  validameUtils,
  validameValue,
} from "../../src";
import { planFor } from "../../src/engine/planCache";
import { english, fresh } from "../support";

afterEach(() => {
  jest.restoreAllMocks();
  Object.assign(validameConfig, { language: "es", timeZone: undefined });
});

describe("an entry without messages", () => {
  function indexing(texts) {
    const fnc = (value, _argument, { language }) => value === "0" && texts[language];
    const regex = (value, config) => fnc(value, true, config);
    validameUtils.register({
      rules: { own: { fnc, messages: {} } },
      symbols: { own: { regex, messages: {} } },
    });
    return (language?) =>
      [{ own: true }, { allow: "own" }].map((rules) => validame("0", rules, { language }));
  }

  test.each([
    ["es-ES", "No."],
    ["es-ES,es;q=0.9,en;q=0.8", "No."],
    ["de-DE", "Nope."],
    ["*", "No."],
    ["toString", "Nope."],
  ])("refuses under a call's %p", (language, message) => {
    expect(indexing({ es: "No.", en: "Nope." })(language)).toEqual([message, message]);
  });

  test.each([
    ["nl", { nl: "Nee." }, "Nee."],
    ["es-MX", { "es-MX": "Nel.", es: "No." }, "Nel."],
    ["es-ES", { es: "No.", en: "Nope." }, "No."],
  ])("refuses under the configured %p", (language, texts, message) => {
    validameConfig.language = language;
    expect(indexing(texts)()).toEqual([message, message]);
  });
});

test("a header is read once for a call, however many errors it has", () => {
  const form = validameForm({ rows: { each: { req: 2, min: 2 } } });
  const readsFor = (rows, header) => {
    form({ rows: Array(rows).fill("a") }, { language: header });
    return split.mock.contexts.filter((text) => String(text) === header).length;
  };
  const split = jest.spyOn(String.prototype, "split");
  const few = readsFor(2, "x,y");
  expect([few > 0, readsFor(200, "x,z")]).toEqual([true, few]);
});

describe("the cache of plans", () => {
  validameConfig.rules.differsFrom = validameUtils.createRule((text, old) => text !== old, "No.");
  const RULE_SETS: ((secret: string) => object)[] = [
    (secret) => ({ equals: secret }),
    (secret) => ({ failWith: [secret, null] }),
    (secret) => ({ passWith: secret }),
    (secret) => ({ oneOf: [secret] }),
    (secret) => ({ startsWith: secret, endsWith: secret, includes: secret }),
    (secret) => ({ as: "number", failWith: [secret] }),
    (secret) => ({ notMatch: new RegExp(secret) }),
    (secret) => ({ default: { secret } }),
    (secret) => ({ differsFrom: secret }),
    (secret) => ({ min: 1, messages: { min: secret } }),
    (secret) => ({ check: [Object.assign(() => "", { secret })] }),
    (secret) => ({ transform: Object.assign(() => "", { secret }) }),
  ];

  test.each(RULE_SETS)("holds no secret of %s", (rulesWith) => {
    const plan = planFor(rulesWith("hunter2"), validameConfig);
    expect(inspect(plan, { depth: 6 })).not.toContain("hunter2");
    expect(planFor(rulesWith("other"), validameConfig)).toBe(plan);
  });

  test("and each call goes by its own argument", () => {
    const results = ["a", "b"].map((own) => [
      validameValue("a", { equals: own }).valid,
      validameValue("a", { failWith: [own] }).valid,
      validameValue("c", { oneOf: [own] }).params,
      validameValue("", { default: own }).value,
      validameValue("", { default: () => own }).value,
      validameValue("c", { transform: (text) => text + own }).value,
    ]);
    expect(results).toEqual([
      [true, false, ["a"], "a", "a", "ca"],
      [false, true, ["b"], "b", "b", "cb"],
    ]);
  });

  test.each([
    { oneOf: [] },
    { oneOf: () => [] },
    { failWith: [{}] },
    { equals: null },
    { startsWith: "" },
  ])("a senseless %j still throws, whatever the value", (rules) =>
    expect(() => validame("", { optional: true, ...rules } as never)).toThrow("Expected"),
  );
});

describe("time zones", () => {
  test("each real one gets one formatter, in whatever case", () => {
    const zones = (Intl as never as { supportedValuesOf }).supportedValuesOf("timeZone");
    const made = jest.spyOn(Intl, "DateTimeFormat");
    for (const timeZone of [...zones, ...zones.map((zone) => zone.toUpperCase())])
      validame("a", { min: 1 }, { timeZone });
    expect(made).toHaveBeenCalledTimes(zones.length);
  });

  test("an empty one is none", () => {
    validameConfig.timeZone = "Asia/Tokyo";
    expect(validameValue("2027-02-02T09:30", { as: "date" }, { timeZone: "" }).value).toEqual(
      new Date("2027-02-02T00:30Z"),
    );
    validameConfig.timeZone = "";
    expect(validameForm({ a: { min: 1 } })({ a: "a" }, { timeZone: "" })).toEqual({});
  });
});

describe("beside as, a value that cannot be read fails once, and not as a bound", () => {
  test.each<[string, object, string]>([
    ["abc", { as: "number", minValue: 0, maxValue: 9, maxDecimals: 2 }, "as.number"],
    ["1.500", { as: "number", above: 0, below: 2 }, "as.ambiguous"],
    ["1.5", { as: "number", decimalMark: ",", minValue: 0, maxValue: 9 }, "useComma"],
    ["abc", { as: "number", allow: "integer", minValue: 0, maxValue: 9 }, "integer.invalid"],
    ["abc", { minAge: 18, maxDate: "today", as: "isoDate" }, "as.format"],
    [
      "31/02/2020",
      { as: "date", date: "dd/MM/yyyy", past: true, after: "2000-01-01" },
      "date.impossible",
    ],
  ])("%p under %j", (value, rules, code) => {
    expect(
      validameField(rules)
        .inspect(value)
        .issues.map((issue) => issue.code),
    ).toEqual([code]);
  });

  test("so the message of a bound is for the bound", () => {
    const rules = { as: "number", minValue: 0, messages: { minValue: "Not negative" } } as const;
    expect(["abc", "-1"].map((value) => english(value, rules))).toEqual([
      "It must be a number.",
      "Not negative",
    ]);
  });
});

describe("optional after a rule that refuses a blank", () => {
  async function warningsOf(...ruleSets: object[]) {
    const { validame, validameForm, validameConfig, validameUtils } = await fresh();
    validameConfig.symbols.sku = validameUtils.createSymbol(/A\d/, "No.");
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    for (const rules of [...ruleSets, ...ruleSets]) {
      validame("", rules);
      validameForm({ rows: { each: { fields: { mail: rules } } } })({ rows: [{}, {}] });
    }
    return warn.mock.calls.map(([text]) => text);
  }

  test.each([{ allow: "email" }, { allow: "sku" }, { req: 2 }, { as: "number", req: 2 }])(
    "%j is warned of once",
    async (rules) => {
      expect(await warningsOf({ ...rules, optional: true })).toEqual([
        expect.stringMatching(/^validame-ts: "\w+" refused .* Put optional first/),
        expect.stringContaining('Field "mail"'),
      ]);
    },
  );

  test("no other order is", async () => {
    const sound = [
      { trim: true, max: 3, optional: true, min: 2 },
      { as: "number", minValue: 1, optional: true },
      { req: 2, optional: false },
    ];
    expect(await warningsOf(...sound)).toEqual([]);
  });
});

describe.each(["rules", "symbols"] as const)(
  "a prepared form keeps its entry of the %s",
  (kind) => {
    const entryWith = (key, global) => {
      const judge = (config) =>
        (global ? validameConfig : config)[kind].hot.messages[key][config.language];
      const members =
        kind === "rules"
          ? { fnc: (_value, _argument, config) => judge(config) }
          : { regex: (_value, config) => judge(config) };
      return { ...members, messages: { old: {}, [key]: { es: key } } };
    };

    test.each([
      ["replaced", (entries, next) => (entries.hot = next), "old"],
      ["deleted", (entries) => delete entries.hot, "old"],
      ["overwritten in place", (entries, next) => Object.assign(entries.hot, next), "new"],
    ])("that is %s", (_, change, message) => {
      for (const global of [false, true]) {
        const entries: object = Object.assign(validameConfig[kind], {
          hot: entryWith("old", global),
        });
        const form = validameForm({ a: kind === "rules" ? { hot: true } : { allow: "hot" } });
        expect(form({})).toEqual({ a: "old" });
        change(entries, entryWith("new", global));
        const after = { ...entries };
        expect(form({})).toEqual({ a: message });
        expect(entries).toStrictEqual(after);
      }
    });
  },
);
