import { type ReactElement, useState } from 'react';
import { firstAccountFields, recoveryFields, signInFields } from '#shared/api/account-fields';
import type { Typed } from '#shared/office/fields';
import { post } from '../api/client';
import { changeSession, useOffice } from '../api/desk-store';
import { RequestForm } from '../forms/RequestForm';
import { Panel } from '../panel/Panel';
import { Action } from '../ui/Action';

interface Admission {
  session: string;
  recoveryCode?: string;
}

function RecoveryCode({ name, admission }: { name: string; admission: Admission }): ReactElement {
  return (
    <section className="card stack centred">
      <h1>Código de recuperación</h1>
      <p>
        Si se olvida la contraseña de la cuenta «{name}», este código es la única forma de volver a entrar como jefe de
        operaciones. Imprímalo y guárdelo bajo llave: sirve una vez, y no se volverá a mostrar.
      </p>
      <p className="recovery-code">{admission.recoveryCode}</p>
      <div className="row no-print">
        <button type="button" onClick={() => window.print()}>
          Imprimir
        </button>
        <Action className="primary" run={() => changeSession(admission.session)}>
          Lo he guardado
        </Action>
      </div>
    </section>
  );
}

/** What a real register shows until someone signs in: the panel, and the way in. */
export function Gate(): ReactElement {
  const { state, access } = useOffice();
  const [recovering, setRecovering] = useState(false);
  const [issued, setIssued] = useState<{ name: string; admission: Admission } | null>(null);
  const enter =
    (path: string) =>
    async (typed: Typed): Promise<void> => {
      const admission = await post<Admission>(path, typed);
      if (admission.recoveryCode) setIssued({ name: String(typed.name), admission });
      else await changeSession(admission.session);
    };

  if (issued) return <RecoveryCode {...issued} />;
  if (access === 'first-account') {
    return (
      <section className="card stack centred">
        <h1>La primera cuenta</h1>
        <p>Es la del jefe de operaciones, que configura la oficina y crea las demás.</p>
        <RequestForm label="Crear la cuenta" fields={firstAccountFields} send={enter('/api/accounts/first')} />
      </section>
    );
  }
  const other = (
    <button type="button" onClick={() => setRecovering(!recovering)}>
      {recovering ? 'Volver' : 'He olvidado la contraseña'}
    </button>
  );
  return (
    <div className="screen">
      <Panel state={state} />
      {state.alarms.map(({ id, message }) => (
        <p key={id} className="notice danger">
          {message}
        </p>
      ))}
      <section className="card stack gate">
        <h1>Puesto bloqueado</h1>
        {recovering ? (
          <>
            <p>
              El jefe de operaciones puede darle una contraseña nueva. Si la olvidada es la suya, use el código de
              recuperación.
            </p>
            <RequestForm
              key="recover"
              label="Recuperar la cuenta"
              fields={recoveryFields}
              send={enter('/api/accounts/recover')}
            >
              {other}
            </RequestForm>
          </>
        ) : (
          <RequestForm key="enter" label="Entrar" fields={signInFields} send={enter('/api/sign-in')}>
            {other}
          </RequestForm>
        )}
      </section>
    </div>
  );
}
