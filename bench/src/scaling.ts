// Prints, for each operation that is named, its time on ten times the elements divided by its time on the few.
import { load } from "./load.js";
import { timeInTurns, warmUp } from "./timing.js";

const FEW = 200;
const WARM_UP_MS = 100;

type Operations = Record<string, (count: number) => () => unknown>;

const [format, turns, ...names] = process.argv.slice(2);
const { OPERATIONS } = await load<{ OPERATIONS: Operations }>("attrs/scaling", format);

const ratios: number[] = [];
for (const name of names) {
  const samplers = [FEW, FEW * 10].map((count) => warmUp(OPERATIONS[name](count), WARM_UP_MS));
  const [few, many] = await timeInTurns(samplers, Number(turns));
  ratios.push(many / few);
}
console.log(JSON.stringify(ratios));
