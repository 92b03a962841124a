// Times one operation of several subjects, each in a process of its own.
import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { timeInTurns } from "./timing.js";

export interface Entry {
  readonly subject: string;
  readonly format: string;
}

interface Entrant {
  readonly child: ChildProcess;
  /** Rejects if the process fails one of its checks. */
  readonly ended: Promise<undefined>;
}

function start({ subject, format }: Entry, model: string, operation: string): Entrant {
  const child = fork(new URL("measure.js", import.meta.url), [subject, format, model, operation]);
  const ended = once(child, "exit").then(([code]) => {
    if (code !== 0) throw new Error(`${subject} (${format}) failed at ${operation} of ${model}`);
    return undefined;
  });
  return { child, ended };
}

async function answerOf({ child, ended }: Entrant): Promise<unknown> {
  return (await Promise.race([once(child, "message"), ended]))?.[0];
}

/** Nanoseconds for each entry. */
export async function contest(entries: Entry[], model: string, operation: string, turns: number): Promise<number[]> {
  const entrants: Entrant[] = [];
  for (const entry of entries) {
    const entrant = start(entry, model, operation);
    await answerOf(entrant);
    entrants.push(entrant);
  }
  const times = await timeInTurns(
    entrants.map((entrant) => () => {
      entrant.child.send("turn");
      return answerOf(entrant) as Promise<number[]>;
    }),
    turns,
  );
  for (const { child } of entrants) child.disconnect();
  await Promise.all(entrants.map(({ ended }) => ended));
  return times;
}
