<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Message</name>
    <message>
        <source>--column must be like date=TITLE or date=1, with one of %1.</source>
        <translation>--column muss die Form date=TITEL oder date=1 haben, mit einem der Namen %1.</translation>
    </message>
    <message>
        <source>The file has no column &quot;%1&quot;.</source>
        <translation>Die Datei hat keine Spalte „%1“.</translation>
    </message>
    <message>
        <source>No receiver is set. Give --to, or set one with: settings --receiver</source>
        <translation>Kein Empfänger eingerichtet. Geben Sie --to an oder richten Sie einen ein mit: settings --receiver</translation>
    </message>
    <message>
        <source>--from lies after --to.</source>
        <translation>--from liegt nach --to.</translation>
    </message>
    <message>
        <source>Timed readings must be at least 5 minutes apart, or 0 for none.</source>
        <translation>Intervallmessungen müssen mindestens 5 Minuten auseinanderliegen; 0 bedeutet keine.</translation>
    </message>
    <message>
        <source>Only a simulated night can begin at another time than now.</source>
        <translation>Nur eine simulierte Nacht kann zu einer anderen Zeit als jetzt beginnen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a text in quotes.</source>
        <translation>„%1“ muss ein Text in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>The monitor noted movement.</source>
        <translation>Das Messgerät erkannte Bewegung.</translation>
    </message>
    <message>
        <source>Readings that failed, are estimates or were entered in error were left out: %1.</source>
        <translation>Fehlgeschlagene Messungen, Schätzungen und Fehleinträge wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Letters that GDT&apos;s character set lacks were replaced: %1.</source>
        <translation>Zeichen, die im GDT-Zeichensatz fehlen, wurden ersetzt: %1.</translation>
    </message>
    <message>
        <source>Simulated readings were left out: %1. On request they go out, marked as test data.</source>
        <translation>Simulierte Messungen wurden ausgelassen: %1. Auf Wunsch werden sie als Testdaten markiert ausgegeben.</translation>
    </message>
    <message>
        <source>A WFDB annotation has no duration, no time before the start and at most 255 characters. Annotations that lost something: %1. EDF+ keeps all.</source>
        <translation>Eine WFDB-Annotation hat keine Dauer, keine Zeit vor dem Beginn und höchstens 255 Zeichen. Annotationen mit Verlusten: %1. EDF+ behält alles.</translation>
    </message>
    <message>
        <source>The stored curves of this reading are damaged.</source>
        <translation>Die gespeicherten Kurven dieser Messung sind beschädigt.</translation>
    </message>
    <message>
        <source>Name the socket of one sensor at least, as in ecg=2.</source>
        <translation>Geben Sie die Buchse mindestens eines Sensors an, z. B. ecg=2.</translation>
    </message>
    <message>
        <source>The last part of the night was NOT saved. %1</source>
        <translation>Der letzte Teil der Nacht wurde NICHT gespeichert. %1</translation>
    </message>
    <message>
        <source>The night cannot be saved just now. It goes on, and is saved later. %1</source>
        <translation>Die Nacht kann gerade nicht gespeichert werden. Sie läuft weiter und wird später gespeichert. %1</translation>
    </message>
    <message>
        <source>The note</source>
        <translation>Die Notiz</translation>
    </message>
</context>
<context>
    <name>sphygma::Message</name>
    <message>
        <source>The corrections in %1 were applied.</source>
        <translation>Die Korrekturen in %1 wurden angewendet.</translation>
    </message>
    <message>
        <source>The table has titles, but no readings.</source>
        <translation>Die Tabelle hat Überschriften, aber keine Messungen.</translation>
    </message>
    <message>
        <source>No row could be read. Line %1: %2</source>
        <translation>Keine Zeile konnte gelesen werden. Zeile %1: %2</translation>
    </message>
    <message>
        <source>Messages that wait for other addresses or patients: %1. See the outbox.</source>
        <translation>Wartende Nachrichten für andere Adressen oder Patienten: %1. Siehe Postausgang.</translation>
    </message>
    <message>
        <source>%1 What is queued goes out with the next attempt.</source>
        <translation>%1 Wartende Nachrichten werden beim nächsten Versuch gesendet.</translation>
    </message>
    <message>
        <source>%1
Run with --help for more.</source>
        <translation>%1
