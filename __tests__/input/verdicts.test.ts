/** Values that people really type, and rule sets that must not pass everything. */
import { ValidameConfigError, validame, validameField, validameForm } from "../../src";
import { NOW, fc, passes, table, verdicts } from "../support";
import { ruleSets, textOf, texts } from "../support/arbitraries";

const cleaned = (value, rules) => validameField(rules).assert(value, { now: NOW });

describe("wrong passes", () => {
  table({ req: 2, trim: true }, { "": [" a "], error: ["   ", "\u200b\n"] });
  test("optional judges what trim would leave", () => {
    expect(cleaned("  ", { optional: true, min: 3, trim: true })).toBe("");
  });

  test("inherited rules run, and Object.prototype adds none", () => {
    class Short {
      get max() {
        return 1;
      }
    }
    const inherited = Object.create({ max: 1 });
    for (const rules of [inherited, new Short()]) {
      expect([passes("ab", rules), validameField(rules)("ab") === ""]).toEqual([false, false]);
    }
    expect(Object.keys(validameForm(Object.create({ a: inherited }))({ a: "ab" }))).toEqual(["a"]);
    const added = { max: 1, decimalMark: ",", when: 1 };
    Object.assign(Object.prototype, added);
    try {
      expect([validame("1.5", { minValue: 1 }), validame("ab", Object.create({ min: 1 }))]).toEqual(
        ["", ""],
      );
    } finally {
      for (const name of Object.keys(added)) delete Object.prototype[name];
    }
  });

  test.each([
    { sameAs: "x" },
    { date: "dd/MM", minAge: 18 },
    { messages: { min: 5 } },
    { messages: { min: { es: 5 } } },
  ])("%j throws before it is reached", (rules) => {
    expect(() => validame("", { optional: true, ...rules } as never)).toThrow(ValidameConfigError);
    expect(() => validameField({ optional: true, ...rules } as never)("")).toThrow(
      ValidameConfigError,
    );
  });

  // Today is 15 June 2024.
  verdicts({ date: "dd/MM/yy", maxAge: 30 }, ["01/04/10"], ["01/04/50"]);
  verdicts({ date: "dd/MM/yy", minAge: 18 }, ["01/04/90", "01/04/25"], ["01/04/24"]);
  verdicts({ date: "MM/yy", notExpired: true }, ["04/50"]);
  test.each([{ past: true }, { maxDate: "today" }])("yy is past beside %j", (rules) => {
    expect(cleaned("1/4/50", { as: "isoDate", date: "dd/MM/yy", ...rules })).toBe("1950-04-01");
  });
  verdicts({ minAge: 18 }, ["1874-01-01"], ["0015-03-05", "1873-01-01"]);

  const hosts = [
    "example.c0m",
    "example.com1",
    "example.com\ufe0f",
    "example.comº",
    "ｅxample.com",
    "eſxample.com",
    "\u212aexample.com",
  ];
  const good = ["example.com", "EXAMPLE.ES", "straße.de", "example.xn--p1ai", "1.example.org"];
  for (const [allow, start] of Object.entries({
    email: "eva@",
    url: "https://",
    www: "www.",
    website: "",
  })) {
    verdicts(
      { allow },
      good.map((host) => start + host),
      hosts.map((host) => start + host),
    );
  }

  for (const allow of ["cif", "nif"]) {
    verdicts(
      { allow },
      ["Q1234567D", "H12345674", "A1234567D"],
      ["Q12345674", "N12345674", "W12345674", "H1234567D"],
    );
  }
  // All of these have a right Luhn digit.
  verdicts(
    { allow: "card" },
    ["4222222222222", "5555555555554444", "2223003122003222", "378282246310005", "30569309025904"],
    ["0000 0000 0000 0000", "400000000000006", "510000000000003", "3400000000000000"],
  );
  verdicts({ allow: "costlessPrefixEs" }, ["112", "611888000"], ["11888", "+34 118 11"]);
});

