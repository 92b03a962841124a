// What generated `equals`, `hashCode` and `compareTo` methods call.
export { equal, equalAmong, equalBy } from "./equal.js";
export { sameDate, same, sameStrings } from "./equal-scalars.js";
export { hashBy, hashOf } from "./hash.js";
export { cachedHash, enterHash, leaveHash } from "./hash-guard.js";
export { hashDate, hashNumber, hashString, mixHash } from "./hash-scalars.js";
export { order, orderBy } from "./order.js";
export { noOperators, notComparable } from "./order-errors.js";
export { enterOrder, leaveOrder } from "./order-guard.js";
export { enterPair, leavePair } from "./pair-guard.js";
