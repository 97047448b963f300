const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;
const WHITE_SPACE = /\s/;

/** Printable ASCII other than the space, which most text starts and ends with. */
const isInk = (code: number): boolean => code > SPACE && code < NO_BREAK_SPACE;

export const trimmed = (text: string): string =>
  text === "" || (isInk(text.charCodeAt(0)) && isInk(text.charCodeAt(text.length - 1)))
    ? text
    : text.trim();

/** The runs of anything but white space. */
export function countWords(text: string): number {
  let words = 0;
  let inWord = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const ink = isInk(code) || (code !== SPACE && !WHITE_SPACE.test(text[index]!));
    if (ink && !inWord) words++;
    inWord = ink;
  }
  return words;
}
