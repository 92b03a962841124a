/** A field, as `fields` returns it and as hooks receive it. */
export interface Field {
  readonly name: string;
  /** The key in the constructor's options object. */
  readonly alias: string;
  /** The annotation, as text. */
  readonly type: string;
  readonly optional: boolean;
  readonly hasDefault: boolean;
  readonly init: boolean;
  readonly kwOnly: boolean;
  readonly repr: boolean;
  readonly eq: boolean;
  readonly inherited: boolean;
  readonly metadata: Readonly<Record<PropertyKey, unknown>>;
}

/** Any class, whatever the visibility of its constructor. */
export interface ClassOf<Instance = object> {
  readonly prototype: Instance;
}
