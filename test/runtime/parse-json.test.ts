import type { ValidationError } from "../../packages/runtime/src/errors/validation-error";
import { parseText, textOf } from "../../packages/runtime/src/json/parse";
import { findSyntaxFault } from "../../packages/runtime/src/formats/json-syntax";

const parseJson = (input: string | Uint8Array | ArrayBuffer) => parseText(textOf(input));

function errorOf(input: string | Uint8Array): ValidationError | undefined {
  try {
    parseJson(input);
    return undefined;
  } catch (error) {
    return error as ValidationError;
  }
}

describe.each(["", "\ufeff"])("with the mark %j", (mark) => {
  test.each(['{"a":"é😀"}', "1", '"一"'])("%s is read in every encoding", (json) => {
    const text = mark + json;
    const utf16 = () => Buffer.from(text, "utf16le");
    const inputs = [text, Buffer.from(text), new Uint8Array(Buffer.from(text)).buffer, utf16(), utf16().swap16()];
    expect(inputs.map((input) => parseJson(input))).toEqual(inputs.map(() => JSON.parse(json)));
  });

  test("UTF-32 is named", () => {
    const bytes = Buffer.from(Uint32Array.from(`${mark}{}`, (char) => char.charCodeAt(0)).buffer);
    expect(errorOf(bytes)?.message).toContain("UTF-32");
    expect(errorOf(bytes.swap32())?.message).toContain("UTF-32");
  });
});

test("invalid bytes are placed, past a genuine replacement character", () => {
  const bytes = Buffer.concat([Buffer.from('["\ufffd",\r\n "caf'), Buffer.from('é"]', "latin1")]);
  expect(errorOf(bytes)?.message).toMatch(/invalid UTF-8 at line 2, column 6 \(byte offset 14\).*legacy code page/);
  expect(errorOf(Buffer.from("[1]", "utf16le").subarray(0, 5))?.message).toContain(
    "invalid UTF-16LE at line 1, column 3",
  );
});

test.each([
  ["", "line 1, column 1: expected a value, but the text ends"],
  ['{\r\n  "key": hunter2\r\n}', "line 2, column 10: expected a value"],
  ["[1,\n]", "line 2, column 1: JSON allows no comma before a closing bracket"],
  ["{'a':1}", "line 1, column 2: expected a key in double quotes (JSON has no single quotes)"],
  ["[1 // one\n]", 'line 1, column 4: expected "," or "]" (JSON has no comments)'],
  ['{"a" 1}', 'line 1, column 6: expected ":"'],
  ['["hunter2', "line 1, column 2: a string is never closed"],
  ['"C:\\dir"', "line 1, column 4: a backslash starts no valid escape"],
  ["[01]", "line 1, column 2: a malformed number"],
  ["{}\r{}", "line 2, column 1: expected the end of the text"],
])("%j", (text, message) => {
  const error = errorOf(text);
  expect(error?.issues).toEqual([{ path: [], code: "syntax", message: `invalid JSON at ${message}` }]);
  expect(error).not.toHaveProperty("cause");
});

test("endless nesting is a syntax error like any other", () => {
  expect(errorOf("[".repeat(200_000))?.message).toContain("column 200001");
});

test("the scanner and the engine agree on what is JSON", () => {
  const parses = (text: string): boolean => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  };
  const json = String.raw`{"a": [0, -1.5e+3, true, null, [], {}], "b\n\u00e9": {"c": false}}`;
  const damaged = [...json, ""].flatMap((_, at) =>
    ["", ...'{}[],:"\\-+.0eEu \n\u00a0'].flatMap((inserted) =>
      [0, 1, 2, 99].map((cut) => json.slice(0, at) + inserted + json.slice(at + cut)),
    ),
  );
  expect(damaged.filter((text) => (findSyntaxFault(text) === undefined) !== parses(text))).toEqual([]);
});

test("parsed data is pointed to structure", () => {
  expect(() => parseJson({} as any)).toThrow("use structure()");
});
