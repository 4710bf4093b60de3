import { Unlink } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { CardPage } from '../ui/card-page.js';

/** For an address that leads nowhere. Its text says what to do instead. */
export function DeadEnd(props: { title: string; children: ReactNode }): ReactElement {
  return <CardPage title={props.title} icon={Unlink} intro={props.children} />;
}
