// Turns a file's edits into its new text, with the imports put right.
import { type ImportDeclaration, type SourceFile, ts } from "ts-morph";
import type { Span } from "../engine/text/span-map.js";
import { indentUnit, quoted, removeLines, semicolon } from "./layout.js";
import type { Binding, Names } from "./names.js";
import { type Edit, editSpan, insertAt, replace } from "./plan.js";
import { TRANSFORMER, VALIDATOR } from "./syntax.js";

export interface Applied {
  readonly text: string;
  /** The edits in order, each with the place of its text. */
  readonly placed: readonly { readonly edit: Edit; readonly span: Span }[];
}

type Import = Extract<Binding, { module: string }>;

export function inOrder(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

function splice(source: string, edits: readonly Edit[], newline: string): Applied {
  const placed: { edit: Edit; span: Span }[] = [];
  let text = "";
  let done = 0;
  for (const edit of inOrder(edits)) {
    text += source.slice(done, Math.max(done, edit.start));
    const start = text.length;
    text += edit.text.replace(/\r?\n/g, newline);
    placed.push({ edit, span: { start, end: text.length } });
    done = Math.max(done, edit.end);
  }
  return { text: text + source.slice(done), placed };
}

/** Where an offset in the new text came from, and the edit that wrote it, if one did. */
export function originOf({ placed }: Applied, offset: number): { offset: number; edit?: Edit; within?: boolean } {
  const last = placed.findLast(({ span }) => span.start <= offset);
  if (!last) return { offset };
  const { edit, span } = last;
  return offset < span.end
    ? { offset: edit.start, edit, within: offset > span.start }
    : { offset: edit.end + offset - span.end };
}

function namesUsedIn(file: SourceFile, text: string): Set<string> {
  const used = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) used.add(node.text);
    else if (ts.isPropertyAccessExpression(node)) visit(node.expression);
    else if (!ts.isImportDeclaration(node)) {
      const key = ts.isPropertyAssignment(node) || ts.isClassElement(node) ? node.name : undefined;
      node.forEachChild((child) => (child === key && ts.isIdentifier(child) ? undefined : visit(child)));
    }
  };
  visit(ts.createSourceFile(file.getFilePath(), text, ts.ScriptTarget.Latest));
  return used;
}

function specifierOf({ local, name, isType }: Import): string {
  return `${isType ? "type " : ""}${name}${local === name ? "" : ` as ${local}`}`;
}

function braces(file: SourceFile, specifiers: readonly string[]): string {
  const line = specifiers.join(", ");
  return line.length < 90 ? `{ ${line} }` : `{\n${specifiers.map((text) => `${indentUnit(file)}${text},\n`).join("")}}`;
}

function editImport(
  declaration: ImportDeclaration,
  added: readonly Import[],
  isDropped: (name: string) => boolean,
): Edit[] {
  const whole = removeLines(declaration, { start: declaration.getStart(), end: declaration.getEnd() });
  const bindings = declaration.getImportClause()?.getNamedBindings();
  const [namespace, first] = [declaration.getNamespaceImport(), declaration.getDefaultImport()];
  if (!bindings || namespace) {
    const only = [namespace, first].filter((name) => name !== undefined);
    return only.length > 0 && only.every((name) => isDropped(name.getText())) ? [whole] : [];
  }
  const all = declaration.getNamedImports();
  const kept = all.filter((specifier) => !isDropped((specifier.getAliasNode() ?? specifier.getNameNode()).getText()));
  if (kept.length === all.length && added.length === 0) return [];
  const specifiers = [...kept.map((specifier) => specifier.getText()), ...added.map(specifierOf)];
  if (specifiers.length > 0) return [replace(bindings, braces(declaration.getSourceFile(), specifiers))];
  return first ? [editSpan(bindings, first.getEnd(), bindings.getEnd(), "")] : [whole];
}

/** Before the first import, or else before the first statement and the comment that touches it. */
function importOffset(file: SourceFile): number {
  const text = file.getFullText();
  // An import with no names, such as a polyfill, may have to come first.
  const imports = file.getImportDeclarations();
  const first = imports.find((declaration) => declaration.getImportClause()) ?? imports.at(0);
  if (first) return first.getStart();
  const statement = file.getStatements().find((node) => !/^["']use [\w ]+["']/.test(node.getText()));
  let offset = statement?.getStart() ?? 0;
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, statement?.getPos() ?? 0) ?? []).toReversed()) {
    if (/\n\s*\n/.test(text.slice(end, offset)) || /^\/\/\/|@ts-nocheck/.test(text.slice(pos, end))) break;
    offset = pos;
  }
  return offset;
}

function importEdits(file: SourceFile, wanted: readonly Import[], isDropped: (name: string) => boolean): Edit[] {
  const modules = new Map<string, Import[]>();
  for (const binding of wanted.toSorted((a, b) => a.name.localeCompare(b.name))) {
    modules.set(binding.module, [...(modules.get(binding.module) ?? []), binding]);
  }
  const declarations = file.getImportDeclarations();
  const edits = declarations.flatMap((declaration) => {
    const module = declaration.getModuleSpecifierValue();
    const extensible = !declaration.isTypeOnly() && declaration.getNamedImports().length > 0;
    const added = (extensible && modules.get(module)) || [];
    if (extensible) modules.delete(module);
    return editImport(declaration, added, isDropped);
  });
  const lines = [...modules].map(
    ([module, added]) =>
      `import ${braces(file, added.map(specifierOf))} from ${quoted(file, module)}${semicolon(file)}\n`,
  );
  if (lines.length === 0) return edits;
  const at = importOffset(file);
  // The blank line after the imports stays, as one takes their place.
  const tidied = edits.map((edit) =>
    edit.text === ""
      ? {
          ...edit,
          end: edit.end - (/\n(\r?\n)$/.exec(file.getFullText().slice(edit.start, edit.end))?.[1].length ?? 0),
        }
      : edit,
  );
  return [insertAt(file, at, lines.join("") + (declarations.length > 0 ? "" : "\n")), ...tidied];
}

export function applyEdits(file: SourceFile, edits: readonly Edit[], names: Names, newline: string): Applied {
  const source = file.getFullText();
  const bindings = names.bindings(file);
  const usedIn = (all: readonly Edit[]): Set<string> => namesUsedIn(file, splice(source, all, newline).text);
  const called = usedIn(edits);
  const helpers = bindings.flatMap((binding) =>
    "code" in binding && called.has(binding.local)
      ? [insertAt(file, source.length, `${source.endsWith("\n") ? "" : "\n"}\n${binding.code}\n`)]
      : [],
  );
  const [before, after] = [usedIn([]), usedIn([...edits, ...helpers])];
  const wanted = bindings.filter((binding): binding is Import => "module" in binding && after.has(binding.local));
  const fromLibraries = file
    .getImportDeclarations()
    .filter((declaration) => [VALIDATOR, TRANSFORMER].includes(declaration.getModuleSpecifierValue()))
    .flatMap((declaration) => declaration.getNamedImports().map((specifier) => specifier.getName()));
  const imports = importEdits(
    file,
    wanted,
    (name) => (before.has(name) || fromLibraries.includes(name)) && !after.has(name),
  );
  return splice(source, [...imports, ...edits, ...helpers], newline);
}
