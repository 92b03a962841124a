import { figure } from "./tools.mjs";

const [LEFT, WIDTH, ROW, TOP] = [210, 440, 26, 44];

/** An SVG image with a bar for each `{ label, nanoseconds, ours }`, on a logarithmic scale. */
export function drawChart(subjects) {
  const rows = subjects.toSorted((a, b) => a.nanoseconds - b.nanoseconds);
  // The scale starts well below the fastest subject, so that its bar has a length.
  const lowest = Math.floor(Math.log10(rows[0].nanoseconds / 2));
  const decades = Math.ceil(Math.log10(rows.at(-1).nanoseconds)) - lowest;
  const length = (value) => Math.round(((Math.log10(value) - lowest) / decades) * WIDTH);
  const bottom = TOP + rows.length * ROW;
  const ticks = Array.from({ length: decades + 1 }, (_, decade) => {
    const value = 10 ** (lowest + decade);
    const x = LEFT + length(value);
    return `<path d="M${x} ${TOP - 4}V${bottom}" stroke="#ddd"/><text x="${x}" y="${bottom + 16}" text-anchor="middle" fill="#666">${value.toLocaleString("en-US")}</text>`;
  });
  const bars = rows.map(({ label, nanoseconds, ours }, index) => {
    const y = TOP + index * ROW;
    return (
      `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${label.replaceAll("`", "")}</text>` +
      `<rect x="${LEFT}" y="${y}" width="${length(nanoseconds)}" height="18" fill="${ours ? "#1f6feb" : "#9aa4af"}"/>` +
      `<text x="${LEFT + length(nanoseconds) + 6}" y="${y + 14}">${figure(nanoseconds)}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${LEFT + WIDTH + 60}" height="${bottom + 28}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="22" font-weight="bold">Parsing one order: nanoseconds, logarithmic scale, shorter is faster</text>',
    ...ticks,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
