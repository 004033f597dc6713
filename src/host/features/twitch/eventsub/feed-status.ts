import type { StatusBoard, StatusState } from '../../../base/status-board.js';
import { TOPICS } from './topic-reader.js';
import type { Topic } from './topic.js';

export const SHARED_LINE = 'Other events';

/** How a topic is doing. */
export interface TopicStatus {
  readonly state: Exclude<StatusState, 'limited'>;
  /** Follows the names of subjects in a sentence, as in "need a login". */
  readonly predicate: string;
  readonly remedy?: string;
}

export const STARTING: TopicStatus = { state: 'starting', predicate: 'are being set up' };
export const LISTENING: TopicStatus = { state: 'ok', predicate: 'arrive' };

const WORST_FIRST = ['down', 'starting', 'off', 'ok'];

export const lineOf = ({ subject }: Topic): string => subject.line ?? SHARED_LINE;

const inWords = (names: readonly string[]): string => names.join(', ').replace(/, (?=[^,]*$)/, ' and ');

function sentenceAbout(names: readonly string[], { state, predicate }: TopicStatus): string {
  const subjects = inWords(names);
  if (state === 'ok') return `Listening for ${subjects}.`;
  return `${subjects[0].toUpperCase()}${subjects.slice(1)} ${predicate}.`;
}

/** Sums up many topics in a few lines of the status board. */
export class FeedStatus {
  readonly #statuses = new Map<Topic, TopicStatus>();

  constructor(private readonly board: StatusBoard) {}

  of(topic: Topic): TopicStatus {
    return this.#statuses.get(topic) ?? STARTING;
  }

  /** It takes `show` to reach the board, so that topics which change together make one warning. */
  set(topic: Topic, status: TopicStatus): void {
    this.#statuses.set(topic, status);
  }

  showAll(): void {
    for (const line of new Set(TOPICS.map(lineOf))) this.show(line);
  }

  /** What is off beside something that works is no fault. */
  show(line: string): void {
    const groups = this.#groupsOn(line);
    const inState = (state: StatusState): typeof groups => groups.filter(({ status }) => status.state === state);
    const [down, starting, ok, off] = [inState('down'), inState('starting'), inState('ok'), inState('off')];
    const shown = [down, starting].find(({ length }) => length > 0) ?? [...ok, ...off];
    const state = down.length > 0 && ok.length > 0 ? 'limited' : shown[0].status.state;
    const isAllAlike = groups.length === 1 && state !== 'ok';
    const sentences = shown.map(({ names, status }) => sentenceAbout(isAllAlike ? [line] : names, status));
    const remedies = new Set(shown.flatMap(({ status }) => status.remedy ?? []));
    this.board.set(line, state, sentences.join(' '), [...remedies].join(' ') || undefined);
  }

  /** The subjects that are doing alike. Each does as its worst topic does. */
  #groupsOn(line: string): { names: string[]; status: TopicStatus }[] {
    const topics = TOPICS.filter((topic) => lineOf(topic) === line);
    const groups = new Map<string, { names: string[]; status: TopicStatus }>();
    for (const subject of new Set(topics.map((topic) => topic.subject))) {
      const statuses = topics.filter((topic) => topic.subject === subject).map((topic) => this.of(topic));
      const [status] = statuses.sort((a, b) => WORST_FIRST.indexOf(a.state) - WORST_FIRST.indexOf(b.state));
      const names = groups.get(status.predicate)?.names ?? [];
      groups.set(status.predicate, { names: [...names, subject.name], status });
    }
    return [...groups.values()];
  }
}
