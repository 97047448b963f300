/** `file` reads its argument here, and `forms/` holds uploads to it. */
import { demand, isA, readLimit } from "../engine/arguments";
import { unknownName } from "../engine/errors";
import type { FileRule, Plan, RuleDefinition } from "../engine/types";
import { shapesForm } from "./links";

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

export const file: RuleDefinition = {
  name: "file",
  prepare(argument, setup) {
    shapesForm(setup);
    const fileRule = readFileRule(argument);
    return { finish: (plan): Plan => ({ ...plan, fileRule }) };
  },
};
