import type { FastifyReply, FastifyRequest } from 'fastify';
import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import Type, { type Static, type TSchema } from 'typebox';
import type { Clock } from '../../platform/clock.js';
import { isDatabaseUnavailable, isMissingReference } from '../../platform/database/failures.js';
import { CanopyError, codeOf, ERRORS, type ErrorCode } from '../../platform/errors.js';
import { pathOf } from './routes.js';
import { Enum, Timestamp } from './schemas.js';

/** How the routes under some paths put their errors, in place of the envelope. */
export interface ErrorStyle {
  paths: RegExp;
  schema: TSchema;
  rateLimitSchema?: TSchema;
  present(error: CanopyError, request: FastifyRequest): object;
}

export const ErrorCodeField = Enum(Object.keys(ERRORS) as ErrorCode[]);

export const ErrorEnvelope = Type.Object(
  {
    error: Type.Object({
      statusCode: Type.Integer(),
      code: ErrorCodeField,
      message: Type.String(),
      timestamp: Timestamp,
      path: Type.String(),
      method: Type.String(),
      details: Type.Optional(Type.Array(Type.String())),
    }),
  },
  { $id: 'Error', description: 'The request was refused, or failed' },
);

/** The errors of Fastify and of Node's HTTP parser that a client can cause. */
const FRAMEWORK_ERRORS: Record<string, [ErrorCode, message?: string]> = {
  FST_ERR_CTP_BODY_TOO_LARGE: ['request.too_large'],
  FST_ERR_CTP_INVALID_MEDIA_TYPE: ['request.unsupported_media_type'],
  FST_ERR_CTP_INVALID_JSON_BODY: ['request.malformed', 'The body is not valid JSON'],
  FST_ERR_CTP_INVALID_CONTENT_LENGTH: [
    'request.malformed',
    'The body does not match its Content-Length',
  ],
  FST_ERR_BAD_URL: ['request.malformed', 'The URL is not validly encoded'],
  FST_ERR_MAX_PARAM_LENGTH: ['request.url_too_long'],
  HPE_HEADER_OVERFLOW: ['request.headers_too_large'],
  ERR_HTTP_REQUEST_TIMEOUT: ['request.timeout'],
};

function fromFramework(error: unknown): CanopyError | null {
  const known = FRAMEWORK_ERRORS[codeOf(error) ?? ''];
  return known ? new CanopyError(known[0], { message: known[1] }) : null;
}

export function toCanopyError(error: unknown): CanopyError {
  if (error instanceof CanopyError) return error;
  const known = fromFramework(error);
  if (known) return known;
  // Before the next check: a client that hangs up mid-body causes ECONNRESET too.
  if (error instanceof Error && 'statusCode' in error && Number(error.statusCode) < 500) {
    return new CanopyError('request.malformed');
  }
  if (isMissingReference(error))
    return new CanopyError('request.conflict', {
      message: 'Something that this request needs was deleted meanwhile',
    });
  if (isDatabaseUnavailable(error))
    return new CanopyError('server.unavailable', { retryAfterSeconds: 2, cause: error });
  return new CanopyError('server.internal_error', { cause: error });
}

function envelope(
  error: CanopyError,
  method: string,
  url: string,
  clock: Clock,
): Static<typeof ErrorEnvelope> {
  const { status, code, message, details } = error;
  const timestamp = clock.now().toISOString();
  return {
    error: { statusCode: status, code, message, timestamp, path: pathOf(url), method, details },
  };
}

/** Sets the status and headers for what was thrown, and logs it if it is the server's fault. */
export function prepareFailure(thrown: unknown, reply: FastifyReply): CanopyError {
  const error = toCanopyError(thrown);
  if (error.status >= 500 && error.cause) reply.log.error({ err: error.cause }, error.message);
  if (error.retryAfterSeconds !== undefined) reply.header('retry-after', error.retryAfterSeconds);
  reply.status(error.status);
  return error;
}

export function errorHandler(
  clock: Clock,
  styles: ErrorStyle[],
): (error: unknown, request: FastifyRequest, reply: FastifyReply) => void {
  return (thrown, request, reply) => {
    const error = prepareFailure(thrown, reply);
    const path = request.routeOptions.url ?? request.url;
    const style = styles.find(({ paths }) => paths.test(path));
    void reply.send(
      style?.present(error, request) ?? envelope(error, request.method, request.originalUrl, clock),
    );
  };
}

/** For what Node's parser refuses before there is a request, so the path and method are not known. */
export function clientErrorHandler(clock: Clock): (error: Error, socket: Socket) => void {
  return (cause, socket) => {
    if (socket.writable && codeOf(cause) !== 'ECONNRESET') {
      const error = fromFramework(cause) ?? new CanopyError('request.malformed');
      const body = JSON.stringify(envelope(error, '', '', clock));
      socket.write(
        `HTTP/1.1 ${error.status} ${STATUS_CODES[error.status] ?? ''}\r\nConnection: close\r\n` +
          `Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
      );
    }
    socket.destroySoon();
  };
}
