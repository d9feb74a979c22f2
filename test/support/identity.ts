import { randomUUID } from 'node:crypto';
import { encodeSubject, personOf } from '@/lib/domain/accounts/subject';
import { castBallot } from '@/lib/domain/ballots/cast-ballot';
import { signInByDeclaration } from '@/lib/domain/identity/declare';
import { signInByDetails } from '@/lib/domain/identity/register';
import { importRollFile } from '@/lib/domain/imports/roll/import-roll-file';
import { isSound } from '@/lib/domain/imports/report';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { identifyVoter } from '@/lib/domain/voters/identify-voter';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { draftRound, valueOf } from './rounds';

export const EVERY_WAY = {
  register: {
    details: ['nationalNumber', 'surname'],
    numberFormat: 'pesel',
    confirmBy: ['sms', 'email'],
  },
  phoneOnRoll: true,
  declaration: { statement: 'I live here and vote once.', confirmBy: ['sms', 'email'] },
  sms: { countries: ['PL'], perDay: 100 },
  household: 3,
  ages: { on: '2026-01-01', min: 6, guardianUnder: 13 },
};

/** The nth made-up PESEL with a right check digit. */
export function pesel(n) {
  const digits = `850307${String(n).padStart(4, '0')}`;
  const sum = [...digits].reduce((total, digit, at) => total + digit * [1, 3, 7, 9][at % 4], 0);
  return digits + ((10 - (sum % 10)) % 10);
}

/** An open round with this CSV as its roll, and by default with every way that the roll allows. */
export async function roundWithRoll(csv, settings = {}) {
  const ways = { emailVoting: 'roll', identification: EVERY_WAY };
  const draft = await draftRound({ ...ways, ...settings });
  const report = valueOf(await importRollFile(COMMAND_LINE, draft.id, Buffer.from(csv)));
  if (!isSound(report)) throw new Error(JSON.stringify(report));
  return { ...draft, ...valueOf(await openVoting(COMMAND_LINE, draft.id)) };
}

/** Somebody who has confirmed this phone or e-mail address. */
export const holding = (contact) =>
  contact.includes('@')
    ? { kind: 'person', user: { email: contact, roles: [] } }
    : { kind: 'person', contact };

export const subjectOf = (claim) => encodeSubject({ kind: 'voter', id: JSON.stringify(claim) });

export const byDetails = (round, contact, details, network = randomUUID()) =>
  signInByDetails(holding(contact), round, details, network);

export const byDeclaration = (round, contact, details) =>
  signInByDeclaration(holding(contact), round, { agrees: true, ...details }, randomUUID());

/** Casts as the ballot page does, for a person or for the result of a sign-in. */
export async function voteAs(round, who, project = '1') {
  if (who.ok === false) return who;
  const actor = who.ok ? await personOf(subjectOf(who.value)) : who;
  const voter = await identifyVoter(actor, round);
  if (!voter) return { ok: false, error: { code: 'signed-out' } };
  const credential = { voterId: voter.id, contact: actor.voter?.byDetailsFrom };
  return castBallot(round.slug, credential, { choices: [{ project }] });
}
