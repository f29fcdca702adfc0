-- Imports, and the messages for the health record.

CREATE TABLE imports (
    id $KEY,
    patient BIGINT NOT NULL REFERENCES patients (id),
    file_name TEXT,
    reading_count BIGINT NOT NULL,
    imported_at TEXT NOT NULL,
    imported_by TEXT NOT NULL,
    undone_at TEXT
);
CREATE INDEX imports_by_patient ON imports (patient);

ALTER TABLE readings ADD COLUMN import_id BIGINT;
CREATE INDEX readings_by_import ON readings (import_id) WHERE import_id IS NOT NULL;

CREATE TABLE outbox (
    id $KEY,
    message_id TEXT NOT NULL,
    destination TEXT NOT NULL,
    reading BIGINT NOT NULL REFERENCES readings (id),
    patient BIGINT NOT NULL REFERENCES patients (id),
    patient_number TEXT NOT NULL,
    kind TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    revision BIGINT NOT NULL,
    has_mean INTEGER NOT NULL,
    has_pulse INTEGER NOT NULL,
    body TEXT NOT NULL,
    queued_at TEXT NOT NULL,
    state TEXT NOT NULL,
    attempts INTEGER NOT NULL,
    tried_at TEXT,
    hitch TEXT,
    hitch_detail TEXT
);
CREATE INDEX outbox_by_reading ON outbox (reading);
CREATE INDEX outbox_by_patient ON outbox (patient);
CREATE INDEX waiting_messages ON outbox (id) WHERE state = 'waiting';
