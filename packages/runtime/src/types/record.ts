// What a class's `~class` method returns. Other releases of the runtime read it too, so a key is never renamed.

/** The options that hold a user's expression. A record carries each as a method that evaluates it. */
export type Hook =
  | "default"
  | "factory"
  | "converter"
  | "validator"
  | "repr"
  | "eq"
  | "order"
  | "hash"
  | "onSet"
  | "encode"
  | "metadata"
  | "message";

/** A field as the transformer writes it down. A flag at its usual value is left out. */
export interface FieldRecord extends Partial<Record<Hook, () => unknown>> {
  name: string;
  /** The annotation, as text. */
  type: string;
  /** The constructor's key, where it differs from the name. */
  alias?: string;
  jsonName?: string;
  /** The field is neither read from JSON nor written to it. */
  json?: false;
  /** `json: "read"`. */
  unwritten?: true;
  optional?: true;
  positional?: true;
  inherited?: true;
  /** It is one of a partial's changes, and no property unless it was given. `guarded` if an assignment converts it. */
  partial?: true | "guarded";
  /** For a field that a partial has borrowed: whether its converter needs the instance, and so is left to `evolve`. */
  conversion?: { waits: boolean };
  init?: false;
  /** `repr: false`. The key `repr` holds a formatter. */
  hidden?: true;
  secret?: true;
  /** `eq: false`, `order: false` and `hash: false`. */
  skips?: readonly ("eq" | "order" | "hash")[];
  typeCheck?: false;
  validateDefault?: false;
  /** JSON keeps the field even at its default, which is a union's tag or differs from one moment to the next. */
  alwaysWritten?: true;
  /** Output must not run its default, which may have an effect, or the field has said so. */
  omitDefault?: false;
  /** The hooks that mention `this`, and so are evaluated at each use. */
  perUse?: readonly Hook[];
  /** The text of each validator in the list, for error messages. */
  sources?: readonly string[];
}

export interface ClassRecord {
  name: string;
  /** Every field in order, inherited ones included. */
  fields: readonly FieldRecord[];
  /** A fingerprint of what a subclass compiled against this class relies on. */
  layout: string;
  /** Set where `equals` is not the generated one that compares the fields. */
  customEquals?: true;
  error?: () => unknown;
  onSet?: () => unknown;
  /** The classes that the field types name, for a subclass that cannot import them. */
  uses?: Readonly<Record<string, () => unknown>>;
}

export interface DescribedClass {
  readonly name: string;
  readonly prototype: object;
  /** Builds the record anew on each call. `recordOf` remembers it. */
  "~class"(): ClassRecord;
}

export type Values = Record<string, unknown>;
