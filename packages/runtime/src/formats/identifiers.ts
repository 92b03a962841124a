// Tests of text that names something. Each takes time linear in the text, and no pattern repeats a group without limit.

declare const URL: new (text: string) => object;

const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@([A-Za-z\d.-]+)$/;
/** A label of a domain that is empty, has a hyphen at either end, or is too long. */
const BAD_LABEL = /(?:^|\.)(?:[.-]|$|[^.]{64})|-(?:\.|$)/;

/** What HTML's email input accepts. */
export function isEmail(value: unknown): boolean {
  const match = typeof value === "string" && EMAIL.exec(value);
  return !!match && !BAD_LABEL.test(match[1]);
}

export function isUuid(value: unknown): boolean {
  return typeof value === "string" && /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value);
}

/** The parser takes quadratic time over a host that is not ASCII. DNS allows 253 characters. */
const MAX_HOST = 1000;

/** `protocols` are in lower case, without the colon. */
export function isUrl(value: unknown, protocols: readonly string[] = ["http", "https"]): boolean {
  // The parser would drop or replace these characters, and so judge another text than the one that is stored.
  if (typeof value !== "string" || /[\s\p{Cc}\\]/u.test(value)) return false;
  const [, scheme = "", authority = ""] = /^([a-z][a-z\d+.-]*):(?:\/\/([^/?#]*))?/i.exec(value) ?? [];
  if (!protocols.includes(scheme.toLowerCase())) return false;
  const hostLength = authority.length - authority.lastIndexOf("@") - 1;
  // The parser would also supply the slashes that `https:example.com` lacks.
  if (hostLength > MAX_HOST || (hostLength === 0 && /^(?:https?|wss?|ftp)$/i.test(scheme))) return false;
  try {
    return !!new URL(value);
  } catch {
    return false;
  }
}
