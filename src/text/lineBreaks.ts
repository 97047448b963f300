/** A browser counts a line break as one character, and sends it as two. */
export const withLf = (text: string): string =>
  // On a text of many lines, `replaceAll` leaves far more garbage.
  text.includes("\r") ? text.split("\r\n").join("\n") : text;

export const hasLineBreak = (text: unknown): boolean =>
  typeof text === "string" && /[\r\n]/.test(text);
