import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { json, text } from 'node:stream/consumers';

/** Sends what `fetch` would refuse or correct, and reads until the server hangs up. */
export async function sendRaw({ url }, lines, body = '') {
  const { hostname, port } = new URL(url);
  const socket = connect(Number(port), hostname);
  socket.write(`${[...lines, 'Connection: close'].join('\r\n')}\r\n\r\n${body}`);
  const [head, answer] = (await text(socket)).split('\r\n\r\n');
  const error = /^content-type: application\/json/im.test(head)
    ? JSON.parse(answer).error
    : undefined;
  return { status: Number(head.split(' ')[1]), error };
}

/** Starts a POST and resolves once the server has it in hand. The function given sends its body. */
export async function beginPost({ url }, path) {
  const headers = { 'content-type': 'application/json', expect: '100-continue' };
  const post = request(url + path, { method: 'POST', headers });
  await once(post, 'continue');

  return async (body) => {
    const [response] = await once(post.end(JSON.stringify(body)), 'response');
    return { status: response.statusCode, headers: response.headers, body: await json(response) };
  };
}
