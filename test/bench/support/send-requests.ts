import { connect } from 'node:net';

const CONNECTIONS = 32;
const HEADERS = 'Accept-Encoding: gzip, deflate, br\r\nAccept-Language: en-GB,en;q=0.9,de;q=0.8';

/** Plain sockets, because Node's own client is slower than the server that is being measured. */
function keepAsking(url, nextPath, record) {
  const { hostname, port, host } = new URL(url);
  return new Promise((resolve, reject) => {
    const socket = connect(Number(port), hostname).on('error', reject).on('close', resolve);
    socket.setTimeout(30_000, () => socket.destroy(new Error('The server stopped answering.')));
    let sentAt = 0;
    let received = Buffer.alloc(0);
    const ask = () => {
      const path = nextPath();
      sentAt = performance.now();
      if (path) socket.write(`GET ${path} HTTP/1.1\r\nHost: ${host}\r\n${HEADERS}\r\n\r\n`);
      else socket.end();
    };
    socket.on('connect', ask).on('data', (chunk) => {
      received = received.length > 0 ? Buffer.concat([received, chunk]) : chunk;
      const headEnd = received.indexOf('\r\n\r\n');
      if (headEnd < 0) return;
      const head = received.toString('latin1', 0, headEnd);
      if (!head.startsWith('HTTP/1.1 200')) return void socket.destroy(new Error(head));
      const bytes = Number(/content-length: (\d+)/i.exec(head)[1]);
      if (received.length < headEnd + 4 + bytes) return;
      record(performance.now() - sentAt, bytes);
      received = Buffer.alloc(0);
      ask();
    });
  });
}

/** Asks for `pathOf(0)` to `pathOf(count - 1)`, over kept-alive connections. */
export async function sendRequests(url, count, pathOf) {
  const times = [];
  const sizes = [];
  let sent = 0;
  const nextPath = () => (sent < count ? pathOf(sent++) : undefined);
  const record = (ms, bytes) => {
    times.push(ms);
    sizes.push(bytes);
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: CONNECTIONS }, () => keepAsking(url, nextPath, record)));
  const rate = (count * 1000) / (performance.now() - start);
  if (times.length !== count) throw new Error(`Only ${times.length} of ${count} requests were answered.`);
  return { rate, p99: times.sort((a, b) => a - b)[Math.floor(count * 0.99)], sizes };
}
