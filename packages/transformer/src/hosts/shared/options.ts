import { suggest } from "../../engine/diagnostics/suggest.js";
import { UserError } from "../../project/user-error.js";

export interface Options {
  /** The tsconfig to use for every file. By default each file uses the tsconfig.json nearest to it. */
  readonly tsconfig?: string;
}

export function checkOptions(options: Options | undefined): Options {
  if (options !== undefined && (typeof options !== "object" || options === null))
    throw new UserError(`The options must be an object, such as { tsconfig: "tsconfig.app.json" }.`);
  const { tsconfig, ...rest } = options ?? {};
  for (const name of Object.keys(rest)) {
    const advice = name === "defaults" ? "Set it in the plugin's entry in tsconfig.json." : suggest(name, ["tsconfig"]);
    throw new UserError(`'${name}' is not an option. ${advice}`);
  }
  if (tsconfig !== undefined && typeof tsconfig !== "string") throw new UserError("'tsconfig' must be a path.");
  return { tsconfig };
}
