import { ruleIssue } from "../describe/rule-issue.js";
import { isPerUse, option, slotList } from "../describe/slots.js";
import { FAILED, isFull } from "../errors/faults.js";
import { toRule } from "../rules/rule.js";
import { validatorsEnabled } from "../rules/switch.js";
import type { AnnotatedClass } from "../types/annotated-class.js";
import type { Faults, Leaf } from "../types/faults.js";
import type { Refusal, Slot } from "../types/slot.js";
import type { TableField } from "../types/table.js";
import { addInside } from "./convert.js";
import { isKept } from "./protocol.js";

function hasFailed(faults: Faults, name: string): boolean {
  for (let fault = faults; fault; fault = fault.previous) if (fault.key === name) return true;
  return false;
}

/** Key by key, as a spread of objects with many shapes costs more than the rest of the refusal. */
function leafOf(refusal: Refusal, input: unknown): Leaf {
  const { text, foreignText, message, rule, params } = refusal;
  const leaf: { -readonly [Part in keyof Leaf]: Leaf[Part] } = { code: "validator", text, report: ruleIssue };
  if ("value" in refusal) leaf.value = refusal.value;
  if (rule) [leaf.rule, leaf.params] = [rule, params];
  if (foreignText !== undefined) leaf.foreignText = foreignText;
  if (message !== undefined) leaf.message = message;
  if ("cause" in refusal) leaf.cause = refusal.cause;
  if (input !== undefined && !isKept(input)) leaf.input = input;
  return leaf;
}

function addRefusals(faults: Faults, slot: Slot, refusals: readonly Refusal[], input: unknown): Faults {
  const mark = faults;
  const { message, conceal } = slot.record as TableField;
  let unworded = 0;
  for (const found of refusals) {
    const refusal = conceal?.(found) ?? found;
    if (message && refusal.message === undefined && unworded++ > 0) continue;
    faults = addInside(faults, slot, refusal.path ?? [], leafOf(refusal, input));
    if (isFull(faults, mark)) break;
  }
  return faults;
}

/**
 * Runs a field's validators, unless the field has failed already. `instance` is `undefined` when any field has,
 * and `input` is the value before conversion.
 */
export function runValidators(faults: Faults, slot: Slot, value: unknown, instance?: object, input?: unknown): Faults {
  const { record } = slot;
  if (!validatorsEnabled() || (value === undefined && record.optional)) return faults;
  if (faults && (value === FAILED || hasFailed(faults, record.name))) return faults;
  let rule = slot.rule;
  if (!rule) {
    const perUse = isPerUse(slot, "validator");
    if (perUse && !instance) return faults;
    rule = toRule(option(slot, "validator", instance), record.sources);
    if (!perUse) slot.rule = rule;
  }
  const refusals = rule(value, instance, slot.field);
  return refusals ? addRefusals(faults, slot, refusals, input) : faults;
}

/** Runs the validators of a class whose validators are all built in, on the values of its fields in order. */
export function validateFields(faults: Faults, Class: AnnotatedClass, values: readonly unknown[]): Faults {
  const slots = slotList(Class);
  for (let index = 0; index < slots.length; index++) {
    const value = values[index];
    if (value !== FAILED && (slots[index].rule || slots[index].record.validator))
      faults = runValidators(faults, slots[index], value);
  }
  return faults;
}
