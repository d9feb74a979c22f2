/** Stops this thread, timers and sockets included, as an overloaded host does. */
export function stall(ms) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
