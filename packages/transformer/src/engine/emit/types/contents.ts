// The loops over what a container holds. Checking, reading and writing each say what to do with one part.
import type { ListType, ObjectType, TupleType, TypeNode } from "../../model/types/nodes.js";
import { isWhole } from "../../model/types/queries.js";
import { block, lines, when, type Lines } from "../../text/code.js";
import { quote } from "../../text/quote.js";
import { lazily, Variable, type Code, type FunctionBuilder } from "../function-builder.js";
import type { Scope } from "../scope.js";
import { both, not, same, type Condition } from "./condition.js";
import { testOf } from "./test.js";

/** A value inside a container, and its key or index. */
export interface Part {
  readonly type: TypeNode;
  readonly value: Code;
  readonly key: Code;
}

export interface Walker {
  readonly scope: Scope;
  readonly builder: FunctionBuilder;
  /** The condition under which a loop can stop, as it has found enough faults. */
  readonly isDone?: () => string;
  /** An object's keys are visited without making a list of them. */
  readonly inPlace?: boolean;
}

/** A loop, unless its body has nothing to do. `head` is asked only then, so that it marks no variable as used in vain. */
function loop({ isDone }: Walker, body: Lines, head: () => [head: string, first?: Lines, last?: Lines]): string {
  if (!lines(body)) return "";
  const [header, first, last] = head();
  return block(`for (${header})`, first, body, last, isDone && when(isDone(), "break;"));
}

/** The elements of an array or a tuple. */
export function eachElement(
  walker: Walker,
  list: Code,
  type: ListType | TupleType,
  visit: (part: Part) => Lines,
): Lines {
  const { leading, required, rest, trailing } =
    type.kind === "tuple" ? type : { leading: [], required: 0, rest: type.element, trailing: [] };
  const at = (element: TypeNode, index: () => string): Lines =>
    visit({ type: element, value: lazily(() => `${list}[${index()}]`), key: lazily(index) });
  const [index, item] = [walker.builder.local("index"), new Variable(walker.builder.local("item"))];
  return [
    leading.map((element, position) => {
      const statements = lines(at(element, () => String(position)));
      return position < required || !statements ? statements : when(`${list}.length > ${position}`, statements);
    }),
    rest &&
      loop(walker, visit({ type: rest, value: item, key: index }), () => [
        `let ${index} = ${leading.length}; ${index} < ${list}.length${trailing.length > 0 ? ` - ${trailing.length}` : ""}; ${index}++`,
        item.used && `const ${item} = ${list}[${index}];`,
      ]),
    trailing.map((element, position) => at(element, () => `${list}.length - ${trailing.length - position}`)),
  ];
}

/** The members of a `Set`, or the entries of a `Map`. */
export function eachMember(walker: Walker, collection: Code, visit: (item: string, position: Code) => Lines): Lines {
  const [index, item] = [new Variable(walker.builder.local("index")), walker.builder.local("item")];
  const statement = loop(walker, visit(item, index), () => [
    `const ${item} of ${collection} as any`,
    [],
    index.used && `${index}++;`,
  ]);
  return [index.used && `let ${index} = 0;`, statement];
}

/** The own keys of an object. */
function eachKey(walker: Walker, object: Code, visit: (name: string, item: Code) => Lines): Lines {
  const [name, item] = [walker.builder.local("name"), new Variable(walker.builder.local("item"))];
  const Object = walker.scope.global("Object");
  return loop(walker, visit(name, item), () => [
    walker.inPlace ? `const ${name} in ${object}` : `const ${name} of ${Object}.keys(${object})`,
    [
      walker.inPlace && when(`!${Object}.prototype.hasOwnProperty.call(${object}, ${name})`, "continue;"),
      item.used && `const ${item} = ${object}[${name}];`,
    ],
  ]);
}

/** Whether a key falls under an index signature; `undefined` if every key does. */
function isIndexed(scope: Scope, { properties }: ObjectType, key: TypeNode, name: string): Condition | undefined {
  const undeclared = properties.filter(({ symbol }) => !symbol).map((each) => not(same(name, quote(each.name))));
  const tested = key.kind === "primitive" ? `${scope.rt}.numberKey(${name})` : `(${name} as any)`;
  const conditions = isWhole(key, "string") ? undeclared : [...undeclared, testOf(scope, key, tested)];
  return conditions.length > 0 ? both(conditions) : undefined;
}

/** The values under an object type's index signatures. */
export function eachIndexed(walker: Walker, object: Code, type: ObjectType, visit: (part: Part) => Lines): Lines {
  if (type.indexes.length === 0) return [];
  return eachKey(walker, object, (name, item) =>
    type.indexes.map(({ key, value }) => {
      const statements = lines(visit({ type: value, value: item, key: name }));
      const applies = statements && isIndexed(walker.scope, type, key, name);
      return applies ? when(applies.holds, statements) : statements;
    }),
  );
}
