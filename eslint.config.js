import js from "@eslint/js";
import hooks from "eslint-plugin-react-hooks";
import typescript from "typescript-eslint";

/** Each layer may import only those before it. */
const LAYERS = ["core", "text", "sheet", "examples", "state", "ui"];
const TESTS = ["**/*.test.ts", "src/testing/**", "e2e/**"];

function importRules(layer) {
  const forbidden = layer === "cli" ? ["examples", "state", "ui"] : [...LAYERS.slice(LAYERS.indexOf(layer) + 1), "cli"];
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...forbidden, "testing"].join("|")})/`,
      message: `Imports run one way: ${LAYERS.toReversed().join(" → ")}.`,
    },
    { regex: "^mathjs", message: "Only core/formula/mathjs.ts imports mathjs." },
    ...(layer === "state" || layer === "ui"
      ? []
      : [{ regex: "^(react|zustand|katex)", message: "Only state and ui know of the page." }]),
    ...(layer === "cli" ? [] : [{ regex: "^node:", message: "Only the command line runs in Node." }]),
  ];
  return {
    files: [`src/${layer}/**`],
    ignores: [...TESTS, "src/core/formula/mathjs*"],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default typescript.config(
  { ignores: ["dist", "dist-cli", "test-results", "playwright-report"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: TESTS,
    plugins: { "react-hooks": hooks },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  [...LAYERS, "cli"].map(importRules),
  {
    files: ["src/core/**"],
    ignores: TESTS,
    rules: {
      "no-restricted-globals": [
        "error",
        "window",
        "document",
        "navigator",
        "localStorage",
        "Date",
        "performance",
        "process",
        "fetch",
      ],
      "no-restricted-properties": ["error", { object: "Math", property: "random" }],
    },
  },
  {
    files: ["src/ui/**/*.tsx"],
    rules: {
      "no-restricted-syntax": [
        "error",
        { selector: "JSXText[value=/[A-Za-z]{2}/]", message: "Sentences belong in src/text." },
      ],
    },
  },
);
