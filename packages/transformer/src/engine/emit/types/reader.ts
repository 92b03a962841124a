// What the emitters that read JSON share. A type holds other types, so each calls back through a `TypeReader`.
import { formOf } from "../../model/json/forms.js";
import type { TypeNode } from "../../model/types/nodes.js";
import { isWhole, membersOf } from "../../model/types/queries.js";
import { gathered } from "../../model/types/sharing.js";
import { quoteReadably } from "../../text/quote.js";
import type { Code, FunctionBuilder } from "../function-builder.js";
import { either } from "./condition.js";
import type { Walker } from "./contents.js";
import { testOf } from "./test.js";

export interface ReadSite {
  readonly data: Code;
  readonly key: Code;
  readonly depth: Code;
  /** `undefined` is let through, for a default to replace. */
  readonly omissible?: boolean;
  /** In a list, where JSON writes `undefined` as `null`. */
  readonly inList?: boolean;
  readonly expected?: string;
}

/** The function that reading is being written in. */
export interface TypeReader extends Walker {
  readonly reading: Code;
  readonly depth: Code;
  /** An expression that builds a value from JSON data. What fails adds to `reading.faults` and gives `FAILED`. */
  read(type: TypeNode, site: ReadSite): string;
  /** The name of the function that reads a type. */
  functionOf(type: TypeNode): string;
  /** The same for another function. */
  within(builder: FunctionBuilder, reading: Code, depth: Code): TypeReader;
}

/** What becomes of data that is no member of a type as it stands: `coerce` may still make it one. */
export function refuse({ scope, reading }: TypeReader, type: TypeNode, site: ReadSite, label: string): string {
  const coercible = membersOf(type).filter((member) => ["number", "boolean"].includes(formOf(member)));
  const rest = `${reading}, ${site.key}, ${quoteReadably(label)}, ${site.data}`;
  if (coercible.length === 0) return `${scope.rt}.wrong(${rest})`;
  if (coercible.length === 1 && isWhole(coercible[0], "number")) return `${scope.rt}.coerceNumber(${rest})`;
  if (coercible.length === 1 && isWhole(coercible[0], "boolean")) return `${scope.rt}.coerceBoolean(${rest})`;
  const present = type.kind === "nullable" ? type.inner : type;
  const tested = present.kind === "union" ? gathered(present, coercible) : coercible;
  return `${scope.rt}.coerceScalar(${rest}, (value) => ${either(tested.map((member) => testOf(scope, member, "value"))).holds})`;
}

/** Declares the parameters of a function that the runtime can call as a `Reader`. */
export function declareReader(
  outer: TypeReader,
  builder: FunctionBuilder,
  takesDepth: boolean,
): { readonly reader: TypeReader; readonly site: ReadSite } {
  const { rt } = outer.scope;
  const data = builder.parameter("data", "any");
  const reading = builder.parameter("reading", `${rt}.Reading`);
  const key = builder.parameter("key", `${rt}.Key`);
  const depth = takesDepth ? builder.parameter("depth", "number") : "0";
  return { reader: outer.within(builder, reading, depth), site: { data, key, depth } };
}
