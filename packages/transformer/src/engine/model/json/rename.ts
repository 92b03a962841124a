import type { RenameStyle } from "../../parse/facts.js";
import { capitalise } from "../../text/names.js";

/** `parseHTTPResponse2` gives parse, HTTP, Response2. */
function wordsOf(name: string): string[] {
  return name
    .replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .split(/[ _-]+/);
}

/** A field's JSON key. Stored documents depend on it, so it never changes. Leading underscores stay, as in `_id`. */
export function renameKey(name: string, style: RenameStyle | undefined): string {
  if (!style) return name;
  const bare = name.replace(/^_+/, "");
  const prefix = name.slice(0, name.length - bare.length);
  const words = wordsOf(bare);
  if (style === "PascalCase") return prefix + words.map(capitalise).join("");
  const joined = words.join(style === "kebab-case" ? "-" : "_");
  return prefix + (style === "SCREAMING_SNAKE_CASE" ? joined.toUpperCase() : joined.toLowerCase());
}
