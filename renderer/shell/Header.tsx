import type { ReactElement } from 'react';
import { duration } from '#shared/language/spanish';
import { isNight } from '#shared/time/daylight';
import { MINUTE, timeAt, weekdayDate } from '#shared/time/local-time';
import { post } from '../api/client';
import { changeSession, openRegister, useOffice } from '../api/desk-store';
import { EmergencyButton } from '../desk/EmergencyButton';
import { ManualButton } from '../manual/ManualButton';
import { Action } from '../ui/Action';
import { SCREENS, usePath } from './screens';
import { switchTheme } from './theme';

function BackupAge(): ReactElement | null {
  const { backup, now, state, access } = useOffice();
  if (access !== 'signed-in' && !backup.folder) return null;
  const { last, failure } = backup;
  const behind = !last || failure !== null || (last.seq !== state.seq && now - last.at > 20 * MINUTE);
  return (
    <a className={`tag ${behind ? 'danger' : 'free'}`} href="#/auditoria/copias" title={failure ?? undefined}>
      {last ? `Última copia: hace ${duration(now - last.at)}` : 'Sin copia de seguridad'}
      {failure && ' · falla'}
    </a>
  );
}

function Status(): ReactElement {
  const { state, now, today } = useOffice();
  const { office, duty } = state;
  return (
    <p className="row status">
      <strong>OC {office.name || 'sin configurar'}</strong>
      <span>
        {duty ? `${duty.chief.name} de servicio` : state.closedSince ? 'Oficina cerrada' : 'Nadie de servicio'}
      </span>
      <span>
        {weekdayDate(today)} <strong>{timeAt(now, office.timeZone)}</strong>
      </span>
      <span>
        {isNight(now, office) ? 'noche' : 'día'}
        {state.reducedVisibility && ', visibilidad reducida'}
      </span>
      <span>
        próximo <strong>Nº {state.nextNumber}</strong>
      </span>
      {now < state.at - MINUTE && <span className="tag danger">El reloj va por detrás del último asiento</span>}
    </p>
  );
}

export function Header({ bare }: { bare: boolean }): ReactElement {
  const { state, account, access, isDemo, may } = useOffice();
  const path = usePath();
  const admitted = !bare && (access === 'open' || access === 'signed-in');
  const urgent = state.alarms.length + state.emergencies.length + state.requests.length + state.readBacks.length;
  return (
    <header className="top no-print">
      {admitted && (
        <div className="row">
          <nav className="row" aria-label="Pantallas">
            {SCREENS.filter(({ shown }) => shown?.(state) ?? true).map((screen) => (
              <a key={screen.path} href={`#/${screen.path}`} aria-current={screen.path === path ? 'page' : undefined}>
                {screen.title}
                {!screen.path && path && urgent > 0 && (
                  <span className={`tag ${state.alarms.length ? 'danger' : 'warning'}`}>{urgent}</span>
                )}
              </a>
            ))}
          </nav>
          <button type="button" className="small push" onClick={() => window.open('#/panel')}>
            Panel mural
          </button>
          <button type="button" className="small" onClick={switchTheme}>
            Claro / oscuro
          </button>
          {may('chief') && <EmergencyButton />}
          {account && (
            <Action className="small" run={() => post('/api/sign-out').then(() => changeSession(null))}>
              Bloquear ({account.name})
            </Action>
          )}
        </div>
      )}
      <div className={`row ${state.register.drill ? 'drill' : ''}`}>
        <Status />
        <div className="row push">
          {!bare && <BackupAge />}
          {!bare && <ManualButton className="small" />}
          {state.register.drill && <strong>SIMULACRO · sin valor para la circulación</strong>}
          {isDemo && !bare && (
            <Action className="small" run={() => openRegister('none')}>
              Salir del simulacro
            </Action>
          )}
        </div>
      </div>
    </header>
  );
}
