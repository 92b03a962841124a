import { isOmissible } from "../../parse/facts.js";
import { capitalise, toIdentifier } from "../../text/names.js";
import { PHANTOM } from "../../sign/phantom.js";
import type { Checker, Intrinsic, PropertyFacts, TupleElement, TypeFacts } from "../checker.js";
import { flattenFields, flattenOptions } from "../classes/flatten.js";
import { isChecked, meaningOf } from "./intersections.js";
import { inFixedOrder, labelOf } from "./labels.js";
import { libraryTypeOf } from "./libraries.js";
import { lineageOf, phantomPart } from "../classes/phantom.js";
import { mappedClassOf } from "./mapped-classes.js";
import { primitiveOf } from "./queries.js";
import type {
  Access,
  AllType,
  ClassReference,
  ClassType,
  LibraryType,
  ListType,
  MapType,
  ObjectType,
  Primitive,
  Property,
  TupleType,
  TypeNode,
} from "./nodes.js";
import { UNKNOWN } from "./nodes.js";
import { compareText, literalType, primitiveType, Unions } from "./unions.js";
import { inWrittenOrder } from "./written-order.js";

/** Past these a type is taken to grow without end. */
const MAX_NESTING = 300;
const MAX_TYPES = 30_000;

const PRESENT: TypeNode = { kind: "present", label: "a value" };
const FUNCTION: TypeNode = { kind: "function", label: "a function" };

export const COMPARING_METHODS = ["equals", "hashCode", "compareTo"] as const;

interface ObjectOrigin<Type> {
  /** The first member of the intersection that the object is. */
  readonly base?: Type;
  /** The keys that came from the brands in an intersection. */
  readonly brands?: readonly string[];
  readonly standsFor?: ClassReference;
}

/** The last words of a name, so that the names of deeply nested types stay short. */
function shortHint(name: string): string {
  const whole = capitalise(toIdentifier(name));
  return whole.length > 40 ? capitalise(whole.slice(-40).replace(/^[^A-Z]+(?=[A-Z])/, "")) : whole;
}

function intrinsicType(name: Intrinsic): TypeNode {
  if (name === "any" || name === "unknown") return { kind: "unknown", label: name, any: name === "any" };
  if (name === "null" || name === "undefined") return literalType(name === "null" ? null : undefined);
  if (name === "object") return { kind: "non-primitive", label: name };
  return name === "never" || name === "unresolved" ? { kind: name, label: name } : primitiveType(name);
}

/** Turns a compiler's types into the model. Containers are filled from a queue, so recursive types cost no stack. */
export class TypeBuilder<Type> {
  readonly unions = new Unions();
  /** The compiler's type behind each class node. */
  readonly classes = new Map<ClassType, { readonly instance: Type; readonly declared: Type }>();

  private readonly nodes = new Map<Type, TypeNode>();
  /** The same for the bounds of type parameters, whose values may hold more than the bound names. */
  private readonly boundNodes = new Map<Type, TypeNode>();
  private readonly families = new Map<Type, ObjectType[]>();
  private readonly queue: { readonly nesting: number; readonly inBound: boolean; readonly fill: () => void }[] = [];
  private readonly unordered: (() => void)[] = [];
  private nesting = 0;
  private inBound = false;
  private budget = 0;

  constructor(
    private readonly checker: Checker<Type>,
    /** Deferred, as it is costly and most classes that other classes' fields name are never mentioned. */
    private readonly accessTo: (declared: Type, mayBeAbsent: boolean) => () => Access,
  ) {}

  /** `hint` names the functions of a type that has no name. */
  build(type: Type, hint: string): TypeNode {
    this.nesting = 0;
    this.budget = MAX_TYPES;
    const node = this.nodeFor(type, hint);
    for (const { nesting, inBound, fill } of this.queue) {
      this.nesting = nesting;
      this.inBound = inBound;
      fill();
    }
    this.queue.length = 0;
    this.inBound = false;
    for (const order of this.unordered.splice(0)) order();
    return node;
  }

  private nodeFor(type: Type, hint: string): TypeNode {
    // A class is built as it is declared, so it is the same node inside a bound and outside.
    if (this.inBound && this.checker.describe(type).kind === "class" && !this.isValueCollection(type))
      return this.within(false, () => this.nodeFor(type, hint));
    const nodes = this.inBound ? this.boundNodes : this.nodes;
    let node = nodes.get(type);
    if (!node) {
      if (this.nesting > MAX_NESTING || this.budget-- < 0) return { kind: "endless", label: "…" };
      nodes.set(type, (node = this.create(type, this.checker.describe(type), hint)));
    }
    return node;
  }

