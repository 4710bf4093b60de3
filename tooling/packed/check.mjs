// Packs the two packages, installs them outside the checkout and uses them against `canopy dev`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { resetThrottles, withDemo } from './demo.mjs';
import {
  checkCommonJs,
  checkEsm,
  checkEveryEntryIsUsed,
  checkJest,
  checkVite,
} from './formats.mjs';
import { PACKAGES, Project } from './project.mjs';
import { checkSize } from './size.mjs';
import { checkSnippets } from './snippets.mjs';

const FORMATS = { ESM: checkEsm, CommonJS: checkCommonJs, Jest: checkJest, Vite: checkVite };

const project = new Project(mkdtempSync(join(tmpdir(), 'canopy-packages-')));

/** A failure does not stop the others, so one run shows all that is wrong. */
async function check(name, work) {
  try {
    const figure = await work(project);
    console.log(`ok  ${name}${figure ? `: ${figure}` : ''}`);
  } catch (error) {
    console.error(`FAILED  ${name}: ${error.message}`);
    process.exitCode = 1;
  }
}

try {
  for (const name of PACKAGES) project.pack(name);
  project.install();

  await check("The size of the SDK's main entry", checkSize);
  for (const name of PACKAGES) {
    await check(
      `publint on ${name}`,
      () => void project.run('publint', [`${name}.tgz`, '--strict']),
    );
    await check(`attw on ${name}`, () => void project.run('attw', [`${name}.tgz`]));
  }
  await check('The projects below use every entry', checkEveryEntryIsUsed);
  await withDemo(project, async (baseUrl) => {
    for (const [format, work] of Object.entries(FORMATS)) {
      await resetThrottles(baseUrl);
      await check(`A project in ${format} type-checks, signs in and verifies`, work);
    }
    await check('The snippets compile and run', () => checkSnippets(project, baseUrl));
  });
} finally {
  rmSync(project.dir, { recursive: true, force: true });
}
