// Only bundled, for its size: the validators that report every fault, as ours do.
import typia from "typia";
import type { IssuesEvent, PushEvent, ReleaseEvent, StarEvent } from "@octokit/webhooks-types";

export const validators = [
  typia.createValidate<PushEvent>(),
  typia.createValidate<IssuesEvent>(),
  typia.createValidate<StarEvent>(),
  typia.createValidate<ReleaseEvent>(),
];
