'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useRef, useState, type ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import type { SimilarProposal } from '@/lib/domain/projects/similar-proposals';
import { SimilarList } from './similar-list';

const PAUSE_MS = 400;

interface TitleFieldProps {
  slug: string;
  publicId?: string;
  defaultValue?: string;
}

/** Shows similar proposals while the title is typed, before any more work goes into a duplicate. */
export function TitleField({ slug, publicId = '', defaultValue = '' }: TitleFieldProps): ReactNode {
  const t = useTranslations('propose.idea');
  const [title, setTitle] = useState(defaultValue);
  const pause = useRef<number>(undefined);
  const { data: similar = [] } = useQuery({
    queryKey: ['similar', slug, publicId, title],
    enabled: title !== defaultValue,
    placeholderData: keepPreviousData,
    async queryFn({ signal }): Promise<SimilarProposal[]> {
      const query = new URLSearchParams({ title: title.slice(0, 200), except: publicId });
      const response = await fetch(`/rounds/${slug}/propose/similar?${query}`, { signal });
      return response.ok ? response.json() : [];
    },
  });
  return (
    <div>
      <TextField
        name="name"
        label={t('name')}
        hint={t('nameHint')}
        autoComplete="off"
        defaultValue={defaultValue}
        onChange={({ target: { value } }) => {
          clearTimeout(pause.current);
          pause.current = window.setTimeout(() => setTitle(value), PAUSE_MS);
        }}
      />
      <div aria-live="polite" className="*:mt-3">
        <SimilarList slug={slug} similar={similar} />
      </div>
    </div>
  );
}
