import type { Services } from "./exchange.js";
import type { Documents } from "./text/documents.js";

/**
 * The time that the server takes to open a file grows with the number of open ones. So when more than this many are
 * waiting, those that the editor's files import go first, and the rest follow in batches of this size.
 */
const BATCH_SIZE = 50;

/** Keeps the annotated files of every loaded project open in the server. */
export class Survey {
  constructor(
    private readonly services: Services,
    private readonly documents: Documents,
  ) {}

  /** Signs all that the editor's files can see, or with `everything` all files. Tells whether any signed text changed. */
  async run(everything: boolean): Promise<boolean> {
    const { documents } = this;
    const { analyst, log } = this.services;
    const first = documents.view;
    try {
      // Opening a file of a referenced project loads that project, which may have more files.
      for (let before; before !== documents.view;) {
        before = documents.view;
        documents.follow(await analyst.ask("sources"));
        const { backlog } = documents;
        const isLong = !everything && backlog.length > BATCH_SIZE;
        documents.open(isLong ? await analyst.ask("importedBy", documents.openFileNames) : backlog);
      }
    } catch (error) {
      log(error);
    }
    return documents.view !== first;
  }

  /** Opens one batch of the backlog, and waits until the server has taken it. */
  async openBatch(): Promise<void> {
    this.documents.open(this.documents.backlog.slice(0, BATCH_SIZE));
    await this.services.analyst.caughtUp();
  }
}
