/** What `file` demands of an upload. A file's name and type are what its sender claims. */
import { demand, isA, readLimit } from "../engine/arguments";
import { decimalMarkOf, template } from "../engine/describe";
import { unknownName } from "../engine/errors";
import { fault, finer } from "../engine/fault";
import { joinNames } from "../engine/symbolList";
import type { Fault, Plan, RuleDefinition, Run } from "../engine/types";
import { shapesForm } from "./links";

interface FileRule {
  /** Extensions and media types, in lower case. Empty if any will do. */
  readonly accept: readonly string[];
  readonly maxSize: number;
}

const EXTENSION_OR_TYPE = /^(?:\.[\w.+-]+|[\w.+-]+\/(?:[\w.+-]+|\*)|\*\/\*)$/;

function readFileRule(argument: unknown): FileRule {
  demand(argument === true || isA("Object", argument), "true or { accept, maxSize } as file");
  const options = argument === true ? {} : (argument as Record<string, unknown>);
  const { accept = "", maxSize = Infinity, ...others } = options;
  for (const key of Object.keys(others)) unknownName("option", key, { accept, maxSize });
  demand(typeof accept === "string", "a string as accept");
  const kinds = accept
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  for (const kind of kinds) {
    demand(
      EXTENSION_OR_TYPE.test(kind),
      `an extension such as ".pdf" or a type such as "image/*", not "${kind}"`,
    );
  }
  return { accept: kinds, maxSize: readLimit(maxSize) };
}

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

function fileFault(file: File, { accept, maxSize }: FileRule, run: Run): Fault | undefined {
  if (accept.length && !accept.some((kind) => isOfKind(file, kind)))
    return finer("accept", "kinds", accept.join(", "), kindsInWords(accept, run));
  return file.size > maxSize ? fault("maxSize", shownSize(maxSize, run)) : undefined;
}

export const file: RuleDefinition = {
  name: "file",
  prepare(argument, setup) {
    shapesForm(setup);
    const rule = readFileRule(argument);
    return {
      finish: (plan): Plan => ({
        ...plan,
        fileFault: (upload, run) => fileFault(upload, rule, run),
      }),
    };
  },
};
