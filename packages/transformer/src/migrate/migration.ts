// Plans every class, compiles the result, and plans again without what broke, until all that is left compiles.
import { type ClassDeclaration, Node, type SourceFile, SyntaxKind } from "ts-morph";
import { UserError } from "../project/user-error.js";
import { type Change, displayName, readSource } from "../project/source-files.js";
import type { Allowance } from "./allowances.js";
import { applyEdits, inOrder } from "./apply.js";
import { hasOwnParameters, planConstructorClass } from "./constructors/plan.js";
import { isProjectDecorator } from "./decorated/expand.js";
import { isDecoratedClass, ownProperties } from "./decorated/model.js";
import { planDecoratedClass } from "./decorated/plan.js";
import type { Loaded } from "./load.js";
import { Names } from "./names.js";
import { NestApplication } from "./nest/application.js";
import { installation, missingEntry, replacementsIn } from "./nest/install.js";
import { type Edit, Obstacle, type Plan, type Planning, type Plans, refuse, type Remark, remark } from "./plan.js";
import { type AnyClass, instanceProperties, isAnnotated, nameOf } from "./syntax.js";
import { Trials } from "./trials.js";
import { Uses } from "./uses.js";

export interface Migration {
  readonly changes: readonly Change[];
  readonly migrated: ReadonlyMap<ClassDeclaration, Plan>;
  readonly leftAlone: ReadonlyMap<AnyClass, Remark>;
  /** The changes that belong to no one class. */
  readonly remarks: readonly Remark[];
  /** The classes in the files that are the type of a handler's parameter. */
  readonly requests: readonly AnyClass[];
}

function hasProjectDecorators(target: AnyClass): boolean {
  return instanceProperties(target).some((property) => property.getDecorators().some(isProjectDecorator));
}

function planClass(planning: Planning, target: ClassDeclaration): Plan {
  if (isDecoratedClass(target)) return planDecoratedClass(planning, target);
  if (hasOwnParameters(target)) return planConstructorClass(planning, target);
  // Reading the properties names the decorator that is not understood, if there is one.
  ownProperties(target);
  if (planning.uses.family(target).length > 1 || hasProjectDecorators(target))
    refuse(target, "it has no decorator of class-validator, so nothing checked it");
  return planDecoratedClass(planning, target);
}

/** A fault in planning one class costs that class, and not the run. */
function reasonOf(error: unknown, target: AnyClass): Remark {
  if (error instanceof Obstacle) return error.remark;
  return remark(target, `it could not be analysed, which is a fault in attrs-ts: ${String(error).split("\n")[0]}`);
}

function candidatesIn(file: SourceFile, nest: NestApplication): AnyClass[] {
  const isRequest = (target: AnyClass): boolean => nest.requests.some((request) => request.target === target);
  const tests = [isDecoratedClass, hasOwnParameters, hasProjectDecorators, isRequest];
  const classes = [SyntaxKind.ClassDeclaration, SyntaxKind.ClassExpression] as const;
  return classes
    .flatMap((kind): AnyClass[] => file.getDescendantsOfKind(kind))
    .filter((target) => !isAnnotated(target) && tests.some((test) => test(target)));
}

/** Drops each plan that needs a class which has none, and each whose edits overlap another's. */
function dropUnsupported(plans: Plans, leftAlone: Map<AnyClass, Remark>, candidates: readonly AnyClass[]): void {
  const owners = new Map([...plans].flatMap(([target, { edits }]) => edits.map((edit) => [edit, target] as const)));
  for (const [file, edits] of byFile([...owners.keys()])) {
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

function byFile(edits: readonly Edit[]): Map<SourceFile, Edit[]> {
  const files = new Map<SourceFile, Edit[]>();
  for (const edit of edits) files.set(edit.file, [...(files.get(edit.file) ?? []), edit]);
  return files;
}

export function migrateClasses(loaded: Loaded, allowed: ReadonlySet<Allowance>): Migration {
  const { project, plugin, definesFields } = loaded;
  const nest = new NestApplication(loaded.sources);
  const candidates = loaded.chosen.flatMap((file) => candidatesIn(file, nest));
  const requests = candidates.filter((target) => nest.requests.some((request) => request.target === target));
  const replacements = replacementsIn(nest, loaded.runtimeModule);
  const missing = missingEntry(replacements);
  if (candidates.length === 0 || missing) {
    const leftAlone = new Map(missing && candidates.map((target) => [target, missing]));
    return { changes: [], migrated: new Map(), leftAlone, remarks: [], requests };
  }
  const uses = new Uses(loaded.sources);
  const trials = new Trials(project, plugin);

  function planAll(names: Names): { plans: Plans; leftAlone: Map<AnyClass, Remark> } {
    const plans: Plans = new Map();
    const leftAlone = new Map(trials.broken);
    const started = new Set<AnyClass>(trials.broken.keys());
    const planning: Planning = {
      uses,
      nest,
      names,
      allowed,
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
        plans.set(target, planClass(planning, target));
      } catch (error) {
        leftAlone.set(target, reasonOf(error, target));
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
    const setup = installation(plans.size > 0 ? replacements : [], names);
    const files = [...byFile([...[...plans.values()].flatMap(({ edits }) => edits), ...setup.edits])].map(
      ([file, edits]) => {
        const source = readSource(file.getFilePath());
        if (source.text !== file.getFullText())
          throw new UserError(
            `${displayName(source.fileName)} is not UTF-8, or has changed meanwhile. No file was changed.`,
          );
        return { file, source, applied: applyEdits(file, edits, names, source.newline) };
      },
    );
    if (trials.compiles(plans, new Map(files.map(({ file, applied }) => [file, applied])))) {
      return {
        changes: files.map(({ source, applied }) => ({ source, text: applied.text })),
        migrated: plans,
        leftAlone,
        remarks: setup.remarks,
        requests,
      };
    }
  }
}
