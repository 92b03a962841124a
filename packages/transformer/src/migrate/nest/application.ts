// What a project does with NestJS: which classes its handlers take, and what reads and writes them.
import { type ImportSpecifier, Node, type ParameterDeclaration, type SourceFile, SyntaxKind } from "ts-morph";
import { ancestryOf } from "../decorated/heritage.js";
import { refuse } from "../plan.js";
import { type AnyClass, classesIn, classNamed, instanceProperties, libraryName, nestName } from "../syntax.js";
import { type PipeOptions, pipeOf } from "./pipes.js";
import { instanceAt, isGlobal, referencesTo } from "./references.js";

/** A parameter of a handler whose type is a class. */
export interface Request {
  readonly parameter: ParameterDeclaration;
  readonly source: "Body" | "Query" | "Param";
  readonly target: AnyClass;
  /** The import that hides the class from the pipe. */
  readonly typeImport: ImportSpecifier | undefined;
  /** The class, with all that it inherits, borrows and holds. */
  readonly within: readonly AnyClass[];
}

export interface Serializers {
  readonly references: readonly Node[];
  /** One of them writes every reply. */
  readonly global: boolean;
  /** A place that gives one of them options, or extends it. */
  readonly customised: Node | undefined;
}

function classesWithin(target: AnyClass): AnyClass[] {
  const found = new Set(ancestryOf(target));
  for (const member of found) {
    const held = instanceProperties(member).flatMap((property) => classesIn(property.getType()));
    for (const inner of held.flatMap(ancestryOf)) if (!inner.getSourceFile().isDeclarationFile()) found.add(inner);
  }
  return [...found];
}

function requestAt(parameter: ParameterDeclaration): Request[] {
  // The compiler records no class as the type of a union or an array, so no pipe checks those.
  const name =
    parameter.getDecorators().length > 0
      ? parameter.getTypeNode()?.asKind(SyntaxKind.TypeReference)?.getTypeName()
      : undefined;
  const target = classNamed(name);
  if (!target) return [];
  const imported = name?.getSymbol()?.getDeclarations().find(Node.isImportSpecifier);
  const typeImport = imported?.isTypeOnly() || imported?.getImportDeclaration().isTypeOnly() ? imported : undefined;
  return parameter.getDecorators().flatMap((decorator) => {
    const source = nestName(decorator.getCallExpression()?.getExpression() ?? decorator);
    return source === "Body" || source === "Query" || source === "Param"
      ? [{ parameter, source, target, typeImport, within: classesWithin(target) }]
      : [];
  });
}

/** A call of the two libraries in a pipe that the project wrote. */
function ownValidationIn(target: AnyClass): Node[] {
  if (target.getInstanceMethod("transform")?.getParameters().length !== 2) return [];
  return target
    .getDescendantsOfKind(SyntaxKind.CallExpression)
    .filter((call) => /^(plainTo|validate)/.test(libraryName(call.getExpression()) ?? ""));
}

function serializersIn(files: readonly SourceFile[]): Serializers | undefined {
  const references = referencesTo(files, ["ClassSerializerInterceptor", "AttrsSerializer"]);
  if (references.length === 0) return undefined;
  const instances = references.map(instanceAt);
  const changed = instances.find(
    ({ node, args }) => args.length > 1 || Node.isExpressionWithTypeArguments(node.getParent()),
  );
  return {
    references,
    global: instances.some(({ node }) => isGlobal(node, "useGlobalInterceptors", "APP_INTERCEPTOR")),
    customised: changed?.node ?? referencesTo(files, ["SerializeOptions"])[0],
  };
}

export class NestApplication {
  readonly requests: readonly Request[];
  readonly pipes: readonly Node[];
  readonly serializers: Serializers | undefined;
  /** Each `SwaggerModule.createDocument`. */
  readonly documents: readonly Node[];
  private readonly ownValidation: Node | undefined;

  constructor(files: readonly SourceFile[]) {
    const classes = files.flatMap((file) => file.getDescendantsOfKind(SyntaxKind.ClassDeclaration));
    this.requests = classes.flatMap((target) =>
      target.getMethods().flatMap((method) => method.getParameters().flatMap(requestAt)),
    );
    this.pipes = referencesTo(files, ["ValidationPipe", "AttrsPipe"]);
    this.serializers = serializersIn(files);
    this.documents = referencesTo(files, ["createDocument"]);
    [this.ownValidation] = classes.flatMap(ownValidationIn);
  }

  /** The requests in which a class is read, as the parameter's own type or as a part of it. */
  reading(target: AnyClass): (Request & { readonly pipe: PipeOptions })[] {
    const requests = this.requests.filter(({ within }) => within.includes(target));
    if (requests.length > 0 && this.ownValidation)
      refuse(this.ownValidation, "a pipe of the project calls class-validator itself, and needs the decorators");
    return requests.map((request) => ({ ...request, pipe: pipeOf(request.parameter, this.pipes) }));
  }
}
