const NAME = /[^.[\]]+/y;
const STEP = /\.([^.[\]]+)|\[([^[\]]*)\]/y;

/**
 * The steps of a form's key: `a[0].b` gives `a`, `0` and `b`, and `[]` gives `undefined`. A key that is not well formed,
 * such as `a[b` or `a..b`, is one step as it stands.
 */
export function splitKey(key: string): (string | undefined)[] {
  NAME.lastIndex = 0;
  if (!NAME.test(key)) return [key];
  const steps: (string | undefined)[] = [key.slice(0, NAME.lastIndex)];
  for (STEP.lastIndex = NAME.lastIndex; STEP.lastIndex < key.length;) {
    const match = STEP.exec(key);
    if (!match) return [key];
    steps.push(match[1] ?? (match[2] || undefined));
  }
  return steps;
}

export function isIndex(step: string): boolean {
  return /^(?:0|[1-9]\d*)$/.test(step);
}
