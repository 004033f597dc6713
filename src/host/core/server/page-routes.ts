import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { namesIn } from '../../base/files/file-system.js';
import { howToRepair } from '../../base/installation.js';
import { inPackage } from '../../base/package-folder.js';
import { UserError } from '../../base/user-error.js';
import { contentTypeOf } from './content-types.js';

/** For a page that is a Browser source: OBS adds its Custom CSS as a `<style>`. Nothing foreign loads even so. */
export function allowCustomCss(reply: FastifyReply): FastifyReply {
  const policy = String(reply.getHeader('content-security-policy'));
  const widened = "style-src 'self' 'unsafe-inline'; font-src 'self' data:";
  return reply.header('content-security-policy', policy.replace("style-src 'self'", widened));
}

/** Serves the built page of web/NAME at `/NAME`. Each file has its own route, so no path comes from a request. */
export function addPageRoutes(app: FastifyInstance, path: string, { isSource = false } = {}): void {
  const folder = inPackage('dist', 'web', path);
  const names = namesIn(folder);
  if (!names.includes('index.html')) throw new UserError(`The page in ${folder} is missing. ${howToRepair()}`);
  for (const name of names.filter((candidate) => !candidate.endsWith('.tmp'))) {
    const content = readFileSync(join(folder, name));
    const url = name === 'index.html' ? path : `${path}/${name}`;
    app.get(url, (_request, reply) => {
      if (isSource && url === path) allowCustomCss(reply);
      return reply.type(contentTypeOf(name)).send(content);
    });
  }
}
