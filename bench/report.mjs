// The result of a row, and the tables of results.
import { FORMATS, table } from "./tools.mjs";

export function result(row, value) {
  return { row, value, holds: value <= row.limit };
}

/** `byFormat` has a `value` for each module format, and perhaps the name of the `peer`. The worse value counts. */
export function worseResult(row, byFormat) {
  return { ...result(row, Math.max(...Object.values(byFormat).map(({ value }) => value))), byFormat };
}

function show({ count }, value) {
  if (value === undefined) return "";
  return count ? Math.round(value).toLocaleString("en-US") : value.toFixed(2);
}

function figureColumns(results) {
  const formats = results.some(({ byFormat }) => byFormat) ? Object.keys(FORMATS) : [];
  const inFormat = (row, { value, peer }) => (peer ? `(${peer}) ` : "") + show(row, value);
  return {
    head: [...formats.map((format) => FORMATS[format]), "result"],
    cells: ({ row, value, byFormat }) => [
      ...formats.map((format) => inFormat(row, byFormat[format])),
      show(row, value),
    ],
  };
}

export function figuresTable(results) {
  const { head, cells } = figureColumns(results);
  return table(
    ["measure", ...head],
    results.map((each) => [each.row.measure, ...cells(each)]),
  );
}

export function verdictsTable(results) {
  const { head, cells } = figureColumns(results);
  const lines = results.map((each) => {
    const { row, holds } = each;
    return [row.id, row.measure, ...cells(each), show(row, row.limit), show(row, row.aim), holds ? "yes" : "NO"];
  });
  return table(["row", "measure", ...head, "must reach", "aim", "holds"], lines, 2);
}
