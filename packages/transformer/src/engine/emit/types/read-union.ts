import { formOf, variantOf, type JsonForm } from "../../model/json/forms.js";
import { planFor, untoldGroups } from "../../model/json/variants.js";
import type { ClassType, TypeNode, UnionType } from "../../model/types/nodes.js";
import { gathered } from "../../model/types/sharing.js";
import { when, type Lines } from "../../text/code.js";
import { literal, quoteReadably } from "../../text/quote.js";
import { both, either, not, same } from "./condition.js";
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
      const list = branchList(
        union,
        members.toSorted((a, b) => Number(b === union.first) - Number(a === union.first)),
        trial,
      );
      return `return ${rt}.${name}(${data}, ${reading}, ${site.key}, ${site.depth}, ${quoteReadably(union.label)}, ${list});`;
    },
    wrongTag: (key, expected) =>
      `return ${rt}.wrongTag(${reading}, ${site.key}, ${literal(key)}, ${expected}, ${readTag(scope, data, key)}, ${data});`,
  };
}

/** An instance has its fields' names and not its JSON keys, so its own class reads it, unless a tag finds it anyway. */
function readInstances({ scope, reading }: TypeReader, union: UnionType, site: ReadSite): Lines {
  const classes = union.members.filter(
    (each): each is ClassType => each.kind === "class" && each.annotated && each.specialised.length === 0,
  );
  const objects = union.members.filter((member) => formOf(member) === "object");
  if (classes.length === 0 || objects.length < 2) return [];
  const isRenamed = classes.some((each) => scope.shapeOf(each).fields.some(({ name, jsonName }) => name !== jsonName));
  if (!isRenamed && untoldGroups(planFor(objects.map((each) => variantOf(each, scope.shapeOf)))).length === 0)
    return [];
  const data = `${site.data}`;
  const readable = gathered(
    union,
    classes.filter(({ json }) => json !== false),
  );
  const isOther = not(same(`${data}?.constructor`, scope.global("Object")));
  return when(
    both([isOther, either(readable.map((each) => testOf(scope, each, `(${data} as unknown)`)))]).holds,
    `return ${data}.constructor["~read"](${data}, ${reading}, ${site.key}, ${site.depth});`,
  );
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
    when(`${rt}.isSet(${data})`, pick(type.members.filter(({ kind }) => kind === "set"))),
    when(`${rt}.isMap(${data})`, pick(type.members.filter(({ kind }) => kind === "map"))),
    readInstances(reader, type, site),
    when(`${rt}.isRecord(${data})`, readWithFamilies(reader, inForm("object"), site, pick)),
    inForm("any").map((member) =>
      when(testOf(scope, member, data).holds, `return ${rt}.readUntyped(${data}, ${reading}, ${site.key});`),
    ),
    pick(inForm("codec")) || `return ${refuse(reader, type, site, type.label)};`,
  ];
}
