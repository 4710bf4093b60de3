import { setTimeout as sleep } from 'node:timers/promises';
import { createAdminClient } from '../../packages/sdk/dist/admin.js';
import { PASSWORD, Person } from './person.mjs';
import { until } from '../services/waiting.mjs';

/** How long a node may believe a cached "live" (docs/limits.md). */
export const LIVE_FOR_MS = 5000;
const MAX_PAUSE_MS = 5000;
const DOORS = ['direct', 'app'];

/** The ledger has the request, and the checks judge it. Any other error is a fault of the run itself. */
function ignoreFailedRequest(error) {
  const isRequest = ['CanopyError', 'TimeoutError'].includes(error.name);
  if (!isRequest && error.message !== 'fetch failed') throw error;
  return false;
}

const insist = (what, work) =>
  until(
    () => what,
    () => work().then((result) => result ?? true, ignoreFailedRequest),
  );

/** The clients of the run, each in a loop of its own. */
export class Traffic {
  #loops = [];
  #stopping = false;
  #serial = 0;

  constructor(installation, ledger) {
    Object.assign(this, { installation, ledger });
    this.admin = createAdminClient({
      baseUrl: installation.balancer.url,
      apiKey: installation.apiKey,
      fetch: ledger.fetchFor('backend'),
    });
  }

  async start() {
    const many = (role, doors) => Promise.all(doors.map((door) => this.#addPerson(role, door)));
    this.stayers = await many('stayer', [...DOORS, ...DOORS]);
    const [visitors, targets] = [await many('visitor', DOORS), await many('target', DOORS)];
    this.spareTargets = await many('target', [...DOORS, ...DOORS]);
    for (const stayer of this.stayers) await insist('a first sign-in', () => stayer.signIn());

    for (const stayer of this.stayers) {
      this.#repeat(150, async () => {
        await stayer.refresh();
        await stayer.read();
      });
    }
    for (const visitor of visitors) {
      this.#repeat(400, async () => {
        await visitor.signIn();
        await visitor.refresh().finally(() => visitor.signOut());
      });
    }
    for (const target of targets)
      this.#repeat(1000, async () => this.revoke(await this.openSession(target)));
    this.#repeat(100, () => this.#write());
    this.#repeat(500, () => this.probeRevoked(this.#overdue().slice(-2)));
  }

  async stop() {
    this.#stopping = true;
    await Promise.all(this.#loops);
  }

  /** A session whose token every node has accepted, and so has cached as live. */
  async openSession({ id, name, email, door }) {
    const person = new Person(this.installation, this.ledger, { id, name, email, door });
    await insist(`${name} to sign in`, () => person.signIn());
    await this.use(person);
    return person;
  }

  use({ name, held }) {
    return this.#askEachNode(held, this.ledger.fetchFor(name));
  }

  async revoke({ id, name, held }) {
    await insist(`the revocation of ${name}`, () => this.admin.identities.revokeSessions(id));
    const revoked = { ...held, at: performance.now() };
    this.ledger.revoked.push(revoked);
    return revoked;
  }

  /** The sessions that were revoked so long ago that no node may still take them for live. */
  #overdue() {
    return this.ledger.revoked.filter(({ at }) => performance.now() - at > LIVE_FOR_MS);
  }

  /** Shows each node the access tokens of those of the sessions that are overdue. */
  async probeRevoked(sessions = this.ledger.revoked) {
    const send = this.ledger.fetchFor('revoked', this.ledger.probes);
    for (const session of this.#overdue().filter((each) => sessions.includes(each)))
      await this.#askEachNode(session, send);
  }

  /** Only at the end: a refused refresh could repair the cache that the probes are there to test. */
  async probeRefreshTokens() {
    const { revoked, closed, probes } = this.ledger;
    const send = this.ledger.fetchFor('ended', probes);
    for (const { prefix, refresh } of [...revoked, ...closed]) {
      const url = `${this.installation.balancer.url}${prefix}/refresh`;
      await insist('an answer to a refresh', async () => {
        const { status } = await send(new Request(url, refresh));
        return status < 500;
      });
    }
  }

  /** The acknowledged writes that the server no longer has. */
  async lostWrites() {
    const stored = await insist('the list of identities', async () => {
      const names = new Map();
      for await (const { id, last_name } of this.admin.identities.list({ take: 100 }))
        names.set(id, last_name);
      return names;
    });
    return [...this.ledger.writes].filter(([id, names]) => !names.includes(stored.get(id)));
  }

  async #askEachNode({ prefix, token }, send) {
    const init = { headers: { authorization: `Bearer ${token}`, connection: 'close' } };
    for (const node of this.installation.nodes) {
      if (node.isUp)
        await send(new Request(`${node.url}${prefix}/me`, init)).catch(ignoreFailedRequest);
    }
  }

  #create(fields) {
    const email = `person-${++this.#serial}@example.com`;
    return this.admin.identities.create({ email, first_name: 'Test', last_name: 'Old', ...fields });
  }

  async #addPerson(role, door) {
    const { id, email } = await insist('a new person', () => this.#create({ password: PASSWORD }));
    const fields = { id, email, door, name: `${role}-${/\d+/.exec(email)[0]}` };
    return role === 'target' ? fields : new Person(this.installation, this.ledger, fields);
  }

  async #write() {
    const { id } = await this.#create();
    // Until the change is acknowledged, it may or may not have been made.
    this.ledger.writes.set(id, ['Old', 'New']);
    await this.admin.identities.update(id, { last_name: 'New' });
    this.ledger.writes.set(id, ['New']);
  }

  #repeat(pauseMs, step) {
    const loop = async () => {
      while (!this.#stopping) {
        const start = performance.now();
        await step().catch(ignoreFailedRequest);
        // A slow machine gets less traffic, and not ever longer queues.
        await sleep(Math.max(pauseMs, Math.min(2 * (performance.now() - start), MAX_PAUSE_MS)));
      }
    };
    this.#loops.push(loop());
  }
}
