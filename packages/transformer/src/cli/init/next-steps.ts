import fs from "node:fs";
import path from "node:path";
import { parse } from "jsonc-parser";
import type { InstalledCompiler } from "../../project/compiler.js";

type Manifest = Partial<Record<"scripts" | "dependencies" | "devDependencies", Record<string, unknown>>>;

interface Situation {
  readonly directory: string;
  readonly compiler: InstalledCompiler;
  /** The name that the plugin is installed under. */
  readonly plugin: string;
  /** What was given for `-p`. */
  readonly project: string | undefined;
}

/** The bundlers' packages, each with the subpath of its plugin. */
const BUNDLERS = { vite: "vite", vitest: "vite", rollup: "rollup", webpack: "webpack", esbuild: "esbuild" };

/** It serves only for advice, so one that is missing or damaged stops nothing. */
function readManifest(directory: string): Manifest {
  const fileName = path.join(directory, "package.json");
  return (fs.existsSync(fileName) && (parse(fs.readFileSync(fileName, "utf8")) as Manifest | undefined)) || {};
}

/** The package's scripts and tools that would pass the plugin by. */
function toolSteps({ directory, plugin }: Situation): string[] {
  const { scripts, dependencies, devDependencies } = readManifest(directory);
  const installed = { ...dependencies, ...devDependencies };
  const runningTsc = Object.entries(scripts ?? {}).filter(([, line]) => /(^|[\s&;|])tsc($|[\s&;|])/.test(String(line)));
  const steps = ("ts-patch" in installed ? [] : runningTsc).map(
    ([name]) => `In the "${name}" script of package.json, write \`attrs-ts build\` for \`tsc\`.`,
  );
  for (const [tool, subpath] of Object.entries(BUNDLERS)) {
    if (tool in installed) steps.push(`Give ${tool} the plugin \`attrs()\`, imported from "${plugin}/${subpath}".`);
  }
  if ("jest" in installed) steps.push(`Give Jest \`transform: { "\\\\.ts$": "${plugin}/jest" }\`.`);
  return steps;
}

export function nextSteps(situation: Situation): string[] {
  const { compiler, project } = situation;
  const flag = project === undefined ? "" : ` -p ${project}`;
  const steps = [
    `Build with \`npx attrs-ts build${flag}\` in place of tsc, which ignores plugins.`,
    ...toolSteps(situation),
    compiler.kind === "native"
      ? `Run \`npx attrs-ts pin${flag}\` when a class changes, so that the editor sees what is generated.`
      : 'Have the editor use this TypeScript (in VS Code: "TypeScript: Select TypeScript Version").',
  ];
  return [`Next, with TypeScript ${compiler.version}:`, ...steps.map((step) => `  ${step}`)];
}
