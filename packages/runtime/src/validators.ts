export { finite, ge, gt, integer, le, lt, maxLen, minLen } from "./rules/bounds.js";
export { deepIterable, deepMapping } from "./rules/deep.js";
export { instanceOf, isCallable } from "./rules/instance-of.js";
export { and, not, optional, or } from "./rules/logic.js";
export { matches } from "./rules/matches.js";
export { ne, oneOf } from "./rules/membership.js";
export { disabled, getDisabled, setDisabled } from "./rules/switch.js";
