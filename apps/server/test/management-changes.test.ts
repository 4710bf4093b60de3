import { INVALID_TOKEN } from './harness/direct-api.js';
import { expect, PORTAL, test } from './harness/index.js';
import { EVENTS } from './harness/management.js';
import {
  arrange,
  callerOf,
  guardedOperations,
  send,
  sideOf,
  worded,
} from './harness/operations.js';

const ADDRESS = '203.0.113.7';

async function managementChanges(canopy) {
  const changes = (await guardedOperations(canopy)).filter(
    ({ method, permission }) => permission && method !== 'GET',
  );
  expect(changes).not.toEqual([]);
  return changes;
}

test('every change by a management route is logged with its actor, address and request id', async ({
  canopy,
}) => {
  const side = await sideOf(canopy, 'storefront');
  const actors = {
    portalBearer: ['user', side.owner],
    apiKey: ['api_key', await callerOf(side, 'apiKey')],
  };

  for (const operation of await managementChanges(canopy)) {
    for (const [actorType, caller] of operation.schemes.map((scheme) => actors[scheme])) {
      const request = await arrange(operation, side, caller);
      const { status, headers } = await send(caller, request, { from: ADDRESS });
      const { items } = (await side.owner.get(`${EVENTS}?limit=10`)).body;

      expect.soft(status, operation.name).toBe(operation.success);
      expect.soft(items, `${operation.name} by ${actorType}`).toContainEqual(
        expect.objectContaining({
          correlation_id: headers['x-request-id'],
          account_id: side.tenant.account.id,
          actor_type: actorType,
          actor_id: caller.id,
          resource_id: expect.any(String),
          ip_address: ADDRESS,
          outcome: 'success',
        }),
      );
    }
  }
});

test('a token that was logged out of still reads, but changes nothing by any management route', async ({
  canopy,
}) => {
  const side = await sideOf(canopy, 'storefront');
  const leaver = await callerOf(side, 'portalBearer');
  await leaver.post(`${PORTAL}/logout`, {});

  expect(await leaver.get(EVENTS)).toMatchObject({ status: 200 });
  for (const operation of await managementChanges(canopy)) {
    const response = await send(leaver, await arrange(operation, side, leaver));
    expect.soft(response, operation.name).toMatchObject(worded(operation, INVALID_TOKEN));
  }
});
