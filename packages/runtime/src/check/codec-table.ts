// The registered codecs. Every copy of the runtime shares the same tables.
import type { Codec } from "../types/codec.js";

type Shared<Table> = Record<symbol, Table | undefined>;

/** Codecs by their class's prototype. */
export function codecs(): WeakMap<object, Codec<unknown>> {
  return ((globalThis as Shared<WeakMap<object, Codec<unknown>>>)[Symbol.for("attrs-ts.codecs")] ??= new WeakMap());
}

interface MoreCodecs {
  /** Codecs by the package and the declared name of their type, such as `dayjs:Dayjs`. */
  byType?: Map<string, Codec<unknown>>;
  /** `codecOf`, once a codec has `equals` or `hash`. Until then, comparing neither asks for codecs nor bundles them. */
  comparing?: typeof codecOf;
}

let more: MoreCodecs | undefined;

export function moreCodecs(): MoreCodecs {
  return (more ??= (globalThis as Shared<MoreCodecs>)[Symbol.for("attrs-ts.more-codecs")] ??= {});
}

/** The codec whose `is` recognises a value, among those that are tied to a type. */
export function recognisingCodec(value: object): Codec<unknown> | undefined {
  const { byType } = moreCodecs();
  if (byType) for (const codec of byType.values()) if (codec.is?.(value)) return codec;
  return undefined;
}

export function codecOf(value: object): Codec<unknown> | undefined {
  for (let above: unknown = value; (above = Object.getPrototypeOf(above));) {
    const codec = codecs().get(above as object);
    if (codec) return codec;
  }
  return recognisingCodec(value);
}

/** The codec of a declared type. `Class` is whatever its name gives at run time, and `id` its package and name. */
export function findCodec(Class: unknown, id?: string): Codec<unknown> | undefined {
  const ofClass = typeof Class === "function" ? codecs().get(Class.prototype as object) : undefined;
  return ofClass ?? (id === undefined ? undefined : moreCodecs().byType?.get(id));
}
