// Engines may round Math.log and Math.exp differently, and one bit would change a whole search.
// These use only operations that IEEE 754 fixes, so a seed gives one answer everywhere.

/** The natural logarithm of a positive, finite number. */
export function log(value: number): number {
  let halvings = 0;
  let rest = value;
  for (; rest > 1.5; halvings++) rest /= 2;
  for (; rest < 0.75; halvings--) rest *= 2;
  const ratio = (rest - 1) / (rest + 1);
  let series = 0;
  for (let odd = 21; odd > 0; odd -= 2) series = series * ratio * ratio + 1 / odd;
  return halvings * Math.LN2 + 2 * ratio * series;
}

/** e to a power of moderate size. */
export function exp(power: number): number {
  const small = power / 256;
  let result = 1;
  for (let term = 10; term > 0; term--) result = 1 + (result * small) / term;
  for (let squarings = 0; squarings < 8; squarings++) result *= result;
  return result;
}

/** The point at `share` of the way between two positive numbers, on a logarithmic scale. */
export function between(from: number, to: number, share: number): number {
  return from * exp(share * log(to / from));
}
