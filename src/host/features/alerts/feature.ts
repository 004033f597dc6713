import type { BotParts, Feature } from '../../core/feature.js';
import { BuiltInCommands } from '../chat/built-in-commands.js';
import { alertScripts, waitsForBatch } from './alert-scripts.js';
import { AlertType, NoAlertType, StandardAlertType, TextType } from './alert-types.js';
import { Alerts, AlertsType } from './alerts-service.js';
import { AudioType, PauseType, SoundEffectType, TtsType } from './audio.js';
import { Effects, EffectsType } from './effects-service.js';
import { OVERLAY_EFFECTS, STEERING } from './effects/alert-effects.js';
import { MODERATOR_COMMANDS, outcomeOf } from './effects/controls.js';
import { CommunityGifts } from './queue/community-gifts.js';

function addQueueCommands(bot: BotParts): void {
  const { stateOf, sink } = bot.surroundings;
  for (const [key, action] of MODERATOR_COMMANDS) {
    stateOf(BuiltInCommands).addForModerators(bot, key, () => {
      const outcome = outcomeOf(action, stateOf(Alerts).queueState);
      sink(STEERING.of({ action }));
      return outcome;
    });
  }
}

export const ALERTS: Feature = {
  types: [AlertType, StandardAlertType, NoAlertType, TextType, AudioType, SoundEffectType, PauseType, TtsType],
  services: { effects: EffectsType, alerts: AlertsType },
  kinds: [alertScripts],
  effects: OVERLAY_EFFECTS,
  state: [Effects, Alerts, CommunityGifts],
  attach(bot) {
    addQueueCommands(bot);
    bot.surroundings.stateOf(CommunityGifts).attach(bot, (gift) => bot.switchboard.offer(gift, waitsForBatch));
  },
  async serve(serving) {
    const { LiveOverlay } = await import('./queue/live-overlay.js');
    return (serving.surroundings.stateOf(Alerts).overlay = new LiveOverlay(serving));
  },
};
