import { Box, Button, Container, Group, Stack, Text, Title } from '@mantine/core';
import { modals } from '@mantine/modals';
import { LogOut } from 'lucide-react';
import { useEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { SecuritySections } from '../security/security-sections.js';
import { ActionButton } from '../ui/action-button.js';
import { CardPage, Logo } from '../ui/card-page.js';
import { Problem } from '../ui/problem.js';
import { LoadingPage } from '../ui/states.js';
import type { EntranceProps } from './entrance.js';
import { Person } from './person.js';
import { SignInFlow } from './sign-in-flow.js';
import { WithEntrance } from './with-entrance.js';

function Security({
  context,
  entrance: { client },
  onSignedOut,
}: EntranceProps & { onSignedOut: () => void }): ReactElement {
  const state = useSyncExternalStore(client.subscribe, client.getState);
  const product = context.application.name;
  useEffect(() => void client.restore(), [client]);
  useEffect(() => {
    if (state.status !== 'signed_out') return;
    modals.closeAll();
    onSignedOut();
  }, [state, onSignedOut]);

  if (state.status === 'unavailable' && !state.identity) {
    return (
      <CardPage product={product} title="This page cannot load right now">
        <Problem error={state.error} />
        <ActionButton action={client.restore}>Try again</ActionButton>
      </CardPage>
    );
  }
  if (!('identity' in state) || !state.identity) return <LoadingPage />;

  return (
    <Box mih="100dvh" bg="var(--canopy-page)">
      <title>{`Security · ${product}`}</title>
      <Box
        component="header"
        bg="var(--mantine-color-body)"
        style={{ borderBottom: '1px solid var(--mantine-color-default-border)' }}
      >
        <Container size="sm">
          <Group h={60} gap="xs" wrap="nowrap">
            <Logo />
            <Text fw={650} truncate flex={1}>
              {product}
            </Text>
            <Button
              variant="default"
              leftSection={<LogOut size={16} />}
              onClick={() => void client.signOut()}
            >
              Sign out
            </Button>
          </Group>
        </Container>
      </Box>
      <Container component="main" size="sm" py="xl">
        <Stack gap="lg">
          <Group justify="space-between">
            <Title size="h2">Security</Title>
            <Person person={state.identity} />
          </Group>
          <SecuritySections client={client} directory={context.directory} />
        </Stack>
      </Container>
    </Box>
  );
}

function Account(props: EntranceProps): ReactElement {
  // Not the client's state, which is `signed_in` while an enrolment is still on offer.
  const [isInside, setInside] = useState(props.context.signed_in_as !== null);
  return isInside ? (
    <Security
      {...props}
      onSignedOut={() => {
        setInside(false);
      }}
    />
  ) : (
    <SignInFlow
      {...props}
      onSignedIn={() => {
        setInside(true);
      }}
    />
  );
}

export function AccountPage(): ReactElement {
  const { applicationId = '' } = useParams();
  const environment = useSearchParams()[0].get('environment');
  const names = {
    application_id: applicationId,
    ...(environment && { environment_slug: environment }),
  };
  return <WithEntrance names={names} page={Account} />;
}
