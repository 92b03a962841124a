// The calls that read a value through its codec.
import { codecClassOf, libraryOf } from "../../model/json/forms.js";
import { unreachableClass } from "../../model/json/problems.js";
import type { ClassReference, GlobalType, TypeNode } from "../../model/types/nodes.js";
import { quote, quoteReadably } from "../../text/quote.js";
import type { Scope } from "../scope.js";
import { refusalOf } from "./check.js";

/** Temporal's declarations, which a polyfill re-exports. The package has no code. */
const TYPES_ALONE = "temporal-spec";

/** Whether the class is left to be found among the globals, where the runtime explains its absence. */
function isGlobalTemporal(scope: Scope, { library, access }: ClassReference): boolean {
  if (library?.kind !== "temporal") return false;
  if (access.via === "import") return access.specifier === TYPES_ALONE;
  return access.via === "name" && !scope.file.module.bindings.has(access.name.split(".")[0]);
}

/** An expression for whatever a codec's class is at run time. */
export function codecClass(scope: Scope, Class: ClassReference | GlobalType): string {
  if (!("access" in Class)) return scope.global(Class.name);
  return Class.access.via === "none" || isGlobalTemporal(scope, Class) ? "undefined" : scope.classValue(Class);
}

/** The statement that names a missing codec before any data is looked at. */
export function requireCodec(scope: Scope, type: TypeNode, where: string): string | undefined {
  const Class = unreachableClass(type) ? undefined : codecClassOf(type);
  const library = libraryOf(type);
  if (!Class || library?.kind === "temporal") return undefined;
  const id = library ? `, ${quote(library.id)}` : "";
  return `${scope.rt}.requireCodec(${codecClass(scope, Class)}, ${quote(Class.name)}, ${quote(where)}${id});`;
}

/** `given` is the data, the reading and the key. The result is `undefined` for a type that no codec is asked for. */
export function readByCodec(scope: Scope, type: TypeNode, given: string): string | undefined {
  const { rt } = scope;
  const [Class, library, unreachable] = [codecClassOf(type), libraryOf(type), unreachableClass(type)];
  const fix = library ? `, and no registerCodec<${Class?.name}>({ is, decode, encode }) builds it` : "";
  const refusal =
    unreachable && `${rt}.unbuilt(${given}, ${quoteReadably(type.label)}, ${quoteReadably(unreachable + fix)})`;
  if (!Class || (refusal && !library)) return refusal;
  const start = `${given}, ${codecClass(scope, Class)}, ${quote(Class.name)}`;
  if (!library) return `${rt}.readCodec(${start})`;
  const id = quote(library.id);
  if (library.kind === "temporal") return `${rt}.readTemporal(${start}, ${id})`;
  const fits = scope.helper("fits", type, "boolean", (builder) => {
    return `return !(${refusalOf(scope, type, `${builder.parameter("value", "any")}`)});`;
  });
  const read = `${rt}.readCodec(${start}, ${id}, ${fits})`;
  return refusal ? `(${rt}.findCodec(undefined, ${id}) ? ${read} : ${refusal})` : read;
}
