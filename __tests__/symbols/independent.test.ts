/** Valid values, and the same with one character changed, against independent implementations. */
import { isIPv4, isIPv6 } from "node:net";
import { composeIBAN, countrySpecs, isValidBBAN, isValidIBAN } from "ibantools";
import { stdnum } from "stdnum";
import { fc, keyOf, passes } from "../support";
import {
  CAPITALS,
  DIGITS,
  cifs,
  dnis,
  hasItsKindOfControl,
  mutated,
  nies,
  nsses,
  specialNifs,
  textOf,
} from "../support/arbitraries";

const agree = (allow, values, oracle, numRuns = 500) =>
  fc.assert(
    fc.property(
      values,
      (value) => void expect(passes(value, { allow }, { strict: true })).toBe(oracle(value)),
    ),
    { numRuns },
  );
const byStdnum =
  (...kinds) =>
  (value) =>
    kinds.some((kind) => stdnum.ES[kind].validate(value).isValid);
const ALPHANUMERIC = DIGITS + CAPITALS;

test.each([
  ["dni", fc.oneof(dnis, nies), (value) => !/^[KLM]/.test(value) && byStdnum("dni", "nie")(value)],
  ["nie", nies, byStdnum("nie")],
  ["cif", cifs, (value) => byStdnum("cif")(value) && hasItsKindOfControl(value)],
  // stdnum lets a letter stand among the digits after K, L or M.
  [
    "nif",
    fc.oneof(dnis, nies, cifs, specialNifs),
    (value) => /^.\d{7}/.test(value) && byStdnum("nif")(value) && hasItsKindOfControl(value),
  ],
])("%s agrees with stdnum", (allow, values, oracle) =>
  agree(allow, mutated(values, ALPHANUMERIC), oracle),
);

test("nssEs agrees with stdnum, for numbers of 8 digits", () => {
  // stdnum joins a shorter number with its leading zero, which the scheme drops.
  agree(
    "nssEs",
    mutated(nsses, DIGITS).filter((value) => value[2] !== "0"),
    byStdnum("nss"),
  );
});

test("card agrees with the Luhn check of stdnum", () => {
  // A French SIREN is 9 digits under Luhn. Leading zeros change no Luhn sum, so they stretch it to any length.
  const siren = textOf(DIGITS, 9);
  agree(
    "card",
    fc.tuple(textOf("0", 3, 10), siren).map((parts) => parts.join("")),
    (value) => +value > 0 && stdnum.FR.siren.validate(value.slice(-9)).isValid,
    1000,
  );
});

test("cupsEs agrees with BigInt arithmetic", () => {
  const letters = "TRWAGMYFPDXBNJZSQVHLCKE";
  const complete = (digits) =>
    `ES${digits}${letters[Number((BigInt(digits) % 529n) / 23n)]}${letters[Number(BigInt(digits) % 23n)]}`;
  agree(
    "cupsEs",
    mutated(textOf(DIGITS, 16).map(complete), ALPHANUMERIC),
    (value) => /^ES\d{16}/.test(value) && complete(value.slice(2, 18)) === value,
  );
});

