const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PADDING = 61;
/** Few enough to pass as arguments, and a multiple of three. */
const CHUNK_BYTES = 3072;

/** Standard base64, padded. */
export function encodeBase64(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const codes: number[] = [];
    const end = Math.min(start + CHUNK_BYTES, bytes.length);
    for (let at = start; at < end; at += 3) {
      const group = (bytes[at] << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
      for (let digit = 0; digit < 4; digit++) {
        codes.push(at + digit > end ? PADDING : ALPHABET.charCodeAt((group >> (18 - 6 * digit)) & 63));
      }
    }
    text += String.fromCharCode(...codes);
  }
  return text;
}

function digitValue(code: number): number {
  if (code >= 97 && code <= 122) return code - 71; // a-z
  if (code >= 65 && code <= 90) return code - 65; // A-Z
  if (code >= 48 && code <= 57) return code + 4; // 0-9
  if (code === 43 || code === 45) return 62; // + and -
  return code === 47 || code === 95 ? 63 : -1; // / and _
}

/** Reads standard or URL-safe base64, padded or not, in one line or wrapped as in MIME and PEM. Spaces are refused. */
export function decodeBase64(lines: string): Uint8Array<ArrayBuffer> | undefined {
  const text = lines.replace(/[\r\n]/g, "");
  const padding = text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
  const digits = text.length - padding;
  if (digits % 4 === 1 || (padding > 0 && text.length % 4 !== 0)) return undefined;
  const bytes = new Uint8Array(Math.floor((digits * 3) / 4));
  for (let at = 0, written = 0, pending = 0, bits = 0; at < digits; at++) {
    const value = digitValue(text.charCodeAt(at));
    if (value < 0) return undefined;
    pending = (pending << 6) | value;
    bits += 6;
    if (bits >= 8) bytes[written++] = pending >> (bits -= 8);
  }
  return bytes;
}
