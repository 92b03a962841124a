// Generated writers take no option for `native`, so the functions that they call for dates, bytes and bigints ask here.

export type Keep = (value: unknown) => unknown;

/** Every copy of the runtime shares the one slot, as a class may call another copy than `unstructure` is from. */
const SLOT = /* @__PURE__ */ Symbol.for("attrs-ts.native");

/** While `unstructure` runs with `native: true`, the function that stands in for writing a value as text. */
export function keeper(): Keep | undefined {
  return (globalThis as { [SLOT]?: Keep })[SLOT];
}

export function withKeeper<Result>(keep: Keep | undefined, write: () => Result): Result {
  const outer = keeper();
  Reflect.set(globalThis, SLOT, keep);
  try {
    return write();
  } finally {
    Reflect.set(globalThis, SLOT, outer);
  }
}
