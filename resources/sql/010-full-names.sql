-- How reports name a user. A signature keeps the name as it was at the time.

ALTER TABLE accounts ADD COLUMN full_name TEXT;
ALTER TABLE accounts ADD COLUMN title TEXT;
ALTER TABLE study_reports ADD COLUMN signed_as TEXT;
ALTER TABLE reviews ADD COLUMN signed_as TEXT;
ALTER TABLE checks ADD COLUMN signed_as TEXT;