describe("ordinary values", () => {
  verdicts({ max: 5 }, ["ab\r\ncd"], ["ab\r\ncde"]);
  verdicts({ oneOf: ["a\nb"], startsWith: "a\r\n", match: /^a\nb$/, allow: "a [\n]" }, [
    "a\nb",
    "a\r\nb",
  ]);
  verdicts({ maxRepeat: 2 }, [], ["\r\n\r\n\r\n"]);

  test.each([..."\u200b\u2060\ufeff\u00ad\ufe0f"])("an invisible %j", (mark) => {
    expect(cleaned(`${mark}1234${mark}5678Z${mark}`, { allow: "dni" })).toBe("12345678Z");
    expect(cleaned(`${mark} Eva${mark} ${mark}`, { trim: true })).toBe("Eva");
  });
  test.each(["❤️", "1️⃣", "👩‍👩‍👧", "🏴󠁧󠁢󠁳󠁣󠁴󠁿"])("trim leaves %s whole", (emoji) => {
    expect(cleaned(` ${emoji} \u200b`, { trim: true })).toBe(emoji);
  });

  verdicts({ allow: "number" }, [".5", ",5", "-.1", 1e-7, 1e21], ["."]);
  verdicts({ allow: "number", maxValue: 100 }, ["2.125", "2,125"]);
  test.each(
    Object.entries({
      "$.99": 0.99,
      "12,50 EUR": 12.5,
      "12 euros": 12,
      "12,50 US$": 12.5,
      "R$ 12,50": 12.5,
      "CHF 1'234.50": 1234.5,
      "₹12,34,567.89": 1234567.89,
      "12'50 €": 12.5,
      "1.200’5€": 1200.5,
      "3 libras esterlinas": 3,
    }),
  )("%p is the money %d", (text, number) =>
    expect(cleaned(text, { allow: "money", as: "number" })).toBe(number),
  );
  verdicts({ as: "number" }, [], ["12 abc", "12 kg", "EUR.50", "€12 €", "1'234"]);

  verdicts(
    { date: "d MMM yyyy" },
    ["15 gen 2024", "15 Okt 2024", "15 févr. 2024"],
    ["15 January 2024", "30 févr. 2024"],
  );
  verdicts({ date: "d 'de' MMMM 'de' yyyy" }, ["15 de enero de 2024"], ["15 de ene de 2024"]);
  verdicts(
    { allow: "email" },
    [..."&=%#/"].map((sign) => `r${sign}d@example.com`).concat("+34@example.com"),
    ["a!b@example.com"],
  );
  verdicts(
    { allow: "plateEs" },
    [..."CEHPRSTV"].map((kind) => `${kind} 1234 BCD`).concat("M-123456"),
    ["X 1234 BCD", "M-1234567"],
  );
  verdicts(
    { allow: "name" },
    ["Tom Reed, Jr.", "Gil Ruiz, Eva", "Gil - Ruiz"],
    ["Gil,", ", Eva", "Gil,, Eva", "Gil - - Ruiz"],
  );

  test.each([
    ["nssEs", "28/1234567/42", "280123456742"],
    ["website", "tienda.example.es/ofertas", "https://tienda.example.es/ofertas"],
    ["website", "http://example.com", "http://example.com"],
    ["phone", "+33 6 12 34 56 78", "+33612345678"],
    ["phone", "0033 (0)6.12.34.56.78", "+33612345678"],
  ])("%s cleans %p", (allow, value, canonical) =>
    expect(cleaned(value, { allow })).toBe(canonical),
  );
  verdicts(
    { allow: "website" },
    [],
    ["eva@example.com", "ftp://example.com", "javascript:alert(1)", "www.example", "example"],
  );
  verdicts(
    { allow: "phone" },
    ["+12025550123"],
    ["+1234567", "612345678", "+123456", "+1234567890123456", "+0123456789"],
  );
});

describe("what the platform prints is read back", () => {
  const LOCALES =
    "es es-MX es-AR es-CL es-PE es-US en-US en-GB en-IN en-AU en-ZA ca eu gl pt-BR pt-PT fr fr-CA fr-CH de de-AT de-CH it it-CH".split(
      " ",
    );

  test.each(LOCALES)("amounts in %s", (locale) => {
    for (const currency of "EUR USD GBP JPY CHF BRL MXN INR CAD ZAR".split(" ")) {
      for (const currencyDisplay of ["symbol", "narrowSymbol", "code"] as const) {
        const format = new Intl.NumberFormat(locale, {
          style: "currency",
          currency,
          currencyDisplay,
          minimumFractionDigits: 2,
        });
        const amounts = [0.05, -12.5, 1234, -98765432.1];
        expect(
          amounts.map((amount) => cleaned(format.format(amount), { as: "number", allow: "money" })),
        ).toEqual(amounts);
      }
    }
  });

  // Portugal abbreviates a month as its number.
  test.each(LOCALES.filter((locale) => locale !== "pt-PT"))("months in %s", (locale) => {
    for (const [month, token] of [
      ["short", "MMM"],
      ["long", "MMMM"],
    ] as const) {
      for (const day of [undefined, "numeric"] as const) {
        const format = new Intl.DateTimeFormat(locale, { month, day });
        for (let index = 0; index < 12; index++) {
          const name = format
            .formatToParts(new Date(2024, index, 15))
            .find(({ type }) => type === "month")!.value;
          const rules = { date: `d ${token} yyyy` };
          expect([name, passes(`15 ${name} 2024`, rules)]).toEqual([name, true]);
          expect(cleaned(`15 ${name} 2024`, { ...rules, as: "date" })).toEqual(
            new Date(2024, index, 15),
          );
        }
      }
    }
  });
});

describe("for any rule set", () => {
  test("LF and CRLF give one verdict", () => {
    const lines = fc.array(texts, { minLength: 2, maxLength: 4 }).map((each) => each.join("\n"));
    fc.assert(
      fc.property(
        ruleSets,
        fc.oneof(lines, textOf("a1 \n", 1, 6)),
        (rules, text) => passes(text, rules) === passes(text.replaceAll("\n", "\r\n"), rules),
      ),
      { numRuns: 4000 },
    );
  });

  test("a field that opens with req never returns an empty text", () => {
    fc.assert(
      fc.property(ruleSets, fc.oneof(texts, textOf(" \n\u200b", 0, 3)), (rules, text) => {
        const { valid, value } = validameField({ ...{ req: 0 }, ...rules, req: 2 }).inspect(text, {
          now: NOW,
        });
        return !valid || value !== "";
      }),
      { numRuns: 3000 },
    );
  });
});
