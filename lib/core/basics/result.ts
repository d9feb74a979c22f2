import type messages from '@/messages/en/errors.json';

/** The closed set of refusals. Each has its sentence in the catalogue. */
export type ErrorCode = keyof typeof messages.codes;
export type FieldProblemCode = keyof typeof messages.fields;
export type MessageValues = Readonly<Record<string, string | number>>;

export interface FieldProblem {
  readonly code: FieldProblemCode;
  readonly values?: MessageValues;
}

export interface Refusal {
  readonly code: ErrorCode;
  readonly values?: MessageValues;
  readonly fields?: Readonly<Record<string, FieldProblem>>;
}

export interface Refused {
  readonly ok: false;
  readonly error: Refusal;
}

/** Expected failures are values; only faults are thrown. */
export type Result<T = void> = { readonly ok: true; readonly value: T } | Refused;

export function ok(): Result;
export function ok<T>(value: T): Result<T>;
export function ok(value?: unknown): Result<unknown> {
  return { ok: true, value };
}

export function refuse(code: ErrorCode, values?: MessageValues): Refused {
  return { ok: false, error: { code, values } };
}

export function refuseField(
  field: string,
  code: FieldProblemCode,
  values?: MessageValues,
): Refused {
  return { ok: false, error: { code: 'invalid-input', fields: { [field]: { code, values } } } };
}
