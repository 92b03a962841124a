import { findFile, mentions, type Situation } from "../situation.js";
import type { Write } from "../writes.js";

export interface SetUp {
  /** The files that `init` writes for the tool. */
  readonly writes?: readonly Write[];
  /** What is left for the user to do. A step may have several lines. */
  readonly steps?: readonly string[];
}

/** A tool that needs setting up. A second run of `init` must find nothing more to write. */
export interface Tool {
  isUsed(situation: Situation): boolean;
  setUp(situation: Situation): SetUp;
}

/** A step that shows the lines to write. */
export function withLines(instruction: string, lines: readonly string[]): string {
  return [instruction, ...lines.map((line) => line && `  ${line}`)].join("\n");
}

interface Configured {
  /** The tool is in use if package.json has one of these. */
  readonly packages: readonly string[];
  /** The names that its config file may have, without the extension. The first is the usual one. */
  readonly configs: readonly string[];
  /** The plugin's subpath that the config must name. */
  readonly subpath: string;
  /** `entry` is the module to import, and `isCommonJs` whether the config must `require` it. */
  lines(entry: string, situation: Situation, isCommonJs: boolean): string[];
}

/** A tool whose config is a program. `init` does not edit a program, so it prints the lines until they are there. */
export function configuredTool({ packages, configs, subpath, lines }: Configured): Tool {
  return {
    isUsed: (situation) => packages.some((name) => situation.packages.has(name)),
    setUp(situation) {
      const entry = `${situation.plugin}/${subpath}`;
      const config = configs.map((stem) => findFile(situation, stem)).find((name) => name !== undefined);
      if (mentions(situation, config, entry) || mentions(situation, "package.json", `"${entry}"`)) return {};
      const isCommonJs = mentions(situation, config, "module.exports");
      return { steps: [withLines(`In ${config ?? `${configs[0]}.mjs`}:`, lines(entry, situation, isCommonJs))] };
    },
  };
}

export function importLine(name: string, entry: string, isCommonJs: boolean): string {
  return isCommonJs ? `const ${name} = require("${entry}");` : `import ${name} from "${entry}";`;
}
