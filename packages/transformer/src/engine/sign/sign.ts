import { isLate, localOptions } from "../parse/facts.js";
import type { ClassSpec, FieldSpec, ModuleSpec } from "../parse/spec.js";
import { block, lines } from "../text/code.js";
import { appendToBody } from "../text/layout.js";
import { quote } from "../text/quote.js";
import { insert, remove, replace, type Edit } from "../text/rewrite.js";
import { Signature } from "./constructor.js";
import { keepWide, typeHolderEdits } from "./inferred.js";
import { converterHolder, methodHead, needsConverterMethod, signedMembers } from "./methods.js";
import { signedPartEdits } from "./part.js";
import { phantom } from "./phantom.js";
import { fieldType, inferredAnnotation, inputType, storedType, unionOf, type Signing } from "./types.js";

/** The module that generated code imports, beside the one that the user did. */
export function internalSpecifier(module: ModuleSpec): string {
  return `${module.imports[0].runtime}/internal`;
}

/** Signatures reach the runtime's types without an import statement, so the file's own imports stay as they are. */
export function signingOf(module: ModuleSpec, spec: ClassSpec): Signing {
  return { spec, runtime: `import(${quote(internalSpecifier(module))})` };
}

/** Whether `frozen` adds `readonly` to a field. `postInit` must be able to assign one, and an accessor cannot say it. */
export function gainsReadonly({ facts }: ClassSpec, field: FieldSpec): boolean {
  return !!localOptions(facts).frozen && !field.readonly && !isLate(field.facts) && field.emitted !== "accessor";
}

/** The edits that give a class and its fields the same types in signed and in expanded text. */
function sharedEdits(spec: ClassSpec): Edit[] {
  const fields = spec.fields.flatMap((field) => [
    insert(field.nameSpan.start, gainsReadonly(spec, field) ? "readonly " : "", field.nameSpan),
    insert(field.nameEnd, inferredAnnotation(spec, field), field.nameSpan),
  ]);
  return [
    ...fields,
    ...(spec.anonymous ? [insert(spec.nameSpan.end, ` ${spec.binding}`, spec.nameSpan)] : []),
    ...(spec.pinned ? [remove(spec.pinned)] : []),
  ];
}

/** The same for expanded text, in which a field has lost its initializer. */
export function declarationEdits(spec: ClassSpec): Edit[] {
  return [...sharedEdits(spec), ...spec.fields.flatMap((field) => typeHolderEdits(spec, field))];
}

/** The options that take a boolean as a literal, and a function as an expression. */
const FLAG_OR_FUNCTION = ["repr", "eq", "order", "hash", "onSet"] as const;

/** What to add to the type arguments of `field(…)`, of which the user has written `count`. */
function moreTypeArguments(signing: Signing, field: FieldSpec, count: number): string {
  const computed = FLAG_OR_FUNCTION.filter((option) => field.hooks[option]);
  if (count > 0 && computed.length === 0) return "";
  const types = [storedType(signing.spec, field), inputType(signing, field), fieldType(signing.spec, field)];
  const added = (computed.length > 0 ? [...types, unionOf(computed)] : types).slice(count);
  return count > 0 ? added.map((type) => `, ${type}`).join("") : `<${added.join(", ")}>`;
}

function fieldEdits(signing: Signing, field: FieldSpec): Edit[] {
  if (field.typeArguments) {
    const { count, end } = field.typeArguments;
    return [insert(end, moreTypeArguments(signing, field, count), field.nameSpan)];
  }
  if (field.annotation.initializer) return gainsReadonly(signing.spec, field) ? keepWide(field) : [];
  // An initializer spares the field every error about being used before it is assigned.
  const bare = field.initializerEnd === undefined && !field.exclamation;
  // Without a semicolon, a next member such as `*items()` would continue the expression.
  const end = field.span.end === field.headEnd ? ";" : "";
  return bare ? [insert(field.headEnd, ` = undefined as never${end}`, field.nameSpan)] : [];
}

/** `experimentalDecorators` allows none on a class expression, so there the decorator becomes an operand. */
function decoratorEdits({ loneOnExpression, decorator, span, nameSpan }: ClassSpec): Edit[] {
  if (!loneOnExpression) return [];
  return [
    replace({ start: decorator.start, end: decorator.start + 1 }, "(void "),
    insert(decorator.end, ",", nameSpan),
    insert(span.end, ")", nameSpan),
  ];
}

/** The members that the checker must see, each with `body` for a body. */
export function signatures(signing: Signing, body: string): string {
  const { spec } = signing;
  const signature = new Signature(signing);
  return lines(
    phantom(signing, signature, "signed"),
    !spec.facts.ownConstructor && block(`constructor(${signature.parameters()})`, body),
    signedMembers(spec).map((name) => block(methodHead(spec, name), body)),
    spec.fields.filter(needsConverterMethod).map((field) => converterHolder(signing, field)),
  );
}

/** Gives a class its signatures. The result is for the checker, and never runs. */
export function signClass(source: string, module: ModuleSpec, spec: ClassSpec): Edit[] {
  const signing = signingOf(module, spec);
  return [
    ...sharedEdits(spec),
    ...signedPartEdits(spec, signing.runtime),
    ...spec.fields.flatMap((field) => fieldEdits(signing, field)),
    appendToBody(source, spec.close, signatures(signing, "throw new Error();"), spec.nameSpan),
    ...decoratorEdits(spec),
  ];
}
