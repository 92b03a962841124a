// Plans every class, compiles the result, and plans again without what broke, until all that is left compiles.
import { type ClassDeclaration, Node, type SourceFile, SyntaxKind } from "ts-morph";
import { type Change, readSource } from "../source-files.js";
import { type Applied, applyEdits, inOrder, originOf } from "./apply.js";
import { hasOwnParameters, planConstructorClass } from "./constructors/plan.js";
import { isDecoratedClass } from "./decorated/model.js";
import { planDecoratedClass } from "./decorated/plan.js";
import type { Loaded } from "./load.js";
import { Names } from "./names.js";
import { type Edit, Obstacle, type Plan, type Planning, type Remark, remark } from "./plan.js";
import { type AnyClass, classesIn, classNamed, isAnnotated, isClass, nameOf, selfAndDescendants } from "./syntax.js";
import { Uses } from "./uses.js";
import { type CompileError, Verifier } from "./verify.js";

export interface Migration {
  readonly changes: readonly Change[];
  readonly migrated: ReadonlyMap<ClassDeclaration, Plan>;
  readonly leftAlone: ReadonlyMap<AnyClass, Remark>;
}

type Plans = Map<ClassDeclaration, Plan>;

function candidatesIn(file: SourceFile): AnyClass[] {
  const classes = [SyntaxKind.ClassDeclaration, SyntaxKind.ClassExpression] as const;
  return classes
    .flatMap((kind): AnyClass[] => file.getDescendantsOfKind(kind))
    .filter((target) => !isAnnotated(target) && (isDecoratedClass(target) || hasOwnParameters(target)));
}

/** Drops each plan that needs a class which has none, and each whose edits overlap another's. */
function dropUnsupported(plans: Plans, leftAlone: Map<AnyClass, Remark>, candidates: readonly AnyClass[]): void {
  const owners = new Map([...plans].flatMap(([target, { edits }]) => edits.map((edit) => [edit, target] as const)));
  for (const [file, edits] of byFile(plans)) {
    inOrder(edits).reduce((previous, edit) => {
      if (edit.start >= previous.end) return edit;
      const target = owners.get(edit) as ClassDeclaration;
      leftAlone.set(target, { file, offset: edit.start, text: "this code would have to be rewritten in two ways at once" });
      plans.delete(target);
      return previous;
    });
  }
  for (let size; size !== plans.size; ) {
    size = plans.size;
    for (const [target, { needs }] of plans) {
      const missing = needs.find((other) => !plans.has(other));
      if (!missing) continue;
      const state = candidates.includes(missing) ? "is left alone" : "is not in the files given";
      leftAlone.set(target, remark(missing, `it can only be migrated together with ${nameOf(missing)}, which ${state}`));
      plans.delete(target);
    }
  }
}

function byFile(plans: Plans): Map<SourceFile, Edit[]> {
  const files = new Map<SourceFile, Edit[]>();
  for (const edit of [...plans.values()].flatMap(({ edits }) => edits)) files.set(edit.file, [...(files.get(edit.file) ?? []), edit]);
  return files;
}

/** The migrated classes nearest to an error: the one that it is in, or those that the code around it handles. */
function suspects(plans: Plans, file: SourceFile, offset: number, edit: Edit | undefined): ClassDeclaration[] {
  const all = [...plans.keys()];
  const author = all.find((target) => edit && plans.get(target)?.edits.includes(edit));
  if (author) return [author];
  const at = file.getDescendantAtPos(offset) ?? file;
  for (const around of [at, ...at.getAncestors()]) {
    const named = selfAndDescendants(around).filter((node) => Node.isIdentifier(node) || Node.isThisExpression(node) || Node.isObjectLiteralExpression(node));
    const handled = new Set(
      named.flatMap((node) => {
        const expected = Node.isObjectLiteralExpression(node) ? node.getContextualType() : undefined;
        return [classNamed(node), ...classesIn(expected ?? node.getType())];
      }),
    );
    const found = all.filter((target) => handled.has(target) || (isClass(around) && around === target));
    if (found.length > 0) return found;
  }
  return all;
}

export function migrateClasses(loaded: Loaded): Migration {
  const { project, plugin, definesFields } = loaded;
  const candidates = loaded.chosen.flatMap(candidatesIn);
  if (candidates.length === 0) return { changes: [], migrated: new Map(), leftAlone: new Map() };
  const uses = new Uses(loaded.sources);
  const verifier = new Verifier(project, plugin);
  const retried = new Set<ClassDeclaration>();
  const broken = new Map<AnyClass, Remark>();
  let existing: Set<string> | undefined;
  const keyOf = ({ fileName, code }: CompileError, offset: number): string => `${fileName} ${offset} ${code}`;

  function planAll(names: Names): { plans: Plans; leftAlone: Map<AnyClass, Remark> } {
    const plans: Plans = new Map();
    const leftAlone = new Map(broken);
    const started = new Set<AnyClass>(broken.keys());
    const planning: Planning = { uses, names, plugin, definesFields, isMigrated, keepsTypes: (target) => retried.has(target) };
    function isMigrated(target: AnyClass): boolean {
      if (!candidates.includes(target)) return false;
      if (!Node.isClassDeclaration(target)) return !leftAlone.set(target, remark(target, "it is a class expression"));
      if (started.has(target)) return plans.has(target);
      started.add(target);
      try {
        plans.set(target, (isDecoratedClass(target) ? planDecoratedClass : planConstructorClass)(planning, target));
      } catch (error) {
        if (!(error instanceof Obstacle)) throw error;
        leftAlone.set(target, error.remark);
      }
      return plans.has(target);
    }
    candidates.forEach(isMigrated);
    dropUnsupported(plans, leftAlone, candidates);
    return { plans, leftAlone };
  }

  /** The classes whose plans bring new compile errors. */
  function findFaults(plans: Plans, applied: ReadonlyMap<SourceFile, Applied>): Map<ClassDeclaration, Remark> {
    const faults = new Map<ClassDeclaration, Remark>();
    if (plans.size === 0) return faults;
    for (const error of verifier.errors(new Map([...applied].map(([file, { text }]) => [file.getFilePath(), text])))) {
      const file = project.getSourceFile(error.fileName);
      if (!file) continue;
      const { offset, edit } = originOf(applied.get(file) ?? { text: "", placed: [] }, error.offset);
      existing ??= new Set(verifier.errors(new Map()).map((old) => keyOf(old, old.offset)));
      if (existing.has(keyOf(error, offset))) continue;
      const text = edit?.onError ?? `the result would not compile: ${error.message}`;
      for (const target of suspects(plans, file, offset, edit)) if (!faults.has(target)) faults.set(target, { file, offset, text });
    }
    return faults;
  }

  for (;;) {
    const names = new Names(loaded.runtimeModule);
    const { plans, leftAlone } = planAll(names);
    const files = [...byFile(plans)].map(([file, edits]) => {
      const source = readSource(file.getFilePath());
      if (source.text !== file.getFullText()) throw new Error(`${source.fileName} was read in two different ways`);
      return { file, source, applied: applyEdits(file, edits, names, source.newline) };
    });
    const faults = findFaults(plans, new Map(files.map(({ file, applied }) => [file, applied])));
    if (faults.size === 0) return { changes: files.map(({ source, applied }) => ({ source, text: applied.text })), migrated: plans, leftAlone };
    for (const [target, fault] of faults) {
      if (retried.has(target)) broken.set(target, fault);
      retried.add(target);
    }
  }
}
