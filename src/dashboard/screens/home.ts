import type { Settings } from '../../config/settings.js';
import { tokensElsewhere } from '../../init/find-tokens.js';
import { NEW_CONFIG, scaffold } from '../../init/scaffold.js';
import type { Step } from '../../init/step.js';
import { dispatch, type Screen, type Size, type View } from '../screen.js';
import type { Session } from '../session.js';
import { ACCENT, BAD, BOLD, CHOSEN, DIM, GOOD, type Line, pointer, span, spread, WARN, wrap } from '../text.js';
import { BrandTable } from './brand-table.js';
import { Build } from './build.js';
import { Faults, faultLines, faultRow, faultTally } from './faults.js';
import { Tokens } from './tokens.js';

const FAULTS_SHOWN = 3;
const STEP_STYLES = { created: GOOD, updated: GOOD, skipped: WARN, failed: BAD };

/** The first screen: the brands and their faults, or what stands in the way of showing them. */
export class Home implements Screen {
  private readonly table: BrandTable;
  /** What scaffolding did, shown until the next key. */
  private steps: Step[] = [];

  constructor(private readonly session: Session) {
    this.table = new BrandTable(session);
  }

  view(size: Size): View {
    const { settings, hasTokens, survey, task } = this.session;
    if (task) return { title: '', body: [], hints: [] };
    if (settings && !hasTokens) return this.offer(settings, size);
    return survey.names.length > 0 ? this.overview(size) : this.blocked(size);
  }

  press(key: string): boolean {
    const { session } = this;
    const { settings, choices, hasTokens, survey } = session;
    this.steps = [];
    const r = (): void => session.reload();
    if (settings && !hasTokens) {
      const enter = (): void => this.scaffold(settings);
      return dispatch(key, { r, enter, y: enter, n: () => session.host.quit() });
    }
    const f = (): void => session.open(new Faults(session, survey.faults));
    if (!settings || !choices || survey.names.length === 0) return dispatch(key, { r, f, enter: f });
    const brand = survey.brands.get(this.table.name ?? '');
    const browse = (isSearching: boolean) => (): void =>
      brand ? session.open(new Tokens(session, brand, isSearching)) : f();
    const b = (): void => session.open(new Build(session, choices));
    const actions = { enter: browse(false), right: browse(false), '/': browse(true), b, f, r };
    return this.table.press(key) || dispatch(key, actions);
  }

  private scaffold(settings: Settings): void {
    void this.session.run('Adding the files', async () => {
      this.steps = scaffold(settings);
      await this.session.load();
    });
  }

  private stepLines(width: number): Line[] {
    return this.steps.flatMap(({ outcome, path, note }) =>
      wrap(`${outcome} ${path}: ${note}`, width, STEP_STYLES[outcome]),
    );
  }

  private overview({ width, height }: Size): View {
    const { faults } = this.session.survey;
    const keys = [
      ...(faults.length > 0 ? [span('f', ACCENT), span(' read them  ', DIM)] : []),
      span('r', ACCENT),
      span(' reload', DIM),
    ];
    const below = [
      [],
      spread(faultTally(faults), keys, width),
      ...faults.slice(0, height > 12 ? FAULTS_SHOWN : 0).map((fault) => faultRow(fault)),
      ...this.stepLines(width),
    ];
    return {
      title: '',
      body: [...this.table.lines({ width, height: height - below.length }), ...below],
      hints: [
        ['↑↓', 'move'],
        ['enter', 'browse'],
        ['/', 'search'],
        ['space', 'pick'],
        ['a', 'all'],
        ['b', 'build'],
      ],
    };
  }

  private blocked({ width }: Size): View {
    const { settings, survey } = this.session;
    const heading = settings ? 'The tokens cannot be read.' : 'The config cannot be used.';
    const faults = survey.faults.slice(0, FAULTS_SHOWN).flatMap((fault) => [[], ...faultLines(fault, width)]);
    return {
      title: '',
      body: [spread([span(heading, BOLD)], faultTally(survey.faults), width), ...faults],
      hints: [
        ['r', 'reload'],
        ['f', 'all faults'],
      ],
    };
  }

  private offer(settings: Settings, { width }: Size): View {
    const [found] = tokensElsewhere(settings);
    const { tokens, configFile } = settings;
    const config = configFile ? '' : `, and ${NEW_CONFIG}`;
    const [action, effect] = found
      ? [`Use the tokens in ${found}`, configFile ? `Says what to set in ${configFile}.` : `Adds ${NEW_CONFIG}.`]
      : ['Scaffold a sample design system', `Adds sample brands, themes and components in "${tokens}"${config}.`];
    const body = [
      [span(`There are no tokens in "${tokens}" yet.`, BOLD)],
      [],
      [pointer(true), span(action, CHOSEN)],
      ...wrap(`  ${effect} No file is overwritten.`, width),
      [],
      ...wrap('If your tokens are somewhere else, set "tokens" in the config and reload.', width, DIM),
      [],
      ...this.stepLines(width),
    ];
    return {
      title: '',
      body,
      hints: [
        ['enter', found ? 'use them' : 'scaffold'],
        ['r', 'reload'],
      ],
    };
  }
}
