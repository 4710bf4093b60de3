import type { ReactElement } from 'react';
import { CardPage } from '../ui/card-page.js';

export default function Hosted(): ReactElement {
  return <CardPage title="Sign in" />;
}
