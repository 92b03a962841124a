// The steps that set an instance's fields, shared by the generated constructor and by `initFields`.
import type { FieldModel } from "../../model/classes/class-model.js";
import {
  checksMore,
  CONSTRUCTOR_LOCALS,
  expectedOf,
  hasExemptDefault,
  hasSingleTest,
  hasSparableCheck,
  isClearable,
  namesInDefaults,
} from "../../model/classes/construction.js";
import { isUnchecked } from "../../model/types/queries.js";
import { isLate } from "../../parse/facts.js";
import { block, condition, copy, lines, when, type Lines } from "../../text/code.js";
import { member, quote } from "../../text/quote.js";
import { destructure, parameter, type Binding } from "../access.js";
import { checkStatement, refusalOf } from "../types/check.js";
import { declareSlots, slotOf, slotsExpression, type Emitting } from "./context.js";

interface Local extends Binding {
  readonly field: FieldModel;
  /** Holds whether a value was given, where a later step needs to know. */
  readonly given: string | undefined;
  /** Holds the value before conversion, for the validators' errors. */
  readonly input: string | undefined;
}

export class Initialiser {
  /** The fields to set. After an own constructor's `super(…)`, the parent has set its own. */
  readonly locals: readonly Local[];
  private readonly natives: readonly Binding[];
  private readonly rt: string;
  private readonly staged: boolean;

  constructor(
    private readonly emitting: Emitting,
    /** What the instance is called. Only a class that does nothing but store its fields may use `self`. */
    private readonly instance: "this" | "self" = "this",
  ) {
    const { model, scope, runtime } = emitting;
    this.rt = runtime;
    this.staged = !!model.facts.ownConstructor;
    const inInitializers = model.spec.initializerNames.filter((each) => scope.file.module.evaluated.has(each));
    const name = scope.file.newLocals([...CONSTRUCTOR_LOCALS, ...namesInDefaults(model), ...inInitializers]);
    const fields = model.fields.filter((field) => !this.staged || !field.inherited || isLate(field.facts));
    this.locals = fields
      .map((field) => ({ field, key: field.alias, local: name(field.alias) }))
      .map(({ field, key, local }) => {
        const { facts } = field;
        const asksIfGiven = hasExemptDefault(field) || (facts.default !== "constant" && hasSparableCheck(field));
        const given = facts.default && facts.init !== false && asksIfGiven ? name(`${local}Given`) : undefined;
        const inPattern =
          facts.default === "constant" &&
          facts.init !== false &&
          !given &&
          !field.positional &&
          field.spec &&
          !isClearable(model, field);
        const input = facts.converter && facts.validator ? name(`${local}Input`) : undefined;
        return { field, key, local, given, input, fallback: inPattern ? this.defaultOf(field) : undefined };
      });
    this.natives = this.staged && model.parent ? [] : model.nativeKeys.map((key) => ({ key, local: name(key) }));
  }

  /** The statements, which read the options object from `init`, and positional values from their locals. */
  statements(): Lines {
    const { model, scope } = this.emitting;
    const steps = lines(this.dropRedeclared(), this.setFields(), this.finish());
    const uses = (name: string): boolean => parameter(name, steps) === name;
    const named = this.locals.filter(({ field }) => field.facts.init !== false && !field.positional);
    const reassigned = named.some(({ field: { facts }, fallback }) => facts.converter ?? (facts.default && !fallback));
    const via = { key: "~via", local: uses("via") || uses("checked") || checksMore(model) ? "via" : "_via" };
    return [
      // Not `?? {}`: a branch that may allocate, even one never taken, costs each store after it a write barrier.
      destructure(scope, reassigned ? "let" : "const", hasSingleTest(model) ? "init ?? false" : "init", [
        ...named,
        ...this.natives,
        via,
      ]),
      this.instance === "this" && uses("self") && "const self: any = this;",
      // Building the slots also makes sure that the parent is the one this class was compiled against.
      uses("slots") ? declareSlots(this.emitting) : model.parent && `${slotsExpression(this.emitting)};`,
      uses("checked") && `const checked = ${this.rt}.isChecked(via);`,
      uses("faults") && `let faults: ${this.rt}.Faults${checksMore(model) ? ` = ${this.rt}.priorFaults(via)` : ""};`,
      steps,
    ];
  }

