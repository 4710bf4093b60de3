import type { CanopyError, MfaRequiredStep, SelectApplicationStep } from '@canopy/sdk';
import { useSignIn, type SignInFlow } from '@canopy/sdk/react';
import { useState, type ReactElement } from 'react';

export function SignIn({ sessionEnded }: { sessionEnded: boolean }): ReactElement {
  const flow = useSignIn();
  const { step, error } = flow;

  return (
    <>
      {sessionEnded && !step && <p className="notice">Your session has ended.</p>}
      {step?.status === 'select_application' ? (
        <Picker flow={flow} step={step} />
      ) : step?.status === 'mfa_required' ? (
        <CodeForm flow={flow} step={step} />
      ) : (
        <PasswordForm flow={flow} />
      )}
      {error && <p role="alert">{explain(error)}</p>}
      {step && (
        <button className="quiet" onClick={flow.reset}>
          Start again
        </button>
      )}
    </>
  );
}

function explain({ code, message, details, retryAfter = 60 }: CanopyError): string {
  if (code === 'request.rate_limited')
    return `Too many attempts. Try again in ${Math.ceil(retryAfter / 60)} min.`;
  return details[0] ?? message;
}

function PasswordForm({ flow }: { flow: SignInFlow }): ReactElement {
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void flow.signIn({ email, password });
      }}
    >
      <h1>Sign in to Notes</h1>
      <label>
        Email
        <input
          type="email"
          autoComplete="username"
          required
          autoFocus
          value={email}
          onChange={(event) => {
            setEmail(event.target.value);
          }}
        />
      </label>
      <label>
        Password
        <input
          type="password"
          autoComplete="current-password"
          required
          value={password}
          onChange={(event) => {
            setPassword(event.target.value);
          }}
        />
      </label>
      <button disabled={flow.pending}>Sign in</button>
      <p className="hint">
        The demo has alex@acme.com, sam@acme.com and mia@acme.com. Their password is{' '}
        <code>correct horse battery staple</code>
      </p>
    </form>
  );
}

function Picker({ flow, step }: { flow: SignInFlow; step: SelectApplicationStep }): ReactElement {
  return (
    <section>
      <h1>Choose an application</h1>
      {step.applications.map(({ id, name }) => (
        <button key={id} disabled={flow.pending} onClick={() => void flow.advance(step.select(id))}>
          {name}
        </button>
      ))}
    </section>
  );
}

function CodeForm({ flow, step }: { flow: SignInFlow; step: MfaRequiredStep }): ReactElement {
  const [code, setCode] = useState('');

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void flow.advance(step.totp(code));
      }}
    >
      <h1>Enter your code</h1>
      <label>
        Authenticator code
        <input
          inputMode="numeric"
          autoComplete="one-time-code"
          required
          autoFocus
          value={code}
          onChange={(event) => {
            setCode(event.target.value.replaceAll(' ', ''));
          }}
        />
      </label>
      <button disabled={flow.pending}>Verify</button>
      <p className="hint">
        For Mia’s codes, add this key to an authenticator app:{' '}
        <code>JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP</code>
      </p>
    </form>
  );
}
