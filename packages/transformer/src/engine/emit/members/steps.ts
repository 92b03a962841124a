// Prints a construction plan, for the generated constructor and for `initFields`.
import type { FieldModel } from "../../model/classes/class-model.js";
import { hasExemptDefault, hasSparableCheck, isClearable } from "../../model/classes/construction.js";
import { admits, isScalar, membersOf } from "../../model/types/queries.js";
import { block, condition, flowingObject, when, type Lines } from "../../text/code.js";
import { member, property, quote } from "../../text/quote.js";
import { destructure, type Binding } from "../access.js";
import type { ConstructionPlan, Step } from "../construction-plan.js";
import { Variable, type Code, type FunctionBuilder } from "../function-builder.js";
import { refusalOf } from "../types/check.js";
import { refusalOperand } from "../types/condition.js";
import { ruleTest } from "../types/rules.js";
import { defaultValue, slotOf, slotsOnDemand, type Emitting } from "./context.js";

/** The variables of one field. */
interface Local {
  readonly value: string;
  /** The default stands in the pattern that takes the options object apart. */
  readonly inPattern: boolean;
  /** Holds whether a value was given, where a later step needs to know. */
  readonly given: string | undefined;
  /** Holds the value before conversion, for the validators' errors. */
  readonly input: string | undefined;
}

export class StepPrinter {
  private readonly rt: string;
  private readonly locals = new Map<FieldModel, Local>();
  private readonly natives: readonly Binding[];
  private readonly via: Variable;
  private readonly slots: Variable;
  private readonly checked: Variable;
  private readonly faults: Variable;

  constructor(
    private readonly emitting: Emitting,
    private readonly plan: ConstructionPlan,
    private readonly builder: FunctionBuilder,
    private readonly instance: Code,
    /** The parameters that hold positional fields. */
    positional: ReadonlyMap<FieldModel, Variable> = new Map(),
  ) {
    const rt = (this.rt = emitting.runtime);
    this.via = new Variable(builder.local("via"));
    this.slots = slotsOnDemand(emitting, builder);
    this.checked = builder.onDemand("checked", (name) => `const ${name} = ${rt}.isChecked(${this.via});`);
    this.faults = builder.onDemand("faults", (name) => `let ${name} = ${rt}.priorFaults(${this.via});`);
    const values = plan.fields.map((field) => `${positional.get(field) ?? builder.local(field.alias)}`);
    plan.fields.forEach((field, index) => this.locals.set(field, this.localOf(field, values[index])));
    this.natives = plan.nativeKeys.map((key) => ({ key, local: builder.local(key) }));
  }

  /** The statements, which read the values that are not positional from the object that `options` gives. */
  print(options: string): Lines {
    const steps = this.plan.steps.map((step) => this.step(step));
    const named = [...this.locals].filter(([field]) => field.facts.init !== false && !field.positional);
    const bindings = named.map(([field, { value, inPattern }]) => ({
      key: field.alias,
      local: value,
      fallback: inPattern ? this.defaultOf(field) : undefined,
    }));
    const reassigned = named.some(([{ facts }, { inPattern }]) => facts.converter ?? (facts.default && !inPattern));
    const declarations = this.builder.declarations();
    // The key is read even where it is not needed: that tells `rebuild` that its options object has arrived.
    const via = { key: "~via", local: this.via.used ? this.via.name : this.builder.local("_via") };
    const pattern = [...bindings, ...this.natives, via];
    return [destructure(this.emitting.scope, reassigned ? "let" : "const", options, pattern), declarations, steps];
  }

  private localOf(field: FieldModel, value: string): Local {
    const { facts, spec, positional } = field;
    const takesValue = !!facts.default && facts.init !== false;
    const asksIfGiven = hasExemptDefault(field) || (facts.default !== "constant" && hasSparableCheck(field));
    const given = takesValue && asksIfGiven ? this.builder.local(`${value}Given`) : undefined;
    const isPlain = !!spec && !positional && !given && !isClearable(this.emitting.model, field);
    const input = facts.converter && facts.validator ? this.builder.local(`${value}Input`) : undefined;
    return { value, given, input, inPattern: takesValue && facts.default === "constant" && isPlain };
  }

  private local(field: FieldModel): Local {
    return this.locals.get(field) as Local;
  }

