'use client';

import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, type ButtonProps } from './button';

export function PrintButton({
  children,
  variant,
}: Pick<ButtonProps, 'children' | 'variant'>): ReactNode {
  return (
    <Button
      variant={variant}
      className="noscript:hidden print:hidden"
      onClick={() => window.print()}
    >
      <Printer />
      {children}
    </Button>
  );
}
