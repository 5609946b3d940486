/** Runs `stop` on Ctrl+C or a termination signal, and then ends. A second signal ends it at once. */
export function stopOnSignal(stop: () => Promise<unknown>): void {
  let isStopping = false;
  const onSignal = (): void => {
    if (isStopping) process.exit(1);
    isStopping = true;
    void stop().finally(() => process.exit(0));
  };
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
}

/** A promise or a timer that a widget left behind must not end a server. */
export function surviveStrayErrors(report: (error: unknown) => void): void {
  process.on('unhandledRejection', report).on('uncaughtException', report);
}

/** Writes each message to standard error once. */
export function warnOnce(): (message: string) => void {
  const said = new Set<string>();
  return (message) => {
    if (!said.has(message)) console.warn(message);
    said.add(message);
  };
}

export function count(number: number, thing: string): string {
  return `${number.toLocaleString('en')} ${thing}${number === 1 ? '' : 's'}`;
}
