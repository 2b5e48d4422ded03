import { setImmediate } from 'node:timers/promises';
import { type BuildResult, buildProject, failedBuild } from '../../compile/build.js';
import { CHOICES } from '../../config/choices.js';
import { loadSettings } from '../../config/load-settings.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { type Choices, commandFor, OPTIONS, type Option } from '../choices.js';
import { type Saved, saveConfig } from '../save-config.js';
import { Cursor, cycle, dispatch, type Hint, type Screen, type Size, type View } from '../screen.js';
import type { Session, Task } from '../session.js';
import { errorsFirst } from '../survey.js';
import { ACCENT, CHOSEN, DIM, GOOD, type Line, lineWidth, pad, pointer, span, WARN, wrap } from '../text.js';
import { commandLines, manualLines, resultLines } from './build-report.js';
import { Faults } from './faults.js';
import { Page } from './page.js';
import { PickBrands } from './pick-brands.js';

const LABEL_WIDTH = 15;
const ROWS = ['brands', ...OPTIONS, 'build', 'save'] as const;
const ACTIONS = { build: '[ Build ]', save: '[ Save as config ]' };

type Row = (typeof ROWS)[number];

/** The build's choices, the command line that makes the same ones, and what came of building or saving. */
export class Build implements Screen {
  private readonly cursor = new Cursor();
  private report: (width: number) => Line[] = () => [];
  private faults: Diagnostic[] = [];
  /** Values and faults depend on the choices, so the first screen is read again on the way back. */
  private isSurveyStale = false;

  constructor(
    private readonly session: Session,
    private readonly choices: Choices,
  ) {}

  view({ width, height }: Size): View {
    const { settings, task } = this.session;
    const report = task ? [] : this.report(width);
    const command = settings && commandFor(settings, this.choices);
    if (command) this.session.keepsakes.set('command', command.join(' '));
    else this.session.keepsakes.delete('command');
    const row = ROWS[this.cursor.index] as Row;
    const form = this.cursor.draw(ROWS, height - Math.min(1, report.length), (each, isOn) => [
      this.row(each, isOn, width),
    ]);
    const middle = [
      [span(`  ${this.helpFor(row)}`, DIM)],
      [],
      ...commandLines(command, width, this.session.picked),
      [],
    ];
    const room = Math.max(0, height - form.length - Math.min(report.length, 4));
    const enter = typeof row === 'object' ? ['←→', 'change'] : ['enter', row === 'brands' ? 'pick' : row];
    const faults: Hint[] = this.faults.length > 0 ? [['f', 'faults']] : [];
    return {
      title: 'Build',
      body: [...form, ...middle.slice(0, room), ...report],
      hints: [['↑↓', 'move'], enter as Hint, ['b', 'build'], ['s', 'save'], ...faults],
    };
  }

  press(key: string): boolean {
    const { session } = this;
    const row = ROWS[this.cursor.index] as Row;
    const b = (): void => this.start('Building', (task) => this.build(task));
    const s = (): void => this.start('Saving', () => this.save());
    const brands = (): void => session.open(new PickBrands(session));
    const change = (step: number) => (): void => (typeof row === 'object' ? this.change(row, step) : undefined);
    const enter = typeof row === 'object' ? change(1) : { brands, build: b, save: s }[row];
    const f = (): void => session.open(new Faults(session, this.faults));
    const right = row === 'brands' ? brands : change(1);
    return (
      this.cursor.move(key, ROWS.length) ||
      dispatch(key, {
        b,
        s,
        enter,
        ' ': enter,
        left: change(-1),
        right,
        escape: () => this.leave(),
        ...(this.faults.length > 0 && { f }),
      })
    );
  }

  private leave(): void {
    this.session.screens.pop();
    if (this.isSurveyStale) this.session.reload();
  }

