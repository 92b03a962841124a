import type * as ts from "typescript";
import type { FieldMention } from "../../../editor/keys.js";
import {
  aliasedKeyAt,
  generatedRefusal,
  keptUnderscores,
  PINNED_REFUSAL,
  renamedAliases,
} from "../../../editor/renaming.js";
import { distinct, MEMBER_KINDS, type Editor, type Feature } from "../editor.js";
import { searchFieldsAndKeys, spotOf, type Spot } from "../text/keys.js";

interface Renaming {
  /** In signed text. */
  readonly locations: readonly ts.RenameLocation[];
  readonly mentions: readonly FieldMention[];
}

function withoutUnderscores(editor: Editor, { mentions }: Renaming, place: ts.DocumentSpan): ts.TextSpan {
  const { start, length } = place.textSpan;
  const text = editor.program.getSourceFile(place.fileName)?.text.slice(start, start + length);
  const skipped = keptUnderscores(mentions, text);
  return { start: start + skipped, length: length - skipped };
}

/** Renaming a field renames its keys, and the other way round. */
export const rename: Feature = (editor) => {
  const { service } = editor;

  function search(start: Spot, inStrings: boolean, inComments: boolean, preferences: ts.UserPreferences): Renaming {
    const found: (readonly ts.RenameLocation[])[] = [];
    const find = ({ fileName, position }: Spot): readonly ts.RenameLocation[] => {
      found.push(service.findRenameLocations(fileName, position, inStrings, inComments, preferences) ?? []);
      return found[found.length - 1];
    };
    const mentions = searchFieldsAndKeys(editor, start, find, { separateAliases: true });
    return { locations: found.flat(), mentions };
  }

  function refuse(reason: string): ts.RenameInfo {
    return { canRename: false, localizedErrorMessage: reason };
  }

  function describe(spot: Spot, preferences: ts.UserPreferences): ts.RenameInfo {
    const { fileName, position } = spot;
    const info = service.getRenameInfo(fileName, position, preferences);
    if (!info.canRename) return info;
    const isMember = MEMBER_KINDS.includes(info.kind);
    if (!isMember) return { ...info, triggerSpan: editor.spanToSource(fileName, info.triggerSpan) };

    const renaming = search(spot, false, false, preferences);
    const isGenerated = (place: ts.DocumentSpan): boolean => !editor.isWritten(place);
    if (renaming.mentions.length === 0 && renaming.locations.some(isGenerated))
      return refuse(generatedRefusal(info.displayName));
    const span = withoutUnderscores(editor, renaming, { fileName, textSpan: info.triggerSpan });
    const displayName = info.displayName.slice(info.triggerSpan.length - span.length);
    return { ...info, displayName, triggerSpan: editor.spanToSource(fileName, span) };
  }

  return {
    getRenameInfo(fileName, caret, preferences = {}) {
      const alias = aliasedKeyAt(editor.document(fileName), caret);
      if (alias) {
        const info = describe(spotOf(alias.key), preferences);
        return info.canRename ? { ...info, triggerSpan: alias.span } : info;
      }
      return (
        editor.at(fileName, caret, (position) => describe({ fileName, position }, preferences)) ??
        refuse(PINNED_REFUSAL)
      );
    },

    findRenameLocations(fileName, caret, inStrings, inComments, preferences) {
      const alias = aliasedKeyAt(editor.document(fileName), caret);
      const start = alias ? spotOf(alias.key) : editor.at(fileName, caret, (position) => ({ fileName, position }));
      if (!start) return undefined;
      const renaming = search(start, inStrings, inComments, preferences as ts.UserPreferences);
      const names = renaming.locations.map((location) => ({
        ...location,
        textSpan: withoutUnderscores(editor, renaming, location),
      }));
      return distinct([...editor.writtenPlaces(names), ...renamedAliases(renaming.mentions)]);
    },
  };
};
