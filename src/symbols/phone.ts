/** An international telephone number: `+`, a country code, and as many digits as that country's numbers have. */
import { finer } from "../engine/fault";
import type { FormatDefinition } from "../engine/types";
import { compact } from "./identifier";
import { NOT_OF_ITS_ISLAND, PHONE_LENGTHS } from "./phoneLengths";

export const PHONE = /^\+[1-9]\d{6,14}$/;

/**
 * The country codes whose trunk prefix, which is dialled only inside the country, is 0; Hungary's is 06.
 * The tests compare both tables with libphonenumber-js. Rwanda has a few numbers that open with 06.
 */
const TRUNK_ZERO =
  /^\+(2[07]|3[1-3]|4[01346]|49|5[134578]|6[0-46]|8[1246]|9[0-58]|21[1238]|23[1-4]|24[39]|250(?!06\d{6}$)|25[12456]|26[0-5]|291|35[3589]|37[0347]|38[0-35-79]|42[13]|508|59[013-68]|686|85[056]|88[06]|96[1-467]|97[01267]|99[4-6])0(?!0)|^\+(36)06/;

/** Where a zero after the country code is a part of the number. */
const OWN_ZERO = /^\+(?:39|22[5679]|24[127]|378|687|992)0|^\+(?:26[78]|501|67[69]|853)0800/;

/** In Argentina a mobile is dialled with 15 after its area code, and from abroad with 9 before it. */
const ARGENTINE_MOBILE = /^\+54(?=\d{12}$)(11|[23]\d{2,3})15/;

let lengthsByCode: Map<string, string[]> | undefined;

function readRow(row: string): [string, string[]][] {
  const [lengths, codes] = row.split(":").map((part) => part.split(" "));
  return codes!.map((code) => [code, lengths!]);
}

/** `undefined` if the country code does not exist. No code is the start of another. */
function hasLengthOfCountry(text: string): boolean | undefined {
  lengthsByCode ??= new Map(PHONE_LENGTHS.trim().split("\n").flatMap(readRow));
  const end = [2, 3, 4].find((each) => lengthsByCode!.has(text.slice(1, each)));
  if (!end) return undefined;
  return (
    lengthsByCode.get(text.slice(1, end))!.includes(String(text.length - end)) &&
    !NOT_OF_ITS_ISLAND.test(text)
  );
}

const withPlus = (text: string): string => compact(text, "()/").replace(/^00/, "+");

export const phone: FormatDefinition = {
  name: "phone",
  check: (text) =>
    PHONE.test(text) && !TRUNK_ZERO.test(text) && hasLengthOfCountry(text) ? undefined : "invalid",
  explain: (_value, text) =>
    /^\+\d+$/.test(text) && hasLengthOfCountry(text) === false
      ? finer("invalid", "length")
      : undefined,
  tidy(value) {
    const whole = withPlus(value);
    if (OWN_ZERO.test(whole)) return whole;
    // In `+34 (0)91…` the brackets say that the zero is not dialled from abroad.
    return withPlus(value.replace("(0)", ""))
      .replace(TRUNK_ZERO, "+$1$2")
      .replace(ARGENTINE_MOBILE, "+549$1");
  },
};
