// Data with no keys fits both members of `ByName | ById`, and is read as the first. A compiler forgets which that was.
import type { TypeNode } from "./nodes.js";

function needsNoKey(type: TypeNode): boolean {
  return type.kind === "class" && type.needsNoKey;
}

/** A type whose unions know which of such classes was written first. `placeOf` gives -1 for one that it cannot find. */
export function inWrittenOrder(type: TypeNode, placeOf: (member: TypeNode) => number, depth = 0): TypeNode {
  // Collections that hold themselves have no end.
  const inner = (part: TypeNode): TypeNode => (depth < 3 ? inWrittenOrder(part, placeOf, depth + 1) : part);
  const withPart = <Holder extends TypeNode>(holder: Holder, key: keyof Holder): TypeNode => {
    const part = inner(holder[key] as TypeNode);
    return part === holder[key] ? holder : { ...holder, [key]: part };
  };
  switch (type.kind) {
    case "nullable":
      return withPart(type, "inner");
    case "array":
    case "set":
      return withPart(type, "element");
    case "map":
      return withPart(type, "value");
    case "tuple": {
      const leading = type.leading.map(inner);
      return leading.every((element, index) => element === type.leading[index]) ? type : { ...type, leading };
    }
    case "object": {
      if (type.properties.length > 0) return type;
      const indexes = type.indexes.map(({ key, value }) => ({ key, value: inner(value) }));
      return indexes.every(({ value }, index) => value === type.indexes[index].value) ? type : { ...type, indexes };
    }
    case "union": {
      const rivals = type.members.filter(needsNoKey);
      if (rivals.length < 2) return type;
      const [first] = rivals.filter((each) => placeOf(each) >= 0).sort((a, b) => placeOf(a) - placeOf(b));
      return !first || first === (type.first ?? rivals[0]) ? type : { ...type, first };
    }
    default:
      return type;
  }
}
