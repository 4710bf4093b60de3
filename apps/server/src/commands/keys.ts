import type { Rotation } from '../core/tokens/signing-key-rotation.js';
import { codeOf } from '../platform/errors.js';
import { withCore } from './with-core.js';

export interface RotateFlags {
  emergency?: boolean;
  dataDir?: string;
}

const AFTER_ROTATION = 'The nodes switch by themselves at those times. Nothing needs a restart.';

const AFTER_EMERGENCY = `Within 5 seconds, every node refuses the access tokens that were issued until now.
Sessions stay: clients get new tokens when they refresh.
Your backends accept the old keys until they fetch the key set again. Restart them, and purge any cache of it.`;

const timeOf = (time: Date): string => time.toISOString().replace(/\.\d+Z$/, 'Z');

function describe(rotation: Rotation): string {
  const { issuer, kid } = rotation;
  if (rotation.kind === 'replaced') return `${issuer}: dropped every old key. ${kid} signs now.`;
  return [
    rotation.kind === 'started'
      ? `${issuer}: published ${kid}`
      : `${issuer}: unchanged, as ${kid} is already waiting to sign`,
    `  It signs from ${timeOf(rotation.signsFrom)}.`,
    `  The key before it retires at ${timeOf(rotation.oldRetiresAt)}.`,
  ].join('\n');
}

export async function rotateKeys({ emergency, dataDir }: RotateFlags): Promise<void> {
  // A reader that leaves early, as `head` does, must not stop the rotation halfway.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
  await withCore(
    async ({ signingKeyRotation }) => {
      for await (const rotation of signingKeyRotation.rotate({ emergency }))
        console.log(describe(rotation));
    },
    { dataDir },
  );
  console.log(`\n${emergency ? AFTER_EMERGENCY : AFTER_ROTATION}`);
}
