export const MARKERS = ["define", "frozen", "field", "initFields"] as const;

/** A runtime export that the transformer replaces. */
export type Marker = (typeof MARKERS)[number];

export function asMarker(name: string | undefined): Marker | undefined {
  return MARKERS.find((marker) => marker === name);
}
