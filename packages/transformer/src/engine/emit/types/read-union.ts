import { formOf, isNative, variantOf, type JsonForm } from "../../model/json/forms.js";
import { planFor, type Variant } from "../../model/json/variants.js";
import type { TypeNode, UnionType } from "../../model/types/nodes.js";
import { when, type Lines } from "../../text/code.js";
import { literal, quote, quoteReadably, type Literal } from "../../text/quote.js";
import { readKey } from "../access.js";
import { either, same } from "./condition.js";
import { refuse, type ReadSite, type TypeReader } from "./reader.js";
import { nativeTest } from "./scalars.js";
import { testOf } from "./test.js";
import { branchList, followPlan } from "./variants.js";

/** The body of the function that reads a union: first by the kind of JSON value, then by tag, then by keys. */
export function readUnion(reader: TypeReader, type: UnionType, site: ReadSite): Lines {
  const { scope, reading } = reader;
  const data = `${site.data}`;
  const { rt } = scope;
  const inForm = (form: JsonForm): TypeNode[] => type.members.filter((member) => formOf(member) === form);
  const variants = (members: readonly TypeNode[]): Variant[] =>
    members.map((member) => variantOf(member, scope.shapeOf));

  const one = (variant: Variant): string => `return ${reader.read(variant.type, site)};`;
  const branches = (list: readonly Variant[]): string => {
    const readers = branchList(list, (variant) => reader.functionOf(variant.type));
    const name = list.every((variant) => variant.type.kind === "object") ? "readPlainBranches" : "readBranches";
    return `return ${rt}.${name}(${data}, ${reading}, ${site.key}, ${site.depth}, ${quoteReadably(type.label)}, ${readers});`;
  };
  const tag = (key: string, values: readonly Literal[]): string => {
    const coercible = values.some((value) => typeof value === "number" || typeof value === "boolean");
    return coercible
      ? `${rt}.coerceTag(${readKey(scope, data, key)}, ${reading}, [${values.map(literal).join(", ")}])`
      : readKey(scope, data, key);
  };
  const wrongTag = (key: string, expected: string): string =>
    `return ${rt}.wrongTag(${reading}, ${site.key}, ${quote(key)}, ${expected}, ${readKey(scope, data, key)});`;
  const pick = (members: readonly TypeNode[]): string =>
    members.length > 0 ? followPlan(planFor(variants(members)), { tag, one, branches, wrongTag }) : "";

  const natives = type.members.filter(isNative);
  const texts = inForm("text");
  // A Date or a bigint that is already one is taken as well.
  const isText = either([same(`typeof ${data}`, '"string"'), ...texts.map((member) => testOf(scope, member, data))]);
  return [
    natives.length > 0 &&
      when(either(natives.map((member) => nativeTest(scope, member, data))).holds, `return ${data};`),
    when(isText.holds, pick(texts)),
    when(`${scope.global("Array")}.isArray(${data})`, pick(inForm("array"))),
    when(`${rt}.isRecord(${data})`, pick(inForm("object"))),
    inForm("any").map((member) =>
      when(testOf(scope, member, data).holds, `return ${rt}.readUntyped(${data}, ${reading}, ${site.key});`),
    ),
    pick(inForm("codec")) || `return ${refuse(reader, natives, site, type.label)};`,
  ];
}
