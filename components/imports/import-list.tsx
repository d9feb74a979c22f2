import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge, type BadgeTone } from '@/components/ui/badge';
import { TextLink } from '@/components/ui/link';
import { Table, Td, Th } from '@/components/ui/table';
import type { Import, ImportStatus } from '@/lib/platform/db/models';
import { useFormats } from '@/lib/web/i18n/use-formats';

const TONES: Readonly<Record<ImportStatus, BadgeTone>> = {
  checking: 'accent',
  applying: 'accent',
  waiting: 'warning',
  done: 'success',
  failed: 'danger',
  discarded: 'neutral',
};

export function ImportList({
  imports,
  path,
}: {
  imports: readonly Import[];
  path: string;
}): ReactNode {
  const t = useTranslations('imports');
  const formats = useFormats();
  if (imports.length === 0) return null;
  return (
    <Table caption={t('list.title')} showCaption>
      <thead>
        <tr>
          <Th>{t('list.file')}</Th>
          <Th className="max-sm:hidden">{t('list.kind')}</Th>
          <Th className="max-sm:hidden">{t('list.when')}</Th>
          <Th>{t('list.status')}</Th>
        </tr>
      </thead>
      <tbody>
        {imports.map(({ id, fileName, kind, createdAt, status }) => (
          <tr key={id}>
            <Th scope="row">
              <TextLink href={`${path}/${id}`}>{fileName}</TextLink>
            </Th>
            <Td className="max-sm:hidden">{t(`kinds.${kind}`)}</Td>
            <Td className="max-sm:hidden">{formats.dateTime(createdAt)}</Td>
            <Td>
              <Badge tone={TONES[status]}>{t(`status.${status}`)}</Badge>
            </Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
