<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Message</name>
    <message>
        <source>The monitor detected movement.</source>
        <translation>Das Messgerät erkannte Bewegung.</translation>
    </message>
    <message>
        <source>Readings excluded because they failed, are estimates or were entered in error: %1.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation>Ausgeschlossene Messungen (fehlgeschlagen, geschätzt oder irrtümlich eingetragen): %1.</translation>
    </message>
    <message>
        <source>Simulated readings excluded: %1. If you include them, they are marked as test data.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation>Ausgeschlossene simulierte Messungen: %1. Wenn Sie sie einbeziehen, werden sie als Testdaten gekennzeichnet.</translation>
    </message>
    <message>
        <source>Characters replaced because the GDT character set lacks them: %1.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation>Zeichen, die im GDT-Zeichensatz fehlen, wurden ersetzt: %1.</translation>
    </message>
    <message>
        <source>The stored waveforms of this reading are damaged.</source>
        <translation>Die gespeicherten Kurven dieser Messung sind beschädigt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a quoted string.</source>
        <translation>„%1“ muss ein Text in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>WFDB annotations cannot have a duration, a negative time or more than 255 characters. Annotations that lost information: %1. Use EDF+ to preserve them.</source>
        <translation>WFDB-Annotationen können keine Dauer, keine negative Zeit und nicht mehr als 255 Zeichen haben. Annotationen mit Informationsverlust: %1. Verwenden Sie EDF+, um sie vollständig zu erhalten.</translation>
    </message>
    <message>
        <source>Specify the input of at least one sensor, for example ecg=2.</source>
        <translation>Geben Sie den Eingang mindestens eines Sensors an, z. B. ecg=2.</translation>
    </message>
    <message>
        <source>Scheduled readings must be at least 5 minutes apart. Enter 0 for none.</source>
        <translation>Intervallmessungen müssen mindestens 5 Minuten auseinanderliegen; 0 bedeutet keine.</translation>
    </message>
    <message>
        <source>A start time can be given only for simulated monitoring.</source>
        <translation>Eine Startzeit kann nur für eine simulierte Überwachung angegeben werden.</translation>
    </message>
    <message>
        <source>The data cannot be saved at the moment. Monitoring continues, and the data will be saved later. %1</source>
        <translation>Die Daten können gerade nicht gespeichert werden. Die Überwachung läuft weiter, und die Daten werden später gespeichert. %1</translation>
    </message>
    <message>
        <source>%1 The option --new ends monitoring that was interrupted on this computer.</source>
        <translation>%1 Die Option --new beendet eine Überwachung, die auf diesem Computer unterbrochen wurde.</translation>
    </message>
    <message>
        <source>--from must not be later than --to.</source>
        <translation>--from darf nicht nach --to liegen.</translation>
    </message>
    <message>
        <source>--column must have the form date=TITLE or date=1, where the field is one of %1.</source>
        <translation>--column muss die Form date=TITEL oder date=1 haben, mit einem der Namen %1.</translation>
    </message>
    <message>
        <source>The file has no column &quot;%1&quot;.</source>
        <translation>Die Datei hat keine Spalte „%1“.</translation>
    </message>
    <message>
        <source>%1 Use --person to select a person.</source>
        <translation>%1 Wählen Sie eine Person mit --person.</translation>
    </message>
    <message>
        <source>%1 The date order is set with --date-order dmy or mdy.</source>
        <translation>%1 Die Datumsreihenfolge wird mit --date-order dmy oder mdy festgelegt.</translation>
    </message>
    <message>
        <source>No receiver is configured. Specify --to, or configure one with: settings --receiver</source>
        <translation>Kein Empfänger eingerichtet. Geben Sie --to an oder richten Sie einen ein mit: settings --receiver</translation>
    </message>
    <message>
        <source>The note</source>
        <translation>Die Notiz</translation>
    </message>
    <message>
        <source>A technician&apos;s account has no access to patients.</source>
        <translation>Ein Technikerkonto hat keinen Zugriff auf Patienten.</translation>
    </message>
    <message>
        <source>Only a physician or an administrator may do this.</source>
        <translation>Das dürfen nur Ärzte oder Administratoren.</translation>
    </message>
    <message>
        <source>Only an administrator may do this.</source>
        <translation>Das dürfen nur Administratoren.</translation>
    </message>
</context>
<context>
    <name>sphygma::Message</name>
    <message>
        <source>%1 The columns are %2. Assign them manually.</source>
        <extracomment>%1 is a sentence that states the problem, %2 a list of column headers.</extracomment>
        <translation>%1 Die Spalten sind %2. Ordnen Sie sie manuell zu.</translation>
    </message>
    <message>
        <source>No date column was recognised.</source>
        <translation>Keine Spalte wurde als Datum erkannt.</translation>
    </message>
    <message>
        <source>No blood pressure column was recognised.</source>
        <translation>Keine Spalte wurde als Blutdruck erkannt.</translation>
    </message>
    <message>
        <source>The systolic and diastolic columns do not form pairs.</source>
        <translation>Die systolischen und diastolischen Spalten bilden keine Paare.</translation>
    </message>
    <message>
        <source>The columns &quot;%1&quot; and &quot;%2&quot; appear to contain the same kind of value.</source>
        <translation>Die Spalten „%1“ und „%2“ scheinen dieselbe Art von Werten zu enthalten.</translation>
    </message>
    <message>
        <source>The file has no readings for &quot;%1&quot;. It contains these people: %2.</source>
        <translation>Die Datei enthält keine Messungen von „%1“. Sie enthält diese Personen: %2.</translation>
    </message>
    <message>
        <source>The file contains readings of several people: %1. Select the person to import.</source>
        <translation>Die Datei enthält Messungen mehrerer Personen: %1. Wählen Sie die zu importierende Person aus.</translation>
    </message>
    <message>
        <source>Rows excluded because they belong to other people: %1.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation>Ausgeschlossene Zeilen anderer Personen: %1.</translation>
    </message>
    <message>
        <source>The row does not identify the person.</source>
        <translation>Die Zeile nennt keine Person.</translation>
    </message>
    <message>
        <source>The date of birth in the file (%1) differs from this patient&apos;s. Check that the file belongs to this patient.</source>
        <translation>Das Geburtsdatum in der Datei (%1) weicht von dem dieses Patienten ab. Prüfen Sie, ob die Datei zu diesem Patienten gehört.</translation>
    </message>
    <message>
        <source>The patient in the file is named &quot;%1&quot;. Check that the file belongs to this patient.</source>
        <translation>Der Patient in der Datei heißt „%1“. Prüfen Sie, ob die Datei zu diesem Patienten gehört.</translation>
    </message>
    <message>
        <source>The timing of the readings matches an ABPM schedule, so they are classed as ambulatory.</source>
        <translation>Die Messzeiten entsprechen dem Schema einer Langzeit-Blutdruckmessung; die Messungen werden daher als ABDM eingestuft.</translation>
    </message>
    <message>
        <source>In sheet &quot;%1&quot;: %2</source>
        <extracomment>%1 is the name of a worksheet, %2 the reason why one of its rows was rejected.</extracomment>
        <translation>Im Blatt „%1“: %2</translation>
    </message>
    <message>
        <source>Failed measurements: %1. They are kept and count against the validity of the ABPM study.</source>
        <translation>Fehlmessungen: %1. Sie werden gespeichert und gehen in die Beurteilung der Gültigkeit der ABDM ein.</translation>
    </message>
    <message>
        <source>A quotation mark in this row is not closed, so the following rows were read as part of it.</source>
        <translation>Ein Anführungszeichen in dieser Zeile ist nicht geschlossen und schließt daher die folgenden Zeilen ein.</translation>
    </message>
    <message>
        <source>The row has more cells than the header, so its columns may be shifted.</source>
        <translation>Die Zeile hat mehr Zellen als Überschriften; ihre Spalten können verrutscht sein.</translation>
    </message>
    <message>
        <source>The monitor reported an error (%1).</source>
        <translation>Das Messgerät meldete einen Fehler (%1).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date with day, month and year.</source>
        <translation>„%1“ ist kein Datum mit Tag, Monat und Jahr.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid time of day.</source>
        <translation>„%1“ ist keine gültige Uhrzeit.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pressure in mmHg.</source>
        <translation>„%1“ ist kein Druck in mmHg.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a blood pressure in the form 120/80.</source>
        <translation>„%1“ ist kein Blutdruck der Form 120/80.</translation>
    </message>
    <message>
        <source>The row contains no blood pressure.</source>
        <translation>Die Zeile enthält keinen Blutdruck.</translation>
    </message>
    <message>
        <source>The systolic pressure is missing.</source>
        <translation>Der systolische Druck fehlt.</translation>
    </message>
    <message>
        <source>The diastolic pressure is missing.</source>
        <translation>Der diastolische Druck fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid pulse rate.</source>
        <translation>„%1“ ist keine gültige Pulsfrequenz.</translation>
    </message>
    <message>
        <source>This FHIR file contains no blood pressure observations.</source>
        <translation>Diese FHIR-Datei enthält keine Blutdruck-Observation.</translation>
    </message>
    <message>
        <source>The observation&apos;s codes are not recognised as blood pressure codes.</source>
        <translation>Die Codes der Observation sind nicht als Blutdruck-Codes bekannt.</translation>
    </message>
    <message>
        <source>The observation&apos;s status is &quot;%1&quot;.</source>
        <extracomment>%1 is a FHIR status code, such as &quot;cancelled&quot;.</extracomment>
        <translation>Der Status der Observation ist „%1“.</translation>
    </message>
    <message>
        <source>The observation has no values.</source>
        <translation>Die Observation enthält keine Werte.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON (%2).</source>
        <translation>Zeile %1 ist kein gültiges JSON (%2).</translation>
    </message>
    <message>
        <source>The file contains no table of readings.</source>
        <translation>Die Datei enthält keine Tabelle mit Messungen.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; was assumed to be in cmHg.</source>
        <translation>Für die Spalte „%1“ wurde die Einheit cmHg angenommen.</translation>
    </message>
    <message>
        <source>The row looks like a reading, but there is no header row above it.</source>
        <translation>Die Zeile sieht wie eine Messung aus, aber darüber steht keine Kopfzeile.</translation>
    </message>
    <message>
        <source>The row belongs to the header in line %1, which cannot be used. %2</source>
        <translation>Die Zeile gehört zur Kopfzeile in Zeile %1, die nicht verwendbar ist. %2</translation>
    </message>
    <message>
        <source>Line %1 has more than %2 columns, so the file cannot be a blood pressure diary.</source>
        <translation>Zeile %1 hat mehr als %2 Spalten; die Datei kann daher kein Blutdrucktagebuch sein.</translation>
    </message>
    <message>
        <source>The diary contains more than %1 MB of text. Split it into smaller files.</source>
        <translation>Das Tagebuch enthält mehr als %1 MB Text. Teilen Sie es in kleinere Dateien auf.</translation>
    </message>
    <message>
        <source>A diary can have at most %1 rows and %2 cells. Split it into smaller files.</source>
        <translation>Ein Tagebuch darf höchstens %1 Zeilen und %2 Zellen haben. Teilen Sie es auf.</translation>
    </message>
    <message>
        <source>This is an old or encrypted Excel workbook. Save it as xlsx without a password, or as CSV.</source>
        <translation>Dies ist eine alte oder verschlüsselte Excel-Arbeitsmappe. Speichern Sie sie als xlsx ohne Passwort oder als CSV.</translation>
    </message>
    <message>
        <source>PDF files cannot be imported. Export the diary as CSV or xlsx instead.</source>
        <translation>PDF-Dateien können nicht importiert werden. Exportieren Sie das Tagebuch stattdessen als CSV oder xlsx.</translation>
    </message>
    <message>
        <source>XML and HTML files cannot be imported. Export the diary as CSV, xlsx or JSON instead.</source>
        <translation>XML- und HTML-Dateien können nicht importiert werden. Exportieren Sie das Tagebuch stattdessen als CSV, xlsx oder JSON.</translation>
    </message>
    <message>
        <source>The date &quot;%1&quot; in line %2 does not match the selected date order, but all dates match another one. Check the order of day and month.</source>
        <translation>Das Datum „%1“ in Zeile %2 passt nicht zur gewählten Datumsreihenfolge, aber alle Datumsangaben passen zu einer anderen. Prüfen Sie die Reihenfolge von Tag und Monat.</translation>
    </message>
    <message>
        <source>Some dates start with the day and others with the month, such as &quot;%1&quot; in line %2. Correct them, or specify the date order.</source>
        <translation>Manche Datumsangaben beginnen mit dem Tag, andere mit dem Monat, z. B. „%1“ in Zeile %2. Korrigieren Sie sie oder geben Sie die Datumsreihenfolge an.</translation>
    </message>
    <message>
        <source>The order of day and month is ambiguous, as in &quot;%1&quot; in line %2. Specify the date order.</source>
        <translation>Die Reihenfolge von Tag und Monat ist nicht eindeutig, z. B. bei „%1“ in Zeile %2. Geben Sie die Datumsreihenfolge an.</translation>
    </message>
    <message>
        <source>Rows without a date were given the date of the row above if their time is later in the day.</source>
        <translation>Zeilen ohne Datum übernehmen das der Zeile darüber, wenn ihre Uhrzeit später liegt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known time zone.</source>
        <translation>„%1“ ist keine bekannte Zeitzone.</translation>
    </message>
    <message>
        <source>The date is missing.</source>
        <translation>Das Datum fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date.</source>
        <translation>„%1“ ist kein gültiges Datum.</translation>
    </message>
    <message>
        <source>No exact time was recorded in the diary.</source>
        <translation>Das Tagebuch nennt keine genaue Uhrzeit.</translation>
    </message>
    <message>
        <source>Readings without an exact time: %1. They were set to 12:00, or to 08:00 for morning and 20:00 for evening readings.</source>
        <translation>Messungen ohne genaue Uhrzeit: %1. Sie werden auf 12:00 gesetzt, morgens auf 08:00 und abends auf 20:00.</translation>
    </message>
    <message>
        <source>Readings in an hour that was skipped or repeated at a daylight saving change: %1. The time in effect before the change was assumed.</source>
        <translation>Messungen in einer bei der Zeitumstellung übersprungenen oder doppelten Stunde: %1. Für sie gilt die Uhrzeit vor der Umstellung.</translation>
    </message>
    <message>
        <source>The workbook is damaged (%1). Save it again, or save it as CSV.</source>
        <extracomment>%1 is the name of the damaged part of the file.</extracomment>
        <translation>Die Arbeitsmappe ist beschädigt (%1). Speichern Sie sie erneut oder als CSV.</translation>
    </message>
    <message>
        <source>The workbook has more than %1 sheets or formats. Save the diary as CSV.</source>
        <translation>Die Arbeitsmappe hat mehr als %1 Blätter oder Formate. Speichern Sie das Tagebuch als CSV.</translation>
    </message>
    <message>
        <source>The workbook decompresses to more than %1 MB. Split it into smaller files.</source>
        <translation>Die Arbeitsmappe ist entpackt größer als %1 MB. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>This archive is not an xlsx workbook. Extract it, or save the diary as xlsx or CSV.</source>
        <translation>Dieses Archiv ist keine xlsx-Arbeitsmappe. Entpacken Sie es oder speichern Sie das Tagebuch als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>There are no readings that can be exported or sent.</source>
        <translation>Es gibt keine Messungen, die exportiert oder gesendet werden können.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>Joins two complete sentences.</extracomment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid value for column &quot;%2&quot;.</source>
        <translation>„%1“ ist kein gültiger Wert für die Spalte „%2“.</translation>
    </message>
    <message>
        <source>%1 could not be written to the GDT folder. %2</source>
        <extracomment>%1 is a file name, %2 a sentence that gives the reason.</extracomment>
        <translation>%1 konnte nicht im GDT-Ordner abgelegt werden. %2</translation>
    </message>
    <message>
        <source>The file is empty, too large or not readable.</source>
        <translation>Die Datei ist leer, zu groß oder nicht lesbar.</translation>
    </message>
    <message>
        <source>The file cannot be deleted. Sphygma needs write permission for the GDT folder.</source>
        <translation>Die Datei kann nicht gelöscht werden. Sphygma braucht Schreibrechte für den GDT-Ordner.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid GDT ID. Use 1 to 8 letters or digits.</source>
        <translation>„%1“ ist keine gültige GDT-ID. Verwenden Sie 1 bis 8 Buchstaben oder Ziffern.</translation>
    </message>
    <message>
        <source>The practice system&apos;s GDT ID must not begin with Sphygma&apos;s GDT ID.</source>
        <translation>Die GDT-ID der Praxissoftware darf nicht mit der GDT-ID von Sphygma beginnen.</translation>
    </message>
    <message>
        <source>The GDT folder &quot;%1&quot; does not exist.</source>
        <translation>Der GDT-Ordner „%1“ ist nicht vorhanden.</translation>
    </message>
    <message>
        <source>The GDT record type &quot;%1&quot; is not supported. Sphygma accepts 6301, 6302 and 6311.</source>
        <translation>Die GDT-Satzart „%1“ wird nicht unterstützt. Sphygma verarbeitet 6301, 6302 und 6311.</translation>
    </message>
    <message>
        <source>The patient ID (field 3000) is missing.</source>
        <translation>Die Patienten-ID (Feld 3000) fehlt.</translation>
    </message>
    <message>
        <source>The date of birth &quot;%1&quot; is not a valid date in the format DDMMYYYY.</source>
        <translation>Das Geburtsdatum „%1“ ist kein gültiges Datum im Format TTMMJJJJ.</translation>
    </message>
    <message>
        <source>The date of birth of patient %1 is %2 in the practice system but %3 in Sphygma. Correct the wrong date, then send the patient from the practice system again.</source>
        <extracomment>%1 is a patient ID; %2 and %3 are dates.</extracomment>
        <translation>Patient %1 ist laut Praxissoftware am %2 geboren, laut Sphygma am %3. Korrigieren Sie die falsche Angabe und rufen Sie den Patienten erneut auf.</translation>
    </message>
    <message>
        <source>The practice system has a different name for this patient: %1, %2.</source>
        <translation>Die Praxissoftware führt diesen Patienten unter einem anderen Namen: %1, %2.</translation>
    </message>
    <message>
        <source>This is not a GDT file: line %1 does not begin with a length and a field identifier.</source>
        <translation>Zeile %1 beginnt nicht mit Länge und Feldkennung, daher ist dies kein GDT.</translation>
    </message>
    <message>
        <source>%1: The file must contain the token and nothing else.</source>
        <extracomment>%1 is a file name.</extracomment>
        <translation>%1: Die Datei muss das Token enthalten und sonst nichts.</translation>
    </message>
    <message>
        <source>%1: The file contains no certificate in PEM format.</source>
        <extracomment>%1 is a file name.</extracomment>
        <translation>%1: Die Datei enthält kein Zertifikat im PEM-Format.</translation>
    </message>
    <message>
        <source>The receiver cannot be reached (%1).</source>
        <translation>Der Empfänger ist nicht erreichbar (%1).</translation>
    </message>
    <message>
        <source>The receiver&apos;s certificate is not trusted (%1).</source>
        <translation>Das Zertifikat des Empfängers ist nicht vertrauenswürdig (%1).</translation>
    </message>
    <message>
        <source>The receiver does not accept the token (%1).</source>
        <translation>Der Empfänger akzeptiert das Token nicht (%1).</translation>
    </message>
    <message>
        <source>Time-out: the receiver did not respond within %1 s.</source>
        <translation>Zeitüberschreitung: Der Empfänger hat nicht innerhalb von %1 s geantwortet.</translation>
    </message>
    <message>
        <source>The receiver closed the connection without an acknowledgement.</source>
        <translation>Der Empfänger hat die Verbindung ohne Quittung geschlossen.</translation>
    </message>
    <message>
        <source>The receiver acknowledged a different message ID (%1).</source>
        <translation>Der Empfänger hat eine andere Nachrichten-ID quittiert (%1).</translation>
    </message>
    <message>
        <source>The receiver&apos;s response is not a valid acknowledgement (%1).</source>
        <translation>Die Antwort des Empfängers ist keine gültige Quittung (%1).</translation>
    </message>
    <message>
        <source>The receiver rejected the message (%1).</source>
        <translation>Der Empfänger hat die Nachricht abgelehnt (%1).</translation>
    </message>
    <message>
        <source>There is no such pending message.</source>
        <translation>Es gibt keine solche ausstehende Nachricht.</translation>
    </message>
    <message>
        <source>These readings span %1 hours. The thresholds and the required numbers of readings apply to 24 hours.</source>
        <translation>Diese Messungen umfassen %1 Stunden. Grenzwerte und Mindestanzahl der Messungen gelten für 24 Stunden.</translation>
    </message>
    <message>
        <source>The patient is a child, so the adult thresholds do not apply.</source>
        <translation>Der Patient ist ein Kind, daher gelten die Grenzwerte für Erwachsene nicht.</translation>
    </message>
    <message>
        <source>Some of these readings come from nocturnal monitoring. Open that session&apos;s report to see its signal and gaps.</source>
        <translation>Einige dieser Messungen stammen aus einer nächtlichen Überwachung. Signal und Lücken finden Sie in deren Bericht.</translation>
    </message>
    <message>
        <source>The whole session was spent learning the signal&apos;s baseline, so no reading could be triggered.</source>
        <translation>Die gesamte Zeit entfiel auf das Lernen der Basislinie, daher konnte keine Messung ausgelöst werden.</translation>
    </message>
    <message>
        <source>The limit on triggered readings (%1) was reached. Later events did not trigger a reading.</source>
        <translation>Die Höchstzahl getriggerter Messungen (%1) wurde erreicht. Spätere Ereignisse lösten keine Messung aus.</translation>
    </message>
    <message>
        <source>This report was signed under an earlier scoring rule, which missed repeated desaturations. The current rule gives an ODI3 of %1 per hour. Correct the report to apply it.</source>
        <translation>Dieser Bericht wurde nach einer früheren Auswertungsregel signiert, die wiederholte Entsättigungen übersah. Die aktuelle Regel ergibt einen ODI3 von %1 pro Stunde. Korrigieren Sie den Bericht, um sie anzuwenden.</translation>
    </message>
    <message>
        <source>This report was signed under earlier scoring rules. Under the current rules the recording is not valid. %1 Correct the report to apply them.</source>
        <translation>Dieser Bericht wurde nach früheren Auswertungsregeln signiert. Nach den aktuellen Regeln ist die Aufzeichnung nicht gültig. %1 Korrigieren Sie den Bericht, um sie anzuwenden.</translation>
    </message>
    <message>
        <source>This patient has no nocturnal monitoring session %1.</source>
        <translation>Für diesen Patienten gibt es keine nächtliche Überwachung %1.</translation>
    </message>
    <message>
        <source>This report has no version %1.</source>
        <translation>Dieser Bericht hat keine Version %1.</translation>
    </message>
    <message>
        <source>Readings have changed since this report was signed. The report shows them as they were then. Correct it to include the changes.</source>
        <translation>Seit dem Signieren dieses Berichts wurden Messungen geändert. Er zeigt den damaligen Stand. Korrigieren Sie ihn, um die Änderungen zu übernehmen.</translation>
    </message>
    <message>
        <source>This patient has no readings in that period.</source>
        <translation>Für diesen Patienten gibt es in diesem Zeitraum keine Messungen.</translation>
    </message>
    <message>
        <source>The nocturnal monitoring has not ended yet. End it first.</source>
        <translation>Die nächtliche Überwachung ist noch nicht beendet. Beenden Sie sie zuerst.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid sleep period. Enter its start and end, for example 23:00-07:00.</source>
        <translation>„%1“ ist keine gültige Schlafzeit. Geben Sie Beginn und Ende ein, z. B. 23:00-07:00.</translation>
    </message>
    <message>
        <source>There is no nocturnal monitoring session %1.</source>
        <translation>Es gibt keine nächtliche Überwachung %1.</translation>
    </message>
    <message>
        <source>This nocturnal monitoring session is no longer in the database.</source>
        <translation>Diese nächtliche Überwachung ist nicht mehr in der Datenbank.</translation>
    </message>
    <message>
        <source>The monitoring would start before the patient&apos;s date of birth.</source>
        <translation>Die Überwachung würde vor dem Geburtsdatum des Patienten beginnen.</translation>
    </message>
    <message>
        <source>There is no account &quot;%1&quot;.</source>
        <translation>Es gibt kein Konto „%1“.</translation>
    </message>
    <message>
        <source>The user name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Der Benutzername</translation>
    </message>
    <message>
        <source>An account named &quot;%1&quot; already exists.</source>
        <translation>Es gibt bereits ein Konto „%1“.</translation>
    </message>
    <message>
        <source>The first account must be an administrator, who then adds the others.</source>
        <translation>Das erste Konto muss ein Administrator sein, der dann die übrigen anlegt.</translation>
    </message>
    <message>
        <source>This is the last administrator. Add another one first.</source>
        <translation>Dies ist der letzte Administrator. Legen Sie zuerst einen weiteren an.</translation>
    </message>
    <message>
        <source>Entry %1 of the audit trail has been altered.</source>
        <translation>Eintrag %1 des Audit-Trails wurde verändert.</translation>
    </message>
    <message>
        <source>%1: This file is empty. Choose a backup file.</source>
        <translation>%1: Diese Datei ist leer. Wählen Sie eine Sicherungsdatei.</translation>
    </message>
    <message>
        <source>%1: This backup failed the integrity check, so nothing was restored. %2</source>
        <translation>%1: Diese Sicherung hat die Integritätsprüfung nicht bestanden, daher wurde nichts wiederhergestellt. %2</translation>
    </message>
    <message>
        <source>%1: This database already contains data, which a copy never overwrites. Specify a new database.</source>
        <translation>%1: Diese Datenbank enthält bereits Daten, die eine Kopie nie überschreibt. Geben Sie eine neue Datenbank an.</translation>
    </message>
    <message>
        <source>The file is damaged (%1).</source>
        <translation>Die Datei ist beschädigt (%1).</translation>
    </message>
    <message>
        <source>Audit trail entries are missing before entry %1.</source>
        <translation>Im Audit-Trail fehlen Einträge vor Eintrag %1.</translation>
    </message>
    <message>
        <source>Row %1 of table %2 was changed outside Sphygma, before it was last changed in Sphygma.</source>
        <translation>Zeile %1 der Tabelle %2 wurde außerhalb von Sphygma geändert, vor ihrer letzten Änderung in Sphygma.</translation>
    </message>
    <message>
        <source>The audit trail does not end with the expected entry.</source>
        <translation>Der Audit-Trail endet nicht mit dem erwarteten Eintrag.</translation>
    </message>
    <message>
        <source>Row %1 of table %2 was added outside Sphygma.</source>
        <translation>Zeile %1 der Tabelle %2 wurde außerhalb von Sphygma hinzugefügt.</translation>
    </message>
    <message>
        <source>Row %1 of table %2 was changed outside Sphygma.</source>
        <translation>Zeile %1 der Tabelle %2 wurde außerhalb von Sphygma geändert.</translation>
    </message>
    <message>
        <source>Row %1 of table %2 was removed outside Sphygma.</source>
        <translation>Zeile %1 der Tabelle %2 wurde außerhalb von Sphygma entfernt.</translation>
    </message>
    <message>
        <source>The search index does not match row %1 of table %2.</source>
        <translation>Der Suchindex passt nicht zu Zeile %1 der Tabelle %2.</translation>
    </message>
    <message>
        <source>The data in row %1 of table %2 is damaged.</source>
        <translation>Die Daten in Zeile %1 der Tabelle %2 sind beschädigt.</translation>
    </message>
    <message>
        <source>This patient has since been merged into another record. Open that record.</source>
        <translation>Dieser Patient wurde inzwischen mit einer anderen Akte zusammengeführt. Öffnen Sie diese Akte.</translation>
    </message>
    <message>
        <source>The patient has been erased, but traces remain in the database file until all other programs have closed it.</source>
        <translation>Der Patient wurde gelöscht, aber in der Datenbankdatei bleiben Spuren, bis alle anderen Programme sie geschlossen haben.</translation>
    </message>
    <message>
        <source>There is no study %1.</source>
        <translation>Es gibt keine Untersuchung %1.</translation>
    </message>
    <message>
        <source>The date is missing or is before the patient&apos;s date of birth.</source>
        <translation>Das Datum fehlt oder liegt vor dem Geburtsdatum des Patienten.</translation>
    </message>
    <message>
        <source>The note</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Die Notiz</translation>
    </message>
    <message>
        <source>This study has already been withdrawn.</source>
        <translation>Diese Untersuchung ist bereits zurückgezogen.</translation>
    </message>
    <message>
        <source>Only a physician may withdraw a study that was signed.</source>
        <translation>Nur Ärzte dürfen eine signierte Untersuchung zurückziehen.</translation>
    </message>
    <message>
        <source>The stored data of this study is damaged.</source>
        <translation>Die gespeicherten Daten dieser Untersuchung sind beschädigt.</translation>
    </message>
    <message>
        <source>This study&apos;s report has no version %1.</source>
        <translation>Der Bericht dieser Untersuchung hat keine Version %1.</translation>
    </message>
    <message>
        <source>It gives a baroreflex sensitivity (BPRSA) of %1 ms.</source>
        <extracomment>&quot;It&quot; is the current analysis.</extracomment>
        <translation>Sie ergibt eine Baroreflexsensitivität (BPRSA) von %1 ms.</translation>
    </message>
    <message>
        <source>This result was computed by another version of Sphygma, and the current analysis disagrees with it. %1 Analyse the study again before you rely on it.</source>
        <translation>Dieses Ergebnis stammt aus einer anderen Programmversion, und die aktuelle Auswertung weicht davon ab. %1 Werten Sie die Untersuchung erneut aus, bevor Sie sich darauf stützen.</translation>
    </message>
    <message>
        <source>This study has been withdrawn and can no longer be changed.</source>
        <translation>Diese Untersuchung wurde zurückgezogen und kann nicht mehr geändert werden.</translation>
    </message>
    <message>
        <source>There is not enough memory to hash the password.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus, um ein Passwort zu schützen.</translation>
    </message>
    <message>
        <source>A password needs at least %1 characters.</source>
        <translation>Ein Passwort braucht mindestens %1 Zeichen.</translation>
    </message>
    <message>
        <source>This database has no user accounts, so there is no need to sign in.</source>
        <translation>Diese Datenbank hat keine Benutzerkonten, daher ist keine Anmeldung nötig.</translation>
    </message>
    <message>
        <source>Too many failed sign-in attempts. Try again in %1 s.</source>
        <translation>Zu viele fehlgeschlagene Anmeldeversuche. Versuchen Sie es in %1 s erneut.</translation>
    </message>
    <message>
        <source>The user name or the password is wrong.</source>
        <translation>Benutzername oder Passwort ist falsch.</translation>
    </message>
    <message>
        <source>This account is disabled. Ask an administrator.</source>
        <translation>Dieses Konto ist deaktiviert. Wenden Sie sich an einen Administrator.</translation>
    </message>
    <message>
        <source>There is no medication note %1.</source>
        <translation>Es gibt keinen Medikationsvermerk %1.</translation>
    </message>
    <message>
        <source>The patient ID</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Die Patienten-ID</translation>
    </message>
    <message>
        <source>The family name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Der Nachname</translation>
    </message>
    <message>
        <source>The given name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Der Vorname</translation>
    </message>
    <message>
        <source>The date of birth is missing.</source>
        <translation>Das Geburtsdatum fehlt.</translation>
    </message>
    <message>
        <source>The date of birth, %1, is in the future.</source>
        <translation>Das Geburtsdatum %1 liegt in der Zukunft.</translation>
    </message>
    <message>
        <source>The date of birth, %1, is more than %2 years ago.</source>
        <translation>Das Geburtsdatum %1 liegt mehr als %2 Jahre zurück.</translation>
    </message>
    <message>
        <source>An arm circumference of %1 cm is not plausible. It must be from 5 to 90 cm.</source>
        <translation>Ein Armumfang von %1 cm ist nicht plausibel. Er muss zwischen 5 und 90 cm liegen.</translation>
    </message>
    <message>
        <source>A patient characteristic</source>
        <extracomment>The origin, medication or habits field, used as the subject of an error message.</extracomment>
        <translation>Ein Patientenmerkmal</translation>
    </message>
    <message>
        <source>Another patient already has the ID &quot;%1&quot;.</source>
        <translation>Ein anderer Patient hat bereits die ID „%1“.</translation>
    </message>
    <message>
        <source>This patient is no longer in the database.</source>
        <translation>Dieser Patient ist nicht mehr in der Datenbank.</translation>
    </message>
    <message>
        <source>The patient with the ID &quot;%1&quot; is no longer in the database. Add the patient again, with the same name and date of birth.</source>
        <translation>Der Patient mit der ID „%1“ ist nicht mehr in der Datenbank. Legen Sie ihn mit demselben Namen und Geburtsdatum neu an.</translation>
    </message>
    <message>
        <source>There is a reading dated %1, which is before the date of birth, %2.</source>
        <translation>Es gibt eine Messung vom %1, vor dem Geburtsdatum %2.</translation>
    </message>
    <message>
        <source>The reason</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Der Grund</translation>
    </message>
    <message>
        <source>No patient has the ID &quot;%1&quot;.</source>
        <translation>Kein Patient hat die ID „%1“.</translation>
    </message>
    <message>
        <source>The file is damaged.</source>
        <translation>Die Datei ist beschädigt.</translation>
    </message>
    <message>
        <source>The file was written by a newer version of Sphygma. Update Sphygma to read it.</source>
        <translation>Die Datei stammt von einer neueren Version von Sphygma. Aktualisieren Sie Sphygma, um sie zu lesen.</translation>
    </message>
    <message>
        <source>Pending readings from this computer have now been saved: %1. With an alert: %2.</source>
        <extracomment>%1 and %2 are numbers of readings.</extracomment>
        <translation>Ausstehende Messungen dieses Computers wurden jetzt gespeichert: %1. Mit Warnung: %2.</translation>
    </message>
    <message>
        <source>Pending readings from this computer have now been saved: %1.</source>
        <translation>Ausstehende Messungen dieses Computers wurden jetzt gespeichert: %1.</translation>
    </message>
    <message>
        <source>Part of a nocturnal monitoring session has not been saved yet. %1</source>
        <translation>Ein Teil einer nächtlichen Überwachung ist noch nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>The clinic name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Der Name der Klinik</translation>
    </message>
    <message>
        <source>The patient ID issuer</source>
        <extracomment>Name of an input field (the HL7 assigning authority), used as the subject of an error message.</extracomment>
        <translation>Die Vergabestelle der Patienten-ID</translation>
    </message>
    <message>
        <source>The path</source>
        <extracomment>A file path, used as the subject of an error message.</extracomment>
        <translation>Der Pfad</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be an absolute path, starting with a slash.</source>
        <translation>„%1“ muss ein absoluter Pfad sein, der mit einem Schrägstrich beginnt.</translation>
    </message>
    <message>
        <source>The name of the alarm file must end in .jsonl. It may be a named pipe or a link to a port.</source>
        <translation>Der Name der Alarmdatei muss auf .jsonl enden. Sie darf eine Named Pipe oder ein Link auf einen Anschluss sein.</translation>
    </message>
    <message>
        <source>The time until the window locks must be from 1 to %1 minutes.</source>
        <translation>Die Zeit bis zum Sperren des Fensters muss zwischen 1 und %1 Minuten liegen.</translation>
    </message>
    <message>
        <source>This reading is marked as entered in error and can no longer be changed.</source>
        <translation>Diese Messung ist als Fehleintrag markiert und kann nicht mehr geändert werden.</translation>
    </message>
    <message>
        <source>Someone else has changed this reading in the meantime. Review it again.</source>
        <translation>Jemand anderes hat diese Messung inzwischen geändert. Prüfen Sie sie erneut.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Values cannot be added to a failed measurement or removed from a reading. Enter a new reading manually, or mark this one as entered in error.</source>
        <translation>Einer fehlgeschlagenen Messung können keine Werte hinzugefügt und aus einer Messung keine entfernt werden. Geben Sie eine neue Messung manuell ein oder markieren Sie diese als Fehleintrag.</translation>
    </message>
    <message>
        <source>The analysis gave no reading.</source>
        <translation>Die Analyse ergab keinen Messwert.</translation>
    </message>
    <message>
        <source>This measurement failed, so it is already excluded.</source>
        <translation>Diese Messung ist fehlgeschlagen und daher bereits ausgeschlossen.</translation>
    </message>
    <message>
        <source>This reading has not been excluded.</source>
        <translation>Diese Messung wurde nicht ausgeschlossen.</translation>
    </message>
    <message>
        <source>The reading already belongs to this patient.</source>
        <translation>Die Messung gehört bereits zu diesem Patienten.</translation>
    </message>
    <message>
        <source>These two records already refer to the same patient.</source>
        <translation>Diese beiden Akten gehören bereits zum selben Patienten.</translation>
    </message>
    <message>
        <source>The reading&apos;s date, %1, is in the future.</source>
        <translation>Das Datum der Messung, %1, liegt in der Zukunft.</translation>
    </message>
    <message>
        <source>A text field of the reading</source>
        <extracomment>Used as the subject of an error message.</extracomment>
        <translation>Ein Textfeld der Messung</translation>
    </message>
    <message>
        <source>Readings outside the alert limits: %1. The latest is %2/%3 on %4.</source>
        <extracomment>%1 is a count, %2/%3 are the systolic and diastolic pressures, and %4 is a date.</extracomment>
        <translation>Messungen außerhalb der Warngrenzen: %1. Die neueste ist %2/%3 vom %4.</translation>
    </message>
    <message>
        <source>This patient has no import %1.</source>
        <translation>Für diesen Patienten gibt es keinen Import %1.</translation>
    </message>
    <message>
        <source>Import %1 has already been undone.</source>
        <translation>Import %1 wurde bereits rückgängig gemacht.</translation>
    </message>
    <message>
        <source>This access could not be recorded in the audit trail. %1</source>
        <translation>Dieser Zugriff konnte nicht in den Audit-Trail geschrieben werden. %1</translation>
    </message>
    <message>
        <source>There is no reading %1.</source>
        <translation>Es gibt keine Messung %1.</translation>
    </message>
    <message>
        <source>The time of the reading is missing.</source>
        <translation>Der Zeitpunkt der Messung fehlt.</translation>
    </message>
    <message>
        <source>The reading&apos;s date, %1, is before the patient&apos;s date of birth.</source>
        <translation>Das Datum der Messung, %1, liegt vor der Geburt des Patienten.</translation>
    </message>
    <message>
        <source>The address must not contain a user name, password or query. Put the access token in a file instead.</source>
        <translation>Die Adresse darf weder Benutzername noch Passwort oder Abfrageparameter enthalten. Legen Sie das Zugriffstoken stattdessen in einer Datei ab.</translation>
    </message>
    <message>
        <source>http:// is not encrypted, so others could read the readings and the token. Use https://.</source>
        <translation>http:// ist unverschlüsselt, sodass Dritte die Messungen und das Token mitlesen könnten. Verwenden Sie https://.</translation>
    </message>
    <message>
        <source>The address must have the form mllp://HOST:PORT or https://HOST/fhir.</source>
        <translation>Die Adresse muss die Form mllp://HOST:PORT oder https://HOST/fhir haben.</translation>
    </message>
    <message>
        <source>The password hashing library could not be initialised.</source>
        <translation>Die Passwortbibliothek konnte nicht initialisiert werden.</translation>
    </message>
    <message>
        <source>This database requires you to sign in with a user name and a password.</source>
        <translation>Für diese Datenbank müssen Sie sich mit Benutzername und Passwort anmelden.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no systolic pressures in mmHg that follow the R peaks.</source>
        <translation>Kanal „%1“ liefert keine systolischen Drücke in mmHg, die den R-Zacken folgen.</translation>
    </message>
    <message>
        <source>Baroreflex analysis requires an ECG. The channels are: %1.</source>
        <translation>Die Baroreflexanalyse erfordert ein EKG. Vorhandene Kanäle: %1.</translation>
    </message>
    <message>
        <source>%1 If it is the ECG, choose it as the ECG channel.</source>
        <extracomment>%1 is a warning that a channel looks like a pulse wave.</extracomment>
        <translation>%1 Wenn es das EKG ist, wählen Sie den Kanal als EKG-Kanal.</translation>
    </message>
    <message>
        <source>The beats were corrected manually.</source>
        <translation>Die Schläge wurden manuell korrigiert.</translation>
    </message>
    <message>
        <source>The ECG has no usable beats. Check the electrodes.</source>
        <translation>Das EKG enthält keine verwertbaren Schläge. Prüfen Sie die Elektroden.</translation>
    </message>
    <message>
        <source>The rhythm is irregular for %1 % of the beats, as in atrial fibrillation. Baroreflex sensitivity and heart rate variability can be measured only in sinus rhythm.</source>
        <translation>Bei %1 % der Schläge ist der Rhythmus unregelmäßig wie bei Vorhofflimmern. Baroreflexsensitivität und Herzfrequenzvariabilität sind nur im Sinusrhythmus messbar.</translation>
    </message>
    <message>
        <source>There are no anchor beats. A pulse wave or a pressure signal that follows the R peaks is required.</source>
        <translation>Es gibt keine Ankerschläge. Erforderlich ist eine Pulswelle oder ein Drucksignal, das den R-Zacken folgt.</translation>
    </message>
    <message>
        <source>%1 Beats in the recording: %2.</source>
        <translation>%1 Herzschläge in der Aufzeichnung: %2.</translation>
    </message>
    <message>
        <source>%1 Intervals in total: %2; next to an ectopic beat: %3; excluded for other reasons: %4.</source>
        <translation>%1 Intervalle insgesamt: %2; neben einer Extrasystole: %3; aus anderen Gründen ausgeschlossen: %4.</translation>
    </message>
    <message>
        <source>%1 beats were excluded because the rhythm is irregular, as in atrial fibrillation. Review the ECG.</source>
        <translation>%1 Schläge wurden ausgeschlossen, da der Rhythmus unregelmäßig ist wie bei Vorhofflimmern. Prüfen Sie das EKG.</translation>
    </message>
    <message>
        <source>The baroreflex sensitivity (BPRSA) is based on only %1 anchor beats. A longer recording would be more reliable.</source>
        <translation>Die Baroreflexsensitivität (BPRSA) beruht auf nur %1 Ankerschlägen. Eine längere Aufzeichnung wäre zuverlässiger.</translation>
    </message>
    <message>
        <source>The heart rate is %1 bpm. Was the patient at rest and in sinus rhythm?</source>
        <translation>Die Herzfrequenz beträgt %1 /min. War der Patient in Ruhe und im Sinusrhythmus?</translation>
    </message>
    <message>
        <source>The RR intervals hardly vary. If the rhythm is paced, none of these results is meaningful.</source>
        <translation>Die RR-Intervalle variieren kaum. Bei Schrittmacherrhythmus ist keines dieser Ergebnisse aussagekräftig.</translation>
    </message>
    <message>
        <source>Pressure-based anchor beats require an arterial or finger pressure in mmHg, or a column named sbp_mmHg. Neither was found.</source>
        <translation>Druckbasierte Ankerschläge erfordern einen arteriellen Druck oder Fingerdruck in mmHg oder eine Spalte sbp_mmHg. Nichts davon liegt vor.</translation>
    </message>
    <message>
        <source>No exact time column shows which beat each interval belongs to. If each row&apos;s interval ends at its beat, the baroreflex sensitivity (BPRSA) is %1 ms instead. Export the table with the beat times.</source>
        <translation>Keine genaue Zeitspalte zeigt, zu welchem Herzschlag ein Intervall gehört. Wenn das Intervall jeder Zeile mit ihrem Herzschlag endet, beträgt die Baroreflexsensitivität (BPRSA) stattdessen %1 ms. Exportieren Sie die Tabelle mit den Zeiten der Herzschläge.</translation>
    </message>
    <message>
        <source>Implausible pressure or PAT values excluded: %1.</source>
        <extracomment>PAT is the pulse arrival time. %1 is a count.</extracomment>
        <translation>Ausgeschlossene unplausible Druck- oder PAT-Werte: %1.</translation>
    </message>
    <message>
        <source>The stored result of this study is damaged.</source>
        <translation>Das gespeicherte Ergebnis dieser Untersuchung ist beschädigt.</translation>
    </message>
    <message>
        <source>The time column contradicts the intervals. %1 Export one row per beat in chronological order, or remove the time column if it is wrong.</source>
        <extracomment>%1 is a sentence that describes the contradiction.</extracomment>
        <translation>Die Zeitspalte widerspricht den Intervallen. %1 Exportieren Sie eine Zeile pro Herzschlag in zeitlicher Reihenfolge, oder entfernen Sie die Zeitspalte, falls sie falsch ist.</translation>
    </message>
    <message>
        <source>The rows are not sorted by time.</source>
        <translation>Die Zeilen sind nicht nach der Zeit sortiert.</translation>
    </message>
    <message>
        <source>The table lists the newest beat first, so it was read from the bottom up.</source>
        <translation>Die Tabelle beginnt mit dem neuesten Herzschlag und wurde deshalb von unten nach oben gelesen.</translation>
    </message>
    <message>
        <source>The rows are evenly spaced %1 s apart, while a beat lasts about %2 s: the series was resampled.</source>
        <translation>Die Zeilen folgen gleichmäßig im Abstand von %1 s, während ein Herzschlag etwa %2 s dauert: Die Reihe wurde neu abgetastet.</translation>
    </message>
    <message>
        <source>The rows are about %1 s apart, while a beat lasts about %2 s.</source>
        <translation>Die Zeilen folgen im Abstand von etwa %1 s, während ein Herzschlag etwa %2 s dauert.</translation>
    </message>
    <message>
        <source>Each row&apos;s time is that of the beat that ends its interval, so its pressure and PAT were paired with the next row&apos;s interval.</source>
        <extracomment>PAT is the pulse arrival time.</extracomment>
        <translation>Die Zeit jeder Zeile ist die des Herzschlags, der ihr Intervall beendet. Druck und PAT wurden deshalb dem Intervall der nächsten Zeile zugeordnet.</translation>
    </message>
    <message>
        <source>In %1 of %2 rows the time does not advance by the interval.</source>
        <translation>In %1 von %2 Zeilen schreitet die Zeit nicht um das Intervall fort.</translation>
    </message>
    <message>
        <source>The intervals add up to %1 s more than the time column spans.</source>
        <translation>Die Summe der Intervalle ist um %1 s länger als die Spanne der Zeitspalte.</translation>
    </message>
    <message>
        <source>There are too few anchor beats for the baroreflex sensitivity (BPRSA): %1 found, %2 required. Each must lie within %3 consecutive normal intervals.</source>
        <translation>Zu wenige Ankerschläge für die Baroreflexsensitivität (BPRSA): %1 gefunden, %2 erforderlich. Jeder muss innerhalb von %3 aufeinanderfolgenden normalen Intervallen liegen.</translation>
    </message>
    <message>
        <source>%1 If this is a beat table, name its RR interval column rr_ms.</source>
        <extracomment>%1 is an error message about a missing sampling rate.</extracomment>
        <translation>%1 Falls es eine Schlagtabelle ist, nennen Sie die Spalte der RR-Intervalle rr_ms.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is a file name, and %2 is an error message about that file.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The operation could not be completed: %1</source>
        <translation>Der Vorgang konnte nicht abgeschlossen werden: %1</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>Die Datei kann nicht geschrieben werden (%1).</translation>
    </message>
    <message>
        <source>This pipe or device delivers more than %1 MB. Save the data to a file first.</source>
        <translation>Diese Pipe oder dieses Gerät liefert mehr als %1 MB. Speichern Sie die Daten zuerst als Datei.</translation>
    </message>
    <message>
        <source>This is the database itself. Choose another file.</source>
        <translation>Dies ist die Datenbank selbst. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Dies ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>The file does not exist.</source>
        <translation>Die Datei existiert nicht.</translation>
    </message>
    <message>
        <source>The file cannot be opened (%1).</source>
        <translation>Die Datei kann nicht geöffnet werden (%1).</translation>
    </message>
    <message>
        <source>This is a pipe, and no program writes to it.</source>
        <translation>Dies ist eine Pipe, in die kein Programm schreibt.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>Die Datei kann nicht gelesen werden (%1).</translation>
    </message>
    <message>
        <source>The folder does not exist or is not writable.</source>
        <translation>Der Ordner existiert nicht oder ist nicht beschreibbar.</translation>
    </message>
    <message>
        <source>This is a folder. Specify a file name.</source>
        <translation>Dies ist ein Ordner. Geben Sie einen Dateinamen an.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB. Split it into parts.</source>
        <translation>Die Datei ist größer als %1 MB. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>A line is longer than %1 MB. A table needs one row for each sample or reading.</source>
        <translation>Eine Zeile ist länger als %1 MB. Eine Tabelle braucht eine Zeile je Abtastwert oder Messung.</translation>
    </message>
    <message>
        <source>The recording has more than %1 channels. Export only those that are needed.</source>
        <translation>Die Aufzeichnung hat mehr als %1 Kanäle. Exportieren Sie nur die nötigen.</translation>
    </message>
    <message>
        <source>The recording&apos;s channels consist of more than %1 segments. Split the recording into parts.</source>
        <translation>Die Kanäle der Aufzeichnung bestehen aus mehr als %1 Segmenten. Teilen Sie die Aufzeichnung auf.</translation>
    </message>
    <message>
        <source>The file&apos;s JSON or XML is nested more than %1 levels deep.</source>
        <translation>Das JSON oder XML der Datei ist mehr als %1 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>A sampling rate must be from %1 to %2 Hz.</source>
        <translation>Eine Abtastfrequenz muss zwischen %1 und %2 Hz liegen.</translation>
    </message>
    <message>
        <source>An object in the file&apos;s JSON has more than %1 keys.</source>
        <translation>Ein Objekt im JSON der Datei hat mehr als %1 Schlüssel.</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>kein Platz mehr auf dem Datenträger</translation>
    </message>
    <message>
        <source>Disk quota exceeded</source>
        <translation>Speicherkontingent überschritten</translation>
    </message>
    <message>
        <source>File too large</source>
        <translation>Datei zu groß</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>keine Berechtigung</translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation>schreibgeschütztes Dateisystem</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>Datei oder Ordner nicht gefunden</translation>
    </message>
    <message>
        <source>Is a directory</source>
        <translation>ist ein Ordner</translation>
    </message>
    <message>
        <source>Input/output error</source>
        <translation>Ein-/Ausgabefehler</translation>
    </message>
    <message>
        <source>Device or resource busy</source>
        <translation>Gerät oder Ressource belegt</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no usable beats.</source>
        <translation>Kanal „%1“ enthält keine verwertbaren Herzschläge.</translation>
    </message>
    <message>
        <source>No beats were detected in %1 s of channel &quot;%2&quot;.</source>
        <translation>In %1 s von Kanal „%2“ wurden keine Herzschläge erkannt.</translation>
    </message>
    <message>
        <source>At %1 s the pulse arrival time (PAT) jumps from %2 to %3 ms. Values before and after the jump cannot be compared.</source>
        <translation>Bei %1 s springt die Pulsankunftszeit (PAT) von %2 auf %3 ms. Werte vor und nach dem Sprung sind nicht vergleichbar.</translation>
    </message>
    <message>
        <source>The PAT jumps %1 times in total.</source>
        <extracomment>PAT is the pulse arrival time. %1 is always more than 5.</extracomment>
        <translation>Die PAT springt insgesamt %1-mal.</translation>
    </message>
    <message>
        <source>The pulses do not follow the R peaks, so the pulse arrival time (PAT) cannot be measured.</source>
        <translation>Die Pulswellen folgen nicht den R-Zacken, daher ist die Pulsankunftszeit (PAT) nicht messbar.</translation>
    </message>
    <message>
        <source>There are no usable beats: the signal is flat, contains only noise or is too short. Check the electrodes and the sensor.</source>
        <translation>Es gibt keine verwertbaren Herzschläge: Das Signal ist flach, enthält nur Rauschen oder ist zu kurz. Prüfen Sie Elektroden und Sensor.</translation>
    </message>
    <message>
        <source>The sampling rate of channel &quot;%1&quot; is too low for beat detection. At least %2 Hz is required.</source>
        <translation>Die Abtastfrequenz von Kanal „%1“ ist für die Schlagerkennung zu niedrig. Erforderlich sind mindestens %2 Hz.</translation>
    </message>
    <message>
        <source>No channel is an ECG sampled at %1 Hz or more, or a pulse wave sampled at %2 Hz or more. The channels are: %3.</source>
        <translation>Kein Kanal ist ein EKG mit mindestens %1 Hz oder eine Pulswelle mit mindestens %2 Hz. Vorhandene Kanäle: %3.</translation>
    </message>
    <message>
        <source>The ECG and the pulse were swapped back: &quot;%1&quot; has the shape of an ECG, and &quot;%2&quot; that of a pulse wave. Check the cables and the channel names.</source>
        <translation>EKG und Pulswelle wurden zurückgetauscht: „%1“ hat die Form eines EKGs und „%2“ die einer Pulswelle. Kabel und Kanalnamen prüfen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the shape of an ECG, so it was not used as a pulse. Check the cables and the channel names.</source>
        <translation>„%1“ hat die Form eines EKGs und wurde deshalb nicht als Pulswelle verwendet. Kabel und Kanalnamen prüfen.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was treated as an ECG because of its waveform.</source>
        <translation>Kanal „%1“ wurde anhand der Kurvenform als EKG gedeutet.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was treated as a pulse wave because of its waveform.</source>
        <translation>Kanal „%1“ wurde anhand der Kurvenform als Pulswelle gedeutet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the shape of a pulse wave, or its QRS complexes are very wide. Look at the trace, and check the cables and the channel names.</source>
        <translation>„%1“ hat die Form einer Pulswelle oder sehr breite QRS-Komplexe. Die Kurve ansehen, Kabel und Kanalnamen prüfen.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; falls faster than it rises, so it was inverted.</source>
        <translation>Kanal „%1“ fällt schneller, als er steigt, und wurde deshalb invertiert.</translation>
    </message>
    <message>
        <source>These corrections were saved by a newer version of Sphygma. Update Sphygma.</source>
        <translation>Diese Korrekturen stammen von einer neueren Sphygma-Version. Aktualisieren Sie Sphygma.</translation>
    </message>
    <message>
        <source>These corrections belong to another recording. Move this file to another folder.</source>
        <translation>Diese Korrekturen gehören zu einer anderen Aufzeichnung. Verschieben Sie diese Datei an einen anderen Ort.</translation>
    </message>
    <message>
        <source>This corrections file is damaged. Move it to another folder.</source>
        <translation>Diese Korrekturdatei ist beschädigt. Verschieben Sie sie an einen anderen Ort.</translation>
    </message>
    <message>
        <source>The stored beat corrections are damaged.</source>
        <translation>Die gespeicherten Korrekturen der Schläge sind beschädigt.</translation>
    </message>
    <message>
        <source>The alert limits %1 and %2 are not valid. The lower limit must be below the upper limit, and both must be between 0 and %3.</source>
        <translation>Die Warngrenzen %1 und %2 sind ungültig. Die untere muss unter der oberen liegen, und beide zwischen 0 und %3.</translation>
    </message>
    <message>
        <source>Valid readings: only %1 of %2 planned, which is less than 70 %.</source>
        <translation>Gültige Messungen: nur %1 von %2 geplanten, also weniger als 70 %.</translation>
    </message>
    <message>
        <source>Too few night-time readings: %1 (at least 7 are required).</source>
        <translation>Zu wenige Messungen in der Nacht: %1 (mindestens 7 sind nötig).</translation>
    </message>
    <message>
        <source>There is a gap of %1 hours with no valid reading (at most %2 hours are allowed).</source>
        <translation>Es gibt eine Lücke von %1 Stunden ohne gültige Messung; zulässig sind höchstens %2.</translation>
    </message>
    <message>
        <source>Too few daytime readings: %1 (at least 20 are required).</source>
        <translation>Zu wenige Messungen am Tag: %1 (mindestens 20 sind nötig).</translation>
    </message>
    <message>
        <source>The height in cm</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>Die Größe in cm</translation>
    </message>
    <message>
        <source>The weight in kg</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>Das Gewicht in kg</translation>
    </message>
    <message>
        <source>The arm length in cm</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>Die Armlänge in cm</translation>
    </message>
    <message>
        <source>The heart-to-sensor distance in cm</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>Die Strecke vom Herzen zum Sensor in cm</translation>
    </message>
    <message>
        <source>%1 must be between %2 and %3.</source>
        <extracomment>%1 is a quantity, such as &quot;The height in cm&quot;; %2 and %3 are its limits.</extracomment>
        <translation>%1 muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>%1 of %2 is not possible. It must be between %3 and %4.</source>
        <extracomment>%1 is a quantity, such as &quot;A systolic pressure&quot;; %2 is its value; %3 and %4 are its limits.</extracomment>
        <translation>%1 von %2 ist nicht möglich. Der Wert muss zwischen %3 und %4 liegen.</translation>
    </message>
    <message>
        <source>A systolic pressure</source>
        <extracomment>Start of the sentence &quot;%1 of %2 is not possible.&quot;</extracomment>
        <translation>Ein systolischer Druck</translation>
    </message>
    <message>
        <source>A diastolic pressure</source>
        <extracomment>Start of the sentence &quot;%1 of %2 is not possible.&quot;</extracomment>
        <translation>Ein diastolischer Druck</translation>
    </message>
    <message>
        <source>%1/%2 is not possible. The systolic pressure comes first, and must be at least %3 mmHg above the diastolic.</source>
        <translation>%1/%2 ist nicht möglich. Der systolische Druck steht zuerst und muss mindestens %3 mmHg über dem diastolischen liegen.</translation>
    </message>
    <message>
        <source>A mean arterial pressure</source>
        <extracomment>Start of the sentence &quot;%1 of %2 is not possible.&quot;</extracomment>
        <translation>Ein mittlerer arterieller Druck</translation>
    </message>
    <message>
        <source>A pulse rate</source>
        <extracomment>Start of the sentence &quot;%1 of %2 is not possible.&quot;</extracomment>
        <translation>Eine Pulsfrequenz</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid blood pressure. Enter two whole numbers in mmHg, for example 120/80.</source>
        <translation>„%1“ ist kein gültiger Blutdruck. Geben Sie zwei ganze Zahlen in mmHg ein, z. B. 120/80.</translation>
    </message>
    <message>
        <source>The measurement was aborted and gives no reading. Measure again.</source>
        <translation>Diese Messung wurde abgebrochen und ergibt daher keinen Messwert. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>The deflated cuff read %1 mmHg instead of 0. Have the pressure sensor calibrated.</source>
        <translation>Die entlüftete Manschette zeigte %1 mmHg statt 0. Lassen Sie den Drucksensor kalibrieren.</translation>
    </message>
    <message>
        <source>A pulse amplitude of %1 mmHg could come from either cuff type. Select the cuff profile.</source>
        <translation>Eine Pulsamplitude von %1 mmHg kann von beiden Manschettentypen stammen. Wählen Sie das Manschettenprofil.</translation>
    </message>
    <message>
        <source>A pulse amplitude of %1 mmHg does not match the profile &quot;%2&quot;, which is for another cuff type.</source>
        <translation>Eine Pulsamplitude von %1 mmHg passt nicht zum Profil „%2“, das für einen anderen Manschettentyp gilt.</translation>
    </message>
    <message>
        <source>An oscillation of %1 Hz, possibly a tremor, was filtered out.</source>
        <translation>Eine Schwingung von %1 Hz, möglicherweise ein Tremor, wurde herausgefiltert.</translation>
    </message>
    <message>
        <source>The recording contains %1 pressure ramps. The reading is from the ramp between %2 and %3 s.</source>
        <translation>Die Aufzeichnung enthält %1 Druckrampen. Der Messwert stammt aus der Rampe zwischen %2 und %3 s.</translation>
    </message>
    <message>
        <source>No recording gave a reading with this profile.</source>
        <translation>Keine Aufzeichnung ergab mit diesem Profil einen Messwert.</translation>
    </message>
    <message>
        <source>No recording gave a reading. The first error was: %1</source>
        <translation>Keine Aufzeichnung ergab einen Messwert. Der erste Fehler war: %1</translation>
    </message>
    <message>
        <source>Leave-one-subject-out cross-validation needs usable recordings of at least two subjects, but these are all from one subject.</source>
        <translation>Die Leave-one-out-Kreuzvalidierung braucht verwertbare Aufzeichnungen von mindestens zwei Probanden; diese stammen alle von einem.</translation>
    </message>
    <message>
        <source>The recording has several pressure channels; &quot;%1&quot; was used as the cuff pressure.</source>
        <translation>Die Aufzeichnung hat mehrere Druckkanäle; „%1“ wurde als Manschettendruck verwendet.</translation>
    </message>
    <message>
        <source>The cuff pressure channel could not be identified. Specify one of these: %1.</source>
        <translation>Der Kanal des Manschettendrucks wurde nicht erkannt. Geben Sie einen von diesen an: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was used as the cuff pressure, because it is the only channel with a pressure ramp.</source>
        <translation>„%1“ wurde als Manschettendruck verwendet, da nur dieser Kanal eine Druckrampe enthält.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no known unit and was read as mmHg.</source>
        <translation>Kanal „%1“ hat keine bekannte Einheit und wurde als mmHg gelesen.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is in %2, which is not a unit of pressure. Save it in mmHg or kPa.</source>
        <translation>Kanal „%1“ ist in %2 angegeben; das ist keine Druckeinheit. Speichern Sie ihn in mmHg oder kPa.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is too long. A cuff pressure recording is limited to %2 million samples and %3 days. Split the recording into parts.</source>
        <translation>Kanal „%1“ ist zu lang für einen Manschettendruck, der höchstens %2 Millionen Abtastwerte und %3 Tage umfassen darf. Teilen Sie die Aufzeichnung auf.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; contains no values.</source>
        <translation>Kanal „%1“ enthält keine Werte.</translation>
    </message>
    <message>
        <source>The time column implies a sampling rate of %1 Hz, which is too high for a cuff. Add the unit to the column heading, or specify the sampling rate.</source>
        <translation>Die Zeitspalte ergibt eine Abtastfrequenz von %1 Hz; das ist für eine Manschette zu hoch. Nennen Sie die Einheit in der Spaltenüberschrift oder geben Sie die Abtastfrequenz an.</translation>
    </message>
    <message>
        <source>A sampling rate of %1 Hz is too low to detect pulses; at least %2 Hz is needed. Check the unit of the time column.</source>
        <translation>Eine Abtastfrequenz von %1 Hz ist zu niedrig, um Pulse zu erkennen; nötig sind mindestens %2 Hz. Prüfen Sie die Einheit der Zeitspalte.</translation>
    </message>
    <message>
        <source>Samples are missing, first at %1 s. The affected pulses were excluded.</source>
        <translation>Es fehlen Abtastwerte, erstmals bei %1 s. Die betroffenen Pulse wurden ausgeschlossen.</translation>
    </message>
    <message>
        <source>The sensor saturates at %1 mmHg. The clipped pulses were excluded.</source>
        <translation>Der Sensor ist bei %1 mmHg übersteuert. Die abgeschnittenen Pulse wurden ausgeschlossen.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; ranges from %2 to %3 mmHg, which is implausible for a cuff. Check its unit and its calibration.</source>
        <translation>Kanal „%1“ reicht von %2 bis %3 mmHg; das ist für eine Manschette unplausibel. Prüfen Sie Einheit und Kalibrierung.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from %2 to %3.</source>
        <translation>„%1“ muss eine ganze Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number from %2 to %3.</source>
        <translation>„%1“ muss eine Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be one of: %2.</source>
        <translation>„%1“ muss einer dieser Werte sein: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of estimates of that pressure.</source>
        <translation>„%1“ muss eine Liste von Schätzungen dieses Drucks sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a quoted string.</source>
        <translation>„%1“ muss ein Text in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing.</source>
        <translation>„%1“ fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known profile constant.</source>
        <translation>„%1“ ist keine bekannte Profilkonstante.</translation>
    </message>
    <message>
        <source>This is not a cuff profile: it has no &quot;format_version&quot;.</source>
        <translation>Dies ist kein Manschettenprofil: „format_version“ fehlt.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1</source>
        <translation>Dies ist kein gültiges JSON: %1</translation>
    </message>
    <message>
        <source>The profile has format version %1, but this version of Sphygma reads format version %2. Update Sphygma to use it.</source>
        <translation>Das Profil hat Formatversion %1, diese Sphygma-Version liest jedoch Formatversion %2. Aktualisieren Sie Sphygma, um es zu verwenden.</translation>
    </message>
    <message>
        <source>%1 The profile must be &quot;shell&quot;, &quot;air&quot; or a JSON file.</source>
        <translation>%1 Das Profil muss „shell“, „air“ oder eine JSON-Datei sein.</translation>
    </message>
    <message>
        <source>The pressure is a flat line at %1 mmHg. Check that the sensor is connected and that the cuff inflates.</source>
        <translation>Der Druck ist eine flache Linie bei %1 mmHg. Prüfen Sie, ob der Sensor angeschlossen ist und sich die Manschette aufpumpt.</translation>
    </message>
    <message>
        <source>The signal contains only noise and no cuff pressure ramp. Check the sensor and its cable.</source>
        <translation>Das Signal ist nur Rauschen, ohne Rampe des Manschettendrucks. Prüfen Sie den Sensor und sein Kabel.</translation>
    </message>
    <message>
        <source>The cuff pressure never rose above %1 mmHg, so no ramp reached the systolic pressure. If the values are in kPa, add the unit to the column heading.</source>
        <translation>Der Manschettendruck stieg nie über %1 mmHg, daher erreichte keine Rampe den systolischen Druck. Falls die Werte in kPa vorliegen, geben Sie das in der Spaltenüberschrift an.</translation>
    </message>
    <message>
        <source>The recording has no pressure ramp: the cuff pressure was constant or changed too fast. Deflate or inflate at about 3 mmHg/s.</source>
        <translation>Die Aufzeichnung hat keine Druckrampe: Der Manschettendruck war konstant oder änderte sich zu schnell. Lassen Sie ihn um etwa 3 mmHg/s fallen oder steigen.</translation>
    </message>
    <message>
        <source>No pulse was detected in the cuff pressure. Check that the cuff is on the arm and fits snugly.</source>
        <translation>Im Manschettendruck wurde kein Puls erkannt. Prüfen Sie, ob die Manschette am Arm sitzt und eng anliegt.</translation>
    </message>
    <message>
        <source>The pressure ramp contains too few pulses, because it is too fast or incomplete. It should last at least 20 seconds.</source>
        <translation>Die Druckrampe enthält zu wenige Pulse, weil sie zu schnell oder unvollständig ist. Sie sollte mindestens 20 Sekunden dauern.</translation>
    </message>
    <message>
        <source>No pulse could be detected because of noise or movement. Check that the cuff is on the arm, keep the arm still, and measure again.</source>
        <translation>Wegen Rauschen oder Bewegung wurde kein Puls erkannt. Prüfen Sie, ob die Manschette am Arm sitzt, halten Sie den Arm ruhig und messen Sie erneut.</translation>
    </message>
    <message>
        <source>The cuff was not inflated far enough above the systolic pressure: the pulses are still large at the peak pressure of %1 mmHg. Inflate about 30 mmHg higher.</source>
        <translation>Die Manschette wurde nicht weit genug über den systolischen Druck aufgepumpt: Beim Höchstdruck von %1 mmHg sind die Pulse noch groß. Pumpen Sie etwa 30 mmHg höher auf.</translation>
    </message>
    <message>
        <source>The pressure ramp does not reach the diastolic pressure: it goes no lower than %1 mmHg. Extend it by about 20 mmHg at the low end.</source>
        <translation>Die Druckrampe erreicht den diastolischen Druck nicht: Sie reicht nur bis %1 mmHg hinab. Verlängern Sie sie um etwa 20 mmHg nach unten.</translation>
    </message>
    <message>
        <source>The pulse amplitudes vary too much for a reading, because of movement or a very irregular heartbeat. Keep the arm still and measure again.</source>
        <translation>Die Pulsamplituden schwanken für einen Messwert zu stark, durch Bewegung oder sehr unregelmäßigen Herzschlag. Halten Sie den Arm ruhig und messen Sie erneut.</translation>
    </message>
    <message>
        <source>No usable pulse was recorded over a range of %1 mmHg. Check for lost samples, and use a slower ramp.</source>
        <translation>Über einen Bereich von %1 mmHg wurde kein verwertbarer Puls aufgezeichnet. Prüfen Sie, ob Abtastwerte fehlen, und verwenden Sie eine langsamere Rampe.</translation>
    </message>
    <message>
        <source>The pulse amplitudes are uneven, possibly because of movement. Keep the arm still and measure again.</source>
        <translation>Die Pulsamplituden sind ungleichmäßig, möglicherweise durch Bewegung. Halten Sie den Arm ruhig und messen Sie erneut.</translation>
    </message>
    <message>
        <source>A tremor or another rhythmic movement overlaps the pulses. Support the arm and measure again, or measure by auscultation.</source>
        <translation>Ein Tremor oder eine andere rhythmische Bewegung überlagert die Pulse. Stützen Sie den Arm ab und messen Sie erneut, oder messen Sie auskultatorisch.</translation>
    </message>
    <message>
        <source>Samples are missing between the systolic and diastolic pressure. Measure again.</source>
        <translation>Zwischen systolischem und diastolischem Druck fehlen Abtastwerte. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>No usable pulse was recorded over a range of %1 mmHg.</source>
        <translation>Über einen Bereich von %1 mmHg wurde kein verwertbarer Puls aufgezeichnet.</translation>
    </message>
    <message>
        <source>The pulse is irregular, which makes any cuff reading less accurate. Repeat the reading, or measure by auscultation.</source>
        <translation>Der Puls ist unregelmäßig, was jede Manschettenmessung ungenauer macht. Wiederholen Sie die Messung oder messen Sie auskultatorisch.</translation>
    </message>
    <message>
        <source>The cuff pressure went only just below the diastolic pressure, which may be lower than shown.</source>
        <translation>Der Manschettendruck lag nur knapp unter dem diastolischen Druck; dieser kann niedriger sein als angezeigt.</translation>
    </message>
    <message>
        <source>The pressure is outside the rated range of the method.</source>
        <translation>Der Druck liegt außerhalb des vorgesehenen Messbereichs der Methode.</translation>
    </message>
    <message>
        <source>The pulse pressure is unusually wide, and the true value may be wider still.</source>
        <translation>Der Pulsdruck ist ungewöhnlich groß und in Wirklichkeit möglicherweise noch größer.</translation>
    </message>
    <message>
        <source>The pulse pressure is very narrow, and the true value may be narrower still. Check the patient, and confirm by auscultation.</source>
        <translation>Der Pulsdruck ist sehr klein und in Wirklichkeit möglicherweise noch kleiner. Sehen Sie nach dem Patienten und messen Sie auskultatorisch nach.</translation>
    </message>
    <message>
        <source>The pulse rate is so low that beats may have been missed. Count the pulse manually.</source>
        <translation>Die Pulsfrequenz ist so niedrig, dass Schläge übersehen worden sein können. Zählen Sie den Puls manuell.</translation>
    </message>
    <message>
        <source>The pulses do not form an oscillometric envelope. Deflate or inflate at a steady rate.</source>
        <translation>Die Pulse bilden keine oszillometrische Hüllkurve. Lassen Sie den Druck gleichmäßig fallen oder steigen.</translation>
    </message>
    <message>
        <source>The pressure estimates are inconsistent. Check that the profile matches the cuff, and measure again.</source>
        <translation>Die Druckschätzungen widersprechen sich. Prüfen Sie, ob das Profil zur Manschette passt, und messen Sie erneut.</translation>
    </message>
    <message>
        <source>The calibration at %1 s lies outside the recording, which lasts %2 s.</source>
        <translation>Die Kalibrierung bei %1 s liegt außerhalb der Aufzeichnung, die %2 s dauert.</translation>
    </message>
    <message>
        <source>The calibration at %1 s falls in a gap with no usable beats.</source>
        <translation>Die Kalibrierung bei %1 s liegt in einer Lücke: Dort gibt es keine verwertbaren Schläge.</translation>
    </message>
    <message>
        <source>Uncalibrated: the pressure level is only the value expected for such a patient. The signals provide only the changes.</source>
        <translation>Unkalibriert: Das Druckniveau ist nur der Erwartungswert für einen solchen Patienten. Die Signale liefern nur die Änderungen.</translation>
    </message>
    <message>
        <source>Without an ECG, the estimate is based only on the shape of the pulse wave, which is the least reliable method.</source>
        <translation>Ohne EKG beruht die Schätzung allein auf der Form der Pulswelle; das ist die unzuverlässigste Methode.</translation>
    </message>
    <message>
        <source>The model&apos;s default values apply to adults only.</source>
        <translation>Die Ausgangswerte des Modells gelten nur für Erwachsene.</translation>
    </message>
    <message>
        <source>The cuff readings fit the model poorly: predicting each from the others gives an RMS error of %1 mmHg.</source>
        <translation>Die Manschettenmessungen passen schlecht zum Modell: Wird jede aus den übrigen vorhergesagt, beträgt der RMS-Fehler %1 mmHg.</translation>
    </message>
    <message>
        <source>The calibration at %1 s was not used: its pulse timing differs too much from that of the first calibration.</source>
        <translation>Die Kalibrierung bei %1 s wurde nicht verwendet: Ihre Pulslaufzeit weicht zu stark von der ersten Kalibrierung ab.</translation>
    </message>
    <message>
        <source>Beats without an estimate: %1. Their pulse timing is unknown, or differs too much from that at calibration.</source>
        <translation>Schläge ohne Schätzung: %1. Ihre Pulslaufzeit ist unbekannt oder weicht zu stark von der Kalibrierung ab.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid calibration. Give the time in seconds and the cuff reading, for example 50:120/80.</source>
        <translation>„%1“ ist keine gültige Kalibrierung. Geben Sie den Zeitpunkt in Sekunden und den Manschettenwert an, z. B. 50:120/80.</translation>
    </message>
    <message>
        <source>The pulse arrival time is too long to be physiological, so the monitor must be delaying the signal. Pulse wave velocities cannot be computed.</source>
        <translation>Die Pulsankunftszeit ist unphysiologisch lang; der Monitor verzögert also das Signal. Pulswellengeschwindigkeiten lassen sich nicht berechnen.</translation>
    </message>
    <message>
        <source>Neither body height nor path length was given, so the arterial path to the sensor is assumed to be %1 cm.</source>
        <translation>Weder Körpergröße noch Weglänge wurde angegeben, daher wird der arterielle Weg zum Sensor mit %1 cm angenommen.</translation>
    </message>
    <message>
        <source>The autonomic tone method needs an ECG whose R peaks can be paired with the pulses.</source>
        <translation>Die Methode mit autonomem Tonus braucht ein EKG, dessen R-Zacken sich den Pulsen zuordnen lassen.</translation>
    </message>
    <message>
        <source>There are too few usable pulses for an estimate.</source>
        <translation>Es gibt zu wenige verwertbare Pulse für eine Schätzung.</translation>
    </message>
    <message>
        <source>No beat has a pulse timing from which a pressure can be estimated.</source>
        <translation>Kein Schlag hat eine Pulslaufzeit, aus der sich ein Druck schätzen lässt.</translation>
    </message>
    <message>
        <source>A PPG or arterial pressure channel is required. The available channels are: %1.</source>
        <translation>Ein PPG-Kanal oder eine arterielle Druckkurve ist erforderlich. Vorhandene Kanäle: %1.</translation>
    </message>
    <message>
        <source>Irregular beats, as in atrial fibrillation: %1. Autonomic tone cannot be computed for them, and their pulse timing says little about pressure.</source>
        <translation>Unregelmäßige Schläge wie bei Vorhofflimmern: %1. Für sie lässt sich kein autonomer Tonus berechnen, und ihre Pulslaufzeit sagt wenig über den Druck aus.</translation>
    </message>
    <message>
        <source>A jump in pulse arrival time of 80 ms or less may be physiological, so it is treated as a change of pressure. Calibrate again after the jump.</source>
        <translation>Ein Sprung der Pulsankunftszeit um höchstens 80 ms kann physiologisch sein und gilt daher als Druckänderung. Kalibrieren Sie danach erneut.</translation>
    </message>
    <message>
        <source>The reading cannot be used for calibration: there is no signal from the acquisition unit.</source>
        <translation>Die Messung kann nicht zur Kalibrierung verwendet werden: Von der Erfassungseinheit kommt kein Signal.</translation>
    </message>
    <message>
        <source>The reading cannot be used for calibration: there were no usable beats while it was taken. Put the finger sensor on the arm without the cuff.</source>
        <translation>Die Messung kann nicht zur Kalibrierung verwendet werden: Währenddessen gab es keine verwertbaren Schläge. Bringen Sie den Fingersensor am Arm ohne Manschette an.</translation>
    </message>
    <message>
        <source>The file is truncated: it contains %1 of %2 data records.</source>
        <translation>Die Datei ist unvollständig: Sie enthält %1 von %2 Datensätzen.</translation>
    </message>
    <message>
        <source>The file&apos;s size corresponds to a data record count of %1, but its header declares %2. The extra data was not read.</source>
        <translation>Die Dateigröße entspricht einer Datensatzanzahl von %1, der Header gibt aber %2 an. Die übrigen Daten wurden nicht gelesen.</translation>
    </message>
    <message>
        <source>Some annotations are damaged and were skipped.</source>
        <translation>Einige Annotationen sind beschädigt und wurden übersprungen.</translation>
    </message>
    <message>
        <source>The file is marked as discontinuous, but some data records have no start time. Each was placed directly after the previous record, so gaps may have been missed.</source>
        <translation>Die Datei ist als diskontinuierlich gekennzeichnet, aber einige Datensätze haben keine Startzeit. Sie wurden jeweils direkt an den vorherigen angefügt; Lücken können daher unerkannt bleiben.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was skipped. %2</source>
        <extracomment>%1 is the channel&apos;s name, %2 a sentence that gives the reason.</extracomment>
        <translation>Kanal „%1“ wurde übersprungen. %2</translation>
    </message>
    <message>
        <source>None of the channels can be read. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Kein Kanal ist lesbar. %1</translation>
    </message>
    <message>
        <source>The file has more than %1 data records. Split it into smaller files.</source>
        <translation>Die Datei hat mehr als %1 Datensätze. Teilen Sie sie in kleinere Dateien auf.</translation>
    </message>
    <message>
        <source>The file is truncated after its header and contains no samples.</source>
        <translation>Die Datei bricht nach dem Header ab: Sie enthält keine Abtastwerte.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was skipped because the file ends before its samples.</source>
        <translation>Kanal „%1“ wurde übersprungen, weil die Datei vor seinen Abtastwerten endet.</translation>
    </message>
    <message>
        <source>The file contains no samples.</source>
        <translation>Die Datei enthält keine Abtastwerte.</translation>
    </message>
    <message>
        <source>The EDF header is damaged: &quot;%1&quot; is not valid as %2.</source>
        <extracomment>%1 is the content of a header field, %2 the field&apos;s name, such as &quot;the number of signals&quot;.</extracomment>
        <translation>Der EDF-Header ist beschädigt: „%1“ ist als %2 ungültig.</translation>
    </message>
    <message>
        <source>Its scaling is invalid: the physical range %1 to %2 is mapped to the digital range %3 to %4.</source>
        <extracomment>&quot;Its&quot; refers to a channel of an EDF file.</extracomment>
        <translation>Seine Skalierung ist ungültig: Der physikalische Bereich %1 bis %2 ist dem digitalen Bereich %3 bis %4 zugeordnet.</translation>
    </message>
    <message>
        <source>Its number of samples per data record is invalid: &quot;%1&quot;.</source>
        <extracomment>&quot;Its&quot; refers to a channel of an EDF file.</extracomment>
        <translation>Seine Anzahl der Abtastwerte je Datensatz ist ungültig: „%1“.</translation>
    </message>
    <message>
        <source>the number of samples of &quot;%1&quot;</source>
        <extracomment>The name of an EDF header field, inserted into an error message. %1 is a channel&apos;s name.</extracomment>
        <translation>Anzahl der Abtastwerte von „%1“</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is not an EDF file, or its header is truncated.</source>
        <translation>Die Datei ist keine EDF-Datei oder bricht im Header ab.</translation>
    </message>
    <message>
        <source>The file is not an EDF or BDF file, despite its name.</source>
        <translation>Die Datei ist trotz ihres Namens keine EDF- oder BDF-Datei.</translation>
    </message>
    <message>
        <source>the number of signals</source>
        <extracomment>The name of an EDF header field, inserted into an error message.</extracomment>
        <translation>Anzahl der Signale</translation>
    </message>
    <message>
        <source>The header is truncated: it does not describe all of its signals (%1 declared).</source>
        <translation>Der Header ist unvollständig: Er beschreibt nicht alle Signale (angegeben: %1).</translation>
    </message>
    <message>
        <source>The file contains only annotations and no signals.</source>
        <translation>Die Datei enthält nur Annotationen und kein Signal.</translation>
    </message>
    <message>
        <source>the duration of a data record</source>
        <extracomment>The name of an EDF header field, inserted into an error message.</extracomment>
        <translation>Dauer eines Datensatzes</translation>
    </message>
    <message>
        <source>The recording has more channels or data records than the EDF format allows.</source>
        <translation>Die Aufzeichnung hat mehr Kanäle oder Datensätze, als das EDF-Format zulässt.</translation>
    </message>
    <message>
        <source>This is a binary workbook or an archive, not a text file. Save the table as CSV.</source>
        <translation>Dies ist eine binäre Arbeitsmappe oder ein Archiv, keine Textdatei. Speichern Sie die Tabelle als CSV.</translation>
    </message>
    <message>
        <source>The file is binary, not text in a known encoding.</source>
        <translation>Die Datei ist binär, kein Text in einer bekannten Kodierung.</translation>
    </message>
    <message>
        <source>The channels&apos; sampling rates have no common divisor. Sphygma reads them back exactly, but other programs will see them rounded by up to %1 Hz.</source>
        <translation>Die Abtastfrequenzen der Kanäle haben keinen gemeinsamen Teiler. Sphygma liest sie exakt wieder ein; in anderen Programmen erscheinen sie um bis zu %1 Hz gerundet.</translation>
    </message>
    <message>
        <source>The channels differ too much in length to be padded to the same length. Save the recording as .csv instead.</source>
        <translation>Die Kanäle sind zu unterschiedlich lang, um auf dieselbe Länge aufgefüllt zu werden. Speichern Sie die Aufzeichnung stattdessen als .csv.</translation>
    </message>
    <message>
        <source>The file&apos;s segments have too few channels in common to form one recording. Open them separately.</source>
        <translation>Die Segmente der Datei haben zu wenige gemeinsame Kanäle für eine einzige Aufzeichnung. Öffnen Sie sie einzeln.</translation>
    </message>
    <message>
        <source>%1 A WFDB data file needs its header (.hea) in the same folder.</source>
        <extracomment>%1 is a complete error message.</extracomment>
        <translation>%1 Eine WFDB-Datendatei braucht ihren Header (.hea) im selben Ordner.</translation>
    </message>
    <message>
        <source>Non-numeric cells were treated as gaps (count: %1, first in line %2).</source>
        <translation>Nicht numerische Zellen wurden als Lücken gewertet (Anzahl: %1, erstmals in Zeile %2).</translation>
    </message>
    <message>
        <source>The values in column &quot;%1&quot; are mostly near %2, which is not physiologically plausible. Add the unit to the column header, as in rr_ms, ptt_ms or sbp_mmHg.</source>
        <translation>Die Werte in Spalte „%1“ liegen meist nahe %2, was physiologisch nicht plausibel ist. Geben Sie die Einheit in der Spaltenüberschrift an, z. B. rr_ms, ptt_ms oder sbp_mmHg.</translation>
    </message>
    <message>
        <source>The LabChart header above line %1 has no valid sampling interval.</source>
        <translation>Der LabChart-Header über Zeile %1 enthält kein gültiges Abtastintervall.</translation>
    </message>
    <message>
        <source>The blocks have no start times, so they were separated by gaps of 1 s. Export them again with the date in the header.</source>
        <translation>Die Blöcke haben keine Startzeit und wurden daher durch Lücken von 1 s getrennt. Exportieren Sie sie erneut mit dem Datum im Header.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was skipped because no column has that name.</source>
        <translation>Kanal „%1“ wurde übersprungen, weil keine Spalte diesen Namen trägt.</translation>
    </message>
    <message>
        <source>The table is truncated: it has fewer rows than its header declares.</source>
        <translation>Die Tabelle ist unvollständig: Sie hat weniger Zeilen, als ihr Kopf angibt.</translation>
    </message>
    <message>
        <source>The table lists each channel&apos;s sampling rate but has no time_s column. It is truncated or has been edited.</source>
        <translation>Die Tabelle nennt die Abtastfrequenz jedes Kanals, hat aber keine Spalte time_s. Sie ist abgeschnitten oder wurde verändert.</translation>
    </message>
    <message>
        <source>The time jumps far ahead in line %1. Correct that line.</source>
        <translation>In Zeile %1 springt die Zeit weit vor. Korrigieren Sie diese Zeile.</translation>
    </message>
    <message>
        <source>The OpenSignals header is damaged or truncated.</source>
        <translation>Der OpenSignals-Header ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The OpenSignals header lacks the sampling rate or the channels.</source>
        <translation>Im OpenSignals-Header fehlen die Abtastfrequenz oder die Kanäle.</translation>
    </message>
    <message>
        <source>The file has no data rows that match the columns in its OpenSignals header.</source>
        <translation>Die Datei enthält keine Datenzeilen, die zu den Spalten im OpenSignals-Header passen.</translation>
    </message>
    <message>
        <source>The file is truncated: it contains %1 of %2 samples.</source>
        <translation>Die Datei ist unvollständig: Sie enthält %1 von %2 Abtastwerten.</translation>
    </message>
    <message>
        <source>The file&apos;s header contains the sampling rate, so the rate you specified was ignored.</source>
        <translation>Der Header der Datei nennt die Abtastfrequenz, daher wurde die angegebene nicht verwendet.</translation>
    </message>
    <message>
        <source>The subject is missing in line %1.</source>
        <extracomment>&quot;Subject&quot; is a participant in a study.</extracomment>
        <translation>In Zeile %1 fehlt der Proband.</translation>
    </message>
    <message>
        <source>Line %1 has &quot;%2&quot; in column %3, which is not a valid blood pressure.</source>
        <translation>Zeile %1 enthält „%2“ in der Spalte %3; das ist kein gültiger Blutdruckwert.</translation>
    </message>
    <message>
        <source>The pressures in line %1 are inconsistent: they must be in the order systolic &gt; mean &gt; diastolic.</source>
        <translation>Die Druckwerte in Zeile %1 sind widersprüchlich: Es muss systolisch &gt; Mitteldruck &gt; diastolisch gelten.</translation>
    </message>
    <message>
        <source>A reference table needs a header row with the columns file, subject, systolic and diastolic. None was found.</source>
        <translation>Eine Referenztabelle benötigt eine Kopfzeile mit den Spalten file, subject, systolic und diastolic. Es wurde keine gefunden.</translation>
    </message>
    <message>
        <source>Line %1 was skipped because it does not name a recording.</source>
        <translation>Zeile %1 nennt keine Aufzeichnung und wurde übersprungen.</translation>
    </message>
    <message>
        <source>Line %1 repeats a recording that is already listed.</source>
        <translation>Zeile %1 nennt eine Aufzeichnung zum zweiten Mal.</translation>
    </message>
    <message>
        <source>The table lists no recordings.</source>
        <translation>Die Tabelle nennt keine Aufzeichnungen.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; contains non-numeric cells, which were treated as missing (count: %2).</source>
        <translation>Spalte „%1“ enthält nicht numerische Zellen, die als fehlend gewertet wurden (Anzahl: %2).</translation>
    </message>
    <message>
        <source>The file is truncated in its last row, which was skipped.</source>
        <translation>Die Datei bricht in der letzten Zeile ab; diese wurde übersprungen.</translation>
    </message>
    <message>
        <source>The file contains no rows of numbers. Either it is not a recording, or it is truncated in or after its header.</source>
        <translation>Die Datei enthält keine Zahlenzeilen. Sie ist keine Aufzeichnung oder bricht im oder nach dem Header ab.</translation>
    </message>
    <message>
        <source>The table has more than %1 columns. It needs one row for each sample and one column for each channel.</source>
        <translation>Die Tabelle hat mehr als %1 Spalten. Nötig ist eine Zeile je Abtastwert und eine Spalte je Kanal.</translation>
    </message>
    <message>
        <source>Line %1 has %2 column headers, but the rows below it have %3 columns. If the numbers use decimal commas, save the table with semicolons or tabs as separators.</source>
        <translation>Zeile %1 enthält %2 Spaltenüberschriften, die Zeilen darunter haben aber %3 Spalten. Falls die Zahlen Dezimalkommas enthalten, speichern Sie die Tabelle mit Semikolons oder Tabulatoren als Trennzeichen.</translation>
    </message>
    <message>
        <source>Up to line %1, more than %2 cells are missing compared with the widest rows. Save each recording in a separate file.</source>
        <translation>Bis Zeile %1 fehlen gegenüber den breitesten Zeilen mehr als %2 Zellen. Speichern Sie jede Aufzeichnung in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; contains no numbers.</source>
        <translation>Spalte „%1“ enthält keine Zahlen.</translation>
    </message>
    <message>
        <source>The time column &quot;%1&quot; has no unit and was read as %2. If that is wrong, add the unit to the column header or specify the sampling rate.</source>
        <extracomment>%1 is a column header, %2 a unit symbol such as ms.</extracomment>
        <translation>Die Zeitspalte „%1“ nennt keine Einheit und wurde als %2 gelesen. Falls das falsch ist, ergänzen Sie die Einheit in der Überschrift oder geben Sie die Abtastfrequenz an.</translation>
    </message>
    <message>
        <source>This file is a blood pressure diary, not a signal recording.</source>
        <translation>Dies ist ein Blutdrucktagebuch, keine Signalaufzeichnung.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; contains non-numeric cells, which were treated as missing (count: %2). The first is &quot;%3&quot; in line %4.</source>
        <translation>Spalte „%1“ enthält nicht numerische Zellen, die als fehlend gewertet wurden (Anzahl: %2). Die erste ist „%3“ in Zeile %4.</translation>
    </message>
    <message>
        <source>The table has a time column, but no column of samples.</source>
        <translation>Die Tabelle hat eine Zeitspalte, aber keine Spalte mit Abtastwerten.</translation>
    </message>
    <message>
        <source>The table has a time column, so the sampling rate you specified was ignored.</source>
        <translation>Die Tabelle hat eine Zeitspalte, daher wurde die angegebene Abtastfrequenz nicht verwendet.</translation>
    </message>
    <message>
        <source>The table has no time column. Specify the sampling rate, or add a column with a header such as time_s.</source>
        <translation>Die Tabelle hat keine Zeitspalte. Geben Sie die Abtastfrequenz an oder ergänzen Sie eine Spalte mit einer Überschrift wie time_s.</translation>
    </message>
    <message>
        <source>The time runs backwards in line %1. Sort the rows by time, or save each recording in a separate file.</source>
        <translation>In Zeile %1 läuft die Zeit rückwärts. Sortieren Sie die Zeilen nach der Zeit oder speichern Sie jede Aufzeichnung in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>The table has fewer than two distinct timestamps. Either it is truncated, or its timestamps are too coarse and the sampling rate must be specified.</source>
        <translation>Die Tabelle enthält weniger als zwei verschiedene Zeitstempel. Entweder ist sie unvollständig, oder die Zeitstempel sind zu grob und die Abtastfrequenz muss angegeben werden.</translation>
    </message>
    <message>
        <source>The time column is too coarse to determine the sampling rate. Specify the sampling rate.</source>
        <translation>Die Zeitspalte ist zu grob, um die Abtastfrequenz zu bestimmen. Geben Sie die Frequenz an.</translation>
    </message>
    <message>
        <source>The time jumps far ahead in line %1. Correct that line, or save each recording in a separate file.</source>
        <translation>In Zeile %1 springt die Zeit weit vor. Korrigieren Sie diese Zeile oder speichern Sie jede Aufzeichnung in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>The file&apos;s timestamps jump backwards at %1 s. The remaining data was appended directly, so later times differ from those in the file.</source>
        <translation>Bei %1 s springen die Zeitstempel der Datei zurück. Die folgenden Daten wurden direkt angefügt; spätere Zeiten weichen daher von denen der Datei ab.</translation>
    </message>
    <message>
        <source>The gap of %1 s at %2 s is too long and was shortened, so later times differ from those in the file.</source>
        <translation>Die Lücke von %1 s bei %2 s ist zu lang und wurde gekürzt; spätere Zeiten entsprechen daher nicht der Datei.</translation>
    </message>
    <message>
        <source>The annotations could not be loaded. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Die Annotationen konnten nicht geladen werden. %1</translation>
    </message>
    <message>
        <source>The annotation file %1 is truncated or damaged. Annotations read: %2.</source>
        <translation>Die Annotationsdatei %1 ist unvollständig oder beschädigt. Gelesene Annotationen: %2.</translation>
    </message>
    <message>
        <source>WFDB annotations cannot have a duration, a negative time or more than 255 characters. Annotations that lost information: %1. Use EDF+ to preserve them.</source>
        <translation>WFDB-Annotationen können keine Dauer, keine negative Zeit und nicht mehr als 255 Zeichen haben. Annotationen mit Informationsverlust: %1. Verwenden Sie EDF+, um sie vollständig zu erhalten.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; does not match its checksum. The file has been modified or damaged.</source>
        <translation>Kanal „%1“ passt nicht zu seiner Prüfsumme. Die Datei wurde verändert oder beschädigt.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no samples because its skew extends beyond the end of the file.</source>
        <extracomment>&quot;Skew&quot; is the WFDB term for a channel&apos;s time offset.</extracomment>
        <translation>Kanal „%1“ hat keine Abtastwerte, weil sein Zeitversatz (Skew) über das Dateiende hinausreicht.</translation>
    </message>
    <message>
        <source>This is a device or a pipe, not a file.</source>
        <translation>Dies ist ein Gerät oder eine Pipe, keine Datei.</translation>
    </message>
    <message>
        <source>The record&apos;s data file is missing or unreadable. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Die Datendatei fehlt oder ist nicht lesbar. %1</translation>
    </message>
    <message>
        <source>The header specifies conflicting formats for the data file %1.</source>
        <translation>Der Header nennt für die Datendatei %1 widersprüchliche Formate.</translation>
    </message>
    <message>
        <source>The data file %1 decompresses to more than %2 samples. Split it into smaller files.</source>
        <translation>Die Datendatei %1 ergibt entpackt mehr als %2 Abtastwerte. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The data file %1 contains no FLAC samples with the declared number of channels (%2).</source>
        <translation>Die Datendatei %1 enthält keine FLAC-Abtastwerte mit der angegebenen Kanalzahl (%2).</translation>
    </message>
    <message>
        <source>The data file %1 is empty.</source>
        <translation>Die Datendatei %1 ist leer.</translation>
    </message>
    <message>
        <source>The data file %1 is truncated: it contains %2 of %3 samples.</source>
        <translation>Die Datendatei %1 ist unvollständig: Sie enthält %2 von %3 Abtastwerten.</translation>
    </message>
    <message>
        <source>The data file %1 is damaged after %2 samples.</source>
        <translation>Die Datendatei %1 ist nach %2 Abtastwerten beschädigt.</translation>
    </message>
    <message>
        <source>The header is damaged or truncated at &quot;%1&quot;.</source>
        <translation>Der Header ist bei „%1“ beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The header is truncated: it ends before every signal is described.</source>
        <translation>Der Header ist abgeschnitten: Er endet, bevor alle Signale beschrieben sind.</translation>
    </message>
    <message>
        <source>The record has more than %1 segments. Split it into smaller records.</source>
        <translation>Die Aufzeichnung hat mehr als %1 Segmente. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>Segment %1 is truncated: it contains %2 of %3 samples.</source>
        <translation>Segment %1 ist unvollständig: Es enthält %2 von %3 Abtastwerten.</translation>
    </message>
    <message>
        <source>Segment %1 is itself a multi-segment record, which is not allowed.</source>
        <translation>Segment %1 besteht selbst aus Segmenten; das ist nicht zulässig.</translation>
    </message>
    <message>
        <source>The header is truncated: it lists %1 of %2 segments.</source>
        <translation>Der Header ist unvollständig: Er nennt %1 von %2 Segmenten.</translation>
    </message>
    <message>
        <source>The header repeats its segments too often. Reading stopped at %1 s.</source>
        <translation>Der Header wiederholt seine Segmente zu oft. Das Einlesen endete bei %1 s.</translation>
    </message>
    <message>
        <source>Segment %1 was skipped. %2</source>
        <extracomment>%1 is the segment&apos;s name, %2 a sentence that gives the reason.</extracomment>
        <translation>Segment %1 wurde übersprungen. %2</translation>
    </message>
    <message>
        <source>%1 is not a known WFDB signal format.</source>
        <translation>%1 ist kein bekanntes WFDB-Signalformat.</translation>
    </message>
    <message>
        <source>Its signal format is 0, so no samples are stored.</source>
        <extracomment>&quot;Its&quot; refers to a channel of a WFDB record.</extracomment>
        <translation>Sein Signalformat ist 0, daher sind keine Abtastwerte gespeichert.</translation>
    </message>
    <message>
        <source>The file %1 already existed and will be read as this record&apos;s annotations. Remove it if it belongs to another record.</source>
        <translation>%1 war schon vorhanden und wird als Annotationen dieses Datensatzes gelesen. Entfernen Sie die Datei, falls sie zu einem anderen gehört.</translation>
    </message>
    <message>
        <source>CSV files cannot store annotations. Annotations omitted: %1. Use EDF+ or WFDB to preserve them.</source>
        <translation>CSV-Dateien können keine Annotationen speichern. Ausgelassene Annotationen: %1. Verwenden Sie EDF+ oder WFDB, um sie zu erhalten.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has neither samples nor a unit, so its column will not be read as a channel.</source>
        <translation>Kanal „%1“ hat weder Abtastwerte noch eine Einheit, daher wird seine Spalte nicht als Kanal gelesen.</translation>
    </message>
    <message>
        <source>The file name of a recording must end in .csv, .edf or .hea.</source>
        <translation>Der Dateiname einer Aufzeichnung muss auf .csv, .edf oder .hea enden.</translation>
    </message>
    <message>
        <source>The name of a WFDB record must not contain a space or a #.</source>
        <translation>Der Name eines WFDB-Datensatzes darf kein Leerzeichen und kein # enthalten.</translation>
    </message>
    <message>
        <source>The recording has no samples to write.</source>
        <translation>Die Aufzeichnung hat keine Abtastwerte zum Speichern.</translation>
    </message>
    <message>
        <source>The sensor was not adjusted, because it is off by more than 10 mmHg or 10 %. Check the reference manometer, or have the device repaired.</source>
        <translation>Der Sensor wurde nicht justiert, da er um mehr als 10 mmHg oder 10 % abweicht. Prüfen Sie das Referenzmanometer oder lassen Sie das Gerät reparieren.</translation>
    </message>
    <message>
        <source>This device is blocked for patient use: it has failed a service test or is out of service. Use another device.</source>
        <translation>Dieses Gerät ist für Patienten gesperrt: Es hat einen Servicetest nicht bestanden oder ist außer Betrieb. Verwenden Sie ein anderes.</translation>
    </message>
    <message>
        <source>This device&apos;s service check is overdue. Inform the service technician.</source>
        <translation>Die Prüfung dieses Geräts ist überfällig. Informieren Sie den Servicetechniker.</translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;. The channels are: %2.</source>
        <translation>Es gibt keinen Kanal „%1“. Vorhandene Kanäle: %2.</translation>
    </message>
    <message>
        <source>The pulse arrival time (PAT) cannot be measured from signals on separate clocks, because their offset is unknown. Both signals must come from one acquisition unit that samples them together.</source>
        <translation>Die Pulsankunftszeit (PAT) ist bei Signalen mit getrennten Taktgebern nicht messbar, da ihr Versatz unbekannt ist. Beide Signale müssen von einer Erfassungseinheit stammen, die sie gemeinsam abtastet.</translation>
    </message>
    <message>
        <source>Pulse wave velocity requires the distance between the two pulse sites.</source>
        <translation>Für die Pulswellengeschwindigkeit ist der Abstand der beiden Pulsmessorte nötig.</translation>
    </message>
    <message>
        <source>Pulse wave velocity needs pulse waves from two sites. The available channels are: %1.</source>
        <translation>Für die Pulswellengeschwindigkeit sind Pulswellen von zwei Messorten nötig. Vorhandene Kanäle: %1.</translation>
    </message>
    <message>
        <source>An SpO2 channel, or a red and an infrared channel, is required. Specify the channel if it has another name. The available channels are: %1.</source>
        <translation>Dafür ist ein SpO2-Kanal oder ein Rot- und ein Infrarotkanal nötig. Geben Sie ihn an, falls er anders heißt. Vorhandene Kanäle: %1.</translation>
    </message>
    <message>
        <source>SpO2 was calculated from the red and infrared signals with a generic calibration curve, not this sensor&apos;s own. Its changes are usable, but its level may be wrong by a few percent.</source>
        <translation>Die SpO2 wurde aus Rot und Infrarot mit einer allgemeinen Kennlinie berechnet, nicht mit der dieses Sensors. Ihre Änderungen sind verwertbar; ihr Niveau kann um einige Prozent abweichen.</translation>
    </message>
    <message>
        <source>A respiration channel is required. The available channels are: %1.</source>
        <translation>Dafür ist ein Atemkanal nötig. Vorhandene Kanäle: %1.</translation>
    </message>
    <message>
        <source>The stored nocturnal monitoring session cannot be read: %1</source>
        <translation>Die gespeicherte nächtliche Überwachung ist nicht lesbar: %1</translation>
    </message>
    <message>
        <source>There is no pulse wave for %1 min, so the SpO2 during that time is not valid. Check that the probe was on the finger.</source>
        <translation>Für %1 min fehlt die Pulswelle; die SpO2 dieser Zeit ist deshalb ungültig. Prüfen Sie, ob der Sensor am Finger war.</translation>
    </message>
    <message>
        <source>The recording is longer than %1 days. Check its sampling rate.</source>
        <translation>Die Aufzeichnung ist länger als %1 Tage. Prüfen Sie ihre Abtastrate.</translation>
    </message>
    <message>
        <source>The learning phase covered the whole recording (%1 s), so nothing was left to monitor.</source>
        <translation>Die Lernphase umfasste die gesamte Aufzeichnung (%1 s), daher blieb nichts zu überwachen.</translation>
    </message>
    <message>
        <source>There is too little data for a baseline: %1 s of good signal in %2 values, but %3 s and %4 values are needed. No reading can be triggered.</source>
        <translation>Zu wenig Daten für eine Basislinie: %1 s gutes Signal in %2 Werten, nötig sind %3 s und %4 Werte. Es kann keine Messung ausgelöst werden.</translation>
    </message>
    <message>
        <source>The signal stayed constant at %1 during the learning phase. No reading can be triggered.</source>
        <translation>Das Signal blieb in der Lernphase konstant bei %1. Es kann keine Messung ausgelöst werden.</translation>
    </message>
    <message>
        <source>This computer cannot play alarm sounds (%1).</source>
        <extracomment>%1 is the reason, such as &quot;no audio device was found&quot;.</extracomment>
        <translation>Dieser Computer kann keine Alarmtöne ausgeben (%1).</translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; must have the form name=value.</source>
        <translation>Die Option „%1“ muss die Form Name=Wert haben.</translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; is given twice.</source>
        <translation>Die Option „%1“ ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>The option %1 must be a number from %2 to %3.</source>
        <translation>Die Option %1 muss eine Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
        <source>The option %1 must be a whole number.</source>
        <translation>Die Option %1 muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>The option %1 must be one of: %2.</source>
        <translation>Die Option %1 muss einer dieser Werte sein: %2.</translation>
    </message>
    <message>
        <source>Unknown option &quot;%1&quot;. This device accepts: %2.</source>
        <translation>Unbekannte Option „%1“. Dieses Gerät akzeptiert: %2.</translation>
    </message>
    <message>
        <source>Specify the input of at least one sensor, for example ecg=2.</source>
        <translation>Geben Sie den Eingang mindestens eines Sensors an, z. B. ecg=2.</translation>
    </message>
    <message>
        <source>The device has stopped sending data. Check its cable and its battery.</source>
        <translation>Das Gerät sendet keine Daten mehr. Prüfen Sie Kabel und Akku.</translation>
    </message>
    <message>
        <source>The data on this port does not match the selected protocol. Check the device type and the baud rate.</source>
        <translation>Die Daten an diesem Anschluss entsprechen nicht dem gewählten Protokoll. Prüfen Sie Gerätetyp und Baudrate.</translation>
    </message>
    <message>
        <source>The device does not respond. Check that it is switched on, and that the port and the protocol are correct.</source>
        <translation>Das Gerät antwortet nicht. Prüfen Sie, ob es eingeschaltet ist und ob Anschluss und Protokoll stimmen.</translation>
    </message>
    <message>
        <source>The module stopped the measurement. Measure again.</source>
        <translation>Das Modul hat die Messung gestoppt. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>The cuff pressure was too high, and the module vented the cuff. Keep the arm still.</source>
        <translation>Der Manschettendruck war zu hoch, und das Modul hat entlüftet. Arm ruhig halten.</translation>
    </message>
    <message>
        <source>The cuff is loose, not connected, or fills too slowly. Wrap it snugly and check the hose.</source>
        <translation>Die Manschette sitzt locker, ist nicht angeschlossen oder füllt sich zu langsam. Legen Sie sie eng an und prüfen Sie den Schlauch.</translation>
    </message>
    <message>
        <source>The cuff is leaking. Check the cuff, the hose and the connectors.</source>
        <translation>Die Manschette ist undicht. Prüfen Sie Manschette, Schlauch und Steckverbinder.</translation>
    </message>
    <message>
        <source>There is a pneumatic fault or a blockage. Check the hose for a kink.</source>
        <translation>Es liegt ein Pneumatikfehler oder eine Blockade vor. Prüfen Sie, ob der Schlauch geknickt ist.</translation>
    </message>
    <message>
        <source>The measurement timed out, or too few pulses were detected. Let the arm rest.</source>
        <translation>Die Messung dauerte zu lange, oder es wurden zu wenige Pulse erkannt. Arm ruhen lassen.</translation>
    </message>
    <message>
        <source>The pulse signal is too weak. Check the cuff&apos;s size and fit.</source>
        <translation>Das Pulssignal ist zu schwach. Prüfen Sie Größe und Sitz der Manschette.</translation>
    </message>
    <message>
        <source>The signal was disturbed by movement or interference. Keep the arm still.</source>
        <translation>Bewegung oder Störungen haben das Signal verfälscht. Arm ruhig halten.</translation>
    </message>
    <message>
        <source>The result is outside the module&apos;s measuring range. Measure again.</source>
        <translation>Das Ergebnis liegt außerhalb des Messbereichs des Moduls. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>The module has a system or power supply fault. Have it serviced.</source>
        <translation>Das Modul hat einen System- oder Versorgungsfehler. Lassen Sie es instand setzen.</translation>
    </message>
    <message>
        <source>The module reported a measurement error and gave no reading.</source>
        <translation>Das Modul meldet einen Messfehler und hat keinen Messwert geliefert.</translation>
    </message>
    <message>
        <source>%1 (Module error code: %2.)</source>
        <extracomment>%1 is an error message, %2 the manufacturer&apos;s code for it.</extracomment>
        <translation>%1 (Fehlercode des Moduls: %2.)</translation>
    </message>
    <message>
        <source>The module has stopped sending data, and an abort command was sent. If the cuff is still inflated, remove it. Then check the cable.</source>
        <translation>Das Modul sendet keine Daten mehr; ein Abbruchbefehl wurde gesendet. Ist die Manschette noch aufgepumpt, nehmen Sie sie ab. Prüfen Sie dann das Kabel.</translation>
    </message>
    <message>
        <source>The module reported values although the cuff was never inflated. They belong to an earlier measurement. Measure again.</source>
        <translation>Das Modul hat Werte gemeldet, obwohl die Manschette nicht aufgepumpt wurde. Sie stammen von einer früheren Messung. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>The module no longer reports the cuff pressure, so the cuff was vented. Check the module&apos;s cable and sensor.</source>
        <translation>Das Modul meldet keinen Manschettendruck mehr; die Manschette wurde daher entlüftet. Prüfen Sie Kabel und Sensor des Moduls.</translation>
    </message>
    <message>
        <source>The module is busy or refused to start. Measure again.</source>
        <translation>Das Modul ist beschäftigt oder hat den Start verweigert. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>The pressure sensor is stuck, or its samples are lost in transmission. The cuff was vented. If this happens again, have the device serviced.</source>
        <translation>Der Drucksensor hängt, oder seine Abtastwerte gehen bei der Übertragung verloren. Die Manschette wurde entlüftet. Tritt dies erneut auf, lassen Sie das Gerät vom Service prüfen.</translation>
    </message>
    <message>
        <source>The cuff pressure reached its limit because of movement or a stuck pump, and the cuff was vented. Keep the arm still and measure again.</source>
        <translation>Der Manschettendruck hat durch Bewegung oder eine hängende Pumpe den Grenzwert erreicht, und die Manschette wurde entlüftet. Arm ruhig halten und erneut messen.</translation>
    </message>
    <message>
        <source>The over-pressure switch vented the cuff: the pump or the sensor is faulty. Do not use the device until it has been serviced.</source>
        <translation>Der Überdruckschalter hat die Manschette entlüftet: Pumpe oder Sensor ist defekt. Verwenden Sie das Gerät nicht, bis es instand gesetzt wurde.</translation>
    </message>
    <message>
        <source>The cuff was vented because the maximum inflation time was reached. Let the arm rest, and measure again.</source>
        <translation>Die Manschette wurde entlüftet, weil die maximale Aufpumpdauer erreicht war. Arm ruhen lassen und erneut messen.</translation>
    </message>
    <message>
        <source>The pump does not switch off. Its power was cut and the cuff was vented. Do not use the device until it has been serviced.</source>
        <translation>Die Pumpe schaltet nicht ab. Ihre Stromzufuhr wurde getrennt und die Manschette entlüftet. Verwenden Sie das Gerät nicht, bis es instand gesetzt wurde.</translation>
    </message>
    <message>
        <source>The valve is stuck, or the hose is kinked. The second valve vented the cuff. If the hose is not kinked, have the device serviced.</source>
        <translation>Das Ventil klemmt, oder der Schlauch ist geknickt. Das zweite Ventil hat die Manschette entlüftet. Ist der Schlauch nicht geknickt, lassen Sie das Gerät vom Service prüfen.</translation>
    </message>
    <message>
        <source>The cuff is leaking: the pump cannot raise the pressure. Check the cuff, the hose and the connectors.</source>
        <translation>Die Manschette ist undicht: Die Pumpe kann den Druck nicht erhöhen. Prüfen Sie Manschette, Schlauch und Steckverbinder.</translation>
    </message>
    <message>
        <source>The cuff does not inflate: it is loose, not connected, or has a large leak. Wrap it snugly and check the hose.</source>
        <translation>Die Manschette füllt sich nicht: Sie sitzt locker, ist nicht angeschlossen oder stark undicht. Legen Sie sie eng an und prüfen Sie den Schlauch.</translation>
    </message>
    <message>
        <source>The device lost contact with this computer and vented the cuff. Check the cable: there may be interference on the line.</source>
        <translation>Das Gerät hat von diesem Computer nichts mehr empfangen und die Manschette entlüftet. Prüfen Sie das Kabel: Die Leitung ist möglicherweise gestört.</translation>
    </message>
    <message>
        <source>The device vented the cuff unexpectedly. Measure again.</source>
        <translation>Das Gerät hat die Manschette unerwartet entlüftet. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>The port %1 does not exist. Plug in the device, or choose an available port.</source>
        <translation>Der Anschluss %1 existiert nicht. Schließen Sie das Gerät an oder wählen Sie einen verfügbaren Anschluss.</translation>
    </message>
    <message>
        <source>You do not have permission to use %1. Run &quot;sudo adduser $USER dialout&quot;, then log out and in again.</source>
        <translation>Ihnen fehlt die Berechtigung für %1. Führen Sie „sudo adduser $USER dialout“ aus und melden Sie sich dann ab und wieder an.</translation>
    </message>
    <message>
        <source>%1 is in use by another program. Close that program; &quot;fuser -v&quot; followed by the port shows which one it is.</source>
        <translation>%1 wird von einem anderen Programm verwendet. Schließen Sie dieses Programm; „fuser -v“ gefolgt vom Anschluss zeigt, welches es ist.</translation>
    </message>
    <message>
        <source>%1 is not a serial port. To replay a recording, put replay: in front of its file name.</source>
        <translation>%1 ist kein serieller Anschluss. Um eine Aufzeichnung abzuspielen, setzen Sie replay: vor ihren Dateinamen.</translation>
    </message>
    <message>
        <source>%1 cannot be opened (%2).</source>
        <translation>%1 kann nicht geöffnet werden (%2).</translation>
    </message>
    <message>
        <source>%1 cannot be set to %2 baud.</source>
        <translation>%1 lässt sich nicht auf %2 Baud einstellen.</translation>
    </message>
    <message>
        <source>No values are received from the device. Check the baud rate and the column setting.</source>
        <translation>Vom Gerät werden keine Werte empfangen. Prüfen Sie die Baudrate und die eingestellte Spalte.</translation>
    </message>
    <message>
        <source>The cuff was inflated too high or for too long. Check the arm, and let it rest.</source>
        <translation>Die Manschette wurde zu hoch aufgepumpt oder blieb zu lange unter Druck. Kontrollieren Sie den Arm und lassen Sie ihn ruhen.</translation>
    </message>
    <message>
        <source>The signal ended before the cuff was empty. If the cuff is still on the arm, deflate it.</source>
        <translation>Das Signal endete, bevor die Manschette leer war. Ist sie noch am Arm, entlüften Sie sie.</translation>
    </message>
    <message>
        <source>The device does not report that the cuff is empty: take it off the arm now.</source>
        <translation>Das Gerät meldet nicht, dass die Manschette leer ist: Nehmen Sie sie sofort vom Arm ab.</translation>
    </message>
    <message>
        <source>The module&apos;s reading is implausible. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Der Messwert des Moduls ist nicht plausibel. %1</translation>
    </message>
    <message>
        <source>The measurement was stopped, so there is no reading.</source>
        <translation>Die Messung wurde gestoppt, daher gibt es keinen Messwert.</translation>
    </message>
    <message>
        <source>The device vented the cuff automatically. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Das Gerät hat selbsttätig entlüftet. %1</translation>
    </message>
    <message>
        <source>The device does not report an empty cuff, so it cannot be inflated.</source>
        <translation>Das Gerät meldet keine leere Manschette, daher kann nicht aufgepumpt werden.</translation>
    </message>
    <message>
        <source>The pressure did not reach %1 mmHg: there is a large leak, or the pump or the sensor has failed.</source>
        <translation>Der Druck hat %1 mmHg nicht erreicht: Es gibt ein großes Leck, oder Pumpe oder Sensor ist ausgefallen.</translation>
    </message>
    <message>
        <source>The pressure does not fall: the valve is stuck.</source>
        <translation>Der Druck fällt nicht: Das Ventil klemmt.</translation>
    </message>
    <message>
        <source>The device does not report an empty cuff. Disconnect the hose.</source>
        <translation>Das Gerät meldet keine leere Manschette. Ziehen Sie den Schlauch ab.</translation>
    </message>
    <message>
        <source>The device did not vent automatically. Sphygma stopped the test at this point.</source>
        <translation>Das Gerät hat nicht selbsttätig entlüftet. Sphygma hat den Test hier beendet.</translation>
    </message>
    <message>
        <source>The pump did not reach the cut-off pressure.</source>
        <translation>Die Pumpe hat den Abschaltdruck nicht erreicht.</translation>
    </message>
    <message>
        <source>No value is received from the reference manometer.</source>
        <translation>Vom Referenzmanometer wird kein Wert empfangen.</translation>
    </message>
    <message>
        <source>The device&apos;s pressure sensor gives no value.</source>
        <translation>Der Drucksensor des Geräts liefert keinen Wert.</translation>
    </message>
    <message>
        <source>The sensor was not adjusted: the test also failed with the new zero and span.</source>
        <translation>Der Sensor wurde nicht justiert: Der Test wurde auch mit neuem Nullpunkt und neuer Spanne nicht bestanden.</translation>
    </message>
    <message>
        <source>The leak is too large to be measured.</source>
        <translation>Das Leck ist zu groß, um es zu messen.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <extracomment>A duration in seconds.</extracomment>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>not empty after %1 s</source>
        <extracomment>Result for one valve in the exhaust test: the cuff was still not empty after %1 seconds.</extracomment>
        <translation>nach %1 s nicht leer</translation>
    </message>
    <message>
        <source>Control valve: %1. Dump valve: %2.</source>
        <extracomment>%1 and %2 are the times that each valve took to empty the cuff.</extracomment>
        <translation>Regelventil: %1. Schnellablassventil: %2.</translation>
    </message>
    <message>
        <source>The service check was stopped.</source>
        <translation>Die Prüfung wurde gestoppt.</translation>
    </message>
    <message>
        <source>The device does not report an empty cuff. Take the cuff off, and have the sensor and the valves checked.</source>
        <translation>Das Gerät meldet keine leere Manschette. Nehmen Sie die Manschette ab und lassen Sie Sensor und Ventile prüfen.</translation>
    </message>
    <message>
        <source>Transmission errors: %1 % of the samples were lost. Check the cable.</source>
        <translation>Übertragungsfehler: %1 % der Abtastwerte gingen verloren. Prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>The systolic pressure was not reached at %1 mmHg (limit: %2 mmHg), or it was masked by movement or an irregular heartbeat. Check the adult/child setting, and measure again.</source>
        <translation>Der systolische Druck wurde bei %1 mmHg nicht erreicht (Grenze: %2 mmHg), oder Bewegung oder unregelmäßiger Herzschlag hat ihn verdeckt. Prüfen Sie die Auswahl Erwachsener/Kind und messen Sie erneut.</translation>
    </message>
    <message>
        <source>The oscillations did not rise and fall as expected because of movement, an irregular heartbeat or a loose cuff. Keep the arm still and measure again.</source>
        <translation>Die Oszillationen nahmen wegen Bewegung, unregelmäßigen Herzschlags oder lockerer Manschette nicht wie erwartet zu und ab. Arm ruhig halten und erneut messen.</translation>
    </message>
    <message>
        <source>The pulse is masked by noise, movement or an irregular heartbeat. Keep the arm still and measure again.</source>
        <translation>Rauschen, Bewegung oder unregelmäßiger Herzschlag verdeckt den Puls. Arm ruhig halten und erneut messen.</translation>
    </message>
    <message>
        <source>The device has stopped sending samples.</source>
        <translation>Das Gerät sendet keine Abtastwerte mehr.</translation>
    </message>
    <message>
        <source>The recording was stopped early.</source>
        <translation>Die Aufzeichnung wurde vorzeitig gestoppt.</translation>
    </message>
    <message>
        <source>The device has stopped sending data. Check its cable: it is unplugged, or there is too much interference.</source>
        <translation>Das Gerät sendet keine Daten mehr. Prüfen Sie das Kabel: Es ist abgezogen, oder die Leitung ist zu stark gestört.</translation>
    </message>
    <message>
        <source>The device does not acknowledge commands. Check its cable: there may be too much interference.</source>
        <translation>Das Gerät quittiert keine Befehle. Prüfen Sie das Kabel: Die Leitung ist möglicherweise zu stark gestört.</translation>
    </message>
    <message>
        <source>The device uses protocol version %1, but this release of Sphygma uses version %2.</source>
        <translation>Das Gerät verwendet Protokollversion %1, diese Ausgabe von Sphygma jedoch Version %2.</translation>
    </message>
    <message>
        <source>The device&apos;s identification message does not conform to the protocol.</source>
        <translation>Die Identifikationsmeldung des Geräts entspricht nicht dem Protokoll.</translation>
    </message>
    <message>
        <source>The device has restarted. Check its power supply.</source>
        <translation>Das Gerät wurde neu gestartet. Prüfen Sie seine Stromversorgung.</translation>
    </message>
    <message>
        <source>This controller&apos;s firmware has no service mode. Update it.</source>
        <translation>Die Firmware dieser Steuerung hat keinen Servicemodus. Aktualisieren Sie sie.</translation>
    </message>
    <message>
        <source>The device rejected a command (response code %1).</source>
        <translation>Das Gerät hat einen Befehl abgelehnt (Antwortcode %1).</translation>
    </message>
    <message>
        <source>A line contains several numbers, and the last one was used. To use another, set the device&apos;s column option.</source>
        <translation>Eine Zeile enthält mehrere Zahlen; verwendet wurde die letzte. Um eine andere zu verwenden, stellen Sie in den Geräteoptionen die Spalte (column) ein.</translation>
    </message>
    <message>
        <source>The recording has no SpO2 channel.</source>
        <translation>Die Aufzeichnung hat keinen SpO2-Kanal.</translation>
    </message>
    <message>
        <source>The simulated systolic pressure (%1) must be at least 5 mmHg above the diastolic pressure (%2).</source>
        <translation>Der simulierte systolische Druck (%1) muss mindestens 5 mmHg über dem diastolischen (%2) liegen.</translation>
    </message>
    <message>
        <source>The device needs a serial port, such as /dev/ttyACM0.</source>
        <translation>Das Gerät benötigt eine serielle Schnittstelle, z. B. /dev/ttyACM0.</translation>
    </message>
    <message>
        <source>Specify the sample rate (lines per second) of the device on %1.</source>
        <translation>Geben Sie die Abtastrate (Zeilen pro Sekunde) des Geräts an %1 an.</translation>
    </message>
    <message>
        <source>The replay needs the file name of a recording.</source>
        <translation>Die Wiedergabe benötigt den Dateinamen einer Aufzeichnung.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid device address. Use sphygma:PORT, text:PORT,rate=HZ, replay:FILE or sim:, or one of these drivers followed by a colon and a port: %2.</source>
        <translation>„%1“ ist keine gültige Geräteadresse. Verwenden Sie sphygma:PORT, text:PORT,rate=HZ, replay:DATEI oder sim: oder einen dieser Treiber, gefolgt von Doppelpunkt und Anschluss: %2.</translation>
    </message>
    <message>
        <source>This device has no cuff.</source>
        <translation>Dieses Gerät hat keine Manschette.</translation>
    </message>
    <message>
        <source>This device has no ECG.</source>
        <translation>Dieses Gerät hat kein EKG.</translation>
    </message>
    <message>
        <source>This device does not provide a pulse wave (PPG).</source>
        <translation>Dieses Gerät liefert keine Pulswelle (PPG).</translation>
    </message>
    <message>
        <source>This device provides neither an ECG nor a pulse wave (PPG).</source>
        <translation>Dieses Gerät liefert weder EKG noch Pulswelle (PPG).</translation>
    </message>
    <message>
        <source>This device does not provide SpO2.</source>
        <translation>Dieses Gerät liefert keine SpO2.</translation>
    </message>
    <message>
        <source>Sphygma cannot control this device&apos;s pump and valves, so it cannot run the service tests on it.</source>
        <translation>Sphygma kann Pumpe und Ventile dieses Geräts nicht steuern und daher keine Servicetests damit ausführen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1 is far from the test point of %2 mmHg. Check your entry, and that the reference manometer shows mmHg.</source>
        <translation>%1 weicht stark vom Prüfpunkt %2 mmHg ab. Prüfen Sie Ihre Eingabe und ob das Referenzmanometer mmHg anzeigt.</translation>
    </message>
    <message>
        <source>The reference manometer must be an instrument on a serial port, for example text:/dev/ttyUSB1,rate=10.</source>
        <translation>Das Referenzmanometer muss ein Messgerät an einem seriellen Anschluss sein, z. B. text:/dev/ttyUSB1,rate=10.</translation>
    </message>
    <message>
        <source>This device has no cuff. Choose a cuff controller.</source>
        <translation>Dieses Gerät hat keine Manschette. Wählen Sie eine Manschettensteuerung.</translation>
    </message>
    <message>
        <source>An NIBP module computes its own readings, so Sphygma cannot adjust it. Have the manufacturer adjust it.</source>
        <translation>Ein NIBP-Modul berechnet seine Messwerte selbst, daher kann Sphygma es nicht justieren. Beauftragen Sie damit den Hersteller.</translation>
    </message>
    <message>
        <source>No pseudo-terminal is available (%1).</source>
        <translation>Es ist kein Pseudoterminal verfügbar (%1).</translation>
    </message>
    <message>
        <source>The device was unplugged. If the cuff is still inflated, deflate or remove it. Then plug the device in again.</source>
        <translation>Das Gerät wurde abgesteckt. Ist die Manschette noch aufgepumpt, entlüften Sie sie oder nehmen Sie sie ab. Schließen Sie das Gerät dann wieder an.</translation>
    </message>
    <message>
        <source>The monitor detected movement.</source>
        <translation>Das Messgerät erkannte Bewegung.</translation>
    </message>
    <message>
        <source>This patient&apos;s nocturnal monitoring %1 on workstation %2 has not ended. End it first.</source>
        <extracomment>%1 is the session&apos;s number, %2 a computer&apos;s name.</extracomment>
        <translation>Die nächtliche Überwachung %1 dieses Patienten am Arbeitsplatz %2 ist nicht beendet. Beenden Sie sie zuerst.</translation>
    </message>
    <message>
        <source>This nocturnal monitoring has already ended.</source>
        <translation>Diese nächtliche Überwachung ist bereits beendet.</translation>
    </message>
    <message>
        <source>The devices for this nocturnal monitoring are connected to workstation %1, so it can be resumed only there.</source>
        <translation>Die Geräte dieser nächtlichen Überwachung sind am Arbeitsplatz %1 angeschlossen, daher kann sie nur dort fortgesetzt werden.</translation>
    </message>
    <message>
        <source>This nocturnal monitoring is running in another instance of Sphygma.</source>
        <translation>Diese nächtliche Überwachung läuft in einer anderen Instanz von Sphygma.</translation>
    </message>
    <message>
        <source>The sensor is not connected, so only scheduled readings are taken. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Der Sensor ist nicht verbunden, daher erfolgen nur Intervallmessungen. %1</translation>
    </message>
    <message>
        <source>This device has no pump, so it cannot take readings automatically.</source>
        <translation>Dieses Gerät hat keine Pumpe und kann daher nicht automatisch messen.</translation>
    </message>
    <message>
        <source>Several consecutive readings failed or had low confidence, so only scheduled readings are attempted.</source>
        <translation>Mehrere Messungen in Folge sind fehlgeschlagen oder hatten geringe Zuverlässigkeit, daher werden nur noch Intervallmessungen versucht.</translation>
    </message>
    <message>
        <source>Sphygma cannot prevent the computer from going to sleep. Turn off sleep mode in the system settings.</source>
        <translation>Sphygma kann den Ruhezustand des Computers nicht verhindern. Schalten Sie ihn in den Systemeinstellungen aus.</translation>
    </message>
    <message>
        <source>There is no longer a patient with the ID &quot;%1&quot;.</source>
        <translation>Es gibt keinen Patienten mit der ID „%1“ mehr.</translation>
    </message>
    <message>
        <source>This database has already been used, so it cannot be turned into the demo database.</source>
        <translation>Diese Datenbank wurde bereits verwendet und kann daher nicht zur Demo-Datenbank werden.</translation>
    </message>
    <message>
        <source>The simulator&apos;s true pressure</source>
        <extracomment>Name of the reference instrument in a service check of a simulated device.</extracomment>
        <translation>Wahrer Druck des Simulators</translation>
    </message>
    <message>
        <source>The recording was interrupted after %1 of %2 min: the connection to the acquisition unit failed.</source>
        <translation>Die Aufzeichnung brach nach %1 von %2 min ab: Die Verbindung zur Erfassungseinheit ist ausgefallen.</translation>
    </message>
    <message>
        <source>Sphygma was closed before this recording was saved, so it may be shorter than planned.</source>
        <translation>Sphygma wurde beendet, bevor diese Aufzeichnung gespeichert war. Sie kann daher kürzer sein als geplant.</translation>
    </message>
    <message>
        <source>no audio device was found</source>
        <extracomment>Inserted into &quot;This computer cannot play alarm sounds (%1).&quot;</extracomment>
        <translation>es wurde kein Audiogerät gefunden</translation>
    </message>
    <message>
        <source>the audio device does not respond</source>
        <extracomment>Inserted into &quot;This computer cannot play alarm sounds (%1).&quot;</extracomment>
        <translation>das Audiogerät antwortet nicht</translation>
    </message>
    <message>
        <source>%1 Sphygma will keep trying; see the outbox.</source>
        <extracomment>%1 is a sentence that says why the delivery failed.</extracomment>
        <translation>%1 Sphygma versucht es weiter; siehe Postausgang.</translation>
    </message>
    <message>
        <source>A measurement is running. Try again when it has ended.</source>
        <translation>Eine Messung läuft. Versuchen Sie es nach deren Ende erneut.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring is running. Try again when it has ended.</source>
        <translation>Eine nächtliche Überwachung läuft. Versuchen Sie es nach deren Ende erneut.</translation>
    </message>
    <message>
        <source>A measurement on a patient is in progress. A technician can sign in when it has ended.</source>
        <translation>Ein Patient wird gerade gemessen. Ein Techniker kann sich erst danach anmelden.</translation>
    </message>
    <message>
        <source>A reading that was used to calibrate the estimate has been corrected. Calibrate again.</source>
        <translation>Eine Messung, mit der die Schätzung kalibriert war, wurde korrigiert. Kalibrieren Sie erneut.</translation>
    </message>
    <message>
        <source>A resting recording could not be saved to the patient&apos;s record. %1 It is kept in the file %2.</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Eine Ruheaufzeichnung konnte nicht in der Patientenakte gespeichert werden. %1 Sie bleibt in der Datei %2 erhalten.</translation>
    </message>
    <message>
        <source>A resting recording is running. Try again when it has ended.</source>
        <translation>Eine Ruheaufzeichnung läuft. Versuchen Sie es nach deren Ende erneut.</translation>
    </message>
    <message>
        <source>A resting recording requires an ECG and a finger PPG. This device provides: %1. Choose the ECG/PPG acquisition unit.</source>
        <extracomment>%1 is a list of channel names.</extracomment>
        <translation>Eine Ruheaufzeichnung erfordert EKG und Finger-PPG. Dieses Gerät liefert: %1. Wählen Sie die EKG-/PPG-Erfassungseinheit.</translation>
    </message>
    <message>
        <source>A simulated cuff cannot calibrate a patient&apos;s signals.</source>
        <translation>Eine simulierte Manschette kann die Signale eines Patienten nicht kalibrieren.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Choose the ECG/PPG acquisition unit first.</source>
        <translation>Wählen Sie zuerst die EKG-/PPG-Erfassungseinheit.</translation>
    </message>
    <message>
        <source>Choose a device first.</source>
        <translation>Wählen Sie zuerst ein Gerät.</translation>
    </message>
    <message>
        <source>Messages delivered to the electronic health record: %1.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation>An das KIS zugestellte Nachrichten: %1.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring %1 had been interrupted, and was resumed with its original settings.</source>
        <extracomment>%1 is the session&apos;s number.</extracomment>
        <translation>Die nächtliche Überwachung %1 war unterbrochen und wurde mit ihren ursprünglichen Einstellungen fortgesetzt.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring %1 had been interrupted. It has now been ended, and its readings are kept.</source>
        <extracomment>%1 is the session&apos;s number.</extracomment>
        <translation>Die nächtliche Überwachung %1 war unterbrochen. Sie wurde jetzt beendet; ihre Messungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring %1 is unfinished, and real and simulated devices cannot be mixed in it. End it before starting a new one.</source>
        <extracomment>%1 is the session&apos;s number.</extracomment>
        <translation>Die nächtliche Überwachung %1 ist nicht abgeschlossen, und echte und simulierte Geräte dürfen darin nicht gemischt werden. Beenden Sie sie, bevor Sie eine neue starten.</translation>
    </message>
    <message>
        <source>No database is open.</source>
        <translation>Keine Datenbank geöffnet.</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>Es wurde nichts aufgezeichnet.</translation>
    </message>
    <message>
        <source>That time is in the future.</source>
        <translation>Dieser Zeitpunkt liegt in der Zukunft.</translation>
    </message>
    <message>
        <source>The alarm could not be forwarded to %1 (%2).</source>
        <extracomment>%1 is a file or a program, %2 the reason.</extracomment>
        <translation>Der Alarm konnte nicht an %1 weitergeleitet werden (%2).</translation>
    </message>
    <message>
        <source>The service check was NOT saved. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Die Prüfung wurde NICHT gespeichert. %1</translation>
    </message>
    <message>
        <source>The cuff gave no reliable reading, so the calibration is unchanged.</source>
        <translation>Die Manschette lieferte keinen verlässlichen Messwert. Die Kalibrierung bleibt daher unverändert.</translation>
    </message>
    <message>
        <source>A resting recording, nocturnal monitoring or a service test is running, and a cuff measurement would disturb it. Measure when it has ended.</source>
        <translation>Es läuft eine Ruheaufzeichnung, eine nächtliche Überwachung oder ein Servicetest; eine Manschettenmessung würde dabei stören. Messen Sie danach.</translation>
    </message>
    <message>
        <source>There is nothing new to send to the electronic health record.</source>
        <translation>Es gibt nichts Neues an das KIS zu senden.</translation>
    </message>
    <message>
        <source>The live monitor is running. Stop it first.</source>
        <translation>Die Live-Überwachung läuft. Beenden Sie sie zuerst.</translation>
    </message>
    <message>
        <source>The patient&apos;s record is still being opened.</source>
        <translation>Die Patientenakte wird noch geöffnet.</translation>
    </message>
    <message>
        <source>The reference instrument</source>
        <translation>Das Referenzmessgerät</translation>
    </message>
    <message>
        <source>The resting recording has not been saved to the patient&apos;s record yet. %1 Sphygma will keep trying.</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Die Ruheaufzeichnung ist noch nicht in der Patientenakte gespeichert. %1 Sphygma versucht es weiter.</translation>
    </message>
    <message>
        <source>The service tests are running. Try again when they have ended.</source>
        <translation>Die Servicetests laufen. Versuchen Sie es nach deren Ende erneut.</translation>
    </message>
    <message>
        <source>exit code %1</source>
        <extracomment>The reason in &quot;The alarm could not be forwarded to %1 (%2).&quot;</extracomment>
        <translation>Exit-Code %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the equipment register.</source>
        <translation>„%1“ steht nicht im Geräteverzeichnis.</translation>
    </message>
    <message>
        <source>The serial number</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Die Seriennummer</translation>
    </message>
    <message>
        <source>The model</source>
        <extracomment>The model of a device or cuff, used as the subject of an error message.</extracomment>
        <translation>Das Modell</translation>
    </message>
    <message>
        <source>A device cannot be changed into a cuff, or a cuff into a device. Use another serial number.</source>
        <translation>Ein Gerät kann nicht zur Manschette werden und umgekehrt. Verwenden Sie eine andere Seriennummer.</translation>
    </message>
    <message>
        <source>Only a technician or an administrator may do this.</source>
        <translation>Das dürfen nur Techniker oder Administratoren.</translation>
    </message>
    <message>
        <source>The date of a check cannot be in the future.</source>
        <translation>Das Datum einer Prüfung darf nicht in der Zukunft liegen.</translation>
    </message>
    <message>
        <source>The &quot;Checked by&quot; field</source>
        <extracomment>Used as the subject of an error message.</extracomment>
        <translation>Die Angabe „Geprüft von“</translation>
    </message>
    <message>
        <source>There is no check %1.</source>
        <translation>Es gibt keine Prüfung %1.</translation>
    </message>
    <message>
        <source>This check has already been signed.</source>
        <translation>Diese Prüfung ist bereits signiert.</translation>
    </message>
    <message>
        <source>This device&apos;s sensor has its factory calibration, so there is no adjustment to withdraw.</source>
        <translation>Der Sensor dieses Geräts hat seine Werkskalibrierung, daher gibt es keine Justierung zum Zurückziehen.</translation>
    </message>
    <message>
        <source>Only a physician may write, sign or correct an interpretation.</source>
        <translation>Nur Ärzte dürfen einen Befund schreiben, signieren oder korrigieren.</translation>
    </message>
    <message>
        <source>This report is signed and cannot be changed. A correction creates a new version.</source>
        <translation>Dieser Bericht ist signiert und kann nicht geändert werden. Eine Korrektur erzeugt eine neue Version.</translation>
    </message>
    <message>
        <source>The interpretation is too long. The limit is %1 characters and %2 lines.</source>
        <translation>Der Befund ist zu lang. Erlaubt sind %1 Zeichen in %2 Zeilen.</translation>
    </message>
    <message>
        <source>The interpretation</source>
        <extracomment>The physician&apos;s text in a report, used as the subject of an error message.</extracomment>
        <translation>Der Befund</translation>
    </message>
    <message>
        <source>This report is not signed yet, so you can edit it without a correction.</source>
        <translation>Dieser Bericht ist noch nicht signiert und kann daher ohne Korrektur bearbeitet werden.</translation>
    </message>
    <message>
        <source>These results already have an interpretation, so only a physician may change them.</source>
        <translation>Zu diesen Ergebnissen gibt es bereits einen Befund, daher dürfen nur Ärzte sie ändern.</translation>
    </message>
    <message>
        <source>Someone else has changed this report in the meantime. Open it again.</source>
        <translation>Jemand hat diesen Bericht inzwischen geändert. Öffnen Sie ihn erneut.</translation>
    </message>
    <message>
        <source>The recording is too long to store in the database. As text it exceeds 1 GB.</source>
        <translation>Die Aufzeichnung ist zu lang für die Datenbank. Als Text übersteigt sie 1 GB.</translation>
    </message>
    <message>
        <source>The recording could not be compressed.</source>
        <translation>Die Aufzeichnung konnte nicht komprimiert werden.</translation>
    </message>
    <message>
        <source>This is not a database file.</source>
        <translation>Dies ist keine Datenbankdatei.</translation>
    </message>
    <message>
        <source>The database cannot be created here (%1).</source>
        <translation>Die Datenbank kann hier nicht angelegt werden (%1).</translation>
    </message>
    <message>
        <source>The database is locked by another program. Try again.</source>
        <translation>Ein anderes Programm blockiert die Datenbank. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>You do not have permission to read and write the database or its folder.</source>
        <translation>Ihnen fehlen Lese- und Schreibrechte für die Datenbank oder ihren Ordner.</translation>
    </message>
    <message>
        <source>The disk is full. Free some space.</source>
        <translation>Der Datenträger ist voll. Geben Sie Speicherplatz frei.</translation>
    </message>
    <message>
        <source>The disk could not be read or written. It may be full.</source>
        <translation>Der Datenträger konnte nicht gelesen oder beschrieben werden. Möglicherweise ist er voll.</translation>
    </message>
    <message>
        <source>The database is damaged. Restore a backup.</source>
        <translation>Die Datenbank ist beschädigt. Stellen Sie eine Sicherung wieder her.</translation>
    </message>
    <message>
        <source>This is not a database, or its header is damaged.</source>
        <translation>Dies ist keine Datenbank, oder ihr Dateikopf ist beschädigt.</translation>
    </message>
    <message>
        <source>The database cannot be used (%1).</source>
        <translation>Die Datenbank kann nicht verwendet werden (%1).</translation>
    </message>
    <message>
        <source>%1: The database&apos;s encoding must be UTF8, so that any name can be stored.</source>
        <translation>%1: Die Kodierung der Datenbank muss UTF8 sein, damit jeder Name gespeichert werden kann.</translation>
    </message>
    <message>
        <source>The database server cannot be used (%1).</source>
        <translation>Der Datenbankserver kann nicht verwendet werden (%1).</translation>
    </message>
    <message>
        <source>This file already exists, and a backup never overwrites a file. Choose a new name.</source>
        <translation>Diese Datei existiert bereits, und eine Sicherung überschreibt keine Datei. Wählen Sie einen neuen Namen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date. Enter year, month and day, for example 1958-02-01.</source>
        <translation>„%1“ ist kein gültiges Datum. Geben Sie Jahr, Monat und Tag ein, z. B. 1958-02-01.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date and time. Use the form 2026-03-01T08:30 or 2026-03-01T08:30+01:00.</source>
        <translation>„%1“ ist kein gültiges Datum mit Uhrzeit. Verwenden Sie die Form 2026-03-01T08:30 oder 2026-03-01T08:30+01:00.</translation>
    </message>
    <message>
        <source>%1 does not exist in this time zone, because the clocks were put forward.</source>
        <translation>%1 gibt es in dieser Zeitzone nicht, weil die Uhren vorgestellt wurden.</translation>
    </message>
    <message>
        <source>%1 is ambiguous, because the clocks were put back. Enter %2 or %3.</source>
        <translation>%1 ist mehrdeutig, weil die Uhren zurückgestellt wurden. Geben Sie %2 oder %3 ein.</translation>
    </message>
    <message>
        <source>A database is a file, or postgresql://USER@HOST:PORT/NAME. In a name or a password, write @ as %40, / as %2F and ? as %3F.</source>
        <translation>Eine Datenbank ist eine Datei oder postgresql://USER@HOST:PORT/NAME. Schreiben Sie in Namen und Passwörtern @ als %40, / als %2F und ? als %3F.</translation>
    </message>
    <message>
        <source>This is a database or a backup. Choose another file.</source>
        <translation>Dies ist eine Datenbank oder eine Sicherung. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>%1: This is not a Sphygma database. It has not been changed.</source>
        <translation>%1: Dies ist keine Sphygma-Datenbank. Sie wurde nicht verändert.</translation>
    </message>
    <message>
        <source>%1: This database was written by a newer version of Sphygma, in format %2. This version supports formats up to %3 and has not changed it. Update Sphygma.</source>
        <translation>%1: Diese Datenbank stammt von einer neueren Sphygma-Version, im Format %2. Diese Version kennt Formate bis %3 und hat sie nicht verändert. Aktualisieren Sie Sphygma.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <extracomment>%1 names an input field, such as &quot;The family name&quot;.</extracomment>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>%1 is longer than %2 characters.</source>
        <translation>%1 ist länger als %2 Zeichen.</translation>
    </message>
    <message>
        <source>%1 contains an invalid character. Text must be encoded in UTF-8.</source>
        <extracomment>%1 names an input field.</extracomment>
        <translation>%1 enthält ein ungültiges Zeichen. Text muss in UTF-8 kodiert sein.</translation>
    </message>
    <message>
        <source>%1 contains a line break or a control character that is not allowed in this field.</source>
        <extracomment>%1 names an input field.</extracomment>
        <translation>%1 enthält einen Zeilenumbruch oder ein Steuerzeichen, das dort nicht erlaubt ist.</translation>
    </message>
    <message>
        <source>Reading %1 is not part of this ABPM study.</source>
        <translation>Messung %1 gehört nicht zu dieser ABDM.</translation>
    </message>
    <message>
        <source>The signed report has a different sleep period. These results are not signed.</source>
        <translation>Der signierte Bericht hat eine andere Schlafzeit. Diese Ergebnisse sind nicht signiert.</translation>
    </message>
    <message>
        <source>The nocturnal monitoring was interrupted. Run the same command again to resume it.</source>
        <translation>Die nächtliche Überwachung wurde unterbrochen. Führen Sie denselben Befehl erneut aus, um sie fortzusetzen.</translation>
    </message>
    <message>
        <source>The nocturnal monitoring ended because of a fault. %1</source>
        <translation>Die nächtliche Überwachung wurde durch einen Fehler beendet. %1</translation>
    </message>
    <message>
        <source>An unsaved resting recording was recovered from the disk and saved as study %1.</source>
        <translation>Eine ungespeicherte Ruheaufzeichnung wurde vom Datenträger wiederhergestellt und als Untersuchung %1 gespeichert.</translation>
    </message>
    <message>
        <source>The corrections in %1 were applied.</source>
        <translation>Die Korrekturen in %1 wurden angewendet.</translation>
    </message>
    <message>
        <source>The result could not be written to standard output.</source>
        <translation>Das Ergebnis konnte nicht auf die Standardausgabe geschrieben werden.</translation>
    </message>
    <message>
        <source>A password is required. Provide it on standard input or in %1.</source>
        <extracomment>%1 is the name of an environment variable.</extracomment>
        <translation>Ein Passwort ist nötig. Übergeben Sie es über die Standardeingabe oder in %1.</translation>
    </message>
    <message>
        <source>The passwords do not match.</source>
        <translation>Die beiden Passwörter stimmen nicht überein.</translation>
    </message>
    <message>
        <source>This database has no accounts yet. Omit --user.</source>
        <translation>Diese Datenbank hat noch keine Konten. Lassen Sie --user weg.</translation>
    </message>
    <message>
        <source>This database has accounts. Specify --user NAME and provide the password.</source>
        <translation>Diese Datenbank hat Konten. Geben Sie --user NAME und das Passwort an.</translation>
    </message>
    <message>
        <source>The database was migrated to this version&apos;s format. A backup of its previous state is in %1.</source>
        <translation>Die Datenbank wurde auf das Format dieser Version umgestellt. Der vorherige Stand liegt in %1.</translation>
    </message>
    <message>
        <source>A reading is still unsaved: %1 at %2 for %3. %4 To abandon it, discard it in the window, or close the window and delete %5.</source>
        <extracomment>%1 is the pressure, %2 the time, %3 the patient, %4 the reason as a sentence, and %5 a file.</extracomment>
        <translation>Eine Messung ist noch nicht gespeichert: %1 vom %2 bei %3. %4 Verwerfen Sie sie bei Bedarf im Fenster, oder schließen Sie es und löschen Sie %5.</translation>
    </message>
    <message>
        <source>%1 The data is kept on this computer, and the next command on this database will save it.</source>
        <translation>%1 Die Daten bleiben auf diesem Computer; der nächste Befehl für diese Datenbank speichert sie.</translation>
    </message>
    <message>
        <source>There was no database at %1, so a new, empty one was created.</source>
        <translation>Unter %1 gab es keine Datenbank, daher wurde eine neue, leere angelegt.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1: „%2“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>These results come from simulated recordings, not from people.</source>
        <translation>Diese Ergebnisse stammen aus simulierten Aufzeichnungen, nicht von Menschen.</translation>
    </message>
    <message>
        <source>%1: The reading is far from its reference. Check both.</source>
        <translation>%1: Der Messwert weicht stark von seiner Referenz ab. Prüfen Sie beide.</translation>
    </message>
    <message>
        <source>No complete, artefact-free pulse wave was detected. Check the sensor.</source>
        <translation>Es wurde keine vollständige, artefaktfreie Pulswelle erkannt. Prüfen Sie den Sensor.</translation>
    </message>
    <message>
        <source>%1 The data written so far is kept in %2.</source>
        <translation>%1 Die bisher geschriebenen Daten liegen in %2.</translation>
    </message>
    <message>
        <source>The recording ended early. %1</source>
        <translation>Die Aufzeichnung endete vorzeitig. %1</translation>
    </message>
    <message>
        <source>The table has column titles but no readings.</source>
        <translation>Die Tabelle hat Überschriften, aber keine Messungen.</translation>
    </message>
    <message>
        <source>No row could be read. Line %1: %2</source>
        <translation>Keine Zeile konnte gelesen werden. Zeile %1: %2</translation>
    </message>
    <message>
        <source>Messages pending for other addresses or patients: %1. See the outbox.</source>
        <translation>Ausstehende Nachrichten für andere Adressen oder Patienten: %1. Siehe Postausgang.</translation>
    </message>
    <message>
        <source>%1 Queued messages will be sent on the next attempt.</source>
        <translation>%1 Ausstehende Nachrichten werden beim nächsten Versuch gesendet.</translation>
    </message>
    <message>
        <source>%1
Run with --help for more information.</source>
        <translation>%1
Mehr dazu mit --help.</translation>
    </message>
    <message>
        <source>The equipment register could not be read, so no sensor adjustment was applied. %1</source>
        <translation>Das Geräteverzeichnis konnte nicht gelesen werden, daher wurde keine Justierung des Sensors angewendet. %1</translation>
    </message>
    <message>
        <source>The reading was NOT saved. %1</source>
        <translation>Die Messung wurde NICHT gespeichert. %1</translation>
    </message>
    <message>
        <source>The procedure ended, because its next step needs Enter and the input has ended.</source>
        <translation>Der Messablauf wurde beendet, weil der nächste Schritt die Eingabetaste erfordert und die Eingabe zu Ende ist.</translation>
    </message>
    <message>
        <source>The procedure ended before its last reading.</source>
        <translation>Der Messablauf endete vor seiner letzten Messung.</translation>
    </message>
    <message>
        <source>The database failed the integrity check. Problems found: %1. The first is: %2</source>
        <translation>Die Datenbank hat die Integritätsprüfung nicht bestanden. Gefundene Probleme: %1. Das erste: %2</translation>
    </message>
    <message>
        <source>--to is empty.</source>
        <translation>--to ist leer.</translation>
    </message>
    <message>
        <source>This would erase %1. To confirm, repeat the patient ID after --confirm.</source>
        <translation>Dies würde %1 löschen. Wiederholen Sie zur Bestätigung die Patienten-ID nach --confirm.</translation>
    </message>
    <message>
        <source>This time is in the future. Check it.</source>
        <translation>Dieser Zeitpunkt liegt in der Zukunft. Prüfen Sie ihn.</translation>
    </message>
    <message>
        <source>This reading has no recording.</source>
        <translation>Zu dieser Messung gibt es keine Aufzeichnung.</translation>
    </message>
    <message>
        <source>There are no readings in this period.</source>
        <translation>In diesem Zeitraum gibt es keine Messungen.</translation>
    </message>
    <message>
        <source>These tests are not safe on a person. Make sure that nobody is wearing the cuff, and confirm this with --no-patient.</source>
        <translation>Diese Tests sind für Menschen nicht sicher. Stellen Sie sicher, dass niemand die Manschette trägt, und bestätigen Sie das mit --no-patient.</translation>
    </message>
    <message>
        <source>The static test needs the reference manometer&apos;s values. Enter them manually, or specify --reference DEVICE.</source>
        <translation>Der statische Test braucht die Werte des Referenzmanometers: Geben Sie sie ein oder verwenden Sie --reference GERÄT.</translation>
    </message>
    <message>
        <source>The device failed the check, and is blocked for patient use until it passes.</source>
        <translation>Das Gerät hat nicht bestanden und ist für Patienten gesperrt, bis es die Prüfung besteht.</translation>
    </message>
    <message>
        <source>The learning phase in minutes</source>
        <translation>Die Lernphase in Minuten</translation>
    </message>
    <message>
        <source>The interval between triggers in minutes</source>
        <translation>Der Triggerabstand in Minuten</translation>
    </message>
    <message>
        <source>The maximum per level</source>
        <translation>Das Maximum je Stufe</translation>
    </message>
    <message>
        <source>The total maximum</source>
        <translation>Das Gesamtmaximum</translation>
    </message>
    <message>
        <source>Choose at least one level. To turn triggers off, set the total maximum to 0.</source>
        <translation>Wählen Sie mindestens eine Stufe. Um das Triggern auszuschalten, setzen Sie das Gesamtmaximum auf 0.</translation>
    </message>
    <message>
        <source>The interval between scheduled readings in minutes</source>
        <translation>Das Messintervall in Minuten</translation>
    </message>
    <message>
        <source>The threshold</source>
        <translation>Die Schwelle</translation>
    </message>
    <message>
        <source>The slope</source>
        <translation>Die Steigung</translation>
    </message>
    <message>
        <source>The number of beats</source>
        <translation>Die Schlagzahl</translation>
    </message>
    <message>
        <source>The refractory period</source>
        <translation>Die Refraktärzeit</translation>
    </message>
    <message>
        <source>The lag</source>
        <translation>Der Versatz</translation>
    </message>
    <message>
        <source>The sampling rate</source>
        <translation>Die Abtastrate</translation>
    </message>
    <message>
        <source>This would overwrite the recording itself. Choose another file name.</source>
        <translation>Dies würde die Aufzeichnung selbst überschreiben. Wählen Sie einen anderen Dateinamen.</translation>
    </message>
    <message>
        <source>The settings cannot be read. %1 Check the database and the device in Settings.</source>
        <translation>Die Einstellungen sind nicht lesbar. %1 Prüfen Sie Datenbank und Gerät in den Einstellungen.</translation>
    </message>
    <message>
        <source>The settings file was damaged. Its contents are kept in %1. Check the database and the device in Settings.</source>
        <translation>Die Einstellungsdatei war beschädigt. Ihr Inhalt ist in %1 aufbewahrt. Prüfen Sie Datenbank und Gerät in den Einstellungen.</translation>
    </message>
    <message>
        <source>The start date is after the end date.</source>
        <translation>Das Startdatum liegt nach dem Enddatum.</translation>
    </message>
    <message>
        <source>Wait for the preview.</source>
        <translation>Warten Sie auf die Vorschau.</translation>
    </message>
    <message>
        <source>The SpO2 limit must be between 50 and 99.</source>
        <translation>Die SpO2-Grenze muss zwischen 50 und 99 liegen.</translation>
    </message>
    <message>
        <source>%1 Until this is fixed, new corrections are not saved.</source>
        <translation>%1 Bis dies behoben ist, werden neue Korrekturen nicht gespeichert.</translation>
    </message>
    <message>
        <source>A beat cannot be placed in a gap or an excluded segment.</source>
        <translation>Ein Schlag kann nicht in einer Lücke oder einem ausgeschlossenen Abschnitt liegen.</translation>
    </message>
    <message>
        <source>The beats of a signed or withdrawn study cannot be edited. To change them, correct the report on the Baroreflex page.</source>
        <translation>Die Schläge einer signierten oder zurückgezogenen Untersuchung können nicht bearbeitet werden. Um sie zu ändern, korrigieren Sie den Bericht auf der Seite „Baroreflex“.</translation>
    </message>
    <message>
        <source>The corrections could not be saved, and will be lost when this recording is closed. %1</source>
        <translation>Die Korrekturen konnten nicht gespeichert werden und gehen beim Schließen dieser Aufzeichnung verloren. %1</translation>
    </message>
    <message>
        <source>Enter a sampling rate between 0.001 and 1000000 Hz.</source>
        <translation>Geben Sie eine Abtastfrequenz von 0,001 bis 1000000 Hz ein.</translation>
    </message>
    <message>
        <source>Select a patient from the list.</source>
        <translation>Wählen Sie einen Patienten in der Liste.</translation>
    </message>
    <message>
        <source>The ID you entered does not match this patient&apos;s ID.</source>
        <translation>Die eingegebene ID stimmt nicht mit der ID dieses Patienten überein.</translation>
    </message>
    <message>
        <source>This serial number is already in the equipment register.</source>
        <translation>Diese Seriennummer steht bereits im Geräteverzeichnis.</translation>
    </message>
    <message>
        <source>First confirm that nobody is wearing the cuff.</source>
        <translation>Bestätigen Sie zuerst, dass niemand die Manschette trägt.</translation>
    </message>
    <message>
        <source>Passwords are not stored in the settings. Remove it from the address and put it in ~/.pgpass.</source>
        <translation>Passwörter werden nicht in den Einstellungen gespeichert. Entfernen Sie es aus der Adresse und tragen Sie es in ~/.pgpass ein.</translation>
    </message>
    <message>
        <source>Enter the file&apos;s absolute path, starting with a slash.</source>
        <translation>Geben Sie den absoluten Dateipfad ein, beginnend mit einem Schrägstrich.</translation>
    </message>
    <message>
        <source>A reading is still in progress or has not been saved yet. Try again once it is saved.</source>
        <translation>Eine Messung läuft noch oder ist noch nicht gespeichert. Versuchen Sie es erneut, sobald sie gespeichert ist.</translation>
    </message>
    <message>
        <source>The interpretation could not be saved. %1</source>
        <translation>Der Befund konnte nicht gespeichert werden. %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date. Use the format 1958-02-21 or 21.2.1958.</source>
        <translation>„%1“ ist kein gültiges Datum. Verwenden Sie das Format 21.2.1958 oder 1958-02-21.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid time. Use the format 8:30 or 2026-03-21 8:30.</source>
        <translation>„%1“ ist keine gültige Zeitangabe. Verwenden Sie das Format 8:30 oder 21.3.2026 8:30.</translation>
    </message>
    <message>
        <source>The time is in the future.</source>
        <translation>Der Zeitpunkt liegt in der Zukunft.</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation>%1 muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>The file name must end in .png, .svg, .pdf or .csv.</source>
        <translation>Der Dateiname muss auf .png, .svg, .pdf oder .csv enden.</translation>
    </message>
    <message>
        <source>The practice system has not read %1 yet. Check that it is collecting the files, and send again.</source>
        <extracomment>%1 is a file name.</extracomment>
        <translation>Die Praxissoftware hat %1 noch nicht gelesen. Prüfen Sie, ob sie die Dateien abholt, und senden Sie erneut.</translation>
    </message>
    <message>
        <source>The report&apos;s path is longer than GDT allows, so only its file name was sent. If the practice system cannot open it, use a shorter folder path.</source>
        <translation>Der Pfad des Berichts ist länger, als GDT erlaubt, daher wurde nur der Dateiname gesendet. Falls die Praxissoftware ihn nicht öffnen kann, verwenden Sie einen kürzeren Ordnerpfad.</translation>
    </message>
    <message>
        <source>Use either a token file, or a client ID with a secret, or a client ID with a private key.</source>
        <translation>Verwenden Sie entweder eine Token-Datei, eine Client-ID mit Secret oder eine Client-ID mit privatem Schlüssel.</translation>
    </message>
    <message>
        <source>A private key needs the key ID under which it is registered with the server.</source>
        <translation>Zu einem privaten Schlüssel gehört die Schlüssel-ID, unter der er beim Server registriert ist.</translation>
    </message>
    <message>
        <source>%1: The file must contain the client secret and nothing else.</source>
        <extracomment>%1 is a file name.</extracomment>
        <translation>%1: Die Datei darf nur das Client-Secret enthalten.</translation>
    </message>
    <message>
        <source>%1: The file must contain an RSA or P-384 private key in PEM format, without a passphrase.</source>
        <extracomment>%1 is a file name.</extracomment>
        <translation>%1: Die Datei muss einen privaten RSA- oder P-384-Schlüssel im PEM-Format ohne Passphrase enthalten.</translation>
    </message>
    <message>
        <source>The token URL must begin with https://.</source>
        <translation>Die Token-URL muss mit https:// beginnen.</translation>
    </message>
    <message>
        <source>The receiver has a patient with this ID but a different date of birth, so nothing was filed. Correct the ID or the date of birth, here or in the health record.</source>
        <translation>Der Empfänger führt unter dieser ID einen Patienten mit anderem Geburtsdatum, daher wurde nichts abgelegt. Korrigieren Sie die ID oder das Geburtsdatum, hier oder im KIS.</translation>
    </message>
    <message>
        <source>The receiver stored the message, but sent no application acknowledgement.</source>
        <translation>Der Empfänger hat die Nachricht gespeichert, aber keine Anwendungsquittung gesendet.</translation>
    </message>
    <message>
        <source>The receiver has asked to try again later (%1).</source>
        <translation>Der Empfänger bittet um einen späteren Versuch (%1).</translation>
    </message>
    <message>
        <source>Another program is sending to this receiver.</source>
        <translation>Ein anderes Programm sendet gerade an diesen Empfänger.</translation>
    </message>
    <message>
        <source>No access token could be obtained (%1). Check the client&apos;s credentials and the token URL.</source>
        <translation>Es konnte kein Zugriffstoken bezogen werden (%1). Prüfen Sie die Zugangsdaten und die Token-URL.</translation>
    </message>
    <message>
        <source>Patients who are not in the backup: %1.</source>
        <translation>Patienten, die in der Sicherung fehlen: %1.</translation>
    </message>
    <message>
        <source>Readings that are not in the backup: %1.</source>
        <translation>Messungen, die in der Sicherung fehlen: %1.</translation>
    </message>
    <message>
        <source>Studies and nocturnal monitoring sessions that are not in the backup: %1.</source>
        <translation>Untersuchungen und Nachtmessungen, die in der Sicherung fehlen: %1.</translation>
    </message>
    <message>
        <source>Signatures of reports that are undone: %1.</source>
        <translation>Signaturen von Berichten, die rückgängig gemacht werden: %1.</translation>
    </message>
    <message>
        <source>Corrections of readings that are undone, unless the reading was sent to the health record: %1.</source>
        <translation>Korrekturen von Messungen, die rückgängig gemacht werden, sofern die Messung nicht an das KIS gesendet wurde: %1.</translation>
    </message>
    <message>
        <source>Changes to patient details and medication notes that are undone: %1.</source>
        <translation>Änderungen an Patientendaten und Medikationsnotizen, die rückgängig gemacht werden: %1.</translation>
    </message>
    <message>
        <source>Other changes that are undone, such as settings, drafts and acknowledged alerts: %1.</source>
        <translation>Weitere Änderungen, die rückgängig gemacht werden, etwa Einstellungen, Entwürfe und quittierte Warnungen: %1.</translation>
    </message>
    <message>
        <source>Erasures of patients that may be undone, and must then be repeated: %1.</source>
        <translation>Löschungen von Patienten, die möglicherweise rückgängig gemacht werden und dann zu wiederholen sind: %1.</translation>
    </message>
    <message>
        <source>The backup was made of a different database.</source>
        <translation>Die Sicherung stammt von einer anderen Datenbank.</translation>
    </message>
    <message>
        <source>No change to patient records is undone.</source>
        <translation>Keine Änderung an Patientendaten wird rückgängig gemacht.</translation>
    </message>
    <message>
        <source>Messages that were pending when the backup was made: %1. Cancel them in the outbox if their readings have been corrected since.</source>
        <translation>Nachrichten, die bei der Sicherung noch ausstanden: %1. Brechen Sie sie im Postausgang ab, falls ihre Messungen seitdem korrigiert wurden.</translation>
    </message>
    <message>
        <source>The backup was made on %1 at %2.</source>
        <translation>Die Sicherung wurde am %1 um %2 erstellt.</translation>
    </message>
    <message>
        <source>Accounts and the equipment register are kept, so disabled accounts and blocked devices stay so.</source>
        <translation>Konten und Geräteverzeichnis bleiben erhalten; deaktivierte Konten und gesperrte Geräte bleiben es also.</translation>
    </message>
    <message>
        <source>Nothing was saved, because someone else has changed &quot;%1&quot; to &quot;%2&quot; in the meantime, and you entered &quot;%3&quot;. Open it again.</source>
        <translation>Nichts wurde gespeichert, weil jemand anderes inzwischen „%1“ in „%2“ geändert hat und Sie „%3“ eingegeben haben. Öffnen Sie den Eintrag erneut.</translation>
    </message>
    <message>
        <source>Family name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>Given name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Patienten-ID</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>Arm circumference (cm)</source>
        <translation>Armumfang (cm)</translation>
    </message>
    <message>
        <source>Height (cm)</source>
        <translation>Größe (cm)</translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation>Gewicht (kg)</translation>
    </message>
    <message>
        <source>Arm length (cm)</source>
        <translation>Armlänge (cm)</translation>
    </message>
    <message>
        <source>Heart to sensor (cm)</source>
        <translation>Herz bis Sensor (cm)</translation>
    </message>
    <message>
        <source>Origin</source>
        <extracomment>The patient&apos;s ethnic or geographic origin.</extracomment>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Medikation</translation>
    </message>
    <message>
        <source>Lifestyle</source>
        <translation>Lebensstil</translation>
    </message>
    <message>
        <source>female</source>
        <extracomment>A patient&apos;s sex.</extracomment>
        <translation>weiblich</translation>
    </message>
    <message>
        <source>male</source>
        <translation>männlich</translation>
    </message>
    <message>
        <source>other</source>
        <translation>divers</translation>
    </message>
    <message>
        <source>Nothing was saved, because someone else has changed this patient in the meantime.</source>
        <translation>Nichts wurde gespeichert, weil jemand anderes diesen Patienten inzwischen geändert hat.</translation>
    </message>
    <message>
        <source>%1
%2: %3 in their version, %4 in yours.</source>
        <extracomment>%1 is the text so far, %2 the name of a field, and %3 and %4 are two values of that field.</extracomment>
        <translation>%1
%2: %3 in der anderen Fassung, %4 in Ihrer.</translation>
    </message>
    <message>
        <source>A pending service check of %1 has now been saved.</source>
        <extracomment>%1 is a serial number.</extracomment>
        <translation>Eine ausstehende Prüfung von %1 wurde jetzt gespeichert.</translation>
    </message>
    <message>
        <source>A service check of %1 has not been saved yet. %2</source>
        <translation>Eine Prüfung von %1 wurde noch nicht gespeichert. %2</translation>
    </message>
    <message>
        <source>Unsaved data on this computer cannot be read. %1</source>
        <translation>Nicht gespeicherte Daten auf diesem Computer können nicht gelesen werden. %1</translation>
    </message>
    <message>
        <source>The receiving application</source>
        <extracomment>Name of an input field (HL7&apos;s MSH-5), used as the subject of an error message.</extracomment>
        <translation>Die empfangende Anwendung</translation>
    </message>
    <message>
        <source>The receiving facility</source>
        <extracomment>Name of an input field (HL7&apos;s MSH-6), used as the subject of an error message.</extracomment>
        <translation>Die empfangende Einrichtung</translation>
    </message>
    <message>
        <source>Someone else has changed this patient&apos;s imports in the meantime. Try again.</source>
        <translation>Jemand anderes hat die Importe dieses Patienten inzwischen geändert. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The import stopped after %1 of %2 readings. Import the file again to add the rest. %3</source>
        <translation>Der Import wurde nach %1 von %2 Messungen abgebrochen. Importieren Sie die Datei erneut, um den Rest hinzuzufügen. %3</translation>
    </message>
    <message>
        <source>%1: This database has never been used by Sphygma.</source>
        <translation>%1: Diese Datenbank wurde noch nie von Sphygma verwendet.</translation>
    </message>
    <message>
        <source>Someone else has changed this device&apos;s adjustment in the meantime.</source>
        <translation>Jemand anderes hat die Justierung dieses Geräts inzwischen geändert.</translation>
    </message>
    <message>
        <source>The database is not responding.</source>
        <translation>Die Datenbank antwortet nicht.</translation>
    </message>
    <message>
        <source>The connection to the database server is not encrypted, so others on the network can read patient data. Add sslmode=verify-full to the database&apos;s address.</source>
        <translation>Die Verbindung zum Datenbankserver ist nicht verschlüsselt, daher können andere im Netzwerk Patientendaten mitlesen. Ergänzen Sie die Adresse der Datenbank um sslmode=verify-full.</translation>
    </message>
    <message>
        <source>The database file is on a network share, where it can be damaged and readings can be lost. Keep it on a local disk, or share it through a PostgreSQL server.</source>
        <translation>Die Datenbankdatei liegt auf einer Netzwerkfreigabe, wo sie beschädigt werden kann und Messungen verloren gehen können. Legen Sie sie auf einen lokalen Datenträger oder nutzen Sie einen PostgreSQL-Server.</translation>
    </message>
    <message>
        <source>The PostgreSQL client library must be version 12 or later.</source>
        <translation>Die PostgreSQL-Clientbibliothek muss mindestens Version 12 haben.</translation>
    </message>
    <message>
        <source>Withdrawals that the health record still needs: %1. They stay in the outbox, without the patient&apos;s name, until they are sent or cancelled.</source>
        <translation>Rücknahmen, die das KIS noch benötigt: %1. Sie bleiben ohne den Namen des Patienten im Postausgang, bis sie gesendet oder abgebrochen werden.</translation>
    </message>
    <message>
        <source>%1 It is kept on this computer, and will be saved as soon as possible.</source>
        <translation>%1 Sie bleibt auf diesem Computer erhalten und wird so bald wie möglich gespeichert.</translation>
    </message>
    <message>
        <source>Your interpretation for patient %1 has not been saved yet. Open that report to save it.</source>
        <extracomment>%1 is a patient ID.</extracomment>
        <translation>Ihr Befund für Patient %1 wurde noch nicht gespeichert. Öffnen Sie den Bericht, um ihn zu speichern.</translation>
    </message>
    <message>
        <source>The last part of the nocturnal monitoring was NOT saved. %1</source>
        <translation>Der letzte Teil der nächtlichen Überwachung wurde NICHT gespeichert. %1</translation>
    </message>
    <message>
        <source>The database was too damaged to read, so all changes since the backup are lost. Disable accounts and block devices again, and check the pending messages in the outbox.</source>
        <translation>Die Datenbank war zu stark beschädigt, daher sind alle Änderungen seit der Sicherung verloren. Deaktivieren Sie Konten und sperren Sie Geräte erneut, und prüfen Sie die ausstehenden Nachrichten im Postausgang.</translation>
    </message>
    <message>
        <source>%1
Save again to apply only the fields that you changed, and keep their other changes.</source>
        <extracomment>%1 lists the differences between two versions of a patient&apos;s details.</extracomment>
        <translation>%1
Speichern Sie erneut, um nur die von Ihnen geänderten Felder zu übernehmen und die übrigen Änderungen zu behalten.</translation>
    </message>
    <message>
        <source>Only an administrator who is signed in may switch to this database.</source>
        <translation>Nur ein angemeldeter Administrator darf zu dieser Datenbank wechseln.</translation>
    </message>
    <message>
        <source>The order of day and month in &quot;%1&quot; is not clear. Specify the date order.</source>
        <translation>Die Reihenfolge von Tag und Monat in „%1“ ist unklar. Geben Sie die Datumsreihenfolge an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date of birth.</source>
        <translation>„%1“ ist kein gültiges Geburtsdatum.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a recognised sex.</source>
        <translation>„%1“ ist keine bekannte Geschlechtsangabe.</translation>
    </message>
    <message>
        <source>No row has column titles for the patient ID, the name and the date of birth, such as ID, Last name, First name and Date of birth.</source>
        <translation>Keine Zeile enthält Spaltentitel für Patienten-ID, Name und Geburtsdatum, etwa Nummer, Nachname, Vorname und Geburtsdatum.</translation>
    </message>
    <message>
        <source>The server&apos;s answer is not a FHIR search result.</source>
        <translation>Die Antwort des Servers ist kein FHIR-Suchergebnis.</translation>
    </message>
    <message>
        <source>The record with this ID is no longer in use. It may have been merged.</source>
        <translation>Die Akte mit dieser ID wird nicht mehr verwendet. Vielleicht wurde sie zusammengeführt.</translation>
    </message>
    <message>
        <source>The server has several patients with this ID.</source>
        <translation>Der Server kennt mehrere Patienten mit dieser ID.</translation>
    </message>
    <message>
        <source>This patient&apos;s left arm must not be used. Put the cuff on the right arm, and select that arm.</source>
        <translation>Am linken Arm dieses Patienten darf nicht gemessen werden. Legen Sie die Manschette rechts an, und wählen Sie den rechten Arm.</translation>
    </message>
    <message>
        <source>This patient&apos;s right arm must not be used. Put the cuff on the left arm, and select that arm.</source>
        <translation>Am rechten Arm dieses Patienten darf nicht gemessen werden. Legen Sie die Manschette links an, und wählen Sie den linken Arm.</translation>
    </message>
    <message>
        <source>The due date, %1, is further away than a pregnancy lasts.</source>
        <translation>Der Entbindungstermin %1 liegt weiter entfernt, als eine Schwangerschaft dauert.</translation>
    </message>
    <message>
        <source>Due date</source>
        <extracomment>The estimated date of delivery.</extracomment>
        <translation>Entbindungstermin</translation>
    </message>
    <message>
        <source>Atrial fibrillation</source>
        <translation>Vorhofflimmern</translation>
    </message>
    <message>
        <source>Do not use</source>
        <translation>Nicht verwenden</translation>
    </message>
    <message>
        <source>SpO2 scale</source>
        <translation>SpO2-Skala</translation>
    </message>
    <message>
        <source>Target (mmHg)</source>
        <translation>Zielwert (mmHg)</translation>
    </message>
    <message>
        <source>Recall date</source>
        <translation>Wiedervorstellung</translation>
    </message>
    <message>
        <source>Alert limits</source>
        <translation>Warngrenzen</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>left arm</source>
        <translation>linker Arm</translation>
    </message>
    <message>
        <source>right arm</source>
        <translation>rechter Arm</translation>
    </message>
    <message>
        <source>The ID &quot;%1&quot; belongs to a patient with another name or date of birth.</source>
        <translation>Die ID „%1“ gehört zu einem Patienten mit anderem Namen oder Geburtsdatum.</translation>
    </message>
    <message>
        <source>This may be the same person as %1 (DOB %2, ID %3).</source>
        <extracomment>%1 is a name, %2 a date of birth and %3 a patient ID.</extracomment>
        <translation>Das könnte dieselbe Person sein wie %1 (geb. %2, ID %3).</translation>
    </message>
    <message>
        <source>This reading has no open alert. Someone else may have acknowledged it. Add your response to the reading&apos;s note.</source>
        <translation>Zu dieser Messung ist keine Warnung offen. Vielleicht hat sie jemand anderes quittiert. Tragen Sie Ihre Angaben in die Notiz der Messung ein.</translation>
    </message>
    <message>
        <source>The two records disagree on which arm must not be used. Correct that first.</source>
        <translation>Die beiden Akten sperren unterschiedliche Arme. Korrigieren Sie das zuerst.</translation>
    </message>
    <message>
        <source>Enter at least one vital sign.</source>
        <translation>Geben Sie mindestens einen Vitalwert ein.</translation>
    </message>
    <message>
        <source>Sphygma&apos;s cuff readings have not been validated in pregnancy.</source>
        <translation>Die Manschettenmessung von Sphygma ist in der Schwangerschaft nicht validiert.</translation>
    </message>
    <message>
        <source>Sphygma&apos;s cuff readings have not been validated in children.</source>
        <translation>Die Manschettenmessung von Sphygma ist bei Kindern nicht validiert.</translation>
    </message>
    <message>
        <source>The pulse is irregular, and no atrial fibrillation is on record. Consider a 12-lead ECG.</source>
        <translation>Der Puls ist unregelmäßig, und es ist kein Vorhofflimmern bekannt. Erwägen Sie ein 12-Kanal-EKG.</translation>
    </message>
    <message>
        <source>The arms cannot be compared, because one of this patient&apos;s arms must not be used.</source>
        <translation>Ein Seitenvergleich ist nicht möglich, weil an einem Arm dieses Patienten nicht gemessen werden darf.</translation>
    </message>
    <message>
        <source>The oxygen saturation in percent</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>Die Sauerstoffsättigung in Prozent</translation>
    </message>
    <message>
        <source>The temperature in °C</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>Die Temperatur in °C</translation>
    </message>
    <message>
        <source>The respiratory rate per minute</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>Die Atemfrequenz pro Minute</translation>
    </message>
    <message>
        <source>The pulse rate per minute</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>Die Pulsfrequenz pro Minute</translation>
    </message>
    <message>
        <source>The body mass index from this weight and height</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>Der Body-Mass-Index aus diesem Gewicht und dieser Größe</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>The list has no patient who can be imported.</source>
        <translation>Die Liste enthält keinen Patienten, der importiert werden kann.</translation>
    </message>
    <message>
        <source>Enter a blood pressure or another vital sign.</source>
        <translation>Geben Sie einen Blutdruck oder einen anderen Vitalwert ein.</translation>
    </message>
    <message>
        <source>An alert limit</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>Eine Warngrenze</translation>
    </message>
    <message>
        <source>%1 If it is someone else, press Add again.</source>
        <extracomment>%1 is a sentence that names an existing patient.</extracomment>
        <translation>%1 Wenn es jemand anderes ist, klicken Sie erneut auf „Hinzufügen“.</translation>
    </message>
    <message>
        <source>This password is too easy to guess. Choose another, such as several unrelated words.</source>
        <translation>Dieses Passwort ist zu leicht zu erraten. Wählen Sie ein anderes, etwa mehrere Wörter ohne Zusammenhang.</translation>
    </message>
    <message>
        <source>The full name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Der vollständige Name</translation>
    </message>
    <message>
        <source>The title</source>
        <extracomment>Name of an input field (a job title), used as the subject of an error message.</extracomment>
        <translation>Die Berufsbezeichnung</translation>
    </message>
    <message>
        <source>%1: This backup failed the integrity check. %2</source>
        <translation>%1: Diese Sicherung hat die Integritätsprüfung nicht bestanden. %2</translation>
    </message>
    <message>
        <source>The backup folder &quot;%1&quot; does not exist, or cannot be written to.</source>
        <translation>Der Sicherungsordner „%1“ existiert nicht oder ist nicht beschreibbar.</translation>
    </message>
    <message>
        <source>The hours between backups and the number to keep must be at least 1.</source>
        <translation>Die Stunden zwischen den Sicherungen und die Anzahl der aufbewahrten müssen mindestens 1 sein.</translation>
    </message>
    <message>
        <source>The scheduled backup failed. Tell the administrator. %1</source>
        <translation>Die geplante Sicherung ist fehlgeschlagen. Informieren Sie den Administrator. %1</translation>
    </message>
    <message>
        <source>Specify --role, --full-name, --title, --enable or --disable.</source>
        <translation>Geben Sie --role, --full-name, --title, --enable oder --disable an.</translation>
    </message>
    <message>
        <source>The printer did not accept the document.</source>
        <translation>Der Drucker hat das Dokument nicht angenommen.</translation>
    </message>
    <message>
        <source>Ectopic beats are so frequent that only %1 % of the intervals are usable. Baroreflex sensitivity and heart rate variability can be measured only in sinus rhythm.</source>
        <translation>Extrasystolen sind so häufig, dass nur %1 % der Intervalle verwertbar sind. Baroreflexsensitivität und Herzfrequenzvariabilität sind nur im Sinusrhythmus messbar.</translation>
    </message>
    <message>
        <source>R peaks require an ECG. The channels are: %1.</source>
        <translation>Für R-Zacken ist ein EKG nötig. Die Kanäle sind: %1.</translation>
    </message>
    <message>
        <source>Pauses of 3 s or more: %1. The longest lasts %2 s.</source>
        <translation>Pausen ab 3 s: %1. Die längste dauert %2 s.</translation>
    </message>
    <message>
        <source>Intervals of 3 s or more: %1. The longest lasts %2 s. Without an ECG, a pause cannot be told from missed beats.</source>
        <translation>Intervalle ab 3 s: %1. Das längste dauert %2 s. Ohne EKG lässt sich eine Pause nicht von übersehenen Schlägen unterscheiden.</translation>
    </message>
    <message>
        <source>Ventricular tachycardia: the longest run has %1 beats at %2 bpm.</source>
        <translation>Ventrikuläre Tachykardie: Die längste Salve hat %1 Schläge mit %2 /min.</translation>
    </message>
    <message>
        <source>Atrial fibrillation during %1 % of the analysed time.</source>
        <translation>Vorhofflimmern während %1 % der ausgewerteten Zeit.</translation>
    </message>
    <message>
        <source>The intervals suggest atrial fibrillation during %1 % of the analysed time.</source>
        <translation>Die Intervalle sprechen für Vorhofflimmern während %1 % der ausgewerteten Zeit.</translation>
    </message>
    <message>
        <source>Supraventricular tachycardia: the longest run has %1 beats at %2 bpm.</source>
        <translation>Supraventrikuläre Tachykardie: Die längste Salve hat %1 Schläge mit %2 /min.</translation>
    </message>
    <message>
        <source>A physician must confirm these automatic findings.</source>
        <translation>Diese automatischen Befunde müssen ärztlich bestätigt werden.</translation>
    </message>
    <message>
        <source>The heart rate reaches %1 bpm.</source>
        <translation>Die Herzfrequenz erreicht %1 /min.</translation>
    </message>
    <message>
        <source>The heart rate falls to %1 bpm.</source>
        <translation>Die Herzfrequenz fällt auf %1 /min.</translation>
    </message>
    <message>
        <source>Most beats could not be classified, so an arrhythmia may have been missed.</source>
        <translation>Die meisten Schläge ließen sich nicht klassifizieren, daher kann eine Arrhythmie übersehen worden sein.</translation>
    </message>
    <message>
        <source>The segment begins at %1 s, but the recording lasts only %2 s.</source>
        <translation>Der Abschnitt beginnt bei %1 s, aber die Aufzeichnung dauert nur %2 s.</translation>
    </message>
    <message>
        <source>The segment must end after it begins, at %1 s.</source>
        <translation>Der Abschnitt muss nach seinem Beginn bei %1 s enden.</translation>
    </message>
    <message>
        <source>There is no ECG, so the intervals are those of the pulse wave &quot;%1&quot;. Their variability is pulse rate variability, and ectopic beats may be missed.</source>
        <translation>Es gibt kein EKG, daher stammen die Intervalle aus der Pulswelle „%1“. Ihre Variabilität ist die Pulsfrequenzvariabilität, und Extrasystolen können übersehen werden.</translation>
    </message>
    <message>
        <source>At a sampling rate of %1 Hz, the changes from beat to beat are inexact.</source>
        <translation>Bei einer Abtastrate von %1 Hz sind die Änderungen von Schlag zu Schlag ungenau.</translation>
    </message>
    <message>
        <source>The pulse wave has no usable beats. Check the sensor.</source>
        <translation>Die Pulswelle enthält keine verwertbaren Schläge. Prüfen Sie den Sensor.</translation>
    </message>
    <message>
        <source>The correction is off. Intervals that would otherwise be excluded: %1.</source>
        <translation>Die Korrektur ist ausgeschaltet. Intervalle, die sonst ausgeschlossen würden: %1.</translation>
    </message>
    <message>
        <source>The heart rate ranges from %1 to %2 bpm.</source>
        <translation>Die Herzfrequenz reicht von %1 bis %2/min.</translation>
    </message>
    <message>
        <source>The systolic pressure ranges from %1 to %2 mmHg.</source>
        <translation>Der systolische Druck reicht von %1 bis %2 mmHg.</translation>
    </message>
    <message>
        <source>Segment &quot;%1&quot;: %2</source>
        <extracomment>%1 is the name of a part of a recording, %2 a sentence.</extracomment>
        <translation>Abschnitt „%1“: %2</translation>
    </message>
    <message>
        <source>There are too few successive normal intervals for heart rate variability: %1 of %2 are usable.</source>
        <translation>Für die Herzfrequenzvariabilität gibt es zu wenige aufeinanderfolgende normale Intervalle: %1 von %2 sind verwertbar.</translation>
    </message>
    <message>
        <source>There are no reference values for this age, so the centiles are those of the nearest group, %1 to %2 years.</source>
        <translation>Für dieses Alter gibt es keine Referenzwerte. Die Perzentilen sind daher die der nächsten Gruppe, %1 bis %2 Jahre.</translation>
    </message>
    <message>
        <source>The time</source>
        <translation>Die Zeit</translation>
    </message>
    <message>
        <source>This does not look like rest. %1 Resting reference values do not apply, so analyse a quiet part.</source>
        <extracomment>%1 is a sentence about the range of the heart rate or the pressure.</extracomment>
        <translation>Dies sieht nicht nach Ruhe aus. %1 Referenzwerte für Ruhe gelten nicht. Analysieren Sie einen ruhigen Abschnitt.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Abbreviations</name>
    <message>
        <source>ambulatory arterial stiffness index: 1 minus the slope of diastolic on systolic pressure</source>
        <translation>ambulanter arterieller Steifigkeitsindex: 1 minus die Steigung des diastolischen über dem systolischen Druck</translation>
    </message>
    <message>
        <source>ABPM</source>
        <translation>ABDM</translation>
    </message>
    <message>
        <source>ambulatory blood pressure monitoring, usually over 24 hours</source>
        <translation>ambulante Blutdruckmessung, meist über 24 Stunden</translation>
    </message>
    <message>
        <source>average real variability: the mean absolute difference between consecutive readings</source>
        <translation>mittlere reale Variabilität: die mittlere absolute Differenz aufeinanderfolgender Messungen</translation>
    </message>
    <message>
        <source>bivariate phase-rectified signal averaging: the mean response of the RR interval to a rise in pressure or a fall in pulse arrival time</source>
        <translation>bivariate phasengleichgerichtete Signalmittelung: die mittlere Antwort des RR-Intervalls auf einen Druckanstieg oder eine Abnahme der Pulsankunftszeit</translation>
    </message>
    <message>
        <source>baroreflex sensitivity</source>
        <translation>Baroreflexsensitivität</translation>
    </message>
    <message>
        <source>CI</source>
        <translation>KI</translation>
    </message>
    <message>
        <source>confidence interval</source>
        <translation>Konfidenzintervall</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>VK</translation>
    </message>
    <message>
        <source>coefficient of variation: the standard deviation divided by the mean</source>
        <translation>Variationskoeffizient: die Standardabweichung geteilt durch den Mittelwert</translation>
    </message>
    <message>
        <source>reflected wave: the measured pulse (PM) minus the corrected pulse (PK)</source>
        <translation>reflektierte Welle: gemessener Puls (PM) minus korrigierter Puls (PK)</translation>
    </message>
    <message>
        <source>diastolic pressure, read from the low-pressure side of the pulsation power curve</source>
        <translation>diastolischer Druck, abgelesen auf der Niederdruckseite der Pulsationsleistungskurve</translation>
    </message>
    <message>
        <source>diastolic pressure, computed from the systolic and the mean pressure</source>
        <translation>diastolischer Druck, berechnet aus systolischem und mittlerem Druck</translation>
    </message>
    <message>
        <source>high-frequency power of heart rate variability, 0.15 to 0.4 Hz</source>
        <translation>Hochfrequenzleistung der Herzfrequenzvariabilität, 0,15 bis 0,4 Hz</translation>
    </message>
    <message>
        <source>HRV</source>
        <translation>HRV</translation>
    </message>
    <message>
        <source>heart rate variability</source>
        <translation>Herzfrequenzvariabilität</translation>
    </message>
    <message>
        <source>low-frequency power of heart rate variability, 0.04 to 0.15 Hz</source>
        <translation>Niederfrequenzleistung der Herzfrequenzvariabilität, 0,04 bis 0,15 Hz</translation>
    </message>
    <message>
        <source>MAE</source>
        <translation>MAE</translation>
    </message>
    <message>
        <source>mean absolute error</source>
        <translation>mittlerer absoluter Fehler</translation>
    </message>
    <message>
        <source>MAP</source>
        <translation>MAD</translation>
    </message>
    <message>
        <source>mean arterial pressure</source>
        <translation>mittlerer arterieller Druck</translation>
    </message>
    <message>
        <source>mean pressure, read from the low-pressure side of the pulsation power curve</source>
        <translation>mittlerer Druck, abgelesen auf der Niederdruckseite der Pulsationsleistungskurve</translation>
    </message>
    <message>
        <source>mean pressure, computed from the systolic and the diastolic pressure</source>
        <translation>mittlerer Druck, berechnet aus systolischem und diastolischem Druck</translation>
    </message>
    <message>
        <source>mean pressure, read where the systolic and diastolic areas of the pulse are equal</source>
        <translation>mittlerer Druck, abgelesen bei gleicher systolischer und diastolischer Pulsfläche</translation>
    </message>
    <message>
        <source>ODI ODI3</source>
        <translation>ODI ODI3</translation>
    </message>
    <message>
        <source>oxygen desaturation index: falls in SpO2 of at least 3 percentage points, per hour</source>
        <translation>Entsättigungsindex: SpO2-Abfälle um mindestens 3 Prozentpunkte pro Stunde</translation>
    </message>
    <message>
        <source>pulse arrival time: the delay from the R peak of the ECG to the stated point of the pulse wave</source>
        <translation>Pulsankunftszeit: die Zeit von der R-Zacke des EKGs bis zum genannten Punkt der Pulswelle</translation>
    </message>
    <message>
        <source>corrected pulse: the measured pulse without its reflected wave</source>
        <translation>korrigierter Puls: der gemessene Puls ohne seine reflektierte Welle</translation>
    </message>
    <message>
        <source>measured pulse wave</source>
        <translation>gemessene Pulswelle</translation>
    </message>
    <message>
        <source>percentage of successive normal RR intervals that differ by more than 50 ms</source>
        <translation>Anteil aufeinanderfolgender normaler RR-Intervalle, die sich um mehr als 50 ms unterscheiden</translation>
    </message>
    <message>
        <source>photoplethysmogram: the pulse wave from an optical sensor</source>
        <translation>Photoplethysmogramm: die Pulswelle eines optischen Sensors</translation>
    </message>
    <message>
        <source>pulse transit time: the delay of the pulse wave between two sites on the body</source>
        <translation>Pulstransitzeit: die Laufzeit der Pulswelle zwischen zwei Körperstellen</translation>
    </message>
    <message>
        <source>spectral quotient: the second maximum of the pulse spectrum divided by the third; a high value suggests autonomic activation</source>
        <translation>Spektralquotient: das zweite Maximum des Pulsspektrums geteilt durch das dritte; ein hoher Wert spricht für autonome Aktivierung</translation>
    </message>
    <message>
        <source>root mean square of the differences between successive normal RR intervals</source>
        <translation>quadratisches Mittel der Differenzen aufeinanderfolgender normaler RR-Intervalle</translation>
    </message>
    <message>
        <source>the interval between two R peaks of the ECG</source>
        <translation>das Intervall zwischen zwei R-Zacken des EKGs</translation>
    </message>
    <message>
        <source>systolic pressure, read from the high-pressure side of the pulsation power curve; a variant with asterisks scales the pressure at its maximum</source>
        <translation>systolischer Druck, abgelesen auf der Hochdruckseite der Pulsationsleistungskurve; eine Variante mit Sternchen skaliert den Druck an deren Maximum</translation>
    </message>
    <message>
        <source>systolic pressure, read where the pulse changes its shape as the artery closes</source>
        <translation>systolischer Druck, abgelesen an der Formänderung des Pulses beim Verschluss der Arterie</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>SD</translation>
    </message>
    <message>
        <source>standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>short-term variability: the spread of the Poincaré plot across its diagonal</source>
        <translation>Kurzzeitvariabilität: die Streuung des Poincaré-Plots quer zur Diagonalen</translation>
    </message>
    <message>
        <source>long-term variability: the spread of the Poincaré plot along its diagonal</source>
        <translation>Langzeitvariabilität: die Streuung des Poincaré-Plots entlang der Diagonalen</translation>
    </message>
    <message>
        <source>standard deviation of the 5-minute means of normal RR intervals</source>
        <translation>Standardabweichung der 5-Minuten-Mittelwerte normaler RR-Intervalle</translation>
    </message>
    <message>
        <source>standard deviation of normal RR intervals</source>
        <translation>Standardabweichung normaler RR-Intervalle</translation>
    </message>
    <message>
        <source>oxygen saturation, measured by pulse oximetry</source>
        <translation>pulsoxymetrisch gemessene Sauerstoffsättigung</translation>
    </message>
    <message>
        <source>pulsation power: the area and height of each pulse in the cuff, combined into one value</source>
        <translation>Pulsationsleistung: Fläche und Höhe jedes Pulses in der Manschette, zu einem Wert verknüpft</translation>
    </message>
    <message>
        <source>very-low-frequency power of heart rate variability, below 0.04 Hz</source>
        <translation>Leistung der Herzfrequenzvariabilität bei sehr niedrigen Frequenzen, unter 0,04 Hz</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>An abbreviation and its explanation.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>BMI</source>
        <translation>BMI</translation>
    </message>
    <message>
        <source>body mass index: the weight in kg divided by the square of the height in m</source>
        <translation>Body-Mass-Index: das Gewicht in kg geteilt durch das Quadrat der Größe in m</translation>
    </message>
    <message>
        <source>National Early Warning Score 2, which detects acute deterioration in adults</source>
        <translation>National Early Warning Score 2, ein Frühwarnscore für akute Verschlechterung bei Erwachsenen</translation>
    </message>
    <message>
        <source>detrended fluctuation analysis: how the variability grows with the number of beats</source>
        <translation>trendbereinigende Fluktuationsanalyse: wie die Variabilität mit der Zahl der Schläge wächst</translation>
    </message>
    <message>
        <source>the base width of a triangle fitted to the histogram of the normal RR intervals</source>
        <translation>die Basisbreite eines an das Histogramm der normalen RR-Intervalle angepassten Dreiecks</translation>
    </message>
    <message>
        <source>baroreflex sensitivity from the cross-correlation of pressure and RR interval</source>
        <translation>Baroreflexsensitivität aus der Kreuzkorrelation von Druck und RR-Intervall</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmDialogs</name>
    <message>
        <source>Low: below the mean − 2 SD</source>
        <extracomment>Level of the trigger signal. SD is the standard deviation.</extracomment>
        <translation>Niedrig: unter Mittelwert − 2 SD</translation>
    </message>
    <message>
        <source>Average: within 0.2 SD of the mean</source>
        <extracomment>Level of the trigger signal. SD is the standard deviation.</extracomment>
        <translation>Mittel: innerhalb von 0,2 SD um den Mittelwert</translation>
    </message>
    <message>
        <source>High: above the mean + 2 SD</source>
        <extracomment>Level of the trigger signal. SD is the standard deviation.</extracomment>
        <translation>Hoch: über Mittelwert + 2 SD</translation>
    </message>
    <message>
        <source>Learning phase, min</source>
        <translation>Lernphase, min</translation>
    </message>
    <message>
        <source>Minutes between triggers</source>
        <translation>Triggerabstand, min</translation>
    </message>
    <message>
        <source>Maximum per level</source>
        <extracomment>Largest number of triggered readings for each signal level.</extracomment>
        <translation>Maximum je Stufe</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>Total maximum</source>
        <extracomment>Largest number of triggered readings in one night.</extracomment>
        <translation>Gesamtmaximum</translation>
    </message>
    <message>
        <source>Keep updating the baseline</source>
        <translation>Basislinie fortlaufend anpassen</translation>
    </message>
    <message>
        <source>When to measure</source>
        <translation>Wann messen</translation>
    </message>
    <message>
        <source>%1 triggers a reading at these levels:</source>
        <extracomment>%1 is the name of the trigger signal.</extracomment>
        <translation>%1 löst bei diesen Stufen eine Messung aus:</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Minutes between scheduled readings</source>
        <translation>Messintervall, min</translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>Placeholder: no timed readings are taken.</extracomment>
        <translation>Keine</translation>
    </message>
    <message>
        <source>The sensor is on the same arm as the cuff</source>
        <translation>Der Sensor sitzt am Manschettenarm</translation>
    </message>
    <message>
        <source>Replay with other settings</source>
        <translation>Mit anderen Einstellungen abspielen</translation>
    </message>
    <message>
        <source>The signal of this night is replayed, and the timeline shows where it would have triggered a reading. Nothing is saved.</source>
        <translation>Das Signal dieser Nacht wird erneut abgespielt, und der Verlauf zeigt, wo es getriggert hätte. Nichts wird gespeichert.</translation>
    </message>
    <message>
        <source>Replay</source>
        <extracomment>Button (verb).</extracomment>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>This patient has no readings yet.</source>
        <translation>Für diesen Patienten gibt es noch keine Messungen.</translation>
    </message>
    <message>
        <source>24-hour ABPM study</source>
        <translation>24-Stunden-ABDM</translation>
    </message>
    <message>
        <source>The study includes all readings from a 24-hour period, whatever their source.</source>
        <translation>Verwendet werden alle Messungen aus 24 Stunden, gleich welcher Herkunft.</translation>
    </message>
    <message>
        <source>Evaluate</source>
        <extracomment>Button that opens the 24-hour study.</extracomment>
        <translation>Auswerten</translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>Field label: date and time at which the 24 hours begin.</extracomment>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>e.g. 2026-03-01 08:30</source>
        <translation>z. B. 1.3.2026 08:30</translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <extracomment>%1 identifies the patient, %2 is the period of the study.</extracomment>
        <translation>%1, %2.</translation>
    </message>
    <message>
        <source>Sleep times</source>
        <translation>Schlafzeiten</translation>
    </message>
    <message>
        <source>Leave both fields empty if there is no sleep diary.</source>
        <translation>Lassen Sie beide Felder leer, wenn kein Schlafprotokoll vorliegt.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Fell asleep</source>
        <translation>Eingeschlafen</translation>
    </message>
    <message>
        <source>e.g. 23:00</source>
        <translation>z. B. 23:00</translation>
    </message>
    <message>
        <source>Woke up</source>
        <extracomment>Field label: the time of waking.</extracomment>
        <translation>Aufgewacht</translation>
    </message>
    <message>
        <source>e.g. 07:00</source>
        <translation>z. B. 07:00</translation>
    </message>
    <message>
        <source>The reading %1 from %2 will be included again.</source>
        <extracomment>%1 is a blood pressure, %2 a date and time.</extracomment>
        <translation>Die Messung %1 vom %2 wird wieder einbezogen.</translation>
    </message>
    <message>
        <source>The reading %1 from %2 will stay in the list, but be excluded from all averages.</source>
        <extracomment>%1 is a blood pressure, %2 a date and time.</extracomment>
        <translation>Die Messung %1 vom %2 bleibt in der Liste, wird aber von allen Mittelwerten ausgeschlossen.</translation>
    </message>
    <message>
        <source>Include the reading again</source>
        <translation>Messung wieder einbeziehen</translation>
    </message>
    <message>
        <source>Exclude the reading</source>
        <translation>Messung ausschließen</translation>
    </message>
    <message>
        <source>Include</source>
        <extracomment>Button: include an excluded reading again.</extracomment>
        <translation>Einbeziehen</translation>
    </message>
    <message>
        <source>Exclude</source>
        <extracomment>Button: exclude a reading from the statistics.</extracomment>
        <translation>Ausschließen</translation>
    </message>
    <message>
        <source>End nocturnal monitoring</source>
        <translation>Nächtliche Überwachung beenden</translation>
    </message>
    <message>
        <source>Monitoring was started on workstation %1 and may still be running there. The readings taken so far are kept.</source>
        <translation>Die Überwachung wurde am Arbeitsplatz %1 gestartet und läuft dort möglicherweise noch. Die bisherigen Messungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>End monitoring</source>
        <translation>Beenden</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmFormatter</name>
    <message>
        <source>Nocturnal monitoring</source>
        <extracomment>Title of the report.</extracomment>
        <translation>Nächtliche Überwachung</translation>
    </message>
    <message>
        <source>ABPM report</source>
        <extracomment>ABPM is ambulatory blood pressure monitoring.</extracomment>
        <translation>ABDM-Bericht</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>A range of times or of pressures.</extracomment>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>no diary: day 09:00–21:00, night 01:00–06:00</source>
        <translation>kein Tagebuch: Tag 09:00–21:00, Nacht 01:00–06:00</translation>
    </message>
    <message>
        <source>no diary: sleep assumed throughout</source>
        <translation>kein Tagebuch: durchgehend Schlaf angenommen</translation>
    </message>
    <message>
        <source>sleep %1 according to the diary</source>
        <extracomment>%1 is a range of times such as 23:00–07:00.</extracomment>
        <translation>Schlaf %1 laut Tagebuch</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>Kein Messwert</translation>
    </message>
    <message>
        <source>Readings: %1</source>
        <translation>Messungen: %1</translation>
    </message>
    <message>
        <source>At or above %1</source>
        <extracomment>%1 is a threshold such as 130/80.</extracomment>
        <translation>%1 oder höher</translation>
    </message>
    <message>
        <source>Below %1</source>
        <extracomment>%1 is a threshold such as 130/80.</extracomment>
        <translation>Unter %1</translation>
    </message>
    <message>
        <source>Riser</source>
        <translation>Reverse-Dipper</translation>
    </message>
    <message>
        <source>Non-dipper</source>
        <translation>Non-Dipper</translation>
    </message>
    <message>
        <source>Dipper</source>
        <translation>Dipper</translation>
    </message>
    <message>
        <source>Extreme dipper</source>
        <translation>Extreme-Dipper</translation>
    </message>
    <message>
        <source>Nocturnal dipping</source>
        <translation>Nächtliche Absenkung</translation>
    </message>
    <message>
        <source>Needs day and night</source>
        <translation>Tag und Nacht nötig</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1, uncertain</source>
        <extracomment>%1 is a dipping pattern such as &quot;Non-dipper&quot;.</extracomment>
        <translation>%1, unsicher</translation>
    </message>
    <message>
        <source>24-hour mean</source>
        <translation>24-h-Mittel</translation>
    </message>
    <message>
        <source>Daytime mean</source>
        <translation>Tagesmittel</translation>
    </message>
    <message>
        <source>Night-time mean</source>
        <translation>Nachtmittel</translation>
    </message>
    <message>
        <source>Systolic peak</source>
        <translation>Systolische Spitze</translation>
    </message>
    <message>
        <source>Highest triggered</source>
        <extracomment>The highest systolic pressure among the triggered readings.</extracomment>
        <translation>Max. getriggert</translation>
    </message>
    <message>
        <source>No triggered readings</source>
        <translation>Nichts getriggert</translation>
    </message>
    <message>
        <source>Surge %1 mmHg</source>
        <translation>Anstieg %1 mmHg</translation>
    </message>
    <message>
        <source>Triggers</source>
        <extracomment>Noun: the events that triggered a reading.</extracomment>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>ODI3</source>
        <extracomment>Oxygen desaturation index for drops of at least 3 percentage points.</extracomment>
        <translation>ODI3</translation>
    </message>
    <message>
        <source>%1 /h</source>
        <extracomment>Events per hour.</extracomment>
        <translation>%1 /h</translation>
    </message>
    <message>
        <source>%1 % of the time below 90 %</source>
        <translation>%1 % der Zeit unter 90 %</translation>
    </message>
    <message>
        <source>Basal systolic</source>
        <translation>Basal systolisch</translation>
    </message>
    <message>
        <source>Lowest during sleep</source>
        <translation>Minimum im Schlaf</translation>
    </message>
    <message>
        <source>Valid readings: %1 of %2 planned.</source>
        <translation>Gültige Messungen: %1 von %2 geplanten.</translation>
    </message>
    <message>
        <source>The recording is valid. %1</source>
        <extracomment>%1 is a sentence with the number of valid readings.</extracomment>
        <translation>Die Aufzeichnung ist gültig. %1</translation>
    </message>
    <message>
        <source>%1 A night-only recording is not a valid 24-hour ABPM, and nocturnal dipping cannot be assessed.</source>
        <extracomment>%1 is a sentence with the number of valid readings.</extracomment>
        <translation>%1 Eine Nacht allein ist keine gültige 24-Stunden-ABDM; die nächtliche Absenkung lässt sich nicht beurteilen.</translation>
    </message>
    <message>
        <source>The recording is not valid. %1</source>
        <extracomment>%1 gives the reasons.</extracomment>
        <translation>Die Aufzeichnung ist nicht gültig. %1</translation>
    </message>
    <message>
        <source>This version has been superseded. See version %1.</source>
        <translation>Diese Version wurde ersetzt. Siehe Version %1.</translation>
    </message>
    <message>
        <source>Amends version %1: %2</source>
        <extracomment>%2 is the reason for the amendment.</extracomment>
        <translation>Korrektur von Version %1: %2</translation>
    </message>
    <message>
        <source>Further, shorter gaps (grey in the timeline): %1.</source>
        <extracomment>%1 is their number.</extracomment>
        <translation>Weitere, kürzere Lücken (im Verlauf grau): %1.</translation>
    </message>
    <message>
        <source>Period</source>
        <extracomment>Column title: day or night.</extracomment>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Count</source>
        <extracomment>Column title: the number of readings.</extracomment>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Mean</source>
        <extracomment>Column title: the average systolic and diastolic pressure.</extracomment>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>SD</translation>
    </message>
    <message>
        <source>CV %</source>
        <extracomment>Column title: coefficient of variation.</extracomment>
        <translation>VK %</translation>
    </message>
    <message>
        <source>ARV</source>
        <extracomment>Column title: average real variability.</extracomment>
        <translation>ARV</translation>
    </message>
    <message>
        <source>Load %</source>
        <extracomment>Column title: blood pressure load, the percentage of readings at or above the threshold.</extracomment>
        <translation>Last %</translation>
    </message>
    <message>
        <source>Threshold</source>
        <extracomment>Column title: the guideline&apos;s hypertension threshold.</extracomment>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Overall</source>
        <extracomment>Row title: day and night together.</extracomment>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Level</source>
        <extracomment>Column title: the level of the trigger signal.</extracomment>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Systolic range</source>
        <translation>Syst. Bereich</translation>
    </message>
    <message>
        <source>Unusual values</source>
        <translation>Ungewöhnliche Werte</translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation>Unregelmäßiger Puls</translation>
    </message>
    <message>
        <source>Transition</source>
        <extracomment>The hours between the fixed day and night periods.</extracomment>
        <translation>Übergang</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Column title: whether a reading was scheduled or triggered, or its setting.</extracomment>
        <translation>Messart</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>Systolic dipping</source>
        <translation>Syst. Absenkung</translation>
    </message>
    <message>
        <source>Diastolic dipping</source>
        <translation>Diast. Absenkung</translation>
    </message>
    <message>
        <source>Sleep-trough surge</source>
        <extracomment>Morning surge relative to the lowest pressure of the night.</extracomment>
        <translation>Anstieg ab Nachttief</translation>
    </message>
    <message>
        <source>Prewaking surge</source>
        <extracomment>Morning surge relative to the two hours before waking.</extracomment>
        <translation>Aufwachanstieg</translation>
    </message>
    <message>
        <source>Weighted SD</source>
        <translation>Gewichtete SD</translation>
    </message>
    <message>
        <source>Stiffness index (AASI)</source>
        <translation>Steifigkeitsindex (AASI)</translation>
    </message>
    <message>
        <source>Triggered peak</source>
        <translation>Getriggerte Spitze</translation>
    </message>
    <message>
        <source>Sleep surge</source>
        <translation>Anstieg im Schlaf</translation>
    </message>
    <message>
        <source>Basal pressure</source>
        <translation>Basaldruck</translation>
    </message>
    <message>
        <source>A desaturation is a value at least 3 (ODI3) or 4 (ODI4) percentage points below the mean of the preceding 120 s, lasting 10 s or more. The oxygen desaturation index (ODI) counts them per hour of valid signal, not of sleep, and is not an apnoea-hypopnoea index.</source>
        <translation>Eine Entsättigung liegt für 10 s oder länger mindestens 3 (ODI3) bzw. 4 (ODI4) Prozentpunkte unter dem Mittel der vorangehenden 120 s. Der Entsättigungsindex (ODI) zählt sie pro Stunde gültigen Signals, nicht pro Stunde Schlaf, und ist kein Apnoe-Hypopnoe-Index.</translation>
    </message>
    <message>
        <source>Baseline: %1.</source>
        <extracomment>%1 gives the mean and standard deviation of the trigger signal.</extracomment>
        <translation>Basislinie: %1.</translation>
    </message>
    <message>
        <source>Peak</source>
        <extracomment>Heading: the highest triggered systolic pressure.</extracomment>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>The peak is the highest triggered systolic pressure. The sleep surge is the peak minus the mean of the scheduled readings within 30 min of it. The basal pressure is the lowest during sleep. Triggered readings are measured during inflation, but still underestimate a brief surge. The surge of a single night is poorly reproducible.</source>
        <translation>Die Spitze ist der höchste getriggerte systolische Druck; der Anstieg im Schlaf ist dieser Wert abzüglich der Intervallmessungen innerhalb von 30 min; der Basaldruck ist der niedrigste im Schlaf. Getriggerte Messungen erfolgen beim Aufpumpen und unterschätzen einen kurzen Anstieg dennoch. Der Anstieg einer einzelnen Nacht ist schlecht reproduzierbar.</translation>
    </message>
    <message>
        <source>Oximetry</source>
        <translation>Oxymetrie</translation>
    </message>
    <message>
        <source>By the usual thresholds of 5, 15 and 30 per hour, the desaturation index is graded as %1.</source>
        <extracomment>%1 is normal, mild, moderate or severe.</extracomment>
        <translation>Einstufung des Entsättigungsindex nach den üblichen Grenzen von 5, 15 und 30 pro Stunde: %1.</translation>
    </message>
    <message>
        <source>Mean values</source>
        <translation>Mittelwerte</translation>
    </message>
    <message>
        <source>Triggered, low-confidence, failed and excluded readings are not included in the means. The overall mean is time-weighted. Load is the percentage of readings at or above the threshold of their period. Average real variability (ARV) is the mean absolute difference between consecutive readings. Thresholds: %1.</source>
        <extracomment>%1 is the name of a guideline.</extracomment>
        <translation>Getriggerte, fehlgeschlagene und ausgeschlossene Messungen sowie solche mit geringer Zuverlässigkeit gehen nicht in die Mittelwerte ein. Das Gesamtmittel ist zeitgewichtet. Die Last ist der Anteil der Werte, die den Grenzwert ihrer Phase erreichen oder überschreiten; ARV ist die mittlere absolute Differenz aufeinanderfolgender Werte. Grenzwerte: %1.</translation>
    </message>
    <message>
        <source>Day and night</source>
        <translation>Tag und Nacht</translation>
    </message>
    <message>
        <source>A valid recording has at least 70 % of its planned readings, with 20 by day and 7 by night. Nocturnal dipping: riser below 0 %, non-dipper 0–10 %, dipper 10–20 %, extreme dipper from 20 %; a third of patients change class on a repeat recording. The morning surges require sleep times: they are the mean of the 2 h after waking minus that of the three lowest consecutive readings (sleep-trough) or of the 2 h before waking (prewaking).</source>
        <translation>Eine gültige Aufzeichnung enthält mindestens 70 % der geplanten Messungen, davon 20 am Tag und 7 in der Nacht. Nächtliche Absenkung (Dipping): Reverse-Dipper unter 0 %, Non-Dipper 0–10 %, Dipper 10–20 %, Extreme-Dipper ab 20 %; ein Drittel der Patienten wechselt bei Wiederholung die Klasse. Die Morgenanstiege erfordern Schlafzeiten: das Mittel der 2 h nach dem Aufwachen abzüglich des Mittels der niedrigsten drei aufeinanderfolgenden Messungen bzw. der 2 h davor.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmPage</name>
    <message>
        <source>ABPM/nigh&amp;t</source>
        <extracomment>Page name in the navigation bar: ambulatory blood pressure monitoring and nocturnal monitoring. The mnemonic must be unique in the whole window.</extracomment>
        <translation>ABDM/Na&amp;cht</translation>
    </message>
    <message>
        <source>ABPM</source>
        <extracomment>Page title: ambulatory blood pressure monitoring.</extracomment>
        <translation>ABDM</translation>
    </message>
    <message>
        <source>Nocturnal monitoring of %1 was interrupted and has been resumed.</source>
        <extracomment>%1 identifies the patient.</extracomment>
        <translation>Die nächtliche Überwachung von %1 war unterbrochen und wurde fortgesetzt.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring is running until %1.</source>
        <extracomment>%1 is a time of day.</extracomment>
        <translation>Die nächtliche Überwachung läuft bis %1.</translation>
    </message>
    <message>
        <source>Unsaved readings will be lost if Sphygma is closed now.</source>
        <translation>Noch nicht gespeicherte Messungen gehen verloren, wenn Sphygma jetzt geschlossen wird.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring will take no readings until Sphygma is restarted.</source>
        <translation>Die nächtliche Überwachung führt keine Messungen durch, bis Sphygma wieder gestartet wird.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmPlots</name>
    <message>
        <source>mean</source>
        <extracomment>Legend entry: the arithmetic mean.</extracomment>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>− 2 SD</source>
        <translation>− 2 SD</translation>
    </message>
    <message>
        <source>+ 2 SD</source>
        <translation>+ 2 SD</translation>
    </message>
    <message>
        <source>trigger</source>
        <extracomment>Legend entry (noun): the signal triggered a cuff measurement here.</extracomment>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>systolic</source>
        <translation>systolisch</translation>
    </message>
    <message>
        <source>diastolic</source>
        <translation>diastolisch</translation>
    </message>
    <message>
        <source>averaged</source>
        <extracomment>Legend entry: readings that are included in the mean values.</extracomment>
        <translation>gemittelt</translation>
    </message>
    <message>
        <source>triggered</source>
        <extracomment>Legend entry: readings started by the trigger signal.</extracomment>
        <translation>getriggert</translation>
    </message>
    <message>
        <source>excluded</source>
        <extracomment>Legend entry: readings excluded from the mean values.</extracomment>
        <translation>ausgeschlossen</translation>
    </message>
    <message>
        <source>Blood pressure</source>
        <translation>Blutdruck</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>threshold</source>
        <extracomment>Legend entry: the guideline&apos;s hypertension threshold.</extracomment>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>diastolic threshold</source>
        <translation>diast. Grenzwert</translation>
    </message>
    <message>
        <source>sleep onset</source>
        <extracomment>Marker on the time axis.</extracomment>
        <translation>Schlafbeginn</translation>
    </message>
    <message>
        <source>waking</source>
        <extracomment>Marker on the time axis.</extracomment>
        <translation>Aufwachen</translation>
    </message>
    <message>
        <source>Elapsed time</source>
        <translation>Zeit ab Beginn</translation>
    </message>
    <message>
        <source>h</source>
        <extracomment>Unit: hours.</extracomment>
        <translation>h</translation>
    </message>
    <message>
        <source>Time since %1</source>
        <extracomment>Axis title; %1 is the date and time at which the study began.</extracomment>
        <translation>Zeit ab %1</translation>
    </message>
    <message>
        <source>pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Pulse rate</source>
        <translation>Pulsfrequenz</translation>
    </message>
    <message>
        <source>/min</source>
        <translation>/min</translation>
    </message>
    <message>
        <source>with trial settings</source>
        <extracomment>Legend entry: the triggers that other settings would have produced.</extracomment>
        <translation>mit Probeeinstellungen</translation>
    </message>
    <message>
        <source>proportion of time</source>
        <translation>Zeitanteil</translation>
    </message>
    <message>
        <source>Proportion of time</source>
        <translation>Zeitanteil</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>%1 (mean %2, SD %3)</source>
        <extracomment>%1 is the name of the signal, %2 its mean and %3 its standard deviation.</extracomment>
        <translation>%1 (Mittelwert %2, SD %3)</translation>
    </message>
    <message>
        <source>scheduled</source>
        <extracomment>Legend entry: readings taken at fixed intervals.</extracomment>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>Signal level</source>
        <translation>Signalstufe</translation>
    </message>
    <message>
        <source>Systolic by level</source>
        <translation>Systolisch je Stufe</translation>
    </message>
    <message>
        <source>readings</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>slope %1</source>
        <extracomment>Legend entry; %1 is the slope of the regression line.</extracomment>
        <translation>Steigung %1</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Systolisch</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolisch</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmReport</name>
    <message>
        <source>Version %1</source>
        <extracomment>Footer; %1 is the version of the report.</extracomment>
        <translation>Version %1</translation>
    </message>
    <message>
        <source>not signed</source>
        <translation>nicht signiert</translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>All readings</source>
        <translation>Alle Messungen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmSetupView</name>
    <message>
        <source>Choose a device</source>
        <translation>Gerät wählen</translation>
    </message>
    <message>
        <source>Simulated night</source>
        <translation>Simulierte Nacht</translation>
    </message>
    <message>
        <source>Simulated night, accelerated</source>
        <translation>Simulierte Nacht im Zeitraffer</translation>
    </message>
    <message>
        <source>Same device as the cuff</source>
        <extracomment>Choice of the device that supplies the trigger signal.</extracomment>
        <translation>Gleiches Gerät wie Manschette</translation>
    </message>
    <message>
        <source> cm</source>
        <translation> cm</translation>
    </message>
    <message>
        <source> h</source>
        <translation> h</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <extracomment>The arm that wears the cuff is not stated.</extracomment>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>Learn the baseline a&amp;fresh</source>
        <extracomment>Check box: ignore the stored baseline of the trigger signal.</extracomment>
        <translation>Basislinie &amp;neu lernen</translation>
    </message>
    <message>
        <source>&amp;When to measure…</source>
        <extracomment>Button that opens the trigger settings.</extracomment>
        <translation>&amp;Wann messen…</translation>
    </message>
    <message>
        <source>&amp;Start monitoring</source>
        <translation>Überwachung &amp;starten</translation>
    </message>
    <message>
        <source>24-h&amp;our ABPM…</source>
        <extracomment>Button that evaluates 24 hours of stored readings.</extracomment>
        <translation>24-&amp;h-ABDM…</translation>
    </message>
    <message>
        <source>ABPM studies</source>
        <translation>ABDM-Untersuchungen</translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>Column title: date and time at which the study began.</extracomment>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Column title: the kind of study.</extracomment>
        <translation>Art</translation>
    </message>
    <message>
        <source>Report</source>
        <extracomment>Column title: status of the report (draft or signed).</extracomment>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Not measured</source>
        <extracomment>Shown in the distance field until a distance is entered.</extracomment>
        <translation>Nicht gemessen</translation>
    </message>
    <message>
        <source>&amp;Cuff</source>
        <translation>Manschet&amp;te</translation>
    </message>
    <message>
        <source>S&amp;ensor</source>
        <translation>S&amp;ensor</translation>
    </message>
    <message>
        <source>S&amp;ignal</source>
        <translation>S&amp;ignal</translation>
    </message>
    <message>
        <source>&amp;Distance</source>
        <extracomment>Difference between the path lengths from the heart to the two pulse sites.</extracomment>
        <translation>Abstan&amp;d</translation>
    </message>
    <message>
        <source>&amp;Length</source>
        <extracomment>Duration of the monitoring, in hours.</extracomment>
        <translation>Da&amp;uer</translation>
    </message>
    <message>
        <source>&amp;Arm</source>
        <translation>&amp;Arm</translation>
    </message>
    <message>
        <source>Put the cuff on one arm and the finger sensor on the other hand. Show the patient how to remove the cuff. The first reading starts immediately: stay until it has succeeded.</source>
        <translation>Legen Sie die Manschette an einem Arm an, den Fingersensor an der anderen Hand. Zeigen Sie dem Patienten, wie er die Manschette abnimmt. Die erste Messung erfolgt sofort: Bleiben Sie, bis sie gelungen ist.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring</source>
        <translation>Nächtliche Überwachung</translation>
    </message>
    <message>
        <source>Choose a device for the cuff first.</source>
        <translation>Wählen Sie zuerst ein Gerät für die Manschette.</translation>
    </message>
    <message>
        <source>Open a patient to start nocturnal monitoring.</source>
        <translation>Öffnen Sie einen Patienten, um die nächtliche Überwachung zu starten.</translation>
    </message>
    <message>
        <source>Baseline from %1: %2.</source>
        <extracomment>%1 is a date, %2 the stored baseline of the trigger signal.</extracomment>
        <translation>Basislinie vom %1: %2.</translation>
    </message>
    <message>
        <source>No baseline is stored for this signal yet, so monitoring begins with a learning phase.</source>
        <translation>Für dieses Signal ist noch keine Basislinie gespeichert, daher beginnt die Überwachung mit einer Lernphase.</translation>
    </message>
    <message>
        <source>Checking the devices…</source>
        <translation>Geräte werden geprüft…</translation>
    </message>
    <message>
        <source>No studies yet.</source>
        <translation>Noch keine Untersuchungen.</translation>
    </message>
    <message>
        <source>Open a patient to see their ABPM studies.</source>
        <translation>Öffnen Sie einen Patienten, um seine ABDM-Untersuchungen zu sehen.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmStudyTabs</name>
    <message>
        <source>All readings</source>
        <translation>Alle Messungen</translation>
    </message>
    <message>
        <source>Day and night</source>
        <translation>Tag und Nacht</translation>
    </message>
    <message>
        <source>Readings by level</source>
        <extracomment>&quot;Level&quot; is the level of the trigger signal: low, average or high.</extracomment>
        <translation>Messungen je Stufe</translation>
    </message>
    <message>
        <source>Warnings and methods</source>
        <translation>Hinweise und Methoden</translation>
    </message>
    <message>
        <source>Time&amp;line</source>
        <translation>Verla&amp;uf</translation>
    </message>
    <message>
        <source>B&amp;y level</source>
        <extracomment>Tab: readings grouped by the level of the trigger signal.</extracomment>
        <translation>&amp;Je Stufe</translation>
    </message>
    <message>
        <source>Statisti&amp;cs</source>
        <translation>S&amp;tatistik</translation>
    </message>
    <message>
        <source>Sti&amp;ffness</source>
        <extracomment>Tab: arterial stiffness (ambulatory arterial stiffness index).</extracomment>
        <translation>Ste&amp;ifigkeit</translation>
    </message>
    <message>
        <source>R&amp;eadings</source>
        <translation>M&amp;essungen</translation>
    </message>
    <message>
        <source>Warnings and meth&amp;ods</source>
        <translation>&amp;Hinweise, Methoden</translation>
    </message>
    <message>
        <source>Exclu&amp;de…</source>
        <extracomment>Button: exclude the selected reading from the statistics.</extracomment>
        <translation>Aussch&amp;ließen…</translation>
    </message>
    <message>
        <source>Include…</source>
        <extracomment>Button: include the selected, excluded reading again.</extracomment>
        <translation>Einbeziehen…</translation>
    </message>
    <message>
        <source>Triggers with these settings: %1. They are marked with crosses on the timeline.</source>
        <translation>Trigger mit diesen Einstellungen: %1. Im Verlauf sind sie als Kreuze markiert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmStudyView</name>
    <message>
        <source>Slee&amp;p times…</source>
        <translation>Schlaf&amp;zeiten…</translation>
    </message>
    <message>
        <source>Indices</source>
        <translation>Indizes</translation>
    </message>
    <message>
        <source>Parameter</source>
        <extracomment>Column title: the name of a computed quantity.</extracomment>
        <translation>Kenngröße</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>&amp;All studies</source>
        <translation>&amp;Alle Untersuchungen</translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>Button that opens a menu of further actions.</extracomment>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Replay this night with o&amp;ther settings…</source>
        <translation>Diese Nacht mit ande&amp;ren Einstellungen abspielen…</translation>
    </message>
    <message>
        <source>Resume monitorin&amp;g</source>
        <translation>Überwachu&amp;ng fortsetzen</translation>
    </message>
    <message>
        <source>&amp;End monitoring…</source>
        <translation>Überwachung b&amp;eenden…</translation>
    </message>
    <message>
        <source>&amp;Correct the report…</source>
        <translation>Berich&amp;t korrigieren…</translation>
    </message>
    <message>
        <source>Show version %1</source>
        <translation>Version %1 anzeigen</translation>
    </message>
    <message>
        <source>Write the interpretation first.</source>
        <translation>Schreiben Sie zuerst den Befund.</translation>
    </message>
    <message>
        <source>-night-%1</source>
        <extracomment>Part of a suggested file name. %1 is a date.</extracomment>
        <translation>-nacht-%1</translation>
    </message>
    <message>
        <source>-ambulatory-%1</source>
        <extracomment>Part of a suggested file name for an ABPM report. %1 is a date.</extracomment>
        <translation>-langzeit-%1</translation>
    </message>
    <message>
        <source>See “Warnings and methods” for more.</source>
        <translation>Mehr unter „Hinweise, Methoden“.</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>&amp;Signieren…</translation>
    </message>
    <message>
        <source>&amp;Print or save…</source>
        <translation>&amp;Drucken oder speichern…</translation>
    </message>
    <message>
        <source>Print or save…</source>
        <translation>Drucken, speichern…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AccountsCard</name>
    <message>
        <source>Accounts</source>
        <translation>Konten</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>Column title: whether the account is disabled.</extracomment>
        <translation>Status</translation>
    </message>
    <message>
        <source>There are no accounts, so anyone who can open this database has full access. The first account will be an administrator. After that, every user must sign in.</source>
        <translation>Es gibt keine Konten: Wer diese Datenbank öffnen kann, hat vollen Zugriff. Das erste Konto wird ein Administratorkonto. Danach müssen sich alle Benutzer anmelden.</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>Hin&amp;zufügen…</translation>
    </message>
    <message>
        <source>C&amp;hange…</source>
        <translation>Ände&amp;rn…</translation>
    </message>
    <message>
        <source>Pass&amp;word…</source>
        <translation>Pass&amp;wort…</translation>
    </message>
    <message>
        <source>disabled</source>
        <extracomment>Status of an account.</extracomment>
        <translation>deaktiviert</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Neues Passwort</translation>
    </message>
    <message>
        <source>Confirm password</source>
        <translation>Passwort bestätigen</translation>
    </message>
    <message>
        <source>New account</source>
        <translation>Neues Konto</translation>
    </message>
    <message>
        <source>Keep this password safe: only an administrator can reset it.</source>
        <translation>Bewahren Sie dieses Passwort sicher auf: Nur ein Administrator kann ein neues festlegen.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Benutzername</translation>
    </message>
    <message>
        <source>Edit account</source>
        <translation>Konto bearbeiten</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Allow sign-in</source>
        <translation>Anmeldung erlauben</translation>
    </message>
    <message>
        <source>Set password</source>
        <translation>Passwort festlegen</translation>
    </message>
    <message>
        <source>Account: %1</source>
        <translation>Konto: %1</translation>
    </message>
    <message>
        <source>Your current password</source>
        <translation>Ihr aktuelles Passwort</translation>
    </message>
    <message>
        <source>The password was set.</source>
        <translation>Das Passwort wurde festgelegt.</translation>
    </message>
    <message>
        <source>Name on reports</source>
        <translation>Name in Berichten</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>Vollständiger Name</translation>
    </message>
    <message>
        <source>Shown on reports</source>
        <translation>Erscheint in Berichten</translation>
    </message>
    <message>
        <source>Title</source>
        <comment>job title</comment>
        <extracomment>Label: a job title.</extracomment>
        <translation>Berufsbezeichnung</translation>
    </message>
    <message>
        <source>e.g. cardiologist</source>
        <translation>z. B. Kardiologin</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AcquisitionUnitComboBox</name>
    <message>
        <source>Simulated acquisition unit</source>
        <translation>Simulierte Erfassungseinheit</translation>
    </message>
    <message>
        <source>ECG/PPG acquisition unit</source>
        <translation>EKG-/PPG-Erfassungseinheit</translation>
    </message>
    <message>
        <source>As on the Measure page</source>
        <translation>Wie unter „Messen“</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AlarmBar</name>
    <message>
        <source>Pause audio</source>
        <extracomment>Button: silence the alarm sound for a limited time.</extracomment>
        <translation>Ton pausieren</translation>
    </message>
    <message>
        <source>Acknowledge  (F8)</source>
        <translation>Quittieren  (F8)</translation>
    </message>
    <message>
        <source>%1 No longer active.</source>
        <extracomment>%1 is the text of an alarm whose condition has ended.</extracomment>
        <translation>%1 Besteht nicht mehr.</translation>
    </message>
    <message>
        <source>Alarm audio is paused for %1 min.</source>
        <extracomment>%1 is the remaining time in minutes and seconds.</extracomment>
        <translation>Der Alarmton ist für %1 min pausiert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AlertBar</name>
    <message>
        <source>Open patient</source>
        <translation>Patienten öffnen</translation>
    </message>
    <message>
        <source>Acknowledge  (F9)</source>
        <translation>Quittieren  (F9)</translation>
    </message>
    <message>
        <source>There is an unacknowledged alert. Sign in to view it.</source>
        <translation>Eine nicht quittierte Warnung liegt vor. Melden Sie sich an, um sie zu sehen.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <extracomment>%1 identifies the reading and its patient, %2 describes the alert.</extracomment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <extracomment>%1 is a message about a simulated reading.</extracomment>
        <translation>Simuliert: %1</translation>
    </message>
    <message numerus="yes">
        <source>(%n more)</source>
        <extracomment>The number of further unacknowledged alerts.</extracomment>
        <translation>
            <numerusform>(%n weitere)</numerusform>
            <numerusform>(%n weitere)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AlertFormatter</name>
    <message>
        <source>The reading has low confidence.</source>
        <translation>Die Messung hat eine geringe Zuverlässigkeit.</translation>
    </message>
    <message>
        <source>The reading was amended.</source>
        <translation>Die Messung wurde geändert.</translation>
    </message>
    <message>
        <source>The reading was entered in error.</source>
        <translation>Die Messung ist ein Fehleintrag.</translation>
    </message>
    <message>
        <source>Stay with the patient, and call for emergency assessment now.</source>
        <translation>Bleiben Sie beim Patienten, und rufen Sie sofort das Notfallteam.</translation>
    </message>
    <message>
        <source>Stay with the patient, and ask a physician for urgent review now.</source>
        <translation>Bleiben Sie beim Patienten, und fordern Sie sofort eine ärztliche Beurteilung an.</translation>
    </message>
    <message>
        <source>Lay the patient down, repeat the reading, and inform a physician now.</source>
        <translation>Legen Sie den Patienten hin, messen Sie erneut, und informieren Sie sofort einen Arzt.</translation>
    </message>
    <message>
        <source>Check the pulse by hand, record an ECG, and inform a physician.</source>
        <translation>Tasten Sie den Puls, schreiben Sie ein EKG, und informieren Sie einen Arzt.</translation>
    </message>
    <message>
        <source>Inform a physician or midwife now, and repeat the reading within 15 minutes. Severe hypertension in pregnancy needs assessment in hospital.</source>
        <translation>Informieren Sie sofort Arzt oder Hebamme, und messen Sie binnen 15 Minuten erneut. Eine schwere Hypertonie in der Schwangerschaft muss in der Klinik abgeklärt werden.</translation>
    </message>
    <message>
        <source>Check the cuff size, confirm by auscultation, and inform a physician before the child leaves.</source>
        <translation>Prüfen Sie die Manschettengröße, messen Sie auskultatorisch nach, und informieren Sie einen Arzt, bevor das Kind geht.</translation>
    </message>
    <message>
        <source>Repeat after 5 minutes of rest, and inform a physician. Do so at once if there is chest pain, breathlessness, severe headache or a neurological symptom.</source>
        <translation>Messen Sie nach 5 Minuten Ruhe erneut, und informieren Sie einen Arzt: sofort bei Brustschmerz, Atemnot, starkem Kopfschmerz oder neurologischen Symptomen.</translation>
    </message>
    <message>
        <source>Alert acknowledged by %1, %2</source>
        <extracomment>%1 is a user, and %2 a date and time.</extracomment>
        <translation>Warnung quittiert von %1, %2</translation>
    </message>
    <message>
        <source>Symptoms: %1</source>
        <translation>Symptome: %1</translation>
    </message>
    <message>
        <source>Action: %1</source>
        <translation>Maßnahme: %1</translation>
    </message>
    <message>
        <source>Informed: %1</source>
        <translation>Informiert: %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AnalysisOptionsPanel</name>
    <message>
        <source>Automatic</source>
        <extracomment>The cuff profile or the channel is selected automatically.</extracomment>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Shell cuff</source>
        <extracomment>A cuff with a rigid shell.</extracomment>
        <translation>Schalenmanschette</translation>
    </message>
    <message>
        <source>Air cuff</source>
        <translation>Luftmanschette</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus Datei…</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Cuff &amp;profile</source>
        <translation>Profi&amp;l</translation>
    </message>
    <message>
        <source>C&amp;hannel</source>
        <translation>K&amp;anal</translation>
    </message>
    <message>
        <source>Sampling &amp;rate</source>
        <translation>Abtastfre&amp;quenz</translation>
    </message>
    <message>
        <source>Open a cuff profile</source>
        <translation>Manschettenprofil öffnen</translation>
    </message>
    <message>
        <source>Cuff profiles (*.json)</source>
        <translation>Manschettenprofile (*.json)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AnalysisReport</name>
    <message>
        <source>Recording analysis</source>
        <translation>Analyse einer Aufzeichnung</translation>
    </message>
    <message>
        <source>From a file; not part of a patient record</source>
        <translation>Aus einer Datei; nicht Teil einer Patientenakte</translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation>Manschettendruck</translation>
    </message>
    <message>
        <source>Heartbeats</source>
        <translation>Herzschläge</translation>
    </message>
    <message>
        <source>Cuffless blood pressure and wave reflection</source>
        <translation>Manschettenloser Blutdruck und Wellenreflexion</translation>
    </message>
    <message>
        <source>Baroreflex</source>
        <translation>Baroreflex</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>Heart rate %1 /min</source>
        <translation>Herzfrequenz %1 /min</translation>
    </message>
    <message>
        <source>respiratory rate %1 /min</source>
        <translation>Atemfrequenz %1 /min</translation>
    </message>
    <message numerus="yes">
        <source>%n R peaks</source>
        <translation>
            <numerusform>%n R-Zacke</numerusform>
            <numerusform>%n R-Zacken</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pulse waves</source>
        <translation>
            <numerusform>%n Pulswelle</numerusform>
            <numerusform>%n Pulswellen</numerusform>
        </translation>
    </message>
    <message>
        <source>Uncalibrated estimate</source>
        <translation>Unkalibrierte Schätzung</translation>
    </message>
    <message>
        <source>Estimate</source>
        <extracomment>Noun: the blood pressure estimated without a cuff.</extracomment>
        <translation>Schätzung</translation>
    </message>
    <message numerus="yes">
        <source>Median of %n beats. Systolic ± %1 mmHg (2 SD)</source>
        <translation>
            <numerusform>Median aus %n Schlag. Systolisch ± %1 mmHg (2 SD)</numerusform>
            <numerusform>Median aus %n Schlägen. Systolisch ± %1 mmHg (2 SD)</numerusform>
        </translation>
    </message>
    <message>
        <source>Cuff readings used for calibration: %1</source>
        <translation>Manschettenmessungen für die Kalibrierung: %1</translation>
    </message>
    <message>
        <source>An estimate is not a measurement and is not classified.</source>
        <translation>Eine Schätzung ist keine Messung und wird nicht klassifiziert.</translation>
    </message>
    <message>
        <source>Cuff readings that would have been triggered: %1</source>
        <translation>Messungen, die ausgelöst worden wären: %1</translation>
    </message>
    <message>
        <source>Baseline: %1.</source>
        <extracomment>%1 gives the mean and standard deviation of the trigger signal.</extracomment>
        <translation>Basislinie: %1.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AuditTrailCard</name>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <extracomment>The second text is a suggested file name.</extracomment>
        <translation>Audit-Trail</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Event</source>
        <extracomment>Column title in the audit trail.</extracomment>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Filter…</source>
        <translation>Filtern…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message numerus="yes">
        <source>%n entries</source>
        <translation>
            <numerusform>%n Eintrag</numerusform>
            <numerusform>%n Einträge</numerusform>
        </translation>
    </message>
    <message>
        <source>The last %1 entries. An export has all of them.</source>
        <translation>Die letzten %1 Einträge. Ein Export enthält alle.</translation>
    </message>
    <message>
        <source>Filter the audit trail</source>
        <translation>Audit-Trail filtern</translation>
    </message>
    <message>
        <source>An empty field selects all entries.</source>
        <translation>Ein leeres Feld wählt alle Einträge.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Patienten-ID</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Benutzername</translation>
    </message>
    <message>
        <source>All events</source>
        <translation>Alle Ereignisse</translation>
    </message>
    <message>
        <source>Start date</source>
        <translation>Startdatum</translation>
    </message>
    <message>
        <source>End date</source>
        <translation>Enddatum</translation>
    </message>
    <message>
        <source>audit-trail</source>
        <translation>Audit-Trail</translation>
    </message>
    <message>
        <source>Export the audit trail</source>
        <translation>Audit-Trail exportieren</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AuditTrailFormatter</name>
    <message>
        <source>disabled</source>
        <extracomment>State of a user account.</extracomment>
        <translation>deaktiviert</translation>
    </message>
    <message>
        <source>systolic low</source>
        <translation>systolisch niedrig</translation>
    </message>
    <message>
        <source>systolic high</source>
        <translation>systolisch hoch</translation>
    </message>
    <message>
        <source>diastolic low</source>
        <translation>diastolisch niedrig</translation>
    </message>
    <message>
        <source>diastolic high</source>
        <translation>diastolisch hoch</translation>
    </message>
    <message>
        <source>heart rate low</source>
        <translation>Herzfrequenz niedrig</translation>
    </message>
    <message>
        <source>heart rate high</source>
        <translation>Herzfrequenz hoch</translation>
    </message>
    <message>
        <source>SpO2 low</source>
        <translation>SpO2 niedrig</translation>
    </message>
    <message>
        <source>no heartbeat</source>
        <translation>kein Herzschlag</translation>
    </message>
    <message>
        <source>acquisition unit lost</source>
        <extracomment>Name of an alarm: the connection was lost.</extracomment>
        <translation>Erfassungseinheit ausgefallen</translation>
    </message>
    <message>
        <source>ECG lost</source>
        <translation>EKG ausgefallen</translation>
    </message>
    <message>
        <source>PPG lost</source>
        <translation>PPG ausgefallen</translation>
    </message>
    <message>
        <source>pressure estimate lost</source>
        <translation>Druckschätzung ausgefallen</translation>
    </message>
    <message>
        <source>SpO2 lost</source>
        <translation>SpO2 ausgefallen</translation>
    </message>
    <message>
        <source>alarm raised</source>
        <translation>ausgelöst</translation>
    </message>
    <message>
        <source>alarm acknowledged</source>
        <translation>quittiert</translation>
    </message>
    <message>
        <source>alarm ended</source>
        <translation>beendet</translation>
    </message>
    <message>
        <source>ID %1</source>
        <translation>ID %1</translation>
    </message>
    <message>
        <source>since %1</source>
        <extracomment>%1 is a date.</extracomment>
        <translation>seit %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <extracomment>%1 is a date.</extracomment>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Audit-Trail</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>pause</source>
        <extracomment>Name of an alarm: the heart did not beat for some seconds.</extracomment>
        <translation>Pause</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexDialogs</name>
    <message>
        <source>%1, study of %2.</source>
        <extracomment>%1 identifies the patient, %2 is a date and time.</extracomment>
        <translation>%1, Untersuchung vom %2.</translation>
    </message>
    <message>
        <source>Analysis options</source>
        <translation>Analyseoptionen</translation>
    </message>
    <message>
        <source>Visits are compared only if they were analysed with the same options.</source>
        <translation>Termine werden nur verglichen, wenn sie mit denselben Optionen analysiert wurden.</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analysieren</translation>
    </message>
    <message>
        <source>Anchor signal</source>
        <extracomment>The signal in which the anchor points of phase-rectified signal averaging (BPRSA) are found.</extracomment>
        <translation>Ankersignal</translation>
    </message>
    <message>
        <source>PAT, and pressure if available</source>
        <extracomment>PAT is the pulse arrival time.</extracomment>
        <translation>PAT, falls vorhanden auch Druck</translation>
    </message>
    <message>
        <source>PAT measured to</source>
        <extracomment>Followed by a point of the pulse wave. PAT is the pulse arrival time.</extracomment>
        <translation>PAT gemessen bis</translation>
    </message>
    <message>
        <source>Anchor direction</source>
        <extracomment>Whether a rise or a fall of the signal is a BPRSA anchor point.</extracomment>
        <translation>Ankerrichtung</translation>
    </message>
    <message>
        <source>Change threshold</source>
        <extracomment>The change that an anchor point must exceed.</extracomment>
        <translation>Änderungsschwelle</translation>
    </message>
    <message>
        <source>ms or mmHg</source>
        <translation>ms oder mmHg</translation>
    </message>
    <message>
        <source>Slope threshold</source>
        <extracomment>The rate of change that an anchor point must exceed.</extracomment>
        <translation>Steigungsschwelle</translation>
    </message>
    <message>
        <source>ms/s or mmHg/s</source>
        <translation>ms/s oder mmHg/s</translation>
    </message>
    <message>
        <source>Beats per average</source>
        <translation>Schläge je Mittelwert</translation>
    </message>
    <message>
        <source>Refractory period</source>
        <extracomment>The time after an anchor point in which no further anchor is accepted.</extracomment>
        <translation>Refraktärzeit</translation>
    </message>
    <message>
        <source>Seconds after an anchor</source>
        <translation>Sekunden nach einem Anker</translation>
    </message>
    <message>
        <source>Window</source>
        <extracomment>The BPRSA averaging window around an anchor point.</extracomment>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Sequence lag</source>
        <extracomment>Lag in beats, for the sequence method.</extracomment>
        <translation>Sequenzversatz</translation>
    </message>
    <message>
        <source>Best of 0 to 2 beats</source>
        <translation>Der beste von 0 bis 2 Schlägen</translation>
    </message>
    <message>
        <source>Withdraw the study</source>
        <translation>Untersuchung zurückziehen</translation>
    </message>
    <message>
        <source>The study will be permanently marked as entered in error, and excluded from comparisons.</source>
        <translation>Die Untersuchung wird endgültig als Fehleintrag markiert und von Vergleichen ausgeschlossen.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Zurückziehen</translation>
    </message>
    <message>
        <source>Add a study from a file</source>
        <translation>Untersuchung aus Datei hinzufügen</translation>
    </message>
    <message>
        <source>%1 will be added to the record of %2.</source>
        <extracomment>%1 is a file name, %2 identifies the patient.</extracomment>
        <translation>%1 wird der Akte von %2 hinzugefügt.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Recorded</source>
        <extracomment>Field label: date and time of the recording.</extracomment>
        <translation>Aufgezeichnet</translation>
    </message>
    <message>
        <source>Now, or e.g. 2026-03-01 08:30</source>
        <translation>Jetzt oder z. B. 1.3.2026 08:30</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Haltung</translation>
    </message>
    <message>
        <source>Unknown</source>
        <extracomment>The posture is unknown.</extracomment>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Sampling rate, Hz</source>
        <translation>Abtastrate, Hz</translation>
    </message>
    <message>
        <source>Only for a file with no time column</source>
        <translation>Nur für Dateien ohne Zeitspalte</translation>
    </message>
    <message>
        <source>Must be usable</source>
        <extracomment>The intervals around a BPRSA anchor that must be free of ectopic beats and artefacts.</extracomment>
        <translation>Muss verwertbar sein</translation>
    </message>
    <message>
        <source>Analysed intervals</source>
        <translation>Analysierte Intervalle</translation>
    </message>
    <message>
        <source>Times are in seconds from the start of the recording.</source>
        <translation>Die Zeiten gelten in Sekunden ab Beginn der Aufzeichnung.</translation>
    </message>
    <message>
        <source>From second</source>
        <translation>Ab Sekunde</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Der Anfang</translation>
    </message>
    <message>
        <source>To second</source>
        <translation>Bis Sekunde</translation>
    </message>
    <message>
        <source>The end</source>
        <translation>Das Ende</translation>
    </message>
    <message>
        <source>Exclude ectopic beats and artefacts</source>
        <translation>Extrasystolen und Artefakte ausschließen</translation>
    </message>
    <message>
        <source>Remove slow trends before HRV</source>
        <translation>Langsame Trends vor der HRV entfernen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexExporter</name>
    <message>
        <source>Save the recording</source>
        <translation>Aufzeichnung speichern</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>-baroreflex-%1</source>
        <extracomment>Part of a suggested file name. %1 is a date.</extracomment>
        <translation>-baroreflex-%1</translation>
    </message>
    <message>
        <source>%1-baroreflex</source>
        <extracomment>Suggested file name. %1 is the name of the source file.</extracomment>
        <translation>%1-baroreflex</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexFormatter</name>
    <message>
        <source>%1 %2</source>
        <comment>a value and its unit</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>95 % CI %1 to %2</source>
        <extracomment>Confidence interval; %2 includes the unit.</extracomment>
        <translation>95-%-KI %1 bis %2</translation>
    </message>
    <message>
        <source>Significant (p = %1)</source>
        <translation>Signifikant (p = %1)</translation>
    </message>
    <message>
        <source>Not significant (p = %1)</source>
        <translation>Nicht signifikant (p = %1)</translation>
    </message>
    <message>
        <source>Up from %1 on %2</source>
        <extracomment>%1 is the value at the previous visit, %2 the date of that visit.</extracomment>
        <translation>Anstieg gegenüber %1 am %2</translation>
    </message>
    <message>
        <source>Down from %1 on %2</source>
        <extracomment>%1 is the value at the previous visit, %2 the date of that visit.</extracomment>
        <translation>Rückgang gegenüber %1 am %2</translation>
    </message>
    <message>
        <source>No significant change from %1 on %2</source>
        <extracomment>%1 is the value at the previous visit, %2 the date of that visit.</extracomment>
        <translation>Keine signifikante Änderung gegenüber %1 am %2</translation>
    </message>
    <message>
        <source>The 95 % CI includes the cut-off of %1</source>
        <translation>Das 95-%-KI schließt den Grenzwert %1 ein</translation>
    </message>
    <message>
        <source>Above the cut-off of %1</source>
        <translation>Über dem Grenzwert %1</translation>
    </message>
    <message>
        <source>Below the cut-off of %1</source>
        <translation>Unter dem Grenzwert %1</translation>
    </message>
    <message>
        <source>ms/mmHg</source>
        <translation>ms/mmHg</translation>
    </message>
    <message>
        <source>No risk cut-off has been established for this cuffless measure.</source>
        <translation>Für dieses manschettenlose Maß gibt es noch keinen Risikogrenzwert.</translation>
    </message>
    <message>
        <source>With RR anchors, this does not measure the baroreflex and has no cut-off.</source>
        <translation>Mit RR-Ankern ist dies kein Maß für den Baroreflex und hat keinen Grenzwert.</translation>
    </message>
    <message>
        <source>%1, from %2 anchors</source>
        <extracomment>%1 says whether the result is significant, %2 is the number of anchor beats.</extracomment>
        <translation>%1, aus %2 Ankern</translation>
    </message>
    <message>
        <source>Baroreflex sensitivity (BPRSA, %1)</source>
        <extracomment>%1 is the signal from which the anchors were chosen, such as PAT.</extracomment>
        <translation>Baroreflexsensitivität (BPRSA, %1)</translation>
    </message>
    <message>
        <source>Baroreflex sensitivity (BPRSA) not available</source>
        <translation>Baroreflexsensitivität (BPRSA) nicht verfügbar</translation>
    </message>
    <message>
        <source>From measured pressure</source>
        <translation>Aus gemessenem Druck</translation>
    </message>
    <message>
        <source>ms²</source>
        <translation>ms²</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Herzfrequenz</translation>
    </message>
    <message>
        <source>/min</source>
        <translation>/min</translation>
    </message>
    <message>
        <source>SDNN</source>
        <translation>SDNN</translation>
    </message>
    <message>
        <source>RMSSD</source>
        <translation>RMSSD</translation>
    </message>
    <message>
        <source>pNN50</source>
        <translation>pNN50</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>SD1, SD2</source>
        <translation>SD1, SD2</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <extracomment>The values of SD1 and SD2.</extracomment>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>VLF power</source>
        <translation>VLF-Leistung</translation>
    </message>
    <message>
        <source>LF power</source>
        <translation>LF-Leistung</translation>
    </message>
    <message>
        <source>HF power</source>
        <translation>HF-Leistung</translation>
    </message>
    <message>
        <source>LF/HF</source>
        <translation>LF/HF</translation>
    </message>
    <message>
        <source>SDANN</source>
        <translation>SDANN</translation>
    </message>
    <message>
        <source>SDNN index</source>
        <translation>SDNN-Index</translation>
    </message>
    <message>
        <source>Central slope</source>
        <translation>Steigung</translation>
    </message>
    <message>
        <source>ms/beat</source>
        <translation>ms/Schlag</translation>
    </message>
    <message>
        <source>Main oscillation</source>
        <extracomment>The dominant oscillation of the BPRSA curve.</extracomment>
        <translation>Schwingung</translation>
    </message>
    <message>
        <source>%1, period %2 beats</source>
        <extracomment>%1 is the amplitude of an oscillation.</extracomment>
        <translation>%1, Periode %2 Schläge</translation>
    </message>
    <message>
        <source>BPRSA from pressure</source>
        <translation>BPRSA aus Druck</translation>
    </message>
    <message>
        <source>Sequence method</source>
        <translation>Sequenzmethode</translation>
    </message>
    <message>
        <source>Sequences</source>
        <translation>Sequenzen</translation>
    </message>
    <message>
        <source>%1, at lag %2</source>
        <extracomment>%1 is the number of sequences, %2 the lag in beats.</extracomment>
        <translation>%1, Versatz %2</translation>
    </message>
    <message>
        <source>Effectiveness index</source>
        <translation>Effektivitätsindex</translation>
    </message>
    <message>
        <source>LF gain</source>
        <translation>LF-Gain</translation>
    </message>
    <message>
        <source>LF coherence</source>
        <translation>LF-Kohärenz</translation>
    </message>
    <message>
        <source>HF gain</source>
        <translation>HF-Gain</translation>
    </message>
    <message>
        <source>HF coherence</source>
        <translation>HF-Kohärenz</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>%1 is the number of usable beats, %2 the number of all beats.</extracomment>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Recorded %1, added by %2</source>
        <extracomment>%1 is the date and time, %2 the user who imported the recording.</extracomment>
        <translation>Aufgezeichnet %1, hinzugefügt von %2</translation>
    </message>
    <message>
        <source>Recorded %1 by %2</source>
        <extracomment>%1 is the date and time, %2 the user.</extracomment>
        <translation>Aufgezeichnet %1 von %2</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 beats usable</source>
        <translation>%1 Schlägen verwertbar</translation>
    </message>
    <message>
        <source>%1 adjacent to an ectopic beat</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation>%1 neben einer Extrasystole</translation>
    </message>
    <message>
        <source>%1 due to artefacts</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation>%1 wegen Artefakten</translation>
    </message>
    <message>
        <source>%1 at signal gaps</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation>%1 an Signallücken</translation>
    </message>
    <message>
        <source>%1 due to irregular rhythm</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation>%1 wegen unregelmäßigen Rhythmus</translation>
    </message>
    <message>
        <source>%1 RR intervals in %2 min are usable.</source>
        <extracomment>%1 is a text such as &quot;280 of 300&quot;.</extracomment>
        <translation>%1 RR-Intervallen in %2 min sind verwertbar.</translation>
    </message>
    <message>
        <source>Excluded: %1.</source>
        <translation>Ausgeschlossen: %1.</translation>
    </message>
    <message>
        <source>PAT is available for %1 of them, with a median of %2 ms.</source>
        <extracomment>PAT is pulse arrival time; %1 is a number of RR intervals.</extracomment>
        <translation>Die PAT liegt für %1 davon vor, im Median %2 ms.</translation>
    </message>
    <message>
        <source>Systolic pressure is available for %1 of them, with a median of %2 mmHg.</source>
        <extracomment>%1 is a number of RR intervals.</extracomment>
        <translation>Der systolische Druck liegt für %1 davon vor, im Median %2 mmHg.</translation>
    </message>
    <message>
        <source>any shortening of the pulse arrival time (PAT)</source>
        <translation>jede Verkürzung der Pulsankunftszeit (PAT)</translation>
    </message>
    <message>
        <source>any lengthening of the pulse arrival time (PAT)</source>
        <translation>jede Verlängerung der Pulsankunftszeit (PAT)</translation>
    </message>
    <message>
        <source>any rise in systolic pressure</source>
        <translation>jeder Anstieg des systolischen Drucks</translation>
    </message>
    <message>
        <source>any fall in systolic pressure</source>
        <translation>jeder Abfall des systolischen Drucks</translation>
    </message>
    <message>
        <source>any lengthening of the RR interval</source>
        <translation>jede Verlängerung des RR-Intervalls</translation>
    </message>
    <message>
        <source>any shortening of the RR interval</source>
        <translation>jede Verkürzung des RR-Intervalls</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>by more than %1 %2</source>
        <extracomment>A condition for anchors; %1 is a value and %2 its unit.</extracomment>
        <translation>um mehr als %1 %2</translation>
    </message>
    <message>
        <source>faster than %1 %2/s</source>
        <extracomment>A condition for anchors; %1 is a value and %2 its unit.</extracomment>
        <translation>schneller als %1 %2/s</translation>
    </message>
    <message>
        <source>comparing means of %1 beats</source>
        <translation>zwischen Mittelwerten aus %1 Schlägen</translation>
    </message>
    <message>
        <source>at least %1 s after the previous anchor</source>
        <translation>frühestens %1 s nach dem vorherigen Anker</translation>
    </message>
    <message>
        <source>Anchors: %1.</source>
        <translation>Anker: %1.</translation>
    </message>
    <message>
        <source>Window: %1.</source>
        <extracomment>The averaging window of BPRSA; %1 is a text such as &quot;15 beats before&quot;.</extracomment>
        <translation>Fenster: %1.</translation>
    </message>
    <message>
        <source>PAT: R peak to %1.</source>
        <extracomment>%1 is a point of the pulse wave, such as &quot;steepest upstroke&quot;.</extracomment>
        <translation>PAT: von der R-Zacke bis %1.</translation>
    </message>
    <message>
        <source>ECG &quot;%1&quot;</source>
        <translation>EKG „%1“</translation>
    </message>
    <message>
        <source>PPG &quot;%1&quot;</source>
        <extracomment>%1 is the name of a channel.</extracomment>
        <translation>PPG „%1“</translation>
    </message>
    <message>
        <source>pressure &quot;%1&quot;</source>
        <translation>Druck „%1“</translation>
    </message>
    <message>
        <source>Source: beat-to-beat table.</source>
        <translation>Quelle: Schlag-zu-Schlag-Tabelle.</translation>
    </message>
    <message>
        <source>Channels: %1.</source>
        <translation>Kanäle: %1.</translation>
    </message>
    <message>
        <source>Row alignment: the time column shows that each row&apos;s RR interval starts at its beat.</source>
        <translation>Zuordnung: Laut Zeitspalte beginnt das Intervall jeder Zeile mit ihrem Herzschlag.</translation>
    </message>
    <message>
        <source>Row alignment: the time column shows that each row&apos;s RR interval ends at its beat.</source>
        <translation>Zuordnung: Laut Zeitspalte endet das Intervall jeder Zeile mit ihrem Herzschlag.</translation>
    </message>
    <message>
        <source>Row alignment: each row&apos;s RR interval is assumed to start at its beat, because there is no exact time column to confirm it.</source>
        <translation>Zuordnung: Es wird angenommen, dass das Intervall jeder Zeile mit ihrem Herzschlag beginnt, da keine genaue Zeitspalte es zeigt.</translation>
    </message>
    <message>
        <source>BPRSA value = (X(0) + X(1) - X(-1) - X(-2)) / 4, where X(0) is the RR interval that starts at the anchor. The confidence interval and band come from a block bootstrap, and p from a comparison with shuffled anchors.</source>
        <translation>BPRSA-Wert = (X(0) + X(1) - X(-1) - X(-2)) / 4; X(0) ist das RR-Intervall, das am Anker beginnt. Konfidenzintervall und Band stammen aus einem Block-Bootstrap, p aus dem Vergleich mit zufällig gemischten Ankern.</translation>
    </message>
    <message>
        <source>HRV is computed from normal (NN) intervals. Spectrum: Welch&apos;s method with Hann windows of 120 s (VLF 256 s), after spline resampling at 4 Hz; LF is 0.04 to 0.15 Hz, and HF 0.15 to 0.4 Hz.</source>
        <translation>Die Variabilität bezieht sich auf normale Intervalle. Spektrum: Welch-Methode mit Hann-Fenstern von 120 s (VLF 256 s) auf einem Spline mit 4 Hz; LF reicht von 0,04 bis 0,15 Hz, HF von 0,15 bis 0,4 Hz.</translation>
    </message>
    <message>
        <source>Sequence method: at least three beats, steps of at least 1 mmHg and 5 ms, and a correlation of at least 0.85. The spectral gain is computed where the coherence exceeds 0.5.</source>
        <translation>Sequenzmethode: mindestens drei Schläge, Schritte von mindestens 1 mmHg und 5 ms, Korrelation mindestens 0,85. Der spektrale Gain wird dort bestimmt, wo die Kohärenz über 0,5 liegt.</translation>
    </message>
    <message>
        <source>These results are not valid for a paced rhythm.</source>
        <translation>Diese Ergebnisse gelten nicht bei Schrittmacherrhythmus.</translation>
    </message>
    <message>
        <source>Withdrawn: entered in error</source>
        <translation>Zurückgezogen: Fehleintrag</translation>
    </message>
    <message>
        <source>PAT</source>
        <extracomment>Signal from which anchors are chosen: pulse arrival time.</extracomment>
        <translation>PAT</translation>
    </message>
    <message>
        <source>systolic BP</source>
        <extracomment>Signal from which anchors are chosen: systolic blood pressure.</extracomment>
        <translation>syst. Druck</translation>
    </message>
    <message>
        <source>RR interval</source>
        <extracomment>Signal from which anchors are chosen.</extracomment>
        <translation>RR-Intervall</translation>
    </message>
    <message>
        <source>a rise in pressure</source>
        <translation>ein Druckanstieg</translation>
    </message>
    <message>
        <source>a fall in pressure</source>
        <translation>ein Druckabfall</translation>
    </message>
    <message>
        <source>steepest upstroke</source>
        <extracomment>A point of the pulse wave; follows &quot;PAT to&quot;.</extracomment>
        <translation>zum steilsten Anstieg</translation>
    </message>
    <message>
        <source>pulse foot (second derivative)</source>
        <extracomment>A point of the pulse wave; follows &quot;PAT to&quot;.</extracomment>
        <translation>zum Fußpunkt (zweite Ableitung)</translation>
    </message>
    <message>
        <source>pulse foot (curve fit)</source>
        <extracomment>A point of the pulse wave; follows &quot;PAT to&quot;.</extracomment>
        <translation>zum Fußpunkt (Kurvenanpassung)</translation>
    </message>
    <message>
        <source>15 beats either side</source>
        <translation>15 Schläge davor und danach</translation>
    </message>
    <message>
        <source>15 beats before</source>
        <translation>15 Schläge davor</translation>
    </message>
    <message>
        <source>15 beats after</source>
        <translation>15 Schläge danach</translation>
    </message>
    <message>
        <source>%1 as pauses</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation>%1 als Pausen</translation>
    </message>
    <message>
        <source>No verdict: the published cut-off needs 30 min of ECG at rest and the default anchor rule.</source>
        <translation>Keine Bewertung: Der publizierte Grenzwert erfordert 30 min Ruhe-EKG und die Standard-Ankerregel.</translation>
    </message>
    <message>
        <source>It applies only after an infarction, up to age 80: lower values indicated high risk (Barthel 2012).</source>
        <translation>Er gilt nur nach einem Infarkt, bis 80 Jahre: Niedrigere Werte zeigten ein hohes Risiko an (Barthel 2012).</translation>
    </message>
    <message>
        <source>Pulse rate</source>
        <translation>Pulsfrequenz</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>The age group of the reference values.</extracomment>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 to %2, the nearest</source>
        <extracomment>The patient is outside all age groups.</extracomment>
        <translation>%1 bis %2, nächste</translation>
    </message>
    <message>
        <source>SDNN centile</source>
        <translation>SDNN-Perzentile</translation>
    </message>
    <message>
        <source>RMSSD centile</source>
        <translation>RMSSD-Perzentile</translation>
    </message>
    <message>
        <source>Reference ages</source>
        <translation>Referenzalter</translation>
    </message>
    <message>
        <source>Mean RR</source>
        <translation>Mittleres RR</translation>
    </message>
    <message>
        <source>Total power</source>
        <translation>Gesamtleistung</translation>
    </message>
    <message>
        <source>LF, normalised</source>
        <extracomment>The power in normalised units.</extracomment>
        <translation>LF, normiert</translation>
    </message>
    <message>
        <source>HF, normalised</source>
        <extracomment>The power in normalised units.</extracomment>
        <translation>HF, normiert</translation>
    </message>
    <message>
        <source>Triangular index</source>
        <translation>Dreiecksindex</translation>
    </message>
    <message>
        <source>Sample entropy</source>
        <translation>Sample-Entropie</translation>
    </message>
    <message>
        <source>Approx. entropy</source>
        <translation>Approx. Entropie</translation>
    </message>
    <message>
        <source>Deceleration capacity</source>
        <translation>Dezelerationskapazität</translation>
    </message>
    <message>
        <source>Turbulence onset</source>
        <translation>Turbulenz-Onset</translation>
    </message>
    <message>
        <source>Turbulence slope</source>
        <translation>Turbulenz-Slope</translation>
    </message>
    <message>
        <source>Systolic ± SD</source>
        <translation>Systolisch ± SD</translation>
    </message>
    <message>
        <source>Diastolic ± SD</source>
        <translation>Diastolisch ± SD</translation>
    </message>
    <message>
        <source>MAP ± SD</source>
        <translation>MAD ± SD</translation>
    </message>
    <message>
        <source>PAT ± SD</source>
        <translation>PAT ± SD</translation>
    </message>
    <message>
        <source>%1 min not used</source>
        <translation>%1 min nicht verwendet</translation>
    </message>
    <message>
        <source>Usable around each anchor: %1.</source>
        <extracomment>%1 is a text such as &quot;the 6 central intervals&quot;.</extracomment>
        <translation>Verwertbar um jeden Anker: %1.</translation>
    </message>
    <message>
        <source>Analysed from %1 to %2.</source>
        <translation>Analysiert von %1 bis %2.</translation>
    </message>
    <message>
        <source>No interval was excluded.</source>
        <translation>Kein Intervall wurde ausgeschlossen.</translation>
    </message>
    <message>
        <source>HRV is detrended below 0.035 Hz.</source>
        <translation>Die HRV ist unter 0,035 Hz trendbereinigt.</translation>
    </message>
    <message>
        <source>BPRSA value = (X(0) + X(1) - X(-1) - X(-2)) / 4, where X(0) is the RR interval that starts at the anchor. The confidence interval, the band and p come from a block bootstrap.</source>
        <translation>BPRSA-Wert = (X(0) + X(1) - X(-1) - X(-2)) / 4, wobei X(0) das RR-Intervall ist, das am Anker beginnt. Konfidenzintervall, Band und p stammen aus einem Block-Bootstrap.</translation>
    </message>
    <message>
        <source>Centiles compare five-minute values with those of healthy people lying at rest (Voss 2015).</source>
        <translation>Die Perzentilen vergleichen Fünf-Minuten-Werte mit denen Gesunder in Ruhe im Liegen (Voss 2015).</translation>
    </message>
    <message>
        <source>smoothed upstroke</source>
        <extracomment>A point of the pulse wave; follows &quot;PAT to&quot;.</extracomment>
        <translation>zum geglätteten Anstieg</translation>
    </message>
    <message>
        <source>the 6 central intervals</source>
        <translation>die 6 mittleren Intervalle</translation>
    </message>
    <message>
        <source>the whole window</source>
        <translation>das ganze Fenster</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexPage</name>
    <message>
        <source>&amp;Baroreflex</source>
        <translation>&amp;Baroreflex</translation>
    </message>
    <message>
        <source>Baroreflex</source>
        <translation>Baroreflex</translation>
    </message>
    <message>
        <source>Open a resting recording</source>
        <translation>Ruheaufzeichnung öffnen</translation>
    </message>
    <message>
        <source>The recording was saved as %1.</source>
        <translation>Die Aufzeichnung wurde als %1 gespeichert.</translation>
    </message>
    <message>
        <source>A pending resting recording has been saved to the patient&apos;s record. It is on the worklist of the Baroreflex page.</source>
        <translation>Eine ausstehende Ruheaufzeichnung wurde in der Patientenakte gespeichert. Sie steht in der Arbeitsliste der Seite „Baroreflex“.</translation>
    </message>
    <message>
        <source>The resting recording has been saved and is awaiting review.</source>
        <translation>Die Ruheaufzeichnung wurde gespeichert und wartet auf Befundung.</translation>
    </message>
    <message>
        <source>Recordings and beat tables (*.edf *.bdf *.hea *.csv *.tsv *.txt)</source>
        <translation>Aufzeichnungen und Schlagtabellen (*.edf *.bdf *.hea *.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Wait for the measurement to end before opening a recording.</source>
        <translation>Eine Aufzeichnung lässt sich erst nach Ende der Messung öffnen.</translation>
    </message>
    <message>
        <source>A resting recording is running: %1 min left.</source>
        <extracomment>%1 is the remaining time in minutes and seconds.</extracomment>
        <translation>Eine Ruheaufzeichnung läuft: noch %1 min.</translation>
    </message>
    <message>
        <source>The resting recording will stop. The data recorded so far will be kept.</source>
        <translation>Die Ruheaufzeichnung endet. Das bisher Aufgezeichnete bleibt erhalten.</translation>
    </message>
    <message>
        <source>Loading and analysing…</source>
        <translation>Einlesen und analysieren…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexPlots</name>
    <message>
        <source>Offset from anchor</source>
        <extracomment>Axis title: distance in beats from the BPRSA anchor beat.</extracomment>
        <translation>Abstand zum Anker</translation>
    </message>
    <message>
        <source>beats</source>
        <extracomment>Unit of the x axis: heartbeats.</extracomment>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>PAT</source>
        <extracomment>Legend entry: the curve with anchors chosen by pulse arrival time.</extracomment>
        <translation>PAT</translation>
    </message>
    <message>
        <source>This study</source>
        <translation>Diese Untersuchung</translation>
    </message>
    <message>
        <source>RR around anchors</source>
        <extracomment>Panel title: the mean RR interval around the BPRSA anchor beats.</extracomment>
        <translation>RR-Intervall um die Anker</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Pressure</source>
        <extracomment>Legend entry: the curve with anchors chosen by systolic pressure.</extracomment>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Time from this study</source>
        <translation>Abstand zu dieser Untersuchung</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>BRS (BPRSA)</source>
        <extracomment>Baroreflex sensitivity by bivariate phase-rectified signal averaging.</extracomment>
        <translation>BRS (BPRSA)</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation>MMM yyyy</translation>
    </message>
    <message>
        <source>d MMM</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation>dd.MM.</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <extracomment>Time format for axis ticks; see QTime::toString.</extracomment>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>BRS by visit</source>
        <extracomment>Panel title. BRS is baroreflex sensitivity.</extracomment>
        <translation>BRS im Verlauf</translation>
    </message>
    <message>
        <source>Line</source>
        <extracomment>Name of the line that connects the visits.</extracomment>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Anchors</source>
        <extracomment>Legend entry: the anchor beats of BPRSA.</extracomment>
        <translation>Anker</translation>
    </message>
    <message>
        <source>RR interval</source>
        <translation>RR-Intervall</translation>
    </message>
    <message>
        <source>PAT to %1</source>
        <translation>PAT bis %1</translation>
    </message>
    <message>
        <source>Systolic pressure</source>
        <translation>Systolischer Druck</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>ms²/Hz</source>
        <translation>ms²/Hz</translation>
    </message>
    <message>
        <source>RR</source>
        <translation>RR</translation>
    </message>
    <message>
        <source>LF</source>
        <translation>LF</translation>
    </message>
    <message>
        <source>HF</source>
        <translation>HF</translation>
    </message>
    <message>
        <source>Next RR</source>
        <extracomment>The y value of the Poincaré plot.</extracomment>
        <translation>Nächstes RR-Intervall</translation>
    </message>
    <message>
        <source>Poincaré plot</source>
        <translation>Poincaré-Plot</translation>
    </message>
    <message>
        <source>Line of identity</source>
        <translation>Identitätslinie</translation>
    </message>
    <message>
        <source>Preceding RR</source>
        <extracomment>The x axis of the Poincaré plot.</extracomment>
        <translation>Vorheriges RR-Intervall</translation>
    </message>
    <message>
        <source>Pauses</source>
        <extracomment>Panel title: the RR intervals of 2 s or more.</extracomment>
        <translation>Pausen</translation>
    </message>
    <message>
        <source>s</source>
        <extracomment>Unit: seconds.</extracomment>
        <translation>s</translation>
    </message>
    <message>
        <source>RR in sequences</source>
        <extracomment>Panel title: the RR intervals of the sequences in which they follow the pressure.</extracomment>
        <translation>RR in Sequenzen</translation>
    </message>
    <message>
        <source>Rising</source>
        <extracomment>Legend entry: sequences with a rising pressure.</extracomment>
        <translation>Steigend</translation>
    </message>
    <message>
        <source>Falling</source>
        <extracomment>Legend entry: sequences with a falling pressure.</extracomment>
        <translation>Fallend</translation>
    </message>
    <message>
        <source>Transfer gain</source>
        <extracomment>Panel title: the gain of the transfer function from pressure to RR interval.</extracomment>
        <translation>Übertragungs-Gain</translation>
    </message>
    <message>
        <source>ms/mmHg</source>
        <translation>ms/mmHg</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Kohärenz</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexReport</name>
    <message>
        <source>Baroreflex report</source>
        <translation>Baroreflex-Bericht</translation>
    </message>
    <message>
        <source>From a file; not part of a patient record</source>
        <translation>Aus einer Datei; nicht Teil einer Patientenakte</translation>
    </message>
    <message>
        <source>Study %1, version %2</source>
        <extracomment>Footer; %1 is the number of the study, %2 the version of its report.</extracomment>
        <translation>Untersuchung %1, Version %2</translation>
    </message>
    <message>
        <source>not signed</source>
        <translation>nicht signiert</translation>
    </message>
    <message>
        <source>Withdrawn: this study was entered in error.</source>
        <translation>Zurückgezogen: Diese Untersuchung ist ein Fehleintrag.</translation>
    </message>
    <message>
        <source>This version has been superseded. See version %1.</source>
        <translation>Diese Version wurde ersetzt. Siehe Version %1.</translation>
    </message>
    <message>
        <source>Further warnings, shown only in the application: %1.</source>
        <extracomment>%1 is the number of warnings that are not printed.</extracomment>
        <translation>Weitere Warnungen, nur im Programm einsehbar: %1.</translation>
    </message>
    <message>
        <source>Heart rate variability</source>
        <translation>Herzfrequenzvariabilität</translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Amends version %1: %2</source>
        <extracomment>%2 is the reason for the amendment.</extracomment>
        <translation>Korrektur von Version %1: %2</translation>
    </message>
    <message>
        <source>Data quality</source>
        <translation>Datenqualität</translation>
    </message>
    <message>
        <source>Excluded segments are shaded grey in the plots.</source>
        <translation>Ausgeschlossene Abschnitte sind in den Diagrammen grau hinterlegt.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>Rhythm</source>
        <extracomment>The heart rhythm.</extracomment>
        <translation>Rhythmus</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a label and its value</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>ECG strips</source>
        <translation>EKG-Streifen</translation>
    </message>
    <message>
        <source>Further measures</source>
        <translation>Weitere Messgrößen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexResultView</name>
    <message>
        <source>&amp;Options…</source>
        <translation>Optio&amp;nen…</translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>Button that opens a menu of further actions.</extracomment>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Variability and other parameters</source>
        <translation>Variabilität und weitere Kenngrößen</translation>
    </message>
    <message>
        <source>Parameter</source>
        <extracomment>Column title: the name of a computed quantity.</extracomment>
        <translation>Kenngröße</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>&amp;All studies</source>
        <translation>&amp;Alle Untersuchungen</translation>
    </message>
    <message>
        <source>Save the &amp;recording…</source>
        <translation>Auf&amp;zeichnung speichern…</translation>
    </message>
    <message>
        <source>&amp;Correct the report…</source>
        <translation>Berich&amp;t korrigieren…</translation>
    </message>
    <message>
        <source>&amp;Withdraw the study…</source>
        <translation>&amp;Untersuchung zurückziehen…</translation>
    </message>
    <message>
        <source>Show version %1</source>
        <translation>Version %1 anzeigen</translation>
    </message>
    <message>
        <source>Write the interpretation first.</source>
        <translation>Schreiben Sie zuerst den Befund.</translation>
    </message>
    <message>
        <source>not assigned to a patient</source>
        <extracomment>Follows the name of an opened file.</extracomment>
        <translation>keinem Patienten zugeordnet</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>&amp;Signieren…</translation>
    </message>
    <message>
        <source>See “Quality and methods” for more.</source>
        <translation>Mehr unter „Qualität und Methoden“.</translation>
    </message>
    <message>
        <source>Correction of version %1: %2.</source>
        <extracomment>%2 is the reason for the correction.</extracomment>
        <translation>Korrektur von Version %1: %2.</translation>
    </message>
    <message>
        <source>This version has been corrected. See version %1.</source>
        <translation>Diese Version wurde korrigiert. Siehe Version %1.</translation>
    </message>
    <message>
        <source>This study was withdrawn.</source>
        <translation>Diese Untersuchung wurde zurückgezogen.</translation>
    </message>
    <message>
        <source>Print or save the &amp;draft…</source>
        <translation>&amp;Entwurf drucken oder speichern…</translation>
    </message>
    <message>
        <source>Print or save…</source>
        <translation>Drucken, speichern…</translation>
    </message>
    <message>
        <source>Part…</source>
        <extracomment>Button: choose which part of the recording is analysed.</extracomment>
        <translation>Teil…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexSetupView</name>
    <message>
        <source>&amp;Start recording</source>
        <translation>&amp;Starten</translation>
    </message>
    <message>
        <source>Let the patient rest for five minutes in a quiet, warm room.</source>
        <translation>Den Patienten fünf Minuten in einem ruhigen, warmen Raum ruhen lassen.</translation>
    </message>
    <message>
        <source>Attach the electrodes, and put the finger sensor on a warm hand.</source>
        <translation>Elektroden anlegen, den Fingersensor an einer warmen Hand anbringen.</translation>
    </message>
    <message>
        <source>Ask the patient to keep still, breathe normally, and neither talk nor sleep.</source>
        <translation>Den Patienten bitten, stillzuhalten, normal zu atmen und weder zu sprechen noch zu schlafen.</translation>
    </message>
    <message>
        <source>Start, and check that both signals are good. A paced rhythm cannot be assessed.</source>
        <translation>Starten und prüfen, ob beide Signale gut sind. Bei Schrittmacherrhythmus ist keine Beurteilung möglich.</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Acq&amp;uisition unit</source>
        <translation>Erfass&amp;ungseinheit</translation>
    </message>
    <message>
        <source>&amp;Length</source>
        <extracomment>Duration of the recording, in minutes.</extracomment>
        <translation>Dau&amp;er</translation>
    </message>
    <message>
        <source>&amp;Posture</source>
        <translation>&amp;Haltung</translation>
    </message>
    <message>
        <source>Is this the correct patient?</source>
        <translation>Ist dies der richtige Patient?</translation>
    </message>
    <message>
        <source>An earlier attempt to change the patient was refused. The recording would be saved in the record of %1.</source>
        <extracomment>%1 identifies the patient.</extracomment>
        <translation>Ein Patientenwechsel wurde zuvor abgelehnt. Die Aufzeichnung würde in der Akte von %1 gespeichert.</translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>Button (verb).</extracomment>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Take a resting recording</source>
        <translation>Ruheaufzeichnung durchführen</translation>
    </message>
    <message>
        <source>Add a &amp;file…</source>
        <translation>Datei hinzu&amp;fügen…</translation>
    </message>
    <message>
        <source>Open a &amp;file…</source>
        <translation>Datei ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>The recording goes to this patient&apos;s record and the worklist.</source>
        <translation>Die Aufzeichnung kommt in die Patientenakte und auf die Arbeitsliste.</translation>
    </message>
    <message>
        <source>No patient is open: the recording is saved as a file and cannot be signed.</source>
        <translation>Kein Patient geöffnet: Die Aufzeichnung wird als Datei gespeichert und kann nicht signiert werden.</translation>
    </message>
    <message>
        <source>Open a patient to see their studies.</source>
        <translation>Öffnen Sie einen Patienten, um seine Untersuchungen zu sehen.</translation>
    </message>
    <message>
        <source>The worklist requires access to the patient records.</source>
        <translation>Die Arbeitsliste erfordert Zugriff auf die Patientenakten.</translation>
    </message>
    <message>
        <source>All studies are signed.</source>
        <translation>Alle Untersuchungen sind signiert.</translation>
    </message>
    <message>
        <source>No studies yet.</source>
        <translation>Noch keine Untersuchungen.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexStudyList</name>
    <message>
        <source>Open</source>
        <extracomment>Button (verb).</extracomment>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Studies awaiting review</source>
        <translation>Zu befundende Untersuchungen</translation>
    </message>
    <message>
        <source>Recorded</source>
        <extracomment>Column title: date and time of the recording.</extracomment>
        <translation>Aufgezeichnet</translation>
    </message>
    <message>
        <source>BPRSA</source>
        <extracomment>Narrow column title: baroreflex sensitivity by bivariate phase-rectified signal averaging.</extracomment>
        <translation>BPRSA</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>The patient&apos;s studies</source>
        <translation>Untersuchungen des Patienten</translation>
    </message>
    <message>
        <source>Report</source>
        <extracomment>Column title: status of the report (draft or signed).</extracomment>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Signed by %1</source>
        <translation>Signiert von %1</translation>
    </message>
    <message>
        <source>This patient&apos;s studies</source>
        <translation>Untersuchungen dieses Patienten</translation>
    </message>
    <message>
        <source>Awaiting review: %1</source>
        <translation>Zu befunden: %1</translation>
    </message>
    <message>
        <source>ID %1</source>
        <translation>ID %1</translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>The study has no baroreflex sensitivity value.</extracomment>
        <translation>keiner</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>from %1</source>
        <extracomment>%1 is the signal from which the baroreflex sensitivity was computed.</extracomment>
        <translation>Basis: %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexStudyModel</name>
    <message>
        <source>The study was closed before the last change had been analysed, so that change was not saved.</source>
        <translation>Die Untersuchung wurde geschlossen, bevor die letzte Änderung analysiert war. Diese Änderung ist daher nicht gespeichert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexTabs</name>
    <message>
        <source>Data quality, parameters and methods</source>
        <translation>Datenqualität, Parameter und Methoden</translation>
    </message>
    <message>
        <source>R&amp;esponse</source>
        <extracomment>Tab: the averaged response of the RR interval (BPRSA curve).</extracomment>
        <translation>&amp;Reaktion</translation>
    </message>
    <message>
        <source>Tren&amp;ds</source>
        <translation>Tren&amp;ds</translation>
    </message>
    <message>
        <source>Variabilit&amp;y</source>
        <extracomment>Tab: heart rate variability.</extracomment>
        <translation>Var&amp;iabilität</translation>
    </message>
    <message>
        <source>Quality and met&amp;hods</source>
        <translation>&amp;Qualität und Methoden</translation>
    </message>
    <message>
        <source>Click a visit to open it</source>
        <translation>Klick öffnet Termin</translation>
    </message>
    <message>
        <source>Click a beat to show it in the viewer</source>
        <translation>Ein Klick zeigt den Schlag im Monitor</translation>
    </message>
    <message>
        <source>Excluded data are shown in grey in the trends.</source>
        <translation>Ausgeschlossene Daten sind in den Trends grau dargestellt.</translation>
    </message>
    <message>
        <source>Analysed by Sphygma %1.</source>
        <extracomment>%1 is the software version.</extracomment>
        <translation>Analysiert mit Sphygma %1.</translation>
    </message>
    <message>
        <source>ECG</source>
        <extracomment>Tab: strips of the electrocardiogram.</extracomment>
        <translation>EKG</translation>
    </message>
    <message>
        <source>Pressure</source>
        <extracomment>Tab: the methods that need measured pressure.</extracomment>
        <translation>Druck</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BeatGroupList</name>
    <message numerus="yes">
        <source>%n beat(s)</source>
        <translation>
            <numerusform>%n Schlag</numerusform>
            <numerusform>%n Schläge</numerusform>
        </translation>
    </message>
    <message>
        <source>Groups of beats with the same shape</source>
        <translation>Gruppen von Schlägen gleicher Form</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BeatSummaryCard</name>
    <message>
        <source>Heart rate, bpm</source>
        <translation>Herzfrequenz, /min</translation>
    </message>
    <message>
        <source>Beats</source>
        <extracomment>The number of heartbeats.</extracomment>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>Respiratory rate, /min</source>
        <translation>Atemfrequenz, /min</translation>
    </message>
    <message>
        <source>PAT to pulse foot, ms</source>
        <extracomment>Pulse arrival time, from the R peak to the foot of the pulse wave.</extracomment>
        <translation>PAT bis Fußpunkt, ms</translation>
    </message>
    <message>
        <source>&amp;ECG</source>
        <translation>&amp;EKG</translation>
    </message>
    <message>
        <source>&amp;PPG</source>
        <extracomment>The photoplethysmogram channel.</extracomment>
        <translation>P&amp;ulswelle</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>None found</source>
        <extracomment>No suitable channel was found.</extracomment>
        <translation>Keine gefunden</translation>
    </message>
    <message>
        <source>Detecting beats…  (Esc cancels)</source>
        <translation>Schläge werden erkannt…  (Esc bricht ab)</translation>
    </message>
    <message>
        <source>No usable beats</source>
        <translation>Keine verwertbaren Schläge</translation>
    </message>
    <message>
        <source>Mean over %1 % of the time</source>
        <extracomment>%1 is the percentage of the recording with a usable signal.</extracomment>
        <translation>Mittel über %1 % der Zeit</translation>
    </message>
    <message>
        <source>From the PPG only</source>
        <translation>Nur aus dem PPG</translation>
    </message>
    <message>
        <source>Estimated from the beats</source>
        <translation>Aus den Schlägen geschätzt</translation>
    </message>
    <message>
        <source>No clear rate detected</source>
        <extracomment>No respiratory rate could be estimated.</extracomment>
        <translation>Keine klare Frequenz erkennbar</translation>
    </message>
    <message>
        <source>Includes the monitor&apos;s delay</source>
        <extracomment>The recording monitor may delay the PPG relative to the ECG.</extracomment>
        <translation>Inkl. Verzögerung des Monitors</translation>
    </message>
    <message>
        <source>Requires matching ECG and PPG</source>
        <translation>EKG und zugehöriges PPG nötig</translation>
    </message>
    <message>
        <source>%1 S, %2 V, %3 Q</source>
        <extracomment>Numbers of supraventricular, ventricular and unclassified beats.</extracomment>
        <translation>%1 S, %2 V, %3 Q</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CarePlanDialog</name>
    <message>
        <source>Flags, target and recall</source>
        <translation>Hinweise, Zielwert und Wiedervorstellung</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Recall date</source>
        <translation>Wiedervorstellung</translation>
    </message>
    <message>
        <source>When the next reading is due</source>
        <translation>Wann die nächste Messung fällig ist</translation>
    </message>
    <message>
        <source>Target (mmHg)</source>
        <translation>Zielwert (mmHg)</translation>
    </message>
    <message>
        <source>e.g. 130/80</source>
        <translation>z. B. 130/80</translation>
    </message>
    <message>
        <source>Do not use</source>
        <translation>Nicht verwenden</translation>
    </message>
    <message>
        <source>Either arm can be used</source>
        <translation>Beide Arme sind geeignet</translation>
    </message>
    <message>
        <source>Pregnancy, due date</source>
        <translation>Entbindungstermin</translation>
    </message>
    <message>
        <source>Empty if not pregnant</source>
        <translation>Leer, wenn nicht schwanger</translation>
    </message>
    <message>
        <source>Known atrial fibrillation</source>
        <translation>Bekanntes Vorhofflimmern</translation>
    </message>
    <message>
        <source>SpO2 in NEWS2</source>
        <translation>SpO2 im NEWS2</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Systolisch</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolisch</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Alert at or below</source>
        <extracomment>Column titles above the lower and the upper alert limits.</extracomment>
        <translation>Warnen bis einschließlich</translation>
    </message>
    <message>
        <source>Alert at or above</source>
        <translation>Warnen ab</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CarePlanFormatter</name>
    <message>
        <source>Do not use the left arm</source>
        <translation>Nicht am linken Arm messen</translation>
    </message>
    <message>
        <source>Do not use the right arm</source>
        <translation>Nicht am rechten Arm messen</translation>
    </message>
    <message>
        <source>Pregnant, due %1</source>
        <extracomment>%1 is the estimated date of delivery.</extracomment>
        <translation>Schwanger, Termin %1</translation>
    </message>
    <message>
        <source>Pregnant or postpartum, was due %1</source>
        <translation>Schwanger oder im Wochenbett, Termin war %1</translation>
    </message>
    <message>
        <source>Atrial fibrillation</source>
        <translation>Vorhofflimmern</translation>
    </message>
    <message>
        <source>SpO2 scale 2</source>
        <translation>SpO2-Skala 2</translation>
    </message>
    <message>
        <source>Own alert limits</source>
        <translation>Eigene Warngrenzen</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>Filter of the list of patients.</extracomment>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Due</source>
        <extracomment>Filter: the patients whose recall date has come.</extracomment>
        <translation>Fällig</translation>
    </message>
    <message>
        <source>Above target</source>
        <translation>Über Zielwert</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Patienten-ID</translation>
    </message>
    <message>
        <source>Last BP</source>
        <extracomment>Column title: the last blood pressure.</extracomment>
        <translation>Blutdruck</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Zielwert</translation>
    </message>
    <message>
        <source>Taken</source>
        <extracomment>Column title: when the last reading was taken.</extracomment>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Recall</source>
        <extracomment>Column title: the date from which the next reading is due.</extracomment>
        <translation>Kontrolle</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message numerus="yes">
        <source>%n alerts</source>
        <translation>
            <numerusform>%n Warnung</numerusform>
            <numerusform>%n Warnungen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (?)</source>
        <extracomment>%1 is a blood pressure that has low confidence or was excluded.</extracomment>
        <translation>%1 (?)</translation>
    </message>
    <message>
        <source>Worklist</source>
        <translation>Arbeitsliste</translation>
    </message>
    <message>
        <source>Pressures are in mmHg. (?) marks a reading that has low confidence or was excluded.</source>
        <translation>Drücke in mmHg. (?) kennzeichnet eine Messung, die wenig zuverlässig ist oder ausgeschlossen wurde.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ChannelPainter</name>
    <message>
        <source>Clipped</source>
        <extracomment>Label of a segment in which the signal exceeds the input range.</extracomment>
        <translation>Übersteuert</translation>
    </message>
    <message>
        <source>Motion</source>
        <extracomment>Label of a segment with a motion artefact.</extracomment>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Unlesbar</translation>
    </message>
    <message>
        <source>Lead off</source>
        <extracomment>Label of a segment in which an electrode or the sensor was detached.</extracomment>
        <translation>Elektrode ab</translation>
    </message>
    <message>
        <source>Gap</source>
        <extracomment>Label of a segment with missing samples.</extracomment>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ChartView</name>
    <message>
        <source>The trend was saved as %1.</source>
        <translation>Der Trend wurde als %1 gespeichert.</translation>
    </message>
    <message>
        <source>Measure  (Space)</source>
        <translation>Messen  (Leertaste)</translation>
    </message>
    <message>
        <source>Manual entr&amp;y…</source>
        <translation>Manuelle &amp;Eingabe…</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <extracomment>Button (noun) that previews the printed report.</extracomment>
        <translation>Be&amp;richt…</translation>
    </message>
    <message>
        <source>M&amp;ore</source>
        <translation>Me&amp;hr</translation>
    </message>
    <message>
        <source>Patient &amp;details…</source>
        <translation>Stamm&amp;daten…</translation>
    </message>
    <message>
        <source>&amp;Body data and lifestyle…</source>
        <translation>Körperdaten &amp;und Lebensstil…</translation>
    </message>
    <message>
        <source>Add &amp;medication note…</source>
        <translation>Med&amp;ikationsvermerk hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Withdraw medication note…</source>
        <translation>Medikationsvermerk &amp;zurückziehen…</translation>
    </message>
    <message>
        <source>Mer&amp;ge a duplicate into this patient…</source>
        <translation>Dublette mit diesem Patienten zusammen&amp;führen…</translation>
    </message>
    <message>
        <source>E&amp;xport full patient record…</source>
        <translation>Gesamte Akte e&amp;xportieren…</translation>
    </message>
    <message>
        <source>E&amp;rase patient…</source>
        <translation>Patienten &amp;löschen…</translation>
    </message>
    <message>
        <source>&amp;Close patient	Ctrl+W</source>
        <translation>Patienten &amp;schließen	Strg+W</translation>
    </message>
    <message>
        <source>Vital signs</source>
        <translation>Vitalwerte</translation>
    </message>
    <message>
        <source>&amp;Vital signs…	F4</source>
        <translation>&amp;Vitalwerte…	F4</translation>
    </message>
    <message>
        <source>&amp;Flags, target and recall…</source>
        <translation>&amp;Hinweise, Zielwert und Wiedervorstellung…</translation>
    </message>
    <message>
        <source>Blood pressure</source>
        <translation>Blutdruck</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Untersuchungen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ColumnMappingView</name>
    <message>
        <source>Column %1</source>
        <extracomment>Stands for a column without a title. %1 is its number.</extracomment>
        <translation>Spalte %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CuffActivityBar</name>
    <message>
        <source>Stop  (Esc)</source>
        <translation>Stopp  (Esc)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CuffPlotter</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>s</source>
        <extracomment>Unit: seconds.</extracomment>
        <translation>s</translation>
    </message>
    <message>
        <source>Tissue pressure</source>
        <translation>Gewebedruck</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>pressure</source>
        <extracomment>Legend entry: the tissue pressure waveform.</extracomment>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Pulsatile component</source>
        <extracomment>Panel title: the tissue pressure without the slow clamp pressure.</extracomment>
        <translation>Pulsatiler Anteil</translation>
    </message>
    <message>
        <source>Pulsation power (TPW curve)</source>
        <extracomment>Panel title. TPW is the tissue pressure waveform.</extracomment>
        <translation>Pulsationsleistung (TPW-Kurve)</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Clamp pressure</source>
        <translation>Anpressdruck</translation>
    </message>
    <message>
        <source>pulses</source>
        <translation>Pulse</translation>
    </message>
    <message>
        <source>Simulated data, not from a patient</source>
        <translation>Simulierte Daten, nicht von einem Patienten</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>Kein Messwert</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>MAP %1</source>
        <extracomment>Mean arterial pressure; %1 is its value in mmHg.</extracomment>
        <translation>MAD %1</translation>
    </message>
    <message>
        <source>pulse %1</source>
        <extracomment>%1 is the pulse rate per minute.</extracomment>
        <translation>Puls %1</translation>
    </message>
    <message>
        <source>low confidence</source>
        <extracomment>Quality of a reading.</extracomment>
        <translation>geringe Zuverlässigkeit</translation>
    </message>
    <message>
        <source>upper envelope</source>
        <translation>obere Hüllkurve</translation>
    </message>
    <message>
        <source>lower envelope</source>
        <translation>untere Hüllkurve</translation>
    </message>
    <message>
        <source>excluded</source>
        <extracomment>Legend entry: pulses excluded from the analysis.</extracomment>
        <translation>ausgeschlossen</translation>
    </message>
    <message>
        <source>clamp</source>
        <extracomment>Legend entry: the clamp pressure of the cuff.</extracomment>
        <translation>Anpressdruck</translation>
    </message>
    <message>
        <source>whole pulse</source>
        <extracomment>Legend entry: power computed from the whole pulse wave.</extracomment>
        <translation>ganzer Puls</translation>
    </message>
    <message>
        <source>single pulses</source>
        <extracomment>Legend entry: one dot for each pulse.</extracomment>
        <translation>Einzelpulse</translation>
    </message>
    <message>
        <source>positive part</source>
        <extracomment>Legend entry: power computed from the positive part of the pulse wave.</extracomment>
        <translation>Positivanteil</translation>
    </message>
    <message>
        <source>amplitude</source>
        <extracomment>Legend entry: the pulse amplitude.</extracomment>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>a pressure&apos;s name and value</comment>
        <translation>%1 %2</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CuffWaveformView</name>
    <message>
        <source>S&amp;ave recording…</source>
        <translation>Aufzeic&amp;hnung speichern…</translation>
    </message>
    <message>
        <source>Or drop a recording here: a table of time and pressure, or a WFDB record.</source>
        <translation>Oder ziehen Sie eine Aufzeichnung hierher: eine Tabelle mit Zeit und Druck oder einen WFDB-Datensatz.</translation>
    </message>
    <message>
        <source>Show a sim&amp;ulated recording</source>
        <translation>Sim&amp;ulierte Aufzeichnung zeigen</translation>
    </message>
    <message>
        <source>The waveforms were saved as %1.</source>
        <translation>Die Kurven wurden als %1 gespeichert.</translation>
    </message>
    <message>
        <source>Over t&amp;ime</source>
        <extracomment>Button: plot against time.</extracomment>
        <translation>Über &amp;Zeit</translation>
    </message>
    <message>
        <source>Over &amp;clamp pressure</source>
        <extracomment>Button: plot against the pressure with which the cuff clamps the arm.</extracomment>
        <translation>Über Anp&amp;ressdruck</translation>
    </message>
    <message>
        <source>Save the recording</source>
        <translation>Aufzeichnung speichern</translation>
    </message>
    <message>
        <source>Recordings (*.csv *.hea *.edf)</source>
        <translation>Aufzeichnungen (*.csv *.hea *.edf)</translation>
    </message>
    <message>
        <source>recording</source>
        <extracomment>Suggested file name, without extension.</extracomment>
        <translation>aufzeichnung</translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation>Manschettendruck</translation>
    </message>
    <message>
        <source>The recording was saved as %1.</source>
        <translation>Die Aufzeichnung wurde als %1 gespeichert.</translation>
    </message>
    <message>
        <source>Connect a device, or open a recording</source>
        <translation>Gerät anschließen oder Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Waveforms appear only for device readings</source>
        <translation>Kurven gibt es nur bei einer Gerätemessung</translation>
    </message>
    <message>
        <source>Put the cuff on, and press Start</source>
        <translation>Manschette anlegen und „Start“ drücken</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DatabaseCard</name>
    <message>
        <source>Ch&amp;eck</source>
        <extracomment>Button (verb) that checks the integrity of the database.</extracomment>
        <translation>Prüf&amp;en</translation>
    </message>
    <message>
        <source>Bac&amp;k up…</source>
        <translation>Sic&amp;hern…</translation>
    </message>
    <message>
        <source>&amp;Use another…</source>
        <extracomment>Button that switches to another database.</extracomment>
        <translation>An&amp;dere öffnen…</translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation>Datenbank sichern</translation>
    </message>
    <message>
        <source>Databases (*.sqlite)</source>
        <translation>Datenbanken (*.sqlite)</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Prüfung läuft…</translation>
    </message>
    <message>
        <source>No problems found. Rows: %1. Audit trail entries: %2.</source>
        <translation>Keine Probleme gefunden. Zeilen: %1. Audit-Trail-Einträge: %2.</translation>
    </message>
    <message numerus="yes">
        <source>The check found %n problems, beginning with:
%1</source>
        <extracomment>%1 lists the first three problems.</extracomment>
        <translation>
            <numerusform>Die Prüfung fand %n Problem:
%1</numerusform>
            <numerusform>Die Prüfung fand %n Probleme, darunter:
%1</numerusform>
        </translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Sicherung läuft…</translation>
    </message>
    <message>
        <source>The backup was saved as %1.</source>
        <translation>Die Sicherung wurde als %1 gespeichert.</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <extracomment>Button (verb) that restores a backup.</extracomment>
        <translation>Sicherung zurückspielen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The database will be replaced with %1. Its present contents are saved to a file first.</source>
        <translation>Die Datenbank wird durch %1 ersetzt. Ihr jetziger Inhalt wird vorher in einer Datei gespeichert.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Zurückspielen</translation>
    </message>
    <message>
        <source>The backup was restored. The previous contents are in %1.</source>
        <translation>Die Sicherung wurde zurückgespielt. Der vorherige Inhalt liegt in %1.</translation>
    </message>
    <message>
        <source>The backup was restored.</source>
        <translation>Die Sicherung wurde zurückgespielt.</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Zurückspielen…</translation>
    </message>
    <message>
        <source>Schedule…</source>
        <translation>Planen…</translation>
    </message>
    <message>
        <source>Last verified backup: %1.</source>
        <translation>Letzte geprüfte Sicherung: %1.</translation>
    </message>
    <message>
        <source>There is no verified backup yet.</source>
        <translation>Es gibt noch keine geprüfte Sicherung.</translation>
    </message>
    <message>
        <source>None is scheduled.</source>
        <translation>Es ist keine geplant.</translation>
    </message>
    <message>
        <source>One is due every %1 h, on %2.</source>
        <translation>Alle %1 h ist eine fällig, auf %2.</translation>
    </message>
    <message>
        <source>Scheduled backups</source>
        <translation>Geplante Sicherungen</translation>
    </message>
    <message>
        <source>This computer makes and verifies them while Sphygma is open. Choose a folder on another disk, which only the administrator can read.</source>
        <translation>Dieser Computer erstellt und prüft sie, solange Sphygma geöffnet ist. Wählen Sie einen Ordner auf einem anderen Datenträger, den nur der Administrator lesen kann.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Empty for no scheduled backups</source>
        <translation>Leer: keine geplanten Sicherungen</translation>
    </message>
    <message>
        <source>Hours between backups</source>
        <translation>Abstand in Stunden</translation>
    </message>
    <message>
        <source>Backups to keep</source>
        <translation>Aufbewahrte Sicherungen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DatabaseSwitcher</name>
    <message>
        <source>Use another database</source>
        <translation>Andere Datenbank verwenden</translation>
    </message>
    <message>
        <source>Enter a file path, or a server address such as postgresql://USER@HOST/NAME with its password in ~/.pgpass. A server&apos;s certificate is verified unless the address has another sslmode. Leave the field empty to use your default database.</source>
        <translation>Geben Sie einen Dateipfad ein oder eine Serveradresse wie postgresql://USER@HOST/NAME mit dem Passwort in ~/.pgpass. Das Zertifikat eines Servers wird geprüft, sofern die Adresse keinen anderen sslmode nennt. Lassen Sie das Feld leer, um Ihre Standarddatenbank zu verwenden.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>This workstation will use the database %1.</source>
        <translation>Dieser Arbeitsplatz verwendet künftig die Datenbank %1.</translation>
    </message>
    <message>
        <source>There is no database at %1. Check the spelling. If you continue, a new, empty one is created.</source>
        <translation>Unter %1 gibt es keine Datenbank. Prüfen Sie die Schreibweise. Wenn Sie fortfahren, wird eine neue, leere angelegt.</translation>
    </message>
    <message>
        <source>The patients and readings of the present database stay where they are.</source>
        <translation>Die Patienten und Messungen der jetzigen Datenbank bleiben, wo sie sind.</translation>
    </message>
    <message>
        <source>The other database has no accounts, so anyone at this workstation will have full access.</source>
        <translation>Die andere Datenbank hat keine Konten, daher hat jeder an diesem Arbeitsplatz vollen Zugriff.</translation>
    </message>
    <message>
        <source>Use this database</source>
        <translation>Datenbank verwenden</translation>
    </message>
    <message>
        <source>Create database</source>
        <translation>Datenbank anlegen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceComboBox</name>
    <message>
        <source>Other…</source>
        <extracomment>Last entry of the list of devices. It opens a dialog.</extracomment>
        <translation>Anderes…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceDialog</name>
    <message>
        <source>Choose a device</source>
        <translation>Gerät auswählen</translation>
    </message>
    <message>
        <source>Empty fields keep their default values.</source>
        <translation>Leere Felder behalten ihren Standardwert.</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serielle Schnittstelle</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceFormatter</name>
    <message>
        <source>Rest interval: %1 s</source>
        <extracomment>%1 is the time until the cuff may be inflated again.</extracomment>
        <translation>Messpause: %1 s</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Startet</translation>
    </message>
    <message>
        <source>Inflating</source>
        <translation>Aufpumpen</translation>
    </message>
    <message>
        <source>Deflating</source>
        <translation>Ablassen</translation>
    </message>
    <message>
        <source>Re-inflating</source>
        <extracomment>The cuff is inflated further because its pressure was too low.</extracomment>
        <translation>Nachpumpen</translation>
    </message>
    <message>
        <source>Venting</source>
        <extracomment>All air is being released from the cuff.</extracomment>
        <translation>Entlüften</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse läuft</translation>
    </message>
    <message>
        <source>Inflate the cuff</source>
        <translation>Manschette aufpumpen</translation>
    </message>
    <message>
        <source>Too low: inflate further</source>
        <translation>Zu niedrig: höher aufpumpen</translation>
    </message>
    <message>
        <source>Open the valve slightly</source>
        <translation>Ventil etwas öffnen</translation>
    </message>
    <message>
        <source>Too fast: close the valve slightly</source>
        <translation>Zu schnell: Ventil etwas schließen</translation>
    </message>
    <message>
        <source>Good deflation rate</source>
        <translation>Gute Ablassrate</translation>
    </message>
    <message>
        <source>Too slow: open the valve further</source>
        <translation>Zu langsam: Ventil weiter öffnen</translation>
    </message>
    <message>
        <source>Done: deflate the cuff fully</source>
        <translation>Fertig: Manschette ganz entlüften</translation>
    </message>
    <message>
        <source>Limit reached: deflate the cuff fully now</source>
        <translation>Grenze erreicht: Manschette sofort ganz entlüften</translation>
    </message>
    <message>
        <source>Recording</source>
        <extracomment>Status: a recording is in progress.</extracomment>
        <translation>Aufzeichnung läuft</translation>
    </message>
    <message>
        <source>No device found. Still searching</source>
        <translation>Kein Gerät gefunden. Suche läuft weiter</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Cuff controller connected</source>
        <translation>Manschettensteuerung verbunden</translation>
    </message>
    <message>
        <source>Sensor connected</source>
        <translation>Sensor verbunden</translation>
    </message>
    <message>
        <source>NIBP module</source>
        <extracomment>A cuff module that computes its own readings.</extracomment>
        <translation>NIBP-Modul</translation>
    </message>
    <message>
        <source>Simulated device</source>
        <translation>Simuliertes Gerät</translation>
    </message>
    <message>
        <source>S/N %1</source>
        <extracomment>%1 is the serial number of the device.</extracomment>
        <translation>SN %1</translation>
    </message>
    <message>
        <source>shell cuff</source>
        <translation>Schalenmanschette</translation>
    </message>
    <message>
        <source>air cuff</source>
        <translation>Luftmanschette</translation>
    </message>
    <message>
        <source>rest interval: %1 s left</source>
        <translation>Messpause noch %1 s</translation>
    </message>
    <message>
        <source>cuff readings</source>
        <translation>Manschettenmessungen</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>pulse wave</source>
        <translation>Pulswelle</translation>
    </message>
    <message>
        <source>PAT</source>
        <extracomment>Device capability: pulse arrival time, from synchronous ECG and PPG.</extracomment>
        <translation>PAT</translation>
    </message>
    <message>
        <source>SpO2</source>
        <translation>SpO2</translation>
    </message>
    <message>
        <source>service tests</source>
        <translation>Servicetests</translation>
    </message>
    <message>
        <source>The device reports its capabilities once it is connected.</source>
        <translation>Das Gerät meldet seine Funktionen, sobald es verbunden ist.</translation>
    </message>
    <message>
        <source>%1: %2. This driver has not been tested with real hardware.</source>
        <extracomment>%1 lists the supported products, %2 their capabilities.</extracomment>
        <translation>%1: %2. Dieser Treiber wurde nicht mit echter Hardware getestet.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1: no value</source>
        <extracomment>%1 is the name of a channel.</extracomment>
        <translation>%1: kein Wert</translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <translation>%1: %2 %3</translation>
    </message>
    <message>
        <source>The connection works. %1</source>
        <extracomment>%1 describes the connected device.</extracomment>
        <translation>Die Verbindung funktioniert. %1</translation>
    </message>
    <message>
        <source>No signal yet. Check that the sensor is attached.</source>
        <translation>Noch kein Signal. Prüfen Sie, ob der Sensor angelegt ist.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceNames</name>
    <message>
        <source>%1 (%2)</source>
        <extracomment>A kind of device, and its port or file.</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Sphygma device</source>
        <translation>Sphygma-Gerät</translation>
    </message>
    <message>
        <source>Pressure sensor with text output</source>
        <translation>Drucksensor mit Textausgabe</translation>
    </message>
    <message>
        <source>Replay of a recording</source>
        <translation>Wiedergabe einer Aufzeichnung</translation>
    </message>
    <message>
        <source>Simulated device</source>
        <translation>Simuliertes Gerät</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Column with the pressure</source>
        <translation>Spalte mit dem Druck</translation>
    </message>
    <message>
        <source>Sensor gain</source>
        <translation>Sensorverstärkung</translation>
    </message>
    <message>
        <source>Sensor offset (mmHg)</source>
        <translation>Sensor-Offset (mmHg)</translation>
    </message>
    <message>
        <source>Speed (× real time)</source>
        <translation>Tempo (× Echtzeit)</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Board version</source>
        <translation>Platinenversion</translation>
    </message>
    <message>
        <source>ECG input (0 for none)</source>
        <translation>EKG-Eingang (0 für keinen)</translation>
    </message>
    <message>
        <source>PPG input (0 for none)</source>
        <translation>PPG-Eingang (0 für keinen)</translation>
    </message>
    <message>
        <source>Respiration input (0 for none)</source>
        <translation>Atmungseingang (0 für keinen)</translation>
    </message>
    <message>
        <source>Systolic pressure (mmHg)</source>
        <translation>Systolischer Druck (mmHg)</translation>
    </message>
    <message>
        <source>Diastolic pressure (mmHg)</source>
        <translation>Diastolischer Druck (mmHg)</translation>
    </message>
    <message>
        <source>Heart rate (bpm)</source>
        <translation>Herzfrequenz (/min)</translation>
    </message>
    <message>
        <source>Baroreflex gain (ms/mmHg)</source>
        <translation>Baroreflexverstärkung (ms/mmHg)</translation>
    </message>
    <message>
        <source>Sinus arrhythmia (fraction of RR)</source>
        <translation>Sinusarrhythmie (Anteil von RR)</translation>
    </message>
    <message>
        <source>Respiratory rate (/min)</source>
        <translation>Atemfrequenz (/min)</translation>
    </message>
    <message>
        <source>SpO2 (%)</source>
        <translation>SpO2 (%)</translation>
    </message>
    <message>
        <source>Cuff type</source>
        <translation>Manschettentyp</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>Zufallsstartwert</translation>
    </message>
    <message>
        <source>Simulated fault</source>
        <translation>Simulierter Fehler</translation>
    </message>
    <message>
        <source>Leak (mmHg/min)</source>
        <translation>Leck (mmHg/min)</translation>
    </message>
    <message>
        <source>Patient sleeps</source>
        <translation>Patient schläft</translation>
    </message>
    <message>
        <source>Wakes after (h)</source>
        <translation>Erwacht nach (h)</translation>
    </message>
    <message>
        <source>Nocturnal dipping (%)</source>
        <translation>Nächtliche Absenkung (%)</translation>
    </message>
    <message>
        <source>Apnoeas per hour</source>
        <translation>Apnoen pro Stunde</translation>
    </message>
    <message>
        <source>Surge after an apnoea (mmHg)</source>
        <translation>Druckanstieg nach Apnoe (mmHg)</translation>
    </message>
    <message>
        <source>File with SpO2 to replay</source>
        <translation>Datei mit abzuspielendem SpO2</translation>
    </message>
    <message>
        <source>Finger sensors</source>
        <translation>Fingersensoren</translation>
    </message>
    <message>
        <source>Unplugged after (h)</source>
        <translation>Getrennt nach (h)</translation>
    </message>
    <message>
        <source>Unplugged for (h)</source>
        <translation>Getrennt für (h)</translation>
    </message>
    <message>
        <source>Without oximeter</source>
        <translation>Ohne Oximeter</translation>
    </message>
    <message>
        <source>With oximeter</source>
        <translation>Mit Oximeter</translation>
    </message>
    <message>
        <source>Shell cuff</source>
        <translation>Schalenmanschette</translation>
    </message>
    <message>
        <source>Air cuff</source>
        <translation>Luftmanschette</translation>
    </message>
    <message>
        <source>No fault</source>
        <translation>Kein Fehler</translation>
    </message>
    <message>
        <source>Leak</source>
        <translation>Leck</translation>
    </message>
    <message>
        <source>Loose cuff</source>
        <translation>Lockere Manschette</translation>
    </message>
    <message>
        <source>Motion artefacts</source>
        <translation>Bewegungsartefakte</translation>
    </message>
    <message>
        <source>Atrial fibrillation</source>
        <translation>Vorhofflimmern</translation>
    </message>
    <message>
        <source>Stuck pump</source>
        <translation>Pumpe klemmt</translation>
    </message>
    <message>
        <source>Stuck valve</source>
        <translation>Ventil klemmt</translation>
    </message>
    <message>
        <source>Stuck sensor</source>
        <translation>Sensor hängt</translation>
    </message>
    <message>
        <source>Noisy serial line</source>
        <translation>Gestörte serielle Leitung</translation>
    </message>
    <message>
        <source>Unplugged cable</source>
        <translation>Gezogenes Kabel</translation>
    </message>
    <message>
        <source>During nocturnal monitoring</source>
        <translation>Bei nächtlicher Überwachung</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>On the other arm</source>
        <translation>Am anderen Arm</translation>
    </message>
    <message>
        <source>On the cuff arm</source>
        <translation>Am Manschettenarm</translation>
    </message>
    <message>
        <source>Custom simulator</source>
        <extracomment>The simulated device, with options that differ from the defaults.</extracomment>
        <translation>Eigener Simulator</translation>
    </message>
    <message>
        <source>Sampling rate (Hz)</source>
        <translation>Abtastrate (Hz)</translation>
    </message>
    <message>
        <source>Ventricular beat every n beats</source>
        <translation>Ventrikulärer Schlag alle n Schläge</translation>
    </message>
    <message>
        <source>Pause once a minute (s)</source>
        <translation>Pause einmal pro Minute (s)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DevicePanel</name>
    <message>
        <source>None</source>
        <extracomment>No device is selected.</extracomment>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Simulated shell cuff</source>
        <translation>Simulierte Schalenmanschette</translation>
    </message>
    <message>
        <source>Simulated air cuff</source>
        <translation>Simulierte Luftmanschette</translation>
    </message>
    <message>
        <source>Quick: inflation only</source>
        <extracomment>Measurement mode.</extracomment>
        <translation>Schnell: nur Aufpumpen</translation>
    </message>
    <message>
        <source>Deflation only</source>
        <extracomment>Measurement mode.</extracomment>
        <translation>Nur Ablassen</translation>
    </message>
    <message>
        <source>Chi&amp;ld: max. %1 mmHg</source>
        <extracomment>%1 is the highest cuff pressure.</extracomment>
        <translation>K&amp;ind: max. %1 mmHg</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>Gerä&amp;t</translation>
    </message>
    <message>
        <source>Mod&amp;e</source>
        <translation>Mo&amp;dus</translation>
    </message>
    <message>
        <source>Standard</source>
        <extracomment>Measurement mode, which measures during both inflation and deflation.</extracomment>
        <translation>Standard</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceSettingsView</name>
    <message>
        <source>Simulator</source>
        <translation>Simulator</translation>
    </message>
    <message>
        <source>&amp;Use for cuff readings</source>
        <translation>&amp;Für Manschette verwenden</translation>
    </message>
    <message>
        <source>Use as ECG/PPG ac&amp;quisition unit</source>
        <translation>Als EKG-/PPG-Erfassungseinheit nut&amp;zen</translation>
    </message>
    <message>
        <source>Test the connection to see what the device sends.</source>
        <translation>Testen Sie die Verbindung, um zu sehen, was das Gerät sendet.</translation>
    </message>
    <message>
        <source>Live signal</source>
        <translation>Live-Signal</translation>
    </message>
    <message>
        <source>A capture continues while you work on other pages. It contains the signals but no patient name.</source>
        <translation>Ein Mitschnitt läuft weiter, während Sie auf anderen Seiten arbeiten. Er enthält die Signale, aber keinen Patientennamen.</translation>
    </message>
    <message>
        <source>D&amp;evice</source>
        <translation>G&amp;erät</translation>
    </message>
    <message>
        <source>Save capture</source>
        <translation>Mitschnitt speichern</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Text (*.txt)</translation>
    </message>
    <message>
        <source>capture</source>
        <extracomment>Suggested file name for captured raw data.</extracomment>
        <translation>mitschnitt</translation>
    </message>
    <message>
        <source>No device is selected on the Measure page yet. Select one here.</source>
        <translation>Auf der Seite „Messen“ ist noch kein Gerät ausgewählt. Wählen Sie hier eines.</translation>
    </message>
    <message>
        <source>&amp;Stop test</source>
        <translation>Test &amp;stoppen</translation>
    </message>
    <message>
        <source>Te&amp;st connection</source>
        <translation>Verbindung te&amp;sten</translation>
    </message>
    <message>
        <source>Stop &amp;and save capture…</source>
        <translation>Mitschnitt stoppen, speiche&amp;rn…</translation>
    </message>
    <message>
        <source>C&amp;apture raw data</source>
        <translation>&amp;Rohdaten mitschneiden</translation>
    </message>
    <message>
        <source>As on the Measure page</source>
        <translation>Wie unter „Messen“</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EcgPaper</name>
    <message>
        <source>gain unknown</source>
        <extracomment>The unit of the ECG is unknown.</extracomment>
        <translation>Verstärkung unbekannt</translation>
    </message>
    <message>
        <source>%1 mm/s</source>
        <extracomment>The paper speed of an ECG.</extracomment>
        <translation>%1 mm/s</translation>
    </message>
    <message>
        <source>%1 mm/mV</source>
        <extracomment>The gain of an ECG.</extracomment>
        <translation>%1 mm/mV</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EcgStripList</name>
    <message>
        <source>ECG strips</source>
        <translation>EKG-Streifen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EhrDialogs</name>
    <message>
        <source>Electronic health record (EHR)</source>
        <translation>Krankenhausinformationssystem (KIS)</translation>
    </message>
    <message>
        <source>These settings apply to every workstation that uses this database. MLLP is not encrypted, so use it only within the clinic&apos;s network.</source>
        <translation>Diese Einstellungen gelten für alle Arbeitsplätze, die diese Datenbank verwenden. MLLP ist unverschlüsselt; verwenden Sie es nur im Kliniknetz.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>mllp://HOST:PORT or https://HOST/fhir</source>
        <translation>mllp://HOST:PORT, https://HOST/fhir</translation>
    </message>
    <message>
        <source>Patient ID issuer</source>
        <extracomment>The assigning authority of the patient IDs.</extracomment>
        <translation>Aussteller der Patienten-ID</translation>
    </message>
    <message>
        <source>A name, an OID or a URI</source>
        <translation>Name, OID oder URI</translation>
    </message>
    <message>
        <source>HL7 application</source>
        <translation>HL7-Anwendung</translation>
    </message>
    <message>
        <source>HL7 facility</source>
        <translation>HL7-Einrichtung</translation>
    </message>
    <message>
        <source>HL7 acknowledgement</source>
        <translation>HL7-Quittung</translation>
    </message>
    <message>
        <source>Send new final readings and signed reports automatically</source>
        <translation>Neue gültige Messungen und signierte Berichte automatisch senden</translation>
    </message>
    <message>
        <source>Credentials for the FHIR server</source>
        <translation>Zugangsdaten für den FHIR-Server</translation>
    </message>
    <message>
        <source>Enter a token file, or a client ID with either a secret (OAuth 2) or a private key (SMART Backend Services). Each workstation needs the files under the same paths.</source>
        <translation>Geben Sie eine Token-Datei an oder eine Client-ID mit Secret (OAuth 2) oder privatem Schlüssel (SMART Backend Services). Jeder Arbeitsplatz benötigt die Dateien unter denselben Pfaden.</translation>
    </message>
    <message>
        <source>Token file</source>
        <translation>Token-Datei</translation>
    </message>
    <message>
        <source>Absolute path</source>
        <translation>Absoluter Pfad</translation>
    </message>
    <message>
        <source>Client ID</source>
        <translation>Client-ID</translation>
    </message>
    <message>
        <source>Secret file</source>
        <translation>Secret-Datei</translation>
    </message>
    <message>
        <source>Private key file</source>
        <translation>Schlüsseldatei</translation>
    </message>
    <message>
        <source>Key ID</source>
        <translation>Schlüssel-ID</translation>
    </message>
    <message>
        <source>Token URL</source>
        <translation>Token-URL</translation>
    </message>
    <message>
        <source>Default: ask the server</source>
        <translation>Standard: vom Server erfragen</translation>
    </message>
    <message>
        <source>Scope</source>
        <extracomment>The OAuth 2 term.</extracomment>
        <translation>Scope</translation>
    </message>
    <message>
        <source>CA certificate</source>
        <extracomment>CA: certificate authority.</extracomment>
        <translation>CA-Zertifikat</translation>
    </message>
    <message>
        <source>Only if the clinic has its own CA</source>
        <translation>Nur bei klinikeigener CA</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EhrPatientSearch</name>
    <message>
        <source>The patient could not be looked up in the EHR. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Der Patient konnte nicht im KIS gesucht werden. %1</translation>
    </message>
    <message>
        <source>The EHR has no patient with the ID &quot;%1&quot; either.</source>
        <translation>Auch das KIS kennt keinen Patienten mit der ID „%1“.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EquipmentDialogs</name>
    <message>
        <source>New device or cuff</source>
        <translation>Neues Gerät oder neue Manschette</translation>
    </message>
    <message>
        <source>Edit entry</source>
        <translation>Eintrag bearbeiten</translation>
    </message>
    <message>
        <source>A device is also added automatically by its first check. Enter its serial number as shown in the status bar.</source>
        <translation>Ein Gerät wird auch bei seiner ersten Prüfung automatisch eingetragen. Geben Sie die Seriennummer so ein, wie sie in der Statusleiste steht.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Cuff size</source>
        <translation>Manschettengröße</translation>
    </message>
    <message>
        <source>None (device)</source>
        <extracomment>Cuff size of an entry that is a device and not a cuff.</extracomment>
        <translation>Keine (Gerät)</translation>
    </message>
    <message>
        <source>Not specified</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Used with</source>
        <extracomment>Label: the device with which a cuff is used.</extracomment>
        <translation>Verwendet mit</translation>
    </message>
    <message>
        <source>Check interval</source>
        <translation>Prüffrist</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Außer Betrieb</translation>
    </message>
    <message>
        <source>Record a passed external check</source>
        <translation>Bestandene externe Prüfung erfassen</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>2026-03-21 or 21.3.2026</source>
        <extracomment>Placeholder: examples of accepted date formats.</extracomment>
        <translation>21.3.2026</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Geprüft von</translation>
    </message>
    <message>
        <source>Laboratory and certificate</source>
        <translation>Labor und Zertifikat</translation>
    </message>
    <message>
        <source>Sign as %1</source>
        <extracomment>%1 is the name of the user who signs a service check.</extracomment>
        <translation>Als %1 signieren</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Signieren</translation>
    </message>
    <message>
        <source>Undo adjustment</source>
        <translation>Justierung rückgängig machen</translation>
    </message>
    <message>
        <source>Adjustment %1 will be withdrawn, and the previous one will apply again. If the device would fail its check with that one, it will be blocked. Stored readings are not changed.</source>
        <translation>Die Justierung %1 wird zurückgenommen, und die vorherige gilt wieder. Würde das Gerät die Prüfung damit nicht bestehen, wird es gesperrt. Gespeicherte Messungen bleiben unverändert.</translation>
    </message>
    <message>
        <source>Undo</source>
        <extracomment>Button that undoes a sensor adjustment. It stands next to Cancel and must differ from it.</extracomment>
        <translation>Rückgängig</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EquipmentRegisterView</name>
    <message>
        <source>Devices and cuffs</source>
        <translation>Geräte und Manschetten</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Column title: device or cuff.</extracomment>
        <translation>Art</translation>
    </message>
    <message>
        <source>Cycles</source>
        <extracomment>Column title: number of inflation cycles.</extracomment>
        <translation>Zyklen</translation>
    </message>
    <message>
        <source>Drift</source>
        <extracomment>Column title: drift of the pressure sensor.</extracomment>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Next check</source>
        <translation>Fällig am</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>Column title: service status of the equipment.</extracomment>
        <translation>Status</translation>
    </message>
    <message>
        <source>The equipment register is empty. A device is added automatically by its first check.</source>
        <translation>Das Geräteverzeichnis ist leer. Ein Gerät wird bei seiner ersten Prüfung automatisch eingetragen.</translation>
    </message>
    <message>
        <source>Checks</source>
        <extracomment>Noun: the service checks of a device.</extracomment>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Column title: number of the service check.</extracomment>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Geprüft von</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>Static error</source>
        <translation>Stat. Abweichung</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>Signiert von</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Neu…</translation>
    </message>
    <message>
        <source>C&amp;hange…</source>
        <extracomment>Button that edits the selected entry of the equipment register.</extracomment>
        <translation>Ände&amp;rn…</translation>
    </message>
    <message>
        <source>&amp;Undo adjustment…</source>
        <translation>J&amp;ustierung rückgängig…</translation>
    </message>
    <message>
        <source>&amp;External check…</source>
        <extracomment>Button that records a check that was passed at an external laboratory.</extracomment>
        <translation>&amp;Externe Prüfung…</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>&amp;Signieren…</translation>
    </message>
    <message>
        <source>Checks of %1</source>
        <translation>Prüfungen: %1</translation>
    </message>
    <message>
        <source>adjustment %1</source>
        <translation>Just. %1</translation>
    </message>
    <message>
        <source>%1, then %2</source>
        <extracomment>%1 is the static pressure error before the adjustment (as found), %2 the error after it (as left).</extracomment>
        <translation>%1, dann %2</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>check-%1</source>
        <extracomment>Suggested file name. %1 is the number of the service check.</extracomment>
        <translation>pruefung-%1</translation>
    </message>
    <message>
        <source>Check no. %1</source>
        <translation>Prüfung Nr. %1</translation>
    </message>
    <message>
        <source>Print or save…</source>
        <translation>Drucken, speichern…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EstimatesModel</name>
    <message>
        <source>This estimate cannot be computed from this signal.</source>
        <translation>Dieses Signal lässt diese Schätzung nicht zu.</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Schätzung</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Weight</source>
        <extracomment>Column title: the share of an estimate in the weighted average, not body weight.</extracomment>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>%1 %</source>
        <extracomment>A percentage.</extracomment>
        <translation>%1 %</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EstimatesPanel</name>
    <message>
        <source>Estimates are shown only for readings that Sphygma computes.</source>
        <translation>Schätzungen gibt es nur bei Messungen, die Sphygma berechnet.</translation>
    </message>
    <message>
        <source>Estimates and their weights</source>
        <translation>Schätzungen und ihre Gewichte</translation>
    </message>
    <message>
        <source>Calculation details</source>
        <extracomment>Heading of the table of estimates behind a reading.</extracomment>
        <translation>Berechnungsdetails</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EventLanes</name>
    <message>
        <source>Atrial fibrillation</source>
        <translation>Vorhofflimmern</translation>
    </message>
    <message>
        <source>RR interval</source>
        <translation>RR-Intervall</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>File</source>
        <extracomment>Very short title of the row that shows the annotations stored in the file.</extracomment>
        <translation>Datei</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExchangeCard</name>
    <message>
        <source>Import &amp;diary…</source>
        <extracomment>Button. The diary is a file of a patient&apos;s home blood pressure readings.</extracomment>
        <translation>&amp;Tagebuch importieren…</translation>
    </message>
    <message>
        <source>&amp;Send or export</source>
        <translation>&amp;Senden/Export</translation>
    </message>
    <message>
        <source>Send to &amp;EHR…</source>
        <extracomment>EHR: the electronic health record.</extracomment>
        <translation>An K&amp;IS senden…</translation>
    </message>
    <message>
        <source>Send to &amp;practice software…</source>
        <translation>An Pr&amp;axissoftware senden…</translation>
    </message>
    <message>
        <source>Export to &amp;file…</source>
        <translation>In Datei &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Undo import…</source>
        <translation>Import &amp;rückgängig machen…</translation>
    </message>
    <message>
        <source>There are no home readings in this period.</source>
        <translation>In diesem Zeitraum gibt es keine Heimmessungen.</translation>
    </message>
    <message>
        <source>Import blood pressure diary</source>
        <translation>Blutdrucktagebuch importieren</translation>
    </message>
    <message>
        <source>Diaries (*.csv *.tsv *.txt *.xlsx *.json *.abp)</source>
        <translation>Tagebücher (*.csv *.tsv *.txt *.xlsx *.json *.abp)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>This patient has no import to undo.</source>
        <translation>Für diesen Patienten gibt es keinen Import, der sich rückgängig machen ließe.</translation>
    </message>
    <message>
        <source>Undo import</source>
        <translation>Import rückgängig machen</translation>
    </message>
    <message>
        <source>The imported readings will be marked as entered in error and removed from the chart. Readings already sent to the EHR will be withdrawn there.</source>
        <translation>Die importierten Messungen werden als Fehleintrag markiert und aus dem Verlauf entfernt. Bereits an das KIS gesendete Messungen werden dort zurückgezogen.</translation>
    </message>
    <message>
        <source>Undo</source>
        <extracomment>Button that undoes an import. It stands next to Cancel and must differ from it.</extracomment>
        <translation>Rückgängig</translation>
    </message>
    <message numerus="yes">
        <source>%n readings</source>
        <translation>
            <numerusform>%n Messung</numerusform>
            <numerusform>%n Messungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Import</source>
        <comment>noun</comment>
        <translation>Import</translation>
    </message>
    <message>
        <source>Export to file</source>
        <translation>In Datei exportieren</translation>
    </message>
    <message>
        <source>Export the readings of %1.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation>Die Messungen von %1 exportieren.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Format</source>
        <extracomment>Label: the file format of an export.</extracomment>
        <translation>Format</translation>
    </message>
    <message>
        <source>Separator</source>
        <extracomment>Label: the field separator of a CSV file.</extracomment>
        <translation>Trennzeichen</translation>
    </message>
    <message numerus="yes">
        <source>%n readings saved to %1.</source>
        <extracomment>%1 is a file path.</extracomment>
        <translation>
            <numerusform>%n Messung in %1 gespeichert.</numerusform>
            <numerusform>%n Messungen in %1 gespeichert.</numerusform>
        </translation>
    </message>
    <message>
        <source>No EHR is configured. An administrator can set one up in Settings, under Interfaces.</source>
        <translation>Kein KIS eingerichtet. Ein Administrator richtet es in den Einstellungen unter „Schnittstellen“ ein.</translation>
    </message>
    <message>
        <source>Send to EHR</source>
        <translation>An KIS senden</translation>
    </message>
    <message>
        <source>Send the readings of %1. Readings that were already sent are skipped, and later corrections are sent automatically.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation>Die Messungen von %1 senden. Bereits gesendete Messungen werden übersprungen; spätere Korrekturen werden automatisch gesendet.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Recipient</source>
        <extracomment>Label of the address of the EHR.</extracomment>
        <translation>Empfänger</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExchangeFormatter</name>
    <message>
        <source>Not used</source>
        <extracomment>A CSV column that is ignored on import.</extracomment>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>A CSV column that holds the clock time.</extracomment>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>Time of day</source>
        <extracomment>A CSV column that holds morning or evening.</extracomment>
        <translation>Tageszeit</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Systolisch</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolisch</translation>
    </message>
    <message>
        <source>SYS/DIA (120/80)</source>
        <extracomment>A CSV column that holds both pressures.</extracomment>
        <translation>SYS/DIA (120/80)</translation>
    </message>
    <message>
        <source>Mean pressure</source>
        <translation>Mitteldruck</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Note</source>
        <extracomment>Noun: a CSV column with free text.</extracomment>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation>Unregelmäßiger Puls</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Arm</source>
        <extracomment>A CSV column that says on which arm the reading was taken.</extracomment>
        <translation>Arm</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Haltung</translation>
    </message>
    <message>
        <source>Person</source>
        <extracomment>A CSV column that says which user of a shared monitor was measured.</extracomment>
        <translation>Person</translation>
    </message>
    <message>
        <source>Sphygma-specific</source>
        <extracomment>A CSV column that only Sphygma&apos;s own export contains.</extracomment>
        <translation>Sphygma-intern</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>Tag, Monat, Jahr</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>Monat, Tag, Jahr</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>Jahr, Monat, Tag</translation>
    </message>
    <message>
        <source>CSV, for a spreadsheet</source>
        <translation>CSV, für Tabellenkalkulation</translation>
    </message>
    <message>
        <source>FHIR R4, with the PDF report</source>
        <translation>FHIR R4, mit PDF-Bericht</translation>
    </message>
    <message>
        <source>HL7 v2.6</source>
        <translation>HL7 v2.6</translation>
    </message>
    <message>
        <source>GDT 2.1</source>
        <translation>GDT 2.1</translation>
    </message>
    <message>
        <source>Commas, with a decimal point</source>
        <translation>Kommas, mit Dezimalpunkt</translation>
    </message>
    <message>
        <source>Semicolons, with a decimal comma</source>
        <translation>Semikolons, mit Dezimalkomma</translation>
    </message>
    <message>
        <source>2: code page 437</source>
        <translation>2: Codepage 437</translation>
    </message>
    <message>
        <source>3: Windows-1252</source>
        <translation>3: Windows-1252</translation>
    </message>
    <message>
        <source>On receipt (MSH-15)</source>
        <translation>Bei Empfang (MSH-15)</translation>
    </message>
    <message>
        <source>By the application (MSH-16)</source>
        <translation>Durch die Anwendung (MSH-16)</translation>
    </message>
    <message>
        <source>Result</source>
        <extracomment>Type of an outbound message.</extracomment>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Correction</source>
        <extracomment>Type of an outbound message.</extracomment>
        <translation>Korrektur</translation>
    </message>
    <message>
        <source>Withdrawal</source>
        <extracomment>Type of an outbound message: retracts a result that was sent earlier.</extracomment>
        <translation>Rücknahme</translation>
    </message>
    <message>
        <source>Pending</source>
        <extracomment>State of an outbound message.</extracomment>
        <translation>Ausstehend</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Zugestellt</translation>
    </message>
    <message>
        <source>Superseded</source>
        <extracomment>State of an outbound message: a newer one took its place.</extracomment>
        <translation>Ersetzt</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Storniert</translation>
    </message>
    <message>
        <source>1: 7-bit (DIN 66003)</source>
        <translation>1: 7 Bit (DIN 66003)</translation>
    </message>
    <message>
        <source>Always .GDT</source>
        <extracomment>How the GDT result files are named.</extracomment>
        <translation>Immer .GDT</translation>
    </message>
    <message>
        <source>Numbered from .001</source>
        <translation>Fortlaufend ab .001</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExportButton</name>
    <message>
        <source>E&amp;xport</source>
        <extracomment>Button (verb).</extracomment>
        <translation>E&amp;xport</translation>
    </message>
    <message>
        <source>%1…</source>
        <extracomment>Menu item. %1 is the name of a file format.</extracomment>
        <translation>%1…</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG image</source>
        <translation>SVG-Grafik</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>waveforms</source>
        <extracomment>Suggested file name, without extension.</extracomment>
        <translation>kurven</translation>
    </message>
    <message>
        <source>%1-waveforms</source>
        <extracomment>Suggested file name. %1 is the name of the source file.</extracomment>
        <translation>%1-kurven</translation>
    </message>
    <message>
        <source>Export the waveforms</source>
        <translation>Kurven exportieren</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExportReadingsDialog</name>
    <message>
        <source>Start date</source>
        <translation>Startdatum</translation>
    </message>
    <message>
        <source>From the first reading</source>
        <translation>Ab der ersten Messung</translation>
    </message>
    <message>
        <source>End date</source>
        <translation>Enddatum</translation>
    </message>
    <message>
        <source>Up to the last reading</source>
        <translation>Bis zur letzten Messung</translation>
    </message>
    <message>
        <source>Include simulated readings, marked as test data</source>
        <translation>Simulierte Messungen einschließen, als Testdaten markiert</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Figure</name>
    <message>
        <source>%1, %2</source>
        <comment>a quantity and its unit</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Sphygma %1. Not a certified medical device.</source>
        <translation>Sphygma %1. Kein zertifiziertes Medizinprodukt.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::FigureView</name>
    <message>
        <source>Waveforms</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>The arrow keys move the cursor, plus and minus zoom, and Home shows everything.</source>
        <translation>Die Pfeiltasten bewegen den Cursor, Plus und Minus zoomen, Pos1 zeigt alles.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>a value and its unit</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 %2 %3</source>
        <comment>a curve, its value and unit</comment>
        <translation>%1 %2 %3</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::FindingFormatter</name>
    <message>
        <source>ESC 2024</source>
        <translation>ESC 2024</translation>
    </message>
    <message>
        <source>ESH 2023</source>
        <translation>ESH 2023</translation>
    </message>
    <message>
        <source>ACC/AHA</source>
        <translation>ACC/AHA</translation>
    </message>
    <message>
        <source>Non-elevated</source>
        <translation>Nicht erhöht</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Optimal</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Below threshold</source>
        <extracomment>Blood pressure category: below the guideline&apos;s hypertension threshold.</extracomment>
        <translation>Unter Grenzwert</translation>
    </message>
    <message>
        <source>Elevated</source>
        <translation>Erhöht</translation>
    </message>
    <message>
        <source>High-normal</source>
        <translation>Hochnormal</translation>
    </message>
    <message>
        <source>Hypertension</source>
        <translation>Hypertonie</translation>
    </message>
    <message>
        <source>Grade 1</source>
        <translation>Grad 1</translation>
    </message>
    <message>
        <source>Grade 2</source>
        <translation>Grad 2</translation>
    </message>
    <message>
        <source>Grade 3</source>
        <translation>Grad 3</translation>
    </message>
    <message>
        <source>Stage 1</source>
        <translation>Stadium 1</translation>
    </message>
    <message>
        <source>Stage 2</source>
        <translation>Stadium 2</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>blood pressure</comment>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>%1, isolated systolic</source>
        <extracomment>%1 is a blood pressure category.</extracomment>
        <translation>%1, isoliert systolisch</translation>
    </message>
    <message>
        <source>%1, isolated diastolic</source>
        <translation>%1, isoliert diastolisch</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a scheme, and office or home</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>below %1</source>
        <extracomment>%1 is a pressure such as 90/60.</extracomment>
        <translation>unter %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>%1 is a blood pressure category, %2 the guideline that defines it.</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Systolic %1 is low (limit %2).</source>
        <translation>Systolisch %1 ist zu niedrig (Grenze %2).</translation>
    </message>
    <message>
        <source>Systolic %1 is high (limit %2).</source>
        <translation>Systolisch %1 ist zu hoch (Grenze %2).</translation>
    </message>
    <message>
        <source>Diastolic %1 is low (limit %2).</source>
        <translation>Diastolisch %1 ist zu niedrig (Grenze %2).</translation>
    </message>
    <message>
        <source>Diastolic %1 is high (limit %2).</source>
        <translation>Diastolisch %1 ist zu hoch (Grenze %2).</translation>
    </message>
    <message>
        <source>Pulse %1 is low (limit %2).</source>
        <translation>Puls %1 ist zu niedrig (Grenze %2).</translation>
    </message>
    <message>
        <source>Pulse %1 is high (limit %2).</source>
        <translation>Puls %1 ist zu hoch (Grenze %2).</translation>
    </message>
    <message>
        <source>Outside alert limits</source>
        <translation>Außerhalb der Warngrenzen</translation>
    </message>
    <message>
        <source>Single reading</source>
        <translation>Einzelmessung</translation>
    </message>
    <message>
        <source>Office series</source>
        <translation>Praxisserie</translation>
    </message>
    <message>
        <source>Both arms</source>
        <translation>Beide Arme</translation>
    </message>
    <message>
        <source>Orthostatic test</source>
        <extracomment>Procedure: readings taken supine and then standing.</extracomment>
        <translation>Orthostasetest</translation>
    </message>
    <message>
        <source>Interval series</source>
        <extracomment>Procedure: readings repeated at a fixed interval.</extracomment>
        <translation>Intervallserie</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>Ends a sentence; %1 is a blood pressure category.</extracomment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation>Simuliert: %1</translation>
    </message>
    <message numerus="yes">
        <source>Average of %n readings: %1 mmHg.</source>
        <translation>
            <numerusform>Mittelwert %1 mmHg aus %n Messung.</numerusform>
            <numerusform>Mittelwert %1 mmHg aus %n Messungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Average of the last two of %n readings: %1 mmHg.</source>
        <translation>
            <numerusform>Mittelwert %1 mmHg aus den letzten zwei von %n Messung.</numerusform>
            <numerusform>Mittelwert %1 mmHg aus den letzten zwei von %n Messungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The series is incomplete.</source>
        <translation>Die Serie ist unvollständig.</translation>
    </message>
    <message>
        <source>The pressure is %1 mmHg higher in the left arm. Repeat to confirm, and use that arm from now on.</source>
        <translation>Am linken Arm ist der Druck %1 mmHg höher. Zur Bestätigung wiederholen und künftig an diesem Arm messen.</translation>
    </message>
    <message>
        <source>The pressure is %1 mmHg higher in the right arm. Repeat to confirm, and use that arm from now on.</source>
        <translation>Am rechten Arm ist der Druck %1 mmHg höher. Zur Bestätigung wiederholen und künftig an diesem Arm messen.</translation>
    </message>
    <message>
        <source>The systolic inter-arm difference is %1 mmHg. Either arm can be used.</source>
        <translation>Die Seitendifferenz beträgt systolisch %1 mmHg. Beide Arme sind geeignet.</translation>
    </message>
    <message>
        <source>No orthostatic hypotension.</source>
        <translation>Keine orthostatische Hypotonie.</translation>
    </message>
    <message>
        <source>Incomplete: no orthostatic drop in the only standing reading.</source>
        <translation>Unvollständig: kein orthostatischer Abfall bei der einzigen Messung im Stehen.</translation>
    </message>
    <message>
        <source>Orthostatic hypotension.</source>
        <translation>Orthostatische Hypotonie.</translation>
    </message>
    <message>
        <source>Orthostatic hypotension by the 20 mmHg criterion, but not by the 30 mmHg criterion proposed for supine hypertension.</source>
        <translation>Orthostatische Hypotonie nach dem 20-mmHg-Kriterium, nicht aber nach dem 30-mmHg-Kriterium, das für Hypertonie im Liegen vorgeschlagen wird.</translation>
    </message>
    <message>
        <source>Postural tachycardia without orthostatic hypotension.</source>
        <translation>Posturale Tachykardie ohne orthostatische Hypotonie.</translation>
    </message>
    <message>
        <source>%1/%2 mmHg, lowest systolic %3</source>
        <extracomment>%1 and %2 are the signed systolic and diastolic changes on standing.</extracomment>
        <translation>%1/%2 mmHg, niedrigster systolischer Wert %3</translation>
    </message>
    <message>
        <source>%1, pulse %2</source>
        <extracomment>%1 is the change in pressure, %2 the signed change in pulse rate.</extracomment>
        <translation>%1, Puls %2</translation>
    </message>
    <message>
        <source>%1 Change on standing: %2.</source>
        <extracomment>%1 is a sentence with the result of the orthostatic test.</extracomment>
        <translation>%1 Änderung im Stehen: %2.</translation>
    </message>
    <message>
        <source>Severe hypertension</source>
        <translation>Schwere Hypertonie</translation>
    </message>
    <message>
        <source>PALS limit for age</source>
        <extracomment>PALS and the Fourth Report are paediatric references.</extracomment>
        <translation>PALS-Altersgrenzwert</translation>
    </message>
    <message>
        <source>Fourth Report, median height</source>
        <translation>Fourth Report, mediane Größe</translation>
    </message>
    <message>
        <source>AAP 2017, from age 13</source>
        <translation>AAP 2017, ab 13 Jahren</translation>
    </message>
    <message>
        <source>pregnancy limits</source>
        <translation>Schwangerschaftsgrenzen</translation>
    </message>
    <message>
        <source>The pulse was irregular, so the result is less accurate.</source>
        <translation>Der Puls war unregelmäßig, daher ist das Ergebnis weniger genau.</translation>
    </message>
    <message>
        <source>The arms differ by %1 mmHg</source>
        <translation>Seitendifferenz %1 mmHg</translation>
    </message>
    <message>
        <source>Postural tachycardia: %1 /min</source>
        <extracomment>%1 is the signed change of the pulse rate.</extracomment>
        <translation>Posturale Tachykardie: %1 /min</translation>
    </message>
    <message>
        <source>Postural drop: %1/%2 mmHg</source>
        <extracomment>%1 and %2 are the signed systolic and diastolic changes on standing.</extracomment>
        <translation>Abfall im Stehen: %1/%2 mmHg</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Reason</source>
        <extracomment>Label of the field in which the reason for a change is entered.</extracomment>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Recorded with your name and the time</source>
        <extracomment>Placeholder of the field in which the reason for a change is entered.</extracomment>
        <translation>Wird mit Ihrem Namen und der Uhrzeit gespeichert</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Formatter</name>
    <message>
        <source>Systolic</source>
        <translation>Systolisch</translation>
    </message>
    <message>
        <source>Mean</source>
        <extracomment>Mean arterial pressure.</extracomment>
        <translation>Mitteldruck</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolisch</translation>
    </message>
    <message>
        <source>Power, %1</source>
        <extracomment>An estimate from the pulsation power; %1 is its abbreviation, such as SAP1.</extracomment>
        <translation>Leistung, %1</translation>
    </message>
    <message>
        <source>Maximum, %1</source>
        <extracomment>An estimate from the maximum of the pulsation power; %1 is its abbreviation.</extracomment>
        <translation>Maximum, %1</translation>
    </message>
    <message>
        <source>Derived, %1</source>
        <extracomment>An estimate computed from the other two pressures; %1 is its abbreviation.</extracomment>
        <translation>Abgeleitet, %1</translation>
    </message>
    <message>
        <source>Shape, %1</source>
        <extracomment>An estimate from the shape of the pulse wave; %1 is its abbreviation.</extracomment>
        <translation>Form, %1</translation>
    </message>
    <message>
        <source>Area, %1</source>
        <extracomment>An estimate from the areas under the pulse wave; %1 is its abbreviation.</extracomment>
        <translation>Fläche, %1</translation>
    </message>
    <message>
        <source>Positive part, %1</source>
        <extracomment>An estimate from the positive part of the pulse wave; %1 is its abbreviation.</extracomment>
        <translation>Positivanteil, %1</translation>
    </message>
    <message>
        <source>Fixed ratio, systolic</source>
        <translation>Festquotient, systolisch</translation>
    </message>
    <message>
        <source>Fixed ratio, mean</source>
        <translation>Festquotient, Mitteldruck</translation>
    </message>
    <message>
        <source>Fixed ratio, diastolic</source>
        <translation>Festquotient, diastolisch</translation>
    </message>
    <message>
        <source>The pressure at which the pulsation power is a set fraction of its maximum.</source>
        <translation>Der Druck, bei dem die Pulsationsleistung einen festgelegten Anteil ihres Maximums beträgt.</translation>
    </message>
    <message>
        <source>The pressure at maximum pulsation power, multiplied by a factor.</source>
        <translation>Der Druck am Maximum der Pulsationsleistung, multipliziert mit einem Faktor.</translation>
    </message>
    <message>
        <source>Computed from the other two pressures.</source>
        <translation>Aus den beiden anderen Drücken berechnet.</translation>
    </message>
    <message>
        <source>The pressure at which the pulse peak shifts abruptly as the artery closes.</source>
        <translation>Der Druck, bei dem sich der Pulsgipfel beim Verschluss der Arterie sprunghaft verschiebt.</translation>
    </message>
    <message>
        <source>The pressure at which the systolic and diastolic areas of the pulse wave are equal.</source>
        <translation>Der Druck, bei dem systolische und diastolische Fläche der Pulswelle gleich sind.</translation>
    </message>
    <message>
        <source>The power method, applied to the part of each pulse above the clamp pressure.</source>
        <translation>Die Leistungsmethode, angewendet auf den Anteil jedes Pulses über dem Anpressdruck.</translation>
    </message>
    <message>
        <source>The conventional oscillometric method, for comparison.</source>
        <translation>Die klassische oszillometrische Methode als Vergleichsmaßstab.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Simulated data: no value comes from a real person.</source>
        <translation>Simulierte Daten: Kein Wert stammt von einer realen Person.</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>cuff</source>
        <extracomment>Name of the cuff pressure channel.</extracomment>
        <translation>Manschette</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Herzfrequenz</translation>
    </message>
    <message>
        <source>Pulse rate</source>
        <translation>Pulsfrequenz</translation>
    </message>
    <message>
        <source>Technical details: %1</source>
        <translation>Technische Details: %1</translation>
    </message>
    <message>
        <source>shell cuff profile</source>
        <extracomment>The set of analysis parameters for a cuff with a rigid shell.</extracomment>
        <translation>Profil für Schalenmanschette</translation>
    </message>
    <message>
        <source>air cuff profile</source>
        <extracomment>The set of analysis parameters for a conventional air cuff.</extracomment>
        <translation>Profil für Luftmanschette</translation>
    </message>
    <message>
        <source>profile %1</source>
        <extracomment>%1 is the name of a set of analysis parameters.</extracomment>
        <translation>Profil %1</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <extracomment>Date format; see QDate::toString.</extracomment>
        <translation>dd.MM.yyyy</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::GdtRequestBar</name>
    <message>
        <source>Send result…</source>
        <translation>Ergebnis senden…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <extracomment>Button that hides a request from the practice software.</extracomment>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The practice software requests a reading for %1.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation>Die Praxissoftware fordert eine Messung für %1 an.</translation>
    </message>
    <message>
        <source>Send to practice software</source>
        <translation>An Praxissoftware senden</translation>
    </message>
    <message>
        <source>The readings of %1 will be sent together with a PDF report.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation>Die Messungen von %1 werden zusammen mit einem PDF-Bericht gesendet.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>The result and its report were exported to the practice software.</source>
        <translation>Ergebnis und Bericht wurden an die Praxissoftware übergeben.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::HeadingRow</name>
    <message>
        <source>Simulated</source>
        <extracomment>Badge in the heading: the data is simulated.</extracomment>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>This data comes from the simulator, not from a person.</source>
        <translation>Diese Daten stammen vom Simulator, nicht von einem Menschen.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Abbreviations</source>
        <translation>Abkürzungen</translation>
    </message>
    <message>
        <source>About Sphygma</source>
        <translation>Über Sphygma</translation>
    </message>
    <message>
        <source>Close help</source>
        <translation>Hilfe schließen</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>Returns to the previous page of the manual.</extracomment>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Contents</source>
        <extracomment>The table of contents of the manual.</extracomment>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>The manual is available in English only.</source>
        <translation>Das Handbuch gibt es nur auf Englisch.</translation>
    </message>
    <message>
        <source>Open the manual at the current page.</source>
        <translation>Handbuch zur aktuellen Seite öffnen.</translation>
    </message>
    <message>
        <source>Start a reading or a recording.</source>
        <translation>Messung oder Aufzeichnung starten.</translation>
    </message>
    <message>
        <source>Stop and deflate the cuff, from any page or dialog. Also cancels an analysis.</source>
        <translation>Stoppen und Manschette entlüften, auf jeder Seite und in jedem Dialog. Bricht auch eine Analyse ab.</translation>
    </message>
    <message>
        <source>Find a patient. You can also just type a name or scan an ID.</source>
        <translation>Patienten suchen. Sie können auch einfach einen Namen tippen oder eine ID scannen.</translation>
    </message>
    <message>
        <source>Close the patient.</source>
        <translation>Patienten schließen.</translation>
    </message>
    <message>
        <source>Go to a page, in the order of the navigation bar.</source>
        <translation>Zu einer Seite wechseln, in der Reihenfolge der Navigationsleiste.</translation>
    </message>
    <message>
        <source>Open a recording.</source>
        <translation>Aufzeichnung öffnen.</translation>
    </message>
    <message>
        <source>Acknowledge the alarms of the live monitor.</source>
        <translation>Alarme des Live-Monitors quittieren.</translation>
    </message>
    <message>
        <source>Acknowledge the alert about a reading.</source>
        <translation>Warnung zu einer Messung quittieren.</translation>
    </message>
    <message>
        <source>Lock the workstation, if user accounts are set up.</source>
        <translation>Arbeitsplatz sperren, sofern Benutzerkonten eingerichtet sind.</translation>
    </message>
    <message>
        <source>In a plot: move the cursor. Hold Shift for larger steps.</source>
        <translation>Im Diagramm: Cursor bewegen. Mit Umschalt in größeren Schritten.</translation>
    </message>
    <message>
        <source>In a plot: zoom in, zoom out, show everything.</source>
        <translation>Im Diagramm: vergrößern, verkleinern, alles zeigen.</translation>
    </message>
    <message>
        <source>In a table: sort by that column.</source>
        <translation>In einer Tabelle: nach dieser Spalte sortieren.</translation>
    </message>
    <message>
        <source>Switch between the light and the dark theme.</source>
        <translation>Zwischen hellem und dunklem Design wechseln.</translation>
    </message>
    <message>
        <source>Quit Sphygma.</source>
        <translation>Sphygma beenden.</translation>
    </message>
    <message>
        <source>A workstation for blood pressure and the baroreflex.</source>
        <translation>Ein Arbeitsplatz für Blutdruck und Baroreflex.</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Lizenz</translation>
    </message>
    <message>
        <source>GNU General Public License, version 3 or later. There is no warranty.</source>
        <translation>GNU General Public License, Version 3 oder neuer. Ohne Gewährleistung.</translation>
    </message>
    <message>
        <source>Important</source>
        <extracomment>The label of the notice that the program is not certified.</extracomment>
        <translation>Wichtig</translation>
    </message>
    <message>
        <source>Sphygma is not a certified medical device and has had no clinical trial.</source>
        <translation>Sphygma ist kein zertifiziertes Medizinprodukt und wurde nicht klinisch geprüft.</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>Enter the other vital signs.</source>
        <translation>Die weiteren Vitalwerte eingeben.</translation>
    </message>
    <message>
        <source>Print the report or list on this page.</source>
        <translation>Den Bericht oder die Liste dieser Seite drucken.</translation>
    </message>
    <message>
        <source>In a recording: go to the next or the previous finding.</source>
        <translation>In einer Aufzeichnung: zum nächsten oder vorigen Ereignis gehen.</translation>
    </message>
    <message>
        <source>In a recording: relabel the beat at the cursor, or the selected group.</source>
        <translation>In einer Aufzeichnung: den Schlag am Cursor oder die gewählte Gruppe umklassifizieren.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::HomeMonitoringFormatter</name>
    <message>
        <source>Consistent with controlled hypertension</source>
        <translation>Vereinbar mit kontrollierter Hypertonie</translation>
    </message>
    <message>
        <source>Consistent with a white-coat effect</source>
        <translation>Vereinbar mit Weißkitteleffekt</translation>
    </message>
    <message>
        <source>Consistent with masked uncontrolled hypertension</source>
        <translation>Vereinbar mit maskierter unkontrollierter Hypertonie</translation>
    </message>
    <message>
        <source>Consistent with uncontrolled hypertension</source>
        <translation>Vereinbar mit unkontrollierter Hypertonie</translation>
    </message>
    <message>
        <source>No hypertension in the office or at home</source>
        <translation>Keine Hypertonie in der Praxis oder zu Hause</translation>
    </message>
    <message>
        <source>Consistent with white-coat hypertension</source>
        <translation>Vereinbar mit Weißkittelhypertonie</translation>
    </message>
    <message>
        <source>Consistent with masked hypertension</source>
        <translation>Vereinbar mit maskierter Hypertonie</translation>
    </message>
    <message>
        <source>Consistent with sustained hypertension</source>
        <translation>Vereinbar mit manifester Hypertonie</translation>
    </message>
    <message>
        <source>excluding the first day</source>
        <translation>ohne den ersten Tag</translation>
    </message>
    <message>
        <source>including the first day</source>
        <translation>mit dem ersten Tag</translation>
    </message>
    <message>
        <source>readings: %1, days: %2</source>
        <translation>Messungen: %1, Tage: %2</translation>
    </message>
    <message>
        <source>No home average for %1: at least %2 readings on %3 days are required, %4 (%5).</source>
        <extracomment>%1 is a date range, %4 says whether the first day counts, %5 gives the actual numbers of readings and days.</extracomment>
        <translation>Kein Heimmittelwert für %1: Erforderlich sind mindestens %2 Messungen an %3 Tagen, %4 (%5).</translation>
    </message>
    <message>
        <source>Home average %1, %2, %3 (%4).</source>
        <extracomment>%1 is the pressure, %2 a date range, %3 says whether the first day counts, %4 gives the numbers of readings and days.</extracomment>
        <translation>Heimmittelwert %1, %2, %3 (%4).</translation>
    </message>
    <message>
        <source>Morning or evening readings are missing.</source>
        <translation>Es fehlen Morgen- oder Abendwerte.</translation>
    </message>
    <message>
        <source>Office average %1 (readings: %2).</source>
        <translation>Praxismittelwert %1 (Messungen: %2).</translation>
    </message>
    <message>
        <source>No office reading within %1 days and on the same medication is available for comparison.</source>
        <translation>Zum Vergleich fehlt eine Praxismessung innerhalb von %1 Tagen und unter gleicher Medikation.</translation>
    </message>
    <message>
        <source>The patient is considered treated because medication is recorded.</source>
        <translation>Der Patient gilt als behandelt, da eine Medikation vermerkt ist.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ImportDialog</name>
    <message>
        <source>Import preview</source>
        <translation>Importvorschau</translation>
    </message>
    <message>
        <source>Line</source>
        <extracomment>Column title: the line number in the imported file.</extracomment>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Result</source>
        <extracomment>Column title: whether the line is new, a duplicate or rejected.</extracomment>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>Column title: date and time of the reading.</extracomment>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Pulse</source>
        <extracomment>Column title: pulse rate.</extracomment>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Rejected</source>
        <extracomment>Import status of a reading.</extracomment>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>New</source>
        <extracomment>Import status of a reading.</extracomment>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <extracomment>Import status of a reading that is already in the database.</extracomment>
        <translation>Duplikat</translation>
    </message>
    <message>
        <source>Import blood pressure diary</source>
        <translation>Blutdrucktagebuch importieren</translation>
    </message>
    <message>
        <source>File: %1. Patient: %2</source>
        <translation>Datei: %1. Patient: %2</translation>
    </message>
    <message>
        <source>Import</source>
        <extracomment>Button (verb).</extracomment>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Date order: from file</source>
        <translation>Datumsformat: laut Datei</translation>
    </message>
    <message>
        <source>Setting: from file</source>
        <extracomment>The setting is where the readings were taken, such as office or home.</extracomment>
        <translation>Messart: laut Datei</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Datei wird gelesen…</translation>
    </message>
    <message numerus="yes">
        <source>%n readings imported.</source>
        <translation>
            <numerusform>%n Messung importiert.</numerusform>
            <numerusform>%n Messungen importiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Select person</source>
        <extracomment>Asks whose readings to import from a file that holds those of several people.</extracomment>
        <translation>Person auswählen</translation>
    </message>
    <message>
        <source>Order of day and month</source>
        <translation>Reihenfolge von Tag und Monat</translation>
    </message>
    <message>
        <source>Measurement setting</source>
        <translation>Messart</translation>
    </message>
    <message>
        <source>New: %1. Duplicates: %2. Rejected: %3.</source>
        <extracomment>The arguments are numbers of readings.</extracomment>
        <translation>Neu: %1. Duplikate: %2. Abgelehnt: %3.</translation>
    </message>
    <message>
        <source>More information is needed to import this file</source>
        <translation>Für den Import dieser Datei sind weitere Angaben nötig</translation>
    </message>
    <message>
        <source>The file cannot be imported as it is</source>
        <translation>Die Datei kann so nicht importiert werden</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::InterfaceSettingsView</name>
    <message>
        <source>&amp;Change…</source>
        <translation>Än&amp;dern…</translation>
    </message>
    <message>
        <source>Practice software</source>
        <translation>Praxissoftware</translation>
    </message>
    <message>
        <source>C&amp;hange…</source>
        <translation>Ände&amp;rn…</translation>
    </message>
    <message>
        <source>Research</source>
        <translation>Forschung</translation>
    </message>
    <message>
        <source>Exports the readings of all patients as one table, without names, patient IDs or notes. Each patient&apos;s dates are shifted back by a random number of weeks.</source>
        <translation>Exportiert die Messungen aller Patienten als eine Tabelle, ohne Namen, Patienten-IDs und Notizen. Die Datumsangaben jedes Patienten werden um eine zufällige Zahl von Wochen zurückverlegt.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Export…</translation>
    </message>
    <message>
        <source>Only an administrator can change these settings or export the data.</source>
        <translation>Nur Administratoren dürfen diese Einstellungen ändern oder die Daten exportieren.</translation>
    </message>
    <message>
        <source>No address is set, so nothing is sent.</source>
        <translation>Keine Adresse eingerichtet, daher wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Readings are sent to %1 as HL7 v2.6.</source>
        <translation>Messungen werden als HL7 v2.6 an %1 gesendet.</translation>
    </message>
    <message>
        <source>Readings are sent to %1 as FHIR R4.</source>
        <translation>Messungen werden als FHIR R4 an %1 gesendet.</translation>
    </message>
    <message>
        <source>No GDT folder is configured on this workstation.</source>
        <translation>An diesem Arbeitsplatz ist kein GDT-Ordner eingerichtet.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Data is exchanged as GDT 2.1 files in a shared folder. These settings apply only to this workstation.</source>
        <translation>Die Daten werden als GDT-2.1-Dateien über einen gemeinsamen Ordner ausgetauscht. Diese Einstellungen gelten nur für diesen Arbeitsplatz.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Leave empty to disable GDT</source>
        <translation>Leer lassen, um GDT abzuschalten</translation>
    </message>
    <message>
        <source>Remote path</source>
        <extracomment>The path of the shared folder as the practice software sees it.</extracomment>
        <translation>Pfad der Gegenstelle</translation>
    </message>
    <message>
        <source>If the practice software uses another path</source>
        <translation>Falls der Pfad dort anders lautet</translation>
    </message>
    <message>
        <source>Sphygma ID</source>
        <extracomment>The GDT ID of Sphygma.</extracomment>
        <translation>ID von Sphygma</translation>
    </message>
    <message>
        <source>Practice software ID</source>
        <extracomment>The GDT ID of the practice software.</extracomment>
        <translation>ID der Praxissoftware</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Zeichensatz</translation>
    </message>
    <message>
        <source>Export for research</source>
        <translation>Export für die Forschung</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Health record</source>
        <extracomment>The electronic health record.</extracomment>
        <translation>KIS</translation>
    </message>
    <message>
        <source>New final readings and signed reports are sent automatically.</source>
        <translation>Neue gültige Messungen und signierte Berichte werden automatisch gesendet.</translation>
    </message>
    <message>
        <source>A user decides which readings to send.</source>
        <translation>Ein Benutzer entscheidet, welche Messungen gesendet werden.</translation>
    </message>
    <message>
        <source>This workstation watches %1 for files whose names begin with %2, and writes its replies to %3.</source>
        <translation>Dieser Arbeitsplatz überwacht %1 auf Dateien, deren Namen mit %2 beginnen, und schreibt seine Antworten in %3.</translation>
    </message>
    <message>
        <source>Result files</source>
        <translation>Ergebnisdateien</translation>
    </message>
    <message>
        <source>Credentials…</source>
        <extracomment>Button that opens the credentials for a FHIR server.</extracomment>
        <translation>Zugangsdaten…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::InterpretationCard</name>
    <message>
        <source>&amp;Interpretation</source>
        <extracomment>The physician&apos;s written assessment in a report.</extracomment>
        <translation>Be&amp;fund</translation>
    </message>
    <message>
        <source>Enter your interpretation, then sign.</source>
        <translation>Befund eingeben, dann signieren.</translation>
    </message>
    <message>
        <source>A physician enters the interpretation and signs.</source>
        <translation>Der Befund wird ärztlich verfasst und signiert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LiveMonitorView</name>
    <message>
        <source>Posture</source>
        <translation>Haltung</translation>
    </message>
    <message>
        <source>&amp;Stop…</source>
        <translation>&amp;Stopp…</translation>
    </message>
    <message>
        <source>M&amp;ore</source>
        <extracomment>Button that opens a menu of further actions.</extracomment>
        <translation>Me&amp;hr</translation>
    </message>
    <message>
        <source>Alarm &amp;limits…</source>
        <translation>Ala&amp;rmgrenzen…</translation>
    </message>
    <message>
        <source>En&amp;ter a cuff reading…</source>
        <translation>Manschettenwert ei&amp;ngeben…</translation>
    </message>
    <message>
        <source>&amp;Reset the calibration</source>
        <translation>Kalibrierung verwer&amp;fen</translation>
    </message>
    <message>
        <source>&amp;Body data and lifestyle…</source>
        <translation>Körperdaten &amp;und Lebensstil…</translation>
    </message>
    <message>
        <source>Test the alarm &amp;sound</source>
        <translation>Alarmton te&amp;sten</translation>
    </message>
    <message>
        <source>&amp;Calibrate with the cuff</source>
        <translation>Mit Manschette ka&amp;librieren</translation>
    </message>
    <message>
        <source>&amp;Calibrate manually…</source>
        <translation>Manuell ka&amp;librieren…</translation>
    </message>
    <message>
        <source>Calibrate with a cuff reading</source>
        <translation>Mit einer Manschettenmessung kalibrieren</translation>
    </message>
    <message>
        <source>The reading must have been taken just now. It is also saved for %1.</source>
        <extracomment>%1 identifies the patient.</extracomment>
        <translation>Die Messung muss soeben erfolgt sein. Sie wird auch für %1 gespeichert.</translation>
    </message>
    <message>
        <source>The reading must have been taken just now.</source>
        <translation>Die Messung muss soeben erfolgt sein.</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>Blood pressure, mmHg</source>
        <translation>Blutdruck, mmHg</translation>
    </message>
    <message>
        <source>e.g. 128/82</source>
        <translation>z. B. 128/82</translation>
    </message>
    <message>
        <source>Systolic, low</source>
        <extracomment>Lower alarm limit.</extracomment>
        <translation>Systolisch, unten</translation>
    </message>
    <message>
        <source>Systolic, high</source>
        <extracomment>Upper alarm limit.</extracomment>
        <translation>Systolisch, oben</translation>
    </message>
    <message>
        <source>Diastolic, low</source>
        <extracomment>Lower alarm limit.</extracomment>
        <translation>Diastolisch, unten</translation>
    </message>
    <message>
        <source>Diastolic, high</source>
        <extracomment>Upper alarm limit.</extracomment>
        <translation>Diastolisch, oben</translation>
    </message>
    <message>
        <source>Heart rate, low</source>
        <extracomment>Lower alarm limit.</extracomment>
        <translation>Herzfrequenz, unten</translation>
    </message>
    <message>
        <source>Heart rate, high</source>
        <extracomment>Upper alarm limit.</extracomment>
        <translation>Herzfrequenz, oben</translation>
    </message>
    <message>
        <source>Alarm limits</source>
        <translation>Alarmgrenzen</translation>
    </message>
    <message>
        <source>These limits apply until monitoring ends. A value that reaches a limit triggers the alarm.</source>
        <translation>Diese Grenzen gelten bis zum Ende der Überwachung. Schon das Erreichen einer Grenze löst den Alarm aus.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>SpO2, low</source>
        <extracomment>Lower alarm limit.</extracomment>
        <translation>SpO2, unten</translation>
    </message>
    <message>
        <source>Stop monitoring</source>
        <translation>Überwachung stoppen</translation>
    </message>
    <message>
        <source>The alarms will stop, and the calibration and trends will be discarded. Export the trends first if you need them.</source>
        <translation>Die Alarme enden; Kalibrierung und Trends werden verworfen. Exportieren Sie die Trends vorher, falls sie gebraucht werden.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LocalSettings</name>
    <message>
        <source>The settings cannot be saved to %1: the disk is full, or you do not have write permission. Your changes apply only until Sphygma is closed.</source>
        <translation>Die Einstellungen können nicht in %1 gespeichert werden: Der Datenträger ist voll, oder Sie haben keine Schreibberechtigung. Ihre Änderungen gelten nur, bis Sphygma beendet wird.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LockScreen</name>
    <message>
        <source>Sign in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>&amp;User name</source>
        <translation>Ben&amp;utzername</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>Pass&amp;wort</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MainWindow</name>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Close patient</source>
        <translation>Patienten schließen</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Initial setup</source>
        <translation>Ersteinrichtung</translation>
    </message>
    <message>
        <source>Drop one recording at a time.</source>
        <translation>Ziehen Sie jeweils nur eine Aufzeichnung hierher.</translation>
    </message>
    <message>
        <source>Unfinished work</source>
        <translation>Nicht abgeschlossene Vorgänge</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>Trotzdem schließen</translation>
    </message>
    <message>
        <source>Unsaved readings will be lost if Sphygma closes now.</source>
        <translation>Noch nicht gespeicherte Messungen gehen verloren, wenn Sphygma jetzt geschlossen wird.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ManualBrowser</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MeasurePage</name>
    <message>
        <source>&amp;Measure</source>
        <extracomment>Page name in the navigation bar.</extracomment>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>No reading yet</source>
        <translation>Noch keine Messung</translation>
    </message>
    <message>
        <source>The device has been reconnected.</source>
        <translation>Das Gerät ist wieder verbunden.</translation>
    </message>
    <message>
        <source>Open a cuff recording</source>
        <translation>Manschettenaufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Recordings (*.csv *.tsv *.txt *.hea *.edf *.bdf)</source>
        <translation>Aufzeichnungen (*.csv *.tsv *.txt *.hea *.edf *.bdf)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Wait for the measurement or monitoring to end before opening a recording.</source>
        <translation>Eine Aufzeichnung lässt sich erst nach Ende der Messung oder Überwachung öffnen.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse läuft…</translation>
    </message>
    <message>
        <source>%1 s</source>
        <extracomment>A duration in seconds.</extracomment>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>channel %1</source>
        <extracomment>%1 is the name of the analysed channel.</extracomment>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>Live reading</source>
        <translation>Live-Messung</translation>
    </message>
    <message>
        <source>Cuff pressure %1 mmHg</source>
        <translation>Manschettendruck %1 mmHg</translation>
    </message>
    <message>
        <source>in %1</source>
        <extracomment>%1 is the time until the next reading.</extracomment>
        <translation>in %1</translation>
    </message>
    <message>
        <source>peak %1 mmHg</source>
        <extracomment>The highest cuff pressure of the measurement.</extracomment>
        <translation>Spitze %1 mmHg</translation>
    </message>
    <message>
        <source>Demo recording</source>
        <translation>Demo-Aufzeichnung</translation>
    </message>
    <message>
        <source>Vital signs</source>
        <translation>Vitalwerte</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MeasureSidebar</name>
    <message>
        <source>Visits</source>
        <translation>Besuche</translation>
    </message>
    <message>
        <source>Details and device</source>
        <translation>Details und Gerät</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MonitorPage</name>
    <message>
        <source>Monito&amp;r</source>
        <extracomment>Page name in the navigation bar (noun).</extracomment>
        <translation>M&amp;onitor</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>The waveforms were saved as %1.</source>
        <translation>Die Kurven wurden als %1 gespeichert.</translation>
    </message>
    <message>
        <source>The live monitor is running, and its alarms are on.</source>
        <translation>Der Live-Monitor läuft, seine Alarme sind aktiv.</translation>
    </message>
    <message>
        <source>The live monitor and its alarms will stop.</source>
        <translation>Der Live-Monitor und seine Alarme enden.</translation>
    </message>
    <message>
        <source>Monitor liv&amp;e</source>
        <extracomment>Button (verb): start live monitoring.</extracomment>
        <translation>Live über&amp;wachen</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>Aufzeichnung ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Show a sim&amp;ulated recording</source>
        <translation>Simulie&amp;rte Aufzeichnung zeigen</translation>
    </message>
    <message>
        <source>Monitor a patient</source>
        <translation>Patienten überwachen</translation>
    </message>
    <message>
        <source>ECG, PPG, SpO2 and estimated pressure, with alarms.</source>
        <translation>EKG, PPG, SpO2 und geschätzter Blutdruck, mit Alarmen.</translation>
    </message>
    <message>
        <source>Open or drop a file: EDF, BDF, WFDB, or a recorder&apos;s text export.</source>
        <translation>Datei öffnen oder hierher ziehen: EDF, BDF, WFDB oder Textexport.</translation>
    </message>
    <message>
        <source>Vie&amp;w</source>
        <extracomment>Tool for panning and zooming.</extracomment>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Calipers</source>
        <extracomment>Tool for measuring time intervals, as on an ECG.</extracomment>
        <translation>&amp;Zirkel</translation>
    </message>
    <message>
        <source>Drag to measure an interval, or to select a segment to exclude.</source>
        <translation>Ziehen, um eine Zeit zu messen oder einen Abschnitt zum Ausschließen zu markieren.</translation>
    </message>
    <message>
        <source>Edit beat&amp;s</source>
        <translation>E&amp;ditieren</translation>
    </message>
    <message>
        <source>Click to add a beat, drag to move one, right-click to remove one. The recording itself is not changed.</source>
        <translation>Ein Klick fügt einen Schlag hinzu, Ziehen verschiebt ihn, ein Rechtsklick entfernt ihn. Die Aufzeichnung bleibt unverändert.</translation>
    </message>
    <message>
        <source>Exclu&amp;de</source>
        <extracomment>Button: exclude the selected segment from the analysis.</extracomment>
        <translation>Aussc&amp;hließen</translation>
    </message>
    <message>
        <source>&amp;Include</source>
        <extracomment>Button: include the selected segment in the analysis again.</extracomment>
        <translation>E&amp;inschließen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>Gesam&amp;t</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <extracomment>Button: switch to the live monitor.</extracomment>
        <translation>&amp;Live</translation>
    </message>
    <message>
        <source>Recordings (*.edf *.bdf *.hea *.csv *.tsv *.txt)</source>
        <translation>Aufzeichnungen (*.edf *.bdf *.hea *.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Loading and detecting beats…  (Esc cancels)</source>
        <translation>Laden und Schläge erkennen…  (Esc bricht ab)</translation>
    </message>
    <message>
        <source>Review a recording and its beats</source>
        <translation>Aufzeichnung und ihre Schläge durchsehen</translation>
    </message>
    <message>
        <source>duration %1</source>
        <extracomment>%1 is the duration of the recording.</extracomment>
        <translation>Dauer %1</translation>
    </message>
    <message>
        <source>Demo recording</source>
        <translation>Demo-Aufzeichnung</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>s</source>
        <extracomment>Unit: seconds.</extracomment>
        <translation>s</translation>
    </message>
    <message>
        <source>%1 until %2 s</source>
        <extracomment>%1 is a kind of artefact, %2 the time at which it ends.</extracomment>
        <translation>%1 bis %2 s</translation>
    </message>
    <message>
        <source>There is no further such finding in this direction.</source>
        <translation>In dieser Richtung gibt es kein weiteres solches Ereignis.</translation>
    </message>
    <message>
        <source>Drag to pan, scroll to zoom. Point at a beat and press N, S, V or Q to relabel it.</source>
        <translation>Ziehen verschiebt, Scrollen zoomt. N, S, V oder Q klassifiziert den Schlag am Zeiger.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MultichannelView</name>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>kein Wert</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <extracomment>%1 is the value of the signal, %2 the time of the cursor.</extracomment>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 /min</source>
        <extracomment>The rate that corresponds to the interval measured with the calipers.</extracomment>
        <translation>%1 /min</translation>
    </message>
    <message>
        <source>The arrow keys move the cursor. With Ctrl it jumps from beat to beat, and with Shift it sets the calipers. Plus and minus zoom. Insert adds a beat, and Delete removes one. N, S, V and Q set the class of the beat at the cursor.</source>
        <translation>Die Pfeiltasten bewegen den Cursor. Mit Strg springt er von Schlag zu Schlag, mit Umschalt setzt er den Messzirkel. Plus und Minus zoomen. Einfg fügt einen Schlag hinzu, Entf entfernt einen. N, S, V und Q setzen die Klasse des Schlags am Cursor.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NavigationBar</name>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Switch theme</source>
        <translation>Farbschema wechseln</translation>
    </message>
    <message>
        <source>Light theme</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Dunkel</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NightFormatter</name>
    <message>
        <source>SpO2</source>
        <translation>SpO2</translation>
    </message>
    <message>
        <source>Pulse rate</source>
        <translation>Pulsfrequenz</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Herzfrequenz</translation>
    </message>
    <message>
        <source>Elasticity (reflection delay)</source>
        <translation>Elastizität (Reflexionszeit)</translation>
    </message>
    <message>
        <source>Pulse wave velocity</source>
        <translation>Pulswellengeschwindigkeit</translation>
    </message>
    <message>
        <source>Compliance (decay time)</source>
        <translation>Compliance (Abklingzeit)</translation>
    </message>
    <message>
        <source>Respiratory rate</source>
        <translation>Atemfrequenz</translation>
    </message>
    <message>
        <source>Respiratory cycle</source>
        <translation>Atemzyklus</translation>
    </message>
    <message>
        <source>Augmentation</source>
        <extracomment>Trigger signal: the augmentation of the pulse wave by its reflection.</extracomment>
        <translation>Augmentation</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>/min</source>
        <translation>/min</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>s</source>
        <extracomment>Unit: seconds.</extracomment>
        <translation>s</translation>
    </message>
    <message>
        <source>Low</source>
        <extracomment>Level of the trigger signal relative to its baseline.</extracomment>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>Average</source>
        <extracomment>Level of the trigger signal relative to its baseline (adjective).</extracomment>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>High</source>
        <extracomment>Level of the trigger signal relative to its baseline.</extracomment>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>level: value</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <extracomment>A reading taken at a fixed interval, not triggered by the signal.</extracomment>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>mean %1 %3, SD %2, from %4 of signal</source>
        <extracomment>%1 is the mean, %2 the standard deviation, %3 the unit and %4 a duration.</extracomment>
        <translation>Mittelwert %1 %3, SD %2, aus %4 Signal</translation>
    </message>
    <message>
        <source>below its mean − 2 SD</source>
        <translation>unter Mittelwert − 2 SD</translation>
    </message>
    <message>
        <source>within 0.2 SD of its mean</source>
        <translation>innerhalb von 0,2 SD um den Mittelwert</translation>
    </message>
    <message>
        <source>above its mean + 2 SD</source>
        <translation>über Mittelwert + 2 SD</translation>
    </message>
    <message>
        <source>%1 triggers a reading when it is %2.</source>
        <extracomment>%1 is the name of the signal; %2 lists conditions such as &quot;below its mean − 2 SD&quot;.</extracomment>
        <translation>%1 löst eine Messung aus: %2.</translation>
    </message>
    <message>
        <source>, or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>The baseline is learnt during the first %1.</source>
        <extracomment>%1 is a duration.</extracomment>
        <translation>Lernphase zu Beginn: %1.</translation>
    </message>
    <message>
        <source>The baseline is taken from an earlier night.</source>
        <translation>Die Basislinie stammt aus einer früheren Nacht.</translation>
    </message>
    <message>
        <source>The baseline is updated continuously.</source>
        <translation>Die Basislinie wird laufend aktualisiert.</translation>
    </message>
    <message>
        <source>The pulse sites are %1 cm apart.</source>
        <translation>Die Pulsmessorte liegen %1 cm auseinander.</translation>
    </message>
    <message>
        <source>Triggers are at least %1 apart.</source>
        <extracomment>%1 is a duration.</extracomment>
        <translation>Trigger liegen mindestens %1 auseinander.</translation>
    </message>
    <message>
        <source>Maximum number of triggers per level: %1.</source>
        <translation>Höchstzahl der Trigger je Stufe: %1.</translation>
    </message>
    <message>
        <source>Maximum number of triggers in total: %1.</source>
        <translation>Höchstzahl der Trigger insgesamt: %1.</translation>
    </message>
    <message>
        <source>A scheduled reading is due every %1.</source>
        <extracomment>%1 is a duration.</extracomment>
        <translation>Eine Intervallmessung erfolgt alle %1.</translation>
    </message>
    <message>
        <source>Device disconnected from %1 to %2 (%3).</source>
        <extracomment>%1 and %2 are times of day, %3 is a duration.</extracomment>
        <translation>Gerät von %1 bis %2 nicht verbunden (%3).</translation>
    </message>
    <message>
        <source>No signal from %1 to %2 (%3).</source>
        <extracomment>%1 and %2 are times of day, %3 is a duration.</extracomment>
        <translation>Kein Signal von %1 bis %2 (%3).</translation>
    </message>
    <message>
        <source>Sphygma was not running from %1 to %2 (%3).</source>
        <extracomment>%1 and %2 are times of day, %3 is a duration.</extracomment>
        <translation>Sphygma lief von %1 bis %2 nicht (%3).</translation>
    </message>
    <message>
        <source>Completed</source>
        <extracomment>How a nocturnal monitoring session ended.</extracomment>
        <translation>Abgeschlossen</translation>
    </message>
    <message>
        <source>Ended early</source>
        <translation>Vorzeitig beendet</translation>
    </message>
    <message>
        <source>Ended by a device fault</source>
        <translation>Durch Gerätefehler beendet</translation>
    </message>
    <message>
        <source>Not ended</source>
        <extracomment>The nocturnal monitoring session has no recorded end.</extracomment>
        <translation>Nicht beendet</translation>
    </message>
    <message>
        <source>Triggered reading</source>
        <translation>Getriggerte Messung</translation>
    </message>
    <message>
        <source>Scheduled reading</source>
        <translation>Intervallmessung</translation>
    </message>
    <message>
        <source>%1, second attempt</source>
        <extracomment>%1 is &quot;Triggered reading&quot; or &quot;Scheduled reading&quot;.</extracomment>
        <translation>%1, zweiter Versuch</translation>
    </message>
    <message>
        <source>Waiting for the device</source>
        <translation>Warten auf das Gerät</translation>
    </message>
    <message>
        <source>Learning the baseline until %1</source>
        <extracomment>%1 is a time of day.</extracomment>
        <translation>Basislinie wird bis %1 ermittelt</translation>
    </message>
    <message>
        <source>No usable signal</source>
        <translation>Kein verwertbares Signal</translation>
    </message>
    <message>
        <source>Monitoring the signal</source>
        <translation>Signal wird überwacht</translation>
    </message>
    <message>
        <source>Still learning the baseline</source>
        <translation>Basislinie wird noch ermittelt</translation>
    </message>
    <message>
        <source>normal</source>
        <extracomment>Severity grade of the oxygen desaturation index.</extracomment>
        <translation>normal</translation>
    </message>
    <message>
        <source>mild</source>
        <extracomment>Severity grade of the oxygen desaturation index.</extracomment>
        <translation>leicht</translation>
    </message>
    <message>
        <source>moderate</source>
        <extracomment>Severity grade of the oxygen desaturation index.</extracomment>
        <translation>mittelgradig</translation>
    </message>
    <message>
        <source>severe</source>
        <extracomment>Severity grade of the oxygen desaturation index.</extracomment>
        <translation>schwer</translation>
    </message>
    <message>
        <source>%1 /h</source>
        <extracomment>Events per hour.</extracomment>
        <translation>%1 /h</translation>
    </message>
    <message>
        <source>ODI3</source>
        <extracomment>Oxygen desaturation index for drops of at least 3 percentage points.</extracomment>
        <translation>ODI3</translation>
    </message>
    <message>
        <source>ODI4</source>
        <extracomment>Oxygen desaturation index for drops of at least 4 percentage points.</extracomment>
        <translation>ODI4</translation>
    </message>
    <message>
        <source>Time below 90 % (T90)</source>
        <translation>Zeit unter 90 % (T90)</translation>
    </message>
    <message>
        <source>%1 (%2 %)</source>
        <extracomment>%1 is a duration, %2 its percentage of the valid recording time.</extracomment>
        <translation>%1 (%2 %)</translation>
    </message>
    <message>
        <source>Mean SpO2</source>
        <translation>Mittlere SpO2</translation>
    </message>
    <message>
        <source>Lowest SpO2</source>
        <translation>Niedrigste SpO2</translation>
    </message>
    <message>
        <source>Valid SpO2 time</source>
        <translation>Gültige SpO2-Zeit</translation>
    </message>
    <message>
        <source>A desaturation is a drop of at least 3 (ODI3) or 4 (ODI4) percentage points from the preceding peak to the nadir, lasting 10 s or more. The oxygen desaturation index (ODI) counts them per hour of valid signal, not of sleep, and is not an apnoea-hypopnoea index.</source>
        <translation>Eine Entsättigung ist ein Abfall um mindestens 3 (ODI3) bzw. 4 (ODI4) Prozentpunkte vom vorangehenden Gipfel bis zum Nadir, der 10 s oder länger dauert. Der Entsättigungsindex (ODI) zählt sie pro Stunde gültigen Signals, nicht pro Stunde Schlaf, und ist kein Apnoe-Hypopnoe-Index.</translation>
    </message>
    <message>
        <source>Oximetry cannot exclude sleep apnoea.</source>
        <translation>Die Oximetrie kann eine Schlafapnoe nicht ausschließen.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <extracomment>Time format; see QTime::toString.</extracomment>
        <translation>HH:mm</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NightMonitoringView</name>
    <message>
        <source>Deflate cuff (Esc)</source>
        <translation>Entlüften (Esc)</translation>
    </message>
    <message>
        <source>&amp;End monitoring…</source>
        <translation>Überwachung b&amp;eenden…</translation>
    </message>
    <message>
        <source>End nocturnal monitoring</source>
        <translation>Nächtliche Überwachung beenden</translation>
    </message>
    <message>
        <source>No more readings will be taken. The readings so far are kept, and the study opens for review.</source>
        <translation>Es wird nicht mehr gemessen. Die bisherigen Messungen bleiben erhalten, und die Auswertung öffnet sich.</translation>
    </message>
    <message>
        <source>End monitoring</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>The monitoring data cannot be saved at the moment. Monitoring continues, and the data will be saved later. %1</source>
        <extracomment>%1 is the error message.</extracomment>
        <translation>Die Daten der Überwachung können gerade nicht gespeichert werden. Die Überwachung läuft weiter, und die Daten werden später gespeichert. %1</translation>
    </message>
    <message>
        <source>No baseline yet</source>
        <translation>Noch keine Basislinie</translation>
    </message>
    <message>
        <source>Thresholds %1 and %2</source>
        <extracomment>The lower and upper trigger thresholds.</extracomment>
        <translation>Schwellen bei %1 und %2</translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation>Letzte Messung</translation>
    </message>
    <message>
        <source>Last reading, %1</source>
        <extracomment>%1 is a time of day.</extracomment>
        <translation>Letzte Messung, %1</translation>
    </message>
    <message>
        <source>Cuff, mmHg</source>
        <translation>Manschette, mmHg</translation>
    </message>
    <message>
        <source>Scheduled reading at %1</source>
        <extracomment>%1 is the time of day of the next timed reading.</extracomment>
        <translation>Intervallmessung um %1</translation>
    </message>
    <message>
        <source>No more scheduled readings</source>
        <translation>Keine Intervallmessung mehr</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>Caption: the current time of day.</extracomment>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>Ends at %1</source>
        <extracomment>%1 is the time of day at which monitoring ends.</extracomment>
        <translation>Endet um %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NotificationBanner</name>
    <message>
        <source>O&amp;K</source>
        <translation>O&amp;K</translation>
    </message>
    <message numerus="yes">
        <source>(%n more)</source>
        <extracomment>The number of further messages that are not shown.</extracomment>
        <translation>
            <numerusform>(%n weitere)</numerusform>
            <numerusform>(%n weitere)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ObservationFields</name>
    <message>
        <source>Not assessed</source>
        <translation>Nicht erhoben</translation>
    </message>
    <message>
        <source>On oxygen</source>
        <translation>Mit Sauerstoff</translation>
    </message>
    <message>
        <source>SpO2 (%)</source>
        <translation>SpO2 (%)</translation>
    </message>
    <message>
        <source>Breaths/min</source>
        <translation>Atemzüge/min</translation>
    </message>
    <message>
        <source>Temp. (°C)</source>
        <extracomment>Short label: the body temperature.</extracomment>
        <translation>Temp. (°C)</translation>
    </message>
    <message>
        <source>Consciousness</source>
        <translation>Bewusstsein</translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation>Gewicht (kg)</translation>
    </message>
    <message>
        <source>Height (cm)</source>
        <translation>Größe (cm)</translation>
    </message>
    <message>
        <source>Use &amp;oximeter: %1 %</source>
        <translation>Vom &amp;Oximeter: %1 %</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ObservationFormatter</name>
    <message>
        <source>alert</source>
        <extracomment>Level of consciousness: fully awake.</extracomment>
        <translation>wach</translation>
    </message>
    <message>
        <source>new confusion</source>
        <translation>neu verwirrt</translation>
    </message>
    <message>
        <source>responds to voice</source>
        <translation>reagiert auf Ansprache</translation>
    </message>
    <message>
        <source>responds to pain</source>
        <translation>reagiert auf Schmerz</translation>
    </message>
    <message>
        <source>unresponsive</source>
        <translation>keine Reaktion</translation>
    </message>
    <message>
        <source>Scale 1 (standard)</source>
        <translation>Skala 1 (Standard)</translation>
    </message>
    <message>
        <source>Scale 2 (target 88–92 %)</source>
        <translation>Skala 2 (Ziel 88–92 %)</translation>
    </message>
    <message>
        <source>SpO2 %1 %</source>
        <translation>SpO2 %1 %</translation>
    </message>
    <message>
        <source>%1 °C</source>
        <translation>%1 °C</translation>
    </message>
    <message>
        <source>%1 breaths/min</source>
        <translation>%1 Atemzüge/min</translation>
    </message>
    <message>
        <source>%1 kg</source>
        <translation>%1 kg</translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
    <message>
        <source>BMI %1</source>
        <translation>BMI %1</translation>
    </message>
    <message>
        <source>on oxygen</source>
        <translation>mit Sauerstoff</translation>
    </message>
    <message>
        <source>NEWS2 %1</source>
        <translation>NEWS2 %1</translation>
    </message>
    <message>
        <source>one item scores 3: urgent review</source>
        <translation>ein Parameter hat 3 Punkte: dringende Beurteilung</translation>
    </message>
    <message>
        <source>urgent review</source>
        <translation>dringende Beurteilung</translation>
    </message>
    <message>
        <source>emergency</source>
        <translation>Notfall</translation>
    </message>
    <message>
        <source>NEWS2 is not used under 16 or in pregnancy</source>
        <translation>NEWS2 gilt nicht unter 16 Jahren oder in der Schwangerschaft</translation>
    </message>
    <message>
        <source>no NEWS2, because an item is missing or unreliable</source>
        <translation>kein NEWS2, weil ein Wert fehlt oder unzuverlässig ist</translation>
    </message>
    <message>
        <source>The oxygen saturation is critical.</source>
        <translation>Die Sauerstoffsättigung ist kritisch.</translation>
    </message>
    <message>
        <source>The respiratory rate is critical.</source>
        <translation>Die Atemfrequenz ist kritisch.</translation>
    </message>
    <message>
        <source>The temperature is 35 °C or less.</source>
        <translation>Die Temperatur beträgt höchstens 35 °C.</translation>
    </message>
    <message>
        <source>Consciousness is impaired.</source>
        <translation>Das Bewusstsein ist gestört.</translation>
    </message>
    <message>
        <source>NEWS2 is 5 or more.</source>
        <translation>Der NEWS2 beträgt mindestens 5.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::OutboxCard</name>
    <message>
        <source>&amp;Send now</source>
        <translation>Jetzt &amp;senden</translation>
    </message>
    <message>
        <source>C&amp;ancel…</source>
        <extracomment>Button that cancels a pending message.</extracomment>
        <translation>Stor&amp;nieren…</translation>
    </message>
    <message>
        <source>Outbox</source>
        <translation>Postausgang</translation>
    </message>
    <message>
        <source>Queued</source>
        <extracomment>Column title: when the message was queued.</extracomment>
        <translation>Eingereiht</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Reading time</source>
        <extracomment>Column title: when the reading was taken.</extracomment>
        <translation>Messung vom</translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Column title: type of message.</extracomment>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>Column title: delivery status.</extracomment>
        <translation>Status</translation>
    </message>
    <message>
        <source>Tries</source>
        <extracomment>Title of a narrow column: number of delivery attempts.</extracomment>
        <translation>Vers.</translation>
    </message>
    <message>
        <source>Technician accounts have no access to patient data.</source>
        <translation>Technikerkonten haben keinen Zugriff auf Patientendaten.</translation>
    </message>
    <message>
        <source>No pending messages. %1</source>
        <extracomment>%1 is an error message, or empty.</extracomment>
        <translation>Keine ausstehenden Nachrichten. %1</translation>
    </message>
    <message numerus="yes">
        <source>%n messages pending. %1</source>
        <extracomment>%1 is &quot;Sending…&quot;, an error message, or empty.</extracomment>
        <translation>
            <numerusform>%n Nachricht ausstehend. %1</numerusform>
            <numerusform>%n Nachrichten ausstehend. %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>Message %1 to %2.</source>
        <extracomment>%1 is the message ID, %2 the recipient&apos;s address.</extracomment>
        <translation>Nachricht %1 an %2.</translation>
    </message>
    <message>
        <source>This address differs from the one in the settings, so the desktop application will not send the message.</source>
        <translation>Diese Adresse weicht von der in den Einstellungen ab, daher sendet die Desktop-Anwendung die Nachricht nicht.</translation>
    </message>
    <message>
        <source>Cancel message</source>
        <translation>Nachricht stornieren</translation>
    </message>
    <message>
        <source>No further attempts will be made to send this message. The reading stays in the database, and will be included the next time this patient&apos;s readings are sent.</source>
        <translation>Es wird nicht mehr versucht, diese Nachricht zu senden. Die Messung bleibt in der Datenbank und wird beim nächsten Senden der Messungen dieses Patienten erneut übertragen.</translation>
    </message>
    <message>
        <source>Stop sending</source>
        <translation>Stornieren</translation>
    </message>
    <message>
        <source>Cancel all pending messages</source>
        <translation>Alle ausstehenden Nachrichten stornieren</translation>
    </message>
    <message>
        <source>Signed report</source>
        <translation>Signierter Bericht</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::OverviewStrip</name>
    <message>
        <source>Overview of the whole recording</source>
        <translation>Übersicht der gesamten Aufzeichnung</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PacedBreathingView</name>
    <message>
        <source>Comparison of the minute before the exercise with its last minute</source>
        <translation>Vergleich der Minute vor der Übung mit ihrer letzten Minute</translation>
    </message>
    <message>
        <source>1-minute mean</source>
        <translation>Minutenmittel</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Change</source>
        <extracomment>Column title (noun): after minus before.</extracomment>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Breathing pacer</source>
        <translation>Atemtakt</translation>
    </message>
    <message>
        <source>Inhale</source>
        <extracomment>Instruction to breathe in. It must fit inside a small circle.</extracomment>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Exhale</source>
        <extracomment>Instruction to breathe out. It must fit inside a small circle.</extracomment>
        <translation>Aus</translation>
    </message>
    <message>
        <source>B&amp;egin</source>
        <translation>Beg&amp;innen</translation>
    </message>
    <message>
        <source>The patient breathes gently in time with the circle for at least five minutes. The pace adapts to the blood pressure response. Stop if the patient feels dizzy.</source>
        <translation>Der Patient atmet mindestens fünf Minuten ruhig im Takt des Kreises. Der Takt folgt der Reaktion des Blutdrucks. Bei Schwindel abbrechen.</translation>
    </message>
    <message>
        <source>Wait for 30 seconds of estimates, which are needed as a baseline.</source>
        <translation>Warten Sie 30 Sekunden mit Schätzwerten ab. Sie werden als Ausgangswert benötigt.</translation>
    </message>
    <message>
        <source>&amp;End</source>
        <extracomment>Button: end the exercise.</extracomment>
        <translation>B&amp;eenden</translation>
    </message>
    <message>
        <source>The exercise ended because the signal was lost.</source>
        <translation>Die Übung wurde beendet, weil das Signal ausgefallen ist.</translation>
    </message>
    <message>
        <source>%1 breaths/min, %2 min elapsed</source>
        <translation>%1 Atemzüge/min, seit %2 min</translation>
    </message>
    <message>
        <source>No summary: at least one minute of exercise with a good signal is required.</source>
        <translation>Keine Zusammenfassung: Dafür ist eine Minute Übung mit gutem Signal nötig.</translation>
    </message>
    <message>
        <source>Systolic, estimated</source>
        <translation>Systolisch, geschätzt</translation>
    </message>
    <message>
        <source>Diastolic, estimated</source>
        <translation>Diastolisch, geschätzt</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Herzfrequenz</translation>
    </message>
    <message>
        <source>Vagal tone</source>
        <translation>Vagotonus</translation>
    </message>
    <message>
        <source>Duration %1 min, final rate %2 breaths/min.</source>
        <translation>Dauer %1 min, zuletzt %2 Atemzüge/min.</translation>
    </message>
    <message>
        <source>Only a cuff reading can confirm a change in blood pressure.</source>
        <translation>Nur eine Manschettenmessung kann eine Blutdruckänderung bestätigen.</translation>
    </message>
    <message>
        <source>The calibration changed, so the pressures are not compared.</source>
        <translation>Die Kalibrierung hat sich geändert, daher werden die Drücke nicht verglichen.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PaperControls</name>
    <message>
        <source>Paper speed</source>
        <translation>Papiervorschub</translation>
    </message>
    <message>
        <source>ECG gain</source>
        <translation>EKG-Verstärkung</translation>
    </message>
    <message>
        <source>Fit to lane</source>
        <extracomment>The ECG is scaled to fill its lane.</extracomment>
        <translation>Einpassen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientChangeRefusedBar</name>
    <message>
        <source>Keep this patient</source>
        <translation>Patienten beibehalten</translation>
    </message>
    <message>
        <source>The patient was not changed because a measurement, a procedure or the monitor was running. Scan again when it has finished.</source>
        <translation>Der Patient wurde nicht gewechselt, weil eine Messung, ein Messablauf oder der Monitor lief. Scannen Sie nach deren Ende erneut.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientDialogs</name>
    <message>
        <source>Family name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>Given name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>1958-02-21 or 21.2.1958</source>
        <extracomment>Placeholder: examples of accepted date formats.</extracomment>
        <translation>21.2.1958 oder 1958-02-21</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Patienten-ID</translation>
    </message>
    <message>
        <source>Enter the ID or scan the wristband</source>
        <translation>ID eingeben oder Armband scannen</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>Not specified</source>
        <extracomment>The patient&apos;s sex is not specified.</extracomment>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Arm circumference (cm)</source>
        <translation>Armumfang (cm)</translation>
    </message>
    <message>
        <source>Mid-upper arm, for the cuff size</source>
        <translation>Oberarmmitte, für die Manschettengröße</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>Neuer Patient</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Patient details</source>
        <translation>Stammdaten</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Arm measured</source>
        <extracomment>Default reason that is stored when only the arm circumference was changed.</extracomment>
        <translation>Armumfang gemessen</translation>
    </message>
    <message>
        <source>Name or patient ID</source>
        <translation>Name oder Patienten-ID</translation>
    </message>
    <message>
        <source>Merge duplicate</source>
        <translation>Dublette zusammenführen</translation>
    </message>
    <message>
        <source>All readings and medication notes of the duplicate will be moved to %1, and the duplicate&apos;s patient ID will refer to this patient from now on. This cannot be undone.</source>
        <translation>Alle Messungen und Medikationsvermerke der Dublette werden auf %1 übertragen, und ihre Patienten-ID verweist künftig auf diesen Patienten. Dies lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Zusammenführen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <extracomment>Label (noun) of the search field for the duplicate patient record.</extracomment>
        <translation>Dublette</translation>
    </message>
    <message>
        <source>Body data and lifestyle</source>
        <translation>Körperdaten und Lebensstil</translation>
    </message>
    <message>
        <source>%1. Cuffless blood pressure estimation starts from the calibrations of patients with similar characteristics. All fields are optional.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation>%1. Die manschettenlose Blutdruckschätzung geht von den Kalibrierungen von Patienten mit ähnlichen Merkmalen aus. Alle Felder sind optional.</translation>
    </message>
    <message>
        <source>Height (cm)</source>
        <translation>Größe (cm)</translation>
    </message>
    <message>
        <source>Heart to sensor (cm)</source>
        <extracomment>The path length from the heart to the PPG sensor.</extracomment>
        <translation>Herz bis Sensor (cm)</translation>
    </message>
    <message>
        <source>Default: half the body height</source>
        <translation>Standard: halbe Körpergröße</translation>
    </message>
    <message>
        <source>Arm length (cm)</source>
        <translation>Armlänge (cm)</translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation>Gewicht (kg)</translation>
    </message>
    <message>
        <source>Origin</source>
        <extracomment>The patient&apos;s ethnic or geographic origin.</extracomment>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Medikation</translation>
    </message>
    <message>
        <source>e.g. ramipril, bisoprolol</source>
        <translation>z. B. Ramipril, Bisoprolol</translation>
    </message>
    <message>
        <source>Lifestyle</source>
        <translation>Lebensstil</translation>
    </message>
    <message>
        <source>e.g. smoker, night shifts</source>
        <translation>z. B. Raucher, Nachtschicht</translation>
    </message>
    <message>
        <source>Body and habits noted</source>
        <translation>Körper und Gewohnheiten vermerkt</translation>
    </message>
    <message>
        <source>patient-%1</source>
        <extracomment>Suggested file name. %1 is the patient ID.</extracomment>
        <translation>patient-%1</translation>
    </message>
    <message>
        <source>Export patient record</source>
        <translation>Patientenakte exportieren</translation>
    </message>
    <message>
        <source>JSON (*.json)</source>
        <translation>JSON (*.json)</translation>
    </message>
    <message>
        <source>The patient record was exported to %1.</source>
        <translation>Die Patientenakte wurde nach %1 exportiert.</translation>
    </message>
    <message>
        <source>Erase patient</source>
        <translation>Patienten löschen</translation>
    </message>
    <message>
        <source>%1 will be permanently erased, with all readings, studies, waveforms and notes. Existing backups, reports and exports will still contain this data.</source>
        <translation>%1 wird endgültig entfernt, mit allen Messungen, Untersuchungen, Kurven und Notizen. In früher erstellten Sicherungen, Berichten und Exporten bleiben die Daten enthalten.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Enter the patient ID to confirm</source>
        <translation>Zur Bestätigung Patienten-ID eingeben</translation>
    </message>
    <message>
        <source>The patient was erased.</source>
        <translation>Der Patient wurde gelöscht.</translation>
    </message>
    <message>
        <source>Medication note</source>
        <translation>Medikationsvermerk</translation>
    </message>
    <message>
        <source>Medication change</source>
        <translation>Medikationsänderung</translation>
    </message>
    <message>
        <source>e.g. Ramipril 5 mg started</source>
        <translation>z. B. Ramipril 5 mg angesetzt</translation>
    </message>
    <message>
        <source>Effective from</source>
        <extracomment>Label of the date of a medication change.</extracomment>
        <translation>Gültig ab</translation>
    </message>
    <message>
        <source>Withdraw medication note</source>
        <translation>Medikationsvermerk zurückziehen</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Zurückziehen</translation>
    </message>
    <message>
        <source>Note</source>
        <extracomment>Label: the medication note to withdraw.</extracomment>
        <translation>Vermerk</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientDocuments</name>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>-summary</source>
        <translation>-Uebersicht</translation>
    </message>
    <message>
        <source>Full report</source>
        <translation>Ausführlicher Bericht</translation>
    </message>
    <message>
        <source>For the patient</source>
        <translation>Zum Mitgeben</translation>
    </message>
    <message>
        <source>-handout</source>
        <translation>-Merkblatt</translation>
    </message>
    <message>
        <source>Blank diary</source>
        <translation>Leeres Tagebuch</translation>
    </message>
    <message>
        <source>-diary</source>
        <translation>-Tagebuch</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientImportDialog</name>
    <message>
        <source>Import patient list</source>
        <extracomment>The last text is a button (verb).</extracomment>
        <translation>Patientenliste importieren</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Date order: from file</source>
        <translation>Datumsformat: laut Datei</translation>
    </message>
    <message>
        <source>Import preview</source>
        <translation>Importvorschau</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Patienten-ID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Datumsreihenfolge</translation>
    </message>
    <message>
        <source>The list was imported.</source>
        <translation>Die Liste wurde importiert.</translation>
    </message>
    <message>
        <source>Rejected</source>
        <extracomment>Import status of a patient.</extracomment>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplikat</translation>
    </message>
    <message>
        <source>New: %1. Duplicates: %2. Rejected: %3.</source>
        <extracomment>The arguments are numbers of patients.</extracomment>
        <translation>Neu: %1. Duplikate: %2. Abgelehnt: %3.</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Datei wird gelesen…</translation>
    </message>
    <message>
        <source>The file cannot be imported as it is</source>
        <translation>Die Datei kann so nicht importiert werden</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientList</name>
    <message>
        <source>Patients</source>
        <translation>Patienten</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Patienten-ID</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientReport</name>
    <message>
        <source>Blood pressure report</source>
        <translation>Blutdruckbericht</translation>
    </message>
    <message>
        <source>%1, in mmHg</source>
        <extracomment>Heading; %1 is a date range.</extracomment>
        <translation>%1, in mmHg</translation>
    </message>
    <message>
        <source>%1. Categories apply to averages; for a single reading, the category is a guide and not a diagnosis. Readings marked as excluded, failed or entered in error are not included in any average.</source>
        <extracomment>%1 is the caption of the category bands.</extracomment>
        <translation>%1. Kategorien gelten für Mittelwerte; bei einer Einzelmessung ist die Kategorie ein Anhaltspunkt und keine Diagnose. Als ausgeschlossen, fehlgeschlagen oder Fehleintrag markierte Messungen gehen in keinen Mittelwert ein.</translation>
    </message>
    <message>
        <source>Home monitoring</source>
        <translation>Heimblutdruckmessung</translation>
    </message>
    <message>
        <source>Findings</source>
        <extracomment>Heading: the results of measurement series, such as an orthostatic test.</extracomment>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Messablauf</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Medication notes</source>
        <translation>Medikationsvermerke</translation>
    </message>
    <message>
        <source>From</source>
        <extracomment>Column title: the date from which a medication note applies.</extracomment>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Note</source>
        <extracomment>Column title (noun): the text of a medication note.</extracomment>
        <translation>Vermerk</translation>
    </message>
    <message>
        <source>Entered by</source>
        <translation>Eingetragen von</translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation>Befundet von</translation>
    </message>
    <message>
        <source>Date and signature</source>
        <translation>Datum und Unterschrift</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>No readings in this period.</source>
        <translation>Keine Messungen in diesem Zeitraum.</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>Column title: the date and time of a reading.</extracomment>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Conditions</source>
        <extracomment>Column title: the setting, arm and posture of a reading.</extracomment>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>User</source>
        <extracomment>Column title: who took the reading.</extracomment>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <extracomment>%1 lists the status flags of a reading, %2 the remarks on it.</extracomment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Target %1 mmHg</source>
        <translation>Zielwert %1 mmHg</translation>
    </message>
    <message>
        <source>The adult category bands do not apply, so none are drawn</source>
        <translation>Die Kategorien für Erwachsene gelten hier nicht und sind daher nicht eingezeichnet</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Blood pressure summary</source>
        <translation>Blutdruckübersicht</translation>
    </message>
    <message>
        <source>%1: the last %2 of %3</source>
        <extracomment>%1 is a heading, such as &quot;Readings&quot;.</extracomment>
        <translation>%1: die letzten %2 von %3</translation>
    </message>
    <message>
        <source>Readings outside the alert limits: %1. The last was on %2. %3</source>
        <extracomment>%1 is a date and time, %2 the reasons for the alert, as sentences.</extracomment>
        <translation>Messungen außerhalb der Warngrenzen: %1. Die letzte war am %2. %3</translation>
    </message>
    <message>
        <source>Vital signs on %1</source>
        <extracomment>Heading; %1 is a date and time.</extracomment>
        <translation>Vitalwerte am %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientStudiesCard</name>
    <message>
        <source>The patient&apos;s studies</source>
        <translation>Untersuchungen des Patienten</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgezeichnet</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Untersuchung</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Open</source>
        <extracomment>Button (verb).</extracomment>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>There are no studies yet. Start one on the Baroreflex or the ABPM page.</source>
        <translation>Noch keine Untersuchungen. Beginnen Sie eine auf der Seite für Baroreflex oder Langzeitmessung.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientsPage</name>
    <message>
        <source>Patie&amp;nts</source>
        <translation>&amp;Patienten</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patienten</translation>
    </message>
    <message>
        <source>Ne&amp;w patient…</source>
        <translation>&amp;Neuer Patient…</translation>
    </message>
    <message>
        <source>T&amp;ry again</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>The database cannot be opened, so nothing will be saved. %1</source>
        <extracomment>%1 is the error message.</extracomment>
        <translation>Die Datenbank lässt sich nicht öffnen, daher wird nichts gespeichert. %1</translation>
    </message>
    <message>
        <source>No database is open.</source>
        <translation>Keine Datenbank geöffnet.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>Technician accounts have no access to patient data.</source>
        <translation>Technikerkonten haben keinen Zugriff auf Patientendaten.</translation>
    </message>
    <message>
        <source>No patient matches &quot;%1&quot;. Check the spelling or add a new patient.</source>
        <translation>Kein Treffer für „%1“. Prüfen Sie die Eingabe oder legen Sie einen neuen Patienten an.</translation>
    </message>
    <message numerus="yes">
        <source>Showing the first %n patients. Enter a name or patient ID, or scan a wristband.</source>
        <translation>
            <numerusform>Angezeigt wird %n Patient. Name oder Patienten-ID eingeben oder Armband scannen.</numerusform>
            <numerusform>Angezeigt werden die ersten %n Patienten. Name oder Patienten-ID eingeben oder Armband scannen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Enter a name or patient ID, or scan a wristband. Press Enter or double-click to open a patient.</source>
        <translation>Name oder Patienten-ID eingeben oder Armband scannen. Eingabetaste oder Doppelklick öffnet den Patienten.</translation>
    </message>
    <message>
        <source>Back to the &amp;chart</source>
        <translation>&amp;Zurück zur Akte</translation>
    </message>
    <message>
        <source>&amp;Import list…</source>
        <translation>Liste &amp;importieren…</translation>
    </message>
    <message>
        <source>Found in the EHR. Check the details with the patient.</source>
        <translation>Im KIS gefunden. Prüfen Sie die Angaben mit dem Patienten.</translation>
    </message>
    <message>
        <source>Import patient list</source>
        <translation>Patientenliste importieren</translation>
    </message>
    <message>
        <source>Lists (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>Listen (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Scan a wristband, or type a name, a patient ID or a date of birth.</source>
        <translation>Scannen Sie ein Armband, oder geben Sie Name, Patienten-ID oder Geburtsdatum ein.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PeriodSelector</name>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>Period button, after Day, Week, Month and Year.</extracomment>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Previous period</source>
        <translation>Vorheriger Zeitraum</translation>
    </message>
    <message>
        <source>Next period</source>
        <translation>Nächster Zeitraum</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PlotCard</name>
    <message>
        <source>Show all</source>
        <extracomment>Button: reset the zoom.</extracomment>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan</source>
        <translation>Scrollen zoomt, Ziehen verschiebt</translation>
    </message>
    <message>
        <source>The plot was saved as %1.</source>
        <translation>Das Diagramm wurde als %1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PreferencesCard</name>
    <message>
        <source>Systolic alert</source>
        <translation>Warnung syst.</translation>
    </message>
    <message>
        <source>Diastolic alert</source>
        <translation>Warnung diast.</translation>
    </message>
    <message>
        <source>Pulse alert</source>
        <translation>Warnung Puls</translation>
    </message>
    <message>
        <source>Alarm &amp;output…</source>
        <translation>&amp;Alarmausgang…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>For all users of this database</source>
        <translation>Für alle Benutzer dieser Datenbank</translation>
    </message>
    <message>
        <source>&amp;Classification</source>
        <extracomment>Label: the guideline by which blood pressure is classified.</extracomment>
        <translation>Einteil&amp;ung</translation>
    </message>
    <message>
        <source> /min</source>
        <translation> /min</translation>
    </message>
    <message>
        <source> mmHg</source>
        <translation> mmHg</translation>
    </message>
    <message>
        <source>%1, upper limit</source>
        <extracomment>%1 is the name of an alert, such as &quot;Systolic alert&quot;.</extracomment>
        <translation>%1, obere Grenze</translation>
    </message>
    <message>
        <source>%1, lower limit</source>
        <extracomment>%1 is the name of an alert, such as &quot;Systolic alert&quot;.</extracomment>
        <translation>%1, untere Grenze</translation>
    </message>
    <message>
        <source>Shown in the report header</source>
        <translation>Steht im Kopf der Berichte</translation>
    </message>
    <message>
        <source> min of inactivity</source>
        <extracomment>Suffix of the number of minutes after which the window locks.</extracomment>
        <translation> min Inaktivität</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Klinik</translation>
    </message>
    <message>
        <source>&amp;Paper size</source>
        <translation>Papier&amp;format</translation>
    </message>
    <message>
        <source>Lock a&amp;fter</source>
        <translation>Sperre &amp;nach</translation>
    </message>
    <message>
        <source>Only a physician or an administrator can change these.</source>
        <translation>Nur Ärzte oder Administratoren dürfen dies ändern.</translation>
    </message>
    <message>
        <source>The settings were saved.</source>
        <translation>Die Einstellungen wurden gespeichert.</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper</comment>
        <translation>US Letter</translation>
    </message>
    <message>
        <source>Alarm output</source>
        <translation>Alarmausgang</translation>
    </message>
    <message>
        <source>Each workstation forwards every alarm of the live monitor as a line of JSON, to a file or to a program. The program is run without a shell.</source>
        <translation>Jeder Arbeitsplatz leitet jeden Alarm des Live-Monitors als JSON-Zeile an eine Datei oder ein Programm weiter. Das Programm wird ohne Shell ausgeführt.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Absolute path ending in .jsonl</source>
        <translation>Absoluter Pfad mit der Endung .jsonl</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Absolute path, without arguments</source>
        <translation>Absoluter Pfad ohne Argumente</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PressureSummaryBuilder</name>
    <message>
        <source>Last reading</source>
        <translation>Letzte Messung</translation>
    </message>
    <message>
        <source>No readings yet</source>
        <translation>Noch keine Messung</translation>
    </message>
    <message>
        <source>No valid readings</source>
        <translation>Keine gültigen Messungen</translation>
    </message>
    <message>
        <source>Low confidence</source>
        <translation>Geringe Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Last reading, %1</source>
        <comment>a posture</comment>
        <translation>Letzte Messung, %1</translation>
    </message>
    <message>
        <source>Last office series</source>
        <translation>Letzte Praxisserie</translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>There is no complete office series.</extracomment>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Office, this period</source>
        <translation>Praxis, im Zeitraum</translation>
    </message>
    <message>
        <source>Home, this period</source>
        <translation>Zu Hause, im Zeitraum</translation>
    </message>
    <message>
        <source>Single reading</source>
        <translation>Einzelmessung</translation>
    </message>
    <message numerus="yes">
        <source>Mean of %n readings</source>
        <translation>
            <numerusform>Ø aus %n Messung</numerusform>
            <numerusform>Ø aus %n Messungen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, pulse %2</source>
        <extracomment>%1 says how many readings were averaged, %2 is the mean pulse rate.</extracomment>
        <translation>%1, Puls %2</translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation>Unregelmäßiger Puls</translation>
    </message>
    <message>
        <source>Office, since %1</source>
        <extracomment>%1 is the date of the last change of medication.</extracomment>
        <translation>Praxis, seit %1</translation>
    </message>
    <message>
        <source>Home, since %1</source>
        <translation>Zu Hause, seit %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PrintPreviewDialog</name>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Als PDF speichern…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>Druckvorschau</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Wird vorbereitet…</translation>
    </message>
    <message>
        <source>The preview shows the first %1 of %2 pages.</source>
        <translation>Die Vorschau zeigt die ersten %1 von %2 Seiten.</translation>
    </message>
    <message numerus="yes">
        <source>%n pages</source>
        <translation>
            <numerusform>%n Seite</numerusform>
            <numerusform>%n Seiten</numerusform>
        </translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Als PDF speichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ProcedureFormatter</name>
    <message>
        <source>reading %1 of %2</source>
        <extracomment>%1 is the number of the current reading, %2 the number planned.</extracomment>
        <translation>Messung %1 von %2</translation>
    </message>
    <message>
        <source>reading %1</source>
        <extracomment>%1 is the number of the current reading.</extracomment>
        <translation>Messung %1</translation>
    </message>
    <message>
        <source>Rest: back and arm supported, cuff at heart level, feet flat, no talking.</source>
        <translation>Ruhen: Rücken und Arm gestützt, Manschette auf Herzhöhe, Füße am Boden, nicht sprechen.</translation>
    </message>
    <message>
        <source>Rest supine, without talking.</source>
        <translation>Flach liegend ruhen, nicht sprechen.</translation>
    </message>
    <message>
        <source>Keep standing, with the arm supported. Stop if the patient feels faint.</source>
        <translation>Stehen bleiben, Arm gestützt. Bei Ohnmachtsgefühl abbrechen.</translation>
    </message>
    <message>
        <source>The patient should not talk or move.</source>
        <translation>Nicht sprechen, nicht bewegen.</translation>
    </message>
    <message>
        <source>No reliable reading was obtained. Check the cuff and repeat, or measure manually and enter the result.</source>
        <translation>Kein verlässlicher Messwert. Manschette prüfen und wiederholen oder manuell messen und eingeben.</translation>
    </message>
    <message>
        <source>Help the patient to stand up, and continue as soon as they are standing. Stop if they feel faint.</source>
        <translation>Dem Patienten aufhelfen und fortfahren, sobald er steht. Bei Ohnmachtsgefühl abbrechen.</translation>
    </message>
    <message>
        <source>Move the cuff to the %1, then continue.</source>
        <translation>Manschette umlegen (%1), dann fortfahren.</translation>
    </message>
    <message>
        <source>The reading is due. Without a device, measure manually and enter the result.</source>
        <translation>Die Messung ist fällig. Ohne Gerät manuell messen und eingeben.</translation>
    </message>
    <message>
        <source>The cuff inflates automatically. Check the arm from time to time.</source>
        <translation>Die Manschette pumpt sich automatisch auf. Den Arm gelegentlich kontrollieren.</translation>
    </message>
    <message>
        <source>The last two readings differ by more than 10 mmHg, so another one is taken.</source>
        <translation>Die letzten zwei Messungen weichen um mehr als 10 mmHg voneinander ab, daher folgt eine weitere.</translation>
    </message>
    <message>
        <source>Arm circumference unknown. A cuff that is too small reads high; one that is too large reads low.</source>
        <translation>Der Armumfang ist unbekannt. Eine zu kleine Manschette misst zu hoch, eine zu große zu niedrig.</translation>
    </message>
    <message>
        <source>Cuff for an arm of %1 cm: %2.</source>
        <extracomment>%2 is the recommended cuff size.</extracomment>
        <translation>Manschette für %1 cm Armumfang: %2.</translation>
    </message>
    <message>
        <source>This cuff is too small for an arm of %1 cm, and will read high. Use: %2.</source>
        <translation>Diese Manschette ist für %1 cm Armumfang zu klein und misst zu hoch. Richtig: %2.</translation>
    </message>
    <message>
        <source>This cuff is too large for an arm of %1 cm, and will read low. Use: %2.</source>
        <translation>Diese Manschette ist für %1 cm Armumfang zu groß und misst zu niedrig. Richtig: %2.</translation>
    </message>
    <message>
        <source>The categories and alert limits are meant for the upper arm. Readings elsewhere may differ.</source>
        <translation>Die Kategorien und Warngrenzen gelten für den Oberarm. An anderen Stellen können die Werte abweichen.</translation>
    </message>
    <message>
        <source>No upper-arm cuff fits an arm circumference of %1 cm.</source>
        <translation>Keine Oberarmmanschette passt zu einem Armumfang von %1 cm.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ProcedurePanel</name>
    <message>
        <source>Cuff not specified</source>
        <translation>Manschette: k. A.</translation>
    </message>
    <message>
        <source>Interval</source>
        <extracomment>The time between readings.</extracomment>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>every </source>
        <extracomment>Prefix of a number of minutes, as in &quot;every 5 min&quot;.</extracomment>
        <translation>alle </translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Manual entr&amp;y…</source>
        <translation>Manuelle &amp;Eingabe…</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Messablauf</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>Arm</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Haltung</translation>
    </message>
    <message>
        <source>Cuff size</source>
        <translation>Manschettengröße</translation>
    </message>
    <message>
        <source>Time until the next reading</source>
        <translation>Zeit bis zur nächsten Messung</translation>
    </message>
    <message>
        <source>End  (Esc)</source>
        <extracomment>Button: end the procedure.</extracomment>
        <translation>Ende  (Esc)</translation>
    </message>
    <message>
        <source>Vital signs…  (F4)</source>
        <translation>Vitalwerte…  (F4)</translation>
    </message>
    <message>
        <source>Rest (min)</source>
        <translation>Ruhe (min)</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Guideline</source>
        <extracomment>The number of readings in a series is that which the guideline asks for.</extracomment>
        <translation>Leitlinie</translation>
    </message>
    <message>
        <source>Interval (min)</source>
        <translation>Abstand (min)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ProfileFitView</name>
    <message>
        <source>&amp;Save profile…</source>
        <translation>Profil &amp;speichern…</translation>
    </message>
    <message>
        <source>Errors before and after the fit</source>
        <translation>Abweichungen vor und nach der Anpassung</translation>
    </message>
    <message>
        <source>Open reference table</source>
        <translation>Referenztabelle öffnen</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tabellen (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>&amp;Open reference table…</source>
        <translation>Referenzt&amp;abelle öffnen…</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Anpassung läuft…</translation>
    </message>
    <message>
        <source>Fit a cuff profile</source>
        <translation>Manschettenprofil anpassen</translation>
    </message>
    <message>
        <source>The table must list recordings of at least two subjects, in the columns file, subject, systolic, mean and diastolic. Each subject is scored with a profile fitted to the others (leave-one-subject-out cross-validation).</source>
        <translation>Die Tabelle muss Aufzeichnungen von mindestens zwei Probanden enthalten, in den Spalten file, subject, systolic, mean und diastolic. Jeder Proband wird mit einem an die übrigen angepassten Profil bewertet (Leave-one-out-Kreuzvalidierung).</translation>
    </message>
    <message>
        <source>Save profile</source>
        <translation>Profil speichern</translation>
    </message>
    <message>
        <source>Cuff profiles (*.json)</source>
        <translation>Manschettenprofile (*.json)</translation>
    </message>
    <message>
        <source>my-cuff</source>
        <extracomment>Suggested file name of a cuff profile.</extracomment>
        <translation>meine-manschette</translation>
    </message>
    <message>
        <source>validation</source>
        <extracomment>Suggested file name of a validation report.</extracomment>
        <translation>validierung</translation>
    </message>
    <message>
        <source>Print or save…</source>
        <translation>Drucken, speichern…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PulseWaveFormatter</name>
    <message>
        <source>%1 %2</source>
        <comment>a value and its unit</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Pulse pressure, estimated</source>
        <translation>Pulsdruck, geschätzt</translation>
    </message>
    <message>
        <source>Central systolic, estimated</source>
        <translation>Zentral systolisch, geschätzt</translation>
    </message>
    <message>
        <source>Pressure oscillation</source>
        <extracomment>The dominant slow oscillation of the estimated pressure.</extracomment>
        <translation>Blutdruckoszillation</translation>
    </message>
    <message>
        <source>%1 /min, ±%2 mmHg</source>
        <extracomment>%1 is the frequency of the oscillation, %2 its amplitude.</extracomment>
        <translation>%1 /min, ±%2 mmHg</translation>
    </message>
    <message>
        <source>Pulse wave velocity</source>
        <translation>Pulswellengeschwindigkeit</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Arterial elasticity</source>
        <translation>Arterielle Elastizität</translation>
    </message>
    <message>
        <source>Pre-ejection period</source>
        <translation>Präejektionszeit</translation>
    </message>
    <message>
        <source>PAT to PK upstroke</source>
        <extracomment>Pulse arrival time from the R peak to the steepest upstroke of the corrected pulse wave PK.</extracomment>
        <translation>PAT bis PK-Anstieg</translation>
    </message>
    <message>
        <source>T wave to end of pulse</source>
        <extracomment>The delay from the T wave to the minimum that ends the pulse wave.</extracomment>
        <translation>T-Welle bis Pulsende</translation>
    </message>
    <message>
        <source>Half reflection delay</source>
        <extracomment>Half the delay of the reflected wave D behind the corrected pulse wave PK.</extracomment>
        <translation>Halbe Reflexionszeit</translation>
    </message>
    <message>
        <source>Spectral quotient q</source>
        <translation>Spektralquotient q</translation>
    </message>
    <message>
        <source>Reflection index</source>
        <translation>Reflexionsindex</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Stiffness index</source>
        <translation>Steifigkeitsindex</translation>
    </message>
    <message>
        <source>Vagal tone</source>
        <translation>Vagotonus</translation>
    </message>
    <message>
        <source>Sympathetic tone</source>
        <translation>Sympathikotonus</translation>
    </message>
    <message>
        <source>Autonomic quotient</source>
        <translation>Autonomer Quotient</translation>
    </message>
    <message>
        <source>Pulse-respiration quotient</source>
        <translation>Puls-Atem-Quotient</translation>
    </message>
    <message>
        <source>Estimated systolic pressure low: %1 mmHg (limit %2). Check with the cuff.</source>
        <translation>Geschätzter systolischer Druck zu niedrig: %1 mmHg (Grenze %2). Mit der Manschette nachmessen.</translation>
    </message>
    <message>
        <source>Estimated systolic pressure high: %1 mmHg (limit %2). Check with the cuff.</source>
        <translation>Geschätzter systolischer Druck zu hoch: %1 mmHg (Grenze %2). Mit der Manschette nachmessen.</translation>
    </message>
    <message>
        <source>Estimated diastolic pressure low: %1 mmHg (limit %2). Check with the cuff.</source>
        <translation>Geschätzter diastolischer Druck zu niedrig: %1 mmHg (Grenze %2). Mit der Manschette nachmessen.</translation>
    </message>
    <message>
        <source>Estimated diastolic pressure high: %1 mmHg (limit %2). Check with the cuff.</source>
        <translation>Geschätzter diastolischer Druck zu hoch: %1 mmHg (Grenze %2). Mit der Manschette nachmessen.</translation>
    </message>
    <message>
        <source>Heart rate low: %1 /min (limit %2).</source>
        <translation>Herzfrequenz zu niedrig: %1 /min (Grenze %2).</translation>
    </message>
    <message>
        <source>Heart rate high: %1 /min (limit %2).</source>
        <translation>Herzfrequenz zu hoch: %1 /min (Grenze %2).</translation>
    </message>
    <message>
        <source>SpO2 low: %1 % (limit %2).</source>
        <translation>SpO2 zu niedrig: %1 % (Grenze %2).</translation>
    </message>
    <message>
        <source>No heartbeat detected. Check the patient, then the sensors.</source>
        <translation>Kein Herzschlag erkannt. Erst den Patienten, dann die Sensoren prüfen.</translation>
    </message>
    <message>
        <source>No signal from the acquisition unit. The patient is not being monitored.</source>
        <translation>Kein Signal von der Erfassungseinheit. Der Patient wird nicht überwacht.</translation>
    </message>
    <message>
        <source>No ECG. Check the electrodes.</source>
        <translation>Kein EKG. Elektroden prüfen.</translation>
    </message>
    <message>
        <source>No PPG signal. Check the finger sensor.</source>
        <translation>Kein PPG-Signal. Fingersensor prüfen.</translation>
    </message>
    <message>
        <source>No pressure estimate. Keep the hand still, or recalibrate.</source>
        <translation>Keine Druckschätzung. Hand ruhig halten oder erneut kalibrieren.</translation>
    </message>
    <message>
        <source>No SpO2. Check the finger sensor.</source>
        <translation>Keine SpO2. Fingersensor prüfen.</translation>
    </message>
    <message>
        <source>Pause: no heartbeat for %1 s (limit %2). Check the patient.</source>
        <translation>Pause: %1 s kein Herzschlag (Grenze %2). Sehen Sie nach dem Patienten.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PulseWavePlots</name>
    <message>
        <source>PM</source>
        <extracomment>Symbol for the measured pulse wave. Do not translate.</extracomment>
        <translation>PM</translation>
    </message>
    <message>
        <source>PK</source>
        <extracomment>Symbol for the pulse wave corrected for reflection. Do not translate.</extracomment>
        <translation>PK</translation>
    </message>
    <message>
        <source>D</source>
        <extracomment>Symbol for the reflected wave, PM minus PK. Do not translate.</extracomment>
        <translation>D</translation>
    </message>
    <message>
        <source>Single beat</source>
        <translation>Einzelschlag</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Spectral lines</source>
        <translation>Spektrallinien</translation>
    </message>
    <message>
        <source>q = %1, activation  ·  Spectrum</source>
        <extracomment>Panel title; %1 is the spectral quotient q, which here indicates autonomic activation.</extracomment>
        <translation>q = %1, Aktivierung  ·  Spektrum</translation>
    </message>
    <message>
        <source>q = %1  ·  Spectrum</source>
        <translation>q = %1  ·  Spektrum</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Cutoff</source>
        <extracomment>Marker: the highest frequency kept in the corrected pulse wave.</extracomment>
        <translation>Grenzfrequenz</translation>
    </message>
    <message>
        <source>min</source>
        <extracomment>Unit: minutes.</extracomment>
        <translation>min</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Systolisch</translation>
    </message>
    <message>
        <source>Estimate</source>
        <extracomment>Panel title (noun): the blood pressure estimated without a cuff.</extracomment>
        <translation>Schätzung</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolisch</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Herzfrequenz</translation>
    </message>
    <message>
        <source>/min</source>
        <translation>/min</translation>
    </message>
    <message>
        <source>Pulse wave velocity</source>
        <translation>Pulswellengeschwindigkeit</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>PAT to PK upstroke</source>
        <extracomment>Pulse arrival time from the R peak to the steepest upstroke of the corrected pulse wave PK.</extracomment>
        <translation>PAT bis PK-Anstieg</translation>
    </message>
    <message>
        <source>Reflection index</source>
        <translation>Reflexionsindex</translation>
    </message>
    <message>
        <source>Tone</source>
        <extracomment>Panel title: autonomic tone.</extracomment>
        <translation>Tonus</translation>
    </message>
    <message>
        <source>Vagal</source>
        <translation>Vagus</translation>
    </message>
    <message>
        <source>Sympathetic</source>
        <translation>Sympathikus</translation>
    </message>
    <message>
        <source>Pre-ejection period</source>
        <translation>Präejektionszeit</translation>
    </message>
    <message>
        <source>Spectral quotient q</source>
        <translation>Spektralquotient q</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Pulse wave</source>
        <translation>Pulswelle</translation>
    </message>
    <message>
        <source>Autonomic tone</source>
        <translation>Autonomer Tonus</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PulseWaveTabs</name>
    <message>
        <source>Derived values (medians of the last few minutes)</source>
        <translation>Abgeleitete Werte als Mediane der letzten Minuten</translation>
    </message>
    <message>
        <source>Parameter</source>
        <extracomment>Column title: the name of a computed quantity.</extracomment>
        <translation>Kenngröße</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Trend selection</source>
        <translation>Auswahl der Trends</translation>
    </message>
    <message>
        <source>Single be&amp;at</source>
        <translation>Einzelschl&amp;ag</translation>
    </message>
    <message>
        <source>Tren&amp;ds</source>
        <translation>Tren&amp;ds</translation>
    </message>
    <message>
        <source>Val&amp;ues</source>
        <translation>&amp;Werte</translation>
    </message>
    <message>
        <source>Paced breat&amp;hing</source>
        <translation>&amp;Taktatmung</translation>
    </message>
    <message>
        <source>Live monitor</source>
        <translation>Live-Monitor</translation>
    </message>
    <message>
        <source>Until %1</source>
        <extracomment>%1 is the date and time at which the trend ends.</extracomment>
        <translation>Bis %1</translation>
    </message>
    <message>
        <source>The pressures are cuffless estimates. The band shows ±2 SD.</source>
        <translation>Die Drücke sind ohne Manschette geschätzt. Das Band zeigt ±2 SD.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingCard</name>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>Aufzeichnung ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Systolic over diastolic pressure</source>
        <translation>Systolischer zu diastolischem Druck</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse läuft</translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation>Manschettendruck</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>MAP</source>
        <extracomment>Mean arterial pressure.</extracomment>
        <translation>MAD</translation>
    </message>
    <message>
        <source>Pulse</source>
        <extracomment>Pulse rate.</extracomment>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Good signal</source>
        <translation>Gutes Signal</translation>
    </message>
    <message>
        <source>Regular pulse.</source>
        <translation>Regelmäßiger Puls.</translation>
    </message>
    <message>
        <source>Low confidence</source>
        <extracomment>Quality of a reading.</extracomment>
        <translation>Geringe Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Measure again.</source>
        <translation>Erneut messen.</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>Kein Messwert</translation>
    </message>
    <message>
        <source>Entered manually</source>
        <translation>Manuelle Eingabe</translation>
    </message>
    <message>
        <source>Stored reading</source>
        <extracomment>The reading was loaded from the patient&apos;s record.</extracomment>
        <translation>Aus der Akte</translation>
    </message>
    <message>
        <source>Entered in error</source>
        <translation>Fehleintrag</translation>
    </message>
    <message>
        <source>Module reading</source>
        <extracomment>The reading was computed by a blood pressure module, not by Sphygma.</extracomment>
        <translation>Messwert des Moduls</translation>
    </message>
    <message>
        <source>Sphygma cannot check the module&apos;s signal.</source>
        <translation>Sphygma kann das Signal des Moduls nicht prüfen.</translation>
    </message>
    <message>
        <source>Blood pressure</source>
        <translation>Blutdruck</translation>
    </message>
    <message>
        <source>Provisional: %1 mmHg</source>
        <translation>Vorläufig: %1 mmHg</translation>
    </message>
    <message>
        <source>Keep the arm still.</source>
        <translation>Arm ruhig halten.</translation>
    </message>
    <message>
        <source>Cancel  (Esc)</source>
        <translation>Abbrechen  (Esc)</translation>
    </message>
    <message>
        <source>&amp;Start  (Space)</source>
        <translation>&amp;Start  (Leertaste)</translation>
    </message>
    <message>
        <source>Stop  (Esc)</source>
        <translation>Stopp  (Esc)</translation>
    </message>
    <message>
        <source>Measure now  (Space)</source>
        <translation>Jetzt messen  (Leertaste)</translation>
    </message>
    <message>
        <source>Continue  (Space)</source>
        <translation>Weiter  (Leertaste)</translation>
    </message>
    <message>
        <source>Repeat  (Space)</source>
        <translation>Erneut  (Leertaste)</translation>
    </message>
    <message>
        <source>Manual entry…  (Space)</source>
        <translation>Eingeben…  (Leertaste)</translation>
    </message>
    <message>
        <source>Irregular pulse. Average three readings.</source>
        <translation>Unregelmäßiger Puls. Drei Messungen mitteln.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingController</name>
    <message>
        <source>Saved</source>
        <extracomment>Status of a reading.</extracomment>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Not saved</source>
        <extracomment>Status of a reading.</extracomment>
        <translation>Nicht gespeichert</translation>
    </message>
    <message>
        <source>No patient was open, so this reading is not saved.</source>
        <translation>Es war kein Patient geöffnet, daher ist diese Messung nicht gespeichert.</translation>
    </message>
    <message>
        <source>Save &amp;for a patient…</source>
        <extracomment>Button: assign the displayed reading to a patient.</extracomment>
        <translation>Patienten zu&amp;weisen…</translation>
    </message>
    <message>
        <source>No patient is open. Search for or scan a patient first, so that the reading is saved automatically.</source>
        <translation>Kein Patient geöffnet. Erst suchen oder scannen, dann wird die Messung automatisch gespeichert.</translation>
    </message>
    <message>
        <source>Arm si&amp;ze…</source>
        <extracomment>Button: edit the patient&apos;s arm circumference.</extracomment>
        <translation>Armumfa&amp;ng…</translation>
    </message>
    <message>
        <source>Reanalysis of the stored signal gives no reading.</source>
        <translation>Neu analysiert ergibt das gespeicherte Signal keinen Messwert.</translation>
    </message>
    <message>
        <source>Reanalysis of the stored signal gives %1 mmHg.</source>
        <extracomment>%1 is a blood pressure.</extracomment>
        <translation>Die erneute Analyse des gespeicherten Signals ergibt %1 mmHg.</translation>
    </message>
    <message>
        <source>Amend reading…</source>
        <extracomment>Button: replace the stored values with the result of the reanalysis.</extracomment>
        <translation>Messwert ändern…</translation>
    </message>
    <message>
        <source>Save for a patient</source>
        <translation>Für einen Patienten speichern</translation>
    </message>
    <message>
        <source>%1 mmHg at %2</source>
        <extracomment>%1 is a blood pressure, %2 a date and time.</extracomment>
        <translation>%1 mmHg, %2</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Does this reading belong to this patient?</source>
        <translation>Gehört die Messung zu diesem Patienten?</translation>
    </message>
    <message>
        <source>%1 mmHg was measured at %2 with no patient open, and is not saved. Save it for %3? Otherwise it is discarded.</source>
        <extracomment>%1 is a blood pressure, %2 a date and time, and %3 identifies the patient.</extracomment>
        <translation>%1 mmHg (%2) wurde ohne geöffneten Patienten gemessen und ist nicht gespeichert. Für %3 speichern? Andernfalls wird die Messung verworfen.</translation>
    </message>
    <message>
        <source>Amend to %1 mmHg</source>
        <translation>Auf %1 mmHg ändern</translation>
    </message>
    <message>
        <source>Amend</source>
        <translation>Ändern</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingDialogs</name>
    <message>
        <source>%1 mmHg on %2, for %3</source>
        <extracomment>%1 is a blood pressure, %2 a date and time, %3 the patient.</extracomment>
        <translation>%1 mmHg vom %2 bei %3</translation>
    </message>
    <message>
        <source>Failed measurement on %1, for %2</source>
        <extracomment>%1 is a date and time, %2 the patient.</extracomment>
        <translation>Fehlgeschlagene Messung vom %1 bei %2</translation>
    </message>
    <message>
        <source>Not specified</source>
        <extracomment>The arm, posture or cuff size is not specified.</extracomment>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>BP (mmHg)</source>
        <extracomment>Label of the blood pressure field.</extracomment>
        <translation>RR (mmHg)</translation>
    </message>
    <message>
        <source>Systolic/diastolic, e.g. 120/80</source>
        <translation>Systolisch/diastolisch, z. B. 120/80</translation>
    </message>
    <message>
        <source>Pulse</source>
        <extracomment>Label: pulse rate.</extracomment>
        <translation>Puls</translation>
    </message>
    <message>
        <source>bpm (optional)</source>
        <translation>/min (optional)</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Now, or e.g. 8:30 or 2026-03-21 8:30</source>
        <extracomment>Placeholder. An empty field stands for the current time.</extracomment>
        <translation>Jetzt, oder z. B. 8:30 oder 21.3.2026 8:30</translation>
    </message>
    <message>
        <source>Setting</source>
        <extracomment>Label: where the reading was taken, such as office or home.</extracomment>
        <translation>Messart</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>Arm</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Haltung</translation>
    </message>
    <message>
        <source>Cuff</source>
        <translation>Manschette</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Manual entry</source>
        <translation>Manuelle Eingabe</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Amend reading</source>
        <translation>Messung ändern</translation>
    </message>
    <message>
        <source>Amend</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Mark as entered in error</source>
        <translation>Als Fehleintrag markieren</translation>
    </message>
    <message>
        <source>%1. The reading will stay in the list, struck through, and will be permanently excluded from all averages.</source>
        <extracomment>%1 identifies the reading.</extracomment>
        <translation>%1. Die Messung bleibt durchgestrichen in der Liste und wird dauerhaft von allen Mittelwerten ausgeschlossen.</translation>
    </message>
    <message>
        <source>Mark</source>
        <extracomment>Button (verb) that marks a reading as entered in error.</extracomment>
        <translation>Markieren</translation>
    </message>
    <message>
        <source>Move to another patient</source>
        <translation>Einem anderen Patienten zuordnen</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Zuordnen</translation>
    </message>
    <message>
        <source>Patient</source>
        <extracomment>Label: the patient to whom the reading is moved.</extracomment>
        <translation>Patient</translation>
    </message>
    <message>
        <source>%1 on %2, for %3</source>
        <extracomment>%1 lists vital signs, %2 is a date and time, %3 the patient.</extracomment>
        <translation>%1 am %2, für %3</translation>
    </message>
    <message>
        <source>Vital signs</source>
        <translation>Vitalwerte</translation>
    </message>
    <message>
        <source>They are added to the reading of %1.</source>
        <extracomment>%1 identifies a reading and its patient.</extracomment>
        <translation>Sie ergänzen die Messung von %1.</translation>
    </message>
    <message>
        <source>Acknowledge alert</source>
        <translation>Warnung quittieren</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>Symptoms</source>
        <translation>Symptome</translation>
    </message>
    <message>
        <source>e.g. none, headache, dizziness</source>
        <translation>z. B. keine, Kopfschmerz, Schwindel</translation>
    </message>
    <message>
        <source>Action taken</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>e.g. repeated after rest</source>
        <translation>z. B. nach Ruhe wiederholt</translation>
    </message>
    <message>
        <source>Who was informed</source>
        <translation>Wer wurde informiert</translation>
    </message>
    <message>
        <source>Move all readings of this procedure (%1)</source>
        <extracomment>%1 is the name of a procedure, such as &quot;Office series&quot;.</extracomment>
        <translation>Alle Messungen dieses Ablaufs verschieben (%1)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingPresenter</name>
    <message>
        <source>During inflation</source>
        <extracomment>The reading was computed from the rising cuff pressure.</extracomment>
        <translation>Beim Aufpumpen</translation>
    </message>
    <message>
        <source>During deflation</source>
        <extracomment>The reading was computed from the falling cuff pressure.</extracomment>
        <translation>Beim Ablassen</translation>
    </message>
    <message numerus="yes">
        <source>%n pulses</source>
        <translation>
            <numerusform>%n Puls</numerusform>
            <numerusform>%n Pulse</numerusform>
        </translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>Kein Messwert</translation>
    </message>
    <message>
        <source>The signal gives no reliable reading.</source>
        <translation>Das Signal ergibt keinen verlässlichen Wert.</translation>
    </message>
    <message>
        <source>Stopped. No reading was taken.</source>
        <translation>Gestoppt. Es gibt keinen Messwert.</translation>
    </message>
    <message>
        <source>The measurement was aborted.</source>
        <translation>Die Messung wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The cuff profile could not be used.</source>
        <translation>Das Manschettenprofil konnte nicht verwendet werden.</translation>
    </message>
    <message>
        <source>The file could not be used.</source>
        <translation>Die Datei konnte nicht verwendet werden.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingsCard</name>
    <message>
        <source>Readings</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>Column title: date and time of the reading.</extracomment>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Pulse</source>
        <extracomment>Title of a narrow column: pulse rate.</extracomment>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Technical details</source>
        <translation>Technische Details</translation>
    </message>
    <message>
        <source>&amp;Waveforms</source>
        <translation>K&amp;urven</translation>
    </message>
    <message>
        <source>&amp;Amend…</source>
        <translation>Än&amp;dern…</translation>
    </message>
    <message>
        <source>&amp;In error…</source>
        <extracomment>Short button: marks the reading as entered in error.</extracomment>
        <translation>&amp;Fehleintrag…</translation>
    </message>
    <message>
        <source>Mov&amp;e…</source>
        <extracomment>Short button: moves the reading to another patient.</extracomment>
        <translation>&amp;Zuordnen…</translation>
    </message>
    <message>
        <source>Details of the selected reading</source>
        <translation>Details der ausgewählten Messung</translation>
    </message>
    <message>
        <source>There are no readings in this period.</source>
        <translation>In diesem Zeitraum gibt es keine Messungen.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is the name of a measurement series, %2 its result.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Recorded by %1</source>
        <extracomment>%1 is a user name.</extracomment>
        <translation>Erfasst von %1</translation>
    </message>
    <message>
        <source>cuff %1</source>
        <extracomment>%1 is a cuff size.</extracomment>
        <translation>Manschette %1</translation>
    </message>
    <message>
        <source>adjustment no. %1</source>
        <extracomment>%1 is the number of the pressure sensor adjustment that was in effect.</extracomment>
        <translation>Justierung Nr. %1</translation>
    </message>
    <message>
        <source>Sphygma %1</source>
        <extracomment>%1 is the software version.</extracomment>
        <translation>Sphygma %1</translation>
    </message>
    <message>
        <source>Vital signs</source>
        <translation>Vitalwerte</translation>
    </message>
    <message>
        <source>Conditions</source>
        <extracomment>Column title: the setting, arm and posture of a reading.</extracomment>
        <translation>Bedingungen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RecordFormatter</name>
    <message>
        <source>%1, %2</source>
        <comment>family name, given name</comment>
        <translation>%1, %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n y)</source>
        <extracomment>%1 is the date of birth, %n the age in years.</extracomment>
        <translation>
            <numerusform>%1 (%n J.)</numerusform>
            <numerusform>%1 (%n J.)</numerusform>
        </translation>
    </message>
    <message>
        <source>Patient ID %1</source>
        <translation>Patienten-ID %1</translation>
    </message>
    <message>
        <source>%1 (DOB %2, ID %3)</source>
        <extracomment>%1 is the patient&apos;s name, %2 the date of birth and %3 the patient ID.</extracomment>
        <translation>%1 (geb. %2, ID %3)</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <extracomment>Time format; see QTime::toString.</extracomment>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>A range of dates.</extracomment>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>entered manually</source>
        <translation>manuell</translation>
    </message>
    <message>
        <source>computed by the NIBP module</source>
        <translation>vom NIBP-Modul berechnet</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importiert</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation>Unregelmäßiger Puls</translation>
    </message>
    <message>
        <source>Amended</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>; </source>
        <translation>; </translation>
    </message>
    <message>
        <source>%1, %2, by %3: %4</source>
        <extracomment>%1 is the kind of correction, %2 its date and time, %3 the user and %4 the reason.</extracomment>
        <translation>%1, %2, von %3: %4</translation>
    </message>
    <message>
        <source>Previously: %1, pulse %2, %3; %4.</source>
        <extracomment>The reading before it was amended: %1 is the pressure, %3 the date and time, %4 the setting, arm and posture.</extracomment>
        <translation>Vorher: %1, Puls %2, %3; %4.</translation>
    </message>
    <message>
        <source>Previous note: %1</source>
        <translation>Vorherige Notiz: %1</translation>
    </message>
    <message>
        <source>Version %1, not yet signed</source>
        <translation>Version %1, noch nicht signiert</translation>
    </message>
    <message>
        <source>Draft: not yet signed</source>
        <translation>Entwurf: noch nicht signiert</translation>
    </message>
    <message>
        <source>Version %3, signed by %1 on %2</source>
        <translation>Version %3, signiert von %1 am %2</translation>
    </message>
    <message>
        <source>Signed by %1 on %2</source>
        <extracomment>%1 is the user, %2 the date and time.</extracomment>
        <translation>Signiert von %1 am %2</translation>
    </message>
    <message>
        <source>Failed</source>
        <extracomment>The measurement gave no reading.</extracomment>
        <translation>Fehlmessung</translation>
    </message>
    <message>
        <source>Entered in error</source>
        <translation>Fehleintrag</translation>
    </message>
    <message>
        <source>Cuffless estimate, excluded</source>
        <extracomment>&quot;Excluded&quot; means that the reading is not included in averages.</extracomment>
        <translation>Schätzung ohne Manschette, ausgeschlossen</translation>
    </message>
    <message>
        <source>Simulated, excluded</source>
        <translation>Simuliert, ausgeschlossen</translation>
    </message>
    <message>
        <source>Low confidence, excluded</source>
        <translation>Geringe Zuverlässigkeit, ausgeschlossen</translation>
    </message>
    <message>
        <source>Standing, excluded</source>
        <translation>Stehend, ausgeschlossen</translation>
    </message>
    <message>
        <source>Excluded</source>
        <extracomment>A user excluded the reading from the averages.</extracomment>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Triggered, excluded</source>
        <translation>Getriggert, ausgeschlossen</translation>
    </message>
    <message>
        <source>female</source>
        <translation>weiblich</translation>
    </message>
    <message>
        <source>male</source>
        <translation>männlich</translation>
    </message>
    <message>
        <source>other</source>
        <comment>sex</comment>
        <translation>divers</translation>
    </message>
    <message>
        <source>left arm</source>
        <translation>linker Arm</translation>
    </message>
    <message>
        <source>right arm</source>
        <translation>rechter Arm</translation>
    </message>
    <message>
        <source>sitting</source>
        <translation>sitzend</translation>
    </message>
    <message>
        <source>supine</source>
        <translation>liegend</translation>
    </message>
    <message>
        <source>standing</source>
        <translation>stehend</translation>
    </message>
    <message>
        <source>small adult</source>
        <extracomment>Cuff size.</extracomment>
        <translation>Erw. klein</translation>
    </message>
    <message>
        <source>adult</source>
        <extracomment>Cuff size.</extracomment>
        <translation>Erw.</translation>
    </message>
    <message>
        <source>large adult</source>
        <extracomment>Cuff size.</extracomment>
        <translation>Erw. groß</translation>
    </message>
    <message>
        <source>extra large</source>
        <extracomment>Cuff size.</extracomment>
        <translation>extragroß</translation>
    </message>
    <message>
        <source>%1, %2–%3 cm</source>
        <extracomment>%1 is a cuff size; %2 and %3 are the arm circumferences that it fits.</extracomment>
        <translation>%1, %2–%3 cm</translation>
    </message>
    <message>
        <source>office</source>
        <extracomment>Setting of a reading: the physician&apos;s office.</extracomment>
        <translation>Praxis</translation>
    </message>
    <message>
        <source>home</source>
        <extracomment>Setting of a reading: self-measurement at home.</extracomment>
        <translation>zu Hause</translation>
    </message>
    <message>
        <source>ambulatory</source>
        <extracomment>Setting of a reading: ambulatory blood pressure monitoring.</extracomment>
        <translation>Langzeit</translation>
    </message>
    <message>
        <source>nurse</source>
        <translation>Pflegekraft</translation>
    </message>
    <message>
        <source>physician</source>
        <translation>Arzt/Ärztin</translation>
    </message>
    <message>
        <source>technician</source>
        <translation>Techniker</translation>
    </message>
    <message>
        <source>administrator</source>
        <translation>Administrator</translation>
    </message>
    <message>
        <source>Patient added</source>
        <translation>Patient angelegt</translation>
    </message>
    <message>
        <source>Patient details changed</source>
        <translation>Stammdaten geändert</translation>
    </message>
    <message>
        <source>Patients merged</source>
        <translation>Patienten zusammengeführt</translation>
    </message>
    <message>
        <source>Patient viewed</source>
        <translation>Patient angesehen</translation>
    </message>
    <message>
        <source>Patient exported</source>
        <translation>Patient exportiert</translation>
    </message>
    <message>
        <source>Patient erased</source>
        <translation>Patient gelöscht</translation>
    </message>
    <message>
        <source>Reading added</source>
        <translation>Messung hinzugefügt</translation>
    </message>
    <message>
        <source>Marked as entered in error</source>
        <translation>Als Fehleintrag markiert</translation>
    </message>
    <message>
        <source>Moved to another patient</source>
        <translation>Anderem Patienten zugeordnet</translation>
    </message>
    <message>
        <source>Waveforms viewed</source>
        <translation>Kurven angesehen</translation>
    </message>
    <message>
        <source>Report created</source>
        <translation>Bericht erstellt</translation>
    </message>
    <message>
        <source>Plot or recording exported</source>
        <translation>Diagramm oder Aufzeichnung exportiert</translation>
    </message>
    <message>
        <source>Medication note added</source>
        <translation>Medikation vermerkt</translation>
    </message>
    <message>
        <source>Medication note withdrawn</source>
        <translation>Medikationsvermerk zurückgezogen</translation>
    </message>
    <message>
        <source>Alert acknowledged</source>
        <translation>Warnung quittiert</translation>
    </message>
    <message>
        <source>Settings changed</source>
        <translation>Einstellungen geändert</translation>
    </message>
    <message>
        <source>Account added</source>
        <translation>Konto angelegt</translation>
    </message>
    <message>
        <source>Account changed</source>
        <translation>Konto geändert</translation>
    </message>
    <message>
        <source>Password set</source>
        <translation>Passwort festgelegt</translation>
    </message>
    <message>
        <source>Signed in</source>
        <translation>Angemeldet</translation>
    </message>
    <message>
        <source>Sign-in failed</source>
        <translation>Anmeldung fehlgeschlagen</translation>
    </message>
    <message>
        <source>Backup created</source>
        <translation>Sicherung erstellt</translation>
    </message>
    <message>
        <source>Backup restored</source>
        <translation>Sicherung wiederhergestellt</translation>
    </message>
    <message>
        <source>Database copied</source>
        <translation>Datenbank kopiert</translation>
    </message>
    <message>
        <source>Study added</source>
        <translation>Untersuchung hinzugefügt</translation>
    </message>
    <message>
        <source>Study viewed</source>
        <translation>Untersuchung angesehen</translation>
    </message>
    <message>
        <source>Study reanalysed</source>
        <translation>Untersuchung neu analysiert</translation>
    </message>
    <message>
        <source>Interpretation drafted</source>
        <translation>Befund entworfen</translation>
    </message>
    <message>
        <source>Study report signed</source>
        <translation>Untersuchungsbericht signiert</translation>
    </message>
    <message>
        <source>Report amendment started</source>
        <translation>Berichtskorrektur begonnen</translation>
    </message>
    <message>
        <source>Study withdrawn</source>
        <translation>Untersuchung zurückgezogen</translation>
    </message>
    <message>
        <source>Study report created</source>
        <translation>Untersuchungsbericht erstellt</translation>
    </message>
    <message>
        <source>Calibration saved</source>
        <translation>Kalibrierung gespeichert</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Nocturnal monitoring started</source>
        <translation>Nächtliche Überwachung gestartet</translation>
    </message>
    <message>
        <source>Nocturnal monitoring recorded</source>
        <translation>Nächtliche Überwachung aufgezeichnet</translation>
    </message>
    <message>
        <source>Reading excluded or included again</source>
        <translation>Messung ausgeschlossen oder wieder einbezogen</translation>
    </message>
    <message>
        <source>ABPM study viewed</source>
        <translation>ABDM-Untersuchung angesehen</translation>
    </message>
    <message>
        <source>ABPM report drafted</source>
        <translation>ABDM-Bericht entworfen</translation>
    </message>
    <message>
        <source>ABPM report signed</source>
        <translation>ABDM-Bericht signiert</translation>
    </message>
    <message>
        <source>ABPM report amendment started</source>
        <translation>Korrektur eines ABDM-Berichts begonnen</translation>
    </message>
    <message>
        <source>ABPM report created</source>
        <translation>ABDM-Bericht erstellt</translation>
    </message>
    <message>
        <source>Device or cuff registered</source>
        <translation>Gerät oder Manschette erfasst</translation>
    </message>
    <message>
        <source>Device checked</source>
        <translation>Gerät geprüft</translation>
    </message>
    <message>
        <source>Service check signed</source>
        <translation>Prüfung signiert</translation>
    </message>
    <message>
        <source>Adjustment undone</source>
        <translation>Justierung rückgängig gemacht</translation>
    </message>
    <message>
        <source>Readings imported</source>
        <translation>Messungen importiert</translation>
    </message>
    <message>
        <source>Import undone</source>
        <translation>Import rückgängig gemacht</translation>
    </message>
    <message>
        <source>Readings exported</source>
        <translation>Messungen exportiert</translation>
    </message>
    <message>
        <source>Exported for research</source>
        <translation>Für Forschung exportiert</translation>
    </message>
    <message>
        <source>Readings queued in the outbox</source>
        <translation>Messungen in den Postausgang gelegt</translation>
    </message>
    <message>
        <source>Outbox sent or sending attempted</source>
        <translation>Postausgang gesendet oder Senden versucht</translation>
    </message>
    <message>
        <source>Pending messages cancelled</source>
        <translation>Ausstehende Nachrichten storniert</translation>
    </message>
    <message>
        <source>Demo data created</source>
        <translation>Demodaten angelegt</translation>
    </message>
    <message>
        <source>%1, %2, by %3</source>
        <extracomment>%1 is the kind of correction, %2 its date and time, and %3 the user.</extracomment>
        <translation>%1, %2, von %3</translation>
    </message>
    <message>
        <source>No blood pressure</source>
        <translation>Kein Blutdruck</translation>
    </message>
    <message>
        <source>child</source>
        <extracomment>Cuff size.</extracomment>
        <translation>Kind</translation>
    </message>
    <message>
        <source>thigh</source>
        <extracomment>Cuff size.</extracomment>
        <translation>Oberschenkel</translation>
    </message>
    <message>
        <source>forearm</source>
        <extracomment>Cuff size.</extracomment>
        <translation>Unterarm</translation>
    </message>
    <message>
        <source>Patient list imported</source>
        <translation>Patientenliste importiert</translation>
    </message>
    <message>
        <source>Vital signs added</source>
        <translation>Vitalwerte ergänzt</translation>
    </message>
    <message>
        <source>Worklist exported</source>
        <translation>Arbeitsliste exportiert</translation>
    </message>
    <message>
        <source>List printed</source>
        <translation>Liste gedruckt</translation>
    </message>
    <message>
        <source>Audit trail exported</source>
        <translation>Audit-Trail exportiert</translation>
    </message>
    <message>
        <source>Backup verified</source>
        <translation>Sicherung geprüft</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReportDocument</name>
    <message>
        <source>Not a certified medical device</source>
        <translation>Kein zertifiziertes Medizinprodukt</translation>
    </message>
    <message>
        <source>Sphygma %1</source>
        <extracomment>%1 is the software version.</extracomment>
        <translation>Sphygma %1</translation>
    </message>
    <message>
        <source>Some characters of the name are missing because this computer has no font for them.</source>
        <translation>Im Namen fehlen Zeichen: Dieser Computer hat keine Schriftart dafür.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>Die Liste ist leer.</translation>
    </message>
    <message>
        <source>Simulated data: a fictitious demo patient. No value comes from a real person.</source>
        <translation>Simulierte Daten: ein fiktiver Demo-Patient. Kein Wert stammt von einer realen Person.</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <extracomment>Footer; %1 is the date and time of the report, %2 its author.</extracomment>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReportSaver</name>
    <message>
        <source>Saved as %1.</source>
        <extracomment>%1 is a file path.</extracomment>
        <translation>Als %1 gespeichert.</translation>
    </message>
    <message>
        <source>The document was sent to the printer.</source>
        <translation>Das Dokument wurde an den Drucker gesendet.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RestingRecordingView</name>
    <message>
        <source>F&amp;inish now</source>
        <translation>&amp;Jetzt beenden</translation>
    </message>
    <message>
        <source>&amp;Discard…</source>
        <translation>Ver&amp;werfen…</translation>
    </message>
    <message>
        <source>Progress of the recording</source>
        <translation>Fortschritt der Aufzeichnung</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>Restzeit</translation>
    </message>
    <message>
        <source>Usable beats</source>
        <translation>Verwertbare Schläge</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Herzfrequenz</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Discard the recording</source>
        <translation>Aufzeichnung verwerfen</translation>
    </message>
    <message>
        <source>What has been recorded so far will be lost.</source>
        <translation>Das bisher Aufgezeichnete geht verloren.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>good</source>
        <extracomment>Signal quality, as in &quot;ECG: good&quot;.</extracomment>
        <translation>gut</translation>
    </message>
    <message>
        <source>clipped</source>
        <extracomment>Signal quality: the signal exceeds the input range.</extracomment>
        <translation>übersteuert</translation>
    </message>
    <message>
        <source>motion artefact</source>
        <extracomment>Signal quality.</extracomment>
        <translation>Bewegungsartefakt</translation>
    </message>
    <message>
        <source>no clear beats</source>
        <extracomment>Signal quality.</extracomment>
        <translation>keine klaren Schläge</translation>
    </message>
    <message>
        <source>no contact</source>
        <extracomment>Signal quality: an electrode or the sensor is off.</extracomment>
        <translation>kein Kontakt</translation>
    </message>
    <message>
        <source>samples lost</source>
        <extracomment>Signal quality.</extracomment>
        <translation>Datenverlust</translation>
    </message>
    <message>
        <source>The recording cannot be written to disk. %1</source>
        <extracomment>%1 is the error message.</extracomment>
        <translation>Die Aufzeichnung kann nicht auf den Datenträger geschrieben werden. %1</translation>
    </message>
    <message>
        <source>Waiting for the acquisition unit…</source>
        <translation>Warten auf die Erfassungseinheit…</translation>
    </message>
    <message>
        <source>Checking the signals…</source>
        <translation>Signale werden geprüft…</translation>
    </message>
    <message>
        <source>Samples are being lost. Check the cable of the acquisition unit.</source>
        <translation>Abtastwerte gehen verloren. Prüfen Sie das Kabel der Erfassungseinheit.</translation>
    </message>
    <message>
        <source>Check the electrodes and their leads.</source>
        <translation>Prüfen Sie die Elektroden und ihre Kabel.</translation>
    </message>
    <message>
        <source>Check the finger sensor, and that the hand is warm.</source>
        <translation>Prüfen Sie den Fingersensor und ob die Hand warm ist.</translation>
    </message>
    <message>
        <source>Ask the patient to keep still.</source>
        <translation>Bitten Sie den Patienten, sich nicht zu bewegen.</translation>
    </message>
    <message>
        <source>The rhythm is irregular, so these beats cannot be used. Inform a physician.</source>
        <translation>Der Rhythmus ist unregelmäßig, diese Schläge sind daher nicht verwertbar. Informieren Sie einen Arzt.</translation>
    </message>
    <message>
        <source>No signal problems detected. The recording ends automatically.</source>
        <translation>Keine Signalprobleme erkannt. Die Aufzeichnung endet automatisch.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>%1 is the number of usable beats, %2 the number of all beats.</extracomment>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>ECG: %1</source>
        <extracomment>%1 is the signal quality.</extracomment>
        <translation>EKG: %1</translation>
    </message>
    <message>
        <source>PPG: %1</source>
        <extracomment>Photoplethysmogram. %1 is the signal quality.</extracomment>
        <translation>PPG: %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>s</source>
        <extracomment>Unit: seconds.</extracomment>
        <translation>s</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReviewPanel</name>
    <message>
        <source>Findings about the rhythm</source>
        <translation>Rhythmusbefunde</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Rhythm</source>
        <extracomment>Tab: the heart rhythm.</extracomment>
        <translation>Rhythmus</translation>
    </message>
    <message>
        <source>Shapes</source>
        <extracomment>Tab: the beats, grouped by their shape.</extracomment>
        <translation>Formen</translation>
    </message>
    <message>
        <source>Previous</source>
        <extracomment>Button: go to the previous place of the selected finding.</extracomment>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next  (F3)</source>
        <extracomment>Button: go to the next place of the selected finding.</extracomment>
        <translation>Weiter  (F3)</translation>
    </message>
    <message>
        <source>A physician must confirm these automatic findings.</source>
        <translation>Diese automatischen Befunde müssen ärztlich bestätigt werden.</translation>
    </message>
    <message>
        <source>Relabel as</source>
        <extracomment>Followed by buttons with the letters of the classes of beats.</extracomment>
        <translation>Ändern in</translation>
    </message>
    <message>
        <source>All findings</source>
        <translation>Alle Ereignisse</translation>
    </message>
    <message>
        <source>Artefacts</source>
        <translation>Artefakte</translation>
    </message>
    <message>
        <source>Annotations</source>
        <extracomment>The comments and markers that are stored in the recording.</extracomment>
        <translation>Annotationen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RhythmFormatter</name>
    <message>
        <source>Normal</source>
        <extracomment>A class of heartbeat.</extracomment>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Supraventricular</source>
        <extracomment>A class of heartbeat.</extracomment>
        <translation>Supraventrikulär</translation>
    </message>
    <message>
        <source>Ventricular</source>
        <extracomment>A class of heartbeat.</extracomment>
        <translation>Ventrikulär</translation>
    </message>
    <message>
        <source>Unclassified</source>
        <extracomment>A class of heartbeat.</extracomment>
        <translation>Unklassifiziert</translation>
    </message>
    <message>
        <source>%1 /min</source>
        <translation>%1 /min</translation>
    </message>
    <message>
        <source>too few beats</source>
        <extracomment>The recording has too few usable beats to look for atrial fibrillation.</extracomment>
        <translation>zu kurz</translation>
    </message>
    <message>
        <source>none found</source>
        <extracomment>No atrial fibrillation, or no pause, was found.</extracomment>
        <translation>nicht erkannt</translation>
    </message>
    <message numerus="yes">
        <source>%1 %, %n episode(s)</source>
        <extracomment>%1 is the share of the time in atrial fibrillation.</extracomment>
        <translation>
            <numerusform>%1 %, %n Episode</numerusform>
            <numerusform>%1 %, %n Episoden</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 beats</source>
        <extracomment>%1 is the letter of a class of heartbeats: S, V or Q.</extracomment>
        <translation>%1-Schläge</translation>
    </message>
    <message>
        <source>%1 (%2 %)</source>
        <extracomment>%1 is a number of beats, %2 their share of all beats.</extracomment>
        <translation>%1 (%2 %)</translation>
    </message>
    <message>
        <source>%1 couplets</source>
        <extracomment>Pairs of ectopic beats; %1 is S or V.</extracomment>
        <translation>%1-Couplets</translation>
    </message>
    <message>
        <source>%1 runs</source>
        <extracomment>Three or more ectopic beats in a row; %1 is S or V.</extracomment>
        <translation>%1-Salven</translation>
    </message>
    <message>
        <source>Longest %1 run</source>
        <extracomment>%1 is S or V.</extracomment>
        <translation>Längste %1-Salve</translation>
    </message>
    <message>
        <source>%1 beats, %2</source>
        <extracomment>%1 is at least 3, and %2 is a heart rate with its unit.</extracomment>
        <translation>%1 Schläge, %2</translation>
    </message>
    <message>
        <source>%1 bigeminy</source>
        <extracomment>Followed by the number of episodes; %1 is S or V.</extracomment>
        <translation>%1-Bigeminus</translation>
    </message>
    <message>
        <source>%1 trigeminy</source>
        <extracomment>Followed by the number of episodes; %1 is S or V.</extracomment>
        <translation>%1-Trigeminus</translation>
    </message>
    <message>
        <source>Pauses ≥ 2 s</source>
        <translation>Pausen ≥ 2 s</translation>
    </message>
    <message>
        <source>Intervals ≥ 2 s</source>
        <translation>Intervalle ≥ 2 s</translation>
    </message>
    <message>
        <source>Longest pause</source>
        <translation>Längste Pause</translation>
    </message>
    <message>
        <source>Longest interval</source>
        <translation>Längstes Intervall</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Atrial fibrillation</source>
        <translation>Vorhofflimmern</translation>
    </message>
    <message>
        <source>Minimum rate</source>
        <extracomment>The lowest heart rate.</extracomment>
        <translation>Min. Frequenz</translation>
    </message>
    <message>
        <source>Mean rate</source>
        <extracomment>The mean heart rate.</extracomment>
        <translation>Mittlere Frequenz</translation>
    </message>
    <message>
        <source>Maximum rate</source>
        <extracomment>The highest heart rate.</extracomment>
        <translation>Max. Frequenz</translation>
    </message>
    <message>
        <source>Automatic findings in %1 of readable ECG. A physician must confirm them. S: supraventricular, V: ventricular, Q: unclassified.</source>
        <extracomment>%1 is a duration such as 29:58.</extracomment>
        <translation>Automatische Befunde aus %1 lesbarem EKG. Sie müssen ärztlich bestätigt werden. S: supraventrikulär, V: ventrikulär, Q: unklassifiziert.</translation>
    </message>
    <message>
        <source>Automatic findings in %1 of RR intervals, without an ECG. A physician must confirm them.</source>
        <translation>Automatische Befunde aus %1 RR-Intervallen, ohne EKG. Sie müssen ärztlich bestätigt werden.</translation>
    </message>
    <message>
        <source>Pause of %1 s</source>
        <translation>Pause von %1 s</translation>
    </message>
    <message>
        <source>Longest ventricular run</source>
        <translation>Längste ventrikuläre Salve</translation>
    </message>
    <message>
        <source>Longest supraventricular run</source>
        <translation>Längste supraventrikuläre Salve</translation>
    </message>
    <message>
        <source>Ventricular beat</source>
        <translation>Ventrikulärer Schlag</translation>
    </message>
    <message>
        <source>Supraventricular beat</source>
        <translation>Supraventrikulärer Schlag</translation>
    </message>
    <message>
        <source>Middle of the recording</source>
        <translation>Mitte der Aufzeichnung</translation>
    </message>
    <message>
        <source>strip from %1</source>
        <extracomment>%1 is the time in the recording at which an ECG strip begins.</extracomment>
        <translation>Streifen ab %1</translation>
    </message>
    <message>
        <source>%1 tachycardia</source>
        <extracomment>The longest run that is faster than 100 per minute; %1 is S or V.</extracomment>
        <translation>%1-Tachykardie</translation>
    </message>
    <message>
        <source>Longest ventricular tachycardia</source>
        <translation>Längste ventrikuläre Tachykardie</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SamplingRateDialog</name>
    <message>
        <source>Sampling rate</source>
        <translation>Abtastfrequenz</translation>
    </message>
    <message>
        <source>The table has no time column.</source>
        <translation>Die Tabelle hat keine Zeitspalte.</translation>
    </message>
    <message>
        <source>Open</source>
        <extracomment>Button (verb).</extracomment>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Samples per second</source>
        <translation>Abtastwerte pro Sekunde</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SearchField</name>
    <message>
        <source>Find a patient</source>
        <translation>Patienten suchen</translation>
    </message>
    <message>
        <source>Find or scan a patient  (Ctrl+F)</source>
        <translation>Patienten suchen/scannen  (Strg+F)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceCheckForm</name>
    <message>
        <source>Simulator: no fault (fast)</source>
        <translation>Simulator: fehlerfrei (schnell)</translation>
    </message>
    <message>
        <source>Simulator: 3 % gain error (fast)</source>
        <translation>Simulator: 3 % Fehler (schnell)</translation>
    </message>
    <message>
        <source>Simulator: air leak (fast)</source>
        <translation>Simulator: Leck (schnell)</translation>
    </message>
    <message>
        <source>All six tests</source>
        <translation>Alle sechs Tests</translation>
    </message>
    <message>
        <source>Manual entry</source>
        <extracomment>The reference pressure is entered manually.</extracomment>
        <translation>Manuelle Eingabe</translation>
    </message>
    <message>
        <source>Ad&amp;just zero and span, then retest</source>
        <translation>Nullpunkt/Spanne &amp;justieren, neu testen</translation>
    </message>
    <message>
        <source>Model, number, certificate</source>
        <translation>Modell, Nummer, Zertifikat</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>Gerä&amp;t</translation>
    </message>
    <message>
        <source>T&amp;ests</source>
        <translation>T&amp;ests</translation>
    </message>
    <message>
        <source>Re&amp;ference</source>
        <extracomment>Label: the source of the reference pressure.</extracomment>
        <translation>Referen&amp;z</translation>
    </message>
    <message>
        <source>&amp;Instrument</source>
        <extracomment>Label: the reference manometer.</extracomment>
        <translation>Prüfmitte&amp;l</translation>
    </message>
    <message>
        <source>Simulator&apos;s true pressure</source>
        <translation>Wahrer Druck des Simulators</translation>
    </message>
    <message>
        <source>As on the Measure page</source>
        <translation>Wie unter „Messen“</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceFormatter</name>
    <message>
        <source>Zero</source>
        <extracomment>Service test: the zero offset of the pressure sensor.</extracomment>
        <translation>Nullpunkt</translation>
    </message>
    <message>
        <source>Static pressure</source>
        <translation>Statischer Druck</translation>
    </message>
    <message>
        <source>Leak</source>
        <extracomment>Service test: the air leakage rate.</extracomment>
        <translation>Leckrate</translation>
    </message>
    <message>
        <source>Rapid exhaust</source>
        <translation>Schnellentlüftung</translation>
    </message>
    <message>
        <source>Overpressure cut-off</source>
        <translation>Überdruckschutz</translation>
    </message>
    <message>
        <source>Inflation time limit</source>
        <translation>Aufpump-Zeitlimit</translation>
    </message>
    <message>
        <source>The sensor reading with the valves open.</source>
        <translation>Anzeige des Sensors bei offenen Ventilen.</translation>
    </message>
    <message>
        <source>The largest deviation from the reference, from 0 to 250 mmHg and back in steps of 50 mmHg.</source>
        <translation>Die größte Abweichung von der Referenz, von 0 bis 250 mmHg und zurück in 50er-Schritten.</translation>
    </message>
    <message>
        <source>The pressure drop in one minute at 250 mmHg, after one minute of settling.</source>
        <translation>Der Druckabfall in einer Minute bei 250 mmHg, nach einer Minute Beruhigungszeit.</translation>
    </message>
    <message>
        <source>The time to vent from 260 to 15 mmHg through each valve alone. The longer time is reported.</source>
        <translation>Die Zeit von 260 auf 15 mmHg durch jedes Ventil einzeln. Das langsamere zählt.</translation>
    </message>
    <message>
        <source>The pressure at which the device vents automatically during slow inflation.</source>
        <translation>Der Druck, bei dem das Gerät bei langsamem Anstieg selbsttätig entlüftet.</translation>
    </message>
    <message>
        <source>The time after which the device vents automatically when held at 100 mmHg.</source>
        <translation>Die Zeit, nach der das Gerät bei 100 mmHg selbsttätig entlüftet.</translation>
    </message>
    <message>
        <source>%1 mmHg/min</source>
        <translation>%1 mmHg/min</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Failed</source>
        <extracomment>Result of a service test.</extracomment>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>none (factory calibration)</source>
        <extracomment>The sensor has not been adjusted.</extracomment>
        <translation>keine (Werkskalibrierung)</translation>
    </message>
    <message>
        <source>zero %1 mmHg, span %2 %</source>
        <extracomment>A sensor adjustment: %1 is the offset, %2 the gain correction.</extracomment>
        <translation>Nullpunkt %1 mmHg, Spanne %2 %</translation>
    </message>
    <message>
        <source>no. %1, %2</source>
        <extracomment>%1 is the sequence number of an adjustment, %2 its values.</extracomment>
        <translation>Nr. %1, %2</translation>
    </message>
    <message>
        <source>waiting for the rest interval to end</source>
        <translation>Warten auf das Ende der Gerätepause</translation>
    </message>
    <message>
        <source>inflating to %1 mmHg</source>
        <translation>Aufpumpen auf %1 mmHg</translation>
    </message>
    <message>
        <source>deflating to %1 mmHg</source>
        <translation>Absenken auf %1 mmHg</translation>
    </message>
    <message>
        <source>settling</source>
        <extracomment>Step of a service test: waiting for the pressure to stabilise.</extracomment>
        <translation>Beruhigen</translation>
    </message>
    <message>
        <source>reading the reference</source>
        <translation>Referenz ablesen</translation>
    </message>
    <message>
        <source>measuring</source>
        <extracomment>Step of a service test.</extracomment>
        <translation>Messen</translation>
    </message>
    <message>
        <source>venting</source>
        <translation>Entlüften</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is the name of a service test, %2 its current step or a remark.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>As found, the static error was %1. The sensor was adjusted: %2.</source>
        <translation>Vorgefunden wurde eine statische Abweichung von %1. Der Sensor wurde justiert: %2.</translation>
    </message>
    <message>
        <source>Direction</source>
        <extracomment>Column title: rising or falling pressure.</extracomment>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Reference</source>
        <extracomment>Column title: the pressure shown by the reference manometer.</extracomment>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Indicated</source>
        <extracomment>Column title: the pressure shown by the device under test.</extracomment>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Error</source>
        <extracomment>Column title: measurement error, device minus reference.</extracomment>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>As found</source>
        <extracomment>Column title: the indicated pressure before adjustment.</extracomment>
        <translation>Vor Justierung</translation>
    </message>
    <message>
        <source>As left</source>
        <extracomment>Column title: the indicated pressure after adjustment.</extracomment>
        <translation>Nach Justierung</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>steigend</translation>
    </message>
    <message>
        <source>falling</source>
        <translation>fallend</translation>
    </message>
    <message>
        <source>two years from the end of the year (Germany)</source>
        <translation>zwei Jahre ab Jahresende (Deutschland)</translation>
    </message>
    <message>
        <source>every year</source>
        <translation>jährlich</translation>
    </message>
    <message>
        <source>every two years</source>
        <translation>alle zwei Jahre</translation>
    </message>
    <message>
        <source>Cuff, %1</source>
        <extracomment>%1 is the cuff size.</extracomment>
        <translation>Manschette, %1</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Checked externally: %1</source>
        <extracomment>%1 is who performed the check.</extracomment>
        <translation>Extern geprüft: %1</translation>
    </message>
    <message>
        <source>All tests</source>
        <translation>Alle Tests</translation>
    </message>
    <message>
        <source>adjusted</source>
        <translation>justiert</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Blocked: %1</source>
        <extracomment>The device must not be used; %1 lists the failed tests.</extracomment>
        <translation>Gesperrt: %1</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Außer Betrieb</translation>
    </message>
    <message>
        <source>Not checked yet</source>
        <translation>Noch ungeprüft</translation>
    </message>
    <message>
        <source>Partly checked</source>
        <translation>Teilgeprüft</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Überfällig</translation>
    </message>
    <message>
        <source>OK</source>
        <extracomment>Service status: checked and not overdue.</extracomment>
        <translation>In Ordnung</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServicePage</name>
    <message>
        <source>Ser&amp;vice</source>
        <translation>Ser&amp;vice</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>&amp;Checks</source>
        <translation>Prü&amp;fungen</translation>
    </message>
    <message>
        <source>E&amp;quipment</source>
        <translation>Geräteverzeic&amp;hnis</translation>
    </message>
    <message>
        <source>&amp;Profiles</source>
        <extracomment>Tab: cuff profiles.</extracomment>
        <translation>Prof&amp;ile</translation>
    </message>
    <message>
        <source>The service tests are running. %1</source>
        <extracomment>%1 says what the device is doing.</extracomment>
        <translation>Die Servicetests laufen. %1</translation>
    </message>
    <message>
        <source>The service tests will stop, and their results so far will be lost.</source>
        <translation>Die Servicetests werden abgebrochen, und ihre bisherigen Ergebnisse gehen verloren.</translation>
    </message>
    <message>
        <source>A service check could not be saved, and will be lost.</source>
        <translation>Eine Geräteprüfung konnte nicht gespeichert werden und geht verloren.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServicePlots</name>
    <message>
        <source>Service tests</source>
        <translation>Servicetests</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Overpressure limit</source>
        <extracomment>Legend entry: the pressure by which the device must have vented the cuff.</extracomment>
        <translation>Überdruckgrenze</translation>
    </message>
    <message>
        <source>Static pressure</source>
        <translation>Statischer Druck</translation>
    </message>
    <message>
        <source>Reference</source>
        <extracomment>Axis title: the pressure shown by the reference manometer.</extracomment>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Error</source>
        <extracomment>Panel title: measurement error, device minus reference.</extracomment>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Rising</source>
        <extracomment>Legend entry: points measured with rising pressure.</extracomment>
        <translation>Steigend</translation>
    </message>
    <message>
        <source>Falling</source>
        <extracomment>Legend entry: points measured with falling pressure.</extracomment>
        <translation>Fallend</translation>
    </message>
    <message>
        <source>As found</source>
        <extracomment>Legend entry: the errors before the sensor was adjusted.</extracomment>
        <translation>Vor Justierung</translation>
    </message>
    <message>
        <source>Limit</source>
        <extracomment>Legend entry: the maximum permissible error.</extracomment>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Agreement with the reference</source>
        <translation>Übereinstimmung mit der Referenz</translation>
    </message>
    <message>
        <source>Mean of reading and reference</source>
        <translation>Mittel aus Messwert und Referenz</translation>
    </message>
    <message>
        <source>%1 error</source>
        <extracomment>Panel title; %1 is systolic, mean or diastolic pressure.</extracomment>
        <translation>%1, Abweichung</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Bias</translation>
    </message>
    <message>
        <source>± 1.96 SD</source>
        <translation>± 1,96 SD</translation>
    </message>
    <message>
        <source>Live signal</source>
        <translation>Live-Signal</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceReport</name>
    <message>
        <source>Service record %1</source>
        <extracomment>Report title; %1 is the number of the service check.</extracomment>
        <translation>Prüfprotokoll %1</translation>
    </message>
    <message>
        <source>Simulated: no real device was checked.</source>
        <translation>Simuliert: Es wurde kein echtes Gerät geprüft.</translation>
    </message>
    <message>
        <source>not signed</source>
        <translation>nicht signiert</translation>
    </message>
    <message>
        <source>The next check is due on %1.</source>
        <translation>Die nächste Prüfung ist am %1 fällig.</translation>
    </message>
    <message>
        <source>No due date is set until the static pressure test and the leak test have been passed.</source>
        <translation>Einen Fälligkeitstermin gibt es erst, wenn der statische Test und der Lecktest bestanden sind.</translation>
    </message>
    <message>
        <source>The device must not be used on patients.</source>
        <translation>Das Gerät darf nicht an Patienten eingesetzt werden.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Check interval: %1</source>
        <translation>Prüfintervall: %1</translation>
    </message>
    <message>
        <source>not specified</source>
        <extracomment>The reference instrument was not recorded.</extracomment>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>The service status of the device.</extracomment>
        <translation>Status</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Geprüft von</translation>
    </message>
    <message>
        <source>Reference instrument</source>
        <translation>Referenzmessgerät</translation>
    </message>
    <message>
        <source>Entered by</source>
        <translation>Eingetragen von</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Techniker</translation>
    </message>
    <message>
        <source>Adjustment</source>
        <extracomment>The gain and offset correction of the pressure sensor.</extracomment>
        <translation>Justierung</translation>
    </message>
    <message>
        <source>Drift at 200 mmHg</source>
        <translation>Drift bei 200 mmHg</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>Test</source>
        <extracomment>Column title (noun).</extracomment>
        <translation>Test</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Limit</source>
        <extracomment>Column title: the permissible value.</extracomment>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Static pressure, in mmHg</source>
        <translation>Statischer Druck in mmHg</translation>
    </message>
    <message>
        <source>Signed by %1 on %2</source>
        <extracomment>%1 is the user, %2 the date and time.</extracomment>
        <translation>Signiert von %1 am %2</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>Nicht signiert</translation>
    </message>
    <message>
        <source>The limits are those usually quoted for OIML R 16-2 and IEC 80601-2-30. This record is not a legal metrological verification unless an authorised person performed the check with a traceable reference.</source>
        <translation>Die Grenzwerte entsprechen der üblichen Wiedergabe von OIML R 16-2 und IEC 80601-2-30. Dieses Protokoll ist nur dann eine messtechnische Kontrolle im rechtlichen Sinn, wenn eine befugte Person es mit einer rückführbaren Referenz erstellt hat.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceTestsView</name>
    <message>
        <source>Test results</source>
        <translation>Testergebnisse</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Limit</source>
        <extracomment>Column title: the limit that a test value must meet.</extracomment>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Pressure at the sensor</source>
        <translation>Druck am Sensor</translation>
    </message>
    <message>
        <source>Reference manometer reading in mmHg</source>
        <translation>Anzeige des Referenzmanometers in mmHg</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Has the cuff been removed from the patient?</source>
        <translation>Ist die Manschette vom Patienten abgenommen?</translation>
    </message>
    <message>
        <source>These tests exceed the limits that are safe for an arm, and Sphygma&apos;s own safety limits are disabled while they run. Connect a rigid 500 ml vessel, or wrap the cuff around a cylinder.</source>
        <translation>Diese Tests überschreiten die für einen Arm sicheren Grenzen, und Sphygmas eigene Sicherheitsgrenzen sind währenddessen aufgehoben. Schließen Sie ein starres 500-ml-Gefäß an oder legen Sie die Manschette um einen Zylinder.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Nobody is wearing the cuff</source>
        <translation>Niemand trägt die Manschette</translation>
    </message>
    <message>
        <source>Stop  (Esc)</source>
        <translation>Stopp  (Esc)</translation>
    </message>
    <message>
        <source>&amp;Start tests</source>
        <translation>Tests &amp;starten</translation>
    </message>
    <message>
        <source>Retry s&amp;ave</source>
        <translation>Erne&amp;ut speichern</translation>
    </message>
    <message>
        <source>Sign &amp;and print…</source>
        <translation>Sig&amp;nieren, drucken…</translation>
    </message>
    <message>
        <source>Only a technician or an administrator can run the service tests.</source>
        <translation>Nur Techniker oder Administratoren dürfen die Servicetests ausführen.</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>Service tests</source>
        <translation>Servicetests</translation>
    </message>
    <message>
        <source>Remove the cuff from the patient, then connect a rigid 500 ml vessel and the reference manometer. The six tests take 15 minutes in total.</source>
        <translation>Nehmen Sie dem Patienten die Manschette ab und schließen Sie ein starres 500-ml-Gefäß und das Referenzmanometer an. Alle sechs Tests dauern zusammen 15 Minuten.</translation>
    </message>
    <message>
        <source>Enter the reference manometer&apos;s reading and press Enter.</source>
        <translation>Geben Sie die Anzeige des Referenzmanometers ein und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Tests aborted</source>
        <translation>Tests abgebrochen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is the result (passed or failed), %2 the device&apos;s serial number.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>All values are within their limits.</source>
        <translation>Alle Werte liegen innerhalb ihrer Grenzen.</translation>
    </message>
    <message>
        <source>The device is blocked for patient use until it passes the tests.</source>
        <translation>Das Gerät ist für Patienten gesperrt, bis es die Prüfung besteht.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SettingsPage</name>
    <message>
        <source>Settin&amp;gs</source>
        <translation>Einstellun&amp;gen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>C&amp;linic</source>
        <translation>K&amp;linik</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>Gerä&amp;t</translation>
    </message>
    <message>
        <source>&amp;Interfaces</source>
        <translation>Schn&amp;ittstellen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SetupWizard</name>
    <message>
        <source>None yet</source>
        <extracomment>No device has been selected yet.</extracomment>
        <translation>Noch keines</translation>
    </message>
    <message>
        <source>Simulated device</source>
        <translation>Simuliertes Gerät</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Welcome to Sphygma</source>
        <translation>Willkommen bei Sphygma</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language applies to the user interface and the reports on this computer. Sphygma is not a certified medical device, and no clinician has reviewed its translations.</source>
        <translation>Die Sprache gilt für die Oberfläche und die Berichte an diesem Computer. Sphygma ist kein zertifiziertes Medizinprodukt, und die Übersetzungen wurden nicht klinisch geprüft.</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Klinik</translation>
    </message>
    <message>
        <source>The name of your clinic or practice appears at the top of every report.</source>
        <translation>Der Name Ihrer Klinik oder Praxis steht über jedem Bericht.</translation>
    </message>
    <message>
        <source>Name</source>
        <extracomment>Label: the name of the clinic.</extracomment>
        <translation>Name</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Konto</translation>
    </message>
    <message>
        <source>The first account is an administrator, who can add other accounts in Settings. Keep its password safe. If you skip this step, anyone who uses this computer has full access.</source>
        <translation>Das erste Konto ist ein Administrator, der weitere Konten in den Einstellungen anlegen kann. Bewahren Sie sein Passwort sicher auf. Wenn Sie diesen Schritt überspringen, hat jeder an diesem Computer vollen Zugriff.</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Benutzername</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Confirm password</source>
        <translation>Passwort bestätigen</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Connect the blood pressure device and select its port. For a device from another manufacturer, select &quot;Other…&quot;. The simulated device lets you try every function, and its readings are marked as simulated.</source>
        <translation>Schließen Sie das Blutdruckmessgerät an und wählen Sie seinen Anschluss. Für ein Gerät eines anderen Herstellers wählen Sie „Anderes…“. Mit dem simulierten Gerät lassen sich alle Funktionen ausprobieren; seine Messungen sind als simuliert gekennzeichnet.</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SignedReportModel</name>
    <message>
        <source>This report was signed or withdrawn before your text could be saved. Your text was: %1</source>
        <translation>Dieser Bericht wurde signiert oder storniert, bevor Ihr Text gespeichert werden konnte. Ihr Text lautete: %1</translation>
    </message>
    <message>
        <source>An interpretation could not be saved. It is kept on this computer until you open its report again.</source>
        <translation>Ein Befund konnte nicht gespeichert werden. Er bleibt auf diesem Computer erhalten, bis Sie den Bericht wieder öffnen.</translation>
    </message>
    <message>
        <source>An interpretation could not be saved and will be lost.</source>
        <translation>Ein Befund konnte nicht gespeichert werden und geht verloren.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SigningDialogs</name>
    <message>
        <source>Sign report</source>
        <translation>Bericht signieren</translation>
    </message>
    <message>
        <source>You are signing as %1. The report will then be locked, and any correction will create a new version.</source>
        <translation>Sie signieren als %1. Der Bericht ist danach festgeschrieben; eine Korrektur erzeugt eine neue Version.</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Signieren</translation>
    </message>
    <message>
        <source>Correct report</source>
        <translation>Bericht korrigieren</translation>
    </message>
    <message>
        <source>The signed version remains unchanged. The new version is pending review until it is signed.</source>
        <translation>Die signierte Version bleibt unverändert. Die neue wartet auf Befundung, bis sie signiert ist.</translation>
    </message>
    <message>
        <source>Create new version</source>
        <translation>Neue Version anlegen</translation>
    </message>
    <message>
        <source>Reason</source>
        <extracomment>Label: the reason for correcting a report.</extracomment>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Shown in the new version</source>
        <translation>Erscheint in der neuen Version</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StatusBar</name>
    <message>
        <source>No device selected</source>
        <translation>Kein Gerät ausgewählt</translation>
    </message>
    <message>
        <source>Device in use for nocturnal monitoring</source>
        <translation>Gerät durch nächtliche Überwachung belegt</translation>
    </message>
    <message>
        <source>Lock  (Ctrl+L)</source>
        <translation>Sperren  (Strg+L)</translation>
    </message>
    <message>
        <source>Outbox: %1 pending</source>
        <extracomment>%1 is a number of messages.</extracomment>
        <translation>Postausgang: %1 ausstehend</translation>
    </message>
    <message>
        <source>Not a certified medical device</source>
        <translation>Kein zertifiziertes Medizinprodukt</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Version %1</translation>
    </message>
    <message>
        <source>Demo database</source>
        <translation>Demo-Datenbank</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>%1 is the user&apos;s name, %2 their role.</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Unsafe database connection: see Settings</source>
        <translation>Unsichere Datenbankverbindung: siehe Einstellungen</translation>
    </message>
    <message>
        <source>Backup overdue</source>
        <translation>Sicherung überfällig</translation>
    </message>
    <message>
        <source>Backup: %1</source>
        <translation>Sicherung: %1</translation>
    </message>
    <message>
        <source>No backup yet</source>
        <translation>Noch keine Sicherung</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StudyFormatter</name>
    <message>
        <source>Nocturnal</source>
        <extracomment>Type of study: triggered nocturnal monitoring.</extracomment>
        <translation>Nachtmessung</translation>
    </message>
    <message>
        <source>ABPM over %1</source>
        <extracomment>Type of study. %1 is a duration, such as &quot;24 h&quot;.</extracomment>
        <translation>ABDM über %1</translation>
    </message>
    <message>
        <source>Baroreflex</source>
        <translation>Baroreflex</translation>
    </message>
    <message>
        <source>BPRSA %1</source>
        <translation>BPRSA %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SweepView</name>
    <message>
        <source>Live ECG and PPG</source>
        <translation>EKG und PPG, live</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
    <message>
        <source>1 s per line</source>
        <extracomment>The distance between the vertical lines of the live display.</extracomment>
        <translation>1 s pro Linie</translation>
    </message>
    <message>
        <source>%1 mV</source>
        <translation>%1 mV</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SystemWarningBar</name>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TableView</name>
    <message>
        <source>Sort by %1</source>
        <extracomment>%1 is a column title.</extracomment>
        <translation>Nach %1 sortieren</translation>
    </message>
    <message>
        <source>%1 (withdrawn)</source>
        <translation>%1 (zurückgezogen)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TakeHomeSheet</name>
    <message>
        <source>Your blood pressure</source>
        <translation>Ihr Blutdruck</translation>
    </message>
    <message>
        <source>Home blood pressure diary</source>
        <translation>Blutdrucktagebuch</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>At the clinic on %1</source>
        <extracomment>%1 is a date.</extracomment>
        <translation>In der Praxis am %1</translation>
    </message>
    <message>
        <source>Your average at home, %1</source>
        <extracomment>%1 is a date range.</extracomment>
        <translation>Ihr Mittelwert zu Hause, %1</translation>
    </message>
    <message>
        <source>Your target is to stay below</source>
        <translation>Ihr Ziel sind Werte unter</translation>
    </message>
    <message>
        <source>Your next check is due on</source>
        <translation>Ihre nächste Kontrolle ist fällig am</translation>
    </message>
    <message>
        <source>The upper number is the pressure while your heart beats, and the lower number is the pressure between beats. Both vary from hour to hour, so the average of many readings says more than any one of them. Do not change your medicines without asking us.</source>
        <translation>Der obere Wert ist der Druck, während Ihr Herz schlägt, der untere der Druck zwischen den Schlägen. Beide schwanken von Stunde zu Stunde. Der Mittelwert vieler Messungen sagt daher mehr als eine einzelne. Ändern Sie Ihre Medikamente nicht, ohne uns zu fragen.</translation>
    </message>
    <message>
        <source>How to measure at home</source>
        <translation>So messen Sie zu Hause</translation>
    </message>
    <message>
        <source>Do not smoke, drink coffee or exercise in the half hour before.</source>
        <translation>Verzichten Sie in der halben Stunde davor auf Rauchen, Kaffee und Sport.</translation>
    </message>
    <message>
        <source>Sit quietly for five minutes, with your back supported and your feet on the floor.</source>
        <translation>Sitzen Sie fünf Minuten ruhig, angelehnt und mit den Füßen auf dem Boden.</translation>
    </message>
    <message>
        <source>Put the cuff on your bare upper arm, and rest the arm at the height of your heart.</source>
        <translation>Legen Sie die Manschette am nackten Oberarm an und lagern Sie den Arm auf Herzhöhe.</translation>
    </message>
    <message>
        <source>Always use the same arm.</source>
        <translation>Messen Sie immer am selben Arm.</translation>
    </message>
    <message>
        <source>Never use your left arm.</source>
        <translation>Messen Sie nie am linken Arm.</translation>
    </message>
    <message>
        <source>Never use your right arm.</source>
        <translation>Messen Sie nie am rechten Arm.</translation>
    </message>
    <message>
        <source>Take two readings, a minute or two apart, without talking. Write down both.</source>
        <translation>Messen Sie zweimal im Abstand von ein bis zwei Minuten, ohne zu sprechen. Notieren Sie beides.</translation>
    </message>
    <message>
        <source>Do this for seven days: in the morning before your medicines, and in the evening.</source>
        <translation>Tun Sie das sieben Tage lang: morgens vor Ihren Medikamenten und abends.</translation>
    </message>
    <message>
        <source>When to get help</source>
        <translation>Wann Sie Hilfe holen sollten</translation>
    </message>
    <message>
        <source>Contact us the same day if, after a rest and a second reading, the upper number is %1 or more, the lower number is %2 or more, or the upper number is %3 or less.</source>
        <translation>Melden Sie sich noch am selben Tag bei uns, wenn nach einer Pause und einer zweiten Messung der obere Wert %1 oder mehr, der untere %2 oder mehr oder der obere %3 oder weniger beträgt.</translation>
    </message>
    <message>
        <source>Whatever the numbers, call the emergency services for chest pain, breathlessness, fainting, a sudden severe headache, or sudden weakness or trouble with speech or sight.</source>
        <translation>Wählen Sie unabhängig von den Werten den Notruf bei Brustschmerz, Atemnot, Ohnmacht, plötzlichem starkem Kopfschmerz oder plötzlicher Schwäche, Sprach- oder Sehstörung.</translation>
    </message>
    <message>
        <source>Call your maternity unit at once for a reading of 160/110 or more (either number), a lasting headache, pain below the ribs or sudden swelling.</source>
        <translation>Rufen Sie sofort Ihre Geburtsklinik an bei 160/110 oder mehr (ein Wert genügt), anhaltendem Kopfschmerz, Schmerzen unter den Rippen oder plötzlichen Schwellungen.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Narrow column title: the first or second reading.</extracomment>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Morning</source>
        <translation>Morgens</translation>
    </message>
    <message>
        <source>Evening</source>
        <translation>Abends</translation>
    </message>
    <message>
        <source>Upper (SYS)</source>
        <extracomment>Column titles: the systolic and diastolic pressure as a home monitor labels them, and the pulse rate.</extracomment>
        <translation>Oben (SYS)</translation>
    </message>
    <message>
        <source>Lower (DIA)</source>
        <translation>Unten (DIA)</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TrendCard</name>
    <message>
        <source>%1 mmHg, pulse %2</source>
        <extracomment>%1 is a blood pressure, %2 a pulse rate.</extracomment>
        <translation>%1 mmHg, Puls %2</translation>
    </message>
    <message>
        <source>Click a point to open its waveforms</source>
        <translation>Klick auf einen Punkt öffnet die Kurven</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TrendFigure</name>
    <message>
        <source>%1, daily mean</source>
        <extracomment>Legend entry; %1 is the setting (office or home).</extracomment>
        <translation>%1, Tagesmittel</translation>
    </message>
    <message>
        <source>%1, weekly mean</source>
        <translation>%1, Wochenmittel</translation>
    </message>
    <message>
        <source>%1, monthly mean</source>
        <translation>%1, Monatsmittel</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Time since %1</source>
        <extracomment>Axis title; %1 is a date.</extracomment>
        <translation>Zeit ab %1</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Some of the excluded readings are simulated.</source>
        <translation>Einige der ausgeschlossenen Messungen sind simuliert.</translation>
    </message>
    <message>
        <source>office</source>
        <extracomment>Legend entry: readings taken in the physician&apos;s office.</extracomment>
        <translation>Praxis</translation>
    </message>
    <message>
        <source>home</source>
        <extracomment>Legend entry: readings taken at home.</extracomment>
        <translation>zu Hause</translation>
    </message>
    <message>
        <source>ABPM</source>
        <extracomment>Legend entry: readings from ambulatory blood pressure monitoring.</extracomment>
        <translation>ABDM</translation>
    </message>
    <message>
        <source>excluded</source>
        <extracomment>Legend entry: readings excluded from the averages.</extracomment>
        <translation>ausgeschlossen</translation>
    </message>
    <message>
        <source>outside alert limits</source>
        <translation>außerhalb der Warngrenzen</translation>
    </message>
    <message>
        <source>/min</source>
        <translation>/min</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Category bands: %1</source>
        <extracomment>%1 names the guideline and the setting whose thresholds the bands show.</extracomment>
        <translation>Kategoriebereiche: %1</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <extracomment>Time format for axis ticks; see QTime::toString.</extracomment>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>d MMM</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation>dd.MM.</translation>
    </message>
    <message>
        <source>yyyy</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation>yyyy</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation>MMM yyyy</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TrendView</name>
    <message>
        <source>Trend of systolic and diastolic pressure and pulse</source>
        <translation>Trend von systolischem und diastolischem Druck und Puls</translation>
    </message>
    <message>
        <source>No readings in this period</source>
        <translation>Keine Messungen in diesem Zeitraum</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::UnsavedReadingsBar</name>
    <message>
        <source>Discard…</source>
        <translation>Verwerfen…</translation>
    </message>
    <message>
        <source>Not saved yet: %1.</source>
        <extracomment>%1 identifies the reading and its patient.</extracomment>
        <translation>Noch nicht gespeichert: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n readings have not been saved yet.</source>
        <translation>
            <numerusform>%n Messung ist noch nicht gespeichert.</numerusform>
            <numerusform>%n Messungen sind noch nicht gespeichert.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 Sphygma will keep trying. The unsaved readings are kept on this computer.</source>
        <extracomment>%1 is the error message.</extracomment>
        <translation>%1 Sphygma versucht es weiter. Die ausstehenden Messungen sind auf diesem Computer gesichert.</translation>
    </message>
    <message>
        <source>%1 Sphygma will keep trying. Do not close it.</source>
        <translation>%1 Sphygma versucht es weiter. Schließen Sie das Programm nicht.</translation>
    </message>
    <message>
        <source>Discard unsaved reading</source>
        <translation>Ungespeicherte Messung verwerfen</translation>
    </message>
    <message>
        <source>This reading will be lost: %1. Write it down first if you need it.</source>
        <translation>Diese Messung geht verloren: %1. Notieren Sie sie vorher, falls Sie sie benötigen.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ValidationFormatter</name>
    <message>
        <source>Factory default</source>
        <extracomment>The built-in analysis profile.</extracomment>
        <translation>Werksprofil</translation>
    </message>
    <message>
        <source>Before: factory default</source>
        <translation>Vorher: Werksprofil</translation>
    </message>
    <message>
        <source>After: cross-validated</source>
        <translation>Nachher: kreuzvalidiert</translation>
    </message>
    <message>
        <source>met</source>
        <extracomment>A validation criterion is fulfilled.</extracomment>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>not met</source>
        <translation>nicht erfüllt</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>MAE</source>
        <extracomment>Column title: mean absolute error.</extracomment>
        <translation>MAE</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Bias</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>SD</translation>
    </message>
    <message>
        <source>Criterion 1</source>
        <translation>Kriterium 1</translation>
    </message>
    <message>
        <source>Subject SD</source>
        <extracomment>Column title: the standard deviation of the subjects&apos; mean errors.</extracomment>
        <translation>Proband-SD</translation>
    </message>
    <message>
        <source>SD limit</source>
        <extracomment>Column title: the largest subject SD that criterion 2 allows.</extracomment>
        <translation>SD-Grenze</translation>
    </message>
    <message>
        <source>Criterion 2</source>
        <translation>Kriterium 2</translation>
    </message>
    <message>
        <source>Recordings with a reading: %1 of %2. Subjects: %3.</source>
        <translation>Aufzeichnungen mit Messwert: %1 von %2. Probanden: %3.</translation>
    </message>
    <message>
        <source>These results come from simulated recordings, not from people.</source>
        <translation>Diese Zahlen stammen aus simulierten Aufzeichnungen, nicht von Menschen.</translation>
    </message>
    <message>
        <source>There are too few subjects to claim accuracy: ISO 81060-2 requires at least %1.</source>
        <translation>Für eine Aussage sind es zu wenige Probanden: ISO 81060-2 verlangt mindestens %1.</translation>
    </message>
    <message>
        <source>Meeting the criteria is not a validation: ISO 81060-2 also specifies the subjects and the procedure.</source>
        <translation>Die Kriterien allein sind keine Validierung: ISO 81060-2 regelt auch, wer gemessen wird und wie.</translation>
    </message>
    <message>
        <source>Errors are reading minus reference, in mmHg; MAE is the mean absolute error. Criterion 1: a bias within ±5 and an SD of at most 8. Criterion 2: the SD of the subjects&apos; mean errors is small enough that, with the observed bias, 85 % of a normal distribution lies within ±10. Both criteria are as usually quoted for ISO 81060-2, and have not been checked against the text of the standard.</source>
        <translation>Abweichungen sind Messwert minus Referenz in mmHg; MAE ist ihr mittlerer Betrag. Kriterium 1: Bias innerhalb von ±5 und SD höchstens 8. Kriterium 2: Die SD der mittleren Abweichungen je Proband ist so klein, dass beim gefundenen Bias 85 % einer Normalverteilung innerhalb von ±10 liegen. Beide entsprechen der üblichen Wiedergabe von ISO 81060-2 und wurden nicht am Normtext geprüft.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ValidationReport</name>
    <message>
        <source>Agreement with reference values</source>
        <translation>Vergleich mit der Referenz</translation>
    </message>
    <message>
        <source>Bland–Altman plots. %1</source>
        <extracomment>Heading; %1 names the method that was evaluated.</extracomment>
        <translation>Bland-Altman-Diagramme. %1</translation>
    </message>
    <message>
        <source>Recordings without a reading (excluded from all statistics)</source>
        <translation>Aufzeichnungen ohne Messwert (von allen Statistiken ausgeschlossen)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::VisitPanel</name>
    <message>
        <source>HH:mm</source>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Average so far</source>
        <translation>Bisheriger Mittelwert</translation>
    </message>
    <message>
        <source>irregular</source>
        <translation>unregelmäßig</translation>
    </message>
    <message>
        <source>Today&apos;s readings</source>
        <translation>Heutige Messungen</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Previous visits</source>
        <translation>Frühere Besuche</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::VitalSignsCard</name>
    <message>
        <source>Vital signs</source>
        <translation>Vitalwerte</translation>
    </message>
    <message>
        <source>No vital signs in this period. Press F4 to enter them.</source>
        <translation>Keine Vitalwerte im Zeitraum. Eingabe mit F4.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::VitalSignsPlotter</name>
    <message>
        <source>NEWS2</source>
        <translation>NEWS2</translation>
    </message>
    <message>
        <source>SpO2</source>
        <translation>SpO2</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Respiratory rate</source>
        <translation>Atemfrequenz</translation>
    </message>
    <message>
        <source>/min</source>
        <translation>/min</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>°C</source>
        <translation>°C</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::VitalsCard</name>
    <message>
        <source>Estimated pressure, mmHg</source>
        <translation>Geschätzter Druck, mmHg</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Herzfrequenz</translation>
    </message>
    <message>
        <source>SpO2, %</source>
        <translation>SpO2, %</translation>
    </message>
    <message>
        <source>Respiratory rate</source>
        <translation>Atemfrequenz</translation>
    </message>
    <message>
        <source>Uncalibrated: no blood pressure is shown and pressure alarms are off until you calibrate with a cuff reading.</source>
        <translation>Unkalibriert: kein Blutdruck und kein Druckalarm, bis eine Manschettenmessung die Schätzung kalibriert.</translation>
    </message>
    <message>
        <source>Calibrated just now</source>
        <translation>Soeben kalibriert</translation>
    </message>
    <message>
        <source>Calibrated %1 min ago</source>
        <translation>Vor %1 min kalibriert</translation>
    </message>
    <message>
        <source>%1. The estimate has become too uncertain: calibrate again.</source>
        <extracomment>%1 says when the last calibration was.</extracomment>
        <translation>%1. Die Schätzung ist zu unsicher geworden: erneut kalibrieren.</translation>
    </message>
    <message>
        <source>%1 cuff readings, RMS error %2 mmHg</source>
        <extracomment>%1 is the number of calibration readings, at least 2. %2 is their leave-one-out systolic error.</extracomment>
        <translation>%1 Manschettenmessungen, RMS-Fehler %2 mmHg</translation>
    </message>
    <message>
        <source>Alarm ≤ %1, ≥ %2</source>
        <extracomment>The lower and upper alarm limits.</extracomment>
        <translation>Alarm ≤ %1, ≥ %2</translation>
    </message>
    <message>
        <source>Alarm ≤ %1</source>
        <extracomment>The lower alarm limit.</extracomment>
        <translation>Alarm ≤ %1</translation>
    </message>
    <message>
        <source>Derived from beats</source>
        <extracomment>The respiratory rate is estimated from the heartbeats.</extracomment>
        <translation>Aus den Schlägen</translation>
    </message>
    <message>
        <source>Systolic ± %1</source>
        <extracomment>%1 is the uncertainty of the systolic estimate in mmHg (2 SD).</extracomment>
        <translation>Systolisch ± %1</translation>
    </message>
    <message>
        <source>Alarm off</source>
        <translation>Alarm aus</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::WorklistView</name>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Worklist</source>
        <extracomment>The second text is a suggested file name.</extracomment>
        <translation>Arbeitsliste</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportieren…</translation>
    </message>
    <message>
        <source>The list could not be loaded.</source>
        <translation>Die Liste konnte nicht geladen werden.</translation>
    </message>
    <message numerus="yes">
        <source>The first %n patients</source>
        <translation>
            <numerusform>Der erste %n Patient</numerusform>
            <numerusform>Die ersten %n Patienten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n patients</source>
        <translation>
            <numerusform>%n Patient</numerusform>
            <numerusform>%n Patienten</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the worklist</source>
        <translation>Arbeitsliste exportieren</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>worklist</source>
        <translation>Arbeitsliste</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Workstation</name>
    <message>
        <source>The translation is not installed, so the interface stays in English.</source>
        <translation>Die Übersetzung ist nicht installiert, die Oberfläche bleibt deshalb englisch.</translation>
    </message>
    <message>
        <source>No database was found at %1, so a new, empty one was created. If your database was moved, select it in Settings before you measure.</source>
        <translation>Unter %1 wurde keine Datenbank gefunden, daher wurde eine neue, leere angelegt. Wurde Ihre Datenbank verschoben, wählen Sie sie vor dem Messen in den Einstellungen aus.</translation>
    </message>
    <message>
        <source>The language will change at the next start, because something is still running or unsaved.</source>
        <translation>Etwas läuft noch oder ist nicht gespeichert. Die Sprache wechselt deshalb beim nächsten Start.</translation>
    </message>
</context>
</TS>
