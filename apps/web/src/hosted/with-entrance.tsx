import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useState, type ComponentType, type ReactElement } from 'react';
import { CardPage } from '../ui/card-page.js';
import { hasCode, Problem } from '../ui/problem.js';
import { LoadingPage } from '../ui/states.js';
import { entranceTo, type Context, type EntranceProps } from './entrance.js';
import { DeadEnd } from './dead-end.js';
import { callApi } from './pages-api.js';

type Page = ComponentType<EntranceProps>;

function Connected({ context, page: Shown }: { context: Context; page: Page }): ReactElement {
  const [entrance] = useState(() => entranceTo(context));
  return <Shown context={context} entrance={entrance} />;
}

/** The Back button can bring a page back just as it was left: on its way out, with its steps spent. */
function reloadIfRestored({ persisted }: PageTransitionEvent): void {
  if (persisted) location.reload();
}

/** Asks the server about an Environment, and again whenever the tab is returned to. */
export function WithEntrance(props: { names: Record<string, string>; page: Page }): ReactElement {
  const path = `/context?${new URLSearchParams(props.names).toString()}`;
  const { data, error, refetch } = useQuery({
    queryKey: [path],
    queryFn: () => callApi<Context>(path),
    gcTime: 0,
  });
  useEffect(() => {
    addEventListener('pageshow', reloadIfRestored);
    return () => {
      removeEventListener('pageshow', reloadIfRestored);
    };
  }, []);

  if (data) return <Connected key={path} context={data} page={props.page} />;
  if (!error) return <LoadingPage />;
  if (hasCode(error, 'request.not_found', 'request.validation_failed'))
    return (
      <DeadEnd title="This app is not known here">
        Go back to the app, and start from there.
      </DeadEnd>
    );
  return (
    <CardPage title="Signing in is not possible right now">
      <Problem error={error} />
      <Button onClick={() => void refetch()}>Try again</Button>
    </CardPage>
  );
}
