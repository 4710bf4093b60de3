import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { CardPage } from '../ui/card-page.js';
import { Form, type Fields } from '../ui/form.js';
import { hasCode, Problem } from '../ui/problem.js';
import { LoadingPage } from '../ui/states.js';
import { DeadEnd } from './dead-end.js';
import { callApi } from './pages-api.js';

export interface LinkInfo {
  email: string | null;
  product: string;
  directory: string;
  next_path: string | null;
}

/** What a link's page asks, and what it says afterwards. */
export interface LinkForm {
  title: string;
  intro: string;
  fields?: ReactNode;
  submit: string;
  bodyOf?: (fields: Fields) => object;
  done: string;
}

export interface LinkPageProps<Info> {
  page: 'verify-email' | 'reset-password' | 'accept-invite';
  formOf: (info: Info) => LinkForm;
  /** How to get a new link. */
  remedy: string;
}

function isDead(error: unknown): boolean {
  return hasCode(error, 'auth.invalid_token', 'request.not_found', 'invite.withdrawn');
}

function Done({ info, title }: { info: LinkInfo; title: string }): ReactElement {
  const { product, next_path: next, directory } = info;
  const isPortal = directory === 'portal';
  return (
    <CardPage
      product={product}
      title={title}
      icon={CircleCheck}
      intro={isPortal ? 'You can sign in now.' : `You can go back to ${product} and sign in.`}
    >
      {next && (
        <Button component={Link} to={next}>
          {isPortal ? 'Go to the console' : 'Go to your account'}
        </Button>
      )}
    </CardPage>
  );
}

/** Where a mailed link lands. Only its button spends the token, so a mail scanner does no harm. */
export function LinkPage<Info extends LinkInfo>({
  page,
  formOf,
  remedy,
}: LinkPageProps<Info>): ReactElement {
  const token = useSearchParams()[0].get('token') ?? '';
  const {
    data: info,
    error,
    refetch,
  } = useQuery({
    queryKey: [page, token],
    queryFn: () => callApi<Info>(`/links/${page}/info`, { token }),
    enabled: token !== '',
    staleTime: Infinity,
    gcTime: 0,
  });
  const [outcome, setOutcome] = useState<'done' | 'dead'>();

  if (!token || hasCode(error, 'request.validation_failed'))
    return (
      <DeadEnd title="This link is incomplete">
        Open it again from the mail, or copy the whole of it.
      </DeadEnd>
    );
  if (isDead(error) || outcome === 'dead')
    return (
      <DeadEnd title="This link no longer works">
        It has been used, has expired or has been replaced. {remedy}
      </DeadEnd>
    );
  if (error && !info) {
    return (
      <CardPage title="This link cannot be opened right now">
        <Problem error={error} />
        <Button onClick={() => void refetch()}>Try again</Button>
      </CardPage>
    );
  }
  if (!info) return <LoadingPage />;

  const form = formOf(info);
  if (outcome === 'done') return <Done info={info} title={form.done} />;

  async function spend(fields: Fields): Promise<void> {
    try {
      await callApi(`/links/${page}`, { token, ...form.bodyOf?.(fields) });
      setOutcome('done');
    } catch (refusal) {
      if (hasCode(refusal, 'auth.invalid_credentials'))
        throw new Error(
          'The password is wrong. If you have forgotten it, reset it where you sign in, then open this link again.',
          { cause: refusal },
        );
      if (!isDead(refusal)) throw refusal;
      setOutcome('dead');
    }
  }
  return (
    <CardPage product={info.product} title={form.title} intro={form.intro}>
      <Form submit={form.submit} onSubmit={spend}>
        {form.fields}
      </Form>
    </CardPage>
  );
}
