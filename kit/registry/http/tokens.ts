import { hash, timingSafeEqual } from 'node:crypto';
import { Refusal } from '../refusal.js';
import type { Caller } from '../registry.js';
import type { Exchange } from './exchange.js';

/** Sums have one length, so comparing them tells nothing of a token's. */
const sumOf = (token: string): Buffer => hash('sha256', token, 'buffer');

/** Who may write: `WIDGETS_TOKEN`, and the `name:token` pairs of `WIDGETS_TOKENS`. */
export class Tokens {
  readonly #known: [name: string, sum: Buffer][] = [];

  constructor({ WIDGETS_TOKEN = '', WIDGETS_TOKENS = '' }: NodeJS.ProcessEnv) {
    if (WIDGETS_TOKEN.trim()) this.#known.push(['default', sumOf(WIDGETS_TOKEN.trim())]);
    for (const pair of WIDGETS_TOKENS.split(/[\s,]+/).filter(Boolean)) {
      const [, name, token] = /^([\w.@-]+):(.+)$/.exec(pair) ?? [];
      if (!token) throw new RangeError('WIDGETS_TOKENS takes pairs such as checkout:<token>,search:<token>.');
      this.#known.push([name!, sumOf(token)]);
    }
  }

  get isEmpty(): boolean {
    return !this.#known.length;
  }

  callerOf(exchange: Exchange): Caller {
    if (this.isEmpty) throw new Refusal(403, 'This registry is read-only: it was started with no WIDGETS_TOKEN.');
    const given = sumOf(/^Bearer +(.+)$/i.exec(exchange.header('authorization'))?.[1] ?? '');
    // Every one is compared, so the time does not tell which it was either.
    const [match] = this.#known.filter(([, sum]) => timingSafeEqual(sum, given));
    if (!match) throw new Refusal(401, 'The token is missing or wrong. Set WIDGETS_TOKEN.');
    const claimed = new URLSearchParams(`by=${exchange.header('x-widgets-user')}`).get('by')!;
    return {
      token: match[0],
      by:
        claimed
          .replace(/[\p{Cc}\p{Cf}]/gu, '')
          .trim()
          .slice(0, 100) || match[0],
    };
  }
}
