import escapeHtml from 'escape-html';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pathPrefixOf, type Settings } from '../../platform/config/settings.js';
import { randomToken } from '../../platform/secrets/keyring.js';
import { prepareFailure } from '../http/errors.js';

/** What a page is told besides the installation's settings. `apps/web/src/page-config.ts` reads it. */
export interface PageFacts {
  problem?: string;
  dev?: object;
}

/** Beside the built server, or in its `dist` when this runs from the source. */
export const WEB_ROOT =
  ['./web', '../../../dist/web']
    .map((path) => fileURLToPath(new URL(path, import.meta.url)))
    .find((path) => existsSync(path)) ?? fileURLToPath(new URL('./web', import.meta.url));

function policyWith(styleNonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${styleNonce}'`,
    "img-src 'self' data:",
    "connect-src 'self'",
    "base-uri 'self'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** Sends the one HTML document of the hosted pages and the console. */
export class WebPages {
  private html: string | undefined;

  constructor(private readonly settings: Settings) {}

  send(reply: FastifyReply, facts: PageFacts = {}): FastifyReply {
    const { publicUrl, registration } = this.settings;
    const styleNonce = randomToken();
    const config = { publicUrl, styleNonce, registrationOpen: registration === 'open', ...facts };
    const head =
      `<base href="${escapeHtml(pathPrefixOf(this.settings))}/" />` +
      `<meta name="canopy" content="${escapeHtml(JSON.stringify(config))}" />`;

    this.html ??= readFileSync(join(WEB_ROOT, 'index.html'), 'utf8');
    return reply
      .header('content-security-policy', policyWith(styleNonce))
      .type('text/html; charset=utf-8')
      .send(this.html.replace('<!--server-->', () => head));
  }

  /** The error handler of a route that a person's browser navigates to. */
  readonly showError = (thrown: unknown, _request: FastifyRequest, reply: FastifyReply): void => {
    const { message, details } = prepareFailure(thrown, reply);
    void this.send(reply, { problem: details?.join('. ') ?? message });
  };
}
