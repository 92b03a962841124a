import type { Issue } from "./validation-error.js";

/** The messages at each path, such as `lines.2.quantity`, for a form. Those about the whole value are under `""`. */
export function fieldErrors(error: {
  readonly issues: readonly Pick<Issue, "path" | "message">[];
}): Record<string, string[]> {
  if (!Array.isArray(error?.issues)) throw new TypeError("fieldErrors() needs a ValidationError");
  const messages = new Map<string, string[]>();
  for (const { path, message } of error.issues as readonly Issue[]) {
    const key = path.join(".");
    messages.set(key, [...(messages.get(key) ?? []), message]);
  }
  // Not assignments, as a client can send the key `__proto__`.
  return Object.fromEntries(messages);
}
