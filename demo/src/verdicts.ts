import { asdict, evolve, frozen, ValidationError } from "@attrs-ts/runtime";
import { IssuesDelivery, PushDelivery, ReleaseDelivery, StarDelivery, type Delivery } from "./deliveries.js";
import { EVENT_NAMES, payloadsOf, type EventName } from "./examples.js";
import { heading, indented, show } from "./print.js";

const CLASSES = { push: PushDelivery, issues: IssuesDelivery, star: StarDelivery, release: ReleaseDelivery };

@frozen({ order: true })
class Summary {
  event: EventName;
  action?: string;
  repository: string;
  sender: string;
}

function receive(event: EventName, payload: unknown): Delivery | ValidationError {
  try {
    // The cast claims a type that nothing has checked yet. The constructor does.
    return new CLASSES[event]({ payload: payload as never });
  } catch (error) {
    if (error instanceof ValidationError) return error;
    throw error;
  }
}

function summarise(event: EventName, { payload }: Delivery): Summary {
  const action = "action" in payload ? payload.action : undefined;
  return new Summary({ event, action, repository: payload.repository.full_name, sender: payload.sender.login });
}

export function checkPayloads(): Summary[] {
  heading("GitHub's sample webhook payloads, checked against GitHub's types");
  const summaries: Summary[] = [];
  let total = 0;
  for (const event of EVENT_NAMES) {
    for (const [index, payload] of payloadsOf(event).entries()) {
      const result = receive(event, payload);
      total++;
      if (result instanceof ValidationError)
        console.log(`${event} example ${index} is invalid:\n${indented(result.message)}`);
      else summaries.push(summarise(event, result));
    }
  }
  console.log(`\n${summaries.length} of ${total} payloads are valid`);
  return summaries;
}

export function compareSummaries(summaries: readonly Summary[]): void {
  heading("Summaries of the valid ones");
  const sorted = [...summaries].sort((a, b) => a.compareTo(b));
  const distinct = sorted.filter((summary, index) => !summary.equals(sorted[index - 1]));
  const [first] = distinct;
  show("distinct summaries, by sorting and equals", () => distinct.length);
  show("first", () => `${first}`);
  show("last", () => `${distinct.at(-1)}`);
  show('evolve(first, { sender: "octocat" })', () => `${evolve(first, { sender: "octocat" })}`);
  show("asdict(first)", () => asdict(first));
}
