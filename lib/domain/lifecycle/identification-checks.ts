import { identificationOf, type RegisterDetail } from '@/lib/core/election/identification';
import { hasForeignHashes } from '@/lib/domain/voters/identifying-number';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { sendsMail } from '@/lib/platform/mail/outbox';
import { sendsSms } from '@/lib/platform/sms/gateway';
import type { Check } from './opening-checklist';

/** Whether the roll and the server have what the register, SMS and ages need. */
export async function identificationChecks(round: Round, onRoll: number): Promise<Check[]> {
  const { register, phoneOnRoll, declaration, sms, ages, household, stations } =
    identificationOf(round);
  const checks: Check[] = [];
  const lacking = (details: readonly (RegisterDetail | 'phone')[]): Promise<number> =>
    db().voter.count({
      where: {
        roundId: round.id,
        source: 'roll',
        OR: details.map((detail) => ({ [detail]: null })),
      },
    });
  const doubt = (key: Check['key'], count: number, place: Check['place'] = 'voters'): void => {
    if (count > 0) checks.push({ key, values: { count }, place });
  };

  if ((register || phoneOnRoll || stations) && onRoll === 0) doubt('doubts.emptyRoll', 1);
  if (register) doubt('doubts.detailsMissing', await lacking(register.details));
  if (phoneOnRoll) doubt('doubts.phonesMissing', await lacking(['phone']));
  if (ages?.min || ages?.max !== undefined)
    doubt('doubts.agesMissing', await lacking(['birthDate']));
  if (declaration) {
    const OR = [
      { birthDate: null },
      { name: null },
      { name: { equals: db().voter.fields.surname } },
    ];
    doubt(
      'doubts.hardToRecognise',
      await db().voter.count({ where: { roundId: round.id, source: 'roll', OR } }),
    );
  }
  if (await hasForeignHashes(round.id)) doubt('doubts.otherSecret', 1);
  const confirmBy = [register, declaration].flatMap((way) => way?.confirmBy ?? []);
  const place = 'settings/identification';
  if (sms && !sendsSms()) doubt('doubts.noSms', 1, place);
  if (confirmBy.includes('email') && round.emailVoting === 'off' && !sendsMail()) {
    doubt('doubts.noMail', 1, place);
  }
  if (confirmBy.length > 0 && !household) doubt('doubts.noHouseholds', 1, place);
  return checks;
}
