import { Button } from '@mantine/core';
import { MonitorCheck, MonitorOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { confirmThen } from '../ui/confirm.js';
import { describeDevice } from '../ui/describe-device.js';
import { Loaded } from '../ui/states.js';
import { Time } from '../ui/time.js';
import { useOwn, type ClientProps } from './own-data.js';
import { Row, Section } from './section.js';

export function DevicesSection({ client }: ClientProps): ReactElement {
  const query = useOwn(client, 'devices', client.mfa.listTrustedDevices);

  function forget(title: string, what: string, action: () => Promise<void>): void {
    confirmThen({
      title,
      consequence: `${what} will be asked for a second factor at the next sign-in.`,
      confirm: 'Forget',
      action: () => action().then(() => query.refetch()),
    });
  }

  return (
    <Section
      title="Trusted devices"
      about="These skip the second step when you sign in."
      action={
        (query.data?.length ?? 0) > 1 && (
          <Button
            variant="default"
            onClick={() => {
              forget('Forget all devices?', 'Every device', client.mfa.forgetAllDevices);
            }}
          >
            Forget all
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {(devices) =>
          devices.length === 0 ? (
            <Row
              icon={MonitorOff}
              name="No trusted devices"
              detail="Where it is offered, you can trust a device as you sign in."
            />
          ) : (
            devices.map(({ id, label, ip_address: address, expires_at: expiry }) => {
              const name = describeDevice(label);
              return (
                <Row
                  key={id}
                  icon={MonitorCheck}
                  name={name}
                  detail={
                    <>
                      {address} · Trusted until <Time value={expiry} />
                    </>
                  }
                  action={
                    <Button
                      size="xs"
                      variant="default"
                      aria-label={`Forget ${name}`}
                      onClick={() => {
                        forget('Forget this device?', name, () => client.mfa.forgetDevice(id));
                      }}
                    >
                      Forget
                    </Button>
                  }
                />
              );
            })
          )
        }
      </Loaded>
    </Section>
  );
}
