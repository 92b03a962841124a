import { createRequire } from "node:module";

export const EVENT_NAMES = ["push", "issues", "star", "release"] as const;

export type EventName = (typeof EVENT_NAMES)[number];

interface ExampleSet {
  readonly name: string;
  readonly examples: readonly unknown[];
}

const sets = createRequire(import.meta.url)("@octokit/webhooks-examples") as readonly ExampleSet[];

/** GitHub's sample payloads of one event. */
export function payloadsOf(event: EventName): readonly unknown[] {
  return sets.find(({ name }) => name === event)?.examples ?? [];
}