  private within(inBound: boolean, make: () => TypeNode): TypeNode {
    const outer = this.inBound;
    this.inBound = inBound;
    const node = make();
    this.inBound = outer;
    return node;
  }

  private bound(constraint: Type | undefined, hint: string): TypeNode {
    return constraint === undefined ? UNKNOWN : this.within(true, () => this.nodeFor(constraint, hint));
  }

  /** `Partial<T>` has every key of `T`, and not only those of its bound. */
  private mapsTypeParameter(type: Type): boolean {
    const named = this.checker.nameOf(type);
    if (!named || !["Partial", "Required", "Readonly"].includes(named.name)) return false;
    return named.typeArguments.some(
      (each) => this.checker.describe(each).kind === "open" || this.mapsTypeParameter(each),
    );
  }

  /** The type of a property of `owner`, with its unions' classes in the order in which they are written there. */
  asWritten(node: TypeNode, owner: Type, name: string): TypeNode {
    return inWrittenOrder(node, (member) => {
      const instance = this.classes.get(member as ClassType)?.instance;
      return this.checker.typesWrittenIn(owner, name).indexOf(instance as Type);
    });
  }

  private later<Node extends TypeNode>(node: Node, fill: (node: Node) => void): Node {
    this.queue.push({ nesting: this.nesting + 1, inBound: this.inBound, fill: () => fill(node) });
    return node;
  }

  private naming(type: Type, context: string): { label: string; hint: string } {
    const label = labelOf(this.checker, type);
    const spoken = /^[\w$]+(\[\])*$/.test(label) ? label.replaceAll("[]", " array") : undefined;
    const name = spoken ?? (this.checker.nameOf(type) && label.length <= 30 ? label : context);
    return { label, hint: shortHint(name) };
  }

  private create(type: Type, facts: TypeFacts<Type>, hint: string): TypeNode {
    const label = (): string => labelOf(this.checker, type);
    switch (facts.kind) {
      case "intrinsic":
        return intrinsicType(facts.name);
      case "literal":
        return literalType(facts.value);
      case "template":
        return {
          kind: "template",
          label: label(),
          texts: facts.texts,
          placeholders: facts.types.map((each) => this.nodeFor(each, hint)),
        };
      case "mapping":
        return { kind: "cased", label: label(), casing: facts.name, inner: this.nodeFor(facts.type, hint) };
      case "union":
        return this.union(type, facts.members, hint);
      case "intersection":
        return this.intersection(type, facts.members, hint);
      case "open":
        return this.bound(facts.constraint, hint);
      case "array":
        return this.array(type, facts.element, hint);
      case "tuple":
        return this.tuple(type, facts.elements, hint);
      case "function":
        return FUNCTION;
      case "class":
        return this.valueCollection(type, facts.name, hint) ?? this.instance(type, facts.name, facts.declared, hint);
      case "global":
        return this.global(type, facts.name, facts.constructible, hint);
      case "object":
        return (
          (facts.mapped ? undefined : this.libraryInterface(type, hint)) ??
          this.within(this.inBound || (facts.mapped && this.mapsTypeParameter(type)), () =>
            this.object(type, facts.mapped, hint),
          )
        );
    }
  }

  /** A library's interface with methods stands for a class, which may or may not be there at run time. */
  private libraryInterface(type: Type, hint: string): TypeNode | undefined {
    const library = libraryTypeOf(this.checker, type, false);
    if (!library) return undefined;
    const { name } = library;
    if (library.kind === "temporal") return this.instance(type, name, type, hint, library);
    return this.object(type, false, hint, {
      standsFor: { name, library, access: { via: "none", why: "it is an interface" } },
    });
  }

  private union(type: Type, members: readonly Type[], hint: string): TypeNode {
    const nodes = inFixedOrder(this.checker, members).map((member) => this.nodeFor(member, hint));
    return this.unions.of(nodes, this.checker.nameOf(type) && labelOf(this.checker, type));
  }

