// The pages and the server are bundled apart, so they meet on Node's own channels.
import { channel } from 'node:diagnostics_channel';

/** Only what the code itself names or counts, never anything that a person sent. */
export type Facts = Readonly<Record<string, string | number | undefined>>;

export interface LogEvent {
  readonly level: 'info' | 'warn' | 'error';
  readonly event: string;
  readonly facts?: Facts;
  readonly error?: unknown;
}

export const LOG_EVENTS = channel('evenshare:log');

/** Hears `cast`, or the code of the refusal, for every ballot that is sent. */
export const BALLOT_OUTCOMES = channel('evenshare:ballot');

/** Hears when a server action has been handed its form. */
export const ACTIONS_BEGUN = channel('evenshare:action');

/** Goes to the server's log. A command has none, and prints what went wrong instead. */
export function logEvent(entry: LogEvent): void {
  const { level, event, facts, error } = entry;
  if (LOG_EVENTS.hasSubscribers) LOG_EVENTS.publish(entry);
  else if (level !== 'info') console.error(...[`${event}:`, facts, error].filter(Boolean));
}

export function logFault(event: string, error: unknown, facts?: Facts): void {
  logEvent({ level: 'error', event, facts, error });
}