  private defaultOf(field: FieldModel): string {
    const written = field.spec?.hooks.default;
    const inline = written && !written.hasBody && !CONSTRUCTOR_LOCALS.some((name) => written.names.has(name));
    const value = inline ? copy(written.span) : `${this.rt}.defaultOf(${slotOf(field)}, ${this.instance})`;
    return field.facts.default === "dependent" ? `faults ? ${this.rt}.FAILED : ${value}` : value;
  }

  /** The checker lets only a class's constructor assign its `readonly` and private fields. */
  private target({ name, inherited }: FieldModel): string {
    return member(this.staged || inherited ? "self" : this.instance, name);
  }

  /** After an own constructor's `super(…)`, a redeclared field still has the parent's position and guard. */
  private dropRedeclared(): Lines {
    const { parent, spec } = this.emitting.model;
    const redeclared = spec.fields.filter((own) => parent?.fields.some(({ facts }) => facts.name === own.facts.name));
    return this.staged && redeclared.map(({ facts }) => `delete ${member("self", facts.name)};`);
  }

  private supplyDefault({ field, local, given, fallback }: Local): Lines {
    if (field.facts.init === false) return `let ${local}: any = ${this.defaultOf(field)};`;
    if (!field.facts.default || fallback) return [];
    return [
      given && `const ${given} = ${local} !== undefined;`,
      when(given ? `!${given}` : `${local} === undefined`, `${local} = ${this.defaultOf(field)};`),
      isClearable(this.emitting.model, field) &&
        `else ${when(`${local} === ${this.rt}.CLEARED`, `${local} = undefined;`)}`,
    ];
  }

  private convertAndCheck({ field, local, given, input }: Local): Lines {
    const { rt } = this;
    if (field.facts.converter) {
      return [
        input && `const ${input} = ${local};`,
        `${local} = ${rt}.convert(${slotOf(field)}, ${local}, this, faults);`,
        when(`${local} instanceof ${rt}.Refused`, `faults = ${local}.faults;`),
      ];
    }
    if (!field.typeCheck) return [];
    const check = checkStatement(this.emitting.scope, field.type, {
      value: local,
      key: quote(field.name),
      expected: expectedOf(field),
      isProperty: true,
    });
    if (!hasSparableCheck(field) || field.facts.init === false) return check;
    return when(given && field.facts.default !== "constant" ? `!checked || !${given}` : "!checked", check);
  }

  private store({ field, local }: Local): string {
    if (field.guarded) return `${this.rt}.guard(this, ${slotOf(field)}, ${local});`;
    // The one type that does not take `any`. Under `exactOptionalPropertyTypes` that holds for `x?: never` too.
    const isNever = field.type.kind === "never" || (field.facts.optional && field.type.label === "undefined");
    return `${this.target(field)} = ${local}${isNever ? " as never" : ""};`;
  }

  private validate(locals: readonly Local[], sound: string): Lines {
    const calls = locals.map(({ field, local, given, input }) => {
      const { validator, init } = field.facts;
      const exempt = hasExemptDefault(field);
      if (!validator || (exempt && init === false)) return "";
      const run = `faults = ${this.rt}.runValidators(faults, ${slotOf(field)}, ${local}, ${sound}${input ? `, ${input}` : ""});`;
      return exempt ? when(`${given} && !${this.rt}.isExempt(${slotOf(field)}, ${local}, ${sound}, via)`, run) : run;
    });
    // Rules that read other fields are skipped once one of those has failed.
    return lines(calls) && [`const ${sound} = faults ? undefined : this;`, calls];
  }

  private throwFaults(before: Lines, always = false): Lines {
    const mayFail = always || /\bfaults = /.test(lines(before));
    return [before, mayFail && when("faults", `throw ${this.rt}.invalid(${this.instance}, faults, via);`)];
  }

