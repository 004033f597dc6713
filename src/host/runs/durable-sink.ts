import type { EffectSink } from '../effects/effect.js';
import type { Store } from '../store/store.js';

/**
 * The sink for a bot whose events come in `transactions.inGroup`. It holds effects, in order, until the data of the
 * runs before them is on the disk. If that data is lost, only log lines and errors go out.
 */
export function durableSink({ transactions }: Store, sink: EffectSink): EffectSink {
  return (effect, event) => {
    transactions.whenDurable((loss) => {
      if (loss === undefined || effect.effect === 'log' || effect.effect === 'error') sink(effect, event);
    });
  };
}
