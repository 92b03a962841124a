// The payload types are GitHub's own. No validator is written by hand.
import { frozen } from "@attrs-ts/runtime";
import type { IssuesEvent, PushEvent, ReleaseEvent, StarEvent } from "@octokit/webhooks-types";

@frozen
export class PushDelivery {
  payload: PushEvent;
}

@frozen
export class IssuesDelivery {
  payload: IssuesEvent;
}

@frozen
export class StarDelivery {
  payload: StarEvent;
}

@frozen
export class ReleaseDelivery {
  payload: ReleaseEvent;
}

export type Delivery = PushDelivery | IssuesDelivery | StarDelivery | ReleaseDelivery;
