import { type Commentary, type ReportSettings, reportSettingsSchema } from '../../contract/reports';
import type { ReportKind } from '../../report/contents';
import type { Database } from './database';

export function loadReportSettings(db: Database): ReportSettings {
  const stored = db.prepare<[], string>('SELECT settings FROM report_settings').pluck().get();
  return reportSettingsSchema.parse(JSON.parse(stored ?? '{}'));
}

export function saveReportSettings(db: Database, settings: ReportSettings): void {
  db.prepare('INSERT OR REPLACE INTO report_settings VALUES (1, ?)').run(JSON.stringify(settings));
}

export function loadCommentary(db: Database, portfolioId: number, kind: ReportKind): Commentary | null {
  const sql = 'SELECT text, written_at AS writtenAt FROM commentaries WHERE portfolio_id = ? AND kind = ?';
  return db.prepare<[number, string], Commentary>(sql).get(portfolioId, kind) ?? null;
}

/** The same words keep their date, so that last month's commentary never passes for new. */
export function saveCommentary(db: Database, portfolioId: number, kind: ReportKind, text: string): void {
  db.prepare(
    `INSERT INTO commentaries VALUES (?, ?, ?, ?)
     ON CONFLICT DO UPDATE SET text = excluded.text, written_at = excluded.written_at WHERE text <> excluded.text`,
  ).run(portfolioId, kind, Date.now(), text);
}
