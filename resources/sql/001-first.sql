-- A released migration never changes. $KEY, $BYTES and $WORD stand for each engine's own type.
-- docs/reference/database.md describes the columns.

CREATE TABLE patients (
    id $KEY,
    uid TEXT NOT NULL UNIQUE,
    number TEXT NOT NULL,
    number_folded $WORD NOT NULL UNIQUE,
    family TEXT NOT NULL,
    given TEXT,
    sort_name $WORD NOT NULL,
    born TEXT NOT NULL,
    sex TEXT,
    arm_cm DOUBLE PRECISION,
    merged_into BIGINT
);
CREATE INDEX patients_by_name ON patients (sort_name, id);
CREATE INDEX merged_patients ON patients (merged_into) WHERE merged_into IS NOT NULL;

CREATE TABLE patient_words (
    word $WORD NOT NULL,
    patient BIGINT NOT NULL,
    PRIMARY KEY (word, patient)
);
CREATE INDEX words_by_patient ON patient_words (patient, word);

CREATE TABLE readings (
    id $KEY,
    uid TEXT NOT NULL UNIQUE,
    patient BIGINT NOT NULL REFERENCES patients (id),
    taken_at TEXT NOT NULL,
    taken_unix_s BIGINT NOT NULL,
    systolic DOUBLE PRECISION,
    mean DOUBLE PRECISION,
    diastolic DOUBLE PRECISION,
    pulse DOUBLE PRECISION,
    status TEXT NOT NULL,
    source TEXT NOT NULL,
    setting TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    doubtful INTEGER NOT NULL,
    irregular INTEGER NOT NULL,
    remarks TEXT,
    arm TEXT,
    posture TEXT,
    cuff TEXT,
    device TEXT,
    profile TEXT,
    software TEXT NOT NULL,
    taken_by TEXT NOT NULL,
    note TEXT,
    series TEXT,
    series_kind TEXT,
    has_waveform INTEGER NOT NULL
);
CREATE INDEX readings_by_patient ON readings (patient, taken_unix_s, id);

CREATE TABLE waveforms (
    id $KEY,
    reading BIGINT NOT NULL UNIQUE REFERENCES readings (id),
    csv_zstd $BYTES NOT NULL,
    profile_json TEXT
);

CREATE TABLE alerts (
    id $KEY,
    reading BIGINT NOT NULL REFERENCES readings (id),
    kind TEXT NOT NULL,
    measured INTEGER NOT NULL,
    bound INTEGER NOT NULL,
    acknowledged_by TEXT,
    acknowledged_at TEXT
);
CREATE INDEX alerts_by_reading ON alerts (reading);
CREATE INDEX open_alerts ON alerts (id) WHERE acknowledged_at IS NULL;

CREATE TABLE medication_notes (
    id $KEY,
    uid TEXT NOT NULL,
    patient BIGINT NOT NULL REFERENCES patients (id),
    starts_on TEXT NOT NULL,
    note TEXT NOT NULL,
    noted_by TEXT NOT NULL,
    withdrawn INTEGER NOT NULL
);
CREATE INDEX medication_by_patient ON medication_notes (patient);

CREATE TABLE revisions (
    id $KEY,
    table_name TEXT NOT NULL,
    row_id BIGINT NOT NULL,
    revised_at TEXT NOT NULL,
    revised_by TEXT NOT NULL,
    action TEXT NOT NULL,
    reason TEXT,
    before_json TEXT NOT NULL
);
CREATE INDEX revisions_by_row ON revisions (table_name, row_id);

CREATE TABLE preferences (
    id $KEY,
    name TEXT NOT NULL UNIQUE,
    setting TEXT
);

CREATE TABLE accounts (
    id $KEY,
    name TEXT NOT NULL,
    name_folded $WORD NOT NULL UNIQUE,
    role TEXT NOT NULL,
    password_hash TEXT NOT NULL,
    enabled INTEGER NOT NULL,
    failures INTEGER NOT NULL,
    failed_unix_s BIGINT
);

CREATE TABLE audit (
    id $KEY,
    done_at TEXT NOT NULL,
    done_by TEXT NOT NULL,
    action TEXT NOT NULL,
    patient BIGINT,
    subject TEXT,
    seals TEXT,
    hash TEXT NOT NULL
);
CREATE INDEX audit_by_patient ON audit (patient) WHERE patient IS NOT NULL;

CREATE TABLE last_keys (
    table_name TEXT NOT NULL PRIMARY KEY,
    id BIGINT NOT NULL
);
