import { createAccount, createApiKey, nodeSettings, startNode } from '../services/canopy.mjs';
import { startPostgres, startRedis } from '../services/stores.mjs';
import { Balancer } from './balancer.mjs';

const ACCOUNT_SLUG = 'faults';

/** Postgres, Redis, two nodes and a balancer, with one Account. */
export async function install(folder) {
  const balancer = new Balancer();
  await balancer.listen();
  const redis = await startRedis(folder);
  // Only processes crash here, never the machine, so what is written needs no flush.
  const postgres = await startPostgres(folder, { fsync: 'off' });
  const env = await nodeSettings(postgres.url, redis.url, balancer.url);
  const [{ appId, owner }, ...nodes] = await Promise.all([
    createAccount(env, ACCOUNT_SLUG),
    startNode('node-a', folder, env),
    startNode('node-b', folder, env),
  ]);
  balancer.nodes = nodes;
  const apiKey = await createApiKey(balancer.url, owner);
  return { postgres, redis, nodes, balancer, accountSlug: ACCOUNT_SLUG, appId, apiKey };
}
