import { invalidInput } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { Directory } from '../tenancy/directory.entity.js';
import type { Hasher } from './hasher.js';
import { MIN_PASSWORD_LENGTH } from './password-text.js';
import { passwordProblems } from './rules.js';

async function loadCommonPasswords(): Promise<Set<string>> {
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  return new Set(
    dictionary['passwords-common'].filter(({ length }) => length >= MIN_PASSWORD_LENGTH),
  );
}

/** The one way from a chosen password to its hash, so the Directory's rule holds at every door. */
export class NewPasswords {
  private common: Promise<Set<string>> | undefined;

  constructor(private readonly parts: Pick<Platform, 'db'> & { hasher: Hasher }) {}

  /** `field` is the name of the request's field, for error details. */
  async hash(directoryId: string, password: string, field = 'password'): Promise<string> {
    const { kind } = await this.parts.db.manager.findOneByOrFail(Directory, { id: directoryId });
    this.common ??= loadCommonPasswords();
    const problems = passwordProblems(password, kind, await this.common);
    if (problems.length > 0)
      throw invalidInput(...problems.map((problem) => `${field} ${problem}`));
    return this.parts.hasher.hash(password);
  }
}
