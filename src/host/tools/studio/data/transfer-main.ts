// The process that reads and writes exports for the studio, which takes seconds. It does one job, and ends.
import { messageOf } from '../../../base/user-error.js';
import { type JobReport, type Jobs, JOBS } from './transfer-jobs.js';

async function work([name, ...inputs]: [keyof Jobs, ...never[]]): Promise<JobReport> {
  try {
    return { result: await (JOBS[name] as (...inputs: never[]) => Promise<unknown>)(...inputs) };
  } catch (thrown) {
    return { failure: messageOf(thrown) };
  }
}

void work(JSON.parse(process.env.TAS_JOB ?? '')).then((report) => process.stdout.write(JSON.stringify(report)));
