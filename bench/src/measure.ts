// A process that runs one operation of one subject. At each turn it answers with samples: nanoseconds an input.
import assert from "node:assert/strict";
import { INPUT_COUNT, inputTexts } from "./inputs.js";
import type { Model, Operations, Subject } from "./models.js";
import { warmUp } from "./timing.js";

type Operation = keyof Operations<unknown>;

interface Trial {
  run(index: number): unknown;
  verify(result: unknown, index: number): void;
}

/** Own enumerable data only, whatever the prototypes. */
function dataOf(value: unknown): Record<string, unknown> {
  return structuredClone(value) as Record<string, unknown>;
}

function assertPartOf(part: unknown, whole: unknown): void {
  if (typeof part !== "object" || part === null) return assert.equal(part, whole);
  for (const [key, value] of Object.entries(part)) {
    if (value !== undefined) assertPartOf(value, (whole as Record<string, unknown>)[key]);
  }
}

function trialOf(operations: Operations<unknown>, operation: Operation, model: Model): Trial | undefined {
  const { parse, construct, equals, hashCode, compareTo, evolve, toPlain } = operations;
  const { fromJSON = (text: string): unknown => parse(JSON.parse(text)) } = operations;
  const texts = inputTexts(model);
  const inputs = texts.map((text): unknown => JSON.parse(text));
  // The payloads hold keys that their types do not declare, which parsing drops.
  const isInput = (result: unknown, index: number): void =>
    model === "webhooks" ? assertPartOf(result, inputs[index]) : assert.deepEqual(dataOf(result), inputs[index]);

  assert.notEqual(parse(inputs[0]), inputs[0]);
  assert.throws(() => parse(JSON.parse(texts[0].replace(/"(grams|score|at|id)":[\d.]+/g, '"$1":"spoiled"'))));
  if (operation === "parse") return { run: (index) => parse(inputs[index]), verify: isInput };
  if (operation === "fromJSON") return { run: (index) => fromJSON(texts[index]), verify: isInput };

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
      verify: (result, index) =>
        assert.deepEqual(dataOf(result), { ...dataOf(inputs[index]), [changed]: index + 0.75 }),
    },
    toPlain: toPlain && { run: (index) => toPlain(values[index]), verify: isInput },
  };
  return trials[operation];
}

const [name, model, operation] = process.argv.slice(2) as [string, Model, Operation];
const [file, variant] = name.split("#");
const loaded = (await import(`./subjects/${file}.js`)) as { subject: Subject; variants: Record<string, Subject> };
const subject = variant ? loaded.variants[variant] : loaded.subject;
const trial = subject[model] && trialOf(subject[model], operation, model);

if (trial) {
  const { run, verify } = trial;
  const results = Array.from({ length: INPUT_COUNT }, (_, index) => run(index));
  results.forEach(verify);
  const sample = warmUp(() => {
    for (let index = 0; index < INPUT_COUNT; index++) results[index] = run(index);
  });
  process.on("message", () => process.send?.(sample().map((nanoseconds) => nanoseconds / INPUT_COUNT)));
  process.on("disconnect", () => {
    results.forEach(verify);
    // No required key was dropped. Asked any earlier, this would have shown the parser shapes that no input has.
    if (model === "webhooks") for (const result of results) subject.webhooks?.parse(dataOf(result));
  });
  process.send?.("ready");
}
