import type { ReactNode } from 'react';
import { buttonClass, type ButtonLook } from './button';
import { SubmitButton } from './form';

interface ConfirmProps extends ButtonLook {
  /** The button that opens the question, and closes it again. */
  label: ReactNode;
  question: ReactNode;
  confirmLabel: ReactNode;
  /** Sent with the form, to tell several confirmations apart. */
  name?: string;
  value?: string;
  /** The consequences, and any fields such as a reason. */
  children?: ReactNode;
}

/** Goes inside a Form, in place of its submit button, for a step that cannot be undone. */
export function Confirm(props: ConfirmProps): ReactNode {
  const { label, question, confirmLabel, name, value, variant = 'secondary', size } = props;
  return (
    <details className={props.className}>
      <summary
        className={buttonClass({
          variant,
          size,
          className: 'list-none [&::-webkit-details-marker]:hidden',
        })}
      >
        {label}
      </summary>
      <div className="mt-3 max-w-xl space-y-4 rounded-2xl border-2 border-sun bg-warning-soft p-4 sm:p-5">
        <p className="text-lg font-bold">{question}</p>
        {props.children && <div className="space-y-4">{props.children}</div>}
        <SubmitButton
          name={name}
          value={value}
          variant={variant === 'danger' ? 'danger' : 'primary'}
        >
          {confirmLabel}
        </SubmitButton>
      </div>
    </details>
  );
}
