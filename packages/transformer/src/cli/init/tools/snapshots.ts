import { findFile, mentions } from "../situation.js";
import { withLines, type Tool } from "./tool.js";

/** `line` puts the list of serializers where the runner's config wants it. */
function snapshotsOf(runner: string, configs: readonly string[], line: (setting: string) => string): Tool {
  return {
    isUsed: ({ packages }) => packages.has(runner),
    setUp(situation) {
      const entry = `${situation.runtime}/snapshot`;
      const config = configs.map((stem) => findFile(situation, stem)).find((name) => name !== undefined);
      if ([config, "package.json"].some((name) => mentions(situation, name, entry))) return {};
      const instruction = `For snapshots that show every field, in ${config ?? `${configs[0]}.mjs`}:`;
      return { steps: [withLines(instruction, [line(`snapshotSerializers: ["${entry}"]`)])] };
    },
  };
}

export const jestSnapshots = snapshotsOf("jest", ["jest.config"], (setting) => `${setting},`);
export const vitestSnapshots = snapshotsOf(
  "vitest",
  ["vitest.config", "vite.config"],
  (setting) => `test: { ${setting} },`,
);
