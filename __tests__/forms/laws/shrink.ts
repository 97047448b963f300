/** The cases that are one step smaller than a failing one, and still well defined. */
import { namesOf } from "./conditions";
import { allRules, entriesOf, isRecord, without } from "./tree";

const SHAPE = ["as", "fields", "each", "file", "keys", "schema", "prepared"];

/** Every word by which a rule set may refer to a field. */
const namesIn = (rules) =>
  entriesOf(without(rules, "fields", "each", "default")).flatMap(([key, argument]) => {
    const { reads, field } = Object(argument);
    if (key === "when" || key === "requiredIf") return reads ?? namesOf(argument);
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

export function* smallerCases({ partial, body, ...form }) {
  const { fields } = form;
  const named = allRules(form)
    .flatMap(namesIn)
    .flatMap((name) => [name, ...name.split(".")]);
  const tops = Object.keys(fields).filter((name) => !named.includes(name));
  if (Object.keys(fields).length > 1)
    for (const name of tops)
      yield { ...form, fields: without(fields, name), partial, body: without(body, name) };
  for (const smaller of smallerRules(form, named)) yield { ...smaller, partial, body };
  for (const smaller of smallerInputs(body)) yield { ...form, partial, body: smaller };
  if (partial) yield { ...form, partial: false, body };
}
