import { expect, test } from 'vitest';
import { identificationForm, identificationFromForm } from './identification-form';

const read = (fields) => identificationFromForm(identificationForm.parse(fields));
const REGISTER = { register: 'on', details: ['surname', 'nationalNumber'], perDay: '50' };

test('only what the chosen ways use is kept', () => {
  expect(read({ ...REGISTER, register: undefined, countries: 'x', household: '1' }).value).toEqual(
    {},
  );
  const fields = {
    registerConfirmBy: 'sms',
    countries: 'pl; de, PL',
    maxAge: '0',
    ageOn: '2027-01-01',
  };
  expect(read({ ...REGISTER, ...fields }).value).toEqual({
    register: { details: ['nationalNumber', 'surname'], confirmBy: ['sms'] },
    sms: { countries: ['PL', 'DE'], perDay: 50 },
    ages: { on: '2027-01-01', max: 0 },
  });
});

test.each([
  ['details', { ...REGISTER, details: ['surname', 'birthDate'] }],
  ['details', { ...REGISTER, details: 'nationalNumber' }],
  ['countries', { phoneOnRoll: 'on', countries: 'Poland' }],
  ['declarationConfirmBy', { declaration: 'on', statement: 'I live here.' }],
  ['ageOn', { minAge: '16' }],
  ['maxAge', { minAge: '16', maxAge: '15', ageOn: '2027-01-01' }],
])('%s is refused in %o', (field, fields) => {
  expect(Object.keys(read(fields).error.fields)).toEqual([field]);
});
