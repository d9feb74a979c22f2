import { expect, test } from 'vitest';
import { resolveForwarding } from './forwarding';

function settled(headers, trustedProxies) {
  const request = { headers, socket: { remoteAddress: '::ffff:10.0.0.1' } };
  resolveForwarding(request, { address: new URL('https://vote.example.org'), trustedProxies });
  return request.headers;
}

test.each([
  [0, '192.0.2.9', '10.0.0.1'],
  [1, '192.0.2.9, 198.51.100.7', '198.51.100.7'],
  [2, '192.0.2.9, 198.51.100.7, 10.0.0.2', '198.51.100.7'],
  [1, '192.0.2.9:1, 198.51.100.7:50123', '198.51.100.7'],
  [2, '198.51.100.7:50123, 10.0.0.2:443', '198.51.100.7'],
  [1, '[2001:db8::7]:50123', '2001:db8::7'],
  [1, '[2001:db8::7]', '2001:db8::7'],
  [1, '2001:db8::7:50123', '2001:db8::7'],
  [1, '2001:db8::7:443', '2001:db8::7:443'],
  [1, '[::ffff:198.51.100.7]:50123', '198.51.100.7'],
  [1, undefined, '10.0.0.1'],
])('behind %i proxies, "%s" comes from %s', (proxies, forwarded, client) => {
  const headers = { 'x-forwarded-for': forwarded, 'x-evenshare-client': 'made up' };
  expect(settled(headers, proxies)['x-evenshare-client']).toBe(client);
});

test('only the configured address can stand in for the host', () => {
  const hostFor = (origin) =>
    settled({ host: 'app:3000', 'x-forwarded-host': 'other.example', origin }, 1)[
      'x-forwarded-host'
    ];
  expect(hostFor('https://vote.example.org')).toBe('vote.example.org');
  expect(hostFor('https://other.example')).toBe('app:3000');
});
