/**
 * The names of the months, as `Intl.DateTimeFormat` prints them. They are listed here because browsers
 * lack some of these languages, and a verdict must be the same on a page and on a server.
 */

/** A dot marks where an abbreviation ends. The last row has the regional spellings. */
const NAMES: Record<string, string> = {
  en: "Jan.uary Feb.ruary Mar.ch Apr.il May. Jun.e. Jul.y. Aug.ust Sep.tember Oct.ober Nov.ember Dec.ember",
  es: "ene.ro feb.rero mar.zo abr.il may.o jun.io jul.io ago.sto sept.iembre oct.ubre nov.iembre dic.iembre",
  ca: "gen.er febr.er març. abr.il maig. juny. jul.iol ag.ost set.embre oct.ubre nov.embre des.embre",
  eu: "urt.arrila ots.aila mar.txoa api.rila mai.atza eka.ina uzt.aila abu.ztua ira.ila urr.ia aza.roa abe.ndua",
  gl: "xan.eiro feb.reiro mar.zo abr.il maio. xuño. xul.lo ago.sto set.embro out.ubro nov.embro dec.embro",
  pt: "jan.eiro fev.ereiro mar.ço abr.il mai.o jun.ho jul.ho ago.sto set.embro out.ubro nov.embro dez.embro",
  fr: "janv.ier févr.ier mars. avr.il mai. juin. juil.l.et août. sept.embre oct.obre nov.embre déc.embre",
  de: "Jan.uar Feb.ruar Mär.z. Apr.il Mai. Jun.i. Jul.i. Aug.ust Sep.tember Okt.ober Nov.ember Dez.ember",
  it: "gen.naio feb.braio mar.zo apr.ile mag.gio giu.gno lug.lio ago.sto set.tembre ott.obre nov.embre dic.embre",
  regional: "Jänner        setiembre",
};

/** Without case, accents, a final dot, or the `de` that Catalan puts before a month. */
const keyOf = (name: string): string =>
  name
    .normalize("NFD")
    .toLowerCase()
    .replace(/^de |^d['’]|[\p{M}.]/gu, "");

let known: Record<"short" | "long", Map<string, number>> | undefined;

function readNames(): NonNullable<typeof known> {
  const [short, long] = [new Map<string, number>(), new Map<string, number>()];
  for (const row of Object.values(NAMES)) {
    row.split(" ").forEach((name, index) => {
      long.set(keyOf(name), index + 1);
      for (const dot of name.matchAll(/\./g)) short.set(keyOf(name.slice(0, dot.index)), index + 1);
    });
  }
  return { short, long };
}

/** 1 to 12, or 0 for an unknown name. Without a width, both are read. */
export function monthNumber(name: string, width?: "short" | "long"): number {
  known ??= readNames();
  const key = keyOf(name);
  return (width ? known[width].get(key) : (known.short.get(key) ?? known.long.get(key))) ?? 0;
}

export function monthName(
  month: number,
  width: "short" | "long",
  language: string,
): string | undefined {
  const row = Object.hasOwn(NAMES, language) ? NAMES[language]! : NAMES.en!;
  const name = row.split(" ")[month - 1];
  return width === "short" ? name?.split(".")[0] : name?.replaceAll(".", "");
}
