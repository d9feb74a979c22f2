/** How to mend a failure to connect. It goes by codes, as PostgreSQL translates its messages. */
export function connectionAdvice({ code = '', syscall, message }: NodeJS.ErrnoException): string {
  if (syscall === 'open') return 'Check the paths in it, and that this user may read the files.';
  if (/CERT|UNABLE_TO_VERIFY/.test(code)) {
    return 'Use the host name that the certificate was issued for, and name a private authority with sslrootcert=FILE.';
  }
  if (code === '28P01') return 'Check the user and the password, where @ is written %40.';
  if (code === '28000') {
    return 'Check the user, and that the server admits this machine. If it requires encryption, add ?sslmode=verify-full.';
  }
  if (code === '3D000') return 'Create that database, or correct its name.';
  if (message.includes('does not support SSL')) return 'Turn on TLS there, or leave out sslmode.';
  return 'Check the host and the port, that PostgreSQL is running, and the firewall.';
}
