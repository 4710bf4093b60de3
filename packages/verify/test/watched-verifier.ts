import { setImmediate } from 'node:timers/promises';
import { createAppVerifier, createVerifier, VerifyError } from '../src/index.js';

/** A verifier whose requests are counted. `route` gives the address at which a URL is really served. */
export function watchedVerifier(options, route = (url) => url) {
  const urls = [];
  const pending = [];
  const { verify } = (options.appId ? createAppVerifier : createVerifier)({
    ...options,
    fetch(url, init) {
      urls.push(url);
      const answer = fetch(route(url), init).then(
        async (response) => new Response(await response.text(), response),
      );
      pending.push(answer);
      return answer;
    },
  });

  return {
    verify,
    /** `accepted`, or the code of the refusal. Any other error fails the test. */
    outcome: (token) =>
      verify(token).then(
        () => 'accepted',
        (error) => (error instanceof VerifyError ? error.code : Promise.reject(error)),
      ),
    requests: (file = '') => urls.filter((url) => url.includes(file)).length,
    /** Waits for the requests in the background. */
    async settled() {
      while (pending.length > 0) {
        await Promise.allSettled(pending.splice(0));
        await setImmediate();
      }
    },
  };
}
