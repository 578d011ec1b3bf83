import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  { rules: { curly: "error", eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  {
    files: ["steps/src/main/resources/**/*.js", "plugin/src/**/*.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: {
      // Users' names must stay text.
      "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }],
    },
  },
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
