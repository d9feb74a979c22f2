import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { awkwardText, damagedJson, damagedText, runs } from '@/test/support/damage';
import { draftKey, forgetStaleDrafts, readDraft, writeDraft } from './draft-storage';

// As in a browser, the items are the storage's only own keys.
const storage = Object.create({
  getItem: (key) => storage[key] ?? null,
  setItem: (key, text) => (storage[key] = text),
  removeItem: (key) => delete storage[key],
});
vi.stubGlobal('localStorage', storage);
vi.useFakeTimers({ now: new Date('2027-05-01') });
afterAll(() => vi.useRealTimers());

const KEY = draftKey('voter', 'citywide');
const WEEK_MS = 7 * 86_400_000;

test('a draft reads back as it was written, for a week', () => {
  const marks = fc.array(fc.tuple(awkwardText, awkwardText), { minLength: 1 });
  const age = fc.oneof(fc.noBias(fc.nat(2 * WEEK_MS)), fc.constantFrom(WEEK_MS - 1, WEEK_MS));
  fc.assert(
    fc.property(fc.record({ marks, nonce: awkwardText }), age, (draft, elapsed) => {
      writeDraft(KEY, draft);
      vi.advanceTimersByTime(elapsed);
      expect(readDraft(KEY)).toEqual(elapsed < WEEK_MS ? draft : undefined);
    }),
    runs(100),
  );
});

test('a damaged draft gives marks that are all text, or is forgotten', () => {
  writeDraft(KEY, {
    marks: [
      ['1', '3'],
      ['b', '10'],
    ],
    nonce: 'abcdef',
  });
  storage.other = 'not a draft';
  const text = expect.any(String);
  const outcomes = new Set();
  fc.assert(
    fc.property(
      fc.oneof(damagedJson(JSON.parse(storage[KEY])), damagedText(storage[KEY])),
      (stored) => {
        storage[KEY] = stored;
        const draft = readDraft(KEY);
        outcomes.add(draft === undefined);
        if (draft)
          expect(draft).toEqual({ marks: draft.marks.map(() => [text, text]), nonce: text });
        forgetStaleDrafts();
        expect({ ...storage }).toEqual({ other: 'not a draft', ...(draft && { [KEY]: stored }) });
      },
    ),
    runs(200),
  );
  expect(outcomes.size).toBe(2);
});
