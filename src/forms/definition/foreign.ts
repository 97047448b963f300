/** Another library's Standard Schema, as the plan of one value that may be anything. */
import { whenReady } from "../../engine/combine";
import { template } from "../../engine/describe";
import { misuse } from "../../engine/errors";
import { fault, passes } from "../../engine/fault";
import { planOf, stepNamed } from "../../engine/plan";
import { validameConfig } from "../../engine/registry";
import {
  type Blame,
  type Check,
  Failure,
  type Fault,
  type Plan,
  type Reader,
  type Run,
} from "../../engine/types";
import { awaited, isThenable } from "../../engine/userCode";
import { fail } from "../../engine/walk";

type Segment = PropertyKey | { readonly key: PropertyKey };

interface Outcome {
  readonly value?: unknown;
  readonly issues?: readonly { readonly message: string; readonly path?: readonly Segment[] }[];
}

interface Foreign {
  readonly "~standard": { validate(input: unknown): Outcome | PromiseLike<Outcome> };
}

/** A step can hand on only a text or a fault, so the value travels in a fault that blames nothing. */
interface Answer extends Fault {
  readonly parsed?: { readonly value: unknown };
}

export const isStandardSchema = (ruleSet: unknown): ruleSet is Foreign =>
  typeof (ruleSet as Partial<Foreign> | undefined)?.["~standard"]?.validate === "function";

function keyOf(segment: Segment): string | number {
  const key = typeof segment === "object" ? segment.key : segment;
  return typeof key === "number" ? key : String(key);
}

function answerFrom({ value, issues }: Outcome, run: Run): Answer {
  if (!issues) return { ...fault(""), parsed: { value } };
  const invalid = template(undefined, "invalid", run);
  const blames = issues.map(({ message, path }): Blame => ({
    path: Array.from(path ?? [], keyOf),
    text: message || invalid,
  }));
  return { ...fault(""), text: blames[0]?.text ?? invalid, ...(blames[0] && { blames }) };
}

/** By its local check, which is what other fields see, the value is the plain data. */
const read: Reader = ({ steps: [step] }, input, run, failures) => {
  const refuse = (found: Fault): unknown => fail(new Failure(step, found, ""), failures);
  // A form hands over a symbol for what it could not read.
  if (typeof input === "symbol") return refuse(fault("invalid"));
  return whenReady(step!.check("", run), (result) => {
    if (typeof result !== "object") return input;
    const { parsed } = result as Answer;
    return parsed ? parsed.value : refuse(result);
  });
};

/** A spread copies `~standard`, which knows nothing of the rules beside it. valibot has a `default` of its own. */
function refuseSpread(schema: Foreign): void {
  if (Object.getPrototypeOf(schema) !== Object.prototype) return;
  const isRule = ([name, argument]: [string, unknown]): boolean =>
    Object.hasOwn(validameConfig.rules, name) &&
    name !== "default" &&
    typeof argument !== "function";
  if ("inspectAsync" in schema || Object.entries(schema).some(isRule))
    misuse(
      "A prepared field, a form or a schema cannot be spread into a rule set. Spread its rules.",
    );
}

export function foreignPlan(schema: Foreign): Plan {
  refuseSpread(schema);
  const source = {
    config: validameConfig,
    rules: {},
    builtIns: { as: "unknown", schema },
    inline: false,
  };
  const check: Check = (_text, run) => {
    const outcome = schema["~standard"].validate(run.input);
    if (!isThenable(outcome)) return answerFrom(outcome, run);
    return awaited(outcome as PromiseLike<Outcome>, "schema", run).then((settled) =>
      answerFrom(settled, run),
    );
  };
  const step = { ...stepNamed("schema", source), check, local: passes, needsOwnRun: true };
  return { ...planOf([step], source), read };
}
