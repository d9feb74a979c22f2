'use client';

import type { ReactNode } from 'react';

/** Ticks or clears every checkbox of this name in its form. */
export function SelectAll({ name, label }: { name: string; label: string }): ReactNode {
  return (
    <input
      type="checkbox"
      aria-label={label}
      className="block size-6 cursor-pointer noscript:hidden"
      onChange={({ currentTarget: { form, checked } }) => {
        for (const box of form!.querySelectorAll<HTMLInputElement>(`input[name="${name}"]`)) {
          box.checked = checked;
        }
      }}
    />
  );
}
