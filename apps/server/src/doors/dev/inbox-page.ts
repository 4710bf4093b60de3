import type { Message } from '../../platform/smtp.js';
import { markup, type Markup } from './html.js';

/** A mail's link stands alone on its line. Any other address in it is someone's text, and stays text. */
function withLinks(text: string): Markup[] {
  return text
    .split('\n')
    .map((line) =>
      /^https?:\/\/\S+\?token=[\w-]+$/.test(line)
        ? markup`<a href="${line}">${line}</a>\n`
        : markup`${line}\n`,
    );
}

export function inboxContent(mails: (Message & { createdAt: Date })[]): Markup {
  const articles = mails.map(
    ({ to, subject, text, createdAt }) =>
      markup`<article><h2>${subject}</h2><small>To ${to}, ${createdAt.toISOString()}</small><pre>${withLinks(text.trimEnd())}</pre></article>`,
  );
  const intro =
    mails.length > 0
      ? 'Newest first. Reload to see more.'
      : 'No mail yet. What this server sends shows up here.';
  return markup`<small>${intro}</small>${articles}`;
}
