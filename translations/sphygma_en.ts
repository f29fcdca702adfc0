<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_GB" sourcelanguage="en">
<context>
    <name>Message</name>
    <message>
        <source>The monitor detected movement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings excluded because they failed, are estimates or were entered in error: %1.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated readings excluded: %1. If you include them, they are marked as test data.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Characters replaced because the GDT character set lacks them: %1.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored waveforms of this reading are damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a quoted string.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WFDB annotations cannot have a duration, a negative time or more than 255 characters. Annotations that lost information: %1. Use EDF+ to preserve them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specify the input of at least one sensor, for example ecg=2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scheduled readings must be at least 5 minutes apart. Enter 0 for none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A start time can be given only for simulated monitoring.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last part of the nocturnal monitoring was NOT saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data cannot be saved at the moment. Monitoring continues, and the data will be saved later. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--from must not be later than --to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--column must have the form date=TITLE or date=1, where the field is one of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no column &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No receiver is configured. Specify --to, or configure one with: settings --receiver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The note</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::Message</name>
    <message>
        <source>%1 The columns are %2. Assign them manually.</source>
        <extracomment>%1 is a sentence that states the problem, %2 a list of column headers.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No date column was recognised.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No blood pressure column was recognised.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The systolic and diastolic columns do not form pairs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The columns &quot;%1&quot; and &quot;%2&quot; appear to contain the same kind of value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no readings for &quot;%1&quot;. It contains these people: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file contains readings of several people: %1. Select the person to import.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows excluded because they belong to other people: %1.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row does not identify the person.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date of birth in the file (%1) differs from this patient&apos;s. Check that the file belongs to this patient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient in the file is named &quot;%1&quot;. Check that the file belongs to this patient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The timing of the readings matches an ABPM schedule, so they are classed as ambulatory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In sheet &quot;%1&quot;: %2</source>
        <extracomment>%1 is the name of a worksheet, %2 the reason why one of its rows was rejected.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed measurements: %1. They are kept and count against the validity of the ABPM study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark in this row is not closed, so the following rows were read as part of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has more cells than the header, so its columns may be shifted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The monitor reported an error (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date with day, month and year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid time of day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pressure in mmHg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a blood pressure in the form 120/80.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row contains no blood pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The systolic pressure is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diastolic pressure is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid pulse rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This FHIR file contains no blood pressure observations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The observation&apos;s codes are not recognised as blood pressure codes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The observation&apos;s status is &quot;%1&quot;.</source>
        <extracomment>%1 is a FHIR status code, such as &quot;cancelled&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The observation has no values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file contains no table of readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; was assumed to be in cmHg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row looks like a reading, but there is no header row above it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row belongs to the header in line %1, which cannot be used. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has more than %2 columns, so the file cannot be a blood pressure diary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diary contains more than %1 MB of text. Split it into smaller files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A diary can have at most %1 rows and %2 cells. Split it into smaller files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an old or encrypted Excel workbook. Save it as xlsx without a password, or as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF files cannot be imported. Export the diary as CSV or xlsx instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XML and HTML files cannot be imported. Export the diary as CSV, xlsx or JSON instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date &quot;%1&quot; in line %2 does not match the selected date order, but all dates match another one. Check the order of day and month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some dates start with the day and others with the month, such as &quot;%1&quot; in line %2. Correct them, or specify the date order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order of day and month is ambiguous, as in &quot;%1&quot; in line %2. Specify the date order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows without a date were given the date of the row above if their time is later in the day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known time zone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No exact time was recorded in the diary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings without an exact time: %1. They were set to 12:00, or to 08:00 for morning and 20:00 for evening readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings in an hour that was skipped or repeated at a daylight saving change: %1. The time in effect before the change was assumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook is damaged (%1). Save it again, or save it as CSV.</source>
        <extracomment>%1 is the name of the damaged part of the file.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook has more than %1 sheets or formats. Save the diary as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook decompresses to more than %1 MB. Split it into smaller files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This archive is not an xlsx workbook. Extract it, or save the diary as xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no readings that can be exported or sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>Joins two complete sentences.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid value for column &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be written to the GDT folder. %2</source>
        <extracomment>%1 is a file name, %2 a sentence that gives the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All file names in the GDT folder are in use. Check that the practice system is collecting the files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty, too large or not readable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be deleted. Sphygma needs write permission for the GDT folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid GDT ID. Use 1 to 8 letters or digits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The practice system&apos;s GDT ID must not begin with Sphygma&apos;s GDT ID.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GDT folder &quot;%1&quot; does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GDT record type &quot;%1&quot; is not supported. Sphygma accepts 6301, 6302 and 6311.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient ID (field 3000) is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date of birth &quot;%1&quot; is not a valid date in the format DDMMYYYY.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date of birth of patient %1 is %2 in the practice system but %3 in Sphygma. Correct the wrong date, then send the patient from the practice system again.</source>
        <extracomment>%1 is a patient ID; %2 and %3 are dates.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The practice system has a different name for this patient: %1, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a GDT file: line %1 does not begin with a length and a field identifier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The file must contain the token and nothing else.</source>
        <extracomment>%1 is a file name.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The file contains no certificate in PEM format.</source>
        <extracomment>%1 is a file name.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver cannot be reached (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver&apos;s certificate is not trusted (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver does not accept the token (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time-out: the receiver did not respond within %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver closed the connection without an acknowledgement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver acknowledged a different message ID (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver&apos;s response is not a valid acknowledgement (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receiver rejected the message (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such pending message.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These readings span %1 hours. The thresholds and the required numbers of readings apply to 24 hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient is a child, so the adult thresholds do not apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of these readings come from nocturnal monitoring. Open that session&apos;s report to see its signal and gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole session was spent learning the signal&apos;s baseline, so no reading could be triggered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limit on triggered readings (%1) was reached. Later events did not trigger a reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This report was signed under an earlier scoring rule, which missed repeated desaturations. The current rule gives an ODI3 of %1 per hour. Correct the report to apply it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This report was signed under earlier scoring rules. Under the current rules the recording is not valid. %1 Correct the report to apply them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This patient has no nocturnal monitoring session %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This report has no version %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings have changed since this report was signed. The report shows them as they were then. Correct it to include the changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This patient has no readings in that period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nocturnal monitoring has not ended yet. End it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid sleep period. Enter its start and end, for example 23:00-07:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no nocturnal monitoring session %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This nocturnal monitoring session is no longer in the database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The monitoring would start before the patient&apos;s date of birth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no account &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The user name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An account named &quot;%1&quot; already exists.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first account must be an administrator, who then adds the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the last administrator. Add another one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entry %1 of the audit trail has been altered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: This file is empty. Choose a backup file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: This backup failed the integrity check, so nothing was restored. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: This database already contains data, which a copy never overwrites. Specify a new database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audit trail entries are missing before entry %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 of table %2 was changed outside Sphygma, before it was last changed in Sphygma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audit trail does not end with the expected entry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 of table %2 was added outside Sphygma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 of table %2 was changed outside Sphygma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 of table %2 was removed outside Sphygma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search index does not match row %1 of table %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data in row %1 of table %2 is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This patient has since been merged into another record. Open that record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient has been erased, but traces remain in the database file until all other programs have closed it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no study %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date is missing or is before the patient&apos;s date of birth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The note</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This study has already been withdrawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a physician may withdraw a study that was signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored data of this study is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This study&apos;s report has no version %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It gives a baroreflex sensitivity (BPRSA) of %1 ms.</source>
        <extracomment>&quot;It&quot; is the current analysis.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This result was computed by another version of Sphygma, and the current analysis disagrees with it. %1 Analyse the study again before you rely on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This study has been withdrawn and can no longer be changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory to hash the password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A password needs at least %1 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This database has no user accounts, so there is no need to sign in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many failed sign-in attempts. Try again in %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The user name or the password is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This account is disabled. Ask an administrator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no medication note %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient ID</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The family name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The given name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date of birth is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date of birth, %1, is in the future.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date of birth, %1, is more than %2 years ago.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An arm circumference of %1 cm is not plausible. It must be from 5 to 90 cm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A patient characteristic</source>
        <extracomment>The origin, medication or habits field, used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another patient already has the ID &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This patient is no longer in the database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient with the ID &quot;%1&quot; is no longer in the database. Add the patient again, with the same name and date of birth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a reading dated %1, which is before the date of birth, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reason</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patient has the ID &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was written by a newer version of Sphygma. Update Sphygma to read it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pending readings from this computer have now been saved: %1. With an alert: %2.</source>
        <extracomment>%1 and %2 are numbers of readings.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pending readings from this computer have now been saved: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of a nocturnal monitoring session has not been saved yet. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An unsaved reading or part of a nocturnal monitoring session cannot be read. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clinic name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient ID issuer</source>
        <extracomment>Name of an input field (the HL7 assigning authority), used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path</source>
        <extracomment>A file path, used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be an absolute path, starting with a slash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the alarm file must end in .jsonl. It may be a named pipe or a link to a port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time until the window locks must be from 1 to %1 minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This reading is marked as entered in error and can no longer be changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else has changed this reading in the meantime. Review it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values cannot be added to a failed measurement or removed from a reading. Enter a new reading manually, or mark this one as entered in error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The analysis gave no reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This measurement failed, so it is already excluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This reading has not been excluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading already belongs to this patient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These two records already refer to the same patient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading&apos;s date, %1, is in the future.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A text field of the reading</source>
        <extracomment>Used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings outside the alert limits: %1. The latest is %2/%3 on %4.</source>
        <extracomment>%1 is a count, %2/%3 are the systolic and diastolic pressures, and %4 is a date.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This patient has no import %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import %1 has already been undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This access could not be recorded in the audit trail. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no reading %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time of the reading is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading&apos;s date, %1, is before the patient&apos;s date of birth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address must not contain a user name, password or query. Put the access token in a file instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>http:// is not encrypted, so others could read the readings and the token. Use https://.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address must have the form mllp://HOST:PORT or https://HOST/fhir.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A technician&apos;s account has no access to patients.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a physician or an administrator may do this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only an administrator may do this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The password hashing library could not be initialised.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This database requires you to sign in with a user name and a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no systolic pressures in mmHg that follow the R peaks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baroreflex analysis requires an ECG. The channels are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 If it is the ECG, choose it as the ECG channel.</source>
        <extracomment>%1 is a warning that a channel looks like a pulse wave.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The beats were corrected manually.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ECG has no usable beats. Check the electrodes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rhythm is irregular for %1 % of the beats, as in atrial fibrillation. Baroreflex sensitivity and heart rate variability can be measured only in sinus rhythm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no anchor beats. A pulse wave or a pressure signal that follows the R peaks is required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Beats in the recording: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Intervals in total: %2; next to an ectopic beat: %3; excluded for other reasons: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 beats were excluded because the rhythm is irregular, as in atrial fibrillation. Review the ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The baroreflex sensitivity (BPRSA) is based on only %1 anchor beats. A longer recording would be more reliable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The heart rate is %1 bpm. Was the patient at rest and in sinus rhythm?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The RR intervals hardly vary. If the rhythm is paced, none of these results is meaningful.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure-based anchor beats require an arterial or finger pressure in mmHg, or a column named sbp_mmHg. Neither was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No exact time column shows which beat each interval belongs to. If each row&apos;s interval ends at its beat, the baroreflex sensitivity (BPRSA) is %1 ms instead. Export the table with the beat times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Implausible pressure or PAT values excluded: %1.</source>
        <extracomment>PAT is the pulse arrival time. %1 is a count.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored result of this study is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time column contradicts the intervals. %1 Export one row per beat in chronological order, or remove the time column if it is wrong.</source>
        <extracomment>%1 is a sentence that describes the contradiction.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows are not sorted by time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table lists the newest beat first, so it was read from the bottom up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows are evenly spaced %1 s apart, while a beat lasts about %2 s: the series was resampled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows are about %1 s apart, while a beat lasts about %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each row&apos;s time is that of the beat that ends its interval, so its pressure and PAT were paired with the next row&apos;s interval.</source>
        <extracomment>PAT is the pulse arrival time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1 of %2 rows the time does not advance by the interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The intervals add up to %1 s more than the time column spans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few anchor beats for the baroreflex sensitivity (BPRSA): %1 found, %2 required. Each must lie within %3 consecutive normal intervals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 If this is a beat table, name its RR interval column rr_ms.</source>
        <extracomment>%1 is an error message about a missing sampling rate.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is a file name, and %2 is an error message about that file.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The operation could not be completed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This pipe or device delivers more than %1 MB. Save the data to a file first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the database itself. Choose another file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be opened (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a pipe, and no program writes to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder does not exist or is not writable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder. Specify a file name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than %1 MB. Split it into parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line is longer than %1 MB. A table needs one row for each sample or reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has more than %1 channels. Export only those that are needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording&apos;s channels consist of more than %1 segments. Split the recording into parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s JSON or XML is nested more than %1 levels deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sampling rate must be from %1 to %2 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An object in the file&apos;s JSON has more than %1 keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disk quota exceeded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File too large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is a directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input/output error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device or resource busy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no usable beats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No beats were detected in %1 s of channel &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1 s the pulse arrival time (PAT) jumps from %2 to %3 ms. Values before and after the jump cannot be compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PAT jumps %1 times in total.</source>
        <extracomment>PAT is the pulse arrival time. %1 is always more than 5.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulses do not follow the R peaks, so the pulse arrival time (PAT) cannot be measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no usable beats: the signal is flat, contains only noise or is too short. Check the electrodes and the sensor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sampling rate of channel &quot;%1&quot; is too low for beat detection. At least %2 Hz is required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No channel is an ECG sampled at %1 Hz or more, or a pulse wave sampled at %2 Hz or more. The channels are: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ECG and the pulse were swapped back: &quot;%1&quot; has the shape of an ECG, and &quot;%2&quot; that of a pulse wave. Check the cables and the channel names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the shape of an ECG, so it was not used as a pulse. Check the cables and the channel names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was treated as an ECG because of its waveform.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was treated as a pulse wave because of its waveform.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the shape of a pulse wave, or its QRS complexes are very wide. Look at the trace, and check the cables and the channel names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; falls faster than it rises, so it was inverted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These corrections were saved by a newer version of Sphygma. Update Sphygma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These corrections belong to another recording. Move this file to another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This corrections file is damaged. Move it to another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored beat corrections are damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The alert limits %1 and %2 are not valid. The lower limit must be below the upper limit, and both must be between 0 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valid readings: only %1 of %2 planned, which is less than 70 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few night-time readings: %1 (at least 7 are required).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a gap of %1 hours with no valid reading (at most %2 hours are allowed).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few daytime readings: %1 (at least 20 are required).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The height in cm</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weight in kg</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arm length in cm</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The heart-to-sensor distance in cm</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be between %2 and %3.</source>
        <extracomment>%1 is a quantity, such as &quot;The height in cm&quot;; %2 and %3 are its limits.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 is not possible. It must be between %3 and %4.</source>
        <extracomment>%1 is a quantity, such as &quot;A systolic pressure&quot;; %2 is its value; %3 and %4 are its limits.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A systolic pressure</source>
        <extracomment>Start of the sentence &quot;%1 of %2 is not possible.&quot;</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A diastolic pressure</source>
        <extracomment>Start of the sentence &quot;%1 of %2 is not possible.&quot;</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1/%2 is not possible. The systolic pressure comes first, and must be at least %3 mmHg above the diastolic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mean arterial pressure</source>
        <extracomment>Start of the sentence &quot;%1 of %2 is not possible.&quot;</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pulse rate</source>
        <extracomment>Start of the sentence &quot;%1 of %2 is not possible.&quot;</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid blood pressure. Enter two whole numbers in mmHg, for example 120/80.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurement was aborted and gives no reading. Measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deflated cuff read %1 mmHg instead of 0. Have the pressure sensor calibrated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pulse amplitude of %1 mmHg could come from either cuff type. Select the cuff profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pulse amplitude of %1 mmHg does not match the profile &quot;%2&quot;, which is for another cuff type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An oscillation of %1 Hz, possibly a tremor, was filtered out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording contains %1 pressure ramps. The reading is from the ramp between %2 and %3 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No recording gave a reading with this profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No recording gave a reading. The first error was: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave-one-subject-out cross-validation needs usable recordings of at least two subjects, but these are all from one subject.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has several pressure channels; &quot;%1&quot; was used as the cuff pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff pressure channel could not be identified. Specify one of these: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; was used as the cuff pressure, because it is the only channel with a pressure ramp.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no known unit and was read as mmHg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is in %2, which is not a unit of pressure. Save it in mmHg or kPa.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is too long. A cuff pressure recording is limited to %2 million samples and %3 days. Split the recording into parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; contains no values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time column implies a sampling rate of %1 Hz, which is too high for a cuff. Add the unit to the column heading, or specify the sampling rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sampling rate of %1 Hz is too low to detect pulses; at least %2 Hz is needed. Check the unit of the time column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples are missing, first at %1 s. The affected pulses were excluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor saturates at %1 mmHg. The clipped pulses were excluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; ranges from %2 to %3 mmHg, which is implausible for a cuff. Check its unit and its calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of estimates of that pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a quoted string.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known profile constant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a cuff profile: it has no &quot;format_version&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile has format version %1, but this version of Sphygma reads format version %2. Update Sphygma to use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The profile must be &quot;shell&quot;, &quot;air&quot; or a JSON file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure is a flat line at %1 mmHg. Check that the sensor is connected and that the cuff inflates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal contains only noise and no cuff pressure ramp. Check the sensor and its cable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff pressure never rose above %1 mmHg, so no ramp reached the systolic pressure. If the values are in kPa, add the unit to the column heading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has no pressure ramp: the cuff pressure was constant or changed too fast. Deflate or inflate at about 3 mmHg/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pulse was detected in the cuff pressure. Check that the cuff is on the arm and fits snugly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure ramp contains too few pulses, because it is too fast or incomplete. It should last at least 20 seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pulse could be detected because of noise or movement. Check that the cuff is on the arm, keep the arm still, and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff was not inflated far enough above the systolic pressure: the pulses are still large at the peak pressure of %1 mmHg. Inflate about 30 mmHg higher.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure ramp does not reach the diastolic pressure: it goes no lower than %1 mmHg. Extend it by about 20 mmHg at the low end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse amplitudes vary too much for a reading, because of movement or a very irregular heartbeat. Keep the arm still and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No usable pulse was recorded over a range of %1 mmHg. Check for lost samples, and use a slower ramp.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse amplitudes are uneven, possibly because of movement. Keep the arm still and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tremor or another rhythmic movement overlaps the pulses. Support the arm and measure again, or measure by auscultation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples are missing between the systolic and diastolic pressure. Measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No usable pulse was recorded over a range of %1 mmHg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse is irregular, which makes any cuff reading less accurate. Repeat the reading, or measure by auscultation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff pressure went only just below the diastolic pressure, which may be lower than shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure is outside the rated range of the method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse pressure is unusually wide, and the true value may be wider still.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse pressure is very narrow, and the true value may be narrower still. Check the patient, and confirm by auscultation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse rate is so low that beats may have been missed. Count the pulse manually.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulses do not form an oscillometric envelope. Deflate or inflate at a steady rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure estimates are inconsistent. Check that the profile matches the cuff, and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calibration at %1 s lies outside the recording, which lasts %2 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calibration at %1 s falls in a gap with no usable beats.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncalibrated: the pressure level is only the value expected for such a patient. The signals provide only the changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without an ECG, the estimate is based only on the shape of the pulse wave, which is the least reliable method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model&apos;s default values apply to adults only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff readings fit the model poorly: predicting each from the others gives an RMS error of %1 mmHg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calibration at %1 s was not used: its pulse timing differs too much from that of the first calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats without an estimate: %1. Their pulse timing is unknown, or differs too much from that at calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid calibration. Give the time in seconds and the cuff reading, for example 50:120/80.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse arrival time is too long to be physiological, so the monitor must be delaying the signal. Pulse wave velocities cannot be computed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neither body height nor path length was given, so the arterial path to the sensor is assumed to be %1 cm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The autonomic tone method needs an ECG whose R peaks can be paired with the pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few usable pulses for an estimate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No beat has a pulse timing from which a pressure can be estimated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PPG or arterial pressure channel is required. The available channels are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Irregular beats, as in atrial fibrillation: %1. Autonomic tone cannot be computed for them, and their pulse timing says little about pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A jump in pulse arrival time of 80 ms or less may be physiological, so it is treated as a change of pressure. Calibrate again after the jump.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading cannot be used for calibration: there is no signal from the acquisition unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading cannot be used for calibration: there were no usable beats while it was taken. Put the finger sensor on the arm without the cuff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is truncated: it contains %1 of %2 data records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s size corresponds to a data record count of %1, but its header declares %2. The extra data was not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some annotations are damaged and were skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is marked as discontinuous, but some data records have no start time. Each was placed directly after the previous record, so gaps may have been missed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was skipped. %2</source>
        <extracomment>%1 is the channel&apos;s name, %2 a sentence that gives the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the channels can be read. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has more than %1 data records. Split it into smaller files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is truncated after its header and contains no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was skipped because the file ends before its samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file contains no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The EDF header is damaged: &quot;%1&quot; is not valid as %2.</source>
        <extracomment>%1 is the content of a header field, %2 the field&apos;s name, such as &quot;the number of signals&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its scaling is invalid: the physical range %1 to %2 is mapped to the digital range %3 to %4.</source>
        <extracomment>&quot;Its&quot; refers to a channel of an EDF file.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its number of samples per data record is invalid: &quot;%1&quot;.</source>
        <extracomment>&quot;Its&quot; refers to a channel of an EDF file.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the number of samples of &quot;%1&quot;</source>
        <extracomment>The name of an EDF header field, inserted into an error message. %1 is a channel&apos;s name.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not an EDF file, or its header is truncated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not an EDF or BDF file, despite its name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the number of signals</source>
        <extracomment>The name of an EDF header field, inserted into an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header is truncated: it does not describe all of its signals (%1 declared).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file contains only annotations and no signals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the duration of a data record</source>
        <extracomment>The name of an EDF header field, inserted into an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has more channels or data records than the EDF format allows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a binary workbook or an archive, not a text file. Save the table as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is binary, not text in a known encoding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channels&apos; sampling rates have no common divisor. Sphygma reads them back exactly, but other programs will see them rounded by up to %1 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channels differ too much in length to be padded to the same length. Save the recording as .csv instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s segments have too few channels in common to form one recording. Open them separately.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 A WFDB data file needs its header (.hea) in the same folder.</source>
        <extracomment>%1 is a complete error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-numeric cells were treated as gaps (count: %1, first in line %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values in column &quot;%1&quot; are mostly near %2, which is not physiologically plausible. Add the unit to the column header, as in rr_ms, ptt_ms or sbp_mmHg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The LabChart header above line %1 has no valid sampling interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blocks have no start times, so they were separated by gaps of 1 s. Export them again with the date in the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was skipped because no column has that name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is truncated: it has fewer rows than its header declares.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table lists each channel&apos;s sampling rate but has no time_s column. It is truncated or has been edited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time jumps far ahead in line %1. Correct that line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The OpenSignals header is damaged or truncated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The OpenSignals header lacks the sampling rate or the channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no data rows that match the columns in its OpenSignals header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is truncated: it contains %1 of %2 samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s header contains the sampling rate, so the rate you specified was ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subject is missing in line %1.</source>
        <extracomment>&quot;Subject&quot; is a participant in a study.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has &quot;%2&quot; in column %3, which is not a valid blood pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressures in line %1 are inconsistent: they must be in the order systolic &gt; mean &gt; diastolic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A reference table needs a header row with the columns file, subject, systolic and diastolic. None was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 was skipped because it does not name a recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 repeats a recording that is already listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table lists no recordings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; contains non-numeric cells, which were treated as missing (count: %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is truncated in its last row, which was skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file contains no rows of numbers. Either it is not a recording, or it is truncated in or after its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has more than %1 columns. It needs one row for each sample and one column for each channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has %2 column headers, but the rows below it have %3 columns. If the numbers use decimal commas, save the table with semicolons or tabs as separators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to line %1, more than %2 cells are missing compared with the widest rows. Save each recording in a separate file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; contains no numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time column &quot;%1&quot; has no unit and was read as %2. If that is wrong, add the unit to the column header or specify the sampling rate.</source>
        <extracomment>%1 is a column header, %2 a unit symbol such as ms.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is a blood pressure diary, not a signal recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; contains non-numeric cells, which were treated as missing (count: %2). The first is &quot;%3&quot; in line %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has a time column, but no column of samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has a time column, so the sampling rate you specified was ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no time column. Specify the sampling rate, or add a column with a header such as time_s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time runs backwards in line %1. Sort the rows by time, or save each recording in a separate file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has fewer than two distinct timestamps. Either it is truncated, or its timestamps are too coarse and the sampling rate must be specified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time column is too coarse to determine the sampling rate. Specify the sampling rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time jumps far ahead in line %1. Correct that line, or save each recording in a separate file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s timestamps jump backwards at %1 s. The remaining data was appended directly, so later times differ from those in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gap of %1 s at %2 s is too long and was shortened, so later times differ from those in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The annotations could not be loaded. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The annotation file %1 is truncated or damaged. Annotations read: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WFDB annotations cannot have a duration, a negative time or more than 255 characters. Annotations that lost information: %1. Use EDF+ to preserve them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; does not match its checksum. The file has been modified or damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no samples because its skew extends beyond the end of the file.</source>
        <extracomment>&quot;Skew&quot; is the WFDB term for a channel&apos;s time offset.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a device or a pipe, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record&apos;s data file is missing or unreadable. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header specifies conflicting formats for the data file %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data file %1 decompresses to more than %2 samples. Split it into smaller files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data file %1 contains no FLAC samples with the declared number of channels (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data file %1 is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data file %1 is truncated: it contains %2 of %3 samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data file %1 is damaged after %2 samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header is damaged or truncated at &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header is truncated: it ends before every signal is described.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record has more than %1 segments. Split it into smaller records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Segment %1 is truncated: it contains %2 of %3 samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Segment %1 is itself a multi-segment record, which is not allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header is truncated: it lists %1 of %2 segments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header repeats its segments too often. Reading stopped at %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Segment %1 was skipped. %2</source>
        <extracomment>%1 is the segment&apos;s name, %2 a sentence that gives the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a known WFDB signal format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its signal format is 0, so no samples are stored.</source>
        <extracomment>&quot;Its&quot; refers to a channel of a WFDB record.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file %1 already existed and will be read as this record&apos;s annotations. Remove it if it belongs to another record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV files cannot store annotations. Annotations omitted: %1. Use EDF+ or WFDB to preserve them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has neither samples nor a unit, so its column will not be read as a channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file name of a recording must end in .csv, .edf or .hea.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of a WFDB record must not contain a space or a #.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has no samples to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor was not adjusted, because it is off by more than 10 mmHg or 10 %. Check the reference manometer, or have the device repaired.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device is blocked for patient use: it has failed a service test or is out of service. Use another device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device&apos;s service check is overdue. Inform the service technician.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;. The channels are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse arrival time (PAT) cannot be measured from signals on separate clocks, because their offset is unknown. Both signals must come from one acquisition unit that samples them together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse wave velocity requires the distance between the two pulse sites.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse wave velocity needs pulse waves from two sites. The available channels are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An SpO2 channel, or a red and an infrared channel, is required. Specify the channel if it has another name. The available channels are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SpO2 was calculated from the red and infrared signals with a generic calibration curve, not this sensor&apos;s own. Its changes are usable, but its level may be wrong by a few percent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A respiration channel is required. The available channels are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored nocturnal monitoring session cannot be read: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no pulse wave for %1 min, so the SpO2 during that time is not valid. Check that the probe was on the finger.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording is longer than %1 days. Check its sampling rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The learning phase covered the whole recording (%1 s), so nothing was left to monitor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is too little data for a baseline: %1 s of good signal in %2 values, but %3 s and %4 values are needed. No reading can be triggered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal stayed constant at %1 during the learning phase. No reading can be triggered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer cannot play alarm sounds (%1).</source>
        <extracomment>%1 is the reason, such as &quot;no audio device was found&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; must have the form name=value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option %1 must be a number from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option %1 must be a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option %1 must be one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown option &quot;%1&quot;. This device accepts: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specify the input of at least one sensor, for example ecg=2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has stopped sending data. Check its cable and its battery.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data on this port does not match the selected protocol. Check the device type and the baud rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device does not respond. Check that it is switched on, and that the port and the protocol are correct.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module stopped the measurement. Measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff pressure was too high, and the module vented the cuff. Keep the arm still.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff is loose, not connected, or fills too slowly. Wrap it snugly and check the hose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff is leaking. Check the cuff, the hose and the connectors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a pneumatic fault or a blockage. Check the hose for a kink.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurement timed out, or too few pulses were detected. Let the arm rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse signal is too weak. Check the cuff&apos;s size and fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal was disturbed by movement or interference. Keep the arm still.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result is outside the module&apos;s measuring range. Measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module has a system or power supply fault. Have it serviced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module reported a measurement error and gave no reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (Module error code: %2.)</source>
        <extracomment>%1 is an error message, %2 the manufacturer&apos;s code for it.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module has stopped sending data, and an abort command was sent. If the cuff is still inflated, remove it. Then check the cable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module reported values although the cuff was never inflated. They belong to an earlier measurement. Measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module no longer reports the cuff pressure, so the cuff was vented. Check the module&apos;s cable and sensor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module is busy or refused to start. Measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure sensor is stuck, or its samples are lost in transmission. The cuff was vented. If this happens again, have the device serviced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff pressure reached its limit because of movement or a stuck pump, and the cuff was vented. Keep the arm still and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The over-pressure switch vented the cuff: the pump or the sensor is faulty. Do not use the device until it has been serviced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff was vented because the maximum inflation time was reached. Let the arm rest, and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pump does not switch off. Its power was cut and the cuff was vented. Do not use the device until it has been serviced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The valve is stuck, or the hose is kinked. The second valve vented the cuff. If the hose is not kinked, have the device serviced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff is leaking: the pump cannot raise the pressure. Check the cuff, the hose and the connectors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff does not inflate: it is loose, not connected, or has a large leak. Wrap it snugly and check the hose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device lost contact with this computer and vented the cuff. Check the cable: there may be interference on the line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device vented the cuff unexpectedly. Measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port %1 does not exist. Plug in the device, or choose an available port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You do not have permission to use %1. Run &quot;sudo adduser $USER dialout&quot;, then log out and in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in use by another program. Close that program; &quot;fuser -v&quot; followed by the port shows which one it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a serial port. To replay a recording, put replay: in front of its file name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be opened (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be set to %2 baud.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No values are received from the device. Check the baud rate and the column setting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff was inflated too high or for too long. Check the arm, and let it rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal ended before the cuff was empty. If the cuff is still on the arm, deflate it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device does not report that the cuff is empty: take it off the arm now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module&apos;s reading is implausible. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurement was stopped, so there is no reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device vented the cuff automatically. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device does not report an empty cuff, so it cannot be inflated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure did not reach %1 mmHg: there is a large leak, or the pump or the sensor has failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure does not fall: the valve is stuck.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device does not report an empty cuff. Disconnect the hose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device did not vent automatically. Sphygma stopped the test at this point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pump did not reach the cut-off pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No value is received from the reference manometer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device&apos;s pressure sensor gives no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor was not adjusted: the test also failed with the new zero and span.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The leak is too large to be measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <extracomment>A duration in seconds.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not empty after %1 s</source>
        <extracomment>Result for one valve in the exhaust test: the cuff was still not empty after %1 seconds.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control valve: %1. Dump valve: %2.</source>
        <extracomment>%1 and %2 are the times that each valve took to empty the cuff.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The service check was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device does not report an empty cuff. Take the cuff off, and have the sensor and the valves checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transmission errors: %1 % of the samples were lost. Check the cable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The systolic pressure was not reached at %1 mmHg (limit: %2 mmHg), or it was masked by movement or an irregular heartbeat. Check the adult/child setting, and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The oscillations did not rise and fall as expected because of movement, an irregular heartbeat or a loose cuff. Keep the arm still and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse is masked by noise, movement or an irregular heartbeat. Keep the arm still and measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has stopped sending samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording was stopped early.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has stopped sending data. Check its cable: it is unplugged, or there is too much interference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device does not acknowledge commands. Check its cable: there may be too much interference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device uses protocol version %1, but this release of Sphygma uses version %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device&apos;s identification message does not conform to the protocol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has restarted. Check its power supply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This controller&apos;s firmware has no service mode. Update it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device rejected a command (response code %1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line contains several numbers, and the last one was used. To use another, set the device&apos;s column option.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has no SpO2 channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated systolic pressure (%1) must be at least 5 mmHg above the diastolic pressure (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address needs a port after the colon, such as /dev/ttyACM0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specify the sample rate (lines per second) of the device, for example text:%1,rate=200.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address needs the file name of a recording after the colon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid device address. Use sphygma:PORT, text:PORT,rate=HZ, replay:FILE or sim:, or one of these drivers followed by a colon and a port: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device has no cuff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device has no ECG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device does not provide a pulse wave (PPG).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device provides neither an ECG nor a pulse wave (PPG).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device does not provide SpO2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sphygma cannot control this device&apos;s pump and valves, so it cannot run the service tests on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is far from the test point of %2 mmHg. Check your entry, and that the reference manometer shows mmHg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference manometer must be an instrument on a serial port, for example text:/dev/ttyUSB1,rate=10.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device has no cuff. Choose a cuff controller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An NIBP module computes its own readings, so Sphygma cannot adjust it. Have the manufacturer adjust it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pseudo-terminal is available (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device was unplugged. If the cuff is still inflated, deflate or remove it. Then plug the device in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The monitor detected movement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This patient&apos;s nocturnal monitoring %1 on workstation %2 has not ended. End it first.</source>
        <extracomment>%1 is the session&apos;s number, %2 a computer&apos;s name.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This nocturnal monitoring has already ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The devices for this nocturnal monitoring are connected to workstation %1, so it can be resumed only there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This nocturnal monitoring is running in another instance of Sphygma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor is not connected, so only timed readings are taken. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device has no pump, so it cannot take readings automatically.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several consecutive readings failed or had low confidence, so only timed readings are attempted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sphygma cannot prevent the computer from going to sleep. Turn off sleep mode in the system settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no longer a patient with the ID &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This database has already been used, so it cannot be turned into the demo database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulator&apos;s true pressure</source>
        <extracomment>Name of the reference instrument in a service check of a simulated device.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording was interrupted after %1 of %2 min: the connection to the acquisition unit failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sphygma was closed before this recording was saved, so it may be shorter than planned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no audio device was found</source>
        <extracomment>Inserted into &quot;This computer cannot play alarm sounds (%1).&quot;</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the audio device does not respond</source>
        <extracomment>Inserted into &quot;This computer cannot play alarm sounds (%1).&quot;</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Sphygma will keep trying; see the outbox.</source>
        <extracomment>%1 is a sentence that says why the delivery failed.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A measurement is running. Try again when it has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nocturnal monitoring is running. Try again when it has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A measurement on a patient is in progress. A technician can sign in when it has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A reading that was used to calibrate the estimate has been corrected. Calibrate again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A resting recording could not be saved to the patient&apos;s record. %1 It is kept in the file %2.</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A resting recording is running. Try again when it has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A resting recording requires an ECG and a finger PPG. This device provides: %1. Choose the ECG/PPG acquisition unit.</source>
        <extracomment>%1 is a list of channel names.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A simulated cuff cannot calibrate a patient&apos;s signals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the ECG/PPG acquisition unit first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a device first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Messages delivered to the electronic health record: %1.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nocturnal monitoring %1 had been interrupted, and was resumed with its original settings.</source>
        <extracomment>%1 is the session&apos;s number.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nocturnal monitoring %1 had been interrupted. It has now been ended, and its readings are kept.</source>
        <extracomment>%1 is the session&apos;s number.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nocturnal monitoring %1 is unfinished, and real and simulated devices cannot be mixed in it. End it before starting a new one.</source>
        <extracomment>%1 is the session&apos;s number.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No database is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That time is in the future.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The alarm could not be forwarded to %1 (%2).</source>
        <extracomment>%1 is a file or a program, %2 the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The service check was NOT saved. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff gave no reliable reading, so the calibration is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A resting recording, nocturnal monitoring or a service test is running, and a cuff measurement would disturb it. Measure when it has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing new to send to the electronic health record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The live monitor is running. Stop it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient&apos;s record is still being opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference instrument</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The resting recording has not been saved to the patient&apos;s record yet. %1 Sphygma will keep trying.</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The service tests are running. Try again when they have ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>exit code %1</source>
        <extracomment>The reason in &quot;The alarm could not be forwarded to %1 (%2).&quot;</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the equipment register.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The serial number</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model</source>
        <extracomment>The model of a device or cuff, used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A device cannot be changed into a cuff, or a cuff into a device. Use another serial number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a technician or an administrator may do this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date of a check cannot be in the future.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &quot;Checked by&quot; field</source>
        <extracomment>Used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no check %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This check has already been signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This device&apos;s sensor has its factory calibration, so there is no adjustment to withdraw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a physician may write, sign or correct an interpretation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This report is signed and cannot be changed. A correction creates a new version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interpretation is too long. The limit is %1 characters and %2 lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interpretation</source>
        <extracomment>The physician&apos;s text in a report, used as the subject of an error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This report is not signed yet, so you can edit it without a correction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These results already have an interpretation, so only a physician may change them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else has changed this report in the meantime. Open it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording is too long to store in the database. As text it exceeds 1 GB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording could not be compressed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a database file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database cannot be created here (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database is locked by another program. Try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You do not have permission to read and write the database or its folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is full. Free some space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk could not be read or written. It may be full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database is damaged. Restore a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a database, or its header is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database cannot be used (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The database&apos;s encoding must be UTF8, so that any name can be stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database server cannot be used (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file already exists, and a backup never overwrites a file. Choose a new name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date. Enter year, month and day, for example 1958-02-01.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date and time. Use the form 2026-03-01T08:30 or 2026-03-01T08:30+01:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist in this time zone, because the clocks were put forward.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is ambiguous, because the clocks were put back. Enter %2 or %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A database is a file, or postgresql://USER@HOST:PORT/NAME. In a name or a password, write @ as %40, / as %2F and ? as %3F.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a database or a backup. Choose another file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: This is not a Sphygma database. It has not been changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: This database was written by a newer version of Sphygma, in format %2. This version supports formats up to %3 and has not changed it. Update Sphygma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <extracomment>%1 names an input field, such as &quot;The family name&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is longer than %2 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 contains an invalid character. Text must be encoded in UTF-8.</source>
        <extracomment>%1 names an input field.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 contains a line break or a control character that is not allowed in this field.</source>
        <extracomment>%1 names an input field.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1 is not part of this ABPM study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signed report has a different sleep period. These results are not signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nocturnal monitoring was interrupted. Run the same command again to resume it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nocturnal monitoring ended because of a fault. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An unsaved resting recording was recovered from the disk and saved as study %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The corrections in %1 were applied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result could not be written to standard output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A password is required. Provide it on standard input or in %1.</source>
        <extracomment>%1 is the name of an environment variable.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The passwords do not match.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This database has no accounts yet. Omit --user.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This database has accounts. Specify --user NAME and provide the password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database was migrated to this version&apos;s format. A backup of its previous state is in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A reading is still unsaved: %1 at %2 for %3. %4 To abandon it, discard it in the window, or close the window and delete %5.</source>
        <extracomment>%1 is the pressure, %2 the time, %3 the patient, %4 the reason as a sentence, and %5 a file.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The data is kept on this computer, and the next command on this database will save it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There was no database at %1, so a new, empty one was created.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These results come from simulated recordings, not from people.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The reading is far from its reference. Check both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No complete, artefact-free pulse wave was detected. Check the sensor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The data written so far is kept in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording ended early. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has column titles but no readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row could be read. Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Messages pending for other addresses or patients: %1. See the outbox.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Queued messages will be sent on the next attempt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Run with --help for more information.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The equipment register could not be read, so no sensor adjustment was applied. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading was NOT saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The procedure ended, because its next step needs Enter and the input has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The procedure ended before its last reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specify --role, --enable or --disable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database failed the integrity check. Problems found: %1. The first is: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--to is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would erase %1. To confirm, repeat the patient ID after --confirm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This time is in the future. Check it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This reading has no recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no readings in this period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These tests are not safe on a person. Make sure that nobody is wearing the cuff, and confirm this with --no-patient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The static test needs the reference manometer&apos;s values. Enter them manually, or specify --reference DEVICE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device failed the check, and is blocked for patient use until it passes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The learning phase in minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval between triggers in minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The maximum per level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The total maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose at least one level. To turn triggers off, set the total maximum to 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval between timed readings in minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The refractory period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sampling rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would overwrite the recording itself. Choose another file name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings cannot be read. %1 Check the database and the device in Settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings file was damaged. Its contents are kept in %1. Check the database and the device in Settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start date is after the end date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for the preview.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SpO2 limit must be between 50 and 99.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Until this is fixed, new corrections are not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A beat cannot be placed in a gap or an excluded segment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The beats of a signed or withdrawn study cannot be edited. To change them, correct the report on the Baroreflex page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The corrections could not be saved, and will be lost when this recording is closed. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a sampling rate between 0.001 and 1000000 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a patient from the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ID you entered does not match this patient&apos;s ID.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This serial number is already in the equipment register.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First confirm that nobody is wearing the cuff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passwords are not stored in the settings. Remove it from the address and put it in ~/.pgpass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the file&apos;s absolute path, starting with a slash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A reading is still in progress or has not been saved yet. Try again once it is saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interpretation could not be saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date. Use the format 1958-02-21 or 21.2.1958.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid time. Use the format 8:30 or 2026-03-21 8:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time is in the future.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file name must end in .png, .svg, .pdf or .csv.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmDialogs</name>
    <message>
        <source>Low: below the mean − 2 SD</source>
        <extracomment>Level of the trigger signal. SD is the standard deviation.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average: within 0.2 SD of the mean</source>
        <extracomment>Level of the trigger signal. SD is the standard deviation.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High: above the mean + 2 SD</source>
        <extracomment>Level of the trigger signal. SD is the standard deviation.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning phase, min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes between triggers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum per level</source>
        <extracomment>Largest number of triggered readings for each signal level.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total maximum</source>
        <extracomment>Largest number of triggered readings in one night.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep updating the baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When to measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 triggers a reading at these levels:</source>
        <extracomment>%1 is the name of the trigger signal.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes between timed readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>Placeholder: no timed readings are taken.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor is on the same arm as the cuff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replay with other settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal of this night is replayed, and the timeline shows where it would have triggered a reading. Nothing is saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replay</source>
        <extracomment>Button (verb).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This patient has no readings yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>24-hour ABPM study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study includes all readings from a 24-hour period, whatever their source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluate</source>
        <extracomment>Button that opens the 24-hour study.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>Field label: date and time at which the 24 hours begin.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>e.g. 2026-03-01 08:30</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <extracomment>%1 identifies the patient, %2 is the period of the study.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sleep times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave both fields empty if there is no sleep diary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fell asleep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>e.g. 23:00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Woke up</source>
        <extracomment>Field label: the time of waking.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>e.g. 07:00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading %1 from %2 will be included again.</source>
        <extracomment>%1 is a blood pressure, %2 a date and time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading %1 from %2 will stay in the list, but be excluded from all averages.</source>
        <extracomment>%1 is a blood pressure, %2 a date and time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Include the reading again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclude the reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Include</source>
        <extracomment>Button: include an excluded reading again.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclude</source>
        <extracomment>Button: exclude a reading from the statistics.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End nocturnal monitoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monitoring was started on workstation %1 and may still be running there. The readings taken so far are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End monitoring</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmFormatter</name>
    <message>
        <source>Nocturnal monitoring</source>
        <extracomment>Title of the report.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABPM report</source>
        <extracomment>ABPM is ambulatory blood pressure monitoring.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>A range of times or of pressures.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no diary: day 09:00–21:00, night 01:00–06:00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no diary: sleep assumed throughout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sleep %1 according to the diary</source>
        <extracomment>%1 is a range of times such as 23:00–07:00.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At or above %1</source>
        <extracomment>%1 is a threshold such as 130/80.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below %1</source>
        <extracomment>%1 is a threshold such as 130/80.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Riser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-dipper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dipper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extreme dipper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nocturnal dipping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs day and night</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, uncertain</source>
        <extracomment>%1 is a dipping pattern such as &quot;Non-dipper&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>24-hour mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daytime mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Night-time mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest triggered</source>
        <extracomment>The highest systolic pressure among the triggered readings.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No triggered readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surge %1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triggers</source>
        <extracomment>Noun: the events that triggered a reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ODI3</source>
        <extracomment>Oxygen desaturation index for drops of at least 3 percentage points.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 /h</source>
        <extracomment>Events per hour.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % of the time below 90 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Basal systolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest during sleep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valid readings: %1 of %2 planned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording is valid. %1</source>
        <extracomment>%1 is a sentence with the number of valid readings.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 A night-only recording is not a valid 24-hour ABPM, and nocturnal dipping cannot be assessed.</source>
        <extracomment>%1 is a sentence with the number of valid readings.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording is not valid. %1</source>
        <extracomment>%1 gives the reasons.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version has been superseded. See version %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amends version %1: %2</source>
        <extracomment>%2 is the reason for the amendment.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further, shorter gaps (grey in the timeline): %1.</source>
        <extracomment>%1 is their number.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <extracomment>Column title: day or night.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <extracomment>Column title: the number of readings.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <extracomment>Column title: the average systolic and diastolic pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CV %</source>
        <extracomment>Column title: coefficient of variation.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ARV</source>
        <extracomment>Column title: average real variability.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load %</source>
        <extracomment>Column title: blood pressure load, the percentage of readings at or above the threshold.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <extracomment>Column title: the guideline&apos;s hypertension threshold.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Night</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overall</source>
        <extracomment>Row title: day and night together.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <extracomment>Column title: the level of the trigger signal.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unusual values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transition</source>
        <extracomment>The hours between the fixed day and night periods.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Column title: whether a reading was scheduled or triggered, or its setting.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic dipping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic dipping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sleep-trough surge</source>
        <extracomment>Morning surge relative to the lowest pressure of the night.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prewaking surge</source>
        <extracomment>Morning surge relative to the two hours before waking.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighted SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stiffness index (AASI)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triggered peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sleep surge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Basal pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A desaturation is a value at least 3 (ODI3) or 4 (ODI4) percentage points below the mean of the preceding 120 s, lasting 10 s or more. The oxygen desaturation index (ODI) counts them per hour of valid signal, not of sleep, and is not an apnoea-hypopnoea index.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline: %1.</source>
        <extracomment>%1 gives the mean and standard deviation of the trigger signal.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <extracomment>Heading: the highest triggered systolic pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The peak is the highest triggered systolic pressure. The sleep surge is the peak minus the mean of the scheduled readings within 30 min of it. The basal pressure is the lowest during sleep. Triggered readings are measured during inflation, but still underestimate a brief surge. The surge of a single night is poorly reproducible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oximetry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the usual thresholds of 5, 15 and 30 per hour, the desaturation index is graded as %1.</source>
        <extracomment>%1 is normal, mild, moderate or severe.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triggered, low-confidence, failed and excluded readings are not included in the means. The overall mean is time-weighted. Load is the percentage of readings at or above the threshold of their period. Average real variability (ARV) is the mean absolute difference between consecutive readings. Thresholds: %1.</source>
        <extracomment>%1 is the name of a guideline.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day and night</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A valid recording has at least 70 % of its planned readings, with 20 by day and 7 by night. Nocturnal dipping: riser below 0 %, non-dipper 0–10 %, dipper 10–20 %, extreme dipper from 20 %; a third of patients change class on a repeat recording. The morning surges require sleep times: they are the mean of the 2 h after waking minus that of the three lowest consecutive readings (sleep-trough) or of the 2 h before waking (prewaking).</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmPage</name>
    <message>
        <source>ABPM/nigh&amp;t</source>
        <extracomment>Page name in the navigation bar: ambulatory blood pressure monitoring and nocturnal monitoring. The mnemonic must be unique in the whole window.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABPM</source>
        <extracomment>Page title: ambulatory blood pressure monitoring.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nocturnal monitoring of %1 was interrupted and has been resumed.</source>
        <extracomment>%1 identifies the patient.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nocturnal monitoring is running until %1.</source>
        <extracomment>%1 is a time of day.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved readings will be lost if Sphygma is closed now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An interpretation could not be saved and will be lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nocturnal monitoring will take no readings until Sphygma is restarted.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmPlots</name>
    <message>
        <source>mean</source>
        <extracomment>Legend entry: the arithmetic mean.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>− 2 SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>+ 2 SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>trigger</source>
        <extracomment>Legend entry (noun): the signal triggered a cuff measurement here.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>systolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>diastolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>averaged</source>
        <extracomment>Legend entry: readings that are included in the mean values.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>triggered</source>
        <extracomment>Legend entry: readings started by the trigger signal.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>excluded</source>
        <extracomment>Legend entry: readings excluded from the mean values.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blood pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>threshold</source>
        <extracomment>Legend entry: the guideline&apos;s hypertension threshold.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>diastolic threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sleep onset</source>
        <extracomment>Marker on the time axis.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waking</source>
        <extracomment>Marker on the time axis.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elapsed time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>h</source>
        <extracomment>Unit: hours.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time since %1</source>
        <extracomment>Axis title; %1 is the date and time at which the study began.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>/min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with trial settings</source>
        <extracomment>Legend entry: the triggers that other settings would have produced.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>proportion of time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proportion of time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (mean %2, SD %3)</source>
        <extracomment>%1 is the name of the signal, %2 its mean and %3 its standard deviation.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>scheduled</source>
        <extracomment>Legend entry: readings taken at fixed intervals.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic by level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>slope %1</source>
        <extracomment>Legend entry; %1 is the slope of the regression line.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmReport</name>
    <message>
        <source>Version %1</source>
        <extracomment>Footer; %1 is the version of the report.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All readings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmSetupView</name>
    <message>
        <source>Choose a device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated night</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated night, accelerated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same device as the cuff</source>
        <extracomment>Choice of the device that supplies the trigger signal.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> cm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not recorded</source>
        <extracomment>The arm that wears the cuff is not stated.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learn the baseline a&amp;fresh</source>
        <extracomment>Check box: ignore the stored baseline of the trigger signal.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;When to measure…</source>
        <extracomment>Button that opens the trigger settings.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start monitoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>24-h&amp;our ABPM…</source>
        <extracomment>Button that evaluates 24 hours of stored readings.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABPM studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>Column title: date and time at which the study began.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Column title: the kind of study.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <extracomment>Column title: status of the report (draft or signed).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not measured</source>
        <extracomment>Shown in the distance field until a distance is entered.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Cuff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;ensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;ignal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Distance</source>
        <extracomment>Difference between the path lengths from the heart to the two pulse sites.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Length</source>
        <extracomment>Duration of the monitoring, in hours.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Arm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the cuff on one arm and the finger sensor on the other hand. Show the patient how to remove the cuff. The first reading starts immediately: stay until it has succeeded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nocturnal monitoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a device for the cuff first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a patient to start nocturnal monitoring.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline from %1: %2.</source>
        <extracomment>%1 is a date, %2 the stored baseline of the trigger signal.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No baseline is stored for this signal yet, so monitoring begins with a learning phase.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the devices…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No studies yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a patient to see their ABPM studies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nocturnal</source>
        <extracomment>Type of study: triggered nocturnal monitoring.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABPM over %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmStudyTabs</name>
    <message>
        <source>All readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day and night</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings by level</source>
        <extracomment>&quot;Level&quot; is the level of the trigger signal: low, average or high.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings and methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time&amp;line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B&amp;y level</source>
        <extracomment>Tab: readings grouped by the level of the trigger signal.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statisti&amp;cs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>St&amp;iffness</source>
        <extracomment>Tab: arterial stiffness (ambulatory arterial stiffness index).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R&amp;eadings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings and meth&amp;ods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclu&amp;de…</source>
        <extracomment>Button: exclude the selected reading from the statistics.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Include…</source>
        <extracomment>Button: include the selected, excluded reading again.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triggers with these settings: %1. They are marked with crosses on the timeline.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmStudyView</name>
    <message>
        <source>Slee&amp;p times…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Indices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <extracomment>Column title: the name of a computed quantity.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;All studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>Button that opens a menu of further actions.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as &amp;PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replay this night with o&amp;ther settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resume monitorin&amp;g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;End monitoring…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Correct the report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show version %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the interpretation first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>-night-%1</source>
        <extracomment>Part of a suggested file name. %1 is a date.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>-ambulatory-%1</source>
        <extracomment>Part of a suggested file name for an ABPM report. %1 is a date.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See “Warnings and methods” for more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AccountsCard</name>
    <message>
        <source>Accounts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>Column title: whether the account is disabled.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no accounts, so anyone who can open this database has full access. The first account will be an administrator. After that, every user must sign in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;hange…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass&amp;word…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>disabled</source>
        <extracomment>Status of an account.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirm password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep this password safe: only an administrator can reset it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow sign-in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Account: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your current password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The password was set.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AcquisitionUnitComboBox</name>
    <message>
        <source>Same device as on the Measure page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated acquisition unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG/PPG acquisition unit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AlarmBar</name>
    <message>
        <source>Pause audio</source>
        <extracomment>Button: silence the alarm sound for a limited time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge  (F8)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 No longer active.</source>
        <extracomment>%1 is the text of an alarm whose condition has ended.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm audio is paused for %1 min.</source>
        <extracomment>%1 is the remaining time in minutes and seconds.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AlertBar</name>
    <message numerus="yes">
        <source>(%n more)</source>
        <extracomment>The number of further unacknowledged alerts.</extracomment>
        <translation>
            <numerusform>(%n more)</numerusform>
            <numerusform>(%n more)</numerusform>
        </translation>
    </message>
    <message>
        <source>Open patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge  (F9)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is an unacknowledged alert. Sign in to view it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2</source>
        <extracomment>%1 identifies the reading and its patient, %2 describes the alert.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <extracomment>%1 is a message about a simulated reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AnalysisOptionsPanel</name>
    <message>
        <source>Automatic</source>
        <extracomment>The cuff profile or the channel is selected automatically.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shell cuff</source>
        <extracomment>A cuff with a rigid shell.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Air cuff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff &amp;profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;hannel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling &amp;rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a cuff profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff profiles (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AnalysisReport</name>
    <message numerus="yes">
        <source>%n R peaks</source>
        <translation>
            <numerusform>%n R peak</numerusform>
            <numerusform>%n R peaks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pulse waves</source>
        <translation>
            <numerusform>%n pulse wave</numerusform>
            <numerusform>%n pulse waves</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Median of %n beats. Systolic ± %1 mmHg (2 SD)</source>
        <translation>
            <numerusform>Median of %n beat. Systolic ± %1 mmHg (2 SD)</numerusform>
            <numerusform>Median of %n beats. Systolic ± %1 mmHg (2 SD)</numerusform>
        </translation>
    </message>
    <message>
        <source>Recording analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a file; not part of a patient record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heartbeats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuffless blood pressure and wave reflection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baroreflex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate %1 /min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>respiratory rate %1 /min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncalibrated estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate</source>
        <extracomment>Noun: the blood pressure estimated without a cuff.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff readings used for calibration: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An estimate is not a measurement and is not classified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff readings that would have been triggered: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline: %1.</source>
        <extracomment>%1 gives the mean and standard deviation of the trigger signal.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AuditTrailFormatter</name>
    <message>
        <source>disabled</source>
        <extracomment>State of a user account.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>systolic low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>systolic high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>diastolic low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>diastolic high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>heart rate low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>heart rate high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SpO2 low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no heartbeat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>acquisition unit lost</source>
        <extracomment>Name of an alarm: the connection was lost.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pressure estimate lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SpO2 lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>alarm raised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>alarm acknowledged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>alarm ended</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexDialogs</name>
    <message>
        <source>%1, study of %2.</source>
        <extracomment>%1 identifies the patient, %2 is a date and time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysis options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Visits are compared only if they were analysed with the same options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anchor signal</source>
        <extracomment>The signal in which the anchor points of phase-rectified signal averaging (BPRSA) are found.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAT, and pressure if available</source>
        <extracomment>PAT is the pulse arrival time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAT measured to</source>
        <extracomment>Followed by a point of the pulse wave. PAT is the pulse arrival time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anchor direction</source>
        <extracomment>Whether a rise or a fall of the signal is a BPRSA anchor point.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change threshold</source>
        <extracomment>The change that an anchor point must exceed.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms or mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope threshold</source>
        <extracomment>The rate of change that an anchor point must exceed.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms/s or mmHg/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats per average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refractory period</source>
        <extracomment>The time after an anchor point in which no further anchor is accepted.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds after an anchor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window</source>
        <extracomment>The BPRSA averaging window around an anchor point.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence lag</source>
        <extracomment>Lag in beats, for the sequence method.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best of 0 to 2 beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Withdraw the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study will be permanently marked as entered in error, and excluded from comparisons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a study from a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 will be added to the record of %2.</source>
        <extracomment>%1 is a file name, %2 identifies the patient.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded</source>
        <extracomment>Field label: date and time of the recording.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now, or e.g. 2026-03-01 08:30</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Posture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown</source>
        <extracomment>The posture is unknown.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling rate, Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only for a file with no time column</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexExporter</name>
    <message>
        <source>Save the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>-baroreflex-%1</source>
        <extracomment>Part of a suggested file name. %1 is a date.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-baroreflex</source>
        <extracomment>Suggested file name. %1 is the name of the source file.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexFormatter</name>
    <message>
        <source>%1 %2</source>
        <comment>a value and its unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % CI %1 to %2</source>
        <extracomment>Confidence interval; %2 includes the unit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Significant (p = %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not significant (p = %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up from %1 on %2</source>
        <extracomment>%1 is the value at the previous visit, %2 the date of that visit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Down from %1 on %2</source>
        <extracomment>%1 is the value at the previous visit, %2 the date of that visit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No significant change from %1 on %2</source>
        <extracomment>%1 is the value at the previous visit, %2 the date of that visit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The published cut-off applies only at rest and with the default anchor rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The 95 % CI includes the cut-off of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the cut-off of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below the cut-off of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms/mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After infarction, lower values indicated high risk (30 min; Barthel 2012).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No risk cut-off has been established for this cuffless measure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With RR anchors, this does not measure the baroreflex and has no cut-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, from %2 anchors</source>
        <extracomment>%1 says whether the result is significant, %2 is the number of anchor beats.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baroreflex sensitivity (BPRSA, %1)</source>
        <extracomment>%1 is the signal from which the anchors were chosen, such as PAT.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baroreflex sensitivity (BPRSA) not available</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From measured pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>/min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SDNN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RMSSD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pNN50</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD1, SD2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <extracomment>The values of SD1 and SD2.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VLF power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LF power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HF power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LF/HF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SDANN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SDNN index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms/beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main oscillation</source>
        <extracomment>The dominant oscillation of the BPRSA curve.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, period %2 beats</source>
        <extracomment>%1 is the amplitude of an oscillation.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BPRSA from pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, at lag %2</source>
        <extracomment>%1 is the number of sequences, %2 the lag in beats.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effectiveness index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LF gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LF coherence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HF gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HF coherence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>%1 is the number of usable beats, %2 the number of all beats.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded %1, added by %2</source>
        <extracomment>%1 is the date and time, %2 the user who imported the recording.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded %1 by %2</source>
        <extracomment>%1 is the date and time, %2 the user.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 beats usable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 adjacent to an ectopic beat</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 due to artefacts</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at signal gaps</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 due to irregular rhythm</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 RR intervals in %2 min are usable.</source>
        <extracomment>%1 is a text such as &quot;280 of 300&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluded: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAT is available for %1 of them, with a median of %2 ms.</source>
        <extracomment>PAT is pulse arrival time; %1 is a number of RR intervals.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic pressure is available for %1 of them, with a median of %2 mmHg.</source>
        <extracomment>%1 is a number of RR intervals.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any shortening of the pulse arrival time (PAT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any lengthening of the pulse arrival time (PAT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any rise in systolic pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any fall in systolic pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any lengthening of the RR interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any shortening of the RR interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by more than %1 %2</source>
        <extracomment>A condition for anchors; %1 is a value and %2 its unit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>faster than %1 %2/s</source>
        <extracomment>A condition for anchors; %1 is a value and %2 its unit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>comparing means of %1 beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at least %1 s after the previous anchor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anchors: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window: %1.</source>
        <extracomment>The averaging window of BPRSA; %1 is a text such as &quot;15 beats before&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAT: R peak to %1.</source>
        <extracomment>%1 is a point of the pulse wave, such as &quot;steepest upstroke&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG &quot;%1&quot;</source>
        <extracomment>%1 is the name of a channel.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pressure &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source: beat-to-beat table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row alignment: the time column shows that each row&apos;s RR interval starts at its beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row alignment: the time column shows that each row&apos;s RR interval ends at its beat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row alignment: each row&apos;s RR interval is assumed to start at its beat, because there is no exact time column to confirm it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BPRSA value = (X(0) + X(1) - X(-1) - X(-2)) / 4, where X(0) is the RR interval that starts at the anchor. The confidence interval and band come from a block bootstrap, and p from a comparison with shuffled anchors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HRV is computed from normal (NN) intervals. Spectrum: Welch&apos;s method with Hann windows of 120 s (VLF 256 s), after spline resampling at 4 Hz; LF is 0.04 to 0.15 Hz, and HF 0.15 to 0.4 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence method: at least three beats, steps of at least 1 mmHg and 5 ms, and a correlation of at least 0.85. The spectral gain is computed where the coherence exceeds 0.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These results are not valid for a paced rhythm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Withdrawn: entered in error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAT</source>
        <extracomment>Signal from which anchors are chosen: pulse arrival time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>systolic BP</source>
        <extracomment>Signal from which anchors are chosen: systolic blood pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RR interval</source>
        <extracomment>Signal from which anchors are chosen.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a rise in pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a fall in pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>steepest upstroke</source>
        <extracomment>A point of the pulse wave; follows &quot;PAT to&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pulse foot (second derivative)</source>
        <extracomment>A point of the pulse wave; follows &quot;PAT to&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pulse foot (curve fit)</source>
        <extracomment>A point of the pulse wave; follows &quot;PAT to&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>15 beats either side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>15 beats before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>15 beats after</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexPage</name>
    <message>
        <source>&amp;Baroreflex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baroreflex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a resting recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording was saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pending resting recording has been saved to the patient&apos;s record. It is on the worklist of the Baroreflex page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The resting recording has been saved and is awaiting review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings and beat tables (*.edf *.bdf *.hea *.csv *.tsv *.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for the measurement to end before opening a recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A resting recording is running: %1 min left.</source>
        <extracomment>%1 is the remaining time in minutes and seconds.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An interpretation could not be saved and will be lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The resting recording will stop. The data recorded so far will be kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading and analysing…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexPlots</name>
    <message>
        <source>Offset from anchor</source>
        <extracomment>Axis title: distance in beats from the BPRSA anchor beat.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>beats</source>
        <extracomment>Unit of the x axis: heartbeats.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAT</source>
        <extracomment>Legend entry: the curve with anchors chosen by pulse arrival time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RR around anchors</source>
        <extracomment>Panel title: the mean RR interval around the BPRSA anchor beats.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure</source>
        <extracomment>Legend entry: the curve with anchors chosen by systolic pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time from this study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BRS (BPRSA)</source>
        <extracomment>Baroreflex sensitivity by bivariate phase-rectified signal averaging.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>d MMM</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HH:mm</source>
        <extracomment>Time format for axis ticks; see QTime::toString.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BRS by visit</source>
        <extracomment>Panel title. BRS is baroreflex sensitivity.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <extracomment>Name of the line that connects the visits.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anchors</source>
        <extracomment>Legend entry: the anchor beats of BPRSA.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RR interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAT to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms²/Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next RR</source>
        <extracomment>The y value of the Poincaré plot.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poincaré plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line of identity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preceding RR</source>
        <extracomment>The x axis of the Poincaré plot.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexReport</name>
    <message>
        <source>Baroreflex report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a file; not part of a patient record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study %1, version %2</source>
        <extracomment>Footer; %1 is the number of the study, %2 the version of its report.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Withdrawn: this study was entered in error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version has been superseded. See version %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further warnings, shown only in the application: %1.</source>
        <extracomment>%1 is the number of warnings that are not printed.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate variability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amends version %1: %2</source>
        <extracomment>%2 is the reason for the amendment.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluded segments are shaded grey in the plots.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexResultView</name>
    <message>
        <source>&amp;Options…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>Button that opens a menu of further actions.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variability and other parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <extracomment>Column title: the name of a computed quantity.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;All studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the &amp;draft as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the &amp;recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Correct the report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Withdraw the study…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show version %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the interpretation first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not assigned to a patient</source>
        <extracomment>Follows the name of an opened file.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See “Quality and methods” for more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correction of version %1: %2.</source>
        <extracomment>%2 is the reason for the correction.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version has been corrected. See version %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This study was withdrawn.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexSetupView</name>
    <message>
        <source>&amp;Start recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the patient rest for five minutes in a quiet, warm room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attach the electrodes, and put the finger sensor on a warm hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask the patient to keep still, breathe normally, and neither talk nor sleep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start, and check that both signals are good. A paced rhythm cannot be assessed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acq&amp;uisition unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Length</source>
        <extracomment>Duration of the recording, in minutes.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Posture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is this the correct patient?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An earlier attempt to change the patient was refused. The recording would be saved in the record of %1.</source>
        <extracomment>%1 identifies the patient.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>Button (verb).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a resting recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a &amp;file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a &amp;file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording goes to this patient&apos;s record and the worklist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patient is open: the recording is saved as a file and cannot be signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a patient to see their studies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The worklist requires access to the patient records.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All studies are signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No studies yet.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexStudyList</name>
    <message>
        <source>Open</source>
        <extracomment>Button (verb).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Studies awaiting review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded</source>
        <extracomment>Column title: date and time of the recording.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BPRSA</source>
        <extracomment>Narrow column title: baroreflex sensitivity by bivariate phase-rectified signal averaging.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient&apos;s studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <extracomment>Column title: status of the report (draft or signed).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This patient&apos;s studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Awaiting review: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ID %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>The study has no baroreflex sensitivity value.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from %1</source>
        <extracomment>%1 is the signal from which the baroreflex sensitivity was computed.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexStudyModel</name>
    <message>
        <source>The study was closed before the last change had been analysed, so that change was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexTabs</name>
    <message>
        <source>Data quality, parameters and methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R&amp;esponse</source>
        <extracomment>Tab: the averaged response of the RR interval (BPRSA curve).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tren&amp;ds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variabilit&amp;y</source>
        <extracomment>Tab: heart rate variability.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality and met&amp;hods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a visit to open it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a beat to show it in the viewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluded data are shown in grey in the trends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysed by Sphygma %1.</source>
        <extracomment>%1 is the software version.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BeatSummaryCard</name>
    <message>
        <source>Heart rate, bpm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beats</source>
        <extracomment>The number of heartbeats.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Respiratory rate, /min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAT to pulse foot, ms</source>
        <extracomment>Pulse arrival time, from the R peak to the foot of the pulse wave.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;PPG</source>
        <extracomment>The photoplethysmogram channel.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None found</source>
        <extracomment>No suitable channel was found.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detecting beats…  (Esc cancels)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No usable beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean over %1 % of the time</source>
        <extracomment>%1 is the percentage of the recording with a usable signal.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 premature (P), %2 aberrant (A)</source>
        <extracomment>Numbers of beats. P and A are the letters that mark them in the ECG.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the PPG only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimated from the beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No clear rate detected</source>
        <extracomment>No respiratory rate could be estimated.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Includes the monitor&apos;s delay</source>
        <extracomment>The recording monitor may delay the PPG relative to the ECG.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requires matching ECG and PPG</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ChannelPainter</name>
    <message>
        <source>Clipped</source>
        <extracomment>Label of a segment in which the signal exceeds the input range.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motion</source>
        <extracomment>Label of a segment with a motion artefact.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lead off</source>
        <extracomment>Label of a segment in which an electrode or the sensor was detached.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap</source>
        <extracomment>Label of a segment with missing samples.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P</source>
        <comment>a premature beat</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A</source>
        <comment>an aberrant beat</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>?</source>
        <extracomment>Marks a beat that was detected with low confidence.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ChartView</name>
    <message>
        <source>The trend was saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure  (Space)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manual entr&amp;y…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <extracomment>Button (noun) that saves a PDF report.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>M&amp;ore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient &amp;details…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Body data and lifestyle…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;medication note…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Withdraw medication note…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mer&amp;ge a duplicate into this patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport full patient record…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;rase patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close patient	Ctrl+W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report for the displayed period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report was saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ClinicSettingsView</name>
    <message>
        <source>Audit trail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <extracomment>Column title in the audit trail.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audit trail (last %1 entries)</source>
        <extracomment>%1 is always 1000.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ColumnMappingView</name>
    <message>
        <source>Column %1</source>
        <extracomment>Stands for a column without a title. %1 is its number.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CuffActivityBar</name>
    <message>
        <source>Stop  (Esc)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CuffPlotter</name>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <extracomment>Unit: seconds.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tissue pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pressure</source>
        <extracomment>Legend entry: the tissue pressure waveform.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulsatile component</source>
        <extracomment>Panel title: the tissue pressure without the slow clamp pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulsation power (TPW curve)</source>
        <extracomment>Panel title. TPW is the tissue pressure waveform.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clamp pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated data, not from a patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MAP %1</source>
        <extracomment>Mean arterial pressure; %1 is its value in mmHg.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pulse %1</source>
        <extracomment>%1 is the pulse rate per minute.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>low confidence</source>
        <extracomment>Quality of a reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>upper envelope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lower envelope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>excluded</source>
        <extracomment>Legend entry: pulses excluded from the analysis.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clamp</source>
        <extracomment>Legend entry: the clamp pressure of the cuff.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>whole pulse</source>
        <extracomment>Legend entry: power computed from the whole pulse wave.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>single pulses</source>
        <extracomment>Legend entry: one dot for each pulse.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>positive part</source>
        <extracomment>Legend entry: power computed from the positive part of the pulse wave.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>amplitude</source>
        <extracomment>Legend entry: the pulse amplitude.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>a pressure&apos;s name and value</comment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CuffWaveformView</name>
    <message>
        <source>S&amp;ave recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or drop a recording here: a table of time and pressure, or a WFDB record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show a sim&amp;ulated recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The waveforms were saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over t&amp;ime</source>
        <extracomment>Button: plot against time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over &amp;clamp pressure</source>
        <extracomment>Button: plot against the pressure with which the cuff clamps the arm.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings (*.csv *.hea *.edf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>recording</source>
        <extracomment>Suggested file name, without extension.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording was saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect a device, or open a recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waveforms appear only for device readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the cuff on, and press Start</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DatabaseCard</name>
    <message numerus="yes">
        <source>The check failed with %n problems. For the full list, run &quot;sphygma-cli db check&quot;.
%1</source>
        <extracomment>%1 lists the first three problems.</extracomment>
        <translation>
            <numerusform>The check failed with %n problem. For the full list, run &quot;sphygma-cli db check&quot;.
%1</numerusform>
            <numerusform>The check failed with %n problems. For the full list, run &quot;sphygma-cli db check&quot;.
%1</numerusform>
        </translation>
    </message>
    <message>
        <source>Ch&amp;eck</source>
        <extracomment>Button (verb) that checks the integrity of the database.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bac&amp;k up…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use another…</source>
        <extracomment>Button that switches to another database.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Databases (*.sqlite)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No problems found. Rows: %1. Audit trail entries: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup was saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use another database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a file path, or a server address such as postgresql://USER@HOST/NAME with its password in ~/.pgpass. A database that does not exist yet is created. Leave the field empty to use your default database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceComboBox</name>
    <message>
        <source>Other…</source>
        <extracomment>Last entry of the list of devices. It opens a dialog.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceDialog</name>
    <message>
        <source>Other device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the device type and port. Options follow the address, for example suntech:/dev/ttyUSB0,serial=A17.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select</source>
        <extracomment>Button that confirms the choice of a device.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controller or acquisition unit (Sphygma protocol)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure sensor with text output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playback of a recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Label: the type of device.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <extracomment>Label: the serial port.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <extracomment>Label: the device address, such as suntech:/dev/ttyUSB0.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceFormatter</name>
    <message>
        <source>Rest interval: %1 s</source>
        <extracomment>%1 is the time until the cuff may be inflated again.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inflating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deflating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re-inflating</source>
        <extracomment>The cuff is inflated further because its pressure was too low.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Venting</source>
        <extracomment>All air is being released from the cuff.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inflate the cuff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too low: inflate further</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the valve slightly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too fast: close the valve slightly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good deflation rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too slow: open the valve further</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done: deflate the cuff fully</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit reached: deflate the cuff fully now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording</source>
        <extracomment>Status: a recording is in progress.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No device found. Still searching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff controller connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NIBP module</source>
        <extracomment>A cuff module that computes its own readings.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S/N %1</source>
        <extracomment>%1 is the serial number of the device.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shell cuff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>air cuff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rest interval: %1 s left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cuff readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pulse wave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAT</source>
        <extracomment>Device capability: pulse arrival time, from synchronous ECG and PPG.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SpO2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>service tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device reports its capabilities once it is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2. This driver has not been tested with real hardware.</source>
        <extracomment>%1 lists the supported products, %2 their capabilities.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: no value</source>
        <extracomment>%1 is the name of a channel.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection works. %1</source>
        <extracomment>%1 describes the connected device.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal yet. Check that the sensor is attached.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DevicePanel</name>
    <message>
        <source>None</source>
        <extracomment>No device is selected.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated shell cuff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated air cuff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inflation and deflation</source>
        <extracomment>Measurement mode.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quick: inflation only</source>
        <extracomment>Measurement mode.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deflation only</source>
        <extracomment>Measurement mode.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chi&amp;ld: max. %1 mmHg</source>
        <extracomment>%1 is the highest cuff pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mod&amp;e</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceSettingsView</name>
    <message>
        <source>Same device as on the Measure page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Use for cuff readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use as ECG/PPG ac&amp;quisition unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test the connection to see what the device sends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A capture continues while you work on other pages. It contains the signals but no patient name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;evice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save capture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>capture</source>
        <extracomment>Suggested file name for captured raw data.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No device is selected on the Measure page yet. Select one here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Te&amp;st connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop &amp;and save capture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;apture raw data</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EquipmentDialogs</name>
    <message>
        <source>New device or cuff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A device is also added automatically by its first check. Enter its serial number as shown in the status bar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None (device)</source>
        <extracomment>Cuff size of an entry that is a device and not a cuff.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not specified</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used with</source>
        <extracomment>Label: the device with which a cuff is used.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record a passed external check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2026-03-21 or 21.3.2026</source>
        <extracomment>Placeholder: examples of accepted date formats.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laboratory and certificate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign as %1</source>
        <extracomment>%1 is the name of the user who signs a service check.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo adjustment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjustment %1 will be withdrawn, and the previous one will apply again. If the device would fail its check with that one, it will be blocked. Stored readings are not changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <extracomment>Button that undoes a sensor adjustment. It stands next to Cancel and must differ from it.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EquipmentRegisterView</name>
    <message>
        <source>Devices and cuffs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Column title: device or cuff.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles</source>
        <extracomment>Column title: number of inflation cycles.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift</source>
        <extracomment>Column title: drift of the pressure sensor.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>Column title: service status of the equipment.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The equipment register is empty. A device is added automatically by its first check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks</source>
        <extracomment>Noun: the service checks of a device.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Column title: number of the service check.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Static error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;hange…</source>
        <extracomment>Button that edits the selected entry of the equipment register.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo adjustment…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;External check…</source>
        <extracomment>Button that records a check that was passed at an external laboratory.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as P&amp;DF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>adjustment %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, then %2</source>
        <extracomment>%1 is the static pressure error before the adjustment (as found), %2 the error after it (as left).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save check report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>check-%1</source>
        <extracomment>Suggested file name. %1 is the number of the service check.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EstimatesModel</name>
    <message>
        <source>This estimate cannot be computed from this signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <extracomment>Column title: the share of an estimate in the weighted average, not body weight.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %</source>
        <extracomment>A percentage.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EstimatesPanel</name>
    <message>
        <source>Estimates are shown only for readings that Sphygma computes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimates and their weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculation details</source>
        <extracomment>Heading of the table of estimates behind a reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExchangeCard</name>
    <message numerus="yes">
        <source>%n readings</source>
        <translation>
            <numerusform>%n reading</numerusform>
            <numerusform>%n readings</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n readings saved to %1.</source>
        <extracomment>%1 is a file path.</extracomment>
        <translation>
            <numerusform>%n reading saved to %1.</numerusform>
            <numerusform>%n readings saved to %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Import &amp;diary…</source>
        <extracomment>Button. The diary is a file of a patient&apos;s home blood pressure readings.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Send or export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send to &amp;EHR…</source>
        <extracomment>EHR: the electronic health record.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send to &amp;practice software…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export to &amp;file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no home readings in this period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import blood pressure diary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diaries (*.csv *.tsv *.txt *.xlsx *.json *.abp)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This patient has no import to undo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The imported readings will be marked as entered in error and removed from the chart. Readings already sent to the EHR will be withdrawn there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <extracomment>Button that undoes an import. It stands next to Cancel and must differ from it.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <comment>noun</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export to file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the readings of %1.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <extracomment>Label: the file format of an export.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Separator</source>
        <extracomment>Label: the field separator of a CSV file.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No EHR is configured. An administrator can set one up in Settings, under Interfaces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send to EHR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send the readings of %1. Readings that were already sent are skipped, and later corrections are sent automatically.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recipient</source>
        <extracomment>Label of the address of the EHR.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExchangeFormatter</name>
    <message>
        <source>Not used</source>
        <extracomment>A CSV column that is ignored on import.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>A CSV column that holds the clock time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of day</source>
        <extracomment>A CSV column that holds morning or evening.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SYS/DIA (120/80)</source>
        <extracomment>A CSV column that holds both pressures.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <extracomment>Noun: a CSV column with free text.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Movement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arm</source>
        <extracomment>A CSV column that says on which arm the reading was taken.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Posture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Person</source>
        <extracomment>A CSV column that says which user of a shared monitor was measured.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sphygma-specific</source>
        <extracomment>A CSV column that only Sphygma&apos;s own export contains.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV, for a spreadsheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FHIR R4, with the PDF report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HL7 v2.6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GDT 2.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commas, with a decimal point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semicolons, with a decimal comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2: code page 437</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3: Windows-1252</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On receipt (MSH-15)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the application (MSH-16)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <extracomment>Type of an outbound message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correction</source>
        <extracomment>Type of an outbound message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Withdrawal</source>
        <extracomment>Type of an outbound message: retracts a result that was sent earlier.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pending</source>
        <extracomment>State of an outbound message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Superseded</source>
        <extracomment>State of an outbound message: a newer one took its place.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExportButton</name>
    <message>
        <source>E&amp;xport</source>
        <extracomment>Button (verb).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1…</source>
        <extracomment>Menu item. %1 is the name of a file format.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waveforms</source>
        <extracomment>Suggested file name, without extension.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-waveforms</source>
        <extracomment>Suggested file name. %1 is the name of the source file.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the waveforms</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExportReadingsDialog</name>
    <message>
        <source>Start date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the first reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to the last reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Include simulated readings, marked as test data</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Figure</name>
    <message>
        <source>%1, %2</source>
        <comment>a quantity and its unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sphygma %1. Not a certified medical device.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::FigureView</name>
    <message>
        <source>Waveforms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrow keys move the cursor, plus and minus zoom, and Home shows everything.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>a value and its unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2 %3</source>
        <comment>a curve, its value and unit</comment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::FindingFormatter</name>
    <message numerus="yes">
        <source>Average of %n readings: %1 mmHg.</source>
        <translation>
            <numerusform>Average of %n reading: %1 mmHg.</numerusform>
            <numerusform>Average of %n readings: %1 mmHg.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Average of the last two of %n readings: %1 mmHg.</source>
        <translation>
            <numerusform>Average of the last two of %n reading: %1 mmHg.</numerusform>
            <numerusform>Average of the last two of %n readings: %1 mmHg.</numerusform>
        </translation>
    </message>
    <message>
        <source>ESC 2024</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ESH 2023</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ACC/AHA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-elevated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below threshold</source>
        <extracomment>Blood pressure category: below the guideline&apos;s hypertension threshold.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elevated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High-normal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hypertension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grade 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grade 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grade 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stage 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low</source>
        <comment>blood pressure</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, isolated systolic</source>
        <extracomment>%1 is a blood pressure category.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, isolated diastolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a scheme, and office or home</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>below %1</source>
        <extracomment>%1 is a pressure such as 90/60.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>%1 is a blood pressure category, %2 the guideline that defines it.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic %1 is low (limit %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic %1 is high (limit %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic %1 is low (limit %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic %1 is high (limit %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse %1 is low (limit %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse %1 is high (limit %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside alert limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading has low confidence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading was amended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading was entered in error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Office series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both arms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orthostatic test</source>
        <extracomment>Procedure: readings taken supine and then standing.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interval series</source>
        <extracomment>Procedure: readings repeated at a fixed interval.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>Ends a sentence; %1 is a blood pressure category.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The series is incomplete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure is %1 mmHg higher in the left arm. Repeat to confirm, and use that arm from now on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure is %1 mmHg higher in the right arm. Repeat to confirm, and use that arm from now on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The systolic inter-arm difference is %1 mmHg. Either arm can be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No orthostatic hypotension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incomplete: no orthostatic drop in the only standing reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orthostatic hypotension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orthostatic hypotension by the 20 mmHg criterion, but not by the 30 mmHg criterion proposed for supine hypertension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Postural tachycardia without orthostatic hypotension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1/%2 mmHg, lowest systolic %3</source>
        <extracomment>%1 and %2 are the signed systolic and diastolic changes on standing.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, pulse %2</source>
        <extracomment>%1 is the change in pressure, %2 the signed change in pulse rate.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Change on standing: %2.</source>
        <extracomment>%1 is a sentence with the result of the orthostatic test.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <extracomment>Label of the field in which the reason for a change is entered.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded with your name and the time</source>
        <extracomment>Placeholder of the field in which the reason for a change is entered.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Formatter</name>
    <message>
        <source>Systolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <extracomment>Mean arterial pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power, %1</source>
        <extracomment>An estimate from the pulsation power; %1 is its abbreviation, such as SAP1.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum, %1</source>
        <extracomment>An estimate from the maximum of the pulsation power; %1 is its abbreviation.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derived, %1</source>
        <extracomment>An estimate computed from the other two pressures; %1 is its abbreviation.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape, %1</source>
        <extracomment>An estimate from the shape of the pulse wave; %1 is its abbreviation.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area, %1</source>
        <extracomment>An estimate from the areas under the pulse wave; %1 is its abbreviation.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive part, %1</source>
        <extracomment>An estimate from the positive part of the pulse wave; %1 is its abbreviation.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed ratio, systolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed ratio, mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed ratio, diastolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure at which the pulsation power is a set fraction of its maximum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure at maximum pulsation power, multiplied by a factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computed from the other two pressures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure at which the pulse peak shifts abruptly as the artery closes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure at which the systolic and diastolic areas of the pulse wave are equal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The power method, applied to the part of each pulse above the clamp pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The conventional oscillometric method, for comparison.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated data: no value comes from a real person.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cuff</source>
        <extracomment>Name of the cuff pressure channel.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shell cuff profile</source>
        <extracomment>The set of analysis parameters for a cuff with a rigid shell.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>air cuff profile</source>
        <extracomment>The set of analysis parameters for a conventional air cuff.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>profile %1</source>
        <extracomment>%1 is the name of a set of analysis parameters.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <extracomment>Date format; see QDate::toString.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::GdtRequestBar</name>
    <message>
        <source>Send result…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <extracomment>Button that hides a request from the practice software.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The practice software requests a reading for %1.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send to practice software</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The readings of %1 will be sent together with a PDF report.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result and its report were exported to the practice software.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::HeadingRow</name>
    <message>
        <source>Simulated</source>
        <extracomment>Badge in the heading: the data is simulated.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This data comes from the simulator, not from a person.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::HomeMonitoringFormatter</name>
    <message>
        <source>Consistent with controlled hypertension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Consistent with a white-coat effect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Consistent with masked uncontrolled hypertension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Consistent with uncontrolled hypertension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No hypertension in the office or at home</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Consistent with white-coat hypertension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Consistent with masked hypertension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Consistent with sustained hypertension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>excluding the first day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>including the first day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>readings: %1, days: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No home average for %1: at least %2 readings on %3 days are required, %4 (%5).</source>
        <extracomment>%1 is a date range, %4 says whether the first day counts, %5 gives the actual numbers of readings and days.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Home average %1, %2, %3 (%4).</source>
        <extracomment>%1 is the pressure, %2 a date range, %3 says whether the first day counts, %4 gives the numbers of readings and days.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Morning or evening readings are missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Office average %1 (readings: %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No office reading within %1 days and on the same medication is available for comparison.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient is considered treated because medication is recorded.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ImportDialog</name>
    <message numerus="yes">
        <source>%n readings imported.</source>
        <translation>
            <numerusform>%n reading imported.</numerusform>
            <numerusform>%n readings imported.</numerusform>
        </translation>
    </message>
    <message>
        <source>Import preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <extracomment>Column title: the line number in the imported file.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <extracomment>Column title: whether the line is new, a duplicate or rejected.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>Column title: date and time of the reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <extracomment>Column title: pulse rate.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rejected</source>
        <extracomment>Import status of a reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <extracomment>Import status of a reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate</source>
        <extracomment>Import status of a reading that is already in the database.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import blood pressure diary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File: %1. Patient: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <extracomment>Button (verb).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date order: from file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting: from file</source>
        <extracomment>The setting is where the readings were taken, such as office or home.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select person</source>
        <extracomment>Asks whose readings to import from a file that holds those of several people.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order of day and month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurement setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New: %1. Duplicates: %2. Rejected: %3.</source>
        <extracomment>The arguments are numbers of readings.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More information is needed to import this file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be imported as it is</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::InterfaceSettingsView</name>
    <message>
        <source>Electronic health record (EHR)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Practice software</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;hange…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Research</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exports the readings of all patients as one table, without names, patient IDs or notes. Each patient&apos;s dates are shifted back by a random number of weeks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only an administrator can change these settings or export the data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No address is set, so nothing is sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings are sent to %1 as HL7 v2.6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings are sent to %1 as FHIR R4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No GDT folder is configured on this workstation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This workstation watches %1 for files whose names begin with %2, and writes its replies to %3.GDT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These settings apply to every workstation that uses this database. MLLP is not encrypted, so use it only within the clinic&apos;s network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mllp://HOST:PORT or https://HOST/fhir</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient ID issuer</source>
        <extracomment>The assigning authority of the patient IDs.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name for HL7, a URI for FHIR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HL7 acknowledgement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Token file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CA certificate</source>
        <extracomment>CA: certificate authority.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only if the clinic has its own CA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data is exchanged as GDT 2.1 files in a shared folder. These settings apply only to this workstation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave empty to disable GDT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remote path</source>
        <extracomment>The path of the shared folder as the practice software sees it.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the practice software uses another path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sphygma ID</source>
        <extracomment>The GDT ID of Sphygma.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Practice software ID</source>
        <extracomment>The GDT ID of the practice software.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Character set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for research</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::InterpretationCard</name>
    <message>
        <source>&amp;Interpretation</source>
        <extracomment>The physician&apos;s written assessment in a report.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter your interpretation, then sign.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A physician enters the interpretation and signs.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LiveMonitorView</name>
    <message>
        <source>Posture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>M&amp;ore</source>
        <extracomment>Button that opens a menu of further actions.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm &amp;limits…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>En&amp;ter a cuff reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset the calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Body data and lifestyle…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test the alarm &amp;sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Calibrate with the cuff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Calibrate manually…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate with a cuff reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading must have been taken just now. It is also saved for %1.</source>
        <extracomment>%1 identifies the patient.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading must have been taken just now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blood pressure, mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>e.g. 128/82</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic, low</source>
        <extracomment>Lower alarm limit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic, high</source>
        <extracomment>Upper alarm limit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic, low</source>
        <extracomment>Lower alarm limit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic, high</source>
        <extracomment>Upper alarm limit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate, low</source>
        <extracomment>Lower alarm limit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate, high</source>
        <extracomment>Upper alarm limit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These limits apply until monitoring ends. A value that reaches a limit triggers the alarm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SpO2, low</source>
        <extracomment>Lower alarm limit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop monitoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The alarms will stop, and the calibration and trends will be discarded. Export the trends first if you need them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LocalSettings</name>
    <message>
        <source>The settings cannot be saved to %1: the disk is full, or you do not have write permission. Your changes apply only until Sphygma is closed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LockScreen</name>
    <message>
        <source>Sign in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;User name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MainWindow</name>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial setup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop one recording at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unfinished work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved readings will be lost if Sphygma closes now.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MeasurePage</name>
    <message>
        <source>&amp;Measure</source>
        <extracomment>Page name in the navigation bar.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No reading yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has been reconnected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a cuff recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings (*.csv *.tsv *.txt *.hea *.edf *.bdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for the measurement or monitoring to end before opening a recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <extracomment>A duration in seconds.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>channel %1</source>
        <extracomment>%1 is the name of the analysed channel.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff pressure %1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in %1</source>
        <extracomment>%1 is the time until the next reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>peak %1 mmHg</source>
        <extracomment>The highest cuff pressure of the measurement.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demo recording</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MonitorPage</name>
    <message>
        <source>Monito&amp;r</source>
        <extracomment>Page name in the navigation bar (noun).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The waveforms were saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The live monitor is running, and its alarms are on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The live monitor and its alarms will stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monitor liv&amp;e</source>
        <extracomment>Button (verb): start live monitoring.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show a sim&amp;ulated recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monitor a patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG, PPG, SpO2 and estimated pressure, with alarms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open or drop a file: EDF, BDF, WFDB, or a recorder&apos;s text export.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vie&amp;w</source>
        <extracomment>Tool for panning and zooming.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to pan, scroll to zoom. The numbers between the beats are RR intervals in ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Calipers</source>
        <extracomment>Tool for measuring time intervals, as on an ECG.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to measure an interval, or to select a segment to exclude.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit beat&amp;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to add a beat, drag to move one, right-click to remove one. The recording itself is not changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclu&amp;de</source>
        <extracomment>Button: exclude the selected segment from the analysis.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Include</source>
        <extracomment>Button: include the selected segment in the analysis again.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next &amp;finding</source>
        <extracomment>Button: go to the next ectopic beat, artefact or jump in the pulse arrival time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <extracomment>Button: switch to the live monitor.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings (*.edf *.bdf *.hea *.csv *.tsv *.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading and detecting beats…  (Esc cancels)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review a recording and its beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>duration %1</source>
        <extracomment>%1 is the duration of the recording.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demo recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no ectopic beat, artefact or jump in pulse arrival time (PAT) after the cursor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <extracomment>Unit: seconds.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 until %2 s</source>
        <extracomment>%1 is a kind of artefact, %2 the time at which it ends.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MultichannelView</name>
    <message>
        <source>Signals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrow keys move the cursor. With Ctrl it jumps from beat to beat, and with Shift it sets the calipers. Plus and minus zoom. Insert adds a beat, and Delete removes one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <extracomment>%1 is the value of the signal, %2 the time of the cursor.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 /min</source>
        <extracomment>The rate that corresponds to the interval measured with the calipers.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NavigationBar</name>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NightFormatter</name>
    <message>
        <source>SpO2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elasticity (reflection delay)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse wave velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compliance (decay time)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Respiratory rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Respiratory cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Augmentation</source>
        <extracomment>Trigger signal: the augmentation of the pulse wave by its reflection.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>/min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <extracomment>Unit: seconds.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low</source>
        <extracomment>Level of the trigger signal relative to its baseline.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average</source>
        <extracomment>Level of the trigger signal relative to its baseline (adjective).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High</source>
        <extracomment>Level of the trigger signal relative to its baseline.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>level: value</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scheduled</source>
        <extracomment>A reading taken at a fixed interval, not triggered by the signal.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mean %1 %3, SD %2, from %4 of signal</source>
        <extracomment>%1 is the mean, %2 the standard deviation, %3 the unit and %4 a duration.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>below its mean − 2 SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>within 0.2 SD of its mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>above its mean + 2 SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 triggers a reading when it is %2.</source>
        <extracomment>%1 is the name of the signal; %2 lists conditions such as &quot;below its mean − 2 SD&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, or </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The baseline is learnt during the first %1.</source>
        <extracomment>%1 is a duration.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The baseline is taken from an earlier night.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The baseline is updated continuously.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pulse sites are %1 cm apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triggers are at least %1 apart.</source>
        <extracomment>%1 is a duration.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum number of triggers per level: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum number of triggers in total: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scheduled reading is due every %1.</source>
        <extracomment>%1 is a duration.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device disconnected from %1 to %2 (%3).</source>
        <extracomment>%1 and %2 are times of day, %3 is a duration.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal from %1 to %2 (%3).</source>
        <extracomment>%1 and %2 are times of day, %3 is a duration.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sphygma was not running from %1 to %2 (%3).</source>
        <extracomment>%1 and %2 are times of day, %3 is a duration.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Completed</source>
        <extracomment>How a nocturnal monitoring session ended.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ended early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ended by a device fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not ended</source>
        <extracomment>The nocturnal monitoring session has no recorded end.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triggered reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scheduled reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, second attempt</source>
        <extracomment>%1 is &quot;Triggered reading&quot; or &quot;Scheduled reading&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning the baseline until %1</source>
        <extracomment>%1 is a time of day.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No usable signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monitoring the signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still learning the baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>normal</source>
        <extracomment>Severity grade of the oxygen desaturation index.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mild</source>
        <extracomment>Severity grade of the oxygen desaturation index.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>moderate</source>
        <extracomment>Severity grade of the oxygen desaturation index.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>severe</source>
        <extracomment>Severity grade of the oxygen desaturation index.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 /h</source>
        <extracomment>Events per hour.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ODI3</source>
        <extracomment>Oxygen desaturation index for drops of at least 3 percentage points.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ODI4</source>
        <extracomment>Oxygen desaturation index for drops of at least 4 percentage points.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time below 90 % (T90)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 %)</source>
        <extracomment>%1 is a duration, %2 its percentage of the valid recording time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean SpO2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest SpO2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valid SpO2 time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A desaturation is a drop of at least 3 (ODI3) or 4 (ODI4) percentage points from the preceding peak to the nadir, lasting 10 s or more. The oxygen desaturation index (ODI) counts them per hour of valid signal, not of sleep, and is not an apnoea-hypopnoea index.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oximetry cannot exclude sleep apnoea.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HH:mm</source>
        <extracomment>Time format; see QTime::toString.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NightMonitoringView</name>
    <message>
        <source>Deflate cuff (Esc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;End monitoring…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End nocturnal monitoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No more readings will be taken. The readings so far are kept, and the study opens for review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End monitoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The monitoring data cannot be saved at the moment. Monitoring continues, and the data will be saved later. %1</source>
        <extracomment>%1 is the error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No baseline yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds %1 and %2</source>
        <extracomment>The lower and upper trigger thresholds.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last reading, %1</source>
        <extracomment>%1 is a time of day.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff, mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timed reading at %1</source>
        <extracomment>%1 is the time of day of the next timed reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No more timed readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>Caption: the current time of day.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends at %1</source>
        <extracomment>%1 is the time of day at which monitoring ends.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NotificationBanner</name>
    <message numerus="yes">
        <source>(%n more)</source>
        <extracomment>The number of further messages that are not shown.</extracomment>
        <translation>
            <numerusform>(%n more)</numerusform>
            <numerusform>(%n more)</numerusform>
        </translation>
    </message>
    <message>
        <source>O&amp;K</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::OutboxCard</name>
    <message numerus="yes">
        <source>%n messages pending. %1</source>
        <extracomment>%1 is &quot;Sending…&quot;, an error message, or empty.</extracomment>
        <translation>
            <numerusform>%n message pending. %1</numerusform>
            <numerusform>%n messages pending. %1</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Send now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;ancel…</source>
        <extracomment>Button that cancels a pending message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outbox</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Queued</source>
        <extracomment>Column title: when the message was queued.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading time</source>
        <extracomment>Column title: when the reading was taken.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Column title: type of message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>Column title: delivery status.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tries</source>
        <extracomment>Title of a narrow column: number of delivery attempts.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Technician accounts have no access to patient data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pending messages. %1</source>
        <extracomment>%1 is an error message, or empty.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Message %1 to %2.</source>
        <extracomment>%1 is the message ID, %2 the recipient&apos;s address.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This address differs from the one in the settings, so the desktop application will not send the message.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No further attempts will be made to send this message. The reading stays in the database, and will be included the next time this patient&apos;s readings are sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop sending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel all pending messages</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::OverviewStrip</name>
    <message>
        <source>Overview of the whole recording</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PacedBreathingView</name>
    <message>
        <source>Comparison of the minute before the exercise with its last minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1-minute mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <extracomment>Column title (noun): after minus before.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breathing pacer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inhale</source>
        <extracomment>Instruction to breathe in. It must fit inside a small circle.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exhale</source>
        <extracomment>Instruction to breathe out. It must fit inside a small circle.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B&amp;egin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient breathes gently in time with the circle for at least five minutes. The pace adapts to the blood pressure response. Stop if the patient feels dizzy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for 30 seconds of estimates, which are needed as a baseline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;End</source>
        <extracomment>Button: end the exercise.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exercise ended because the signal was lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 breaths/min, %2 min elapsed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No summary: at least one minute of exercise with a good signal is required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic, estimated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic, estimated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vagal tone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration %1 min, final rate %2 breaths/min.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a cuff reading can confirm a change in blood pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calibration changed, so the pressures are not compared.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientChangeRefusedBar</name>
    <message>
        <source>Keep this patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient was not changed because a measurement, a procedure or the monitor was running. Scan again when it has finished.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientDialogs</name>
    <message>
        <source>Family name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Given name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1958-02-21 or 21.2.1958</source>
        <extracomment>Placeholder: examples of accepted date formats.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the ID or scan the wristband</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not specified</source>
        <extracomment>The patient&apos;s sex is not specified.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arm circumference (cm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mid-upper arm, for the cuff size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arm measured</source>
        <extracomment>Default reason that is stored when only the arm circumference was changed.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name or patient ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge duplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All readings and medication notes of the duplicate will be moved to %1, and the duplicate&apos;s patient ID will refer to this patient from now on. This cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate</source>
        <extracomment>Label (noun) of the search field for the duplicate patient record.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Body data and lifestyle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Cuffless blood pressure estimation starts from the calibrations of patients with similar characteristics. All fields are optional.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height (cm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart to sensor (cm)</source>
        <extracomment>The path length from the heart to the PPG sensor.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default: half the body height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arm length (cm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Origin</source>
        <extracomment>The patient&apos;s ethnic or geographic origin.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medication</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>e.g. ramipril, bisoprolol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lifestyle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>e.g. smoker, night shifts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Body and habits noted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>patient-%1</source>
        <extracomment>Suggested file name. %1 is the patient ID.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export patient record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient record was exported to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erase patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 will be permanently erased, with all readings, studies, waveforms and notes. Existing backups, reports and exports will still contain this data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the patient ID to confirm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient was erased.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medication note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medication change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>e.g. Ramipril 5 mg started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effective from</source>
        <extracomment>Label of the date of a medication change.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Withdraw medication note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <extracomment>Label: the medication note to withdraw.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientList</name>
    <message>
        <source>Patients</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Age</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientReport</name>
    <message>
        <source>Blood pressure report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated data: a fictitious demo patient. No value comes from a real person.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <extracomment>Footer; %1 is the date and time of the report, %2 its author.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, in mmHg</source>
        <extracomment>Heading; %1 is a date range.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The categories apply to adults only, so none is given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Categories apply to averages; for a single reading, the category is a guide and not a diagnosis. Readings marked as excluded, failed or entered in error are not included in any average.</source>
        <extracomment>%1 is the caption of the category bands.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Home monitoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <extracomment>Heading: the results of measurement series, such as an orthostatic test.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medication notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <extracomment>Column title: the date from which a medication note applies.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <extracomment>Column title (noun): the text of a medication note.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entered by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date and signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No readings in this period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>Column title: the date and time of a reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions</source>
        <extracomment>Column title: the setting, arm and posture of a reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User</source>
        <extracomment>Column title: who took the reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2</source>
        <extracomment>%1 lists the status flags of a reading, %2 the remarks on it.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientsPage</name>
    <message numerus="yes">
        <source>Showing the first %n patients. Enter a name or patient ID, or scan a wristband.</source>
        <translation>
            <numerusform>Showing %n patient. Enter a name or patient ID, or scan a wristband.</numerusform>
            <numerusform>Showing the first %n patients. Enter a name or patient ID, or scan a wristband.</numerusform>
        </translation>
    </message>
    <message>
        <source>Patie&amp;nts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patients</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ne&amp;w patient…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T&amp;ry again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database cannot be opened, so nothing will be saved. %1</source>
        <extracomment>%1 is the error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No database is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Technician accounts have no access to patient data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no patients yet. Add the first one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patient matches &quot;%1&quot;. Check the spelling or add a new patient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a name or patient ID, or scan a wristband. Press Enter or double-click to open a patient.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PlotCard</name>
    <message>
        <source>Show all</source>
        <extracomment>Button: reset the zoom.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plot was saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PreferencesCard</name>
    <message>
        <source>Systolic alert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic alert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse alert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm &amp;output…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For all users of this database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Classification</source>
        <extracomment>Label: the guideline by which blood pressure is classified.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> /min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, upper limit</source>
        <extracomment>%1 is the name of an alert, such as &quot;Systolic alert&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, lower limit</source>
        <extracomment>%1 is the name of an alert, such as &quot;Systolic alert&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown in the report header</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> min of inactivity</source>
        <extracomment>Suffix of the number of minutes after which the window locks.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paper size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock a&amp;fter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a physician or an administrator can change these.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings were saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each workstation forwards every alarm of the live monitor as a line of JSON, to a file or to a program. The program is run without a shell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute path ending in .jsonl</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute path, without arguments</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PressureSummaryBuilder</name>
    <message numerus="yes">
        <source>Mean of %n readings</source>
        <translation>
            <numerusform>Mean of %n reading</numerusform>
            <numerusform>Mean of %n readings</numerusform>
        </translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No readings yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No valid readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low confidence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last reading, %1</source>
        <comment>a posture</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last office series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>There is no complete office series.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Office, this period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Home, this period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, pulse %2</source>
        <extracomment>%1 says how many readings were averaged, %2 is the mean pulse rate.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ProcedureFormatter</name>
    <message>
        <source>reading %1 of %2</source>
        <extracomment>%1 is the number of the current reading, %2 the number planned.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reading %1</source>
        <extracomment>%1 is the number of the current reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rest: back and arm supported, cuff at heart level, feet flat, no talking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rest supine, without talking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep standing, with the arm supported. Stop if the patient feels faint.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patient should not talk or move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No reliable reading was obtained. Check the cuff and repeat, or measure manually and enter the result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Help the patient to stand up, and continue as soon as they are standing. Stop if they feel faint.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the cuff to the %1, then continue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reading is due. Without a device, measure manually and enter the result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff inflates automatically. Check the arm from time to time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last two readings differ by more than 10 mmHg, so another one is taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arm circumference unknown. A cuff that is too small reads high; one that is too large reads low.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No adult cuff fits an arm circumference of %1 cm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff for an arm of %1 cm: %2.</source>
        <extracomment>%2 is the recommended cuff size.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cuff is too small for an arm of %1 cm, and will read high. Use: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cuff is too large for an arm of %1 cm, and will read low. Use: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ProcedurePanel</name>
    <message>
        <source>Cuff not specified</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interval</source>
        <extracomment>The time between readings.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every </source>
        <extracomment>Prefix of a number of minutes, as in &quot;every 5 min&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manual entr&amp;y…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Posture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time until the next reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End  (Esc)</source>
        <extracomment>Button: end the procedure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ProfileFitView</name>
    <message>
        <source>&amp;Save profile…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as P&amp;DF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors before and after the fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open reference table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open reference table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit a cuff profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table must list recordings of at least two subjects, in the columns file, subject, systolic, mean and diastolic. Each subject is scored with a profile fitted to the others (leave-one-subject-out cross-validation).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff profiles (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>my-cuff</source>
        <extracomment>Suggested file name of a cuff profile.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>validation</source>
        <extracomment>Suggested file name of a validation report.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PulseWaveFormatter</name>
    <message>
        <source>%1 %2</source>
        <comment>a value and its unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse pressure, estimated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central systolic, estimated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure oscillation</source>
        <extracomment>The dominant slow oscillation of the estimated pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 /min, ±%2 mmHg</source>
        <extracomment>%1 is the frequency of the oscillation, %2 its amplitude.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse wave velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arterial elasticity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre-ejection period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAT to PK upstroke</source>
        <extracomment>Pulse arrival time from the R peak to the steepest upstroke of the corrected pulse wave PK.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T wave to end of pulse</source>
        <extracomment>The delay from the T wave to the minimum that ends the pulse wave.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half reflection delay</source>
        <extracomment>Half the delay of the reflected wave D behind the corrected pulse wave PK.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectral quotient q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflection index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stiffness index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vagal tone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sympathetic tone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Autonomic quotient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse-respiration quotient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimated systolic pressure low: %1 mmHg (limit %2). Check with the cuff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimated systolic pressure high: %1 mmHg (limit %2). Check with the cuff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimated diastolic pressure low: %1 mmHg (limit %2). Check with the cuff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimated diastolic pressure high: %1 mmHg (limit %2). Check with the cuff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate low: %1 /min (limit %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate high: %1 /min (limit %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SpO2 low: %1 % (limit %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No heartbeat detected. Check the patient, then the sensors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal from the acquisition unit. The patient is not being monitored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No ECG. Check the electrodes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No PPG signal. Check the finger sensor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pressure estimate. Keep the hand still, or recalibrate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No SpO2. Check the finger sensor.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PulseWavePlots</name>
    <message>
        <source>PM</source>
        <extracomment>Symbol for the measured pulse wave. Do not translate.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PK</source>
        <extracomment>Symbol for the pulse wave corrected for reflection. Do not translate.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D</source>
        <extracomment>Symbol for the reflected wave, PM minus PK. Do not translate.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single beat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectral lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>q = %1, activation  ·  Spectrum</source>
        <extracomment>Panel title; %1 is the spectral quotient q, which here indicates autonomic activation.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>q = %1  ·  Spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutoff</source>
        <extracomment>Marker: the highest frequency kept in the corrected pulse wave.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>min</source>
        <extracomment>Unit: minutes.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate</source>
        <extracomment>Panel title (noun): the blood pressure estimated without a cuff.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>/min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse wave velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PAT to PK upstroke</source>
        <extracomment>Pulse arrival time from the R peak to the steepest upstroke of the corrected pulse wave PK.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflection index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tone</source>
        <extracomment>Panel title: autonomic tone.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vagal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sympathetic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre-ejection period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectral quotient q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse wave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Autonomic tone</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PulseWaveTabs</name>
    <message>
        <source>Derived values (medians of the last few minutes)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <extracomment>Column title: the name of a computed quantity.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single be&amp;at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tren&amp;ds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Val&amp;ues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paced breat&amp;hing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live monitor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Until %1</source>
        <extracomment>%1 is the date and time at which the trend ends.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressures are cuffless estimates. The band shows ±2 SD.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingCard</name>
    <message>
        <source>&amp;Open a recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic over diastolic pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MAP</source>
        <extracomment>Mean arterial pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <extracomment>Pulse rate.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regular pulse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low confidence</source>
        <extracomment>Quality of a reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Irregular pulse. Measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entered manually</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored reading</source>
        <extracomment>The reading was loaded from the patient&apos;s record.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entered in error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Module reading</source>
        <extracomment>The reading was computed by a blood pressure module, not by Sphygma.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sphygma cannot check the module&apos;s signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blood pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Provisional: %1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the arm still.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel  (Esc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start  (Space)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop  (Esc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure now  (Space)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continue  (Space)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeat  (Space)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manual entry…  (Space)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingController</name>
    <message>
        <source>Saved</source>
        <extracomment>Status of a reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not saved</source>
        <extracomment>Status of a reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patient was open, so this reading is not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;for a patient…</source>
        <extracomment>Button: assign the displayed reading to a patient.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patient is open. Search for or scan a patient first, so that the reading is saved automatically.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arm si&amp;ze…</source>
        <extracomment>Button: edit the patient&apos;s arm circumference.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reanalysis of the stored signal gives no reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reanalysis of the stored signal with the profile %1 gives %2 mmHg.</source>
        <extracomment>%1 is the name of a cuff profile, %2 a blood pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amend reading…</source>
        <extracomment>Button: replace the stored values with the result of the reanalysis.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save for a patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mmHg at %2</source>
        <extracomment>%1 is a blood pressure, %2 a date and time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does this reading belong to this patient?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mmHg was measured at %2 with no patient open, and is not saved. Save it for %3? Otherwise it is discarded.</source>
        <extracomment>%1 is a blood pressure, %2 a date and time, and %3 identifies the patient.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amend to %1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amend</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingDialogs</name>
    <message>
        <source>%1 mmHg on %2, for %3</source>
        <extracomment>%1 is a blood pressure, %2 a date and time, %3 the patient.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed measurement on %1, for %2</source>
        <extracomment>%1 is a date and time, %2 the patient.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not specified</source>
        <extracomment>The arm, posture or cuff size is not specified.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BP (mmHg)</source>
        <extracomment>Label of the blood pressure field.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic/diastolic, e.g. 120/80</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <extracomment>Label: pulse rate.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bpm (optional)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now, or e.g. 8:30 or 2026-03-21 8:30</source>
        <extracomment>Placeholder. An empty field stands for the current time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting</source>
        <extracomment>Label: where the reading was taken, such as office or home.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Posture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manual entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amend reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as entered in error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. The reading will stay in the list, struck through, and will be permanently excluded from all averages.</source>
        <extracomment>%1 identifies the reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark</source>
        <extracomment>Button (verb) that marks a reading as entered in error.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to another patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient</source>
        <extracomment>Label: the patient to whom the reading is moved.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingPresenter</name>
    <message numerus="yes">
        <source>%n pulses</source>
        <translation>
            <numerusform>%n pulses</numerusform>
            <numerusform>%n pulses</numerusform>
        </translation>
    </message>
    <message>
        <source>During inflation</source>
        <extracomment>The reading was computed from the rising cuff pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>During deflation</source>
        <extracomment>The reading was computed from the falling cuff pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal gives no reliable reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped. No reading was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurement was aborted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cuff profile could not be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file could not be used.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingsCard</name>
    <message>
        <source>Readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>Column title: date and time of the reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <extracomment>Title of a narrow column: pulse rate.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Category</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Waveforms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Amend…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;In error…</source>
        <extracomment>Short button: marks the reading as entered in error.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mov&amp;e…</source>
        <extracomment>Short button: moves the reading to another patient.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details of the selected reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no readings in this period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is the name of a measurement series, %2 its result.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded by %1</source>
        <extracomment>%1 is a user name.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cuff %1</source>
        <extracomment>%1 is a cuff size.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>adjustment no. %1</source>
        <extracomment>%1 is the number of the pressure sensor adjustment that was in effect.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sphygma %1</source>
        <extracomment>%1 is the software version.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RecordFormatter</name>
    <message numerus="yes">
        <source>%1 (%n y)</source>
        <extracomment>%1 is the date of birth, %n the age in years.</extracomment>
        <translation>
            <numerusform>%1 (%n y)</numerusform>
            <numerusform>%1 (%n y)</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>family name, given name</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient ID %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (DOB %2, ID %3)</source>
        <extracomment>%1 is the patient&apos;s name, %2 the date of birth and %3 the patient ID.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HH:mm</source>
        <extracomment>Time format; see QTime::toString.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>A range of dates.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>entered manually</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>computed by the NIBP module</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>; </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2, by %3: %4</source>
        <extracomment>%1 is the kind of correction, %2 its date and time, %3 the user and %4 the reason.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previously: %1, pulse %2, %3; %4.</source>
        <extracomment>The reading before it was amended: %1 is the pressure, %3 the date and time, %4 the setting, arm and posture.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous note: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version %1, not yet signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draft: not yet signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version %3, signed by %1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed by %1 on %2</source>
        <extracomment>%1 is the user, %2 the date and time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <extracomment>The measurement gave no reading.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entered in error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuffless estimate, excluded</source>
        <extracomment>&quot;Excluded&quot; means that the reading is not included in averages.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated, excluded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low confidence, excluded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standing, excluded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluded</source>
        <extracomment>A user excluded the reading from the averages.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triggered, excluded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>female</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>male</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>other</source>
        <comment>sex</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left arm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>right arm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sitting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>small adult</source>
        <extracomment>Cuff size.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>adult</source>
        <extracomment>Cuff size.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>large adult</source>
        <extracomment>Cuff size.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>extra large</source>
        <extracomment>Cuff size.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2–%3 cm</source>
        <extracomment>%1 is a cuff size; %2 and %3 are the arm circumferences that it fits.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>office</source>
        <extracomment>Setting of a reading: the physician&apos;s office.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>home</source>
        <extracomment>Setting of a reading: self-measurement at home.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ambulatory</source>
        <extracomment>Setting of a reading: ambulatory blood pressure monitoring.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nurse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>physician</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>technician</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>administrator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient details changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patients merged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient viewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient exported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patient erased</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marked as entered in error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved to another patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waveforms viewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report created</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot or recording exported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medication note added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medication note withdrawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alert acknowledged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Account added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Account changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign-in failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backup created</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backup restored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Database copied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study viewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study reanalysed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interpretation drafted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study report signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report amendment started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study withdrawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study report created</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nocturnal monitoring started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nocturnal monitoring recorded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading excluded or included again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABPM study viewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABPM report drafted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABPM report signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABPM report amendment started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABPM report created</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device or cuff registered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device checked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service check signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjustment undone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import undone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings exported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported for research</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings queued in the outbox</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outbox sent or sending attempted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pending messages cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demo data created</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReportDocument</name>
    <message>
        <source>Not a certified medical device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sphygma %1</source>
        <extracomment>%1 is the software version.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some characters of the name are missing because this computer has no font for them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReportSaver</name>
    <message>
        <source>Saved as %1.</source>
        <extracomment>%1 is a file path.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RestingRecordingView</name>
    <message>
        <source>F&amp;inish now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress of the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usable beats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What has been recorded so far will be lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>good</source>
        <extracomment>Signal quality, as in &quot;ECG: good&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clipped</source>
        <extracomment>Signal quality: the signal exceeds the input range.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>motion artefact</source>
        <extracomment>Signal quality.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no clear beats</source>
        <extracomment>Signal quality.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no contact</source>
        <extracomment>Signal quality: an electrode or the sensor is off.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>samples lost</source>
        <extracomment>Signal quality.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording cannot be written to disk. %1</source>
        <extracomment>%1 is the error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the acquisition unit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the signals…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples are being lost. Check the cable of the acquisition unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the electrodes and their leads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the finger sensor, and that the hand is warm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask the patient to keep still.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rhythm is irregular, so these beats cannot be used. Inform a physician.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal problems detected. The recording ends automatically.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>%1 is the number of usable beats, %2 the number of all beats.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ECG: %1</source>
        <extracomment>%1 is the signal quality.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPG: %1</source>
        <extracomment>Photoplethysmogram. %1 is the signal quality.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <extracomment>Unit: seconds.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SamplingRateDialog</name>
    <message>
        <source>Sampling rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no time column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <extracomment>Button (verb).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples per second</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SearchField</name>
    <message>
        <source>Find a patient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find or scan a patient  (Ctrl+F)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceCheckForm</name>
    <message>
        <source>Same device as on the Measure page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator: no fault (fast)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator: 3 % gain error (fast)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator: air leak (fast)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All six tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manual entry</source>
        <extracomment>The reference pressure is entered manually.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ad&amp;just zero and span, then retest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model, number, certificate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T&amp;ests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;ference</source>
        <extracomment>Label: the source of the reference pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Instrument</source>
        <extracomment>Label: the reference manometer.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator&apos;s true pressure</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceFormatter</name>
    <message>
        <source>Zero</source>
        <extracomment>Service test: the zero offset of the pressure sensor.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Static pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leak</source>
        <extracomment>Service test: the air leakage rate.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rapid exhaust</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overpressure cut-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inflation time limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sensor reading with the valves open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest deviation from the reference, from 0 to 250 mmHg and back in steps of 50 mmHg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure drop in one minute at 250 mmHg, after one minute of settling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time to vent from 260 to 15 mmHg through each valve alone. The longer time is reported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure at which the device vents automatically during slow inflation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time after which the device vents automatically when held at 100 mmHg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mmHg/min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <extracomment>Result of a service test.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none (factory calibration)</source>
        <extracomment>The sensor has not been adjusted.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>zero %1 mmHg, span %2 %</source>
        <extracomment>A sensor adjustment: %1 is the offset, %2 the gain correction.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no. %1, %2</source>
        <extracomment>%1 is the sequence number of an adjustment, %2 its values.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waiting for the rest interval to end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inflating to %1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deflating to %1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>settling</source>
        <extracomment>Step of a service test: waiting for the pressure to stabilise.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reading the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>measuring</source>
        <extracomment>Step of a service test.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>venting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is the name of a service test, %2 its current step or a remark.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As found, the static error was %1. The sensor was adjusted: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction</source>
        <extracomment>Column title: rising or falling pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <extracomment>Column title: the pressure shown by the reference manometer.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Indicated</source>
        <extracomment>Column title: the pressure shown by the device under test.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <extracomment>Column title: measurement error, device minus reference.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As found</source>
        <extracomment>Column title: the indicated pressure before adjustment.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As left</source>
        <extracomment>Column title: the indicated pressure after adjustment.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rising</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>falling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two years from the end of the year (Germany)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every two years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuff, %1</source>
        <extracomment>%1 is the cuff size.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked externally: %1</source>
        <extracomment>%1 is who performed the check.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>adjusted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocked: %1</source>
        <extracomment>The device must not be used; %1 lists the failed tests.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not checked yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partly checked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <extracomment>Service status: checked and not overdue.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServicePage</name>
    <message>
        <source>Ser&amp;vice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Checks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;quipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Profiles</source>
        <extracomment>Tab: cuff profiles.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The service tests are running. %1</source>
        <extracomment>%1 says what the device is doing.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The service tests will stop, and their results so far will be lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A service check could not be saved, and will be lost.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServicePlots</name>
    <message>
        <source>Service tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overpressure limit</source>
        <extracomment>Legend entry: the pressure by which the device must have vented the cuff.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Static pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <extracomment>Axis title: the pressure shown by the reference manometer.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <extracomment>Panel title: measurement error, device minus reference.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rising</source>
        <extracomment>Legend entry: points measured with rising pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Falling</source>
        <extracomment>Legend entry: points measured with falling pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As found</source>
        <extracomment>Legend entry: the errors before the sensor was adjusted.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <extracomment>Legend entry: the maximum permissible error.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement with the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean of reading and reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 error</source>
        <extracomment>Panel title; %1 is systolic, mean or diastolic pressure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>± 1.96 SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live signal</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceReport</name>
    <message>
        <source>Service record %1</source>
        <extracomment>Report title; %1 is the number of the service check.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated: no real device was checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next check is due on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No due date is set until the static pressure test and the leak test have been passed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device must not be used on patients.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check interval: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not specified</source>
        <extracomment>The reference instrument was not recorded.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>The service status of the device.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference instrument</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entered by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Technician</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjustment</source>
        <extracomment>The gain and offset correction of the pressure sensor.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift at 200 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <extracomment>Column title (noun).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <extracomment>Column title: the permissible value.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Static pressure, in mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed by %1 on %2</source>
        <extracomment>%1 is the user, %2 the date and time.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits are those usually quoted for OIML R 16-2 and IEC 80601-2-30. This record is not a legal metrological verification unless an authorised person performed the check with a traceable reference.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceTestsView</name>
    <message>
        <source>Test results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <extracomment>Column title: the limit that a test value must meet.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure at the sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference manometer reading in mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has the cuff been removed from the patient?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These tests exceed the limits that are safe for an arm, and Sphygma&apos;s own safety limits are disabled while they run. Connect a rigid 500 ml vessel, or wrap the cuff around a cylinder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody is wearing the cuff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop  (Esc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retry s&amp;ave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign &amp;and print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a technician or an administrator can run the service tests.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the cuff from the patient, then connect a rigid 500 ml vessel and the reference manometer. The six tests take 15 minutes in total.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the reference manometer&apos;s reading and press Enter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests aborted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is the result (passed or failed), %2 the device&apos;s serial number.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All values are within their limits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is blocked for patient use until it passes the tests.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SettingsPage</name>
    <message>
        <source>Settin&amp;gs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;linic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Interfaces</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SetupWizard</name>
    <message>
        <source>None yet</source>
        <extracomment>No device has been selected yet.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welcome to Sphygma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language applies to the user interface and the reports on this computer. Sphygma is not a certified medical device, and no clinician has reviewed its translations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of your clinic or practice appears at the top of every report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <extracomment>Label: the name of the clinic.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first account is an administrator, who can add other accounts in Settings. Keep its password safe. If you skip this step, anyone who uses this computer has full access.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirm password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect the blood pressure device and select its port. For a device from another manufacturer, select &quot;Other…&quot;. The simulated device lets you try every function, and its readings are marked as simulated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SigningDialogs</name>
    <message>
        <source>Sign report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are signing as %1. The report will then be locked, and any correction will create a new version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signed version remains unchanged. The new version is pending review until it is signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create new version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <extracomment>Label: the reason for correcting a report.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown in the new version</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StatusBar</name>
    <message>
        <source>No device selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device in use for nocturnal monitoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock  (Ctrl+L)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outbox: %1 pending</source>
        <extracomment>%1 is a number of messages.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not a certified medical device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demo database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>%1 is the user&apos;s name, %2 their role.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SweepView</name>
    <message>
        <source>Live ECG and PPG</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SystemWarningBar</name>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TableView</name>
    <message>
        <source>Sort by %1</source>
        <extracomment>%1 is a column title.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TrendCard</name>
    <message>
        <source>Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>Period button, after Day, Week, Month and Year.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mmHg, pulse %2</source>
        <extracomment>%1 is a blood pressure, %2 a pulse rate.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a point to open its waveforms</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TrendFigure</name>
    <message>
        <source>%1, daily mean</source>
        <extracomment>Legend entry; %1 is the setting (office or home).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, weekly mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, monthly mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time since %1</source>
        <extracomment>Axis title; %1 is a date.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of the excluded readings are simulated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>office</source>
        <extracomment>Legend entry: readings taken in the physician&apos;s office.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>home</source>
        <extracomment>Legend entry: readings taken at home.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABPM</source>
        <extracomment>Legend entry: readings from ambulatory blood pressure monitoring.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>excluded</source>
        <extracomment>Legend entry: readings excluded from the averages.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outside alert limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>/min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Category bands: %1</source>
        <extracomment>%1 names the guideline and the setting whose thresholds the bands show.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HH:mm</source>
        <extracomment>Time format for axis ticks; see QTime::toString.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>d MMM</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yyyy</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TrendView</name>
    <message>
        <source>Trend of systolic and diastolic pressure and pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No readings in this period</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::UnsavedReadingsBar</name>
    <message numerus="yes">
        <source>%n readings have not been saved yet.</source>
        <translation>
            <numerusform>%n reading has not been saved yet.</numerusform>
            <numerusform>%n readings have not been saved yet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not saved yet: %1.</source>
        <extracomment>%1 identifies the reading and its patient.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Sphygma will keep trying. The unsaved readings are kept on this computer.</source>
        <extracomment>%1 is the error message.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Sphygma will keep trying. Do not close it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard unsaved reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This reading will be lost: %1. Write it down first if you need it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ValidationFormatter</name>
    <message>
        <source>Factory default</source>
        <extracomment>The built-in analysis profile.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before: factory default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After: cross-validated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>met</source>
        <extracomment>A validation criterion is fulfilled.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MAE</source>
        <extracomment>Column title: mean absolute error.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Criterion 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject SD</source>
        <extracomment>Column title: the standard deviation of the subjects&apos; mean errors.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD limit</source>
        <extracomment>Column title: the largest subject SD that criterion 2 allows.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Criterion 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings with a reading: %1 of %2. Subjects: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These results come from simulated recordings, not from people.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too few subjects to claim accuracy: ISO 81060-2 requires at least %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meeting the criteria is not a validation: ISO 81060-2 also specifies the subjects and the procedure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors are reading minus reference, in mmHg; MAE is the mean absolute error. Criterion 1: a bias within ±5 and an SD of at most 8. Criterion 2: the SD of the subjects&apos; mean errors is small enough that, with the observed bias, 85 % of a normal distribution lies within ±10. Both criteria are as usually quoted for ISO 81060-2, and have not been checked against the text of the standard.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ValidationReport</name>
    <message>
        <source>Agreement with reference values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bland–Altman plots. %1</source>
        <extracomment>Heading; %1 names the method that was evaluated.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recordings without a reading (excluded from all statistics)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::VitalsCard</name>
    <message>
        <source>Estimated pressure, mmHg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SpO2, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Respiratory rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncalibrated: no blood pressure is shown and pressure alarms are off until you calibrate with a cuff reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrated just now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrated %1 min ago</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. The estimate has become too uncertain: calibrate again.</source>
        <extracomment>%1 says when the last calibration was.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cuff readings, RMS error %2 mmHg</source>
        <extracomment>%1 is the number of calibration readings, at least 2. %2 is their leave-one-out systolic error.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm ≤ %1, ≥ %2</source>
        <extracomment>The lower and upper alarm limits.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm ≤ %1</source>
        <extracomment>The lower alarm limit.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derived from beats</source>
        <extracomment>The respiratory rate is estimated from the heartbeats.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systolic ± %1</source>
        <extracomment>%1 is the uncertainty of the systolic estimate in mmHg (2 SD).</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm off</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Workstation</name>
    <message>
        <source>The translation is not installed, so the interface stays in English.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No database was found at %1, so a new, empty one was created. If your database was moved, select it in Settings before you measure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language will change at the next start, because something is still running or unsaved.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
