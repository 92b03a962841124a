// Prints the bytes of heap that one instance takes, out of a million. It needs --expose-gc.
import { inputTexts } from "./inputs.js";
import type { Operations, Subject } from "./models.js";

const COUNT = 1_000_000;

const { subject } = (await import(`./subjects/${process.argv[2]}.js`)) as { subject: Subject };
const { parse } = subject.flat as Operations<unknown>;
const inputs = inputTexts("flat").map((text): unknown => JSON.parse(text));
const kept = new Array<unknown>(COUNT).fill(null);

function heapUsed(): number {
  (gc as NodeJS.GCFunction)();
  return process.memoryUsage().heapUsed;
}

const before = heapUsed();
for (let index = 0; index < COUNT; index++) kept[index] = parse(inputs[index % inputs.length]);
console.log((heapUsed() - before) / kept.length);
