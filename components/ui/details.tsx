import type { ComponentProps, ReactNode } from 'react';

interface DetailsProps extends ComponentProps<'details'> {
  summary: ReactNode;
}

export function Details({ summary, children, ...props }: DetailsProps): ReactNode {
  return (
    <details {...props}>
      <summary className="w-fit rounded py-2 font-semibold text-accent hover:underline">
        {summary}
      </summary>
      <div className="mt-1 space-y-4 border-l-4 border-line py-1 pl-4">{children}</div>
    </details>
  );
}
