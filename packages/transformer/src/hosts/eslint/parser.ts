import type * as ts from "typescript";
import { linterFor, type Parsed, type Services } from "./linter.js";
import { signedProgramOf } from "./signed-program.js";
import { Twins } from "./twins.js";

/** typescript-eslint's services, over another program. `twins` is for a file whose tree differs there. */
function servicesOver(services: Services, program: ts.Program, twins: Twins | undefined): Services {
  const checker = program.getTypeChecker();
  const { esTreeNodeToTSNodeMap: toCompiler, tsNodeToESTreeNodeMap: toLinter } = services;
  const nodeOf = <Node extends ts.Node>(node: object): Node => {
    const found = toCompiler.get(node);
    return (found && twins ? twins.toSigned(found) : found) as Node;
  };
  const sourceOf = (node: ts.Node): ts.Node => twins?.toSource(node) ?? node;
  const questions = {
    getContextualType: (node: object) => checker.getContextualType(nodeOf(node)),
    getResolvedSignature: (node: object) => checker.getResolvedSignature(nodeOf(node)),
    getSymbolAtLocation: (node: object) => checker.getSymbolAtLocation(nodeOf(node)),
    getTypeAtLocation: (node: object) => checker.getTypeAtLocation(nodeOf(node)),
    getTypeFromTypeNode: (node: object) => checker.getTypeFromTypeNode(nodeOf(node)),
    getTypeOfSymbolAtLocation: (symbol: ts.Symbol, node: object) =>
      checker.getTypeOfSymbolAtLocation(symbol, nodeOf(node)),
  };
  return {
    ...services,
    ...questions,
    program,
    esTreeNodeToTSNodeMap: { get: nodeOf, has: (node) => toCompiler.has(node) },
    tsNodeToESTreeNodeMap: { get: (node) => toLinter.get(sourceOf(node)), has: (node) => toLinter.has(sourceOf(node)) },
  };
}

/** typescript-eslint's own parser, under the user's options for it, with the signatures in its program. */
export function parseForESLint(text: string, options?: unknown): Parsed {
  const linter = linterFor((options as { filePath?: string } | undefined)?.filePath ?? "file.ts");
  const parsed = linter.parseForESLint(text, options);
  const { ast, services } = parsed;
  if (!services.program) return parsed;
  const { program, documents } = signedProgramOf(linter.typescript, services.program);
  if (documents.size === 0) return parsed;

  const source = services.esTreeNodeToTSNodeMap.get(ast) as ts.SourceFile;
  const document = documents.get(source.fileName);
  const twins = document && new Twins(document, source, program.getSourceFile(source.fileName) as ts.SourceFile);
  return { ...parsed, services: servicesOver(services, program, twins) };
}
