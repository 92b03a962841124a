import { parseTree, type TreeNode } from "../syntax-tree.js";

/** What a formatter may change in a tree. */
const LAYOUT = new Set(["range", "loc", "start", "end", "raw", "extra", "comments", "tokens", "shorthand"]);

function essence(this: TreeNode, key: string, value: unknown): unknown {
  if (LAYOUT.has(key) || key.startsWith("__") || typeof value === "bigint") return undefined;
  const node = value as TreeNode;
  // A name may gain or lose its quotes.
  if (key === "key" && !this.computed) return String(node.name ?? node.value);
  if (key === "flags") return Array.from(String(value)).sort();
  return Array.isArray(value) ? value.filter((each) => each?.type !== "EmptyStatement") : value;
}

/** The same for two regions that differ only in layout. Doc comments count, as editors show them. */
export function meaningOf(region: string): string {
  const tree = parseTree("region.ts", `class Region {\n${region}\n}`);
  const docs = tree.comments.filter(({ type, value }) => type === "Block" && value.startsWith("*"));
  return JSON.stringify([tree, docs.map(({ value }) => value.replace(/\s/g, ""))], essence);
}
