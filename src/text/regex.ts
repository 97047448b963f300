/** A text as a regex source that matches just that, with or without the `u` flag. */
export const escapeRegex = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** Flags without `g` and `y`, which make a regex depend on its `lastIndex`. */
export const stateless = (flags: string): string => flags.replace(/[gy]/g, "");

/** A copy that finds every match. */
export const everywhere = (regex: RegExp): RegExp => new RegExp(regex, regex.flags + "g");
