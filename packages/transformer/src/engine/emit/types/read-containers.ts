import { entryType, mapKeyForm } from "../../model/json/forms.js";
import { isRecursive, withoutUndefined } from "../../model/types/queries.js";
import type { ListType, MapType, ObjectType, TupleType, TypeNode } from "../../model/types/nodes.js";
import { block, lines, objectLiteral, when, type Lines } from "../../text/code.js";
import { property, quote, quoteReadably } from "../../text/quote.js";
import { destructure, parameter, readKey, writeKey } from "../access.js";
import type { Scope } from "../scope.js";
import { isShared, isWide, partsOf } from "./compact.js";
import { ELEMENT_DEPTH, isUnbounded, propertyDepth } from "./depth.js";
import { indexedKey } from "./index-keys.js";
import { READER_LOCALS, readFunction, readValue } from "./read.js";
import { wrongLength } from "./test.js";

interface Steps {
  /** The condition under which the data is not this container at all. */
  readonly refused: string;
  readonly body: Lines;
  readonly result?: string;
}

function loop({ rt }: Scope, head: string, ...body: Lines[]): string {
  return block(`for (${head})`, body, `if (${rt}.isFull(reading.faults, mark)) break;`);
}

function notArray(scope: Scope): string {
  return `!${scope.global("Array")}.isArray(data)`;
}

function readElement(scope: Scope, type: TypeNode, index: string, data = `data[${index}]`): string {
  const read = readValue(scope, type, { data, key: index, depth: ELEMENT_DEPTH, inList: true });
  return read === data ? "" : `result[${index}] = ${read};`;
}

const COPY = "const result: any[] = data.slice();";

function collectionClass(scope: Scope, name: "Map" | "Set", { byValue }: ListType | MapType): string {
  return byValue ? `${scope.rt}.Value${name}` : scope.global(name);
}

function readList(scope: Scope, type: ListType): Steps {
  const { kind, element } = type;
  const read = readElement(scope, element, "index", "item");
  return {
    refused: notArray(scope),
    // Filling an array of the right length beats both pushing and slicing.
    body: read
      ? [
          `const result = new ${scope.global("Array")}(data.length);`,
          loop(scope, "let index = 0; index < data.length; index++", "const item = data[index];", read),
        ]
      : COPY,
    result: kind === "set" ? `new ${collectionClass(scope, "Set", type)}(result)` : "result",
  };
}

function readTuple(scope: Scope, type: TupleType): Steps {
  const { leading, required, rest, trailing } = type;
  const end = trailing.length > 0 ? `data.length - ${trailing.length}` : "data.length";
  const readRest = rest && readElement(scope, rest, "index");
  return {
    refused: `${notArray(scope)} || ${wrongLength(type, "data")}`,
    body: [
      COPY,
      leading.map((element, index) => {
        const read = readElement(scope, element, String(index));
        return index < required ? read : when(`data.length > ${index}`, read);
      }),
      readRest && loop(scope, `let index = ${leading.length}; index < ${end}; index++`, readRest),
      trailing.map((element, index) => readElement(scope, element, `data.length - ${trailing.length - index}`)),
    ],
  };
}

function readMap(scope: Scope, type: MapType): Steps {
  const Map = collectionClass(scope, "Map", type);
  const form = mapKeyForm(type);
  if (!form)
    return { ...readList(scope, { ...type, kind: "array", element: entryType(type) }), result: `new ${Map}(result)` };
  const key = readValue(scope, type.key, { data: "entry", key: "name", depth: ELEMENT_DEPTH });
  const value = readValue(scope, type.value, { data: "item", key: "name", depth: ELEMENT_DEPTH, inList: true });
  return {
    refused: `!${scope.rt}.isDictionary(data)`,
    body: [
      `const result = new ${Map}();`,
      loop(
        scope,
        `const name of ${scope.global("Object")}.keys(data)`,
        `const entry: any = ${form === "number" ? `${scope.rt}.numberKey(name)` : "name"};`,
        "const item = data[name];",
        `result.set(${key}, ${value});`,
      ),
    ],
  };
}

