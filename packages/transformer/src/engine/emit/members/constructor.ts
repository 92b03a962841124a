import { CONSTRUCTOR_LOCALS, hasSingleTest, requiredArguments } from "../../model/classes/construction.js";
import type { Signature } from "../../sign/constructor.js";
import { selfType, staticTypeParameters } from "../../sign/types.js";
import { block, lines, paragraphs, when, type Lines } from "../../text/code.js";
import { member } from "../../text/quote.js";
import { renameVariable } from "../access.js";
import { staticMethod, type Emitting } from "./context.js";
import { Initialiser } from "./initialise.js";

function superCall({ model, spec, runtime }: Emitting): string {
  if (!spec.parent) return "";
  return `super(${model.parent ? Array(requiredArguments(model.parent)).fill(`${runtime}.DEFERRED`).join(", ") : ""});`;
}

function optionsGuard({ runtime }: Emitting, deferral: string, instance = "this"): string {
  const refusal = `init = ${runtime}.noOptions(${instance}, init);`;
  return block('if (typeof init !== "object" || init === null)', deferral, refusal);
}

/** Without native class fields, the compiler moves initializers into the constructor, where a variable could capture them. */
function apartFromInitializers({ spec, scope }: Emitting, constructor: string): string {
  const captured = CONSTRUCTOR_LOCALS.filter((name) => name !== "arguments" && spec.initializerNames.includes(name));
  return captured.reduce((code, name) => renameVariable(code, name, scope.file.names.take(name)), constructor);
}

/** V8 sizes an instance by the assignments in its constructor, and leaves this much room in one that has none. */
const FIELDS_WITHOUT_ASSIGNMENTS = 8;

/**
 * `~quick` asks for a blank instance by passing the class as a last argument. So that this costs next to nothing,
 * the steps stand apart in `~fill`: V8 always inlines a constructor that small.
 */
export function emitConstructor(emitting: Emitting, signature: Signature): string {
  const { model, spec, runtime, quick } = emitting;
  const apart = quick && model.fields.length <= FIELDS_WITHOUT_ASSIGNMENTS;
  const instance = apart ? "self" : "this";
  const initialiser = new Initialiser(emitting, instance);
  const positional = initialiser.locals.filter(({ field }) => field.positional).map(({ local }) => local);
  const deferral = when(`${positional[0] ?? "init"} === ${runtime}.DEFERRED`, "return;");
  const takesOptions = model.isError || model.fields.some((field) => field.facts.init !== false && !field.positional);
  const prologue =
    positional.length === 0
      ? optionsGuard(emitting, deferral, instance)
      : [deferral, takesOptions ? optionsGuard(emitting, "", instance) : "init ??= {};"];
  const steps = lines(superCall(emitting), !hasSingleTest(model) && prologue, initialiser.statements());

  const given = [...positional, "init"];
  const parameters = given.map((name) => `${name}?: any`).join(", ");
  const constructor = (...body: Lines[]): string =>
    lines(
      `constructor(${signature.parameters()});`,
      apartFromInitializers(emitting, block(`constructor(${parameters}${quick ? ", blank?: unknown" : ""})`, body)),
    );
  if (!apart) return constructor(quick && when("blank === new.target", "return;"), steps);
  return paragraphs(
    constructor(when("blank !== new.target", `${spec.binding}["~fill"](this, ${given.join(", ")});`)),
    staticMethod("~fill", false, `(self: any, ${parameters}): void`, steps),
  );
}

/** What an own constructor's `initFields(this, …)` becomes. */
export function emitInit(emitting: Emitting): string {
  const { model, spec } = emitting;
  const overrides = model.ancestors.some(({ ownConstructor }) => ownConstructor);
  const tail = `${staticTypeParameters(spec)}(this: ${selfType(spec)}, init?: any): void`;
  return lines(
    // The signature leaves `this` open, so that a subclass's own still fits.
    `static ${overrides ? "override " : ""}"~init"(this: any, init?: any): void;`,
    staticMethod("~init", overrides, tail, optionsGuard(emitting, ""), new Initialiser(emitting).statements()),
  );
}

/** An instance made from `init`, inside a static method, where `this` may be a plain subclass. */
export function newInstance({ model, spec }: Emitting): string | undefined {
  if (spec.abstract || model.facts.ownConstructor) return undefined;
  const positional = model.fields
    .filter((field) => field.positional)
    .map(({ alias: key }) => `${member("init", key)}, `);
  return `new ${positional.length > 0 ? `(${spec.binding} as any)` : spec.binding}(${positional.join("")}init)`;
}

export function rebuildInstance(emitting: Emitting): string {
  const direct = newInstance(emitting);
  const rebuild = `${emitting.runtime}.rebuild(this, init)`;
  return direct ? `this === ${emitting.spec.binding} ? ${direct} : ${rebuild}` : rebuild;
}
