export { AttrsPipe, type AttrsPipeOptions } from "./nest/pipe.js";
export { AttrsSerializer } from "./nest/serializer.js";
