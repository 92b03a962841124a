import { here, node, TSPC, writeFiles } from "./tools.mjs";

/** Twenty tagged classes, and the same union as plain types. */
function unionSource() {
  const members = Array.from({ length: 20 }, (_, index) => ({
    name: `Event${index}`,
    fields: `{ kind: "event${index}"; at: number; event${index}Detail: string }`,
  }));
  return [
    'import { define } from "@attrs-ts/runtime";',
    ...members.map(({ name, fields }) => `@define class ${name} ${fields}`),
    `@define export class Envelope { event: ${members.map(({ name }) => name).join(" | ")} }`,
    `export interface PlainEnvelope { event: ${members.map(({ fields }) => fields).join(" | ")} }`,
  ].join("\n");
}

export function compileSubjects() {
  writeFiles(here, { "src/generated/union.ts": unionSource() });
  process.stdout.write(node([TSPC]));
}
