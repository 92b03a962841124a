import type { Span } from "../text/span-map.js";
import { catalogue, type DiagnosticName } from "./catalogue.js";
import { warnings } from "./warnings.js";

/** A mistake in a declaration. `span` is in the user's source. */
export interface Diagnostic {
  readonly name: DiagnosticName;
  readonly code: number;
  /** A warning stops nothing, and leaves the exit code alone. */
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly span: Span;
  /** An error of the compiler's in this stretch has the same cause, and names it more exactly. */
  readonly explainedBy?: Span;
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

export function isWarning({ severity }: Diagnostic): boolean {
  return severity === "warning";
}

/** For a host that shows the compiler's errors too: ours, without those that would repeat one. */
export function withoutEchoes(ours: readonly Diagnostic[], theirStarts: readonly (number | undefined)[]): Diagnostic[] {
  return ours.filter(
    ({ explainedBy: span }) =>
      !span || !theirStarts.some((at) => at !== undefined && span.start <= at && at < span.end),
  );
}

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends ` ${string}` ? never : Name) | Placeholders<Rest>
  : never;

type Values<Name extends DiagnosticName> = Record<Placeholders<(typeof catalogue)[Name]["message"]>, string>;

export function diagnostic<Name extends DiagnosticName>(name: Name, span: Span, values: Values<Name>): Diagnostic {
  const { code, message } = catalogue[name];
  const text = message.replace(/\{(\w+)\}/g, (_, key: string) => (values as Record<string, string>)[key]);
  const severity = name in warnings ? "warning" : "error";
  return { name, code, severity, message: `${text} [attrs-ts: ${name}]`, span };
}