describe("IBAN", () => {
  const spanish = textOf(DIGITS, 18).map((digits) => {
    const bbans = Array.from(
      { length: 100 },
      (_, pair) => digits.slice(0, 8) + String(pair).padStart(2, "0") + digits.slice(8),
    );
    return composeIBAN({ countryCode: "ES", bban: bbans.find((bban) => isValidBBAN(bban, "ES")) })!;
  });
  const loose = textOf(DIGITS, 20).map((bban) => withCheckDigits("ES", bban));

  function withCheckDigits(country, bban) {
    const digits = [...(bban + country)].map((character) => parseInt(character, 36)).join("");
    return country + String(98n - (BigInt(digits + "00") % 97n)).padStart(2, "0") + bban;
  }

  test.each(["ibanEs", "iban"])("%s agrees with ibantools on Spanish ones", (allow) => {
    agree(allow, fc.oneof(mutated(spanish, DIGITS), loose), isValidIBAN);
  });

  // ibantools lists these under their own codes; the registry has them under FI and FR.
  const TERRITORIES = "AX GF GP MF MQ NC PF PM RE TF WF YT".split(" ");
  // There ibantools is looser than the registry about letters and digits.
  const LETTERS_FIRST = { GE: 2, IE: 4, PK: 4, PS: 4, VG: 4 };
  const countries = Object.entries(countrySpecs).filter(
    ([code, spec]) => spec.IBANRegistry && !TERRITORIES.includes(code),
  );

  test.each(countries)("%s has the length and structure that ibantools knows", (code, spec) => {
    const shape = new RegExp(
      `^${spec.bban_regexp!.replace(/[$^]/g, "").replaceAll(/\[(A-Z0-9|0-9A-Z)\]/g, "[0-9]")}$`,
    );
    const ibans = fc
      .stringMatching(shape)
      .map((bban) =>
        withCheckDigits(
          code,
          "AAAA".slice(0, LETTERS_FIRST[code] ?? 0) + bban.slice(LETTERS_FIRST[code] ?? 0),
        ),
      );
    // National check digits are checked for Spain alone.
    const national = !!spec.bban_validation_func;
    fc.assert(
      fc.property(ibans, mutated(ibans, DIGITS), (valid, changed) => {
        if (code !== "ES") expect(keyOf(valid, { allow: "iban" })).toBe("");
        expect(keyOf(valid + "0", { allow: "iban" })).toBe("length");
        if (!national) expect(passes(changed, { allow: "iban" })).toBe(isValidIBAN(changed));
      }),
      { numRuns: 20 },
    );
  });

  test.each([
    ["BI", "1".repeat(23)],
    ["DJ", "1".repeat(23)],
    ["FK", "AB" + "1".repeat(12)],
    ["HN", "ABCD" + "1".repeat(20)],
  ])("%s, which ibantools lacks, has the registry's structure", (code, bban) =>
    expect(passes(withCheckDigits(code, bban), { allow: "iban" })).toBe(true),
  );

  test("check digits that are right mod 97 but outside 02 to 98 are refused", () => {
    const ibans = Array.from({ length: 500 }, (_, n) =>
      withCheckDigits("DE", String(n).padStart(18, "0")),
    );
    for (const [right, twin] of [
      ["02", "99"],
      ["97", "00"],
      ["98", "01"],
    ]) {
      const iban = ibans.find((each) => each.startsWith(`DE${right}`))!;
      expect([
        passes(iban, { allow: "iban" }),
        passes(`DE${twin}${iban.slice(4)}`, { allow: "iban" }),
      ]).toEqual([true, false]);
    }
  });
});

test("ipv4 agrees with node:net", () =>
  agree("ipv4", mutated(fc.ipV4(), DIGITS + ".:a "), isIPv4, 2000));
test("ipv6 agrees with node:net", () =>
  agree("ipv6", mutated(fc.ipV6(), DIGITS + ".:afgF "), isIPv6, 3000));
test("uuid takes generated ones", () => agree("uuid", fc.uuid(), () => true));

test("url takes generated links, and nothing that URL reads otherwise", () => {
  const links = fc.webUrl({
    withQueryParameters: true,
    withFragments: true,
    authoritySettings: { withIPv4: true, withIPv6: true, withPort: true },
  });
  agree("url", links, (link) => URL.canParse(link));
  fc.assert(
    fc.property(mutated(links, "a1.:/@\\ []%-#?"), (link) => {
      if (!passes(link, { allow: "url" })) return;
      expect(new URL(link)).toMatchObject({
        protocol: expect.stringMatching(/^https?:$/),
        username: "",
        password: "",
        hostname: expect.stringMatching(/[.:]/),
      });
    }),
    { numRuns: 2000 },
  );
});
