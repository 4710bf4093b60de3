import escapeHtml from 'escape-html';
import type { Message } from '../../platform/smtp.js';
import type { Letter } from './letters.js';

// Inline, because mail clients drop style sheets.
const STYLE = {
  body: 'margin:0;padding:24px;background:#f4f6f4;font:16px/1.5 system-ui,-apple-system,Segoe UI,sans-serif;color:#1b241e',
  card: 'max-width:520px;margin:0 auto;padding:32px;background:#fff;border-radius:8px',
  heading: 'margin:0 0 16px;font-size:20px',
  button:
    'display:inline-block;padding:10px 20px;border-radius:6px;background:#1f6f43;color:#fff;text-decoration:none',
  small: 'font-size:13px;color:#59655d;overflow-wrap:anywhere',
};

function renderHtml({ subject, paragraphs, action, footnote }: Letter): string {
  const button = action && [
    `<p><a href="${escapeHtml(action.url)}" style="${STYLE.button}">${escapeHtml(action.label)}</a></p>`,
    `<p style="${STYLE.small}">Or open this address: ${escapeHtml(action.url)}</p>`,
  ];
  return [
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${escapeHtml(subject)}</title></head>`,
    `<body style="${STYLE.body}"><div style="${STYLE.card}">`,
    `<h1 style="${STYLE.heading}">${escapeHtml(subject)}</h1>`,
    ...paragraphs.map((paragraph) => `<p>${escapeHtml(paragraph)}</p>`),
    ...(button ?? []),
    `<p style="${STYLE.small}">${escapeHtml(footnote)}</p>`,
    '</div></body></html>',
  ].join('\n');
}

export function render(to: string, letter: Letter): Message {
  const { subject, paragraphs, action, footnote } = letter;
  const text = [
    ...paragraphs,
    ...(action ? [`${action.label}:\n${action.url}`] : []),
    footnote,
  ].join('\n\n');
  return { to, subject: subject.replace(/\s+/g, ' '), text: `${text}\n`, html: renderHtml(letter) };
}
