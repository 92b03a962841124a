// Invents a program: files of classes that extend and hold those before them.
import fc from "fast-check";
import { access, type Field, inventField, ON_SET, type Owner, RULES_SOURCE } from "./invented-fields";
import { diceFor, type Dice, type Mode, mostly, SHARED_SOURCE, spoilable, type Type, unionOf } from "./invented-types";
import { SPY_SOURCE } from "./script";

export interface InventedClass extends Type {
  source: string;
  /** Inherited ones first. */
  fields: Field[];
  /** With those that it inherits. */
  options: Record<string, string>;
  parent?: InventedClass;
  /** Its one literal field tells it from others in a union. */
  tagged: boolean;
  /** It is positional, has its own constructor or is an error. No invented class extends it. */
  final: boolean;
  isError: boolean;
  hasPostInit: boolean;
  /** The arguments of its constructor. */
  args(mode: Mode): fc.Arbitrary<string>;
}

const CLASSES_PER_FILE = 6;

/** Many are names that generated code might use for its own variables. */
const FIELD_NAMES = [
  ..."value data init key index item other self path issues options changes result depth length attrs v".split(" "),
  ..."default class out input error userName totalCents parseHTTP2Body content-type".split(" "),
];

const snakeCase = (name: string) => name.replace("HTTP2", "Http2").replace(/(?<=\w)(?=[A-Z])|-/g, "_");
const RENAMES = {
  '"snake_case"': (name) => snakeCase(name).toLowerCase(),
  '"SCREAMING_SNAKE_CASE"': (name) => snakeCase(name).toUpperCase(),
};

/** The text of an object with these properties. One that is not required is often left out. */
export function objectOf(properties: { key: string; values: fc.Arbitrary<string>; required: boolean }[], mode: Mode) {
  const absent = fc.constant(undefined);
  const parts = properties.map(({ key, values, required }) => {
    const part = values.map((value) => `${/^[a-z]\w*$/i.test(key) ? key : `[${JSON.stringify(key)}]`}: ${value}`);
    if (!required) return fc.oneof(absent, part);
    return mode.quality === "spoiled" ? mostly(part, absent, 10) : part;
  });
  const extra = mode.quality === "good" ? absent : mostly(absent, fc.constantFrom("extra: 1", "valeu: 1"), 8);
  return fc.tuple(...parts, extra).map((texts) => `{ ${texts.filter(Boolean).join(", ")} }`);
}

function argumentsOf(fields: Field[], mode: Mode) {
  const positional = fields
    .filter((field) => field.positional)
    .map((field) => (field.required ? field.input(mode) : fc.oneof(fc.constant("undefined"), field.input(mode))));
  const named = fields
    .filter((field) => field.key && !field.positional)
    .map((field) => ({ key: field.key!, values: field.input(mode), required: field.required }));
  const object = objectOf(named, mode);
  const last = mode.quality === "spoiled" ? mostly(object, fc.constantFrom("undefined", "null", "1"), 15) : object;
  return fc.tuple(...positional, ...(named.length > 0 ? [last] : [])).map((texts) => texts.join(", "));
}

function dataOf(fields: Field[], rename: string | undefined, mode: Mode) {
  const properties = fields
    .filter((field) => field.jsonKey)
    .map((field) => ({
      key: rename && !field.keepsJsonKey ? RENAMES[rename](field.jsonKey) : field.jsonKey,
      values: field.input(mode),
      required: field.required || field.name === "kind",
    }));
  return objectOf(properties, mode);
}

function inventOptions(dice: Dice, parent: InventedClass | undefined, isError: boolean) {
  const options: Record<string, string> = {};
  const inherited = parent?.options ?? {};
  if (inherited.frozen || (!isError && !inherited.onSet && dice.chance(30))) options.frozen = "true";
  else if (dice.chance(35)) options.onSet = dice.pick(["false", "false", dice.pick(ON_SET)]);
  if (!parent && dice.chance(40)) options.order = "true";
  if (!options.frozen && dice.chance(70)) options.hash = "true";
  if (!parent && options.frozen && dice.chance(20)) options.cacheHash = "true";
  if (!parent && !isError && dice.chance(10)) options.kwOnly = "false";
  if (dice.chance(5)) options.typeCheck = "false";
  if (dice.chance(15)) options.rename = dice.pick(Object.keys(RENAMES));
  if (dice.chance(15)) options.unknownKeys = '"reject"';
  if (dice.chance(20) && !parent?.fields.some((field) => field.effects)) options.omitDefaults = "true";
  if (dice.chance(6)) options.error = '(error) => new RangeError(seen("NAME error", error.message))';
  return options;
}

