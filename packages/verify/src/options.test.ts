import { expect, test } from 'vitest';
import { startIssuer } from '../test/issuer.js';
import { watchedVerifier } from '../test/watched-verifier.js';
import { createVerifier } from './index.js';

const ISSUER = 'https://canopy.test';
const IDS = ['accountId', 'applicationId', 'environmentId'];

test.for([{}, { anyTenant: false }, { anyTenant: undefined }])(
  'a verifier must be told whose tokens to take, which %o does not',
  (options) => {
    expect(() => createVerifier({ issuer: ISSUER, ...options })).toThrow(/say whose tokens/);
  },
);

test.for([...IDS, 'audience'])('an unset or empty %s is an error, whatever else is set', (name) => {
  const others = IDS.filter((id) => id !== name).map((id) => ({ [id]: 'id' }));
  for (const other of [...others, { anyTenant: true }]) {
    for (const value of [undefined, null, '', 0, [], [''], [undefined]]) {
      expect(() => createVerifier({ issuer: ISSUER, ...other, [name]: value })).toThrow(name);
    }
  }
});

test.for([
  ['issuer', [undefined, '', 'canopy.test', `${ISSUER}?a`, new URL(ISSUER)]],
  ['anyTenant', [true, 'false']],
  ['revocation', ['strict', false, null]],
  ['clockToleranceSeconds', ['10', -1, 61, NaN, null]],
  ['cacheSize', ['10', -1, 1.5, Infinity]],
  ['requireMfa', ['', 'true', null]],
  ['fetch', ['fetch']],
  ['requireMFA', [true]],
  ['environmentID', ['live']],
])('a bad %s is an error that names it', ([name, values]) => {
  for (const value of values) {
    const create = () => createVerifier({ issuer: ISSUER, applicationId: 'id', [name]: value });
    expect(create, String(value)).toThrow(new RegExp(`^createVerifier: .*${name}`));
  }
});

test('changing the options afterwards changes nothing', async () => {
  const issuer = await startIssuer();
  const options = { issuer: issuer.url, applicationId: 'app_other' };
  const verifier = createVerifier(options);
  delete options.applicationId;

  await expect(verifier.verify(await issuer.mint())).rejects.toMatchObject({
    code: 'WRONG_TENANT',
  });
});

const TOKENS = {
  own: {},
  development: { environment_id: 'dev', environment_default: false },
  unmarked: { environment_id: 'odd', environment_default: undefined },
  sibling: { application_id: 'app_office', environment_id: 'office' },
  foreign: { account_id: 'globex', application_id: 'app_globex', environment_id: 'globex' },
};

test.for([
  [{ applicationId: 'app_shop' }, ['own']],
  [{ accountId: 'acme' }, ['own', 'sibling']],
  [{ environmentId: 'live' }, ['own']],
  [{ applicationId: 'app_shop', environmentId: 'dev' }, ['development']],
  [{ accountId: 'globex', applicationId: 'app_shop' }, []],
  [{ anyTenant: true }, ['own', 'sibling', 'foreign']],
])('%o takes the tokens %o and no others', async ([options, taken]) => {
  const issuer = await startIssuer();
  const verifier = watchedVerifier({ issuer: issuer.url, ...options });

  for (const [name, claims] of Object.entries(TOKENS)) {
    expect(await verifier.outcome(await issuer.mint(claims)), name).toBe(
      taken.includes(name) ? 'accepted' : 'WRONG_TENANT',
    );
  }
});

test.for([
  ['api', 'api', 'accepted'],
  ['api', ['web', 'api'], 'accepted'],
  [['web', 'api'], 'api', 'accepted'],
  ['api', 'ap', 'TOKEN_INVALID'],
  ['api', 'api-2', 'TOKEN_INVALID'],
  ['api', [], 'TOKEN_INVALID'],
  ['api', undefined, 'TOKEN_INVALID'],
])('with the audience %o, an aud of %o is %s', async ([audience, aud, outcome]) => {
  const issuer = await startIssuer();

  expect(await issuer.verifier({ audience }).outcome(await issuer.mint({ aud }))).toBe(outcome);
});
