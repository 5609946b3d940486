import { InputError, messageOf } from '../input/error.js';
import type { Brand } from '../site/brand.js';
import { otherCookies } from './choices.js';

/** These describe one connection, or an encoding that `fetch` undoes. */
const NOT_PASSED_ON =
  /^(host|connection|keep-alive|upgrade|te|trailer|expect|proxy-.*|(transfer|accept)-encoding|content-length)$/;

function passedOn(headers: Headers): Headers {
  return new Headers([...headers].filter(([name]) => !NOT_PASSED_ON.test(name)));
}

/** Hands a request on to the `api` of site.json, and its answer back. */
export async function askApi(brand: Brand, request: Request): Promise<Response> {
  const api = brand.settings.value.api!.replace(/\/$/, '');
  const { pathname, search } = new URL(request.url);
  const headers = passedOn(request.headers);
  const cookies = otherCookies(request);
  if (cookies) headers.set('cookie', cookies);
  else headers.delete('cookie');
  const body = /^(GET|HEAD)$/.test(request.method) ? undefined : await request.arrayBuffer();
  let response: Response;
  try {
    // Joined as text, so that no path can lead to another host.
    response = await fetch(api + pathname + search, { method: request.method, headers, body, redirect: 'manual' });
  } catch (error) {
    const cause = `${api} did not answer (${messageOf((error as Error).cause ?? error)}). Start it, or add a file to mocks/.`;
    throw new InputError(brand.settings.placeOf(['api']), cause);
  }
  const answered = passedOn(response.headers);
  for (const name of ['content-encoding', 'set-cookie']) answered.delete(name);
  // The browser would refuse a cookie for the API's own domain.
  for (const cookie of response.headers.getSetCookie())
    answered.append('set-cookie', cookie.replace(/;\s*domain=[^;]*/i, ''));
  const location = answered.get('location');
  if (location?.startsWith(`${api}/`)) answered.set('location', location.slice(api.length));
  return new Response(response.body, { status: response.status, headers: answered });
}
