/** The cases that are one step smaller than a failing one, and still well defined. */
import { Fn } from "./functions";
import { allRules, entriesOf, isRecord, without } from "./tree";

const SHAPE = ["as", "fields", "each", "file"];

/** Every word by which a rule set may refer to a field. */
const namesIn = (rules) =>
  entriesOf(without(rules, "fields", "each", "default")).flatMap(([key, argument]) => {
    const { reads, field } = Object(argument);
    if (key === "when" && !(Object(argument) instanceof Fn)) return Object.keys(argument);
    return reads ?? field ?? (key === "sameAs" || key === "unique" ? String(argument) : []);
  });

function* smallerRules(rules, named) {
  for (const [name, field] of entriesOf(rules.fields ?? {})) {
    const isNeeded = named.includes(name) || name.includes(".") || rules.default;
    if (!isNeeded && Object.keys(rules.fields).length > 1)
      yield { ...rules, fields: without(rules.fields, name) };
    for (const smaller of smallerRules(field, named))
      yield { ...rules, fields: { ...rules.fields, [name]: smaller } };
  }
  for (const key of Object.keys(without(rules, ...SHAPE))) yield without(rules, key);
  if (rules.each) for (const each of smallerRules(rules.each, named)) yield { ...rules, each };
}

function* smallerInputs(input) {
  if (!Array.isArray(input) && !isRecord(input)) return;
  for (const [key, member] of entriesOf(input)) {
    const isList = Array.isArray(input);
    yield isList ? input.filter((_, index) => index !== +key) : without(input, key);
    for (const smaller of smallerInputs(member))
      yield Object.assign(isList ? [] : {}, input, { [key]: smaller });
  }
}

export function* smallerCases({ fields, partial, body }) {
  const named = allRules({ fields })
    .flatMap(namesIn)
    .flatMap((name) => [name, ...name.split(".")]);
  const tops = Object.keys(fields).filter((name) => !named.includes(name));
  if (Object.keys(fields).length > 1)
    for (const name of tops)
      yield { fields: without(fields, name), partial, body: without(body, name) };
  for (const smaller of smallerRules({ fields }, named)) yield { ...smaller, partial, body };
  for (const smaller of smallerInputs(body)) yield { fields, partial, body: smaller };
  if (partial) yield { fields, partial: false, body };
}
