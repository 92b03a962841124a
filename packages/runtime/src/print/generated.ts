// What generated `toString` methods and constructors call.
export { installInspect } from "./inspect.js";
export { repr, show } from "./show.js";
export { showBy } from "./show-by.js";
export { showLeaf, showScalar, titleOf } from "./show-leaf.js";