  private change({ key }: Option, step: number): void {
    Object.assign(this.choices, { [key]: cycle<string>(CHOICES[key], this.choices[key], step) });
    this.isSurveyStale = true;
    this.show(() => []);
  }

  private show(report: (width: number) => Line[], faults: Diagnostic[] = []): void {
    this.report = report;
    this.faults = errorsFirst(faults);
  }

  private start(label: string, work: (task: Task) => Promise<void>): void {
    if (this.session.picked.length === 0) this.show((width) => wrap('Pick at least one brand first.', width, WARN));
    else void this.session.run(label, work);
  }

  /** The choices go in as flags do, over a config that is read afresh, so the command line gives the same files. */
  private async build(task: Task): Promise<void> {
    const { root, host } = this.session;
    const { settings, diagnostics } = await loadSettings({ cwd: root, ...this.choices });
    const onProgress = (done: number, total: number, brand: string): Promise<void> => {
      Object.assign(task, { label: `Building ${brand}`, progress: { done, total } });
      host.draw();
      // Lets Ctrl-C through between brands, before anything is written.
      return setImmediate();
    };
    const result: BuildResult = settings ? await buildProject(settings, { onProgress }) : failedBuild(diagnostics);
    this.isSurveyStale = true;
    this.show((width) => resultLines(result, width), result.diagnostics);
  }

  private async save(): Promise<void> {
    const { session } = this;
    const { settings, diagnostics } = await loadSettings({ cwd: session.root });
    if (!settings) return this.show((width) => wrap('Not saved: the config has faults.', width, WARN), diagnostics);
    this.showSaved(await saveConfig(settings, this.choices));
    session.settings = (await loadSettings({ cwd: session.root })).settings ?? settings;
    this.isSurveyStale = true;
  }

  private showSaved(saved: Saved): void {
    const { session } = this;
    const { outcome, path } = saved;
    if (outcome === 'manual') {
      session.keepsakes.set('config', [`To set in ${path}:`, ...saved.lines.map((line) => `  ${line}`)].join('\n'));
      session.open(new Page('Build › Save', (width) => manualLines(path, saved.lines, width)));
      this.show((width) => wrap(`${path} was not changed.`, width, WARN));
      return;
    }
    session.keepsakes.delete('config');
    const message = outcome === 'saved' ? `✓ Saved to ${path}.` : `✓ ${path} already makes these choices.`;
    this.show((width) => wrap(`${message} A bare "synapse build" does the same.`, width, GOOD));
  }

  private helpFor(row: Row): string {
    const { out, configFile } = this.session.settings ?? {};
    if (typeof row === 'object') return row.help;
    return {
      brands: 'Each brand gets a folder of its own.',
      build: `Writes the CSS to ${out}.`,
      save: configFile
        ? `Sets these choices in ${configFile}, and keeps the rest.`
        : 'Creates a config with these choices.',
    }[row];
  }

  private row(row: Row, isOn: boolean, width: number): Line {
    const label = (text: string): Line => [pointer(isOn), span(pad(text, LABEL_WIDTH), isOn ? CHOSEN : {})];
    if (row === 'build' || row === 'save')
      return [pointer(isOn), span(ACTIONS[row], isOn ? { ...CHOSEN, inverse: true } : ACCENT)];
    if (row === 'brands') {
      const { picked, survey } = this.session;
      const amount =
        this.choices.brands === 'all' ? `all ${picked.length}` : `${picked.length} of ${survey.names.length}`;
      return [...label('Brands'), span(amount, GOOD), span(`  ${picked.join(', ')}`, DIM)];
    }
    const values = CHOICES[row.key].map((value) =>
      value === this.choices[row.key] ? span(`● ${value}  `, GOOD) : span(`○ ${value}  `, DIM),
    );
    const all = [...label(row.label), ...values];
    return lineWidth(all) <= width ? all : [...label(row.label), span(`‹ ${this.choices[row.key]} ›`, GOOD)];
  }
}