  /** A field that the parent's constructor has set is read from the instance. */
  private valueOf(field: FieldModel): string {
    return this.locals.get(field)?.value ?? this.target(field);
  }

  /** The checker lets only a class's constructor assign its `readonly` and private fields. */
  private target({ name, inherited }: Pick<FieldModel, "name" | "inherited">): string {
    const needsCast = this.instance === "this" && (inherited || this.emitting.model.facts.ownConstructor);
    return member(needsCast ? "(this as any)" : `${this.instance}`, name);
  }

  private step(step: Step): Lines {
    const { rt, instance, faults } = this;
    const { spec, scope } = this.emitting;
    switch (step.kind) {
      case "default":
        return this.supplyDefault(step.field);
      case "convert":
        return this.convert(step.field);
      case "store":
        return step.field.facts.partial
          ? when(`${this.valueOf(step.field)} !== undefined`, this.store(step.field))
          : this.store(step.field);
      case "reserve":
        return (
          !step.field.facts.partial &&
          (this.storeSecret(step.field, "undefined") ?? `${this.target(step.field)} = undefined as never;`)
        );
      case "reload":
        return `${step.field.facts.converter ? "let" : "const"} ${this.valueOf(step.field)}: any = ${this.target(step.field)};`;
      case "test-all":
        return this.testAll(step.fields);
      case "test-types":
        return this.testTypes(step.fields);
      case "validate":
        return this.validate(step.fields);
      case "refuse":
        return when(`${faults}`, `return ${rt}.refusal(${instance}, ${faults}, ${this.via});`);
      case "drop":
        return `delete ${this.target({ name: step.name, inherited: true })};`;
      case "test-message": {
        const message = this.native("message");
        const fault = `${faults} = ${rt}.mismatch(${faults}, "message", "string", ${message});`;
        return when(`${message} !== undefined && typeof ${message} !== "string"`, fault);
      }
      case "init-error":
        return `${rt}.initError(${instance}, ${this.native("message")}, ${this.native("cause")});`;
      case "finish-error":
        return `${rt}.finishError(${instance});`;
      case "install-inspect":
        return `${rt}.installInspect(${spec.binding});`;
      case "post-init":
        return this.postInit();
      case "added-post-init":
        return when(`"postInit" in ${instance}`, `${rt}.finish(${instance}, ${spec.binding});`);
      case "freeze":
        return `${scope.global("Object")}.freeze(${instance});`;
      case "last":
        return when(
          `${rt}.isLast(${instance}, ${spec.binding})`,
          step.steps.map((each) => this.step(each)),
        );
    }
  }

  private postInit(): string {
    const { instance, rt, via } = this;
    const { spec, model } = this.emitting;
    const call = `${spec.members.has("postInit") ? instance : `(${instance} as any)`}.postInit();`;
    if (model.options.json === false) return call;
    const error = this.builder.local("error");
    return `${block("try", call)} ${block(`catch (${error})`, `throw ${rt}.blame(${instance}, ${error}, ${via});`)}`;
  }

  private native(key: string): string {
    return this.natives.find((each) => each.key === key)?.local ?? "undefined";
  }

  private defaultOf(field: FieldModel): string {
    const value = defaultValue(this.emitting, field, this.slots, this.instance);
    return field.facts.default === "dependent" ? `${this.faults} ? ${this.rt}.FAILED : ${value}` : value;
  }

  private supplyDefault(field: FieldModel): Lines {
    const { value, given, inPattern } = this.local(field);
    if (field.facts.init === false) return `let ${value}: any = ${this.defaultOf(field)};`;
    if (inPattern) return [];
    return [
      given && `const ${given} = ${value} !== undefined;`,
      when(given ? `!${given}` : `${value} === undefined`, `${value} = ${this.defaultOf(field)};`),
      isClearable(this.emitting.model, field) &&
        `else ${when(`${value} === ${this.rt}.CLEARED`, `${value} = undefined;`)}`,
    ];
  }

  private convert(field: FieldModel): Lines {
    const { rt, faults } = this;
    const { value, input } = this.local(field);
    return [
      input && `const ${input} = ${value};`,
      `${value} = ${rt}.convert(${slotOf(this.slots, field)}, ${value}, ${this.instance}, ${faults});`,
      when(`${value} instanceof ${rt}.Refused`, `${faults} = ${value}.faults;`),
    ];
  }

