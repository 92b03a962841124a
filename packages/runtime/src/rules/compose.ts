import type { Converter, ConverterOption, KeepsType } from "../declare/options.js";
import { FAILED } from "../errors/faults.js";
import { isMisuse, messageOf } from "../errors/misuse.js";
import { cannotConvert, conversionError, locateFailure, toConverter, toConverting } from "./converting.js";

/** Whichever of `null` and `undefined` a field's type allows. The `?` of an optional field does not show in `Own`. */
type Absent<Own> = [Extract<Own, null | undefined>] extends [never] ? undefined : Extract<Own, null | undefined>;

/**
 * Leaves `null` and `undefined` as they are, and gives any other value to the converter. `Own` is the field's type,
 * taken from where the result is used.
 */
export function optional<Generic, Own = unknown>(
  converter: Generic & (KeepsType<Generic> extends true ? unknown : never),
): Converter<NoInfer<Own | Absent<Own>>, Own | Absent<Own>>;
// Second, as it would take a generic converter such as `deepFreeze` to return `unknown`.
export function optional<Output, Own = null, Input = NonNullable<Own>>(
  converter: ConverterOption<Input, Output>,
): Converter<NoInfer<Input | Absent<Own>>, Own | NoInfer<Output> | Absent<Own>>;
export function optional(converter: unknown): Converter<unknown, unknown> {
  const convert = toConverting(converter);
  return toConverter((value, self, field) =>
    value === null || value === undefined ? value : convert(value, self, field),
  );
}

/**
 * Replaces `null` and `undefined` with a value. A function is a factory, called each time. `Own` is the field's type,
 * which is often wider than the fallback's.
 */
export function defaultIfNull<Value, Own = never>(
  fallback: Value | (() => Value),
): Converter<NoInfer<Own | Value> | null | undefined, Own | Value> {
  return (value) => value ?? (typeof fallback === "function" ? (fallback as () => Value)() : fallback);
}

/** Runs converters in turn, each on the result of the one before. */
export function pipe<A, B>(first: Converter<A, B>): Converter<A, B>;
// This form hands the field's type to generic steps.
export function pipe<Own = never, A = Own>(
  first: Converter<A, NoInfer<Own>>,
  second: Converter<NoInfer<Own>, NoInfer<Own>>,
): Converter<NoInfer<A>, Own>;
export function pipe<A, B, C>(first: Converter<A, B>, second: Converter<B, C>): Converter<A, C>;
export function pipe<A, B, C, D>(
  first: Converter<A, B>,
  second: Converter<B, C>,
  third: Converter<C, D>,
): Converter<A, D>;
export function pipe<A, B, C, D, E>(
  first: Converter<A, B>,
  second: Converter<B, C>,
  third: Converter<C, D>,
  fourth: Converter<D, E>,
): Converter<A, E>;
export function pipe<A, B, C, D, E, F>(
  first: Converter<A, B>,
  second: Converter<B, C>,
  third: Converter<C, D>,
  fourth: Converter<D, E>,
  fifth: Converter<E, F>,
): Converter<A, F>;
export function pipe<A, B, C, D, E, F, G>(
  first: Converter<A, B>,
  second: Converter<B, C>,
  third: Converter<C, D>,
  fourth: Converter<D, E>,
  fifth: Converter<E, F>,
  sixth: Converter<F, G>,
): Converter<A, G>;
export function pipe<Value>(...converters: readonly Converter<Value, Value>[]): Converter<Value, Value>;
export function pipe(...converters: readonly unknown[]): Converter<unknown, unknown> {
  return toConverter(toConverting(converters));
}

function atIndex(error: unknown, element: unknown, index: number): unknown {
  if (isMisuse(error)) return error;
  const inner = locateFailure(error, element);
  const path = [index, ...inner.path];
  const reason = inner.text ?? messageOf(inner.cause) ?? "cannot be converted";
  return conversionError(`[${path.join("][")}]: ${reason}`, { ...inner, path });
}

/** Converts each element of an array, into a new array. The error names the first index that fails. */
export function each<Output, Input = Output>(
  converter: Converter<Input, Output>,
): Converter<readonly NoInfer<Input>[], Output[]>;
// The checker fits a generic function to its place only where nothing but a function can stand, so lists come second.
export function each<Output, Input = Output>(
  converter: ConverterOption<Input, Output>,
): Converter<readonly NoInfer<Input>[], Output[]>;
export function each(converter: unknown): Converter<readonly unknown[], unknown[]> {
  const convert = toConverting(converter);
  return toConverter((elements, self, field) => {
    if (!Array.isArray(elements)) throw cannotConvert(elements, "must be an array");
    const converted: unknown[] = [];
    for (const element of elements) {
      try {
        const result = convert(element, self, field);
        if (result === FAILED) return FAILED;
        converted.push(result);
      } catch (error) {
        throw atIndex(error, element, converted.length);
      }
    }
    return converted;
  });
}
