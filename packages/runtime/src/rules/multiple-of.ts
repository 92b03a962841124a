import { misuse } from "../errors/misuse.js";
import { defineTest, type Test } from "./check.js";

type Numeric = number | bigint;

/** A number as it is printed: its digits, and the power of ten that they are multiplied by. */
function decimalOf(value: Numeric): [digits: bigint, exponent: number] {
  if (typeof value === "bigint") return [value, 0];
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

function dividesExactly(value: Numeric, step: Numeric): boolean {
  const [[digits, exponent], [stepDigits, stepExponent]] = [decimalOf(value), decimalOf(step)];
  const scale = (power: number): bigint => BigInt("1" + "0".repeat(Math.max(power, 0)));
  return (digits * scale(exponent - stepExponent)) % (stepDigits * scale(stepExponent - exponent)) === BigInt(0);
}

/** Every decimal of up to 15 digits has a number of its own. */
const EXACT_BELOW = 1e15;

/** Goes by the decimal digits, so 0.07 is a multiple of 0.01, which `%` denies. */
export function isMultiple(value: unknown, step: Numeric): boolean {
  if (typeof value === "bigint") return dividesExactly(value, step);
  if (typeof value !== "number" || !Number.isFinite(value)) return false;
  if (typeof step === "bigint") return dividesExactly(value, step);
  for (let scale = 1; scale < EXACT_BELOW && Math.max(Math.abs(value), step) * scale < EXACT_BELOW; scale *= 10) {
    const wholeStep = Math.round(step * scale);
    if (wholeStep / scale !== step) continue;
    const whole = Math.round(value * scale);
    return whole / scale === value && whole % wholeStep === 0;
  }
  return dividesExactly(value, step);
}

/** The number must be a whole multiple of the step, as both are written in decimal. */
export function multipleOf(step: Numeric): Test<Numeric> {
  if (!(typeof step === "bigint" || Number.isFinite(step)) || step <= 0) {
    throw misuse("multipleOf() needs a finite number above 0");
  }
  return defineTest(
    "multipleOf",
    { step },
    (value) => isMultiple(value, step),
    () => `be a multiple of ${step}`,
  );
}
