import type { Verifier } from '@canopy/verify';
import { requireAuth } from '@canopy/verify/express';
import express, { type Express } from 'express';

export interface Note {
  id: string;
  text: string;
}

const MAX_LENGTH = 280;

/** The notes API. Each identity has a list of its own, in memory. */
export function createApp(verifier: Verifier): Express {
  const notes = new Map<string, Note[]>();
  const notesOf = (identityId: string): Note[] => notes.get(identityId) ?? [];
  const app = express();

  app.use('/api', requireAuth(verifier), express.json());

  app.get('/api/notes', (request, response) => {
    response.json(notesOf(request.auth.sub));
  });

  app.post('/api/notes', (request, response) => {
    const { text } = (request.body ?? {}) as { text?: unknown };
    if (typeof text !== 'string' || text.trim() === '' || text.length > MAX_LENGTH) {
      response.status(400).json({ error: { message: `A note has 1 to ${MAX_LENGTH} characters` } });
      return;
    }
    const note = { id: crypto.randomUUID(), text: text.trim() };
    notes.set(request.auth.sub, [...notesOf(request.auth.sub), note]);
    response.status(201).json(note);
  });

  return app;
}
