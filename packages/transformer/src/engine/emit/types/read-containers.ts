import { entryType, isAllNative, mapKeyForm } from "../../model/json/forms.js";
import { isCarried, withRest } from "../../model/json/left-out.js";
import type { ListType, MapType, ObjectType, Property, TupleType, TypeNode } from "../../model/types/nodes.js";
import { admits, childrenOf, isRecursive, isUnchecked, isWhole, withoutUndefined } from "../../model/types/queries.js";
import { block, condition, objectLiteral, when, type Lines } from "../../text/code.js";
import { property, quote, quoteReadably } from "../../text/quote.js";
import { destructure, readKey, writeKey } from "../access.js";
import type { Code } from "../function-builder.js";
import type { Scope } from "../scope.js";
import { isShared, isWide, carriedPartsOf } from "./compact.js";
import { mayHoldFunction } from "./carried.js";
import { refusalOperand } from "./condition.js";
import { eachElement, eachIndexed } from "./contents.js";
import { elementDepth, isUnbounded, propertyDepth } from "./depth.js";
import type { ReadSite, TypeReader } from "./reader.js";
import { takenAsIs } from "./scalars.js";
import { wrongLength } from "./test.js";

/** The function that reads one container. */
interface Container {
  readonly reader: TypeReader;
  readonly data: Code;
  readonly key: Code;
  readonly mark: string;
  readonly result: string;
  /** A statement that hands the data to the reader which explains faults, if this one only tests the scalars. */
  readonly handOver?: string;
}

interface Steps {
  /** The condition under which the data is not this container at all. */
  readonly refused: string;
  /** What comes before that test. */
  readonly first?: Lines;
  readonly body: Lines;
  /** The class that takes the result, if it is not the value itself. */
  readonly wrapper?: string;
  /** What is returned, if that is more than the result or the failure. */
  readonly ending?: string;
}

function collectionClass(scope: Scope, name: "Map" | "Set", { byValue }: ListType | MapType): string {
  return byValue ? `${scope.rt}.Value${name}` : scope.global(name);
}

/** A `Set` or a `Map` that a parser has made already is read as the list that JSON would have. */
function asList({ reader: { scope }, data }: Container, test: "isSet" | "isMap"): string {
  const Array = scope.global("Array");
  return when(`!${Array}.isArray(${data}) && ${scope.rt}.${test}(${data})`, `${data} = ${Array}.from(${data});`);
}

function readList(container: Container, type: ListType | TupleType): Steps {
  const { reader, data, result } = container;
  const Array = reader.scope.global("Array");
  const depth = elementDepth(reader.depth);
  const reads = eachElement(reader, data, type, ({ type: element, value, key }) => {
    if (isUnchecked(element)) return [];
    return `${result}[${key}] = ${reader.read(element, { data: value, key, depth, inList: true })};`;
  });
  // Filling an array of the right length beats both pushing and slicing.
  const start = childrenOf(type).some(isUnchecked) ? `${data}.slice()` : `new ${Array}(${data}.length)`;
  return {
    refused: `!${Array}.isArray(${data})${type.kind === "tuple" ? ` || ${wrongLength(type, data)}` : ""}`,
    first: type.kind === "set" && asList(container, "isSet"),
    body: [`const ${result}: any[] = ${start};`, reads],
    wrapper: type.kind === "set" ? collectionClass(reader.scope, "Set", type) : undefined,
  };
}

