import { decodeBase64, encodeBase64 } from "../../packages/runtime/src/formats/base64";
import { readTime } from "../../packages/runtime/src/formats/date";
import { parseBoolean, parseDecimal } from "../../packages/runtime/src/formats/scalars";

test("every date that toISOString writes is read back", () => {
  const times = Array.from({ length: 5000 }, (_, step) => -8.64e15 + step * 3_456_000_012_347);
  times.push(8.64e15, Date.parse("0004-02-29T00:00:00Z"), Date.parse("-000004-02-29T00:00:00Z"));
  expect(times.map((time) => readTime(new Date(time).toISOString()))).toEqual(times);
});

test.each([
  ["2024-02-29", "2024-02-29T00:00:00.000Z"],
  ["2030-01-01T00:30+01:00", "2029-12-31T23:30:00.000Z"],
  ["2030-01-01 12:00:00.5-0230", "2030-01-01T14:30:00.500Z"],
  ["2030-01-01t12:00:00.123999z", "2030-01-01T12:00:00.123Z"],
  ["2020-01-01T00:00:00+01:00[Europe/Paris]", "2019-12-31T23:00:00.000Z"],
  ["2020-01-01T00:00Z[!UTC][u-ca=iso8601]", "2020-01-01T00:00:00.000Z"],
  ["1890-01-01 00:00:00+00:09:21", "1889-12-31T23:50:39.000Z"],
  ["2030-01-01 12:00:00+02", "2030-01-01T10:00:00.000Z"],
])("the date %s", (text, iso) => {
  expect(new Date(readTime(text) as number).toISOString()).toBe(iso);
});

test.each([
  ["2031-04-31T00:00:00Z", "a day that exists"],
  ["2100-02-29", "a day that exists"],
  ["2030-13-01", "a day that exists"],
  ["2030-01-00", "a day that exists"],
  ["2030-01-01T24:00:00Z", "a time of day"],
  ["2016-12-31T23:59:60Z", "a time of day"],
  ["2030-01-01T00:00:00", "a time zone, as in"],
  ["2030-01-01T00:00+24:00", "a time zone that exists"],
  ["+275760-09-14", "within the range"],
  ["-000000-01-01", "ISO 8601"],
  ["2020-01-01T00:00[Europe/Paris]", "ISO 8601"],
  ["2020-01-01T00:00Z[Europe/Paris", "ISO 8601"],
  ["2020-01-01T00:00+010000", "ISO 8601"],
  ["2020-01-01T00:00+01:00:60", "a time zone that exists"],
  ["1/2/2030", "ISO 8601"],
])("%s is no date", (text, cause) => {
  expect(readTime(text)).toContain(cause);
});

test("decimals and booleans", () => {
  expect(["0", "-1.5", "1E3", "007"].map(parseDecimal)).toEqual([0, -1.5, 1000, 7]);
  expect(
    ["", " 1", "1\n", "0x10", "1,5", "1_0", "Infinity", "1e999", "."].filter(
      (text) => parseDecimal(text) !== undefined,
    ),
  ).toEqual([]);
  expect(["True", "on", "0", "NO", "", "2"].map(parseBoolean)).toEqual([
    true,
    true,
    false,
    false,
    undefined,
    undefined,
  ]);
});

test.each([0, 1, 2, 3, 256, 3071, 3072, 3073, 200_000])("base64 of %i bytes agrees with Node's", (length) => {
  const bytes = Buffer.from(Uint8Array.from({ length }, (_, at) => 255 - at * 7));
  expect(encodeBase64(bytes)).toBe(bytes.toString("base64"));
  for (const form of ["base64", "base64url"] as const)
    expect(bytes.equals(decodeBase64(bytes.toString(form))!)).toBe(true);
});

test.each(["A", "AA=", "A===", "====", "AA==AA==", "AA A", "AAé="])("%p is not base64", (text) => {
  expect(decodeBase64(text)).toBeUndefined();
});
