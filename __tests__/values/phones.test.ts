/** libphonenumber-js has the example numbers, and says what each spelling of them means. */
import { Metadata } from "libphonenumber-js/core";
import plans from "libphonenumber-js/metadata.max.json";
import examples from "libphonenumber-js/examples.mobile.json";
import {
  getCountries,
  getCountryCallingCode,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
} from "libphonenumber-js/max";
import { validameField } from "../../src";

const phone = validameField({ allow: "phone" });

function trunkOf(country) {
  const metadata = new Metadata(plans);
  metadata.selectNumberingPlan(country);
  return (metadata.numberingPlan as never as { nationalPrefix() }).nationalPrefix();
}

test.each(getCountries())("%s, with and without the trunk zero", (country) => {
  const [code, national] = [getCountryCallingCode(country), examples[country]];
  const spellings = [`+${code} ${national}`, `00${code}${national}`];
  if (trunkOf(country) === "0")
    spellings.push(`+${code} 0${national}`, `+${code} (0)${national}`, `+${code}0${national}`);
  if (national.startsWith("0")) spellings.push(`+${code} (0)${national.slice(1)}`);
  const { number } = parsePhoneNumberFromString(spellings[0])!;
  expect(spellings.map((text) => phone.assert(text))).toEqual(spellings.map(() => number));
  // No zero is taken from a country that has no such prefix.
  if (!trunkOf(country))
    expect(phone.inspect(`+${code}0${national}`).value).toBe(`+${code}0${national}`);
});

test.each([
  "+39 (0)6 1234 5678",
  "+39 06 1234 5678",
  "+378 (0)549 886377",
  "+44 020 7946 0000",
  "+36 06 1 234 5678",
  "+250 06123456",
  "+598 0004 123",
  "+267 (0)800 012 345",
  "+54 011 15-2345-6789",
  "+54 0351 15-234-5678",
  "+54 2966 15-23-4567",
  "+800 1234 5678",
])("%p", (text) => {
  expect(phone.assert(text)).toBe(parsePhoneNumberFromString(text)!.number);
});

test("under strict, the trunk zero is refused", () => {
  expect(phone.inspect("+330612345678", { strict: true })).toMatchObject({
    valid: false,
    suggestion: "+33612345678",
  });
});

test.each(getCountries())(
  "%s takes the lengths that are possible there, and no others",
  (country) => {
    const [code, national] = [getCountryCallingCode(country), examples[country]];
    // E.164 has at most 15 digits, and fewer than 7 are no number for a form.
    const texts = Array.from(
      { length: 9 },
      (_, extra) => `+${(code + national + "2".repeat(15)).slice(0, 7 + extra)}`,
    );
    const isPossible = (text) =>
      !validatePhoneNumberLength(text) && parsePhoneNumberFromString(text)!.number === text;
    const passing = texts.filter((text) => !phone(text));
    expect(passing.filter((text) => validatePhoneNumberLength(text))).toEqual([]);
    if (plans.country_calling_codes[code]![0] === country)
      expect(passing).toEqual(expect.arrayContaining(texts.filter(isPossible)));
  },
);

test("a code passes only if it exists", () => {
  const known = Object.keys({ ...plans.country_calling_codes, ...plans.nonGeographic });
  const starts = Array.from({ length: 900 }, (_, index) => String(100 + index));
  const exists = (start) =>
    Array.from({ length: 9 }, (_, extra) => `+${start}${"2".repeat(4 + extra)}`).some(
      (text) => !phone(text),
    );
  expect(starts.filter(exists)).toEqual(
    starts.filter((start) => known.some((code) => start.startsWith(code))),
  );
});

test.each(["+44 1624 12345", "+34 600 123 45", "+34 34 600 123 456", "+999 1234567"])(
  "%p is no phone of Spain or of anywhere",
  (text) => {
    expect(validameField({ allowOr: "phoneEs phone" }).inspect(text).valid).toBe(false);
  },
);
