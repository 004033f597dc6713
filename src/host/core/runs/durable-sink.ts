import { messageOf } from '../../base/user-error.js';
import { LOG } from '../effects/core-effects.js';
import type { EffectSink } from '../effects/effect.js';
import type { Store } from '../store/store.js';

/**
 * The sink for a bot whose events come in `transactions.inGroup`. It holds effects, in order, until the data of the
 * runs before them is on the disk. If that data is lost, the runs that used stored data give only their
 * log lines and errors.
 */
export function durableSink({ transactions }: Store, sink: EffectSink): EffectSink {
  return (effect, event, script) => {
    if (!transactions.isWaiting) return sink(effect, event, script);
    transactions.whenDurable((loss) => {
      if (loss !== undefined && effect.effect !== 'log' && effect.effect !== 'error') return;
      try {
        sink(effect, event, script);
      } catch (thrown) {
        // Thrown from here, it would pass for a failed commit, and drop the effects of every later run.
        sink(LOG.of({ level: 'error', text: messageOf(thrown) }));
      }
    });
  };
}
