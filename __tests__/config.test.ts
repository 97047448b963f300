/** Each kind of mutation of the registry, after the same call has already run. */
import { fresh } from "./support";

const no = () => "No.";

test.each([
  [
    "the language",
    "a",
    { min: 2 },
    (c) => (c.language = "es"),
    "Debería tener 2 caracteres como mínimo pero tiene 1.",
  ],
  ["strict", "28 001", { allow: "postalCodeEs" }, (c) => (c.strict = true), /^Write it/],
  ["maxInputLength", "abc", { allow: "a" }, (c) => (c.maxInputLength = 2), /maximum is 2/],
  ["a rule's fnc", "abc", { min: 2 }, (c) => (c.rules.min.fnc = no), "No."],
  ["a rule's entry", "abc", { min: 2 }, (c) => (c.rules.min = { fnc: no }), "No."],
  ["all rules", "abc", { min: 2 }, (c) => (c.rules = { min: { fnc: no } }), "No."],
  ["a rule's clean", "ab", { min: 2, max: 2 }, (c) => (c.rules.min.clean = (v) => v + v), /has 4/],
  ["one message", "a", { min: 2 }, (c) => (c.rules.min.messages.error.en = "_%2<_%1"), "1<2"],
  [
    "a rule's messages",
    "a",
    { min: 2 },
    (c) => (c.rules.min.messages = { error: { en: "Few" } }),
    "Few",
  ],
  ["an emptied message", "a", { min: 2 }, (c) => (c.rules.min.messages.error.en = ""), /^Debería/],
  ["deleted messages", "a", { min: 2 }, (c) => delete c.rules.min.messages, "It isn't valid."],
  ["a shared message", {}, { min: 2 }, (c) => (c.messages.notText.en = "Text!"), "Text!"],
  ["a symbol's regex", "abc", { allow: "a" }, (c) => (c.symbols.a.regex = /[ab]/), /lowercase/],
  ["a regex turned function", "abc", { allow: "a" }, (c) => (c.symbols.a.regex = no), "No."],
  ["a symbol's function", "12345678Z", { allow: "dni" }, (c) => (c.symbols.dni.regex = no), "No."],
  [
    "a symbol's entry",
    "abc",
    { contain: "a" },
    (c) => (c.symbols.a = { regex: /z/ }),
    /contain a\.$/,
  ],
  ["all symbols", "abc", { allow: "a" }, (c) => (c.symbols = { a: { regex: no } }), "No."],
  [
    "a symbol's clean",
    "A@b.es",
    { allow: "email", disallow: "A" },
    (c) => (c.symbols.email.clean = (v) => v.toLowerCase()),
    "",
  ],
  [
    "a symbol's name",
    "!",
    { allow: "a 1" },
    (c) => (c.symbols[1].messages.name.en = "digits"),
    "It's only allowed: lowercase and digits.",
  ],
  [
    "the joining word",
    "!",
    { allow: "a 1" },
    (c) => (c.rules.allow.messages.and.en = " & "),
    "It's only allowed: lowercase & numbers.",
  ],
  [
    "the opening",
    "!",
    { allow: "a" },
    (c) => (c.rules.allow.messages.itsOnlyAllowed.en = "Only "),
    "Only lowercase.",
  ],
  [
    "a symbol's message",
    "x",
    { allow: "dni" },
    (c) => (c.symbols.dni.messages.invalid.en = "ID?"),
    "ID?",
  ],
])("%s", async (_, value, rules, mutate, expected) => {
  const { validame, validameConfig } = await fresh();
  validameConfig.language = "en";
  const before = [validame(value, rules), validame(value, rules)];
  mutate(validameConfig);
  const after = validame(value, rules);
  expect(before).not.toContain(after);
  expect(after).toEqual(typeof expected === "string" ? expected : expect.stringMatching(expected));
});

test.each(["rules", "symbols"])("deleting and adding one of the %s", async (kind) => {
  const { validame, validameConfig, ValidameConfigError } = await fresh();
  const name = kind === "rules" ? "allow" : "a";
  const entry = validameConfig[kind][name];
  expect(validame("a", { allow: "a" })).toBe("");
  delete validameConfig[kind][name];
  expect(() => validame("a", { allow: "a" })).toThrow(ValidameConfigError);
  validameConfig[kind][name] = entry;
  expect(validame("a", { allow: "a" })).toBe("");
});

test("a built-in can be aliased, with its own messages", async () => {
  const { validame, validameConfig: config } = await fresh();
  config.rules.least = { fnc: config.rules.min.fnc, messages: { error: { es: "Mínimo _%1" } } };
  config.symbols.id = { ...config.symbols.dni, messages: { invalid: { es: "Mal" } } };
  for (let round = 0; round < 2; round++) {
    expect(validame("a", { min: 2 })).toMatch(/^Debería/);
    expect(validame("a", { least: 2 })).toBe("Mínimo 2");
  }
  expect(validame("a", { allow: "id" })).toBe("Mal");
});

test("a wrapped built-in still speaks the call's language, and still cleans", async () => {
  const { validame, validameConfig: config } = await fresh();
  const { fnc } = config.rules.allow;
  const { regex } = config.symbols.dni;
  config.rules.allow.fnc = (value, argument, given) => fnc(value, argument, given);
  config.symbols.dni.regex = (value, given) =>
    (regex as typeof no & CallableFunction)(value, given);
  expect(validame("!", { allow: "a" }, { language: "en" })).toBe("It's only allowed: lowercase.");
  expect(validame("12345678A", { allow: "dni" }, { language: "en" })).toMatch(/^The letter/);
  expect(validame("12.345.678-z", { allow: "dni", equals: "12345678Z" })).toBe("");
});
