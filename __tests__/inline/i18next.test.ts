/** An application that words everything with the real i18next. We ship no Polish. */
import { createInstance } from "i18next";
import { validame, validameConfig, validameForm, validameUtils } from "../../src";
import { bindForm } from "../../src/dom";
import { pageWith } from "../support/doors";

const i18next = createInstance();
const translation = {
  pl: {
    name: "Imię",
    "req.error": "{{label}}: wymagane",
    "min.error_one": "{{label}}: co najmniej {{count}} znak",
    "min.error_few": "{{label}}: co najmniej {{count}} znaki",
    "min.error_many": "{{label}}: co najmniej {{count}} znaków",
    "as.number": "To nie liczba",
    native: "Popraw to pole",
    "errors.reserved": "Zarezerwowane",
  },
  es: { name: "Nombre", "min.error_other": "{{label}}: {{count}} letras o más" },
};

beforeAll(async () => {
  const resources = { pl: { translation: translation.pl }, es: { translation: translation.es } };
  await i18next.init({
    resources,
    keySeparator: false,
    fallbackLng: false,
    interpolation: { escapeValue: false },
  });
  i18next.on("languageChanged", (language) => (validameConfig.language = language));
  validameConfig.translate = ({ code, params, message, label, language }) =>
    i18next.t([message, code], {
      ...params,
      lng: language,
      nsSeparator: false,
      count: typeof params[0] === "number" ? params[0] : undefined,
      label: label && i18next.t(label, { lng: language }),
      defaultValue: message,
    });
});
beforeEach(() => i18next.changeLanguage("pl"));

const name = { label: "name", min: 3 };

test("inline", async () => {
  expect([1, 3, 5].map((min) => validame("", { label: "name", min }))).toEqual([
    "Imię: co najmniej 1 znak",
    "Imię: co najmniej 3 znaki",
    "Imię: co najmniej 5 znaków",
  ]);
  expect(validame("root", { check: () => "errors.reserved" })).toBe("Zarezerwowane");
  expect(validame("abc", { max: 2 })).toBe(
    "It has too many characters: the maximum is 2 but it has 3.",
  );
  await i18next.changeLanguage("es");
  expect(validame("", name)).toBe("Nombre: 3 letras o más");
});

test("in a form, by a request's header once the language has been added", async () => {
  const form = validameForm({ name });
  expect(form({})).toEqual({ name: "Imię: co najmniej 3 znaki" });
  await i18next.changeLanguage("es");
  expect(form({})).toEqual({ name: "Nombre: 3 letras o más" });
  validameUtils.addLocale({ language: "pl" });
  expect(form({}, { language: "pl-PL,pl;q=0.9,en;q=0.8" })).toEqual({
    name: "Imię: co najmniej 3 znaki",
  });
});

test("in bindForm, also what the page itself finds", async () => {
  const page = pageWith(`<div id="summary"></div>
    <label>Twoje imię <input name="name"></label>
    <input name="terms" type="checkbox"> <input name="age" type="number"> <input name="nick" required>`);
  Object.defineProperty(page.querySelector("[name=age]"), "validity", {
    value: { badInput: true },
  });
  const summary = page.querySelector("#summary")!;
  const fields = {
    name,
    terms: { label: "name", req: 2 },
    age: { as: "number" },
    nick: {},
  } as const;
  const binding = bindForm(page, fields, { summary });
  expect(await binding.validate()).toEqual({
    name: "Imię: co najmniej 3 znaki",
    terms: "Imię: wymagane",
    age: "To nie liczba",
    nick: "Popraw to pole",
  });
  expect(summary.querySelector("li")!.textContent).toBe("Twoje imię: Imię: co najmniej 3 znaki");
  await i18next.changeLanguage("es");
  binding.refresh();
  expect(page.textContent).toContain("Nombre: 3 letras o más");
  expect(page.textContent).toContain("Marca esta casilla");
  expect(page.textContent).not.toContain("znaki");
});