function tagField(name: string): Field {
  const values = spoilable(() => fc.constant(`"${name}"`));
  const type = { text: `"${name}"`, values, size: 1 };
  const source = `readonly kind = "${name}";`;
  return { name: "kind", source, type, input: values, key: "kind", jsonKey: "kind", required: false, tied: true };
}

function inventFields(dice: Dice, owner: Owner, parent?: InventedClass) {
  const own: Field[] = [];
  // 0.1.1 runs code that reads a redeclared field before that field is set.
  const free = (parent?.fields ?? []).filter((field) => !field.tied && field.required && field.key === field.name);
  if (free.length > 0 && dice.chance(25)) {
    const redeclared = dice.pick(free);
    owner.earlier = owner.earlier.filter((field) => field !== redeclared);
    own.push(inventField(dice, owner, redeclared.name, redeclared));
    owner.earlier.push(own[0]);
  }
  for (let count = dice.pick(parent ? [0, 1, 2, 3] : [1, 2, 3, 4, 5, 6]); count > 0; count--) {
    const unused = FIELD_NAMES.filter((name) => owner.earlier.every((field) => field.name.replace("_", "") !== name));
    own.push(inventField(dice, owner, dice.pick(unused)));
    owner.earlier.push(own.at(-1)!);
  }
  return own;
}

function inventMethods(dice: Dice, fields: Field[], own: Field[], parent?: InventedClass) {
  const methods: string[] = [];
  const statements = own.flatMap((field) => field.setLater ?? []);
  if (statements.length > 0 || dice.chance(15)) {
    const watched = dice.pick(fields.filter((field) => own.includes(field) || !field.name.startsWith("_")));
    if (parent?.hasPostInit) statements.unshift("super.postInit();");
    statements.push(`converted("NAME postInit", ${watched ? `this${access(watched.name)}` : 1});`);
    methods.push(`postInit(): void { ${statements.join(" ")} }`);
  }
  if (dice.chance(10))
    methods.push('static beforeStructure(data: unknown): unknown { return converted("NAME before", data); }');
  return methods;
}

/** The classes that a field may hold: small ones, and unions of those with tags. */
function holdable(dice: Dice, earlier: InventedClass[]): Type[] {
  const small = earlier.filter((each) => each.size <= 12 && !each.isError).slice(-10);
  const tagged = small.filter((each) => each.tagged && !each.options.rename);
  if (tagged.length < 2) return small;
  const first = dice.pick(tagged);
  const union = unionOf(first, dice.pick(tagged.filter((each) => each !== first)));
  return [...small, union, union, union];
}

