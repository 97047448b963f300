/** Whether there is a value at all. */
import { demand, readCount, readSwitch } from "../engine/arguments";
import { fault } from "../engine/fault";
import type { RuleDefinition } from "../engine/types";
import { trimmed } from "../text/spaces";

/** The levels of `req`. At level 1, `""` is refused and `null` is not. */
const CHECKS_NOTHING = 0;
const REFUSES_NULL = 2;

export const req: RuleDefinition = {
  name: "req",
  final: true,
  prepare(argument, setup) {
    if (argument === false) return undefined;
    const level = argument === true ? REFUSES_NULL : readCount(argument);
    demand(level <= REFUSES_NULL, "0, 1 or 2");
    if (level === CHECKS_NOTHING) return undefined;
    const error = fault("error");
    const type = setup.builtIns.as;
    if (type === "boolean") return (value) => (value === "true" ? undefined : error);
    const excusesNull = level !== REFUSES_NULL && !type;
    setup.shortcut = { least: 1 };
    return (value, run) =>
      value !== "" || (excusesNull && run.input === null) ? undefined : error;
  },
};

export const optional: RuleDefinition = {
  name: "optional",
  prepare(argument, setup) {
    setup.shortcut = {};
    if (!readSwitch(argument)) return undefined;
    return (value) => (value === "" ? true : undefined);
  },
};

export const trim: RuleDefinition = {
  name: "trim",
  cleans: true,
  prepare: (argument) => (readSwitch(argument) ? trimmed : undefined),
};

/** Anything but white space and the characters that Unicode says draw nothing. */
const VISIBLE = /[^\s\x85\p{DI}]/u;

export const notBlank: RuleDefinition = {
  name: "notBlank",
  final: true,
  prepare(argument) {
    if (!readSwitch(argument)) return undefined;
    const error = fault("error");
    return (value) => (VISIBLE.test(value) ? undefined : error);
  },
};
