/** Finds the uploads in the data of a field. */
import { isA, isString } from "../../engine/arguments";
import { isBlank } from "../../rules/valueTypes";
import { UNREADABLE } from "./flat";

/**
 * A file of another realm has only its tag, which in Bun is "Blob". One of happy-dom has only its class.
 * JSON can forge neither.
 */
const isBlob = (data: unknown): data is Blob & { name?: unknown } =>
  typeof data === "object" &&
  (["File", "Blob"].includes((data as Blob | null)?.[Symbol.toStringTag as never] ?? "") ||
    (typeof Blob === "function" && data instanceof Blob));

export const isFile = (data: unknown): data is File =>
  isBlob(data) && isString(data.name) && isString(data.type);

/** A browser sends no name, for which a decoder or `FormData` may put one of the others. */
const NO_NAMES: unknown[] = [undefined, "", "undefined", "blob"];

/** An input that nobody touched arrives as a file without a byte or a name. */
export const isBlankFile = (data: unknown): boolean =>
  isBlob(data) && !data.size && NO_NAMES.includes(data.name);

/** The files that were chosen. Anything else among them is left for the rule to refuse. */
export function filesIn(data: unknown): unknown[] {
  try {
    const all =
      Array.isArray(data) || isA("FileList", data) ? Object.values(data as object) : [data];
    const chosen = all.filter((each) => !isBlank(each) && !isBlankFile(each));
    return chosen.map((each) => (isFile(each) && each.size >= 0 ? each : UNREADABLE));
  } catch {
    return [UNREADABLE];
  }
}
