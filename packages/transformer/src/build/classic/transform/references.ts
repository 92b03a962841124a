import type * as ts from "typescript";
import type { Program, SourceFile } from "./internals.js";

/** The references that were added to a watcher's list, and that no tsconfig names. */
const added = new WeakSet<ts.ProjectReference>();

/** The tsconfig of each project whose declarations the program reads and that it does not itself refer to. */
function unlistedProjects(program: Program): Set<string> {
  const projects = new Set(
    program
      .getSourceFiles()
      .flatMap(
        (file: SourceFile) => program.getRedirectFromOutput(file.resolvedPath)?.resolvedRef.sourceFile.fileName ?? [],
      ),
  );
  for (const listed of program.getResolvedProjectReferences() ?? [])
    if (listed) projects.delete(listed.sourceFile.fileName);
  return projects;
}

/**
 * `-b` takes a project for up to date while the declarations of its direct references stay the same. A type from
 * further away can change behind them, and would leave the old checks in the output.
 */
export function followIndirectReferences(program: Program): void {
  const { tscBuild, watch } = program.getCompilerOptions();
  const references = program.getProjectReferences() as ts.ProjectReference[] | undefined;
  if (!tscBuild || !references) return;
  const unlisted = Array.from(unlistedProjects(program), (path) => ({ path }));
  if (unlisted.length === 0 && !references.some((each) => added.has(each))) return;

  // This array is the watcher's own, from which it decides what to build after what.
  for (const reference of watch ? unlisted : []) {
    added.add(reference);
    references.push(reference);
  }
  // With a check pending, the next `-b` makes the program, and emits whatever has changed.
  const { emitBuildInfo } = program;
  program.emitBuildInfo = (...args) => {
    const info = program.getBuildInfo?.();
    const { getBuildInfo } = program;
    program.getBuildInfo = () => ({ ...info, checkPending: true });
    try {
      return emitBuildInfo(...args);
    } finally {
      program.getBuildInfo = getBuildInfo;
    }
  };
}
