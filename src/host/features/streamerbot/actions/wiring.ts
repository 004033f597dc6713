import type { Dictionary } from '../../../../stdlib/containers/dictionary.js';
import type { Match } from '../../../../stdlib/regex/match.js';
import { foldName } from '../../../base/files/file-system.js';
import type { BusEvent } from '../../../core/events/event.js';
import type { Library } from '../../../core/handlers/binder.js';
import { DataCondition } from '../../../core/handlers/conditions.js';
import { type Handler, Rules, type Trigger } from '../../../core/handlers/handler.js';
import { OneAtATime } from '../../../core/handlers/lines.js';
import type { Run } from '../../../core/runs/run.js';
import type { Surroundings } from '../../../core/runs/surroundings.js';
import type { UserProfile } from '../../../core/store/user-directory.js';
import type { Switchable } from '../bindings/binding.js';
import { accountOf } from './accounts.js';
import { type Action, ActionBoard } from './action-board.js';
import {
  addArguments,
  emptyArguments,
  idArgument,
  type PlainArguments,
  sourceArguments,
  userArguments,
} from './arguments.js';
import type { EventTypeName } from './enums.js';
import { baggageOf } from './events.js';
import type { SwitchKind } from './records.js';

/** What one trigger hands to its action, beyond what all do. */
export type Details = (event: BusEvent, user: UserProfile, match?: Match) => PlainArguments;

export interface Occasion {
  readonly type: EventTypeName;
  readonly details?: Details;
}

/** Makes the handlers of one action. */
export class Wiring {
  readonly handlers: Handler[] = [];

  constructor(
    readonly action: Action,
    private readonly library: Library,
  ) {}

  /** Not for use while scripts are only checked, as there is no bot then. */
  get board(): ActionBoard {
    return (this.library.surroundings as Surroundings).stateOf(ActionBoard);
  }

  /** What holds for every way of starting the action. `name` is the key of any cooldowns. */
  rulesFor(name: string): Rules {
    const { binding } = this.action;
    const rules = new Rules(name);
    rules.data.push(this.whileOn('action', binding));
    if (binding.queue !== undefined) rules.line = new OneAtATime(foldName(binding.queue.trim()));
    return rules;
  }

  whileOn(kind: SwitchKind, thing: Switchable): DataCondition {
    const reason = `the ${kind} is switched off, in tas.toml or by a script`;
    return new DataCondition('enabled', '', reason, () => this.board.records.isOn(kind, thing));
  }

  add(trigger: Trigger, rules: Rules, occasion: Occasion): void {
    const { action } = this;
    this.handlers.push({
      ...trigger,
      rules,
      prepare: (event, _store, match) => (run) => [this.#argumentsFor(event, run, occasion, match)],
      handle: (_event, run, [args]) => this.board.begin(run, args as Dictionary, action.program.call('Execute')),
    });
  }

  /** What comes with the event overrules the usual, so that a queued action knows what set off the one before it. */
  #argumentsFor(event: BusEvent, { store, surroundings }: Run, { type, details }: Occasion, match?: Match): Dictionary {
    const { binding } = this.action;
    const user = store.users.senderOf(event);
    const streamer = accountOf('broadcaster', surroundings);
    const args = addArguments(emptyArguments(), {
      ...sourceArguments(type),
      ...('user' in event.data || 'from_broadcaster' in event.data ? userArguments(user) : {}),
      broadcastUser: streamer.displayName,
      broadcastUserName: streamer.login,
      broadcastUserId: streamer.id,
    });
    for (const [name, value] of baggageOf(event).args ?? []) args.set(name, value);
    const own = { actionName: binding.name, actionId: idArgument(binding) };
    return addArguments(args, { ...details?.(event, user, match), ...own });
  }
}
