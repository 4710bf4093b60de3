import { generateSecret, generateSync, generateURI } from 'otplib';
import type { Entry, Factor } from './model.js';
import { misuse } from './refusal.js';

const STEP_SECONDS = 30;

export function newTotpKey(): string {
  return generateSecret();
}

export function codeAt(secret: string, step: number): string {
  return generateSync({ secret, epoch: step * STEP_SECONDS });
}

/** The time steps whose codes pass now, the present one first. */
export function openSteps(): [number, number, number] {
  const step = Math.floor(Date.now() / 1000 / STEP_SECONDS);
  return [step, step + 1, step - 1];
}

export function matchingStep(secret: string, code: string): number | undefined {
  return openSteps().find((step) => codeAt(secret, step) === code);
}

export function checkTotpKey(secret: string): string {
  try {
    codeAt(secret, 1);
    return secret;
  } catch {
    return misuse('a TOTP key must be Base32, of 16 to 64 bytes');
  }
}

export function otpauthUri({ person, application }: Entry, secret: string): string {
  return generateURI({
    issuer: application.name.replaceAll(':', ' '),
    label: person.email,
    secret,
  });
}

export function createFactor(secret: string, label = 'Authenticator app'): Factor {
  return { id: crypto.randomUUID(), label, secret, usedSteps: [], enrolledAt: Date.now() };
}
