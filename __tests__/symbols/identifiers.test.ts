import { validameConfig, validameField } from "../../src";
import { english, keyOf, passes, table } from "../support";

const IBAN = "ES9121000418450200051332";

table(
  { allow: "dni" },
  {
    "": ["12345678Z", "00000000T", "X1234567L", "12345V"],
    finalLetter: ["12345678A", "Y1234567L", "12345678I"],
    invalid: [
      "1234S",
      "12345678",
      "123456789",
      "123456789Z",
      "X123456L",
      "Y01234567X",
      "K1234567L",
      "１２３４５６７８Z",
      "00000015ſ",
      "1234\n5678Z",
      "12345678Z\0",
    ],
    spaces: ["12345678Z\n", "\t12345678Z"],
  },
);
table(
  { allow: "nie" },
  { "": ["X1234567L", "Z1234567R"], finalLetter: ["X1234567A"], invalid: ["12345678Z"] },
);
table(
  { allow: "cif" },
  {
    "": ["B12345674", "B1234567D"],
    control: ["B12345675", "B1234567E"],
    length: ["B1234567"],
    structure: ["I12345674", "K1234567D", "B123456A4"],
  },
);
table(
  { allow: "nif" },
  {
    "": ["12345678Z", "X1234567L", "B12345674", "K1234567L"],
    finalLetter: ["M1234567A", "12345678A"],
    control: ["B12345670"],
    invalid: ["B123", "I12345674"],
  },
);
table(
  { allow: "ibanEs" },
  {
    "": [IBAN],
    invalid: ["ES9221000418450200051332", "ES2921000418460200051332"],
    structure: [IBAN.slice(0, -1), "DE89370400440532013000"],
  },
);
table(
  { allow: "iban" },
  {
    "": [IBAN, "DE89370400440532013000", "GB82WEST12345698765432", "NO9386011117947"],
    invalid: ["DE88370400440532013000", "ES2921000418460200051332"],
    length: ["DE8937040044053201300"],
    structure: ["GB8212345678901234WEST"],
    country: ["US89370400440532013000", "89370400440532013000"],
  },
);
table(
  { allow: "card" },
  {
    "": ["4111111111111111", "378282246310005"],
    control: ["4111111111111112"],
    invalid: ["00000000000", "0".repeat(20), "411111111111111a"],
  },
);
table(
  { allow: "phoneEs" },
  {
    "": ["912345678", "800123456", 600123456],
    digits: ["60012345", "6001234567", "+34 600"],
    invalid: ["512345678", "346001234", "+33600123456", "60012345a"],
  },
);
table({ allow: "mobileEs" }, { "": ["600123456", "712345678"], invalid: ["912345678"] });
table(
  { allow: "costlessPrefixEs" },
  {
    "": ["", "900123456", "600803123", "+34 912 345 678"],
    invalid: [
      "803123456",
      "806",
      "807x",
      "901123456",
      "(+34) 902 12 34 56",
      "0034905123456",
      "34907123456",
      "\u202a8 0 3",
      "9/0/2",
    ],
  },
);
table(
  { allow: "postalCodeEs" },
  { "": ["01001", "52999"], digits: ["8001", "280011"], invalid: ["00999", "53000", "2800a"] },
);
// 2812345678 mod 97 is 40, and 281234567 mod 97 is 42.
table(
  { allow: "nssEs" },
  {
    "": ["281234567840", "280123456742"],
    control: ["281234567841"],
    invalid: ["2812345674"],
    province: ["991234567840", "001234567803"],
  },
);
table(
  { allow: "plateEs" },
  {
    "": ["1234BCD", "M1234AB", "GI1234Z"],
    invalid: ["1234ABC", "1234BCQ", "1234BCÑ", "123BCD", "XX1234AB", "M1234", "M1234ABC"],
  },
);
// 1234123456789012 mod 529 is 305, which is 13 (J) and 6 (Y) in base 23.
table(
  { allow: "cupsEs" },
  {
    "": ["ES1234123456789012JY", "ES1234123456789012JY1F"],
    control: ["ES1234123456789012XY", "ES1234123456789012JX"],
    invalid: ["ES1234123456789012JY1", "ES1234123456789012JY1A", "FR1234123456789012JY"],
  },
);

describe.each([
  ["dni", "12.345.678-z", "12345678Z"],
  ["dni", " 1234567\u00a0l ", "01234567L"],
  ["dni", "x-01234567–l", "X1234567L"],
  ["nie", "x 1234567 l", "X1234567L"],
  ["cif", "es b-12.345.674", "B12345674"],
  ["nif", "ES 1234567-L", "01234567L"],
  ["ibanEs", "ES91 2100 0418 4502 0005 1332", IBAN],
  ["ibanEs", "iban es91-2100-0418-45-0200051332", IBAN],
  ["iban", "IBAN: gb82 west 1234 5698 7654 32", "GB82WEST12345698765432"],
  ["card", "4111-1111 1111 1111", "4111111111111111"],
  ["phoneEs", "(91) 234.56.78", "912345678"],
  ["phoneEs", "0034912345678", "912345678"],
  ["mobileEs", "34600123456", "600123456"],
  ["mobileEs", "\u202a+34 600\u201112\u201134\u201156\u202c", "600123456"],
  ["mobileEs", "(+34) 600123456", "600123456"],
  ["postalCodeEs", "28.001", "28001"],
  ["nssEs", "28/12345678/40", "281234567840"],
  ["plateEs", "m-1234-ab", "M1234AB"],
  ["cupsEs", "es 1234 1234 5678 9012 jy", "ES1234123456789012JY"],
])("%s typed as %p", (allow, typed, canonical) => {
  test("is cleaned, and later rules see that", () => {
    expect(validameField({ allow }).assert(typed)).toBe(canonical);
    expect(passes(typed, { allowOr: `email ${allow}`, equals: canonical })).toBe(true);
  });
  test("is refused under strict, with a model to follow", () => {
    expect(keyOf(typed, { allow }, { strict: true })).toBe("strict");
    expect(english(typed, { allow }, { strict: true })).not.toContain(canonical);
    expect(passes(canonical, { allow }, { strict: true })).toBe(true);
  });
  test.each(["\n", "\r", "\t", "\0", "\u2028"])("is refused with %j inside", (control) => {
    expect(passes(typed.slice(0, 3) + control + typed.slice(3), { allow })).toBe(false);
  });
});

test("every function symbol but costlessPrefixEs refuses the empty value", () => {
  const functions = Object.keys(validameConfig.symbols).filter(
    (name) => typeof validameConfig.symbols[name].regex === "function",
  );
  expect(functions.filter((allow) => passes("", { allow }))).toEqual(["costlessPrefixEs"]);
});
