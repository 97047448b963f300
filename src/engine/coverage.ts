import { CharacterTable } from "../text/characterTable";
import { withLf } from "../text/lineBreaks";
import { FIRST_MARK, LAST_SINGLE_UNIT, compose } from "../text/unicode";

/** The kinds of character: matched by a class, matched by none, or dependent on its neighbours. */
export const COVERED = 1;
export const UNCOVERED = 2;
const DEPENDENT = 3;
export type Kind = typeof COVERED | typeof UNCOVERED;

const NOT_BY_ITSELF = /[\p{M}\p{Cs}\p{Join_C}\r]/u;

/** Which characters of a value the classes of a symbol list match. */
export class Coverage {
  /** Present if each class judges a character by itself. It is the fast path of `kindsIn`. */
  readonly table: CharacterTable | undefined;

  /** @param regexes Global ones, for this object alone. */
  constructor(
    private readonly regexes: readonly RegExp[],
    simple: boolean,
  ) {
    this.table = simple ? new CharacterTable((character) => this.classify(character)) : undefined;
  }

  /** The kind of each UTF-16 unit of a composed text. */
  kindsIn(text: string): Uint8Array {
    const kinds = new Uint8Array(text.length).fill(UNCOVERED);
    for (const regex of this.regexes) {
      for (const { 0: match, index } of text.matchAll(regex)) {
        kinds.fill(COVERED, index, index + match.length);
      }
    }
    return kinds;
  }

  /** Whether every character of a value is of this kind. */
  isAll(value: string, kind: Kind): boolean {
    const { table } = this;
    for (let index = table?.latinRun(value, kind) ?? 0; table; index++) {
      if (index >= value.length) return true;
      const code = value.codePointAt(index)!;
      if (code > LAST_SINGLE_UNIT) index++;
      const found = table.kindOf(code);
      if (found === kind || value.startsWith("\r\n", index)) continue;
      // An accent that follows may still change it.
      const isLast = index + 1 >= value.length;
      if (found !== DEPENDENT && (isLast || value.charCodeAt(index + 1) < FIRST_MARK)) return false;
      break;
    }
    return !this.kindsIn(compose(withLf(value))).includes(kind === COVERED ? UNCOVERED : COVERED);
  }

  private classify(character: string): number {
    const kinds = this.kindsIn(character);
    return NOT_BY_ITSELF.test(character) || kinds[0] !== kinds.at(-1) ? DEPENDENT : kinds[0]!;
  }
}

/** How many characters of a value are covered, each with its marks. */
export function countCovered(coverage: Coverage, value: string): number {
  const { table } = coverage;
  let count = 0;
  for (let index = 0; table; index++) {
    if (index >= value.length) return count;
    const found = table.kindOf(value.charCodeAt(index));
    if (found === DEPENDENT) break;
    if (found === COVERED) count++;
  }
  const text = compose(withLf(value));
  const kinds = coverage.kindsIn(text);
  count = 0;
  for (const { index } of text.matchAll(/[^\p{M}\p{Join_C}]/gu))
    if (kinds[index] === COVERED) count++;
  return count;
}
