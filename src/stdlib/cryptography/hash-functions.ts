export { hmac } from '@noble/hashes/hmac.js';
export { md5 as MD5, sha1 as SHA1 } from '@noble/hashes/legacy.js';
export { sha256 as SHA256, sha384 as SHA384, sha512 as SHA512 } from '@noble/hashes/sha2.js';
