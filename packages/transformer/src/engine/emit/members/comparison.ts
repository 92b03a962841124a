import type { FieldModel } from "../../model/classes/class-model.js";
import { comparedBy } from "../../model/classes/comparing.js";
import { block, chain, lines, paragraphs, when, type Lines } from "../../text/code.js";
import { equalValues, hashValue, isLeaf, mixHash, orderValues } from "../types/compare.js";
import { declareSlots, fieldOf, method, slotOf, type Emitting } from "./context.js";

interface Parts {
  /** One expression for each field that takes part. */
  readonly parts: readonly string[];
  readonly slots: Lines;
  /** Whether the fields can lead back to an instance, so that cycles and depth must be watched. */
  readonly nests: boolean;
}

function partsOf(
  emitting: Emitting,
  aspect: "eq" | "hash" | "order",
  byValue: (field: FieldModel) => string,
  byKey: (field: FieldModel) => string,
): Parts {
  const fields = emitting.model.fields.filter(({ facts }) => comparedBy(facts, aspect));
  const hasKey = ({ facts }: FieldModel): boolean => comparedBy(facts, aspect) === "key";
  return {
    parts: fields.map((field) => (hasKey(field) ? byKey(field) : byValue(field))),
    slots: fields.some(hasKey) && declareSlots(emitting),
    nests: fields.some(({ type }) => !isLeaf(type)),
  };
}

function pair(field: FieldModel): [string, string] {
  return [fieldOf("this", field), fieldOf("that", field)];
}

function finallyDo(attempt: Lines, cleanUp: string): string {
  return `${block("try", attempt)} ${block("finally", cleanUp)}`;
}

export function emitEquals(emitting: Emitting): string {
  const { model, scope, runtime: rt } = emitting;
  // A parent's `eq: false`, or this class's own, cannot take back a method that a signature has promised.
  if (model.options.eq === false) return method(emitting, "equals", "return this === other;");
  const {
    parts: fields,
    slots,
    nests,
  } = partsOf(
    emitting,
    "eq",
    (field) => equalValues(scope, field.type, ...pair(field)),
    (field) => `${rt}.equalBy(${slotOf(field)}, ${pair(field).join(", ")}, this)`,
  );
  const parts = model.nativeKeys.includes("message") ? ["this.message === that.message", ...fields] : fields;
  if (parts.length === 0) return method(emitting, "equals", "return (other as any)?.constructor === this.constructor;");
  const same = chain("&&", parts);
  return method(
    emitting,
    "equals",
    when("(other as any)?.constructor !== this.constructor", "return false;"),
    "const that = other as this;",
    slots,
    nests
      ? [
          when(`this === that || !${rt}.enterPair(this, that)`, "return true;"),
          "let same = false;",
          finallyDo(`return (same = ${same});`, `${rt}.leavePair(same);`),
        ]
      : `return ${same};`,
  );
}

export function emitHashCode(emitting: Emitting): string {
  const { model, scope, runtime: rt } = emitting;
  const { parts, slots, nests } = partsOf(
    emitting,
    "hash",
    (field) => hashValue(scope, field.type, fieldOf("this", field)),
    (field) => `${rt}.hashBy(${slotOf(field)}, ${fieldOf("this", field)}, this)`,
  );
  const mixes = parts.map((part) => mixHash(scope, part));
  const seed = Array.from(model.name).reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) % 65521, 17);
  const body = lines(
    slots,
    nests && when(`!${rt}.enterHash(this)`, "return 0;"),
    `${mixes.length > 0 ? "let" : "const"} hash = ${seed};`,
    nests ? finallyDo(mixes, `hash = ${rt}.leaveHash(hash);`) : mixes,
    "return hash;",
  );
  return method(
    emitting,
    "hashCode",
    model.options.cacheHash ? `return ${rt}.cachedHash(this, ${block("() =>", body)});` : body,
  );
}

export function emitCompareTo(emitting: Emitting): string {
  const { scope, runtime: rt } = emitting;
  const { parts, slots, nests } = partsOf(
    emitting,
    "order",
    (field) => orderValues(scope, field.type, fieldOf("this", field), fieldOf("other", field)),
    (field) => `${rt}.orderBy(${slotOf(field)}, ${fieldOf("this", field)}, ${fieldOf("other", field)}, this)`,
  );
  const order = parts.length > 0 ? chain("||", parts) : "0";
  return method(
    emitting,
    "compareTo",
    when("other?.constructor !== this.constructor", `throw ${rt}.notComparable(this, other);`),
    slots,
    nests
      ? [
          when(`!${rt}.enterOrder(this, other)`, "return 0;"),
          "let result = 1;",
          finallyDo(`return (result = ${order});`, `${rt}.leaveOrder(result);`),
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
    names.map((name) => method(emitting, name, `return this.compareTo(other) ${OPERATORS[name]} 0;`)),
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
