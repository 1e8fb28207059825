import { PassingAid } from '../signalling/PassingAid';
import './desk.css';
import { type ReactElement, useCallback, useMemo, useRef, useState } from 'react';
import { agendaOf, grantFor, nextFor, SHOW_READ_BACK } from '#shared/desk/agenda';
import { nextForSection } from '#shared/desk/occupancy';
import type { Section } from '#shared/line/line';
import { nameOfAct } from '#shared/office/catalogue';
import type { Entry } from '#shared/office/entry';
import type { Proposal, Ref } from '#shared/office/findings';
import { get } from '../api/client';
import { useOffice } from '../api/desk-store';
import { BookColumn } from '../books/BookColumn';
import { ActForm } from '../forms/ActForm';
import { type Draft, useCheck } from '../forms/use-check';
import { Panel } from '../panel/Panel';
import { Print } from '../ui/Action';
import { useKeys } from '../ui/use-keys';
import { AgendaList, itemsWithKeys } from './AgendaList';
import { Idle, Shortcuts } from './Idle';
import { Palette } from './Palette';
import { inTheWay, previewOf } from './preview';
import { ReadBack } from './ReadBack';
import { ACT_KEYS } from './shortcuts';
import { useCalls } from './use-calls';

const NO_DRAFT: Draft = { id: '', act: 'text-received', typed: {} };

/** A callback that keeps its identity, so that the panel and the list are not drawn again at each keystroke. */
function useSteady<Argument>(callback: (argument: Argument) => void): (argument: Argument) => void {
  const latest = useRef(callback);
  latest.current = callback;
  return useCallback((argument) => latest.current(argument), []);
}

export function Desk(): ReactElement {
  const { state, account, now, may } = useOffice();
  const works = may('chief');
  const calls = useCalls(state.register.id);
  const [readBack, setReadBack] = useState<Entry | null>(null);
  const [dialog, setDialog] = useState<'call' | 'paper' | 'keys' | null>(null);
  const active = works && !readBack ? calls.active : undefined;
  const check = useCheck(active ?? NO_DRAFT);
  const agenda = useMemo(() => agendaOf(state, account, now), [state, account, now]);

  const open = useSteady((proposal: Proposal | undefined) => {
    if (proposal?.act === SHOW_READ_BACK) {
      calls.show(null);
      void get<Entry>(`/api/entries/${proposal.typed.telefonema}`).then(setReadBack);
    } else if (proposal) {
      setReadBack(null);
      calls.open(proposal);
    }
  });
  const pick = useSteady((ref: Ref) => open(nextFor(state, agenda, ref)));
  const pickSection = useSteady((section: Section) => open(nextForSection(section)));
  const resume = (key: string | null): void => {
    setReadBack(null);
    calls.show(key);
  };
  const recorded = (entry: Entry): void => {
    calls.finish(true);
    if (entry.way !== 'note' && !entry.spokenAt) setReadBack(entry);
  };
  const repeated = (entry: Entry): void => {
    const request = state.requests.find(({ seq }) => seq === entry.seq);
    setReadBack((shown) => (shown === entry ? null : shown));
    if (request) open(grantFor(request));
  };
  const waiting = calls.calls.filter((call) => call !== active && call.touched);

  useKeys((key) => {
    const act = ACT_KEYS[key];
    if (key === '?') setDialog('keys');
    else if (!works) return false;
    else if (key === 'F2' || key === 'n') setDialog('call');
    else if (key === 'F4') waiting[0] && resume(waiting[0].key);
    else if (key === 'Escape') resume(null);
    else if (act) open({ act, typed: {} });
    else if (/^[1-9]$/.test(key)) open(itemsWithKeys(agenda)[Number(key) - 1]?.steps[0]);
    else return false;
    return true;
  });

  return (
    <div className="screen">
      <h1 className="unseen">Puesto</h1>
      <Panel
        state={state}
        preview={active && previewOf(state, active.act, check)}
        lit={active ? inTheWay(check) : []}
        onPick={works ? pick : undefined}
        onPickSection={works ? pickSection : undefined}
      />
      <div className="desk grow">
        <AgendaList agenda={agenda} now={now} onOpen={works ? open : undefined} />
        <section className="card stack" aria-label="Telefonema">
          <header className="row">
            <h2>{readBack ? nameOfAct(readBack.act) : active ? nameOfAct(active.act) : 'Telefonema'}</h2>
            {active?.paper && <span className="tag danger">del papel</span>}
            <div className="row push">
              {waiting.map(({ key, act, typed }) => (
                <button key={key} type="button" className="small waiting" onClick={() => resume(key)}>
                  En espera: {act.startsWith('T.') ? act : nameOfAct(act)}{' '}
                  {typeof typed.train === 'string' && typed.train}
                </button>
              ))}
              {works && (
                <button type="button" className="small" onClick={() => setDialog('call')}>
                  Nueva llamada <kbd>F2</kbd>
                </button>
              )}
            </div>
          </header>
          {readBack && (
            <ReadBack
              key={readBack.seq}
              entry={readBack}
              onRepeated={() => repeated(readBack)}
              onLeave={() => setReadBack(null)}
            />
          )}
          {active && (
            <ActForm
              key={active.key}
              draft={active}
              check={check}
              onChange={calls.update}
              onRecorded={recorded}
              aid={
                active.act === 'T.07' &&
                state.signalling.enabled && (
                  <PassingAid typed={active.typed} onChange={(typed) => calls.update({ ...active, typed })} />
                )
              }
              onCure={(cure) => calls.open(cure, { cures: active.key })}
            >
              <button type="button" onClick={() => resume(null)}>
                En espera <kbd>Esc</kbd>
              </button>
              <button type="button" className="push" onClick={() => calls.finish(true)}>
                Descartar
              </button>
            </ActForm>
          )}
          {!readBack && !active && (
            <>
              {works ? (
                <Idle onOpen={open} onPalette={() => setDialog('call')} />
              ) : (
                <p className="quiet grow">Solo un jefe de circulación anota telefonemas.</p>
              )}
              <div className="row">
                <Print name="contingency">Hoja de contingencia</Print>
                {works && (
                  <button type="button" onClick={() => setDialog('paper')}>
                    Copiar del papel
                  </button>
                )}
                <button type="button" className="push" onClick={() => setDialog('keys')}>
                  Atajos <kbd>?</kbd>
                </button>
              </div>
            </>
          )}
        </section>
        <BookColumn />
      </div>
      {dialog === 'keys' && <Shortcuts onClose={() => setDialog(null)} />}
      {(dialog === 'call' || dialog === 'paper') && (
        <Palette
          fromPaper={dialog === 'paper'}
          onClose={() => setDialog(null)}
          onChoose={(act) => {
            setDialog(null);
            setReadBack(null);
            calls.open({ act, typed: {} }, dialog === 'paper' ? { paper: {} } : {});
          }}
        />
      )}
    </div>
  );
}
