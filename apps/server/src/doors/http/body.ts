import { isUtf8 } from 'node:buffer';
import { CanopyError } from '../../platform/errors.js';
import type { Routes } from './routes.js';

export const BODY_LIMIT_BYTES = 64 * 1024;

/**
 * Only JSON is read, which a page on another origin cannot send without a preflight. An empty body is
 * no body, whatever its type: many clients send a Content-Type with every POST.
 */
export function readJsonBodies(app: Routes): void {
  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.removeAllContentTypeParsers();

  app.addContentTypeParser<Buffer>(
    'application/json',
    { parseAs: 'buffer' },
    (request, body, done) => {
      if (body.length === 0) done(null, undefined);
      // Decoding would turn every bad byte into the same character, and so two passwords into one.
      else if (!isUtf8(body))
        done(new CanopyError('request.malformed', { message: 'The body is not valid UTF-8' }));
      else void parseJson(request, body.toString(), done);
    },
  );

  app.addContentTypeParser<Buffer>('*', { parseAs: 'buffer' }, (request, body, done) => {
    done(
      body.length === 0 || request.is404 ? null : new CanopyError('request.unsupported_media_type'),
      undefined,
    );
  });
}

/** For the few routes that a browser posts a form to. Each has its own defence against other sites. */
export function readFormBodies(app: Routes): void {
  app.addContentTypeParser<string>(
    'application/x-www-form-urlencoded',
    { parseAs: 'string' },
    (_request, text, done) => {
      done(null, Object.fromEntries(new URLSearchParams(text)));
    },
  );
}
