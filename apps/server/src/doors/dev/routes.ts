import Type from 'typebox';
import type { Core } from '../../core/core.js';
import { noContent, type Routes } from '../http/routes.js';
import { EmailInput } from '../http/schemas.js';
import { localOnly } from './guard.js';
import { sendPage } from './html.js';
import { inboxContent } from './inbox-page.js';

/** Only `canopy dev` has these. They are left out of the OpenAPI document, which describes production. */
export function devRoutes(app: Routes, { settings, throttle, postman, mailLog }: Core): void {
  const config = { guard: localOnly(settings.publicUrl) };

  app.delete('/dev/throttles', { schema: { hide: true }, config }, (_request, reply) =>
    noContent(reply, throttle.clearAll()),
  );

  const querystring = Type.Object({ to: Type.Optional(EmailInput) });
  app.get(
    '/dev/mail',
    { schema: { hide: true, querystring }, config },
    async ({ query, headers }, reply) => {
      // So that a script can read a mail straight after the request that caused it.
      await postman.rounds.run();
      // An address has no spaces, but an unescaped plus arrives as one.
      const mails = await mailLog.inbox(query.to?.trim().replaceAll(' ', '+'));
      if (headers.accept?.includes('text/html'))
        return sendPage(reply, 'Dev inbox', inboxContent(mails));
      return {
        items: mails.map(({ createdAt, ...message }) => ({
          ...message,
          created_at: createdAt.toISOString(),
        })),
      };
    },
  );
}
