/** Characters that draw nothing, and that get into a value when it is pasted. */

export const DRAWS_NOTHING = /\p{DI}/u;

/**
 * One that is no part of what stands before it: not the selector of an emoji or an ideograph, a joiner
 * inside an emoji or a Persian or Indic word, or the tags of a flag.
 */
export const STRAY_INVISIBLE =
  /(?<![\p{Extended_Pictographic}\p{Ideographic}])\p{VS}(?!\u20e3)|(?<![\p{Extended_Pictographic}\p{Emoji_Modifier}\p{M}\p{sc=Arab}])\p{Join_C}|(?![\p{VS}\p{Join_C}\u{e0020}-\u{e007f}])\p{DI}/gu;

export const withoutInvisible = (text: string): string => text.replace(STRAY_INVISIBLE, "");
