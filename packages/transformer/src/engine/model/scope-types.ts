import type { ClassSpec, ModuleSpec } from "../parse/spec.js";
import type { Checker, Site } from "./checker.js";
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

  function accessTo(declared: Type, heir: ClassSpec | undefined): Access {
    const found = checker.access(declared, site);
    const loadedAnyway = found?.via === "name" && module.evaluated.has(found.name.split(".")[0]);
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

  const types = new TypeBuilder(checker, (declared) => {
    const heir = inheriting;
    let access: Access | undefined;
    return () => (access ??= accessTo(declared, heir));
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
