import type { Tool } from "./tool.js";

export const editor: Tool = {
  isUsed: () => true,
  setUp: ({ compiler, projectFlag }) => ({
    steps: [
      compiler.kind === "native"
        ? `Run \`npx attrs-ts pin${projectFlag}\` when a class changes, so that the editor sees what is generated.`
        : 'Have the editor use this TypeScript (in VS Code: "TypeScript: Select TypeScript Version").',
    ],
  }),
};
