import type { ClassSpec, ModuleSpec } from "../parse/spec.js";
import type { Checker, ClassAccess, Site } from "./checker.js";
import type { ClassShape, ShapeLookup } from "./classes/class-model.js";
import { lineageOf } from "./classes/phantom.js";
import { buildShape } from "./classes/shape.js";
import { TypeBuilder } from "./types/builder.js";
import type { Access, ClassType } from "./types/nodes.js";

export interface ScopeTypes<Type> {
  readonly types: TypeBuilder<Type>;
  readonly shapeOf: ShapeLookup;
  /** Models fields that a class inherits, whose classes it can have from its ancestor. */
  readonly inheritedBy: <Result>(heir: ClassSpec | undefined, build: () => Result) => Result;
}

/** Models types for the code that is generated in the statement list around `site`. */
export function scopeTypes<Type>(checker: Checker<Type>, module: ModuleSpec, site: Site): ScopeTypes<Type> {
  /** The class whose inherited fields are being modelled. */
  let inheriting: ClassSpec | undefined;

  function isEvaluated(access: ClassAccess | undefined): boolean {
    return access?.via === "name" && module.evaluated.has(access.name.split(".")[0]);
  }

  /** To import by name a class that a library declares and does not export would keep the module from loading. */
  function cautiousAccess(declared: Type): ClassAccess | undefined {
    const named = checker.access(declared, site);
    const found = isEvaluated(named) ? named : checker.access(declared, site, true);
    return found?.via === "import" ? { ...found, mayBeAbsent: true } : found;
  }

  function accessTo(declared: Type, heir: ClassSpec | undefined, mayBeAbsent: boolean): Access {
    const found = mayBeAbsent ? cautiousAccess(declared) : checker.access(declared, site);
    const loadedAnyway = isEvaluated(found);
    const circular = found && !loadedAnyway && checker.importBreaksLoading(declared, site.fileName);
    if (found && !circular) return found;
    if (heir) return { via: "ancestor", heir: heir.binding };
    return {
      via: "none",
      why: circular
        ? "importing it here would load a subclass before its parent"
        : "it is not exported where this file can import it",
    };
  }

  const types = new TypeBuilder(checker, (declared, mayBeAbsent) => {
    const heir = inheriting;
    let access: Access | undefined;
    return () => (access ??= accessTo(declared, heir, mayBeAbsent));
  });
  const shapes = new Map<ClassType, ClassShape>();
  const shapeOf: ShapeLookup = (node) => {
    let shape = shapes.get(node);
    if (!shape) {
      const { instance, declared } = types.classes.get(node) as { instance: Type; declared: Type };
      shapes.set(node, (shape = buildShape(checker, types, instance, lineageOf(checker, declared).line)));
    }
    return shape;
  };

  function inheritedBy<Result>(heir: ClassSpec | undefined, build: () => Result): Result {
    inheriting = heir;
    const result = build();
    inheriting = undefined;
    return result;
  }

  return { types, shapeOf, inheritedBy };
}
