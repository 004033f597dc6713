import { EXCEPTIONS } from '../../../types/exceptions.js';
import type { Feature } from '../../core/feature.js';
import { HostGuard } from './allowed-hosts.js';
import { HTTP_ANSWER } from './answers.js';
import { ClosedAddresses } from './closed-addresses.js';
import { CONTENT_TYPES } from './contents.js';
import { HTTP_REQUEST } from './effects.js';
import { HEADER_TYPES } from './header-types.js';
import { HEADER_VALUE_TYPES } from './header-values.js';
import { CLIENT_TYPES } from './http-client.js';
import { Http, HttpType } from './http.js';
import { CONNECTION_TYPES } from './idle-settings.js';
import { JSON_CONTENT_TYPES } from './json-content.js';
import { MESSAGE_TYPES, requestExceptionMembers } from './messages.js';
import { HttpResponseType } from './response.js';
import { ALLOWED_HOSTS, HTTP_LIMITS } from './settings.js';
import { Signing } from './signing.js';
import { HttpStatusCodeType } from './status-codes.js';
import { WebClientType } from './web-client.js';
import { WEB_HEADER_TYPES } from './web-headers.js';
import { WEB_REQUEST_TYPES } from './web-request.js';
import { WEB_RESPONSE_TYPES, webExceptionMembers } from './web-response.js';

export const HTTP: Feature = {
  types: [
    HttpResponseType,
    HttpStatusCodeType,
    ...HEADER_VALUE_TYPES,
    ...HEADER_TYPES,
    ...CONTENT_TYPES,
    ...MESSAGE_TYPES,
    ...CLIENT_TYPES,
    ...JSON_CONTENT_TYPES,
    ...WEB_HEADER_TYPES,
    ...WEB_RESPONSE_TYPES,
    ...WEB_REQUEST_TYPES,
    WebClientType,
    ...CONNECTION_TYPES,
  ],
  addedMembers: [
    [EXCEPTIONS.HttpRequestException, requestExceptionMembers],
    [EXCEPTIONS.WebException, webExceptionMembers],
  ],
  services: { http: HttpType },
  effects: [HTTP_REQUEST],
  answers: [HTTP_ANSWER],
  settings: [ALLOWED_HOSTS, HTTP_LIMITS],
  state: [Http, HostGuard, Signing, ClosedAddresses],
};
