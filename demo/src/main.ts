import { readIssueEvents } from "./issue-events.js";
import { tour } from "./tour.js";
import { checkPayloads, compareSummaries } from "./verdicts.js";

tour();
compareSummaries(checkPayloads());
readIssueEvents();
