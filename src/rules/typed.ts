/** The keys that say what a field is. They hold wherever they stand. */
import { demand, isA, isMessage, readText } from "../engine/arguments";
import { misuse, warnOnce } from "../engine/errors";
import { fault } from "../engine/fault";
import { isNamed, stepNamed } from "../engine/plan";
import {
  type Check,
  Failure,
  type Fault,
  type NumberShortcut,
  type Plan,
  type Prepared,
  type Reader,
  type RuleDefinition,
  type Run,
  type Setup,
  type Step,
} from "../engine/types";
import { type Outcome, fail, walkText } from "../engine/walk";
import { trimmed } from "../text/spaces";
import { numberLookup } from "./lookup";
import { emptyFault } from "./presence";
import { TEXT, type ValueType, isBlank, valueType } from "./valueTypes";
import { refuseWrapperInForm } from "./wrappers";

/** Which of `optional` and `req` comes first, and so says what an empty field does. */
export const firstPresenceRule = ({ steps }: Plan): string | undefined =>
  steps.find((step) => isNamed(step, "optional", "req"))?.definition!.name;

/** These keys let an empty field pass wherever they stand. Fields and forms say what it returns. */
export const excusesEmpty = ({ builtIns }: Plan): boolean =>
  "default" in builtIns || "requiredIf" in builtIns || builtIns.nullable === true;

export const isOptional = (plan: Plan): boolean =>
  excusesEmpty(plan) || firstPresenceRule(plan) === "optional";

/** `{ as: "number", max: 100 }` passes 5000, which has four characters. */
function lengthWarning({ builtIns }: Plan): string | undefined {
  const { as } = builtIns;
  const rule = ["min", "max", "minMax"].find((name) => name in builtIns);
  if (!rule || !(as === "number" || as === "date" || as === "isoDate")) return undefined;
  const bounds = as === "number" ? "minValue and maxValue" : "minDate and maxDate";
  return `${rule} counts characters, also beside as: "${as}". For bounds, use ${bounds}.`;
}

/** The first rule for text in a plan. */
export const textRuleIn = ({ steps }: Plan): Step | undefined =>
  steps.find((step) => !step.typed && !isNamed(step, "req", "optional"));

/** Has `failWith` refuse a listed value in all the spellings that the type reads. */
function refusingAnySpelling(step: Step, type: ValueType): Step {
  const comparable = (text: string | undefined, run: Run): unknown => {
    const value = text && type.parse(text, run);
    return isA("Date", value) ? Number(value) : value;
  };
  const check: Check = (text, run) => {
    const value = comparable(text, run);
    const listed = [step.argumentIn(run)].flat().filter((item) => !isBlank(item));
    const isListed = listed.some(
      (input) => text && comparable(type.toText(input, run), { ...run, input }) === value,
    );
    return isListed ? fault("error") : step.check(text, run);
  };
  return { ...step, check };
}

/** The step that refuses a text which the type cannot read. After another failure it has nothing to add. */
function readingStep(type: ValueType, own: Step): Step {
  const check: Check = (text, run) => {
    const value = type.parse(text, run);
    return value instanceof Failure ? value.fault : undefined;
  };
  return { ...own, check, costly: true };
}

/** Leaves a text that cannot be read to `as`, so that it fails once, and not at each bound. */
function readingBeforeBounds(steps: readonly Step[], type: ValueType, own: Step): readonly Step[] {
  const bounds = steps.filter((step) => isNamed(step, ...(type.bounds ?? [])));
  const { check: read, ...rest } = readingStep(type, own);
  const reading: Step = {
    ...rest,
    check(text, run) {
      const found = read(text, run) as Fault | undefined;
      // If neither reading of `1.500` would pass, the bound that refuses it has more to say.
      return found?.key === "ambiguous" ? undefined : found;
    },
  };
  return steps.flatMap((step) => {
    if (!bounds.includes(step)) return step;
    const check: Check = (text, run) => {
      const result = step.check(text, run);
      return result && reading.check(text, run) ? undefined : result;
    };
    return step === bounds[0] ? [reading, { ...step, check }] : { ...step, check };
  });
}

