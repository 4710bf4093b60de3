import { parseEmail } from '../fake/email.js';
import { checkPassword } from '../fake/passwords.js';
import { findPerson } from '../fake/people.js';
import { Refusal } from '../fake/refusal.js';
import { refreshSession, sessionOfRefreshToken } from '../fake/sessions.js';
import { entranceOf } from '../fake/tenancy.js';
import {
  EMAIL,
  ENTRANCE,
  ID,
  IDEMPOTENCY_HEADER,
  PASSWORD,
  SESSION_HEADER,
} from '../http/fields.js';
import { anyone, signedIn, signedOut } from '../http/guards.js';
import { message, route, type Route } from '../http/route.js';
import { enter, grant, offerChoice } from './login-steps.js';

export const signInRoutes: Route[] = [
  route('identityLogin', {
    method: 'post',
    path: '/login',
    guard: signedOut,
    headers: SESSION_HEADER,
    body: { ...ENTRANCE, email: EMAIL, password: PASSWORD },
    handle(call) {
      const { world, body } = call;
      const { directory, applications, named } = entranceOf(world.tenancy, body);
      const person = checkPassword(
        findPerson(world, directory, parseEmail(body.email)),
        body.password,
      );
      if (!person.active) throw new Refusal('auth.account_deactivated');
      if (named?.signupEnabled) person.memberships.add(named);

      const theirs = applications.filter((application) => person.memberships.has(application));
      const [application] = theirs;
      if (!application) throw new Refusal('auth.no_application_access');
      return theirs.length > 1
        ? offerChoice(call, person, theirs)
        : enter(call, { person, application });
    },
  }),

  route('identitySelectApplication', {
    method: 'post',
    path: '/select-application',
    guard: anyone,
    headers: SESSION_HEADER,
    body: { account_id: ID, application_id: ID },
    handle(call) {
      const { world, body, cookies } = call;
      const ticket = world.preAuths.read(cookies.require('preAuth'));
      const application = ticket.data.offered.find(({ id }) => id === body.application_id);
      if (!application || body.account_id !== world.tenancy.accountId)
        throw new Refusal('auth.no_application_access');

      const next = enter(call, { person: ticket.person, application });
      world.preAuths.spend(ticket);
      cookies.clear('preAuth');
      return next;
    },
  }),

  route('identityRefresh', {
    method: 'post',
    path: '/refresh',
    guard: anyone,
    headers: { ...SESSION_HEADER, ...IDEMPOTENCY_HEADER },
    async handle(call) {
      const { world, request, cookies } = call;
      const key = request.headers.get('idempotency-key') ?? undefined;
      return { data: await grant(call, refreshSession(world, cookies.require('refresh'), key)) };
    },
  }),

  route('identityLogout', {
    method: 'post',
    path: '/logout',
    guard: signedIn,
    headers: SESSION_HEADER,
    handle({ world, session, cookies }) {
      const presented = sessionOfRefreshToken(world, cookies.read('refresh'));
      const isTheirs = presented?.person === session.person && presented.state === 'live';
      const ending = isTheirs ? presented : session;
      if (ending.state === 'live') ending.state = 'closed';
      cookies.clear('refresh');
      return message('Logged out');
    },
  }),
];
