import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { PublicAmendment } from '@/lib/core/bundle/manifest';
import type { FrozenSettings } from '@/lib/core/election/frozen-settings';
import { fullName } from '@/lib/core/election/questions';
import { useFormats } from '@/lib/web/i18n/use-formats';

interface AmendmentListProps {
  amendments: readonly PublicAmendment[];
  settings: FrozenSettings;
}

export function AmendmentList({ amendments, settings }: AmendmentListProps): ReactNode {
  const t = useTranslations('audit.amendments');
  const formats = useFormats();
  const projects = settings.budgets.flatMap((budget) => budget.projects);
  const nameOf = (id: string): string =>
    fullName(projects.find((project) => project.id === id) ?? { name: id });
  return (
    <ol className="space-y-4">
      {amendments.map((amendment, at) => (
        <li key={at} className="border-l-4 border-sun pl-4">
          <p className="text-sm text-muted">{formats.dateTime(amendment.at)}</p>
          <p className="font-semibold">
            {amendment.kind === 'deadline-extended'
              ? t(amendment.kind, { time: formats.dateTime(amendment.votingClosesAt) })
              : t(amendment.kind, { project: nameOf(amendment.project) })}
          </p>
          <p className="whitespace-pre-line">{amendment.reason}</p>
        </li>
      ))}
    </ol>
  );
}
