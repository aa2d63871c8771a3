import { inject, type InjectionKey } from 'vue';
import type { Session } from './session.ts';

export const SESSION: InjectionKey<Session> = Symbol('session');

/** The session of the playground that a part lies in. */
export const session = (): Session => inject(SESSION) as Session;
