const WARM_UP_MS = 300;
const SAMPLE_MS = 2;
const SAMPLES = 200;

function repeat(count: number, round: () => void): void {
  for (let done = 0; done < count; done++) round();
}

function millisecondsFor(count: number, round: () => void): number {
  const start = performance.now();
  repeat(count, round);
  return performance.now() - start;
}

/** Nanoseconds for one round: the fifth percentile of the samples, as other work on the machine only adds time. */
export function time(round: () => void): number {
  let count = 1;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) {
    if (millisecondsFor(count, round) < SAMPLE_MS) count += Math.ceil(count / 4);
  }
  const samples = Array.from({ length: SAMPLES }, () => (millisecondsFor(count, round) * 1e6) / count);
  return samples.sort((a, b) => a - b)[SAMPLES / 20];
}
