/** A browser counts a line break as one character, and sends it as two. */
export const withLf = (text: string): string =>
  text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;

export const hasLineBreak = (text: unknown): boolean =>
  typeof text === "string" && /[\r\n]/.test(text);
