// Twitch's reasons, in the streamer's words.

const MESSAGE_REFUSALS: Readonly<Record<string, string>> = {
  invalid_parent: 'the message that it answers is gone',
  msg_duplicate: 'it was the same as the one before',
  msg_emoteonly: 'chat is emote-only',
  msg_followersonly: 'chat is followers-only',
  msg_followersonly_followed: 'chat is followers-only',
  msg_followersonly_zero: 'chat is followers-only',
  msg_r9k: 'chat takes only unique messages',
  msg_ratelimit: 'the bot is talking too fast',
  msg_rejected: 'AutoMod is holding it',
  msg_rejected_mandatory: "it breaks the channel's moderation settings",
  msg_requires_verified_phone_number: "the bot's account has no verified phone number",
  msg_slowmode: 'chat is in slow mode',
  msg_subsonly: 'chat is subscribers-only',
  msg_timedout: "the bot's account is timed out",
  unrecognized_cmd: 'it was taken for a command',
  msg_verified_email: "the bot's account has no verified email address",
};

const JOIN_REFUSALS: Readonly<Record<string, string>> = {
  msg_banned: "the bot's account is banned there",
  msg_channel_suspended: 'the channel is suspended or does not exist',
  twurple_timeout: 'Twitch did not answer. Check how the channel is spelled',
};

export function describeMessageRefusal(reason: string): string {
  const cause = MESSAGE_REFUSALS[reason] ?? reason;
  return `Twitch refused a chat message: ${cause}. Making the bot a moderator lifts most such limits.`;
}

/** Twitch's notices that are about a message of the bot's. */
export function refusesMessage(noticeId: string): boolean {
  return noticeId in MESSAGE_REFUSALS || (noticeId.startsWith('msg_') && !(noticeId in JOIN_REFUSALS));
}

/** A moderator can still let such a message through. */
export const isHeldBack = (noticeId: string): boolean => noticeId === 'msg_rejected';

export function describeJoinRefusal(channel: string, reason: string): string {
  return `Cannot use the chat of ${channel}: ${JOIN_REFUSALS[reason] ?? reason}.`;
}
