import js from "@eslint/js";
import hooks from "eslint-plugin-react-hooks";
import importOrder from "eslint-plugin-simple-import-sort";
import typescript from "typescript-eslint";
import { noFileCycle, noFolderCycle } from "./scripts/lint/import-cycles.js";
import { noMethodComparison } from "./scripts/lint/no-method-comparison.js";
import { uniqueTypeNames } from "./scripts/lint/unique-type-names.js";

const PROJECT_RULES = {
  "no-file-cycle": noFileCycle,
  "no-folder-cycle": noFolderCycle,
  "no-method-comparison": noMethodComparison,
  "unique-type-names": uniqueTypeNames,
};

/** Each layer may import only those before it. */
const LAYERS = ["core", "text", "sheet", "bank", "examples", "state", "ui"];
const UI_LAYERS = ["shared", "features", "pages", "app"];
const TESTS = ["**/*.test.ts", "src/testing/**", "e2e/**"];

const NO_DOUBLE_CAST = {
  selector: "TSAsExpression > TSAsExpression > TSUnknownKeyword",
  message: "A cast through unknown hides a wrong type.",
};

/** Refuses a lazy import from any of these folders, which `no-restricted-imports` does not see. */
function lazyImportFrom(folders, message) {
  return { selector: `ImportExpression > Literal[value=/^(\\.\\.\\u002F)+(${folders.join("|")})\\u002F/]`, message };
}

function uiLayerRules(layer) {
  const above = UI_LAYERS.slice(UI_LAYERS.indexOf(layer) + 1);
  const message = `Imports in ui run one way: ${UI_LAYERS.toReversed().join(" → ")}.`;
  const { patterns } = importRules("ui").rules["no-restricted-imports"][1];
  const upward = { regex: `^(\\.\\./)+(${above.join("|")})/`, message };
  const sentence = { selector: "JSXText[value=/[A-Za-z]{2}/]", message: "Sentences belong in src/text." };
  return {
    files: [`src/ui/${layer}/**`],
    ignores: TESTS,
    rules: {
      "no-restricted-imports": ["error", { patterns: [...patterns, upward] }],
      "no-restricted-syntax": ["error", NO_DOUBLE_CAST, sentence, lazyImportFrom(above, message)],
    },
  };
}

/** The library and the command stand beside the layers, and may not import these. */
const FORBIDDEN_BESIDE = {
  library: ["sheet", "bank", "examples", "state", "ui", "cli"],
  cli: ["examples", "state", "ui"],
};

function importRules(layer) {
  const forbidden = FORBIDDEN_BESIDE[layer] ?? [...LAYERS.slice(LAYERS.indexOf(layer) + 1), "library", "cli"];
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...forbidden, "testing"].join("|")})/`,
      message: `Imports run one way: ${LAYERS.toReversed().join(" → ")}.`,
    },
    { regex: "^mathjs", message: "Only core/formula/mathjs.ts and core/calculator/mathjs.ts import mathjs." },
    ...(layer === "state" || layer === "ui"
      ? []
      : [{ regex: "^(react|zustand|katex)", message: "Only state and ui know of the page." }]),
    ...(layer === "cli" ? [] : [{ regex: "^node:", message: "Only the command line runs in Node." }]),
  ];
  return {
    files: [`src/${layer}/**`],
    ignores: [...TESTS, "src/core/{formula,calculator}/mathjs*"],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default typescript.config(
  { ignores: ["dist", "dist-cli", "test-results", "playwright-report"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { "import-order": importOrder },
    rules: {
      "import-order/imports": ["error", { groups: [["^\\u0000", "^node:", "^@?\\w", "^\\."]] }],
      "no-sequences": ["error", { allowInParentheses: false }],
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: TESTS,
    plugins: { "react-hooks": hooks, project: { rules: PROJECT_RULES } },
    rules: {
      ...Object.fromEntries(Object.keys(PROJECT_RULES).map((rule) => [`project/${rule}`, "error"])),
      "no-restricted-syntax": ["error", NO_DOUBLE_CAST],
      // The word has stood for too many things. Say whose, or what.
      "id-denylist": ["error", "own"],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  [...LAYERS, "library", "cli"].map(importRules),
  UI_LAYERS.map(uiLayerRules),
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
);
