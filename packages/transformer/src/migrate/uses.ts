import {
  type CallExpression,
  type MethodDeclaration,
  type NewExpression,
  Node,
  type PropertyDeclaration,
  type Signature,
  type SourceFile,
  SyntaxKind,
  type Type,
} from "ts-morph";
import {
  type AnyClass,
  classesIn,
  classNamed,
  classOfType,
  declarationsOf,
  isClass,
  libraryName,
  lineOf,
  nameOf,
} from "./syntax.js";
import { termOf, valueOf } from "./terms/term.js";

/** One way in which the project uses a class or its instances. */
type UseKind =
  /** The class itself, as a value that may go anywhere. */
  | "value"
  /** `new`, or `super(…)`. */
  | "construct"
  /** Turned into a string. */
  | "print"
  /** An operand of `<`, `+` and the like. */
  | "operand"
  /** Given to `JSON.stringify`. */
  | "stringify"
  /** Its keys are listed or copied. */
  | "enumerate"
  /** Given to a function of class-validator or class-transformer. */
  | "library"
  /** Given, as a value of another type, to a function of the project. */
  | "erase"
  /** Given to a function of another package, or returned from a decorated method. */
  | "escape"
  /** The type of a decorated parameter or property, which a framework can read. */
  | "reflect";

const LISTS_KEYS = /^(Object\.(assign|keys|values|entries|hasOwn|getOwnPropertyNames)|Reflect\.ownKeys)$/;

function isDecorated(node: Node | undefined): boolean {
  return Node.isDecoratable(node) && node.getDecorators().length > 0;
}

export function signatureOf(call: CallExpression | NewExpression): Signature | undefined {
  return call.getProject().getTypeChecker().getResolvedSignature(call);
}

/** The declaration of the function that is called, if it is in the project's own code. */
function ownCallee(call: CallExpression): Node | undefined {
  const signature = signatureOf(call);
  const file = signature?.compilerSignature.declaration?.getSourceFile();
  const callee = file && !file.isDeclarationFile ? signature?.getDeclaration() : undefined;
  const ambient =
    callee && [callee, ...callee.getAncestors()].some((node) => Node.isAmbientable(node) && node.hasDeclareKeyword());
  return ambient ? undefined : callee;
}

/** Whether class-transformer has just made a value. Its class was then handed over, and that use is seen by itself. */
function isFresh(value: Node): boolean {
  const made = valueOf(termOf(value))?.node;
  const call = Node.isCallExpression(made) ? made : undefined;
  return !!call && /^plainTo/.test(libraryName(call.getExpression()) ?? "");
}

/** Whether a mention of a class hands the class itself to other code. */
function passesClass(name: Node): boolean {
  const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
  const node = access?.getNameNode() === name ? access : name;
  const parent = node.getParentOrThrow();
  if (Node.isBinaryExpression(parent)) return !/^(instanceof|[!=]==?)$/.test(parent.getOperatorToken().getText());
  if (Node.isNewExpression(parent)) return parent.getExpression() !== node;
  if (Node.isCallExpression(parent)) return !/\.(toBeInstanceOf|toThrow)$/.test(parent.getExpression().getText());
  const inImport = node.getFirstAncestor((at) => Node.isImportDeclaration(at) || Node.isExportDeclaration(at));
  // `Box<string>` is a type after `extends`, and the class itself anywhere else.
  if (Node.isExpressionWithTypeArguments(parent)) return !Node.isHeritageClause(parent.getParent());
  const inType = Node.isTypeNode(parent) || Node.isQualifiedName(parent);
  return !(
    inImport ||
    inType ||
    isClass(parent) ||
    Node.isPropertyAccessExpression(parent) ||
    Node.isExportAssignment(parent)
  );
}

/** Where a project uses its classes, from one pass over its files. */
export class Uses {
  private readonly found = new Map<AnyClass, { kind: UseKind; node: Node }[]>();
  private readonly classes: AnyClass[] = [];
  /** The calls into the two libraries with a value that could be of any class. */
  private readonly blindCalls = new Set<Node>();

  private readonly assigned = new Map<Node, Node>();
  /** The decorated methods, whose results a framework gets. */
  readonly handlers: MethodDeclaration[] = [];
  /** The calls with which class-transformer writes a value. */
  readonly outputs: CallExpression[] = [];
  /** Whether any class has `@Exclude` or `@Expose`. */
  hidesProperties = false;

  constructor(files: readonly SourceFile[]) {
    for (const file of files) file.forEachDescendant((node) => this.visit(node));
  }

  of(target: AnyClass, kind: UseKind): Node[] {
    return (this.found.get(target) ?? []).filter((use) => use.kind === kind).map(({ node }) => node);
  }

  /** The same, for every type under which an instance of the class, or of a subclass, can travel. */
  ofFamily(target: AnyClass, kind: UseKind): Node[] {
    return this.family(target).flatMap((member) => this.of(member, kind));
  }

  /** A place where a property of an instance is assigned. */
  assignmentTo(property: PropertyDeclaration): Node | undefined {
    return this.assigned.get(property);
  }

  descendants(target: AnyClass): AnyClass[] {
    return this.classes.filter((other) => other !== target && other.getExtends() && lineOf(other).includes(target));
  }

  family(target: AnyClass): AnyClass[] {
    return [...lineOf(target), ...this.descendants(target)];
  }

  /** Whether a call can lead to one of the two libraries' functions with a value of any class. */
  leadsToLibrary(call: CallExpression, seen = new Set<Node>()): boolean {
    if (this.blindCalls.size === 0 || this.blindCalls.has(call)) return this.blindCalls.has(call);
    const callee = ownCallee(call);
    if (!callee || seen.has(callee)) return false;
    seen.add(callee);
    // An interface's method or a callback could be any function.
    if (!Node.isArrowFunction(callee) && !callee.getFirstChildByKind(SyntaxKind.Block)) return true;
    return callee.getDescendantsOfKind(SyntaxKind.CallExpression).some((inner) => this.leadsToLibrary(inner, seen));
  }

