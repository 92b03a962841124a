import fs from "node:fs";
import path from "node:path";

const manifest = fs.readFileSync(path.join(__dirname, "../../package.json"), "utf8");

/** This release of the transformer. */
export const VERSION = (JSON.parse(manifest) as { version: string }).version;
