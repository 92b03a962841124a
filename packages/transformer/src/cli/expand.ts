import { UserError } from "../project/user-error.js";
import { expansionOf, mistakesIn, readTypeScript, withWorkspace } from "./annotated-files.js";
import { parseArguments, PROJECT_HELP, PROJECT_OPTION, type Command } from "./command.js";
import { formatGenerated } from "./format.js";
import { displayName, writeSources, type Change } from "../project/source-files.js";
import { parseTree } from "./syntax-tree.js";

function print(changes: readonly Change[]): void {
  const named = ({ source, text }: Change): string => `// ${displayName(source.fileName)}\n${text}`;
  process.stdout.write(changes.length === 1 ? changes[0].text : changes.map(named).join("\n"));
}

function write(changes: readonly Change[]): void {
  writeSources(changes);
  const changed = changes.filter(({ source, text }) => text !== source.text);
  for (const { source } of changed) console.log(`Expanded ${displayName(source.fileName)}`);
  if (changed.length === 0) console.log("There is no annotated class to expand.");
}

async function run(args: readonly string[]): Promise<number> {
  const { values, positionals } = parseArguments("expand", args, { ...PROJECT_OPTION, write: { type: "boolean" } });
  if (positionals.length === 0) throw new UserError("Name the file to expand: attrs-ts expand FILE.");
  const sources = readTypeScript(positionals);
  for (const { fileName, text } of sources) parseTree(fileName, text);

  const files = withWorkspace(values.project, (workspace) =>
    sources.map((source) => ({ source, expansion: expansionOf(workspace, source) })),
  );
  const mistakes = files.flatMap(({ source, expansion }) => mistakesIn(source, expansion));
  if (mistakes.length > 0) throw new UserError(`Nothing was expanded.\n${mistakes.join("\n")}`);

  const changes: Change[] = [];
  for (const { source, expansion } of files) {
    changes.push({ source, text: expansion ? await formatGenerated(source, expansion.expanded) : source.text });
  }
  (values.write ? write : print)(changes);
  return 0;
}

export const expand: Command = {
  help: `Usage: attrs-ts expand FILE… [--write] [-p PATH]

Prints files with their generated code written out: TypeScript that compiles without the plugin.

  --write              replace the files, all of them or none
  ${PROJECT_HELP}`,
  run,
};
