/** `Intl.NumberFormat` prints the amounts. */
import { validameField } from "../../src";
import { english, fc } from "../support";
import { ruleSetsOf, textOf } from "../support/arbitraries";

const fields = new Map(
  [undefined, ",", "."].map((decimalMark) => [
    decimalMark,
    validameField({ as: "number", decimalMark } as never),
  ]),
);
const numberOf = (text, mark?) =>
  (fields.get(mark)!["~standard"].validate(text) as { value?: number }).value;

const places = (language, list) =>
  list.split(" ").map((pair) => [`${language}-${pair.slice(0, 2)}`, pair.slice(2)]);
const IBERIAN = [
  ...places(
    "es",
    "ARARS BOBOB CLCLP COCOP CRCRC CUCUP DODOP ECUSD ESEUR GQXAF GTGTQ HNHNL MXMXN NINIO PAPAB PEPEN PRUSD PYPYG SVUSD USUSD UYUYU VEVES",
  ),
  ...places("pt", "AOAOA BRBRL CVCVE GQXAF GWXOF MOMOP MZMZN PTEUR STSTN TLUSD"),
];
const OTHERS = [
  ...places(
    "en",
    "AUAUD CACAD GBGBP GHGHS IEEUR ININR KEKES MWMWK NGNGN NZNZD PGPGK SGSGD TOTOP USUSD ZAZAR ZMZMW",
  ),
  ...places("fr", "BEEUR CACAD CDCDF CHCHF DZDZD FREUR HTHTG MAMAD SNXOF TNTND"),
  ...places("de", "ATEUR CHCHF DEEUR LICHF"),
  ...places("it", "CHCHF ITEUR"),
  ...["ca", "eu", "gl"].flatMap((language) => places(language, "ESEUR")),
];
const AMOUNTS = [
  0, 0.5, 3, 12.5, 999, 1000, 1234.56, 30_000, 123_456.7, 1.5e6, 2e9, 3.5e12,
].flatMap((n) => [n, -n]);

/** What a format prints for each amount, and the number that this stands for once it is rounded. */
function printed(locale, options) {
  const format = new Intl.NumberFormat(locale, options);
  const plain = new Intl.NumberFormat(locale, {
    ...options,
    notation: "standard",
    minimumFractionDigits: 1,
  });
  const mark = plain.formatToParts(1).some(({ type, value }) => type === "decimal" && value === ".")
    ? "."
    : ",";
  return AMOUNTS.map((amount) => {
    const parts = format.formatToParts(amount);
    const digits = (type) =>
      parts.flatMap((part) => (part.type === type ? part.value : [])).join("");
    const rounded = Math.sign(amount) * +`${digits("integer")}.${digits("fraction")}0` + 0;
    return { text: format.format(amount), number: digits("compact") ? amount : rounded, mark };
  });
}

test.each(IBERIAN)("what %s prints for %s is read", (locale, currency) => {
  for (const { text, number, mark } of printed(locale, { style: "currency", currency })) {
    expect([text, numberOf(text, mark)]).toEqual([text, number]);
  }
});

test.each([...IBERIAN, ...OTHERS])(
  "nothing that %s prints is read as another number",
  (locale, own) => {
    const styles = [own, "EUR", "USD"].flatMap((currency) =>
      ["symbol", "narrowSymbol", "code", "name"].map((currencyDisplay) => ({
        style: "currency",
        currency,
        currencyDisplay,
      })),
    );
    const notations = [
      {},
      { notation: "compact" },
      { notation: "compact", compactDisplay: "long" },
    ];
    const misread = [{}, ...styles].flatMap((style) =>
      notations.flatMap((notation) =>
        printed(locale, { ...style, ...notation }).filter(({ text, number, mark }) =>
          [numberOf(text), numberOf(text, mark)].some(
            (read) => read !== undefined && read !== number,
          ),
        ),
      ),
    );
    expect(misread).toEqual([]);
  },
);

test.each([
  "30K€",
  "1,5 M€",
  "12 XY$",
  "5 MM$",
  "2 B$",
  "3 T$",
  "4 MIL €",
  "$5M",
  "12 L",
  "50¢",
  "12 kg",
  "5 € MIL",
])("%p is refused", (text) => {
  expect(english(text, { as: "number" })).toBe("It must be a number.");
  expect(english(text, { maxValue: 100 })).toBe("It must be a number.");
});

