-- Resting studies of the baroreflex, and the versions of their reports.

CREATE TABLE studies (
    id $KEY,
    uid TEXT NOT NULL UNIQUE,
    patient BIGINT NOT NULL REFERENCES patients (id),
    taken_at TEXT NOT NULL,
    taken_unix_s BIGINT NOT NULL,
    taken_by TEXT NOT NULL,
    posture TEXT,
    device TEXT,
    remarks TEXT,
    simulated INTEGER NOT NULL,
    withdrawn INTEGER NOT NULL
);
CREATE INDEX studies_by_patient ON studies (patient, taken_unix_s, id);

CREATE TABLE study_signals (
    id $KEY,
    study BIGINT NOT NULL UNIQUE REFERENCES studies (id),
    kind TEXT NOT NULL,
    csv_zstd $BYTES NOT NULL
);

CREATE TABLE study_reports (
    id $KEY,
    study BIGINT NOT NULL REFERENCES studies (id),
    version INTEGER NOT NULL,
    reason TEXT,
    finding TEXT,
    signed_by TEXT,
    signed_at TEXT,
    signed_with_json TEXT,
    summary_json TEXT,
    edits_json TEXT,
    result_json_zstd $BYTES NOT NULL,
    UNIQUE (study, version)
);
CREATE INDEX unsigned_reports ON study_reports (study) WHERE signed_at IS NULL;
