import fs from "node:fs";

/** A file as the compiler reads it: UTF-8 or UTF-16, without its byte-order mark. */
export function readSource(fileName: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(fileName);
  } catch {
    return undefined;
  }
  if (bytes[0] === 0xfe && bytes[1] === 0xff && bytes.length % 2 === 0) bytes.swap16();
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8").replace(/^\uFEFF/, "");
}
