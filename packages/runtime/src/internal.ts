// What generated code imports. It is not for programs to call, but compiled and expanded code outlives the release
// that wrote it: a name here is never removed, and its parameters never change meaning.

export type * from "./declare/phantom.js";
export type {
  ComparisonOption,
  ConverterOption,
  ErrorOption,
  SetterOption,
  ValidatorOption,
} from "./declare/options.js";
export type { Changing, FrozenPart, OmitOf, PartClass, PartialOf, PickOf } from "./declare/part-types.js";
export { Borrower } from "./declare/parts.js";
export { notTransformed } from "./declare/markers.js";

export type { OmitDefaults } from "./types/annotated-class.js";
export type { Faults, Key } from "./types/faults.js";
export type { Reader, Reading } from "./types/reading.js";
export type { ClassRecord } from "./types/record.js";
export type { Shape } from "./types/shape.js";
export type { Slots } from "./types/slot.js";

export { defineHidden } from "./describe/annotated.js";
export { extend, usedClass } from "./describe/inherit.js";
export { defaultOf, option, slots } from "./describe/slots.js";
export { table, unchecked } from "./describe/table.js";
export { nestProperties } from "./describe/withheld.js";

export { FAILED, isFull, mismatch, nest } from "./errors/faults.js";
export { nestingError } from "./errors/limits.js";
export { misuse } from "./errors/misuse.js";

export { isDate, isGlobal, isMap, isNamed, isNever, isSet, own, put } from "./check/builtins.js";
export { hasAnyKey, hasProperties, isDictionary, isIndexed, isObject, isRecord } from "./check/builtins.js";
export { isInstance, tagOf } from "./check/builtins.js";
export { findCodec } from "./check/codec-table.js";
export { checkStrings } from "./check/strings.js";
export { matchesTemplate } from "./check/template.js";
export { checkBranches } from "./check/union.js";
export { descend, type Walk } from "./check/walk.js";

export { isEmail, isUrl, isUuid } from "./formats/identifiers.js";
export { conceal } from "./rules/conceal.js";
export { isMultiple } from "./rules/multiple-of.js";
export { isUnique } from "./rules/unique.js";

export { blame } from "./construct/blame.js";
export { borrow } from "./construct/borrow.js";
export { givenFields } from "./construct/partial.js";
export { convert } from "./construct/convert.js";
export { isExempt, unlessExempt } from "./construct/exempt.js";
export { guard } from "./construct/guard.js";
export { storeSecret } from "./construct/secret.js";
export { ERROR_KEYS, finishError, initError } from "./construct/native-error.js";
export { recheck } from "./construct/evolve.js";
export { finish, isLast } from "./construct/finish.js";
export { CHECKED, CLEARED, DEFERRED, READ, READ_DIRECTLY, Refused } from "./construct/protocol.js";
export { isChecked, keep, priorFaults } from "./construct/protocol.js";
export { ownConstructor, rebuild } from "./construct/rebuild.js";
export { invalid, options, refusal, refuse, typeFaults } from "./construct/refuse.js";
export { runValidators } from "./construct/run-validators.js";

export * from "./compare/generated.js";
export { orderAbsent, orderDates, orderNumbers, orderPlainly } from "./compare/order-scalars.js";
export { ValueMap } from "./compare/value-map.js";
export { ValueSet } from "./compare/value-set.js";
export * from "./print/generated.js";

export { failed, failedProperties, tooDeep, wrong, wrongTag } from "./json/reading.js";
export { readBigint, readBigintOf, readBytes, readDate, readUrl } from "./json/read-builtins.js";
export { CODE, RULES } from "./json/more-checks.js";
export { accept, open, refusedByClass } from "./json/read-class.js";
export { hasTag, readAbstract, readSubclass, unknownTag, withoutTag } from "./json/read-family.js";
export { hasUnknownKey, readRest } from "./json/read-rest.js";
export { coerceBoolean, coerceNumber, coerceScalar, coerceTag, isSafeNumber, numberKey } from "./json/read-scalars.js";
export { readString, readStrings } from "./json/read-scalars.js";
export { readBranches, readConvertible, readPlainBranches } from "./json/read-union.js";
export { pathKey } from "./json/read-scalars.js";
export { readInstance } from "./json/read-instance.js";
export { throwIfUnbuilt, unbuilt, uncarried, unlessFunction } from "./json/uncarried.js";
export { readUntyped } from "./json/read-untyped.js";
export { endEntry, endObject } from "./json/read-object.js";
export { readCodec, requireCodec } from "./json/read-codec.js";
export { readTemporal } from "./json/read-temporal.js";
export { refuseCodec, tieCodec } from "./json/registry.js";
export { omitDefaults, withKeys, withTag } from "./json/omit-defaults.js";
export { rejectByDefault } from "./json/shape-options.js";
export { writeAs } from "./json/write-as.js";
export { writeAny, writeBytes } from "./json/write-dynamic.js";
export { writeBranch } from "./json/write-union.js";
export { encoded } from "./json/write-encoded.js";
export { writeRoot } from "./json/write-root.js";
export { unwritable, writeAsIs, writeBigint, writeDate, writeNumber, writeUrl } from "./json/write-scalars.js";
export { visible, without, writeVisible } from "./json/write-visible.js";

export { schemaDocument } from "./schemas/document.js";
export { familyDocument } from "./schemas/families.js";

export * from "./compat/index.js";
