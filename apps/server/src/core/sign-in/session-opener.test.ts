import { vi } from 'vitest';
import {
  deleteSession,
  handedOut,
  INVALID_CREDENTIALS,
  INVALID_TOKEN,
  login,
  logout,
  NO_ACCESS,
  refresh,
  sidOf,
} from '../../../test/harness/direct-api.js';
import { alex, expect, test } from '../../../test/harness/index.js';
import { removeMembership, updatePerson } from '../../../test/harness/population.js';

/** The token is signed after every check and before the session is stored: the last gap of a sign-in. */
function whileSigningToken({ core: { accessTokens } }, change) {
  const issue = accessTokens.issue.bind(accessTokens);
  vi.spyOn(accessTokens, 'issue').mockImplementationOnce(async (...input) => {
    await change();
    return issue(...input);
  });
}

test.for([
  [
    'a deactivation',
    (canopy) => updatePerson(canopy, alex, 'is_active = false'),
    INVALID_CREDENTIALS,
  ],
  [
    'a change of password',
    (canopy) => updatePerson(canopy, alex, 'credential_epoch = 1'),
    INVALID_CREDENTIALS,
  ],
  [
    'the erasure of the person',
    ({ db }) => db.query('DELETE FROM people WHERE email = $1', [alex.email]),
    INVALID_CREDENTIALS,
  ],
  [
    'the removal of the membership',
    (canopy) => removeMembership(canopy, alex, 'storefront'),
    NO_ACCESS,
  ],
])(
  'a sign-in that is overtaken by %s leaves no session',
  async ([, change, refusal], { canopy }) => {
    whileSigningToken(canopy, () => change(canopy));

    const response = await login(canopy, alex);

    expect(response).toMatchObject(refusal);
    expect(handedOut(response)).toEqual([]);
    expect(await canopy.db.query('SELECT id FROM sessions')).toEqual([]);
    expect(await canopy.auditEvents('auth.login')).toEqual([]);
  },
);

test.for([
  ['a revocation', (browser) => deleteSession(browser, sidOf(browser))],
  ['a logout', (browser) => logout(browser)],
])('a refresh that is overtaken by %s hands out nothing', async ([, end], { canopy }) => {
  const browser = await canopy.signIn(alex);
  whileSigningToken(canopy, () => end(browser.clone()));

  const response = await refresh(browser);

  expect(response).toMatchObject(INVALID_TOKEN);
  expect(handedOut(response)).toEqual([]);
});
