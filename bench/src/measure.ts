// A process that runs one operation of one subject. At each turn it answers with samples: nanoseconds an input.
import assert from "node:assert/strict";
import { INPUT_COUNT, inputTexts, ORDER_FAULTS, withFault, withTwoFaults } from "./inputs.js";
import { loadSubject } from "./load.js";
import type { Model, Operations, Subject } from "./models.js";
import { warmUp } from "./timing.js";

type Operation = keyof Operations<unknown>;

interface Trial {
  run(index: number): unknown;
  verify(result: unknown, index: number): void;
}

type Data = Record<string, unknown>;

/** Own enumerable data only, whatever the prototypes. A key whose value is `undefined` counts as absent. */
function dataOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map(dataOf);
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(present.map(([key, item]) => [key, dataOf(item)]));
}

function expectedOf(input: Data, model: Model): Data {
  return model === "order" ? { state: "open", ...input, placed: new Date(input.placed as string) } : input;
}

function assertPartOf(part: unknown, whole: unknown): void {
  if (typeof part !== "object" || part === null) return assert.equal(part, whole);
  for (const [key, value] of Object.entries(part)) {
    if (value !== undefined) assertPartOf(value, (whole as Record<string, unknown>)[key]);
  }
}

function trialOf(
  subject: Subject,
  operations: Operations<unknown>,
  operation: Operation,
  model: Model,
): Trial | undefined {
  const { parse, is, refuse, construct, equals, hashCode, compareTo, evolve, toPlain } = operations;
  const texts = inputTexts(model);
  const inputs = texts.map((text) => JSON.parse(text) as Data);
  const isInput = (result: unknown, index: number): void => {
    assert.notEqual(result, inputs[index]);
    // The payloads hold keys that their types do not declare, which parsing drops.
    if (model === "webhooks") assertPartOf(result, inputs[index]);
    else assert.deepEqual(dataOf(result), expectedOf(inputs[index], model));
  };

  if (operation === "parse") return { run: (index) => parse(inputs[index]), verify: isInput };
  if (operation === "is")
    return is && { run: (index) => is(inputs[index]), verify: (result) => assert.equal(result, true) };
  if (operation === "refuse") {
    const faulty = texts.map((text, index): unknown => JSON.parse(withTwoFaults(text, index)));
    return (
      refuse && {
        run: (index) => refuse(faulty[index]),
        verify: (issues) => assert.equal((issues as unknown[]).length, subject.stopsEarly ? 1 : 2),
      }
    );
  }

  const [values, twins] = [0, 1].map(() => texts.map((text) => parse(JSON.parse(text))));
  const fields = values.map((value) => ({ ...(value as object) }));
  const changed = model === "shipment" ? "price" : "score";
  const trials: Record<typeof operation, Trial | undefined> = {
    construct: construct && { run: (index) => construct(fields[index]), verify: isInput },
    equals: equals && {
      run: (index) => equals(values[index], twins[index]),
      verify: (result) => assert.equal(result, true),
    },
    hashCode: hashCode && {
      run: (index) => hashCode(values[index]),
      verify: (result, index) => assert.equal(result, hashCode(twins[index])),
    },
    compareTo: compareTo && {
      run: (index) => compareTo(values[index], twins[index]),
      verify: (result) => assert.equal(result, 0),
    },
    evolve: evolve && {
      run: (index) => evolve(values[index], index + 0.75),
      verify: (result, index) => assert.deepEqual(dataOf(result), { ...inputs[index], [changed]: index + 0.75 }),
    },
    toPlain: toPlain && { run: (index) => toPlain(values[index]), verify: isInput },
  };
  return trials[operation];
}

/** This runs after the timing, since faults would show the parser shapes that no timed input has. */
function assertRefusesFaults({ parse, is }: Operations<unknown>, model: Model): void {
  const [text] = inputTexts(model);
  const faulty =
    model === "order"
      ? Object.entries(ORDER_FAULTS).flatMap(([path, values]) => values.map((value) => withFault(text, path, value)))
      : [text.replace(/"(grams|score|at|id)":[\d.]+/g, '"$1":"spoiled"')];
  for (const each of faulty) {
    assert.throws(() => parse(JSON.parse(each)), `It accepts ${each}`);
    assert.ok(!is?.(JSON.parse(each)), `Its test accepts ${each}`);
  }
}

const [name, format, model, operation] = process.argv.slice(2) as [string, string, Model, Operation];
const subject = await loadSubject(name, format);
const operations = subject[model];
const trial = operations && trialOf(subject, operations, operation, model);
if (!trial) throw new Error(`${name} has no ${operation} for the model ${model}`);

const { run, verify } = trial;
const results = Array.from({ length: INPUT_COUNT }, (_, index) => run(index));
results.forEach(verify);
// The webhook types make hundreds of functions, which V8 needs longer to optimise.
const warmUpMilliseconds = model === "webhooks" ? 1000 : 200;
const sample = warmUp(() => {
  for (let index = 0; index < INPUT_COUNT; index++) results[index] = run(index);
}, warmUpMilliseconds);
process.on("message", () => process.send?.(sample().map((nanoseconds) => nanoseconds / INPUT_COUNT)));
process.on("disconnect", () => {
  results.forEach(verify);
  assertRefusesFaults(operations, model);
  // A result that parses again has lost no required key.
  if (model === "webhooks") for (const result of results) operations.parse(dataOf(result));
});
process.send?.("ready");
