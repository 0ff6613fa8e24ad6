import { currentScreen, go } from '../../shell/navigation';
import { useImport } from './store';

/** Reads the remembered files again and opens the review. Once it is stored, the calling screen returns. */
export function updatePrices(): Promise<void> {
  const from = currentScreen.value;
  go('data');
  return useImport().update(from);
}
