import { rmSync } from "node:fs";
import path from "node:path";
import { installAndBuild, pnpm, root } from "./pnpm.mjs";

const destination = path.join(root, ".pack");

// tsc leaves the output of a deleted source behind, and it would be packed.
for (const name of ["runtime", "transformer"])
  rmSync(path.join(root, "packages", name, "dist"), { recursive: true, force: true });
installAndBuild();
rmSync(destination, { recursive: true, force: true });
pnpm("--filter", "./packages/*", "pack", "--pack-destination", destination);
