import { isObject } from '../../src/store/json.js';

/** The member in a server's reply, less any password that the server has echoed. */
export function memberIn(reply: unknown): object | undefined {
  if (!isObject(reply)) return undefined;
  const member = [reply.member, reply.user, (reply.id ?? reply.name ?? reply.email) != null && reply].find(isObject);
  const json = member && JSON.stringify(member, (key, value: unknown) => (/^password$/i.test(key) ? undefined : value));
  return json ? (JSON.parse(json) as object) : undefined;
}

/** A refusal in the server's own words. */
export function reasonIn(reply: unknown): string | undefined {
  const texts = isObject(reply)
    ? [reply.message, reply.detail, isObject(reply.error) ? reply.error.message : reply.error]
    : [];
  return texts.find((text) => typeof text === 'string');
}
