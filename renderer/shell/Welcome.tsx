import type { ReactElement } from 'react';
import { openRegister, useOffice } from '../api/desk-store';
import { OpenGuest } from '../audit/Audit';
import { RestoreButton } from '../custody/Restore';
import { ManualButton } from '../manual/ManualButton';
import { DrillButtons } from '../office/Drills';
import { Action } from '../ui/Action';
import { Fault } from '../ui/Fault';

/** The first start, and a register that could not be opened. */
export function Welcome(): ReactElement {
  const { refusal } = useOffice();
  if (refusal) {
    return (
      <section className="card stack centred">
        <h1>No se puede abrir el registro</h1>
        <Fault message={refusal} />
        <p>Mientras tanto, siga en papel.</p>
        <div className="row">
          <RestoreButton />
          <Action run={() => openRegister('own')}>Volver a intentarlo</Action>
          <ManualButton />
        </div>
      </section>
    );
  }
  return (
    <section className="card stack centred welcome">
      <h1>Telefonema</h1>
      <p>
        El libro, el panel de ocupación y las reglas de la NAV 5-2-0.1 para una oficina de circulación de construcción.
      </p>
      <h2>Probarlo</h2>
      <p>Una oficina inventada, a mitad de turno. Es un simulacro, y se guarda aparte de cualquier registro real.</p>
      <div className="row">
        <Action className="primary" run={() => openRegister('demo')}>
          Abrir la demostración
        </Action>
        <ManualButton />
      </div>
      <DrillButtons />
      <h2>Empezar una oficina</h2>
      <p>Una guía le lleva por la línea, el personal y los trenes hasta el primer telefonema.</p>
      <div className="row">
        <Action run={() => openRegister('own')}>Crear el registro de mi oficina</Action>
      </div>
      <h2>Ya tengo un registro</h2>
      <div className="row">
        <RestoreButton />
        <OpenGuest />
      </div>
      <p className="quiet">
        No es un producto de Adif ni está certificado. El jefe de operaciones decide si puede sustituir a los libros
        sellados (§4.2.4).
      </p>
    </section>
  );
}
