import type { API, APIRequestGenerator } from "typescript-7/sync";

/** Thrown through a task that needs an answer which has been asked for and not yet come. */
const PENDING = Symbol("pending");

/** The most questions in one message, as they travel as the arguments of one call. */
const MESSAGE_SIZE = 5000;

/**
 * Each message to the compiler's process costs far more than the answer does. So answers are kept, and tasks are run
 * side by side: one that lacks an answer is stopped, all that the tasks lack is sent at once, and they are run again.
 */
export class Questions {
  private waiting: APIRequestGenerator<void>[] | undefined;

  constructor(private readonly api: API) {}

  /** Turns a request into a plain function that remembers its answers. */
  define<Key, Answer>(request: (key: Key) => APIRequestGenerator<Answer>): (key: Key) => Answer {
    const answers = new Map<Key, Answer>();
    /** The message that each question last went into. If that one failed, the question is asked again. */
    const messages = new Map<Key, unknown>();
    function* fetch(key: Key): APIRequestGenerator<void> {
      answers.set(key, yield* request(key));
    }
    return (key) => {
      if (answers.has(key)) return answers.get(key) as Answer;
      if (!this.waiting) {
        this.api.batch(fetch(key));
        return answers.get(key) as Answer;
      }
      if (messages.get(key) !== this.waiting) this.waiting.push(fetch(key));
      messages.set(key, this.waiting);
      throw PENDING;
    };
  }

  /** `items.map(task)`, with the tasks' questions sent together. A task may run several times, and may call `each`. */
  readonly each = <Item, Answer>(items: readonly Item[], task: (item: Item) => Answer): Answer[] => {
    const answers = new Array<Answer>(items.length);
    const isStopped = (index: number): boolean => {
      try {
        answers[index] = task(items[index]);
        return false;
      } catch (error) {
        if (error !== PENDING) throw error;
        return true;
      }
    };
    let stopped = Array.from(answers.keys());
    if (this.waiting) {
      if (stopped.filter(isStopped).length > 0) throw PENDING;
      return answers;
    }
    try {
      while (stopped.length > 0) {
        const waiting: APIRequestGenerator<void>[] = (this.waiting = []);
        stopped = stopped.filter(isStopped);
        if (stopped.length > 0 && waiting.length === 0)
          throw new Error("attrs-ts: the compiler left a request unanswered");
        while (waiting.length > 0) this.api.batch(...waiting.splice(0, MESSAGE_SIZE));
      }
    } finally {
      this.waiting = undefined;
    }
    return answers;
  };
}
