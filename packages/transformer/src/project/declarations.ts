import type { Expansion, Transpiled } from "./project.js";
import type { Declarer } from "./live-program.js";
import { errorsIn } from "./source-errors.js";
import { MAP_COMMENT, remapSourceMap } from "./source-map.js";
import { UserError } from "./user-error.js";

/** One file's declarations. The errors and the map point at `source`, which `expansion` was made from. */
export function declarationsOf(
  declare: Declarer,
  fileName: string,
  source: string,
  expansion: Expansion | undefined,
): Transpiled {
  const { outputs, errors } = declare(fileName);
  const located = errors.map(({ start, ...rest }) => ({
    ...rest,
    span: { start: expansion?.expanded.map.toSource(start) ?? start },
  }));
  if (located.length > 0) throw errorsIn(fileName, source, located);
  const code = outputs.find(([name]) => !name.endsWith(".map"))?.[1];
  if (code === undefined) throw new UserError(`The compiler emits no declarations for ${fileName}.`);
  const map = outputs.find(([name]) => name.endsWith(".map"))?.[1] ?? '{ "mappings": "" }';
  return {
    code: code.replace(MAP_COMMENT, "\n"),
    map: expansion ? remapSourceMap(map, source, expansion.expanded) : map,
  };
}
