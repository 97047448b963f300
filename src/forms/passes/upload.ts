/** Clean, for a field in which a file was chosen. */
import { fault } from "../../engine/fault";
import type { Cell, Reading } from "../body/cell";
import { isFile } from "../body/files";
import type { Submission } from "./submission";

export function readingOfUpload(cell: Cell, submission: Submission): Reading {
  const [file, second] = cell.input as unknown[];
  if (!isFile(file)) return submission.refusal(cell, "file", fault("invalid"));
  const found = second ? fault("several") : cell.node.plan.fileFault!(file, submission.run);
  return found ? submission.refusal(cell, "file", found) : { kind: "valid", value: file };
}
