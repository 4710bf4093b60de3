import { BarChart } from '@mantine/charts';
import '@mantine/charts/styles.css';
import type { ItemOf } from '@canopy/sdk';
import type { ReactElement } from 'react';

const DAY = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric', timeZone: 'UTC' });

export default function SignInChart(props: {
  days: ItemOf<'apiCountSignIns'>[];
  height: number;
}): ReactElement {
  return (
    <BarChart
      h={props.height}
      type="stacked"
      data={props.days.map((day) => ({ ...day, date: DAY.format(new Date(day.date)) }))}
      dataKey="date"
      series={[
        { name: 'sign_ins', label: 'Sign-ins', color: 'canopy.6' },
        { name: 'failures', label: 'Failures', color: 'orange.5' },
      ]}
      withLegend
      tickLine="none"
      gridProps={{ yAxisId: 'left' }}
      maxBarWidth={36}
      xAxisProps={{ minTickGap: 32 }}
      yAxisProps={{ allowDecimals: false, width: 44 }}
      barChartProps={{ title: 'Sign-ins and failures by day' }}
    />
  );
}
