import { configuredTool, importLine, withLines, type Tool } from "./tool.js";

function pluginLines(entry: string, isCommonJs: boolean): string[] {
  return [importLine("attrs", entry, isCommonJs), "plugins: [attrs()],"];
}

function bundler(subpath: string, packages: readonly string[], configs: readonly string[]): Tool {
  return configuredTool({
    subpath,
    packages,
    configs,
    lines: (entry, _, isCommonJs) => pluginLines(entry, isCommonJs),
  });
}

// Vitest reads Vite's config unless it has its own, so one step serves both.
const viteConfig = bundler("vite", ["vite"], ["vite.config"]);
const vitestConfig = bundler("vite", ["vitest"], ["vitest.config", "vite.config"]);

export const vite: Tool = {
  isUsed: (situation) => viteConfig.isUsed(situation) || vitestConfig.isUsed(situation),
  setUp(situation) {
    const used = [viteConfig, vitestConfig].filter((tool) => tool.isUsed(situation));
    return { steps: [...new Set(used.flatMap((tool) => tool.setUp(situation).steps ?? []))] };
  },
};

export const rollup = bundler("rollup", ["rollup"], ["rollup.config"]);
export const rolldown = bundler("rolldown", ["rolldown"], ["rolldown.config"]);
export const tsdown = bundler("rolldown", ["tsdown"], ["tsdown.config"]);
export const webpack = bundler("webpack", ["webpack"], ["webpack.config"]);
export const rspack = bundler("webpack", ["@rspack/core", "@rspack/cli"], ["rspack.config"]);

export const esbuild: Tool = {
  isUsed: ({ packages }) => packages.has("esbuild"),
  setUp: ({ plugin }) => ({
    steps: [withLines("In the script that calls esbuild:", pluginLines(`${plugin}/esbuild`, false))],
  }),
};
