/** Why a request failed, as plain data. */
export interface Failure {
  /** No reply, no reply in time, an error status, a reply that is not JSON, or one that its schema refuses. */
  kind: 'network' | 'timeout' | 'status' | 'format' | 'invalid';
  message: string;
  /** The reply's HTTP status, or 0. */
  status: number;
  /** The JSON of an error reply, or a schema's issues. */
  body?: unknown;
}

export class RequestError extends Error implements Failure {
  override name = 'RequestError';

  constructor(
    readonly kind: Failure['kind'],
    message: string,
    readonly status: number = 0,
    readonly body?: unknown,
  ) {
    super(message);
  }

  /** Each copy of the library has its own class, and they share requests. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (value as Error | undefined)?.name === 'RequestError';
  }
}

/** Anything else that goes wrong with a reply, such as a value that the store refuses, counts as `invalid`. */
export function toFailure(error: unknown): Failure {
  if (!(error instanceof RequestError)) return { kind: 'invalid', message: String(error), status: 0 };
  return { kind: error.kind, message: error.message, status: error.status, body: error.body };
}
