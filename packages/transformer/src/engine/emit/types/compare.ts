// Equality, hashing and order, written out for the types where that beats the runtime's general functions.
// An ORM makes instances without their constructor, so each of them takes a value that is unset.
import type { ClassType, ListType, TypeNode } from "../../model/types/nodes.js";
import {
  holdsOrRecurs,
  isRecursive,
  isScalar,
  isStringList,
  isWhole,
  membersOf,
  primitiveOf,
  reachable,
  takesAnyNumber,
} from "../../model/types/queries.js";
import { block, when } from "../../text/code.js";
import type { FunctionBuilder } from "../function-builder.js";
import type { Scope } from "../scope.js";
import { eachElement, type Part } from "./contents.js";
import { testOf } from "./test.js";

type Method = ClassType["methods"][number];

function has(type: TypeNode, method: Method): boolean {
  return type.kind === "class" && type.annotated && type.methods.includes(method);
}

/** The one primitive that every value of a type is. */
function solePrimitive(type: TypeNode): string | undefined {
  const kinds = new Set(membersOf(type).map(primitiveOf));
  return type.kind !== "nullable" && kinds.size === 1 ? [...kinds][0] : undefined;
}

/** Whether code of its own is written for a type. */
function isWrittenOut(type: TypeNode, method: Method): boolean {
  if (type.kind === "array") return !isRecursive(type) && isWrittenOut(type.element, method);
  if (type.kind === "nullable") return method !== "compareTo" && (isScalar(type) || isWrittenOut(type.inner, method));
  return type.kind === "date" || membersOf(type).every((member) => has(member, method)) || isScalar(type);
}

/** Whether comparing a value can never come back to an instance, so that no guard against cycles is needed. */
export function isLeaf(type: TypeNode): boolean {
  return (
    !isRecursive(type) &&
    membersOf(type).every((member) =>
      member.kind === "array" ? isLeaf(member.element) : member.kind === "date" || isScalar(member),
    )
  );
}

function declarePair(builder: FunctionBuilder): [string, string] {
  return [`${builder.parameter("a", "any")}`, `${builder.parameter("b", "any")}`];
}

function equalArrays(scope: Scope, type: ListType): string {
  if (isStringList(type)) return `${scope.rt}.sameStrings`;
  return scope.helper("equal", type, "boolean", (builder) => {
    const [a, b] = declarePair(builder);
    return [
      when(`!${a} || ${a}.length !== ${b}?.length`, `return ${a} === ${b};`),
      eachElement({ scope, builder }, a, type, ({ value, key }) =>
        when(`!(${equalValues(scope, type.element, `${value}`, `${b}[${key}]`)})`, "return false;"),
      ),
      "return true;",
    ];
  });
}

/** An `equals` written by hand may compare two fields and never ask for the other's class. */
function hasOwnEquals({ shapeOf }: Scope, type: TypeNode): boolean {
  if (type.kind !== "class" || !type.methods.includes("equals")) return false;
  return !type.annotated || !!shapeOf(type).facts.own?.includes("equals");
}

const unionClasses = (type: TypeNode): TypeNode[] =>
  type.kind === "union" ? type.members.filter(({ kind }) => kind === "class") : [];

const mayHoldClassUnion = holdsOrRecurs((type) => unionClasses(type).length > 1);

/** The classes of each union in a type that has such an `equals` among them. */
function classesToTellApart(scope: Scope, type: TypeNode): TypeNode[] {
  if (!mayHoldClassUnion(type)) return [];
  const unions = Array.from(reachable(type), unionClasses);
  return [
    ...new Set(unions.filter((list) => list.length > 1 && list.some((each) => hasOwnEquals(scope, each))).flat()),
  ];
}

