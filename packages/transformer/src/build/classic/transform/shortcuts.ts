// While it emits, the compiler asks the checker about every name in a file. The expanded text has not been checked, so
// the answers cost more than a quarter of a build. Most are known beforehand.
import type * as ts from "typescript";
import { mayDeclareConstEnum } from "../../const-enums.js";
import type { SourceFile, TypeChecker, TypeScript } from "./internals.js";
import type { Stage } from "./stage.js";

/** `import a = b.c` may stand in a namespace, where the file's own names do not show it. */
const IMPORT_EQUALS = /\bimport\s+[^\s=;{]+\s*=(?!\s*require\b)/;

const shortened = new WeakSet<ts.Program>();

/** A watcher keeps most source files from one build to the next. */
const constEnums = new WeakMap<ts.SourceFile, boolean>();

function hasConstEnum(program: ts.Program): boolean {
  return program.getSourceFiles().some((file) => {
    if (!constEnums.has(file))
      constEnums.set(file, !program.isSourceFileDefaultLibrary(file) && mayDeclareConstEnum(file.text));
    return constEnums.get(file);
  });
}

/** Makes the stage's program skip the questions whose answers cannot change its output. */
export function takeShortcuts(typescript: TypeScript, { program, texts }: Stage): void {
  if (shortened.has(program)) return;
  shortened.add(program);
  const resolver = (program.getTypeChecker() as TypeChecker).getEmitResolver(undefined, undefined, true);
  const { getConstantValue, markLinkedReferences } = resolver;
  if (!hasConstEnum(program))
    resolver.getConstantValue = (node) => (typescript.isEnumMember(node) ? getConstantValue(node) : undefined);

  // This finds the imports that are used, so a name that no import declares is of no interest.
  const simple = new Set(
    Array.from(texts).flatMap(([fileName, { text }]) => (IMPORT_EQUALS.test(text) ? [] : fileName)),
  );
  // Nor is an import that is known to be used, such as the runtime's after its first mention.
  const kept = new Set<ts.Symbol>();
  const isKept = (alias: ts.Symbol): boolean => {
    if (!kept.has(alias) && alias.declarations?.some((each) => resolver.isReferencedAliasDeclaration(each)))
      kept.add(alias);
    return kept.has(alias);
  };
  resolver.markLinkedReferences = (node) => {
    const name = typescript.isPropertyAccessExpression(node) ? node.expression : node;
    if (typescript.isIdentifier(name)) {
      const { fileName, locals } = name.getSourceFile() as SourceFile;
      const symbol = locals?.get(name.escapedText);
      if (simple.has(fileName) && !(symbol && symbol.flags & typescript.SymbolFlags.Alias && !isKept(symbol))) return;
    }
    markLinkedReferences(node);
  };
}
