/** Messages that name the cause. */
import { ca } from "../../locales/ca";
import { validame, validameField } from "../../src";
import { NOW, fresh } from "../support";

const strict = { strict: true };

test.each([
  ["B12345675", { allowOr: "dni cif" }, /^Debe ser un DNI o NIE/],
  ["x", { allow: "nif" }, /DNI, NIE o CIF/],
  ["12345678", { allow: "dni" }, /Falta la letra/],
  ["X1234567", { allow: "nif" }, /Falta la letra/],
  ["1234567Z", { allow: "dni" }, /falte un dígito/],
  ["X123456L", { allow: "nie" }, /falte un dígito/],
  ["01234567Z", { allow: "dni" }, /La letra no coincide/],
  ["12345678z", { allow: "dni" }, /mayúsculas/, strict],
  ["1234567L", { allow: "dni" }, /ceros iniciales/, strict],
  ["+34600123456", { allow: "mobileEs" }, /sin prefijo/, strict],
  ["4111111111111112", { allow: "card" }, /^El número no es correcto/],
  ["411111111111111", { allow: "card" }, /faltan o le sobran/],
  [
    "ES91 2100 0418 4502 0005 133",
    { allow: "iban" },
    /24 .* sin contar los espacios, pero tiene 23/,
  ],
  ["ES91 2100 0418 4502 0005 133", { allow: "ibanEs" }, /24 .* pero tiene 23/],
  ["x", { date: "dd/MM/yyyy" }, /dd\/mm\/aaaa/],
  ["x", { date: "d 'de' MMM" }, /d de mmm/],
  ["x", { date: "HH:mm" }, /una hora .* hh:mm/],
  ["25:00", { date: "HH:mm" }, /Esa hora/],
  ["1.234,5", { allow: "number" }, /separador de miles/],
  ["Eva  Gil", { allow: "name" }, /dos espacios/],
  ["begoña@example.com", { allow: "email" }, /«ñ»/],
  ["eva gil@example.com", { allow: "email" }, /espacios/],
  ["0", { minValue: 0.01 }, /0,01/],
  ["0", { minValue: 0.01 }, /0\.01/, { language: "nl" }],
  ["2030-01-01", { minAge: 18 }, /futuro/],
  ["0015-03-05", { minAge: 18 }, /revisa el año/],
  ["2020-01-01", { minAge: 18 }, /18 años/],
  ["2024-01-01", { minAge: 1 }, /1 año\./],
  ["x", { oneOf: Array.from({ length: 250 }, (_, code) => code) }, /^.{1,50}$/],
  [" ", { disallow: "_" }, /^No puede contener espacios\.$/],
  ["a", { contain: "A" }, /^Debe contener mayúsculas\.$/],
] as [string, object, RegExp, object?][])("case %#: %p", (...[value, rules, message, options]) => {
  expect(validame(value, rules, { now: NOW, ...options })).toMatch(message);
});

test("inspect shows every unmet need", () => {
  const messages = (rules) =>
    validameField(rules)
      .inspect("abc")
      .issues.map(({ message }) => message);
  expect(messages({ password: [1, 1, 2] })).toEqual([
    "Debe tener al menos 1 mayúscula.",
    "Debe tener al menos 2 números.",
  ]);
  expect(messages({ contain: "A 1" })).toHaveLength(2);
  expect(messages({ password: [1, 1, 2], messages: { password: "Débil." } })).toEqual(["Débil."]);
});

test("a finer key gives way to a message that the program has changed, or to a language without it", async () => {
  const { validame, validameConfig, validameUtils } = await fresh();
  const error = (language) => validame("12345678", { allow: "dni" }, { language });
  validameConfig.symbols.dni.messages.invalid.es = "Mío.";
  validameUtils.addLocale({ language: "nl", symbols: { dni: { invalid: "Fout." } } });
  expect(["es", "nl", "en"].map(error)).toEqual(["Mío.", "Fout.", "The final letter is missing."]);
  validameConfig.messages.noLetter.es = "Sin letra.";
  expect(error("es")).toBe("Sin letra.");
});

test("a locale of ours leaves alone a program's entry under a newer name", async () => {
  const { validame, validameConfig, validameUtils } = await fresh();
  validameConfig.symbols.phone = validameUtils.createSymbol(/\d+/, { es: "Mío." });
  validameUtils.addLocale(ca);
  expect(validame("x", { allow: "phone" }, { language: "ca" })).toBe("Mío.");
});