Mehr dazu mit --help.</translation>
    </message>
    <message>
        <source>The note</source>
        <translation>Die Notiz</translation>
    </message>
    <message>
        <source>The register could not be read, so no adjustment of the device was applied. %1</source>
        <translation>Das Gerätebuch konnte nicht gelesen werden, daher wurde keine Justierung des Geräts angewendet. %1</translation>
    </message>
    <message>
        <source>The reading was NOT saved. %1</source>
        <translation>Die Messung wurde NICHT gespeichert. %1</translation>
    </message>
    <message>
        <source>The result could not be written to standard output.</source>
        <translation>Das Ergebnis konnte nicht auf die Standardausgabe geschrieben werden.</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>Es wurde nichts aufgezeichnet.</translation>
    </message>
    <message>
        <source>The recording ended early. %1</source>
        <translation>Die Aufzeichnung endete vorzeitig. %1</translation>
    </message>
    <message>
        <source>Give --role, --enable or --disable.</source>
        <translation>Geben Sie --role, --enable oder --disable an.</translation>
    </message>
    <message>
        <source>Reading %1 is not among those of this review.</source>
        <translation>Messung %1 gehört nicht zu dieser Auswertung.</translation>
    </message>
    <message>
        <source>The signed report has other sleep times. These numbers are not signed.</source>
        <translation>Der signierte Bericht hat andere Schlafzeiten. Diese Zahlen sind nicht signiert.</translation>
    </message>
    <message>
        <source>The database was brought to this version&apos;s format. As it was, it is kept in %1.</source>
        <translation>Die Datenbank wurde auf das Format dieser Version umgestellt. Der vorherige Stand liegt in %1.</translation>
    </message>
    <message>
        <source>There was no database at %1, so this is a new and empty one.</source>
        <translation>Unter %1 gab es keine Datenbank, daher ist dies eine neue, leere.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1: „%2“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>The database does not pass the check. Findings: %1. The first: %2</source>
        <translation>Die Datenbank besteht die Prüfung nicht. Beanstandungen: %1. Die erste: %2</translation>
    </message>
    <message>
        <source>--to is empty.</source>
        <translation>--to ist leer.</translation>
    </message>
    <message>
        <source>There is no check %1.</source>
        <translation>Es gibt keine Prüfung %1.</translation>
    </message>
    <message>
        <source>This device has no pump, so it takes no readings by itself.</source>
        <translation>Dieses Gerät hat keine Pumpe und misst daher nicht selbsttätig.</translation>
    </message>
    <message>
        <source>The night was interrupted. The same command goes on with it.</source>
        <translation>Die Nacht wurde unterbrochen. Derselbe Befehl setzt sie fort.</translation>
    </message>
    <message>
        <source>The night was ended by a fault. %1</source>
        <translation>Die Nacht wurde durch einen Fehler beendet. %1</translation>
    </message>
    <message>
        <source>A password is needed. Give it on standard input, or in %1.</source>
        <translation>Ein Passwort ist nötig. Übergeben Sie es über die Standardeingabe oder in %1.</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>Die beiden Passwörter stimmen nicht überein.</translation>
    </message>
    <message>
        <source>This would erase %1. Give that number after --confirm.</source>
        <translation>Dies würde %1 löschen. Geben Sie diese Nummer nach --confirm an.</translation>
    </message>
    <message>
        <source>This time lies in the future. Check it.</source>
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
        <source>These tests go beyond what an arm may bear. Make sure that nobody wears the cuff, and say so with --no-patient.</source>
        <translation>Diese Tests übersteigen, was einem Arm zugemutet werden darf. Stellen Sie sicher, dass niemand die Manschette trägt, und bestätigen Sie das mit --no-patient.</translation>
    </message>
    <message>
        <source>The static test needs the reference manometer&apos;s values: type them in, or give --reference DEVICE.</source>
        <translation>Der statische Test braucht die Werte des Referenzmanometers: Geben Sie sie ein oder verwenden Sie --reference GERÄT.</translation>
    </message>
    <message>
        <source>The reference instrument</source>
        <translation>Das Referenzmessgerät</translation>
    </message>
    <message>
        <source>The device has failed, and is blocked for patients until it passes.</source>
        <translation>Das Gerät hat nicht bestanden und ist für Patienten gesperrt, bis es die Prüfung besteht.</translation>
    </message>
    <message>
        <source>The check was NOT saved. %1</source>
        <translation>Die Prüfung wurde NICHT gespeichert. %1</translation>
    </message>
    <message>
        <source>That time lies in the future.</source>
        <translation>Dieser Zeitpunkt liegt in der Zukunft.</translation>
    </message>
    <message>
        <source>There is no whole, undisturbed pulse. Check the sensor.</source>
        <translation>Es gibt keinen vollständigen, ungestörten Puls. Prüfen Sie den Sensor.</translation>
    </message>
    <message>
        <source>These figures come from simulated recordings, not from people.</source>
        <translation>Diese Zahlen stammen aus simulierten Aufzeichnungen, nicht von Menschen.</translation>
    </message>
    <message>
        <source>%1: The reading is far from its reference. Check both.</source>
        <translation>%1: Der Messwert weicht stark von seiner Referenz ab. Prüfen Sie beide.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives no systolic pressures in mmHg that follow the R peaks.</source>
        <translation>„%1“ liefert keine systolischen Drücke in mmHg, die den R-Zacken folgen.</translation>
    </message>
    <message>
        <source>The baroreflex needs an ECG. The channels are: %1.</source>
        <translation>Für den Baroreflex ist ein EKG nötig. Vorhandene Kanäle: %1.</translation>
    </message>
    <message>
        <source>The beats were corrected by hand.</source>
        <translation>Die Schläge wurden manuell korrigiert.</translation>
    </message>
    <message>
        <source>The ECG has no usable beats. Check the electrodes.</source>
        <translation>Das EKG enthält keine verwertbaren Schläge. Prüfen Sie die Elektroden.</translation>
    </message>
    <message>
        <source>For %1 % of the beats the rhythm is irregular, as in atrial fibrillation. The baroreflex and heart-rate variability can be measured only in sinus rhythm.</source>
        <translation>Bei %1 % der Schläge ist der Rhythmus unregelmäßig wie bei Vorhofflimmern. Baroreflex und Herzfrequenzvariabilität sind nur im Sinusrhythmus messbar.</translation>
    </message>
    <message>
        <source>There are no anchors: it takes a pulse, or a pressure, that follows the beats.</source>
        <translation>Es gibt keine Anker: Nötig ist ein Puls oder Druck, der den Schlägen folgt.</translation>
    </message>
    <message>
        <source>%1 The recording has %2 beats.</source>
        <translation>%1 Die Aufzeichnung enthält %2 Schläge.</translation>
    </message>
    <message>
        <source>%1 Of the %2 intervals, %3 lie beside an ectopic beat, and %4 are left out for other reasons.</source>
        <translation>%1 Von den %2 Intervallen liegen %3 neben einer Extrasystole, und %4 sind aus anderen Gründen ausgelassen.</translation>
    </message>
    <message>
        <source>%1 beats are irregular, as in atrial fibrillation, and were left out. Look at the ECG.</source>
        <translation>%1 Schläge sind unregelmäßig wie bei Vorhofflimmern und wurden ausgelassen. Sehen Sie sich das EKG an.</translation>
    </message>
    <message>
        <source>The index rests on only %1 anchors. A longer recording would be surer.</source>
        <translation>Der Index beruht auf nur %1 Ankern. Eine längere Aufzeichnung wäre verlässlicher.</translation>
    </message>
    <message>
        <source>The heart rate is %1 a minute. Was the patient at rest, and in sinus rhythm?</source>
        <translation>Die Herzfrequenz beträgt %1 /min. War der Patient in Ruhe und im Sinusrhythmus?</translation>
    </message>
    <message>
        <source>The intervals hardly vary. If the heart is paced, none of these figures means anything.</source>
        <translation>Die Intervalle variieren kaum. Bei Schrittmacherrhythmus ist keine dieser Zahlen aussagekräftig.</translation>
    </message>
    <message>
        <source>Anchors from pressure need an arterial or finger pressure in mmHg, or a column sbp_mmHg. There is none.</source>
        <translation>Anker aus dem Druck erfordern einen arteriellen Druck oder Fingerdruck in mmHg oder eine Spalte sbp_mmHg. Nichts davon liegt vor.</translation>
    </message>
    <message>
        <source>Pressures or transit times that cannot be true were left out: %1.</source>
        <translation>Unmögliche Drücke oder Laufzeiten wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The stored result of this study is damaged.</source>
        <translation>Das gespeicherte Ergebnis dieser Untersuchung ist beschädigt.</translation>
    </message>
    <message>
        <source>There are too few anchors for an index: %1, and it takes %2. Each needs %3 normal intervals in a row around it.</source>
        <translation>Zu wenige Anker für einen Index: %1, nötig sind %2. Jeder braucht um sich herum %3 normale Intervalle in Folge.</translation>
    </message>
    <message>
        <source>%1 If it is a table of beats, call its intervals rr_ms.</source>
        <translation>%1 Falls es eine Schlagtabelle ist, nennen Sie ihre Intervalle rr_ms.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The work could not be finished: %1</source>
        <translation>Der Vorgang konnte nicht abgeschlossen werden: %1</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>Die Datei kann nicht geschrieben werden (%1).</translation>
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
        <source>The file is larger than %1 MB. Split it into parts.</source>
        <translation>Die Datei ist größer als %1 MB. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>Die Datei kann nicht gelesen werden (%1).</translation>
    </message>
    <message>
        <source>Its folder does not exist, or cannot be written to.</source>
        <translation>Der Ordner existiert nicht oder ist nicht beschreibbar.</translation>
    </message>
    <message>
        <source>It is a folder. Give the name of a file.</source>
        <translation>Dies ist ein Ordner. Geben Sie einen Dateinamen an.</translation>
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
        <source>&quot;%1&quot; has no usable beats.</source>
        <translation>„%1“ enthält keine verwertbaren Schläge.</translation>
    </message>
    <message>
        <source>In %1 s of &quot;%2&quot; no beats can be told.</source>
        <translation>In %1 s von „%2“ sind keine Schläge erkennbar.</translation>
    </message>
    <message>
        <source>At %1 s the pulse&apos;s delay jumps from %2 to %3 ms. Arrival times before and after cannot be compared.</source>
        <translation>Bei %1 s springt die Verzögerung des Pulses von %2 auf %3 ms. Ankunftszeiten davor und danach sind nicht vergleichbar.</translation>
    </message>
    <message>
        <source>The delay jumps %1 times in all.</source>
        <translation>Die Verzögerung springt insgesamt %1-mal.</translation>
    </message>
    <message>
        <source>The pulses do not follow the R peaks, so there are no arrival times.</source>
        <translation>Die Pulse folgen nicht den R-Zacken, daher gibt es keine Ankunftszeiten.</translation>
    </message>
    <message>
        <source>There are no usable beats: the signal is flat, noise, or too short. Check the electrodes and the sensor.</source>
        <translation>Es gibt keine verwertbaren Schläge: Das Signal ist flach, nur Rauschen oder zu kurz. Prüfen Sie Elektroden und Sensor.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has too few samples for beats: it needs %2 a second.</source>
        <translation>Kanal „%1“ hat zu wenige Abtastwerte für die Schlagerkennung: Nötig sind %2 pro Sekunde.</translation>
    </message>
    <message>
        <source>No channel is an ECG with %1 samples a second, or a pulse with %2. The channels are: %3.</source>
        <translation>Kein Kanal ist ein EKG mit %1 Abtastwerten pro Sekunde oder ein Puls mit %2. Vorhandene Kanäle: %3.</translation>
    </message>
    <message>
        <source>By its shape, &quot;%1&quot; was taken for an ECG.</source>
        <translation>„%1“ wurde anhand der Form als EKG gedeutet.</translation>
    </message>
    <message>
        <source>By its shape, &quot;%1&quot; was taken for a pulse.</source>
        <translation>„%1“ wurde anhand der Form als Puls gedeutet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; falls faster than it rises, and was read upside down.</source>
        <translation>„%1“ fällt schneller, als es steigt, und wurde invertiert gelesen.</translation>
    </message>
    <message>
        <source>A newer Sphygma wrote these corrections. Update Sphygma.</source>
        <translation>Diese Korrekturen stammen von einer neueren Sphygma-Version. Aktualisieren Sie Sphygma.</translation>
    </message>
    <message>
        <source>These corrections were made for another recording. Move this file away.</source>
        <translation>Diese Korrekturen gehören zu einer anderen Aufzeichnung. Verschieben Sie diese Datei an einen anderen Ort.</translation>
    </message>
    <message>
        <source>This file of corrections is damaged. Move it away.</source>
        <translation>Diese Korrekturdatei ist beschädigt. Verschieben Sie sie an einen anderen Ort.</translation>
    </message>
    <message>
        <source>The stored corrections of the beats are damaged.</source>
        <translation>Die gespeicherten Korrekturen der Schläge sind beschädigt.</translation>
    </message>
    <message>
        <source>The alert limits %1 and %2 do not go together. The low one must lie below the high one, and both from 0 to %3.</source>
        <translation>Die Warngrenzen %1 und %2 passen nicht zusammen. Die untere muss unter der oberen liegen, und beide zwischen 0 und %3.</translation>
    </message>
    <message>
        <source>Only %1 of %2 planned readings count, which is less than 70 %.</source>
        <translation>Nur %1 von %2 geplanten Messungen werden gewertet, also weniger als 70 %.</translation>
    </message>
    <message>
        <source>Too few readings by night: %1, where it takes 7.</source>
        <translation>Zu wenige Messungen in der Nacht: %1, nötig sind 7.</translation>
    </message>
    <message>
        <source>Too few readings by day: %1, where it takes 20.</source>
        <translation>Zu wenige Messungen am Tag: %1, nötig sind 20.</translation>
    </message>
    <message>
        <source>The height, in cm,</source>
        <translation>Die Größe in cm</translation>
    </message>
    <message>
        <source>The weight, in kg,</source>
        <translation>Das Gewicht in kg</translation>
    </message>
    <message>
        <source>The arm&apos;s length, in cm,</source>
        <translation>Die Armlänge in cm</translation>
    </message>
    <message>
        <source>The length from heart to sensor, in cm,</source>
        <translation>Die Strecke vom Herzen zum Sensor in cm</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <translation>%1 muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>%1 of %2 is not possible. It must be from %3 to %4.</source>
        <translation>%1 von %2 ist nicht möglich. Der Wert muss zwischen %3 und %4 liegen.</translation>
    </message>
    <message>
        <source>A systolic pressure</source>
        <translation>Ein systolischer Druck</translation>
    </message>
    <message>
        <source>A diastolic pressure</source>
        <translation>Ein diastolischer Druck</translation>
    </message>
    <message>
        <source>%1/%2 is not possible. The systolic pressure comes first, and must be at least %3 mmHg above the diastolic.</source>
        <translation>%1/%2 ist nicht möglich. Der systolische Druck steht zuerst und muss mindestens %3 mmHg über dem diastolischen liegen.</translation>
    </message>
    <message>
        <source>A mean pressure</source>
        <translation>Ein Mitteldruck</translation>
    </message>
    <message>
        <source>A pulse</source>
        <translation>Ein Puls</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pressure. Write two whole numbers in mmHg, like 120/80.</source>
        <translation>„%1“ ist kein Blutdruck. Schreiben Sie zwei ganze Zahlen in mmHg, z. B. 120/80.</translation>
    </message>
    <message>
        <source>This measurement was aborted, so it gives no reading. Measure again.</source>
        <translation>Diese Messung wurde abgebrochen und ergibt daher keinen Messwert. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>The empty cuff read %1 mmHg instead of 0. Have the sensor calibrated.</source>
        <translation>Die leere Manschette zeigte %1 mmHg statt 0. Lassen Sie den Sensor kalibrieren.</translation>
    </message>
    <message>
        <source>Pulses of %1 mmHg could come from either kind of cuff. Choose the profile.</source>
        <translation>Pulse von %1 mmHg können von beiden Manschettentypen stammen. Wählen Sie das Profil.</translation>
    </message>
    <message>
        <source>Pulses of %1 mmHg do not suit the profile &quot;%2&quot;, which is for another kind of cuff.</source>
        <translation>Pulse von %1 mmHg passen nicht zum Profil „%2“, das für einen anderen Manschettentyp gilt.</translation>
    </message>
    <message>
        <source>The recording holds %1 ramps. The reading is from the one between %2 and %3 s.</source>
        <translation>Die Aufzeichnung enthält %1 Rampen. Der Messwert stammt aus der zwischen %2 und %3 s.</translation>
    </message>
    <message>
        <source>No recording gave a reading with this profile.</source>
        <translation>Keine Aufzeichnung ergab mit diesem Profil einen Messwert.</translation>
    </message>
    <message>
        <source>No recording gave a reading. The first, %1</source>
        <translation>Keine Aufzeichnung ergab einen Messwert. Die erste, %1</translation>
    </message>
    <message>
        <source>Cross-validation cannot be done: it leaves one subject out in turn, so it needs usable recordings of at least two subjects, and these are all of one.</source>
        <translation>Keine Kreuzvalidierung möglich: Sie lässt reihum einen Probanden aus und braucht daher verwertbare Aufzeichnungen von mindestens zwei Probanden; diese stammen alle von einem.</translation>
    </message>
    <message>
        <source>Of several pressures, &quot;%1&quot; was taken for the cuff&apos;s.</source>
        <translation>Von mehreren Drücken wurde „%1“ als Manschettendruck gedeutet.</translation>
    </message>
    <message>
        <source>No channel is clearly the cuff&apos;s pressure. Name one of these: %1.</source>
        <translation>Kein Kanal ist eindeutig der Manschettendruck. Geben Sie einen von diesen an: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for the cuff&apos;s pressure, as the only channel with a ramp.</source>
        <translation>„%1“ wurde als Manschettendruck gedeutet, da nur dieser Kanal eine Rampe hat.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; names no known unit, and was read as mmHg.</source>
        <translation>Kanal „%1“ nennt keine bekannte Einheit und wurde als mmHg gelesen.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is in %2, which is no unit of pressure. Save it in mmHg or kPa.</source>
        <translation>Kanal „%1“ ist in %2 angegeben; das ist keine Druckeinheit. Speichern Sie ihn in mmHg oder kPa.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; holds no values.</source>
        <translation>Kanal „%1“ enthält keine Werte.</translation>
    </message>
    <message>
        <source>By its time column the recording has %1 samples a second, which no cuff has. Put the column&apos;s unit into its title, or give the sampling rate.</source>
        <translation>Laut Zeitspalte hat die Aufzeichnung %1 Abtastwerte pro Sekunde, was bei keiner Manschette vorkommt. Nennen Sie die Einheit in der Spaltenüberschrift oder geben Sie die Abtastfrequenz an.</translation>
    </message>
    <message>
        <source>At %1 samples a second, pulses cannot be seen; %2 are needed. Check the unit of the time column.</source>
        <translation>Bei %1 Abtastwerten pro Sekunde sind keine Pulse erkennbar; nötig sind %2. Prüfen Sie die Einheit der Zeitspalte.</translation>
    </message>
    <message>
        <source>Samples are missing, for the first time at %1 s. The pulses there were left out.</source>
        <translation>Es fehlen Abtastwerte, erstmals bei %1 s. Die Pulse dort wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The sensor shows nothing above %1 mmHg. The pulses that reach it were left out.</source>
        <translation>Der Sensor zeigt nichts über %1 mmHg an. Pulse, die diesen Wert erreichen, wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; runs from %2 to %3 mmHg, which no cuff does. Check its unit and its calibration.</source>
        <translation>Kanal „%1“ reicht von %2 bis %3 mmHg, was bei keiner Manschette vorkommt. Prüfen Sie Einheit und Kalibrierung.</translation>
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
        <source>&quot;%1&quot; is missing.</source>
        <translation>„%1“ fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a constant of a profile.</source>
        <translation>„%1“ ist keine Konstante eines Profils.</translation>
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
        <source>The profile has format version %1, and this Sphygma reads version %2. A newer profile needs a newer Sphygma.</source>
        <translation>Das Profil hat Formatversion %1, dieses Sphygma liest Version %2. Ein neueres Profil braucht ein neueres Sphygma.</translation>
    </message>
    <message>
        <source>%1 A profile is shell, air or a JSON file.</source>
        <translation>%1 Ein Profil ist shell, air oder eine JSON-Datei.</translation>
    </message>
    <message>
        <source>The pressure is a flat line at %1 mmHg. Check that the sensor is connected and that the cuff inflates.</source>
        <translation>Der Druck ist eine flache Linie bei %1 mmHg. Prüfen Sie, ob der Sensor angeschlossen ist und sich die Manschette aufpumpt.</translation>
    </message>
    <message>
        <source>The signal is only noise, with no ramp of cuff pressure. Check the sensor and its cable.</source>
        <translation>Das Signal ist nur Rauschen, ohne Rampe des Manschettendrucks. Prüfen Sie den Sensor und sein Kabel.</translation>
    </message>
    <message>
        <source>The cuff never rose above %1 mmHg, so there is no ramp that reached the systolic pressure. If the values are in kPa, say so in the column&apos;s title.</source>
        <translation>Der Manschettendruck stieg nie über %1 mmHg, daher erreichte keine Rampe den systolischen Druck. Falls die Werte in kPa vorliegen, geben Sie das in der Spaltenüberschrift an.</translation>
    </message>
    <message>
        <source>The recording has no ramp: the cuff&apos;s pressure was held, or changed too fast. Let it fall or rise by about 3 mmHg a second.</source>
        <translation>Die Aufzeichnung hat keine Rampe: Der Manschettendruck wurde gehalten oder änderte sich zu schnell. Lassen Sie ihn um etwa 3 mmHg pro Sekunde fallen oder steigen.</translation>
    </message>
    <message>
        <source>There is no pulse in the cuff&apos;s pressure. Check that the cuff is on an arm, and fits snugly.</source>
        <translation>Im Manschettendruck ist kein Puls zu finden. Prüfen Sie, ob die Manschette am Arm sitzt und eng anliegt.</translation>
    </message>
    <message>
        <source>The ramp holds too few pulses: it is too fast, or cut off. Let it take 20 seconds or more.</source>
        <translation>Die Rampe enthält zu wenige Pulse: Sie ist zu schnell oder abgeschnitten. Sie sollte mindestens 20 Sekunden dauern.</translation>
    </message>
    <message>
        <source>Noise or movement hides the pulse, if there is one. Check that the cuff is on an arm, keep the arm still, and measure again.</source>
        <translation>Rauschen oder Bewegung verdeckt den Puls, sofern einer vorhanden ist. Prüfen Sie, ob die Manschette am Arm sitzt. Arm ruhig halten und erneut messen.</translation>
    </message>
    <message>
        <source>The ramp never reached the systolic pressure, or not far enough beyond it: the pulses are still large at its top, %1 mmHg. Inflate about 30 mmHg higher.</source>
        <translation>Die Rampe hat den systolischen Druck nicht erreicht oder nicht weit genug überschritten: An ihrem Höchstpunkt, %1 mmHg, sind die Pulse noch groß. Pumpen Sie etwa 30 mmHg höher auf.</translation>
    </message>
    <message>
        <source>The ramp is cut off before the diastolic pressure: it goes no lower than %1 mmHg. Let it run about 20 mmHg lower.</source>
        <translation>Die Rampe endet vor dem diastolischen Druck: Sie reicht nur bis %1 mmHg hinab. Lassen Sie sie etwa 20 mmHg tiefer laufen.</translation>
    </message>
    <message>
        <source>The pulses are too uneven for a reading, from movement or a very irregular heartbeat. Keep the arm still and measure again.</source>
        <translation>Die Pulse sind für einen Messwert zu ungleichmäßig, durch Bewegung oder sehr unregelmäßigen Herzschlag. Arm ruhig halten und erneut messen.</translation>
    </message>
    <message>
        <source>No usable pulse was recorded over %1 mmHg of the ramp. Check for lost samples, and use a slower ramp.</source>
        <translation>Auf einem Abschnitt von %1 mmHg der Rampe wurde kein verwertbarer Puls aufgezeichnet. Prüfen Sie, ob Abtastwerte fehlen, und verwenden Sie eine langsamere Rampe.</translation>
    </message>
    <message>
        <source>The pulses are uneven, as with movement. Keep the arm still and measure again.</source>
        <translation>Die Pulse sind ungleichmäßig wie bei Bewegung. Arm ruhig halten und erneut messen.</translation>
    </message>
    <message>
        <source>Samples are missing where they matter most. Measure again.</source>
        <translation>An der entscheidenden Stelle fehlen Abtastwerte. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>No usable pulse was recorded over %1 mmHg of the ramp.</source>
        <translation>Auf einem Abschnitt von %1 mmHg der Rampe wurde kein verwertbarer Puls aufgezeichnet.</translation>
    </message>
    <message>
        <source>The pulse is irregular, which makes any cuff less exact. Repeat the reading, or use a stethoscope.</source>
        <translation>Der Puls ist unregelmäßig, was jede Manschettenmessung ungenauer macht. Wiederholen Sie die Messung oder messen Sie mit dem Stethoskop.</translation>
    </message>
    <message>
        <source>The ramp goes hardly lower than the diastolic pressure, which may be lower than shown.</source>
        <translation>Die Rampe reicht kaum unter den diastolischen Druck; er kann niedriger sein als angezeigt.</translation>
    </message>
    <message>
        <source>The pressure lies outside the range that the method is meant for.</source>
        <translation>Der Druck liegt außerhalb des Bereichs, für den die Methode vorgesehen ist.</translation>
    </message>
    <message>
        <source>The two pressures lie unusually far apart, and may truly lie further apart still.</source>
        <translation>Die beiden Drücke liegen ungewöhnlich weit auseinander, in Wirklichkeit möglicherweise noch weiter.</translation>
    </message>
    <message>
        <source>The pulse is so slow that beats may have been missed. Count it by hand.</source>
        <translation>Der Puls ist so langsam, dass Schläge übersehen worden sein können. Zählen Sie ihn von Hand.</translation>
    </message>
    <message>
        <source>The pulses form no curve over the cuff&apos;s pressure. Use an even ramp.</source>
        <translation>Die Pulse bilden keine Kurve über dem Manschettendruck. Verwenden Sie eine gleichmäßige Rampe.</translation>
    </message>
    <message>
        <source>The estimates contradict each other. Check that the profile suits the cuff, and measure again.</source>
        <translation>Die Schätzungen widersprechen sich. Prüfen Sie, ob das Profil zur Manschette passt, und messen Sie erneut.</translation>
    </message>
    <message>
        <source>The calibration at %1 s lies outside the recording, which lasts %2 s.</source>
        <translation>Die Kalibrierung bei %1 s liegt außerhalb der Aufzeichnung, die %2 s dauert.</translation>
    </message>
    <message>
        <source>The calibration at %1 s lies in a gap: there are no usable beats around it.</source>
        <translation>Die Kalibrierung bei %1 s liegt in einer Lücke: Dort gibt es keine verwertbaren Schläge.</translation>
    </message>
    <message>
        <source>Uncalibrated: the level is only what is expected of such a patient. The signals give just the changes.</source>
        <translation>Unkalibriert: Das Niveau ist nur der Erwartungswert für einen solchen Patienten. Die Signale liefern nur die Änderungen.</translation>
    </message>
    <message>
        <source>Without an ECG the estimate rests on the pulse&apos;s shape alone, and is the least sure.</source>
        <translation>Ohne EKG beruht die Schätzung allein auf der Pulsform und ist am unsichersten.</translation>
    </message>
    <message>
        <source>The prior is one for adults.</source>
        <translation>Die Vorannahme gilt für Erwachsene.</translation>
    </message>
    <message>
        <source>The cuff readings fit the model poorly: each is missed by %1 mmHg when it is foretold from the others.</source>
        <translation>Die Manschettenmessungen passen schlecht zum Modell: Aus den übrigen vorhergesagt, wird jede um %1 mmHg verfehlt.</translation>
    </message>
    <message>
        <source>The calibration at %1 s was not used: its transit time is too far from the first one&apos;s.</source>
        <translation>Die Kalibrierung bei %1 s wurde nicht verwendet: Ihre Laufzeit weicht zu stark von der der ersten ab.</translation>
    </message>
    <message>
        <source>%1 beats have no estimate: their transit time is unknown, or too far from the calibration&apos;s.</source>
        <translation>%1 Schläge haben keine Schätzung: Ihre Laufzeit ist unbekannt oder weicht zu stark von der der Kalibrierung ab.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no calibration. Give the second and the cuff&apos;s reading, like 50:120/80.</source>
        <translation>„%1“ ist keine Kalibrierung. Geben Sie die Sekunde und den Manschettenwert an, z. B. 50:120/80.</translation>
    </message>
    <message>
        <source>The pulse comes too late for the body alone, so the monitor delays it. There are no velocities.</source>
        <translation>Der Puls kommt später, als der Körper allein erklären kann; der Monitor verzögert ihn also. Es gibt keine Geschwindigkeiten.</translation>
    </message>
    <message>
        <source>Neither height nor length was given, so the path to the sensor is taken as %1 cm.</source>
        <translation>Weder Größe noch Strecke wurde angegeben, daher wird der Weg zum Sensor mit %1 cm angenommen.</translation>
    </message>
    <message>
        <source>The tone method needs an ECG whose R peaks the pulses follow.</source>
        <translation>Die Tonusmethode braucht ein EKG, dessen R-Zacken die Pulse folgen.</translation>
    </message>
    <message>
        <source>There are too few usable pulses for an estimate.</source>
        <translation>Es gibt zu wenige verwertbare Pulse für eine Schätzung.</translation>
    </message>
    <message>
        <source>No pulse has a transit time from which a pressure could be estimated.</source>
        <translation>Kein Puls hat eine Laufzeit, aus der sich ein Druck schätzen ließe.</translation>
    </message>
    <message>
        <source>This needs a finger pulse or an arterial line. The channels are: %1.</source>
        <translation>Dafür ist ein Fingerpuls oder eine arterielle Druckkurve nötig. Vorhandene Kanäle: %1.</translation>
    </message>
    <message>
        <source>%1 beats are irregular, as in atrial fibrillation. They have no autonomic tone, and their transit times say little about pressure.</source>
        <translation>%1 Schläge sind unregelmäßig wie bei Vorhofflimmern. Für sie gibt es keinen autonomen Tonus, und ihre Laufzeiten sagen wenig über den Druck aus.</translation>
    </message>
    <message>
        <source>A jump of the delay by 80 ms or less may be the body&apos;s own, so it counts as a change of pressure. Calibrate again after it.</source>
        <translation>Ein Sprung der Verzögerung um höchstens 80 ms kann vom Körper selbst stammen und gilt daher als Druckänderung. Kalibrieren Sie danach erneut.</translation>
    </message>
    <message>
        <source>The reading cannot calibrate the estimate: there is no signal from the box.</source>
        <translation>Die Messung kann die Schätzung nicht kalibrieren: Von der Box kommt kein Signal.</translation>
    </message>
    <message>
        <source>The reading cannot calibrate the estimate: there were no usable beats while it was taken. Put the finger sensor on the other arm.</source>
        <translation>Die Messung kann die Schätzung nicht kalibrieren: Währenddessen gab es keine verwertbaren Schläge. Bringen Sie den Fingersensor am anderen Arm an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 does not fit the order that was given, and all dates fit another. Check the order of day and month (--date-order).</source>
        <translation>„%1“ in Zeile %2 passt nicht zur angegebenen Reihenfolge, und alle Datumsangaben passen zu einer anderen. Prüfen Sie die Reihenfolge von Tag und Monat (--date-order).</translation>
    </message>
    <message>
        <source>Some dates put the day first, and others the month, like &quot;%1&quot; in line %2. Mend them, or say which is meant (--date-order dmy or mdy).</source>
        <translation>Manche Datumsangaben beginnen mit dem Tag, andere mit dem Monat, z. B. „%1“ in Zeile %2. Korrigieren Sie sie oder geben Sie an, was gemeint ist (--date-order dmy oder mdy).</translation>
    </message>
    <message>
        <source>Day and month cannot be told apart, as in &quot;%1&quot; in line %2. Say which comes first (--date-order dmy or mdy).</source>
        <translation>Tag und Monat sind nicht unterscheidbar, z. B. bei „%1“ in Zeile %2. Geben Sie an, was zuerst steht (--date-order dmy oder mdy).</translation>
    </message>
    <message>
        <source>Rows without a date take that of the row above, if they are later in the day.</source>
        <translation>Zeilen ohne Datum übernehmen das der Zeile darüber, wenn ihre Uhrzeit später liegt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time zone.</source>
        <translation>„%1“ ist keine Zeitzone.</translation>
    </message>
    <message>
        <source>The date is missing.</source>
        <translation>Das Datum fehlt.</translation>
    </message>
    <message>
        <source>There is no such day as &quot;%1&quot;.</source>
        <translation>Den Tag „%1“ gibt es nicht.</translation>
    </message>
    <message>
        <source>The diary gives no exact time.</source>
        <translation>Das Tagebuch nennt keine genaue Uhrzeit.</translation>
    </message>
    <message>
        <source>Readings with no exact time: %1. They stand at noon, or at 08:00 for the morning and 20:00 for the evening.</source>
        <translation>Messungen ohne genaue Uhrzeit: %1. Sie werden auf 12:00 gesetzt, morgens auf 08:00 und abends auf 20:00.</translation>
    </message>
    <message>
        <source>Readings in an hour that the clocks skipped or repeated: %1. They are taken by the clock as it ran before the change.</source>
        <translation>Messungen in einer bei der Zeitumstellung übersprungenen oder doppelten Stunde: %1. Für sie gilt die Uhrzeit vor der Umstellung.</translation>
    </message>
    <message>
        <source>%1 The columns are %2. Assign them by hand.</source>
        <translation>%1 Die Spalten sind %2. Ordnen Sie sie manuell zu.</translation>
    </message>
    <message>
        <source>No column is known as the date.</source>
        <translation>Keine Spalte wurde als Datum erkannt.</translation>
    </message>
    <message>
        <source>No column is known as the pressure.</source>
        <translation>Keine Spalte wurde als Blutdruck erkannt.</translation>
    </message>
    <message>
        <source>The systolic and diastolic columns do not pair up.</source>
        <translation>Die systolischen und diastolischen Spalten bilden keine Paare.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; seem to hold the same.</source>
        <translation>„%1“ und „%2“ scheinen dasselbe zu enthalten.</translation>
    </message>
    <message>
        <source>The file has no readings of &quot;%1&quot;. It names: %2.</source>
        <translation>Die Datei enthält keine Messungen von „%1“. Sie nennt: %2.</translation>
    </message>
    <message>
        <source>The file holds the readings of several people: %1. Choose one (--person).</source>
        <translation>Die Datei enthält Messungen mehrerer Personen: %1. Wählen Sie eine (--person).</translation>
    </message>
    <message>
        <source>Rows of other people were left out: %1.</source>
        <translation>Zeilen anderer Personen wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The row does not say whose it is.</source>
        <translation>Die Zeile nennt keine Person.</translation>
    </message>
    <message>
        <source>The file&apos;s patient was born on %1. Make sure that it is this one.</source>
        <translation>Der Patient in der Datei ist am %1 geboren. Vergewissern Sie sich, dass es derselbe ist.</translation>
    </message>
    <message>
        <source>The file calls its patient &quot;%1&quot;. Make sure that it is this one.</source>
        <translation>Der Patient in der Datei heißt „%1“. Vergewissern Sie sich, dass es derselbe ist.</translation>
    </message>
    <message>
        <source>In the sheet &quot;%1&quot;: %2</source>
        <translation>Im Blatt „%1“: %2</translation>
    </message>
    <message>
        <source>The readings follow each other like a 24-hour recorder&apos;s, so they count as ambulatory.</source>
        <translation>Die Messungen folgen aufeinander wie bei einem 24-Stunden-Rekorder und gelten daher als Langzeit-Blutdruckmessung.</translation>
    </message>
    <message>
        <source>A quote in this row is not closed, and so takes in the rows after it.</source>
        <translation>Ein Anführungszeichen in dieser Zeile ist nicht geschlossen und schließt daher die folgenden Zeilen ein.</translation>
    </message>
    <message>
        <source>The row has more cells than there are titles, so its columns may have slipped.</source>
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
        <source>&quot;%1&quot; is not a time of day.</source>
        <translation>„%1“ ist keine Uhrzeit.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pressure in mmHg.</source>
        <translation>„%1“ ist kein Druck in mmHg.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pressure like 120/80.</source>
        <translation>„%1“ ist kein Blutdruck wie 120/80.</translation>
    </message>
    <message>
        <source>The row has no pressure.</source>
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
        <source>&quot;%1&quot; is not a pulse.</source>
        <translation>„%1“ ist kein Puls.</translation>
    </message>
    <message>
        <source>This FHIR file holds no observation of blood pressure.</source>
        <translation>Diese FHIR-Datei enthält keine Blutdruck-Observation.</translation>
    </message>
    <message>
        <source>Its codes are not known as those of a blood pressure.</source>
        <translation>Ihre Codes sind nicht als Blutdruck-Codes bekannt.</translation>
    </message>
    <message>
        <source>Its status is &quot;%1&quot;.</source>
        <translation>Ihr Status ist „%1“.</translation>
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
        <source>The file holds no table of readings.</source>
        <translation>Die Datei enthält keine Tabelle mit Messungen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken to be in cmHg.</source>
        <translation>„%1“ wird als cmHg gelesen.</translation>
    </message>
    <message>
        <source>It looks like a reading, but stands under no titles.</source>
        <translation>Die Zeile sieht wie eine Messung aus, steht aber unter keinen Überschriften.</translation>
    </message>
    <message>
        <source>It stands under the titles of line %1. %2</source>
        <translation>Die Zeile steht unter den Überschriften aus Zeile %1. %2</translation>
    </message>
    <message>
        <source>Line %1 has more than %2 columns, so this is no diary.</source>
        <translation>Zeile %1 hat mehr als %2 Spalten, daher ist dies kein Tagebuch.</translation>
    </message>
    <message>
        <source>A diary may have %1 rows and %2 cells at most. Split it into parts.</source>
        <translation>Ein Tagebuch darf höchstens %1 Zeilen und %2 Zellen haben. Teilen Sie es auf.</translation>
    </message>
    <message>
        <source>This is an old or encrypted Excel workbook. Save it as xlsx without a password, or as CSV.</source>
        <translation>Dies ist eine alte oder verschlüsselte Excel-Arbeitsmappe. Speichern Sie sie als xlsx ohne Passwort oder als CSV.</translation>
    </message>
    <message>
        <source>This is a PDF. Export the diary as CSV or xlsx instead.</source>
        <translation>Dies ist ein PDF. Exportieren Sie das Tagebuch stattdessen als CSV oder xlsx.</translation>
    </message>
    <message>
        <source>This is XML or HTML. Export the diary as CSV, xlsx or JSON instead.</source>
        <translation>Dies ist XML oder HTML. Exportieren Sie das Tagebuch stattdessen als CSV, xlsx oder JSON.</translation>
    </message>
    <message>
        <source>The workbook is damaged (%1). Save it again, or as CSV.</source>
        <translation>Die Arbeitsmappe ist beschädigt (%1). Speichern Sie sie erneut oder als CSV.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Split it into parts.</source>
        <translation>Die Arbeitsmappe ist entpackt größer als %1 MB. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>This archive is no xlsx workbook. Unpack it, or save the diary as xlsx or CSV.</source>
        <translation>Dieses Archiv ist keine xlsx-Arbeitsmappe. Entpacken Sie es oder speichern Sie das Tagebuch als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>No name is free in the GDT folder. Is the practice system reading it?</source>
        <translation>Im GDT-Ordner ist kein Name mehr frei. Liest die Praxissoftware ihn aus?</translation>
    </message>
    <message>
        <source>The file is empty, too large, or may not be read.</source>
        <translation>Die Datei ist leer, zu groß oder darf nicht gelesen werden.</translation>
    </message>
    <message>
        <source>The file cannot be deleted. Sphygma must be allowed to write to the GDT folder.</source>
        <translation>Die Datei kann nicht gelöscht werden. Sphygma braucht Schreibrechte für den GDT-Ordner.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a GDT id, which has 1 to 8 letters or digits.</source>
        <translation>„%1“ ist keine GDT-ID; diese hat 1 bis 8 Buchstaben oder Ziffern.</translation>
    </message>
    <message>
        <source>The practice system&apos;s id must not begin like Sphygma&apos;s.</source>
        <translation>Die ID der Praxissoftware darf nicht wie die von Sphygma beginnen.</translation>
    </message>
    <message>
        <source>The GDT folder &quot;%1&quot; is not there.</source>
        <translation>Der GDT-Ordner „%1“ ist nicht vorhanden.</translation>
    </message>
    <message>
        <source>The record&apos;s type is &quot;%1&quot;. Sphygma takes 6301, 6302 and 6311.</source>
        <translation>Die Satzart ist „%1“. Sphygma verarbeitet 6301, 6302 und 6311.</translation>
    </message>
    <message>
        <source>The patient&apos;s number (field 3000) is missing.</source>
        <translation>Die Patientennummer (Feld 3000) fehlt.</translation>
    </message>
    <message>
        <source>The date of birth, &quot;%1&quot;, is not a date like 01021958.</source>
        <translation>Das Geburtsdatum „%1“ ist kein Datum wie 01021958.</translation>
    </message>
    <message>
        <source>The practice system&apos;s patient %1 was born on %2, and Sphygma&apos;s on %3. Mend the one that is wrong, and call the patient up again.</source>
        <translation>Patient %1 ist laut Praxissoftware am %2 geboren, laut Sphygma am %3. Korrigieren Sie die falsche Angabe und rufen Sie den Patienten erneut auf.</translation>
    </message>
    <message>
        <source>The practice system has another name for this patient: %1, %2.</source>
        <translation>Die Praxissoftware führt diesen Patienten unter einem anderen Namen: %1, %2.</translation>
    </message>
    <message>
        <source>Line %1 does not begin with a length and a field, so this is not GDT.</source>
        <translation>Zeile %1 beginnt nicht mit Länge und Feldkennung, daher ist dies kein GDT.</translation>
    </message>
    <message>
        <source>There is no reading that could go out.</source>
        <translation>Es gibt keine Messung, die ausgegeben werden könnte.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not understood in the column &quot;%2&quot;.</source>
        <translation>„%1“ in der Spalte „%2“ wurde nicht erkannt.</translation>
    </message>
    <message>
        <source>%1: The file must hold the token, and nothing else.</source>
        <translation>%1: Die Datei muss das Token enthalten und sonst nichts.</translation>
    </message>
    <message>
        <source>%1: The file holds no certificate in PEM form.</source>
        <translation>%1: Die Datei enthält kein Zertifikat im PEM-Format.</translation>
    </message>
    <message>
        <source>No such message is waiting.</source>
        <translation>Es wartet keine solche Nachricht.</translation>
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
        <source>Time-out: the receiver did not answer within %1 s.</source>
        <translation>Zeitüberschreitung: Der Empfänger hat nicht innerhalb von %1 s geantwortet.</translation>
    </message>
    <message>
        <source>The receiver closed the connection without an acknowledgement.</source>
        <translation>Der Empfänger hat die Verbindung ohne Quittung geschlossen.</translation>
    </message>
    <message>
        <source>The receiver acknowledged another id (%1), and not this one.</source>
        <translation>Der Empfänger hat nicht diese, sondern eine andere ID quittiert (%1).</translation>
    </message>
    <message>
        <source>The receiver&apos;s answer is no acknowledgement (%1).</source>
        <translation>Die Antwort des Empfängers ist keine Quittung (%1).</translation>
    </message>
    <message>
        <source>The receiver rejected it (%1).</source>
        <translation>Der Empfänger hat die Nachricht abgelehnt (%1).</translation>
    </message>
    <message>
        <source>Cells that hold no number were taken for gaps: %1, the first in line %2.</source>
        <translation>Zellen ohne Zahl wurden als Lücken gewertet: %1, die erste in Zeile %2.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is mostly near %2, which no heart gives. Put its unit in its title, as in rr_ms, ptt_ms or sbp_mmHg.</source>
        <translation>Die Spalte „%1“ liegt meist nahe %2, was bei keinem Herzen vorkommt. Nennen Sie die Einheit in der Überschrift, z. B. rr_ms, ptt_ms oder sbp_mmHg.</translation>
    </message>
    <message>
        <source>The file is cut short: it holds %1 of %2 data records.</source>
        <translation>Die Datei ist unvollständig: Sie enthält %1 von %2 Datensätzen.</translation>
    </message>
    <message>
        <source>The file has room for %1 data records, but its header counts %2. The rest was not read.</source>
        <translation>Die Datei hat Platz für %1 Datensätze, ihr Header zählt aber %2. Der Rest wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>Some annotations are damaged, and were left out.</source>
        <translation>Einige Annotationen sind beschädigt und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The file may have gaps, but some of its records do not say when they start. Each was put directly after the one before.</source>
        <translation>Die Datei kann Lücken haben, aber einige Datensätze nennen keinen Beginn. Sie wurden jeweils direkt an den vorherigen angefügt.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was left out. %2</source>
        <translation>Kanal „%1“ wurde ausgelassen. %2</translation>
    </message>
    <message>
        <source>No channel can be read. %1</source>
        <translation>Kein Kanal ist lesbar. %1</translation>
    </message>
    <message>
        <source>The file is cut off after its header: it holds no samples.</source>
        <translation>Die Datei bricht nach dem Header ab: Sie enthält keine Abtastwerte.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was left out. The file ends before its samples.</source>
        <translation>Kanal „%1“ wurde ausgelassen. Die Datei endet vor seinen Abtastwerten.</translation>
    </message>
    <message>
        <source>The file holds no samples.</source>
        <translation>Die Datei enthält keine Abtastwerte.</translation>
    </message>
    <message>
        <source>The EDF header is damaged: it gives &quot;%1&quot; as %2.</source>
        <translation>Der EDF-Header ist beschädigt: Er nennt „%1“ als %2.</translation>
    </message>
    <message>
        <source>Its scale cannot be used: the range %1 to %2 is stored as %3 to %4.</source>
        <translation>Seine Skalierung ist unbrauchbar: Der Bereich %1 bis %2 ist als %3 bis %4 gespeichert.</translation>
    </message>
    <message>
        <source>It has &quot;%1&quot; samples in a record.</source>
        <translation>Er hat „%1“ Abtastwerte je Datensatz.</translation>
    </message>
    <message>
        <source>the number of samples of &quot;%1&quot;</source>
        <translation>Anzahl der Abtastwerte von „%1“</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is no EDF file, or is cut off in its header.</source>
        <translation>Die Datei ist keine EDF-Datei oder bricht im Header ab.</translation>
    </message>
    <message>
        <source>The file is no EDF or BDF file, whatever its name says.</source>
        <translation>Die Datei ist trotz ihres Namens keine EDF- oder BDF-Datei.</translation>
    </message>
    <message>
        <source>the number of signals</source>
        <translation>Anzahl der Signale</translation>
    </message>
    <message>
        <source>The header is cut off: it ends before all %1 signals are described.</source>
        <translation>Der Header ist abgeschnitten: Er endet, bevor alle %1 Signale beschrieben sind.</translation>
    </message>
    <message>
        <source>The file holds only annotations, and no signal.</source>
        <translation>Die Datei enthält nur Annotationen und kein Signal.</translation>
    </message>
    <message>
        <source>the duration of a record</source>
        <translation>Dauer eines Datensatzes</translation>
    </message>
    <message>
        <source>The recording has more channels or records than an EDF header can count.</source>
        <translation>Die Aufzeichnung hat mehr Kanäle oder Datensätze, als ein EDF-Header zählen kann.</translation>
    </message>
    <message>
        <source>This is a binary workbook or archive, not text. Save the table as CSV.</source>
        <translation>Dies ist eine binäre Arbeitsmappe oder ein Archiv, kein Text. Speichern Sie die Tabelle als CSV.</translation>
    </message>
    <message>
        <source>The file is binary, not text in a known encoding.</source>
        <translation>Die Datei ist binär, kein Text in einer bekannten Kodierung.</translation>
    </message>
    <message>
        <source>The channels&apos; rates have no common measure. Sphygma reads them back exactly; other programs see them rounded, by up to %1 Hz.</source>
        <translation>Die Abtastfrequenzen der Kanäle haben kein gemeinsames Maß. Sphygma liest sie exakt wieder ein; andere Programme sehen sie um bis zu %1 Hz gerundet.</translation>
    </message>
    <message>
        <source>The channels differ too much in length to be padded to one. Write the recording as .csv.</source>
        <translation>Die Kanäle sind zu verschieden lang, um auf eine Länge aufgefüllt zu werden. Speichern Sie die Aufzeichnung als .csv.</translation>
    </message>
    <message>
        <source>The LabChart header above line %1 gives no interval that can be used.</source>
        <translation>Der LabChart-Header über Zeile %1 nennt kein brauchbares Intervall.</translation>
    </message>
    <message>
        <source>The blocks do not say when they began, so a gap of 1 s stands between them. Export them with their header&apos;s date.</source>
        <translation>Die Blöcke nennen keinen Beginn, daher liegt zwischen ihnen eine Lücke von 1 s. Exportieren Sie sie mit dem Datum im Header.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was left out. No column has its title.</source>
        <translation>Kanal „%1“ wurde ausgelassen. Keine Spalte trägt seinen Namen.</translation>
    </message>
    <message>
        <source>The table gives each channel&apos;s rate, but has no column time_s. It is cut off or was changed.</source>
        <translation>Die Tabelle nennt die Abtastfrequenz jedes Kanals, hat aber keine Spalte time_s. Sie ist abgeschnitten oder wurde verändert.</translation>
    </message>
    <message>
        <source>Time jumps far ahead at line %1. Correct that row.</source>
        <translation>In Zeile %1 springt die Zeit weit vor. Korrigieren Sie diese Zeile.</translation>
    </message>
    <message>
        <source>The table is cut short: it has fewer rows than its first lines say.</source>
        <translation>Die Tabelle ist unvollständig: Sie hat weniger Zeilen, als ihr Kopf angibt.</translation>
    </message>
    <message>
        <source>The OpenSignals header is damaged or cut off.</source>
        <translation>Der OpenSignals-Header ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The OpenSignals header names no sampling rate or no channels.</source>
        <translation>Der OpenSignals-Header nennt keine Abtastfrequenz oder keine Kanäle.</translation>
    </message>
    <message>
        <source>No rows with the columns that the OpenSignals header names follow it.</source>
        <translation>Auf den OpenSignals-Header folgen keine Zeilen mit den dort genannten Spalten.</translation>
    </message>
    <message>
        <source>Its parts have too few channels in common to be one recording. Open them one by one.</source>
        <translation>Die Teile haben zu wenige gemeinsame Kanäle für eine einzige Aufzeichnung. Öffnen Sie sie einzeln.</translation>
    </message>
    <message>
        <source>%1 A WFDB data file needs its header (.hea) in the same folder.</source>
        <translation>%1 Eine WFDB-Datendatei braucht ihren Header (.hea) im selben Ordner.</translation>
    </message>
    <message>
        <source>Line %1 names no subject.</source>
        <translation>Zeile %1 nennt keinen Probanden.</translation>
    </message>
    <message>
        <source>Line %1 has &quot;%2&quot; in the column %3, which is no blood pressure.</source>
        <translation>Zeile %1 enthält „%2“ in der Spalte %3; das ist kein Blutdruck.</translation>
    </message>
    <message>
        <source>In line %1 the pressures are not in the order systolic above mean above diastolic.</source>
        <translation>In Zeile %1 gilt nicht die Reihenfolge systolisch über Mitteldruck über diastolisch.</translation>
    </message>
    <message>
        <source>No row names the columns file, subject, systolic and diastolic, as a reference table does.</source>
        <translation>Keine Zeile nennt die Spalten file, subject, systolic und diastolic, wie es eine Referenztabelle tut.</translation>
    </message>
    <message>
        <source>Line %1 names no recording and was left out.</source>
        <translation>Zeile %1 nennt keine Aufzeichnung und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Line %1 lists a recording for the second time.</source>
        <translation>Zeile %1 nennt eine Aufzeichnung zum zweiten Mal.</translation>
    </message>
    <message>
        <source>The table lists no recordings.</source>
        <translation>Die Tabelle nennt keine Aufzeichnungen.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; has cells that are not numbers and count as missing: %2 in all.</source>
        <translation>Spalte „%1“ hat Zellen, die keine Zahlen sind und als fehlend gelten: insgesamt %2.</translation>
    </message>
    <message>
        <source>The file is cut short within its last row, which was left out.</source>
        <translation>Die Datei bricht in der letzten Zeile ab; diese wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The file holds no rows of numbers. It is not a recording, or it is cut off in or after its header.</source>
        <translation>Die Datei enthält keine Zahlenzeilen. Sie ist keine Aufzeichnung oder bricht im oder nach dem Header ab.</translation>
    </message>
    <message>
        <source>The table has more than %1 columns. It needs one row for each sample and one column for each channel.</source>
        <translation>Die Tabelle hat mehr als %1 Spalten. Nötig ist eine Zeile je Abtastwert und eine Spalte je Kanal.</translation>
    </message>
    <message>
        <source>Line %1 names %2 columns, but the rows below have %3. If the numbers have decimal commas, save the table with semicolons or tabs.</source>
        <translation>Zeile %1 nennt %2 Spalten, die Zeilen darunter haben aber %3. Falls die Zahlen Dezimalkommas haben, speichern Sie die Tabelle mit Semikolons oder Tabulatoren.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; holds no numbers.</source>
        <translation>Spalte „%1“ enthält keine Zahlen.</translation>
    </message>
    <message>
        <source>The time column &quot;%1&quot; names no unit, and was read as %2. If that is wrong, add the unit to its title or give the sampling rate.</source>
        <translation>Die Zeitspalte „%1“ nennt keine Einheit und wurde als %2 gelesen. Falls das falsch ist, ergänzen Sie die Einheit in der Überschrift oder geben Sie die Abtastfrequenz an.</translation>
    </message>
    <message>
        <source>This is a diary of blood-pressure readings, not a recording of signals.</source>
        <translation>Dies ist ein Blutdrucktagebuch, keine Signalaufzeichnung.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; has cells that are not numbers and count as missing: %2 in all, the first being &quot;%3&quot; in line %4.</source>
        <translation>Spalte „%1“ hat Zellen, die keine Zahlen sind und als fehlend gelten: insgesamt %2, zuerst „%3“ in Zeile %4.</translation>
    </message>
    <message>
        <source>The table has a time column, but no column of samples.</source>
        <translation>Die Tabelle hat eine Zeitspalte, aber keine Spalte mit Abtastwerten.</translation>
    </message>
    <message>
        <source>The table has a time column, so the given rate was not used.</source>
        <translation>Die Tabelle hat eine Zeitspalte, daher wurde die angegebene Abtastfrequenz nicht verwendet.</translation>
    </message>
    <message>
        <source>The table has no time column. Give its sampling rate, or add a column with a title such as time_s.</source>
        <translation>Die Tabelle hat keine Zeitspalte. Geben Sie die Abtastfrequenz an oder ergänzen Sie eine Spalte mit einer Überschrift wie time_s.</translation>
    </message>
    <message>
        <source>The file is cut short: it holds %1 of %2 samples.</source>
        <translation>Die Datei ist unvollständig: Sie enthält %1 von %2 Abtastwerten.</translation>
    </message>
    <message>
        <source>The file&apos;s header has the rate, so the given one was not used.</source>
        <translation>Der Header der Datei nennt die Abtastfrequenz, daher wurde die angegebene nicht verwendet.</translation>
    </message>
    <message>
        <source>Time runs backwards at line %1. Sort the rows by time, or save each recording in a file of its own.</source>
        <translation>In Zeile %1 läuft die Zeit rückwärts. Sortieren Sie die Zeilen nach der Zeit oder speichern Sie jede Aufzeichnung in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>The table holds fewer than two moments in time. It is cut off, or its clock is too coarse and it needs a sampling rate.</source>
        <translation>Die Tabelle enthält weniger als zwei Zeitpunkte. Sie ist abgeschnitten, oder ihre Zeitangaben sind zu grob und sie braucht eine Abtastfrequenz.</translation>
    </message>
    <message>
        <source>The clock in the time column is too coarse to tell the sampling rate. Give the rate.</source>
        <translation>Die Zeitspalte ist zu grob, um die Abtastfrequenz zu bestimmen. Geben Sie die Frequenz an.</translation>
    </message>
    <message>
        <source>Time jumps far ahead at line %1. Correct that row, or save each recording in a file of its own.</source>
        <translation>In Zeile %1 springt die Zeit weit vor. Korrigieren Sie diese Zeile oder speichern Sie jede Aufzeichnung in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>The file&apos;s clock runs back at %1 s. What follows was put directly after, so later times are not the file&apos;s.</source>
        <translation>Bei %1 s springt die Zeit der Datei zurück. Das Folgende wurde direkt angefügt; spätere Zeiten entsprechen daher nicht der Datei.</translation>
    </message>
    <message>
        <source>The gap of %1 s at %2 s is too long to keep. It was shortened, so later times are not the file&apos;s.</source>
        <translation>Die Lücke von %1 s bei %2 s ist zu lang und wurde gekürzt; spätere Zeiten entsprechen daher nicht der Datei.</translation>
    </message>
    <message>
        <source>The annotations were left out. %1</source>
        <translation>Die Annotationen wurden ausgelassen. %1</translation>
    </message>
    <message>
        <source>The annotation file %1 is cut short or damaged. Annotations read: %2.</source>
        <translation>Die Annotationsdatei %1 ist unvollständig oder beschädigt. Gelesene Annotationen: %2.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; does not match its checksum. The file was changed or damaged.</source>
        <translation>Kanal „%1“ passt nicht zu seiner Prüfsumme. Die Datei wurde verändert oder beschädigt.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has a skew beyond the file&apos;s end, and so no samples.</source>
        <translation>Kanal „%1“ hat einen Versatz über das Dateiende hinaus und daher keine Abtastwerte.</translation>
    </message>
    <message>
        <source>This is a device or a pipe, not a file.</source>
        <translation>Dies ist ein Gerät oder eine Pipe, keine Datei.</translation>
    </message>
    <message>
        <source>Its data file is missing or unreadable. %1</source>
        <translation>Die Datendatei fehlt oder ist nicht lesbar. %1</translation>
    </message>
    <message>
        <source>The header gives its data file %1 several formats.</source>
        <translation>Der Header nennt für die Datendatei %1 mehrere Formate.</translation>
    </message>
    <message>
        <source>Its data file %1 holds no FLAC samples of %2 channels.</source>
        <translation>Die Datendatei %1 enthält keine FLAC-Abtastwerte von %2 Kanälen.</translation>
    </message>
    <message>
        <source>Its data file %1 is empty.</source>
        <translation>Die Datendatei %1 ist leer.</translation>
    </message>
    <message>
        <source>The data file %1 is cut short: it holds %2 of %3 samples.</source>
        <translation>Die Datendatei %1 ist unvollständig: Sie enthält %2 von %3 Abtastwerten.</translation>
    </message>
    <message>
        <source>The data file %1 is damaged after %2 samples.</source>
        <translation>Die Datendatei %1 ist nach %2 Abtastwerten beschädigt.</translation>
    </message>
    <message>
        <source>The header is damaged or cut off at &quot;%1&quot;.</source>
        <translation>Der Header ist bei „%1“ beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The header is cut off: it ends before every signal is described.</source>
        <translation>Der Header ist abgeschnitten: Er endet, bevor alle Signale beschrieben sind.</translation>
    </message>
    <message>
        <source>Segment %1 is cut short: it holds %2 of %3 samples.</source>
        <translation>Segment %1 ist unvollständig: Es enthält %2 von %3 Abtastwerten.</translation>
    </message>
    <message>
        <source>Segment %1 is itself made of segments.</source>
        <translation>Segment %1 besteht selbst aus Segmenten.</translation>
    </message>
    <message>
        <source>The header is cut short: it lists %1 of %2 segments.</source>
        <translation>Der Header ist unvollständig: Er nennt %1 von %2 Segmenten.</translation>
    </message>
    <message>
        <source>The header repeats its segments too often. Reading stopped at %1 s.</source>
        <translation>Der Header wiederholt seine Segmente zu oft. Das Einlesen endete bei %1 s.</translation>
    </message>
    <message>
        <source>Segment %1 was left out. %2</source>
        <translation>Segment %1 wurde ausgelassen. %2</translation>
    </message>
    <message>
        <source>WFDB has no signal format %1.</source>
        <translation>WFDB kennt kein Signalformat %1.</translation>
    </message>
    <message>
        <source>Its signal format is 0, so no samples are stored.</source>
        <translation>Sein Signalformat ist 0, daher sind keine Abtastwerte gespeichert.</translation>
    </message>
    <message>
        <source>%1 was there before, and will be read as this record&apos;s annotations. Remove it if it belongs to another.</source>
        <translation>%1 war schon vorhanden und wird als Annotationen dieses Datensatzes gelesen. Entfernen Sie die Datei, falls sie zu einem anderen gehört.</translation>
    </message>
    <message>
        <source>A table has no place for annotations, so %1 were left out. EDF+ and WFDB keep them.</source>
        <translation>Eine Tabelle hat keinen Platz für Annotationen, daher wurden %1 ausgelassen. EDF+ und WFDB behalten sie.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has neither samples nor a unit, so its column will not be read as a channel.</source>
        <translation>Kanal „%1“ hat weder Abtastwerte noch eine Einheit, daher wird seine Spalte nicht als Kanal gelesen.</translation>
    </message>
    <message>
        <source>A recording&apos;s name must end in .csv, .edf or .hea.</source>
        <translation>Der Name einer Aufzeichnung muss auf .csv, .edf oder .hea enden.</translation>
    </message>
    <message>
        <source>The name of a WFDB record cannot hold a blank or a #.</source>
        <translation>Der Name eines WFDB-Datensatzes darf kein Leerzeichen und kein # enthalten.</translation>
    </message>
    <message>
        <source>The recording has no samples to write.</source>
        <translation>Die Aufzeichnung hat keine Abtastwerte zum Speichern.</translation>
    </message>
    <message>
        <source>There is too little memory to protect a password.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus, um ein Passwort zu schützen.</translation>
    </message>
    <message>
        <source>A password needs at least %1 characters.</source>
        <translation>Ein Passwort braucht mindestens %1 Zeichen.</translation>
    </message>
    <message>
        <source>There is no account &quot;%1&quot;.</source>
        <translation>Es gibt kein Konto „%1“.</translation>
    </message>
    <message>
        <source>The user name</source>
        <translation>Der Benutzername</translation>
    </message>
    <message>
        <source>There is an account &quot;%1&quot; already.</source>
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
        <source>This database has no accounts, so nobody signs in to it.</source>
        <translation>Diese Datenbank hat keine Konten, daher gibt es keine Anmeldung.</translation>
    </message>
    <message>
        <source>There were too many wrong passwords. Try again in %1 s.</source>
        <translation>Zu viele falsche Passwörter. Versuchen Sie es in %1 s erneut.</translation>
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
        <source>Entry %1 of the audit trail was changed.</source>
        <translation>Eintrag %1 des Audit-Trails wurde verändert.</translation>
    </message>
    <message>
        <source>%1: This file is empty, and no backup.</source>
        <translation>%1: Diese Datei ist leer und keine Sicherung.</translation>
    </message>
    <message>
        <source>%1: This backup does not pass the check, so nothing was restored. %2</source>
        <translation>%1: Diese Sicherung besteht die Prüfung nicht, daher wurde nichts wiederhergestellt. %2</translation>
    </message>
    <message>
        <source>%1: This database is in use, and a copy replaces nothing. Name a new one.</source>
        <translation>%1: Diese Datenbank ist in Gebrauch, und eine Kopie überschreibt nichts. Geben Sie eine neue an.</translation>
    </message>
    <message>
        <source>This view could not be written to the audit trail. %1</source>
        <translation>Dieser Zugriff konnte nicht in den Audit-Trail geschrieben werden. %1</translation>
    </message>
    <message>
        <source>The file is damaged (%1).</source>
        <translation>Die Datei ist beschädigt (%1).</translation>
    </message>
    <message>
        <source>Entries of the audit trail are missing before entry %1.</source>
        <translation>Im Audit-Trail fehlen Einträge vor Eintrag %1.</translation>
    </message>
    <message>
        <source>Row %1 of %2 was changed outside Sphygma, before its last change within.</source>
        <translation>Zeile %1 von %2 wurde außerhalb von Sphygma geändert, vor ihrer letzten Änderung in Sphygma.</translation>
    </message>
    <message>
        <source>The audit trail does not end where it should.</source>
        <translation>Der Audit-Trail endet nicht dort, wo er enden sollte.</translation>
    </message>
    <message>
        <source>Row %1 of %2 was added outside Sphygma.</source>
        <translation>Zeile %1 von %2 wurde außerhalb von Sphygma hinzugefügt.</translation>
    </message>
    <message>
        <source>Row %1 of %2 was changed outside Sphygma.</source>
        <translation>Zeile %1 von %2 wurde außerhalb von Sphygma geändert.</translation>
    </message>
    <message>
        <source>Row %1 of %2 was removed outside Sphygma.</source>
        <translation>Zeile %1 von %2 wurde außerhalb von Sphygma entfernt.</translation>
    </message>
    <message>
        <source>The search words do not fit row %1 of %2.</source>
        <translation>Die Suchbegriffe passen nicht zu Zeile %1 von %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write year, month and day, like 1958-02-01.</source>
        <translation>„%1“ ist kein Datum. Schreiben Sie Jahr, Monat und Tag, z. B. 1958-02-01.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time. Write it like 2026-03-01T08:30 or 2026-03-01T08:30+01:00.</source>
        <translation>„%1“ ist kein Datum mit Uhrzeit. Schreiben Sie z. B. 2026-03-01T08:30 oder 2026-03-01T08:30+01:00.</translation>
    </message>
    <message>
        <source>There was no %1 here: the clocks were put forward.</source>
        <translation>%1 gab es hier nicht: Die Uhren wurden vorgestellt.</translation>
    </message>
    <message>
        <source>The clocks were put back, so %1 came twice. Write %2 or %3.</source>
        <translation>Die Uhren wurden zurückgestellt, daher gab es %1 zweimal. Schreiben Sie %2 oder %3.</translation>
    </message>
    <message>
        <source>This reading is marked as entered in error, and stays so.</source>
        <translation>Diese Messung ist als Fehleintrag markiert und bleibt es.</translation>
    </message>
    <message>
        <source>Someone has changed this reading meanwhile. Look at it again.</source>
        <translation>Jemand hat diese Messung inzwischen geändert. Sehen Sie sie sich erneut an.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>A failed measurement cannot be given numbers, nor can they be taken from a reading. Type in a new one, or mark this as entered in error.</source>
        <translation>Eine fehlgeschlagene Messung kann keine Werte erhalten, und einer Messung können ihre Werte nicht genommen werden. Geben Sie eine neue ein oder markieren Sie diese als Fehleintrag.</translation>
    </message>
    <message>
        <source>The analysis gave no reading.</source>
        <translation>Die Analyse ergab keinen Messwert.</translation>
    </message>
    <message>
        <source>This measurement failed, so it does not count anyway.</source>
        <translation>Diese Messung ist fehlgeschlagen und wird ohnehin nicht gewertet.</translation>
    </message>
    <message>
        <source>This reading is not set aside.</source>
        <translation>Diese Messung ist nicht als „Nicht gewertet“ markiert.</translation>
    </message>
    <message>
        <source>The reading is this patient&apos;s already.</source>
        <translation>Die Messung gehört bereits zu diesem Patienten.</translation>
    </message>
    <message>
        <source>These are the same patient already.</source>
        <translation>Dies ist bereits derselbe Patient.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the register.</source>
        <translation>„%1“ steht nicht im Gerätebuch.</translation>
    </message>
    <message>
        <source>The serial number</source>
        <translation>Die Seriennummer</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Das Modell</translation>
    </message>
    <message>
        <source>A device cannot become a cuff, nor a cuff a device. Use another serial number.</source>
        <translation>Ein Gerät kann nicht zur Manschette werden und umgekehrt. Verwenden Sie eine andere Seriennummer.</translation>
    </message>
    <message>
        <source>Only a technician or an administrator may do this.</source>
        <translation>Das dürfen nur Techniker oder Administratoren.</translation>
    </message>
    <message>
        <source>A check cannot lie in the future.</source>
        <translation>Eine Prüfung kann nicht in der Zukunft liegen.</translation>
    </message>
    <message>
        <source>Who checked it</source>
        <translation>Die Angabe „Geprüft von“</translation>
    </message>
    <message>
        <source>This check is signed already.</source>
        <translation>Diese Prüfung ist bereits signiert.</translation>
    </message>
    <message>
        <source>This device&apos;s sensor is as it was made.</source>
        <translation>Der Sensor dieses Geräts ist im Werkszustand.</translation>
    </message>
    <message>
        <source>The reading&apos;s date, %1, lies in the future.</source>
        <translation>Das Datum der Messung, %1, liegt in der Zukunft.</translation>
    </message>
    <message>
        <source>A detail of the reading</source>
        <translation>Eine Angabe zur Messung</translation>
    </message>
    <message>
        <source>Readings beyond the alert limits: %1. The latest is %2/%3, of %4.</source>
        <translation>Messungen außerhalb der Warngrenzen: %1. Die neueste ist %2/%3 vom %4.</translation>
    </message>
    <message>
        <source>This patient has no import %1.</source>
        <translation>Für diesen Patienten gibt es keinen Import %1.</translation>
    </message>
    <message>
        <source>Import %1 is undone already.</source>
        <translation>Import %1 wurde bereits rückgängig gemacht.</translation>
    </message>
    <message>
        <source>The date is missing, or lies before the patient&apos;s birth.</source>
        <translation>Das Datum fehlt oder liegt vor der Geburt des Patienten.</translation>
    </message>
    <message>
        <source>There is no medication note %1.</source>
        <translation>Es gibt keinen Medikationsvermerk %1.</translation>
    </message>
    <message>
        <source>There is no night %1.</source>
        <translation>Es gibt keine Nacht %1.</translation>
    </message>
    <message>
        <source>The night would begin before the patient&apos;s birth.</source>
        <translation>Die Nacht würde vor der Geburt des Patienten beginnen.</translation>
    </message>
    <message>
        <source>The patient&apos;s number</source>
        <translation>Die Patientennummer</translation>
    </message>
    <message>
        <source>The family name</source>
        <translation>Der Nachname</translation>
    </message>
    <message>
        <source>The given name</source>
        <translation>Der Vorname</translation>
    </message>
    <message>
        <source>The date of birth is missing.</source>
        <translation>Das Geburtsdatum fehlt.</translation>
    </message>
    <message>
        <source>The date of birth, %1, lies in the future.</source>
        <translation>Das Geburtsdatum %1 liegt in der Zukunft.</translation>
    </message>
    <message>
        <source>The date of birth, %1, lies more than %2 years back.</source>
        <translation>Das Geburtsdatum %1 liegt mehr als %2 Jahre zurück.</translation>
    </message>
    <message>
        <source>An arm of %1 cm is not possible. It must be from 5 to 90.</source>
        <translation>Ein Armumfang von %1 cm ist nicht möglich. Er muss zwischen 5 und 90 liegen.</translation>
    </message>
    <message>
        <source>A trait</source>
        <translation>Ein Merkmal</translation>
    </message>
    <message>
        <source>Another patient has the number &quot;%1&quot; already.</source>
        <translation>Ein anderer Patient hat bereits die Nummer „%1“.</translation>
    </message>
    <message>
        <source>This patient is no longer in the database.</source>
        <translation>Dieser Patient ist nicht mehr in der Datenbank.</translation>
    </message>
    <message>
        <source>There is a reading of %1, before the date of birth, %2.</source>
        <translation>Es gibt eine Messung vom %1, vor dem Geburtsdatum %2.</translation>
    </message>
    <message>
        <source>This patient was merged into another meanwhile. Open that one.</source>
        <translation>Dieser Patient wurde inzwischen mit einem anderen zusammengeführt. Öffnen Sie diesen anderen.</translation>
    </message>
    <message>
        <source>The reason</source>
        <translation>Der Grund</translation>
    </message>
    <message>
        <source>No patient has the number &quot;%1&quot;.</source>
        <translation>Kein Patient hat die Nummer „%1“.</translation>
    </message>
    <message>
        <source>The clinic&apos;s name</source>
        <translation>Der Name der Klinik</translation>
    </message>
    <message>
        <source>The issuer</source>
        <translation>Die Vergabestelle</translation>
    </message>
    <message>
        <source>The path</source>
        <translation>Der Pfad</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole path, which starts with a slash.</source>
        <translation>„%1“ muss ein vollständiger Pfad sein, der mit einem Schrägstrich beginnt.</translation>
    </message>
    <message>
        <source>The file for the alarms must end in .jsonl. It may be a named pipe, or a link to a port.</source>
        <translation>Die Datei für die Alarme muss auf .jsonl enden. Sie darf eine Named Pipe oder ein Link auf einen Anschluss sein.</translation>
    </message>
    <message>
        <source>The window must lock after 1 to %1 minutes.</source>
        <translation>Das Fenster muss nach 1 bis %1 Minuten gesperrt werden.</translation>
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
        <source>The reading&apos;s date, %1, lies before the patient&apos;s birth.</source>
        <translation>Das Datum der Messung, %1, liegt vor der Geburt des Patienten.</translation>
    </message>
    <message>
        <source>The address must hold no user, password or query. A token is given in a file.</source>
        <translation>Die Adresse darf weder Benutzer noch Passwort oder Abfrageparameter enthalten. Ein Token wird in einer Datei übergeben.</translation>
    </message>
    <message>
        <source>Over http:// others could read the readings and the token. Use https://.</source>
        <translation>Über http:// könnten Dritte die Messungen und das Token mitlesen. Verwenden Sie https://.</translation>
    </message>
    <message>
        <source>The address must be like mllp://HOST:PORT or https://HOST/fhir.</source>
        <translation>Die Adresse muss die Form mllp://HOST:PORT oder https://HOST/fhir haben.</translation>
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
    <message>
        <source>The library for passwords does not start.</source>
        <translation>Die Passwortbibliothek startet nicht.</translation>
    </message>
    <message>
        <source>This database has accounts. Sign in with a user name and a password.</source>
        <translation>Diese Datenbank hat Konten. Melden Sie sich mit Benutzername und Passwort an.</translation>
    </message>
    <message>
        <source>These readings span %1 hours. The limits and the counts are meant for 24.</source>
        <translation>Diese Messungen umfassen %1 Stunden. Grenzwerte und Mindestzahlen sind für 24 vorgesehen.</translation>
    </message>
    <message>
        <source>The patient is a child, so the limits of adults do not apply.</source>
        <translation>Der Patient ist ein Kind, daher gelten die Grenzwerte für Erwachsene nicht.</translation>
    </message>
    <message>
        <source>Some of these readings are from a night, whose own review shows its signal and its gaps.</source>
        <translation>Einige dieser Messungen stammen aus einer Nacht, deren eigene Auswertung ihr Signal und ihre Lücken zeigt.</translation>
    </message>
    <message>
        <source>All of this time went into learning the signal, so nothing could trigger a reading.</source>
        <translation>Die gesamte Zeit entfiel auf das Lernen des Signals, daher konnte nichts eine Messung auslösen.</translation>
    </message>
    <message>
        <source>The cap of %1 triggered readings was reached. Later events had none.</source>
        <translation>Das Maximum von %1 getriggerten Messungen wurde erreicht. Bei späteren Ereignissen wurde nicht gemessen.</translation>
    </message>
    <message>
        <source>This patient has no night %1.</source>
        <translation>Für diesen Patienten gibt es keine Nacht %1.</translation>
    </message>
    <message>
        <source>This report has no version %1.</source>
        <translation>Dieser Bericht hat keine Version %1.</translation>
    </message>
    <message>
        <source>Readings have changed since this report was signed. It shows them as they were; a correction takes the changes in.</source>
        <translation>Seit dem Signieren dieses Berichts wurden Messungen geändert. Er zeigt den damaligen Stand; eine Korrektur übernimmt die Änderungen.</translation>
    </message>
    <message>
        <source>This patient has no readings in that time.</source>
        <translation>Für diesen Patienten gibt es in dieser Zeit keine Messungen.</translation>
    </message>
    <message>
        <source>A finding has been written on these numbers, so only a physician may change them.</source>
        <translation>Zu diesen Zahlen wurde ein Befund geschrieben, daher dürfen nur Ärzte sie ändern.</translation>
    </message>
    <message>
        <source>This night has not ended yet. End it first.</source>
        <translation>Diese Nacht ist noch nicht beendet. Beenden Sie sie zuerst.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of sleep. Write when it began and when it ended, like 23:00-07:00.</source>
        <translation>„%1“ ist keine Schlafzeit. Schreiben Sie Beginn und Ende, z. B. 23:00-07:00.</translation>
    </message>
    <message>
        <source>Only a physician may write, sign or correct a finding.</source>
        <translation>Nur Ärzte dürfen einen Befund schreiben, signieren oder korrigieren.</translation>
    </message>
    <message>
        <source>Someone has changed this report meanwhile. Open it again.</source>
        <translation>Jemand hat diesen Bericht inzwischen geändert. Öffnen Sie ihn erneut.</translation>
    </message>
    <message>
        <source>The finding is too long. It may have %1 characters in %2 lines.</source>
        <translation>Der Befund ist zu lang. Erlaubt sind %1 Zeichen in %2 Zeilen.</translation>
    </message>
    <message>
        <source>The finding</source>
        <translation>Der Befund</translation>
    </message>
    <message>
        <source>This report is signed, and stays as it is. A correction makes a new version.</source>
        <translation>Dieser Bericht ist signiert und bleibt unverändert. Eine Korrektur erzeugt eine neue Version.</translation>
    </message>
    <message>
        <source>This report is not signed yet, so it can simply be changed.</source>
        <translation>Dieser Bericht ist noch nicht signiert und kann daher einfach geändert werden.</translation>
    </message>
    <message>
        <source>The recording is too long for the records: as text it exceeds 1 GB.</source>
        <translation>Die Aufzeichnung ist zu lang für die Akte: Als Text übersteigt sie 1 GB.</translation>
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
        <source>The database cannot be made here (%1).</source>
        <translation>Die Datenbank kann hier nicht angelegt werden (%1).</translation>
    </message>
    <message>
        <source>Another program keeps the database busy. Try again.</source>
        <translation>Ein anderes Programm blockiert die Datenbank. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>You may not read and write the database, or the folder it is in.</source>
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
        <source>This is not a database, or its beginning is damaged.</source>
        <translation>Dies ist keine Datenbank, oder ihr Anfang ist beschädigt.</translation>
    </message>
    <message>
        <source>The database cannot be used (%1).</source>
        <translation>Die Datenbank kann nicht verwendet werden (%1).</translation>
    </message>
    <message>
        <source>%1: The database&apos;s encoding must be UTF8, to hold every name.</source>
        <translation>%1: Die Kodierung der Datenbank muss UTF8 sein, damit jeder Name gespeichert werden kann.</translation>
    </message>
    <message>
        <source>The database server cannot be used (%1).</source>
        <translation>Der Datenbankserver kann nicht verwendet werden (%1).</translation>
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
        <source>%1: This database is not one of Sphygma&apos;s. It was left as it is.</source>
        <translation>%1: Dies ist keine Sphygma-Datenbank. Sie wurde nicht verändert.</translation>
    </message>
    <message>
        <source>%1: A newer Sphygma wrote this database, in format %2. This one knows formats up to %3, and has left it as it is. Update Sphygma.</source>
        <translation>%1: Diese Datenbank stammt von einer neueren Sphygma-Version, im Format %2. Diese Version kennt Formate bis %3 und hat sie nicht verändert. Aktualisieren Sie Sphygma.</translation>
    </message>
    <message>
        <source>This exists already, and a backup replaces nothing. Choose a new name.</source>
        <translation>Dies existiert bereits, und eine Sicherung überschreibt nichts. Wählen Sie einen neuen Namen.</translation>
    </message>
    <message>
        <source>There is no study %1.</source>
        <translation>Es gibt keine Untersuchung %1.</translation>
    </message>
    <message>
        <source>This study is withdrawn already.</source>
        <translation>Diese Untersuchung ist bereits zurückgezogen.</translation>
    </message>
    <message>
        <source>Only a physician may withdraw a study that was signed.</source>
        <translation>Nur Ärzte dürfen eine signierte Untersuchung zurückziehen.</translation>
    </message>
    <message>
        <source>This study&apos;s report has no version %1.</source>
        <translation>Der Bericht dieser Untersuchung hat keine Version %1.</translation>
    </message>
    <message>
        <source>This study was withdrawn, and stays as it is.</source>
        <translation>Diese Untersuchung wurde zurückgezogen und bleibt unverändert.</translation>
    </message>
    <message>
        <source>What is stored of this study is damaged.</source>
        <translation>Die gespeicherten Daten dieser Untersuchung sind beschädigt.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>%1 is longer than %2 characters.</source>
        <translation>%1 ist länger als %2 Zeichen.</translation>
    </message>
    <message>
        <source>%1 holds a character that cannot be read. Text must be UTF-8.</source>
        <translation>%1 enthält ein unlesbares Zeichen. Text muss UTF-8 sein.</translation>
    </message>
    <message>
        <source>%1 holds a line break or a control character that is not allowed there.</source>
        <translation>%1 enthält einen Zeilenumbruch oder ein Steuerzeichen, das dort nicht erlaubt ist.</translation>
    </message>
    <message>
        <source>The patient is erased, but traces stay in the file until the other programs that are reading it have closed it.</source>
        <translation>Der Patient ist gelöscht, aber in der Datei bleiben Spuren, bis die anderen Programme, die sie lesen, sie geschlossen haben.</translation>
    </message>
    <message>
        <source>It was not adjusted: the sensor is more than 10 mmHg or 10 % off. Check the reference, or have the device repaired.</source>
        <translation>Es wurde nicht justiert: Der Sensor weicht um mehr als 10 mmHg oder 10 % ab. Prüfen Sie die Referenz oder lassen Sie das Gerät reparieren.</translation>
    </message>
    <message>
        <source>This device is blocked for patients: it has failed a service test, or is out of use. Use another.</source>
        <translation>Dieses Gerät ist für Patienten gesperrt: Es hat einen Servicetest nicht bestanden oder ist außer Betrieb. Verwenden Sie ein anderes.</translation>
    </message>
    <message>
        <source>This device&apos;s check is overdue. Tell the service technician.</source>
        <translation>Die Prüfung dieses Geräts ist überfällig. Informieren Sie den Servicetechniker.</translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;. The channels are: %2.</source>
        <translation>Es gibt keinen Kanal „%1“. Vorhandene Kanäle: %2.</translation>
    </message>
    <message>
        <source>Signals on separate clocks give no transit time, since the delay between them is not known. Both must come from one box that samples them together.</source>
        <translation>Signale mit getrennten Taktgebern ergeben keine Laufzeit, da die Verzögerung zwischen ihnen unbekannt ist. Beide müssen aus einer Box stammen, die sie gemeinsam abtastet.</translation>
    </message>
    <message>
        <source>Pulse wave velocity needs the distance between the two pulse sites.</source>
        <translation>Für die Pulswellengeschwindigkeit ist der Abstand der beiden Pulsmessorte nötig.</translation>
    </message>
    <message>
        <source>Pulse wave velocity needs the pulse at two sites. The channels are: %1.</source>
        <translation>Für die Pulswellengeschwindigkeit ist der Puls an zwei Messorten nötig. Vorhandene Kanäle: %1.</translation>
    </message>
    <message>
        <source>This needs an SpO2 channel, or a red and an infrared one. Name it, if it goes by another name. The channels are: %1.</source>
        <translation>Dafür ist ein SpO2-Kanal oder ein Rot- und ein Infrarotkanal nötig. Geben Sie ihn an, falls er anders heißt. Vorhandene Kanäle: %1.</translation>
    </message>
    <message>
        <source>SpO2 was worked out from red and infrared by a general curve, not by this sensor&apos;s own. Its changes can be used; its level may be off by some percent.</source>
        <translation>Die SpO2 wurde aus Rot und Infrarot mit einer allgemeinen Kennlinie berechnet, nicht mit der dieses Sensors. Ihre Änderungen sind verwertbar; ihr Niveau kann um einige Prozent abweichen.</translation>
    </message>
    <message>
        <source>This needs a breathing channel. The channels are: %1.</source>
        <translation>Dafür ist ein Atemkanal nötig. Vorhandene Kanäle: %1.</translation>
    </message>
    <message>
        <source>The stored night cannot be read: %1</source>
        <translation>Die gespeicherte Nacht ist nicht lesbar: %1</translation>
    </message>
    <message>
        <source>There was too little to learn from: %1 s of good signal in %2 values, where it takes %3 s and %4 values. So nothing can trigger a reading.</source>
        <translation>Zu wenig Daten zum Lernen: %1 s gutes Signal in %2 Werten, nötig sind %3 s und %4 Werte. Daher kann nichts eine Messung auslösen.</translation>
    </message>
    <message>
        <source>The signal did not vary while it was learnt: it stayed at %1. So nothing can trigger a reading.</source>
        <translation>Das Signal hat sich in der Lernphase nicht verändert: Es blieb bei %1. Daher kann nichts eine Messung auslösen.</translation>
    </message>
    <message>
        <source>Learning took the whole recording, %1 s, so nothing was left to watch.</source>
        <translation>Die Lernphase umfasste die gesamte Aufzeichnung (%1 s), daher blieb nichts zu überwachen.</translation>
    </message>
    <message>
        <source>This computer cannot sound the alarms (%1).</source>
        <translation>Dieser Computer kann keine Alarmtöne ausgeben (%1).</translation>
    </message>
    <message>
        <source>The pressure sensor is stuck, or its samples are lost on the line. The cuff was vented. If this happens again, have the device serviced.</source>
        <translation>Der Drucksensor hängt, oder seine Abtastwerte gehen auf der Leitung verloren. Die Manschette wurde entlüftet. Tritt dies erneut auf, lassen Sie das Gerät vom Service prüfen.</translation>
    </message>
    <message>
        <source>The pressure reached its limit, from movement or a stuck pump, and the cuff was vented. Keep the arm still and measure again.</source>
        <translation>Der Druck hat seine Grenze erreicht, durch Bewegung oder eine hängende Pumpe, und die Manschette wurde entlüftet. Arm ruhig halten und erneut messen.</translation>
    </message>
    <message>
        <source>The over-pressure switch vented the cuff: the pump or the sensor is faulty. Do not use the device until it has been serviced.</source>
        <translation>Der Überdruckschalter hat die Manschette entlüftet: Pumpe oder Sensor ist defekt. Verwenden Sie das Gerät nicht, bis es instand gesetzt wurde.</translation>
    </message>
    <message>
        <source>The cuff was vented at its time limit. Let the arm rest, and measure again.</source>
        <translation>Die Manschette wurde bei Erreichen des Zeitlimits entlüftet. Arm ruhen lassen und erneut messen.</translation>
    </message>
    <message>
        <source>The pump is stuck on. Its supply was cut and the cuff vented. Do not use the device until it has been serviced.</source>
        <translation>Die Pumpe schaltet nicht ab. Ihre Stromzufuhr wurde getrennt und die Manschette entlüftet. Verwenden Sie das Gerät nicht, bis es instand gesetzt wurde.</translation>
    </message>
    <message>
        <source>The valve is stuck, or the hose is kinked. The second valve vented the cuff. If the hose is free, have the device serviced.</source>
        <translation>Das Ventil klemmt, oder der Schlauch ist geknickt. Das zweite Ventil hat die Manschette entlüftet. Ist der Schlauch frei, lassen Sie das Gerät vom Service prüfen.</translation>
    </message>
    <message>
        <source>The cuff has a leak: the pump cannot raise the pressure. Check the cuff, the hose and its plugs.</source>
        <translation>Die Manschette ist undicht: Die Pumpe kann den Druck nicht erhöhen. Prüfen Sie Manschette, Schlauch und Steckverbinder.</translation>
    </message>
    <message>
        <source>The cuff does not fill: it is loose, not connected, or has a large leak. Wrap it snugly and check the hose.</source>
        <translation>Die Manschette füllt sich nicht: Sie sitzt locker, ist nicht angeschlossen oder stark undicht. Legen Sie sie eng an und prüfen Sie den Schlauch.</translation>
    </message>
    <message>
        <source>The device stopped hearing this computer, and vented the cuff. Check the cable: the line may be noisy.</source>
        <translation>Das Gerät hat von diesem Computer nichts mehr empfangen und die Manschette entlüftet. Prüfen Sie das Kabel: Die Leitung ist möglicherweise gestört.</translation>
    </message>
    <message>
        <source>The device vented the cuff without being told to. Measure again.</source>
        <translation>Das Gerät hat die Manschette ohne Befehl entlüftet. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>The device has fallen silent. Check its cable and its battery.</source>
        <translation>Das Gerät sendet nicht mehr. Prüfen Sie Kabel und Akku.</translation>
    </message>
    <message>
        <source>What comes from this port is not the chosen protocol. Check the kind of device, and its baud rate.</source>
        <translation>Die Daten an diesem Anschluss entsprechen nicht dem gewählten Protokoll. Prüfen Sie Gerätetyp und Baudrate.</translation>
    </message>
    <message>
        <source>The device does not answer. Check that it is switched on, and that this is its port and its protocol.</source>
        <translation>Das Gerät antwortet nicht. Prüfen Sie, ob es eingeschaltet ist und ob Anschluss und Protokoll stimmen.</translation>
    </message>
    <message>
        <source>The module stopped the measurement. Measure again.</source>
        <translation>Das Modul hat die Messung gestoppt. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>The cuff&apos;s pressure was too high, and the module vented it. Keep the arm still.</source>
        <translation>Der Manschettendruck war zu hoch, und das Modul hat entlüftet. Arm ruhig halten.</translation>
    </message>
    <message>
        <source>The cuff is loose, not connected, or fills too slowly. Wrap it snugly and check the hose.</source>
        <translation>Die Manschette sitzt locker, ist nicht angeschlossen oder füllt sich zu langsam. Legen Sie sie eng an und prüfen Sie den Schlauch.</translation>
    </message>
    <message>
        <source>The cuff has a leak. Check the cuff, the hose and its plugs.</source>
        <translation>Die Manschette ist undicht. Prüfen Sie Manschette, Schlauch und Steckverbinder.</translation>
    </message>
    <message>
        <source>There is a pneumatic fault or a blockage. Check the hose for a kink.</source>
        <translation>Es liegt ein Pneumatikfehler oder eine Blockade vor. Prüfen Sie, ob der Schlauch geknickt ist.</translation>
    </message>
    <message>
        <source>The measurement took too long, or found too few pulses. Let the arm rest.</source>
        <translation>Die Messung dauerte zu lange oder fand zu wenige Pulse. Arm ruhen lassen.</translation>
    </message>
    <message>
        <source>The pulse signal is too weak. Check the cuff&apos;s size and fit.</source>
        <translation>Das Pulssignal ist zu schwach. Prüfen Sie Größe und Sitz der Manschette.</translation>
    </message>
    <message>
        <source>Movement or interference made the signal erratic. Keep the arm still.</source>
        <translation>Bewegung oder Störungen haben das Signal verfälscht. Arm ruhig halten.</translation>
    </message>
    <message>
        <source>The result is out of the module&apos;s range. Measure again.</source>
        <translation>Das Ergebnis liegt außerhalb des Messbereichs des Moduls. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>The module has a system or supply fault. Have it serviced.</source>
        <translation>Das Modul hat einen System- oder Versorgungsfehler. Lassen Sie es instand setzen.</translation>
    </message>
    <message>
        <source>The module reports a measurement error, and gave no reading.</source>
        <translation>Das Modul meldet einen Messfehler und hat keinen Messwert geliefert.</translation>
    </message>
    <message>
        <source>%1 (The module&apos;s code is %2.)</source>
        <translation>%1 (Code des Moduls: %2.)</translation>
    </message>
    <message>
        <source>The module has fallen silent, and was told to abort. If the cuff is still tight, take it off. Then check the cable.</source>
        <translation>Das Modul sendet nicht mehr und hat den Befehl zum Abbruch erhalten. Ist die Manschette noch prall, nehmen Sie sie ab. Prüfen Sie dann das Kabel.</translation>
    </message>
    <message>
        <source>The module gave numbers, but its cuff was never inflated. They are old ones. Measure again.</source>
        <translation>Das Modul hat Werte geliefert, aber seine Manschette wurde nie aufgepumpt. Es sind alte Werte. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>The module tells no pressure any more, so it was vented. Check its cable and its sensor.</source>
        <translation>Das Modul meldet keinen Druck mehr und wurde daher entlüftet. Prüfen Sie Kabel und Sensor.</translation>
    </message>
    <message>
        <source>The module is busy, or refused to start. Measure again.</source>
        <translation>Das Modul ist beschäftigt oder hat den Start verweigert. Messen Sie erneut.</translation>
    </message>
    <message>
        <source>This database is in use, so it cannot become the demo.</source>
        <translation>Diese Datenbank ist in Gebrauch und kann daher nicht zur Demo werden.</translation>
    </message>
    <message>
        <source>No patient has the number &quot;%1&quot; any more.</source>
        <translation>Kein Patient hat mehr die Nummer „%1“.</translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; needs the form name=value.</source>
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
        <source>There is no option &quot;%1&quot;. This device has: %2.</source>
        <translation>Es gibt keine Option „%1“. Dieses Gerät kennt: %2.</translation>
    </message>
    <message>
        <source>There is no port %1. Plug the device in, or choose one of the ports that are there.</source>
        <translation>Es gibt keinen Anschluss %1. Schließen Sie das Gerät an oder wählen Sie einen vorhandenen Anschluss.</translation>
    </message>
    <message>
        <source>You have no permission to use %1. Run &quot;sudo adduser $USER dialout&quot;, then log out and in again.</source>
        <translation>Ihnen fehlt die Berechtigung für %1. Führen Sie „sudo adduser $USER dialout“ aus und melden Sie sich dann ab und wieder an.</translation>
    </message>
    <message>
        <source>%1 is busy: another program has it open. Close that program; &quot;fuser -v&quot; with the port names it.</source>
        <translation>%1 ist belegt: Ein anderes Programm hat den Anschluss geöffnet. Schließen Sie dieses Programm; „fuser -v“ mit dem Anschluss nennt es.</translation>
    </message>
    <message>
        <source>%1 is not a serial port. To play a file, use replay: in front of its name.</source>
        <translation>%1 ist kein serieller Anschluss. Um eine Datei abzuspielen, setzen Sie replay: vor ihren Namen.</translation>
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
        <source>No pseudo-terminal is to be had (%1).</source>
        <translation>Es ist kein Pseudoterminal verfügbar (%1).</translation>
    </message>
    <message>
        <source>This patient&apos;s night %1, on %2, has not ended. End it first.</source>
        <translation>Die Nacht %1 dieses Patienten auf %2 ist nicht beendet. Beenden Sie sie zuerst.</translation>
    </message>
    <message>
        <source>This night has ended.</source>
        <translation>Diese Nacht ist beendet.</translation>
    </message>
    <message>
        <source>This night&apos;s devices are on %1, so it can go on only there.</source>
        <translation>Die Geräte dieser Nacht sind an %1 angeschlossen, daher kann sie nur dort fortgesetzt werden.</translation>
    </message>
    <message>
        <source>Another program is running this night.</source>
        <translation>Diese Nacht läuft in einem anderen Programm.</translation>
    </message>
    <message>
        <source>The sensor is missing, so only timed readings are taken. %1</source>
        <translation>Der Sensor fehlt, daher erfolgen nur Intervallmessungen. %1</translation>
    </message>
    <message>
        <source>Several readings in a row failed or were doubtful, so only timed ones are tried.</source>
        <translation>Mehrere Messungen in Folge sind fehlgeschlagen oder fraglich, daher werden nur noch Intervallmessungen versucht.</translation>
    </message>
    <message>
        <source>The computer cannot be kept awake. Turn off its sleep in the system&apos;s settings.</source>
        <translation>Der Computer lässt sich nicht wach halten. Schalten Sie den Ruhezustand in den Systemeinstellungen aus.</translation>
    </message>
    <message>
        <source>No numbers come from the device. Check its baud rate and the column.</source>
        <translation>Vom Gerät kommen keine Zahlen. Prüfen Sie die Baudrate und die Spalte.</translation>
    </message>
    <message>
        <source>The cuff was pumped too high, or kept up too long. Check the arm, and let it rest.</source>
        <translation>Die Manschette wurde zu hoch aufgepumpt oder blieb zu lange unter Druck. Kontrollieren Sie den Arm und lassen Sie ihn ruhen.</translation>
    </message>
    <message>
        <source>The samples ended before the cuff was empty. If it is still on the arm, let the air out.</source>
        <translation>Die Abtastwerte endeten, bevor die Manschette leer war. Ist sie noch am Arm, lassen Sie die Luft ab.</translation>
    </message>
    <message>
        <source>The device does not report that the cuff is empty: take it off the arm now.</source>
        <translation>Das Gerät meldet nicht, dass die Manschette leer ist: Nehmen Sie sie sofort vom Arm ab.</translation>
    </message>
    <message>
        <source>The module&apos;s reading cannot be true. %1</source>
        <translation>Der Messwert des Moduls kann nicht stimmen. %1</translation>
    </message>
    <message>
        <source>The measurement was stopped, so there is no reading.</source>
        <translation>Die Messung wurde gestoppt, daher gibt es keinen Messwert.</translation>
    </message>
    <message>
        <source>The device vented by itself. %1</source>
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
        <source>The device does not report an empty cuff. Pull the hose off.</source>
        <translation>Das Gerät meldet keine leere Manschette. Ziehen Sie den Schlauch ab.</translation>
    </message>
    <message>
        <source>The device did not vent by itself. Sphygma ended the test here.</source>
        <translation>Das Gerät hat nicht selbsttätig entlüftet. Sphygma hat den Test hier beendet.</translation>
    </message>
    <message>
        <source>The pump did not reach the cut-off.</source>
        <translation>Die Pumpe hat den Abschaltdruck nicht erreicht.</translation>
    </message>
    <message>
        <source>No value comes from the reference manometer.</source>
        <translation>Vom Referenzmanometer kommt kein Wert.</translation>
    </message>
    <message>
        <source>The device&apos;s sensor gives no value.</source>
        <translation>Der Sensor des Geräts liefert keinen Wert.</translation>
    </message>
    <message>
        <source>It was not adjusted: it failed with the new zero and span too.</source>
        <translation>Es wurde nicht justiert: Das Gerät hat auch mit neuem Nullpunkt und neuer Spanne nicht bestanden.</translation>
    </message>
    <message>
        <source>The leak is too large to be measured.</source>
        <translation>Das Leck ist zu groß, um es zu messen.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>not empty after %1 s</source>
        <translation>nach %1 s nicht leer</translation>
    </message>
    <message>
        <source>Control valve: %1. Dump valve: %2.</source>
        <translation>Regelventil: %1. Schnellablassventil: %2.</translation>
    </message>
    <message>
        <source>The check was stopped.</source>
        <translation>Die Prüfung wurde gestoppt.</translation>
    </message>
    <message>
        <source>The device does not report an empty cuff. Take the cuff off, and have the sensor and the valves checked.</source>
        <translation>Das Gerät meldet keine leere Manschette. Nehmen Sie die Manschette ab und lassen Sie Sensor und Ventile prüfen.</translation>
    </message>
    <message>
        <source>The line is noisy: %1 % of the samples were lost. Check the cable.</source>
        <translation>Die Leitung ist gestört: %1 % der Abtastwerte gingen verloren. Prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>The systolic pressure was not reached at %1 mmHg, with a limit of %2; or movement or an irregular heartbeat hid it. Check the choice of adult or child, and measure again.</source>
        <translation>Der systolische Druck wurde bei %1 mmHg nicht erreicht (Grenze %2), oder Bewegung oder unregelmäßiger Herzschlag hat ihn verdeckt. Prüfen Sie die Auswahl Erwachsener/Kind und messen Sie erneut.</translation>
    </message>
    <message>
        <source>The pulses did not rise and fade as they should: movement, an irregular heartbeat or a loose cuff. Keep the arm still and measure again.</source>
        <translation>Die Pulse nahmen nicht wie erwartet zu und ab: Bewegung, unregelmäßiger Herzschlag oder lockere Manschette. Arm ruhig halten und erneut messen.</translation>
    </message>
    <message>
        <source>Noise, movement or an irregular heartbeat hides the pulse. Keep the arm still and measure again.</source>
        <translation>Rauschen, Bewegung oder unregelmäßiger Herzschlag verdeckt den Puls. Arm ruhig halten und erneut messen.</translation>
    </message>
    <message>
        <source>No more samples come from the device.</source>
        <translation>Vom Gerät kommen keine Abtastwerte mehr.</translation>
    </message>
    <message>
        <source>The recording was stopped early.</source>
        <translation>Die Aufzeichnung wurde vorzeitig gestoppt.</translation>
    </message>
    <message>
        <source>The device has fallen silent. Check its cable: it is unplugged, or the line is too noisy.</source>
        <translation>Das Gerät sendet nicht mehr. Prüfen Sie das Kabel: Es ist abgezogen, oder die Leitung ist zu stark gestört.</translation>
    </message>
    <message>
        <source>The device does not acknowledge commands. Check its cable: the line may be too noisy.</source>
        <translation>Das Gerät quittiert keine Befehle. Prüfen Sie das Kabel: Die Leitung ist möglicherweise zu stark gestört.</translation>
    </message>
    <message>
        <source>The device speaks version %1 of the protocol, and this Sphygma version %2.</source>
        <translation>Das Gerät verwendet Protokollversion %1, dieses Sphygma Version %2.</translation>
    </message>
    <message>
        <source>The device&apos;s greeting does not follow the protocol.</source>
        <translation>Die Startmeldung des Geräts entspricht nicht dem Protokoll.</translation>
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
        <source>The device refused a command (answer %1).</source>
        <translation>Das Gerät hat einen Befehl abgelehnt (Antwort %1).</translation>
    </message>
    <message>
        <source>A line holds several numbers, and the last was read. The option column= chooses another.</source>
        <translation>Eine Zeile enthält mehrere Zahlen; gelesen wurde die letzte. Die Option column= wählt eine andere.</translation>
    </message>
    <message>
        <source>It has no SpO2 channel.</source>
        <translation>Es hat keinen SpO2-Kanal.</translation>
    </message>
    <message>
        <source>The simulated systolic pressure, %1, must lie above the diastolic, %2.</source>
        <translation>Der simulierte systolische Druck (%1) muss über dem diastolischen (%2) liegen.</translation>
    </message>
    <message>
        <source>A port must follow the colon, such as /dev/ttyACM0.</source>
        <translation>Auf den Doppelpunkt muss ein Anschluss folgen, z. B. /dev/ttyACM0.</translation>
    </message>
    <message>
        <source>Say how many lines a second the device prints, as in text:%1,rate=200.</source>
        <translation>Geben Sie an, wie viele Zeilen das Gerät pro Sekunde ausgibt, z. B. text:%1,rate=200.</translation>
    </message>
    <message>
        <source>A recording&apos;s file must follow the colon.</source>
        <translation>Auf den Doppelpunkt muss die Datei einer Aufzeichnung folgen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no device. A device is sphygma:PORT, text:PORT,rate=HZ, replay:FILE or sim:, or a port after one of these and a colon: %2.</source>
        <translation>„%1“ ist kein Gerät. Ein Gerät ist sphygma:PORT, text:PORT,rate=HZ, replay:DATEI oder sim: oder ein Anschluss nach einem dieser Namen und einem Doppelpunkt: %2.</translation>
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
        <source>This device gives no pulse wave.</source>
        <translation>Dieses Gerät liefert keine Pulswelle.</translation>
    </message>
    <message>
        <source>This device gives neither an ECG nor a pulse wave.</source>
        <translation>Dieses Gerät liefert weder EKG noch Pulswelle.</translation>
    </message>
    <message>
        <source>This device gives no SpO2.</source>
        <translation>Dieses Gerät liefert keine SpO2.</translation>
    </message>
    <message>
        <source>Sphygma cannot work this device&apos;s pump and valves, so it cannot run the service tests on it.</source>
        <translation>Sphygma kann Pumpe und Ventile dieses Geräts nicht steuern und daher keine Servicetests damit ausführen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1 is far from this point&apos;s %2 mmHg. Check what you typed, and that the reference shows mmHg.</source>
        <translation>%1 weicht stark von den %2 mmHg dieses Prüfpunkts ab. Prüfen Sie Ihre Eingabe und ob die Referenz mmHg anzeigt.</translation>
    </message>
    <message>
        <source>A reference must be an instrument on a port, as in text:/dev/ttyUSB1,rate=10.</source>
        <translation>Eine Referenz muss ein Messgerät an einem Anschluss sein, z. B. text:/dev/ttyUSB1,rate=10.</translation>
    </message>
    <message>
        <source>This device has no cuff. Choose a cuff controller.</source>
        <translation>Dieses Gerät hat keine Manschette. Wählen Sie eine Manschettensteuerung.</translation>
    </message>
    <message>
        <source>A module computes its readings itself, so Sphygma cannot adjust it. Have its maker do that.</source>
        <translation>Ein Modul berechnet seine Messwerte selbst, daher kann Sphygma es nicht justieren. Beauftragen Sie damit den Hersteller.</translation>
    </message>
    <message>
        <source>The device was unplugged. If the cuff is still tight, let the air out or take it off. Then plug the device in again.</source>
        <translation>Das Gerät wurde abgesteckt. Ist die Manschette noch prall, lassen Sie die Luft ab oder nehmen Sie sie ab. Schließen Sie das Gerät dann wieder an.</translation>
    </message>
    <message>
        <source>A resting recording needs an ECG and a finger pulse. This device has: %1. Choose the ECG/pulse box.</source>
        <translation>Eine Ruheaufzeichnung braucht EKG und Fingerpuls. Dieses Gerät liefert: %1. Wählen Sie die EKG-/Puls-Box.</translation>
    </message>
    <message>
        <source>The recording broke off after %1 of %2 min: the connection to the box failed.</source>
        <translation>Die Aufzeichnung brach nach %1 von %2 min ab: Die Verbindung zur Box ist ausgefallen.</translation>
    </message>
    <message>
        <source>The finding is not saved. %1</source>
        <translation>Der Befund ist nicht gespeichert. %1</translation>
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
        <source>The count of beats</source>
        <translation>Die Schlagzahl</translation>
    </message>
    <message>
        <source>The lock-out</source>
        <translation>Die Sperrzeit</translation>
    </message>
    <message>
        <source>The lag</source>
        <translation>Der Versatz</translation>
    </message>
    <message>
        <source>The rate</source>
        <translation>Die Abtastfrequenz</translation>
    </message>
    <message>
        <source>This is the recording itself. Choose another name.</source>
        <translation>Dies ist die Aufzeichnung selbst. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Wait for the preview.</source>
        <translation>Warten Sie auf die Vorschau.</translation>
    </message>
    <message>
        <source>The first day lies after the last.</source>
        <translation>Der erste Tag liegt nach dem letzten.</translation>
    </message>
    <message>
        <source>The limit for SpO2 must be from 50 to 99.</source>
        <translation>Die SpO2-Grenze muss zwischen 50 und 99 liegen.</translation>
    </message>
    <message>
        <source>Choose the ECG/pulse box first.</source>
        <translation>Wählen Sie zuerst die EKG-/Puls-Box.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Give a rate from 0.001 to 1000000.</source>
        <translation>Geben Sie eine Frequenz von 0,001 bis 1000000 an.</translation>
    </message>
    <message>
        <source>%1 Until then, new corrections are not saved.</source>
        <translation>%1 Bis dahin werden neue Korrekturen nicht gespeichert.</translation>
    </message>
    <message>
        <source>A beat cannot lie in a gap or in an excluded stretch.</source>
        <translation>Ein Schlag kann nicht in einer Lücke oder einem ausgeschlossenen Abschnitt liegen.</translation>
    </message>
    <message>
        <source>The beats of a signed or withdrawn study stay as they are. To change them, correct the report on the Baroreflex page.</source>
        <translation>Die Schläge einer signierten oder zurückgezogenen Untersuchung bleiben unverändert. Um sie zu ändern, korrigieren Sie den Bericht auf der Seite „Baroreflex“.</translation>
    </message>
    <message>
        <source>The corrections hold only until this recording is closed. %1</source>
        <translation>Die Korrekturen gelten nur, bis diese Aufzeichnung geschlossen wird. %1</translation>
    </message>
    <message>
        <source>The minutes of learning</source>
        <translation>Die Lernphase in Minuten</translation>
    </message>
    <message>
        <source>The minutes between triggers</source>
        <translation>Der Triggerabstand in Minuten</translation>
    </message>
    <message>
        <source>The most of each level</source>
        <translation>Das Maximum je Stufe</translation>
    </message>
    <message>
        <source>The most in all</source>
        <translation>Das Gesamtmaximum</translation>
    </message>
    <message>
        <source>Choose at least one level. For no triggers, set the most in all to 0.</source>
        <translation>Wählen Sie mindestens eine Stufe. Um nicht zu triggern, setzen Sie „Maximum gesamt“ auf 0.</translation>
    </message>
    <message>
        <source>The minutes between timed readings</source>
        <translation>Das Messintervall in Minuten</translation>
    </message>
    <message>
        <source>Choose a patient in the list.</source>
        <translation>Wählen Sie einen Patienten in der Liste.</translation>
    </message>
    <message>
        <source>This is not the patient&apos;s number.</source>
        <translation>Dies ist nicht die Nummer des Patienten.</translation>
    </message>
    <message>
        <source>A patient is being measured. A technician can sign in when that has ended.</source>
        <translation>Ein Patient wird gerade gemessen. Ein Techniker kann sich erst danach anmelden.</translation>
    </message>
    <message>
        <source>No database is open.</source>
        <translation>Keine Datenbank geöffnet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it like 1958-02-21 or 21.2.1958.</source>
        <translation>„%1“ ist kein Datum. Schreiben Sie z. B. 21.2.1958 oder 1958-02-21.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Write it like 8:30 or 2026-03-21 8:30.</source>
        <translation>„%1“ ist keine Zeitangabe. Schreiben Sie z. B. 8:30 oder 21.3.2026 8:30.</translation>
    </message>
    <message>
        <source>The time lies in the future.</source>
        <translation>Der Zeitpunkt liegt in der Zukunft.</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation>%1 muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>The name must end in .png, .svg, .pdf or .csv.</source>
        <translation>Der Name muss auf .png, .svg, .pdf oder .csv enden.</translation>
    </message>
    <message>
        <source>Choose the device first.</source>
        <translation>Wählen Sie zuerst das Gerät.</translation>
    </message>
    <message>
        <source>This serial number is in the register already.</source>
        <translation>Diese Seriennummer steht bereits im Gerätebuch.</translation>
    </message>
    <message>
        <source>Confirm first that nobody wears the cuff.</source>
        <translation>Bestätigen Sie zuerst, dass niemand die Manschette trägt.</translation>
    </message>
    <message>
        <source>A password is not kept here. Put it into ~/.pgpass.</source>
        <translation>Hier wird kein Passwort gespeichert. Tragen Sie es in ~/.pgpass ein.</translation>
    </message>
    <message>
        <source>Give the file&apos;s whole path, starting with a slash.</source>
        <translation>Geben Sie den vollständigen Dateipfad an, beginnend mit einem Schrägstrich.</translation>
    </message>
    <message>
        <source>A reading is still being taken, or is not saved yet.</source>
        <translation>Eine Messung läuft noch oder ist noch nicht gespeichert.</translation>
    </message>
    <message>
        <source>This pipe or device gives more than %1 MB. Save it as a file first.</source>
        <translation>Diese Pipe oder dieses Gerät liefert mehr als %1 MB. Speichern Sie die Daten zuerst als Datei.</translation>
    </message>
    <message>
        <source>This is a pipe, and no program writes to it.</source>
        <translation>Dies ist eine Pipe, in die kein Programm schreibt.</translation>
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
        <source>The recording&apos;s channels come in more than %1 pieces. Split it into parts.</source>
        <translation>Die Kanäle der Aufzeichnung bestehen aus mehr als %1 Stücken. Teilen Sie sie auf.</translation>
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
        <source>The diary&apos;s cells hold more than %1 MB of text. Split it into parts.</source>
        <translation>Die Zellen des Tagebuchs enthalten mehr als %1 MB Text. Teilen Sie es auf.</translation>
    </message>
    <message>
        <source>The workbook has more than %1 sheets or formats. Save the diary as CSV.</source>
        <translation>Die Arbeitsmappe hat mehr als %1 Blätter oder Formate. Speichern Sie das Tagebuch als CSV.</translation>
    </message>
    <message>
        <source>The file has more than %1 data records. Split it into parts.</source>
        <translation>Die Datei hat mehr als %1 Datenblöcke. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>By line %1 the rows lack more than %2 of the cells that the widest have. Save each recording in a file of its own.</source>
        <translation>Bis Zeile %1 fehlen gegenüber den breitesten Zeilen mehr als %2 Zellen. Speichern Sie jede Aufzeichnung in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>Its data file %1 unpacks to more than %2 samples. Split it into parts.</source>
        <translation>Die Datendatei %1 ergibt entpackt mehr als %2 Abtastwerte. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The record has more than %1 segments. Split it into parts.</source>
        <translation>Die Aufzeichnung hat mehr als %1 Segmente. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>%1 It waits on this computer, and the next command on this database saves it.</source>
        <translation>%1 Die Daten warten auf diesem Computer; der nächste Befehl für diese Datenbank speichert sie.</translation>
    </message>
    <message>
        <source>Readings that had waited on this computer are saved now: %1.</source>
        <translation>Messungen, die auf diesem Computer gewartet haben, sind jetzt gespeichert: %1.</translation>
    </message>
    <message>
        <source>A part of a night still waits to be saved. %1</source>
        <translation>Ein Teil einer Nacht wartet noch auf das Speichern. %1</translation>
    </message>
    <message>
        <source>A reading or a part of a night that waited to be saved cannot be read. %1</source>
        <translation>Eine Messung oder ein Teil einer Nacht wartete auf das Speichern und ist nicht lesbar. %1</translation>
    </message>
    <message>
        <source>The file is damaged.</source>
        <translation>Die Datei ist beschädigt.</translation>
    </message>
    <message>
        <source>The file is from a newer Sphygma. Update this one.</source>
        <translation>Die Datei stammt von einem neueren Sphygma. Aktualisieren Sie dieses.</translation>
    </message>
    <message>
        <source>%1 What had reached the disk is kept in %2.</source>
        <translation>%1 Was schon auf dem Datenträger war, ist in %2 aufbewahrt.</translation>
    </message>
    <message>
        <source>%1 could not be put into the GDT folder. %2</source>
        <translation>%1 konnte nicht im GDT-Ordner abgelegt werden. %2</translation>
    </message>
    <message>
        <source>The recording is longer than %1 days. Check its sampling rate.</source>
        <translation>Die Aufzeichnung ist länger als %1 Tage. Prüfen Sie ihre Abtastrate.</translation>
    </message>
    <message>
        <source>The simulator&apos;s true pressure</source>
        <translation>Wahrer Druck des Simulators</translation>
    </message>
    <message>
        <source>The settings cannot be read. %1 Check the database and the device in Settings.</source>
        <translation>Die Einstellungen sind nicht lesbar. %1 Prüfen Sie Datenbank und Gerät in den Einstellungen.</translation>
    </message>
    <message>
        <source>The settings were damaged, and are kept in %1. Check the database and the device in Settings.</source>
        <translation>Die Einstellungen waren beschädigt und sind in %1 aufbewahrt. Prüfen Sie Datenbank und Gerät in den Einstellungen.</translation>
    </message>
    <message>
        <source>A reading still waits to be saved: %1 at %2, of %3. %4 To give it up, discard it in the window, or close that and delete %5.</source>
        <translation>Eine Messung wartet noch auf das Speichern: %1 vom %2 bei %3. %4 Verwerfen Sie sie bei Bedarf im Fenster, oder schließen Sie es und löschen Sie %5.</translation>
    </message>
    <message>
        <source>Readings that had waited on this computer are saved now: %1. With an alert: %2.</source>
        <translation>Messungen, die auf diesem Computer gewartet haben, sind jetzt gespeichert: %1. Mit Warnung: %2.</translation>
    </message>
    <message>
        <source>The patient who had the number &quot;%1&quot; is no longer in the database. Add them again, with the same name and date of birth.</source>
        <translation>Der Patient mit der Nummer „%1“ ist nicht mehr in der Datenbank. Legen Sie ihn mit demselben Namen und Geburtsdatum neu an.</translation>
    </message>
    <message>
        <source>This night is no longer in the database.</source>
        <translation>Diese Nacht ist nicht mehr in der Datenbank.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is too long for a cuff&apos;s pressure, which may have %2 million samples and %3 days. Split the recording into parts.</source>
        <translation>Kanal „%1“ ist zu lang für einen Manschettendruck, der höchstens %2 Millionen Abtastwerte und %3 Tage umfassen darf. Teilen Sie die Aufzeichnung auf.</translation>
    </message>
    <message>
        <source>%1 If it is the ECG, choose it as the ECG channel.</source>
        <translation>%1 Wenn es das EKG ist, den Kanal als EKG-Kanal wählen.</translation>
    </message>
    <message>
        <source>The time column contradicts the intervals. %1 Export one row for each beat, in order of time; or remove the time column if it is wrong.</source>
        <translation>Die Zeitspalte widerspricht den Intervallen. %1 Eine Zeile pro Herzschlag in zeitlicher Reihenfolge exportieren oder die Zeitspalte entfernen, falls sie falsch ist.</translation>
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
        <source>The rows lie evenly %1 s apart, while a beat takes about %2 s: the series was resampled.</source>
        <translation>Die Zeilen folgen gleichmäßig im Abstand von %1 s, während ein Herzschlag etwa %2 s dauert: Die Reihe wurde neu abgetastet.</translation>
    </message>
    <message>
        <source>The rows lie about %1 s apart, while a beat takes about %2 s.</source>
        <translation>Die Zeilen folgen im Abstand von etwa %1 s, während ein Herzschlag etwa %2 s dauert.</translation>
    </message>
    <message>
        <source>Each row&apos;s time is that of the beat that ends its interval. So its pressure and transit time were paired with the next row&apos;s interval.</source>
        <translation>Die Zeit jeder Zeile ist die des Herzschlags, der ihr Intervall beendet. Druck und Laufzeit wurden deshalb dem Intervall der nächsten Zeile zugeordnet.</translation>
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
        <source>The ECG and the pulse were swapped back: &quot;%1&quot; has the shape of an ECG, and &quot;%2&quot; that of a pulse wave. Check the cables and the channel names.</source>
        <translation>EKG und Pulswelle wurden zurückgetauscht: „%1“ hat die Form eines EKGs und „%2“ die einer Pulswelle. Kabel und Kanalnamen prüfen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the shape of an ECG, so it was not used as a pulse. Check the cables and the channel names.</source>
        <translation>„%1“ hat die Form eines EKGs und wurde deshalb nicht als Pulswelle verwendet. Kabel und Kanalnamen prüfen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the shape of a pulse wave, or its QRS complexes are very wide. Look at the trace, and check the cables and the channel names.</source>
        <translation>„%1“ hat die Form einer Pulswelle oder sehr breite QRS-Komplexe. Die Kurve ansehen, Kabel und Kanalnamen prüfen.</translation>
    </message>
    <message>
        <source>There is a gap of %1 hours with no valid reading, where at most %2 are allowed.</source>
        <translation>Es gibt eine Lücke von %1 Stunden ohne gültige Messung; zulässig sind höchstens %2.</translation>
    </message>
    <message>
        <source>An oscillation of %1 Hz, as from a tremor, was filtered out.</source>
        <translation>Eine Schwingung von %1 Hz, wie bei einem Tremor, wurde herausgefiltert.</translation>
    </message>
    <message>
        <source>A tremor or another rhythmic movement is mixed with the pulses. Support the arm and measure again, or use a stethoscope.</source>
        <translation>Ein Tremor oder eine andere rhythmische Bewegung überlagert die Pulse. Arm abstützen und erneut messen oder auskultatorisch messen.</translation>
    </message>
    <message>
        <source>The pulse pressure is very narrow, and may truly be narrower still. Check the patient, and confirm with a stethoscope.</source>
        <translation>Der Pulsdruck ist sehr klein und in Wahrheit vielleicht noch kleiner. Nach dem Patienten sehen und auskultatorisch bestätigen.</translation>
    </message>
    <message>
        <source>Failed attempts, which are kept and count against the recording&apos;s validity: %1.</source>
        <translation>Fehlmessungen, die gespeichert werden und in die Gültigkeit der Aufzeichnung eingehen: %1.</translation>
    </message>
    <message>
        <source>This report was signed under an earlier rule, which missed repeated desaturations. Today&apos;s rule gives an ODI3 of %1 per hour. Correct the report to use it.</source>
        <translation>Dieser Bericht wurde nach einer früheren Regel signiert, die wiederholte Entsättigungen übersah. Die heutige Regel ergibt einen ODI3 von %1 pro Stunde. Den Bericht korrigieren, um sie anzuwenden.</translation>
    </message>
    <message>
        <source>This report was signed under earlier rules. By today&apos;s rules the recording is not valid. %1 Correct the report to use them.</source>
        <translation>Dieser Bericht wurde nach früheren Regeln signiert. Nach den heutigen Regeln ist die Aufzeichnung nicht gültig. %1 Den Bericht korrigieren, um sie anzuwenden.</translation>
    </message>
    <message>
        <source>For %1 min there is no pulse wave, so the SpO2 of that time is not valid. Check that the probe was on the finger.</source>
        <translation>Für %1 min fehlt die Pulswelle; die SpO2 dieser Zeit ist deshalb ungültig. Prüfen, ob der Sensor am Finger war.</translation>
    </message>
    <message>
        <source>No exact time column shows which beat each interval belongs to. If each row&apos;s interval ends at its beat, the index is %1 ms instead. Export the table with the beats&apos; times.</source>
        <translation>Keine genaue Zeitspalte zeigt, zu welchem Herzschlag ein Intervall gehört. Wenn das Intervall jeder Zeile mit ihrem Herzschlag endet, beträgt der Index stattdessen %1 ms. Die Tabelle mit den Zeiten der Herzschläge exportieren.</translation>
    </message>
    <message>
        <source>It gives an index of %1 ms.</source>
        <translation>Sie ergibt einen Index von %1 ms.</translation>
    </message>
    <message>
        <source>This result is from another release, and today&apos;s analysis disagrees with it. %1 Analyse the study again before you rely on it.</source>
        <translation>Dieses Ergebnis stammt aus einer anderen Programmversion, und die heutige Auswertung weicht davon ab. %1 Die Untersuchung erneut auswerten, bevor sie verwendet wird.</translation>
    </message>
    <message>
        <source>The data in row %1 of %2 is damaged.</source>
        <translation>Die Daten in Zeile %1 von %2 sind beschädigt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a text in quotes.</source>
        <translation>„%1“ muss ein Text in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>A WFDB annotation has no duration, no time before the start and at most 255 characters. Annotations that lost something: %1. EDF+ keeps all.</source>
        <translation>Eine WFDB-Annotation hat keine Dauer, keine Zeit vor dem Beginn und höchstens 255 Zeichen. Annotationen mit Verlusten: %1. EDF+ behält alles.</translation>
    </message>
    <message>
        <source>Name the socket of one sensor at least, as in ecg=2.</source>
        <translation>Geben Sie die Buchse mindestens eines Sensors an, z. B. ecg=2.</translation>
    </message>
    <message>
        <source>The monitor noted movement.</source>
        <translation>Das Messgerät erkannte Bewegung.</translation>
    </message>
    <message>
        <source>Sphygma was closed before this recording was filed, so it may be shorter than was planned.</source>
        <translation>Sphygma wurde beendet, bevor diese Aufzeichnung abgelegt war. Sie kann daher kürzer sein als geplant.</translation>
    </message>
    <message>
        <source>%1 Sphygma keeps trying; see the outbox.</source>
        <translation>%1 Sphygma versucht es weiter; siehe Postausgang.</translation>
    </message>
    <message>
        <source>A measurement is running. Try again when it has ended.</source>
        <translation>Eine Messung läuft. Versuchen Sie es nach deren Ende erneut.</translation>
    </message>
    <message>
        <source>A night of readings is running. Try again when it has ended.</source>
        <translation>Eine Nachtmessung läuft. Versuchen Sie es nach deren Ende erneut.</translation>
    </message>
    <message>
        <source>A reading that calibrated the estimate has been corrected. Calibrate again.</source>
        <translation>Eine Messung, mit der die Schätzung kalibriert war, wurde korrigiert. Kalibrieren Sie erneut.</translation>
    </message>
    <message>
        <source>A resting recording could not be filed. %1 It is kept as %2.</source>
        <translation>Eine Ruheaufzeichnung konnte nicht abgelegt werden. %1 Sie ist als %2 gespeichert.</translation>
    </message>
    <message>
        <source>A resting recording is running. Try again when it has ended.</source>
        <translation>Eine Ruheaufzeichnung läuft. Versuchen Sie es nach deren Ende erneut.</translation>
    </message>
    <message>
        <source>A simulated cuff cannot calibrate a patient&apos;s signals.</source>
        <translation>Eine simulierte Manschette kann die Signale eines Patienten nicht kalibrieren.</translation>
    </message>
    <message>
        <source>Messages delivered to the health record: %1.</source>
        <translation>An das KIS zugestellte Nachrichten: %1.</translation>
    </message>
    <message>
        <source>Night %1 had been interrupted, and went on with its own settings.</source>
        <translation>Nacht %1 war unterbrochen und wurde mit ihren eigenen Einstellungen fortgesetzt.</translation>
    </message>
    <message>
        <source>Night %1 had been interrupted. It is ended now, with the readings that it has.</source>
        <translation>Nacht %1 war unterbrochen. Sie ist jetzt mit ihren bisherigen Messungen beendet.</translation>
    </message>
    <message>
        <source>Night %1 is unfinished, and ran with another kind of device. Give --new to end it.</source>
        <translation>Nacht %1 ist nicht abgeschlossen und lief mit einem anderen Gerätetyp. Geben Sie --new an, um sie zu beenden.</translation>
    </message>
    <message>
        <source>The alarm could not be passed on to %1 (%2).</source>
        <translation>Der Alarm konnte nicht an %1 weitergeleitet werden (%2).</translation>
    </message>
    <message>
        <source>The cuff gave no reading that can be trusted, so the calibration is as before.</source>
        <translation>Die Manschette lieferte keinen verlässlichen Messwert. Die Kalibrierung bleibt daher unverändert.</translation>
    </message>
    <message>
        <source>The cuff would disturb the recording, the night or the service test that is running. Measure when that has ended.</source>
        <translation>Die Manschette würde die laufende Aufzeichnung, die Nacht oder den Servicetest stören. Messen Sie nach deren Ende.</translation>
    </message>
    <message>
        <source>The health record has all of this already.</source>
        <translation>Im KIS liegt all dies bereits vor.</translation>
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
        <source>The resting recording is not in the records yet. %1 Sphygma keeps trying.</source>
        <translation>Die Ruheaufzeichnung ist noch nicht in der Akte. %1 Sphygma versucht es weiter.</translation>
    </message>
    <message>
        <source>The service tests are running. Try again when they have ended.</source>
        <translation>Die Prüfungen laufen. Versuchen Sie es nach deren Ende erneut.</translation>
    </message>
    <message>
        <source>exit code %1</source>
        <translation>Exit-Code %1</translation>
    </message>
    <message>
        <source>no sound device was found</source>
        <translation>es wurde kein Audiogerät gefunden</translation>
    </message>
    <message>
        <source>the sound device does not respond</source>
        <translation>das Audiogerät antwortet nicht</translation>
    </message>
    <message>
        <source>A resting recording that was waiting on the disk has been filed as study %1.</source>
        <translation>Eine Ruheaufzeichnung, die auf dem Datenträger wartete, wurde als Untersuchung %1 abgelegt.</translation>
    </message>
    <message>
        <source>This database has no accounts yet. Leave out --user.</source>
        <translation>Diese Datenbank hat noch keine Konten. Lassen Sie --user weg.</translation>
    </message>
    <message>
        <source>This database has accounts. Give --user NAME, and its password.</source>
        <translation>Diese Datenbank hat Konten. Geben Sie --user NAME und das Passwort an.</translation>
    </message>
    <message>
        <source>The procedure ended, because its next step needs Enter and the input has ended.</source>
        <translation>Der Messablauf wurde beendet, weil der nächste Schritt die Eingabetaste erfordert und die Eingabe zu Ende ist.</translation>
    </message>
    <message>
        <source>The procedure ended before its last reading.</source>
        <translation>Der Messablauf endete vor seiner letzten Messung.</translation>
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
        <source>There are no accounts, so whoever can open this database may do everything. The first account is an administrator. From then on everybody signs in.</source>
        <translation>Es gibt keine Konten: Wer diese Datenbank öffnen kann, darf alles. Das erste Konto ist ein Administrator. Danach müssen sich alle anmelden.</translation>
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
        <translation>deaktiviert</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Neues Passwort</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Wiederholung</translation>
    </message>
    <message>
        <source>New account</source>
        <translation>Neues Konto</translation>
    </message>
    <message>
        <source>Keep this password safe: only an administrator can set another.</source>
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
        <source>Change the account</source>
        <translation>Konto ändern</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>May sign in</source>
        <translation>Darf sich anmelden</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Passwort festlegen</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Für %1</translation>
    </message>
    <message>
        <source>Your password</source>
        <translation>Ihr Passwort</translation>
    </message>
    <message>
        <source>The password was set.</source>
        <translation>Das Passwort wurde festgelegt.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ActivityBar</name>
    <message>
        <source>Stop  (Esc)</source>
        <translation>Stopp  (Esc)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AlarmBar</name>
    <message>
        <source>Pause the sound</source>
        <translation>Ton pausieren</translation>
    </message>
    <message>
        <source>Acknowledge  (F8)</source>
        <translation>Quittieren  (F8)</translation>
    </message>
    <message>
        <source>%1 It has ended.</source>
        <translation>%1 Besteht nicht mehr.</translation>
    </message>
    <message>
        <source>The sound is paused for %1 min.</source>
        <translation>Der Ton ist für %1 min pausiert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AlertBar</name>
    <message>
        <source>Open the patient</source>
        <translation>Patienten öffnen</translation>
    </message>
    <message>
        <source>Acknowledge  (F9)</source>
        <translation>Quittieren  (F9)</translation>
    </message>
    <message>
        <source>An alert is waiting. Sign in to see it.</source>
        <translation>Eine Warnung liegt vor. Melden Sie sich an, um sie zu sehen.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation>Simuliert: %1</translation>
    </message>
    <message numerus="yes">
        <source>(%n more)</source>
        <translation>
            <numerusform>(%n weitere)</numerusform>
            <numerusform>(%n weitere)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AnalysisReport</name>
    <message>
        <source>Analysis of a recording</source>
        <translation>Analyse einer Aufzeichnung</translation>
    </message>
    <message>
        <source>From a file, and in no patient&apos;s record</source>
        <translation>Aus einer Datei, in keiner Patientenakte</translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation>Manschettendruck</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>Pressure without a cuff, and the reflected wave</source>
        <translation>Blutdruck ohne Manschette und reflektierte Welle</translation>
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
        <source>breathing %1 /min</source>
        <translation>Atmung %1 /min</translation>
    </message>
    <message>
        <source>%1 R peaks</source>
        <translation>%1 R-Zacken</translation>
    </message>
    <message>
        <source>%1 pulses</source>
        <translation>%1 Pulse</translation>
    </message>
    <message>
        <source>Estimate, uncalibrated</source>
        <translation>Schätzung, unkalibriert</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Schätzung</translation>
    </message>
    <message>
        <source>The median of %1 beats. Systolic ± %2 mmHg (two SD)</source>
        <translation>Median aus %1 Schlägen. Systolisch ± %2 mmHg (zwei SD)</translation>
    </message>
    <message>
        <source>Cuff readings for the calibration: %1</source>
        <translation>Manschettenmessungen für die Kalibrierung: %1</translation>
    </message>
    <message>
        <source>An estimate is no measurement, and has no category.</source>
        <translation>Eine Schätzung ist keine Messung und hat keine Kategorie.</translation>
    </message>
    <message>
        <source>Cuff readings that it would have triggered: %1</source>
        <translation>Messungen, die ausgelöst worden wären: %1</translation>
    </message>
    <message>
        <source>Baseline: %1.</source>
        <translation>Basislinie: %1.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Banner</name>
    <message>
        <source>O&amp;K</source>
        <translation>O&amp;K</translation>
    </message>
    <message numerus="yes">
        <source>(%n more)</source>
        <translation>
            <numerusform>(%n weitere)</numerusform>
            <numerusform>(%n weitere)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexPage</name>
    <message>
        <source>The recording is kept as %1.</source>
        <translation>Die Aufzeichnung ist als %1 gespeichert.</translation>
    </message>
    <message>
        <source>A resting recording that was waiting on the disk has been filed. It is on the Baroreflex page&apos;s worklist.</source>
        <translation>Eine zwischengespeicherte Ruheaufzeichnung wurde abgelegt. Sie steht in der Arbeitsliste der Seite „Baroreflex“.</translation>
    </message>
    <message>
        <source>The resting recording has been filed, and awaits review.</source>
        <translation>Die Ruheaufzeichnung wurde abgelegt und wartet auf Befundung.</translation>
    </message>
    <message>
        <source>Recordings and tables of beats (*.edf *.bdf *.hea *.csv *.tsv *.txt)</source>
        <translation>Aufzeichnungen und Schlagtabellen (*.edf *.bdf *.hea *.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open a resting recording</source>
        <translation>Ruheaufzeichnung öffnen</translation>
    </message>
    <message>
        <source>A recording can be opened when the measurement has ended.</source>
        <translation>Eine Aufzeichnung lässt sich erst nach Ende der Messung öffnen.</translation>
    </message>
    <message>
        <source>A resting recording is running: %1 min left.</source>
        <translation>Eine Ruheaufzeichnung läuft: noch %1 min.</translation>
    </message>
    <message>
        <source>Reading and analysing…</source>
        <translation>Einlesen und analysieren…</translation>
    </message>
    <message>
        <source>&amp;Baroreflex</source>
        <translation>&amp;Baroreflex</translation>
    </message>
    <message>
        <source>Baroreflex</source>
        <translation>Baroreflex</translation>
    </message>
    <message>
        <source>A finding could not be saved, and will be lost.</source>
        <translation>Ein Befund konnte nicht gespeichert werden und geht verloren.</translation>
    </message>
    <message>
        <source>The resting recording ends. What has been recorded is kept.</source>
        <translation>Die Ruheaufzeichnung endet. Das bisher Aufgezeichnete bleibt erhalten.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BeatsCard</name>
    <message>
        <source>Heart rate, /min</source>
        <translation>Herzfrequenz, /min</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>Breathing, /min</source>
        <translation>Atmung, /min</translation>
    </message>
    <message>
        <source>Pulse arrival, ms</source>
        <translation>Pulsankunft, ms</translation>
    </message>
    <message>
        <source>&amp;ECG</source>
        <translation>&amp;EKG</translation>
    </message>
    <message>
        <source>&amp;Pulse</source>
        <translation>P&amp;uls</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>None found</source>
        <translation>Keine gefunden</translation>
    </message>
    <message>
        <source>Finding the beats…  (Esc cancels)</source>
        <translation>Schläge werden gesucht…  (Esc bricht ab)</translation>
    </message>
    <message>
        <source>No usable beats</source>
        <translation>Keine verwertbaren Schläge</translation>
    </message>
    <message>
        <source>Mean over %1 % of the time</source>
        <translation>Mittel über %1 % der Zeit</translation>
    </message>
    <message>
        <source>%1 premature (P), %2 aberrant (A)</source>
        <translation>%1 prämatur (P), %2 aberrant (A)</translation>
    </message>
    <message>
        <source>From the pulse alone</source>
        <translation>Nur aus dem Puls</translation>
    </message>
    <message>
        <source>Estimated from the beats</source>
        <translation>Aus den Schlägen geschätzt</translation>
    </message>
    <message>
        <source>The beats show no clear rate</source>
        <translation>Keine klare Frequenz erkennbar</translation>
    </message>
    <message>
        <source>With the monitor&apos;s own delay</source>
        <translation>Samt Verzögerung des Monitors</translation>
    </message>
    <message>
        <source>It takes an ECG and its pulse</source>
        <translation>EKG und zugehöriger Puls nötig</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BenchForm</name>
    <message>
        <source>The Measure page&apos;s device</source>
        <translation>Gerät der Seite „Messen“</translation>
    </message>
    <message>
        <source>Simulated and sound, fast</source>
        <translation>Simuliert, intakt, schnell</translation>
    </message>
    <message>
        <source>Simulated, 3 % off, fast</source>
        <translation>Simuliert, 3 % Fehler, schnell</translation>
    </message>
    <message>
        <source>Simulated with a leak, fast</source>
        <translation>Simuliert, mit Leck, schnell</translation>
    </message>
    <message>
        <source>All six</source>
        <translation>Alle sechs</translation>
    </message>
    <message>
        <source>Typed in</source>
        <translation>Eingabe von Hand</translation>
    </message>
    <message>
        <source>Ad&amp;just zero and span, and test again</source>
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
        <translation>Referen&amp;z</translation>
    </message>
    <message>
        <source>&amp;Instrument</source>
        <translation>Prüfmitte&amp;l</translation>
    </message>
    <message>
        <source>The simulator&apos;s true pressure</source>
        <translation>Wahrer Druck des Simulators</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BoxChoice</name>
    <message>
        <source>The Measure page&apos;s device</source>
        <translation>Gerät der Seite „Messen“</translation>
    </message>
    <message>
        <source>Simulated box</source>
        <translation>Simulierte Box</translation>
    </message>
    <message>
        <source>ECG/pulse box</source>
        <translation>EKG-/Puls-Box</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BreathingView</name>
    <message>
        <source>The minute before the exercise, and its last</source>
        <translation>Die Minute vor der Übung und ihre letzte Minute</translation>
    </message>
    <message>
        <source>Mean of a minute</source>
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
        <translation>Differenz</translation>
    </message>
    <message>
        <source>The pace of breathing</source>
        <translation>Atemtakt</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>B&amp;egin</source>
        <translation>Beg&amp;innen</translation>
    </message>
    <message>
        <source>The patient breathes gently with the circle, for five minutes or more. The pace follows the pressure&apos;s answer. Stop if they feel dizzy.</source>
        <translation>Der Patient atmet mindestens fünf Minuten ruhig im Takt des Kreises. Der Takt folgt der Reaktion des Blutdrucks. Bei Schwindel abbrechen.</translation>
    </message>
    <message>
        <source>It takes half a minute of estimates first, to compare with.</source>
        <translation>Zum Vergleich ist zuerst eine halbe Minute mit Schätzwerten nötig.</translation>
    </message>
    <message>
        <source>&amp;End</source>
        <translation>B&amp;eenden</translation>
    </message>
    <message>
        <source>The exercise has ended, since the signal was lost.</source>
        <translation>Die Übung wurde beendet, weil das Signal ausgefallen ist.</translation>
    </message>
    <message>
        <source>%1 breaths a minute, for %2 min so far</source>
        <translation>%1 Atemzüge pro Minute, seit %2 min</translation>
    </message>
    <message>
        <source>There is no summary: it takes a minute of the exercise, with a good signal.</source>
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
        <source>%1 min, ending at %2 breaths a minute.</source>
        <translation>%1 min, zuletzt %2 Atemzüge pro Minute.</translation>
    </message>
    <message>
        <source>Only the cuff can confirm a change of pressure.</source>
        <translation>Nur die Manschette kann eine Blutdruckänderung bestätigen.</translation>
    </message>
    <message>
        <source>The calibration changed, so the pressures are not compared.</source>
        <translation>Die Kalibrierung hat sich geändert, daher werden die Drücke nicht verglichen.</translation>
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
        <source>T&amp;ype in…</source>
        <translation>&amp;Eingeben…</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>Be&amp;richt…</translation>
    </message>
    <message>
        <source>M&amp;ore</source>
        <translation>Me&amp;hr</translation>
    </message>
    <message>
        <source>Patient&apos;s &amp;details…</source>
        <translation>Stamm&amp;daten…</translation>
    </message>
    <message>
        <source>&amp;Body and habits…</source>
        <translation>Körper &amp;und Gewohnheiten…</translation>
    </message>
    <message>
        <source>Add a &amp;medication note…</source>
        <translation>Med&amp;ikationsvermerk hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Withdraw a medication note…</source>
        <translation>Medikationsvermerk &amp;zurückziehen…</translation>
    </message>
    <message>
        <source>Mer&amp;ge a duplicate into this patient…</source>
        <translation>Dublette mit diesem Patienten zusammen&amp;führen…</translation>
    </message>
    <message>
        <source>E&amp;xport the whole patient…</source>
        <translation>Gesamte Akte e&amp;xportieren…</translation>
    </message>
    <message>
        <source>E&amp;rase the patient…</source>
        <translation>Patienten &amp;löschen…</translation>
    </message>
    <message>
        <source>&amp;Close the patient	Ctrl+W</source>
        <translation>Patienten &amp;schließen	Strg+W</translation>
    </message>
    <message>
        <source>Report on the period that is shown</source>
        <translation>Bericht über den angezeigten Zeitraum</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>The report was saved as %1.</source>
        <translation>Der Bericht wurde als %1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ClinicView</name>
    <message>
        <source>Audit trail</source>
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
        <source>What</source>
        <translation>Vorgang</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Audit trail, the last %1 entries</source>
        <translation>Audit-Trail, die letzten %1 Einträge</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ColumnStrip</name>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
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
        <translation>Druck</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Pulse</translation>
    </message>
    <message>
        <source>Pulsation power (TPW-curve)</source>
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
        <source>Simulated, not a person</source>
        <translation>Simuliert, kein Mensch</translation>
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
        <source>mean %1</source>
        <translation>MAD %1</translation>
    </message>
    <message>
        <source>pulse %1</source>
        <translation>Puls %1</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>fraglich</translation>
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
        <source>left out</source>
        <translation>ausgelassen</translation>
    </message>
    <message>
        <source>clamp</source>
        <translation>Anpressdruck</translation>
    </message>
    <message>
        <source>whole pulse</source>
        <translation>ganzer Puls</translation>
    </message>
    <message>
        <source>each pulse</source>
        <translation>Einzelpuls</translation>
    </message>
    <message>
        <source>positive part</source>
        <translation>Positivanteil</translation>
    </message>
    <message>
        <source>pulse height</source>
        <translation>Pulshöhe</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>a pressure&apos;s name and value</comment>
        <translation>%1 %2</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CurvesView</name>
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
        <source>The curves were saved as %1.</source>
        <translation>Die Kurven wurden als %1 gespeichert.</translation>
    </message>
    <message>
        <source>Over t&amp;ime</source>
        <translation>Über &amp;Zeit</translation>
    </message>
    <message>
        <source>Over &amp;clamp pressure</source>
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
        <source>The curves come with a measured reading</source>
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
        <translation>Prüf&amp;en</translation>
    </message>
    <message>
        <source>Bac&amp;k up…</source>
        <translation>Sic&amp;hern…</translation>
    </message>
    <message>
        <source>&amp;Use another…</source>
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
        <source>All is in order. Rows: %1. Audit entries: %2.</source>
        <translation>Alles in Ordnung. Zeilen: %1. Audit-Einträge: %2.</translation>
    </message>
    <message>
        <source>The check has failed. Findings: %1. &quot;sphygma-cli db check&quot; lists them.
%2</source>
        <translation>Prüfung nicht bestanden. Beanstandungen: %1. „sphygma-cli db check“ listet sie auf.
%2</translation>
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
        <source>Use another database</source>
        <translation>Andere Datenbank verwenden</translation>
    </message>
    <message>
        <source>A file, or a server like postgresql://USER@HOST/NAME, whose password goes into ~/.pgpass. One that is not there is made. Leave it empty for your own.</source>
        <translation>Eine Datei oder ein Server wie postgresql://USER@HOST/NAME, dessen Passwort in ~/.pgpass gehört. Eine noch nicht vorhandene wird angelegt. Für Ihre eigene leer lassen.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceChoice</name>
    <message>
        <source>Another…</source>
        <translation>Anderes…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceDialog</name>
    <message>
        <source>Another device</source>
        <translation>Anderes Gerät</translation>
    </message>
    <message>
        <source>Choose its kind and its port. Options go after the address, as in suntech:/dev/ttyUSB0,serial=A17.</source>
        <translation>Wählen Sie Typ und Anschluss. Optionen folgen auf die Adresse, z. B. suntech:/dev/ttyUSB0,serial=A17.</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>A controller or a box with Sphygma&apos;s protocol</source>
        <translation>Steuerung oder Box mit Sphygma-Protokoll</translation>
    </message>
    <message>
        <source>A pressure sensor that prints numbers</source>
        <translation>Drucksensor, der Zahlen ausgibt</translation>
    </message>
    <message>
        <source>A recording, played</source>
        <translation>Abgespielte Aufzeichnung</translation>
    </message>
    <message>
        <source>The simulator</source>
        <translation>Simulator</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Anschluss</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DevicePanel</name>
    <message>
        <source>None</source>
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
        <source>Up and down</source>
        <translation>Auf und ab</translation>
    </message>
    <message>
        <source>Quick: up only</source>
        <translation>Schnell: nur auf</translation>
    </message>
    <message>
        <source>Down only</source>
        <translation>Nur ab</translation>
    </message>
    <message>
        <source>Chi&amp;ld: at most %1 mmHg</source>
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
</context>
<context>
    <name>sphygma::ui::DeviceView</name>
    <message>
        <source>The Measure page&apos;s device</source>
        <translation>Gerät der Seite „Messen“</translation>
    </message>
    <message>
        <source>The simulator</source>
        <translation>Simulator</translation>
    </message>
    <message>
        <source>&amp;Use it for cuff readings</source>
        <translation>&amp;Für Manschette verwenden</translation>
    </message>
    <message>
        <source>Use it as the ECG/pulse bo&amp;x</source>
        <translation>Als EKG-/Puls-Bo&amp;x verwenden</translation>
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
        <source>A capture goes on while you work on other pages. It holds the signals, and no name.</source>
        <translation>Ein Mitschnitt läuft weiter, während Sie auf anderen Seiten arbeiten. Er enthält die Signale, aber keinen Namen.</translation>
    </message>
    <message>
        <source>D&amp;evice</source>
        <translation>G&amp;erät</translation>
    </message>
    <message>
        <source>Save the capture</source>
        <translation>Mitschnitt speichern</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Text (*.txt)</translation>
    </message>
    <message>
        <source>capture</source>
        <translation>mitschnitt</translation>
    </message>
    <message>
        <source>The Measure page has no device yet. Choose one here.</source>
        <translation>Die Seite „Messen“ hat noch kein Gerät. Wählen Sie hier eines.</translation>
    </message>
    <message>
        <source>&amp;Stop the test</source>
        <translation>Test &amp;stoppen</translation>
    </message>
    <message>
        <source>Te&amp;st the connection</source>
        <translation>Verbindung te&amp;sten</translation>
    </message>
    <message>
        <source>Stop &amp;and save the capture…</source>
        <translation>Mitschnitt stoppen, speiche&amp;rn…</translation>
    </message>
    <message>
        <source>C&amp;apture raw bytes</source>
        <translation>&amp;Rohdaten mitschneiden</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceWording</name>
    <message>
        <source>Resting the arm: %1 s</source>
        <translation>Armpause: %1 s</translation>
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
        <source>Pumping higher</source>
        <translation>Nachpumpen</translation>
    </message>
    <message>
        <source>Letting go</source>
        <translation>Entlüften</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse läuft</translation>
    </message>
    <message>
        <source>Pump the cuff up</source>
        <translation>Manschette aufpumpen</translation>
    </message>
    <message>
        <source>Too low: pump higher</source>
        <translation>Zu niedrig: höher aufpumpen</translation>
    </message>
    <message>
        <source>Open the valve a little</source>
        <translation>Ventil etwas öffnen</translation>
    </message>
    <message>
        <source>Too fast: close the valve a little</source>
        <translation>Zu schnell: Ventil etwas schließen</translation>
    </message>
    <message>
        <source>Good pace</source>
        <translation>Gutes Tempo</translation>
    </message>
    <message>
        <source>Too slow: open the valve more</source>
        <translation>Zu langsam: Ventil weiter öffnen</translation>
    </message>
    <message>
        <source>Done: let all the air out</source>
        <translation>Fertig: Luft ganz ablassen</translation>
    </message>
    <message>
        <source>At the limit: let all the air out now</source>
        <translation>Grenze erreicht: Luft sofort ganz ablassen</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufzeichnung läuft</translation>
    </message>
    <message>
        <source>No device. Sphygma keeps looking for it</source>
        <translation>Kein Gerät. Sphygma sucht weiter</translation>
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
        <source>Cuff module</source>
        <translation>Manschettenmodul</translation>
    </message>
    <message>
        <source>Simulated device</source>
        <translation>Simuliertes Gerät</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>Nr. %1</translation>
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
        <source>the arm rests for %1 s</source>
        <translation>Armpause noch %1 s</translation>
    </message>
    <message>
        <source>It tells what it can do when it is connected.</source>
        <translation>Es meldet seine Funktionen, sobald es verbunden ist.</translation>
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
        <source>transit time</source>
        <translation>Laufzeit</translation>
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
        <source>%1: %2. This driver has not been tried on hardware.</source>
        <translation>%1: %2. Dieser Treiber wurde nicht an Hardware erprobt.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1: no value</source>
        <translation>%1: kein Wert</translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <translation>%1: %2 %3</translation>
    </message>
    <message>
        <source>The connection works. %1</source>
        <translation>Die Verbindung funktioniert. %1</translation>
    </message>
    <message>
        <source>There is no signal yet. Is the sensor on?</source>
        <translation>Noch kein Signal. Ist der Sensor angelegt?</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Document</name>
    <message>
        <source>Letters of the name are missing: this computer has no font for them.</source>
        <translation>Im Namen fehlen Zeichen: Dieser Computer hat keine Schriftart dafür.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Not a certified medical device</source>
        <translation>Kein zertifiziertes Medizinprodukt</translation>
    </message>
    <message>
        <source>Sphygma %1</source>
        <translation>Sphygma %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EstimatesModel</name>
    <message>
        <source>This signal does not support it.</source>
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
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EstimatesPanel</name>
    <message>
        <source>The estimates come with a reading that Sphygma computes.</source>
        <translation>Schätzungen gibt es nur bei Messungen, die Sphygma berechnet.</translation>
    </message>
    <message>
        <source>Estimates and their weights</source>
        <translation>Schätzungen und ihre Gewichte</translation>
    </message>
    <message>
        <source>How it was found</source>
        <translation>Herleitung</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EveningView</name>
    <message>
        <source>Choose a device</source>
        <translation>Gerät wählen</translation>
    </message>
    <message>
        <source>Simulated night</source>
        <translation>Simulierte Nacht</translation>
    </message>
    <message>
        <source>Simulated night, in a few minutes</source>
        <translation>Simulierte Nacht im Zeitraffer</translation>
    </message>
    <message>
        <source>The cuff&apos;s device</source>
        <translation>Gerät der Manschette</translation>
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
        <source>Not noted</source>
        <translation>Nicht vermerkt</translation>
    </message>
    <message>
        <source>Learn it a&amp;fresh</source>
        <translation>&amp;Neu lernen</translation>
    </message>
    <message>
        <source>&amp;When to measure…</source>
        <translation>&amp;Wann messen…</translation>
    </message>
    <message>
        <source>&amp;Start the night</source>
        <translation>Nacht &amp;starten</translation>
    </message>
    <message>
        <source>Review 24 h&amp;ours…</source>
        <translation>24 &amp;h auswerten…</translation>
    </message>
    <message>
        <source>Nights and days</source>
        <translation>Nächte und Tage</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Measure it</source>
        <translation>Bitte messen</translation>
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
        <translation>Abstan&amp;d</translation>
    </message>
    <message>
        <source>&amp;Length</source>
        <translation>Da&amp;uer</translation>
    </message>
    <message>
        <source>&amp;Arm</source>
        <translation>&amp;Arm</translation>
    </message>
    <message>
        <source>Put the cuff on one arm, and the finger sensor on the other hand. Show the patient how to take the cuff off. The first reading comes at once: stay until it has worked.</source>
        <translation>Legen Sie die Manschette an einem Arm an, den Fingersensor an der anderen Hand. Zeigen Sie dem Patienten, wie er die Manschette abnimmt. Die erste Messung erfolgt sofort: Bleiben Sie, bis sie gelungen ist.</translation>
    </message>
    <message>
        <source>Measure through the night</source>
        <translation>Über Nacht messen</translation>
    </message>
    <message>
        <source>Choose the cuff&apos;s device first.</source>
        <translation>Wählen Sie zuerst das Gerät der Manschette.</translation>
    </message>
    <message>
        <source>Open a patient to start a night.</source>
        <translation>Öffnen Sie einen Patienten, um eine Nacht zu starten.</translation>
    </message>
    <message>
        <source>Baseline of %1: %2.</source>
        <translation>Basislinie vom %1: %2.</translation>
    </message>
    <message>
        <source>No baseline of this signal is stored yet, so the night begins by learning.</source>
        <translation>Für dieses Signal ist noch keine Basislinie gespeichert, daher beginnt die Nacht mit einer Lernphase.</translation>
    </message>
    <message>
        <source>There is none yet.</source>
        <translation>Noch keine vorhanden.</translation>
    </message>
    <message>
        <source>Open a patient to see their nights.</source>
        <translation>Öffnen Sie einen Patienten, um seine Nächte zu sehen.</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Readings of %1</source>
        <translation>Messungen über %1</translation>
    </message>
    <message>
        <source>Trying the devices…</source>
        <translation>Geräte werden geprüft…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExchangeCard</name>
    <message>
        <source>Import a &amp;diary…</source>
        <translation>&amp;Tagebuch importieren…</translation>
    </message>
    <message>
        <source>&amp;Send or export</source>
        <translation>&amp;Senden/Export</translation>
    </message>
    <message>
        <source>Send to the &amp;health record…</source>
        <translation>An K&amp;IS senden…</translation>
    </message>
    <message>
        <source>Send to the &amp;practice system…</source>
        <translation>An Pr&amp;axissoftware senden…</translation>
    </message>
    <message>
        <source>&amp;Export to a file…</source>
        <translation>In Datei &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Undo an import…</source>
        <translation>Import &amp;rückgängig machen…</translation>
    </message>
    <message>
        <source>There are no home readings in this period.</source>
        <translation>In diesem Zeitraum gibt es keine Heimmessungen.</translation>
    </message>
    <message>
        <source>Import a diary</source>
        <translation>Tagebuch importieren</translation>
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
        <source>Undo an import</source>
        <translation>Import rückgängig machen</translation>
    </message>
    <message>
        <source>Its readings are marked as entered in error, and leave the chart. Those that have gone to the health record are withdrawn there.</source>
        <translation>Seine Messungen werden als Fehleintrag markiert und aus dem Verlauf genommen. Bereits an das KIS gesendete werden dort zurückgezogen.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>readings: %1</source>
        <translation>Messungen: %1</translation>
    </message>
    <message>
        <source>Import</source>
        <comment>noun</comment>
        <translation>Import</translation>
    </message>
    <message>
        <source>Export to a file</source>
        <translation>In Datei exportieren</translation>
    </message>
    <message>
        <source>The readings of %1.</source>
        <translation>Die Messungen von %1.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Readings saved in %1: %2.</source>
        <translation>In %1 gespeicherte Messungen: %2.</translation>
    </message>
    <message>
        <source>No health record is set. An administrator sets it in Settings, under Interfaces.</source>
        <translation>Kein KIS eingerichtet. Ein Administrator richtet es in den Einstellungen unter „Schnittstellen“ ein.</translation>
    </message>
    <message>
        <source>Send to the health record</source>
        <translation>An KIS senden</translation>
    </message>
    <message>
        <source>The readings of %1. What is there already is not sent again, and later corrections follow by themselves.</source>
        <translation>Die Messungen von %1. Was dort schon vorliegt, wird nicht erneut gesendet; spätere Korrekturen folgen automatisch.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>To</source>
        <translation>An</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExchangeWording</name>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>Part of the day</source>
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
        <source>Both, like 120/80</source>
        <translation>Beide, z. B. 120/80</translation>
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
        <translation>Arm</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Haltung</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Sphygma&apos;s own</source>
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
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Korrektur</translation>
    </message>
    <message>
        <source>Withdrawal</source>
        <translation>Rücknahme</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Zugestellt</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Ersetzt</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Storniert</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExportButton</name>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xport</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Grafik</translation>
    </message>
    <message>
        <source>PDF page</source>
        <translation>PDF-Seite</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>curves</source>
        <translation>kurven</translation>
    </message>
    <message>
        <source>%1-curves</source>
        <translation>%1-kurven</translation>
    </message>
    <message>
        <source>Export the curves</source>
        <translation>Kurven exportieren</translation>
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
        <source>Curves</source>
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
    <name>sphygma::ui::FindingCard</name>
    <message>
        <source>&amp;Finding</source>
        <translation>Be&amp;fund</translation>
    </message>
    <message>
        <source>Write it here, then sign.</source>
        <translation>Hier schreiben, dann signieren.</translation>
    </message>
    <message>
        <source>A physician writes it, and signs.</source>
        <translation>Wird ärztlich verfasst und signiert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::FindingWording</name>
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
        <source>Below the limit</source>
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
        <source>%1, isolated systolic</source>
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
        <source>%1 (%2)</source>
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
        <source>The reading is doubtful.</source>
        <translation>Die Messung ist fraglich.</translation>
    </message>
    <message>
        <source>The reading was amended.</source>
        <translation>Die Messung wurde geändert.</translation>
    </message>
    <message>
        <source>It was entered in error.</source>
        <translation>Sie ist ein Fehleintrag.</translation>
    </message>
    <message>
        <source>One reading</source>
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
        <source>Lying and standing</source>
        <translation>Liegen und Stehen</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Wiederholt</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation>Simuliert: %1</translation>
    </message>
    <message numerus="yes">
        <source>Average %1 mmHg, of %n readings.</source>
        <translation>
            <numerusform>Mittelwert %1 mmHg aus %n Messung.</numerusform>
            <numerusform>Mittelwert %1 mmHg aus %n Messungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Average %1 mmHg, of the last two of %n readings.</source>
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
        <source>The arms differ by %1 mmHg systolic. Either can be used.</source>
        <translation>Die Seitendifferenz beträgt systolisch %1 mmHg. Beide Arme sind geeignet.</translation>
    </message>
    <message>
        <source>The left arm is %1 mmHg higher. Repeat to confirm, and use that arm from now on.</source>
        <translation>Am linken Arm ist der Druck %1 mmHg höher. Zur Bestätigung wiederholen und künftig an diesem Arm messen.</translation>
    </message>
    <message>
        <source>The right arm is %1 mmHg higher. Repeat to confirm, and use that arm from now on.</source>
        <translation>Am rechten Arm ist der Druck %1 mmHg höher. Zur Bestätigung wiederholen und künftig an diesem Arm messen.</translation>
    </message>
    <message>
        <source>No orthostatic hypotension.</source>
        <translation>Keine orthostatische Hypotonie.</translation>
    </message>
    <message>
        <source>Incomplete: no orthostatic fall in the one standing reading.</source>
        <translation>Unvollständig: kein orthostatischer Abfall bei der einzigen Messung im Stehen.</translation>
    </message>
    <message>
        <source>Orthostatic hypotension.</source>
        <translation>Orthostatische Hypotonie.</translation>
    </message>
    <message>
        <source>Orthostatic hypotension by the 20 mmHg rule, but not by the 30 mmHg proposed for a high lying pressure.</source>
        <translation>Orthostatische Hypotonie nach der 20-mmHg-Regel, nicht aber nach den 30 mmHg, die für hohen Blutdruck im Liegen vorgeschlagen werden.</translation>
    </message>
    <message>
        <source>Postural tachycardia, with no orthostatic hypotension.</source>
        <translation>Posturale Tachykardie ohne orthostatische Hypotonie.</translation>
    </message>
    <message>
        <source>%1/%2 mmHg, lowest systolic %3</source>
        <translation>%1/%2 mmHg, niedrigster systolischer Wert %3</translation>
    </message>
    <message>
        <source>%1, pulse %2</source>
        <translation>%1, Puls %2</translation>
    </message>
    <message>
        <source>%1 On standing: %2.</source>
        <translation>%1 Im Stehen: %2.</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>blood pressure</comment>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>below %1</source>
        <translation>unter %1</translation>
    </message>
    <message>
        <source>Beyond an alert limit</source>
        <translation>Außerhalb einer Warngrenze</translation>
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
        <translation>Grund</translation>
    </message>
    <message>
        <source>It is kept with your name and the time</source>
        <translation>Wird mit Ihrem Namen und der Uhrzeit gespeichert</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::HeadingRow</name>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>This comes from the simulator, not from a person.</source>
        <translation>Dies stammt vom Simulator, nicht von einem Menschen.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Headlines</name>
    <message>
        <source>Last reading</source>
        <translation>Letzte Messung</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>None that counts</source>
        <translation>Keine gewertete</translation>
    </message>
    <message>
        <source>Last office series</source>
        <translation>Letzte Praxisserie</translation>
    </message>
    <message>
        <source>None</source>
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
        <source>No readings that count</source>
        <translation>Keine gewerteten Messungen</translation>
    </message>
    <message>
        <source>One reading</source>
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
        <translation>%1, Puls %2</translation>
    </message>
    <message>
        <source>Last reading, %1</source>
        <comment>a posture</comment>
        <translation>Letzte Messung, %1</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Fraglich</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::HomeWording</name>
    <message>
        <source>Fits controlled hypertension</source>
        <translation>Vereinbar mit kontrollierter Hypertonie</translation>
    </message>
    <message>
        <source>Fits a white-coat effect</source>
        <translation>Vereinbar mit Weißkitteleffekt</translation>
    </message>
    <message>
        <source>Fits masked uncontrolled hypertension</source>
        <translation>Vereinbar mit maskierter unkontrollierter Hypertonie</translation>
    </message>
    <message>
        <source>Fits uncontrolled hypertension</source>
        <translation>Vereinbar mit unkontrollierter Hypertonie</translation>
    </message>
    <message>
        <source>No hypertension in the office or at home</source>
        <translation>Keine Hypertonie in der Praxis oder zu Hause</translation>
    </message>
    <message>
        <source>Fits white-coat hypertension</source>
        <translation>Vereinbar mit Weißkittelhypertonie</translation>
    </message>
    <message>
        <source>Fits masked hypertension</source>
        <translation>Vereinbar mit maskierter Hypertonie</translation>
    </message>
    <message>
        <source>Fits sustained hypertension</source>
        <translation>Vereinbar mit manifester Hypertonie</translation>
    </message>
    <message>
        <source>without the first day</source>
        <translation>ohne den ersten Tag</translation>
    </message>
    <message>
        <source>with the first day</source>
        <translation>mit dem ersten Tag</translation>
    </message>
    <message>
        <source>readings: %1, days: %2</source>
        <translation>Messungen: %1, Tage: %2</translation>
    </message>
    <message>
        <source>No home average for %1: it takes %2 readings on %3 days, %4 (%5).</source>
        <translation>Kein Heimmittelwert für %1: Nötig sind %2 Messungen an %3 Tagen, %4 (%5).</translation>
    </message>
    <message>
        <source>Home average %1, %2, %3 (%4).</source>
        <translation>Heimmittelwert %1, %2, %3 (%4).</translation>
    </message>
    <message>
        <source>It lacks mornings or evenings.</source>
        <translation>Es fehlen Morgen- oder Abendwerte.</translation>
    </message>
    <message>
        <source>Office %1 (readings: %2).</source>
        <translation>Praxis %1 (Messungen: %2).</translation>
    </message>
    <message>
        <source>There is no office reading to compare it with, within %1 days and under the same medication.</source>
        <translation>Zum Vergleich fehlt eine Praxismessung innerhalb von %1 Tagen und unter gleicher Medikation.</translation>
    </message>
    <message>
        <source>Taken as treated, since medication is noted.</source>
        <translation>Gilt als behandelt, da eine Medikation vermerkt ist.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ImportDialog</name>
    <message>
        <source>Rejected</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>There already</source>
        <translation>Vorhanden</translation>
    </message>
    <message>
        <source>Import a diary</source>
        <translation>Tagebuch importieren</translation>
    </message>
    <message>
        <source>From %1, for %2</source>
        <translation>Aus %1, für %2</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Dates: as the file shows</source>
        <translation>Datum: laut Datei</translation>
    </message>
    <message>
        <source>Taken: as the file shows</source>
        <translation>Messart: laut Datei</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Datei wird gelesen…</translation>
    </message>
    <message>
        <source>Readings imported: %1.</source>
        <translation>Importierte Messungen: %1.</translation>
    </message>
    <message>
        <source>Whose readings?</source>
        <translation>Wessen Messungen?</translation>
    </message>
    <message>
        <source>The order of day and month</source>
        <translation>Reihenfolge von Tag und Monat</translation>
    </message>
    <message>
        <source>Where the readings were taken</source>
        <translation>Wo gemessen wurde</translation>
    </message>
    <message>
        <source>New: %1. There already: %2. Rejected: %3.</source>
        <translation>Neu: %1. Schon vorhanden: %2. Abgelehnt: %3.</translation>
    </message>
    <message>
        <source>The file leaves a question open</source>
        <translation>Die Datei lässt eine Frage offen</translation>
    </message>
    <message>
        <source>The file cannot be read like this</source>
        <translation>Die Datei ist so nicht lesbar</translation>
    </message>
    <message>
        <source>What each row becomes</source>
        <translation>Was aus jeder Zeile wird</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Time</source>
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
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::InterfacesView</name>
    <message>
        <source>Health record</source>
        <translation>Krankenhausinformationssystem (KIS)</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>Än&amp;dern…</translation>
    </message>
    <message>
        <source>Practice system</source>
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
        <source>The readings of all patients in one table, without names, numbers or notes. Each patient&apos;s dates are moved back by a random number of weeks.</source>
        <translation>Die Messungen aller Patienten in einer Tabelle, ohne Namen, Nummern und Notizen. Die Datumsangaben jedes Patienten werden um eine zufällige Zahl von Wochen zurückverlegt.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Export…</translation>
    </message>
    <message>
        <source>Only an administrator may change or export these.</source>
        <translation>Nur Administratoren dürfen hier ändern oder exportieren.</translation>
    </message>
    <message>
        <source>No address is set, so nothing is sent.</source>
        <translation>Keine Adresse eingerichtet, daher wird nichts gesendet.</translation>
    </message>
    <message>
        <source>HL7 v2.6 goes to %1.</source>
        <translation>HL7 v2.6 geht an %1.</translation>
    </message>
    <message>
        <source>FHIR R4 goes to %1.</source>
        <translation>FHIR R4 geht an %1.</translation>
    </message>
    <message>
        <source>This workstation watches no GDT folder.</source>
        <translation>Dieser Arbeitsplatz überwacht keinen GDT-Ordner.</translation>
    </message>
    <message>
        <source>This workstation watches %1 for files whose names begin with %2, and answers in %3.GDT.</source>
        <translation>Dieser Arbeitsplatz überwacht %1 auf Dateien, deren Name mit %2 beginnt, und antwortet in %3.GDT.</translation>
    </message>
    <message>
        <source>For every workstation on this database. MLLP is not encrypted, so keep it within the clinic&apos;s network.</source>
        <translation>Gilt für alle Arbeitsplätze an dieser Datenbank. MLLP ist unverschlüsselt; verwenden Sie es nur im Kliniknetz.</translation>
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
        <translation>mllp://HOST:PORT oder https://HOST/fhir</translation>
    </message>
    <message>
        <source>Numbers issued by</source>
        <translation>Nummernvergabe durch</translation>
    </message>
    <message>
        <source>A name for HL7, a URI for FHIR</source>
        <translation>Ein Name für HL7, ein URI für FHIR</translation>
    </message>
    <message>
        <source>HL7 acknowledgement</source>
        <translation>HL7-Quittung</translation>
    </message>
    <message>
        <source>Token file</source>
        <translation>Token-Datei</translation>
    </message>
    <message>
        <source>A whole path</source>
        <translation>Vollständiger Pfad</translation>
    </message>
    <message>
        <source>Authority&apos;s certificate</source>
        <translation>CA-Zertifikat</translation>
    </message>
    <message>
        <source>Only for the clinic&apos;s own authority</source>
        <translation>Nur bei klinikeigener Zertifizierungsstelle</translation>
    </message>
    <message>
        <source>GDT 2.1 through a folder that both share. It holds for this workstation.</source>
        <translation>GDT 2.1 über einen gemeinsamen Ordner. Gilt für diesen Arbeitsplatz.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Empty for none</source>
        <translation>Leer: keiner</translation>
    </message>
    <message>
        <source>Its name there</source>
        <translation>Dortiger Pfad</translation>
    </message>
    <message>
        <source>If the practice system sees another path</source>
        <translation>Falls dort ein anderer Pfad gilt</translation>
    </message>
    <message>
        <source>Sphygma&apos;s id</source>
        <translation>ID von Sphygma</translation>
    </message>
    <message>
        <source>Practice system&apos;s id</source>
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
</context>
<context>
    <name>sphygma::ui::KeptPatientBar</name>
    <message>
        <source>Keep this patient</source>
        <translation>Patienten beibehalten</translation>
    </message>
    <message>
        <source>The patient was not changed, since a measurement, a procedure or the monitor was running. Scan again when it has ended.</source>
        <translation>Der Patient wurde nicht gewechselt, weil eine Messung, ein Messablauf oder der Monitor lief. Scannen Sie nach deren Ende erneut.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LanePainter</name>
    <message>
        <source>Clipped</source>
        <translation>Übersteuert</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Unlesbar</translation>
    </message>
    <message>
        <source>Lead off</source>
        <translation>Elektrode ab</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>P</source>
        <comment>a premature beat</comment>
        <translation>P</translation>
    </message>
    <message>
        <source>A</source>
        <comment>an aberrant beat</comment>
        <translation>A</translation>
    </message>
    <message>
        <source>?</source>
        <translation>?</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LanesView</name>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>The arrow keys move the cursor: with Ctrl from beat to beat, with Shift as calipers. Plus and minus zoom. Insert and Delete correct beats.</source>
        <translation>Die Pfeiltasten bewegen den Cursor: mit Strg von Schlag zu Schlag, mit Umschalt als Zirkel. Plus und Minus zoomen. Einfg und Entf korrigieren Schläge.</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>kein Wert</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 /min</source>
        <translation>%1 /min</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LiveView</name>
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
        <translation>Me&amp;hr</translation>
    </message>
    <message>
        <source>Alarm &amp;limits…</source>
        <translation>Ala&amp;rmgrenzen…</translation>
    </message>
    <message>
        <source>&amp;Type in a cuff reading…</source>
        <translation>Manschettenwert ei&amp;ngeben…</translation>
    </message>
    <message>
        <source>&amp;Forget the calibration</source>
        <translation>Kalibrierung verwer&amp;fen</translation>
    </message>
    <message>
        <source>&amp;Body and habits…</source>
        <translation>Körper &amp;und Gewohnheiten…</translation>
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
        <source>&amp;Calibrate by typing…</source>
        <translation>Per Eingabe ka&amp;librieren…</translation>
    </message>
    <message>
        <source>Calibrate with a cuff reading</source>
        <translation>Mit einer Manschettenmessung kalibrieren</translation>
    </message>
    <message>
        <source>It must have been taken just now. It is also saved for %1.</source>
        <translation>Sie muss soeben erfolgt sein. Sie wird auch für %1 gespeichert.</translation>
    </message>
    <message>
        <source>It must have been taken just now.</source>
        <translation>Sie muss soeben erfolgt sein.</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>Pressure, mmHg</source>
        <translation>Blutdruck, mmHg</translation>
    </message>
    <message>
        <source>Like 128/82</source>
        <translation>z. B. 128/82</translation>
    </message>
    <message>
        <source>Alarm limits</source>
        <translation>Alarmgrenzen</translation>
    </message>
    <message>
        <source>They hold until this monitoring ends. A value at a limit raises the alarm.</source>
        <translation>Sie gelten bis zum Ende dieser Überwachung. Schon das Erreichen einer Grenze löst den Alarm aus.</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Festlegen</translation>
    </message>
    <message>
        <source>Systolic, low</source>
        <translation>Systolisch, unten</translation>
    </message>
    <message>
        <source>Systolic, high</source>
        <translation>Systolisch, oben</translation>
    </message>
    <message>
        <source>Diastolic, low</source>
        <translation>Diastolisch, unten</translation>
    </message>
    <message>
        <source>Diastolic, high</source>
        <translation>Diastolisch, oben</translation>
    </message>
    <message>
        <source>Heart rate, low</source>
        <translation>Herzfrequenz, unten</translation>
    </message>
    <message>
        <source>Heart rate, high</source>
        <translation>Herzfrequenz, oben</translation>
    </message>
    <message>
        <source>SpO2, low</source>
        <translation>SpO2, unten</translation>
    </message>
    <message>
        <source>Stop monitoring</source>
        <translation>Überwachung stoppen</translation>
    </message>
    <message>
        <source>The alarms end, and the calibration and the trends are dropped. Export the trends first if they are needed.</source>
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
        <source>The settings cannot be saved in %1: the disk is full, or you may not write there. They hold until Sphygma is closed.</source>
        <translation>Die Einstellungen lassen sich nicht in %1 speichern: Der Datenträger ist voll, oder Sie dürfen dort nicht schreiben. Sie gelten, bis Sphygma beendet wird.</translation>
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
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>First start</source>
        <translation>Erster Start</translation>
    </message>
    <message>
        <source>Drop one recording at a time.</source>
        <translation>Ziehen Sie jeweils nur eine Aufzeichnung hierher.</translation>
    </message>
    <message>
        <source>Not everything is finished</source>
        <translation>Nicht alles ist abgeschlossen</translation>
    </message>
    <message>
        <source>Close all the same</source>
        <translation>Trotzdem schließen</translation>
    </message>
    <message>
        <source>Readings that are not saved yet are lost if Sphygma closes now.</source>
        <translation>Noch nicht gespeicherte Messungen gehen verloren, wenn Sphygma jetzt geschlossen wird.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Close the patient</source>
        <translation>Patienten schließen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MeasurePage</name>
    <message>
        <source>The device is connected again.</source>
        <translation>Das Gerät ist wieder verbunden.</translation>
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
        <source>Open a cuff recording</source>
        <translation>Manschettenaufzeichnung öffnen</translation>
    </message>
    <message>
        <source>A recording can be opened when the measurement or the monitoring has ended.</source>
        <translation>Eine Aufzeichnung lässt sich erst nach Ende der Messung oder Überwachung öffnen.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse läuft…</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>Live reading</source>
        <translation>Live-Messung</translation>
    </message>
    <message>
        <source>%1 mmHg in the cuff</source>
        <translation>%1 mmHg in der Manschette</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>peak %1 mmHg</source>
        <translation>Spitze %1 mmHg</translation>
    </message>
    <message>
        <source>Demo recording</source>
        <translation>Demo-Aufzeichnung</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>No reading yet</source>
        <translation>Noch keine Messung</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MonitorPage</name>
    <message>
        <source>The curves were saved as %1.</source>
        <translation>Die Kurven wurden als %1 gespeichert.</translation>
    </message>
    <message>
        <source>&amp;Watch live</source>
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
        <source>Watch a patient</source>
        <translation>Patienten überwachen</translation>
    </message>
    <message>
        <source>ECG, pulse, SpO2 and estimated pressure, with alarms.</source>
        <translation>EKG, Puls, SpO2 und geschätzter Blutdruck, mit Alarmen.</translation>
    </message>
    <message>
        <source>Open or drop a file: EDF, BDF, WFDB, or a recorder&apos;s text export.</source>
        <translation>Datei öffnen oder hierher ziehen: EDF, BDF, WFDB oder Textexport.</translation>
    </message>
    <message>
        <source>Vie&amp;w</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Drag to move, scroll to zoom. The numbers between the beats are their intervals in ms.</source>
        <translation>Ziehen verschiebt, Scrollen zoomt. Die Zahlen zwischen den Schlägen sind ihre Intervalle in ms.</translation>
    </message>
    <message>
        <source>&amp;Calipers</source>
        <translation>&amp;Zirkel</translation>
    </message>
    <message>
        <source>Drag to measure a time, or to mark a stretch that is to be excluded.</source>
        <translation>Ziehen, um eine Zeit zu messen oder einen Abschnitt zum Ausschließen zu markieren.</translation>
    </message>
    <message>
        <source>Edit beat&amp;s</source>
        <translation>E&amp;ditieren</translation>
    </message>
    <message>
        <source>A click adds a beat, a drag moves one, and a right click removes one. The recording stays as it is.</source>
        <translation>Ein Klick fügt einen Schlag hinzu, Ziehen verschiebt ihn, ein Rechtsklick entfernt ihn. Die Aufzeichnung bleibt unverändert.</translation>
    </message>
    <message>
        <source>Exclu&amp;de</source>
        <translation>Aussc&amp;hließen</translation>
    </message>
    <message>
        <source>&amp;Include</source>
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
        <source>Next &amp;finding</source>
        <translation>&amp;Nächster Fund</translation>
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
        <source>Open a recording</source>
        <translation>Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Reading, and finding the beats…  (Esc cancels)</source>
        <translation>Einlesen und Schläge suchen…  (Esc bricht ab)</translation>
    </message>
    <message>
        <source>Look through a recording and its beats</source>
        <translation>Aufzeichnung und ihre Schläge durchsehen</translation>
    </message>
    <message>
        <source>length %1</source>
        <translation>Dauer %1</translation>
    </message>
    <message>
        <source>Demo recording</source>
        <translation>Demo-Aufzeichnung</translation>
    </message>
    <message>
        <source>After the cursor there is no ectopic beat, flawed stretch or jump of the delay.</source>
        <translation>Nach dem Cursor folgt keine Extrasystole, kein gestörter Abschnitt und kein Sprung der Verzögerung.</translation>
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
        <source>%1 until %2 s</source>
        <translation>%1 bis %2 s</translation>
    </message>
    <message>
        <source>Monito&amp;r</source>
        <translation>M&amp;onitor</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>The live monitor is running, and its alarms are on.</source>
        <translation>Der Live-Monitor läuft, seine Alarme sind aktiv.</translation>
    </message>
    <message>
        <source>The live monitor and its alarms end.</source>
        <translation>Der Live-Monitor und seine Alarme enden.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NightDialogs</name>
    <message>
        <source>When it is low: below the mean − 2 SD</source>
        <translation>Wenn niedrig: unter Mittelwert − 2 SD</translation>
    </message>
    <message>
        <source>When it is average: within 0.2 SD of the mean</source>
        <translation>Wenn mittel: innerhalb von 0,2 SD um den Mittelwert</translation>
    </message>
    <message>
        <source>When it is high: above the mean + 2 SD</source>
        <translation>Wenn hoch: über Mittelwert + 2 SD</translation>
    </message>
    <message>
        <source>Minutes of learning</source>
        <translation>Lernphase, min</translation>
    </message>
    <message>
        <source>Minutes between triggers</source>
        <translation>Triggerabstand, min</translation>
    </message>
    <message>
        <source>Most of each level</source>
        <translation>Maximum je Stufe</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>Most in all</source>
        <translation>Maximum gesamt</translation>
    </message>
    <message>
        <source>The baseline goes on learning</source>
        <translation>Die Basislinie lernt weiter</translation>
    </message>
    <message>
        <source>When to measure</source>
        <translation>Wann messen</translation>
    </message>
    <message>
        <source>%1 starts a reading:</source>
        <translation>%1 löst eine Messung aus:</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Minutes between timed readings</source>
        <translation>Messintervall, min</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>The sensor is on the cuff&apos;s arm</source>
        <translation>Der Sensor sitzt am Manschettenarm</translation>
    </message>
    <message>
        <source>Try other settings</source>
        <translation>Andere Einstellungen ausprobieren</translation>
    </message>
    <message>
        <source>This night&apos;s signal is replayed, and the timeline shows where it would have triggered. Nothing is stored.</source>
        <translation>Das Signal dieser Nacht wird erneut abgespielt, und der Verlauf zeigt, wo es getriggert hätte. Nichts wird gespeichert.</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Ausprobieren</translation>
    </message>
    <message>
        <source>This patient has no readings yet.</source>
        <translation>Für diesen Patienten gibt es noch keine Messungen.</translation>
    </message>
    <message>
        <source>Review 24 hours</source>
        <translation>24 Stunden auswerten</translation>
    </message>
    <message>
        <source>It takes all readings of 24 hours, whatever their source.</source>
        <translation>Verwendet werden alle Messungen aus 24 Stunden, gleich welcher Herkunft.</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Auswerten</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Like 2026-03-01 08:30</source>
        <translation>z. B. 1.3.2026 08:30</translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1, %2.</translation>
    </message>
    <message>
        <source>Sleep times</source>
        <translation>Schlafzeiten</translation>
    </message>
    <message>
        <source>Leave both empty if there is no diary.</source>
        <translation>Ohne Tagebuch beide Felder leer lassen.</translation>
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
        <source>Like 23:00</source>
        <translation>z. B. 23:00</translation>
    </message>
    <message>
        <source>Woke</source>
        <translation>Aufgewacht</translation>
    </message>
    <message>
        <source>Like 07:00</source>
        <translation>z. B. 07:00</translation>
    </message>
    <message>
        <source>%1 of %2 counts again.</source>
        <translation>%1 vom %2 wird wieder gewertet.</translation>
    </message>
    <message>
        <source>%1 of %2 stays in the list, and leaves every average.</source>
        <translation>%1 vom %2 bleibt in der Liste, geht aber in keinen Mittelwert mehr ein.</translation>
    </message>
    <message>
        <source>Take the reading back</source>
        <translation>Messung wieder werten</translation>
    </message>
    <message>
        <source>Set the reading aside</source>
        <translation>Messung nicht werten</translation>
    </message>
    <message>
        <source>Take back</source>
        <translation>Wieder werten</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Nicht werten</translation>
    </message>
    <message>
        <source>End the night</source>
        <translation>Nacht beenden</translation>
    </message>
    <message>
        <source>It was begun on %1, and may still be running there. It keeps the readings that it has.</source>
        <translation>Sie wurde auf %1 gestartet und läuft dort möglicherweise noch. Ihre bisherigen Messungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>Beenden</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NightFigures</name>
    <message>
        <source>mean</source>
        <translation>Mittel</translation>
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
        <source>in the means</source>
        <translation>gemittelt</translation>
    </message>
    <message>
        <source>triggered</source>
        <translation>getriggert</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>ausgelassen</translation>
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
        <source>limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>diastolic limit</source>
        <translation>diast. Grenze</translation>
    </message>
    <message>
        <source>falls asleep</source>
        <translation>schläft ein</translation>
    </message>
    <message>
        <source>wakes</source>
        <translation>wacht auf</translation>
    </message>
    <message>
        <source>Time from the start</source>
        <translation>Zeit ab Beginn</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>Time from %1</source>
        <translation>Zeit ab %1</translation>
    </message>
    <message>
        <source>pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>/min</source>
        <translation>/min</translation>
    </message>
    <message>
        <source>with the settings tried</source>
        <translation>mit Probeeinstellungen</translation>
    </message>
    <message>
        <source>share of the time</source>
        <translation>Zeitanteil</translation>
    </message>
    <message>
        <source>Share of the time</source>
        <translation>Zeitanteil</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>%1 (mean %2, SD %3)</source>
        <translation>%1 (Mittel %2, SD %3)</translation>
    </message>
    <message>
        <source>timed</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>Level of the signal</source>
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
    <name>sphygma::ui::NightPage</name>
    <message>
        <source>A night of readings is running until %1.</source>
        <translation>Eine Nachtmessung läuft bis %1.</translation>
    </message>
    <message>
        <source>Nigh&amp;t</source>
        <translation>Na&amp;cht</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>The night of %1 had been interrupted, and was taken up again.</source>
        <translation>Die Nacht von %1 war unterbrochen und wurde fortgesetzt.</translation>
    </message>
    <message>
        <source>Readings that are not saved yet are lost if Sphygma closes now.</source>
        <translation>Noch nicht gespeicherte Messungen gehen verloren, wenn Sphygma jetzt geschlossen wird.</translation>
    </message>
    <message>
        <source>A finding could not be saved, and will be lost.</source>
        <translation>Ein Befund konnte nicht gespeichert werden und geht verloren.</translation>
    </message>
    <message>
        <source>The night takes no readings until Sphygma is started again.</source>
        <translation>In der laufenden Nacht wird nicht gemessen, bis Sphygma wieder gestartet wird.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NightWording</name>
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
        <source>Elasticity (lag of the reflection)</source>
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
        <source>Breathing rate</source>
        <translation>Atemfrequenz</translation>
    </message>
    <message>
        <source>Breathing cycle</source>
        <translation>Atemzyklus</translation>
    </message>
    <message>
        <source>Augmentation</source>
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
        <translation>s</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>level: value</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Timed</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>mean %1 %3, SD %2, from %4 of signal</source>
        <translation>Mittel %1 %3, SD %2, aus %4 Signal</translation>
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
        <source>%1 starts a reading %2.</source>
        <translation>%1 löst eine Messung aus: %2.</translation>
    </message>
    <message>
        <source>, or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>It is learnt for the first %1.</source>
        <translation>Lernphase zu Beginn: %1.</translation>
    </message>
    <message>
        <source>Its baseline is from an earlier night.</source>
        <translation>Die Basislinie stammt aus einer früheren Nacht.</translation>
    </message>
    <message>
        <source>The baseline goes on learning.</source>
        <translation>Die Basislinie lernt weiter.</translation>
    </message>
    <message>
        <source>The pulse sites are %1 cm apart.</source>
        <translation>Die Pulsmessorte liegen %1 cm auseinander.</translation>
    </message>
    <message>
        <source>Triggers are at least %1 apart.</source>
        <translation>Trigger liegen mindestens %1 auseinander.</translation>
    </message>
    <message>
        <source>At most %1 of each level.</source>
        <translation>Höchstens %1 je Stufe.</translation>
    </message>
    <message>
        <source>At most %1 in all.</source>
        <translation>Höchstens %1 insgesamt.</translation>
    </message>
    <message>
        <source>A timed reading is due every %1.</source>
        <translation>Eine Intervallmessung erfolgt alle %1.</translation>
    </message>
    <message>
        <source>No device from %1 to %2 (%3).</source>
        <translation>Kein Gerät von %1 bis %2 (%3).</translation>
    </message>
    <message>
        <source>No signal from %1 to %2 (%3).</source>
        <translation>Kein Signal von %1 bis %2 (%3).</translation>
    </message>
    <message>
        <source>Sphygma was not running from %1 to %2 (%3).</source>
        <translation>Sphygma lief von %1 bis %2 nicht (%3).</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>Abgeschlossen</translation>
    </message>
    <message>
        <source>Ended early</source>
        <translation>Vorzeitig beendet</translation>
    </message>
    <message>
        <source>Ended by a fault of the device</source>
        <translation>Durch Gerätefehler beendet</translation>
    </message>
    <message>
        <source>Not ended</source>
        <translation>Nicht beendet</translation>
    </message>
    <message>
        <source>Triggered reading</source>
        <translation>Getriggerte Messung</translation>
    </message>
    <message>
        <source>Timed reading</source>
        <translation>Intervallmessung</translation>
    </message>
    <message>
        <source>%1, second try</source>
        <translation>%1, zweiter Versuch</translation>
    </message>
    <message>
        <source>Waiting for the device</source>
        <translation>Warten auf das Gerät</translation>
    </message>
    <message>
        <source>Learning the signal until %1</source>
        <translation>Signal wird bis %1 gelernt</translation>
    </message>
    <message>
        <source>No good signal</source>
        <translation>Kein gutes Signal</translation>
    </message>
    <message>
        <source>Watching the signal</source>
        <translation>Signal wird überwacht</translation>
    </message>
    <message>
        <source>Still learning the signal</source>
        <translation>Signal wird noch gelernt</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normal</translation>
    </message>
    <message>
        <source>mild</source>
        <translation>leicht</translation>
    </message>
    <message>
        <source>moderate</source>
        <translation>mittelgradig</translation>
    </message>
    <message>
        <source>severe</source>
        <translation>schwer</translation>
    </message>
    <message>
        <source>%1 /h</source>
        <translation>%1 /h</translation>
    </message>
    <message>
        <source>Desaturations of 3 %</source>
        <translation>Entsättigungen um 3 %</translation>
    </message>
    <message>
        <source>Desaturations of 4 %</source>
        <translation>Entsättigungen um 4 %</translation>
    </message>
    <message>
        <source>Time below 90 %</source>
        <translation>Zeit unter 90 %</translation>
    </message>
    <message>
        <source>%1 (%2 %)</source>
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
        <source>Valid SpO2</source>
        <translation>Gültige SpO2</translation>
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
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>A desaturation is a fall of at least 3 (or 4) points from the preceding peak to the nadir, which lasts 10 s or more. The index counts them per hour of valid signal, not of sleep, and is not an apnoea-hypopnoea index.</source>
        <translation>Eine Entsättigung ist ein Abfall um mindestens 3 (bzw. 4) Punkte vom vorangehenden Gipfel bis zum Nadir, der 10 s oder länger dauert. Der Index zählt sie pro Stunde gültigen Signals, nicht pro Stunde Schlaf, und ist kein Apnoe-Hypopnoe-Index.</translation>
    </message>
    <message>
        <source>Oximetry cannot exclude sleep apnoea.</source>
        <translation>Die Oximetrie kann eine Schlafapnoe nicht ausschließen.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::OptionsPanel</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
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
    <name>sphygma::ui::OutboxCard</name>
    <message>
        <source>&amp;Send now</source>
        <translation>Jetzt &amp;senden</translation>
    </message>
    <message>
        <source>C&amp;ancel it…</source>
        <translation>Stor&amp;nieren…</translation>
    </message>
    <message>
        <source>Outbox</source>
        <translation>Postausgang</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Eingereiht</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Reading of</source>
        <translation>Messung vom</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Tries</source>
        <translation>Vers.</translation>
    </message>
    <message>
        <source>A technician&apos;s account has no access to patients.</source>
        <translation>Ein Technikerkonto hat keinen Zugriff auf Patienten.</translation>
    </message>
    <message>
        <source>Nothing is waiting. %1</source>
        <translation>Nichts wartet. %1</translation>
    </message>
    <message>
        <source>Waiting: %1. %2</source>
        <translation>Wartend: %1. %2</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>Message %1, for %2.</source>
        <translation>Nachricht %1 an %2.</translation>
    </message>
    <message>
        <source>That is not the address in the settings, so the window does not send it.</source>
        <translation>Das ist nicht die Adresse aus den Einstellungen, daher sendet das Programmfenster sie nicht.</translation>
    </message>
    <message>
        <source>Cancel the message</source>
        <translation>Nachricht stornieren</translation>
    </message>
    <message>
        <source>It is no longer tried. The reading stays here, and goes out anew when its patient&apos;s readings are next sent.</source>
        <translation>Es gibt keine weiteren Versuche. Die Messung bleibt hier und wird erneut gesendet, wenn die Messungen dieses Patienten das nächste Mal gesendet werden.</translation>
    </message>
    <message>
        <source>Stop trying</source>
        <translation>Stornieren</translation>
    </message>
    <message>
        <source>All that are waiting</source>
        <translation>Alle wartenden</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::OutgoingDialog</name>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>From the first reading</source>
        <translation>Ab der ersten Messung</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>Up to the last reading</source>
        <translation>Bis zur letzten Messung</translation>
    </message>
    <message>
        <source>Simulated readings too, marked as test data</source>
        <translation>Auch simulierte Messungen, als Testdaten markiert</translation>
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
        <source>Born</source>
        <translation>Geboren</translation>
    </message>
    <message>
        <source>1958-02-21 or 21.2.1958</source>
        <translation>21.2.1958 oder 1958-02-21</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Type it, or scan the wristband</source>
        <translation>Eingeben oder Armband scannen</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Geschlecht</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Arm, cm</source>
        <translation>Armumfang, cm</translation>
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
        <source>Patient&apos;s details</source>
        <translation>Stammdaten</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Arm measured</source>
        <translation>Armumfang gemessen</translation>
    </message>
    <message>
        <source>Name or number</source>
        <translation>Name oder Nummer</translation>
    </message>
    <message>
        <source>Merge a duplicate</source>
        <translation>Dublette zusammenführen</translation>
    </message>
    <message>
        <source>All readings and medication notes of the duplicate go to %1, and its number leads there from now on. This cannot be undone.</source>
        <translation>Alle Messungen und Medikationsvermerke der Dublette gehen an %1 über, und ihre Nummer führt künftig dorthin. Dies lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Zusammenführen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dublette</translation>
    </message>
    <message>
        <source>Body and habits</source>
        <translation>Körper und Gewohnheiten</translation>
    </message>
    <message>
        <source>%1. Cuffless pressure starts from the calibrations of patients who are alike in these. All may stay empty.</source>
        <translation>%1. Die manschettenlose Druckschätzung geht von den Kalibrierungen von Patienten aus, die sich hierin ähneln. Alle Felder dürfen leer bleiben.</translation>
    </message>
    <message>
        <source>Height, cm</source>
        <translation>Größe, cm</translation>
    </message>
    <message>
        <source>Heart to sensor, cm</source>
        <translation>Herz bis Sensor, cm</translation>
    </message>
    <message>
        <source>If not measured, half the height</source>
        <translation>Ohne Messung die halbe Körpergröße</translation>
    </message>
    <message>
        <source>Arm&apos;s length, cm</source>
        <translation>Armlänge, cm</translation>
    </message>
    <message>
        <source>Weight, kg</source>
        <translation>Gewicht, kg</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Medikation</translation>
    </message>
    <message>
        <source>Like: ramipril, bisoprolol</source>
        <translation>z. B. Ramipril, Bisoprolol</translation>
    </message>
    <message>
        <source>Habits</source>
        <translation>Gewohnheiten</translation>
    </message>
    <message>
        <source>Like: smoker, night shifts</source>
        <translation>z. B. Raucher, Nachtschicht</translation>
    </message>
    <message>
        <source>Body and habits noted</source>
        <translation>Körper und Gewohnheiten vermerkt</translation>
    </message>
    <message>
        <source>patient-%1</source>
        <translation>patient-%1</translation>
    </message>
    <message>
        <source>Export the patient</source>
        <translation>Patienten exportieren</translation>
    </message>
    <message>
        <source>JSON (*.json)</source>
        <translation>JSON (*.json)</translation>
    </message>
    <message>
        <source>The patient was exported to %1.</source>
        <translation>Der Patient wurde nach %1 exportiert.</translation>
    </message>
    <message>
        <source>Erase the patient</source>
        <translation>Patienten löschen</translation>
    </message>
    <message>
        <source>%1 is removed for good, with all readings, studies, curves and notes. Backups, reports and exports that were made earlier still hold them.</source>
        <translation>%1 wird endgültig entfernt, mit allen Messungen, Untersuchungen, Kurven und Notizen. In früher erstellten Sicherungen, Berichten und Exporten bleiben die Daten enthalten.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Type the patient&apos;s number to confirm</source>
        <translation>Zur Bestätigung Patientennummer eingeben</translation>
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
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Like: Ramipril 5 mg started</source>
        <translation>z. B. Ramipril 5 mg angesetzt</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Withdraw a medication note</source>
        <translation>Medikationsvermerk zurückziehen</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Zurückziehen</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Vermerk</translation>
    </message>
    <message>
        <source>Middle of the upper arm, for the cuff&apos;s size</source>
        <translation>Mitte des Oberarms, für die Manschette</translation>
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
        <source>Born</source>
        <translation>Geboren</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientReport</name>
    <message>
        <source>%1, in mmHg</source>
        <translation>%1, in mmHg</translation>
    </message>
    <message>
        <source>The categories are for adults, so none is given</source>
        <translation>Die Kategorien gelten für Erwachsene, daher wird keine angegeben</translation>
    </message>
    <message>
        <source>%1. A category describes an average; for one reading it is a guide, and no diagnosis. Readings marked as not averaged, failed or entered in error are in no average.</source>
        <translation>%1. Eine Kategorie beschreibt einen Mittelwert; bei einer Einzelmessung ist sie ein Anhaltspunkt und keine Diagnose. Als nicht gemittelt, fehlgeschlagen oder Fehleintrag markierte Messungen gehen in keinen Mittelwert ein.</translation>
    </message>
    <message>
        <source>Home monitoring</source>
        <translation>Heimblutdruckmessung</translation>
    </message>
    <message>
        <source>Findings</source>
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
        <translation>Ab</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Vermerk</translation>
    </message>
    <message>
        <source>Noted by</source>
        <translation>Vermerkt von</translation>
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
        <source>There are none in this period.</source>
        <translation>Keine in diesem Zeitraum.</translation>
    </message>
    <message>
        <source>Time</source>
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
        <source>Taken</source>
        <translation>Umstände</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Blood pressure report</source>
        <translation>Blutdruckbericht</translation>
    </message>
    <message>
        <source>Simulated: a made-up patient from the demo. Nothing here comes from a person.</source>
        <translation>Simuliert: ein erfundener Patient aus der Demo. Nichts hiervon stammt von einem Menschen.</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientsPage</name>
    <message>
        <source>Ne&amp;w patient…</source>
        <translation>&amp;Neuer Patient…</translation>
    </message>
    <message>
        <source>T&amp;ry again</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>The records cannot be opened, so nothing is saved. %1</source>
        <translation>Die Akten lassen sich nicht öffnen, daher wird nichts gespeichert. %1</translation>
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
        <source>A technician&apos;s account has no access to patients.</source>
        <translation>Ein Technikerkonto hat keinen Zugriff auf Patienten.</translation>
    </message>
    <message>
        <source>There are no patients yet. Add the first one.</source>
        <translation>Es gibt noch keine Patienten. Legen Sie den ersten an.</translation>
    </message>
    <message>
        <source>Nobody matches &quot;%1&quot;. Check it, or add a new patient.</source>
        <translation>Kein Treffer für „%1“. Prüfen Sie die Eingabe oder legen Sie einen neuen Patienten an.</translation>
    </message>
    <message numerus="yes">
        <source>These are the first %n. Type a name or a number, or scan a wristband.</source>
        <translation>
            <numerusform>Angezeigt wird %n Patient. Name oder Nummer eingeben oder Armband scannen.</numerusform>
            <numerusform>Dies sind die ersten %n. Name oder Nummer eingeben oder Armband scannen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type a name or a number, or scan a wristband. Enter or a double click opens a patient.</source>
        <translation>Name oder Nummer eingeben oder Armband scannen. Eingabetaste oder Doppelklick öffnet den Patienten.</translation>
    </message>
    <message>
        <source>Patie&amp;nts</source>
        <translation>&amp;Patienten</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patienten</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PlotCard</name>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to move</source>
        <translation>Scrollen zoomt, Ziehen verschiebt</translation>
    </message>
    <message>
        <source>The plot was saved as %1.</source>
        <translation>Das Diagramm wurde als %1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PracticeBar</name>
    <message>
        <source>Send the result…</source>
        <translation>Ergebnis senden…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The practice system asks for a reading of %1.</source>
        <translation>Die Praxissoftware fordert eine Messung für %1 an.</translation>
    </message>
    <message>
        <source>Send to the practice system</source>
        <translation>An Praxissoftware senden</translation>
    </message>
    <message>
        <source>The readings of %1 go there with their PDF report.</source>
        <translation>Die Messungen von %1 werden samt PDF-Bericht dorthin gesendet.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>The result and its report are with the practice system.</source>
        <translation>Ergebnis und Bericht wurden an die Praxissoftware übergeben.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PreferencesCard</name>
    <message>
        <source>&amp;Outgoing signal…</source>
        <translation>&amp;Alarmausgang…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>For everybody who uses this database</source>
        <translation>Für alle Benutzer dieser Datenbank</translation>
    </message>
    <message>
        <source>&amp;Categories</source>
        <translation>Einteil&amp;ung</translation>
    </message>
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
        <source> /min</source>
        <translation> /min</translation>
    </message>
    <message>
        <source> mmHg</source>
        <translation> mmHg</translation>
    </message>
    <message>
        <source>%1, upper limit</source>
        <translation>%1, obere Grenze</translation>
    </message>
    <message>
        <source>%1, lower limit</source>
        <translation>%1, untere Grenze</translation>
    </message>
    <message>
        <source>It heads the reports</source>
        <translation>Steht im Kopf der Berichte</translation>
    </message>
    <message>
        <source> min without a key or a click</source>
        <translation> min ohne Taste oder Klick</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Klinik</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>Papier&amp;format</translation>
    </message>
    <message>
        <source>Lock a&amp;fter</source>
        <translation>Sperre &amp;nach</translation>
    </message>
    <message>
        <source>A physician or an administrator may change these.</source>
        <translation>Ärzte oder Administratoren dürfen dies ändern.</translation>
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
        <source>Outgoing signal</source>
        <translation>Alarmausgang</translation>
    </message>
    <message>
        <source>Each workstation passes the live monitor&apos;s alarms on as a line of JSON: to a file, or to a program, which is run without a shell.</source>
        <translation>Jeder Arbeitsplatz leitet die Alarme des Live-Monitors als JSON-Zeile weiter: an eine Datei oder an ein Programm, das ohne Shell ausgeführt wird.</translation>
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
        <source>A whole path that ends in .jsonl</source>
        <translation>Vollständiger Pfad mit der Endung .jsonl</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>A whole path, with no arguments</source>
        <translation>Vollständiger Pfad ohne Argumente</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Presenter</name>
    <message>
        <source>Rising ramp</source>
        <translation>Steigende Rampe</translation>
    </message>
    <message>
        <source>Falling ramp</source>
        <translation>Fallende Rampe</translation>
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
        <source>The signal holds none that can be trusted.</source>
        <translation>Das Signal ergibt keinen verlässlichen Wert.</translation>
    </message>
    <message>
        <source>Stopped. There is no reading.</source>
        <translation>Gestoppt. Es gibt keinen Messwert.</translation>
    </message>
    <message>
        <source>The measurement was aborted.</source>
        <translation>Die Messung wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The profile could not be used.</source>
        <translation>Das Profil konnte nicht verwendet werden.</translation>
    </message>
    <message>
        <source>The file could not be used.</source>
        <translation>Die Datei konnte nicht verwendet werden.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ProfileView</name>
    <message>
        <source>&amp;Save the profile…</source>
        <translation>Profil &amp;speichern…</translation>
    </message>
    <message>
        <source>Save as P&amp;DF…</source>
        <translation>Als P&amp;DF speichern…</translation>
    </message>
    <message>
        <source>Errors before and after the fit</source>
        <translation>Abweichungen vor und nach der Anpassung</translation>
    </message>
    <message>
        <source>Open a reference table</source>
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
        <source>&amp;Open a reference table…</source>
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
        <source>The table lists recordings of at least two people, in the columns file, subject, systolic, mean and diastolic. Each person is scored by a fit to the others.</source>
        <translation>Die Tabelle nennt Aufzeichnungen von mindestens zwei Personen in den Spalten file, subject, systolic, mean und diastolic. Jede Person wird mit einer Anpassung an die übrigen bewertet.</translation>
    </message>
    <message>
        <source>Save the profile</source>
        <translation>Profil speichern</translation>
    </message>
    <message>
        <source>Cuff profiles (*.json)</source>
        <translation>Manschettenprofile (*.json)</translation>
    </message>
    <message>
        <source>my-cuff</source>
        <translation>meine-manschette</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>validation</source>
        <translation>validierung</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PulseFigures</name>
    <message>
        <source>PM</source>
        <translation>PM</translation>
    </message>
    <message>
        <source>PK</source>
        <translation>PK</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>One beat</source>
        <translation>Ein Schlag</translation>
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
        <source>Lines</source>
        <translation>Linien</translation>
    </message>
    <message>
        <source>q = %1, activation  ·  Spectrum</source>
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
        <source>Cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Systolisch</translation>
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
        <source>Systolic transit time</source>
        <translation>Systolische Laufzeit</translation>
    </message>
    <message>
        <source>Reflection index</source>
        <translation>Reflexionsindex</translation>
    </message>
    <message>
        <source>Tone</source>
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
    <name>sphygma::ui::PulseTabs</name>
    <message>
        <source>Derived values, as medians of the last minutes</source>
        <translation>Abgeleitete Werte als Mediane der letzten Minuten</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Kenngröße</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Which trends</source>
        <translation>Auswahl der Trends</translation>
    </message>
    <message>
        <source>One be&amp;at</source>
        <translation>Ein Schl&amp;ag</translation>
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
        <translation>Bis %1</translation>
    </message>
    <message>
        <source>The pressures are estimates without a cuff. The band is two SD.</source>
        <translation>Die Drücke sind ohne Manschette geschätzt. Das Band entspricht zwei SD.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PulseWording</name>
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
        <source>The pressure&apos;s rhythm</source>
        <translation>Blutdruckrhythmus</translation>
    </message>
    <message>
        <source>%1 /min, ±%2 mmHg</source>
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
        <source>Systolic transit time</source>
        <translation>Systolische Laufzeit</translation>
    </message>
    <message>
        <source>Diastolic transit time</source>
        <translation>Diastolische Laufzeit</translation>
    </message>
    <message>
        <source>ECG-free transit time</source>
        <translation>Laufzeit ohne EKG</translation>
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
        <source>Pulse-breathing quotient</source>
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
        <source>No heartbeat is found. Check the patient, then the sensors.</source>
        <translation>Kein Herzschlag erkannt. Erst den Patienten, dann die Sensoren prüfen.</translation>
    </message>
    <message>
        <source>No signal from the box. The patient is not being monitored.</source>
        <translation>Kein Signal von der Box. Der Patient wird nicht überwacht.</translation>
    </message>
    <message>
        <source>No ECG. Check the electrodes.</source>
        <translation>Kein EKG. Elektroden prüfen.</translation>
    </message>
    <message>
        <source>No pulse signal. Check the finger sensor.</source>
        <translation>Kein Pulssignal. Fingersensor prüfen.</translation>
    </message>
    <message>
        <source>No pressure estimate. Keep the hand still, or calibrate again.</source>
        <translation>Keine Druckschätzung. Hand ruhig halten oder erneut kalibrieren.</translation>
    </message>
    <message>
        <source>No SpO2. Check the finger sensor.</source>
        <translation>Keine SpO2. Fingersensor prüfen.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Rail</name>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Light theme</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Switch the theme</source>
        <translation>Farbschema wechseln</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RateDialog</name>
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
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Samples a second</source>
        <translation>Abtastwerte pro Sekunde</translation>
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
        <source>Pressure in the cuff</source>
        <translation>Manschettendruck</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>MAD</translation>
    </message>
    <message>
        <source>Pulse</source>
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
        <source>Doubtful</source>
        <translation>Fraglich</translation>
    </message>
    <message>
        <source>Irregular pulse. Measure again.</source>
        <translation>Unregelmäßiger Puls. Erneut messen.</translation>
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
        <source>Typed in</source>
        <translation>Eingegeben</translation>
    </message>
    <message>
        <source>From the records</source>
        <translation>Aus der Akte</translation>
    </message>
    <message>
        <source>Entered in error</source>
        <translation>Fehleintrag</translation>
    </message>
    <message>
        <source>The module&apos;s reading</source>
        <translation>Messwert des Moduls</translation>
    </message>
    <message>
        <source>Sphygma cannot check its signal.</source>
        <translation>Sphygma kann dessen Signal nicht prüfen.</translation>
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
        <source>Type in…  (Space)</source>
        <translation>Eingeben…  (Leertaste)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingController</name>
    <message>
        <source>Saved</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>Nicht gespeichert</translation>
    </message>
    <message>
        <source>No patient was open, so this reading is not saved.</source>
        <translation>Es war kein Patient geöffnet, daher ist diese Messung nicht gespeichert.</translation>
    </message>
    <message>
        <source>Save &amp;for a patient…</source>
        <translation>Patienten zu&amp;weisen…</translation>
    </message>
    <message>
        <source>No patient is open. Find or scan one first, and the reading is saved by itself.</source>
        <translation>Kein Patient geöffnet. Erst suchen oder scannen, dann wird die Messung automatisch gespeichert.</translation>
    </message>
    <message>
        <source>Arm si&amp;ze…</source>
        <translation>Armumfa&amp;ng…</translation>
    </message>
    <message>
        <source>Analysed again, the stored signal gives no reading.</source>
        <translation>Neu analysiert ergibt das gespeicherte Signal keinen Messwert.</translation>
    </message>
    <message>
        <source>Analysed again with the profile %1, the stored signal gives %2 mmHg.</source>
        <translation>Mit dem Profil %1 neu analysiert ergibt das gespeicherte Signal %2 mmHg.</translation>
    </message>
    <message>
        <source>Amend to this…</source>
        <translation>Darauf ändern…</translation>
    </message>
    <message>
        <source>Save for a patient</source>
        <translation>Für einen Patienten speichern</translation>
    </message>
    <message>
        <source>%1 mmHg at %2</source>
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
        <source>Is this reading this patient&apos;s?</source>
        <translation>Gehört die Messung zu diesem Patienten?</translation>
    </message>
    <message>
        <source>%1 mmHg was measured at %2 with no patient open, and is not saved. Save it for %3? Otherwise it is discarded.</source>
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
        <source>%1 mmHg at %2, of %3</source>
        <translation>%1 mmHg vom %2 bei %3</translation>
    </message>
    <message>
        <source>The failed measurement at %1, of %2</source>
        <translation>Die fehlgeschlagene Messung vom %1 bei %2</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Systolic/diastolic, like 120/80</source>
        <translation>Systolisch/diastolisch, z. B. 120/80</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Per minute, if it was counted</source>
        <translation>Pro Minute, falls gezählt</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Now. Or like 8:30, or 2026-03-21 8:30</source>
        <translation>Jetzt. Oder z. B. 8:30 oder 21.3.2026 8:30</translation>
    </message>
    <message>
        <source>Taken in</source>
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
        <source>Type in a reading</source>
        <translation>Messung eingeben</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Amend the reading</source>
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
        <source>%1. It stays in the list, struck out, and leaves every average for good.</source>
        <translation>%1. Die Messung bleibt durchgestrichen in der Liste und geht endgültig in keinen Mittelwert mehr ein.</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Markieren</translation>
    </message>
    <message>
        <source>Move to the right patient</source>
        <translation>Dem richtigen Patienten zuordnen</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Zuordnen</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Patient</translation>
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
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>&amp;Curves</source>
        <translation>K&amp;urven</translation>
    </message>
    <message>
        <source>&amp;Amend…</source>
        <translation>Än&amp;dern…</translation>
    </message>
    <message>
        <source>&amp;In error…</source>
        <translation>&amp;Fehleintrag…</translation>
    </message>
    <message>
        <source>Mov&amp;e…</source>
        <translation>&amp;Zuordnen…</translation>
    </message>
    <message>
        <source>The chosen reading</source>
        <translation>Gewählte Messung</translation>
    </message>
    <message>
        <source>There are no readings in this period.</source>
        <translation>In diesem Zeitraum gibt es keine Messungen.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>cuff %1</source>
        <translation>Manschette %1</translation>
    </message>
    <message>
        <source>adjustment no. %1</source>
        <translation>Justierung Nr. %1</translation>
    </message>
    <message>
        <source>Sphygma %1</source>
        <translation>Sphygma %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RecordWording</name>
    <message>
        <source>%1, %2</source>
        <comment>family name, given name</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>%1 (born %2, No. %3)</source>
        <translation>%1 (geb. %2, Nr. %3)</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>typed in</source>
        <translation>eingegeben</translation>
    </message>
    <message>
        <source>computed by the cuff module</source>
        <translation>vom Manschettenmodul berechnet</translation>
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
        <translation>%1, %2, von %3: %4</translation>
    </message>
    <message>
        <source>It was %1, pulse %2, %3; %4.</source>
        <translation>Vorher: %1, Puls %2, %3; %4.</translation>
    </message>
    <message>
        <source>Its note was: %1</source>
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
        <translation>Signiert von %1 am %2</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Misslungen</translation>
    </message>
    <message>
        <source>Entered in error</source>
        <translation>Fehleintrag</translation>
    </message>
    <message>
        <source>Cuffless estimate, not averaged</source>
        <translation>Schätzung ohne Manschette, nicht gemittelt</translation>
    </message>
    <message>
        <source>Simulated, not averaged</source>
        <translation>Simuliert, nicht gemittelt</translation>
    </message>
    <message>
        <source>Doubtful, not averaged</source>
        <translation>Fraglich, nicht gemittelt</translation>
    </message>
    <message>
        <source>Standing, not averaged</source>
        <translation>Stehend, nicht gemittelt</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Nicht gewertet</translation>
    </message>
    <message>
        <source>Triggered, not averaged</source>
        <translation>Getriggert, nicht gemittelt</translation>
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
        <source>lying</source>
        <translation>liegend</translation>
    </message>
    <message>
        <source>standing</source>
        <translation>stehend</translation>
    </message>
    <message>
        <source>%1, %2–%3 cm</source>
        <translation>%1, %2–%3 cm</translation>
    </message>
    <message>
        <source>small adult</source>
        <translation>Erw. klein</translation>
    </message>
    <message>
        <source>adult</source>
        <translation>Erw.</translation>
    </message>
    <message>
        <source>large adult</source>
        <translation>Erw. groß</translation>
    </message>
    <message>
        <source>extra large</source>
        <translation>extragroß</translation>
    </message>
    <message>
        <source>office</source>
        <translation>Praxis</translation>
    </message>
    <message>
        <source>home</source>
        <translation>zu Hause</translation>
    </message>
    <message>
        <source>ambulatory</source>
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
        <source>Patient&apos;s details changed</source>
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
        <source>Moved between patients</source>
        <translation>Anderem Patienten zugeordnet</translation>
    </message>
    <message>
        <source>Curves viewed</source>
        <translation>Kurven angesehen</translation>
    </message>
    <message>
        <source>Report made</source>
        <translation>Bericht erstellt</translation>
    </message>
    <message>
        <source>Plot or recording exported</source>
        <translation>Diagramm oder Aufzeichnung exportiert</translation>
    </message>
    <message>
        <source>Medication noted</source>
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
        <source>Backup made</source>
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
        <source>Study analysed anew</source>
        <translation>Untersuchung neu analysiert</translation>
    </message>
    <message>
        <source>Finding drafted</source>
        <translation>Befund entworfen</translation>
    </message>
    <message>
        <source>Study&apos;s report signed</source>
        <translation>Untersuchungsbericht signiert</translation>
    </message>
    <message>
        <source>Correction of a report begun</source>
        <translation>Berichtskorrektur begonnen</translation>
    </message>
    <message>
        <source>Study withdrawn</source>
        <translation>Untersuchung zurückgezogen</translation>
    </message>
    <message>
        <source>Study&apos;s report made</source>
        <translation>Untersuchungsbericht erstellt</translation>
    </message>
    <message>
        <source>Calibration kept</source>
        <translation>Kalibrierung gespeichert</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Night begun</source>
        <translation>Nacht begonnen</translation>
    </message>
    <message>
        <source>Night recorded</source>
        <translation>Nacht aufgezeichnet</translation>
    </message>
    <message>
        <source>Set aside, or taken back</source>
        <translation>Nicht oder wieder gewertet</translation>
    </message>
    <message>
        <source>Night or day viewed</source>
        <translation>Nacht oder Tag angesehen</translation>
    </message>
    <message>
        <source>Ambulatory report drafted</source>
        <translation>Langzeitbericht entworfen</translation>
    </message>
    <message>
        <source>Ambulatory report signed</source>
        <translation>Langzeitbericht signiert</translation>
    </message>
    <message>
        <source>Correction of an ambulatory report begun</source>
        <translation>Korrektur eines Langzeitberichts begonnen</translation>
    </message>
    <message>
        <source>Ambulatory report made</source>
        <translation>Langzeitbericht erstellt</translation>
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
        <source>Check signed</source>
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
        <source>Readings put into the outbox</source>
        <translation>Messungen in den Postausgang gelegt</translation>
    </message>
    <message>
        <source>Outbox sent, or tried</source>
        <translation>Postausgang gesendet oder Senden versucht</translation>
    </message>
    <message>
        <source>Waiting messages cancelled</source>
        <translation>Wartende Nachrichten storniert</translation>
    </message>
    <message>
        <source>Demo filled</source>
        <translation>Demo befüllt</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n y)</source>
        <translation>
            <numerusform>%1 (%n J.)</numerusform>
            <numerusform>%1 (%n J.)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RecordingView</name>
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
        <translation>gut</translation>
    </message>
    <message>
        <source>cut off</source>
        <translation>übersteuert</translation>
    </message>
    <message>
        <source>movement</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>no clear beats</source>
        <translation>keine klaren Schläge</translation>
    </message>
    <message>
        <source>no contact</source>
        <translation>kein Kontakt</translation>
    </message>
    <message>
        <source>samples lost</source>
        <translation>Datenverlust</translation>
    </message>
    <message>
        <source>The recording is not reaching the disk. %1</source>
        <translation>Die Aufzeichnung wird nicht auf den Datenträger geschrieben. %1</translation>
    </message>
    <message>
        <source>Waiting for the box…</source>
        <translation>Warten auf die Box…</translation>
    </message>
    <message>
        <source>Looking at the signals…</source>
        <translation>Signale werden geprüft…</translation>
    </message>
    <message>
        <source>Samples are being lost. Check the cable of the box.</source>
        <translation>Abtastwerte gehen verloren. Prüfen Sie das Kabel der Box.</translation>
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
        <source>The rhythm is irregular, so these beats cannot be used. Tell a physician.</source>
        <translation>Der Rhythmus ist unregelmäßig, diese Schläge sind daher nicht verwertbar. Informieren Sie einen Arzt.</translation>
    </message>
    <message>
        <source>All is well. The recording ends by itself.</source>
        <translation>Alles in Ordnung. Die Aufzeichnung endet automatisch.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>ECG: %1</source>
        <translation>EKG: %1</translation>
    </message>
    <message>
        <source>Pulse: %1</source>
        <translation>Puls: %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReflexCase</name>
    <message>
        <source>The study was closed before its last change was analysed, so that change is not kept.</source>
        <translation>Die Untersuchung wurde geschlossen, bevor die letzte Änderung analysiert war. Diese Änderung ist daher nicht gespeichert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReflexFigures</name>
    <message>
        <source>From the anchor</source>
        <translation>Abstand zum Anker</translation>
    </message>
    <message>
        <source>beats</source>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>Transit time</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>This study</source>
        <translation>Diese Untersuchung</translation>
    </message>
    <message>
        <source>RR around the anchors</source>
        <translation>RR-Intervall um die Anker</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>From this study</source>
        <translation>Abstand zu dieser Untersuchung</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <translation>MMM yyyy</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>dd.MM.</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>Index over visits</source>
        <translation>Index im Verlauf</translation>
    </message>
    <message>
        <source>Line</source>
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
        <translation>Anker</translation>
    </message>
    <message>
        <source>RR interval</source>
        <translation>RR-Intervall</translation>
    </message>
    <message>
        <source>Pulse transit time</source>
        <translation>Pulswellenlaufzeit</translation>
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
        <source>The next</source>
        <translation>Nächstes</translation>
    </message>
    <message>
        <source>Poincaré plot</source>
        <translation>Poincaré-Plot</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>Diagonale</translation>
    </message>
    <message>
        <source>RR before</source>
        <translation>Vorheriges RR-Intervall</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReflexPlots</name>
    <message>
        <source>Data quality, parameters and methods</source>
        <translation>Datenqualität, Parameter und Methoden</translation>
    </message>
    <message>
        <source>R&amp;esponse</source>
        <translation>&amp;Reaktion</translation>
    </message>
    <message>
        <source>Tren&amp;ds</source>
        <translation>Tren&amp;ds</translation>
    </message>
    <message>
        <source>Variabilit&amp;y</source>
        <translation>Var&amp;iabilität</translation>
    </message>
    <message>
        <source>Quality and met&amp;hods</source>
        <translation>&amp;Qualität und Methoden</translation>
    </message>
    <message>
        <source>A click opens a visit</source>
        <translation>Ein Klick öffnet einen Termin</translation>
    </message>
    <message>
        <source>A click shows that beat in the viewer</source>
        <translation>Ein Klick zeigt den Schlag im Monitor</translation>
    </message>
    <message>
        <source>What is left out is grey in the trends.</source>
        <translation>Ausgelassenes ist in den Trends grau.</translation>
    </message>
    <message>
        <source>Analysed by Sphygma %1.</source>
        <translation>Analysiert mit Sphygma %1.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReflexReport</name>
    <message>
        <source>Further notes, which the window shows: %1.</source>
        <translation>Weitere Hinweise, im Programmfenster einsehbar: %1.</translation>
    </message>
    <message>
        <source>Heart-rate variability</source>
        <translation>Herzfrequenzvariabilität</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>This corrects version %1: %2</source>
        <translation>Korrektur von Version %1: %2</translation>
    </message>
    <message>
        <source>Data quality</source>
        <translation>Datenqualität</translation>
    </message>
    <message>
        <source>What is left out is grey in the trends.</source>
        <translation>Ausgelassenes ist in den Trends grau.</translation>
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
        <source>Baroreflex report</source>
        <translation>Baroreflex-Bericht</translation>
    </message>
    <message>
        <source>From a file, and in no patient&apos;s record</source>
        <translation>Aus einer Datei, in keiner Patientenakte</translation>
    </message>
    <message>
        <source>Study %1, version %2</source>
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
        <source>This version has been corrected. See version %1.</source>
        <translation>Diese Version wurde korrigiert. Siehe Version %1.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReflexWording</name>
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
        <source>95 % interval %1 to %2</source>
        <translation>95-%-Intervall %1 bis %2</translation>
    </message>
    <message>
        <source>Beyond chance (p = %1)</source>
        <translation>Überzufällig (p = %1)</translation>
    </message>
    <message>
        <source>No more than chance (p = %1)</source>
        <translation>Nicht überzufällig (p = %1)</translation>
    </message>
    <message>
        <source>Up from %1 on %2</source>
        <translation>Anstieg gegenüber %1 am %2</translation>
    </message>
    <message>
        <source>Down from %1 on %2</source>
        <translation>Rückgang gegenüber %1 am %2</translation>
    </message>
    <message>
        <source>No clear change from %1 on %2</source>
        <translation>Keine klare Änderung gegenüber %1 am %2</translation>
    </message>
    <message>
        <source>The published cut-off holds only at rest, and for the plain rule of anchors.</source>
        <translation>Der publizierte Grenzwert gilt nur in Ruhe und für die einfache Ankerregel.</translation>
    </message>
    <message>
        <source>The interval includes the cut-off of %1</source>
        <translation>Das Intervall schließt den Grenzwert %1 ein</translation>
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
        <source>After infarction, lower values meant high risk (30 min; Barthel 2012).</source>
        <translation>Nach Infarkt bedeuteten niedrigere Werte ein hohes Risiko (30 min; Barthel 2012).</translation>
    </message>
    <message>
        <source>%1, from %2 anchors</source>
        <translation>%1, aus %2 Ankern</translation>
    </message>
    <message>
        <source>BPRSA index, from %1</source>
        <translation>BPRSA-Index (%1)</translation>
    </message>
    <message>
        <source>This cuffless index has no risk cut-off yet.</source>
        <translation>Für diesen manschettenlosen Index gibt es noch keinen Risikogrenzwert.</translation>
    </message>
    <message>
        <source>With such anchors it is no measure of the baroreflex, and has no cut-off.</source>
        <translation>Mit solchen Ankern ist er kein Maß für den Baroreflex und hat keinen Grenzwert.</translation>
    </message>
    <message>
        <source>No BPRSA index</source>
        <translation>Kein BPRSA-Index</translation>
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
        <translation>Zentrale Steigung</translation>
    </message>
    <message>
        <source>ms/beat</source>
        <translation>ms/Schlag</translation>
    </message>
    <message>
        <source>Curve&apos;s main wave</source>
        <translation>Hauptwelle</translation>
    </message>
    <message>
        <source>%1 in %2 beats</source>
        <translation>%1 in %2 Schlägen</translation>
    </message>
    <message>
        <source>Index from pressure</source>
        <translation>Index aus Druck</translation>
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
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Recorded %1, added by %2</source>
        <translation>Aufgezeichnet %1, hinzugefügt von %2</translation>
    </message>
    <message>
        <source>Recorded %1 by %2</source>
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
        <source>%1 beside an ectopic beat</source>
        <translation>%1 neben einer Extrasystole</translation>
    </message>
    <message>
        <source>%1 for artefacts</source>
        <translation>%1 wegen Artefakten</translation>
    </message>
    <message>
        <source>%1 at gaps</source>
        <translation>%1 an Lücken</translation>
    </message>
    <message>
        <source>%1 for an irregular rhythm</source>
        <translation>%1 wegen unregelmäßigen Rhythmus</translation>
    </message>
    <message>
        <source>%1 intervals are usable, in %2 min.</source>
        <translation>%1 Intervallen sind verwertbar, in %2 min.</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>Ausgelassen: %1.</translation>
    </message>
    <message>
        <source>%1 have a transit time, with a median of %2 ms.</source>
        <translation>%1 haben eine Laufzeit, im Median %2 ms.</translation>
    </message>
    <message>
        <source>%1 have a systolic pressure, with a median of %2 mmHg.</source>
        <translation>%1 haben einen systolischen Druck, im Median %2 mmHg.</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>any shortening of the transit time</source>
        <translation>jede Verkürzung der Laufzeit</translation>
    </message>
    <message>
        <source>any lengthening of the transit time</source>
        <translation>jede Verlängerung der Laufzeit</translation>
    </message>
    <message>
        <source>any rise of systolic pressure</source>
        <translation>jeder Anstieg des systolischen Drucks</translation>
    </message>
    <message>
        <source>any fall of systolic pressure</source>
        <translation>jeder Abfall des systolischen Drucks</translation>
    </message>
    <message>
        <source>any lengthening of the interval</source>
        <translation>jede Verlängerung des Intervalls</translation>
    </message>
    <message>
        <source>any shortening of the interval</source>
        <translation>jede Verkürzung des Intervalls</translation>
    </message>
    <message>
        <source>by more than %1 %2</source>
        <translation>um mehr als %1 %2</translation>
    </message>
    <message>
        <source>faster than %1 %2/s</source>
        <translation>schneller als %1 %2/s</translation>
    </message>
    <message>
        <source>between means of %1 beats</source>
        <translation>zwischen Mittelwerten aus %1 Schlägen</translation>
    </message>
    <message>
        <source>at least %1 s after the last</source>
        <translation>frühestens %1 s nach dem letzten</translation>
    </message>
    <message>
        <source>Anchors: %1.</source>
        <translation>Anker: %1.</translation>
    </message>
    <message>
        <source>Window: %1.</source>
        <translation>Fenster: %1.</translation>
    </message>
    <message>
        <source>Transit time: R peak to %1.</source>
        <translation>Laufzeit: von der R-Zacke bis %1.</translation>
    </message>
    <message>
        <source>ECG &quot;%1&quot;</source>
        <translation>EKG „%1“</translation>
    </message>
    <message>
        <source>pulse &quot;%1&quot;</source>
        <translation>Puls „%1“</translation>
    </message>
    <message>
        <source>pressure &quot;%1&quot;</source>
        <translation>Druck „%1“</translation>
    </message>
    <message>
        <source>Source: a table of beats.</source>
        <translation>Quelle: eine Schlagtabelle.</translation>
    </message>
    <message>
        <source>Channels: %1.</source>
        <translation>Kanäle: %1.</translation>
    </message>
    <message>
        <source>Index = (X(0) + X(1) - X(-1) - X(-2)) / 4, where X(0) is the interval that starts at the anchor. The interval and the band are by block bootstrap, and p is against shuffled anchors.</source>
        <translation>Index = (X(0) + X(1) - X(-1) - X(-2)) / 4; X(0) ist das Intervall, das am Anker beginnt. Konfidenzintervall und Band stammen aus einem Block-Bootstrap, p aus dem Vergleich mit zufällig gemischten Ankern.</translation>
    </message>
    <message>
        <source>Variability is of normal intervals. Spectrum: Welch&apos;s method with Hann windows of 120 s (VLF 256 s), on a spline at 4 Hz; LF is 0.04 to 0.15 Hz, and HF 0.15 to 0.4 Hz.</source>
        <translation>Die Variabilität bezieht sich auf normale Intervalle. Spektrum: Welch-Methode mit Hann-Fenstern von 120 s (VLF 256 s) auf einem Spline mit 4 Hz; LF reicht von 0,04 bis 0,15 Hz, HF von 0,15 bis 0,4 Hz.</translation>
    </message>
    <message>
        <source>Sequences: three beats or more, steps of 1 mmHg and 5 ms, a correlation of 0.85. The spectral gain is taken where the coherence exceeds 0.5.</source>
        <translation>Sequenzen: mindestens drei Schläge, Schritte von 1 mmHg und 5 ms, Korrelation 0,85. Der spektrale Gain wird dort bestimmt, wo die Kohärenz über 0,5 liegt.</translation>
    </message>
    <message>
        <source>None of it holds for a paced heart.</source>
        <translation>Nichts davon gilt bei Schrittmacherrhythmus.</translation>
    </message>
    <message>
        <source>Withdrawn: entered in error</source>
        <translation>Zurückgezogen: Fehleintrag</translation>
    </message>
    <message>
        <source>pulse transit time</source>
        <translation>Pulswellenlaufzeit</translation>
    </message>
    <message>
        <source>systolic pressure</source>
        <translation>systolischer Druck</translation>
    </message>
    <message>
        <source>the RR interval</source>
        <translation>RR-Intervall</translation>
    </message>
    <message>
        <source>a rise of pressure</source>
        <translation>ein Druckanstieg</translation>
    </message>
    <message>
        <source>a fall of pressure</source>
        <translation>ein Druckabfall</translation>
    </message>
    <message>
        <source>the steepest rise</source>
        <translation>zum steilsten Anstieg</translation>
    </message>
    <message>
        <source>the foot, by second derivative</source>
        <translation>zum Fußpunkt (zweite Ableitung)</translation>
    </message>
    <message>
        <source>the foot, by a fitted curve</source>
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
        <source>Pairing: by the time column, each row&apos;s interval starts at its beat.</source>
        <translation>Zuordnung: Laut Zeitspalte beginnt das Intervall jeder Zeile mit ihrem Herzschlag.</translation>
    </message>
    <message>
        <source>Pairing: by the time column, each row&apos;s interval ends at its beat.</source>
        <translation>Zuordnung: Laut Zeitspalte endet das Intervall jeder Zeile mit ihrem Herzschlag.</translation>
    </message>
    <message>
        <source>Pairing: each row&apos;s interval is assumed to start at its beat, since no exact time column shows it.</source>
        <translation>Zuordnung: Es wird angenommen, dass das Intervall jeder Zeile mit ihrem Herzschlag beginnt, da keine genaue Zeitspalte es zeigt.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RegisterDialogs</name>
    <message>
        <source>New device or cuff</source>
        <translation>Neues Gerät oder neue Manschette</translation>
    </message>
    <message>
        <source>Change the entry</source>
        <translation>Eintrag ändern</translation>
    </message>
    <message>
        <source>A device is also entered by its first check. Give its serial number as the status line shows it.</source>
        <translation>Ein Gerät wird auch durch seine erste Prüfung eingetragen. Geben Sie die Seriennummer so an, wie die Statuszeile sie zeigt.</translation>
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
        <source>None: it is a device</source>
        <translation>Keine: Es ist ein Gerät</translation>
    </message>
    <message>
        <source>Not noted</source>
        <translation>Nicht vermerkt</translation>
    </message>
    <message>
        <source>Used with</source>
        <translation>Verwendet mit</translation>
    </message>
    <message>
        <source>Checks are due</source>
        <translation>Prüffrist</translation>
    </message>
    <message>
        <source>Out of use</source>
        <translation>Außer Betrieb</translation>
    </message>
    <message>
        <source>A check that was passed elsewhere</source>
        <translation>Extern bestandene Prüfung</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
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
        <translation>Als %1 signieren</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Signieren</translation>
    </message>
    <message>
        <source>Undo the adjustment</source>
        <translation>Justierung rückgängig machen</translation>
    </message>
    <message>
        <source>Adjustment %1 ends, and the one before it holds again. If the device would fail with that, it is blocked. Stored readings stay as they are.</source>
        <translation>Die Justierung %1 endet, und die vorherige gilt wieder. Würde das Gerät damit nicht bestehen, wird es gesperrt. Gespeicherte Messungen bleiben unverändert.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>2026-03-21 or 21.3.2026</source>
        <translation>21.3.2026</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RegisterView</name>
    <message>
        <source>Devices and cuffs</source>
        <translation>Geräte und Manschetten</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Zyklen</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Next check</source>
        <translation>Fällig am</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Nothing is registered yet. A device is entered by its first check.</source>
        <translation>Noch nichts erfasst. Ein Gerät wird durch seine erste Prüfung eingetragen.</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Prüfungen</translation>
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
        <source>By</source>
        <translation>Von</translation>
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
        <translation>Ände&amp;rn…</translation>
    </message>
    <message>
        <source>&amp;Undo the adjustment…</source>
        <translation>J&amp;ustierung rückgängig…</translation>
    </message>
    <message>
        <source>Checked &amp;elsewhere…</source>
        <translation>&amp;Extern geprüft…</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>&amp;Signieren…</translation>
    </message>
    <message>
        <source>Save as P&amp;DF…</source>
        <translation>Als P&amp;DF speichern…</translation>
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
        <translation>%1, dann %2</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>Save the record</source>
        <translation>Protokoll speichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>check-%1</source>
        <translation>pruefung-%1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReportSaver</name>
    <message>
        <source>Saved as %1.</source>
        <translation>Als %1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ResultView</name>
    <message>
        <source>&amp;Options…</source>
        <translation>Optio&amp;nen…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Variability and other measures</source>
        <translation>Variabilität und weitere Kenngrößen</translation>
    </message>
    <message>
        <source>Measure</source>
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
        <source>Save the &amp;draft as PDF…</source>
        <translation>Ent&amp;wurf als PDF speichern…</translation>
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
        <source>Write the finding first.</source>
        <translation>Schreiben Sie zuerst den Befund.</translation>
    </message>
    <message>
        <source>in no patient&apos;s record</source>
        <translation>in keiner Patientenakte</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>&amp;Signieren…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>Als PDF &amp;speichern…</translation>
    </message>
    <message>
        <source>More under Quality and methods.</source>
        <translation>Mehr unter „Qualität und Methoden“.</translation>
    </message>
    <message>
        <source>This corrects version %1: %2.</source>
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
</context>
<context>
    <name>sphygma::ui::ReviewReport</name>
    <message>
        <source>Finding</source>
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
    <message>
        <source>Version %1</source>
        <translation>Version %1</translation>
    </message>
    <message>
        <source>not signed</source>
        <translation>nicht signiert</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReviewTabs</name>
    <message>
        <source>Day and night</source>
        <translation>Tag und Nacht</translation>
    </message>
    <message>
        <source>Readings by level</source>
        <translation>Messungen je Stufe</translation>
    </message>
    <message>
        <source>All readings</source>
        <translation>Alle Messungen</translation>
    </message>
    <message>
        <source>Cautions and methods</source>
        <translation>Hinweise und Methoden</translation>
    </message>
    <message>
        <source>Time&amp;line</source>
        <translation>Verla&amp;uf</translation>
    </message>
    <message>
        <source>B&amp;y level</source>
        <translation>&amp;Je Stufe</translation>
    </message>
    <message>
        <source>Statisti&amp;cs</source>
        <translation>S&amp;tatistik</translation>
    </message>
    <message>
        <source>St&amp;iffness</source>
        <translation>Ste&amp;ifigkeit</translation>
    </message>
    <message>
        <source>R&amp;eadings</source>
        <translation>M&amp;essungen</translation>
    </message>
    <message>
        <source>Cautions and meth&amp;ods</source>
        <translation>&amp;Hinweise, Methoden</translation>
    </message>
    <message>
        <source>Set asi&amp;de…</source>
        <translation>Nicht &amp;werten…</translation>
    </message>
    <message>
        <source>Take back…</source>
        <translation>Wieder werten…</translation>
    </message>
    <message>
        <source>Triggers with these settings: %1. They are the crosses in the timeline.</source>
        <translation>Trigger mit diesen Einstellungen: %1. Im Verlauf sind sie als Kreuze markiert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReviewView</name>
    <message>
        <source>Slee&amp;p times…</source>
        <translation>Schlaf&amp;zeiten…</translation>
    </message>
    <message>
        <source>Indices</source>
        <translation>Indizes</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Kenngröße</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>&amp;All nights</source>
        <translation>&amp;Alle Nächte</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Save as &amp;PDF…</source>
        <translation>Als P&amp;DF speichern…</translation>
    </message>
    <message>
        <source>&amp;Try other settings on this night…</source>
        <translation>Ande&amp;re Einstellungen an dieser Nacht ausprobieren…</translation>
    </message>
    <message>
        <source>&amp;Go on with the night</source>
        <translation>&amp;Nacht fortsetzen</translation>
    </message>
    <message>
        <source>&amp;End the night…</source>
        <translation>Nacht b&amp;eenden…</translation>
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
        <source>Write the finding first.</source>
        <translation>Schreiben Sie zuerst den Befund.</translation>
    </message>
    <message>
        <source>-night-%1</source>
        <translation>-nacht-%1</translation>
    </message>
    <message>
        <source>-ambulatory-%1</source>
        <translation>-langzeit-%1</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>More under Cautions and methods.</source>
        <translation>Mehr unter „Hinweise, Methoden“.</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>&amp;Signieren…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>Als PDF &amp;speichern…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReviewWording</name>
    <message>
        <source>Night report</source>
        <translation>Nachtbericht</translation>
    </message>
    <message>
        <source>Ambulatory pressure report</source>
        <translation>Langzeit-Blutdruckbericht</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>no diary: day 09:00–21:00, night 01:00–06:00</source>
        <translation>kein Tagebuch: Tag 09:00–21:00, Nacht 01:00–06:00</translation>
    </message>
    <message>
        <source>no diary: taken as asleep throughout</source>
        <translation>kein Tagebuch: durchgehend Schlaf angenommen</translation>
    </message>
    <message>
        <source>asleep %1 by the diary</source>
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
        <translation>%1 oder höher</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>Unter %1</translation>
    </message>
    <message>
        <source>Dip</source>
        <translation>Absenkung</translation>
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
        <source>%1, uncertain</source>
        <translation>%1, unsicher</translation>
    </message>
    <message>
        <source>24-hour mean</source>
        <translation>24-h-Mittel</translation>
    </message>
    <message>
        <source>Day mean</source>
        <translation>Tagesmittel</translation>
    </message>
    <message>
        <source>Night mean</source>
        <translation>Nachtmittel</translation>
    </message>
    <message>
        <source>Systolic peak</source>
        <translation>Systolische Spitze</translation>
    </message>
    <message>
        <source>Highest triggered</source>
        <translation>Max. getriggert</translation>
    </message>
    <message>
        <source>Nothing triggered</source>
        <translation>Nichts getriggert</translation>
    </message>
    <message>
        <source>Surge %1 mmHg</source>
        <translation>Anstieg %1 mmHg</translation>
    </message>
    <message>
        <source>Triggers</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>Desaturation index, 3 %</source>
        <translation>Entsättigungsindex, 3 %</translation>
    </message>
    <message>
        <source>%1 /h</source>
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
        <source>Lowest in sleep</source>
        <translation>Minimum im Schlaf</translation>
    </message>
    <message>
        <source>%1 of %2 planned readings count.</source>
        <translation>%1 von %2 geplanten Messungen werden gewertet.</translation>
    </message>
    <message>
        <source>Valid. %1</source>
        <translation>Gültig. %1</translation>
    </message>
    <message>
        <source>%1 A night alone is no valid 24-hour recording, and gives no dip.</source>
        <translation>%1 Eine Nacht allein ist keine gültige 24-Stunden-Messung und ergibt keine Nachtabsenkung.</translation>
    </message>
    <message>
        <source>Not valid. %1</source>
        <translation>Nicht gültig. %1</translation>
    </message>
    <message>
        <source>This version has been corrected. See version %1.</source>
        <translation>Diese Version wurde korrigiert. Siehe Version %1.</translation>
    </message>
    <message>
        <source>This corrects version %1: %2</source>
        <translation>Korrektur von Version %1: %2</translation>
    </message>
    <message>
        <source>Shorter gaps, which are grey in the timeline: %1.</source>
        <translation>Kürzere Lücken, im Verlauf grau: %1.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Mean</source>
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
        <translation>VK %</translation>
    </message>
    <message>
        <source>ARV</source>
        <translation>ARV</translation>
    </message>
    <message>
        <source>Load %</source>
        <translation>Last %</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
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
        <source>All</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Systolic range</source>
        <translation>Syst. Bereich</translation>
    </message>
    <message>
        <source>Unusual numbers</source>
        <translation>Ungewöhnliche Werte</translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation>Unregelmäßiger Puls</translation>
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
        <source>Taken</source>
        <translation>Messart</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>Übergang</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>Systolic dip</source>
        <translation>Syst. Absenkung</translation>
    </message>
    <message>
        <source>Diastolic dip</source>
        <translation>Diast. Absenkung</translation>
    </message>
    <message>
        <source>Surge from the trough</source>
        <translation>Anstieg ab Nachttief</translation>
    </message>
    <message>
        <source>Surge on waking</source>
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
        <source>Baseline: %1.</source>
        <translation>Basislinie: %1.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>The peak is the highest triggered systolic pressure; the sleep surge is that less the timed readings within 30 min; the basal pressure is the lowest in sleep. Triggered readings are taken on the way up, and still read a short surge too low. One night&apos;s surge repeats poorly.</source>
        <translation>Die Spitze ist der höchste getriggerte systolische Druck; der Anstieg im Schlaf ist dieser Wert abzüglich der Intervallmessungen innerhalb von 30 min; der Basaldruck ist der niedrigste im Schlaf. Getriggerte Messungen erfolgen beim Aufpumpen und unterschätzen einen kurzen Anstieg dennoch. Der Anstieg einer einzelnen Nacht ist schlecht reproduzierbar.</translation>
    </message>
    <message>
        <source>Oximetry</source>
        <translation>Oxymetrie</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Mittelwerte</translation>
    </message>
    <message>
        <source>Triggered, doubtful and failed readings, and those set aside, are not in the means. The mean of all is weighted by time. Load is the share at or above the limit of its period; ARV is the mean step between neighbours. Limits: %1.</source>
        <translation>Getriggerte, fragliche, fehlgeschlagene und nicht gewertete Messungen gehen nicht in die Mittelwerte ein. Das Gesamtmittel ist zeitgewichtet. Die Last ist der Anteil der Werte, die die Grenze ihrer Phase erreichen oder überschreiten; ARV ist die mittlere Differenz aufeinanderfolgender Werte. Grenzen: %1.</translation>
    </message>
    <message>
        <source>Day and night</source>
        <translation>Tag und Nacht</translation>
    </message>
    <message>
        <source>A valid recording has 70 % of its planned readings, 20 by day and 7 by night. The classes of the dip part at 0, 10 and 20 %, and a third of patients change class on a repeat. The morning surges need sleep times: the 2 h after waking, less the lowest three readings in a row, or less the 2 h before.</source>
        <translation>Eine gültige Aufzeichnung enthält 70 % der geplanten Messungen, 20 am Tag und 7 in der Nacht. Die Klassengrenzen der Nachtabsenkung liegen bei 0, 10 und 20 %; ein Drittel der Patienten wechselt bei Wiederholung die Klasse. Die Morgenanstiege erfordern Schlafzeiten: die 2 h nach dem Aufwachen abzüglich der niedrigsten drei aufeinanderfolgenden Messungen bzw. abzüglich der 2 h davor.</translation>
    </message>
    <message>
        <source>A desaturation lies at least 3 (or 4) points below the mean of the 120 s before it, for 10 s or more. The index counts them by the hour of valid signal, not of sleep, and is no apnoea-hypopnoea index.</source>
        <translation>Eine Entsättigung liegt für 10 s oder länger mindestens 3 (bzw. 4) Punkte unter dem Mittel der vorangehenden 120 s. Der Index zählt sie pro Stunde gültigen Signals, nicht pro Stunde Schlaf, und ist kein Apnoe-Hypopnoe-Index.</translation>
    </message>
    <message>
        <source>By the usual bounds of 5, 15 and 30 an hour, the desaturation index is %1.</source>
        <translation>Einstufung des Entsättigungsindex nach den üblichen Grenzen von 5, 15 und 30 pro Stunde: %1.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RoundPanel</name>
    <message>
        <source>Cuff not stated</source>
        <translation>Manschette: k. A.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>every </source>
        <translation>alle </translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>T&amp;ype in…</source>
        <translation>&amp;Eingeben…</translation>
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
        <translation>Ende  (Esc)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RoundWording</name>
    <message>
        <source>reading %1 of %2</source>
        <translation>Messung %1 von %2</translation>
    </message>
    <message>
        <source>reading %1</source>
        <translation>Messung %1</translation>
    </message>
    <message>
        <source>No talking, and no moving.</source>
        <translation>Nicht sprechen, nicht bewegen.</translation>
    </message>
    <message>
        <source>That gave no reading to rely on. Check the cuff and repeat it, or take it by hand and type it in.</source>
        <translation>Kein verlässlicher Messwert. Manschette prüfen und wiederholen oder manuell messen und eingeben.</translation>
    </message>
    <message>
        <source>Help the patient up, and continue as soon as they stand. Stop if they feel faint.</source>
        <translation>Dem Patienten aufhelfen und fortfahren, sobald er steht. Bei Ohnmachtsgefühl abbrechen.</translation>
    </message>
    <message>
        <source>Move the cuff to the %1, then continue.</source>
        <translation>Manschette umlegen (%1), dann fortfahren.</translation>
    </message>
    <message>
        <source>The reading is due. With no device, take it by hand and type it in.</source>
        <translation>Die Messung ist fällig. Ohne Gerät manuell messen und eingeben.</translation>
    </message>
    <message>
        <source>The cuff inflates by itself. Look at the arm now and then.</source>
        <translation>Die Manschette pumpt sich automatisch auf. Den Arm gelegentlich kontrollieren.</translation>
    </message>
    <message>
        <source>The last two differ by more than 10 mmHg, so one more is taken.</source>
        <translation>Die letzten zwei weichen um mehr als 10 mmHg voneinander ab, daher folgt eine weitere.</translation>
    </message>
    <message>
        <source>Rest: back and arm supported, cuff at heart level, feet flat, no talking.</source>
        <translation>Ruhen: Rücken und Arm gestützt, Manschette auf Herzhöhe, Füße am Boden, nicht sprechen.</translation>
    </message>
    <message>
        <source>Rest lying flat, with no talking.</source>
        <translation>Flach liegend ruhen, nicht sprechen.</translation>
    </message>
    <message>
        <source>Keep standing, with the arm supported. Stop if the patient feels faint.</source>
        <translation>Stehen bleiben, Arm gestützt. Bei Ohnmachtsgefühl abbrechen.</translation>
    </message>
    <message>
        <source>The arm&apos;s size is not known. A cuff that is too small reads high, one too large reads low.</source>
        <translation>Der Armumfang ist unbekannt. Eine zu kleine Manschette misst zu hoch, eine zu große zu niedrig.</translation>
    </message>
    <message>
        <source>No adult cuff is made for an arm of %1 cm.</source>
        <translation>Für %1 cm Armumfang gibt es keine Erwachsenenmanschette.</translation>
    </message>
    <message>
        <source>Cuff for an arm of %1 cm: %2.</source>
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
    <name>sphygma::ui::ServiceFigures</name>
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
        <source>Must vent by</source>
        <translation>Entlüften spätestens bei</translation>
    </message>
    <message>
        <source>Static pressure</source>
        <translation>Statischer Druck</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>Steigend</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>Fallend</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Vor Justierung</translation>
    </message>
    <message>
        <source>Limit</source>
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
    <name>sphygma::ui::ServicePage</name>
    <message>
        <source>&amp;Checks</source>
        <translation>Prü&amp;fungen</translation>
    </message>
    <message>
        <source>E&amp;quipment</source>
        <translation>Gerätebuc&amp;h</translation>
    </message>
    <message>
        <source>&amp;Profiles</source>
        <translation>Prof&amp;ile</translation>
    </message>
    <message>
        <source>The service tests are running. %1</source>
        <translation>Die Servicetests laufen. %1</translation>
    </message>
    <message>
        <source>Ser&amp;vice</source>
        <translation>Ser&amp;vice</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>The service tests end, and what they have found so far is lost.</source>
        <translation>Die Servicetests enden, und ihre bisherigen Ergebnisse gehen verloren.</translation>
    </message>
    <message>
        <source>A service check could not be saved, and will be lost.</source>
        <translation>Eine Geräteprüfung konnte nicht gespeichert werden und geht verloren.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceReport</name>
    <message>
        <source>Service record %1</source>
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
        <source>There is no due date until the static and the leak test have passed.</source>
        <translation>Einen Fälligkeitstermin gibt es erst, wenn der statische Test und der Lecktest bestanden sind.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Interval: %1</source>
        <translation>Intervall: %1</translation>
    </message>
    <message>
        <source>not named</source>
        <translation>nicht angegeben</translation>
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
        <source>Noted by</source>
        <translation>Vermerkt von</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Techniker</translation>
    </message>
    <message>
        <source>Adjustment</source>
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
        <translation>Test</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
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
        <translation>Signiert von %1 am %2</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>Nicht signiert</translation>
    </message>
    <message>
        <source>The limits are those usually quoted for OIML R 16-2 and IEC 80601-2-30. This record is no metrological check in law unless an authorised person made it with a traceable reference.</source>
        <translation>Die Grenzwerte entsprechen der üblichen Wiedergabe von OIML R 16-2 und IEC 80601-2-30. Dieses Protokoll ist nur dann eine messtechnische Kontrolle im rechtlichen Sinn, wenn eine befugte Person es mit einer rückführbaren Referenz erstellt hat.</translation>
    </message>
    <message>
        <source>It may not be used on patients.</source>
        <translation>Darf nicht an Patienten eingesetzt werden.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceWording</name>
    <message>
        <source>Zero</source>
        <translation>Nullpunkt</translation>
    </message>
    <message>
        <source>Static pressure</source>
        <translation>Statischer Druck</translation>
    </message>
    <message>
        <source>Leak</source>
        <translation>Leckrate</translation>
    </message>
    <message>
        <source>Rapid exhaust</source>
        <translation>Schnellentlüftung</translation>
    </message>
    <message>
        <source>Over-pressure cut-off</source>
        <translation>Überdruckabschaltung</translation>
    </message>
    <message>
        <source>Inflation time limit</source>
        <translation>Aufpump-Zeitlimit</translation>
    </message>
    <message>
        <source>What the sensor reads with the valves open.</source>
        <translation>Anzeige des Sensors bei offenen Ventilen.</translation>
    </message>
    <message>
        <source>The largest difference from the reference, from 0 to 250 mmHg and back in steps of 50.</source>
        <translation>Die größte Abweichung von der Referenz, von 0 bis 250 mmHg und zurück in 50er-Schritten.</translation>
    </message>
    <message>
        <source>The loss in one minute at 250 mmHg, after one minute&apos;s settling.</source>
        <translation>Der Verlust in einer Minute bei 250 mmHg, nach einer Minute Beruhigungszeit.</translation>
    </message>
    <message>
        <source>The time from 260 to 15 mmHg through each valve alone. The slower counts.</source>
        <translation>Die Zeit von 260 auf 15 mmHg durch jedes Ventil einzeln. Das langsamere zählt.</translation>
    </message>
    <message>
        <source>The pressure at which the device vents by itself in a slow rise.</source>
        <translation>Der Druck, bei dem das Gerät bei langsamem Anstieg selbsttätig entlüftet.</translation>
    </message>
    <message>
        <source>The time after which the device vents by itself from 100 mmHg.</source>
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
        <translation>Mangel</translation>
    </message>
    <message>
        <source>none: the sensor is as it was made</source>
        <translation>keine: Der Sensor ist im Werkszustand</translation>
    </message>
    <message>
        <source>zero %1 mmHg, span %2 %</source>
        <translation>Nullpunkt %1 mmHg, Spanne %2 %</translation>
    </message>
    <message>
        <source>no. %1, %2</source>
        <translation>Nr. %1, %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>waiting for the device&apos;s rest to end</source>
        <translation>Warten auf das Ende der Gerätepause</translation>
    </message>
    <message>
        <source>filling to %1 mmHg</source>
        <translation>Füllen auf %1 mmHg</translation>
    </message>
    <message>
        <source>lowering to %1 mmHg</source>
        <translation>Absenken auf %1 mmHg</translation>
    </message>
    <message>
        <source>settling</source>
        <translation>Beruhigen</translation>
    </message>
    <message>
        <source>reading the reference</source>
        <translation>Referenz ablesen</translation>
    </message>
    <message>
        <source>observing</source>
        <translation>Beobachten</translation>
    </message>
    <message>
        <source>venting</source>
        <translation>Entlüften</translation>
    </message>
    <message>
        <source>As found, the static error was %1. The sensor was adjusted: %2.</source>
        <translation>Vorgefunden wurde eine statische Abweichung von %1. Der Sensor wurde justiert: %2.</translation>
    </message>
    <message>
        <source>Way</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Vor Justierung</translation>
    </message>
    <message>
        <source>As left</source>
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
        <translation>Manschette, %1</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Checked elsewhere: %1</source>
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
        <translation>Gesperrt: %1</translation>
    </message>
    <message>
        <source>Out of use</source>
        <translation>Außer Betrieb</translation>
    </message>
    <message>
        <source>Not checked yet</source>
        <translation>Noch ungeprüft</translation>
    </message>
    <message>
        <source>Checked in part</source>
        <translation>Teilgeprüft</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Überfällig</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>In Ordnung</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SettingsPage</name>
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
    <message>
        <source>Settin&amp;gs</source>
        <translation>Einstellun&amp;gen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SigningDialogs</name>
    <message>
        <source>Sign the report</source>
        <translation>Bericht signieren</translation>
    </message>
    <message>
        <source>You sign as %1. The report is then frozen, and a correction makes a new version.</source>
        <translation>Sie signieren als %1. Der Bericht ist danach festgeschrieben; eine Korrektur erzeugt eine neue Version.</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Signieren</translation>
    </message>
    <message>
        <source>Correct the report</source>
        <translation>Bericht korrigieren</translation>
    </message>
    <message>
        <source>The signed version stays as it is. The new one awaits review until it is signed.</source>
        <translation>Die signierte Version bleibt unverändert. Die neue wartet auf Befundung, bis sie signiert ist.</translation>
    </message>
    <message>
        <source>Begin a new version</source>
        <translation>Neue Version anlegen</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>It stands in the new version</source>
        <translation>Er steht in der neuen Version</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StartView</name>
    <message>
        <source>&amp;Start recording</source>
        <translation>&amp;Starten</translation>
    </message>
    <message>
        <source>Let the patient rest for five minutes in a quiet, warm room.</source>
        <translation>Den Patienten fünf Minuten in einem ruhigen, warmen Raum ruhen lassen.</translation>
    </message>
    <message>
        <source>Put on the electrodes, and the finger sensor on a warm hand.</source>
        <translation>Elektroden anlegen, den Fingersensor an einer warmen Hand anbringen.</translation>
    </message>
    <message>
        <source>Ask them to keep still, to breathe as usual, and neither to talk nor to sleep.</source>
        <translation>Den Patienten bitten, stillzuhalten, normal zu atmen und weder zu sprechen noch zu schlafen.</translation>
    </message>
    <message>
        <source>Start, and see that both signals are good. A paced heart cannot be assessed.</source>
        <translation>Starten und prüfen, ob beide Signale gut sind. Bei Schrittmacherrhythmus ist keine Beurteilung möglich.</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Bo&amp;x</source>
        <translation>Bo&amp;x</translation>
    </message>
    <message>
        <source>&amp;Length</source>
        <translation>Dau&amp;er</translation>
    </message>
    <message>
        <source>&amp;Posture</source>
        <translation>&amp;Haltung</translation>
    </message>
    <message>
        <source>Is this the right patient?</source>
        <translation>Ist dies der richtige Patient?</translation>
    </message>
    <message>
        <source>A change of patient was refused a while ago. The recording would be filed for %1.</source>
        <translation>Vorhin wurde ein Patientenwechsel abgelehnt. Die Aufzeichnung würde für %1 abgelegt.</translation>
    </message>
    <message>
        <source>Start</source>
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
        <source>It goes into this patient&apos;s record, and onto the worklist.</source>
        <translation>Sie kommt in die Akte dieses Patienten und auf die Arbeitsliste.</translation>
    </message>
    <message>
        <source>No patient is open, so it is kept as a file, and cannot be signed.</source>
        <translation>Kein Patient ist geöffnet. Sie wird daher als Datei gespeichert und kann nicht signiert werden.</translation>
    </message>
    <message>
        <source>Open a patient to see their studies.</source>
        <translation>Öffnen Sie einen Patienten, um seine Untersuchungen zu sehen.</translation>
    </message>
    <message>
        <source>The worklist is in the patients&apos; records.</source>
        <translation>Die Arbeitsliste gehört zu den Patientenakten.</translation>
    </message>
    <message>
        <source>Every study is signed.</source>
        <translation>Alle Untersuchungen sind signiert.</translation>
    </message>
    <message>
        <source>There is none yet.</source>
        <translation>Noch keine vorhanden.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StatusLine</name>
    <message>
        <source>Lock  (Ctrl+L)</source>
        <translation>Sperren  (Strg+L)</translation>
    </message>
    <message>
        <source>Outbox: %1 waiting</source>
        <translation>Postausgang: %1 wartend</translation>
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
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>No device chosen</source>
        <translation>Kein Gerät gewählt</translation>
    </message>
    <message>
        <source>The night has the device</source>
        <translation>Gerät durch Nachtmessung belegt</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StudyDialogs</name>
    <message>
        <source>%1, study of %2.</source>
        <translation>%1, Untersuchung vom %2.</translation>
    </message>
    <message>
        <source>Options of the analysis</source>
        <translation>Analyseoptionen</translation>
    </message>
    <message>
        <source>Visits are compared only if they were analysed alike.</source>
        <translation>Termine werden nur verglichen, wenn sie gleich analysiert wurden.</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analysieren</translation>
    </message>
    <message>
        <source>Anchors from</source>
        <translation>Ankerquelle</translation>
    </message>
    <message>
        <source>Transit time, with pressure beside it</source>
        <translation>Laufzeit, daneben der Druck</translation>
    </message>
    <message>
        <source>Transit time to</source>
        <translation>Laufzeit bis</translation>
    </message>
    <message>
        <source>An anchor is</source>
        <translation>Ein Anker ist</translation>
    </message>
    <message>
        <source>By more than</source>
        <translation>Um mehr als</translation>
    </message>
    <message>
        <source>ms or mmHg</source>
        <translation>ms oder mmHg</translation>
    </message>
    <message>
        <source>Faster than</source>
        <translation>Schneller als</translation>
    </message>
    <message>
        <source>ms or mmHg a second</source>
        <translation>ms oder mmHg pro Sekunde</translation>
    </message>
    <message>
        <source>Beats in each mean</source>
        <translation>Schläge je Mittelwert</translation>
    </message>
    <message>
        <source>Lock-out</source>
        <translation>Sperrzeit</translation>
    </message>
    <message>
        <source>Seconds after an anchor</source>
        <translation>Sekunden nach einem Anker</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Lag of sequences</source>
        <translation>Sequenzversatz</translation>
    </message>
    <message>
        <source>The best of 0 to 2 beats</source>
        <translation>Der beste von 0 bis 2 Schlägen</translation>
    </message>
    <message>
        <source>Withdraw the study</source>
        <translation>Untersuchung zurückziehen</translation>
    </message>
    <message>
        <source>It is marked for good as entered in error, and is compared with no other.</source>
        <translation>Sie wird endgültig als Fehleintrag markiert und mit keiner anderen verglichen.</translation>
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
        <source>%1 goes into the record of %2.</source>
        <translation>%1 kommt in die Akte von %2.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgezeichnet</translation>
    </message>
    <message>
        <source>Now, or like 2026-03-01 08:30</source>
        <translation>Jetzt oder z. B. 1.3.2026 08:30</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Haltung</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Samples a second</source>
        <translation>Abtastwerte pro Sekunde</translation>
    </message>
    <message>
        <source>Only for a file with no time column</source>
        <translation>Nur für Dateien ohne Zeitspalte</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StudyFiles</name>
    <message>
        <source>Save the report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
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
        <translation>-baroreflex-%1</translation>
    </message>
    <message>
        <source>%1-baroreflex</source>
        <translation>%1-baroreflex</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StudyList</name>
    <message>
        <source>Studies that await review</source>
        <translation>Zu befundende Untersuchungen</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgezeichnet</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Index</translation>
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
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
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
        <source>No. %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>Basis: %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SweepView</name>
    <message>
        <source>The ECG and the pulse, live</source>
        <translation>EKG und Puls, live</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TableView</name>
    <message>
        <source>Sort by %1</source>
        <translation>Nach %1 sortieren</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TestsView</name>
    <message>
        <source>Findings</source>
        <translation>Ergebnisse</translation>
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
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Pressure at the sensor</source>
        <translation>Druck am Sensor</translation>
    </message>
    <message>
        <source>What the reference shows, in mmHg</source>
        <translation>Anzeige der Referenz in mmHg</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Is the cuff off?</source>
        <translation>Ist die Manschette abgenommen?</translation>
    </message>
    <message>
        <source>These tests go beyond what an arm may bear, and Sphygma&apos;s own limits are lifted for them. Connect a rigid vessel of 500 ml, or wrap the cuff round a cylinder.</source>
        <translation>Diese Tests übersteigen, was einem Arm zugemutet werden darf, und Sphygmas eigene Grenzen sind dafür aufgehoben. Schließen Sie ein starres 500-ml-Gefäß an oder legen Sie die Manschette um einen Zylinder.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Nobody wears the cuff</source>
        <translation>Niemand trägt die Manschette</translation>
    </message>
    <message>
        <source>Stop  (Esc)</source>
        <translation>Stopp  (Esc)</translation>
    </message>
    <message>
        <source>&amp;Start the tests</source>
        <translation>Tests &amp;starten</translation>
    </message>
    <message>
        <source>S&amp;ave again</source>
        <translation>Erne&amp;ut speichern</translation>
    </message>
    <message>
        <source>Sign &amp;and print…</source>
        <translation>Sig&amp;nieren, drucken…</translation>
    </message>
    <message>
        <source>Only a technician or an administrator may run them.</source>
        <translation>Nur Techniker oder Administratoren dürfen sie ausführen.</translation>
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
        <source>Take the cuff off the patient, and connect a rigid vessel of 500 ml and the reference manometer. All six tests take 15 minutes.</source>
        <translation>Nehmen Sie dem Patienten die Manschette ab und schließen Sie ein starres 500-ml-Gefäß und das Referenzmanometer an. Alle sechs Tests dauern zusammen 15 Minuten.</translation>
    </message>
    <message>
        <source>Type what the reference shows, and press Enter.</source>
        <translation>Anzeige der Referenz eingeben und die Eingabetaste drücken.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Ended early</source>
        <translation>Vorzeitig beendet</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Every value is within its limit.</source>
        <translation>Alle Werte liegen innerhalb ihrer Grenzen.</translation>
    </message>
    <message>
        <source>The device is blocked for patients until it passes.</source>
        <translation>Das Gerät ist für Patienten gesperrt, bis es die Prüfung besteht.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TrailWording</name>
    <message>
        <source>disabled</source>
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
        <source>box lost</source>
        <translation>Box ausgefallen</translation>
    </message>
    <message>
        <source>ECG lost</source>
        <translation>EKG ausgefallen</translation>
    </message>
    <message>
        <source>pulse signal lost</source>
        <translation>Pulssignal ausgefallen</translation>
    </message>
    <message>
        <source>estimate lost</source>
        <translation>Schätzung ausgefallen</translation>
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
</context>
<context>
    <name>sphygma::ui::Trend</name>
    <message>
        <source>Time from %1</source>
        <translation>Zeit ab %1</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Some of the readings that are not averaged are simulated.</source>
        <translation>Einige der nicht gemittelten Messungen sind simuliert.</translation>
    </message>
    <message>
        <source>office</source>
        <translation>Praxis</translation>
    </message>
    <message>
        <source>home</source>
        <translation>zu Hause</translation>
    </message>
    <message>
        <source>ambulatory</source>
        <translation>Langzeit</translation>
    </message>
    <message>
        <source>not averaged</source>
        <translation>nicht gemittelt</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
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
        <source>%1, daily mean</source>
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
        <source>Bands: %1</source>
        <translation>Bereiche: %1</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>dd.MM.</translation>
    </message>
    <message>
        <source>yyyy</source>
        <translation>yyyy</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <translation>MMM yyyy</translation>
    </message>
    <message>
        <source>beyond an alert limit</source>
        <translation>außerhalb einer Warngrenze</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TrendCard</name>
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
        <translation>Alle</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>%1 mmHg, pulse %2</source>
        <translation>%1 mmHg, Puls %2</translation>
    </message>
    <message>
        <source>A click on a point opens its curves</source>
        <translation>Klick auf einen Punkt öffnet die Kurven</translation>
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
    <name>sphygma::ui::TroubleBar</name>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::UnsavedBar</name>
    <message>
        <source>Discard…</source>
        <translation>Verwerfen…</translation>
    </message>
    <message>
        <source>Not saved yet: %1.</source>
        <translation>Noch nicht gespeichert: %1.</translation>
    </message>
    <message>
        <source>Readings that are not saved yet: %1.</source>
        <translation>Noch nicht gespeicherte Messungen: %1.</translation>
    </message>
    <message>
        <source>%1 Sphygma keeps trying; leave it open.</source>
        <translation>%1 Sphygma versucht es weiter; lassen Sie es geöffnet.</translation>
    </message>
    <message>
        <source>Discard the unsaved reading</source>
        <translation>Ungespeicherte Messung verwerfen</translation>
    </message>
    <message>
        <source>%1 will be lost. Write it down first if it is needed.</source>
        <translation>%1 geht verloren. Notieren Sie die Messung vorher, falls sie gebraucht wird.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>%1 Sphygma keeps trying. What waits is safe on this computer.</source>
        <translation>%1 Sphygma versucht es weiter. Was wartet, ist auf diesem Computer gesichert.</translation>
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
        <translation>Bland-Altman-Diagramme. %1</translation>
    </message>
    <message>
        <source>Recordings with no reading, which are in none of the figures</source>
        <translation>Aufzeichnungen ohne Messwert, die in keine der Zahlen eingehen</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ValidationWording</name>
    <message>
        <source>As shipped</source>
        <translation>Werksprofil</translation>
    </message>
    <message>
        <source>Before: as shipped</source>
        <translation>Vorher: Werksprofil</translation>
    </message>
    <message>
        <source>After: cross-validated</source>
        <translation>Nachher: kreuzvalidiert</translation>
    </message>
    <message>
        <source>met</source>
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
        <translation>Proband-SD</translation>
    </message>
    <message>
        <source>Its limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Criterion 2</source>
        <translation>Kriterium 2</translation>
    </message>
    <message>
        <source>Recordings read: %1 of %2. Subjects: %3.</source>
        <translation>Ausgewertete Aufzeichnungen: %1 von %2. Probanden: %3.</translation>
    </message>
    <message>
        <source>These figures come from simulated recordings, not from people.</source>
        <translation>Diese Zahlen stammen aus simulierten Aufzeichnungen, nicht von Menschen.</translation>
    </message>
    <message>
        <source>These are too few subjects for a claim: ISO 81060-2 asks for at least %1.</source>
        <translation>Für eine Aussage sind es zu wenige Probanden: ISO 81060-2 verlangt mindestens %1.</translation>
    </message>
    <message>
        <source>The criteria alone are no validation: ISO 81060-2 also rules who is measured, and how.</source>
        <translation>Die Kriterien allein sind keine Validierung: ISO 81060-2 regelt auch, wer gemessen wird und wie.</translation>
    </message>
    <message>
        <source>Errors are reading minus reference, in mmHg; MAE is their mean size. Criterion 1: a bias within ±5, and an SD of at most 8. Criterion 2: the SD of each subject&apos;s mean error is so small that, with the bias found, a normal distribution has 85 % within ±10. Both are as usually quoted for ISO 81060-2, and were not checked against its text.</source>
        <translation>Abweichungen sind Messwert minus Referenz in mmHg; MAE ist ihr mittlerer Betrag. Kriterium 1: Bias innerhalb von ±5 und SD höchstens 8. Kriterium 2: Die SD der mittleren Abweichungen je Proband ist so klein, dass beim gefundenen Bias 85 % einer Normalverteilung innerhalb von ±10 liegen. Beide entsprechen der üblichen Wiedergabe von ISO 81060-2 und wurden nicht am Normtext geprüft.</translation>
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
        <source>Breathing</source>
        <translation>Atmung</translation>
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
        <source>%1. The estimate has grown too uncertain: calibrate again.</source>
        <translation>%1. Die Schätzung ist zu unsicher geworden: erneut kalibrieren.</translation>
    </message>
    <message>
        <source>%1 readings, which fit to %2 mmHg</source>
        <translation>%1 Messungen, Abweichung %2 mmHg</translation>
    </message>
    <message>
        <source>Alarm ≤ %1, ≥ %2</source>
        <translation>Alarm ≤ %1, ≥ %2</translation>
    </message>
    <message>
        <source>Alarm ≤ %1</source>
        <translation>Alarm ≤ %1</translation>
    </message>
    <message>
        <source>From the beats</source>
        <translation>Aus den Schlägen</translation>
    </message>
    <message>
        <source>Systolic ± %1</source>
        <translation>Systolisch ± %1</translation>
    </message>
    <message>
        <source>Alarm off</source>
        <translation>Alarm aus</translation>
    </message>
    <message>
        <source>Uncalibrated: there is no pressure and no pressure alarm until a cuff reading calibrates the estimate.</source>
        <translation>Unkalibriert: kein Blutdruck und kein Druckalarm, bis eine Manschettenmessung die Schätzung kalibriert.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::WatchView</name>
    <message>
        <source>Let the air out (Esc)</source>
        <translation>Luft ablassen (Esc)</translation>
    </message>
    <message>
        <source>&amp;End the night…</source>
        <translation>Nacht b&amp;eenden…</translation>
    </message>
    <message>
        <source>End the night</source>
        <translation>Nacht beenden</translation>
    </message>
    <message>
        <source>No more readings are taken. Those so far are kept, and the review opens.</source>
        <translation>Es wird nicht mehr gemessen. Die bisherigen Messungen bleiben erhalten, und die Auswertung öffnet sich.</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>The night cannot be saved just now. It goes on, and is saved later. %1</source>
        <translation>Die Nacht kann gerade nicht gespeichert werden. Sie läuft weiter und wird später gespeichert. %1</translation>
    </message>
    <message>
        <source>No baseline yet</source>
        <translation>Noch keine Basislinie</translation>
    </message>
    <message>
        <source>Lines at %1 and %2</source>
        <translation>Schwellen bei %1 und %2</translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation>Letzte Messung</translation>
    </message>
    <message>
        <source>Last reading, %1</source>
        <translation>Letzte Messung, %1</translation>
    </message>
    <message>
        <source>Cuff, mmHg</source>
        <translation>Manschette, mmHg</translation>
    </message>
    <message>
        <source>Timed reading at %1</source>
        <translation>Intervallmessung um %1</translation>
    </message>
    <message>
        <source>No more timed readings</source>
        <translation>Keine Intervallmessung mehr</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>Ends at %1</source>
        <translation>Endet um %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Welcome</name>
    <message>
        <source>None yet</source>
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
        <source>It holds for the window and the reports on this computer. Sphygma is not a certified medical device, and no clinician has reviewed its translations.</source>
        <translation>Sie gilt für das Fenster und die Berichte an diesem Computer. Sphygma ist kein zertifiziertes Medizinprodukt, und die Übersetzungen wurden nicht klinisch geprüft.</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Klinik</translation>
    </message>
    <message>
        <source>The name of your clinic or practice heads every report.</source>
        <translation>Der Name Ihrer Klinik oder Praxis steht über jedem Bericht.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Konto</translation>
    </message>
    <message>
        <source>The first account is an administrator, who adds the others in Settings. Keep its password safe. If you skip this, whoever uses this computer may do everything.</source>
        <translation>Das erste Konto ist ein Administrator, der die übrigen in den Einstellungen anlegt. Bewahren Sie sein Passwort sicher auf. Ohne Konto darf jeder an diesem Computer alles.</translation>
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
        <source>Once more</source>
        <translation>Wiederholung</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Plug the cuff&apos;s device in, and choose its port. For another make, choose &quot;Another…&quot;. The simulated device lets you try everything, and its readings are marked.</source>
        <translation>Schließen Sie das Gerät der Manschette an und wählen Sie seinen Anschluss. Für ein anderes Fabrikat wählen Sie den letzten Eintrag. Mit dem simulierten Gerät lässt sich alles ausprobieren; seine Messungen sind gekennzeichnet.</translation>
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
    <name>sphygma::ui::Wording</name>
    <message>
        <source>Systolic</source>
        <translation>Systolisch</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mitteldruck</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolisch</translation>
    </message>
    <message>
        <source>Power, %1</source>
        <translation>Leistung, %1</translation>
    </message>
    <message>
        <source>Maximum, %1</source>
        <translation>Maximum, %1</translation>
    </message>
    <message>
        <source>Derived, %1</source>
        <translation>Abgeleitet, %1</translation>
    </message>
    <message>
        <source>Shape, %1</source>
        <translation>Form, %1</translation>
    </message>
    <message>
        <source>Area, %1</source>
        <translation>Fläche, %1</translation>
    </message>
    <message>
        <source>Positive part, %1</source>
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
        <source>Where the pulsation power has fallen to a set share of its maximum.</source>
        <translation>Wo die Pulsationsleistung auf einen festgelegten Anteil ihres Maximums gefallen ist.</translation>
    </message>
    <message>
        <source>A factor times the pressure at the maximum of the pulsation power.</source>
        <translation>Ein Faktor mal dem Druck am Maximum der Pulsationsleistung.</translation>
    </message>
    <message>
        <source>Computed from the other two pressures.</source>
        <translation>Aus den beiden anderen Drücken berechnet.</translation>
    </message>
    <message>
        <source>Where the pulse&apos;s peak jumps as the artery closes.</source>
        <translation>Wo der Pulsgipfel beim Verschluss der Arterie springt.</translation>
    </message>
    <message>
        <source>Where the pulse&apos;s systolic and diastolic areas are equal.</source>
        <translation>Wo systolische und diastolische Fläche des Pulses gleich sind.</translation>
    </message>
    <message>
        <source>As Power, from the part of each pulse above the clamp pressure.</source>
        <translation>Wie „Leistung“, aus dem Anteil jedes Pulses über dem Anpressdruck.</translation>
    </message>
    <message>
        <source>The classic oscillometric method, as a yardstick.</source>
        <translation>Die klassische oszillometrische Methode als Vergleichsmaßstab.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Simulated: none of this comes from a person.</source>
        <translation>Simuliert: Nichts davon stammt von einem Menschen.</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>cuff</source>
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
        <source>profile shell</source>
        <translation>Profil Schale</translation>
    </message>
    <message>
        <source>profile air</source>
        <translation>Profil Luft</translation>
    </message>
    <message>
        <source>profile %1</source>
        <translation>Profil %1</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>dd.MM.yyyy</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Workstation</name>
    <message>
        <source>The translation is not installed, so the words stay English.</source>
        <translation>Die Übersetzung ist nicht installiert, die Texte bleiben deshalb englisch.</translation>
    </message>
    <message>
        <source>Something is still running or unsaved, so the language changes at the next start.</source>
        <translation>Etwas läuft noch oder ist nicht gespeichert. Die Sprache wechselt deshalb beim nächsten Start.</translation>
    </message>
    <message>
        <source>There was no database at %1, so this is a new and empty one. If it was moved, choose it in Settings before you measure.</source>
        <translation>Unter %1 gab es keine Datenbank, daher ist dies eine neue, leere. Wurde sie verschoben, wählen Sie sie vor dem Messen in den Einstellungen.</translation>
    </message>
</context>
</TS>
