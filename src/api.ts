/** What the main entry and `core` both export. */
import { validameConfig } from "./engine/registry";
import { validameUtils } from "./utils";
import { validame } from "./validame";

export { validame, validameConfig, validameUtils };
export { ValidameConfigError } from "./engine/errors";
export { ValidameError } from "./forms/error";
export { type ValueResult, validameValue } from "./validameValue";
export { defineFields, defineRules } from "./forms/define";
export { validameField } from "./forms/field";
export { validameForm } from "./forms/form";
export type { CompleteLocale } from "../locales/en";
export type {
  AssertOptions,
  Field,
  FieldInspection,
  FieldMap,
  Form,
  FormErrors,
  FormInspection,
  FormOptions,
  Issue,
  Schema,
  StandardProps,
} from "./forms/types/prepared";
export type {
  AnyField,
  AnyFields,
  FieldDefinition,
  FieldDefinitions,
  Outline,
  StandsFor,
} from "./forms/types/definition";
export type { FormInput, InputOf } from "./forms/types/input";
export type { FormValues, OutputOf } from "./forms/types/output";
export type {
  FailureDetails,
  RuleEntry,
  SymbolEntry,
  SymbolFunction,
  ValidameConfig,
  ValidameOptions,
} from "./engine/registry";
export type {
  AnyArgument,
  CheckFunction,
  Coded,
  FieldBound,
  FormContext,
  GroupResult,
  Inclusion,
  KnownRules,
  KnownSymbols,
  PathMessage,
  RuleContext,
  RuleResult,
  Rules,
  Types as ValueTypes,
} from "./engine/ruleSet";
export type { Locale, Messages, Translations } from "./messages/types";
export type { Range } from "./text/ranges";

/** What `import lib from "validame"` gave with validame 4.0.3. */
export default { validame, validameConfig, validameUtils };
