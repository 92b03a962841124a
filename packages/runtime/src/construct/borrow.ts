// The table of a class that extends `partial`, `pick` or `omit`. Its fields' options come from the source's table.
import { defineHidden, recordOf } from "../describe/annotated.js";
import { extend } from "../describe/inherit.js";
import { fits } from "../describe/table.js";
import { FAILED } from "../errors/faults.js";
import { messageOf, misuse } from "../errors/misuse.js";
import { toCheck, toTest } from "../rules/check.js";
import { toConverter, toConverting } from "../rules/converting.js";
import type { DescribedClass, ClassRecord, FieldRecord, Hook, Values } from "../types/record.js";
import type { Converting, Rule } from "../types/slot.js";
import type { Table, TableField } from "../types/table.js";
import { changesOf } from "./partial.js";

/** How the code in a borrowed field's options meets an instance of the part. */
interface Lender {
  /** The instance, as an object that throws when a member is read that it lacks. */
  view(instance: object): object;
  /** Throws if an error came from reading a `#private` member, which no view can intercept. */
  rethrowPrivate(error: unknown): void;
}

function lenderOf(part: ClassRecord, source: string, field: string): Lender {
  const leftOut = (member: string, cause?: unknown): TypeError =>
    misuse(`${source}.${field} reads '${member}', which ${part.name} leaves out`, cause);
  const handler: ProxyHandler<object> = {
    get(instance, key): unknown {
      if (typeof key === "symbol" || key in instance) return (instance as Values)[key as string];
      // A field that is set later, or that a partial was not given.
      if (part.fields.some(({ name }) => name === key)) return undefined;
      throw leftOut(key);
    },
  };
  return {
    view: (instance) => new Proxy(instance, handler),
    rethrowPrivate(error) {
      const text = (error as Error | undefined)?.name === "TypeError" ? (messageOf(error) ?? "") : "";
      if (/private (member|field|method)|instance of class/.test(text))
        throw leftOut(/#[\w$]+/.exec(text)?.[0] ?? "a #private member", error);
    },
  };
}

function guarding<Result>(lender: Lender, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    lender.rethrowPrivate(error);
    throw error;
  }
}

/** A field whose validators and converter get the instance, in `withContext` or as `this`, only through the view. */
function withView(field: TableField, lender: Lender): TableField {
  const { validator, converter, sources, perUse = [] } = field;
  const viewed: TableField = { ...field };
  if (validator) {
    viewed.validator = function (this: unknown): unknown {
      const check = toCheck(validator.call(this), sources);
      const run: Rule = (value, self, about) => {
        const refusals = check.run(value, self && check.needsSelf ? lender.view(self) : self, about);
        refusals?.forEach(({ cause }) => lender.rethrowPrivate(cause));
        return refusals;
      };
      return toTest({ ...check, run });
    };
  }
  if (converter) {
    viewed.converter = function (this: unknown): unknown {
      const converting = toConverting(converter.call(this));
      return toConverter((value, self, about) =>
        guarding(lender, () => converting(value, self && lender.view(self), about)),
      );
    };
  }
  for (const hook of perUse) {
    const evaluate = viewed[hook] as () => unknown;
    viewed[hook] = function (this: object): unknown {
      return guarding(lender, () => evaluate.call(lender.view(this)));
    };
  }
  return viewed;
}

/** A field of a partial: it has no default, and what needs the whole instance waits for `evolve`. */
function withoutInstance(field: TableField): TableField {
  const { validator, converter, sources, check, perUse = [], default: _, factory: __, ...rest } = field;
  const usesThis = (hook: Hook): boolean => perUse.includes(hook);
  // Only running a converter shows whether it holds a `withContext` step.
  const conversion = { waits: usesThis("converter") };
  const loose: TableField = {
    ...rest,
    check,
    optional: true,
    conversion,
    perUse: perUse.filter((hook) => !["default", "factory", "validator", "converter"].includes(hook)),
  };
  if (validator && !usesThis("validator")) {
    loose.validator = (): unknown => {
      const rules = toCheck(validator(), sources);
      return toTest({
        ...rules,
        run: (value, _self, about) => (conversion.waits ? undefined : rules.run(value, undefined, about)),
      });
    };
  } else if (validator) loose.validator = () => [];
  if (converter) {
    loose.converter = (): unknown => {
      const converting: Converting | undefined = conversion.waits ? undefined : toConverting(converter());
      return toConverter((value, _self, about) => {
        const result = converting && !conversion.waits ? converting(value, undefined, about) : FAILED;
        conversion.waits = result === FAILED;
        return conversion.waits ? value : result;
      });
    };
    // A value that waits is still the converter's input, and has been checked as that.
    if (check) loose.check = (value, key, faults) => (conversion.waits ? faults : check(value, key, faults));
    else loose.is = (value) => conversion.waits || fits(field, value);
  }
  return loose;
}

/** What the `~class` method of a part returns. */
export function borrow(Class: DescribedClass, Source: DescribedClass, own: Table): Table {
  const { name, layout, fields: declared, uses } = recordOf(Source);
  // The source's `error` and `onSet` options are its own.
  const table = extend({ name, layout, fields: declared, ...(uses && { uses }) }, own) as Table;
  const isLoose = ({ name: wanted }: FieldRecord): boolean =>
    declared.some((each) => each.name === wanted && each.conversion);
  const fields = table.fields.map((field) => {
    if (!field.inherited) return field;
    const lent = field.partial && !isLoose(field) ? withoutInstance(field) : field;
    return withView(lent, lenderOf(table, name, field.name));
  });
  if (fields.some(({ partial }) => partial)) defineHidden(Class.prototype, "~changes", changesOf);
  return { ...table, fields };
}
