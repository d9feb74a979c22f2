import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { EmptyState } from '@/components/ui/empty-state';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton, type FormAction } from '@/components/ui/form';
import { TextLink } from '@/components/ui/link';
import { Pagination } from '@/components/ui/pagination';
import { Table, Td, Th } from '@/components/ui/table';
import { MAX_MATCHES, searchVoters, VOTERS_PER_PAGE } from '@/lib/domain/voters/find-voters';
import { voterLabel } from './voter-label';

interface SearchFormProps {
  action: FormAction;
  slug: string;
  query?: string;
  autoFocus?: boolean;
}

/** Posted rather than put in the address, because it may hold a voting code. */
export async function VoterSearchForm({
  action,
  slug,
  query,
  autoFocus,
}: SearchFormProps): Promise<ReactNode> {
  const t = await getTranslations('voters.search');
  return (
    <Form
      key={query}
      action={action}
      hiddenValues={{ slug }}
      className="flex flex-wrap items-end gap-3"
    >
      <TextField
        name="q"
        type="search"
        label={t('label')}
        hint={t('hint')}
        defaultValue={query}
        autoComplete="off"
        autoFocus={autoFocus}
        className="max-w-xl grow"
      />
      <SubmitButton variant="secondary">{t('submit')}</SubmitButton>
    </Form>
  );
}

interface VoterListProps {
  roundId: string;
  query?: string;
  page: number;
  /** A voter's id is added to this. */
  path: string;
}

export async function VoterList({
  roundId,
  query = '',
  page,
  path,
}: VoterListProps): Promise<ReactNode> {
  const t = await getTranslations('voters');
  const { voters, total } = await searchVoters(roundId, query, page);
  if (total === 0) {
    const state = query ? 'none' : 'empty';
    return (
      <EmptyState title={t(`search.${state}`, { query })}>{t(`search.${state}Body`)}</EmptyState>
    );
  }
  return (
    <div className="space-y-3">
      {query && total === MAX_MATCHES && <p>{t('search.many', { count: MAX_MATCHES - 1 })}</p>}
      <Table caption={t('search.caption')}>
        <thead>
          <tr>
            <Th>{t('fields.name')}</Th>
            <Th>{t('fields.externalId')}</Th>
            <Th className="max-md:hidden">{t('fields.email')}</Th>
            <Th className="max-sm:hidden">{t('fields.district')}</Th>
          </tr>
        </thead>
        <tbody>
          {voters.map((voter) => (
            <tr key={voter.id}>
              <Th scope="row">
                <TextLink href={`${path}/${voter.id}`}>
                  {voterLabel(voter) ?? t('nameless')}
                </TextLink>
                {voter.strike?.restored === false && (
                  <Badge tone="danger" className="ml-2">
                    {t('strike.badge')}
                  </Badge>
                )}
                <span className="block text-sm font-normal text-muted">{voter.address}</span>
              </Th>
              <Td>{voter.externalId}</Td>
              <Td className="max-md:hidden">{voter.email}</Td>
              <Td className="max-sm:hidden">{voter.district?.name}</Td>
            </tr>
          ))}
        </tbody>
      </Table>
      <Pagination page={page} pages={Math.ceil(total / VOTERS_PER_PAGE)} query={{ q: query }} />
    </div>
  );
}
