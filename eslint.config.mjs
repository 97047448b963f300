import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";
import { importsRule } from "./.ci/imports.mjs";

export default ts.config(
  { ignores: ["dist", "coverage", "**/node_modules"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { "no-eval": "error", "no-implied-eval": "error", "no-new-func": "error" },
  },
  {
    files: ["src/**", "locales/**"],
    plugins: { layout: { rules: { imports: importsRule } } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": "error",
      "layout/imports": "error",
    },
  },
  { files: ["examples/web/**"], languageOptions: { globals: globals.browser } },
);
