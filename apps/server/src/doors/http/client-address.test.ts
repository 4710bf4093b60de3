import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clientAddressReader } from './client-address.js';

const SEEDED = { seed: 20, numRuns: 300 };
const read = clientAddressReader(['10.0.0.0/8', 'fd00::/8']);

const byte = fc.nat(255);
const proxy = fc.tuple(byte, byte, byte).map((bytes) => `10.${bytes.join('.')}`);
const visitor = fc.ipV4().filter((address) => !address.startsWith('10.'));
const claim = fc.array(fc.oneof(fc.ipV4(), fc.ipV6(), proxy, fc.string())).map(String);
const half = fc
  .array(fc.nat(0xffff), { minLength: 4, maxLength: 4 })
  .map((groups) => groups.map((group) => group.toString(16)).join(':'));
const globalHalf = half.filter((groups) => !/^(0:0:0:0$|fd..:)/.test(groups));

test.for([
  ['192.0.2.1:4711', '192.0.2.1', '192.0.2.1'],
  ['::ffff:192.0.2.1', '192.0.2.1', '192.0.2.1'],
  ['[2001:db8::1]:4711', '2001:db8::1', '2001:db8::/64'],
  ['2001:DB8:0:7:0:0:0:1', '2001:db8:0:7::1', '2001:db8:0:7::/64'],
  ['fe80::1%eth0', 'fe80::1', 'fe80::/64'],
  ['192.0.2.1, fd00::1', '192.0.2.1', '192.0.2.1'],
])('a proxy may write the address as %s', ([forwardedFor, address, network]) => {
  expect(read('::ffff:10.0.0.1', forwardedFor)).toMatchObject({ address, network });
});

test.for(['', 'unknown', '3221225985', '0300.0.2.1', '192.0.2', '192.0.2.1, unknown'])(
  'the proxy itself is the caller when it forwards "%s"',
  (forwardedFor) => {
    expect(read('10.0.0.1', forwardedFor).address).toBe('10.0.0.1');
  },
);

test('behind any chain of trusted proxies, nothing that a visitor claims changes their address', () => {
  const property = fc.property(claim, visitor, fc.array(proxy), proxy, (lie, real, hops, peer) => {
    expect(read(peer, [lie, real, ...hops].join(', '))).toEqual({
      address: real,
      network: real,
      ignoredForwarding: false,
    });
  });
  fc.assert(property, SEEDED);
});

test('a peer that is not trusted is the caller, whatever it forwards', () => {
  const property = fc.property(visitor, claim, (peer, lie) => {
    expect(read(peer, lie)).toEqual({ address: peer, network: peer, ignoredForwarding: true });
    expect(read(peer, undefined).ignoredForwarding).toBe(false);
  });
  fc.assert(property, SEEDED);
});

test('two IPv6 addresses count as one exactly when they share a /64', () => {
  const networkOf = (first, last) => read('10.0.0.1', `${first}:${last}`).network;
  const property = fc.property(globalHalf, globalHalf, half, half, (one, other, a, b) => {
    expect(networkOf(one, a)).toBe(networkOf(one, b));
    expect(networkOf(one, a) === networkOf(other, a)).toBe(one === other);
  });
  fc.assert(property, SEEDED);
});

test('any header at all gives an address that reads back as itself', () => {
  const nearMiss = fc.string({ unit: fc.constantFrom(...'019af:.[]%, ', '::', 'ffff', '1.2.3.4') });
  const header = fc.oneof(nearMiss, fc.string({ unit: 'binary' }), fc.ipV6(), fc.ipV4Extended());
  const property = fc.property(header, (forwardedFor) => {
    const { address, network } = read('10.0.0.1', forwardedFor);
    expect(read(address, undefined)).toMatchObject({ address, network });
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});
