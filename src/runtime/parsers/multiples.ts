/** `multipleOf`, on numbers as they are written in decimal. In binary, 19.99 is no multiple of 0.01. */

export function isMultipleOf(value: number, step: number): boolean {
  if (!(step > 0 && step < Infinity)) return false;
  // Up to 15 digits, a whole number of tenths, hundredths and so on is exact.
  for (let scale = 1; scale < 1e15; scale *= 10) {
    const steps = Math.round(step * scale);
    if (steps / scale !== step) continue;
    const units = Math.round(value * scale);
    if (steps < 1e15 && Math.abs(units) < 1e15) return units / scale === value && units % steps === 0;
    break;
  }
  const [given, unit] = [decimalOf(value), decimalOf(step)];
  const lowest = Math.min(given.exponent, unit.exponent);
  const whole = ({ digits, exponent }: Decimal): bigint => BigInt(digits + "0".repeat(exponent - lowest));
  return !(whole(given) % whole(unit));
}

interface Decimal {
  digits: string;
  exponent: number;
}

function decimalOf(value: number): Decimal {
  const [mantissa, power] = Math.abs(value).toExponential().split("e");
  const digits = mantissa!.replace(".", "");
  return { digits, exponent: Number(power) - digits.length + 1 };
}
