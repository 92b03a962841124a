// A snapshot serializer for Jest and Vitest. Without it they print what `toJSON` returns, which lacks the class's name
// and every field that JSON leaves out.
import { fields, has } from "./index.js";

/** The part of pretty-format's `Config` that is used. */
interface Layout {
  readonly indent: string;
  readonly maxDepth: number;
  readonly min: boolean;
  readonly spacingInner: string;
  readonly spacingOuter: string;
}

type Printer<Config> = (value: unknown, config: Config, indentation: string, depth: number, refs: unknown[]) => string;

const MASK = "[hidden]";

/** Whether a value is an instance of an annotated class. */
export function test(value: unknown): boolean {
  return typeof value === "object" && value !== null && has(Object.getPrototypeOf(value)?.constructor);
}

/** The fields in their order, then the other properties, such as those of a plain subclass. */
function keysOf(instance: object, declared: readonly string[]): Set<string> {
  const message = instance instanceof Error && instance.message ? ["message"] : [];
  return new Set([...declared.filter((name) => name in instance), ...message, ...Object.keys(instance).sort()]);
}

/** Prints the class's name and every field. A field with `repr: false` shows that it is there, and not its value. */
export function serialize<Config extends Layout>(
  value: unknown,
  config: Config,
  indentation: string,
  depth: number,
  refs: unknown[],
  printer: Printer<Config>,
): string {
  const instance = value as Record<string, unknown>;
  const Class = instance.constructor;
  if (refs.includes(instance)) return "[Circular]";
  if (depth >= config.maxDepth) return `[${Class.name}]`;
  const isShown = new Map(fields(Class).map(({ name, repr }) => [name, repr]));
  const inner = indentation + config.indent;
  const print = (part: unknown): string => printer(part, config, inner, depth + 1, [...refs, instance]);
  const lines = Array.from(
    keysOf(instance, Array.from(isShown.keys())),
    (key) => `${inner}${print(key)}: ${isShown.get(key) === false ? MASK : print(instance[key])}`,
  );
  if (lines.length === 0) return `${Class.name} {}`;
  const body = lines.join(`,${config.spacingInner}`) + (config.min ? "" : ",");
  return `${Class.name} {${config.spacingOuter}${body}${config.spacingOuter}${indentation}}`;
}

// Jest takes the module itself for the serializer, and Vitest its default export.
export default { test, serialize };
