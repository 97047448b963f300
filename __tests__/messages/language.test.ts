import { validame, validameConfig, validameUtils } from "../../src";

validameUtils.addLocale({ language: "pt", rules: { req: { error: "pt" } } });
validameUtils.addLocale({
  language: "pt-BR",
  rules: { req: { error: "pt-BR" }, unknown: { a: "b" } },
});
Object.assign(validameConfig.rules.req.messages.error, { es: "es", en: "en" });

test.each([
  ["pt-BR", "pt-BR"],
  ["pt_br", "pt-BR"],
  ["pt_PT", "pt"],
  ["es-MX", "es"],
  ["ES", "es"],
  ["pt,en;q=0.8", "pt"],
  ["es;q=0.9", "es"],
  ["ca-ES,ca;q=0.9,es;q=0.8", "es"],
  ["en;q=0.5, pt-BR; q=0.7", "pt-BR"],
  ["es;q=0,nl", "en"],
  ["nl", "en"],
  ["*", "es"],
  ["constructor", "en"],
  ["__proto__", "en"],
  ["", "es"],
  [undefined, "es"],
])("%p resolves to %p", (language, resolved) => {
  expect(validame("", { req: 2 }, { language })).toBe(resolved);
  expect(validameConfig.language).toBe("es");
});

test("an endless header is not read to its end", () => {
  expect(validame("", { req: 2 }, { language: "nl,".repeat(1e6) + "es" })).toBe("en");
});

test("then the fallback language, then any", () => {
  validameConfig.fallbackLanguage = "pt-PT";
  expect(validame("", { req: 2 }, { language: "nl" })).toBe("pt");
  expect(validame("", { min: 1 }, { language: "nl" })).toMatch(/^Debería/);
});
