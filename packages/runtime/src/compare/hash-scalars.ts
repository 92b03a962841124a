const float = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ (() => new Int32Array(float.buffer))();

/** Adds a part to a hash. Unlike `31 * hash + part`, it does not collide on a grid of small integers. */
export function mixHash(hash: number, part: number): number {
  const mixed = Math.imul(hash ^ part, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function hashNumber(value: number): number {
  if ((value | 0) === value) return value | 0;
  // NaN has many bit patterns.
  if (value !== value) return 0x7ff80000;
  float[0] = value;
  return mixHash(mixHash(1, halves[0]), halves[1]);
}

export function hashDate(date: Date | undefined): number {
  return date ? hashNumber(date.getTime()) : 0;
}

/** FNV-1a over the code units. */
export function hashString(text: string | undefined): number {
  let hash = 0x811c9dc5 | 0;
  if (!text) return hash;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}
