export type { Comparer } from "../types/comparer.js";
export { cmpUsing } from "./cmp-using.js";
export { equal as equals } from "./equal.js";
export { hashOf as hash } from "./hash.js";
export { order as compare } from "./order.js";
export { ValueMap } from "./value-map.js";
export { ValueSet } from "./value-set.js";
