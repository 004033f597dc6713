// Loaded into the bot under soak. It answers each message with its memory, and turns 'stop' into a Ctrl+C.
const MEGABYTE = 1024 * 1024;

process.on('message', (message) => {
  if (message === 'stop') return void process.emit('SIGINT');
  globalThis.gc();
  const { heapUsed, rss } = process.memoryUsage();
  process.send({ heap: heapUsed / MEGABYTE, whole: rss / MEGABYTE, handles: process.getActiveResourcesInfo().length });
});
