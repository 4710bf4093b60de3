import { spawnSync } from 'node:child_process';

export class CommandError extends Error {
  constructor(commandLine, { error, signal, status }) {
    super(`\`${commandLine}\` failed: ${error?.message ?? signal ?? `exit code ${status}`}`);
    this.exitCode = status || 1;
  }
}

/**
 * Runs a command to its end and throws a CommandError unless it succeeds.
 * With `quiet`, its output is returned, and shown only if it fails.
 */
export function exec(command, args, { quiet = false, ...options } = {}) {
  const result = spawnSync(command, args, {
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    encoding: 'utf8',
    maxBuffer: Infinity,
    ...options,
  });
  if (result.status === 0) return result.stdout;
  process.stderr.write(`${result.stdout ?? ''}${result.stderr ?? ''}`);
  throw new CommandError([command, ...args].join(' '), result);
}
