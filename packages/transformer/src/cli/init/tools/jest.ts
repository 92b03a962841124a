import { configuredTool } from "./tool.js";

export const jest = configuredTool({
  packages: ["jest"],
  configs: ["jest.config"],
  subpath: "jest",
  lines: (entry) => [`transform: { "\\\\.tsx?$": "${entry}" },`],
});
