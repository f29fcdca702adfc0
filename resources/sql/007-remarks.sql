-- The program's remarks as message ids with arguments, beside their English text.

ALTER TABLE readings ADD COLUMN remarks_json TEXT;
ALTER TABLE studies ADD COLUMN remarks_json TEXT;
ALTER TABLE nights ADD COLUMN remarks_json TEXT;
ALTER TABLE study_reports ADD COLUMN messages_json TEXT;
