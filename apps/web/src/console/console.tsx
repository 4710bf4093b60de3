import type { ReactElement } from 'react';
import { CardPage } from '../ui/card-page.js';

export default function Console(): ReactElement {
  return <CardPage title="Console" />;
}
