import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { UserError } from "../project/user-error.js";
import { type Command, parseArguments, PROJECT_OPTION } from "./command.js";
import { type Change, displayName, writeSources } from "../project/source-files.js";
import { type Allowance, ALLOWANCES } from "../migrate/allowances.js";
import { fileAndLine, load } from "../migrate/load.js";
import { migrateClasses, type Migration } from "../migrate/migration.js";
import { type Remark, remark } from "../migrate/plan.js";
import { nameOf } from "../migrate/syntax.js";

function diffOf({ source, text }: Change): string {
  const name = displayName(source.fileName);
  const mark = source.byteOrderMark ? "\uFEFF" : "";
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, mark + source.text, mark + text, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
}

function count(number: number, one: string, many: string): string {
  return `${number} ${number === 1 ? one : many}`;
}

function reportOf({ migrated, leftAlone, changes, remarks: general, requests }: Migration, dryRun: boolean): string {
  const remarks: Remark[] = [
    ...general,
    ...[...migrated].flatMap(([target, { notes }]) => [
      remark(target, `migrated ${nameOf(target)}`),
      ...notes.map((note) => ({ ...note, text: `note on ${nameOf(target)}: ${note.text}` })),
    ]),
    ...[...leftAlone].map(([target, reason]) => ({ ...reason, text: `left ${nameOf(target)} alone: ${reason.text}` })),
  ];
  const lines = remarks
    .sort((a, b) => a.file.getFilePath().localeCompare(b.file.getFilePath()) || a.offset - b.offset)
    .map(({ file, offset, text }) => `${fileAndLine(file.compilerNode, offset)}: ${text}`);
  const files = `${count(changes.length, "file", "files")} ${dryRun ? "would change" : "changed"}`;
  const moved = requests.filter((target) => !leftAlone.has(target)).length;
  return [
    ...lines,
    ...(requests.length > 0
      ? [`${moved} of ${count(requests.length, "request class", "request classes")} migrated.`]
      : []),
    `${count(migrated.size, "class", "classes")} migrated, ${leftAlone.size} left alone, ${files}.`,
  ].join("\n");
}

function allowancesOf(lists: readonly string[]): Set<Allowance> {
  const all = Object.keys(ALLOWANCES) as Allowance[];
  return new Set(
    lists
      .flatMap((list) => list.split(","))
      .flatMap((name) => {
        const named = all.filter((allowance) => name === "all" || name === allowance);
        if (named.length > 0) return named;
        throw new UserError(`--allow has no '${name}'. It takes all, or some of ${all.join(", ")}.`);
      }),
  );
}

export const migrate: Command = {
  help: `Usage: attrs-ts migrate PATH… [--dry-run] [--allow LIST] [-p PATH]

Turns the class-validator and class-transformer classes in the files or folders, and those whose constructor only assigns its
parameters, into annotated classes. Their uses are rewritten in any file of the project. A class that cannot be
carried over is left alone, and reported with the place and the reason.

  --dry-run           print a diff and write nothing
  --allow LIST        accept these changes of behaviour, each of which the report lists; \`all\` accepts every one
${Object.entries(ALLOWANCES)
  .map(([name, effect]) => `      ${name.padEnd(16)}${effect}`)
  .join("\n")}
  -p, --project PATH  the tsconfig.json or its folder; by default, the nearest above the first file`,

  run(args) {
    const { values, positionals } = parseArguments("migrate", args, {
      "dry-run": { type: "boolean", default: false },
      allow: { type: "string", multiple: true, default: [] },
      ...PROJECT_OPTION,
    });
    if (positionals.length === 0) throw new UserError("Name the files to migrate. See `attrs-ts migrate --help`.");
    const allowed = allowancesOf(values.allow);
    const migration = migrateClasses(load(positionals, values.project), allowed);
    const dryRun = values["dry-run"];
    if (dryRun) process.stdout.write(migration.changes.map(diffOf).join(""));
    else writeSources(migration.changes);
    // Under --dry-run the standard output is a patch and nothing else.
    (dryRun ? console.error : console.log)(reportOf(migration, dryRun));
    return 0;
  },
};
