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

  /** How long a text opens with Latin-1 characters that are known to be of this kind. */
  latinRun(text: string, kind: number): number {
    const { latin } = this;
    const { length } = text;
    let index = 0;
    for (; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code >= LATIN_1 || latin[code] !== kind) break;
    }
    return index;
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