  private add(target: AnyClass | undefined, kind: UseKind, node: Node): void {
    if (!target) return;
    const uses = this.found.get(target) ?? [];
    this.found.set(target, uses);
    uses.push({ kind, node });
  }

  private addType(type: Type, kind: UseKind, node: Node): void {
    for (const target of new Set(classesIn(type))) this.add(target, kind, node);
  }

  private addValue(value: Node | undefined, kind: UseKind): void {
    if (value) this.addType(value.getType(), kind, value);
  }

  private visit(node: Node): void {
    if (isClass(node)) this.classes.push(node);
    else if (Node.isIdentifier(node)) this.visitName(node);
    else if (Node.isCallExpression(node)) this.visitCall(node);
    else if (Node.isNewExpression(node)) this.add(classOfType(node.getType().getApparentType()), "construct", node);
    else if (Node.isTemplateSpan(node)) this.addValue(node.getExpression(), "print");
    else if (Node.isSpreadAssignment(node) || Node.isForInStatement(node))
      this.addValue(node.getExpression(), "enumerate");
    else if (Node.isBindingElement(node) && node.getDotDotDotToken()) this.addValue(node.getParent(), "enumerate");
    else if (Node.isBinaryExpression(node)) {
      const operator = node.getOperatorToken().getText();
      if (/^(\?\?|\|\|)?=$/.test(operator) && Node.isPropertyAccessExpression(node.getLeft()))
        for (const property of declarationsOf(node.getLeft().getSymbol())) this.assigned.set(property, node);
      if (operator === "in") this.addValue(node.getRight(), "enumerate");
      const sides = /^([<>]=?|\+=?)$/.test(operator) ? [node.getLeft(), node.getRight()] : [];
      for (const side of sides) for (const kind of ["print", "operand"] as const) this.addValue(side, kind);
    } else if (Node.isParameterDeclaration(node)) {
      const owner = node.getParent();
      const decorated = [node, owner, Node.isConstructorDeclaration(owner) ? owner.getParent() : undefined].some(
        isDecorated,
      );
      if (decorated) this.addValue(node, "reflect");
    } else if (Node.isPropertyDeclaration(node) && isDecorated(node)) this.addValue(node, "reflect");
    else if (Node.isMethodDeclaration(node) && isDecorated(node)) {
      this.handlers.push(node);
      this.addType(node.getReturnType(), "escape", node);
    }
  }

  private visitName(name: Node): void {
    const parent = name.getParent();
    const target = Node.isShorthandPropertyAssignment(parent)
      ? parent.getValueSymbol() && name.getType().getSymbol()?.getDeclarations().find(isClass)
      : classNamed(name);
    if (!target || !passesClass(name)) return;
    const shorthandInstance = Node.isShorthandPropertyAssignment(parent) && classOfType(name.getType());
    if (!shorthandInstance || name.getText() === nameOf(target)) this.add(target, "value", name);
  }

  private visitCall(call: CallExpression): void {
    const callee = call.getExpression();
    const args = call.getArguments();
    const text = callee.getText();
    this.hidesProperties ||= /^(Exclude|Expose)$/.test(libraryName(callee) ?? "");
    if (Node.isDecorator(call.getParent()) || call.getFirstAncestorByKind(SyntaxKind.HeritageClause)) return;
    if (Node.isSuperExpression(callee)) {
      const target = call.getFirstAncestor(isClass)?.getExtends()?.getExpression();
      return this.add(classNamed(target), "construct", call);
    }
    if (Node.isPropertyAccessExpression(callee) && /^(toString|toLocaleString|join)$/.test(callee.getName())) {
      this.addValue(callee.getExpression(), "print");
    }
    // Without a comparator, the order is that of the strings.
    if (Node.isPropertyAccessExpression(callee) && /^(sort|toSorted)$/.test(callee.getName()) && args.length === 0) {
      this.addValue(callee.getExpression(), "print");
    }
    if (text === "String") return this.addValue(args[0], "print");
    if (text === "JSON.stringify") return this.addValue(args[0], "stringify");
    if (LISTS_KEYS.test(text)) return args.forEach((value) => this.addValue(value, "enumerate"));
    const library = libraryName(callee);
    if (library) return this.visitLibraryCall(call, library);
    args.forEach((value, index) => this.visitArgument(call, value, index));
  }

  private visitLibraryCall(call: CallExpression, name: string): void {
    const [first] = call.getArguments();
    if (!first || !/^(validate|(instance|class)To|serialize)/.test(name)) return;
    if (!name.startsWith("validate")) this.outputs.push(call);
    const type = Node.isThisExpression(first) ? first.getType().getApparentType() : first.getType();
    if (classesIn(type).length === 0 && !isFresh(first)) this.blindCalls.add(call);
    this.addType(type, "library", call);
  }

  private visitArgument(call: CallExpression, value: Node, index: number): void {
    const classes = classesIn(value.getType());
    if (classes.length === 0) return;
    const declaration = signatureOf(call)?.compilerSignature.declaration;
    const fileName = declaration?.getSourceFile().fileName ?? "";
    if (/\/lib\.[\w.]+\.d\.ts$|\/@types\/node\//.test(fileName)) return;
    const own = ownCallee(call);
    const declared = own?.getChildrenOfKind(SyntaxKind.Parameter)[index]?.getType();
    const kept = declared ? classesIn(declared) : [];
    for (const target of classes) if (!kept.includes(target)) this.add(target, own ? "erase" : "escape", value);
  }
}
