import type { ResultOf } from '@canopy/sdk';
import {
  Alert,
  Checkbox,
  Input,
  NativeSelect,
  PasswordInput,
  Progress,
  Stack,
  Text,
} from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import { useRef, useState, type ReactElement } from 'react';
import { Form, type Fields } from '../../ui/form.js';
import { Empty } from '../../ui/states.js';
import { DataTable } from '../parts/data-table.js';
import { Named } from '../parts/display.js';
import { Page, Section } from '../parts/page.js';
import { useWorkspace } from '../workspace.js';

type Report = ResultOf<'apiImportIdentities'>;

const MAX_BYTES = 20 * 1024 * 1024;

const ENCODINGS = [
  { value: '', label: 'UTF-8 or UTF-16' },
  { value: 'windows-1252', label: 'Western European (windows-1252)' },
  { value: 'windows-1250', label: 'Central European (windows-1250)' },
  { value: 'windows-1251', label: 'Cyrillic (windows-1251)' },
  { value: 'shift_jis', label: 'Japanese (Shift JIS)' },
  { value: 'gbk', label: 'Chinese (GBK)' },
];

function ImportReport({ report }: { report: Report }): ReactElement {
  const {
    dry_run: isDryRun,
    created,
    existing,
    joined,
    failed,
    stopped,
    unknown_columns: unknown,
  } = report;
  const joiners = joined > 0 ? ` (${joined} of them new to this Application)` : '';
  return (
    <Section
      title={isDryRun ? 'Dry run: nothing was stored' : 'Imported'}
      intro={`${created} created, ${existing} existed already${joiners}, ${failed} failed.`}
    >
      <Stack gap="sm">
        {stopped && <Alert color="red">The rest of the file was not read. {stopped}</Alert>}
        {unknown.length > 0 && (
          <Text size="sm">Unknown columns, not imported: {unknown.join(', ')}</Text>
        )}
        <DataTable
          label="Rows that failed or have a note"
          rows={report.rows.map((row) => ({ ...row, id: row.where }))}
          empty={<Empty title="No row failed" />}
          columns={[
            { title: 'Row', cell: ({ where, email }) => <Named name={where} detail={email} /> },
            {
              title: 'Outcome',
              cell: ({ outcome, message }) =>
                `${outcome === 'failed' ? 'Failed' : 'Note'}: ${message ?? ''}`,
            },
          ]}
        />
      </Stack>
    </Section>
  );
}

export function ImportIdentities(): ReactElement {
  const { application, applicationApi } = useWorkspace();
  const queries = useQueryClient();
  const chooser = useRef<HTMLInputElement>(null);
  const [isDryRun, setDryRun] = useState(true);
  const [report, setReport] = useState<Report | 'running' | null>(null);

  async function run({ text }: Fields): Promise<void> {
    const file = chooser.current?.files?.[0];
    if (!file) throw new Error('Choose a file.');
    if (file.size > MAX_BYTES)
      throw new Error('The file is larger than 20 MiB. Use `canopy import`.');
    let result: Report | null = null;
    setReport('running');
    try {
      result = await applicationApi.identities.import(file, {
        dry_run: isDryRun,
        encoding: text('encoding') || undefined,
        firebase_signer_key: text('signer_key').trim() || undefined,
      });
    } finally {
      setReport(result);
      await queries.invalidateQueries();
    }
  }

  return (
    <Page
      title="Import identities"
      intro={`Bring people into ${application.name} with their password hashes. Nobody who exists is changed and no mail is sent, so a file can be imported twice.`}
    >
      <Section
        title="File"
        intro="CSV, JSON or JSON Lines of up to 20 MiB, as Canopy, Auth0, Firebase, Supabase, Keycloak or Better Auth exports it."
      >
        <Form compact submit={isDryRun ? 'Check the file' : 'Import'} onSubmit={run}>
          <Input
            ref={chooser}
            type="file"
            aria-label="File to import"
            required
            styles={{ input: { height: 'auto', lineHeight: 1.5, paddingBlock: 6 } }}
          />
          <NativeSelect label="Encoding" name="encoding" data={ENCODINGS} />
          <PasswordInput
            label="Firebase signer key"
            description="Only for Firebase's password hashes, with its usual 8 rounds and memory cost of 14"
            name="signer_key"
            autoComplete="off"
          />
          <Checkbox
            label="Dry run"
            description="Report what would happen, and store nothing"
            checked={isDryRun}
            onChange={(event) => {
              setDryRun(event.currentTarget.checked);
            }}
          />
          {report === 'running' && <Progress value={100} animated aria-label="Reading the file" />}
        </Form>
      </Section>
      <div role="status">
        {report !== null && report !== 'running' && <ImportReport report={report} />}
      </div>
    </Page>
  );
}