  private intersection(type: Type, members: readonly Type[], hint: string): TypeNode {
    const meaning = meaningOf(this.checker, type, members);
    if (meaning.kind === "brands") return PRESENT;
    if (meaning.kind === "object") return this.object(type, meaning.mapped, hint, meaning);
    if (meaning.kind === "array") return this.array(type, meaning.element, hint);
    // A primitive has no properties of its own, so whatever it is intersected with is a brand.
    const isPrimitive = meaning.scalars.some((scalar) => primitiveOf(this.nodeFor(scalar, hint)));
    const nodes = (isPrimitive ? meaning.scalars : meaning.members).map((member) => this.nodeFor(member, hint));
    const parts = nodes.filter(({ kind }) => kind !== "unknown" && kind !== "non-primitive");
    if (parts.length < 2) return parts[0] ?? nodes[0];
    return this.later<AllType>({ kind: "all", ...this.naming(type, hint), parts }, (node) => {
      node.parts = parts.map((part) => (part.kind === "object" ? { ...part, intersected: true } : part));
    });
  }

  /** An array that requires a key `0` is the usual way to write one that is not empty. */
  private array(type: Type, element: Type, hint: string): TypeNode {
    const hasFirst = this.checker.property(type, "0") !== undefined;
    const first = hasFirst && this.checker.properties(type).find(({ name, optional }) => name === "0" && !optional);
    if (!first) return this.list(type, "array", element, hint);
    return this.tuple(
      type,
      [
        { type: first.type, presence: "required" },
        { type: element, presence: "rest" },
      ],
      hint,
    );
  }

  private list(type: Type, kind: ListType["kind"], element: Type, hint: string): TypeNode {
    return this.later<ListType>({ kind, ...this.naming(type, hint), element: UNKNOWN }, (node) => {
      node.element = this.nodeFor(element, `${hint} item`);
    });
  }

  private tuple(type: Type, elements: readonly TupleElement<Type>[], hint: string): TypeNode {
    const empty = { leading: [], required: 0, rest: undefined, trailing: [] };
    const head = elements.length > 0 ? this.checker.describe(elements[0].type) : undefined;
    const tag = head?.kind === "literal" && /^[a-z]/i.test(String(head.value)) ? `${head.value} tuple` : undefined;
    return this.later<TupleType>({ kind: "tuple", ...this.naming(type, tag ?? hint), ...empty }, (node) => {
      const nodes = elements.map((element) => this.nodeFor(element.type, `${tag ?? hint} item`));
      const first = elements.findIndex(({ presence }) => presence === "rest");
      const last = elements.findLastIndex(({ presence }) => presence === "rest");
      node.leading = first < 0 ? nodes : nodes.slice(0, first);
      node.required = elements.slice(0, node.leading.length).filter(({ presence }) => presence === "required").length;
      node.rest = first < 0 ? undefined : this.unions.of(nodes.slice(first, last + 1));
      node.trailing = first < 0 ? [] : nodes.slice(last + 1);
    });
  }

  private isValueCollection(type: Type): boolean {
    return this.checker.property(type, "~collection") !== undefined;
  }

  /** The runtime's own collections are a `Map` and a `Set` with another class. */
  private valueCollection(type: Type, name: string, hint: string): TypeNode | undefined {
    if (!/^Value(Map|Set)$/.test(name) || !this.isValueCollection(type)) return undefined;
    return Object.assign(this.global(type, name.replace("Value", ""), true, hint), { byValue: true });
  }

  private global(type: Type, name: string, constructible: boolean, hint: string): TypeNode {
    const [first, second] = this.checker.typeArguments(type);
    switch (name) {
      case "Date":
        return { kind: "date", label: name };
      case "Object":
        return PRESENT;
      case "Function":
      case "CallableFunction":
      case "NewableFunction":
        return FUNCTION;
      case "Set":
      case "ReadonlySet":
        return this.list(type, "set", first, hint);
      case "Map":
      case "ReadonlyMap":
        return this.later<MapType>(
          { kind: "map", ...this.naming(type, hint), key: UNKNOWN, value: UNKNOWN },
          (node) => {
            node.key = this.nodeFor(first, `${hint} key`);
            node.value = this.nodeFor(second, `${hint} value`);
          },
        );
      case "String":
      case "Number":
      case "Boolean":
        return this.unions.of([intrinsicType(name.toLowerCase() as Primitive), { kind: "global", name, label: name }]);
      default:
        return constructible ? { kind: "global", name, label: name } : this.object(type, false, hint);
    }
  }

