import { CanopyError, invalidInput } from '../../platform/errors.js';
import type { Caller } from '../caller.js';
import type { People } from '../people/people.js';
import type { Person } from '../people/person.entity.js';
import type { GuessBudget } from './guess-budget.js';
import type { Hasher } from './hasher.js';
import { lengthProblem } from './password-text.js';

export interface Guess {
  /** The person, or what was asked for when nobody has the email. */
  target: Person | Pick<Person, 'directoryId' | 'email'>;
  password: string;
  /** The name of the request's field, for error details. */
  field?: string;
  /** Whether a password that is too short or too long to be anyone's is refused as such. */
  explainsLength?: boolean;
}

/** The one place where a password is compared, whichever route asks. */
export class PasswordCheck {
  constructor(
    private readonly parts: { people: People; hasher: Hasher; guessBudget: GuessBudget },
  ) {}

  /** Gives the person, or refuses in the same way and time whether or not they exist. */
  async verify(
    { target, password, field = 'password', explainsLength = true }: Guess,
    caller: Caller,
  ): Promise<Person> {
    const { hasher, guessBudget } = this.parts;
    const person = 'id' in target ? target : null;
    const charge = await guessBudget.charge(target, caller);

    const matches = await hasher
      .matches(person?.passwordHash ?? null, password)
      .catch(async (error: unknown) => {
        await charge.refund();
        throw error;
      });
    if (!person || !matches) {
      // Only now, because a password that was set under other rules must still work.
      const problem = explainsLength && lengthProblem(password);
      throw problem
        ? invalidInput(`${field} ${problem}`)
        : new CanopyError('auth.invalid_credentials');
    }

    await charge.refund();
    await this.upgradeHash(person, password);
    return person;
  }

  private async upgradeHash({ id, passwordHash }: Person, password: string): Promise<void> {
    const { hasher, people } = this.parts;
    if (passwordHash === null || !hasher.isWeakerThanSettings(passwordHash)) return;
    try {
      await people.upgradeHash(id, passwordHash, await hasher.hash(password));
    } catch (error) {
      // A full queue must not fail a right password. The next sign-in tries again.
      if (!(error instanceof CanopyError && error.code === 'server.busy')) throw error;
    }
  }
}
