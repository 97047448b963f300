/** A mistake in the program: an unknown name, a senseless argument, a rule that misbehaves. */
export class ValidameConfigError extends Error {
  override name = "ValidameConfigError";
}

/** Throws a `ValidameConfigError`. */
export function misuse(message: string): never {
  throw new ValidameConfigError(message);
}

export const warn = (warning: string): void => console.warn(`validame-ts: ${warning}`);

/** For a definition that works, and that nobody can mean. `warned` has the warnings that have been given. */
export function warnOnce(warning: string, warned: Set<string>): void {
  if (!warned.has(warning)) warn(warning);
  warned.add(warning);
}

/** Edit distance, with a swap of neighbours as one edit. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = i
        ? Math.min(
            row[j - 1]! + 1,
            rows[i - 1]![j]! + 1,
            rows[i - 1]![j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
            swapped && i > 1 && j > 1 ? rows[i - 2]![j - 2]! + 1 : Infinity,
          )
        : j;
    }
  }
  return rows[a.length]![b.length]!;
}

const MAX_EDITS = 2;
const LETTERS_PER_EDIT = 3;
const MIN_STEM_LENGTH = 3;

/** The lower the nearer, and `Infinity` for a name that is not near at all. */
function remoteness(typed: string, other: string): number {
  const edits = distance(typed, other);
  const longest = Math.max(typed.length, other.length);
  // `required` means `req` sooner than `requiredIf`.
  if (edits === MAX_EDITS && other.startsWith(typed)) return MAX_EDITS + longest;
  if (edits <= MAX_EDITS && edits * LETTERS_PER_EDIT <= longest) return edits;
  // A name that was spelled out (`required`, `minLength`) means its stem.
  const isStem = other.length >= MIN_STEM_LENGTH && typed.startsWith(other);
  return isStem ? MAX_EDITS + typed.length - other.length : Infinity;
}

/** Throws for a name that `known` lacks, and offers one that is near, if it has any. */
export function unknownName(kind: string, name: string, known: object): never {
  const score = (other: string): number => remoteness(name.toLowerCase(), other.toLowerCase());
  const [nearest] = Object.keys(known)
    .filter((other) => other !== name && score(other) < Infinity)
    .sort((a, b) => score(a) - score(b));
  misuse(`Unknown ${kind} "${name}".${nearest ? ` Did you mean "${nearest}"?` : ""}`);
}

let adviceFor: ((name: string) => string | undefined) | undefined;

/** For `core`. The main entry has every built-in, and need not carry their names once more. */
export function adviseOnUnknownNames(advise: typeof adviceFor): void {
  adviceFor = advise;
}

/** Throws for a rule or a symbol that the registry lacks. */
export function unregistered(kind: string, name: string, known: object): never {
  const advice = adviceFor?.(name);
  return advice ? misuse(`Unknown ${kind} "${name}". ${advice}`) : unknownName(kind, name, known);
}