function readMap(container: Container, type: MapType): Steps {
  const { reader, data, result } = container;
  const { scope } = reader;
  const Map = collectionClass(scope, "Map", type);
  const form = mapKeyForm(type);
  if (!form) {
    const list = readList(container, { ...type, kind: "array", element: entryType(type) });
    return { ...list, first: asList(container, "isMap"), wrapper: Map };
  }
  const { rt } = scope;
  const depth = elementDepth(reader.depth);
  const [isReady, name, entry, item] = ["isReady", "name", "entry", "item"].map(reader.builder.local);
  const key = reader.read(type.key, { data: entry, key: name, depth });
  const reads = block(
    `for (let ${name} of ${isReady} ? ${data}.keys() : ${scope.global("Object")}.keys(${data}))`,
    `const ${item} = ${isReady} ? ${data}.get(${name}) : ${data}[${name}];`,
    `const ${entry} = ${form === "number" ? `${isReady} ? ${name} : ${rt}.numberKey(${name})` : name};`,
    when(isReady, `${name} = ${rt}.pathKey(${name});`),
    `${result}.set(${key}, ${reader.read(type.value, { data: item, key: name, depth, inList: true })});`,
    reader.isDone && when(reader.isDone(), "break;"),
  );
  return {
    first: `const ${isReady}: boolean = ${data}?.constructor !== ${scope.global("Object")} && ${rt}.isMap(${data});`,
    refused: `!${isReady} && !${rt}.isDictionary(${data})`,
    body: [`const ${result} = new ${Map}();`, reads],
  };
}

function readCore({ reader: outer, data }: Pick<Container, "reader" | "data">, core: ObjectType): string {
  const { scope } = outer;
  const name = scope.helper("read", core, "any", (builder) => {
    const given = builder.parameter("data", "any");
    const reading = builder.parameter("reading", `${scope.rt}.Reading`);
    const reader = outer.within(builder, reading, isUnbounded(core) ? builder.parameter("depth", "number") : "0");
    const result = builder.local("result");
    return [readProperties({ reader, data: given, result }, core), `return ${result};`];
  });
  return `${name}(${data}, ${outer.reading}${isUnbounded(core) ? `, ${outer.depth}` : ""})`;
}

function isRequiredScalar(each: Property): boolean {
  return !each.optional && isCarried(each) && !isUnchecked(each.type) && isAllNative(each.type);
}

/** Whether testing an object's scalars at once makes its reader small enough for V8 to inline. */
export function gainsByOneTest(type: TypeNode): boolean {
  if (type.kind !== "object" || isRecursive(type) || isWide(type) || withRest(type).indexes.length > 0) return false;
  return type.properties.filter(isRequiredScalar).length > 1;
}

/** Declares the result, with the properties that the type names. */
function readProperties(container: Omit<Container, "key" | "mark">, type: ObjectType): Lines {
  const { reader, data, result, handOver } = container;
  const { scope, builder } = reader;
  const { core, rest } = carriedPartsOf(type);
  const wide = isWide(type);
  const properties = rest.map((each) => {
    const isReadOnce = wide && !each.optional && (isShared(each.type) || each.type.kind !== "nullable");
    const local = isReadOnce ? readKey(scope, data, each.name) : builder.local(each.name);
    return { ...each, key: each.name, isReadOnce, local };
  });
  const tested = handOver ? properties.filter(isRequiredScalar) : [];
  const refusals = tested
    .flatMap((each) => takenAsIs(scope, each.type, { data: each.local }) ?? [])
    .map(refusalOperand);
  const read = ({ name, local, type: carried, optional }: (typeof properties)[number]): string => {
    if (tested.some((each) => each.name === name)) return local;
    const present = optional ? withoutUndefined(carried) : carried;
    if (wide && isShared(present)) return `${reader.functionOf(present)}(${local}, ${reader.reading}, ${quote(name)})`;
    return reader.read(present, { data: local, key: quote(name), depth: propertyDepth(reader.depth, present) });
  };
  const first = core ? [] : properties.filter((each) => !each.optional);
  const later = properties.filter((each) => core ?? each.optional);
  const start = core ? readCore(container, core) : objectLiteral(first.map((each) => property(each.name, read(each))));
  const locals = properties.filter((each) => !each.isReadOnce);
  return [
    destructure(scope, "const", data, locals),
    when(condition("||", refusals), handOver),
    `const ${result}: any = ${start};`,
    later.map((each) => {
      const store = writeKey(scope, result, each.name, read(each));
      const given = mayHoldFunction(each) ? `${scope.rt}.unlessFunction(${each.local})` : each.local;
      return each.optional ? when(`${given} !== undefined`, store) : store;
    }),
  ];
}

