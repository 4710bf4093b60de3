import { pino, type DestinationStream, type Logger } from 'pino';
import { codeOf } from './errors.js';

export type { Logger };

export const LOG_LEVELS = ['fatal', 'error', 'warn', 'info', 'debug', 'trace', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** Drivers attach query parameters and command arguments to their errors, so only these fields pass. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  return { type: error.name, message: error.message, code: codeOf(error), stack: error.stack };
}

export function createLogger(level: LogLevel, destination?: DestinationStream): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: {
        err: describeError,
        // A query string can hold a token.
        req: ({ method, url }: { method?: string; url?: string }) => ({
          method,
          path: url?.split('?')[0],
        }),
      },
    },
    destination,
  );
}
