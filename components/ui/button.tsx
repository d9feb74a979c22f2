import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import { Link, type LinkProps } from './link';

const VARIANTS = {
  primary: 'border-accent bg-accent text-white hover:border-accent-strong hover:bg-accent-strong',
  secondary: 'border-accent bg-white text-accent hover:bg-accent-soft',
  quiet: 'border-transparent px-0! text-accent underline underline-offset-3 hover:decoration-3',
  danger: 'border-danger bg-danger text-white hover:brightness-90',
  onAccent: 'border-sun bg-sun text-ink hover:border-white hover:bg-white',
};

const SIZES = {
  small: 'min-h-10 px-3.5 py-1 text-sm',
  medium: 'min-h-12 px-5 py-2',
  large: 'min-h-14 px-7 py-2.5 text-lg',
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  className?: string;
}

/** For what looks like a button but is another element, such as a download link. */
export function buttonClass(look: ButtonLook = {}): string {
  return clsx(
    'inline-flex max-w-full items-center justify-center gap-2 rounded-xl border-2 text-center leading-tight font-bold transition-colors disabled:opacity-50 aria-disabled:opacity-60 [&>svg]:size-5 [&>svg]:shrink-0',
    VARIANTS[look.variant ?? 'primary'],
    SIZES[look.size ?? 'medium'],
    look.className,
  );
}

export type ButtonProps = ComponentProps<'button'> & ButtonLook;

export function Button({ variant, size, className, ...props }: ButtonProps): ReactNode {
  return <button type="button" className={buttonClass({ variant, size, className })} {...props} />;
}

export function ButtonLink({
  variant,
  size,
  className,
  ...props
}: LinkProps & ButtonLook): ReactNode {
  return <Link className={buttonClass({ variant, size, className })} {...props} />;
}
