/** The examples of the JavaScript libraries that docs/comparison.md names, in our API. */
import { validameField } from "../../src";
import { verdicts } from "../support";

describe("@axisdev/string-validation", () => {
  verdicts({ allow: "a _" }, ["this is my awesome string"]);
  verdicts({ allow: "aA 1" }, ["AwesomeUsername445"]);
  verdicts({ allow: "latin _ [.,]" }, ["Todavía llueve,\n\ty el ómnibus no llega."]);
  verdicts({ allow: "A" }, ["UPPERCASE"], ["UpperCase", "uppercase"]);
  verdicts({ allow: "a" }, ["lowercase"], ["LowerCase", "LOWERCASE"]);
  verdicts({ allow: "aA" }, ["UPPERCASE", "lowercase", "UPPERlower"]);
  verdicts({ allow: "latin 1 _ [.,?]", notMatch: /\p{Lu}/u }, ["th1s 1s l0wêr cásê, ok?"], ["Ánd"]);
  verdicts(
    { allow: "money" },
    ["$10000", "$10000.99", "$10,000.90", "€55,030,122.8092"],
    ["€4444,333,22,1.0"],
  );
  verdicts({ allow: "amount" }, ["55,030,122.8092"]);
  verdicts(
    { allow: "email" },
    ["normal_email123@wow.com", "string_validator123@email.com.ok"],
    [".baddot@email.com", "a@badlenght.com.", "badtermination@email."],
  );
  verdicts(
    { date: "MM/dd/yyyy" },
    ["12/31/2020"],
    ["00/01/2020", "13/01/2020", "01/32/2020", "02/31/2020"],
  );
  verdicts({ maxRepeat: 2 }, ["aab"], ["aaab", "1112"]);
  verdicts(
    { noSequence: 3 },
    ["a1b2"],
    ["qwer", "asd", "sdfg", "zxc", "xyz", "abc", "1234", "6789"],
  );
  // Its manual counts "secret99" as 7 characters.
  verdicts(
    { min: 8, max: 24 },
    ["secret99", "secret123"],
    ["secret9", "thisisaverylargepasswordwoah!"],
  );
  verdicts({ max: 30 }, ["abcdefghijklmnopqrstuvwxyz"], ["Roses are red, violets are blue."]);
  verdicts({ allow: "aA _" }, [], ["Validate this !!!"]);
  verdicts({ allow: "aA _ [!]" }, ["Validate this !!!"]);
  for (const extra of ["[@13!?]", "1 [@!?]", "1 !"])
    verdicts({ allow: `aA _ ${extra}` }, ["V@l1d@t3 th1s !?!"]);
});

describe("@braiandev/string-validator", () => {
  verdicts({ allow: "email" }, ["this-is-a-valid@email.com"]);
  verdicts({ minMax: 20 }, ["exactly20characters!"]);
  verdicts({ min: 100 }, [], ["too short string"]);
  verdicts({ allow: "aA" }, [], ["123"]);
  verdicts({ allow: "1" }, [], ["string"]);
  verdicts({ allow: "integer" }, [123, 10], [1.5]);
  verdicts({ allow: "number" }, [0.99, 1.5]);
  verdicts({ minValue: 1000 }, [], [999]);
  verdicts({ maxValue: 0.99 }, [], [1]);
  verdicts({ minValue: -100, maxValue: 100 }, [20, -5]);
  verdicts({ password: [1, 1, 1, 1] }, ["#Str0nGP@55worD!"], ["pass123"]);
  verdicts({ min: 20, allow: "aA _" }, ["some string with more than twenty chars"]);
  verdicts({ max: 10, allow: "aA _" }, ["four"], ["some string with more than ten chars"]);
  verdicts({ allow: "latin" }, ["ñü", "ãç", "êÿ", "äßẞ"]);
  verdicts({ allow: "binary" }, ["0100101"]);
  verdicts({ trim: true, minMax: 4 }, [" four "]);
  verdicts({ match: /^apple$/m }, ["apple"], ["banana"]);
});

test("simple-validator-js", () => {
  const name = validameField({
    disallow: "1 _",
    max: 100,
    minWords: 1,
    maxWords: 1,
    capitalized: true,
  });
  expect(name.inspect("roberto666")).toMatchObject({
    valid: false,
    issues: [
      { rule: "disallow", ranges: [[7, 10]] },
      { rule: "capitalized", ranges: [[0, 1]] },
    ],
    suggestion: "Roberto",
  });
  expect(validameField({ allow: "letter 1" })("Âlvarö")).toBe("");
});

describe("chained-validation-rules", () => {
  verdicts({ req: 2, equals: "xxx" }, ["xxx"], ["", "yyy"]);
  verdicts({ req: 2, min: 6 }, ["123456"], ["12345", null]);
  verdicts(
    {
      req: 2,
      min: 12,
      contain: [
        ["a", 3],
        ["A", 3],
        ["1", 3],
        ["[@~_/]", 3],
      ],
    },
    ["abcABC123@~_"],
    ["abcdABC123@~"],
  );
});
