const LATIN_1 = 256;
/** Bounds the memory that text in many scripts can take. */
const MAX_OTHERS = 512;

/** Sorts characters into kinds, numbered from 1. It asks about each character once. */
export class CharacterTable {
  private readonly latin = new Uint8Array(LATIN_1);
  private readonly others = new Map<number, number>();

  constructor(private readonly classify: (character: string) => number) {}

  kindOf(code: number): number {
    return (code < LATIN_1 ? this.latin[code] : this.others.get(code)) || this.learn(code);
  }

  /** Whether a text is all Latin-1, and all of one kind. */
  isAllLatin(text: string, kind: number): boolean {
    const { latin } = this;
    for (let index = 0, { length } = text; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code >= LATIN_1 || (latin[code] !== kind && this.kindOf(code) !== kind)) return false;
    }
    return true;
  }

  private learn(code: number): number {
    const kind = this.classify(String.fromCodePoint(code));
    if (code < LATIN_1) this.latin[code] = kind;
    else {
      if (this.others.size >= MAX_OTHERS) this.others.clear();
      this.others.set(code, kind);
    }
    return kind;
  }
}
