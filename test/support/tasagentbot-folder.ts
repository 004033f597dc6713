// Makes the files of a TASagentBot folder.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { openDatabase } from '../../src/host/core/store/connection.js';

/** A command with `body` on line 3. */
export const says = (body) => `extern ICommunication communication; extern IScriptHelper scriptHelper;
  void Say(string text) => communication.SendPublicChatMessage(text);
  public void HandleMessage(User user, List<string> words) { ${body} }`;

export const commandsFile = (...commands) => ({
  'Config/ScriptedCommandsConfig.json': JSON.stringify({ ScriptedCommands: commands }),
});

/** It is left open, as by a running bot, so its rows are only in its log. */
export function usersDatabase(folder, rows) {
  mkdirSync(join(folder, 'Config'), { recursive: true });
  const database = openDatabase(join(folder, 'Config', 'data.sqlite'));
  database.execute(`PRAGMA journal_mode = WAL;
    CREATE TABLE Users (TwitchUserId TEXT, TwitchUserName TEXT, Color TEXT, AuthorizationLevel INTEGER,
      TTSVoicePreference INTEGER, TTSPitchPreference INTEGER, TTSSpeedPreference INTEGER, TTSEffectsChain TEXT)`);
  for (const row of rows) database.prepare('INSERT INTO Users VALUES (?, ?, ?, ?, ?, ?, ?, ?)').run(row);
  return database;
}
