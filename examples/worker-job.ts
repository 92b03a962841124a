import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { frozen, structure, unstructure } from "@attrs-ts/runtime";

@frozen
class Size {
  width: number;
  height: number;
}

@frozen
class ResizeJob {
  id: bigint;
  source: URL;
  sizes: Map<string, Size>;
  queuedAt: Date = new Date();

  get pixels(): number {
    return [...this.sizes.values()].reduce((sum, size) => sum + size.width * size.height, 0);
  }
}

if (isMainThread) {
  const job = new ResizeJob({
    id: 9007199254740993n,
    source: new URL("https://example.com/cat.png"),
    sizes: new Map([["thumbnail", new Size({ width: 64, height: 48 })]]),
  });

  // A message loses its classes on the way, so it travels as plain data.
  const worker = new Worker(new URL(import.meta.url), { workerData: unstructure(job) });
  const [reply] = await once(worker, "message");
  console.log(reply.pixels); // → 3072
  console.log(structure(ResizeJob, reply.job).equals(job)); // → true
} else {
  const job = structure(ResizeJob, workerData);
  parentPort?.postMessage({ pixels: job.pixels, job: unstructure(job) });
}
