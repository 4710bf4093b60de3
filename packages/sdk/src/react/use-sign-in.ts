import { useCallback, useRef, useState } from 'react';
import type { AppClient, AppSignInStep, SignedUpStep } from '../app/app-client.js';
import type { SignInStep } from '../auth/steps.js';
import type { CanopyClient } from '../client.js';
import type { CanopyError } from '../error.js';
import { asCanopyError } from '../session/refusals.js';
import { useAuth, useCanopy, type AnyClient } from './context.js';

interface Progress<Step> {
  /** Null before the first answer. */
  step: Step | null;
  pending: boolean;
  /** Why the last call failed. The step stays, so that it can be tried again. */
  error: CanopyError | null;
}

interface Flow<Step> extends Progress<Step> {
  signIn: (credentials: { email: string; password: string }) => Promise<void>;
  /** Follows a call that gives a step, as in `advance(step.totp(code))`. It never rejects. */
  advance: (call: Promise<Step | null> | Promise<void>) => Promise<void>;
  /** Goes back to the start. */
  reset: () => void;
}

export interface SignInFlow extends Flow<SignInStep> {
  signInWithPasskey: () => Promise<void>;
}

/** Its `advance` also takes the client's `signUp`, `signInWithCode` and `finishSocialSignIn`. */
export type AppSignInFlow = Flow<AppSignInStep | SignedUpStep>;

type FlowOf<Client> = Client extends AppClient ? AppSignInFlow : SignInFlow;
type AnyStep = SignInStep | AppSignInStep | SignedUpStep;

const START: Progress<AnyStep> = { step: null, pending: false, error: null };

/** The state of a sign-in form, step by step. With `createAppClient`, write `useSignIn<AppClient>()`. */
export function useSignIn<Client extends AnyClient = CanopyClient>(): FlowOf<Client> {
  const client = useCanopy();
  const { status } = useAuth();
  const [progress, setProgress] = useState(START);
  // Only the latest call may set the state.
  const turn = useRef(0);

  const advance = useCallback<Flow<AnyStep>['advance']>(async (call) => {
    const mine = ++turn.current;
    setProgress(({ step }) => ({ step, pending: true, error: null }));
    const outcome = await (call as Promise<AnyStep | null | undefined>).then(
      (next) => ({ next, error: null }),
      (error: unknown) => ({ next: undefined, error: asCanopyError(error) }),
    );
    if (mine === turn.current)
      setProgress(({ step }) => ({
        step: outcome.next ?? step,
        pending: false,
        error: outcome.error,
      }));
  }, []);

  const reset = useCallback(() => {
    turn.current++;
    setProgress(START);
  }, []);

  const flow: Flow<AnyStep> & Pick<SignInFlow, 'signInWithPasskey'> = {
    ...progress,
    // After a sign-out the form starts again.
    step: progress.step?.status === 'signed_in' && status === 'signed_out' ? null : progress.step,
    signIn: useCallback((credentials) => advance(client.signIn(credentials)), [client, advance]),
    signInWithPasskey: useCallback(() => advance(client.signInWithPasskey()), [client, advance]),
    advance,
    reset,
  };
  return flow as FlowOf<Client>;
}
