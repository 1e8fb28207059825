import { type ReactElement, useState } from 'react';
import { sayWhereabouts } from '#shared/circulation/whereabouts';
import { sayArea } from '#shared/line/stretch';
import { byId } from '#shared/office/ids';
import { dateAndTime, shortDate, stamp } from '#shared/time/local-time';
import { fitnessWarnings, unfitCauses } from '#shared/trains/fitness';
import { checkBrakeTest, checkDocument, documentLastDay } from '#shared/trains/readiness';
import { trainFacts } from '#shared/trains/summary';
import { consistOf, type Train } from '#shared/trains/train';
import { useOffice } from '../api/desk-store';
import { ActButton } from '../forms/ActButton';
import { Consist } from '../forms/Composition';
import { Print } from '../ui/Action';
import { Findings } from '../ui/Findings';
import { Card, Facts, Table } from '../ui/Table';
import { Tabs } from '../ui/Tabs';
import { Fleet } from './Fleet';

function TrainCard({ train }: { train: Train }): ReactElement {
  const { state, now, today } = useOffice();
  const { id, brakeTest, documentIssued, setAside, allowedLengthM } = train;
  const consist = consistOf(state.vehicles, train);
  const causes = unfitCauses(consist, train);
  const which = { train: id };
  return (
    <Card title={`Tren ${id}, ${sayWhereabouts(state, id)}`} actions={<ActButton act="compose" typed={which} />}>
      <Consist consist={consist} />
      <Facts
        facts={[
          ...trainFacts(consist, train),
          ['Prueba de freno', brakeTest && dateAndTime(stamp(brakeTest.at, state.office.timeZone))],
          ['Documento', documentIssued && `hasta el ${shortDate(documentLastDay(documentIssued))}`],
        ]}
      />
      <Findings title="No es apto" tone="danger" findings={causes} />
      <Findings
        title="Antes de circular"
        tone="warning"
        findings={[...checkBrakeTest(train, now, today), ...checkDocument(train, today), ...fitnessWarnings(consist)]}
      />
      {setAside && (
        <p className="notice warning">
          Orden de apartado, a {setAside.kmh} km/h: {setAside.conditions}
        </p>
      )}
      {allowedLengthM && <p className="notice">Autorizado hasta {allowedLengthM} m.</p>}
      {state.parkingLeaves
        .filter((leave) => leave.train === id && leave.until >= today)
        .map((leave) => (
          <p key={leave.id} className="notice">
            Puede estacionar en {sayArea(leave)} hasta el {shortDate(leave.until)}: {leave.measures}
          </p>
        ))}
      <div className="row">
        <ActButton act="brake-test" typed={which} />
        <ActButton act="train-document" typed={which} />
        {documentIssued && (
          <Print name="train" id={id}>
            Documento de Tren en PDF
          </Print>
        )}
        {causes.length > 0 && <ActButton act="set-aside" typed={which} />}
        <ActButton act="length-leave" typed={which} />
        <ActButton act="parking-leave" typed={{ ...which, until: today }} />
        <ActButton act="withdraw-train" typed={which} />
      </div>
    </Card>
  );
}

function InService(): ReactElement {
  const { state, now, today } = useOffice();
  const [selected, setSelected] = useState<string>();
  const train = byId(state.trains, selected) ?? state.trains[0];
  const readiness = (row: Train): ReactElement => {
    if (unfitCauses(consistOf(state.vehicles, row), row).length) return <span className="tag danger">No apto</span>;
    if (checkBrakeTest(row, now, today).length) return <span className="tag warning">Sin prueba de freno</span>;
    return checkDocument(row, today).length ? (
      <span className="tag warning">Sin documento</span>
    ) : (
      <span className="tag clear">Listo</span>
    );
  };
  return (
    <div className="columns list-first grow">
      <Card
        title="En servicio"
        actions={<ActButton act="add-train" className="primary" onRecorded={({ trains }) => setSelected(trains[0])} />}
      >
        <Table
          label="Trenes"
          items={state.trains}
          empty="No hay trenes en servicio."
          isSelected={(row) => row === train}
          columns={[
            [
              'Tren',
              ({ id }) => (
                <button key={id} type="button" className="link code" onClick={() => setSelected(id)}>
                  {id}
                </button>
              ),
            ],
            ['Dónde', ({ id }) => sayWhereabouts(state, id)],
            ['Estado', readiness],
          ]}
        />
      </Card>
      {train && <TrainCard train={train} />}
    </div>
  );
}

const TABS = { trains: 'En servicio', fleet: 'Vehículos' };

export function Trains(): ReactElement {
  const [tab, setTab] = useState<keyof typeof TABS>('trains');
  return (
    <div className="screen">
      <header className="row">
        <h1>Trenes</h1>
        <Tabs label="Vista" tabs={TABS} current={tab} onChange={setTab} />
      </header>
      {tab === 'trains' ? <InService /> : <Fleet />}
    </div>
  );
}
