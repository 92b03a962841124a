import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import path from "node:path";
import { UserError, withoutStack } from "../../project/user-error.js";

/** What Next.js tells `runAfterProductionCompile`. */
export interface BuildPlaces {
  readonly projectDir: string;
  readonly distDir: string;
}

async function run(cwd: string, args: readonly string[], failure: string): Promise<void> {
  const child = spawn(process.execPath, args, { cwd, stdio: "inherit" });
  const [status] = (await once(child, "exit")) as [number | null];
  if (status !== 0) throw withoutStack(new UserError(failure));
}

/** Runs `attrs-ts check`, in a process of its own so that the build gets the memory back. */
export async function checkTypes({ projectDir }: BuildPlaces, tsconfig: string): Promise<void> {
  const next = createRequire(path.join(projectDir, "package.json")).resolve("next/dist/bin/next");
  // The build itself writes next-env.d.ts, which declares the imports of styles and images, only after this hook.
  await run(projectDir, [next, "typegen"], "`next typegen` failed.");
  await run(projectDir, [path.join(__dirname, "../../cli/main.js"), "check", "-p", tsconfig], "The type check failed.");
}
