// What the bot and Touch Portal say to each other, as one JSON object a line.
import * as z from 'zod';

export type Outgoing =
  | { readonly type: 'pair' | 'removeState'; readonly id: string }
  | { readonly type: 'choiceUpdate'; readonly id: string; readonly value: readonly string[] }
  | { readonly type: 'stateUpdate'; readonly id: string; readonly value: string }
  | {
      readonly type: 'createState';
      readonly id: string;
      readonly desc: string;
      readonly defaultValue: string;
      readonly parentGroup: string;
    };

/** Settles once the system has taken the message, or the connection has ended. */
export type Send = (message: Outgoing) => Promise<void>;

const ACTION = z.object({
  type: z.literal('action'),
  actionId: z.string(),
  data: z.array(z.object({ id: z.string(), value: z.string().nullish() })).default([]),
});

/** Touch Portal says more, which is of no use here. */
export const INCOMING = z.discriminatedUnion('type', [
  z.object({ type: z.literal('info') }),
  z.object({ type: z.literal('closePlugin') }),
  z.object({ type: z.literal('broadcast'), event: z.literal('pageChange') }),
  ACTION,
]);

export type Incoming = z.output<typeof INCOMING>;
export type Action = z.output<typeof ACTION>;