  /** The checks that belong to no field being set: an error's message, and a generic parent's fields. */
  private otherChecks(): Lines {
    const { model, scope } = this.emitting;
    const message = this.natives.find(({ key }) => key === "message")?.local;
    const narrowed = model.fields.filter(
      (field) =>
        this.staged && field.specialised && field.typeCheck && !isLate(field.facts) && !isUnchecked(field.type),
    );
    return [
      message &&
        when(
          `${message} !== undefined && typeof ${message} !== "string"`,
          `faults = ${this.rt}.mismatch(faults, "message", "string", ${message});`,
        ),
      narrowed.map((field) =>
        checkStatement(scope, field.type, { value: this.target(field), key: quote(field.name), isProperty: true }),
      ),
    ];
  }

  /** Explaining is left to the runtime, which keeps the constructor small enough for V8 to inline. */
  private testTypes(): Lines {
    const { scope, spec } = this.emitting;
    const refusals = (sparable: boolean): string[] =>
      this.locals
        .filter(({ field }) => field.typeCheck && hasSparableCheck(field) === sparable)
        .flatMap(({ field, local }) => refusalOf(scope, field.type, local) ?? []);
    const deep = refusals(true).join(" || ");
    const tests = [...refusals(false), ...(deep ? [`(via !== ${this.rt}.CHECKED && (${deep}))`] : [])];
    return when(
      condition("||", tests),
      `${this.rt}.refuseUnlessDeferred(${this.instance}, ${spec.binding}, init);`,
      "return;",
    );
  }

  private setFields(): Lines {
    const { model } = this.emitting;
    const early = this.locals.filter(({ field }) => !isLate(field.facts));
    const prepare = (local: Local): Lines =>
      early.includes(local) ? [this.supplyDefault(local), this.convertAndCheck(local)] : [];
    const store = (local: Local): string =>
      early.includes(local) ? this.store(local) : `${this.target(local.field)} = undefined as never;`;
    if (hasSingleTest(model)) {
      return [this.locals.map((local) => this.supplyDefault(local)), this.testTypes(), this.locals.map(store)];
    }
    if (!checksMore(model))
      return [this.throwFaults([this.otherChecks(), this.locals.map(prepare)]), this.locals.map(store)];
    // The user's code may read the fields set so far, so each is stored as soon as it is known.
    const steps = this.locals.map((local) => [prepare(local), store(local)]);
    return this.throwFaults([this.otherChecks(), steps, this.validate(early, "sound")], true);
  }

  private checkLateFields(): Lines {
    const late = this.locals.filter(({ field }) => isLate(field.facts));
    const steps = late.map((local) => {
      const { field } = local;
      const changes = !!field.facts.converter || field.guarded;
      const checks = lines(this.convertAndCheck(local), changes && this.store(local));
      return (
        (checks || field.facts.validator) && [
          `${field.facts.converter ? "let" : "const"} ${local.local}: any = ${this.target(field)};`,
          checks,
        ]
      );
    });
    return this.throwFaults([steps, this.validate(late, "sound")]);
  }

  private finish(): Lines {
    const { model, spec, scope } = this.emitting;
    const { rt } = this;
    const [message, cause] = ["message", "cause"].map(
      (native) => this.natives.find(({ key }) => key === native)?.local ?? "undefined",
    );
    const last = [
      model.hasPostInit && `${spec.members.has("postInit") ? "this" : "self"}.postInit();`,
      this.checkLateFields(),
      model.options.frozen && `${scope.global("Object")}.freeze(${this.instance});`,
    ];
    return [
      model.fields.some(({ facts, guarded }) => guarded || (facts.repr ?? true) !== true) &&
        `${rt}.installInspect(${spec.binding});`,
      model.isError && `${rt}.initError(this, ${message}, ${cause});`,
      !model.hasPostInit && when(`"postInit" in ${this.instance}`, `${rt}.finish(${this.instance}, ${spec.binding});`),
      lines(last) && block(`if (${rt}.isLast(${this.instance}, ${spec.binding}))`, last),
      model.isError && `${rt}.finishError(this);`,
    ];
  }
}
