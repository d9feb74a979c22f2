const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** A latitude (`most` is 90) or a longitude (180), with a decimal point or comma. */
export function parseDegrees(text: string, most: number): number | undefined {
  const plain = text.trim().replace(',', '.').replace('−', '-').replace(/°$/, '');
  return DECIMAL.test(plain) && Math.abs(Number(plain)) <= most ? Number(plain) : undefined;
}
