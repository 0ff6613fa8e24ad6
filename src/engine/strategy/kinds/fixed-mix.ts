import { z } from 'zod';
import { weightsField } from '../../fields';
import { weightsByName } from '../../names';
import { bandField, createMixKeeper } from '../mix-keeping';
import { namesOf, type Strategy } from '../policy';

const parameters = z.strictObject({
  weights: weightsField({
    label: 'Weights',
    help: 'The mix to keep. Equal weights if left empty.',
    control: 'asset-weights',
  }),
  band: bandField(0),
});

export const fixedMix: Strategy<typeof parameters> = {
  kind: 'fixed-mix',
  label: 'Fixed mix',
  help: 'Trades back to set weights, such as 60/40.',
  parameters,
  usesForecast: false,
  frictionless: { band: 0 },
  create({ weights, band }, setup) {
    const mix = weightsByName(weights, namesOf(setup), 'The fixed mix');
    const keep = createMixKeeper(setup, band);
    return { mix, decide: (situation) => ({ path: keep(mix, situation) }) };
  },
};
