import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

export interface ClientAddress {
  address: string;
  network: string;
  /** The peer sent X-Forwarded-For but is not a trusted proxy. */
  ignoredForwarding: boolean;
}

/** Some proxies add the port: `192.0.2.1:4711`, `[2001:db8::1]:4711`. */
function parseAddress(text: string): Address | null {
  const bare = text
    .trim()
    .replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
    .replace(/%.*$/, '');
  return isIP(bare) && ipaddr.isValid(bare) ? ipaddr.process(bare) : null;
}

/** One customer is given a whole IPv6 /64, so that is what counts as one address. */
function networkOf(address: Address): string {
  if (address instanceof ipaddr.IPv4) return address.toString();
  return `${new ipaddr.IPv6([...address.parts.slice(0, 4), 0, 0, 0, 0]).toString()}/64`;
}

/**
 * Walks X-Forwarded-For from the right for as long as the hop that wrote the entry is trusted.
 * Whatever stands further left is the client's own claim.
 */
export function clientAddressReader(
  trustedProxies: string[],
): (peer: string | undefined, forwardedFor: string | undefined) => ClientAddress {
  const ranges = trustedProxies.map((range) => ipaddr.parseCIDR(range));
  const isTrusted = (address: Address): boolean =>
    ranges.some((range) => range[0].kind() === address.kind() && address.match(range));

  return (peer, forwardedFor) => {
    // A socket that has closed has no address.
    let client = parseAddress(peer ?? '') ?? ipaddr.parse('0.0.0.0');
    const ignoredForwarding = forwardedFor !== undefined && !isTrusted(client);
    for (const entry of forwardedFor?.split(',').reverse() ?? []) {
      const hop = isTrusted(client) ? parseAddress(entry) : null;
      if (!hop) break;
      client = hop;
    }
    return { address: client.toString(), network: networkOf(client), ignoredForwarding };
  };
}
