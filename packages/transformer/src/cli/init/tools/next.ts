import { configuredTool, importLine } from "./tool.js";

export const next = configuredTool({
  packages: ["next"],
  configs: ["next.config"],
  subpath: "next",
  lines: (entry, _, isCommonJs) => [
    importLine("withAttrs", entry, isCommonJs),
    `${isCommonJs ? "module.exports =" : "export default"} withAttrs(nextConfig);`,
  ],
});
