import { readFileSync } from "node:fs";

import js from "@eslint/js";

// The scripts that are older than these checks are listed once, for tsc.
const { exclude } = JSON.parse(readFileSync(".ci/tsconfig.json", "utf8"));

export default [
  { ignores: ["**/.venv/", ...exclude.map((path) => path.replace("../", ""))] },
  js.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "script" },
    rules: {
      // A page's scripts share one scope, and only tsc sees them together.
      "no-undef": "off",
      "no-unused-vars": ["error", { vars: "local" }],
    },
  },
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
];
