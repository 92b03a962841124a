import type { MemberName } from "../parse/facts.js";
import { PIN_END, PIN_START } from "../parse/pinned.js";
import type { ClassSpec, ModuleSpec } from "../parse/spec.js";
import { Signature } from "../sign/constructor.js";
import { converterHolder, methodHead, needsConverterMethod, signedMembers } from "../sign/methods.js";
import { phantom } from "../sign/phantom.js";
import { signingOf } from "../sign/sign.js";
import type { Signing } from "../sign/types.js";
import { block, lines } from "../text/code.js";
import { quote } from "../text/quote.js";
import type { Heritage } from "./heritage.js";
import { appeaseLinters, plainParameters } from "./lint.js";

/** What pinned members throw. Stored regions are recognised by it, so it never changes. */
export const PINNED_MESSAGE = "attrs-ts: this class was not transformed";

const THROW = `throw new Error(${quote(PINNED_MESSAGE)});`;

/** A constructor that never returns spares the fields every error about not being assigned. */
function constructorOf({ spec }: Signing, signature: Signature, { parentArguments }: Heritage): string {
  const superCall = spec.parent && `super(${Array(parentArguments).fill("undefined as never").join(", ")});`;
  return lines(`constructor(${plainParameters(signature)});`, block("constructor()", superCall, THROW));
}

/** The body never runs, as no instance can be made. It uses the parameter, so that no tool calls that unused. */
function methodOf(spec: ClassSpec, name: MemberName, { redeclared }: Heritage): string {
  const head = methodHead(spec, name);
  const body = head.includes("(other") ? "return other as never;" : THROW;
  return block(redeclared.includes(name) ? `override ${head}` : head, body);
}

/** The signatures of a class between their markers, written so that stock tsc finds no fault in them. */
export function regionOf(source: string, module: ModuleSpec, spec: ClassSpec, heritage: Heritage): string {
  const signing = signingOf(module, spec);
  const signature = new Signature(signing);
  const code = lines(
    `${PIN_START}: signatures from \`attrs-ts pin\`, which the build replaces`,
    phantom(signing, signature, "pinned"),
    !spec.facts.ownConstructor && constructorOf(signing, signature, heritage),
    signedMembers(spec).map((name) => methodOf(spec, name, heritage)),
    spec.fields.filter(needsConverterMethod).map((field) => converterHolder(signing, field)),
    PIN_END,
  );
  return appeaseLinters(source, signing.runtime, code);
}
