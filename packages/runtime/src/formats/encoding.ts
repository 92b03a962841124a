declare const TextDecoder: new (
  label: string,
  options: { fatal: boolean; ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };

export type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "UTF-32";

/** JSON starts with an ASCII character, so where there is no byte-order mark its zero bytes tell the encoding. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  const [first, second, third, fourth] = bytes;
  if (first === 0 && second === 0) return "UTF-32";
  if (second === 0 || (first === 0xff && second === 0xfe)) return third === 0 && fourth === 0 ? "UTF-32" : "UTF-16LE";
  return (first === 0 && bytes.length > 1) || (first === 0xfe && second === 0xff) ? "UTF-16BE" : "UTF-8";
}

let strictUtf8: InstanceType<typeof TextDecoder> | undefined;

/** The text, with its byte-order mark; `undefined` where the bytes are not valid in the encoding. */
export function decode(bytes: Uint8Array, encoding: Encoding): string | undefined {
  const options = { fatal: true, ignoreBOM: true };
  const decoder =
    encoding === "UTF-8" ? (strictUtf8 ??= new TextDecoder(encoding, options)) : new TextDecoder(encoding, options);
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

function utf8Length(codePoint: number): number {
  return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

/** The text up to the first invalid byte, and that byte's offset. */
export function validPrefix(bytes: Uint8Array, encoding: Encoding): { text: string; byteOffset: number } {
  const text = new TextDecoder(encoding, { fatal: false, ignoreBOM: true }).decode(bytes);
  // The decoder writes U+FFFD for what is invalid, but the text may hold that character in its own right.
  const genuine = encoding === "UTF-8" ? [0xef, 0xbf, 0xbd] : encoding === "UTF-16LE" ? [0xfd, 0xff] : [0xff, 0xfd];
  let length = 0;
  let byteOffset = 0;
  for (const char of text) {
    if (char === "\ufffd" && genuine.some((byte, index) => bytes[byteOffset + index] !== byte)) break;
    length += char.length;
    byteOffset += encoding === "UTF-8" ? utf8Length(char.codePointAt(0) as number) : char.length * 2;
  }
  return { text: text.slice(0, length), byteOffset };
}
