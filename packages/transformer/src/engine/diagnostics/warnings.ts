/** The entries of the catalogue for code that is legal, but almost surely not what was meant. */
export const warnings = {
  "bound-arrow": {
    code: 951001,
    title: "A field that holds an arrow function over this",
    message:
      "evolve copies the function in '{field}', which goes on reading the original instance. Make it a method, or write field({ init: false, default: … }).",
    explanation:
      "An arrow function keeps the `this` that it was made with. An arrow property with no type annotation is not a field, and is made again for each copy.",
  },
  "replaced-method": {
    code: 951002,
    title: "A generated method in place of a parent's own",
    message:
      "{class} gets a generated {member}, in place of the one that {parent} wrote. Write {member} here too, or ask for the generated one with '{option}: true'.",
    explanation:
      "The generated method knows nothing of the parent's, so it can write or compare what that one left out.",
  },
  "dropped-option": {
    code: 951003,
    title: "A redeclared field that drops a rule or its secrecy",
    message: "Redeclaring '{field}' drops what {parent} gave it: {options}. Set that here too, with field({ … }).",
    explanation:
      "A redeclared field keeps none of its old options, so its value goes unchecked, or is printed and written. To drop one on purpose, set it: `validator: []`, `repr: true`, `json: true`.",
  },
  "overwritten-field": {
    code: 951004,
    title: "A plain subclass that initialises a field",
    message:
      "This initializer overwrites the '{field}' that was passed or read. Annotate the class, which makes it a default.",
    explanation:
      "JavaScript runs a subclass's initializers after the parent's constructor has set and checked the fields. Jest, Node and the bundlers look for this only in files that import the runtime.",
  },
  "stale-default": {
    code: 951005,
    title: "A derived value that evolve would keep",
    message:
      "evolve keeps the old '{field}' when '{other}' changes. Write field({ init: false, default: … }) to compute it each time, or 'init: true' if it is only a default.",
    explanation:
      "`evolve` passes every field to the constructor again, and a default runs only when nothing is passed.",
  },
  "cached-field": {
    code: 951006,
    title: "A cache that is a field",
    message: "'{field}' is a cache that '{member}' fills, but as a field it is compared and copied. Make it '#{name}'.",
    explanation:
      "Equal instances would differ once one had been read, and `evolve` would carry the old value into the copy. A `#private` property is not a field.",
  },
  "ignored-state": {
    code: 951007,
    title: "A plain parent that holds data",
    message: "equals, evolve and JSON ignore {state}, which {class} inherits from {parent}. {fix}.",
    explanation: "Only the properties of annotated classes are fields.",
  },
  "before-init-fields": {
    code: 951008,
    title: "A field used before initFields",
    message: "initFields has not set '{field}' yet, so {effect}. {fix}.",
    explanation: "In an own constructor, every field of the class gets its value in that call.",
  },
  "unset-static": {
    code: 951009,
    title: "An instance made before a static that its rules read",
    message:
      "This makes a {class} before '{member}' is set, so the {option} of '{field}' keeps undefined. Declare '{member}' above it.",
    explanation: "A field's options are built once, for the first instance, and statics are set from the top down.",
  },
  "unchecked-keys": {
    code: 951010,
    title: "Keys that are not fields",
    message: "{keys} of {class} will be neither read nor checked. {fix}.",
    explanation:
      "Only a property that is declared in the class body is a field. An index signature or a merged interface declares none.",
  },
  "unhashed-field": {
    code: 951011,
    title: "A hashed field with equals and no hashCode",
    message:
      "'{field}' holds a {type}, which has equals but no hashCode, so all its values hash alike. Give {type} a hashCode, or write field({ hash: … }) with a key function or false.",
    explanation:
      "Instances that differ only in this field collide, which makes a `ValueSet` or a `ValueMap` of them take quadratic time.",
  },
  "foreign-decorator": {
    code: 951012,
    title: "A decorator of class-validator or class-transformer",
    message:
      "The constructor and structure ignore @{decorator} and every other decorator from {library}. Write the rule in field({ … }).",
    explanation:
      "Those libraries act only when their own functions are called. [`attrs-ts migrate`](migrate.md) converts a class that is not annotated yet.",
  },
  "instance-as-changes": {
    code: 951013,
    title: "An instance with optional fields as the changes of evolve",
    message:
      "A {class} holds undefined for an absent '{field}', which evolve takes as a request to reset it. Declare the changes with 'extends partial(…)', or apply the data with patch.",
    explanation:
      "An instance has every field as an own property, so `evolve` cannot tell one that was left out from one that was cleared.",
  },
  "unseen-type-arguments": {
    code: 951030,
    title: "A class with type arguments, passed as a value",
    message: "The type arguments of {type} are gone at run time, so they go unchecked. Pass shape<{type}>() instead.",
    explanation:
      "A generic class checks a type parameter only against its constraint. A shape is compiled from the whole type.",
  },
  "dropped-post-init": {
    code: 951020,
    title: "A part that leaves its source's postInit behind",
    message:
      "{class} borrows fields from {source}, but not its postInit, so what that checks or sets is skipped. Write a postInit here, even an empty one.",
    explanation:
      "`pick` and `omit` borrow no methods. A partial gets no warning, as `evolve` runs the `postInit` of the instance that it changes.",
  },
  "mapped-methods": {
    code: 951021,
    title: "A mapped type that keeps a class's methods",
    message:
      "'{field}' holds the type {type}, which still demands the methods of {class}, so no plain data fits it. Map Data<{class}> instead, which has the fields alone.",
    explanation:
      'A mapped type such as `Omit` maps methods too, the generated ones included. Write `Omit<Data<User>, "id">` for a plain object, or declare [a part](parts.md) to keep the fields\' rules.',
  },
  "unseen-marker": {
    code: 951014,
    title: "A marker under another name",
    message:
      "The transformer cannot see that '{name}' is the runtime's {marker}, so it has no effect, and throws if it runs. Import {marker} from the runtime, or re-export it under its own name.",
    explanation:
      "`define`, `frozen`, `field`, `initFields` and `shape` are found from syntax. An import can rename one, but a re-export or a variable cannot.",
  },
  "circular-default": {
    code: 951015,
    title: "Two fields that are computed from each other",
    message:
      "'{field}' reads '{other}', which now depends on it, so '{field}' will see undefined. Redeclare '{field}' too, with a default that does not read '{other}'.",
    explanation: "A field is computed after those that it reads, and no order can do that for a circle.",
  },
  "nest-mapped-type": {
    code: 951050,
    title: "One of Nest's mapped types on an annotated class",
    message:
      "Nest's mapped types copy decorators, so the result has none of the checks of {class}. Write a class with @define that extends partial({class}), pick({class}, […]) or omit({class}, […]).",
    explanation:
      "This concerns `PartialType`, `PickType`, `OmitType` and `IntersectionType`. [Parts of a class](parts.md) keep the fields' rules. For an intersection, extend one class and declare the other's fields.",
  },
  "nest-stock-class": {
    code: 951051,
    title: "Nest's own pipe or serializer in a project with annotated classes",
    message: "{stock} {harm}. Use {replacement} from the runtime's /nest entry, which takes the same arguments.",
    explanation: "Both replacements treat a class that is not annotated as Nest does. See [NestJS](nestjs.md).",
  },
  "nest-unchecked-parameter": {
    code: 951052,
    title: "A handler's parameter whose annotated class the pipe cannot see",
    message: "Nest does not tell the pipe that this parameter holds {class}, so its rules are not checked. {fix}.",
    explanation:
      "A pipe gets only the outermost class of a parameter's type, and nothing for a union, an interface or a type-only import. See [NestJS](nestjs.md).",
  },
} as const;
