import { useCallback, useRef, useState } from 'react';
import type { SignInStep } from '../auth/steps.js';
import type { CanopyError } from '../error.js';
import { asCanopyError } from '../session/refusals.js';
import { useAuth, useCanopy } from './context.js';

interface Progress {
  /** Null before the first answer. */
  step: SignInStep | null;
  pending: boolean;
  /** Why the last call failed. The step stays, so that it can be tried again. */
  error: CanopyError | null;
}

export interface SignInFlow extends Progress {
  signIn: (credentials: { email: string; password: string }) => Promise<void>;
  signInWithPasskey: () => Promise<void>;
  /** Follows a call on the present step, as in `advance(step.totp(code))`. It never rejects. */
  advance: (call: Promise<SignInStep> | Promise<void>) => Promise<void>;
  /** Goes back to the start. */
  reset: () => void;
}

const START: Progress = { step: null, pending: false, error: null };

/** The state of a sign-in form, step by step. */
export function useSignIn(): SignInFlow {
  const client = useCanopy();
  const { status } = useAuth();
  const [progress, setProgress] = useState(START);
  // Only the latest call may set the state.
  const turn = useRef(0);

  const advance = useCallback<SignInFlow['advance']>(async (call) => {
    const mine = ++turn.current;
    setProgress(({ step }) => ({ step, pending: true, error: null }));
    const outcome = await (call as Promise<SignInStep | undefined>).then(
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

  return {
    ...progress,
    // After a sign-out the form starts again.
    step: progress.step?.status === 'signed_in' && status === 'signed_out' ? null : progress.step,
    signIn: useCallback((credentials) => advance(client.signIn(credentials)), [client, advance]),
    signInWithPasskey: useCallback(() => advance(client.signInWithPasskey()), [client, advance]),
    advance,
    reset,
  };
}
