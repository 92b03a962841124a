import fs from "node:fs";
import { applyPins, mayBeAnnotated, PIN_START, planPins, type Pin } from "../../engine/index.js";
import { TYPESCRIPT_FILE } from "../../project/paths.js";
import { UserError } from "../../project/user-error.js";
import type { Workspace } from "../../project/workspace.js";
import { expansionOf, mistakesIn, readTypeScript, withWorkspace } from "../annotated-files.js";
import { parseArguments, PROJECT_HELP, PROJECT_OPTION, type Command } from "../command.js";
import { formatGenerated } from "../format.js";
import { displayName, placeOf, writeSources, type Change, type SourceText } from "../../project/source-files.js";
import { findDamage } from "./damage.js";
import { meaningOf } from "./meaning.js";

interface Survey {
  readonly source: SourceText;
  /** What stops the file from being pinned. */
  readonly problems: readonly string[];
  /** The classes whose region is missing or out of date. */
  readonly stale: readonly Pin[];
}

/** Looks at the bytes, so that a file in another encoding is in the way only if it has something to pin. */
function isOfInterest(fileName: string): boolean {
  if (!fs.existsSync(fileName)) return true;
  const text = fs.readFileSync(fileName, "latin1").replaceAll("\0", "");
  return mayBeAnnotated(fileName, text) || (TYPESCRIPT_FILE.test(fileName) && text.includes(PIN_START));
}

function isCurrent(text: string, { spec: { pinned }, region, otherEdits }: Pin): boolean {
  return !!pinned && otherEdits.length === 0 && meaningOf(text.slice(pinned.start, pinned.end)) === meaningOf(region);
}

function survey(workspace: Workspace, source: SourceText): Survey {
  const expansion = expansionOf(workspace, source);
  // A damaged region causes mistakes of its own, which would only mislead.
  const damage = findDamage(source, expansion?.signed);
  const problems = damage.length > 0 ? damage : mistakesIn(source, expansion);
  if (!expansion || problems.length > 0) return { source, problems, stale: [] };
  const pins = planPins(source.text, expansion.signed.module, expansion.expanded.heritages);
  return { source, problems, stale: pins.filter((each) => !isCurrent(source.text, each)) };
}

function check(surveys: readonly Survey[]): void {
  const complaints = surveys.flatMap(({ source, stale }) =>
    stale.map(
      ({ spec }) =>
        `${placeOf(source, spec.nameSpan.start)}: ${spec.binding} ${spec.pinned ? "has a stale region" : "is not pinned"}.`,
    ),
  );
  if (complaints.length > 0) throw new UserError(`Run \`attrs-ts pin\`.\n${complaints.join("\n")}`);
}

async function write(surveys: readonly Survey[]): Promise<void> {
  const changes: Change[] = [];
  for (const { source, stale } of surveys) {
    changes.push({ source, text: await formatGenerated(source, applyPins(source.text, stale)) });
  }
  writeSources(changes);
  for (const { source, stale } of surveys) {
    console.log(`Pinned ${stale.map(({ spec }) => spec.binding).join(", ")} in ${displayName(source.fileName)}`);
  }
}

async function run(args: readonly string[]): Promise<number> {
  const { values, positionals } = parseArguments("pin", args, { ...PROJECT_OPTION, check: { type: "boolean" } });
  const surveys = withWorkspace(values.project, (workspace) => {
    const names = positionals.length > 0 ? positionals : workspace.fileNames().filter(isOfInterest);
    return readTypeScript(names).map((source) => survey(workspace, source));
  });
  const problems = surveys.flatMap((each) => each.problems);
  if (problems.length > 0)
    throw new UserError(
      `${values.check ? "The regions cannot be checked" : "Nothing was pinned"}.\n${problems.join("\n")}`,
    );

  const behind = surveys.filter(({ stale }) => stale.length > 0);
  if (values.check) check(behind);
  else if (behind.length > 0) await write(behind);
  else console.log("There is nothing to pin.");
  return 0;
}

export const pin: Command = {
  help: `Usage: attrs-ts pin [FILE…] [--check] [-p PATH]

Writes each class's signatures into a marked region of it, for tools that load no plugin: plain tsc,
typescript-eslint and the editor of TypeScript 7. With no file it takes the project and its references.

  --check              write nothing, and fail if a region is missing or stale
  ${PROJECT_HELP}`,
  run,
};
