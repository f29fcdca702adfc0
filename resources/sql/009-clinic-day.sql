-- A patient's flags, target, recall date and own alert limits.

ALTER TABLE patients ADD COLUMN due_on TEXT;
ALTER TABLE patients ADD COLUMN atrial_fibrillation INTEGER;
ALTER TABLE patients ADD COLUMN avoid_arm TEXT;
ALTER TABLE patients ADD COLUMN spo2_scale TEXT;
ALTER TABLE patients ADD COLUMN target_systolic DOUBLE PRECISION;
ALTER TABLE patients ADD COLUMN target_diastolic DOUBLE PRECISION;
ALTER TABLE patients ADD COLUMN recall_on TEXT;
ALTER TABLE patients ADD COLUMN limit_systolic_low INTEGER;
ALTER TABLE patients ADD COLUMN limit_systolic_high INTEGER;
ALTER TABLE patients ADD COLUMN limit_diastolic_low INTEGER;
ALTER TABLE patients ADD COLUMN limit_diastolic_high INTEGER;
ALTER TABLE patients ADD COLUMN limit_pulse_low INTEGER;
ALTER TABLE patients ADD COLUMN limit_pulse_high INTEGER;

-- These serve the worklist's filters and the search by date of birth.
CREATE INDEX patients_by_birth ON patients (born);
CREATE INDEX recalled_patients ON patients (sort_name, id, recall_on) WHERE recall_on IS NOT NULL;
CREATE INDEX patients_with_target ON patients (sort_name, id) WHERE target_systolic IS NOT NULL;
CREATE INDEX office_readings_by_time ON readings (taken_unix_s) WHERE setting = 'office';

-- The vital signs other than blood pressure.

ALTER TABLE readings ADD COLUMN spo2_percent DOUBLE PRECISION;
ALTER TABLE readings ADD COLUMN temperature_c DOUBLE PRECISION;
ALTER TABLE readings ADD COLUMN respiratory_rate DOUBLE PRECISION;
ALTER TABLE readings ADD COLUMN body_weight_kg DOUBLE PRECISION;
ALTER TABLE readings ADD COLUMN body_height_cm DOUBLE PRECISION;
ALTER TABLE readings ADD COLUMN on_oxygen INTEGER;
ALTER TABLE readings ADD COLUMN consciousness TEXT;
ALTER TABLE outbox ADD COLUMN observations INTEGER;

-- What was done about an alert.

ALTER TABLE alerts ADD COLUMN symptoms TEXT;
ALTER TABLE alerts ADD COLUMN action_taken TEXT;
ALTER TABLE alerts ADD COLUMN informed TEXT;
