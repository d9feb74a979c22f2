// pg's own timeouts run on while this process is stalled, so they are replaced.
import pg from 'pg';
import { setAwakeTimeout } from '@/lib/platform/env/awake-timeout';

const PATIENCE_MS = 20_000;

const timedOut = (message: string): Error =>
  Object.assign(new Error(message), { code: 'ETIMEDOUT' });

/** A client that gives up on a server that does not let it in. */
export class TimedClient extends pg.Client {
  constructor(settings?: pg.ClientConfig, patienceMs = PATIENCE_MS) {
    super(settings);
    const giveUp = () => this.connection.stream.destroy(timedOut('The database did not answer'));
    const cancel = setAwakeTimeout(giveUp, patienceMs);
    this.once('connect', cancel).once('end', cancel);
  }
}

type OnConnect = Parameters<pg.Pool['connect']>[0];

/** A pool that gives up on the wait for a free connection, too. */
export class TimedPool extends pg.Pool {
  constructor(
    settings: pg.PoolConfig,
    private readonly patienceMs = PATIENCE_MS,
  ) {
    super({ ...settings, Client: TimedClient });
  }

  override connect(): Promise<pg.PoolClient>;
  override connect(callback: OnConnect): void;
  override connect(callback?: OnConnect): Promise<pg.PoolClient> | void {
    if (!callback) {
      return new Promise((resolve, reject) =>
        this.connect((error, client) => (client ? resolve(client) : reject(error))),
      );
    }
    let isLate = false;
    const cancel = setAwakeTimeout(() => {
      isLate = true;
      callback(timedOut('No database connection came free in time'), undefined, () => {});
    }, this.patienceMs);
    super.connect((error, client, release) => {
      cancel();
      if (isLate) client?.release();
      else callback(error, client, release);
    });
  }
}
