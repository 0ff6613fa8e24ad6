import { z } from 'zod';
import { field, numberField } from '../fields';

const weight = z.number().min(0).max(1);
const range = z.strictObject({ min: weight.optional(), max: weight.optional() });

/** Limits on the invested weights, as fractions. Assets and groups go by name. */
export const limitsSchema = z.strictObject({
  /** Caps every asset. Where an asset has its own maximum too, the lower one holds. */
  maxWeight: weight.optional(),
  assets: z.record(z.string(), range).default({}),
  groups: z.record(z.string(), range).default({}),
  /** Assets that are never traded. */
  locked: z.array(z.string()).default([]),
  /** Funds that stand for cash: the strategy divides the rest, and a withdrawal comes from them first. */
  asCash: z.array(z.string()).optional(),
  /** The most that one rebalance may trade: buys plus sells, as a fraction of wealth. */
  turnover: z.number().positive().max(2).optional(),
});
export type Limits = z.output<typeof limitsSchema>;

const spread = numberField(0, {
  label: 'Borrowing spread',
  help: 'What borrowing costs on top of the risk-free rate.',
  control: 'percent',
  unit: '% a year',
  min: 0,
  max: 0.2,
});

const cashSpread = numberField(0, {
  label: 'Cash spread',
  help: 'What idle cash earns on top of the risk-free rate; negative if it earns less.',
  control: 'percent',
  unit: '% a year',
  min: -0.2,
  max: 0.2,
});

const multiple = { control: 'number', unit: '× wealth', min: 0.05, max: 10 } as const;

export const LEVERAGE_OPTIONS = [
  { kind: 'none', label: 'None', help: 'Fully invested, nothing borrowed.', parameters: z.strictObject({}) },
  {
    kind: 'fixed',
    label: 'Fixed',
    help: 'Invest a constant multiple of wealth.',
    parameters: z.strictObject({
      multiple: numberField(1.5, {
        ...multiple,
        label: 'Exposure',
        help: 'Above 1 borrows; below 1 keeps cash.',
      }),
      spread,
      cashSpread,
    }),
  },
  {
    kind: 'volatility-target',
    label: 'Volatility target',
    help: 'Scale the portfolio so that its forecast volatility meets a target.',
    parameters: z.strictObject({
      target: numberField(0.1, {
        label: 'Target volatility',
        help: 'The forecast volatility to hold.',
        control: 'percent',
        unit: '% a year',
        min: 0.001,
        max: 1,
      }),
      cap: numberField(2, { ...multiple, label: 'Most exposure', help: 'Exposure never goes above this.' }),
      volatilityBand: field(z.number().min(0).max(1).optional(), {
        label: 'Band',
        help: 'Volatility may stray this far from its target. Empty follows every move.',
        control: 'percent',
        unit: '% of target',
        min: 0,
        max: 1,
      }),
      spread,
      cashSpread,
    }),
  },
] as const;

/** What a form starts with, where that is not the default of a study file. */
export const SUGGESTED_LEVERAGE: Record<string, object> = { 'volatility-target': { volatilityBand: 0.2 } };

export const REBALANCE_CADENCES = ['daily', 'weekly', 'monthly', 'quarterly', 'yearly'] as const;
