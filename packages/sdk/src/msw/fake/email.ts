import { invalidInput } from './refusal.js';

const PADDING = /^[\s\p{Cf}]+|[\s\p{Cf}]+$/gu;
const ATOM = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u;
const LABEL = /^[\p{L}\p{N}]([\p{L}\p{M}\p{N}-]{0,61}[\p{L}\p{M}\p{N}])?$/u;

/** The one form in which an address is kept and compared, or null if it is not an address. */
export function normaliseEmail(typed: string): string | null {
  const email = typed.replace(PADDING, '').toLowerCase().normalize('NFC');
  const [local = '', domain = '', ...rest] = email.split('@');
  const labels = domain.split('.');
  const valid =
    rest.length === 0 &&
    email.length <= 254 &&
    local.length <= 64 &&
    local.split('.').every((atom) => ATOM.test(atom)) &&
    labels.length > 1 &&
    labels.every((label) => LABEL.test(label)) &&
    !/\.\d+$/.test(domain);
  return valid ? email : null;
}

export function parseEmail(typed: string): string {
  const email = normaliseEmail(typed);
  if (email === null) throw invalidInput('email must be an email address');
  return email;
}
