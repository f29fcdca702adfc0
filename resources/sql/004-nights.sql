-- Nights of triggered readings, the baselines that they learn, and the reviews of ambulatory readings.

ALTER TABLE readings ADD COLUMN night_uid TEXT;
ALTER TABLE readings ADD COLUMN trigger_signal TEXT;
ALTER TABLE readings ADD COLUMN trigger_level TEXT;
ALTER TABLE readings ADD COLUMN trigger_value DOUBLE PRECISION;
ALTER TABLE readings ADD COLUMN set_aside TEXT;

CREATE TABLE nights (
    id $KEY,
    uid TEXT NOT NULL UNIQUE,
    patient BIGINT NOT NULL REFERENCES patients (id),
    taken_at TEXT NOT NULL,
    taken_by TEXT NOT NULL,
    workstation TEXT,
    device TEXT NOT NULL,
    sensor TEXT,
    arm TEXT,
    cuff TEXT,
    quick INTEGER NOT NULL,
    plan_json TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    ending TEXT,
    remarks TEXT
);
CREATE INDEX nights_by_patient ON nights (patient, id);

CREATE TABLE night_pieces (
    id $KEY,
    night BIGINT NOT NULL REFERENCES nights (id),
    number INTEGER NOT NULL,
    log_json TEXT NOT NULL,
    UNIQUE (night, number)
);

CREATE TABLE baselines (
    id $KEY,
    patient BIGINT NOT NULL REFERENCES patients (id),
    signal TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    distance_cm DOUBLE PRECISION,
    value_count BIGINT NOT NULL,
    mean DOUBLE PRECISION NOT NULL,
    squares DOUBLE PRECISION NOT NULL,
    learnt_s DOUBLE PRECISION NOT NULL,
    learnt_unix_s BIGINT NOT NULL
);
CREATE INDEX baselines_by_patient ON baselines (patient, signal);

CREATE TABLE reviews (
    id $KEY,
    patient BIGINT NOT NULL REFERENCES patients (id),
    night BIGINT REFERENCES nights (id),
    scope TEXT NOT NULL,
    from_at TEXT NOT NULL,
    to_at TEXT NOT NULL,
    version INTEGER NOT NULL,
    reason TEXT,
    asleep TEXT,
    finding TEXT,
    signed_by TEXT,
    signed_at TEXT,
    signed_with_json TEXT
);
CREATE INDEX reviews_by_patient ON reviews (patient, scope, version);
