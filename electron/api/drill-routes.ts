import * as f from '#shared/office/fields';
import { DRILLS } from '#shared/scenarios/drill';
import { UserError } from '../failure';
import { shippedDrill } from '../office/drill';
import { scenarioIn } from '../office/replay';
import { bodyOf, type Call, type Route, STAFF } from './route';

async function startShipped(call: Call): Promise<void> {
  const { name } = await bodyOf(call, { name: f.choice('Simulacro', DRILLS) });
  call.workspace.openDrill(name, shippedDrill(name));
}

async function startOwn({ workspace, request }: Call): Promise<void> {
  const name = 'El escenario';
  workspace.openDrill(name, scenarioIn(name, Buffer.from(await request.arrayBuffer())));
}

function nextCall({ workspace }: Call): void {
  const { drill } = workspace.open;
  if (!drill) throw new UserError('conflict', 'No hay ningún simulacro en curso.');
  drill.nextCall();
  workspace.changes.announce();
}

export const DRILL_ROUTES: Route[] = [
  { method: 'POST', path: '/api/drills', allow: STAFF, handle: startShipped },
  { method: 'POST', path: '/api/drills/own', allow: STAFF, handle: startOwn },
  { method: 'POST', path: '/api/drills/next', allow: STAFF, handle: nextCall },
];
