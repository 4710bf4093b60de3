import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { AuthState, CanopyClient } from '../client.js';

const ClientContext = createContext<CanopyClient | null>(null);
const LOADING: AuthState = { status: 'loading' };

export interface CanopyProviderProps {
  /** Make it once, outside any component. */
  client: CanopyClient;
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

/** The provider's client. */
export function useCanopy(): CanopyClient {
  const client = useContext(ClientContext);
  if (!client)
    throw new Error('Wrap the app in <CanopyProvider client={…}> to use the Canopy hooks');
  return client;
}

/** Who is signed in. On the server, and while hydrating, it is `loading`. */
export function useAuth(): AuthState {
  const { subscribe, getState } = useCanopy();
  return useSyncExternalStore(subscribe, getState, () => LOADING);
}
