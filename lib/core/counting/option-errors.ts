import { CountError } from './errors';
import type { CountOptions } from './options';

export type Option = keyof CountOptions;

/** Options come from files too, and not every object in JSON can be turned into a string. */
export function quoted(value: unknown): string {
  return value instanceof Object ? JSON.stringify(value) : `"${value}"`;
}

export function invalid(option: Option, message: string): never {
  throw new CountError('invalid-option', message, option);
}

export function unsuitable(option: Option, message: string): never {
  throw new CountError('unsuitable-options', message, option);
}
