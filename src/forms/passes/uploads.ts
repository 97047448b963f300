/** Clean, for an upload: its type and its size. Both are what its sender claims. */
import { decimalMarkOf, template } from "../../engine/describe";
import { fault, finer } from "../../engine/fault";
import { joinNames } from "../../engine/symbolList";
import type { Fault, FileRule, Run } from "../../engine/types";

function isOfKind(file: File, kind: string): boolean {
  if (kind.startsWith(".")) return file.name.toLowerCase().endsWith(kind);
  const [type = ""] = file.type.toLowerCase().split(";");
  return (
    kind === "*/*" ||
    (kind.endsWith("/*") ? type.startsWith(kind.slice(0, -1)) : type.trim() === kind)
  );
}

/** Media types whose own names say nothing to a person. */
const FAMILIAR: [part: RegExp, name: string][] = [
  [/msword|wordprocessingml/, "Word"],
  [/ms-excel|spreadsheetml/, "Excel"],
  [/powerpoint|presentationml/, "PowerPoint"],
  [/opendocument/, "OpenDocument"],
  [/text\/plain/, "TXT"],
  [/audio\/mpeg/, "MP3"],
  [/quicktime/, "MOV"],
  [/\bzip\b/, "ZIP"],
  [/\bjpe?g$/, "JPG"],
];

function kindInWords(kind: string, run: Run): string {
  const [, family] = /^(image|video|audio|text)\/\*$/.exec(kind) ?? [];
  if (family) return template(run.config.rules.file?.messages, family, run);
  const familiar = FAMILIAR.find(([part]) => part.test(kind));
  return familiar?.[1] ?? kind.replace(/^\.|\/\*$|^.*\/(?!\*)(?:x-)?|\+\w+$/g, "").toUpperCase();
}

/** `PDF or an image`. */
function kindsInWords(accept: readonly string[], run: Run): string {
  const names = new Set(accept.map((kind) => kindInWords(kind, run)));
  return joinNames([...names], template(run.config.rules.file?.messages, "or", run));
}

const UNITS = ["B", "kB", "MB", "GB"];

/** Rounded down, so that a file of the size that is shown passes. */
function shownSize(bytes: number, run: Run): string {
  const power = Math.min(Math.floor((String(bytes).length - 1) / 3), UNITS.length - 1);
  const size = Math.floor((bytes * 100) / 1000 ** power) / 100;
  return `${String(size).replace(".", decimalMarkOf(run))} ${UNITS[power]}`;
}

export function fileFault(file: File, { accept, maxSize }: FileRule, run: Run): Fault | undefined {
  if (accept.length && !accept.some((kind) => isOfKind(file, kind)))
    return finer("accept", "kinds", accept.join(", "), kindsInWords(accept, run));
  return file.size > maxSize ? fault("maxSize", shownSize(maxSize, run)) : undefined;
}
