/** The parts of ECharts that the app draws with. The rest stays out of the bundle. */
import { BarChart, HeatmapChart, LineChart, ScatterChart } from 'echarts/charts';
import {
  DataZoomComponent,
  GridComponent,
  LegendComponent,
  MarkAreaComponent,
  MarkLineComponent,
  TooltipComponent,
  VisualMapComponent,
} from 'echarts/components';
import { registerPostUpdate, use } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { CanvasRenderer } from 'echarts/renderers';

use([
  BarChart,
  HeatmapChart,
  LineChart,
  ScatterChart,
  DataZoomComponent,
  GridComponent,
  LegendComponent,
  MarkAreaComponent,
  MarkLineComponent,
  TooltipComponent,
  VisualMapComponent,
  LabelLayout,
  CanvasRenderer,
]);

// ECharts drops an area's steps of under two pixels, and not the same ones on the two edges where bands meet.
registerPostUpdate((_model, api) => {
  for (const shape of api.getZr().storage.getDisplayList(true)) {
    if (shape.type === 'ec-polygon') Object.assign(shape, { segmentIgnoreThreshold: 0 });
  }
});
