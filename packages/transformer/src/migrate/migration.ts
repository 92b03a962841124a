// Plans every class, compiles the result, and plans again without what broke, until all that is left compiles.
import { type ClassDeclaration, Node, type SourceFile, SyntaxKind } from "ts-morph";
import { UserError } from "../project/user-error.js";
import { type Change, displayName, readSource } from "../project/source-files.js";
import { applyEdits, inOrder } from "./apply.js";
import { hasOwnParameters, planConstructorClass } from "./constructors/plan.js";
import { isDecoratedClass } from "./decorated/model.js";
import { planDecoratedClass } from "./decorated/plan.js";
import type { Loaded } from "./load.js";
import { Names } from "./names.js";
import { type Edit, Obstacle, type Plan, type Planning, type Plans, type Remark, remark } from "./plan.js";
import { type AnyClass, isAnnotated, nameOf } from "./syntax.js";
import { Trials } from "./trials.js";
import { Uses } from "./uses.js";

export interface Migration {
  readonly changes: readonly Change[];
  readonly migrated: ReadonlyMap<ClassDeclaration, Plan>;
  readonly leftAlone: ReadonlyMap<AnyClass, Remark>;
}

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
      leftAlone.set(target, {
        file,
        offset: edit.start,
        text: "this code would have to be rewritten in two ways at once",
      });
      plans.delete(target);
      return previous;
    });
  }
  for (let size; size !== plans.size;) {
    size = plans.size;
    for (const [target, { needs }] of plans) {
      const missing = needs.find((other) => !plans.has(other));
      if (!missing) continue;
      const state = candidates.includes(missing) ? "is left alone" : "is not in the files given";
      leftAlone.set(
        target,
        remark(missing, `it can only be migrated together with ${nameOf(missing)}, which ${state}`),
      );
      plans.delete(target);
    }
  }
}

function byFile(plans: Plans): Map<SourceFile, Edit[]> {
  const files = new Map<SourceFile, Edit[]>();
  for (const edit of [...plans.values()].flatMap(({ edits }) => edits))
    files.set(edit.file, [...(files.get(edit.file) ?? []), edit]);
  return files;
}

export function migrateClasses(loaded: Loaded): Migration {
  const { project, plugin, definesFields } = loaded;
  const candidates = loaded.chosen.flatMap(candidatesIn);
  if (candidates.length === 0) return { changes: [], migrated: new Map(), leftAlone: new Map() };
  const uses = new Uses(loaded.sources);
  const trials = new Trials(project, plugin);

  function planAll(names: Names): { plans: Plans; leftAlone: Map<AnyClass, Remark> } {
    const plans: Plans = new Map();
    const leftAlone = new Map(trials.broken);
    const started = new Set<AnyClass>(trials.broken.keys());
    const planning: Planning = {
      uses,
      names,
      plugin,
      definesFields,
      isMigrated,
      keepsTypes: (target) => trials.keptTypes.has(target),
    };
    function isMigrated(target: AnyClass): boolean {
      if (!candidates.includes(target)) return false;
      if (!Node.isClassDeclaration(target)) {
        leftAlone.set(target, remark(target, "it is a class expression"));
        return false;
      }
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

  for (;;) {
    const names = new Names(loaded.runtimeModule);
    const { plans, leftAlone } = planAll(names);
    const files = [...byFile(plans)].map(([file, edits]) => {
      const source = readSource(file.getFilePath());
      if (source.text !== file.getFullText())
        throw new UserError(
          `${displayName(source.fileName)} is not UTF-8, or has changed meanwhile. No file was changed.`,
        );
      return { file, source, applied: applyEdits(file, edits, names, source.newline) };
    });
    if (trials.compiles(plans, new Map(files.map(({ file, applied }) => [file, applied])))) {
      return {
        changes: files.map(({ source, applied }) => ({ source, text: applied.text })),
        migrated: plans,
        leftAlone,
      };
    }
  }
}
