import { threadIndex } from './env';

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

/** Waits until the flag is raised. The first thread of a page may not sleep, so it only polls. */
export function waitFor(flag: usize, firstMaySleep: bool): void {
  for (let polls = 0; atomic.load<i32>(flag) !== SET; polls++) {
    if (polls < 100000 || (threadIndex === 0 && !firstMaySleep)) continue;
    atomic.cmpxchg<i32>(flag, UNSET, AWAITED);
    atomic.wait<i32>(flag, AWAITED, -1);
  }
}
