import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextArea, TextField } from '@/components/ui/fields';
import { identificationOf } from '@/lib/core/election/identification';
import { unusedFields, type VoterField } from '@/lib/domain/voters/voter-fields';
import type { Round, Voter } from '@/lib/platform/db/models';

/** The details of one person that this round uses. Numbers that are hashed start empty. */
export function VoterFields({ round, voter }: { round: Round; voter?: Voter }): ReactNode {
  const t = useTranslations('voters.fields');
  const asked: readonly VoterField[] = identificationOf(round).register?.details ?? [];
  const inParts = asked.includes('surname') || asked.includes('firstName') || voter?.surname;
  const fields: VoterField[] = [
    ...asked.filter((field) => field.endsWith('Number')),
    ...(['externalId', 'email', 'phone'] as const),
    ...(inParts ? (['firstName', 'surname'] as const) : (['name'] as const)),
    ...(['birthDate', 'address', 'postcode', 'guardian'] as const),
  ];
  const known: Partial<Record<VoterField, string | null>> = {
    ...voter,
    nationalNumber: null,
    documentNumber: null,
    birthDate: voter?.birthDate?.toISOString().slice(0, 10),
  };
  const unused = unusedFields(round);
  return fields
    .filter((name) => !unused.includes(name))
    .map((name) => {
      const field = { name, label: t(name), defaultValue: known[name] ?? undefined };
      if (name === 'address') return <TextArea key={name} {...field} rows={2} optional />;
      const hint = name === 'birthDate' || name === 'guardian' ? t(`${name}Hint`) : undefined;
      const optional = !['externalId', 'email', ...asked].includes(name);
      return <TextField key={name} {...field} {...{ hint, optional }} autoComplete="off" />;
    });
}
