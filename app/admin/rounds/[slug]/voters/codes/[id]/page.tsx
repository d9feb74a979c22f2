import { Download } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button';
import { RadioCards } from '@/components/ui/choices';
import { Confirm } from '@/components/ui/confirm';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { isNameless } from '@/lib/domain/ballots/revoke-batch';
import { LETTERS_PER_FILE } from '@/lib/domain/print/letters';
import { countUnprintableLetters } from '@/lib/domain/print/unprintable-letters';
import { hasReached } from '@/lib/domain/rounds/phases';
import { codeHolders, findCodeBatch } from '@/lib/domain/voters/code-batches';
import type { CodeBatch } from '@/lib/platform/db/models';
import { localAddress } from '@/lib/platform/env/local-address';
import { batchPath, rememberedSeed, SEED_HOURS } from '@/lib/web/actions/batch-seed';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { titled } from '../../../../../titled';
import { requireRound, type RoundPageProps } from '../../../require-round';
import { revokeBatchAction } from '../../actions';

export const generateMetadata = titled('codes');

const MAX_SHOWN = 50;

export default async function BatchPage({
  params,
}: RoundPageProps<{ id: string }>): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'voter.manage', '/voters/codes');
  const t = await getTranslations('voters');
  const batch = (await findCodeBatch(round.id, (await params).id)) ?? notFound();
  return (
    <>
      <PageHeader
        back={{ href: `${home}/voters/codes`, label: t('codes.title') }}
        title={t('batch.title', { count: batch.count })}
        lead={t('batch.issued', { date: (await getFormats()).dateTime(batch.createdAt) })}
      />
      <div className="max-w-3xl space-y-6">
        <Downloads batch={batch} path={batchPath(round.slug, batch.id)} />
        {!batch.revoked && !hasReached(round, 'counting') && (
          <Form
            action={revokeBatchAction}
            hiddenValues={{ slug: round.slug, roundId: round.id, batchId: batch.id }}
          >
            <Confirm
              label={t('batch.revoke')}
              question={t('batch.revokeQuestion')}
              confirmLabel={t('batch.revokeConfirm')}
              variant="quiet"
            >
              {round.phase === 'voting' && (await isNameless(batch.id)) ? (
                <RadioCards
                  name="replaced"
                  label={t('batch.replaced')}
                  options={(['yes', 'no'] as const).map((value) => ({
                    value,
                    label: t(`batch.${value}`),
                    hint: t(`batch.${value}Hint`),
                  }))}
                />
              ) : (
                <p>{t('batch.revokeBody')}</p>
              )}
            </Confirm>
          </Form>
        )}
      </div>
    </>
  );
}

async function Downloads({ batch, path }: { batch: CodeBatch; path: string }): Promise<ReactNode> {
  const t = await getTranslations('voters.batch');
  const seed = await rememberedSeed(batch.id);
  const { count } = batch;
  if (batch.revoked) return <Notice>{t('revoked')}</Notice>;
  if (!seed) return <Notice title={t('gone')}>{t('goneBody', { hours: SEED_HOURS })}</Notice>;

  const address = localAddress();
  const unprintable = await countUnprintableLetters(batch.id);
  const parts = Math.ceil(count / LETTERS_PER_FILE);
  const shown = count <= MAX_SHOWN ? await codeHolders(batch, seed, 0, count) : [];
  return (
    <>
      {address && <Notice tone="danger">{t('localAddress', { address })}</Notice>}
      {unprintable > 0 && <Notice tone="danger">{t('unprintable', { count: unprintable })}</Notice>}
      <Notice tone="warning" title={t('saveNow')}>
        {t('saveNowBody', { hours: SEED_HOURS })}
      </Notice>
      <div className="flex flex-wrap gap-3">
        {Array.from({ length: parts }, (_, part) => {
          const first = part * LETTERS_PER_FILE + 1;
          const last = Math.min(count, first + LETTERS_PER_FILE - 1);
          const look = buttonClass(parts > 1 ? { size: 'small', variant: 'secondary' } : {});
          return (
            <a key={part} href={`${path}/letters?part=${part + 1}`} download className={look}>
              <Download />
              {parts > 1 ? t('part', { first, last }) : t('letters', { count })}
            </a>
          );
        })}
        <a href={`${path}/sheet`} download className={buttonClass({ variant: 'secondary' })}>
          <Download />
          {t('sheet')}
        </a>
      </div>
      <ul className="grid gap-x-6 gap-y-2 sm:grid-cols-2">
        {shown.map(({ code, name, externalId }) => (
          <li key={code}>
            <code className="block text-lg font-bold">{code}</code>
            {name ?? externalId}
          </li>
        ))}
      </ul>
    </>
  );
}
