import type { Settings } from './config/settings.js';
import { codeOf } from './errors.js';

export interface Message {
  to: string;
  subject: string;
  text: string;
  html: string;
}

export interface SmtpFailure {
  /** The server refused this recipient or this message for good. */
  permanent: boolean;
  /** Safe to show to a tenant: it names no host and quotes no reply. */
  summary: string;
}

export function describeSmtpFailure(error: unknown): SmtpFailure {
  const { responseCode, command } = (error ?? {}) as { responseCode?: number; command?: string };
  if (responseCode === undefined) {
    return {
      permanent: false,
      summary: `The mail server could not be reached (${codeOf(error) ?? 'unknown cause'})`,
    };
  }
  // A 5xx to anything else, such as a login or the sender, is a setting that the operator can still fix.
  const permanent =
    responseCode >= 500 && responseCode !== 530 && (command === 'RCPT TO' || command === 'DATA');
  return { permanent, summary: `The mail server answered ${responseCode}` };
}

/** `id` becomes the Message-ID, so that a mailbox can tell a repeated delivery. */
export async function sendBySmtp(
  { smtpUrl, mailFrom, publicUrl }: Pick<Settings, 'mailFrom' | 'publicUrl'> & { smtpUrl: string },
  id: string,
  { to, ...content }: Message,
): Promise<void> {
  const { createTransport } = await import('nodemailer');
  const transport = createTransport({
    url: smtpUrl,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 20_000,
    dnsTimeout: 10_000,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
  try {
    await transport.sendMail({
      ...content,
      from: mailFrom,
      // As an object, so that it is never parsed as a list.
      to: { name: '', address: to },
      messageId: `<${id}@${new URL(publicUrl).hostname}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
  } finally {
    transport.close();
  }
}
