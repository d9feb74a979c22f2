import { Download } from 'lucide-react';
import type { ReactNode } from 'react';

interface FileLinksProps {
  label: string;
  /** Addresses by the name of their format. */
  files: Readonly<Record<string, string>>;
}

export function FileLinks({ label, files }: FileLinksProps): ReactNode {
  return (
    <p className="mt-6 flex flex-wrap items-center gap-x-4 text-sm text-muted print:hidden">
      {label}
      {Object.entries(files).map(([format, href]) => (
        <a
          key={format}
          href={href}
          rel="nofollow"
          className="link inline-flex min-h-11 items-center gap-1"
        >
          <Download className="size-4" />
          {format}
        </a>
      ))}
    </p>
  );
}
