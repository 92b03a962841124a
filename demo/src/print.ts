import { ValidationError } from "@attrs-ts/runtime";

export function heading(text: string): void {
  console.log(`\n${text}\n${"─".repeat(text.length)}`);
}

export function indented(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, "  ");
}

/** Prints a line of code beside what it gives, or the faults that it throws. */
export function show(code: string, run: () => unknown): void {
  try {
    console.log(code.padEnd(48), "→", run());
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    console.log(code.padEnd(48), "→ ValidationError");
    console.log(indented(error.message));
  }
}
