const WARM_UP_MS = 300;
const SAMPLE_MS = 2;
const TURNS = 20;
/** Enough that most of them find the caches warm again. */
const SAMPLES_A_TURN = 12;

/** Takes a turn, and gives the nanoseconds for one round in each sample. */
export type Sampler = () => number[] | Promise<number[]>;

function repeat(count: number, round: () => void): void {
  for (let done = 0; done < count; done++) round();
}

function millisecondsFor(count: number, round: () => void): number {
  const start = performance.now();
  repeat(count, round);
  return performance.now() - start;
}

export function warmUp(round: () => void): () => number[] {
  let count = 1;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) {
    if (millisecondsFor(count, round) < SAMPLE_MS) count += Math.ceil(count / 4);
  }
  return () => Array.from({ length: SAMPLES_A_TURN }, () => (millisecondsFor(count, round) * 1e6) / count);
}

/**
 * Nanoseconds for each sampler. They take turns, so that a slow spell of the machine falls on all alike, and the
 * figure is the fifth percentile, as other work on the machine only adds time.
 */
export async function timeInTurns(samplers: readonly Sampler[]): Promise<number[]> {
  const samples = samplers.map((): number[] => []);
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [index, sample] of samplers.entries()) samples[index].push(...(await sample()));
  }
  return samples.map((list) => list.sort((a, b) => a - b)[Math.floor(list.length / 20)]);
}
