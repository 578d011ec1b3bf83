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
  {
    files: ["steps/src/main/resources/**/*.js"],
    languageOptions: { sourceType: "module", globals: { cytoscape: "readonly" } },
    rules: {
      "max-lines": ["error", 160],
      // Script.java joins the modules, and understands only plain named imports and exported declarations.
      "no-restricted-syntax": [
        "error",
        "ExportDefaultDeclaration",
        "ExportAllDeclaration",
        "ExportSpecifier",
        "ExportNamedDeclaration > VariableDeclaration[kind!='const']",
        "ExportNamedDeclaration > VariableDeclaration > VariableDeclarator[id.type!='Identifier']",
        "ImportDefaultSpecifier",
        "ImportNamespaceSpecifier",
        "ImportExpression",
      ],
    },
  },
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
