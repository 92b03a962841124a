/** A name that generated code may or may not need. Putting it into a template literal marks it as used. */
export class Variable {
  used = false;

  constructor(readonly name: string) {}

  toString(): string {
    this.used = true;
    return this.name;
  }
}

/** An expression. One that is not a string yet marks its variables as used only when it is put into a template literal. */
export type Code = string | { toString(): string };

export function lazily(write: () => string): Code {
  return { toString: write };
}

/** Hands out the names inside one generated function, and knows which of them its body has used. */
export class FunctionBuilder {
  private readonly parameters: { readonly variable: Variable; readonly tail: string }[] = [];
  private readonly deferred: { readonly variable: Variable; readonly declare: (name: string) => string }[] = [];

  constructor(
    /** A name like `wish` that hides nothing which the function needs. */
    readonly local: (wish: string) => string,
  ) {}

  parameter(wish: string, type: string, optional?: "?"): Variable {
    const variable = new Variable(this.local(wish));
    this.parameters.push({ variable, tail: `${optional ?? ""}: ${type}` });
    return variable;
  }

  /** A local that `declarations` declares, if it has been used by then. */
  onDemand(wish: string, declare: (name: string) => string): Variable {
    const variable = new Variable(this.local(wish));
    this.deferred.push({ variable, declare });
    return variable;
  }

  declarations(): string[] {
    return this.deferred.filter(({ variable }) => variable.used).map(({ variable, declare }) => declare(variable.name));
  }

  /** Call it after the body is written. An unused parameter gets an underscore, for `noUnusedParameters`. */
  parameterList(): string {
    const nameOf = ({ used, name }: Variable): string => (used ? name : this.local(`_${name}`));
    return `(${this.parameters.map(({ variable, tail }) => nameOf(variable) + tail).join(", ")})`;
  }
}
