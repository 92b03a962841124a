import type * as ts from "typescript";
import type { SignedDocument } from "../../editor/document.js";
import { walk } from "../../engine/parse/syntax.js";

/** Pairs each node of a source's tree with the same node in the tree of the signed text. */
export class Twins {
  private readonly signed = new Map<ts.Node, ts.Node>();
  private readonly source = new Map<ts.Node, ts.Node>();

  constructor(document: SignedDocument, source: ts.SourceFile, signed: ts.SourceFile) {
    // Signing adds text at the edges of a node too, so a node is known by its kind and by the user's text in it.
    const byPlace = new Map<string, ts.Node>();
    walk(signed, (node) => {
      const span = document.coveredSpan({ start: node.getStart(), length: node.getWidth() });
      if (!span) return;
      const end = span.start + span.length;
      byPlace.set(`${node.kind}:${span.start}:${end}`, node).set(`${node.kind}:${end}`, node);
    });
    walk(source, (node) => {
      // A decorator on a class expression is moved out of the class, which then starts later.
      const twin =
        byPlace.get(`${node.kind}:${node.getStart()}:${node.end}`) ?? byPlace.get(`${node.kind}:${node.end}`);
      if (twin) this.pair(node, twin);
    });
    this.pair(source, signed);
  }

  toSigned(node: ts.Node): ts.Node {
    return this.signed.get(node) ?? node;
  }

  /** A generated node has no twin. */
  toSource(node: ts.Node): ts.Node {
    return this.source.get(node) ?? node;
  }

  private pair(source: ts.Node, signed: ts.Node): void {
    this.signed.set(source, signed);
    this.source.set(signed, source);
  }
}
