import { warnings } from "./warnings.js";

/** One kind of mistake. The manual's error page is generated from these entries. */
export interface Entry {
  /** Permanent. Compilers print it as `TS<code>`. */
  readonly code: number;
  readonly title: string;
  /** What is wrong and what to write instead. `{name}` is filled in. */
  readonly message: string;
  /** Why it is a mistake. */
  readonly explanation: string;
}

export const errors = {
  "strict-null-checks": {
    code: 950001,
    title: "strictNullChecks is off",
    message: 'Checks cannot be derived from types without strictNullChecks. Set "strict": true in tsconfig.json.',
    explanation:
      "Without it the compiler drops `null` and `undefined` from every type, so the checks would refuse them.",
  },
  "plugin-option": {
    code: 950002,
    title: "A bad option in the plugin entry",
    message: 'The plugin\'s "{option}" in tsconfig.json are wrong: {problem}',
    explanation: '`defaults` takes the class options whose values are literals, and `warnings` takes `"error"`.',
  },
  "unknown-option": {
    code: 950003,
    title: "An unknown option",
    message: "'{option}' is not an option of {owner}. {hint}",
    explanation: "A misspelt option would otherwise do nothing.",
  },
  "non-literal-option": {
    code: 950004,
    title: "An option that is not a literal",
    message: "'{option}' is read at compile time. Write {allowed} here.",
    explanation: "The option decides which code is generated, so its value must stand in the source.",
  },
  "options-not-inline": {
    code: 950005,
    title: "Options that are not written in place",
    message: "The options of {owner} are read at compile time. Write them in place, as in {example}.",
    explanation:
      "A variable, a spread or a computed key hides which options are set. To share class options, use `defaults` in the plugin entry.",
  },
  "conflicting-options": {
    code: 950006,
    title: "Options that contradict each other",
    message: "'{option}' {conflict}. Remove one of them.",
    explanation: "One of the two could have no effect.",
  },
  "misplaced-define": {
    code: 950007,
    title: "define or frozen in the wrong place",
    message: "'{name}' works only as a decorator of a class, once. Write @{name} before 'class'.",
    explanation:
      "The transformer rewrites the class's source. Nothing is left at run time that could annotate a class.",
  },
  "misplaced-field": {
    code: 950008,
    title: "field() in the wrong place",
    message:
      "field() works only as the whole initializer of a field in a class with @define or @frozen. Write 'name: Type = field({ … })' there.",
    explanation:
      "The call is a note to the transformer and never runs. Static, `#private` and `declare` properties are not fields.",
  },
  "misplaced-init-fields": {
    code: 950009,
    title: "initFields() in the wrong place",
    message:
      "initFields() works only in the constructor of a class with @define or @frozen. Write 'initFields(this, { … })' there.",
    explanation: "The call is replaced with the code that sets that class's fields.",
  },
  "missing-init-fields": {
    code: 950010,
    title: "An own constructor that sets no fields",
    message: "The constructor of {class} must set its fields. Call 'initFields(this, { … })' in it, or remove it.",
    explanation: "Defaults, converters, checks and the freeze all happen in that call.",
  },
  "missing-annotation": {
    code: 950011,
    title: "A field without a type",
    message: "The type of '{field}' cannot be read from its declaration. Write '{field}: Type'.",
    explanation:
      "A public field takes the type of any initializer but `[]`. For a private field, for the `default` in `field(…)`, and under `isolatedDeclarations`, that must be a literal, `new C<…>(…)` or `expr as T`.",
  },
  "unsupported-field": {
    code: 950012,
    title: "A property that cannot be a field",
    message: "{problem}. {fix}.",
    explanation: "A field is a plain data property with a fixed name, declared in the class body.",
  },
  "reserved-name": {
    code: 950013,
    title: "A reserved name",
    message: "The name '{name}' is reserved. Rename the member; 'alias' and 'jsonName' can keep a field's outer name.",
    explanation: "Names that start with `~` belong to generated code, and `__proto__` and `constructor` to JavaScript.",
  },
  "early-read": {
    code: 950014,
    title: "A field read before it is set",
    message:
      "'{member}' is initialised before the fields are, so 'this.{field}' is undefined here. Set it in postInit().",
    explanation: "JavaScript runs the initializers of `#private` properties before the constructor's body.",
  },
  "member-conflict": {
    code: 950015,
    title: "A member both asked for and written",
    message: "'{option}' asks for generated code, but {class} has its own {member}. Remove the option or the method.",
    explanation: "An own member always wins, so the option could not be honoured.",
  },
  "member-collision": {
    code: 950016,
    title: "A field named like a generated member",
    message:
      "The field '{field}' would hide the method of that name. Rename it; 'alias' and 'jsonName' can keep its outer name.",
    explanation: "An instance's own property hides the method on its prototype.",
  },
  "duplicate-key": {
    code: 950017,
    title: "Two fields with one key",
    message: "'{field}' and '{other}' both have the {kind} key '{key}'. Give one of them another with '{option}'.",
    explanation:
      "A leading underscore is dropped from a constructor key, and `rename` can map two names to one JSON key.",
  },
  "required-after-default": {
    code: 950018,
    title: "A required positional field after a default",
    message:
      "The required field '{field}' follows '{other}', which may be left out. Move it up, give it a default, or write field({ kwOnly: true }).",
    explanation: "Only trailing arguments can be left out of a call.",
  },
  "unordered-type": {
    code: 950019,
    title: "A field with no order",
    message:
      "'{field}' has the type {type}, which has no order. Write field({ order: false }), or give 'order' a key function.",
    explanation:
      "`compareTo` orders numbers, bigints, strings, booleans, dates, arrays, tuples and anything with a `compareTo` method.",
  },
  "mutable-subclass": {
    code: 950020,
    title: "A mutable subclass of a frozen class",
    message: "{class} extends the frozen class {parent}. Annotate it with @frozen.",
    explanation: "Code that holds the parent's type relies on the instance never changing.",
  },
  "frozen-error": {
    code: 950021,
    title: "A frozen error",
    message: "{class} is an Error, which cannot be frozen. Use @define, or @define({ frozen: false }).",
    explanation: "Engines, test runners and frameworks write to the errors that pass through them.",
  },
  "inherited-hash": {
    code: 950022,
    title: "An own equals under an inherited hashCode",
    message:
      "{class} has its own equals but inherits hashCode, so equal values could hash differently. Write hashCode too.",
    explanation: "A hash table finds a key only if equal values have equal hashes.",
  },
  "declared-field": {
    code: 950023,
    title: "A field narrowed with declare",
    message:
      "'{field}' is a field of {parent}, and 'declare' would narrow it without a check. Drop the word 'declare'.",
    explanation: "A `declare` property is not a field, so the constructor would still take the parent's type.",
  },
  "parent-constructor": {
    code: 950024,
    title: "A parent whose constructor cannot be called",
    message:
      "{class} cannot call the constructor of {parent}, which {reason}. Write a constructor that calls super(…), then initFields(this, { … }).",
    explanation:
      "A generated constructor calls a generated one, or a plain one that needs no argument. It sets the inherited fields after that call, too late for the initializers of a plain class in between.",
  },
  "unnamed-parent": {
    code: 950025,
    title: "A parent that is an expression",
    message:
      "The fields that {class} inherits cannot be named in its signature. Assign the parent to a const and extend that.",
    explanation: "The signature refers to the parent by name, and a call such as a mixin's has none.",
  },
  "invalid-part": {
    code: 950040,
    title: "A use of partial, pick or omit that cannot be compiled",
    message: "The fields cannot be borrowed: {problem}.",
    explanation:
      'The calls are compiled from their syntax, as in `@define class NewUser extends omit(User, ["id"]) {}`. They can nest, but neither the class nor the names can be computed.',
  },
  "never-set": {
    code: 950026,
    title: "A field that nothing sets",
    message:
      "Nothing sets '{field}', which has init: false. Give it a default, make it optional, or set it in postInit().",
    explanation: "Every construction would fail with the field missing.",
  },
  "not-json": {
    code: 950027,
    title: "A field that JSON cannot carry",
    message: "{reason}.",
    explanation:
      "`json: true` and `jsonSchema: true` turn what would be a `TypeError` in `structure` into a compile error.",
  },
  "endless-type": {
    code: 950028,
    title: "A type that never ends",
    message:
      "The type of '{field}' grows with every level, so no finite check covers it. Simplify it, or write field({ typeCheck: false }).",
    explanation: "A type such as `type Nest<T> = { next?: Nest<T[]> }` names a new type at each depth.",
  },
  "unresolved-type": {
    code: 950029,
    title: "A type that cannot be resolved",
    message:
      "Part of the type of '{field}' cannot be resolved, so it would go unchecked. Fix the import or the declaration that it comes from.",
    explanation:
      "The compiler treats a type that it cannot find as `any`, and `skipLibCheck` hides its error when that happens in a `.d.ts` file.",
  },
  "missing-type-argument": {
    code: 950060,
    title: "A call without its type",
    message: "This call needs its type written out, as in {example}.",
    explanation: "The call is compiled from its type argument, which is never inferred.",
  },
  "open-type": {
    code: 950061,
    title: "A type parameter in a type that is compiled",
    message:
      "{call}() is compiled where it stands, and '{parameter}' is not known here. Call it where the type is known, and pass the result in.",
    explanation:
      "A generic function or class is compiled once for all its type arguments, so no check can be generated for them. Give it a parameter of type `Shape<T>`.",
  },
  "missing-tag": {
    code: 950062,
    title: "A class of a tagged family without a value",
    message: "{class} needs a value of its own for the tag '{key}'. {fix}.",
    explanation:
      "A value is never inherited or taken from the class's name, so that renaming a class cannot orphan stored data. Only an abstract class goes without one.",
  },
  "duplicate-tag": {
    code: 950063,
    title: "Two classes of a family with one tag value",
    message: "{class} and {other} both have the tag value {value}. Give each its own.",
    explanation: "JSON that one of them wrote would be read as the other.",
  },
  "newer-parent": {
    code: 950030,
    title: "A parent from a newer release",
    message: "{parent} was compiled by a newer attrs-ts. Upgrade @attrs-ts/transformer to extend it.",
    explanation:
      "A subclass sets up its parent's fields, so it must understand everything that the parent says about them.",
  },
  "changed-key": {
    code: 950031,
    title: "A redeclared field that drops its alias",
    message: "'{field}' has the constructor key '{key}' in {parent}. Write field({ alias: \"{key}\" }) here too.",
    explanation: "The subclass's constructor would still ask for the parent's key, and then ignore it.",
  },
  "parent-type-arguments": {
    code: 950032,
    title: "An imported generic parent without type arguments",
    message: "The type arguments of {parent} cannot be left to their defaults here. Write 'extends {parent}<…>'.",
    explanation:
      "Signatures are written before types are known, and syntax alone does not show the defaults of an imported class.",
  },
  "unnamed-class": {
    code: 950033,
    title: "A class declaration without a name",
    message: "This class needs a name. Write one after 'class'.",
    explanation: "JavaScript lets only a class expression and a default export go without one.",
  },
  "reserved-class-name": {
    code: 950034,
    title: "A class named like a generated variable",
    message: "A class cannot be named '{name}'. Start its name with a capital.",
    explanation: "A generated member has a variable of this name, which would hide the class from it.",
  },
  "class-in-mixin": {
    code: 950035,
    title: "An annotated class inside a mixin function",
    message:
      "{class} extends a parameter of a generic type, whose fields cannot be known. Leave this class plain, and annotate the one that extends the mixin's result.",
    explanation:
      "A class sets its parent's fields itself, so it must know them when it is compiled. A parameter that has the type of one class, such as `typeof Entity`, works too.",
  },
  "untyped-converter": {
    code: 950036,
    title: "A converter whose input has no written type",
    message:
      "Under isolatedDeclarations, what the converter of '{field}' takes must be written down. Wrap it in an arrow function whose parameter has a type, as in '(value: string) => …'.",
    explanation:
      "The converter's input is part of the constructor's signature, and that setting infers no type for a declaration file.",
  },
  "untied-codec": {
    code: 950075,
    title: "A codec for a type that cannot have one",
    message: "registerCodec<{type}>() needs a library's class, or its interface with methods. {fix}.",
    explanation:
      "A field asks for a codec only if its type is a class, or an interface with methods that a package or a declaration file declares. A codec for any other type would never be used.",
  },
} as const satisfies Record<string, Entry>;

export const catalogue = { ...errors, ...warnings } satisfies Record<string, Entry>;

export type DiagnosticName = keyof typeof catalogue;
