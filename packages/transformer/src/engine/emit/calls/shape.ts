// A shape is a class with nothing but the static members through which the runtime reads, writes and describes one.
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CallModel } from "../../model/calls.js";
import { problemOfType } from "../../model/json/problems.js";
import { isUnchecked, withoutUndefined } from "../../model/types/queries.js";
import { arrayLiteral, block, lines, objectLiteral, type Lines } from "../../text/code.js";
import { quote, quoteReadably } from "../../text/quote.js";
import { remove, replace, type Edit } from "../../text/rewrite.js";
import type { FunctionBuilder } from "../function-builder.js";
import type { Scope } from "../scope.js";
import { DraftBuilder } from "../types/json-draft.js";
import { predicateOf } from "../types/predicate.js";
import { typeReader } from "../types/read.js";
import { writeValue } from "../types/write.js";

/** What errors call the root of a value. */
function subjectOf({ spec, type }: CallModel): string {
  const isNamed = /^[A-Z][\w$]*(<.*>)?$/.test(type.label) && ["object", "class", "union"].includes(type.kind);
  return isNamed ? type.label : (spec.variable ?? "value");
}

function member(scope: Scope, name: string, result: string, writeBody: (builder: FunctionBuilder) => Lines): string {
  const builder = scope.file.newFunction();
  const body = writeBody(builder);
  return block(`static ${quote(name)}${builder.parameterList()}: ${result}`, body);
}

function refusal({ rt }: Scope, { type, shapeOf }: CallModel, direction: "read" | "write"): string | undefined {
  const reason = problemOfType(type, direction, shapeOf);
  return reason && `throw ${rt}.misuse(${quoteReadably(reason)});`;
}

/** The fields of a shape are those of its class, or the properties of its object type. */
function record(scope: Scope, model: CallModel): string {
  const { type } = model;
  const name = `name: ${quoteReadably(subjectOf(model))}`;
  if (type.kind === "class" && type.annotated && type.access.via !== "none")
    return objectLiteral(`...(${scope.classValue(type)} as any)["~class"]()`, name);
  const fields = (type.kind === "object" ? type.properties : [])
    .filter(({ symbol }) => !symbol)
    .map((each) => {
      const { label } = each.optional ? withoutUndefined(each.type) : each.type;
      return objectLiteral(
        `name: ${quote(each.name)}`,
        `type: ${quoteReadably(label)}`,
        each.optional && "optional: true",
      );
    });
  return objectLiteral(name, 'layout: ""', `fields: ${arrayLiteral(fields)}`);
}

function readBody(scope: Scope, model: CallModel, builder: FunctionBuilder): Lines {
  const { rt } = scope;
  const data = builder.parameter("data", "any");
  const reading = builder.parameter("reading", `${rt}.Reading`);
  const key = builder.parameter("key", `${rt}.Key`);
  const depth = builder.parameter("depth", "number");
  return (
    refusal(scope, model, "read") ?? [
      model.options.unknownKeys === "reject" && `${rt}.rejectByDefault(${reading});`,
      `return ${typeReader(scope, builder, reading, depth).read(model.type, { data, key, depth })};`,
    ]
  );
}

function writeBody(scope: Scope, model: CallModel, builder: FunctionBuilder): Lines {
  const value = builder.parameter("value", "any");
  const omit = builder.parameter("omit", `${scope.rt}.OmitDefaults`);
  const depth = builder.parameter("depth", "number");
  const site = { value, where: subjectOf(model), depth };
  return refusal(scope, model, "write") ?? `return ${writeValue({ scope, builder, omit, depth }, model.type, site)};`;
}

function members(scope: Scope, model: CallModel): Lines {
  const { type, options, shapeOf } = model;
  const hasSchema = options.jsonSchema && !problemOfType(type, "read", shapeOf);
  return [
    member(scope, "~is", "boolean", (builder) => {
      const value = builder.parameter("value", "any");
      return `return ${isUnchecked(type) ? "true" : predicateOf(scope, type, `${value}`).holds};`;
    }),
    member(scope, "~class", `${scope.rt}.ClassRecord`, () => `return ${record(scope, model)};`),
    member(scope, "~read", "any", (builder) => readBody(scope, model, builder)),
    member(scope, "~write", "any", (builder) => writeBody(scope, model, builder)),
    hasSchema &&
      member(
        scope,
        "~schema",
        "any",
        (builder) =>
          `return ${new DraftBuilder(scope, builder).ofType(subjectOf(model), type, options.unknownKeys === "reject")};`,
      ),
  ];
}

/** The module of a shape with an error loads, and any use of the shape throws. */
function faultyMembers(scope: Scope, errors: readonly Diagnostic[]): Lines {
  const causes = errors.map(({ code, message }) => `TS${code}: ${message}`);
  const text = quote(["attrs-ts: this shape has a compile error.", ...causes].join("\n"));
  const fail = `throw new ${scope.global("Error")}(${text});`;
  return ["~is", "~class", "~read", "~write", "~schema"].map((name) => member(scope, name, "any", () => fail));
}

/** The call keeps its type argument, and goes to a function that makes the shape once. */
export function emitShape(scope: Scope, model: CallModel, errors: readonly Diagnostic[]): Edit[] {
  const { spec } = model;
  const name = scope.declare(`shape of ${subjectOf(model)}`, (given) => {
    const body = lines(errors.length > 0 ? faultyMembers(scope, errors) : members(scope, model));
    const made = scope.variable(`${given} made`, "any");
    return block(`function ${given}<T>(): ${scope.rt}.Shape<T>`, `return ${made} ??= ${block("class", body)};`);
  });
  return [replace(spec.callee, `/* @__PURE__ */ ${name}`), remove(spec.arguments)];
}
