import type { IssuesEvent, PushEvent, ReleaseEvent, StarEvent } from "@octokit/webhooks-types";

export type Delivery =
  | { name: "push"; payload: PushEvent }
  | { name: "issues"; payload: IssuesEvent }
  | { name: "star"; payload: StarEvent }
  | { name: "release"; payload: ReleaseEvent };
