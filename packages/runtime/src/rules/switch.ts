interface Switch {
  disabled: boolean;
}

let shared: Switch | undefined;

/** The switch lives on `globalThis`, so that every copy of the runtime obeys it. */
function findSwitch(): Switch {
  const holder = globalThis as unknown as Record<symbol, Switch | undefined>;
  return (shared = holder[Symbol.for("attrs-ts.validators")] ??= { disabled: false });
}

export function validatorsEnabled(): boolean {
  return !(shared ?? findSwitch()).disabled;
}

/** Turns every field's validators off, or on again. Type checks and converters still run. */
export function setDisabled(disabled: boolean): void {
  findSwitch().disabled = disabled;
}

/** Whether validators are turned off. */
export function getDisabled(): boolean {
  return !validatorsEnabled();
}

/** Runs a function with validators off. They are back as they were once it returns, throws or first awaits. */
export function disabled<Result>(run: () => Result): Result {
  const before = getDisabled();
  setDisabled(true);
  try {
    return run();
  } finally {
    setDisabled(before);
  }
}
