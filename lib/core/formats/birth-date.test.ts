import { expect, test } from 'vitest';
import { parseBirthDate } from './birth-date';

test.each([
  ...['1985-03-07', '19850307', '07031985', '7.3.1985', '07/03/1985', ' 7 3 1985 ', '1985/3/7'],
  ...['7 March 1985', 'March 7th, 1985', '7. März 1985', '7 marca 1985 r.', '7 III 1985'],
  ...['7 de marzo de 1985', '7 maart 1985', '07-MAR-1985', '1985-03-07T00:00:00', '７.３.１９８５'],
])('%s is 7 March 1985', (text) => {
  expect(parseBirthDate(text)).toBe('1985-03-07');
});

test.each(['', '7.3.85', '03/27/1985', '29.2.1985', '1.1.2999', '7 jui 1985', '1985', '0.0.1985'])(
  '“%s” is no date of birth',
  (text) => expect(parseBirthDate(text)).toBeUndefined(),
);
