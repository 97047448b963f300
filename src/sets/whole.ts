import type * as en from "./en";

/** The sentences of all the sets as one locale. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it is the type of a locale
export function wholeLocale(language: string, sets: typeof en) {
  const basics = sets.basics();
  const text = sets.text();
  const typed = sets.typed();
  const numbers = sets.numbers();
  const dates = sets.dates();
  const spain = sets.spain();
  const formats = sets.formats();
  const forms = sets.forms();
  return {
    language,
    messages: {
      ...basics.messages,
      ...typed.messages,
      ...numbers.messages,
      ...dates.messages,
      ...spain.messages,
      ...forms.messages,
    },
    rules: {
      ...basics.rules,
      ...text.rules,
      ...typed.rules,
      ...numbers.rules,
      ...dates.rules,
      ...forms.rules,
    },
    symbols: {
      ...basics.symbols,
      ...numbers.symbols,
      ...dates.symbols,
      ...spain.symbols,
      ...formats.symbols,
    },
  };
}
