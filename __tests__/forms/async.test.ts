import { validameConfig, validameField, validameForm, validameUtils } from "../../src";

const tick = () => new Promise((resolve) => setTimeout(resolve));

validameConfig.rules.free = {
  async fnc(value, _argument, config) {
    await tick();
    return value === "taken" && config.rules.free.messages.taken[config.language];
  },
  messages: { taken: { es: "Ocupado.", en: "Taken." } },
};
validameConfig.symbols.known = validameUtils.createSymbol(
  async (value) => value.startsWith("k"),
  "Unknown.",
);

test("the language of a call leaks neither to another call nor from the global", async () => {
  const field = validameField({ free: true, max: 1 });
  const calls = [{ language: "en" }, undefined, { language: "nl" }].map((options) =>
    field.inspectAsync("taken", options),
  );
  validameConfig.language = "en";
  const messages = (await Promise.all(calls)).map(({ issues }) =>
    issues.map(({ message }) => message.slice(0, 6)),
  );
  expect(messages).toEqual([
    ["Taken.", "It has"],
    ["Ocupad", "Sobran"],
    ["Taken.", "It has"],
  ]);
});

test.each([
  [{ allow: "known a" }, "k1", "It's only allowed: lowercase."],
  [{ allow: "known a" }, "x", "Unknown."],
  [{ allowOr: "known dni" }, "12345678-z", undefined],
  [{ allowOr: "known dni" }, "x", "Unknown."],
  [{ disallow: "known" }, "k", "It can't be known."],
  [{ check: [async () => "", () => ({ then: (resolve) => resolve("Second.") })] }, "x", "Second."],
])("%j on %p", async (rules, value, message) => {
  expect(
    (await validameField(rules).inspectAsync(value, { language: "en" })).issues[0]?.message,
  ).toBe(message);
});

test("fields run concurrently", async () => {
  let release;
  const form = validameForm({
    a: { check: () => new Promise<string>((resolve) => (release = resolve)) },
    b: { check: async () => release("Released.") },
  });
  expect((await form.inspectAsync({})).errors).toEqual({ a: "Released." });
});

test("a rejection, or a bad rule set, rejects", async () => {
  const check = () => Promise.reject(new Error("Down."));
  await expect(validameForm({ a: { check }, b: { check } }).inspectAsync({})).rejects.toThrow(
    "Down.",
  );
  await expect(validameField({ typo: 1 }).inspectAsync("")).rejects.toThrow("typo");
});

test("Standard Schema is synchronous until a rule returns a promise", async () => {
  const { validate } = validameForm({ user: { req: 2, free: true } })["~standard"];
  expect(validate({})).toHaveProperty("issues");
  await expect(validate({ user: "eva" })).resolves.toEqual({ value: { user: "eva" } });
});

test("the synchronous members refuse a promise", () => {
  const form = validameForm({ user: { free: true } });
  for (const member of [form, form.inspect, form.assert])
    expect(() => member({})).toThrow(/inspectAsync/);
});
