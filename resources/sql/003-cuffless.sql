-- The traits that cuffless pressure goes by, and what its calibrations have taught.

ALTER TABLE patients ADD COLUMN height_cm DOUBLE PRECISION;
ALTER TABLE patients ADD COLUMN weight_kg DOUBLE PRECISION;
ALTER TABLE patients ADD COLUMN arm_length_cm DOUBLE PRECISION;
ALTER TABLE patients ADD COLUMN path_cm DOUBLE PRECISION;
ALTER TABLE patients ADD COLUMN origin TEXT;
ALTER TABLE patients ADD COLUMN medication TEXT;
ALTER TABLE patients ADD COLUMN habits TEXT;

CREATE TABLE calibrations (
    id $KEY,
    uid TEXT NOT NULL,
    patient BIGINT NOT NULL REFERENCES patients (id),
    reading_uid TEXT,
    taken_at TEXT NOT NULL,
    posture TEXT,
    simulated INTEGER NOT NULL,
    systolic DOUBLE PRECISION NOT NULL,
    diastolic DOUBLE PRECISION NOT NULL,
    vagal_tone DOUBLE PRECISION,
    rr_ms DOUBLE PRECISION,
    arrival_ms DOUBLE PRECISION,
    gain DOUBLE PRECISION NOT NULL,
    gain_known DOUBLE PRECISION NOT NULL
);
CREATE INDEX calibrations_by_patient ON calibrations (patient);
