import { request } from 'node:http';
import { text } from 'node:stream/consumers';

/** One request to a test's server. Unlike `fetch`, it sends any header, Host too. */
export function send(origin, path, { method = 'GET', headers = {}, payload = undefined } = {}) {
  const body = typeof payload === 'object' ? JSON.stringify(payload) : payload;
  return new Promise((resolve, reject) => {
    const all = { ...(body !== undefined && { 'content-type': 'application/json' }), ...headers };
    request(origin + path, { method, headers: all, agent: false }, async (response) => {
      const answer = await text(response);
      resolve({ statusCode: response.statusCode, headers: response.headers, json: () => JSON.parse(answer) });
    })
      .on('error', reject)
      .end(body);
  });
}
