// What checked scripts use of `outbox.js` and `storage.js`.

declare const outbox: EventTarget & {
  add(kind: string, args: unknown[]): number;
  gather(): void;
  readonly isSettled: boolean;
  readonly checkpoint: { applied: number; page: string } | null;
};
declare const ROLES: Record<string, (component: any) => void>;
declare function attempt<T>(call: () => T): T | undefined;
