const RETRY = 1000;

/** Reloads the page as soon as the server has another revision of the site than the one that made it. */
export function reloadAfter(revision: string): void {
  const socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/wds`);
  socket.addEventListener('message', ({ data }: MessageEvent<string>) => {
    const news = JSON.parse(data) as { type: string; revision?: string };
    if (news.type === 'revision' && news.revision !== revision) location.reload();
  });
  socket.addEventListener('close', () => setTimeout(() => reloadAfter(revision), RETRY));
}
