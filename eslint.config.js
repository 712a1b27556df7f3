import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const forbidImports = (message, ...group) => ({
  "no-restricted-imports": ["error", { patterns: [{ group, message }] }],
});

const LANGUAGES = ["prop", "kb", "epilog", "slcl"];
const foldersOf = (languages) => languages.map((name) => `**/${name}/*`);

export default defineConfig(
  globalIgnores(["dist", "out", "fixtures", "**/generated", "**/*.ohm-bundle.*"]),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] } },
  {
    files: ["src/**", "runtime/**", "cli/**", ".config/build/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["src/**"],
    rules: {
      ...forbidImports("The compiler does no I/O.", "node:*", "**/cli/*"),
      "no-restricted-globals": ["error", "process", "console", "Buffer"],
    },
  },
  {
    files: ["src/core/**"],
    rules: forbidImports(
      "Core knows no language and does no I/O.",
      "node:*",
      "**/cli/*",
      ...foldersOf(LANGUAGES),
    ),
  },
  LANGUAGES.slice(1).map((language) => ({
    files: [`src/${language}/**`],
    rules: forbidImports(
      "A language knows no other and does no I/O.",
      "node:*",
      "**/cli/*",
      ...foldersOf(LANGUAGES.filter((other) => other !== language)),
    ),
  })),
  {
    files: ["src/integrations/**"],
    rules: {
      ...forbidImports(
        "An integration uses the public API alone.",
        "**/core/*",
        ...foldersOf(LANGUAGES),
        "**/cli/*",
        "../**/runtime/*",
        "../**/logic/*",
        "!../**/logic/index.js",
      ),
      "no-restricted-globals": "off",
    },
  },
  {
    files: ["runtime/**"],
    rules: forbidImports("The runtime has no dependencies.", "node:*", "../../*", "**/src/*"),
  },
  {
    files: ["cli/**"],
    rules: forbidImports("The command line knows no pass.", ...LANGUAGES.map((name) => `**/src/${name}/*`)),
  },
);
