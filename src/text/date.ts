/** Reads dates in a format such as `dd/MM/yyyy`. */
import { type DateParts, type DateProblem, clockOf, noParts, problemWith } from "./calendar";
import { numberAt } from "./digits";
import { monthNumber } from "./months";
import { escapeRegex } from "./regex";

export interface DateFormat {
  readonly pattern: string;
  /** The tokens in their written order. */
  readonly tokens: readonly string[];
  readonly regex: RegExp;
  readonly loose: boolean;
  /** It has a whole date and a time, and ends in `'Z'`. */
  readonly isUtc: boolean;
  /** Where each token starts, if all of them have a fixed width. */
  readonly offsets: readonly number[] | undefined;
}

/** A run of one letter, or a quoted literal, or one other character. */
export const FORMAT_PIECE = /([a-zA-SU-Z])\1{0,4}|'([^']{1,64})'|[^]/g;
const TOKEN = /^(yyyy|MMMM?|yy|MM?|dd?|HH?|mm|ss)$/;
/** The letters of the tokens, from the year to the second. */
export const PART_ORDER = "yMdHms";
/** The latest year that `yy` stands for, unless the date must be past. */
const LATEST_SHORT_YEAR = 2099;

export const widthOf = (token: string): "short" | "long" => (token === "MMM" ? "short" : "long");
export const isMonthName = (token: string): boolean => token.startsWith("MMM");

function sourceOf(token: string, loose: boolean): string {
  if (isMonthName(token)) return "((?:de |d['’])?[\\p{L}\\p{M}]{2,12}\\.?)";
  const mayBeShort = token.length === 1 || (loose && "MdH".includes(token[0]!));
  return mayBeShort ? "(\\d{1,2})" : `(\\d{${token.length}})`;
}

const SEPARATORS = "-/. ";

/**
 * Throws for a format that is a slip.
 *
 * @param loose Takes the format as people type it: with any separator, and without leading zeros.
 */
export function compileFormat(pattern: string, loose = false): DateFormat {
  const tokens: string[] = [];
  const offsets: number[] = [];
  let width = 0;
  const source = pattern.replace(FORMAT_PIECE, (piece, letter?: string, quoted?: string) => {
    const start = width;
    width += (quoted ?? piece).length;
    if (loose && SEPARATORS.includes(piece)) return `[${SEPARATORS}]{1,2}`;
    if (!letter) return escapeRegex(quoted ?? piece);
    if (!TOKEN.test(piece)) {
      throw new Error(
        `Expected yyyy, yy, MM, M, MMM, MMMM, dd, d, HH, H, mm or ss, not "${piece}".`,
      );
    }
    tokens.push(piece);
    offsets.push(start);
    // Only a separator can tell where a short part ends.
    return sourceOf(piece, loose && !/yM|My|Md|dM|dy|dH|Hm/.test(pattern));
  });
  // `dd/mm/yyyy` has minutes and no month.
  const letters = [...PART_ORDER].flatMap((letter) =>
    tokens.filter((token) => token[0] === letter).map(() => letter),
  );
  if (!letters.length || !PART_ORDER.includes(letters.join(""))) {
    throw new Error("Expected a date format without gaps or repeats (MM is the month).");
  }
  const fixed = !loose && tokens.every((token) => token.length > 1 && !isMonthName(token));
  return {
    pattern,
    tokens,
    regex: new RegExp(`^${source}$`, "u"),
    loose,
    isUtc: pattern.endsWith("Z'") && letters.join("").startsWith("yMdH"),
    offsets: fixed ? offsets : undefined,
  };
}

export const hasPart = ({ tokens }: DateFormat, letter: string): boolean =>
  tokens.some((token) => token[0] === letter);

function setPart(parts: DateParts, token: string, number: number, latestYear: number): void {
  const letter = token[0];
  if (letter === "y")
    parts.year = token.length === 2 ? latestYear - ((latestYear - number) % 100) : number;
  else if (letter === "M") parts.month = number;
  else if (letter === "d") parts.day = number;
  else if (letter === "H") parts.hour = number;
  else if (letter === "m") parts.minute = number;
  else parts.second = number;
}

/** The parts of a text that has the shape of the format, real date or not. */
export function readParts(
  text: string,
  format: DateFormat,
  latestYear = LATEST_SHORT_YEAR,
): DateParts | undefined {
  const { tokens, regex, offsets, loose } = format;
  // With fixed widths the parts are read in place, and nothing is captured.
  const match = offsets ? regex.test(text) : regex.exec(text);
  if (!match) return undefined;
  const parts = noParts();
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    if (match === true) {
      setPart(
        parts,
        token,
        numberAt(text, offsets![index]!, offsets![index]! + token.length),
        latestYear,
      );
    } else if (isMonthName(token)) {
      const written = match[index + 1]!;
      parts.month = monthNumber(written, loose ? undefined : widthOf(token));
      // A month of the other width is real, and only written in another format.
      if (!parts.month && monthNumber(written)) return undefined;
    } else {
      setPart(parts, token, Number(match[index + 1]), latestYear);
    }
  }
  return parts;
}

/** The date in the first format that gives a real one, or the key of the message. */
export function readDate(
  text: string,
  formats: readonly DateFormat[],
  latestYear?: number,
): DateParts | DateProblem {
  let problem: DateProblem = "format";
  for (let index = 0; index < formats.length; index++) {
    const parts = readParts(text, formats[index]!, latestYear);
    if (!parts) continue;
    const found = problemWith(parts);
    if (!found)
      return formats[index]!.isUtc ? { ...parts, instant: clockOf(parts), isUtc: true } : parts;
    problem = found;
  }
  return problem;
}

/** The parts in this format. A month's name is written as its number. */
export function writeDate(parts: DateParts, pattern: string): string {
  const { year, month, day, hour, minute, second } = parts;
  const numbers = [year, month, day, hour, minute, second];
  return pattern.replace(FORMAT_PIECE, (piece, letter?: string, quoted?: string) => {
    if (!letter) return quoted ?? piece;
    const number = Math.max(numbers[PART_ORDER.indexOf(letter)]!, 0);
    return String(number).padStart(letter === "y" ? 4 : Math.min(piece.length, 2), "0");
  });
}

/**
 * A format as its reader would write it: `dd/mm/aaaa`.
 *
 * @param letters Those of the year, the month and the day in the reader's language.
 */
export const spellFormat = (pattern: string, letters: string): string =>
  pattern.replace(FORMAT_PIECE, (piece, letter?: string, quoted?: string) =>
    letter
      ? (letters["yMd".indexOf(letter)] ?? letter.toLowerCase()).repeat(piece.length)
      : (quoted ?? piece),
  );
