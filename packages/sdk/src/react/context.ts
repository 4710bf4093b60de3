import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { AppClient } from '../app/app-client.js';
import type { CanopyClient } from '../client.js';

/** A hook's type argument says which of these the provider has. */
export type AnyClient = CanopyClient | AppClient;

const ClientContext = createContext<AnyClient | null>(null);
const LOADING = { status: 'loading' } as const;

export interface CanopyProviderProps {
  /** Make it once, outside any component. */
  client: AnyClient;
  children?: ReactNode;
}

/** Hands the client to the hooks, and restores the session once it has mounted in a browser. */
export function CanopyProvider({ client, children }: CanopyProviderProps): ReactElement {
  useEffect(() => {
    // StrictMode runs this twice. The two calls share one request.
    if (client.getState().status !== 'signed_out') void client.restore();
  }, [client]);
  return createElement(ClientContext.Provider, { value: client }, children);
}

/** The provider's client. For that of `createAppClient`, write `useCanopy<AppClient>()`. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- a context has one type for all providers
export function useCanopy<Client extends AnyClient = CanopyClient>(): Client {
  const client = useContext(ClientContext);
  if (!client)
    throw new Error('Wrap the app in <CanopyProvider client={…}> to use the Canopy hooks');
  return client as Client;
}

/** Who is signed in. On the server, and while hydrating, it is `loading`. */
export function useAuth<Client extends AnyClient = CanopyClient>(): ReturnType<Client['getState']> {
  const { subscribe, getState } = useCanopy<AnyClient>();
  return useSyncExternalStore<unknown>(subscribe, getState, () => LOADING) as ReturnType<
    Client['getState']
  >;
}
