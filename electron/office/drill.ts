import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Entry } from '#shared/office/entry';
import { callAt, type DRILLS, type DrillView, debrief, firstTraineeStep } from '#shared/scenarios/drill';
import type { Scenario } from '#shared/scenarios/scenario';
import type { Instant } from '#shared/time/local-time';
import { UserError } from '../failure';
import { APP_ROOT } from '../paths';
import type { Clock, Office } from './office';
import { replayAfresh, scenarioFrom } from './replay';

/** The shipped drills are steps over the demo's office. */
export function shippedDrill(name: keyof typeof DRILLS): Scenario {
  const resource = (...path: string[]): object =>
    JSON.parse(readFileSync(join(APP_ROOT, 'resources', ...path), 'utf8'));
  return scenarioFrom(name, { ...resource('demo.json'), ...resource('drills', `${name}.json`) });
}

/** A scenario worked by a trainee on the real desk. The calls come one at a time, and bring their own hour. */
export class Drill {
  private readonly first: number;
  private readonly model: Entry[];
  private readonly calls: { at: Instant; text: string }[];
  private index = 0;
  /** From the computer's clock to the drill's. */
  private offset: number;

  constructor(
    private readonly name: string,
    private readonly scenario: Scenario,
    private readonly realClock: Clock,
  ) {
    const scratch = mkdtempSync(join(tmpdir(), 'telefonema-drill-'));
    this.first = firstTraineeStep(scenario.steps);
    try {
      this.model = replayAfresh(scratch, name, scenario).slice(this.first);
    } finally {
      rmSync(scratch, { recursive: true });
    }
    this.calls = this.model.flatMap((entry, index) => {
      const step = scenario.steps[this.first + index];
      const text = step && callAt(step, entry);
      return text ? [{ at: Date.parse(entry.at), text }] : [];
    });
    if (!this.calls[0]) throw new UserError('bad-input', 'El escenario no tiene ninguna llamada que atender.');
    this.offset = this.calls[0].at - realClock();
  }

  readonly clock: Clock = () => this.realClock() + this.offset;

  setScene(folder: string): void {
    replayAfresh(
      folder,
      this.name,
      { ...this.scenario, steps: this.scenario.steps.slice(0, this.first) },
      this.clock(),
    );
  }

  /** A slow trainee keeps their own time: the clock never goes back. */
  nextCall(): void {
    this.index = Math.min(this.index + 1, this.calls.length);
    this.offset += Math.max(0, (this.calls[this.index]?.at ?? 0) - this.clock());
  }

  view({ register, state }: Office): DrillView {
    const call = this.calls[this.index];
    // One entry opens the register, and one more stands for each step of the scene.
    const result = call ? null : debrief(this.model, [...register.entries(this.first + 2)], state.readBacks.length);
    return {
      title: this.scenario.title,
      calls: this.calls.length,
      call: this.index + 1,
      text: call?.text ?? '',
      debrief: result,
    };
  }
}