/** Moves each typed check to the end, where it receives the typed value. */
function withTypedChecks(steps: readonly Step[], type: ValueType, own: Step): readonly Step[] {
  const checks = steps.filter((step) => step.typed);
  if (!checks.length) return steps;
  return [
    ...steps.filter((step) => !step.typed),
    readingStep(type, own),
    ...checks.map((step): Step => ({
      ...step,
      check: (text, run) => step.check(type.parse(text, run) as string, run),
    })),
  ];
}

function typedReader(plan: Plan, type: ValueType, own: Step): Reader {
  const { builtIns } = plan;
  const optional = isOptional(plan);
  // In text, `optional` acts on the rules after it. No rule can judge an empty number or date.
  const skipsEmpty = optional && (builtIns.as !== "string" || excusesEmpty(plan));
  const required = new Failure(stepNamed("req", own), emptyFault(builtIns), "");

  function finish(outcome: Outcome, run: Run, failures?: Failure[]): unknown {
    if (typeof outcome !== "string" || failures?.length) return outcome;
    if (outcome === "" && optional) return undefined;
    const value = type.parse(outcome, run);
    return value instanceof Failure ? fail(value, failures) : value;
  }
  const finishLater = async (
    outcome: Promise<Outcome>,
    run: Run,
    failures?: Failure[],
  ): Promise<unknown> => finish(await outcome, run, failures);

  return (current, input, run, failures) => {
    let text = isBlank(input) ? "" : type.toText(input, run);
    if (text === undefined) return fail(new Failure(own, type.unreadable(run), ""), failures);
    if (text === "" || (builtIns.trim && trimmed(text) === "")) {
      if (skipsEmpty) return undefined;
      if (type.emptyText === undefined) return fail(required, failures);
      text = type.emptyText;
    }
    const outcome = walkText(current, text, run, failures);
    return outcome instanceof Promise
      ? finishLater(outcome, run, failures)
      : finish(outcome, run, failures);
  };
}

const tryingFirst =
  (shortcut: NumberShortcut, read: Reader): Reader =>
  (plan, input, run, failures) => {
    const number = shortcut(input, run.config);
    return Number.isNaN(number) ? read(plan, input, run, failures) : number;
  };

const warned = new Set<string>();

function giveType(name: string, type: ValueType): (plan: Plan, own: Step) => Plan {
  return (plan, own) => {
    const misplaced = name === "unknown" && textRuleIn(plan);
    if (misplaced)
      misuse(`"${misplaced.name}" is a rule for text: beside as: "unknown", use check.`);
    const warning = lengthWarning(plan);
    // A form gives it itself, with the path of the field.
    if (warning && own.inline) warnOnce(warning, warned);
    const steps = plan.steps.map((step) =>
      name !== "string" && isNamed(step, "failWith") ? refusingAnySpelling(step, type) : step,
    );
    const current = type.current?.(plan.builtIns.default);
    const read = typedReader(plan, type, own);
    const numberShortcut = type.numberShortcutFor?.(plan, own);
    return {
      ...plan,
      steps: own.builtIns.as
        ? withTypedChecks(readingBeforeBounds(steps, type, own), type, own)
        : steps,
      needsOwnRun: plan.needsOwnRun || name === "unknown",
      read: numberShortcut ? tryingFirst(numberShortcut, read) : read,
      shortcut: undefined,
      numberShortcut,
      yesOrNoIn: type.yesOrNoIn,
      warning,
      ...(current && { defaultIn: current }),
    };
  };
}

export const as: RuleDefinition = {
  name: "as",
  final: true,
  numberLookup,
  prepare(argument, setup) {
    const name = readText(argument);
    refuseWrapperInForm(setup);
    // The setup becomes the step that is blamed for a text of another type.
    return { finish: giveType(name, valueType(name, setup as Step)) };
  },
};

/** Only the reader of a type can pass an empty field whatever the order of the keys. */
export function passingEmpty(setup: Setup): Prepared {
  refuseWrapperInForm(setup);
  return { finish: setup.builtIns.as ? undefined : giveType("string", TEXT) };
}

export const label: RuleDefinition = {
  name: "label",
  prepare(argument) {
    demand(isMessage(argument), "a text or { es, en, … }");
    const copy = typeof argument === "string" ? argument : { ...argument };
    return { finish: (plan): Plan => ({ ...plan, label: copy }) };
  },
};
