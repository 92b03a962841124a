export { defaultIfNull, each, optional, pipe } from "./rules/compose.js";
export { deepFreeze } from "./rules/deep-freeze.js";
export { toBool, toDate, toInt, toNumber } from "./rules/to-scalar.js";
