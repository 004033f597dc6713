// Just enough of an RTMP server for OBS to call its stream live. What it is sent is thrown away.
import { once } from 'node:events';
import { createServer } from 'node:net';

const HANDSHAKE_BYTES = 1536;
const NULL = Buffer.from([5]);

const name = (value) => Buffer.concat([Buffer.from([0, value.length]), Buffer.from(value)]);
const text = (value) => Buffer.concat([Buffer.from([2]), name(value)]);
const status = (code) => Buffer.concat([Buffer.from([3]), name('code'), text(code), Buffer.from([0, 0, 9])]);

function number(value) {
  const bytes = Buffer.alloc(9);
  bytes.writeDoubleBE(value, 1);
  return bytes;
}

function command(...values) {
  const body = Buffer.concat(values);
  return Buffer.concat([Buffer.from([3, 0, 0, 0, 0, 0, body.length, 0x14, 0, 0, 0, 0]), body]);
}

/** In the order in which OBS asks. Each is given the number of the call. */
const REPLIES = [
  ['connect', (call) => command(text('_result'), call, NULL, status('NetConnection.Connect.Success'))],
  ['createStream', (call) => command(text('_result'), call, NULL, number(1))],
  ['publish', () => command(text('onStatus'), number(0), NULL, status('NetStream.Publish.Start'))],
];

function serve(socket) {
  const replies = [...REPLIES];
  let received = Buffer.alloc(0);
  let hasGreeted = false;
  socket.on('error', () => {});
  socket.on('data', (bytes) => {
    if (replies.length === 0) return;
    received = Buffer.concat([received, bytes]);
    if (!hasGreeted && received.length > HANDSHAKE_BYTES) {
      hasGreeted = true;
      socket.write(Buffer.concat([Buffer.from([3]), Buffer.alloc(HANDSHAKE_BYTES), received.subarray(1)]));
    }
    const [[method, reply]] = replies;
    const start = received.indexOf(text(method));
    const call = received.subarray(start + text(method).length).subarray(0, 9);
    if (start < 0 || call.length < 9) return;
    socket.write(reply(call));
    replies.shift();
  });
}

/** Gives its address. */
export async function startRtmpSink(defer) {
  const server = createServer(serve).listen(0, '127.0.0.1');
  await once(server, 'listening');
  defer(() => void server.close());
  return `rtmp://127.0.0.1:${server.address().port}/live`;
}
