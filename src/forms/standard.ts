import type { ValidameOptions } from "../engine/registry";
import type { StandardProps, StandardResult } from "./types";

/** The `~standard` member of Standard Schema v1. */
export const standardProps = <Output>(
  validate: (
    input: unknown,
    options?: ValidameOptions,
  ) => StandardResult<Output> | Promise<StandardResult<Output>>,
): StandardProps<never, Output> & { types?: undefined } => ({
  version: 1,
  vendor: "validame-ts",
  validate: (input, options) => validate(input, options?.libraryOptions),
});
