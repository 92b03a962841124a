// Prints the bytes of heap that one instance takes, out of a million. It needs --expose-gc.
import { inputTexts } from "./inputs.js";
import { loadSubject } from "./load.js";
import type { Operations } from "./models.js";

const COUNT = 1_000_000;

const subject = await loadSubject(process.argv[2], process.argv[3]);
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