function keyList(properties: ObjectType["properties"]): string {
  return `[${properties.map(({ name }) => quote(name)).join(", ")}]`;
}

function readObject(container: Container, type: ObjectType): Steps {
  const { reader, data, result, mark, key } = container;
  const { scope, reading } = reader;
  const { rt } = scope;
  const optional = type.properties.filter((each) => each.optional || !isCarried(each));
  const blank = type.properties.filter(
    (each) => !optional.includes(each) && admits(each.type, undefined) && !admits(each.type, null),
  );
  const lists = (blank.length > 0 ? [optional, blank] : optional.length > 0 ? [optional] : []).map(keyList);
  const takesAnyKey = type.indexes.some((index) => isWhole(index.key, "string"));
  const isRecord = type.properties.length === 0;
  // Beside properties the loop must not stop early, as `endObject` may take back the faults that have filled the list.
  const isDone = isRecord ? () => `${rt}.endEntry(${reading}, ${mark}, ${data}, ${result})` : undefined;
  const isValid = `${reading}.faults === ${mark}${takesAnyKey ? "" : ` && !${reading}.rejectUnknown`}`;
  const given = `${reading}, ${mark}, ${key}, ${data}`;
  const end =
    isRecord && takesAnyKey
      ? `${rt}.failedProperties(${given})`
      : `${rt}.endObject(${[given, result, ...lists].join(", ")})`;
  return {
    // With no required key, a Date or a Map would pass for an empty object.
    refused: `!${rt}.${optional.length < type.properties.length ? "isRecord" : "isDictionary"}(${data})`,
    body: [
      readProperties(container, type),
      eachIndexed({ ...reader, isDone }, data, type, ({ type: carried, value, key }) => {
        const read = reader.read(carried, { data: value, key, depth: propertyDepth(reader.depth, carried) });
        return `${rt}.put(${result}, ${key}, ${read});`;
      }),
    ],
    ending: `${isValid} ? ${result} : ${end}`,
  };
}

function stepsFor(container: Container, type: TypeNode): Steps {
  if (type.kind === "object") return readObject(container, withRest(type));
  return type.kind === "map" ? readMap(container, type) : readList(container, type as ListType | TupleType);
}

/** The body of the function that reads an array, a tuple, a Set, a Map or a plain object. */
export function readContainer(
  outer: TypeReader,
  type: TypeNode,
  { data, key, depth }: ReadSite,
  handOver?: string,
): Lines {
  const { scope, builder, reading } = outer;
  const { rt } = scope;
  const [mark, result] = ["mark", "result"].map(builder.local);
  const reader = { ...outer, isDone: () => `${rt}.isFull(${reading}.faults, ${mark})` };
  const { refused, first, body, wrapper, ending } = stepsFor({ reader, data, key, mark, result, handOver }, type);
  const value = wrapper ? `new ${wrapper}(${result})` : result;
  const takesEveryKey =
    type.kind === "object" ? withRest(type).indexes.length > 0 : type.kind === "map" && !!mapKeyForm(type);
  return [
    // A copy of an instance would no longer know which of its keys to keep out of JSON.
    takesEveryKey && when(`${data}?.constructor !== ${scope.global("Object")}`, `${data} = ${rt}.visible(${data});`),
    first,
    handOver
      ? when(`${data}?.constructor !== ${scope.global("Object")}`, handOver)
      : when(refused, `return ${rt}.wrong(${reading}, ${key}, ${quoteReadably(type.label)}, ${data});`),
    isRecursive(type) && when(`${depth} > ${reading}.maxDepth`, `return ${rt}.tooDeep(${reading}, ${key});`),
    `const ${mark} = ${reading}.faults;`,
    body,
    `return ${ending ?? `${reading}.faults === ${mark} ? ${value} : ${rt}.failed(${reading}, ${mark}, ${key})`};`,
  ];
}
