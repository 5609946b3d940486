/** Why a widget could not be loaded. */
export class LoadError extends Error {
  override name = 'LoadError';

  constructor(
    /** A wrong `href` or `params`, no reply, none in time, an error status, a reply that is no widget, or its code. */
    readonly kind: 'invalid' | 'network' | 'timeout' | 'status' | 'format' | 'module',
    message: string,
    /** Whether asking again may help. */
    readonly mayPass: boolean = false,
    /** The HTTP status of an error reply, or 0. */
    readonly status: number = 0,
    /** The registry's name for the error, such as `NOT_FOUND`. */
    readonly code?: string,
    /** Milliseconds for which the registry asked to be left alone. */
    readonly retryAfter: number = 0,
  ) {
    super(`<remote-widget>: ${message}`);
  }
}
