import escapeHtml from 'escape-html';
import type { FastifyReply } from 'fastify';
import { createHash } from 'node:crypto';

/** Markup that is safe to insert. Only the `markup` tag makes it, so all other text gets escaped. */
class Markup {
  constructor(readonly source: string) {}
}
export type { Markup };

type Insert = string | Markup | Markup[] | false | null | undefined;

function sourceOf(insert: Insert): string {
  if (typeof insert === 'string') return escapeHtml(insert);
  return insert
    ? [insert]
        .flat()
        .map(({ source }) => source)
        .join('')
    : '';
}

export function markup(strings: TemplateStringsArray, ...inserts: Insert[]): Markup {
  return new Markup(strings.map((text, index) => text + sourceOf(inserts[index])).join(''));
}

const STYLE = `
:root { color-scheme: light dark; --page: #f4f6f4; --card: #fff; --text: #1b241e; --soft: #59655d; --line: #c3ccc6; --brand: #1f6f43; --bad: #b3261e }
@media (prefers-color-scheme: dark) {
  :root { --page: #111613; --card: #1b221d; --text: #e7ede9; --soft: #a3b0a7; --line: #46524a; --brand: #6fcf97; --bad: #ff9b92 }
}
* { box-sizing: border-box }
body { margin: 0; padding: 8vh 16px; background: var(--page); color: var(--text); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
main { max-width: 28rem; margin: 0 auto; padding: 32px; border-radius: 12px; background: var(--card); box-shadow: 0 1px 4px #0002 }
main:has(article) { max-width: 48rem }
h1 { margin: 0 0 12px; font-size: 1.4rem; line-height: 1.25 }
h2 { margin: 0; font-size: 1.05rem }
a { color: var(--brand) }
article { margin-top: 20px; padding-top: 20px; border-top: 1px solid var(--line) }
pre { margin: 12px 0 0; font: inherit; white-space: pre-wrap }
small { display: block; color: var(--soft) }
label { display: block; margin-top: 16px; font-weight: 600 }
input, button { width: 100%; margin-top: 4px; padding: 10px 12px; border: 1px solid var(--line); border-radius: 8px; background: none; color: inherit; font: inherit; font-weight: 400 }
input[readonly] { color: var(--soft) }
button { margin-top: 24px; border: 0; background: var(--brand); color: var(--card); font-weight: 600; cursor: pointer }
[role=alert] { color: var(--bad) }
`;

const POLICY =
  `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'; ` +
  "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

/** A whole page, with no script. */
export function sendPage(reply: FastifyReply, title: string, content: Markup): FastifyReply {
  const page = markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex"><title>${title}</title><style>${new Markup(STYLE)}</style></head>
<body><main><h1>${title}</h1>${content}</main></body></html>`;
  // With no referrer at all, a form would be posted with `Origin: null`.
  return reply
    .headers({ 'content-security-policy': POLICY, 'referrer-policy': 'same-origin' })
    .type('text/html; charset=utf-8')
    .send(page.source);
}
