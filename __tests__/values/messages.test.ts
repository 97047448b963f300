import { validame, validameConfig, validameField, validameForm, validameUtils } from "../../src";

test.each([
  ["", { min: 1 }, "Debería tener 1 carácter como mínimo."],
  [
    "1.500",
    { as: "number" },
    "Escribe 1500 si el separador marca miles, o 1,50 si marca decimales.",
  ],
  [
    "-1,234 €",
    { minValue: -5 },
    "El separador es ambiguo: si quieres decir -1,2340, escríbelo así.",
  ],
  ["1.500", { maxValue: 5, messages: { maxValue: "Hasta _%1." } }, "Hasta 5."],
  ["B1", { allow: "cif" }, "Debe tener 9 caracteres en total, entre letras y dígitos."],
  ["", { as: "boolean", req: 2 }, "Marca esta casilla para continuar."],
  ["", { as: "yesNo" }, "Elige una opción."],
])("%p under %j", (value, rules, message) => expect(validame(value, rules)).toBe(message));

test.each([
  [".pdf image/*", "PDF o una imagen"],
  ["application/pdf .pdf image/jpeg .jpg image/svg+xml", "PDF, JPG o SVG"],
  [
    "application/vnd.openxmlformats-officedocument.wordprocessingml.document video/*",
    "Word o un vídeo",
  ],
])("a file for %p", (accept, words) => {
  expect(validameField({ file: { accept } })(new File(["x"], "a.exe"))).toBe(
    `El archivo debe ser ${words}.`,
  );
});

test("a box is asked for under requiredIf too, unless the program has reworded req", () => {
  const form = validameForm({ a: {}, b: { as: "boolean", requiredIf: "a" } });
  expect(form({ a: "x" })).toEqual({ b: "Marca esta casilla para continuar." });
  validameConfig.rules.req.messages.error.es = "Obligatorio.";
  expect(form({ a: "x" })).toEqual({ b: "Obligatorio." });
});

test("an item has the label of its list, and its place", () => {
  const messages = { req: "_%label _%row" };
  const form = validameForm({
    tags: { label: "Etiqueta", each: { req: 2, messages } },
    rows: { each: { fields: { sku: { req: 2, messages } } } },
  });
  const body = new URLSearchParams("tags[0]=a&tags[1]=&rows[4].sku=a&rows[9].sku=");
  expect(form(body)).toEqual({ "tags.1": "Etiqueta 2", "rows.9.sku": "sku 2" });
  expect(form.inspect(body).fields["tags.1"]?.issues[0].label).toBe("Etiqueta");
});

test.each([
  [true, ["sí", "SÍ", "si", "si\u0301", "sì", "sim", "oui", "Ja", "bai"]],
  [false, ["no", "non", "não", "nao", "nein", "ez"]],
])("%p in each language", (answer, words) => {
  expect(words.map((word) => validameField({ as: "boolean" }).assert(word))).toEqual(
    words.map(() => answer),
  );
});

describe("Accept-Language", () => {
  for (const language of ["zh", "zh-Hant", "pt-BR"])
    validameUtils.addLocale({ language, rules: { notBlank: { error: language } } });
  for (const language of ["es", "en"])
    validameConfig.rules.notBlank.messages.error[language] = language;

  test.each([
    ["*", "es", "es"],
    ["nl, *;q=0.1", "es", "es"],
    ["*", "en", "en"],
    ["en;q=0, *", "en", "es"],
    ["nl, en;q=0", "es", "es"],
    ["es, *;q=0", "es", "es"],
    ["zh-Hant-TW", "es", "zh-Hant"],
    ["zh-Hans-CN", "es", "zh"],
    ["pt", "es", "pt-BR"],
    ["pt-PT, en;q=0.5", "es", "pt-BR"],
  ])("%p, where %p is configured, gives %p", (language, configured, expected) => {
    validameConfig.language = configured;
    const message = validame("", { notBlank: true }, { language });
    validameConfig.language = "es";
    expect(message).toBe(expected);
  });
});
