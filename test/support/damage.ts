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

const ODD_VALUES = [undefined, null, true, -1, 0.5, 1e300, '', '-1', '1/0', [], [null], {}];

/** A copy of the JSON value in which one member, at any depth, is missing or is something else. */
export function damagedJson(value) {
  const pathsIn = (part) =>
    Object.entries(part instanceof Object ? part : {}).flatMap(([key, member]) => [
      [key],
      ...pathsIn(member).map((path) => [key, ...path]),
    ]);
  const put = fc.oneof({ arbitrary: fc.constantFrom(...ODD_VALUES), weight: 4 }, awkwardText);
  return fc.tuple(fc.noBias(fc.constantFrom(...pathsIn(value))), put).map(([path, other]) => {
    const copy = structuredClone(value);
    path.slice(0, -1).reduce((part, key) => part[key], copy)[path.at(-1)] = other;
    return JSON.stringify(copy);
  });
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
