import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '@/test/support/damage';
import { ByteWriter } from './byte-writer';

test('any texts, short or longer than the buffer, give the UTF-8 of their sum', () => {
  const text = fc
    .tuple(fc.oneof(fc.string(), fc.string({ unit: 'binary' })), fc.constantFrom(1, 1, 9000))
    .map(([part, times]) => part.repeat(times));
  fc.assert(
    fc.property(fc.array(text), (texts) => {
      const writer = new ByteWriter().write('ü').writeList(0, texts.length, (at) => texts[at]);
      expect(Buffer.from(`ü${texts.join(',')}`).equals(writer.bytes)).toBe(true);
    }),
    runs(100),
  );
});
