import type { Exchange } from '../http/exchange.js';

export function getPage(exchange: Exchange): void {
  exchange.send(200, '<!doctype html><title>Widgets</title>', {
    'content-type': 'text/html; charset=utf-8',
    vary: 'Accept',
  });
}