  private store(field: FieldModel): string {
    const value = this.valueOf(field);
    if (field.guarded) return `${this.rt}.guard(${this.instance}, ${slotOf(this.slots, field)}, ${value});`;
    // The one type that does not take `any`. Under `exactOptionalPropertyTypes` that holds for `x?: never` too.
    const isNever = membersOf(field.type).length === 0 && !admits(field.type, null);
    return this.storeSecret(field, value) ?? `${this.target(field)} = ${value}${isNever ? " as never" : ""};`;
  }

  /** An `accessor` field keeps its value out of sight already. */
  private storeSecret({ facts, spec, name }: FieldModel, value: string): string | undefined {
    if (!facts.secret || spec?.emitted === "accessor") return undefined;
    return `${this.rt}.storeSecret(${this.instance}, ${quote(name)}, ${value});`;
  }

  /** Operands of `||`. `unchecked` gives the condition under which the values need all their checks. */
  private typeRefusals(fields: readonly FieldModel[], unchecked: () => string): string[] {
    const always: string[] = [];
    const sparable: string[] = [];
    for (const field of fields) {
      const refusal = field.typeCheck && refusalOf(this.emitting.scope, field.type, this.valueOf(field));
      if (!refusal) continue;
      const local = this.locals.get(field);
      if (!local || !hasSparableCheck(field) || field.facts.init === false) always.push(refusal);
      else if (!local.given || field.facts.default === "constant") sparable.push(refusal);
      else always.push(`((${unchecked()} || !${local.given}) && ${refusal})`);
    }
    const deep = sparable.length > 1 ? `(${condition("||", sparable)})` : sparable[0];
    return deep ? [...always, `(${unchecked()} && ${deep})`] : always;
  }

  /** Holds for a value that may break the field's rules. Only a scalar's type is checked however it was given. */
  private ruleRefusal(field: FieldModel): string | undefined {
    const isTyped = field.typeCheck && !field.facts.converter && isScalar(field.type);
    const test = ruleTest(this.emitting.scope, field, this.valueOf(field), isTyped);
    return test && refusalOperand(test);
  }

  private testAll(fields: readonly FieldModel[]): Lines {
    const { rt, via } = this;
    const refusals = [
      ...this.typeRefusals(fields, () => `${via} !== ${rt}.CHECKED`),
      ...fields.flatMap((field) => this.ruleRefusal(field) ?? []),
    ];
    if (refusals.length === 0) return [];
    const values = fields.map((field) => this.valueOf(field)).join(", ");
    const { binding } = this.emitting.spec;
    return when(condition("||", refusals), `${rt}.refuse(${this.instance}, ${binding}, ${via}, ${values});`);
  }

  private testTypes(fields: readonly FieldModel[]): Lines {
    const refusals = this.typeRefusals(fields, () => `!${this.checked}`);
    if (refusals.length === 0) return [];
    const values = fields.filter(({ typeCheck }) => typeCheck).map((each) => property(each.name, this.valueOf(each)));
    const explain = `${this.rt}.typeFaults(${this.faults}, ${this.emitting.spec.binding}, ${flowingObject(values)})`;
    return when(condition("||", refusals), `${this.faults} = ${explain};`);
  }

  private validate(fields: readonly FieldModel[]): Lines {
    const { rt, faults } = this;
    const sound = new Variable(this.builder.local("sound"));
    const calls = fields.map((field) => {
      const exempt = hasExemptDefault(field);
      if (!field.facts.validator || (exempt && field.facts.init === false)) return "";
      const { value, given, input } = this.local(field);
      const slot = slotOf(this.slots, field);
      const run = `${faults} = ${rt}.runValidators(${faults}, ${slot}, ${value}, ${sound}${input ? `, ${input}` : ""});`;
      if (exempt) return when(`${given} && !${rt}.isExempt(${slot}, ${value}, ${sound}, ${this.via})`, run);
      const refusal = this.ruleRefusal(field);
      return refusal ? when(`${faults} || ${refusal}`, run) : run;
    });
    // Rules that read other fields are skipped once one of those has failed.
    return [sound.used && `const ${sound} = ${faults} ? undefined : ${this.instance};`, calls];
  }
}
