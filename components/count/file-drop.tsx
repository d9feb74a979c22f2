import clsx from 'clsx';
import { FileSearch } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button';

export function FileDrop({ onFile }: { onFile: (file: File) => void }): ReactNode {
  const t = useTranslations('count.file');
  const [isOver, setIsOver] = useState(false);
  const onDropped = useEffectEvent(onFile);

  // The whole window takes the file: dropped beside the box, it would replace the page.
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setIsOver(event.type === 'dragover');
      const file = event.dataTransfer.files.item(0);
      if (event.type === 'drop' && file) onDropped(file);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, onDrag, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  return (
    <label
      className={clsx(
        'flex cursor-pointer flex-col items-center gap-3 rounded-2xl border-2 border-dashed p-6 text-center outline-offset-2 has-focus-visible:outline-3 sm:p-8',
        isOver ? 'border-accent bg-accent-soft' : 'border-edge bg-white',
      )}
    >
      <FileSearch className="size-9 text-accent" />
      <span className={buttonClass({ variant: 'secondary' })}>{t('choose')}</span>
      <span className="text-sm text-muted">{t('hint')}</span>
      <input
        type="file"
        className="sr-only"
        onChange={({ target }) => {
          const file = target.files?.item(0);
          if (file) onFile(file);
          // So that the same file can be chosen again once it has been mended.
          target.value = '';
        }}
      />
    </label>
  );
}
