/** The fast path of typed values other than numbers. It only ever says yes: the walk alone decides failures. */
import { isString } from "../../engine/arguments";
import { isNamed } from "../../engine/plan";
import { validameConfig } from "../../engine/registry";
import { passesAtOnce, shortcutFor } from "../../engine/shortcut";
import type { Plan } from "../../engine/types";
import { readFormats } from "../../rules/dateReader";
import { isOptional } from "../../rules/typed";
import { FIRST_LIKELY_YEAR } from "../../rules/valueTypes";
import { readDate } from "../../text/date";
import { ISO_FORMAT } from "../../text/isoDate";
import { withLf } from "../../text/lineBreaks";

/** Gives the value of an input that is plainly valid, or else `undefined`. */
type ValueShortcut = (input: unknown) => unknown;

export function valueShortcutFor(plan: Plan, type: string): ValueShortcut | undefined {
  if (type === "string") return plan.read && textShortcut(plan);
  if (!plan.steps.every((step) => isNamed(step, "req", "optional"))) return undefined;
  if (type === "isoDate") return dayShortcut();
  return plan.yesOrNoIn && yesOrNoShortcut(plan, type);
}

function textShortcut({ steps }: Plan): ValueShortcut {
  const fused = { shortcut: shortcutFor(steps) };
  return (input) =>
    input && passesAtOnce(fused, input, validameConfig) ? withLf(input as string) : undefined;
}

/** What a date input sends. */
function dayShortcut(): ValueShortcut {
  const formats = readFormats(ISO_FORMAT);
  return (input) => {
    const parts = isString(input) ? readDate(input, formats) : "format";
    return isString(parts) || parts.year < FIRST_LIKELY_YEAR ? undefined : input;
  };
}

/** What JSON and a checkbox send. An absent box is `false` too, unless it may be left out. */
function yesOrNoShortcut(plan: Plan, type: string): ValueShortcut {
  const takesFalse = !plan.steps.some((step) => isNamed(step, "req"));
  const takesAbsent = takesFalse && type === "boolean" && !isOptional(plan);
  return (input) => {
    if (input === true || input === "on") return true;
    return (input === false && takesFalse) || (input === undefined && takesAbsent)
      ? false
      : undefined;
  };
}
