import { freeName, type Portfolio } from '../../contract/portfolio';
import { api } from '../api';
import { go } from '../shell/navigation';
import { notify } from '../shell/toasts';
import { usePortfolios } from './store';

export async function openSample(): Promise<void> {
  await usePortfolios().open(await api.portfolios.createSampleAccount());
  go('overview');
}

export async function openPaperSample(): Promise<void> {
  await usePortfolios().open(await api.portfolios.createSample());
  go('portfolios');
}

export async function duplicatePortfolio({ id: _, ...draft }: Portfolio): Promise<void> {
  const portfolios = usePortfolios();
  const name = freeName(`${draft.name.slice(0, 180)} copy`, portfolios.all);
  await portfolios.open(await api.portfolios.create({ ...draft, name }));
  notify(`You are now in “${name}”.`);
}

export async function deletePortfolio({ id, name }: Portfolio): Promise<void> {
  await api.portfolios.remove({ portfolioId: id });
  async function undo(): Promise<void> {
    await api.portfolios.restore({ portfolioId: id });
    await usePortfolios().open(id);
  }
  notify(`Deleted “${name}”.`, { label: 'Undo', run: undo });
}

export async function exportStudy({ id }: Portfolio): Promise<void> {
  const fileName = await api.portfolios.exportStudy({ portfolioId: id });
  if (fileName) notify(`Saved ${fileName}.`);
}

export async function importStudy(): Promise<void> {
  const [file] = await api.files.pick({
    title: 'Import a study',
    filters: [{ name: 'Study', extensions: ['json'] }],
  });
  if (!file) return;
  const { portfolioId, renamed } = await api.portfolios.importStudy({ token: file.token });
  await usePortfolios().open(portfolioId);
  go('portfolios');
  const note = renamed.length
    ? ` These differ from your series of the same name, and were kept apart: ${renamed.join(', ')}.`
    : '';
  notify(`Imported ${file.name}.${note}`);
}

/** Saves a change that throws something away. Undo puts back the parts that it touched, and no others. */
export async function updateWithUndo(patch: Partial<Portfolio>, done: string): Promise<void> {
  const portfolios = usePortfolios();
  const before = portfolios.current;
  if (!before) return;
  await portfolios.update(patch);
  const touched = Object.fromEntries(Object.keys(patch).map((key) => [key, before[key as keyof Portfolio]]));
  async function undo(): Promise<void> {
    const latest = portfolios.all.find(({ id }) => id === before?.id);
    if (latest) await portfolios.save({ ...latest, ...touched });
  }
  notify(done, { label: 'Undo', run: undo });
}
