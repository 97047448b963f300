/**
 * `validame-ts/catalogue`: the one list of the built-ins, with an entry for each, for `validameUtils.register`. Importing it
 * registers nothing, and a bundler keeps only the entries that are used.
 */
import { classEntries, formatEntry, ruleEntry } from "./engine/entries";
import type { RuleEntry, SymbolEntry } from "./engine/registry";
import type { FormatDefinition, RuleDefinition } from "./engine/types";
import { type Parts, comparisons, conditions, files, lists, parts } from "./forms/parts";
import { cupsSlips, digitSlips, nssSlips } from "./hints/contacts";
import { inclusion, missingStart } from "./hints/content";
import { excessWords } from "./hints/length";
import {
  extraSpaces,
  forbiddenMatch,
  lowerInitials,
  repeats,
  sequences,
  unfilledMask,
} from "./hints/patterns";
import { misspelledDate } from "./hints/respell";
import {
  brokenScheme,
  dashForMinus,
  missingColon,
  missingScheme,
  nameSlips,
  numberSlips,
} from "./hints/spellings";
import { forbiddenCharacters } from "./hints/strays";
import { type FormatHint, type Hint, formatHints, ruleHints } from "./hints/types";
import * as rules from "./rules";
import * as formats from "./symbols";
import { CLASSES } from "./symbols/characters";

/** A rule that can say where a value is at fault, or mend it. */
function hinted(definition: RuleDefinition, hint: Hint): RuleEntry {
  ruleHints.set(definition, hint);
  return ruleEntry(definition);
}

function hintedFormat(definition: FormatDefinition, hint: FormatHint): SymbolEntry {
  formatHints.set(definition, hint);
  return formatEntry(definition);
}

/** A rule for which a form needs code of its own. */
function bringing(definition: RuleDefinition, part: Partial<Parts>): RuleEntry {
  Object.assign(parts, part);
  return ruleEntry(definition);
}

export const req = /* @__PURE__ */ ruleEntry(rules.req);
export const min = /* @__PURE__ */ ruleEntry(rules.min);
export const max = /* @__PURE__ */ ruleEntry(rules.max);
export const minMax = /* @__PURE__ */ ruleEntry(rules.minMax);
export const allow = /* @__PURE__ */ ruleEntry(rules.allow);
export const allowOr = /* @__PURE__ */ ruleEntry(rules.allowOr);
export const password = /* @__PURE__ */ ruleEntry(rules.password);
export const passWith = /* @__PURE__ */ ruleEntry(rules.passWith);
export const failWith = /* @__PURE__ */ ruleEntry(rules.failWith);
export const optional = /* @__PURE__ */ ruleEntry(rules.optional);
export const trim = /* @__PURE__ */ ruleEntry(rules.trim);
export const notBlank = /* @__PURE__ */ ruleEntry(rules.notBlank);
export const disallow = /* @__PURE__ */ hinted(rules.disallow, forbiddenCharacters);
export const contain = /* @__PURE__ */ ruleEntry(rules.contain);
export const oneOf = /* @__PURE__ */ ruleEntry(rules.oneOf);
export const equals = /* @__PURE__ */ ruleEntry(rules.equals);
export const sameAs = /* @__PURE__ */ bringing(rules.sameAs, { comparisons });
export const match = /* @__PURE__ */ ruleEntry(rules.match);
export const notMatch = /* @__PURE__ */ hinted(rules.notMatch, forbiddenMatch);
export const mask = /* @__PURE__ */ hinted(rules.mask, unfilledMask);
export const startsWith = /* @__PURE__ */ hinted(rules.startsWith, missingStart);
export const endsWith = /* @__PURE__ */ ruleEntry(rules.endsWith);
export const includes = /* @__PURE__ */ hinted(rules.includes, inclusion);
export const minWords = /* @__PURE__ */ ruleEntry(rules.minWords);
export const maxWords = /* @__PURE__ */ hinted(rules.maxWords, excessWords);
export const singleSpaces = /* @__PURE__ */ hinted(rules.singleSpaces, extraSpaces);
export const capitalized = /* @__PURE__ */ hinted(rules.capitalized, lowerInitials);
export const maxRepeat = /* @__PURE__ */ hinted(rules.maxRepeat, repeats);
export const noSequence = /* @__PURE__ */ hinted(rules.noSequence, sequences);
export const minValue = /* @__PURE__ */ bringing(rules.minValue, { comparisons });
export const maxValue = /* @__PURE__ */ bringing(rules.maxValue, { comparisons });
export const decimalMark = /* @__PURE__ */ ruleEntry(rules.decimalMark);
export const date = /* @__PURE__ */ hinted(rules.date, misspelledDate);
export const minAge = /* @__PURE__ */ ruleEntry(rules.minAge);
export const maxAge = /* @__PURE__ */ ruleEntry(rules.maxAge);
export const past = /* @__PURE__ */ ruleEntry(rules.past);
export const future = /* @__PURE__ */ ruleEntry(rules.future);
export const notExpired = /* @__PURE__ */ ruleEntry(rules.notExpired);
export const check = /* @__PURE__ */ ruleEntry(rules.check);
export const as = /* @__PURE__ */ ruleEntry(rules.as);
const defaultValue = /* @__PURE__ */ ruleEntry(rules.defaultValue);
export const label = /* @__PURE__ */ ruleEntry(rules.label);
export const lowerCase = /* @__PURE__ */ ruleEntry(rules.lowerCase);
export const upperCase = /* @__PURE__ */ ruleEntry(rules.upperCase);
export const above = /* @__PURE__ */ bringing(rules.above, { comparisons });
export const below = /* @__PURE__ */ bringing(rules.below, { comparisons });
export const maxDecimals = /* @__PURE__ */ ruleEntry(rules.maxDecimals);
export const minDate = /* @__PURE__ */ bringing(rules.minDate, { comparisons });
export const maxDate = /* @__PURE__ */ bringing(rules.maxDate, { comparisons });
export const after = /* @__PURE__ */ bringing(rules.after, { comparisons });
export const before = /* @__PURE__ */ bringing(rules.before, { comparisons });
export const fields = /* @__PURE__ */ ruleEntry(rules.fields);
export const each = /* @__PURE__ */ bringing(rules.each, { lists });
export const file = /* @__PURE__ */ bringing(rules.file, { files });
export const when = /* @__PURE__ */ bringing(rules.when, { conditions });
export const minItems = /* @__PURE__ */ ruleEntry(rules.minItems);
export const maxItems = /* @__PURE__ */ ruleEntry(rules.maxItems);
export const unique = /* @__PURE__ */ ruleEntry(rules.unique);
export const requiredIf = /* @__PURE__ */ bringing(rules.requiredIf, { conditions });
export const nullable = /* @__PURE__ */ ruleEntry(rules.nullable);
export const transform = /* @__PURE__ */ ruleEntry(rules.transform);
export const split = /* @__PURE__ */ ruleEntry(rules.split);
export const keys = /* @__PURE__ */ ruleEntry(rules.keys);
export { defaultValue as default };

