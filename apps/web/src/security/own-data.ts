import type { CanopyClient } from '@canopy/sdk';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';

/** What a CanopyClient and a PortalClient have in common. */
export type SecurityClient = Pick<
  CanopyClient,
  'getState' | 'signOut' | 'me' | 'changePassword' | 'listSessions' | 'revokeSession' | 'mfa'
>;

export interface ClientProps {
  client: SecurityClient;
}

/** One act can change several lists: a new password ends sessions, and forgets devices. */
export const OWN_DATA = { queryKey: ['own-security'] };

/** Kept by person, so that whoever signs in next in this tab sees nothing of the last. */
export function useOwn<Data>(
  client: SecurityClient,
  name: string,
  queryFn: () => Promise<Data>,
): UseQueryResult<Data> {
  const state = client.getState();
  const personId = 'identity' in state ? state.identity?.id : undefined;
  return useQuery({ queryKey: [...OWN_DATA.queryKey, personId, name], queryFn, gcTime: 0 });
}
