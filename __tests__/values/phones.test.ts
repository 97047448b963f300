/** libphonenumber-js has the example numbers, and says what each spelling of them means. */
import { Metadata } from "libphonenumber-js/core";
import plans from "libphonenumber-js/metadata.max.json";
import examples from "libphonenumber-js/examples.mobile.json";
import {
  getCountries,
  getCountryCallingCode,
  parsePhoneNumberFromString,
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
  if (!trunkOf(country)) expect(phone.assert(`+${code}0${national}`)).toBe(`+${code}0${national}`);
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
])("%p", (text) => {
  expect(phone.assert(text)).toBe(parsePhoneNumberFromString(text)!.number);
});

test("under strict, the trunk zero is refused", () => {
  expect(phone.inspect("+330612345678", { strict: true })).toMatchObject({
    valid: false,
    suggestion: "+33612345678",
  });
});
