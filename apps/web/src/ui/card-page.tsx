import { Box, Group, Paper, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import type { LucideIcon } from 'lucide-react';
import logo from './logo.svg';

export interface CardPageProps {
  title: string;
  /** Whose page it is: an Application's name, or else Canopy. */
  product?: string;
  icon?: LucideIcon;
  intro?: ReactNode;
  /** Under the card. */
  footer?: ReactNode;
  width?: number;
  children?: ReactNode;
}

export function Logo({ size = 28 }: { size?: number }): ReactElement {
  return <img src={logo} width={size} height={size} alt="" />;
}

/** A page that is one card, such as a sign-in form. */
export function CardPage(props: CardPageProps): ReactElement {
  const { title, product = 'Canopy', icon: Icon, intro, footer, width = 420, children } = props;
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here is gone, and a screen reader would be left with nothing to say.
  useEffect(() => {
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
  }, [title]);

  return (
    <Box component="main" mih="100dvh" bg="var(--canopy-page)" px="md" py="8vh">
      <title>{`${title} · ${product}`}</title>
      <Stack maw={width} mx="auto" gap="lg" style={{ overflowWrap: 'anywhere' }}>
        <Group justify="center" gap="xs" wrap="nowrap">
          <Logo />
          <Text fw={650} size="lg">
            {product}
          </Text>
        </Group>
        <Paper withBorder shadow="xs" radius="lg" p={{ base: 'lg', xs: 'xl' }}>
          <Stack>
            {Icon && (
              <ThemeIcon variant="light" size={44} radius="xl">
                <Icon size={22} />
              </ThemeIcon>
            )}
            <div>
              <Title ref={heading} tabIndex={-1} size="h3">
                {title}
              </Title>
              {intro && (
                <Text c="dimmed" size="sm" mt={4}>
                  {intro}
                </Text>
              )}
            </div>
            {children}
          </Stack>
        </Paper>
        {footer && (
          <Text ta="center" size="sm" c="dimmed">
            {footer}
          </Text>
        )}
      </Stack>
    </Box>
  );
}
