import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CallModel } from "../../model/calls.js";
import type { TypedCall } from "../../parse/markers.js";
import type { Edit } from "../../text/rewrite.js";
import type { Scope } from "../scope.js";
import { emitCodec } from "./codec.js";
import { emitShape } from "./shape.js";

/** A call with an error is still emitted, as tsc emits despite errors. */
export interface CheckedCall {
  readonly model: CallModel;
  readonly errors: readonly Diagnostic[];
}

const EMITTERS: Record<TypedCall, (scope: Scope, model: CallModel, errors: readonly Diagnostic[]) => Edit[]> = {
  shape: emitShape,
  registerCodec: emitCodec,
};

export function emitCall(scope: Scope, { model, errors }: CheckedCall): Edit[] {
  return EMITTERS[model.spec.name](scope, model, errors);
}
