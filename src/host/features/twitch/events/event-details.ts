// What alert scripts are told about a cheer or a subscription.
import { construct } from '../../../../types/declare.js';
import { defineClass } from '../../../../types/define.js';
import { field } from '../../../core/members/field.js';
import { newOf } from '../../../core/members/forward.js';

const TIER_DOC = '0 for Prime, else 1, 2 or 3.';

export class Cheer {
  constructor(
    public quantity = 0,
    public message: string | null = '',
    public meetsTtsThreshold = false,
  ) {}
}

export class Sub {
  constructor(
    public tier = 0,
    public cumulativeMonths = 0,
    public message: string | null = '',
  ) {}
}

export class GiftSub {
  constructor(
    public tier = 0,
    public months = 0,
  ) {}
}

export const CheerType = defineClass('Cheer', {
  doc: 'Bits that someone gave.',
  instanceOf: Cheer,
  members: () => [
    construct('()', 'An empty cheer.', () => new Cheer()),
    construct(
      '(int quantity, string? message, bool meetsTTSThreshold = false)',
      'A cheer with these values.',
      newOf(Cheer),
    ),
    field<Cheer>('int Quantity', 'The number of bits.', 'quantity'),
    field<Cheer>('string Message', 'What they wrote; empty if nothing.', 'message'),
    field<Cheer>('bool MeetsTTSThreshold', 'Whether it reaches the setting `tts_bit_threshold`.', 'meetsTtsThreshold'),
  ],
});

export const SubType = defineClass('Sub', {
  doc: 'A new or renewed subscription.',
  instanceOf: Sub,
  members: () => [
    construct('()', 'An empty subscription.', () => new Sub()),
    construct('(int tier, int cumulativeMonths, string? message)', 'A subscription with these values.', newOf(Sub)),
    field<Sub>('int Tier', TIER_DOC, 'tier'),
    field<Sub>('int CumulativeMonths', 'The months subscribed in all, this one included.', 'cumulativeMonths'),
    field<Sub>('string Message', 'What they wrote; empty if nothing.', 'message'),
  ],
});

export const GiftSubType = defineClass('GiftSub', {
  doc: 'A subscription that someone gave to another.',
  instanceOf: GiftSub,
  members: () => [
    construct('()', 'An empty gift.', () => new GiftSub()),
    construct('(int tier, int months)', 'A gift with these values.', newOf(GiftSub)),
    field<GiftSub>('int Tier', TIER_DOC, 'tier'),
    field<GiftSub>('int Months', 'How many months were given.', 'months'),
  ],
});
