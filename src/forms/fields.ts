/** A field map, looked up in the registry. */
import { demand, isA } from "../engine/arguments";
import { ValidameConfigError, misuse, unknownName } from "../engine/errors";
import { createPlan } from "../engine/plan";
import { validameConfig } from "../engine/registry";
import type { Rules } from "../engine/ruleSet";
import type { Plan } from "../engine/types";
import type { FieldMap } from "./types";

export interface PlannedField {
  readonly name: string;
  readonly rules: Rules;
  readonly plan: Plan;
  /** The fields that its verdict depends on. */
  readonly links: readonly string[];
  /** Whether every object inherits a member of this name. */
  readonly builtIn: boolean;
}

export interface PlannedFields {
  readonly list: readonly PlannedField[];
  readonly byName: ReadonlyMap<string, PlannedField>;
}

function planField(name: string, rules: Rules, fields: FieldMap): PlannedField {
  try {
    const plan = createPlan(rules, validameConfig);
    const links = plan.steps.flatMap((step) => step.link ?? []);
    for (const link of links) {
      demand(link !== name, "the name of another field");
      if (!Object.hasOwn(fields, link)) unknownName("field", link, fields);
    }
    return { name, rules, plan, links, builtIn: name in Object.prototype };
  } catch (error) {
    if (error instanceof ValidameConfigError) misuse(`Field "${name}": ${error.message}`);
    throw error;
  }
}

/** The fields are looked up at their first use, so a form may be declared before its custom rules are. */
export function lazyFields(fields: FieldMap): () => PlannedFields {
  let planned: PlannedFields | undefined;
  return () => {
    if (!planned) {
      demand(isA("Object", fields), "an object with a rule set for each field");
      const list = Object.entries(fields).map(([name, rules]) => planField(name, rules, fields));
      planned = { list, byName: new Map(list.map((field) => [field.name, field])) };
    }
    return planned;
  };
}
