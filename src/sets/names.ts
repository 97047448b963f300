/** The built-ins of each file of this folder, for an error to name. `npm run format` writes this file. */
export const BUILT_IN_NAMES = {
  basics:
    "req min max minMax allow allowOr disallow password passWith failWith optional trim lowerCase upperCase notBlank match oneOf equals check label a A aA 1 2 _ ! ñ Ñ ñÑ letter latin punct currency sign email name",
  dates:
    "date minAge maxAge past future notExpired minDate maxDate after before time time12 time24",
  formats: "iban card phone website url http https www ip ipv4 ipv6 base64 binary uuid",
  forms: "fields each keys split minItems maxItems unique file when requiredIf sameAs",
  numbers: "minValue maxValue above below maxDecimals decimalMark integer number amount money",
  spain:
    "dni nie cif nif ibanEs phoneEs mobileEs costlessPrefixEs postalCodeEs nssEs plateEs cupsEs",
  text: "contain notMatch mask startsWith endsWith includes minWords maxWords singleSpaces capitalized maxRepeat noSequence",
  typed: "as default nullable transform",
};
