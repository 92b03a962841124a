// Times one operation of several subjects, each in a process of its own.
import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { timeInTurns } from "./timing.js";

interface Entrant {
  readonly subject: string;
  readonly child: ChildProcess;
  /** Rejects if the process fails one of its checks. */
  readonly ended: Promise<undefined>;
}

function start(subject: string, model: string, operation: string): Entrant {
  const child = fork(new URL("measure.js", import.meta.url), [subject, model, operation]);
  const ended = once(child, "exit").then(([code]) => {
    if (code !== 0) throw new Error(`${subject} failed at ${operation} of ${model}`);
    return undefined;
  });
  return { subject, child, ended };
}

async function answerOf({ child, ended }: Entrant): Promise<unknown> {
  return (await Promise.race([once(child, "message"), ended]))?.[0];
}

/** Nanoseconds by subject. One that lacks the operation is left out. */
export async function contest(subjects: string[], model: string, operation: string): Promise<Map<string, number>> {
  const entrants: Entrant[] = [];
  for (const subject of subjects) {
    const entrant = start(subject, model, operation);
    if (await answerOf(entrant)) entrants.push(entrant);
  }
  const times = await timeInTurns(
    entrants.map((entrant) => () => {
      entrant.child.send("turn");
      return answerOf(entrant) as Promise<number[]>;
    }),
  );
  for (const { child } of entrants) child.disconnect();
  await Promise.all(entrants.map(({ ended }) => ended));
  return new Map(entrants.map(({ subject }, index) => [subject, times[index]]));
}
