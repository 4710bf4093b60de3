import { expect, test } from 'vitest';
import { describeSmtpFailure } from './smtp.js';

const failure = (fields) => Object.assign(new Error('mail.internal says no'), fields);

test.for([
  ['RCPT TO', 550, true],
  ['DATA', 554, true],
  ['RCPT TO', 452, false],
  ['DATA', 451, false],
  ['RCPT TO', 530, false],
  ['AUTH PLAIN', 535, false],
  ['MAIL FROM', 553, false],
  ['CONN', 554, false],
])('to %s, whether the reply %i is final: %s', ([command, responseCode, permanent]) => {
  expect(describeSmtpFailure(failure({ command, responseCode }))).toEqual({
    permanent,
    summary: `The mail server answered ${responseCode}`,
  });
});

test('a failure with no reply is never final, and its summary names no host', () => {
  for (const error of [failure({ code: 'ETIMEDOUT' }), failure({}), 'mail.internal', null]) {
    expect(describeSmtpFailure(error)).toEqual({
      permanent: false,
      summary: expect.stringMatching(/^The mail server could not be reached \([\w ]+\)$/),
    });
  }
});
