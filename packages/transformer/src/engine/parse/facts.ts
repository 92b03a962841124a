// What a class says about itself in plain data. It is written into the class's phantom property, which is how a
// subclass learns it, from a source file or a .d.ts alike. Later releases must go on reading what earlier ones wrote.

export const FACTS_VERSION = 1;

export const RENAME_STYLES = ["snake_case", "kebab-case", "SCREAMING_SNAKE_CASE", "PascalCase"] as const;

export type RenameStyle = (typeof RENAME_STYLES)[number];

/** Stands for an option whose value is an expression. */
export type Custom = "custom";

export interface ClassOptions {
  readonly kwOnly?: boolean;
  readonly frozen?: boolean;
  readonly eq?: boolean;
  readonly hash?: boolean;
  readonly cacheHash?: boolean;
  readonly order?: boolean;
  readonly repr?: boolean;
  readonly typeCheck?: boolean;
  readonly onSet?: false | Custom;
  readonly error?: Custom;
  readonly json?: boolean;
  readonly rename?: RenameStyle;
  readonly unknownKeys?: "strip" | "reject";
  readonly omitDefaults?: boolean;
  readonly jsonSchema?: boolean;
  readonly tag?: string;
  /** Never inherited, so it is read from a class's own options. */
  readonly tagValue?: string;
}

export interface FieldFacts {
  readonly name: string;
  /** The constructor's key, where it is not the name. */
  readonly alias?: string;
  readonly optional?: true;
  /** `private` or `protected`. */
  readonly private?: true;
  /**
   * - `constant`: a literal, `null` or `[]`, which needs no check.
   * - `volatile`: it reads a clock or a counter, so being equal to it now says nothing about later.
   * - `dependent`: it reads `this`.
   */
  readonly default?: "constant" | "computed" | "volatile" | "dependent";
  readonly converter?: Custom;
  readonly validator?: Custom;
  readonly validateDefault?: boolean;
  readonly init?: boolean;
  readonly kwOnly?: boolean;
  readonly repr?: boolean | Custom;
  /** The `repr` and `json` that it implies are written out too, so release 0.1 also hides the value. */
  readonly secret?: boolean;
  readonly eq?: boolean | Custom;
  readonly order?: boolean | Custom;
  readonly hash?: boolean | Custom;
  readonly onSet?: false | Custom;
  readonly typeCheck?: boolean;
  readonly json?: boolean | "read";
  readonly jsonName?: string;
  readonly encode?: Custom;
  /** It comes from another class, through `partial`, `pick` or `omit`. */
  readonly borrowed?: true;
  /** It is one of a partial's changes, and no property unless it was given. */
  readonly partial?: true;
  readonly omitDefault?: boolean;
}

export const GENERATED_MEMBERS = [
  "equals",
  "hashCode",
  "compareTo",
  "lt",
  "le",
  "gt",
  "ge",
  "toString",
  "toJSON",
] as const;

export type MemberName = (typeof GENERATED_MEMBERS)[number];

export interface PartStep {
  readonly kind: "partial" | "pick" | "omit";
  readonly names?: readonly string[] | undefined;
}

/** What a class that extends `partial`, `pick` or `omit` borrows. */
export interface PartFacts {
  /** The innermost call first. */
  readonly steps: readonly PartStep[];
  /** Set once the borrowed fields are among the class's facts. Syntax alone cannot tell them. */
  readonly source?: { readonly name: string; readonly layout: string; readonly hasPostInit: boolean };
  /** The names in the steps that are no fields. */
  readonly unknown?: readonly string[];
}

export interface ClassFacts {
  readonly version: number;
  readonly name: string;
  /** What the decorator says. */
  readonly options?: ClassOptions;
  /** What the project's `defaults` said when the class was compiled. */
  readonly defaults?: ClassOptions;
  /** The members that the class writes itself. */
  readonly own?: readonly MemberName[];
  /** `transparent`: it passes its one parameter to `initFields` unchanged. */
  readonly ownConstructor?: "transparent" | "opaque";
  readonly part?: PartFacts;
  readonly fields: readonly FieldFacts[];
}

/**
 * For each field whose default or converter uses the instance, the members that it may read. It stands beside the facts
 * in the phantom, because the text of the facts decides a class's layout.
 */
export type Reads = Readonly<Record<string, readonly string[]>>;

/** The constructor's key for a field that has no `alias`: `_name` is passed as `name`. */
export function impliedAlias(name: string): string {
  return name.replace(/^_+(?=[^_\d])/, "");
}

export function aliasOfField(field: FieldFacts): string {
  return field.alias ?? field.name;
}

/** Whether the constructor can do without a value for the field. */
export function isOmissible(field: FieldFacts): boolean {
  return !!(field.default ?? field.optional);
}

/** Whether the field gets its value from `postInit`. */
export function isLate(field: FieldFacts): boolean {
  return field.init === false && !field.default;
}

/** Whether the field's own `json` option keeps it out of what is written. */
export function saysUnwritten({ json }: FieldFacts): boolean {
  return json === false || json === "read";
}

/** The options that need no knowledge of the parent. */
export function localOptions({ defaults, options }: ClassFacts): ClassOptions {
  return { ...defaults, ...options };
}

/** Whether one of the class's own fields is an argument by itself. */
export function isPositional(field: FieldFacts, owner: ClassFacts): boolean {
  return !owner.ownConstructor && field.init !== false && !(field.kwOnly ?? localOptions(owner).kwOnly ?? true);
}

/** The members to generate under these options, apart from those that the class writes. */
export function membersFor(options: ClassOptions, own: readonly MemberName[] = []): MemberName[] {
  const eq = options.eq ?? true;
  const ordered = !!options.order || own.includes("compareTo");
  const wanted: Record<MemberName, boolean> = {
    equals: eq,
    hashCode: !own.includes("equals") && (options.hash ?? (!!options.frozen && eq)),
    compareTo: ordered,
    lt: ordered,
    le: ordered,
    gt: ordered,
    ge: ordered,
    toString: options.repr ?? true,
    toJSON: options.json ?? true,
  };
  return GENERATED_MEMBERS.filter((name) => wanted[name] && !own.includes(name));
}
