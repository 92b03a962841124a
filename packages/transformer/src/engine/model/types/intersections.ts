// What an intersection asks of a value, once the brands, which exist for the checker alone, are set aside.
import type { Checker, PropertyFacts } from "../checker.js";

const BRAND_KEY = /^(_+|~)(brand|opaque|nominal|flavou?r)|^__(kind|tag|type)_*$/i;
const CHECKED_SYMBOLS = ["iterator", "asyncIterator"];
const SCALAR_KINDS = ["intrinsic", "literal", "template", "mapping"];

export type Meaning<Type> =
  | { readonly kind: "brands" }
  /** One object with the properties of all. `brands` are the keys that came from brands. */
  | { readonly kind: "object"; readonly mapped: boolean; readonly brands: readonly string[]; readonly base: Type }
  /** An array that is intersected with other arrays, or with its own first element, and so is not empty. */
  | { readonly kind: "array"; readonly element: Type }
  | { readonly kind: "each"; readonly members: readonly Type[]; readonly scalars: readonly Type[] };

function isBrand<Type>(checker: Checker<Type>, type: Type): boolean {
  if (checker.describe(type).kind !== "object" || checker.indexes(type).length > 0) return false;
  return checker
    .properties(type)
    .every(({ name, symbol }) => (symbol ? !CHECKED_SYMBOLS.includes(name) : BRAND_KEY.test(name)));
}

/** A key such as `__type: "User"` may be a brand or a real tag. It is not required, but kept where it is there. */
function mayBeData<Type>(checker: Checker<Type>, { symbol, type }: PropertyFacts<Type>): boolean {
  const facts = checker.describe(type);
  return !symbol && facts.kind === "literal" && typeof facts.value === "string";
}

function namesOnlyFirstElement<Type>(checker: Checker<Type>, type: Type): boolean {
  const names = checker.describe(type).kind === "object" ? checker.properties(type) : [];
  return names.length === 1 && names[0].name === "0";
}

/** Whether a property of an object type is one that values have at run time. */
export function isChecked<Type>(
  checker: Checker<Type>,
  property: PropertyFacts<Type>,
  brands: readonly string[],
): boolean {
  if (!property.public) return false;
  if (property.symbol) return CHECKED_SYMBOLS.includes(property.name);
  return !brands.includes(property.name) || mayBeData(checker, property);
}

export function meaningOf<Type>(checker: Checker<Type>, type: Type, all: readonly Type[]): Meaning<Type> {
  const members = all.filter((member) => !isBrand(checker, member));
  if (members.length === 0) return { kind: "brands" };
  const kinds = members.map((member) => checker.describe(member));
  const brands = all.filter((member) => !members.includes(member)).flatMap((brand) => checker.properties(brand));

  const merges = kinds.every((facts) => facts.kind === "object" || (facts.kind === "global" && !facts.constructible));
  const mayBeTagged = kinds[0].kind === "object" && brands.some((brand) => mayBeData(checker, brand));
  if (merges && (members.length > 1 || mayBeTagged)) {
    const mapped = kinds.some((facts) => facts.kind === "object" && facts.mapped);
    return { kind: "object", mapped, brands: brands.map(({ name }) => name), base: members[0] };
  }

  const element = members.length > 1 && kinds.every(({ kind }) => kind === "array") && checker.indexes(type)[0]?.value;
  if (element) return { kind: "array", element };

  const array = kinds.find((facts) => facts.kind === "array");
  const firsts = members.filter((member) => namesOnlyFirstElement(checker, member));
  if (array && firsts.length > 0 && firsts.length === members.length - 1)
    return { kind: "array", element: array.element };
  return { kind: "each", members, scalars: members.filter((_, index) => SCALAR_KINDS.includes(kinds[index].kind)) };
}
