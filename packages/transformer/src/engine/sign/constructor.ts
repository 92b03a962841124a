import { isOmissible, isPositional, aliasOfField, localOptions } from "../parse/facts.js";
import type { FieldSpec } from "../parse/spec.js";
import { keyOf } from "../text/code.js";
import { Names } from "../text/names.js";
import { keysType, parameterType, parentType, unionOf, type Signing } from "./types.js";

/** The pieces of a constructor's signature, which the phantom repeats for subclasses and `evolve`. */
export class Signature {
  readonly initFields: readonly FieldSpec[];
  readonly positional: readonly FieldSpec[];
  readonly named: readonly FieldSpec[];
  /** Whether the parent's positional fields stay positional. */
  readonly inheritsPositions: boolean;
  readonly parent: string | undefined;

  constructor(private readonly signing: Signing) {
    const { facts, fields } = signing.spec;
    this.parent = parentType(signing);
    this.initFields = fields.filter((field) => field.facts.init !== false);
    this.positional = this.initFields.filter((field) => isPositional(field.facts, facts));
    this.named = this.initFields.filter((field) => !this.positional.includes(field));
    this.inheritsPositions = !!this.parent && !facts.ownConstructor && localOptions(facts).kwOnly === false;
  }

  /** A type from the runtime that takes the parent and leaves out the keys declared here. */
  inherited(helper: string): string | undefined {
    const keys = this.signing.spec.fields.flatMap(({ facts }) => [facts.name, aliasOfField(facts)]);
    return this.parent && `${this.signing.runtime}.${helper}<${this.parent}, ${unionOf(keys)}>`;
  }

  /** The keys of these fields, with those that `helper` takes from the parent. */
  keys(fields: readonly FieldSpec[], helper: string, documented = false): string {
    const own = keysType(this.signing, fields, documented);
    const inherited = this.inherited(helper);
    return inherited ? `${this.signing.runtime}.Flat<${inherited} & ${own}>` : own;
  }

  /** The positional parameters. One that a required parameter follows cannot carry a `?`. */
  positionalParameters(requiredFollows = false): string[] {
    const names = new Names((name) => name === "init");
    const lastRequired = requiredFollows ? Infinity : this.positional.findLastIndex(({ facts }) => !isOmissible(facts));
    return this.positional.map((field, index) => {
      const name = keyOf(field.nameSpan, names.take(aliasOfField(field.facts)));
      const type = parameterType(this.signing, field);
      return isOmissible(field.facts)
        ? `${name}${index > lastRequired ? "?" : ""}: ${type} | undefined`
        : `${name}: ${type}`;
    });
  }

  parameters(): string {
    const { runtime } = this.signing;
    const required = this.named.some(({ facts }) => !isOmissible(facts));
    const positional = this.positionalParameters(required);
    const init = this.keys(this.named, this.inheritsPositions ? "InheritedNamed" : "InheritedKeys", true);

    if (!this.parent) {
      if (this.named.length > 0) return [...positional, `init${required ? "" : "?"}: ${init}`].join(", ");
      return positional.length > 0 ? positional.join(", ") : `init?: ${runtime}.NoKeys`;
    }
    if (!this.inheritsPositions && positional.length === 0) {
      return required ? `init: ${init}` : `...args: ${runtime}.OptionsParameter<${init}>`;
    }
    const inherited = this.inheritsPositions ? [`...${this.inherited("InheritedArguments")}`] : [];
    return `...args: ${runtime}.WithOptions<[${[...inherited, ...positional].join(", ")}], ${init}>`;
  }
}
