import type { ShapeLookup } from "../model/classes/class-model.js";
import type { ClassReference, TypeNode } from "../model/types/nodes.js";
import { Twins } from "../model/types/twins.js";
import { hintOf } from "../model/types/unions.js";
import type { ModuleSpec } from "../parse/spec.js";
import { block, lines, paragraphs, type Lines } from "../text/code.js";
import { Names } from "../text/names.js";
import { member, quote } from "../text/quote.js";
import { FunctionBuilder } from "./function-builder.js";

/** The names and imports of one file's generated code. */
export class FileScope {
  readonly names: Names;
  /** The namespace that the runtime's helpers are imported as. */
  readonly runtime: string;
  private readonly locals = new Set<string>();
  /** What field types name after `typeof`. A constructor's local of such a name is an error before ES2022. */
  private readonly queried: ReadonlySet<string>;
  /** What an expression for a class can start with, the name that an anonymous class is given included. */
  private readonly classNames: ReadonlySet<string>;
  private readonly imports = new Map<
    string,
    { readonly specifier: string; readonly exported: string; readonly local: string }
  >();

  constructor(readonly module: ModuleSpec) {
    this.names = new Names((name) => module.names.has(name) || this.locals.has(name));
    this.runtime = this.names.take("attrs");
    this.classNames = new Set([...module.classPaths, ...module.classes.map(({ binding }) => binding)]);
    const fields = module.classes.flatMap((spec) => spec.fields);
    this.queried = new Set(
      fields.flatMap(({ annotation, hooks }) => [
        ...(annotation.text.match(/(?<=\btypeof\s+)[\w$]+/g) ?? []),
        ...(hooks.converter?.sources.flatMap((source) => source.match(/^[\w$]+(?=[\w$.]*$)/) ?? []) ?? []),
      ]),
    );
  }

  /** A function whose parameters and locals hide no class, no helper, and none of the user's names in `reserved`. */
  newFunction(reserved: readonly string[] = []): FunctionBuilder {
    const hides = (name: string): boolean =>
      this.names.has(name) || this.classNames.has(name) || this.queried.has(name) || reserved.includes(name);
    const names = new Names(hides);
    return new FunctionBuilder((wish) => {
      // Imported classes and globals start with a capital, so a local that does not can hide none of them.
      const name = names.take(wish.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase()));
      this.locals.add(name);
      return name;
    });
  }

  importName(specifier: string, exported: string, className: string): string {
    const key = `${specifier}\n${exported}`;
    const wish = exported === "default" ? className : exported;
    const entry = this.imports.get(key) ?? {
      specifier,
      exported,
      local: this.names.take(this.module.names.has(wish) ? `${wish}Class` : wish),
    };
    this.imports.set(key, entry);
    return this.module.imports[0].required ? member(entry.local, exported) : entry.local;
  }

  importModule(specifier: string): string {
    const key = `${specifier}\n*`;
    const entry = this.imports.get(key) ?? {
      specifier,
      exported: "*",
      local: this.names.take(`${/([a-z]\w*)(\.[cm]?js)?$/i.exec(specifier)?.[1] ?? "library"} module`),
    };
    this.imports.set(key, entry);
    return entry.local;
  }

  /** The imports of classes that the file names only as types, or not at all. */
  classImports(): string {
    return lines(
      Array.from(this.imports.values(), ({ specifier, exported, local }) => {
        if (this.module.imports[0].required) return `import ${local} = require(${quote(specifier)});`;
        if (exported === "*") return `import * as ${local} from ${quote(specifier)};`;
        const binding =
          exported === "default" ? local : `{ ${exported === local ? local : `${exported} as ${local}`} }`;
        return `import ${binding} from ${quote(specifier)};`;
      }),
    );
  }
}

/** The helper functions of one statement list, shared by the classes in it. */
export class Scope {
  readonly rt: string;
  private readonly helpers = new Map<string, string>();
  private readonly twins = new Twins();
  private readonly getters = new Map<string, string>();
  private readonly pending: (() => string)[] = [];
  private readonly variables = new Map<string, { readonly name: string; readonly type: string }>();

  constructor(
    readonly file: FileScope,
    readonly shapeOf: ShapeLookup,
    /** The helpers serve shapes, which write an instance by the class that its type names, and spend bytes on speed. */
    readonly ofShapes = false,
  ) {
    this.rt = file.runtime;
  }

  /** A global, even in a file that has its own `Map` or `Array`. */
  global(name: string): string {
    return this.file.module.bindings.has(name) ? `globalThis.${name}` : name;
  }

  /** An expression for a class. It must not be asked for one that nothing can reach. */
  classValue({ access, name }: ClassReference): string {
    switch (access.via) {
      case "name":
        return /^[A-Z]/.test(access.name) ? access.name : `${this.getter(access.name)}()`;
      case "import":
        if (access.mayBeAbsent) return access.path.reduce(member, this.file.importModule(access.specifier));
        return access.path.slice(1).reduce(member, this.file.importName(access.specifier, access.path[0], name));
      case "ancestor":
        return `(${this.rt}.usedClass(${access.heir}, ${quote(name)}) as any)`;
      case "none":
        throw new Error(`attrs-ts: ${name} cannot be reached`);
    }
  }

  /** A function that gives the value of a name which a local could hide, such as `geo.Point` beside a field `geo`. */
  private getter(path: string): string {
    let name = this.getters.get(path);
    if (name === undefined) {
      const given = (name = this.file.names.take(`get ${path}`));
      this.getters.set(path, given);
      this.pending.push(() => block(`function ${given}(): typeof ${path}`, `return ${path};`));
    }
    return name;
  }

  /** The name of the function that does `verb` for a type. It is written once, after the classes. */
  helper(verb: string, type: TypeNode, result: string, writeBody: (builder: FunctionBuilder) => Lines): string {
    const identity = `${verb} ${this.twins.idOf(type)}`;
    let name = this.helpers.get(identity);
    if (name === undefined) {
      const given = (name = this.file.names.take(verb + hintOf(type)));
      this.helpers.set(identity, given);
      this.pending.push(() => {
        const builder = this.file.newFunction();
        const body = writeBody(builder);
        return block(`function ${given}${builder.parameterList()}: ${result}`, body);
      });
    }
    return name;
  }

  /** The name of a function that is written after the classes, for one caller. */
  declare(wish: string, write: (name: string) => string): string {
    const name = this.file.names.take(wish);
    this.pending.push(() => write(name));
    return name;
  }

  /** A variable beside the helpers. It is a `var`, so it exists before the line that declares it is reached. */
  variable(wish: string, type: string): string {
    const variable = this.variables.get(wish) ?? { name: this.file.names.take(wish), type };
    this.variables.set(wish, variable);
    return variable.name;
  }

  declarations(): string {
    // Writing one helper may ask for more, which this loop then reaches.
    const functions: string[] = [];
    for (const write of this.pending) functions.push(write());
    return paragraphs(
      lines(Array.from(this.variables.values(), ({ name, type }) => `var ${name}: ${type} | undefined;`)),
      functions,
    );
  }
}
