/** Each example of the manual of validame 4.0.3, with its exact output. */
import { validame, validameConfig, validameUtils } from "../src";

beforeEach(() => {
  validameConfig.language = "en";
});

const EMPTY = "It can't be empty.";
const name = { min: 4, max: 64, allow: "a A" };

test.each([
  ["Dog", { min: 4 }, "It should have 4 minimum characters but it has 3."],
  ["Dog", { min: 2, max: 4 }, ""],
  ["My name is Mike", { allow: "1" }, "It's only allowed: numbers."],
  ["My name is Mike", { allow: "a 1" }, "It's only allowed: lowercase and numbers."],
  ["My name is Mike", { allow: "aA" }, "It's only allowed: letters."],
  ["My name is Mike", { min: 4, max: 16, allow: "a A _" }, ""],
  ["Mike123", { allow: "a 1" }, "It's only allowed: lowercase and numbers."],
  ["mike123", { allow: "a" }, "It's only allowed: lowercase."],
  ["mike123", { allow: "a 1" }, ""],
  ["mike", { allow: "a 1" }, ""],
  ["mike", { allow: "1 a" }, ""],
  ["807456789", { allow: "costlessPrefixEs phoneEs" }, "It can't be a premium-rate number."],
  ["Name SurnameOne SurnameTwo", { min: 4, max: 64, allow: "a A _" }, ""],
  ["600123456", { req: 1, allow: "phoneEs" }, ""],
  ["", { req: 1, ...name }, EMPTY],
  ["", { req: 2, ...name }, EMPTY],
  [null, { req: 1, ...name }, "It should have 4 minimum characters but it has 0."],
  [null, { req: 2, ...name }, EMPTY],
  ["goodWordOne", { passWith: ["goodWordOne", "goodWordTwo"], max: 1 }, ""],
  ["ABCde1", { password: [3, 2, 1] }, ""],
  ["500123456", { allow: "phoneEs" }, "It isn't a valid spanish phone"],
  ["60012345", { allow: "phoneEs" }, "It must have 9 digits"],
])("%p with %j", (value, rules, error) => expect(validame(value, rules)).toBe(error));

test.each([
  ["Dog", { min: 4 }, "Debería tener 4 caracteres como mínimo pero tiene 3."],
  ["A", { allow: "a _" }, "Sólo se permite: minúsculas y espacios."],
  ["500123456", { allow: "phoneEs" }, "No es un teléfono español válido"],
  ["60012345", { allow: "phoneEs" }, "Debe tener 9 dígitos"],
])("in Spanish, %p with %j", (value, rules, error) => {
  validameConfig.language = "es";
  expect(validame(value, rules)).toBe(error);
});

test("the custom rule", () => {
  validameConfig.rules.upperAndLower = {
    fnc(text: string, [upper, lower]: number[], config) {
      if (new RegExp(`[A-Z]{${upper}}`).test(text) && new RegExp(`[a-z]{${lower}}`).test(text))
        return "";
      const template = config.rules.upperAndLower.messages.must[config.language];
      return validameUtils.multiReplace(template, { "_%1": upper, "_%2": lower });
    },
    messages: {
      must: {
        es: "Tiene que tener al menos _%1 mayúsculas y _%2 minúsculas.",
        en: "It must have at least _%1 uppercase and _%2 lowercase characters",
      },
    },
  };
  expect(validame("mike", { upperAndLower: [1, 2] })).toBe(
    "It must have at least 1 uppercase and 2 lowercase characters",
  );
  expect(validame("Mike", { upperAndLower: [1, 2] })).toBe("");
  expect(
    validame("mike", { upperAndLower: [1, 2], messages: { upperAndLower: "_%2 and _%1" } }),
  ).toBe("2 and 1");
});

test.each([
  ["en", "It must be over 18"],
  ["es", "Tiene que ser mayor que 18"],
  ["nl", "It must be over 18"],
])("the custom symbol in %s", (language, error) => {
  validameConfig.symbols.over18 = {
    regex(text, config) {
      const { number, over } = config.symbols.over18.messages;
      const age = parseInt(text);
      return isNaN(age) ? number[config.language] : age < 18 ? over[config.language] : "";
    },
    messages: {
      number: { es: "Tiene que ser un número", en: "It must be a number" },
      over: { es: "Tiene que ser mayor que 18", en: "It must be over 18" },
    },
  };
  validameConfig.language = language;
  expect(validame("35", { allow: "over18" })).toBe("");
  expect(validame("17", { allow: "over18" })).toBe(error);
});
