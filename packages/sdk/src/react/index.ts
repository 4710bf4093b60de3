'use client';

export { CanopyProvider, useAuth, useCanopy, type CanopyProviderProps } from './context.js';
export { useSignIn, type AppSignInFlow, type SignInFlow } from './use-sign-in.js';
