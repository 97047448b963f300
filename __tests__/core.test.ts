/** The lean entry points. Each test starts with an empty registry. */
import { JSDOM } from "jsdom";

async function load() {
  jest.resetModules();
  const { es } = await import("../locales/es");
  return { ...(await import("../src/core")), catalogue: await import("../src/catalogue"), es };
}
const form = () => new JSDOM('<form><input name="a"></form>').window.document.querySelector("form");

test("core has the main entry's exports, and nothing registered until main is imported", async () => {
  const { catalogue, es, ...core } = await load();
  const { validameConfig, validameUtils, validame } = core;
  expect([validameConfig.rules, validameConfig.symbols, validameConfig.messages]).toEqual([
    {},
    {},
    {},
  ]);
  validameUtils.register({
    rules: { req: catalogue.req, min: { fnc: () => "Mine.", messages: {} } },
    locales: [es],
  });
  validameConfig.rules.req.messages.error.es = "Obligatorio.";

  const main = await import("../src");
  expect({ ...main }).toEqual(core);
  expect([{ req: 2 }, { min: 1 }, { notBlank: true }].map((rules) => validame("", rules))).toEqual([
    "Obligatorio.",
    "Mine.",
    "No puede estar en blanco.",
  ]);
  const registered = Object.keys({ ...validameConfig.rules, ...validameConfig.symbols }).sort();
  const { characterClasses, ...entries } = catalogue;
  expect(Object.keys({ ...characterClasses, ...entries }).sort()).toEqual(registered);
});

test("an entry that is registered later gets the languages that are loaded", async () => {
  const { validame, validameUtils, catalogue, es } = await load();
  validameUtils.register({ locales: [es] });
  expect(() => validame("", { req: 2 })).toThrow('Unknown rule "req"');
  validameUtils.register({
    rules: { allow: catalogue.allow },
    symbols: catalogue.characterClasses,
  });
  expect(validame("!", { allow: "a" })).toBe("Sólo se permite: minúsculas.");
  expect(() => validameUtils.register({ rules: { dni: catalogue.dni as never } })).toThrow('"dni"');
});

test.each(["../src/dom", "../src/core-dom"])(
  "%s adds nothing to what a program on core has registered",
  async (entry) => {
    const { validameConfig, validameUtils, catalogue, es } = await load();
    const { bindForm } = await import(entry);
    validameUtils.register({ rules: { req: catalogue.req }, locales: [es] });
    expect(await bindForm(form(), { a: { req: 2 } }).validate()).toEqual({
      a: "No puede estar vacío.",
    });
    expect(Object.keys(validameConfig.rules)).toEqual(["req"]);
  },
);

test("dom by itself has every built-in", async () => {
  jest.resetModules();
  const { bindForm } = await import("../src/dom");
  expect((await bindForm(form(), { a: { allow: "dni" } }).validate()).a).toMatch(/DNI/);
});
