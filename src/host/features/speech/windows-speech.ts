import { win32 } from 'node:path';
import type { SpeechEngine, Voice } from './engine.js';
import type { RunEngine } from './run-engine.js';
import { spedUp } from './wav.js';

const SAMPLE_RATE = 22_050;
/** Its rate goes from -10, a third of the usual pace, to 10, three times the usual pace. */
const FASTEST_RATE = 10;
const FASTEST_SPEED = 3;

// The scripts are fixed, and have no double quotes for a command line to mangle. Data passes as Base64, which
// comes through every console code page unchanged.
const OPENING = [
  "$ErrorActionPreference = 'Stop'",
  'Add-Type -AssemblyName System.Speech',
  '$speaker = New-Object System.Speech.Synthesis.SpeechSynthesizer',
];

const LIST_SCRIPT = [
  ...OPENING,
  '$names = $speaker.GetInstalledVoices() | Where-Object { $_.Enabled } | ForEach-Object { $_.VoiceInfo.Name }',
  '[Console]::Out.Write([Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes(($names -join [char]10))))',
];

const RENDER_SCRIPT = [
  ...OPENING,
  '$request = [Text.Encoding]::UTF8.GetString([Convert]::FromBase64String([Console]::In.ReadToEnd()))',
  '$voice, $rate, $text = $request.Split([char]10)',
  'if ($voice) { $speaker.SelectVoice($voice) }',
  '$speaker.Rate = [int]$rate',
  '$bits = [System.Speech.AudioFormat.AudioBitsPerSample]::Sixteen',
  '$channels = [System.Speech.AudioFormat.AudioChannel]::Mono',
  `$format = New-Object System.Speech.AudioFormat.SpeechAudioFormatInfo(${SAMPLE_RATE}, $bits, $channels)`,
  '$samples = New-Object System.IO.MemoryStream',
  '$speaker.SetOutputToAudioStream($samples, $format)',
  '$speaker.Speak([string]$text)',
  '[Console]::Out.Write([Convert]::ToBase64String($samples.ToArray()))',
];

export function windowsSpeech(run: RunEngine): SpeechEngine {
  // By its whole path, since Windows would look in the current folder first.
  const windows = process.env.SystemRoot ?? 'C:\\Windows';
  const powerShell = win32.join(windows, 'System32', 'WindowsPowerShell', 'v1.0', 'powershell.exe');

  async function runScript(script: readonly string[], input: string, signal: AbortSignal): Promise<Buffer> {
    const args = ['-NoProfile', '-NonInteractive', '-Command', script.join('; ')];
    return Buffer.from(String(await run(powerShell, args, Buffer.from(input).toString('base64'), signal)), 'base64');
  }

  return {
    name: 'Windows speech',
    remedy: 'Check that Windows PowerShell can start, and that Settings > Time & language > Speech lists a voice.',

    async listVoices(signal): Promise<Voice[]> {
      const names = String(await runScript(LIST_SCRIPT, '', signal)).split('\n');
      return names.filter((name) => name !== '').map((name) => ({ name, id: name }));
    },

    /** It takes a pitch only as markup, so it speaks slower or faster, and the sound is then sped to match. */
    async render({ text, voice, pitch, speed }, signal) {
      const rate = Math.round((FASTEST_RATE * Math.log(speed / pitch)) / Math.log(FASTEST_SPEED));
      const samples = await runScript(RENDER_SCRIPT, [voice?.id ?? '', rate, text].join('\n'), signal);
      return spedUp({ samples, sampleRate: SAMPLE_RATE }, pitch);
    },
  };
}
