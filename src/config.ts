/** The registry with every built-in in it, in Spanish and English. */
import { en } from "../locales/en";
import { es } from "../locales/es";
import { classEntry, formatEntry, ruleEntry } from "./engine/entries";
import { addLocale } from "./engine/locales";
import { validameConfig } from "./engine/registry";

import { RULES } from "./rules";
import { FORMATS } from "./symbols";
import { CLASSES } from "./symbols/characters";

const { rules, symbols } = validameConfig;
for (const rule of RULES) rules[rule.name] = ruleEntry(rule);
for (const [name, regex] of Object.entries(CLASSES)) symbols[name] = classEntry(regex);
for (const format of FORMATS) symbols[format.name] = formatEntry(format);
addLocale(es);
addLocale(en);

export { validameConfig };
