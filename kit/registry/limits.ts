/** The limits that docs/registry.md states. */
export const REGISTRY_LIMITS = {
  /** Bytes in an upload. */
  upload: 50 * 2 ** 20,
  /** Bytes in it once it is unpacked. */
  unpacked: 200 * 2 ** 20,
  files: 5000,
  /** Widgets in a batch. */
  batch: 50,
  /** Bytes in any other request's body. */
  body: 2 ** 20,
  /** Characters in one widget's HTML and data. */
  output: 5 * 2 ** 20,
  /** Requests that may wait for one process. */
  waiting: 2000,
};

export function megabytes(bytes: number): string {
  return `${bytes / 2 ** 20} MB`;
}
