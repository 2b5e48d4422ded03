import { dispatch, type Screen, type Size, type View } from '../screen.js';
import type { Session } from '../session.js';
import { BrandTable } from './brand-table.js';

export class PickBrands implements Screen {
  private readonly table: BrandTable;

  constructor(private readonly session: Session) {
    this.table = new BrandTable(session);
  }

  view(size: Size): View {
    return {
      title: 'Build › Brands',
      body: this.table.lines(size),
      hints: [
        ['↑↓', 'move'],
        ['space', 'pick'],
        ['a', 'all or none'],
        ['enter', 'done'],
      ],
    };
  }

  press(key: string): boolean {
    return this.table.press(key) || dispatch(key, { enter: () => this.session.screens.pop() });
  }
}
