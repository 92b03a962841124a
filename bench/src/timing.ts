const SAMPLE_MS = 1.5;
/** Long enough that most samples of a turn find the caches warm again. */
const TURN_MS = 20;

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

export function warmUp(round: () => void, milliseconds: number): () => number[] {
  let count = 1;
  for (const end = performance.now() + milliseconds; performance.now() < end;) {
    if (millisecondsFor(count, round) < SAMPLE_MS) count += Math.ceil(count / 4);
  }
  return () => {
    const samples: number[] = [];
    for (const end = performance.now() + TURN_MS; samples.length < 2 || performance.now() < end;)
      samples.push((millisecondsFor(count, round) * 1e6) / count);
    return samples;
  };
}

/**
 * Nanoseconds for each sampler. They take turns, so that a slow spell of the machine falls on all alike, and the
 * figure is the fifth percentile, as other work on the machine only adds time.
 */
export async function timeInTurns(samplers: readonly Sampler[], turns: number): Promise<number[]> {
  const samples = samplers.map((): number[] => []);
  for (let turn = 0; turn < turns; turn++) {
    for (const [index, sample] of samplers.entries()) samples[index].push(...(await sample()));
  }
  return samples.map((list) => list.sort((a, b) => a - b)[Math.floor(list.length / 20)]);
}
