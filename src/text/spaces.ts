import { DRAWS_NOTHING, withoutInvisible } from "./invisible";

const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;
const WHITE_SPACE = /\s/;

/** Printable ASCII other than the space, which most text starts and ends with. */
const isInk = (code: number): boolean => code > SPACE && code < NO_BREAK_SPACE;

const VISIBLE = /[^\s\p{DI}]/u;
/** More units than the selector, joiner or tags that can belong to one character. */
const MAX_SEQUEL = 16;

function trimInvisible(text: string): string {
  const start = text.search(VISIBLE);
  if (start < 0) return "";
  const characterBefore = (index: number): string =>
    [...text.slice(Math.max(index - 2, 0), index)].at(-1)!;
  let end = text.length;
  while (!VISIBLE.test(characterBefore(end))) end -= characterBefore(end).length;
  // The last character keeps what is a part of it, as an emoji keeps its selector.
  const last = characterBefore(end);
  let kept = last;
  for (const character of text.slice(end, end + MAX_SEQUEL)) {
    if (!DRAWS_NOTHING.test(character) || withoutInvisible(kept + character) !== kept + character)
      break;
    kept += character;
  }
  return text.slice(start, end - last.length) + kept;
}

/** Without white space and invisible characters around it. */
export function trimmed(text: string): string {
  if (text === "" || (isInk(text.charCodeAt(0)) && isInk(text.charCodeAt(text.length - 1))))
    return text;
  const inner = text.trim();
  return DRAWS_NOTHING.test(inner) ? trimInvisible(inner) : inner;
}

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
