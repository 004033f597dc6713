import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { namesIn } from '../../base/files/file-system.js';
import { inPackage } from '../../base/package-folder.js';
import { UserError } from '../../base/user-error.js';
import { contentTypeOf } from './content-types.js';

/** Serves the built page of web/NAME at `/NAME`. Each file has its own route, so no path comes from a request. */
export function addPageRoutes(app: FastifyInstance, path: string): void {
  const folder = inPackage('dist', 'web', path);
  const names = namesIn(folder);
  if (!names.includes('index.html')) throw new UserError(`The page in ${folder} is missing. Run \`npm run build\`.`);
  for (const name of names.filter((candidate) => !candidate.endsWith('.tmp'))) {
    const content = readFileSync(join(folder, name));
    const url = name === 'index.html' ? path : `${path}/${name}`;
    app.get(url, (_request, reply) => reply.type(contentTypeOf(name)).send(content));
  }
}
