const WARM_UP_MS = 300;
const SAMPLE_MS = 2;
const SAMPLES = 200;

function repeatFor(milliseconds: number, round: () => void): number {
  const start = performance.now();
  let rounds = 0;
  let elapsed: number;
  do {
    round();
    rounds++;
  } while ((elapsed = performance.now() - start) < milliseconds);
  return (elapsed * 1e6) / rounds;
}

/** Nanoseconds for one round: the fifth percentile of the samples, as other work on the machine only ever adds time. */
export function time(round: () => void): number {
  repeatFor(WARM_UP_MS, round);
  const samples = Array.from({ length: SAMPLES }, () => repeatFor(SAMPLE_MS, round));
  return samples.sort((a, b) => a - b)[SAMPLES / 20];
}
