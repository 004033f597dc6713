import { useEffect, useState } from 'preact/hooks';
import type { Requests } from '../../../src/host/tools/studio/requests.js';
import { type AnswerOf, ask, type InputOf } from '../state/api.js';
import { messageOf } from '../state/view.js';

const ASK_AGAIN_MS = 2_000;

interface Outcome<Answer> {
  readonly answer?: Answer;
  readonly failure?: string;
}

/** Keeps an answer fresh for as long as it is on the screen. A new `version` has it fetched at once. */
export function useAnswer<Name extends keyof Requests>(
  name: Name,
  input: InputOf<Name>,
  version?: unknown,
): Outcome<AnswerOf<Name>> {
  const [outcome, setOutcome] = useState<Outcome<AnswerOf<Name>>>({});
  useEffect(() => {
    let isWanted = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const refresh = async (): Promise<void> => {
      if (!document.hidden) {
        const next = await ask(name, input).then(
          (answer) => ({ answer }),
          (thrown) => ({ failure: messageOf(thrown) }),
        );
        if (isWanted) setOutcome(next);
      }
      if (isWanted) timer = setTimeout(refresh, ASK_AGAIN_MS);
    };
    void refresh();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [name, JSON.stringify(input), version]);
  return outcome;
}
