import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { Badge } from '@/components/ui/badge';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { TextLink } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { Table, Td, Th } from '@/components/ui/table';
import { DistrictSelect } from '@/components/voters/district-select';
import { districtsOf } from '@/lib/domain/budgets/districts';
import { hasReached } from '@/lib/domain/rounds/phases';
import { BATCHES_PER_PAGE, listCodeBatches } from '@/lib/domain/voters/code-batches';
import { MAX_CODES_PER_BATCH } from '@/lib/domain/voters/issue-codes';
import { voterCounts } from '@/lib/domain/voters/voter-counts';
import type { Round } from '@/lib/platform/db/models';
import { batchPath } from '@/lib/web/actions/batch-seed';
import { pageNumber } from '@/lib/web/http/page-number';
import { readQuery } from '@/lib/web/http/search-params';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { titled } from '../../../../titled';
import { requireRound, type RoundPageProps } from '../../require-round';
import { issueNamelessCodesAction, issueRollCodesAction } from '../actions';

export const generateMetadata = titled('codes');

export default async function CodesPage(props: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(props.params, 'voter.manage', '/voters/codes');
  const t = await getTranslations('voters');
  const formats = await getFormats();
  const page = pageNumber((await readQuery(props.searchParams)).page);
  const { batches, total } = await listCodeBatches(round.id, page);
  return (
    <>
      <PageHeader
        back={{ href: `${home}/voters`, label: t('voter.back') }}
        title={t('codes.title')}
        lead={t('codes.lead')}
      />
      <div className="space-y-6">
        <IssueForms round={round} />
        {total > 0 && (
          <Table caption={t('codes.batches')} showCaption>
            <thead>
              <tr>
                <Th>{t('codes.issued')}</Th>
                <Th numeric>{t('codes.size')}</Th>
                <Th>{t('codes.status')}</Th>
              </tr>
            </thead>
            <tbody>
              {batches.map(({ id, createdAt, count, revoked }) => (
                <tr key={id}>
                  <Th scope="row">
                    <TextLink href={batchPath(round.slug, id)}>
                      {formats.dateTime(createdAt)}
                    </TextLink>
                  </Th>
                  <Td numeric>{formats.number(count)}</Td>
                  <Td>
                    <Badge tone={revoked ? 'neutral' : 'success'}>
                      {t(revoked ? 'code.revoked' : 'codes.inUse')}
                    </Badge>
                  </Td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
      </div>
      <Pagination page={page} pages={Math.ceil(total / BATCHES_PER_PAGE)} />
    </>
  );
}

async function IssueForms({ round }: { round: Round }): Promise<ReactNode> {
  const t = await getTranslations('voters.codes');
  if (!round.codeVoting) return <Notice>{t('notUsed')}</Notice>;
  if (hasReached(round, 'counting')) return <Notice>{t('closed')}</Notice>;
  const [{ dueCode }, districts] = await Promise.all([
    voterCounts(round.id),
    districtsOf(round.id),
  ]);
  const hiddenValues = { slug: round.slug, roundId: round.id };
  return (
    <div className="grid gap-6 lg:grid-cols-2">
      <Section title={t('roll')} lead={t('rollLead', { count: dueCode })}>
        {dueCode > MAX_CODES_PER_BATCH && <p>{t('rollLimit', { most: MAX_CODES_PER_BATCH })}</p>}
        {dueCode > 0 && (
          <Form action={issueRollCodesAction} hiddenValues={hiddenValues}>
            <DistrictSelect districts={districts} none={t('everyDistrict')} />
            <SubmitButton>{t('issueRoll')}</SubmitButton>
          </Form>
        )}
      </Section>
      <Section title={t('loose')} lead={t('looseLead')}>
        <Form action={issueNamelessCodesAction} hiddenValues={hiddenValues}>
          <TextField
            name="count"
            label={t('count')}
            inputMode="numeric"
            inputClassName="max-w-40"
          />
          <DistrictSelect districts={districts} />
          <SubmitButton variant="secondary">{t('issueLoose')}</SubmitButton>
        </Form>
      </Section>
    </div>
  );
}
