import { Anchor, Badge, Text } from '@mantine/core';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Time } from '../../ui/time.js';
import classes from '../console.module.css';

const COLORS = { good: 'canopy', warning: 'yellow', bad: 'red', neutral: 'gray' };

export type Tone = keyof typeof COLORS;

export function Status({
  tone = 'neutral',
  children,
}: {
  tone?: Tone;
  children: string;
}): ReactElement {
  return (
    <Badge color={COLORS[tone]} miw="max-content" fw={600}>
      {children}
    </Badge>
  );
}

/** A row's name, with a quieter line below. It is a link with `to`, and a button with `onClick`. */
export function Named(props: {
  name: string;
  detail?: ReactNode;
  to?: string;
  onClick?: () => void;
}): ReactElement {
  const { name, detail, to, onClick } = props;
  const look = { size: 'sm', fw: 550, ta: 'left', children: name } as const;
  return (
    <div>
      {to && <Anchor component={Link} to={to} {...look} />}
      {onClick && <Anchor component="button" onClick={onClick} {...look} />}
      {!to && !onClick && <Text {...look} />}
      {detail && (
        <Text size="xs" c="dimmed">
          {detail}
        </Text>
      )}
    </div>
  );
}

export function TimeOrNever({ value }: { value: string | null }): ReactElement {
  if (value !== null) return <Time value={value} />;
  return (
    <Text span inherit c="dimmed">
      Never
    </Text>
  );
}

/** Labels and their values. One with no value is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactElement {
  return (
    <dl className={classes.facts}>
      {Object.entries(facts)
        .filter(([, value]) => Boolean(value))
        .map(([label, value]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}

/** It can take the focus, so that the keyboard can scroll a long line. */
export function CodeBlock({ children }: { children: string }): ReactElement {
  return (
    <pre className={classes.code} tabIndex={0}>
      {children}
    </pre>
  );
}