test.each([
  ["–12,50", -12.5],
  ["‐12,50 €", -12.5],
  ["USD $12", 12],
  ["12 $ MXN", 12],
  ["Q 1,234.00", 1234],
  ["12 eur", 12],
  ["S/. 10", 10],
  ["U$S 100", 100],
  ["$1'500.000,50", 1500000.5],
])("%p is %p", (text, number) => expect(numberOf(text)).toBe(number));

test("millions after an apostrophe are not taken for thousands", () => {
  expect([numberOf("$1'500.000"), numberOf("$1'500.000", ",")]).toEqual([undefined, 1_500_000]);
});

test("every name that is known is found", () => {
  for (const currency of "EUR USD GBP CHF JPY CNY INR KRW CAD AUD BRL MXN ARS CLP COP PEN SEK NOK DKK PLN ZAR".split(
    " ",
  )) {
    const options = {
      style: "currency",
      currency,
      currencyDisplay: "name",
      maximumFractionDigits: 0,
    } as const;
    for (const language of "es en ca eu gl pt fr de it".split(" ")) {
      const texts = [1, 2].map((amount) => new Intl.NumberFormat(language, options).format(amount));
      expect([texts, texts.map((text) => numberOf(text))]).toEqual([texts, [1, 2]]);
    }
  }
});

test("a word that is no currency asks nothing of Intl, and a code needs no list from it", async () => {
  jest.resetModules();
  const { validame } = await import("../../src");
  const { supportedValuesOf } = Intl;
  const formats = jest.spyOn(Intl, "NumberFormat");
  Object.assign(Intl, { supportedValuesOf: undefined });
  const errors = ["12 kg", "12 XYZ", "12 EUR"].map((text) => validame(text, { as: "number" }));
  Object.assign(Intl, { supportedValuesOf });
  expect([errors.map(Boolean), formats.mock.calls]).toEqual([[true, true, false], []]);
  formats.mockRestore();
});

describe("no suggestion changes a number", () => {
  const suggestionFor = (text, rules) => validameField(rules).inspect(text).suggestion;

  test.each([
    "1O",
    "O1",
    "1l",
    "½",
    "1½",
    "30k",
    "2 mil",
    "1x2",
    "5€50",
    "10-20",
    "5 o 6",
    "1e3",
    "Ⅳ",
  ])("%p gets none", (text) => {
    expect(suggestionFor(text, { allow: "1" })).toBeUndefined();
  });

  test("a decimal fills no mask, and a stray letter is still dropped", () => {
    expect([
      suggestionFor("12,50", { mask: "xxxx" }),
      suggestionFor("12a", { allow: "1" }),
    ]).toEqual([undefined, "12"]);
  });

  test("what a person would take the text for stays", () => {
    /** The numbers in a text, with letters that look like digits or multiply them. */
    const meant = (text) =>
      (
        text
          .normalize("NFKC")
          .replace(/[ €]/g, "")
          .match(/[Ol]*\d[\dOl⁄]*k?/gi) ?? []
      )
        .join("")
        .replace(/^0+/, "");
    const ruleSets = fc.oneof(
      ruleSetsOf(["allow", "allowOr", "disallow", "max", "minMax", "trim", "singleSpaces"]),
      fc.constantFrom({ allow: "1" }, { allow: "2" }, { disallow: "aA" }, { allow: "1", max: 2 }),
    );
    const texts = fc.tuple(
      textOf("€ #", 0, 1),
      textOf("0123", 1, 3),
      textOf("Olk½５", 0, 1),
      textOf("45", 0, 1),
      textOf("€ #", 0, 1),
    );
    let suggested = 0;
    fc.assert(
      fc.property(ruleSets, texts, (rules, parts) => {
        const text = parts.join("");
        const suggestion = suggestionFor(text, rules) ?? "";
        // An identifier may get its leading zeros.
        if (
          !/\d/.test(suggestion) ||
          /dni|ni[ef]|Es|http|url|web|card|phone/.test(JSON.stringify(rules))
        )
          return;
        suggested++;
        expect(meant(suggestion).toUpperCase()).toBe(meant(text).toUpperCase());
      }),
      { numRuns: 4000 },
    );
    expect(suggested).toBeGreaterThan(200);
  });
});
