import type { Log } from '../../base/log.js';
import { messageOf, UserError } from '../../base/user-error.js';
import { Alarm } from '../../base/waiting.js';
import type { Outside } from '../../core/feature.js';
import { requireButton } from '../../core/handlers/buttons.js';
import { pressButton } from '../../core/server/api/event-routes.js';
import type { IconBoard } from '../canvas/icons/icon-board.js';
import { iconsOf } from '../canvas/icons/icons-service.js';
import { IconStates } from './icon-states.js';
import { ARGUMENTS_FIELD, BUTTON_FIELD, ICON_FIELD, PRESS_ACTION, REDRAW_ACTION } from './ids.js';
import type { Action, Send } from './messages.js';

/** Buttons come and go in many ways, such as a script that is switched off or paused, and nothing tells of them all. */
const LOOK_AROUND_MS = 500;

const valueIn = ({ data }: Action, field: string): string => data.find(({ id }) => id === field)?.value ?? '';

function chosenIn(action: Action, field: string, kind: string): string {
  const value = valueIn(action, field);
  if (value.trim() === '') throw new UserError(`Choose its ${kind} from the list in Touch Portal.`);
  return value;
}

/** The time from one pairing to its end. Touch Portal is taken to know nothing at its start. */
export class Pairing {
  readonly #icons: IconBoard;
  readonly #states: IconStates;
  readonly #alarm: Alarm;
  readonly #sentChoices = new Map<string, string>();

  constructor(
    private readonly outside: Outside,
    private readonly send: Send,
    private readonly log: Log,
  ) {
    const { surroundings } = outside;
    this.#icons = iconsOf(surroundings);
    this.#states = new IconStates(this.#icons, send, log);
    this.#alarm = new Alarm(surroundings.clock);
    this.#lookAround();
  }

  act(action: Action): void {
    try {
      if (action.actionId === PRESS_ACTION) this.#press(action);
      else if (action.actionId === REDRAW_ACTION) this.#redraw(action);
    } catch (thrown) {
      this.log('warning', `An action from Touch Portal did nothing. ${messageOf(thrown)}`);
    }
  }

  /** Touch Portal does not store the pictures on its buttons, so a page that opens needs them again. */
  showPicturesAgain(): void {
    this.#states.showAllAgain();
  }

  end(): void {
    this.#alarm.cancel();
    this.#states.close();
  }

  #press(action: Action): void {
    const { bot } = this.outside;
    pressButton(bot, requireButton(chosenIn(action, BUTTON_FIELD, 'button'), bot.buttons));
  }

  #redraw(action: Action): void {
    const name = chosenIn(action, ICON_FIELD, 'icon');
    this.#icons.update(name, valueIn(action, ARGUMENTS_FIELD) || null);
    this.#states.insistOnNext(name);
  }

  #lookAround(): void {
    this.#offer(BUTTON_FIELD, this.outside.bot.buttons);
    this.#offer(ICON_FIELD, this.#icons.names);
    this.#states.refresh();
    this.#alarm.set(LOOK_AROUND_MS, () => this.#lookAround());
  }

  #offer(field: string, choices: readonly string[]): void {
    const json = JSON.stringify(choices);
    if (this.#sentChoices.get(field) === json) return;
    this.#sentChoices.set(field, json);
    void this.send({ type: 'choiceUpdate', id: field, value: choices });
  }
}
