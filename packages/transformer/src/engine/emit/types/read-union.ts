import { formOf, variantOf, type JsonForm } from "../../model/json/forms.js";
import type { TypeNode, UnionType } from "../../model/types/nodes.js";
import { gathered } from "../../model/types/sharing.js";
import { when, type Lines } from "../../text/code.js";
import { literal, quoteReadably } from "../../text/quote.js";
import { either, same } from "./condition.js";
import { readWithFamilies } from "./read-families.js";
import { refuse, type ReadSite, type TypeReader } from "./reader.js";
import { nativeTests } from "./scalars.js";
import { testOf } from "./test.js";
import { branchList, pickMember, readTag, type Dialect, type Trial } from "./variants.js";

function dialectOf(reader: TypeReader, union: UnionType, site: ReadSite): Dialect {
  const { scope, reading } = reader;
  const { rt } = scope;
  const data = `${site.data}`;
  const trial: Trial = {
    scope,
    verb: "read",
    variantOf: (member) => variantOf(member, scope.shapeOf),
    functionOf: (member) => reader.functionOf(member),
  };
  return {
    variantOf: trial.variantOf,
    tag(key, values) {
      const coercible = values.some((value) => typeof value === "number" || typeof value === "boolean");
      const tag = readTag(scope, data, key);
      return coercible ? `${rt}.coerceTag(${tag}, ${reading}, [${values.map(literal).join(", ")}])` : tag;
    },
    one: (member) => `return ${reader.read(member, site)};`,
    branches(members) {
      const name = members.every(({ kind }) => kind === "object") ? "readPlainBranches" : "readBranches";
      const list = branchList(union, members, trial);
      return `return ${rt}.${name}(${data}, ${reading}, ${site.key}, ${site.depth}, ${quoteReadably(union.label)}, ${list});`;
    },
    wrongTag: (key, expected) =>
      `return ${rt}.wrongTag(${reading}, ${site.key}, ${literal(key)}, ${expected}, ${readTag(scope, data, key)}, ${data});`,
  };
}

/** The body of the function that reads a union: first by the kind of JSON value, then by tag, then by keys. */
export function readUnion(reader: TypeReader, type: UnionType, site: ReadSite): Lines {
  const { scope, reading } = reader;
  const data = `${site.data}`;
  const { rt } = scope;
  const dialect = dialectOf(reader, type, site);
  const inForm = (form: JsonForm): TypeNode[] => type.members.filter((member) => formOf(member) === form);
  const pick = (members: readonly TypeNode[]): string => pickMember(type, members, dialect);

  const natives = nativeTests(scope, type, data);
  const texts = inForm("text");
  // A Date or a bigint that is already one is taken as well.
  const ready = gathered(type, texts).map((member) => testOf(scope, member, data));
  return [
    natives.length > 0 && when(either(natives).holds, `return ${data};`),
    when(either([same(`typeof ${data}`, '"string"'), ...ready]).holds, pick(texts)),
    when(`${scope.global("Array")}.isArray(${data})`, pick(inForm("array"))),
    when(`${rt}.isRecord(${data})`, readWithFamilies(reader, inForm("object"), site, pick)),
    inForm("any").map((member) =>
      when(testOf(scope, member, data).holds, `return ${rt}.readUntyped(${data}, ${reading}, ${site.key});`),
    ),
    pick(inForm("codec")) || `return ${refuse(reader, type, site, type.label)};`,
  ];
}
