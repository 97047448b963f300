/** The `<script>` build: the main entry and `bindForm`, as the global `Validame`. */
export { bindForm } from "./core-dom";
export {
  ValidameConfigError,
  ValidameError,
  defineFields,
  defineRules,
  validame,
  validameConfig,
  validameField,
  validameForm,
  validameUtils,
  validameValue,
} from "./index";
