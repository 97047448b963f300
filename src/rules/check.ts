import { demand, isA, isString, readList } from "../engine/arguments";
import { allOf } from "../engine/combine";
import { contextFor } from "../engine/context";
import { fault, passes } from "../engine/fault";
import type { CheckFunction } from "../engine/ruleSet";
import { inLanguage } from "../engine/run";
import type { Blame, Check, Result, RuleDefinition, Run, Setup } from "../engine/types";
import { awaited, isThenable, readAnswer } from "../engine/userCode";
import { isWrapped } from "./wrappers";

/** `check(value, context)` has one parameter before the context. */
const CONTEXT_POSITION = 1;

function readBlame(answer: unknown, run: Run): Blame {
  const { path, message } = answer as { path?: unknown; message?: unknown };
  const text = inLanguage(message, run);
  const isPath = [path].flat().every((key) => isString(key) || Number.isInteger(key));
  demand(text && isPath, "{ path, message } from check");
  return { path: path as Blame["path"], text };
}

/** Reads what any rule may answer, and also `{ path, message }` or a list of those. */
function readCheck(answer: unknown, setup: Setup, run: Run): Result | Promise<Result> {
  if (isThenable(answer))
    return awaited(answer, "check", run).then((settled) => readCheck(settled, setup, run));
  if (!answer) return undefined;
  const isBlame = isA("Object", answer) && "path" in (answer as object);
  if (!isBlame && !Array.isArray(answer)) return readAnswer(answer, "check", run);
  const { fields, each, as } = setup.builtIns;
  demand(
    fields ?? each ?? as === "unknown",
    "a message from the check of one value, which has no path inside it",
  );
  const blames = [answer]
    .flat()
    .filter(Boolean)
    .map((each) => readBlame(each, run));
  return blames[0] && { ...fault(""), text: blames[0].text, blames };
}

/** Inline rules, run in order. */
export const check: RuleDefinition = {
  name: "check",
  prepare(argument, setup) {
    const { as = "string" } = setup.builtIns;
    demand(
      !isWrapped(setup) || as === "string",
      "no wrapper beside as, for check to get the typed value",
    );
    const checks = readList(argument).map((item, index): Check => {
      demand(typeof item === "function", "a function");
      return (value, run) => {
        const given = setup.argumentIn(run);
        const inline = (Array.isArray(given) ? given[index] : given) as CheckFunction;
        const context = contextFor(inline.length, CONTEXT_POSITION, run);
        return readCheck(inline(value, context), setup, run);
      };
    });
    return { check: allOf(checks), local: passes, needsOwnRun: true, costly: true, typed: true };
  },
};
