import { parseArgs, type ParseArgsConfig } from "node:util";
import { UserError } from "../project/user-error.js";

/** What the module of each command exports under that command's name. */
export interface Command {
  /** Printed for `--help`. */
  readonly help: string;
  /** Takes the arguments after the command's name, and gives the exit code. */
  run(args: readonly string[]): number | Promise<number>;
}

export const PROJECT_OPTION = { project: { type: "string", short: "p" } } as const;

export const PROJECT_HELP = "-p, --project PATH   the tsconfig.json, or its folder; by default the nearest";

type Options = NonNullable<ParseArgsConfig["options"]>;

/** Node's `parseArgs`, with its complaints as `UserError`s. */
export function parseArguments<Known extends Options>(
  command: string,
  args: readonly string[],
  options: Known,
): ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>> {
  try {
    return parseArgs({ args: [...args], options, allowPositionals: true });
  } catch (error) {
    const [problem] = (error as Error).message.split(/\.\s|\.$/);
    throw new UserError(`${problem}. See \`attrs-ts ${command} --help\`.`);
  }
}
