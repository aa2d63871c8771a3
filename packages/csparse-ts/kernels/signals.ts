import { sleep } from './env';

/** Lowers the integer at this address to `value`, whatever other threads do to it meanwhile. */
export function lower(address: usize, value: i32): void {
  let seen = atomic.load<i32>(address);
  while (value < seen) seen = atomic.cmpxchg<i32>(address, seen, value);
}

const UNSET = 0;
const AWAITED = 1;
const SET = 2;

export function raise(flag: usize): void {
  if (atomic.xchg<i32>(flag, SET) === AWAITED) atomic.notify(flag, -1);
}

/** Waits until the flag is raised. */
export function waitFor(flag: usize): void {
  for (let polls = 0; atomic.load<i32>(flag) !== SET; polls++) {
    if (polls < 100000) continue;
    atomic.cmpxchg<i32>(flag, UNSET, AWAITED);
    sleep(flag, AWAITED);
  }
}
