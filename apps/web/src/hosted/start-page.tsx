import {
  Badge,
  Box,
  Button,
  Container,
  Group,
  Paper,
  SimpleGrid,
  Stack,
  Text,
  ThemeIcon,
  Title,
} from '@mantine/core';
import { BookOpen, Inbox, KeyRound, LayoutDashboard, Smartphone, UserRound } from 'lucide-react';
import type { ReactElement } from 'react';
import { pageConfig, type PageConfig } from '../page-config.js';
import { Row, Section } from '../security/section.js';
import { Logo } from '../ui/card-page.js';
import { CopyText } from '../ui/copy-text.js';

type Demo = NonNullable<NonNullable<PageConfig['dev']>['demo']>;

const PLACES = [
  {
    path: '/console',
    Icon: LayoutDashboard,
    name: 'Console',
    about: 'Applications, people, keys and the audit log.',
  },
  { path: '/dev/mail', Icon: Inbox, name: 'Inbox', about: 'Every mail that this server sends.' },
  { path: '/docs', Icon: BookOpen, name: 'API docs', about: 'Every route, ready to try.' },
];

// Who can enter each of the demo's Applications, as it is seeded.
const PEOPLE = new Map([
  ['storefront', 'alex@acme.com or sam@acme.com'],
  ['back-office', 'sam@acme.com'],
  ['payroll', 'mia@acme.com, with a second factor'],
  ['notes', 'Sign up with any address'],
]);

function DemoSections({ demo }: { demo: Demo }): ReactElement {
  return (
    <>
      <Section
        title="Try a sign-in"
        about="Each leads through the hosted sign-in to the person's security page."
      >
        {demo.applications.map(({ id, name, slug }) => (
          <Row
            key={id}
            icon={UserRound}
            name={name}
            detail={PEOPLE.get(slug)}
            action={
              <Button
                component="a"
                href={`${pageConfig.publicUrl}/account/${id}`}
                size="xs"
                variant="default"
                aria-label={`Sign in to ${name}`}
              >
                Sign in
              </Button>
            }
          />
        ))}
      </Section>
      <Section title="The demo's credentials" about="They exist only in this development database.">
        <Row
          icon={KeyRound}
          name="Password of alex, sam and mia"
          detail={<CopyText name="the password" value={demo.password} />}
        />
        <Row
          icon={Smartphone}
          name="Key for mia's authenticator app"
          detail={<CopyText name="the key" value={demo.totpKey} />}
        />
        <Row
          icon={LayoutDashboard}
          name="Owner, for the console"
          detail={
            <Group gap="0 12px">
              <CopyText name="the owner's email" value={demo.ownerEmail} />
              <CopyText name="the owner's password" value={demo.ownerPassword} />
            </Group>
          }
        />
      </Section>
    </>
  );
}

/** The front page of `canopy dev`. */
export function StartPage({ demo }: { demo: Demo | null }): ReactElement {
  return (
    <Box component="main" mih="100dvh" bg="var(--canopy-page)" py="7vh">
      <title>Canopy</title>
      <Container size="sm">
        <Stack gap="lg">
          <div>
            <Group gap="sm">
              <Logo size={36} />
              <Title size="h2">Canopy is running</Title>
              <Badge>Development</Badge>
            </Group>
            <Text c="dimmed" mt="xs">
              Sign-in, people and sessions for your apps, on your own server.
            </Text>
          </div>
          <SimpleGrid cols={{ base: 1, xs: 3 }}>
            {PLACES.map(({ path, Icon, name, about }) => (
              <Paper
                key={path}
                component="a"
                href={pageConfig.publicUrl + path}
                className="canopy-tile mantine-focus-auto"
                withBorder
                radius="lg"
                p="lg"
                c="inherit"
              >
                <Group gap="sm" mb="xs">
                  <ThemeIcon variant="light" size="lg">
                    <Icon size={18} />
                  </ThemeIcon>
                  <Text fw={600}>{name}</Text>
                </Group>
                <Text size="sm" c="dimmed">
                  {about}
                </Text>
              </Paper>
            ))}
          </SimpleGrid>
          {demo && <DemoSections demo={demo} />}
        </Stack>
      </Container>
    </Box>
  );
}