export function equalValues(scope: Scope, type: TypeNode, a: string, b: string): string {
  const is = `${scope.global("Object")}.is`;
  const classes = classesToTellApart(scope, type);
  if (classes.length > 0) {
    const tests = classes.map((each) => `(value: any) => ${testOf(scope, each, "value").holds}`);
    return `${scope.rt}.equalAmong(${a}, ${b}, [${tests.join(", ")}])`;
  }
  if (!isWrittenOut(type, "equals")) return `${scope.rt}.equal(${a}, ${b})`;
  if (isWhole(type, "number")) return `${scope.rt}.same(${a}, ${b})`;
  if (isScalar(type)) {
    return takesAnyNumber(type) ? `(${a} === ${b} || ${is}(${a}, ${b}))` : `${a} === ${b}`;
  }
  if (type.kind === "nullable") return equalValues(scope, type.inner, a, b);
  if (type.kind === "date") return `${scope.rt}.sameDate(${a}, ${b})`;
  if (type.kind === "array") return `${equalArrays(scope, type)}(${a}, ${b})`;
  return `(${a} && ${b} ? ${a}.equals(${b}) : ${a} === ${b})`;
}

export function mixHash(scope: Scope, hash: string, part: string): string {
  return `${hash} = ${scope.rt}.mixHash(${hash}, ${part});`;
}

function hashArray(scope: Scope, type: ListType): string {
  return scope.helper("hash", type, "number", (builder) => {
    const list = builder.parameter("value", "any");
    const hash = builder.local("hash");
    const mix = ({ value }: Part): string => mixHash(scope, hash, hashValue(scope, type.element, `${value}`));
    return [
      when(`!${list}`, "return 0;"),
      `let ${hash} = 1;`,
      eachElement({ scope, builder }, list, type, mix),
      `return ${hash};`,
    ];
  });
}

export function hashValue(scope: Scope, type: TypeNode, value: string): string {
  const { rt } = scope;
  const primitive = solePrimitive(type);
  if (primitive === "string") return `${rt}.hashString(${value})`;
  if (primitive === "number") return `${rt}.hashNumber(${value})`;
  if (primitive === "boolean") return `(${value} ? 1231 : 1237)`;
  if (type.kind === "nullable" && isWrittenOut(type, "hashCode")) {
    return `(${value} === null || ${value} === undefined ? 0 : ${hashValue(scope, type.inner, value)})`;
  }
  if (isScalar(type) || !isWrittenOut(type, "hashCode")) return `${rt}.hashOf(${value})`;
  if (type.kind === "date") return `${rt}.hashDate(${value})`;
  return type.kind === "array" ? `${hashArray(scope, type)}(${value})` : `${value}?.hashCode()`;
}

function orderArrays(scope: Scope, type: ListType): string {
  return scope.helper("order", type, "number", (builder) => {
    const [a, b] = declarePair(builder);
    const [index, result] = ["index", "result"].map(builder.local);
    return [
      when(`!${a} || !${b}`, `return ${scope.rt}.orderAbsent(${a}, ${b});`),
      block(
        `for (let ${index} = 0; ${index} < ${a}.length && ${index} < ${b}.length; ${index}++)`,
        `const ${result} = ${orderValues(scope, type.element, `${a}[${index}]`, `${b}[${index}]`)};`,
        when(`${result} !== 0`, `return ${result};`),
      ),
      `return ${scope.rt}.orderNumbers(${a}.length, ${b}.length);`,
    ];
  });
}

export function orderValues(scope: Scope, type: TypeNode, a: string, b: string): string {
  const { rt } = scope;
  const primitive = solePrimitive(type);
  if (primitive) return `${rt}.${primitive === "number" ? "orderNumbers" : "orderPlainly"}(${a}, ${b})`;
  if (type.kind === "date") return `${rt}.orderDates(${a}, ${b})`;
  if (type.kind === "array" && isWrittenOut(type, "compareTo")) return `${orderArrays(scope, type)}(${a}, ${b})`;
  if (!has(type, "compareTo")) return `${rt}.order(${a}, ${b})`;
  return `(${a} && ${b} ? ${a}.compareTo(${b}) : ${rt}.orderAbsent(${a}, ${b}))`;
}
