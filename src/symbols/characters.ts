/** The regex symbols. The first ten are the sets of the manual; the others are Unicode properties. */
export const CLASSES = {
  a: /[a-z]/g,
  A: /[A-Z]/g,
  aA: /[a-zA-Z]/g,
  1: /\d/g,
  2: /[\d.,]/g,
  _: /\s/g,
  "!": /[ºª\\!|"@·#€$%&¬/()=?'¿¡^`[+\]´,{}_<>~-]/g,
  ñ: /[áéíóúñ']/g,
  Ñ: /[ÁÉÍÓÚÑ']/g,
  ñÑ: /[áéíóúñÁÉÍÓÚÑ']/g,
  // Persian and the Indic scripts write a joiner inside a word.
  letter: /\p{L}\p{M}{0,30}(?:(?<=[\p{M}\p{sc=Arab}])\p{Join_C})?/gu,
  latin: /(?=\p{L})\p{sc=Latin}\p{M}{0,30}/gu,
  punct: /\p{P}/gu,
  currency: /\p{Sc}/gu,
  sign: /(?!\p{Sc})\p{S}/gu,
};
