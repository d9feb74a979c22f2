import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { TextLink } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { voterLabel } from '@/components/voters/voter-label';
import {
  likelyDuplicates,
  openObjections,
  PAIRS_PER_PAGE,
} from '@/lib/domain/identity/likely-duplicates';
import type { Voter } from '@/lib/platform/db/models';
import { pageNumber } from '@/lib/web/http/page-number';
import { readQuery } from '@/lib/web/http/search-params';
import { titled } from '../../../../titled';
import { requireRound, type RoundPageProps } from '../../require-round';

export const generateMetadata = titled('voters');

export default async function ChecksPage(props: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(props.params, 'voter.manage', '/voters/checks');
  const t = await getTranslations('voters');
  const page = pageNumber((await readQuery(props.searchParams)).page);
  const [objections, { pairs, total }] = await Promise.all([
    openObjections(round.id),
    likelyDuplicates(round.id, page),
  ]);
  const link = (voter: Voter): ReactNode => (
    <TextLink href={`${home}/voters/${voter.id}`}>{voterLabel(voter) ?? t('nameless')}</TextLink>
  );
  return (
    <div className="max-w-3xl space-y-6">
      <PageHeader
        back={{ href: `${home}/voters`, label: t('voter.back') }}
        title={t('checks.title')}
      />
      {objections.length > 0 && (
        <Section title={t('checks.objections')} lead={t('checks.objectionsLead')}>
          <ul className="divide-y divide-line">
            {objections.map(({ voter, objection }) => (
              <li key={voter.id} className="py-3">
                {link(voter)}
                <p className="line-clamp-3">{objection}</p>
              </li>
            ))}
          </ul>
        </Section>
      )}
      <Section title={t('checks.duplicates', { count: total })} lead={t('checks.duplicatesLead')}>
        <ul className="divide-y divide-line">
          {pairs.map((pair) => (
            <li key={pair[0].id + pair[1].id} className="grid gap-3 py-3 sm:grid-cols-2">
              {pair.map((voter) => (
                <div key={voter.id} className="min-w-0">
                  {link(voter)}
                  {[
                    voter.birthDate?.toISOString().slice(0, 10),
                    voter.address,
                    voter.email,
                    voter.phone,
                  ].map(
                    (detail, at) =>
                      detail && (
                        <p key={at} className="text-sm text-muted">
                          {detail}
                        </p>
                      ),
                  )}
                </div>
              ))}
            </li>
          ))}
        </ul>
        <Pagination page={page} pages={Math.ceil(total / PAIRS_PER_PAGE)} />
      </Section>
    </div>
  );
}
