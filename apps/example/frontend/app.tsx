import { useAuth, useCanopy } from '@canopy/sdk/react';
import type { ReactElement } from 'react';
import { Notes } from './notes.js';
import { SignIn } from './sign-in.js';

export function App(): ReactElement {
  const canopy = useCanopy();
  const auth = useAuth();

  if (auth.status === 'loading') return <p role="status">Loading…</p>;
  if (auth.status === 'signed_out') return <SignIn sessionEnded={auth.error !== undefined} />;

  // An outage is not a sign-out: the page stays as it is, under a notice.
  return (
    <>
      {auth.status === 'unavailable' && (
        <p role="status" className="notice">
          Canopy cannot be reached. Trying again…
          <button className="quiet" onClick={() => void canopy.restore()}>
            Try now
          </button>
        </p>
      )}
      {auth.identity && (
        <>
          <header>
            <div>
              <h1>Notes</h1>
              <p className="hint">{auth.identity.email}</p>
            </div>
            <button className="quiet" onClick={() => void canopy.signOut()}>
              Sign out
            </button>
          </header>
          <Notes key={auth.identity.id} />
        </>
      )}
    </>
  );
}
