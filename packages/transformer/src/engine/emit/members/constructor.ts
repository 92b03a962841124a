import type { FieldModel } from "../../model/classes/class-model.js";
import { onlyStores, requiredArguments } from "../../model/classes/construction.js";
import type { Signature } from "../../sign/constructor.js";
import { selfType, staticTypeParameters } from "../../sign/types.js";
import { block, lines, when, type Lines } from "../../text/code.js";
import { planConstruction } from "../construction-plan.js";
import type { Code, FunctionBuilder, Variable } from "../function-builder.js";
import { namesInDefaults, slotsExpression, staticMethod, type Emitting } from "./context.js";
import { StepPrinter } from "./steps.js";

/** V8 sizes an instance by the assignments in its constructor, and leaves this much room in one that has none. */
const FIELDS_WITHOUT_ASSIGNMENTS = 8;

/** Without native class fields, the compiler moves initializers into the constructor, where a variable could capture them. */
function newConstructor({ model, spec, scope }: Emitting): FunctionBuilder {
  const inInitializers = spec.initializerNames.filter((name) => scope.file.module.evaluated.has(name));
  return scope.file.newFunction([...namesInDefaults(model), ...inInitializers]);
}

interface Parameters {
  readonly positional: ReadonlyMap<FieldModel, Variable>;
  readonly init: Variable;
}

function declareParameters({ model }: Emitting, builder: FunctionBuilder): Parameters {
  const fields = model.fields.filter(({ positional }) => positional);
  const positional = new Map(fields.map((field) => [field, builder.parameter(field.alias, "any", "?")]));
  return { positional, init: builder.parameter("init", "any", "?") };
}

function setFields(emitting: Emitting, builder: FunctionBuilder, instance: Code, parameters: Parameters): Lines {
  const { model, runtime: rt } = emitting;
  const { positional, init } = parameters;
  const takesOptions =
    positional.size === 0 ||
    model.isError ||
    model.fields.some((each) => each.facts.init !== false && !each.positional);
  const options = takesOptions ? `${rt}.options(${instance}, ${init})` : `${init} ?? {}`;
  return new StepPrinter(emitting, planConstruction(model), builder, instance, positional).print(options);
}

/** A subclass passes `DEFERRED` to `super`, and then sets every field itself. */
function isDeferred({ runtime }: Emitting, { positional, init }: Parameters): string {
  const [first = init] = positional.values();
  return `${first} === ${runtime}.DEFERRED`;
}

function callParent(emitting: Emitting): Lines {
  const { model, spec, runtime } = emitting;
  // Building the slots makes sure that the parent, or the source of a part, is the one this class was compiled against.
  if (!model.parent) return spec.parent && ["super();", spec.parent.part && `${slotsExpression(emitting)};`];
  const deferred = Array(requiredArguments(model.parent)).fill(`${runtime}.DEFERRED`);
  return [`super(${deferred.join(", ")});`, `${slotsExpression(emitting)};`];
}

/** The steps of a small class stand apart, as V8 always inlines a constructor that holds nothing but their call. */
function emitFill(emitting: Emitting): string {
  const builder = newConstructor(emitting);
  const self = builder.parameter("self", "any");
  const parameters = declareParameters(emitting, builder);
  const body = [when(isDeferred(emitting, parameters), "return;"), setFields(emitting, builder, self, parameters)];
  return staticMethod("~fill", false, `${builder.parameterList()}: void`, body);
}

/** `~read` asks a class that only stores its fields for a blank instance, by passing the class as a last argument. */
export function emitConstructor(emitting: Emitting, signature: Signature): string {
  const { model, spec } = emitting;
  const builder = newConstructor(emitting);
  const parameters = declareParameters(emitting, builder);
  const blank = onlyStores(model) && builder.parameter("blank", "unknown", "?");
  const apart = blank && !spec.parent && model.fields.length <= FIELDS_WITHOUT_ASSIGNMENTS;
  const given = [...parameters.positional.values(), parameters.init];
  const body = apart
    ? when(`${blank} !== new.target`, `${spec.binding}["~fill"](this, ${given.join(", ")});`)
    : [
        callParent(emitting),
        when(`${blank ? `${blank} === new.target || ` : ""}${isDeferred(emitting, parameters)}`, "return;"),
        setFields(emitting, builder, "this", parameters),
      ];
  return lines(
    `constructor(${signature.parameters()});`,
    block(`constructor${builder.parameterList()}`, body),
    apart && emitFill(emitting),
  );
}

/** What an own constructor's `initFields(this, …)` becomes. */
export function emitInit(emitting: Emitting): string {
  const { model, spec } = emitting;
  const overrides = model.ancestors.some(({ ownConstructor }) => ownConstructor);
  const builder = newConstructor(emitting);
  const parameters = declareParameters(emitting, builder);
  const body = [model.parent && `${slotsExpression(emitting)};`, setFields(emitting, builder, "this", parameters)];
  const tail = `${staticTypeParameters(spec)}(this: ${selfType(spec)}, ${parameters.init}?: any): void`;
  return lines(
    // The signature leaves `this` open, so that a subclass's own still fits.
    `static ${overrides ? "override " : ""}"~init"(this: any, init?: any): void;`,
    staticMethod("~init", overrides, tail, body),
  );
}

/** A call of the generated constructor. `valueOf` gives the argument for a positional field. */
export function newInstance({ model, spec }: Emitting, init: string, valueOf: (field: FieldModel) => string): string {
  const positional = model.fields.filter((field) => field.positional).map(valueOf);
  return `new ${positional.length > 0 ? `(${spec.binding} as any)` : spec.binding}(${[...positional, init].join(", ")})`;
}

/** Whether a static method can call the constructor itself, when `this` is not a plain subclass. */
export function canCallConstructor({ model, spec }: Emitting): boolean {
  return !spec.abstract && !model.facts.ownConstructor;
}