/** The regex symbols, by name: `a`, `A`, `1`, `letter` and the others. */
export const characterClasses = /* @__PURE__ */ classEntries(CLASSES);

export const dni = /* @__PURE__ */ formatEntry(formats.dni);
export const nie = /* @__PURE__ */ formatEntry(formats.nie);
export const cif = /* @__PURE__ */ formatEntry(formats.cif);
export const nif = /* @__PURE__ */ formatEntry(formats.nif);
export const ibanEs = /* @__PURE__ */ formatEntry(formats.ibanEs);
export const iban = /* @__PURE__ */ formatEntry(formats.iban);
export const card = /* @__PURE__ */ hintedFormat(formats.card, digitSlips);
export const phoneEs = /* @__PURE__ */ formatEntry(formats.phoneEs);
export const mobileEs = /* @__PURE__ */ formatEntry(formats.mobileEs);
export const costlessPrefixEs = /* @__PURE__ */ formatEntry(formats.costlessPrefixEs);
export const postalCodeEs = /* @__PURE__ */ hintedFormat(formats.postalCodeEs, digitSlips);
export const nssEs = /* @__PURE__ */ hintedFormat(formats.nssEs, nssSlips);
export const plateEs = /* @__PURE__ */ formatEntry(formats.plateEs);
export const cupsEs = /* @__PURE__ */ hintedFormat(formats.cupsEs, cupsSlips);
export const email = /* @__PURE__ */ formatEntry(formats.email);
export const name = /* @__PURE__ */ hintedFormat(formats.name, nameSlips);
export const integer = /* @__PURE__ */ hintedFormat(formats.integer, numberSlips);
export const number = /* @__PURE__ */ hintedFormat(formats.number, numberSlips);
export const amount = /* @__PURE__ */ hintedFormat(formats.amount, dashForMinus);
export const money = /* @__PURE__ */ hintedFormat(formats.money, dashForMinus);
export const url = /* @__PURE__ */ hintedFormat(formats.url, missingScheme);
export const http = /* @__PURE__ */ hintedFormat(formats.http, brokenScheme);
export const https = /* @__PURE__ */ hintedFormat(formats.https, missingScheme);
export const www = /* @__PURE__ */ formatEntry(formats.www);
export const ip = /* @__PURE__ */ formatEntry(formats.ip);
export const ipv4 = /* @__PURE__ */ formatEntry(formats.ipv4);
export const ipv6 = /* @__PURE__ */ formatEntry(formats.ipv6);
export const time = /* @__PURE__ */ hintedFormat(formats.time, missingColon);
export const time12 = /* @__PURE__ */ hintedFormat(formats.time12, missingColon);
export const time24 = /* @__PURE__ */ hintedFormat(formats.time24, missingColon);
export const base64 = /* @__PURE__ */ formatEntry(formats.base64);
export const binary = /* @__PURE__ */ formatEntry(formats.binary);
export const uuid = /* @__PURE__ */ formatEntry(formats.uuid);
export const website = /* @__PURE__ */ hintedFormat(formats.website, brokenScheme);
export const phone = /* @__PURE__ */ formatEntry(formats.phone);
