import { execFile } from 'node:child_process';
import { inPackage } from '../../../base/package-folder.js';
import { UserError } from '../../../base/user-error.js';
import type { JobReport, Jobs } from './transfer-jobs.js';

/** Has a process of its own do the job, so that the bot neither waits nor holds the file. It ends with the bot. */
export function inTransferProcess<Name extends keyof Jobs>(
  name: Name,
  ...inputs: Parameters<Jobs[Name]>
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const options = { windowsHide: true, env: { ...process.env, TAS_JOB: JSON.stringify([name, ...inputs]) } };
  return new Promise((resolve, reject) => {
    const child = execFile(process.execPath, [inPackage('dist', 'transfer.js')], options, (error, output) => {
      process.off('exit', stop);
      if (error) return reject(new Error(`the process that reads the data failed (${error.signal ?? error.code}).`));
      const report = JSON.parse(output) as JobReport;
      if ('failure' in report) reject(new UserError(report.failure));
      else resolve(report.result as Awaited<ReturnType<Jobs[Name]>>);
    });
    const stop = (): void => void child.kill();
    process.once('exit', stop);
  });
}
