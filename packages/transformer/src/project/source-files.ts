import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { positionOf } from "./lines.js";
import { UserError } from "./user-error.js";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** A file as the compiler reads it, with what it takes to write it back the same way. */
export interface SourceText {
  readonly fileName: string;
  /** Without the byte-order mark, and with the line ends as they are. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly byteOrderMark: boolean;
  /** The line end that most lines have, for lines that are added. */
  readonly newline: "\n" | "\r\n";
}

/** `text` is written as it is, in the encoding of `source`. */
export interface Change {
  readonly source: SourceText;
  readonly text: string;
}

const BYTE_ORDER_MARK = "\uFEFF";

const REASONS: Record<string, string | undefined> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
};

/** A path as messages show it. */
export function displayName(fileName: string): string {
  return path.relative(process.cwd(), fileName).replaceAll(path.sep, "/") || ".";
}

/** `file(line,column)`, as tsc writes a position. */
export function placeOf({ fileName, text }: SourceText, offset: number): string {
  const { line, column } = positionOf(text, offset);
  return `${displayName(fileName)}(${line},${column})`;
}

function reasonOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

function encodingOf(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
}

/** `undefined` for bytes that would not survive being written back. */
function decode(bytes: Buffer, encoding: Encoding): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    // UTF-32, and UTF-16 without its mark, decode without an error.
    return text.slice(0, 4).includes("\0") ? undefined : text;
  } catch {
    return undefined;
  }
}

function encode({ encoding, byteOrderMark }: SourceText, text: string): Buffer {
  const bytes = Buffer.from((byteOrderMark ? BYTE_ORDER_MARK : "") + text, encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

function newlineOf(text: string): SourceText["newline"] {
  const count = (end: string): number => text.split(end).length - 1;
  return count("\r\n") * 2 > count("\n") ? "\r\n" : "\n";
}

export function readSource(name: string): SourceText {
  const fileName = path.resolve(name);
  const refuse = (reason: string): never => {
    throw new UserError(`Cannot read ${displayName(fileName)}: ${reason}.`);
  };
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(fileName);
  } catch (error) {
    return refuse(reasonOf(error));
  }
  const encoding = encodingOf(bytes);
  const whole =
    decode(bytes, encoding) ?? refuse("it is not UTF-8, or UTF-16 with a byte-order mark. Save it as UTF-8");
  const byteOrderMark = whole.startsWith(BYTE_ORDER_MARK);
  return { fileName, text: whole.slice(byteOrderMark ? 1 : 0), encoding, byteOrderMark, newline: newlineOf(whole) };
}

export function createSource(fileName: string, text: string): void {
  try {
    fs.writeFileSync(fileName, text, { flag: "wx" });
  } catch (error) {
    throw new UserError(`Cannot write ${displayName(fileName)}: ${reasonOf(error)}.`);
  }
}

/** Writes a file beside `target`, with its mode and owner, from where one rename puts it in place. */
function stage(target: string, temporary: string, bytes: Buffer): void {
  const { mode, uid, gid } = fs.statSync(target);
  fs.writeFileSync(temporary, bytes, { flag: "wx", mode });
  if (process.getuid?.() === 0) fs.chownSync(temporary, uid, gid);
  fs.chmodSync(temporary, mode);
}

/** Writes all of the files or none. A symbolic link stays one, and a file whose text is the same is not touched. */
export function writeSources(changes: readonly Change[]): void {
  const staged: { source: SourceText; target: string; temporary: string }[] = [];
  const replaced: typeof staged = [];
  let current = "";
  try {
    for (const { source, text } of changes.filter((change) => change.text !== change.source.text)) {
      current = source.fileName;
      const target = fs.realpathSync(current);
      fs.accessSync(target, fs.constants.W_OK);
      if (!fs.readFileSync(target).equals(encode(source, source.text))) throw new Error("it has changed meanwhile");
      const temporary = path.join(path.dirname(target), `.attrs-ts-${randomUUID()}.tmp`);
      staged.push({ source, target, temporary });
      stage(target, temporary, encode(source, text));
    }
    for (const file of staged) {
      current = file.source.fileName;
      fs.renameSync(file.temporary, file.target);
      replaced.push(file);
    }
  } catch (error) {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
    for (const { source, target } of replaced) fs.writeFileSync(target, encode(source, source.text));
    throw new UserError(`Cannot write ${displayName(current)}: ${reasonOf(error)}. No file was changed.`);
  }
}
