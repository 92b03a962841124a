// Keeps code that reads class-validator's list of errors working.
import type { SourceFile } from "ts-morph";
import { indentUnit, quoted } from "../layout.js";
import type { Planning } from "../plan.js";
import { type AnyClass, VALIDATOR } from "../syntax.js";
import { propertiesWithin } from "./model.js";

function helperCode({ names }: Planning, file: SourceFile, name: string): string {
  const error = names.imported(file, VALIDATOR, "ValidationError");
  const issue = names.imported(file, names.runtimeModule, "Issue", true);
  const code = `/** The faults that attrs-ts found, as class-validator lists them. \`names\` maps JSON keys to properties. */
function ${name}(
  Class: { prototype: object },
  result: { ok: true } | { ok: false; error: { issues: readonly ${issue}[] } },
  names = new Map<unknown, string>(),
): ${error}[] {
  const root = Object.assign(new ${error}(), { children: [] as ${error}[] });
  for (const { path, code, message, value } of result.ok ? [] : result.error.issues) {
    let error: ${error} = root;
    // A fault in an element of a list belongs to the list.
    for (const key of typeof path[path.length - 1] === ${quoted(file, "number")} ? path.slice(0, -1) : path) {
      const property = names.get(key) ?? String(key);
      const children = error.children ?? [];
      const known = children.find((child) => child.property === property);
      error = known ?? Object.assign(new ${error}(), { property, value, children: [] });
      if (!known) children.push(error);
    }
    const constraints = (error.constraints ??= {});
    constraints[code in constraints ? \`\${code}\${Object.keys(constraints).length}\` : code] = message;
  }
  const order = ${names.runtime(file, "fields")}(Class).map((field) => field.name);
  const errors = root.children.sort((a, b) => order.indexOf(a.property) - order.indexOf(b.property));
  return root.constraints ? [root] : errors;
}`;
  return code.replace(/^( {2})+/gm, (spaces) => indentUnit(file).repeat(spaces.length / 2));
}

/** An expression for the errors in `result`. `className` is how the file names the class. */
export function errorList(
  planning: Planning,
  file: SourceFile,
  target: AnyClass,
  className: string,
  result: string,
): string {
  const helper = planning.names.helper(file, "validationErrors", (name) => helperCode(planning, file, name));
  const renamed = propertiesWithin(target).flatMap(({ jsonName, declaration }) =>
    jsonName ? [`[${quoted(file, jsonName)}, ${quoted(file, declaration.getName())}]`] : [],
  );
  return `${helper}(${className}, ${result}${renamed.length > 0 ? `, new Map([${renamed.join(", ")}])` : ""})`;
}