function readIndexed(scope: Scope, type: ObjectType): Lines {
  const reads = type.indexes.map(({ key, value }) => {
    const store = `${scope.rt}.put(result, name, ${readValue(scope, value, { data: "item", key: "name", depth: propertyDepth(value) })});`;
    const applies = indexedKey(scope, type, key);
    return applies ? when(applies.holds, store) : store;
  });
  return (
    reads.length > 0 &&
    loop(scope, `const name of ${scope.global("Object")}.keys(data)`, "const item = data[name];", reads)
  );
}

function readCore(scope: Scope, core: ObjectType): string {
  const name = scope.helper("read", core, (given) => {
    const body = lines(readProperties(scope, core), "return result;");
    const depth = isUnbounded(core) ? `, ${parameter("depth", body)}: number` : "";
    return block(`function ${given}(data: any, ${parameter("reading", body)}: ${scope.rt}.Reading${depth}): any`, body);
  });
  return `${name}(data, reading${isUnbounded(core) ? ", depth" : ""})`;
}

/** Declares `result`, with the properties that the type names. */
function readProperties(scope: Scope, type: ObjectType): Lines {
  const { core, rest } = partsOf(type);
  const wide = isWide(type);
  const local = scope.file.newLocals(READER_LOCALS);
  const properties = rest.map((each) => {
    const isReadOnce = wide && !each.optional && (isShared(each.type) || each.type.kind !== "nullable");
    return {
      ...each,
      key: each.name,
      isReadOnce,
      local: isReadOnce ? readKey(scope, "data", each.name) : local(each.name),
    };
  });
  const read = ({ name, local: data, type: carried, optional }: (typeof properties)[number]): string => {
    const present = optional ? withoutUndefined(carried) : carried;
    if (wide && isShared(present)) return `${readFunction(scope, present)}(${data}, reading, ${quote(name)})`;
    return readValue(scope, present, { data, key: quote(name), depth: propertyDepth(present) });
  };
  const first = core ? [] : properties.filter((each) => !each.optional);
  const later = properties.filter((each) => !first.includes(each));
  return [
    destructure(
      scope,
      "const",
      "data",
      properties.filter((each) => !each.isReadOnce),
    ),
    `const result: any = ${core ? readCore(scope, core) : objectLiteral(first.map((each) => property(each.name, read(each))))};`,
    later.map((each) => {
      const store = writeKey(scope, "result", each.name, read(each));
      return each.optional ? when(`${each.local} !== undefined`, store) : store;
    }),
  ];
}

function readObject(scope: Scope, type: ObjectType): Steps {
  const { rt } = scope;
  const optional = type.properties.filter((each) => each.optional).map(({ name }) => quote(name));
  const optionalKeys = optional.length > 0 ? `, [${optional.join(", ")}]` : "";
  const takesAnyKey = type.indexes.some(({ key }) => key.label === "string");
  return {
    // With no required key, a Date or a Map would pass for an empty object.
    refused: `!${rt}.${optional.length < type.properties.length ? "isRecord" : "isDictionary"}(data)`,
    body: [
      readProperties(scope, type),
      readIndexed(scope, type),
      !takesAnyKey && when("reading.rejectUnknown", `${rt}.rejectExtra(reading, data, result${optionalKeys});`),
    ],
  };
}

function stepsFor(scope: Scope, type: TypeNode): Steps {
  if (type.kind === "object") return readObject(scope, type);
  if (type.kind === "map") return readMap(scope, type);
  return type.kind === "tuple" ? readTuple(scope, type) : readList(scope, type as ListType);
}

export function depthLimit({ rt }: Scope): string {
  return when("depth > reading.maxDepth", `return ${rt}.tooDeep(reading, key);`);
}

/** The body of the function that reads an array, a tuple, a Set, a Map or a plain object. */
export function readContainer(scope: Scope, type: TypeNode): Lines {
  const { rt } = scope;
  const { refused, body, result = "result" } = stepsFor(scope, type);
  return [
    when(refused, `return ${rt}.wrong(reading, key, ${quoteReadably(type.label)}, data);`),
    isRecursive(type) && depthLimit(scope),
    "const mark = reading.faults;",
    body,
    `return reading.faults === mark ? ${result} : ${rt}.failed(reading, mark, key);`,
  ];
}
