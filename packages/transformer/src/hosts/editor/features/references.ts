import type * as ts from "typescript";
import { distinct, placeId, type Feature } from "../editor.js";
import { searchFieldsAndKeys, type Spot } from "../text/keys.js";

interface DefinitionMarker {
  updateIsDefinitionOfReferencedSymbols(symbols: readonly ts.ReferencedSymbol[], known: Set<ts.DocumentSpan>): boolean;
}

/** The references to a field include its keys, and the other way round. */
export const references: Feature = (editor) => {
  const { service } = editor;

  function findAll<Found>(
    fileName: string,
    caret: number,
    find: (spot: Spot) => readonly Found[] | undefined,
    placesOf: (found: Found) => readonly ts.DocumentSpan[],
  ): Found[] {
    const all: Found[] = [];
    editor.at(fileName, caret, (position) =>
      searchFieldsAndKeys(editor, { fileName, position }, (spot) => {
        const found = find(spot) ?? [];
        for (const each of found) all.push(each);
        return found.flatMap(placesOf);
      }),
    );
    return all;
  }

  return {
    getReferencesAtPosition: (fileName, caret) =>
      editor.writtenPlaces(
        findAll(
          fileName,
          caret,
          (spot) => service.getReferencesAtPosition(spot.fileName, spot.position),
          (entry) => [entry],
        ),
      ),

    findReferences(fileName, caret) {
      const found = findAll(
        fileName,
        caret,
        (spot) => service.findReferences(spot.fileName, spot.position),
        (symbol) => symbol.references,
      );
      // A field and its keys have one definition in the source, and so become one symbol.
      const symbols = new Map<string, ts.ReferencedSymbol>();
      const seen = new Set<string>();
      for (const each of found) {
        const definition = editor.placeToSource(each.definition);
        const known = symbols.get(placeId(definition));
        const added = distinct(editor.writtenPlaces(each.references), seen);
        symbols.set(placeId(definition), {
          definition: known && !editor.isWritten(each.definition) ? known.definition : definition,
          references: [...(known?.references ?? []), ...added],
        });
      }
      return [...symbols.values()].filter((symbol) => symbol.references.length > 0);
    },

    // The server calls this with what `findReferences` gave, when several projects answered.
    updateIsDefinitionOfReferencedSymbols(symbols: readonly ts.ReferencedSymbol[], known: Set<ts.DocumentSpan>) {
      const entries = symbols.flatMap((symbol) => symbol.references);
      if (!entries.some(({ fileName }) => editor.document(fileName)))
        return (service as unknown as DefinitionMarker).updateIsDefinitionOfReferencedSymbols(symbols, known);
      for (const entry of entries) entry.isDefinition = known.has(entry);
      return entries.some(({ isDefinition }) => isDefinition);
    },

    getFileReferences: (fileName) => editor.writtenPlaces(service.getFileReferences(fileName)),

    getDocumentHighlights(fileName, caret, filesToSearch) {
      const withFile = ({ fileName, highlightSpans }: ts.DocumentHighlights): (ts.HighlightSpan & ts.DocumentSpan)[] =>
        highlightSpans.map((span) => ({ ...span, fileName }));
      const found = findAll(
        fileName,
        caret,
        (spot) => service.getDocumentHighlights(spot.fileName, spot.position, filesToSearch),
        withFile,
      );
      const spans = editor.writtenPlaces(found.flatMap(withFile));
      return Array.from(new Set(spans.map((span) => span.fileName)), (name) => ({
        fileName: name,
        highlightSpans: spans.filter((span) => span.fileName === name),
      }));
    },
  };
};
