// What only the output of release 0.1 imports. Nothing but `internal.ts` imports this folder.
export { unknownChange } from "../construct/evolve.js";
export { BROKEN, COPIED } from "../construct/protocol.js";
export { noOptions } from "../construct/refuse.js";
export { failedClass, finishReading, migrate } from "../json/read-class.js";
export { showBy } from "../print/show-by.js";
export { titleOf } from "../print/show-leaf.js";
export { rejectExtra } from "../json/unknown-keys.js";
export { rejectUnknown } from "./reject-unknown.js";
export { show } from "../print/show.js";
export { repr } from "./repr.js";
export { refuseUnlessDeferred } from "./single-test.js";
