import { toDate } from '../i18n/moment.js';
import { isObject, type Data } from '../store/json.js';

/** Who wrote a comment. One with no name is shown as a guest. */
export interface Author {
  id?: string;
  name?: string;
  /** The address of a picture. */
  avatar?: string;
}

/** A comment as events carry it, whatever shape the data had. */
export interface DiscussionComment {
  id: string;
  /** The id that the browser made for it, which stays when a server gives its own. */
  clientId?: string;
  /** The comment that it answers. */
  parentId?: string;
  author: Author;
  text: string;
  /** ISO 8601. */
  createdAt?: string;
  editedAt?: string;
  /** It only holds the place above its replies. */
  deleted?: boolean;
}

/** A comment with what the store notes about its journey to a server. */
export interface Stored extends DiscussionComment {
  /** The back end that it belongs to. */
  src?: string;
  /** That back end has not confirmed it. */
  unsent?: boolean;
  /** When that back end confirmed it, in milliseconds by this browser's clock. */
  savedAt?: number;
}

export function toText(value: unknown): string | undefined {
  return typeof value === 'number' || (typeof value === 'string' && value) ? String(value) : undefined;
}

function toTime(value: unknown): string | undefined {
  const time = toDate(value);
  return time?.isDay ? String(value).trim() : time?.date.toISOString();
}

export function toAuthor(value: unknown): Author {
  const { id, name, avatar }: Data = isObject(value) ? value : { name: value };
  return { id: toText(id), name: toText(name)?.trim() || undefined, avatar: toText(avatar) };
}

/** Reads an object or a bare text. `place` is its id if it names none. */
export function toComment(value: unknown, place: string): Stored | undefined {
  const data: Data = isObject(value) ? value : { text: typeof value === 'string' ? value : '' };
  const text = toText(data.text);
  if (!text && !data.deleted) return undefined;
  return {
    id: toText(data.id) ?? toText(data.clientId) ?? place,
    clientId: toText(data.clientId),
    parentId: toText(data.parentId),
    author: data.deleted ? {} : toAuthor(data.author),
    text: data.deleted ? '' : text!,
    createdAt: toTime(data.createdAt),
    editedAt: toTime(data.editedAt),
    deleted: data.deleted ? true : undefined,
    src: toText(data.src),
    unsent: data.unsent ? true : undefined,
    savedAt: typeof data.savedAt === 'number' ? data.savedAt : undefined,
  };
}

/** The comments of an array or a keyed object, each with its place there. */
export function commentsIn(list: unknown, prefix: string = ''): [place: string, comment: Stored][] {
  const entries = Object.entries(isObject(list) ? list : {});
  const taken = new Set(entries.map(([, value]) => isObject(value) && value.id));
  return entries.flatMap(([place, value]) => {
    let id = Array.isArray(list) ? `${prefix}#${place}` : place;
    // An entry that once stood in this place may have kept the id.
    while (Array.isArray(list) && taken.has(id)) id += '+';
    const comment = toComment(value, id);
    return comment ? [[place, comment] as [string, Stored]] : [];
  });
}

/** A copy without the store's own notes, and without its empty fields. */
export function published(comment: Stored): DiscussionComment {
  const copy = { ...comment, src: undefined, unsent: undefined, savedAt: undefined };
  return JSON.parse(JSON.stringify(copy)) as DiscussionComment;
}

/** What a comment is known by before and after a server has given it an id. */
export function keyOf(comment: DiscussionComment): string {
  return comment.clientId ?? comment.id;
}

/** `crypto.randomUUID` is missing on insecure origins. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
