import { fromJSON, frozen, unstructure } from "@attrs-ts/runtime";
import { payloadsOf } from "./examples.js";
import { heading, show } from "./print.js";

@frozen({ rename: "snake_case" })
class Account {
  login: string;
  htmlUrl: URL;
  siteAdmin: boolean;
}

@frozen({ rename: "snake_case" })
class Issue {
  number: number;
  title: string;
  user: Account;
  createdAt: Date;
  closedAt: Date | null;
}

@frozen({ rename: "snake_case" })
class Repository {
  fullName: string;
  owner: Account;
  updatedAt: Date;
}

@frozen
class IssueEvent {
  action: string;
  issue: Issue;
  repository: Repository;
}

export function readIssueEvents(): void {
  heading("The same payloads, from JSON text into nested classes");
  const texts = payloadsOf("issues").map((payload) => JSON.stringify(payload));
  const events = texts.map((text) => fromJSON(IssueEvent, text));
  const [{ issue }] = events;
  show("events read", () => events.length);
  show("issue.createdAt.getUTCFullYear()", () => issue.createdAt.getUTCFullYear());
  show("issue.user.htmlUrl.hostname", () => issue.user.htmlUrl.hostname);
  show("unstructure(issue)", () => unstructure(issue));
  show(
    "events that survive a round trip",
    () => events.filter((event) => event.equals(fromJSON(IssueEvent, JSON.stringify(event)))).length,
  );
  show("with 31 April as the day it was opened", () =>
    fromJSON(IssueEvent, texts[0].replaceAll(/("created_at":"\d{4})-\d\d-\d\d/g, "$1-04-31")),
  );
}
