/** The runtime declares these side by side. */
export const CLASS_MARKERS = ["define", "frozen", "field", "initFields"] as const;

/** Functions whose calls are compiled from their type argument. `ANNOTATION_SIGN` names each of them. */
export const TYPED_CALLS = ["shape", "registerCodec"] as const;

/** Functions that stand after `extends`. */
const PART_CALLS = ["partial", "pick", "omit"] as const;

export const MARKERS = [...CLASS_MARKERS, ...TYPED_CALLS, ...PART_CALLS] as const;

/** A runtime export that the transformer replaces. */
export type Marker = (typeof MARKERS)[number];

export type TypedCall = (typeof TYPED_CALLS)[number];

export function isPartCall(marker: Marker | undefined): marker is (typeof PART_CALLS)[number] {
  return PART_CALLS.some((name) => name === marker);
}

export function asMarker(name: string | undefined): Marker | undefined {
  return MARKERS.find((marker) => marker === name);
}

export function isTypedCall(marker: Marker): marker is TypedCall {
  return TYPED_CALLS.some((name) => name === marker);
}
