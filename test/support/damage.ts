import fc from 'fast-check';

/** What trips parsers: separators, signs, look-alikes, NUL, half a surrogate pair, long numbers. */
const PIECES = [
  ...'0119aB ,;:=*/\\.-+"\'%e\n\t\0é−１🌳',
  ...['\ud800', '__proto__', 'constructor', '1e999', '9'.repeat(45)],
];

export const awkwardText = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 7 });

/** The text with up to three short stretches replaced by `pieces`. */
export function damagedText(text, pieces = awkwardText) {
  const change = fc.tuple(fc.noBias(fc.nat(text.length)), fc.nat(3), pieces);
  return fc
    .array(change, { minLength: 1, maxLength: 3 })
    .map((changes) =>
      changes.reduce((now, [at, gone, put]) => now.slice(0, at) + put + now.slice(at + gone), text),
    );
}

/** The bytes with one of them changed, or cut short. */
export function damagedBytes(bytes) {
  const place = fc.noBias(fc.nat(bytes.length - 1));
  const changed = fc
    .tuple(place, fc.nat(7))
    .map(([at, bit]) => Uint8Array.from(bytes).with(at, bytes[at] ^ (1 << bit)));
  return fc.oneof(
    { arbitrary: changed, weight: 9 },
    place.map((at) => bytes.subarray(0, at)),
  );
}

/** Valid JSON that throws a TypeError wherever it is used as a string or a number. */
export const UNPRINTABLE = { toString: 1 };

const ODD_VALUES = [undefined, null, true, -1, 0.5, 1e300, '', '-1', '1/0', [], [null], {}];

/** The keys that lead to each member of a JSON value, at any depth. */
export const pathsIn = (value) =>
  Object.entries(value instanceof Object ? value : {}).flatMap(([key, member]) => [
    [key],
    ...pathsIn(member).map((path) => [key, ...path]),
  ]);

/** The value as JSON, with `other` in place of one member. */
export function jsonWith(value, path, other) {
  const copy = structuredClone(value);
  path.slice(0, -1).reduce((part, key) => part[key], copy)[path.at(-1)] = other;
  return JSON.stringify(copy);
}

/** The value as JSON in which one member is missing or is something else. */
export function damagedJson(value) {
  const odd = fc.constantFrom(...ODD_VALUES, UNPRINTABLE);
  const put = fc.oneof({ arbitrary: odd, weight: 4 }, awkwardText);
  return fc
    .tuple(fc.noBias(fc.constantFrom(...pathsIn(value))), put)
    .map(([path, other]) => jsonWith(value, path, other));
}

/** What `work` gives, or `undefined` if it refuses with one of these kinds of error. */
export function unlessRefused(kinds, work) {
  try {
    return work();
  } catch (error) {
    if (!kinds.includes(error.constructor)) throw error;
  }
}

/** Seeded. FUZZ=50 tries fifty times as many cases, from another seed. */
export function runs(numRuns) {
  const times = Number(process.env.FUZZ ?? 1);
  return { seed: times, numRuns: numRuns * times };
}
