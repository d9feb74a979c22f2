import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { ImportList } from '@/components/imports/import-list';
import { Upload } from '@/components/imports/upload';
import { PageHeader } from '@/components/ui/page-header';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { refusalToImport } from '@/lib/domain/imports/import-kinds';
import { listImports } from '@/lib/domain/imports/import-record';
import { titled } from '../../../titled';
import { requireRound, type RoundPageProps } from '../require-round';

export const generateMetadata = titled('import');

const KINDS = ['projects', 'roll'] as const;

export default async function ImportPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'round.manage', '/import');
  const t = await getTranslations('imports');
  const path = `${home}/import`;
  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')} />
      <div className="mb-6 grid gap-6 lg:grid-cols-2">
        {KINDS.filter((kind) => kind !== 'projects' || !asksQuestions(round)).map((kind) => (
          <Section key={kind} title={t(`kinds.${kind}`)} lead={t(`columns.${kind}`)}>
            {refusalToImport(kind, round) ? (
              <p className="font-semibold">{t(`closed.${kind}`)}</p>
            ) : (
              <Upload slug={round.slug} kind={kind} previewPath={path} />
            )}
          </Section>
        ))}
      </div>
      <ImportList imports={await listImports(round.id, [...KINDS])} path={path} />
    </>
  );
}
