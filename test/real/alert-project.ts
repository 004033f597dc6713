import { starterProject, until } from '../support/live-tas.js';
import { seenOn } from './browser.js';

/** A bot whose cheer alert shows the message for a moment, after `statements`. */
export function cheerProject(statements, files = {}) {
  const script = `IAlert GetAlertData(User user, Cheer cheer) {
    StandardAlert alert = new StandardAlert();
    alert.Duration = 0.1;
    alert.ImageText.Add(new Text(cheer.Message, "#000000"));
    ${statements}
    return alert;
  }`;
  return starterProject({ 'scripts/alerts/cheer.tas': script, ...files });
}

export const whatOf = (events) => events.map(({ what }) => what);

export async function eventsAfter(page, alerts) {
  await until(async () => (await seenOn(page)).filter(({ what }) => what === 'hide').length >= alerts);
  return seenOn(page);
}

export const untilSeen = (page, what) => until(async () => whatOf(await seenOn(page)).includes(what));