  private property({ name, symbol, optional, type }: PropertyFacts<Type>, owner: string): Property {
    return { name, symbol, optional, type: this.nodeFor(type, `${owner} ${name}`) };
  }

  private object(
    type: Type,
    mapped: boolean,
    hint: string,
    { brands = [], standsFor, base = type }: ObjectOrigin<Type> = {},
  ): TypeNode {
    const all = this.checker.properties(type);
    const indexes = this.checker.indexes(type);
    if (all.length === 0 && indexes.length === 0 && !standsFor) return PRESENT;
    const origin = mapped ? mappedClassOf(this.checker, type) : undefined;
    if (origin?.same !== undefined) return this.nodeFor(origin.same, hint);
    const demandsMethodsOf = origin?.demandsMethods ? origin.name : undefined;
    const checked = all.filter((each) => isChecked(this.checker, each, brands));
    if (mapped) checked.sort((a, b) => compareText(a.name, b.name));
    const primitives = this.checker.primitivesOf(type) as readonly Primitive[];
    const family = (this.inBound ? undefined : this.families.get(base)) ?? [];
    if (!this.inBound) this.families.set(base, family);
    const keepsRest = this.inBound && !standsFor;
    return this.later<ObjectType>(
      {
        kind: "object",
        ...this.naming(type, hint),
        properties: [],
        indexes: [],
        family,
        primitives,
        standsFor,
        keepsRest,
        demandsMethodsOf,
        commentOf: (name) => this.checker.commentOf(type, name),
      },
      (node) => {
        family.push(node);
        node.properties = checked.map((each) => {
          const property = this.property(each, node.hint);
          if (!brands.includes(each.name)) return property;
          return { ...property, optional: true, type: this.unions.of([property.type, literalType(undefined)]) };
        });
        this.unordered.push(() => {
          node.properties = node.properties.map((each) => {
            const written = this.asWritten(each.type, type, each.name);
            return written === each.type ? each : { ...each, type: written };
          });
        });
        node.indexes = indexes
          .map(({ key, value }) => ({
            key: this.nodeFor(key, node.hint),
            value: this.nodeFor(value, `${node.hint} value`),
          }))
          .filter(({ key }) => primitiveOf(key) !== "symbol")
          .sort((a, b) => compareText(a.key.label, b.key.label));
      },
    );
  }

  private instance(type: Type, name: string, declared: Type, hint: string, known?: LibraryType): TypeNode {
    const { checker } = this;
    const annotated = checker.property(declared, PHANTOM) !== undefined;
    const library = annotated ? undefined : (known ?? libraryTypeOf(checker, declared, true));
    const isTemporal = library?.kind === "temporal";
    const access = this.accessTo(declared, library?.kind === "class");
    // With no way to name a plain class, its shape is all that can be checked, and all that the compiler checks.
    if (!annotated && !isTemporal && (access().via === "none" || access().via === "ancestor"))
      return this.object(type, false, hint, { standsFor: { name, library, access: access() } });

    const methods = COMPARING_METHODS.filter((method) => {
      // The runtime compares Temporal's values itself. A day of no year has no order.
      if (isTemporal) return method !== "compareTo" || name !== "PlainMonthDay";
      const found = checker.property(type, method);
      return found !== undefined && checker.describe(found).kind === "function";
    });
    const { abstract } = checker.classInfo(declared);
    const { line } = lineageOf(checker, declared);
    const options = line.length > 0 ? flattenOptions(line) : {};
    const node: ClassType = {
      kind: "class",
      ...this.naming(type, name),
      name,
      get access() {
        return access();
      },
      library,
      annotated,
      abstract,
      needsNoKey:
        line.length > 0 && flattenFields(line).every(({ facts }) => isOmissible(facts) || facts.init === false),
      json: options.json,
      tagged: options.tag !== undefined,
      methods,
      specialised: [],
    };
    this.classes.set(node, { instance: type, declared });
    if (type === declared) return node;
    return this.later(node, () => {
      const [given, open] = [type, declared].map((each) => (annotated && phantomPart(checker, each, "fields")) || each);
      node.specialised = checker
        .properties(given)
        .filter((each) => each.public && !each.symbol && each.type !== checker.property(open, each.name))
        .filter((each) => annotated || checker.describe(each.type).kind !== "function")
        .sort((a, b) => compareText(a.name, b.name))
        .map((each) => this.property(each, node.hint));
    });
  }
}
