import { figure } from "./tools.mjs";

const [LEFT, WIDTH, ROW, TOP] = [130, 500, 26, 44];

/** A bar for each subject, on a logarithmic scale, as an SVG image. */
export function drawChart(nanoseconds) {
  const rows = Object.entries(nanoseconds).sort(([, a], [, b]) => a - b);
  const decades = Math.ceil(Math.log10(rows.at(-1)[1])) - 1;
  const length = (value) => Math.round(((Math.log10(value) - 1) / decades) * WIDTH);
  const bottom = TOP + rows.length * ROW;
  const ticks = Array.from({ length: decades + 1 }, (_, decade) => {
    const value = 10 ** (decade + 1);
    const x = LEFT + length(value);
    return `<path d="M${x} ${TOP - 4}V${bottom}" stroke="#ddd"/><text x="${x}" y="${bottom + 16}" text-anchor="middle" fill="#666">${value.toLocaleString("en-US")}</text>`;
  });
  const bars = rows.map(([subject, value], index) => {
    const y = TOP + index * ROW;
    return (
      `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${subject}</text>` +
      `<rect x="${LEFT}" y="${y}" width="${length(value)}" height="18" fill="${subject === "attrs-ts" ? "#1f6feb" : "#9aa4af"}"/>` +
      `<text x="${LEFT + length(value) + 6}" y="${y + 14}">${figure(value)}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${LEFT + WIDTH + 60}" height="${bottom + 28}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="22" font-weight="bold">Parsing one shipment: nanoseconds, logarithmic scale, shorter is faster</text>',
    ...ticks,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
