import type { FastifyReply } from 'fastify';
import Type from 'typebox';
import type { Caller } from '../../core/caller.js';
import type { Core } from '../../core/core.js';
import {
  readLink,
  RESET_LINK,
  VERIFICATION_LINK,
  type LinkPage,
  type PresentedLink,
} from '../../core/recovery/links.js';
import { LIMITS, type Limit } from '../../core/throttle/limits.js';
import { CanopyError } from '../../platform/errors.js';
import { readFormBodies } from '../http/body.js';
import type { CorsRule } from '../http/cors.js';
import { prepareFailure } from '../http/errors.js';
import type { Routes } from '../http/routes.js';
import { PasswordInput, PersonName, TokenInput } from '../http/schemas.js';
import { inviteForm, problems, resetForm, verifyForm, type Form, type Retry } from './forms.js';
import { markup, sendPage } from './html.js';

interface Page {
  throttle: Limit;
  /** Spends nothing, so a mail scanner that opens the link does no harm. */
  form(link: PresentedLink, retry: Retry): Promise<Form>;
  submit(link: PresentedLink, input: Retry & { password: string }, caller: Caller): Promise<void>;
  done: string;
}

const querystring = Type.Object({ token: TokenInput });
const body = Type.Partial(
  Type.Object({ password: PasswordInput, first_name: PersonName, last_name: PersonName }),
);

function pagesOf({
  tickets,
  emailVerification,
  passwordChanges,
  inviteReader,
  inviteAcceptance,
}: Core): Record<LinkPage, Page> {
  return {
    'verify-email': {
      throttle: LIMITS.verifyEmail,
      form: async (link) =>
        verifyForm((await readLink(tickets, VERIFICATION_LINK, link)).person.email),
      submit: (link, _input, caller) => emailVerification.verify(link, caller),
      done: 'Your email is verified',
    },
    'reset-password': {
      throttle: LIMITS.resetPassword,
      form: async (link, retry) =>
        resetForm((await readLink(tickets, RESET_LINK, link)).person.email, retry),
      submit: (link, { password }, caller) => passwordChanges.reset(link, password, caller),
      done: 'Your password is set',
    },
    'accept-invite': {
      throttle: LIMITS.acceptInvite,
      form: async (link, retry) => inviteForm(await inviteReader.openAcceptable(link), retry),
      submit: (link, input, caller) => inviteAcceptance.accept(link, input, caller),
      done: 'You are all set',
    },
  };
}

export function pagesCors({ settings }: Core): CorsRule {
  const own = new URL(settings.publicUrl).origin;
  const refusal = (): CanopyError =>
    new CanopyError('auth.origin_not_allowed', { message: `Open this page at ${own}` });
  return {
    paths: /^\/(verify-email|reset-password|accept-invite)$/,
    origins: { allow: (origin) => origin === own, refusal },
  };
}

function show(reply: FastifyReply, { title, content }: Form): FastifyReply {
  return sendPage(reply, title, content);
}

/** Where a mailed link lands when no `link_base_url` is set. */
export async function pagesDoor(app: Routes, core: Core): Promise<void> {
  await app.register(async (routes: Routes) => {
    readFormBodies(routes);
    routes.setErrorHandler((error, _request, reply) =>
      sendPage(reply, 'This did not work', markup`${problems(prepareFailure(error, reply))}`),
    );

    for (const [name, page] of Object.entries(pagesOf(core))) {
      routes.get(
        `/${name}`,
        { schema: { hide: true, querystring }, config: { guard: 'public' } },
        async ({ query: { token } }, reply) =>
          show(reply, await page.form({ at: 'pages', token }, {})),
      );

      const config = { guard: 'public', throttle: page.throttle } as const;
      routes.post(
        `/${name}`,
        { schema: { hide: true, querystring, body }, config },
        async (request, reply) => {
          const link = { at: 'pages', token: request.query.token } as const;
          const { password = '', first_name: firstName, last_name: lastName } = request.body;
          try {
            await page.submit(link, { password, firstName, lastName }, request.caller);
          } catch (thrown) {
            // A link that is dead fails here again, and gets the error page.
            return show(
              reply,
              await page.form(link, { error: prepareFailure(thrown, reply), firstName, lastName }),
            );
          }
          return sendPage(reply, page.done, markup`<p>You can close this page and sign in.</p>`);
        },
      );
    }
  });
}
