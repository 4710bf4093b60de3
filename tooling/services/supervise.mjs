import { chmodSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Service } from './service.mjs';

/** Rejects on a signal, on an error that nothing awaits, and when the time is up. */
function interruption(limitMinutes) {
  return new Promise((_resolve, reject) => {
    const stop = (reason) => reject(new Error(reason));
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
    process.on('uncaughtException', reject);
    setTimeout(stop, limitMinutes * 60_000, `The run took over ${limitMinutes} minutes`);
  });
}

/**
 * Runs `work` with a scratch folder, then stops every service and ends the process. Unless `work`
 * gives true, the logs are kept and the exit code is 1.
 */
export async function supervise(name, limitMinutes, work) {
  // Not under TMPDIR, which the user that Postgres runs as may be unable to enter.
  const folder = mkdtempSync(`/tmp/canopy-${name}.`);
  chmodSync(folder, 0o755);
  // For a service that was started while the others were being stopped.
  process.on('exit', () => Service.all.forEach((service) => void service.kill()));

  const passed = await Promise.race([work(folder), interruption(limitMinutes)]).catch((error) => {
    console.error(`\nFAIL  ${error.message}`);
    return false;
  });

  await Promise.all(Service.all.map((service) => service.kill()));
  const litter = passed ? ['.'] : readdirSync(folder).filter((file) => !file.endsWith('.log'));
  for (const file of litter) rmSync(join(folder, file), { recursive: true, force: true });
  if (!passed) console.error(`The logs are in ${folder}`);
  process.exit(passed ? 0 : 1);
}
