import { loadSettings } from '../config/load-settings.js';
import type { Settings } from '../config/settings.js';
import { messageOf } from '../diagnostics/diagnostic.js';
import { hasTokenFiles } from '../init/find-tokens.js';
import { type Choices, changesTo, choicesOf } from './choices.js';
import type { Screen } from './screen.js';
import { Page } from './screens/page.js';
import { emptySurvey, type Survey, surveyOf } from './survey.js';
import { BAD, type Line, wrap } from './text.js';

export interface Host {
  color: boolean;
  draw(): void;
  quit(): void;
}

export interface Task {
  label: string;
  progress?: { done: number; total: number };
}

/** The project, the user's choices, and the screens that are open. */
export class Session {
  /** Unset while the config is broken. */
  settings?: Settings;
  choices?: Choices;
  survey: Survey = emptySurvey();
  hasTokens = true;
  task?: Task;
  /** Left in the terminal on quitting, where it can be copied whole. */
  readonly keepsakes = new Map<string, string>();
  readonly screens: Screen[] = [];
  private readonly typedAhead: string[] = [];

  constructor(
    readonly root: string,
    readonly host: Host,
  ) {}

  get picked(): string[] {
    const brands = this.choices?.brands ?? [];
    return brands === 'all' ? this.survey.names : brands;
  }

  pick(names: string[]): void {
    const known = this.survey.names.filter((name) => names.includes(name));
    if (this.choices) this.choices.brands = known.length === this.survey.names.length ? 'all' : known;
  }

  open(screen: Screen): void {
    this.screens.push(screen);
  }

  press(key: string): void {
    if (this.task) {
      if (this.screens.length === 1 && (key === 'q' || key === 'escape') && this.typedAhead.length === 0)
        this.host.quit();
      else this.typedAhead.push(key);
    } else if (!this.screens.at(-1)?.press(key) && (key === 'q' || key === 'escape')) {
      if (key === 'q' || this.screens.length === 1) this.host.quit();
      else this.screens.pop();
    }
  }

  /** Shows a task while it runs, and what it throws on a page. */
  async run(label: string, work: (task: Task) => Promise<void>): Promise<void> {
    this.task = { label };
    this.host.draw();
    try {
      await work(this.task);
    } catch (thrown) {
      const lines = (width: number): Line[] => wrap(`${label} failed: ${messageOf(thrown)}`, width, BAD);
      this.open(new Page('Fault', lines));
    }
    this.task = undefined;
    for (const key of this.typedAhead.splice(0)) this.press(key);
    this.host.draw();
  }

  /** Reads the config and the tokens again, and keeps what the user has chosen. */
  async load(): Promise<void> {
    const changes = this.settings && this.choices && changesTo(this.settings, this.choices);
    const { settings, diagnostics } = await loadSettings({ cwd: this.root });
    this.settings = settings;
    this.choices = settings && { ...choicesOf(settings), ...changes };
    this.survey = emptySurvey(diagnostics);
    if (!settings || !this.choices) return;
    this.hasTokens = hasTokenFiles(settings);
    if (this.hasTokens) this.survey = await surveyOf(settings, this.choices);
    if (this.choices.brands !== 'all' && this.survey.names.length > 0)
      this.choices.brands = this.choices.brands
        .map((name) => name.normalize('NFC'))
        .filter((name) => this.survey.names.includes(name));
  }

  reload(): void {
    void this.run('Reading the tokens', () => this.load());
  }
}
