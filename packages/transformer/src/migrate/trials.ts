// Learns from the compile errors that a set of plans brings: which types must stay, and which classes must.
import { type ClassDeclaration, Node, type Project, type SourceFile } from "ts-morph";
import type { PluginOptions } from "../engine/index.js";
import { type Applied, originOf } from "./apply.js";
import { ancestryOf } from "./decorated/heritage.js";
import type { Edit, Plans, Remark } from "./plan.js";
import { type AnyClass, classesIn, classNamed, instanceProperties, isClass, selfAndDescendants } from "./syntax.js";
import { Verifier } from "./verify.js";

/** The migrated classes nearest to an error: the one that it is in, or those that the code around it handles. */
function suspects(plans: Plans, file: SourceFile, offset: number, edit: Edit | undefined): ClassDeclaration[] {
  const all = [...plans.keys()];
  const author = all.find((target) => edit && plans.get(target)?.edits.includes(edit));
  if (author) return [author];
  const at = file.getDescendantAtPos(offset) ?? file;
  for (const around of [at, ...at.getAncestors()]) {
    const named = selfAndDescendants(around).filter(
      (node) => Node.isIdentifier(node) || Node.isThisExpression(node) || Node.isObjectLiteralExpression(node),
    );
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

/** Some classes, their parents, and the classes that their properties hold. */
function withNested(classes: readonly AnyClass[]): AnyClass[] {
  const reached = new Set(classes.flatMap(ancestryOf));
  for (const target of reached) {
    for (const property of instanceProperties(target))
      for (const inner of classesIn(property.getType()).flatMap(ancestryOf)) reached.add(inner);
  }
  return [...reached];
}

function propertiesAround(classes: readonly AnyClass[]): (Node & { getName(): string })[] {
  // Only a decorated property is given another type.
  return withNested(classes)
    .flatMap(instanceProperties)
    .filter((property) => property.getDecorators().length > 0);
}

export class Trials {
  /** The classes and properties whose types the next plans must change as little as they can. */
  readonly keptTypes = new Set<Node>();
  readonly broken = new Map<AnyClass, Remark>();
  private readonly verifier: Verifier;

  constructor(
    private readonly project: Project,
    plugin: PluginOptions,
  ) {
    this.verifier = new Verifier(project, plugin);
  }

  /** Whether the new texts bring no error. If they do, the next plans will differ. */
  compiles(plans: Plans, applied: ReadonlyMap<SourceFile, Applied>): boolean {
    if (plans.size === 0) return true;
    const kept = new Set(this.keptTypes);
    let sound = true;
    for (const error of this.verifier.errors(
      new Map([...applied].map(([file, { text }]) => [file.getFilePath(), text])),
    )) {
      const file = this.project.getSourceFile(error.fileName);
      if (!file) continue;
      const { offset, edit, within } = originOf(applied.get(file) ?? { text: "", placed: [] }, error.offset);
      if (this.verifier.existing(error.fileName).some((old) => old.offset === offset && old.code === error.code))
        continue;
      sound = false;

      const classes = suspects(plans, file, offset, edit);
      const cause = within ? edit?.onError : undefined;
      const properties = propertiesAround(classes);
      const statement = file.getDescendantAtPos(offset)?.getFirstAncestor(Node.isStatement);
      const words = new Set(`${statement?.getText()} ${error.message}`.split(/[^\w$]+/));
      // The least change first: the properties that the error names, then all of them, then the classes.
      const named = properties.filter((property) => words.has(property.getName()));
      const lacksMethods = /\b(toJSON|equals)\b/.test(error.message);
      const steps = cause ? [] : [...(lacksMethods ? [withNested(classes)] : []), named, properties, classes];
      const step = steps.find((nodes) => nodes.some((node) => !kept.has(node)));
      for (const node of step ?? []) this.keptTypes.add(node);
      const text = cause ?? `the result would not compile: ${error.message.split("\n")[0]}`;
      for (const target of step ? [] : classes)
        if (!this.broken.has(target)) this.broken.set(target, { file, offset, text });
    }
    return sound;
  }
}
