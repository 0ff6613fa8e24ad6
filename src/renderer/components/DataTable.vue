<script setup lang="ts" generic="Row">
import { computed, ref, shallowRef } from 'vue';
import { count } from '../../engine/text/format';
import { saveCsv } from '../reports/save';
import ColorLabel from './ColorLabel.vue';
import { offerDownload } from './downloads';
import { cellsOf, type Column, sortRows, textOf, toneOf } from './table';
import './table.css';

const props = defineProps<{
  /** Names the table for screen readers, and its CSV file. */
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  /** Totals, which stay last. */
  footer?: readonly Row[];
  rowKey?: (row: Row) => string | number;
  selected?: (row: Row) => boolean;
  /** Makes rows pickable, by pointer or by the button in their first cell. */
  onPick?: (row: Row) => void;
  sortable?: boolean;
  /** In pixels. Beyond it the rows scroll under the headings. */
  maxHeight?: number;
  /** For tables of inputs, which have nothing worth saving. */
  noDownload?: boolean;
  /** Rows are drawn this many at a time, as they are scrolled to. */
  batch?: number;
}>();
defineSlots<Record<string, (cell: { row: Row }) => unknown>>();

const BATCH = props.batch ?? 150;
const drawn = ref(BATCH);
const order = shallowRef<{ key: string; direction: 1 | -1 } | null>(null);

const sorted = computed(() => {
  const value = props.columns.find(({ key }) => key === order.value?.key)?.value;
  return value && order.value ? sortRows(props.rows, value, order.value.direction) : props.rows;
});

if (!props.noDownload) {
  offerDownload(
    'CSV',
    () => props.label,
    (title) => saveCsv(title, cellsOf(props.columns, [...sorted.value, ...(props.footer ?? [])])),
  );
}

function sortBy({ key, format }: Column<Row>): void {
  const first = format ? -1 : 1;
  if (order.value?.key !== key) order.value = { key, direction: first };
  else order.value = order.value.direction === first ? { key, direction: format ? 1 : -1 } : null;
}

function ariaSort({ key }: Column<Row>): 'ascending' | 'descending' | undefined {
  if (order.value?.key !== key) return undefined;
  return order.value.direction > 0 ? 'ascending' : 'descending';
}

function drawMoreNearEnd({ target }: Event): void {
  const { scrollTop, clientHeight, scrollHeight } = target as HTMLElement;
  if (scrollTop + 2 * clientHeight > scrollHeight && drawn.value < props.rows.length) drawn.value += BATCH;
}

function classesOf(column: Column<Row>, row?: Row): unknown[] {
  const right = column.align ? column.align === 'right' : Boolean(column.format);
  return [{ right }, column.signed && row !== undefined && toneOf(textOf(column, row))];
}
</script>

<template>
  <div
    class="data-table"
    role="group"
    tabindex="0"
    :aria-label="label"
    :style="{ maxHeight: maxHeight && `${maxHeight}px` }"
    @scroll.passive="drawMoreNearEnd"
  >
    <table :aria-label="label">
      <thead>
        <tr>
          <th
            v-for="column in columns"
            :key="column.key"
            scope="col"
            :class="classesOf(column)"
            :style="{ width: column.width }"
            :title="column.help"
            :aria-sort="ariaSort(column)"
          >
            <button v-if="sortable && column.value" type="button" @click="sortBy(column)">
              {{ column.label }}
            </button>
            <span v-else :class="{ 'visually-hidden': column.unlabelled }">{{ column.label }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(row, index) in sorted.slice(0, drawn)"
          :key="rowKey?.(row) ?? index"
          :class="{ pickable: onPick, selected: selected?.(row) }"
          @click="onPick?.(row)"
        >
          <td v-for="(column, place) in columns" :key="column.key" :class="classesOf(column, row)">
            <slot :name="column.key" :row="row">
              <component :is="onPick && place === 0 ? 'button' : 'span'" class="text">
                <ColorLabel v-if="column.color" :color="column.color(row)" :text="textOf(column, row)" />
                <template v-else>{{ textOf(column, row) }}</template>
              </component>
            </slot>
          </td>
        </tr>
        <tr v-if="rows.length > drawn">
          <td :colspan="columns.length">
            <button type="button" class="link" @click="drawn += BATCH">
              Show more ({{ count(rows.length - drawn) }} left)
            </button>
          </td>
        </tr>
      </tbody>
      <tfoot v-if="footer?.length">
        <tr v-for="(row, index) in footer" :key="index">
          <td v-for="column in columns" :key="column.key" :class="classesOf(column, row)">
            {{ column.value?.(row) == null ? '' : textOf(column, row) }}
          </td>
        </tr>
      </tfoot>
    </table>
  </div>
</template>
