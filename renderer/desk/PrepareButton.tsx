import type { ReactElement } from 'react';
import type { Proposal } from '#shared/office/findings';
import { useOffice } from '../api/desk-store';
import { useCalls } from './use-calls';

/** From another screen, opens a telefonema on the desk. */
export function PrepareButton({ proposal, className }: { proposal: Proposal; className?: string }): ReactElement {
  const calls = useCalls(useOffice().state.register.id);
  const prepare = (): void => {
    calls.open(proposal);
    location.assign('#/');
  };
  return (
    <button type="button" className={className} onClick={prepare}>
      Preparar el {proposal.act} en el puesto
    </button>
  );
}
