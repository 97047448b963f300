/** Finds the uploads in the data of a field. */
import { isA, isString } from "../../engine/arguments";
import { isBlank } from "../../rules/valueTypes";
import { UNREADABLE } from "./flat";

export const isFile = (data: unknown): data is File =>
  typeof data === "object" &&
  (data as File | null)?.[Symbol.toStringTag as never] === "File" &&
  isString((data as File).name) &&
  isString((data as File).type);

/** A browser sends no name, for which a decoder or `FormData` may put one of the others. */
const NO_NAMES = ["", "undefined", "blob"];

/** An input that nobody touched arrives as a file without a byte or a name. */
export const isBlankFile = (data: unknown): boolean =>
  isFile(data) && !data.size && NO_NAMES.includes(data.name);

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