function inventClass(dice: Dice, name: string, earlier: InventedClass[]): InventedClass {
  const parents = earlier.filter((each) => !each.final && !each.tagged && each.fields.length < 8).slice(-6);
  const parent = parents.length > 0 && dice.chance(35) ? dice.pick(parents) : undefined;
  const isError = !parent && dice.chance(4);
  const ownOptions = inventOptions(dice, parent, isError);
  const options = { ...parent?.options, ...ownOptions };
  const owner: Owner = {
    name,
    earlier: [...(parent?.fields ?? [])],
    classes: holdable(dice, earlier),
    frozen: "frozen" in options,
    ordered: "order" in options,
    positional: "kwOnly" in options,
    omitsDefaults: "omitDefaults" in options,
  };
  const own = inventFields(dice, owner, parent);
  const tagged = !owner.positional && dice.chance(30);
  if (tagged) own.push(tagField(name));
  const fields = [...owner.earlier, ...(tagged ? own.slice(-1) : [])];

  const methods = inventMethods(dice, fields, own, parent);
  const hasConstructor = !parent && !isError && !owner.positional && dice.chance(8);
  if (hasConstructor) methods.push('constructor(init: any) { seen("NAME constructor", 1); initFields(this, init); }');

  const listed = Object.entries(ownOptions).map(([key, value]) => `${key}: ${value}`);
  const heritage = parent ? ` extends ${parent.text}` : isError ? " extends Error" : "";
  const source = [
    `@define${listed.length > 0 ? `({ ${listed.join(", ")} })` : ""}`,
    `export class ${name}${heritage} {`,
    ...[...own.map((field) => field.source), ...methods].map((member) => `  ${member}`),
    "}",
  ];
  const args = (mode: Mode) => argumentsOf(fields, mode);
  return {
    text: name,
    source: source.join("\n").replaceAll("NAME", name),
    fields,
    options,
    parent,
    tagged,
    isError,
    final: owner.positional || hasConstructor || isError,
    hasPostInit: Boolean(parent?.hasPostInit) || methods.some((method) => method.startsWith("postInit")),
    ordered: owner.ordered,
    effects: fields.some((field) => field.effects || field.type.effects),
    size: fields.reduce((sum, field) => sum + field.type.size, 1),
    args,
    values: spoilable((mode) =>
      mode.form === "memory"
        ? args({ form: "memory", quality: "good" }).map((text) => `new ${name}(${text})`)
        : dataOf(fields, options.rename, mode),
    ),
  };
}

export function inventClasses(count: number, seed: number): InventedClass[] {
  const dice = diceFor(seed);
  const classes: InventedClass[] = [];
  while (classes.length < count) classes.push(inventClass(dice, `Class${classes.length}`, classes));
  return classes;
}

const classesNamedIn = (source: string) => [...new Set(source.match(/\bClass\d+/g))];
const fileOf = (name: string) => Math.floor(Number(name.slice("Class".length)) / CLASSES_PER_FILE);

/** A class's source, after that of the classes which it extends or names. */
export function sourceWithNeighbours(invented: InventedClass, classes: InventedClass[]): string {
  const lineage = (each?: InventedClass) => (each ? [...lineage(each.parent), each.source] : []);
  const named = classesNamedIn(lineage(invented).join("\n"));
  return classes.flatMap(({ text, source }) => (named.includes(text) ? source : [])).join("\n");
}

const ANNOTATION_SIGN =
  'import { cmpUsing, converters as c, define, field, initFields, setters, validators as v, withContext } from "@attrs-ts/runtime";';

/** The files of a project: shared.ts, part0.ts, part1.ts and so on, and an index.ts that exports everything. */
export function programOf(classes: InventedClass[]): Record<string, string> {
  const shared = [ANNOTATION_SIGN, SPY_SOURCE, SHARED_SOURCE, RULES_SOURCE].join("\n");
  const sharedNames = Array.from(
    shared.matchAll(/export (?:enum|interface|type|class|const|function) (\w+)/g),
    (m) => m[1],
  );
  const parts = Array.from({ length: Math.ceil(classes.length / CLASSES_PER_FILE) }, (_, file) => {
    const body = classes.flatMap(({ text, source }) => (fileOf(text) === file ? source : [])).join("\n\n");
    const imports = classesNamedIn(body)
      .filter((name) => fileOf(name) !== file)
      .map((name) => `import { ${name} } from "./part${fileOf(name)}.js";`);
    return [
      ANNOTATION_SIGN,
      'import { ValueMap, ValueSet } from "@attrs-ts/runtime";',
      `import { ${sharedNames.join(", ")} } from "./shared.js";`,
      ...imports,
      body,
    ].join("\n");
  });
  const names = ["shared", ...parts.map((_, file) => `part${file}`)];
  return {
    ...Object.fromEntries([shared, ...parts].map((text, at) => [`src/${names[at]}.ts`, text])),
    "src/index.ts": names.map((name) => `export * from "./${name}.js";`).join("\n"),
  };
}
