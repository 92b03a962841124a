import { configuredTool, importLine } from "./tool.js";

export const eslint = configuredTool({
  packages: ["typescript-eslint", "@typescript-eslint/parser"],
  configs: ["eslint.config"],
  subpath: "eslint",
  lines: (entry, _, isCommonJs) => [
    importLine("attrs", entry, isCommonJs),
    "attrs, // in the list, after typescript-eslint's entries",
  ],
});
