import { isMisuse, messageOf, misuse } from "../errors/misuse.js";
import { preview } from "../errors/preview.js";
import { shorten } from "../errors/validation-error.js";
import { isWrittenIn } from "../errors/written-in.js";
import type { Params } from "../types/faults.js";
import type { Field } from "../types/field.js";
import type { Refusal, Rule } from "../types/slot.js";
import type { StandardSchema } from "../types/standard-schema.js";
import { contextFunctionOf, NO_FIELD, outsideField } from "./context.js";
import { schemaRefusals } from "./schema-refusals.js";

/** A rule, with what a combinator needs to know of it. */
export interface Check {
  readonly run: Rule;
  /** The words after "must", such as "be >= 0". They are built only once a value is refused. */
  readonly demand: () => string;
  /** Some of it is skipped when there is no instance. */
  readonly needsSelf?: boolean;
  /** The checks that it is the conjunction of. */
  readonly parts?: readonly Check[];
  /** The name of the built-in validator that it is. Issues and JSON Schemas are made from this and `params`. */
  readonly rule?: string;
  readonly params?: Params;
  /** The checks that a built-in validator such as `or` was given. */
  readonly inner?: readonly (Check | undefined)[];
}

/** A built-in validator. Called directly, it tells whether the value passes. */
export type Test<Value> = (value: Value) => boolean;

export function refuse(value: unknown, demand: Check["demand"], rule?: string, params: Params = {}): Refusal[] {
  return [{ value, text: `must ${demand()}`, ...(rule && { rule, params }) }];
}

/** Wraps a check as a plain function that carries it. */
export function toTest<Value>(check: Check): Test<Value> {
  const test = (value: Value): boolean => !check.run(value, undefined, NO_FIELD);
  test["~validator"] = check;
  return test;
}

/** A built-in validator from a predicate that does not throw on a value of another type. */
export function defineTest<Value>(
  rule: string,
  params: Params,
  passes: (value: unknown) => boolean,
  demand: Check["demand"],
): Test<Value> {
  let text: string | undefined;
  const run: Rule = (value) =>
    passes(value) ? undefined : [{ value, text: (text ??= `must ${demand()}`), rule, params }];
  return toTest({ run, demand, rule, params });
}

function refuseThrown(value: unknown, demand: Check["demand"], error: unknown): Refusal[] {
  if (isMisuse(error)) throw error;
  return [{ value, text: `must ${demand()}`, foreignText: messageOf(error), cause: error }];
}

function rejectPromise(result: unknown, field: Field): void {
  const promise = result as Partial<PromiseLike<unknown>> | null | undefined;
  if (typeof promise?.then !== "function") return;
  // Its rejection would otherwise end the process after the caller has handled our error.
  promise.then(undefined, () => {});
  const which = field === NO_FIELD ? "A validator" : `The validator of "${field.name}"`;
  throw misuse(`${which} returned a promise. Validators must be synchronous.`);
}

function schemaCheck(schema: StandardSchema["~standard"]): Check {
  const demand = (): string => `satisfy the ${schema.vendor} schema`;
  const run: Rule = (value, _self, field) => {
    try {
      const result = schema.validate(value);
      rejectPromise(result, field);
      const { issues } = result as Awaited<typeof result>;
      if (!issues) return undefined;
      return issues.length > 0 ? schemaRefusals(issues, value, `must ${demand()}`) : refuse(value, demand);
    } catch (error) {
      return refuseThrown(value, demand, error);
    }
  };
  return { run, demand };
}

function functionCheck(validator: (value: unknown) => unknown, source: string | undefined): Check {
  const contextual = contextFunctionOf(validator);
  const written = contextual ?? validator;
  const demand = (): string =>
    `satisfy ${shorten((source || written.name || String(written)).replace(/\s*\n\s*/g, " "), 200)}`;
  const run: Rule = (value, self, field) => {
    if (contextual && !self) {
      if (field === NO_FIELD) throw outsideField();
      return undefined;
    }
    try {
      const result = contextual ? contextual(value, self as object, field) : validator(value);
      if (result === true || result === undefined) return undefined;
      rejectPromise(result, field);
      if (typeof result !== "string" || !result) return refuse(value, demand);
      const foreignText = isWrittenIn(written, result) ? undefined : result;
      return [{ value, text: `must ${demand()}`, message: shorten(result, 400), foreignText }];
    } catch (error) {
      return refuseThrown(value, demand, error);
    }
  };
  return { run, demand, needsSelf: !!contextual };
}

export function anyNeedsSelf(checks: readonly (Check | undefined)[]): boolean {
  return checks.some((check) => check?.needsSelf);
}

/** The demands of several checks as one. */
export function joinDemands(checks: readonly Check[], word: "and" | "or"): string {
  return checks.map(({ demand, parts }) => (parts ? `(${demand()})` : demand())).join(` ${word} `);
}

function allOf(checks: readonly Check[]): Check {
  const parts = checks.flatMap((check) => check.parts ?? check);
  if (parts.length === 1) return parts[0];
  const run: Rule = (value, self, field) => {
    let refusals: readonly Refusal[] | undefined;
    for (const part of parts) {
      const found = part.run(value, self, field);
      if (found) refusals = refusals ? refusals.concat(found) : found;
    }
    return refusals;
  };
  return {
    run,
    demand: () => joinDemands(parts, "and"),
    needsSelf: anyNeedsSelf(parts),
    parts,
    rule: "and",
    inner: parts,
  };
}

/** Reads a function, a Standard Schema or a list of them. */
export function toCheck(validator: unknown, sources?: readonly string[]): Check {
  if (Array.isArray(validator)) {
    // A list that is named or spread has no text for each element.
    const texts =
      sources?.length === validator.length && !sources.some((text) => text.startsWith("...")) ? sources : [];
    return allOf(validator.map((element, index) => toCheck(element, texts.slice(index, index + 1))));
  }
  const marked = validator as (Partial<StandardSchema> & { "~validator"?: Check }) | null | undefined;
  // Some schemas are functions too, whose result means something else.
  const schema = marked?.["~standard"];
  if (schema) return schemaCheck(schema);
  if (typeof validator !== "function") {
    throw misuse(`A validator must be a function, a Standard Schema or a list of them, got ${preview(validator)}`);
  }
  return marked?.["~validator"] ?? functionCheck(validator as (value: unknown) => unknown, sources?.[0]);
}
