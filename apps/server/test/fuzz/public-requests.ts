import { createHash } from 'node:crypto';
import { alex, DIRECT, PORTAL, PUBLIC_URL } from '../harness/index.js';
import {
  addMember,
  invite,
  inviteMember,
  NEW_PASSWORD,
  unique,
  uniqueEmail,
} from '../harness/management.js';
import { addPerson, updatePerson } from '../harness/population.js';
import { CALLBACK, GOODBYE, PAGES_API, RelyingParty } from '../harness/relying-party.js';
import { Visitor } from '../harness/visitor.js';

/*
 * Real credentials for the routes that take them in the request and not in a header. Each fixture
 * gives values by field name, for the query or the body. `visitor` is a new person at the route's
 * door, whose browser sends the request.
 */

const VERIFIER = 'v'.repeat(43);
const CHALLENGE = createHash('sha256').update(VERIFIER).digest('base64url');
export const FRONTEND = 'https://app.example.test';

/** A sign-in is refused to someone who is signed in. */
function dropToken({ browser }) {
  delete browser.defaults.token;
}

async function signIn({ visitor, tenant }) {
  const { door, person } = visitor;
  return door.isBare ? visitor.send('/login', person) : visitor.login(tenant.application.slug);
}

async function challenge(context) {
  const { visitor, path } = context;
  await signIn(context);
  const { app, recovery_codes: codes } = await visitor.enrolTotp();
  const { key } = await visitor.enrolKey({}, await visitor.stepUp(codes.pop(), 'recovery_code'));
  dropToken(visitor);
  // The App API hands out its challenge in a refusal.
  const { body } = await signIn(context);
  visitor.challengeToken = (body.data ?? body).mfa_challenge.challenge_token;

  const fields = { challenge_token: visitor.challengeToken, code: app.code(1) };
  if (path.endsWith('/recovery-code')) fields.code = codes.pop();
  // The portal has the route, but mails no codes.
  if (path.endsWith('/email-otp/verify') && visitor.door.prefix !== PORTAL)
    fields.code = await visitor.mailedCode();
  if (path.endsWith('/webauthn/verify'))
    fields.response = key.get((await visitor.answer('webauthn/options')).data);
  return fields;
}

async function passkey(context) {
  const { visitor, fields } = context;
  await signIn(context);
  const { key } = await visitor.enrolKey();
  dropToken(visitor);
  const { transit_token, options } = (await visitor.send('/login/passkey/options', fields)).data;
  return { transit_token, response: key.get(options) };
}

const mailedBy =
  (askPath) =>
  async ({ canopy, visitor, fields }) => {
    if (askPath === '/resend-verification')
      await updatePerson(canopy, fields, 'email_verified_at = NULL');
    await visitor.send(askPath, fields);
    const [{ token, text }] = await canopy.mailTo(fields.email);
    const code = /^\d{6}$/m.exec(text)?.[0];
    return { password: NEW_PASSWORD, ...(code ? { code } : { token }) };
  };

async function invitation({ canopy, owner, visitor }) {
  const send = visitor.door.prefix === PORTAL ? inviteMember : invite;
  const { mailed } = await send(canopy, owner, send === invite ? {} : { role: 'viewer' });
  return { token: mailed, password: NEW_PASSWORD };
}

async function picker({ canopy, visitor }) {
  if (visitor.door.prefix !== PORTAL)
    await canopy.core.memberships.grant(
      visitor.id,
      (await canopy.tenant('payroll')).application.id,
    );
  await visitor.send('/login', visitor.person);
}

async function socialCallback({ visitor }) {
  const { headers } = await visitor.browser.get(`${visitor.door.prefix}/oauth/github`);
  return { state: new URL(headers.location).searchParams.get('state'), code: 'a-code' };
}

async function protocol({ canopy, owner, visitor, path, round }) {
  const party = await RelyingParty.register(canopy, { admin: owner });
  const { browser, tokens } = await party.signIn(alex, visitor.browser);
  const { code, checks } = await party.authorize(browser);
  if (path.endsWith('/userinfo')) browser.defaults.token = tokens.access_token;
  return {
    client_id: party.client.client_id,
    client_secret: party.client.client_secret,
    redirect_uri: CALLBACK,
    post_logout_redirect_uri: GOODBYE,
    response_type: 'code',
    scope: 'openid',
    code_challenge_method: 'S256',
    id_token_hint: tokens.id_token,
    grant_type: round % 2 ? 'refresh_token' : 'authorization_code',
    code,
    code_verifier: checks.pkceCodeVerifier,
    refresh_token: tokens.refresh_token,
    token: round % 2 ? tokens.refresh_token : tokens.access_token,
  };
}

const FIXTURES = [
  [/\/mfa\/challenge\//, challenge],
  [/\/passkey\/verify$/, passkey],
  [/\/reset-password/, mailedBy('/forgot-password')],
  [/\/verify-email/, mailedBy('/resend-verification')],
  [/\/magic-link\/verify$/, mailedBy('/magic-link')],
  [/\/email-code\/verify$/, mailedBy('/login/email-code/send')],
  [/\/(invite-info|accept-invite)/, invitation],
  [/\/select-application$/, picker],
  [/\/refresh$/, async (context) => (await signIn(context)).data],
  [/\/callback$/, socialCallback],
  [/\/(register|signup)$/, () => ({ email: uniqueEmail(), password: NEW_PASSWORD })],
  [/^\/oauth\/(\w+|api\/(context|confirm-logout))$/, protocol],
];

async function newVisitor({ canopy, tenant, path }) {
  if (path.startsWith(`${PORTAL}/`)) {
    const { login } = await addMember(canopy, 'viewer', tenant.application.slug);
    return new Visitor(canopy, { prefix: PORTAL }, login);
  }
  const door = path.startsWith('/auth/')
    ? { prefix: `/auth/${tenant.application.id}`, isBare: true }
    : { prefix: path.startsWith(PAGES_API) ? PAGES_API : DIRECT };
  const login = await addPerson(canopy, tenant, uniqueEmail());
  const { id } = await canopy.core.people.findByEmail(tenant.directory.id, login.email);
  return Object.assign(new Visitor(canopy, door, login), { id });
}

/** Gives the `caller`, and a good value for each of the `fields` that the route may have. */
export async function arrangePublic(context) {
  const { account, application } = context.tenant;
  const visitor = await newVisitor(context);
  const fields = {
    ...visitor.person,
    account_id: account.id,
    application_id: application.id,
    application_slug: application.slug,
    new_password: NEW_PASSWORD,
    first_name: 'Test',
    last_name: 'Person',
    account_name: unique('account'),
    application_name: 'Reports',
    provider: 'github',
    redirect_to: visitor.door.isBare ? FRONTEND : `${PUBLIC_URL}/sign-in`,
    code_challenge: CHALLENGE,
  };
  const [, fixture] = FIXTURES.find(([paths]) => paths.test(context.path)) ?? [];
  const own = await fixture?.({ ...context, visitor, fields });
  return { caller: visitor.browser, fields: { ...fields, ...own } };
}
