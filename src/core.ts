/** `validame-ts/core`: all of the main entry, with nothing registered. In return, it knows where each built-in is. */
import { adviseOnUnknownNames } from "./engine/errors";
import { BUILT_IN_NAMES } from "./sets/names";

adviseOnUnknownNames((name) => {
  const [family] =
    Object.entries(BUILT_IN_NAMES).find(([, names]) => names.split(" ").includes(name)) ?? [];
  const set = family === "typed" ? "numbers, dates or forms" : family;
  return (
    set && `It must be registered: pass ${set} from "validame-ts/sets" to validameUtils.register.`
  );
});

export * from "./api";
export { default } from "./api";
