import type { Feature } from '../../core/feature.js';
import { Signing } from '../http/signing.js';
import { TWITCH_REWARD } from '../twitch/operations/rewards.js';
import { ActionBoard } from './actions/action-board.js';
import { actionScripts } from './actions/action-scripts.js';
import { EventSourceType, EventTypeType, PlatformType } from './actions/enums.js';
import { ACTION_RUN, ACTION_TIMER, CUSTOM_TRIGGER } from './actions/events.js';
import { STREAMERBOT_SETTINGS } from './bindings/settings.js';
import { CphType, InlineBaseType } from './members/cph-type.js';
import { MODEL_TYPES } from './members/models.js';
import { rewardProperties } from './members/rewards.js';
import { TokenSigner } from './members/token.js';
import { BROADCAST } from './pages/effects.js';
import { findLackingMembers } from './reach/no-counterpart.js';
import { ALLOWED_TOKEN } from './reach/token-rules.js';

export const STREAMERBOT: Feature = {
  types: [InlineBaseType, CphType, EventTypeType, EventSourceType, PlatformType, ...MODEL_TYPES],
  addedMembers: [[TWITCH_REWARD.type, rewardProperties]],
  reviews: [findLackingMembers],
  kinds: [actionScripts],
  events: [ACTION_RUN, CUSTOM_TRIGGER, ACTION_TIMER],
  effects: [BROADCAST],
  settings: [STREAMERBOT_SETTINGS, ALLOWED_TOKEN],
  state: [ActionBoard],
  attach(bot) {
    const { stateOf } = bot.surroundings;
    stateOf(ActionBoard).attach(bot);
    stateOf(Signing).signer = new TokenSigner(stateOf(ActionBoard));
  },
  async connect({ surroundings, board }) {
    const { PageServer } = await import('./pages/page-server.js');
    const server = new PageServer(surroundings, board);
    // The port is a popular one, so it is left alone until an action may need it.
    surroundings.stateOf(ActionBoard).onLoad = ({ program }) => {
      if (program.script.file.text.includes('WebsocketBroadcast')) server.open();
    };
    return server;
  },
};
