import { setImmediate as nextTurn } from 'node:timers/promises';

/**
 * Gives back the 30 MB or so that V8 has taken for the garbage of a burst of work, and would keep for good. Only the
 * inspector can ask for that kind of sweep. Its session is within the process, and opens no port.
 */
export async function releaseSpareMemory(): Promise<void> {
  try {
    const { Session } = await import('node:inspector/promises');
    const session = new Session();
    session.connect();
    await session.post('HeapProfiler.collectGarbage');
    // V8 holds a lock while it answers, which disconnecting takes too.
    await nextTurn();
    session.disconnect();
  } catch {
    // A Node without the inspector only keeps the memory.
  }
}
