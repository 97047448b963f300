import { validameConfig } from "../../src";
import { english, passes, table, verdicts } from "../support";

table({ req: 0 }, { "": ["", null] });
table({ req: 1 }, { "": [null, " ", 0], error: ["", undefined] });
table({ req: 2 }, { "": [" "], error: ["", null] });
table({ req: true }, { error: ["", null] });
table({ optional: true, min: 3 }, { "": ["", null, undefined, "abc"], error: [" ", 0] });
table(
  { trim: true, optional: true, minMax: 2 },
  { "": ["  ", " ab\n", "\u00a0ab"], error: [" a "] },
);
table(
  { notBlank: true },
  { "": ["a", " . ", "😀"], error: ["", null, " \t\n", "\u200b\u200d\ufeff\u2060", "\u3164"] },
);

table({ minMax: 4 }, { "": ["José", "Jose\u0301", "😀😀😀😀", 1234], error: ["😀😀", "Josefa"] });
table({ min: 2, max: 3 }, { "": ["ab", "😀😀😀"], error: ["😀", "e\u0301", "abcd"] });
table({ max: Infinity }, { "": ["abc"] });

table(
  { password: [2, 2, 2, 1] },
  {
    "": ["aB1cD2!", "ÑÁñá12€"],
    lower: ["", "AB12!a"],
    upper: ["ab", "abN\u0303"],
    number: ["aBcD1"],
    special: ["aB1cD2", "aB1cD2 ñ"],
  },
);
table({ passWith: ["n/a", 0, null], min: 5 }, { "": ["n/a", "0", null], error: ["N/A", ""] });
table({ failWith: ["admin"] }, { "": ["Admin", "admin1"], error: ["admin"] });
table({ failWith: "admin" }, { "": ["adm", ""], error: ["admin"] });
table({ oneOf: ["S", "M", 42] }, { "": ["S", 42], error: ["s", "", "SM"] });
table({ equals: "x" }, { "": ["x"], error: ["X", "x "] });
table({ equals: () => undefined }, { error: ["", "undefined"] });

test("equals reads its function at each call, and keeps the text secret", () => {
  let other = "first";
  const rules = { equals: () => other };
  expect(passes("first", rules)).toBe(true);
  other = "second";
  expect(english("first", rules)).toBe("It doesn't match the expected value.");
});

describe("symbol lists", () => {
  verdicts(
    { allow: "a ñ" },
    ["", "año", "an\u0303o", "d'a"],
    ["Año", "ü", "a\u0308", "\u0301", "q\u0301"],
  );
  verdicts({ allow: "a A" }, ["aZ"], ["n\u0303", "\u212a", "a\n"]);
  verdicts({ allow: "a 1 [.-_]" }, ["a.b-c_1"], ["a/b", "A", "a@"]);
  verdicts({ allow: "[]\\^[] [😀]" }, ["]\\^[😀"], ["a", "\ud83d"]);
  verdicts({ allow: "1 [+ -]" }, ["+1 2-3"], [",", "\t"]);
  verdicts({ allow: "letter" }, ["李明", "Ωμέγα", "हिन्दी", "e\u0301"], ["a1", "\u0301", "😀"]);
  verdicts({ allow: "latin" }, ["üçßœãł", "q\u0301"], ["я", "Ⅷ", "1"]);
  verdicts({ allow: "punct" }, ["¿?¡!«»“”…—.,"], ["€", "+"]);
  verdicts({ allow: "currency" }, ["€$£¥₩¢"], ["E"]);
  verdicts({ allow: "sign" }, ["©°+→√"], ["€", "!"]);
  verdicts({ allowOr: "dni cif" }, ["12345678Z", "b-12345674"], ["", "12345678A"]);
  verdicts({ allowOr: "a email 1" }, ["abc1", "a@b.es"], ["a@b"]);
  verdicts({ allow: "dni 1 A" }, ["12.345.678-z"]);
  verdicts({ disallow: "1 _ [<>]" }, ["", "año!"], ["a1", "a b", "<", "<\u0338"]);
  verdicts({ disallow: "a" }, ["a\u0301"], ["a"]);
  verdicts({ disallow: "email dni" }, ["", "eva"], ["a@b.es", "12.345.678-z"]);
  verdicts({ contain: "A 1 [@#]" }, ["aA1#"], ["aA1", "a1#", ""]);
  verdicts(
    {
      contain: [
        ["a ñ", 3],
        ["[@~_/]", 2],
      ],
    },
    ["a@n\u0303/c"],
    ["a@n\u0303/", "abc@"],
  );
  verdicts({ contain: [["[😀]", 2]] }, ["😀😀"], ["😀"]);

  test.each([
    ["!", { allow: "a _ 1" }, "It's only allowed: lowercase, spaces and numbers."],
    ["!", { allow: "a [.-]" }, "It's only allowed: lowercase and “.-”."],
    ["1", { disallow: "1 _ [<>]" }, "It can't contain numbers, spaces or “<>”."],
    ["a@b.es", { disallow: "url email" }, "It can't be an email address."],
    ["a", { contain: [["1 [@]", 2]] }, "It must contain at least 2 numbers or “@”."],
    ["!", { allowOr: "a dni cif" }, "It must be a DNI or NIE, such as 00246810C."],
    ["!", { allow: "a email dni" }, "It must be an email address, such as info@example.com."],
  ])("%p with %j", (value, rules, error) => expect(english(value, rules)).toBe(error));

  test("strict does not let another spelling past disallow", () => {
    expect(passes("12.345.678-z", { disallow: "dni" }, { strict: true })).toBe(false);
  });

  test("a user's symbol sees the canonical form of the one before it", () => {
    validameConfig.symbols.unlisted = {
      regex: (value) => value === "12345678Z" && "Listed.",
      messages: {},
    };
    expect(english("12.345.678-z", { allow: "dni unlisted" })).toBe("Listed.");
  });
});
