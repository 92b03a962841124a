import type { FieldModel } from "../../model/classes/class-model.js";
import { comparedBy } from "../../model/classes/comparing.js";
import { block, condition, lines, paragraphs, when, type Lines } from "../../text/code.js";
import type { FunctionBuilder } from "../function-builder.js";
import { equalValues, hashValue, isLeaf, mixHash, orderValues } from "../types/compare.js";
import { fieldOf, method, shortMethod, slotOf, slotsOnDemand, type Emitting } from "./context.js";

/** The fields that take part in one kind of comparison, inside its method. */
interface Comparison {
  readonly builder: FunctionBuilder;
  /** Whether the fields can lead back to an instance, so that cycles and depth must be watched. */
  readonly nests: boolean;
  /** One expression for each field. `byKey` is for a field that has a function of its own, and is given its slot. */
  parts(byValue: (field: FieldModel) => string, byKey: (field: FieldModel, slot: string) => string): string[];
}

function startComparison(emitting: Emitting, aspect: "eq" | "hash" | "order"): Comparison {
  const builder = emitting.scope.file.newFunction(["other"]);
  const slots = slotsOnDemand(emitting, builder);
  const fields = emitting.model.fields.filter(({ facts }) => comparedBy(facts, aspect));
  return {
    builder,
    nests: fields.some(({ type }) => !isLeaf(type)),
    parts: (byValue, byKey) =>
      fields.map((field) =>
        comparedBy(field.facts, aspect) === "key" ? byKey(field, slotOf(slots, field)) : byValue(field),
      ),
  };
}

function finallyDo(attempt: Lines, cleanUp: string): string {
  return `${block("try", attempt)} ${block("finally", cleanUp)}`;
}

export function emitEquals(emitting: Emitting): string {
  const { model, scope, runtime: rt } = emitting;
  // A parent's `eq: false`, or this class's own, cannot take back a method that a signature has promised.
  if (model.options.eq === false) return method(emitting, "equals", "return this === other;");
  const { builder, nests, parts } = startComparison(emitting, "eq");
  const same = builder.local("same");
  const tests = [
    ...(model.nativeKeys.includes("message") ? ["this.message === other.message"] : []),
    ...parts(
      (field) => equalValues(scope, field.type, fieldOf("this", field), fieldOf("other", field)),
      (field, slot) => `${rt}.equalBy(${slot}, ${fieldOf("this", field)}, ${fieldOf("other", field)}, this)`,
    ),
  ];
  const start = builder.declarations();
  if (!nests) {
    const all = condition("&&", ["other?.constructor === this.constructor", ...tests]);
    return method(emitting, "equals", start, `return ${all};`);
  }
  return method(
    emitting,
    "equals",
    start,
    when("other?.constructor !== this.constructor", "return false;"),
    when(`!${rt}.enterPair(this, other)`, "return true;"),
    `let ${same}: boolean | undefined;`,
    finallyDo(`return ${same} = ${condition("&&", tests)};`, `${rt}.leavePair(${same});`),
  );
}

export function emitHashCode(emitting: Emitting): string {
  const { model, scope, runtime: rt } = emitting;
  const { builder, nests, parts } = startComparison(emitting, "hash");
  const hash = builder.local("hash");
  const mixes = parts(
    (field) => hashValue(scope, field.type, fieldOf("this", field)),
    (field, slot) => `${rt}.hashBy(${slot}, ${fieldOf("this", field)}, this)`,
  ).map((part) => mixHash(scope, hash, part));
  const seed = Array.from(model.name).reduce((sum, character) => (sum * 31 + character.charCodeAt(0)) % 65521, 17);
  const body = lines(
    builder.declarations(),
    nests && when(`!${rt}.enterHash(this)`, "return 0;"),
    `${mixes.length > 0 ? "let" : "const"} ${hash} = ${seed};`,
    nests ? finallyDo(mixes, `${hash} = ${rt}.leaveHash(${hash});`) : mixes,
    `return ${hash};`,
  );
  return method(
    emitting,
    "hashCode",
    model.options.cacheHash ? `return ${rt}.cachedHash(this, ${block("() =>", body)});` : body,
  );
}

export function emitCompareTo(emitting: Emitting): string {
  const { scope, runtime: rt } = emitting;
  const { builder, nests, parts } = startComparison(emitting, "order");
  const result = builder.local("result");
  const orders = parts(
    (field) => orderValues(scope, field.type, fieldOf("this", field), fieldOf("other", field)),
    (field, slot) => `${rt}.orderBy(${slot}, ${fieldOf("this", field)}, ${fieldOf("other", field)}, this)`,
  );
  const order = condition("||", orders) || "0";
  return method(
    emitting,
    "compareTo",
    when("other?.constructor !== this.constructor", `throw ${rt}.notComparable(this, other);`),
    builder.declarations(),
    nests
      ? [
          when(`!${rt}.enterOrder(this, other)`, "return 0;"),
          `let ${result} = 1;`,
          finallyDo(`return (${result} = ${order});`, `${rt}.leaveOrder(${result});`),
        ]
      : `return ${order};`,
  );
}

const OPERATORS = { lt: "<", le: "<=", gt: ">", ge: ">=" } as const;

export function emitComparisons(emitting: Emitting): string {
  const { model, spec, scope, runtime } = emitting;
  const names = (["lt", "le", "gt", "ge"] as const).filter((name) => model.members.includes(name));
  const convertsItself =
    spec.members.has("valueOf") || spec.members.has("[Symbol.toPrimitive]") || model.inherits("lt");
  return paragraphs(
    names.map((name) => shortMethod(emitting, name, `this.compareTo(other) ${OPERATORS[name]} 0`)),
    // Left alone, `a < b` would compare the two texts of `toString`.
    names.length > 0 &&
      !convertsItself &&
      block(
        `[${scope.global("Symbol")}.toPrimitive](hint: string): string`,
        when('hint === "number"', `throw ${runtime}.noOperators(this);`),
        "return this.toString();",
      ),
  );
}
