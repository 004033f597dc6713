import type { MemberDeclaration } from '../../../types/declare.js';
import { type Address, ADDRESS_TYPES, type Exchange } from '../http/exchange.js';
import { clientForms, type WebClient } from '../http/web-client.js';
import { writeBytes } from './file-operations.js';
import { filePlace } from './places.js';

function download(client: WebClient, address: Address, fileName: string): Exchange {
  // Nothing is fetched for a file that cannot be written.
  filePlace(fileName, 'write');
  return client.ask(address).map(({ bytes }) => writeBytes(fileName, bytes));
}

export const downloadMembers = (): MemberDeclaration[] =>
  ADDRESS_TYPES.flatMap((type) =>
    clientForms(`void DownloadFile(${type} address, string fileName)`, 'Fetches bytes into a file.', download),
  );
