import { TICKS_PER_SECOND } from '../../../../stdlib/time/calendar.js';
import { COUNT } from '../../../core/events/fields.js';
import { inRange } from '../../../core/members/arguments.js';
import { ofChannel, TwitchFailure } from '../asking/call.js';
import { defineAction, defineLookUp } from '../asking/define-operation.js';
import { MINUTE_MS } from '../asking/made-up-channel.js';
import { asCount, asText, asTime, count, defineRecord } from '../asking/records.js';

const SCHEDULE = 'channels/ads';

export const TWITCH_AD_SCHEDULE = defineRecord('TwitchAdSchedule', 'When your ads run.', '', [
  ['DateTime? NextAt', 'When the next ad starts, in UTC; null if none is planned.', (item) => asTime(item.next_ad_at)],
  ['DateTime? LastAt', 'When the last ad ran, in UTC; null if none has.', (item) => asTime(item.last_ad_at)],
  count('Seconds', 'duration', 'How long the next ad lasts.'),
  count('Snoozes', 'snooze_count', 'How many snoozes are left.'),
]);

export const AD_LOOK_UPS = [
  defineLookUp({
    signature: 'Task<TwitchAdSchedule> GetAdScheduleAsync()',
    doc: 'When your next ad runs.',
    subject: 'the ads',
    ability: 'ad breaks',
    *steps() {
      const { items } = yield {
        ...{ path: SCHEDULE, query: ofChannel, freshSeconds: 15 },
        makeUp: (_channel, now) => [
          { next_ad_at: Math.floor((now + 20 * MINUTE_MS) / 1000), last_ad_at: 0, duration: 60, snooze_count: 3 },
        ],
      };
      return TWITCH_AD_SCHEDULE.of(items[0] ?? {});
    },
  }),
];

export const AD_ACTIONS = [
  defineAction('start_ad', {
    signature: 'Task<TimeSpan> StartAdAsync(int seconds = 60)',
    doc: 'Runs ads for up to 180 seconds, and gives the time until Twitch allows the next.',
    ability: 'running ads',
    fields: { seconds: COUNT },
    take: (seconds: number) => ({ seconds: inRange('seconds', seconds, 1, 180) }),
    words: ({ seconds }) => `run ${seconds} s of ads`,
    *steps({ seconds }) {
      const { items } = yield {
        ...{ method: 'POST', path: 'channels/commercial', outdates: SCHEDULE },
        body: (asker) => ({ ...ofChannel(asker), length: seconds }),
        refusals: { 429: 'the last ad was too recent' },
        makeUp: () => [{ length: seconds, retry_after: 480 }],
      };
      const { length, message, retry_after } = items[0] ?? {};
      if (length === 0) throw new TwitchFailure(`Twitch says "${asText(message) || 'no ad can run now'}"`);
      return BigInt(asCount(retry_after)) * TICKS_PER_SECOND;
    },
  }),
  defineAction('snooze_ad', {
    signature: 'Task SnoozeAdAsync()',
    doc: 'Puts the next planned ad off by five minutes.',
    ability: 'snoozing ads',
    fields: {},
    take: () => ({}),
    words: () => 'snooze the next ad',
    *steps() {
      const refusals = { 400: 'the stream is offline, or no ad is planned', 429: 'no snoozes are left' };
      yield { method: 'POST', path: 'channels/ads/schedule/snooze', query: ofChannel, outdates: SCHEDULE, refusals };
    },
  }),
];
