import { isPerUse, option } from "../describe/slots.js";
import { FAILED } from "../errors/faults.js";
import { misuse } from "../errors/misuse.js";
import { preview } from "../errors/preview.js";
import type { Converting, Slot } from "../types/slot.js";
import { contextFunctionOf, NO_FIELD, outsideField } from "./context.js";

/** Why a conversion failed. */
export interface Failure {
  /** Where inside the input, when the converter went element by element. */
  readonly path: readonly (string | number)[];
  readonly value: unknown;
  /** What a user's function threw; `undefined` when a built-in converter refused the value. */
  readonly cause: unknown;
  /** A built-in converter's words, such as "must be an integer". They never hold the value. */
  readonly text?: string;
}

function chain(steps: readonly Converting[]): Converting {
  if (steps.length === 1) return steps[0];
  return (input, self, field) => {
    let value = input;
    for (let index = 0; index < steps.length && value !== FAILED; index++) value = steps[index](value, self, field);
    return value;
  };
}

/** Turns a `converter` option into one function. */
export function toConverting(converter: unknown): Converting {
  if (Array.isArray(converter)) return chain(converter.map(toConverting));
  if (typeof converter !== "function") {
    throw misuse(`A converter must be a function or a list of functions, got ${preview(converter)}`);
  }
  const contextual = contextFunctionOf(converter);
  if (!contextual) return (converter as { "~converter"?: Converting })["~converter"] ?? ((value) => converter(value));
  return (value, self, field) => {
    if (field === NO_FIELD) throw outsideField();
    return self ? contextual(value, self, field) : FAILED;
  };
}

/** A field's converter: built once, or anew for this instance when it mentions `this`. */
export function convertingOf(slot: Slot, instance: object): Converting {
  if (isPerUse(slot, "converter")) return toConverting(option(slot, "converter", instance));
  return (slot.converting ??= toConverting(option(slot, "converter")));
}

/** Wraps a conversion as a plain function that carries it, so that the instance still reaches its steps. */
export function toConverter<Input, Output>(converting: Converting): (value: Input) => Output {
  const converter = (value: Input): Output => converting(value, undefined, NO_FIELD) as Output;
  converter["~converter"] = converting;
  return converter;
}

/** The error that a built-in converter throws. The value is kept where logging the error does not print it. */
export function conversionError(message: string, failure: Failure): TypeError {
  const error = new TypeError(message, failure.cause === undefined ? undefined : { cause: failure.cause });
  return Object.defineProperty(error, "~failure", { value: failure });
}

export function cannotConvert(value: unknown, text: string): TypeError {
  return conversionError(text, { path: [], value, cause: undefined, text });
}

/** What a converter threw, and where inside the value, when it went element by element. */
export function locateFailure(error: unknown, input: unknown): Failure {
  return (error as { "~failure"?: Failure } | null)?.["~failure"] ?? { path: [], value: input, cause: error };
}
