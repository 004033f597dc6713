import type { ServiceEffect } from '../../features/alerts/effects/alert-effects.js';

const because = (reason: string): string => reason && `: ${reason}`;

/** The label of a service's effect, and what follows it. */
export function serviceEffectWords(effect: ServiceEffect): readonly [label: string, text: string] {
  switch (effect.effect) {
    case 'sound':
      return ['sound', `"${effect.name}"${effect.volume === 1 ? '' : ` at volume ${effect.volume}`}`];
    case 'image':
      return ['image', `"${effect.name}" (${effect.duration} s)`];
    case 'text':
      return ['text', `${effect.text} (${effect.duration} s)`];
    case 'speech':
      return ['speech', `"${effect.text}"${effect.voice && ` as ${effect.voice}`}`];
    case 'queue':
      return ['queue', effect.action];
    case 'icon':
      return ['icon', `${effect.image ?? effect.name} ${effect.args ?? ''}`.trimEnd()];
    case 'announcement':
      return ['twitch', `announce in ${effect.color}: ${effect.text}`];
    case 'timeout':
      return ['twitch', `time out ${effect.user} for ${effect.seconds} s${because(effect.reason)}`];
    case 'ban':
      return ['twitch', `ban ${effect.user}${because(effect.reason)}`];
    case 'unban':
      return ['twitch', `unban ${effect.user}`];
    case 'shoutout':
      return ['twitch', `shout out ${effect.user}`];
    case 'delete':
      return ['twitch', `delete the message of ${effect.user}`];
    case 'clear':
      return ['twitch', 'clear the chat'];
    case 'obs':
      return ['obs', `${effect.request} ${JSON.stringify(effect.data)}`];
    case 'http':
      return ['http', `${effect.method} ${effect.url} ${effect.body ?? ''}`.trimEnd()];
    case 'program':
      return ['program', [effect.name, ...effect.arguments.map((argument) => JSON.stringify(argument))].join(' ')];
    case 'file':
      return ['file', `${effect.action} "${effect.path}"`];
  }
}
