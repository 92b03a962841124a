/** How JSON carries the values of one type. */
export interface Codec<Value> {
  /** Receives untrusted data, and throws to refuse it. */
  decode(data: unknown): Value;
  encode(value: Value): unknown;
  /** Recognises a value of the type. Data that is one already is then taken as it is, without `decode`. */
  is?(value: unknown): boolean;
  /** Takes the place of the values' own `equals` method, or of their identity. */
  equals?(a: Value, b: Value): boolean;
  /** Must agree on equal values. With `equals` and no `hash`, a value adds nothing to a hash. */
  hash?(value: Value): number;
  /** The JSON Schema of what `decode` takes. */
  readonly jsonSchema?: object;
}

/** The codec of a type that has no class at run time, so that only `is` can recognise its values. */
export interface TypeCodec<Value> extends Codec<Value> {
  is(value: unknown): boolean;
}
