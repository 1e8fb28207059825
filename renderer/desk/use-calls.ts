import { type ActName, isActName } from '#shared/office/catalogue';
import type { Proposal } from '#shared/office/findings';
import type { Draft } from '../forms/use-check';
import { useStored } from '../ui/use-stored';

export interface Call extends Draft {
  /** Stays the same when a refusal gives the draft a new command id. */
  key: string;
  touched: boolean;
  /** The call that was waiting for this one to clear its refusal. */
  cures?: string;
}

export interface Calls {
  calls: Call[];
  active: Call | undefined;
  open: (proposal: Proposal, more?: Pick<Call, 'paper' | 'cures'>) => void;
  update: (draft: Draft) => void;
  /** Null leaves every form waiting. */
  show: (key: string | null) => void;
  /** Drops the active form; returns to the one that it was curing, if `resume`. */
  finish: (resume: boolean) => void;
}

/** The forms on the desk. A second call puts a half-filled one aside; one that was never touched is dropped. */
export function useCalls(registerId: string): Calls {
  const [{ calls, activeKey }, store] = useStored<{ calls: Call[]; activeKey: string | null }>(`calls:${registerId}`, {
    calls: [],
    activeKey: null,
  });
  const active = calls.find(({ key, act }) => key === activeKey && isActName(act));
  const worthKeeping = (also: string | null | undefined): Call[] =>
    calls.flatMap((call) => (call.key === also ? [{ ...call, touched: true }] : call.touched ? [call] : []));
  return {
    calls,
    active,
    open({ act, typed }, more = {}) {
      const id = crypto.randomUUID();
      store({
        calls: [...worthKeeping(more.cures), { id, key: id, act: act as ActName, typed, touched: false, ...more }],
        activeKey: id,
      });
    },
    update: (draft) =>
      store({ activeKey, calls: calls.map((call) => (call === active ? { ...call, ...draft, touched: true } : call)) }),
    show: (key) => store({ calls: worthKeeping(key), activeKey: key }),
    finish: (resume) =>
      store({ calls: calls.filter((call) => call !== active), activeKey: (resume && active?.cures) || null }),
  };
}
