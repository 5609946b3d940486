import { keyOf, type Stored } from '../../src/discussion/comment.js';
import type { Page } from './pages.js';

/** A top-level comment and everything that answers it. */
export interface Conversation {
  comment: Stored;
  replies: Stored[];
}

/** A list that arrives this soon after a change may have been made before it, or come from a cache. */
const LAG = 60_000;

function timeOf(moment: string | undefined): number {
  return moment ? Date.parse(moment) : 0;
}

/** Lays the store's comments over the server's. `outdated` are those of the store that the server's list replaces. */
export function merge(stored: Stored[], pages: Page[]): { comments: Stored[]; outdated: Stored[] } {
  const byId = new Map<string, Stored>();
  const listed = new Map<string, { twin: Stored; time?: number }>();
  for (const { comments, time } of pages) {
    for (const twin of comments) {
      if (listed.has(twin.id) || listed.has(keyOf(twin))) continue;
      byId.set(twin.id, twin);
      listed.set(twin.id, { twin, time }).set(keyOf(twin), { twin, time });
    }
  }
  const outdated: Stored[] = [];
  for (const comment of stored) {
    const { twin, time = pages[0]?.time ?? 0 } = listed.get(comment.id) ?? listed.get(keyOf(comment)) ?? {};
    if (!comment.src) {
      if (!twin) byId.set(comment.id, comment);
    } else if (isOutdated(comment, twin, time)) outdated.push(comment);
    else byId.set(twin?.id ?? comment.id, { ...comment, id: twin?.id ?? comment.id });
  }
  return { comments: [...byId.values()], outdated };
}

function isOutdated(comment: Stored, twin: Stored | undefined, listedAt: number): boolean {
  if (comment.unsent) return !!twin;
  if (listedAt > (comment.savedAt ?? 0) + LAG) return true;
  return !!twin && !comment.deleted && (!!twin.deleted || timeOf(twin.editedAt) > timeOf(comment.editedAt));
}

/** Newest first, each with its replies of any depth oldest first. A reply whose parent is missing stands alone. */
export function arrange(comments: Stored[]): Conversation[] {
  const byId = new Map(comments.map((comment) => [comment.id, comment]));
  const conversations = new Map<Stored, Conversation>();
  for (const comment of comments) {
    const top = topOf(comment, byId);
    if (!conversations.has(top)) conversations.set(top, { comment: top, replies: [] });
    if (top !== comment && !comment.deleted) conversations.get(top)!.replies.push(comment);
  }
  const shown = [...conversations.values()].filter(({ comment, replies }) => !comment.deleted || replies.length);
  for (const { replies } of shown) replies.sort((one, other) => timeOf(one.createdAt) - timeOf(other.createdAt));
  return shown.sort((one, other) => timeOf(other.comment.createdAt) - timeOf(one.comment.createdAt));
}

function topOf(comment: Stored, byId: Map<string, Stored>): Stored {
  const seen = new Set<Stored>();
  for (let top = comment; !seen.has(top);) {
    seen.add(top);
    const parent = top.parentId === undefined ? undefined : byId.get(top.parentId);
    if (!parent) return top;
    top = parent;
  }
  // Comments that answer each other have no top.
  return comment;
}
