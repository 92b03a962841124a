// A library often declares the same shape under the same name in many places. Such twins need only one set of functions.
import type { TypeNode } from "./nodes.js";
import { childrenOf } from "./queries.js";

/** Below this depth a type counts as unlike any other, which spares the stack. */
const MAX_DEPTH = 400;

/** What a type's functions depend on, apart from the types inside it; `undefined` if it has no twins. */
function surfaceOf(type: TypeNode): unknown {
  switch (type.kind) {
    case "literal":
      return [typeof type.value, String(type.value)];
    case "nullable":
      return [type.null, type.undefined];
    case "union":
      return type.first ? undefined : [];
    case "array":
    case "set":
    case "map":
      return [type.byValue];
    case "tuple":
      return [type.leading.length, type.required, !!type.rest];
    case "object": {
      const { properties, indexes, family, primitives, intersected, keepsRest, standsFor } = type;
      // The core of a family has no family itself, and its functions take other parameters.
      if (standsFor || family.length === 0) return undefined;
      const names = properties.map(({ name, symbol, optional }) => [name, symbol, optional]);
      return [names, indexes.map(({ key }) => key.label), primitives, intersected, keepsRest];
    }
    default:
      return undefined;
  }
}

export class Twins {
  private readonly ids = new Map<TypeNode, number>();
  private readonly byStructure = new Map<string, number>();
  /** Reading these runs the user's code, and a union remembers its attempts by function, so they are kept apart. */
  private readonly holdClasses = new Set<TypeNode>();

  /** A number that two types share only if they have the same name and the same parts. */
  idOf(type: TypeNode, depth = 0): number {
    const known = this.ids.get(type);
    if (known !== undefined) return known;
    // A type that holds itself meets this number.
    const own = this.ids.size;
    this.ids.set(type, own);
    if (type.kind === "class") this.holdClasses.add(type);
    const surface = depth < MAX_DEPTH && surfaceOf(type);
    if (!surface) return own;
    const parts = childrenOf(type).map((part) => this.idOf(part, depth + 1));
    if (childrenOf(type).some((part) => this.holdClasses.has(part))) {
      this.holdClasses.add(type);
      return own;
    }
    const structure = JSON.stringify([type.kind, type.label, surface, parts]);
    const id = this.byStructure.get(structure) ?? own;
    this.byStructure.set(structure, id);
    this.ids.set(type, id);
    return id;
  }
}
