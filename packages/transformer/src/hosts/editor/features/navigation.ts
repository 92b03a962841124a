import type * as ts from "typescript";
import { distinct, type Feature } from "../editor.js";

type FindDefinition = (
  fileName: string,
  position: number,
  otherFilesOnly?: boolean,
  forRename?: boolean,
) => readonly ts.DefinitionInfo[] | undefined;

/** Definitions, implementations, workspace symbols and the call hierarchy. */
export const navigation: Feature = (editor) => {
  const { service } = editor;

  function toSource<Place extends ts.DocumentSpan>(places: readonly Place[] | undefined): Place[] | undefined {
    return places && distinct(places.map((place) => editor.placeToSource(place)));
  }

  /**
   * Where the server is to go on with a search in other projects. The class that stands for a generated member would
   * be the wrong thing to look for, and so would the field when an aliased key is renamed.
   */
  function searchStart(definition: ts.DefinitionInfo, forRename: boolean): ts.DefinitionInfo[] {
    const mention = editor.mentionAt(definition);
    const alias = forRename && mention?.aliased && mention.document.aliasOf(mention.field);
    if (alias) return [{ ...definition, textSpan: alias, contextSpan: undefined }];
    return mention || editor.isWritten(definition) ? [editor.placeToSource(definition)] : [];
  }

  const getDefinitionAtPosition: FindDefinition = (fileName, caret, otherFilesOnly, forRename) =>
    editor.at(fileName, caret, (position) => {
      const found = (service.getDefinitionAtPosition as FindDefinition)(fileName, position, otherFilesOnly, forRename);
      if (forRename === undefined) return toSource(found);
      return found?.flatMap((definition) => searchStart(definition, forRename));
    });

  function itemToSource(item: ts.CallHierarchyItem): ts.CallHierarchyItem {
    const span = editor.spanToSource(item.file, item.span);
    return { ...item, span, selectionSpan: editor.spanToSource(item.file, item.selectionSpan) };
  }

  function callsToSource(fileName: string, spans: ts.TextSpan[]): ts.TextSpan[] {
    const document = editor.document(fileName);
    return document ? spans.flatMap((span) => document.exactSpan(span) ?? []) : spans;
  }

  return {
    getDefinitionAtPosition,
    getDefinitionAndBoundSpan(fileName, caret) {
      const found = editor.at(fileName, caret, (position) => service.getDefinitionAndBoundSpan(fileName, position));
      return (
        found && { definitions: toSource(found.definitions), textSpan: editor.spanToSource(fileName, found.textSpan) }
      );
    },
    getTypeDefinitionAtPosition: (fileName, caret) =>
      toSource(editor.at(fileName, caret, (position) => service.getTypeDefinitionAtPosition(fileName, position))),
    getImplementationAtPosition: (fileName, caret) =>
      toSource(editor.at(fileName, caret, (position) => service.getImplementationAtPosition(fileName, position))),

    getNavigateToItems: (...args) =>
      service.getNavigateToItems(...args).flatMap((item) => {
        const document = editor.document(item.fileName);
        const textSpan = document ? document.coveredSpan(item.textSpan) : item.textSpan;
        return textSpan ? [{ ...item, textSpan }] : [];
      }),

    prepareCallHierarchy(fileName, caret) {
      const found = editor.at(fileName, caret, (position) => service.prepareCallHierarchy(fileName, position));
      return found && (Array.isArray(found) ? found.map(itemToSource) : itemToSource(found));
    },
    provideCallHierarchyIncomingCalls: (fileName, caret) =>
      (editor.at(fileName, caret, (position) => service.provideCallHierarchyIncomingCalls(fileName, position)) ?? [])
        .map(({ from, fromSpans }) => ({ from: itemToSource(from), fromSpans: callsToSource(from.file, fromSpans) }))
        .filter(({ fromSpans }) => fromSpans.length > 0),
    provideCallHierarchyOutgoingCalls: (fileName, caret) =>
      (editor.at(fileName, caret, (position) => service.provideCallHierarchyOutgoingCalls(fileName, position)) ?? [])
        .map(({ to, fromSpans }) => ({ to: itemToSource(to), fromSpans: callsToSource(fileName, fromSpans) }))
        .filter(({ fromSpans }) => fromSpans.length > 0),
  };
};
