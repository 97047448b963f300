/** The abbreviations in English, then in Spanish. */
const MONTHS =
  /* @__PURE__ */ "jan feb mar apr may jun jul aug sep oct nov dec ene feb mar abr may jun jul ago sept oct nov dic".split(
    " ",
  );

/** 1 to 12, or 0 for an unknown name. */
export const monthNumber = (name: string): number => (MONTHS.indexOf(name.toLowerCase()) % 12) + 1;

export const monthName = (month: number): string | undefined => MONTHS.slice(0, 12)[month - 1];
