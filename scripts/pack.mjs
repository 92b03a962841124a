import { rmSync } from "node:fs";
import path from "node:path";
import { installAndBuild, pnpm, root } from "./pnpm.mjs";

const destination = path.join(root, ".pack");

installAndBuild();
rmSync(destination, { recursive: true, force: true });
pnpm("--filter", "./packages/*", "pack", "--pack-destination", destination);
