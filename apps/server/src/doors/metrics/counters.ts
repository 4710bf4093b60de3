import { Counter, Histogram, type Registry } from 'prom-client';
import type { AuditAction } from '../../core/audit/actions.js';
import type { Core } from '../../core/core.js';
import type { Routes } from '../http/routes.js';

const SIGN_IN_OUTCOMES: Partial<Record<AuditAction, string>> = {
  'auth.login': 'success',
  'auth.login_failed': 'failure',
  'mfa.challenge_issued': 'mfa_challenge',
  'mfa.challenge_failed': 'mfa_failure',
};

/** By the route's template, never its path, which holds ids and is the caller's to choose. */
export function countRequests(registry: Registry, app: Routes): void {
  const durations = new Histogram({
    name: 'canopy_http_request_duration_seconds',
    help: 'Time taken to answer a request',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 10],
    registers: [registry],
  });
  app.addHook('onResponse', async ({ method, routeOptions }, { statusCode, elapsedTime }) => {
    const route = routeOptions.url ?? 'unmatched';
    durations.observe({ method, route, status: statusCode }, elapsedTime / 1000);
  });
}

export function countSignIns(registry: Registry, { audit }: Pick<Core, 'audit'>): void {
  const signIns = new Counter({
    name: 'canopy_sign_ins_total',
    help: 'Sign-in attempts at every door, by how they ended',
    labelNames: ['outcome'],
    registers: [registry],
  });
  // A series that appears with its first event would hide that event from `rate()`.
  for (const outcome of Object.values(SIGN_IN_OUTCOMES)) signIns.inc({ outcome }, 0);
  audit.on('recorded', (action) => {
    const outcome = SIGN_IN_OUTCOMES[action];
    if (outcome) signIns.inc({ outcome });
  });
}
