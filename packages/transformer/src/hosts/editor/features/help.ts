import type * as ts from "typescript";
import { nodeAt } from "../../../editor/spans.js";
import { aliasOfField } from "../../../engine/parse/facts.js";
import type { Editor, Feature } from "../editor.js";
import { docsToSource, linksToSource } from "../text/docs.js";
import { placeOf } from "../text/keys.js";
import { readableParts } from "../text/printed.js";

/** The generated constructor that the arguments starting at `start` are for. */
function generatedConstructor(editor: Editor, fileName: string, start: number): ts.Signature | undefined {
  const { ts, program } = editor;
  const call = ts.findAncestor(
    nodeAt(program.getSourceFile(fileName) as ts.SourceFile, start - 1),
    (node) => ts.isCallOrNewExpression(node) && node.expression.end < start,
  ) as ts.CallExpression | ts.NewExpression | undefined;
  if (!call) return undefined;
  const [signature] = program.getTypeChecker().getTypeAtLocation(call.expression).getConstructSignatures();
  return signature?.declaration && !editor.isWritten(placeOf(signature.declaration)) ? signature : undefined;
}

/** The doc comment of each of an instance's fields, inherited ones too, by constructor key. */
function docsByKey(editor: Editor, instance: ts.Type): Map<string, ts.SymbolDisplayPart[]> {
  const checker = editor.program.getTypeChecker();
  return new Map(
    instance.getProperties().map((property) => {
      const name = editor.ts.getNameOfDeclaration(property.valueDeclaration);
      const field = name && editor.mentionAt(placeOf(name))?.field;
      return [field ? aliasOfField(field.facts) : property.name, property.getDocumentationComment(checker)];
    }),
  );
}

/** A positional parameter gets its field's doc comment, and the options object a list of them. */
function documentParameters(editor: Editor, item: ts.SignatureHelpItem, signature: ts.Signature): ts.SignatureHelpItem {
  const docs = docsByKey(editor, signature.getReturnType());
  const text = (content: string): ts.SymbolDisplayPart => ({ kind: "text", text: content });
  const listKeys = (index: number): ts.SymbolDisplayPart[] =>
    signature
      .getTypeParameterAtPosition(index)
      .getNonNullableType()
      .getProperties()
      .filter(({ name }) => docs.get(name)?.length)
      .flatMap(({ name }, line) => [text(`${line > 0 ? "\n" : ""}- \`${name}\`: `), ...(docs.get(name) ?? [])]);
  const parameters = item.parameters.map((parameter, index) => ({
    ...parameter,
    documentation: parameter.name === "init" ? listKeys(index) : (docs.get(parameter.name) ?? []),
  }));
  const documentation = signature.getReturnType().getSymbol()?.getDocumentationComment(editor.program.getTypeChecker());
  return { ...item, parameters, documentation: documentation ?? [] };
}

function itemToSource(editor: Editor, item: ts.SignatureHelpItem): ts.SignatureHelpItem {
  return {
    ...item,
    ...docsToSource(editor, item),
    suffixDisplayParts: readableParts(editor, item.suffixDisplayParts),
    parameters: item.parameters.map((parameter) => ({
      ...parameter,
      displayParts: readableParts(editor, parameter.displayParts),
      documentation: linksToSource(editor, parameter.documentation),
    })),
  };
}

/** Hovers and signature help. */
export const help: Feature = (editor) => {
  const { service } = editor;

  return {
    getQuickInfoAtPosition: (fileName, caret, ...rest) =>
      editor.at(fileName, caret, (position) => {
        const info = service.getQuickInfoAtPosition(fileName, position, ...rest);
        if (!info) return undefined;
        return {
          ...info,
          ...docsToSource(editor, info),
          textSpan: editor.spanToSource(fileName, info.textSpan),
          displayParts: info.displayParts && readableParts(editor, info.displayParts),
        };
      }),

    getSignatureHelpItems: (fileName, caret, options) =>
      editor.at(fileName, caret, (position) => {
        const found = service.getSignatureHelpItems(fileName, position, options);
        if (!found) return undefined;
        const signature = generatedConstructor(editor, fileName, found.applicableSpan.start);
        const items = found.items.map((item) =>
          itemToSource(editor, signature ? documentParameters(editor, item, signature) : item),
        );
        return { ...found, items, applicableSpan: editor.spanToSource(fileName, found.applicableSpan) };
      }),
  };
};
