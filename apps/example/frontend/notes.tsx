import type { CanopyClient } from '@canopy/sdk';
import { useAuth, useCanopy } from '@canopy/sdk/react';
import { useEffect, useState, type ReactElement } from 'react';
import type { Note } from '../backend/app.js';

/** `canopy.fetch` adds the access token, and refreshes it when it is due. */
async function callApi<Result>(canopy: CanopyClient, init?: RequestInit): Promise<Result> {
  const response = await canopy.fetch('/api/notes', init);
  if (!response.ok) throw new Error(`The notes API answered ${response.status}`);
  return (await response.json()) as Result;
}

export function Notes(): ReactElement {
  const canopy = useCanopy();
  const { status } = useAuth();
  const [notes, setNotes] = useState<Note[]>();
  const [text, setText] = useState('');
  const [saving, setSaving] = useState(false);
  const [problem, setProblem] = useState<string>();

  // Loads again when an outage ends.
  useEffect(() => {
    if (status !== 'signed_in') return;
    callApi<Note[]>(canopy).then(
      (loaded) => {
        setNotes(loaded);
        setProblem(undefined);
      },
      () => {
        setProblem('Your notes could not be loaded.');
      },
    );
  }, [canopy, status]);

  async function add(): Promise<void> {
    setSaving(true);
    try {
      const note = await callApi<Note>(canopy, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ text }),
      });
      setNotes((earlier = []) => [...earlier, note]);
      setText('');
      setProblem(undefined);
    } catch {
      setProblem('Your note could not be saved.');
    } finally {
      setSaving(false);
    }
  }

  return (
    <>
      {notes?.length === 0 && <p className="hint">No notes yet.</p>}
      <ul>
        {notes?.map((note) => (
          <li key={note.id}>{note.text}</li>
        ))}
      </ul>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          void add();
        }}
      >
        <input
          aria-label="New note"
          placeholder="New note"
          maxLength={280}
          value={text}
          onChange={(event) => {
            setText(event.target.value);
          }}
        />
        <button disabled={saving || text.trim() === ''}>Add</button>
      </form>
      {problem && <p role="alert">{problem}</p>}
    </>
  );
}
