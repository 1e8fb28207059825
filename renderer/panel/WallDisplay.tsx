import type { ReactElement } from 'react';
import { inForce } from '#shared/circulation/in-force';
import { useOffice } from '../api/desk-store';
import { Card } from '../ui/Table';
import { Panel } from './Panel';

/** The panel alone, to be read from across the room. It needs no account. */
export function WallDisplay(): ReactElement {
  const { state } = useOffice();
  return (
    <div className="screen">
      <h1 className="unseen">Panel mural</h1>
      <Panel state={state} magnify={1.2} />
      {state.alarms.map(({ id, message }) => (
        <p key={id} className="notice loud">
          {message}
        </p>
      ))}
      <Card title="En vigor">
        <ul className="wall-list">
          {inForce(state).map(({ key, text }) => (
            <li key={key}>{text}</li>
          ))}
        </ul>
      </Card>
    </div>
  );
}
