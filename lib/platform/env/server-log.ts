import pino from 'pino';
import { describeFault, leadingWords } from './describe-fault';
import { LOG_EVENTS, type LogEvent } from './events';

const CONSOLE_LEVELS = ['warn', 'error'] as const;

/** Writes every event to standard error as a line of JSON, until the function it returns is called. */
export function startServerLog(): () => void {
  const logger = pino(
    {
      // Someone at a terminal has just been told the same in words.
      level: process.stderr.isTTY ? 'warn' : 'info',
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    process.stderr,
  );
  const shorten = process.env.EVENSHARE_DEBUG ? String : leadingWords;
  function write({ level, event, facts, error }: LogEvent): void {
    const fault = error === undefined ? undefined : describeFault(error, shorten);
    logger[level]({ event, ...facts, fault });
  }
  const listener = (entry: unknown): void => write(entry as LogEvent);
  LOG_EVENTS.subscribe(listener);

  // Next.js and other libraries print whole errors, with whatever those quote.
  const { warn, error } = console;
  for (const level of CONSOLE_LEVELS) {
    console[level] = (...parts: unknown[]) => {
      const thrown = parts.find((part) => part instanceof Object && 'message' in part);
      const text = parts.filter((part) => typeof part === 'string').join(' ');
      write({ level, event: 'library.message', error: thrown ?? text });
    };
  }

  return () => {
    LOG_EVENTS.unsubscribe(listener);
    Object.assign(console, { warn, error });
  };
}
