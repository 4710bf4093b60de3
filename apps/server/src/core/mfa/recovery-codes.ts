import { randomInt } from 'node:crypto';
import { CanopyError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import type { LockedPerson, People } from '../people/people.js';
import type { Person } from '../people/person.entity.js';
import { normaliseCode } from './code-text.js';
import type { Evidence } from './evidence.js';

const CODE_COUNT = 10;
// With no I or O, which are read as digits. Sixteen of them hold 73 bits.
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

function newCode(): string {
  const group = (): string =>
    Array.from({ length: 4 }, () => LETTERS.charAt(randomInt(LETTERS.length))).join('');
  return Array.from({ length: 4 }, group).join('-');
}

/** One-time codes for someone who has lost their other factors. Only keyed hashes are stored. */
export class RecoveryCodes {
  constructor(private readonly parts: Pick<Platform, 'db' | 'keyring'> & { people: People }) {}

  /** Replaces the person's codes, and raises their generation. */
  async renew(person: LockedPerson): Promise<string[]> {
    const { db, people } = this.parts;
    const codes = Array.from({ length: CODE_COUNT }, newCode);
    await this.clear(person);
    await db.query(
      'INSERT INTO recovery_codes (person_id, code_hash) SELECT $1, unnest($2::bytea[])',
      [person.id, codes.map((code) => this.hash(person, code))],
    );
    await people.update(person, { recoveryCodesGeneration: person.recoveryCodesGeneration + 1 });
    return codes;
  }

  async check(person: Person, code: string): Promise<Evidence> {
    const find = async (statement: string): Promise<void> => {
      const rows = await this.parts.db.query(statement, [person.id, this.hash(person, code)]);
      if (rows.length === 0) throw new CanopyError('mfa.invalid_code');
    };
    await find('SELECT 1 FROM recovery_codes WHERE person_id = $1 AND code_hash = $2');
    return {
      amr: 'otp',
      spend: () =>
        find('DELETE FROM recovery_codes WHERE person_id = $1 AND code_hash = $2 RETURNING 1'),
    };
  }

  async remaining({ id }: Person): Promise<number> {
    return (await this.parts.db.query('SELECT 1 FROM recovery_codes WHERE person_id = $1', [id]))
      .length;
  }

  async clear({ id }: Person): Promise<void> {
    await this.parts.db.query('DELETE FROM recovery_codes WHERE person_id = $1', [id]);
  }

  private hash({ id }: Person, code: string): Buffer {
    return this.parts.keyring.hash('recovery-code', id, normaliseCode(code));
  }
}
