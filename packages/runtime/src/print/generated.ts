// What generated `toString` methods and constructors call.
export { installInspect } from "./inspect.js";
export { print } from "./print.js";
export { printFlat } from "./print-flat.js";
export { showLeaf, showScalar } from "./show-leaf.js";
