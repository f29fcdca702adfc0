-- The outbox also holds signed reports, and messages whose reading or patient is gone. SQLite cannot drop NOT NULL from
-- a column, so the table is rebuilt. The rows keep their values, and with them their seals.

CREATE TABLE outbox_rebuilt (
    id $KEY,
    message_id TEXT NOT NULL,
    destination TEXT NOT NULL,
    reading BIGINT REFERENCES readings (id),
    patient BIGINT REFERENCES patients (id),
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
    hitch_detail TEXT,
    report TEXT,
    header_fingerprint TEXT,
    retry_unix_s BIGINT
);
INSERT INTO outbox_rebuilt (id, message_id, destination, reading, patient, patient_number, kind, fingerprint, revision,
    has_mean, has_pulse, body, queued_at, state, attempts, tried_at, hitch, hitch_detail)
SELECT id, message_id, destination, reading, patient, patient_number, kind, fingerprint, revision,
    has_mean, has_pulse, body, queued_at, state, attempts, tried_at, hitch, hitch_detail FROM outbox;
DROP TABLE outbox;
ALTER TABLE outbox_rebuilt RENAME TO outbox;
CREATE INDEX outbox_by_reading ON outbox (reading);
CREATE INDEX outbox_by_patient ON outbox (patient);
CREATE INDEX outbox_by_message ON outbox (message_id);
CREATE INDEX outbox_by_report ON outbox (report) WHERE report IS NOT NULL;
CREATE INDEX waiting_messages ON outbox (id) WHERE state = 'waiting';
CREATE INDEX unchecked_messages ON outbox (id) WHERE revision < 0;
CREATE INDEX deferred_messages ON outbox (retry_unix_s) WHERE retry_unix_s IS NOT NULL;

CREATE INDEX signed_study_reports ON study_reports (study, version, signed_at) WHERE signed_at IS NOT NULL;

-- This makes saving a service check idempotent.
ALTER TABLE checks ADD COLUMN uid TEXT;

-- A database that is created in this format gets one row, which distinguishes its patient IDs from those of all others.
CREATE TABLE installation (
    uid TEXT NOT NULL
);
