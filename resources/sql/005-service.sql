-- The register of devices and cuffs, their checks and their adjustments.

ALTER TABLE readings ADD COLUMN equipment TEXT;
ALTER TABLE readings ADD COLUMN adjustment BIGINT;
CREATE INDEX readings_by_equipment ON readings (equipment) WHERE equipment IS NOT NULL;

CREATE TABLE equipment (
    id $KEY,
    serial TEXT NOT NULL UNIQUE,
    model TEXT,
    cuff_size TEXT,
    used_with TEXT,
    rule TEXT NOT NULL,
    retired INTEGER NOT NULL,
    added_at TEXT NOT NULL
);

CREATE TABLE adjustments (
    id $KEY,
    equipment BIGINT NOT NULL REFERENCES equipment (id),
    made_at TEXT NOT NULL,
    made_by TEXT NOT NULL,
    offset_mmhg DOUBLE PRECISION NOT NULL,
    gain DOUBLE PRECISION NOT NULL,
    withdrawn_at TEXT
);

CREATE TABLE checks (
    id $KEY,
    equipment BIGINT NOT NULL REFERENCES equipment (id),
    made_at TEXT NOT NULL,
    made_by TEXT NOT NULL,
    instrument TEXT,
    simulated INTEGER NOT NULL,
    elsewhere INTEGER NOT NULL,
    adjustment BIGINT REFERENCES adjustments (id),
    findings_json TEXT NOT NULL,
    signed_by TEXT,
    signed_at TEXT
);
