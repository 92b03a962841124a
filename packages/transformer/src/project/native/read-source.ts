import fs from "node:fs";

/** A file as the compiler reads it: UTF-8 or UTF-16, without its byte-order mark. */
export function readSource(fileName: string): string | undefined {
  try {
    let text = fs.readFileSync(fileName, "utf8");
    // The mark of UTF-16 is not valid UTF-8.
    if (text.startsWith("\uFFFD")) {
      const bytes = fs.readFileSync(fileName);
      if (bytes[0] === 0xfe && bytes[1] === 0xff && bytes.length % 2 === 0) bytes.swap16();
      if (bytes[0] === 0xff && bytes[1] === 0xfe) text = bytes.toString("utf16le");
    }
    return text.startsWith("\uFEFF") ? text.slice(1) : text;
  } catch {
    return undefined;
  }
}
