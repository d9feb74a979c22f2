import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

interface TableProps extends ComponentProps<'table'> {
  /** Names the table for screen readers. */
  caption: string;
  showCaption?: boolean;
}

/** Scrolls sideways by itself, also by keyboard, where the screen is too narrow. */
export function Table({
  caption,
  showCaption,
  className,
  children,
  ...props
}: TableProps): ReactNode {
  return (
    <div
      role="group"
      aria-label={caption}
      tabIndex={0}
      className={clsx(
        'relative overflow-x-auto rounded-2xl border border-line bg-white',
        className,
      )}
    >
      <table
        className="w-full text-left [&_tbody_tr]:border-t [&_tbody_tr]:border-line [&_thead]:bg-sunken [&_thead]:text-sm"
        {...props}
      >
        <caption className={showCaption ? 'p-4 text-left font-bold' : 'sr-only'}>{caption}</caption>
        {children}
      </table>
    </div>
  );
}

const cellClass = (numeric?: boolean, className?: string): string =>
  clsx(
    'px-3 py-2.5 align-top sm:px-4',
    numeric && 'text-right whitespace-nowrap tabular-nums',
    className,
  );

export function Th({
  numeric,
  className,
  ...props
}: ComponentProps<'th'> & { numeric?: boolean }): ReactNode {
  return (
    <th scope="col" className={clsx('font-semibold', cellClass(numeric, className))} {...props} />
  );
}

export function Td({
  numeric,
  className,
  ...props
}: ComponentProps<'td'> & { numeric?: boolean }): ReactNode {
  return <td className={cellClass(numeric, className)} {...props} />;
}
