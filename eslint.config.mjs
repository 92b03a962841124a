import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const SOURCES = "packages/transformer/src";

/** The transformer's folders, each with those that it must not import. */
const LAYERS = {
  engine: ["adapters", "editor", "project", "build", "hosts", "migrate", "cli"],
  adapters: ["editor", "project", "build", "hosts", "migrate", "cli"],
  project: ["editor", "build", "hosts", "migrate", "cli"],
  build: ["editor", "hosts", "migrate", "cli"],
  editor: ["build", "hosts", "migrate", "cli"],
  hosts: ["migrate", "cli"],
  migrate: ["editor", "build", "hosts", "cli"],
  cli: ["hosts"],
};

const COMPILER = {
  regex: "^typescript(-7)?(/|$)",
  allowTypeImports: true,
  message: "Flag values differ between versions: use the compiler of the host or the project.",
};

const TS_MORPH = { regex: "^ts-morph$", message: "It bundles a compiler of its own, and is for migrate alone." };

function upwardsFrom(layer) {
  return {
    regex: `^(\\.\\./)+(${LAYERS[layer].join("|")})/`,
    message: "Imports run one way: cli and hosts, then migrate, build and editor, project, adapters, engine.",
  };
}

function refuseImports(folder, ...patterns) {
  return { files: [`${folder}/**/*.ts`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  // The two fixture folders hold wrong code on purpose, and generated code.
  globalIgnores(["**/dist", ".tmp", ".pack", "coverage", "fixtures/errors", "fixtures/stored/compiled-*"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }] },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  Object.keys(LAYERS).map((layer) => refuseImports(`${SOURCES}/${layer}`, upwardsFrom(layer), COMPILER, TS_MORPH)),
  refuseImports(`${SOURCES}/migrate`, upwardsFrom("migrate"), COMPILER),
  refuseImports("packages/runtime/src", { regex: "^[^.]", message: "The runtime has no dependencies." }),
  refuseImports("packages/runtime/src/nest", {
    regex: "^(?!\\.|@nestjs/(common|swagger)$)",
    message: "These entries may load only the runtime's optional peers.",
  }),
  {
    // Tests pass wrong values on purpose, and load what the compiler emitted.
    files: ["test/**", "fixtures/**"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-explicit-any": "off", "@typescript-eslint/no-require-imports": "off" },
  },
);
