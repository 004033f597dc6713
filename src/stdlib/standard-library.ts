import { Registry } from '../types/registry.js';
import { registerBytes } from './bytes/register.js';
import { registerConcurrent } from './concurrent/register.js';
import { registerContainers } from './containers/register.js';
import { registerCore } from './core/register.js';
import { registerCryptography } from './cryptography/register.js';
import { registerCultures } from './cultures/register.js';
import { registerImmutable } from './immutable/register.js';
import { registerIo } from './io/register.js';
import { registerJson } from './json/register.js';
import { registerLinq } from './linq/register.js';
import { registerNewtonsoft } from './newtonsoft/register.js';
import { registerNumbers } from './numbers/register.js';
import { registerRegex } from './regex/register.js';
import { registerSignposts } from './signposts.js';
import { registerTasks } from './tasks/register.js';
import { registerText } from './text/register.js';
import { registerTime } from './time/register.js';
import { registerUntyped } from './untyped/register.js';
import { registerUtilities } from './utilities/register.js';
import { registerWeb } from './web/register.js';

/** A new registry that holds the whole standard library. */
export function createStandardRegistry(): Registry {
  const registry = new Registry();
  registerCore(registry);
  registerNumbers(registry);
  registerTime(registry);
  registerContainers(registry);
  registerImmutable(registry);
  registerUntyped(registry);
  registerText(registry);
  registerCultures(registry);
  registerRegex(registry);
  registerLinq(registry);
  registerUtilities(registry);
  registerTasks(registry);
  registerConcurrent(registry);
  registerBytes(registry);
  registerIo(registry);
  registerCryptography(registry);
  registerWeb(registry);
  registerSignposts(registry);
  registerJson(registry);
  registerNewtonsoft(registry);
  return registry;
}
