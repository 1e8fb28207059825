import { DrillBar } from '../office/Drills';
import './shell.css';
import { Component, type ReactElement, type ReactNode } from 'react';
import { Gate } from '../accounts/Gate';
import { useConnection } from '../api/desk-store';
import { Audit } from '../audit/Audit';
import { Home } from '../office/Guide';
import { WallDisplay } from '../panel/WallDisplay';
import { Header } from './Header';
import { SCREENS, usePath } from './screens';
import { Welcome } from './Welcome';

/** A screen that breaks must not take the others with it. */
class Contained extends Component<{ children: ReactNode }, { broken: boolean }> {
  override state = { broken: false };

  static getDerivedStateFromError(): { broken: boolean } {
    return { broken: true };
  }

  override render(): ReactNode {
    if (!this.state.broken) return this.props.children;
    return (
      <p className="notice loud" role="alert">
        Esta pantalla ha fallado. Lo anotado está a salvo.{' '}
        <button type="button" className="primary" onClick={() => location.reload()}>
          Recargar
        </button>
      </p>
    );
  }
}

export function App(): ReactElement {
  const { view, lost } = useConnection();
  const path = usePath();
  const wall = path === 'panel';
  const Screen =
    SCREENS.find((screen) => screen.path === path && (!view?.state || (screen.shown?.(view.state) ?? true)))
      ?.component ?? Home;

  function content(): ReactNode {
    if (!view) return null;
    if (!view.state) return view.guest ? <Audit /> : <Welcome />;
    if (wall) return <WallDisplay />;
    return view.access === 'locked' || view.access === 'first-account' ? <Gate /> : <Screen />;
  }

  return (
    <div className={`app ${lost ? 'stale' : ''}`}>
      {lost && (
        <p className="notice loud" role="alert">
          SIN CONEXIÓN CON EL REGISTRO. {view && 'Lo que ve puede no ser actual: siga en papel. '}
          {lost}
        </p>
      )}
      {view?.state && <Header bare={wall} />}
      <main>
        {view?.drill && !wall && <DrillBar drill={view.drill} />}
        <Contained key={`${view?.state?.register.id}/${path}`}>{content()}</Contained>
      </main>
    </div>
  );
}
