// Each engine loads a workload, and gives a function that runs it once and returns its result as text.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { getQuickJS } from 'quickjs-emscripten';
import { LuaFactory } from 'wasmoon';
import { DIST } from './support.js';

export type Runner = () => string | Promise<string>;

export const WORKLOADS_FOLDER = join(import.meta.dirname, 'workloads');

const pathOf = (workload: string, extension: string): string => join(WORKLOADS_FOLDER, `${workload}.${extension}`);
const sourceOf = (workload: string, extension: string): string => readFileSync(pathOf(workload, extension), 'utf8');
const importFile = (path: string) => import(pathToFileURL(path).href);

/** The built package, with the limits on. Only the time limit is raised, for slow machines. */
async function tascript(workload: string): Promise<Runner> {
  const { Engine } = await importFile(join(DIST, 'index.js'));
  const engine = new Engine({ limits: { seconds: 60 }, heapUsed: () => process.memoryUsage().heapUsed });
  return engine.load(`${workload}.tas`, sourceOf(workload, 'tas')).entryPoint('string Run()');
}

async function lua(workload: string): Promise<Runner> {
  const engine = await new LuaFactory().createEngine();
  engine.doStringSync(sourceOf(workload, 'lua'));
  return engine.global.get('run');
}

async function quickjs(workload: string): Promise<Runner> {
  const context = (await getQuickJS()).newContext();
  context.unwrapResult(context.evalCode(sourceOf(workload, 'js').replace('export ', ''))).dispose();
  return () => {
    context
      .unwrapResult(context.evalCode('Promise.resolve(run()).then((text) => (globalThis.result = text))'))
      .dispose();
    context.unwrapResult(context.runtime.executePendingJobs());
    return context.getProp(context.global, 'result').consume((result) => context.getString(result));
  };
}

async function javascript(workload: string): Promise<Runner> {
  return (await importFile(pathOf(workload, 'js'))).run;
}

export const ENGINES = { tascript, lua, quickjs, javascript };
