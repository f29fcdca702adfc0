<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR" sourcelanguage="en">
<context>
    <name>Message</name>
    <message>
        <source>The monitor detected movement.</source>
        <translation>Le tensiomètre a détecté un mouvement.</translation>
    </message>
    <message>
        <source>Readings excluded because they failed, are estimates or were entered in error: %1.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation>Mesures exclues (en échec, estimées ou saisies par erreur)&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Simulated readings excluded: %1. If you include them, they are marked as test data.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation>Mesures simulées exclues&#xa0;: %1. Si vous les incluez, elles sont marquées comme données de test.</translation>
    </message>
    <message>
        <source>Characters replaced because the GDT character set lacks them: %1.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation>Caractères remplacés car absents du jeu de caractères GDT&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The stored waveforms of this reading are damaged.</source>
        <translation>Les courbes enregistrées de cette mesure sont endommagées.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a quoted string.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un texte entre guillemets.</translation>
    </message>
    <message>
        <source>WFDB annotations cannot have a duration, a negative time or more than 255 characters. Annotations that lost information: %1. Use EDF+ to preserve them.</source>
        <translation>Les annotations WFDB ne peuvent avoir ni durée, ni temps négatif, ni plus de 255 caractères. Annotations ayant perdu des informations&#xa0;: %1. Utilisez EDF+ pour les conserver.</translation>
    </message>
    <message>
        <source>Specify the input of at least one sensor, for example ecg=2.</source>
        <translation>Indiquez l’entrée d’au moins un capteur, par exemple ecg=2.</translation>
    </message>
    <message>
        <source>Scheduled readings must be at least 5 minutes apart. Enter 0 for none.</source>
        <translation>Les mesures programmées doivent être espacées d’au moins 5 minutes&#xa0;; 0 pour n’en prendre aucune.</translation>
    </message>
    <message>
        <source>A start time can be given only for simulated monitoring.</source>
        <translation>Une heure de début ne peut être indiquée que pour une surveillance simulée.</translation>
    </message>
    <message>
        <source>The data cannot be saved at the moment. Monitoring continues, and the data will be saved later. %1</source>
        <translation>Les données ne peuvent pas être enregistrées pour l’instant. La surveillance continue et elles seront enregistrées plus tard. %1</translation>
    </message>
    <message>
        <source>%1 The option --new ends monitoring that was interrupted on this computer.</source>
        <translation>%1 L’option --new termine une surveillance interrompue sur cet ordinateur.</translation>
    </message>
    <message>
        <source>--from must not be later than --to.</source>
        <translation>--from ne doit pas être postérieur à --to.</translation>
    </message>
    <message>
        <source>--column must have the form date=TITLE or date=1, where the field is one of %1.</source>
        <translation>--column doit être de la forme date=TITRE ou date=1, avec l’un de ces noms&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file has no column &quot;%1&quot;.</source>
        <translation>Le fichier n’a pas de colonne «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 Use --person to select a person.</source>
        <translation>%1 Choisissez une personne avec --person.</translation>
    </message>
    <message>
        <source>%1 The date order is set with --date-order dmy or mdy.</source>
        <translation>%1 L’ordre des dates se règle avec --date-order dmy ou mdy.</translation>
    </message>
    <message>
        <source>No receiver is configured. Specify --to, or configure one with: settings --receiver</source>
        <translation>Aucun destinataire n’est défini. Indiquez --to, ou définissez-en un avec&#xa0;: settings --receiver</translation>
    </message>
    <message>
        <source>The note</source>
        <translation>La note</translation>
    </message>
    <message>
        <source>A technician&apos;s account has no access to patients.</source>
        <translation>Un compte de technicien n’a pas accès aux patients.</translation>
    </message>
    <message>
        <source>Only a physician or an administrator may do this.</source>
        <translation>Seul un médecin ou un administrateur peut effectuer cette action.</translation>
    </message>
    <message>
        <source>Only an administrator may do this.</source>
        <translation>Seul un administrateur peut effectuer cette action.</translation>
    </message>
</context>
<context>
    <name>sphygma::Message</name>
    <message>
        <source>%1 The columns are %2. Assign them manually.</source>
        <extracomment>%1 is a sentence that states the problem, %2 a list of column headers.</extracomment>
        <translation>%1 Les colonnes sont %2. Attribuez-les manuellement.</translation>
    </message>
    <message>
        <source>No date column was recognised.</source>
        <translation>Aucune colonne de date n’a été reconnue.</translation>
    </message>
    <message>
        <source>No blood pressure column was recognised.</source>
        <translation>Aucune colonne de pression artérielle n’a été reconnue.</translation>
    </message>
    <message>
        <source>The systolic and diastolic columns do not form pairs.</source>
        <translation>Les colonnes systoliques et diastoliques ne vont pas par paires.</translation>
    </message>
    <message>
        <source>The columns &quot;%1&quot; and &quot;%2&quot; appear to contain the same kind of value.</source>
        <translation>Les colonnes «&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» semblent contenir le même type de valeur.</translation>
    </message>
    <message>
        <source>The file has no readings for &quot;%1&quot;. It contains these people: %2.</source>
        <translation>Le fichier ne contient aucune mesure de «&#xa0;%1&#xa0;». Il contient ces personnes&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The file contains readings of several people: %1. Select the person to import.</source>
        <translation>Le fichier contient les mesures de plusieurs personnes&#xa0;: %1. Choisissez la personne à importer.</translation>
    </message>
    <message>
        <source>Rows excluded because they belong to other people: %1.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation>Lignes exclues car elles appartiennent à d’autres personnes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The row does not identify the person.</source>
        <translation>La ligne n’indique pas à qui elle appartient.</translation>
    </message>
    <message>
        <source>The date of birth in the file (%1) differs from this patient&apos;s. Check that the file belongs to this patient.</source>
        <translation>La date de naissance du fichier (%1) diffère de celle de ce patient. Vérifiez que le fichier concerne bien ce patient.</translation>
    </message>
    <message>
        <source>The patient in the file is named &quot;%1&quot;. Check that the file belongs to this patient.</source>
        <translation>Le patient du fichier s’appelle «&#xa0;%1&#xa0;». Vérifiez que le fichier concerne bien ce patient.</translation>
    </message>
    <message>
        <source>The timing of the readings matches an ABPM schedule, so they are classed as ambulatory.</source>
        <translation>Les horaires des mesures correspondent à ceux d’une MAPA&#xa0;; elles sont donc classées comme ambulatoires.</translation>
    </message>
    <message>
        <source>In sheet &quot;%1&quot;: %2</source>
        <extracomment>%1 is the name of a worksheet, %2 the reason why one of its rows was rejected.</extracomment>
        <translation>Dans la feuille «&#xa0;%1&#xa0;»&#xa0;: %2</translation>
    </message>
    <message>
        <source>Failed measurements: %1. They are kept and count against the validity of the ABPM study.</source>
        <translation>Mesures échouées&#xa0;: %1. Elles sont conservées et prises en compte pour la validité de la MAPA.</translation>
    </message>
    <message>
        <source>A quotation mark in this row is not closed, so the following rows were read as part of it.</source>
        <translation>Un guillemet de cette ligne n’est pas fermé, et englobe donc les lignes suivantes.</translation>
    </message>
    <message>
        <source>The row has more cells than the header, so its columns may be shifted.</source>
        <translation>La ligne a plus de cellules que l’en-tête&#xa0;: ses colonnes sont peut-être décalées.</translation>
    </message>
    <message>
        <source>The monitor reported an error (%1).</source>
        <translation>Le tensiomètre a signalé une erreur (%1).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date with day, month and year.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date avec jour, mois et année.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid time of day.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une heure valide.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pressure in mmHg.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une pression en mmHg.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a blood pressure in the form 120/80.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une pression de la forme 120/80.</translation>
    </message>
    <message>
        <source>The row contains no blood pressure.</source>
        <translation>La ligne ne contient pas de pression artérielle.</translation>
    </message>
    <message>
        <source>The systolic pressure is missing.</source>
        <translation>La pression systolique manque.</translation>
    </message>
    <message>
        <source>The diastolic pressure is missing.</source>
        <translation>La pression diastolique manque.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid pulse rate.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une fréquence de pouls valide.</translation>
    </message>
    <message>
        <source>This FHIR file contains no blood pressure observations.</source>
        <translation>Ce fichier FHIR ne contient aucune observation de pression artérielle.</translation>
    </message>
    <message>
        <source>The observation&apos;s codes are not recognised as blood pressure codes.</source>
        <translation>Les codes de l’observation ne sont pas reconnus comme ceux d’une pression artérielle.</translation>
    </message>
    <message>
        <source>The observation&apos;s status is &quot;%1&quot;.</source>
        <extracomment>%1 is a FHIR status code, such as &quot;cancelled&quot;.</extracomment>
        <translation>Le statut de l’observation est «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The observation has no values.</source>
        <translation>L’observation n’a pas de valeurs.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON (%2).</source>
        <translation>La ligne %1 n’est pas du JSON valide (%2).</translation>
    </message>
    <message>
        <source>The file contains no table of readings.</source>
        <translation>Le fichier ne contient aucun tableau de mesures.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; was assumed to be in cmHg.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» est supposée en cmHg.</translation>
    </message>
    <message>
        <source>The row looks like a reading, but there is no header row above it.</source>
        <translation>La ligne ressemble à une mesure, mais aucune ligne d’en-tête ne la précède.</translation>
    </message>
    <message>
        <source>The row belongs to the header in line %1, which cannot be used. %2</source>
        <translation>La ligne dépend de l’en-tête de la ligne %1, qui est inutilisable. %2</translation>
    </message>
    <message>
        <source>Line %1 has more than %2 columns, so the file cannot be a blood pressure diary.</source>
        <translation>La ligne %1 a plus de %2 colonnes&#xa0;; le fichier ne peut donc pas être un relevé d’automesure.</translation>
    </message>
    <message>
        <source>The diary contains more than %1 MB of text. Split it into smaller files.</source>
        <translation>Le relevé contient plus de %1 Mo de texte. Scindez-le en fichiers plus petits.</translation>
    </message>
    <message>
        <source>A diary can have at most %1 rows and %2 cells. Split it into smaller files.</source>
        <translation>Un relevé peut compter au plus %1 lignes et %2 cellules. Scindez-le en plusieurs parties.</translation>
    </message>
    <message>
        <source>This is an old or encrypted Excel workbook. Save it as xlsx without a password, or as CSV.</source>
        <translation>C’est un classeur Excel ancien ou chiffré. Enregistrez-le en xlsx sans mot de passe, ou en CSV.</translation>
    </message>
    <message>
        <source>PDF files cannot be imported. Export the diary as CSV or xlsx instead.</source>
        <translation>Les fichiers PDF ne peuvent pas être importés. Exportez plutôt le relevé en CSV ou en xlsx.</translation>
    </message>
    <message>
        <source>XML and HTML files cannot be imported. Export the diary as CSV, xlsx or JSON instead.</source>
        <translation>Les fichiers XML et HTML ne peuvent pas être importés. Exportez plutôt le relevé en CSV, xlsx ou JSON.</translation>
    </message>
    <message>
        <source>The date &quot;%1&quot; in line %2 does not match the selected date order, but all dates match another one. Check the order of day and month.</source>
        <translation>La date «&#xa0;%1&#xa0;», à la ligne %2, ne suit pas l’ordre choisi, mais toutes les dates en suivent un autre. Vérifiez l’ordre du jour et du mois.</translation>
    </message>
    <message>
        <source>Some dates start with the day and others with the month, such as &quot;%1&quot; in line %2. Correct them, or specify the date order.</source>
        <translation>Certaines dates commencent par le jour, d’autres par le mois, comme «&#xa0;%1&#xa0;», à la ligne %2. Corrigez-les ou précisez l’ordre du jour et du mois.</translation>
    </message>
    <message>
        <source>The order of day and month is ambiguous, as in &quot;%1&quot; in line %2. Specify the date order.</source>
        <translation>L’ordre du jour et du mois est ambigu, comme dans «&#xa0;%1&#xa0;», à la ligne %2. Précisez lequel vient en premier.</translation>
    </message>
    <message>
        <source>Rows without a date were given the date of the row above if their time is later in the day.</source>
        <translation>Les lignes sans date prennent celle de la ligne précédente, si leur heure est plus tardive.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known time zone.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un fuseau horaire connu.</translation>
    </message>
    <message>
        <source>The date is missing.</source>
        <translation>La date manque.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date valide.</translation>
    </message>
    <message>
        <source>No exact time was recorded in the diary.</source>
        <translation>Le relevé ne donne pas d’heure exacte.</translation>
    </message>
    <message>
        <source>Readings without an exact time: %1. They were set to 12:00, or to 08:00 for morning and 20:00 for evening readings.</source>
        <translation>Mesures sans heure exacte&#xa0;: %1. Elles sont placées à midi, ou à 08:00 pour le matin et à 20:00 pour le soir.</translation>
    </message>
    <message>
        <source>Readings in an hour that was skipped or repeated at a daylight saving change: %1. The time in effect before the change was assumed.</source>
        <translation>Mesures dans une heure sautée ou répétée au changement d’heure&#xa0;: %1. Elles sont lues à l’heure en vigueur avant le changement.</translation>
    </message>
    <message>
        <source>The workbook is damaged (%1). Save it again, or save it as CSV.</source>
        <extracomment>%1 is the name of the damaged part of the file.</extracomment>
        <translation>Le classeur est endommagé (%1). Enregistrez-le de nouveau, ou en CSV.</translation>
    </message>
    <message>
        <source>The workbook has more than %1 sheets or formats. Save the diary as CSV.</source>
        <translation>Le classeur a plus de %1 feuilles ou formats. Enregistrez le relevé en CSV.</translation>
    </message>
    <message>
        <source>The workbook decompresses to more than %1 MB. Split it into smaller files.</source>
        <translation>Décompressé, le classeur dépasse %1 Mo. Scindez-le en plusieurs parties.</translation>
    </message>
    <message>
        <source>This archive is not an xlsx workbook. Extract it, or save the diary as xlsx or CSV.</source>
        <translation>Cette archive n’est pas un classeur xlsx. Décompressez-la, ou enregistrez le relevé en xlsx ou en CSV.</translation>
    </message>
    <message>
        <source>There are no readings that can be exported or sent.</source>
        <translation>Aucune mesure ne peut être exportée ou envoyée.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>Joins two complete sentences.</extracomment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid value for column &quot;%2&quot;.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une valeur valide pour la colonne «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 could not be written to the GDT folder. %2</source>
        <extracomment>%1 is a file name, %2 a sentence that gives the reason.</extracomment>
        <translation>%1 n’a pas pu être déposé dans le répertoire GDT. %2</translation>
    </message>
    <message>
        <source>The file is empty, too large or not readable.</source>
        <translation>Le fichier est vide, trop volumineux ou illisible.</translation>
    </message>
    <message>
        <source>The file cannot be deleted. Sphygma needs write permission for the GDT folder.</source>
        <translation>Impossible de supprimer le fichier. Sphygma doit pouvoir écrire dans le répertoire GDT.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid GDT ID. Use 1 to 8 letters or digits.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un ID GDT valide. Utilisez de 1 à 8 lettres ou chiffres.</translation>
    </message>
    <message>
        <source>The practice system&apos;s GDT ID must not begin with Sphygma&apos;s GDT ID.</source>
        <translation>L’ID GDT du logiciel de cabinet ne doit pas commencer par celui de Sphygma.</translation>
    </message>
    <message>
        <source>The GDT folder &quot;%1&quot; does not exist.</source>
        <translation>Le répertoire GDT «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>The GDT record type &quot;%1&quot; is not supported. Sphygma accepts 6301, 6302 and 6311.</source>
        <translation>Le type de message GDT «&#xa0;%1&#xa0;» n’est pas pris en charge. Sphygma accepte 6301, 6302 et 6311.</translation>
    </message>
    <message>
        <source>The patient ID (field 3000) is missing.</source>
        <translation>L’identifiant patient (champ 3000) est manquant.</translation>
    </message>
    <message>
        <source>The date of birth &quot;%1&quot; is not a valid date in the format DDMMYYYY.</source>
        <translation>La date de naissance «&#xa0;%1&#xa0;» n’est pas une date valide au format JJMMAAAA.</translation>
    </message>
    <message>
        <source>The date of birth of patient %1 is %2 in the practice system but %3 in Sphygma. Correct the wrong date, then send the patient from the practice system again.</source>
        <extracomment>%1 is a patient ID; %2 and %3 are dates.</extracomment>
        <translation>Le patient %1 est né le %2 selon le logiciel de cabinet, et le %3 selon Sphygma. Corrigez la date erronée, puis rappelez le patient dans le logiciel.</translation>
    </message>
    <message>
        <source>The practice system has a different name for this patient: %1, %2.</source>
        <translation>Le logiciel de cabinet a un autre nom pour ce patient&#xa0;: %1, %2.</translation>
    </message>
    <message>
        <source>This is not a GDT file: line %1 does not begin with a length and a field identifier.</source>
        <translation>Ce n’est pas un fichier GDT&#xa0;: la ligne %1 ne commence pas par une longueur et un identifiant de champ.</translation>
    </message>
    <message>
        <source>%1: The file must contain the token and nothing else.</source>
        <extracomment>%1 is a file name.</extracomment>
        <translation>%1&#xa0;: le fichier doit contenir le jeton, et rien d’autre.</translation>
    </message>
    <message>
        <source>%1: The file contains no certificate in PEM format.</source>
        <extracomment>%1 is a file name.</extracomment>
        <translation>%1&#xa0;: le fichier ne contient aucun certificat au format PEM.</translation>
    </message>
    <message>
        <source>The receiver cannot be reached (%1).</source>
        <translation>Le destinataire est injoignable (%1).</translation>
    </message>
    <message>
        <source>The receiver&apos;s certificate is not trusted (%1).</source>
        <translation>Le certificat du destinataire n’est pas approuvé (%1).</translation>
    </message>
    <message>
        <source>The receiver does not accept the token (%1).</source>
        <translation>Le destinataire n’accepte pas le jeton (%1).</translation>
    </message>
    <message>
        <source>Time-out: the receiver did not respond within %1 s.</source>
        <translation>Délai dépassé&#xa0;: le destinataire n’a pas répondu en %1 s.</translation>
    </message>
    <message>
        <source>The receiver closed the connection without an acknowledgement.</source>
        <translation>Le destinataire a fermé la connexion sans accusé de réception.</translation>
    </message>
    <message>
        <source>The receiver acknowledged a different message ID (%1).</source>
        <translation>Le destinataire a accusé réception d’un autre ID de message (%1).</translation>
    </message>
    <message>
        <source>The receiver&apos;s response is not a valid acknowledgement (%1).</source>
        <translation>La réponse du destinataire n’est pas un accusé de réception valide (%1).</translation>
    </message>
    <message>
        <source>The receiver rejected the message (%1).</source>
        <translation>Le destinataire a rejeté le message (%1).</translation>
    </message>
    <message>
        <source>There is no such pending message.</source>
        <translation>Aucun message de ce numéro n’est en attente.</translation>
    </message>
    <message>
        <source>These readings span %1 hours. The thresholds and the required numbers of readings apply to 24 hours.</source>
        <translation>Ces mesures couvrent %1 heures. Les seuils et le nombre de mesures requis valent pour 24 heures.</translation>
    </message>
    <message>
        <source>The patient is a child, so the adult thresholds do not apply.</source>
        <translation>Le patient est un enfant&#xa0;: les seuils de l’adulte ne s’appliquent pas.</translation>
    </message>
    <message>
        <source>Some of these readings come from nocturnal monitoring. Open that session&apos;s report to see its signal and gaps.</source>
        <translation>Certaines de ces mesures proviennent d’une surveillance nocturne. Ouvrez son compte rendu pour voir le signal et les lacunes.</translation>
    </message>
    <message>
        <source>The whole session was spent learning the signal&apos;s baseline, so no reading could be triggered.</source>
        <translation>Toute la séance a servi à l’apprentissage de la ligne de base&#xa0;: aucune mesure n’a pu être déclenchée.</translation>
    </message>
    <message>
        <source>The limit on triggered readings (%1) was reached. Later events did not trigger a reading.</source>
        <translation>Le nombre maximal de mesures déclenchées (%1) a été atteint. Les événements suivants n’en ont déclenché aucune.</translation>
    </message>
    <message>
        <source>This report was signed under an earlier scoring rule, which missed repeated desaturations. The current rule gives an ODI3 of %1 per hour. Correct the report to apply it.</source>
        <translation>Ce compte rendu a été signé selon une règle antérieure, qui manquait les désaturations répétées. La règle actuelle donne un IDO3 de %1 par heure. Corrigez le compte rendu pour l’appliquer.</translation>
    </message>
    <message>
        <source>This report was signed under earlier scoring rules. Under the current rules the recording is not valid. %1 Correct the report to apply them.</source>
        <translation>Ce compte rendu a été signé selon des règles antérieures. Selon les règles actuelles, l’enregistrement n’est pas valide. %1 Corrigez le compte rendu pour les appliquer.</translation>
    </message>
    <message>
        <source>This patient has no nocturnal monitoring session %1.</source>
        <translation>Ce patient n’a pas de surveillance nocturne %1.</translation>
    </message>
    <message>
        <source>This report has no version %1.</source>
        <translation>Ce compte rendu n’a pas de version %1.</translation>
    </message>
    <message>
        <source>Readings have changed since this report was signed. The report shows them as they were then. Correct it to include the changes.</source>
        <translation>Des mesures ont changé depuis la signature de ce compte rendu. Il les montre telles qu’elles étaient alors. Corrigez-le pour intégrer les changements.</translation>
    </message>
    <message>
        <source>This patient has no readings in that period.</source>
        <translation>Ce patient n’a aucune mesure sur cette période.</translation>
    </message>
    <message>
        <source>The nocturnal monitoring has not ended yet. End it first.</source>
        <translation>La surveillance nocturne n’est pas encore terminée. Terminez-la d’abord.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid sleep period. Enter its start and end, for example 23:00-07:00.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une période de sommeil valide. Saisissez son début et sa fin, par exemple 23:00-07:00.</translation>
    </message>
    <message>
        <source>There is no nocturnal monitoring session %1.</source>
        <translation>Il n’y a pas de surveillance nocturne %1.</translation>
    </message>
    <message>
        <source>This nocturnal monitoring session is no longer in the database.</source>
        <translation>Cette surveillance nocturne n’est plus dans la base de données.</translation>
    </message>
    <message>
        <source>The monitoring would start before the patient&apos;s date of birth.</source>
        <translation>La surveillance commencerait avant la date de naissance du patient.</translation>
    </message>
    <message>
        <source>There is no account &quot;%1&quot;.</source>
        <translation>Il n’y a pas de compte «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The user name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Le nom d’utilisateur</translation>
    </message>
    <message>
        <source>An account named &quot;%1&quot; already exists.</source>
        <translation>Un compte «&#xa0;%1&#xa0;» existe déjà.</translation>
    </message>
    <message>
        <source>The first account must be an administrator, who then adds the others.</source>
        <translation>Le premier compte doit être un administrateur, qui ajoutera ensuite les autres.</translation>
    </message>
    <message>
        <source>This is the last administrator. Add another one first.</source>
        <translation>C’est le dernier administrateur. Ajoutez-en d’abord un autre.</translation>
    </message>
    <message>
        <source>Entry %1 of the audit trail has been altered.</source>
        <translation>L’entrée %1 du journal d’audit a été modifiée.</translation>
    </message>
    <message>
        <source>%1: This file is empty. Choose a backup file.</source>
        <translation>%1&#xa0;: ce fichier est vide. Choisissez un fichier de sauvegarde.</translation>
    </message>
    <message>
        <source>%1: This backup failed the integrity check, so nothing was restored. %2</source>
        <translation>%1&#xa0;: cette sauvegarde a échoué au contrôle d’intégrité&#xa0;; rien n’a donc été restauré. %2</translation>
    </message>
    <message>
        <source>%1: This database already contains data, which a copy never overwrites. Specify a new database.</source>
        <translation>%1&#xa0;: cette base contient déjà des données, qu’une copie n’écrase jamais. Indiquez une nouvelle base.</translation>
    </message>
    <message>
        <source>The file is damaged (%1).</source>
        <translation>Le fichier est endommagé (%1).</translation>
    </message>
    <message>
        <source>Audit trail entries are missing before entry %1.</source>
        <translation>Des entrées du journal d’audit manquent avant l’entrée %1.</translation>
    </message>
    <message>
        <source>Row %1 of table %2 was changed outside Sphygma, before it was last changed in Sphygma.</source>
        <translation>La ligne %1 de la table %2 a été modifiée hors de Sphygma, avant sa dernière modification dans Sphygma.</translation>
    </message>
    <message>
        <source>The audit trail does not end with the expected entry.</source>
        <translation>Le journal d’audit ne se termine pas par l’entrée attendue.</translation>
    </message>
    <message>
        <source>Row %1 of table %2 was added outside Sphygma.</source>
        <translation>La ligne %1 de la table %2 a été ajoutée hors de Sphygma.</translation>
    </message>
    <message>
        <source>Row %1 of table %2 was changed outside Sphygma.</source>
        <translation>La ligne %1 de la table %2 a été modifiée hors de Sphygma.</translation>
    </message>
    <message>
        <source>Row %1 of table %2 was removed outside Sphygma.</source>
        <translation>La ligne %1 de la table %2 a été supprimée hors de Sphygma.</translation>
    </message>
    <message>
        <source>The search index does not match row %1 of table %2.</source>
        <translation>L’index de recherche ne correspond pas à la ligne %1 de la table %2.</translation>
    </message>
    <message>
        <source>The data in row %1 of table %2 is damaged.</source>
        <translation>Les données de la ligne %1 de la table %2 sont endommagées.</translation>
    </message>
    <message>
        <source>This patient has since been merged into another record. Open that record.</source>
        <translation>Ce patient a entre-temps été fusionné avec un autre dossier. Ouvrez ce dossier.</translation>
    </message>
    <message>
        <source>The patient has been erased, but traces remain in the database file until all other programs have closed it.</source>
        <translation>Le patient a été effacé, mais des traces subsistent dans le fichier de la base tant que tous les autres programmes ne l’ont pas fermé.</translation>
    </message>
    <message>
        <source>There is no study %1.</source>
        <translation>Il n’y a pas d’examen %1.</translation>
    </message>
    <message>
        <source>The date is missing or is before the patient&apos;s date of birth.</source>
        <translation>La date est manquante ou antérieure à la date de naissance du patient.</translation>
    </message>
    <message>
        <source>The note</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>La note</translation>
    </message>
    <message>
        <source>This study has already been withdrawn.</source>
        <translation>Cet examen est déjà retiré.</translation>
    </message>
    <message>
        <source>Only a physician may withdraw a study that was signed.</source>
        <translation>Seul un médecin peut retirer un examen qui a été signé.</translation>
    </message>
    <message>
        <source>The stored data of this study is damaged.</source>
        <translation>Les données enregistrées de cet examen sont endommagées.</translation>
    </message>
    <message>
        <source>This study&apos;s report has no version %1.</source>
        <translation>Le compte rendu de cet examen n’a pas de version %1.</translation>
    </message>
    <message>
        <source>It gives a baroreflex sensitivity (BPRSA) of %1 ms.</source>
        <extracomment>&quot;It&quot; is the current analysis.</extracomment>
        <translation>Elle donne une sensibilité baroréflexe (BPRSA) de %1 ms.</translation>
    </message>
    <message>
        <source>This result was computed by another version of Sphygma, and the current analysis disagrees with it. %1 Analyse the study again before you rely on it.</source>
        <translation>Ce résultat provient d’une autre version du logiciel, et l’analyse actuelle le contredit. %1 Analysez de nouveau l’examen avant de vous y fier.</translation>
    </message>
    <message>
        <source>This study has been withdrawn and can no longer be changed.</source>
        <translation>Cet examen a été retiré et ne peut plus être modifié.</translation>
    </message>
    <message>
        <source>There is not enough memory to hash the password.</source>
        <translation>La mémoire est insuffisante pour protéger un mot de passe.</translation>
    </message>
    <message>
        <source>A password needs at least %1 characters.</source>
        <translation>Un mot de passe doit compter au moins %1 caractères.</translation>
    </message>
    <message>
        <source>This database has no user accounts, so there is no need to sign in.</source>
        <translation>Cette base n’a pas de comptes d’utilisateur&#xa0;: aucune connexion n’est nécessaire.</translation>
    </message>
    <message>
        <source>Too many failed sign-in attempts. Try again in %1 s.</source>
        <translation>Trop de tentatives de connexion infructueuses. Réessayez dans %1 s.</translation>
    </message>
    <message>
        <source>The user name or the password is wrong.</source>
        <translation>Le nom d’utilisateur ou le mot de passe est incorrect.</translation>
    </message>
    <message>
        <source>This account is disabled. Ask an administrator.</source>
        <translation>Ce compte est désactivé. Adressez-vous à un administrateur.</translation>
    </message>
    <message>
        <source>There is no medication note %1.</source>
        <translation>Il n’y a pas de note de traitement %1.</translation>
    </message>
    <message>
        <source>The patient ID</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>L’identifiant patient</translation>
    </message>
    <message>
        <source>The family name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Le nom</translation>
    </message>
    <message>
        <source>The given name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Le prénom</translation>
    </message>
    <message>
        <source>The date of birth is missing.</source>
        <translation>La date de naissance manque.</translation>
    </message>
    <message>
        <source>The date of birth, %1, is in the future.</source>
        <translation>La date de naissance, %1, est dans le futur.</translation>
    </message>
    <message>
        <source>The date of birth, %1, is more than %2 years ago.</source>
        <translation>La date de naissance, %1, remonte à plus de %2 ans.</translation>
    </message>
    <message>
        <source>An arm circumference of %1 cm is not plausible. It must be from 5 to 90 cm.</source>
        <translation>Un tour de bras de %1 cm n’est pas plausible. Il doit être compris entre 5 et 90 cm.</translation>
    </message>
    <message>
        <source>A patient characteristic</source>
        <extracomment>The origin, medication or habits field, used as the subject of an error message.</extracomment>
        <translation>Une caractéristique du patient</translation>
    </message>
    <message>
        <source>Another patient already has the ID &quot;%1&quot;.</source>
        <translation>Un autre patient a déjà l’identifiant «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This patient is no longer in the database.</source>
        <translation>Ce patient n’est plus dans la base.</translation>
    </message>
    <message>
        <source>The patient with the ID &quot;%1&quot; is no longer in the database. Add the patient again, with the same name and date of birth.</source>
        <translation>Le patient portant l’identifiant «&#xa0;%1&#xa0;» n’est plus dans la base. Ajoutez-le de nouveau, avec les mêmes nom et date de naissance.</translation>
    </message>
    <message>
        <source>There is a reading dated %1, which is before the date of birth, %2.</source>
        <translation>Il existe une mesure du %1, antérieure à la date de naissance, %2.</translation>
    </message>
    <message>
        <source>The reason</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Le motif</translation>
    </message>
    <message>
        <source>No patient has the ID &quot;%1&quot;.</source>
        <translation>Aucun patient n’a l’identifiant «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The file is damaged.</source>
        <translation>Le fichier est endommagé.</translation>
    </message>
    <message>
        <source>The file was written by a newer version of Sphygma. Update Sphygma to read it.</source>
        <translation>Le fichier provient d’une version plus récente de Sphygma. Mettez Sphygma à jour pour le lire.</translation>
    </message>
    <message>
        <source>Pending readings from this computer have now been saved: %1. With an alert: %2.</source>
        <extracomment>%1 and %2 are numbers of readings.</extracomment>
        <translation>Mesures en attente sur cet ordinateur, maintenant enregistrées&#xa0;: %1. Avec alerte&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Pending readings from this computer have now been saved: %1.</source>
        <translation>Mesures en attente sur cet ordinateur, maintenant enregistrées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Part of a nocturnal monitoring session has not been saved yet. %1</source>
        <translation>Une partie d’une surveillance nocturne n’est pas encore enregistrée. %1</translation>
    </message>
    <message>
        <source>The clinic name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Le nom de la clinique</translation>
    </message>
    <message>
        <source>The patient ID issuer</source>
        <extracomment>Name of an input field (the HL7 assigning authority), used as the subject of an error message.</extracomment>
        <translation>L’émetteur de l’identifiant patient</translation>
    </message>
    <message>
        <source>The path</source>
        <extracomment>A file path, used as the subject of an error message.</extracomment>
        <translation>Le chemin</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be an absolute path, starting with a slash.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un chemin absolu, commençant par une barre oblique.</translation>
    </message>
    <message>
        <source>The name of the alarm file must end in .jsonl. It may be a named pipe or a link to a port.</source>
        <translation>Le nom du fichier d’alarmes doit se terminer par .jsonl. Ce peut être un tube nommé ou un lien vers un port.</translation>
    </message>
    <message>
        <source>The time until the window locks must be from 1 to %1 minutes.</source>
        <translation>Le délai de verrouillage de la fenêtre doit être compris entre 1 et %1 minutes.</translation>
    </message>
    <message>
        <source>This reading is marked as entered in error and can no longer be changed.</source>
        <translation>Cette mesure est marquée comme saisie par erreur et ne peut plus être modifiée.</translation>
    </message>
    <message>
        <source>Someone else has changed this reading in the meantime. Review it again.</source>
        <translation>Quelqu’un a modifié cette mesure entre-temps. Consultez-la de nouveau.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Values cannot be added to a failed measurement or removed from a reading. Enter a new reading manually, or mark this one as entered in error.</source>
        <translation>On ne peut ni attribuer de valeurs à une mesure en échec, ni les ôter à une mesure réussie. Saisissez-en une nouvelle, ou marquez celle-ci comme saisie par erreur.</translation>
    </message>
    <message>
        <source>The analysis gave no reading.</source>
        <translation>L’analyse n’a donné aucune mesure.</translation>
    </message>
    <message>
        <source>This measurement failed, so it is already excluded.</source>
        <translation>Cette mesure a échoué&#xa0;: elle est donc déjà exclue.</translation>
    </message>
    <message>
        <source>This reading has not been excluded.</source>
        <translation>Cette mesure n’a pas été exclue.</translation>
    </message>
    <message>
        <source>The reading already belongs to this patient.</source>
        <translation>La mesure appartient déjà à ce patient.</translation>
    </message>
    <message>
        <source>These two records already refer to the same patient.</source>
        <translation>Ces deux dossiers désignent déjà le même patient.</translation>
    </message>
    <message>
        <source>The reading&apos;s date, %1, is in the future.</source>
        <translation>La date de la mesure, %1, est dans le futur.</translation>
    </message>
    <message>
        <source>A text field of the reading</source>
        <extracomment>Used as the subject of an error message.</extracomment>
        <translation>Un champ de texte de la mesure</translation>
    </message>
    <message>
        <source>Readings outside the alert limits: %1. The latest is %2/%3 on %4.</source>
        <extracomment>%1 is a count, %2/%3 are the systolic and diastolic pressures, and %4 is a date.</extracomment>
        <translation>Mesures hors des limites d’alerte&#xa0;: %1. La plus récente est %2/%3, du %4.</translation>
    </message>
    <message>
        <source>This patient has no import %1.</source>
        <translation>Ce patient n’a pas d’import %1.</translation>
    </message>
    <message>
        <source>Import %1 has already been undone.</source>
        <translation>L’import %1 a déjà été annulé.</translation>
    </message>
    <message>
        <source>This access could not be recorded in the audit trail. %1</source>
        <translation>Cette consultation n’a pas pu être inscrite au journal d’audit. %1</translation>
    </message>
    <message>
        <source>There is no reading %1.</source>
        <translation>Il n’y a pas de mesure %1.</translation>
    </message>
    <message>
        <source>The time of the reading is missing.</source>
        <translation>L’heure de la mesure manque.</translation>
    </message>
    <message>
        <source>The reading&apos;s date, %1, is before the patient&apos;s date of birth.</source>
        <translation>La date de la mesure, %1, précède la naissance du patient.</translation>
    </message>
    <message>
        <source>The address must not contain a user name, password or query. Put the access token in a file instead.</source>
        <translation>L’adresse ne doit contenir ni nom d’utilisateur, ni mot de passe, ni requête. Placez plutôt le jeton d’accès dans un fichier.</translation>
    </message>
    <message>
        <source>http:// is not encrypted, so others could read the readings and the token. Use https://.</source>
        <translation>http:// n’est pas chiffré&#xa0;: des tiers pourraient lire les mesures et le jeton. Utilisez https://.</translation>
    </message>
    <message>
        <source>The address must have the form mllp://HOST:PORT or https://HOST/fhir.</source>
        <translation>L’adresse doit être de la forme mllp://HOST:PORT ou https://HOST/fhir.</translation>
    </message>
    <message>
        <source>The password hashing library could not be initialised.</source>
        <translation>La bibliothèque de hachage des mots de passe n’a pas pu être initialisée.</translation>
    </message>
    <message>
        <source>This database requires you to sign in with a user name and a password.</source>
        <translation>Cette base exige une connexion avec un nom d’utilisateur et un mot de passe.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no systolic pressures in mmHg that follow the R peaks.</source>
        <translation>La voie «&#xa0;%1&#xa0;» ne donne pas de pressions systoliques en mmHg qui suivent les pics R.</translation>
    </message>
    <message>
        <source>Baroreflex analysis requires an ECG. The channels are: %1.</source>
        <translation>L’analyse du baroréflexe exige un ECG. Les voies sont&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 If it is the ECG, choose it as the ECG channel.</source>
        <extracomment>%1 is a warning that a channel looks like a pulse wave.</extracomment>
        <translation>%1 S’il s’agit bien de l’ECG, choisissez-le comme voie ECG.</translation>
    </message>
    <message>
        <source>The beats were corrected manually.</source>
        <translation>Les battements ont été corrigés manuellement.</translation>
    </message>
    <message>
        <source>The ECG has no usable beats. Check the electrodes.</source>
        <translation>L’ECG n’a aucun battement exploitable. Vérifiez les électrodes.</translation>
    </message>
    <message>
        <source>The rhythm is irregular for %1 % of the beats, as in atrial fibrillation. Baroreflex sensitivity and heart rate variability can be measured only in sinus rhythm.</source>
        <translation>Pour %1&#xa0;% des battements, le rythme est irrégulier, comme dans la fibrillation atriale. La sensibilité baroréflexe et la variabilité de la fréquence cardiaque ne se mesurent qu’en rythme sinusal.</translation>
    </message>
    <message>
        <source>There are no anchor beats. A pulse wave or a pressure signal that follows the R peaks is required.</source>
        <translation>Il n’y a aucun battement d’ancrage. Il faut une onde de pouls ou un signal de pression qui suive les pics R.</translation>
    </message>
    <message>
        <source>%1 Beats in the recording: %2.</source>
        <translation>%1 Battements dans l’enregistrement&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 Intervals in total: %2; next to an ectopic beat: %3; excluded for other reasons: %4.</source>
        <translation>%1 Intervalles au total&#xa0;: %2&#xa0;; voisins d’une extrasystole&#xa0;: %3&#xa0;; exclus pour d’autres raisons&#xa0;: %4.</translation>
    </message>
    <message>
        <source>%1 beats were excluded because the rhythm is irregular, as in atrial fibrillation. Review the ECG.</source>
        <translation>%1 battements ont été exclus, car le rythme est irrégulier, comme dans la fibrillation atriale. Examinez l’ECG.</translation>
    </message>
    <message>
        <source>The baroreflex sensitivity (BPRSA) is based on only %1 anchor beats. A longer recording would be more reliable.</source>
        <translation>La sensibilité baroréflexe (BPRSA) ne repose que sur %1 battements d’ancrage. Un enregistrement plus long serait plus fiable.</translation>
    </message>
    <message>
        <source>The heart rate is %1 bpm. Was the patient at rest and in sinus rhythm?</source>
        <translation>La fréquence cardiaque est de %1 bpm. Le patient était-il au repos et en rythme sinusal&#xa0;?</translation>
    </message>
    <message>
        <source>The RR intervals hardly vary. If the rhythm is paced, none of these results is meaningful.</source>
        <translation>Les intervalles RR varient à peine. Si le rythme est électro-entraîné, aucun de ces résultats n’est interprétable.</translation>
    </message>
    <message>
        <source>Pressure-based anchor beats require an arterial or finger pressure in mmHg, or a column named sbp_mmHg. Neither was found.</source>
        <translation>Les battements d’ancrage fondés sur la pression exigent une pression artérielle ou digitale en mmHg, ou une colonne sbp_mmHg. Aucune n’a été trouvée.</translation>
    </message>
    <message>
        <source>No exact time column shows which beat each interval belongs to. If each row&apos;s interval ends at its beat, the baroreflex sensitivity (BPRSA) is %1 ms instead. Export the table with the beat times.</source>
        <translation>Aucune colonne de temps exacte n’indique à quel battement appartient chaque intervalle. Si l’intervalle de chaque ligne se termine à son battement, la sensibilité baroréflexe (BPRSA) vaut plutôt %1 ms. Exportez le tableau avec les temps des battements.</translation>
    </message>
    <message>
        <source>Implausible pressure or PAT values excluded: %1.</source>
        <extracomment>PAT is the pulse arrival time. %1 is a count.</extracomment>
        <translation>Valeurs de pression ou de PAT invraisemblables exclues&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The stored result of this study is damaged.</source>
        <translation>Le résultat enregistré de cet examen est endommagé.</translation>
    </message>
    <message>
        <source>The time column contradicts the intervals. %1 Export one row per beat in chronological order, or remove the time column if it is wrong.</source>
        <extracomment>%1 is a sentence that describes the contradiction.</extracomment>
        <translation>La colonne de temps contredit les intervalles. %1 Exportez une ligne par battement, dans l’ordre chronologique, ou supprimez la colonne de temps si elle est fausse.</translation>
    </message>
    <message>
        <source>The rows are not sorted by time.</source>
        <translation>Les lignes ne sont pas triées par ordre chronologique.</translation>
    </message>
    <message>
        <source>The table lists the newest beat first, so it was read from the bottom up.</source>
        <translation>Le tableau commence par le battement le plus récent&#xa0;; il a donc été lu de bas en haut.</translation>
    </message>
    <message>
        <source>The rows are evenly spaced %1 s apart, while a beat lasts about %2 s: the series was resampled.</source>
        <translation>Les lignes sont régulièrement espacées de %1 s, alors qu’un battement dure environ %2 s&#xa0;: la série a été rééchantillonnée.</translation>
    </message>
    <message>
        <source>The rows are about %1 s apart, while a beat lasts about %2 s.</source>
        <translation>Les lignes sont espacées d’environ %1 s, alors qu’un battement dure environ %2 s.</translation>
    </message>
    <message>
        <source>Each row&apos;s time is that of the beat that ends its interval, so its pressure and PAT were paired with the next row&apos;s interval.</source>
        <extracomment>PAT is the pulse arrival time.</extracomment>
        <translation>Le temps de chaque ligne est celui du battement qui termine son intervalle. Sa pression et son PAT ont donc été appariés à l’intervalle de la ligne suivante.</translation>
    </message>
    <message>
        <source>In %1 of %2 rows the time does not advance by the interval.</source>
        <translation>Dans %1 lignes sur %2, le temps n’avance pas de la durée de l’intervalle.</translation>
    </message>
    <message>
        <source>The intervals add up to %1 s more than the time column spans.</source>
        <translation>La somme des intervalles dépasse de %1 s la durée couverte par la colonne de temps.</translation>
    </message>
    <message>
        <source>There are too few anchor beats for the baroreflex sensitivity (BPRSA): %1 found, %2 required. Each must lie within %3 consecutive normal intervals.</source>
        <translation>Trop peu de battements d’ancrage pour la sensibilité baroréflexe (BPRSA)&#xa0;: %1, alors qu’il en faut %2. Chacun doit se situer au sein de %3 intervalles normaux consécutifs.</translation>
    </message>
    <message>
        <source>%1 If this is a beat table, name its RR interval column rr_ms.</source>
        <extracomment>%1 is an error message about a missing sampling rate.</extracomment>
        <translation>%1 S’il s’agit d’un tableau de battements, nommez sa colonne d’intervalles RR rr_ms.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is a file name, and %2 is an error message about that file.</extracomment>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The operation could not be completed: %1</source>
        <translation>L’opération n’a pas pu aboutir&#xa0;: %1</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>Impossible d’écrire le fichier (%1).</translation>
    </message>
    <message>
        <source>This pipe or device delivers more than %1 MB. Save the data to a file first.</source>
        <translation>Ce tube ou ce périphérique fournit plus de %1 Mo. Enregistrez d’abord les données dans un fichier.</translation>
    </message>
    <message>
        <source>This is the database itself. Choose another file.</source>
        <translation>Il s’agit de la base de données elle-même. Choisissez un autre fichier.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>C’est un répertoire, pas un fichier.</translation>
    </message>
    <message>
        <source>The file does not exist.</source>
        <translation>Le fichier n’existe pas.</translation>
    </message>
    <message>
        <source>The file cannot be opened (%1).</source>
        <translation>Impossible d’ouvrir le fichier (%1).</translation>
    </message>
    <message>
        <source>This is a pipe, and no program writes to it.</source>
        <translation>C’est un tube, et aucun programme n’y écrit.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>Impossible de lire le fichier (%1).</translation>
    </message>
    <message>
        <source>The folder does not exist or is not writable.</source>
        <translation>Le répertoire n’existe pas ou n’est pas accessible en écriture.</translation>
    </message>
    <message>
        <source>This is a folder. Specify a file name.</source>
        <translation>C’est un répertoire. Indiquez un nom de fichier.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB. Split it into parts.</source>
        <translation>Le fichier dépasse %1 Mo. Scindez-le en plusieurs parties.</translation>
    </message>
    <message>
        <source>A line is longer than %1 MB. A table needs one row for each sample or reading.</source>
        <translation>Une ligne dépasse %1 Mo. Un tableau doit avoir une ligne par échantillon ou par mesure.</translation>
    </message>
    <message>
        <source>The recording has more than %1 channels. Export only those that are needed.</source>
        <translation>L’enregistrement a plus de %1 voies. N’exportez que celles qui sont utiles.</translation>
    </message>
    <message>
        <source>The recording&apos;s channels consist of more than %1 segments. Split the recording into parts.</source>
        <translation>Les voies de l’enregistrement comptent plus de %1 segments. Scindez-le.</translation>
    </message>
    <message>
        <source>The file&apos;s JSON or XML is nested more than %1 levels deep.</source>
        <translation>Le JSON ou le XML du fichier est imbriqué sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>A sampling rate must be from %1 to %2 Hz.</source>
        <translation>Une fréquence d’échantillonnage doit être comprise entre %1 et %2 Hz.</translation>
    </message>
    <message>
        <source>An object in the file&apos;s JSON has more than %1 keys.</source>
        <translation>Un objet du JSON de ce fichier a plus de %1 clés.</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>plus de place sur le disque</translation>
    </message>
    <message>
        <source>Disk quota exceeded</source>
        <translation>quota de disque dépassé</translation>
    </message>
    <message>
        <source>File too large</source>
        <translation>fichier trop volumineux</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>permission refusée</translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation>système de fichiers en lecture seule</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>fichier ou répertoire introuvable</translation>
    </message>
    <message>
        <source>Is a directory</source>
        <translation>c’est un répertoire</translation>
    </message>
    <message>
        <source>Input/output error</source>
        <translation>erreur d’entrée/sortie</translation>
    </message>
    <message>
        <source>Device or resource busy</source>
        <translation>appareil ou ressource occupé</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no usable beats.</source>
        <translation>La voie «&#xa0;%1&#xa0;» n’a aucun battement exploitable.</translation>
    </message>
    <message>
        <source>No beats were detected in %1 s of channel &quot;%2&quot;.</source>
        <translation>Aucun battement n’a été détecté sur %1 s de la voie «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>At %1 s the pulse arrival time (PAT) jumps from %2 to %3 ms. Values before and after the jump cannot be compared.</source>
        <translation>À %1 s, le temps d’arrivée du pouls (PAT) saute de %2 à %3 ms. Les valeurs avant et après ce saut ne sont pas comparables.</translation>
    </message>
    <message>
        <source>The PAT jumps %1 times in total.</source>
        <extracomment>PAT is the pulse arrival time. %1 is always more than 5.</extracomment>
        <translation>Le PAT saute %1 fois au total.</translation>
    </message>
    <message>
        <source>The pulses do not follow the R peaks, so the pulse arrival time (PAT) cannot be measured.</source>
        <translation>Les ondes de pouls ne suivent pas les pics R&#xa0;: le temps d’arrivée du pouls (PAT) ne peut pas être mesuré.</translation>
    </message>
    <message>
        <source>There are no usable beats: the signal is flat, contains only noise or is too short. Check the electrodes and the sensor.</source>
        <translation>Aucun battement n’est exploitable&#xa0;: le signal est plat, n’est que du bruit ou est trop court. Vérifiez les électrodes et le capteur.</translation>
    </message>
    <message>
        <source>The sampling rate of channel &quot;%1&quot; is too low for beat detection. At least %2 Hz is required.</source>
        <translation>La fréquence d’échantillonnage de la voie «&#xa0;%1&#xa0;» est trop basse pour détecter les battements. Il faut au moins %2 Hz.</translation>
    </message>
    <message>
        <source>No channel is an ECG sampled at %1 Hz or more, or a pulse wave sampled at %2 Hz or more. The channels are: %3.</source>
        <translation>Aucune voie n’est un ECG échantillonné à au moins %1 Hz, ni une onde de pouls échantillonnée à au moins %2 Hz. Les voies sont&#xa0;: %3.</translation>
    </message>
    <message>
        <source>The ECG and the pulse were swapped back: &quot;%1&quot; has the shape of an ECG, and &quot;%2&quot; that of a pulse wave. Check the cables and the channel names.</source>
        <translation>L’ECG et l’onde de pouls ont été permutés&#xa0;: «&#xa0;%1&#xa0;» a la forme d’un ECG, et «&#xa0;%2&#xa0;» celle d’une onde de pouls. Vérifiez les câbles et les noms des voies.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the shape of an ECG, so it was not used as a pulse. Check the cables and the channel names.</source>
        <translation>«&#xa0;%1&#xa0;» a la forme d’un ECG et n’a donc pas servi d’onde de pouls. Vérifiez les câbles et les noms des voies.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was treated as an ECG because of its waveform.</source>
        <translation>D’après sa forme, la voie «&#xa0;%1&#xa0;» a été considérée comme un ECG.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was treated as a pulse wave because of its waveform.</source>
        <translation>D’après sa forme, la voie «&#xa0;%1&#xa0;» a été considérée comme une onde de pouls.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the shape of a pulse wave, or its QRS complexes are very wide. Look at the trace, and check the cables and the channel names.</source>
        <translation>«&#xa0;%1&#xa0;» a la forme d’une onde de pouls, ou ses complexes QRS sont très larges. Examinez le tracé, et vérifiez les câbles et les noms des voies.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; falls faster than it rises, so it was inverted.</source>
        <translation>La voie «&#xa0;%1&#xa0;» descend plus vite qu’elle ne monte&#xa0;; elle a donc été inversée.</translation>
    </message>
    <message>
        <source>These corrections were saved by a newer version of Sphygma. Update Sphygma.</source>
        <translation>Ces corrections proviennent d’une version plus récente de Sphygma. Mettez Sphygma à jour.</translation>
    </message>
    <message>
        <source>These corrections belong to another recording. Move this file to another folder.</source>
        <translation>Ces corrections appartiennent à un autre enregistrement. Déplacez ce fichier dans un autre répertoire.</translation>
    </message>
    <message>
        <source>This corrections file is damaged. Move it to another folder.</source>
        <translation>Ce fichier de corrections est endommagé. Déplacez-le dans un autre répertoire.</translation>
    </message>
    <message>
        <source>The stored beat corrections are damaged.</source>
        <translation>Les corrections enregistrées des battements sont endommagées.</translation>
    </message>
    <message>
        <source>The alert limits %1 and %2 are not valid. The lower limit must be below the upper limit, and both must be between 0 and %3.</source>
        <translation>Les limites d’alerte %1 et %2 ne sont pas valides. La limite basse doit être inférieure à la limite haute, et toutes deux comprises entre 0 et %3.</translation>
    </message>
    <message>
        <source>Valid readings: only %1 of %2 planned, which is less than 70 %.</source>
        <translation>Mesures valides&#xa0;: seulement %1 sur %2 prévues, soit moins de 70&#xa0;%.</translation>
    </message>
    <message>
        <source>Too few night-time readings: %1 (at least 7 are required).</source>
        <translation>Trop peu de mesures de nuit&#xa0;: %1 (il en faut au moins 7).</translation>
    </message>
    <message>
        <source>There is a gap of %1 hours with no valid reading (at most %2 hours are allowed).</source>
        <translation>Il y a une lacune de %1 heures sans mesure valide, pour un maximum admis de %2.</translation>
    </message>
    <message>
        <source>Too few daytime readings: %1 (at least 20 are required).</source>
        <translation>Trop peu de mesures de jour&#xa0;: %1 (il en faut au moins 20).</translation>
    </message>
    <message>
        <source>The height in cm</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>La taille, en cm,</translation>
    </message>
    <message>
        <source>The weight in kg</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>Le poids, en kg,</translation>
    </message>
    <message>
        <source>The arm length in cm</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>La longueur du bras, en cm,</translation>
    </message>
    <message>
        <source>The heart-to-sensor distance in cm</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>La distance du cœur au capteur, en cm,</translation>
    </message>
    <message>
        <source>%1 must be between %2 and %3.</source>
        <extracomment>%1 is a quantity, such as &quot;The height in cm&quot;; %2 and %3 are its limits.</extracomment>
        <translation>%1 doit se situer entre %2 et %3.</translation>
    </message>
    <message>
        <source>%1 of %2 is not possible. It must be between %3 and %4.</source>
        <extracomment>%1 is a quantity, such as &quot;A systolic pressure&quot;; %2 is its value; %3 and %4 are its limits.</extracomment>
        <translation>%1 de %2 est impossible. La valeur doit être comprise entre %3 et %4.</translation>
    </message>
    <message>
        <source>A systolic pressure</source>
        <extracomment>Start of the sentence &quot;%1 of %2 is not possible.&quot;</extracomment>
        <translation>Une pression systolique</translation>
    </message>
    <message>
        <source>A diastolic pressure</source>
        <extracomment>Start of the sentence &quot;%1 of %2 is not possible.&quot;</extracomment>
        <translation>Une pression diastolique</translation>
    </message>
    <message>
        <source>%1/%2 is not possible. The systolic pressure comes first, and must be at least %3 mmHg above the diastolic.</source>
        <translation>%1/%2 est impossible. La pression systolique vient en premier et doit dépasser la diastolique d’au moins %3 mmHg.</translation>
    </message>
    <message>
        <source>A mean arterial pressure</source>
        <extracomment>Start of the sentence &quot;%1 of %2 is not possible.&quot;</extracomment>
        <translation>Une pression artérielle moyenne</translation>
    </message>
    <message>
        <source>A pulse rate</source>
        <extracomment>Start of the sentence &quot;%1 of %2 is not possible.&quot;</extracomment>
        <translation>Une fréquence du pouls</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid blood pressure. Enter two whole numbers in mmHg, for example 120/80.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une pression artérielle valide. Saisissez deux nombres entiers en mmHg, par exemple 120/80.</translation>
    </message>
    <message>
        <source>The measurement was aborted and gives no reading. Measure again.</source>
        <translation>Cette mesure a été interrompue et ne donne aucun résultat. Refaites la mesure.</translation>
    </message>
    <message>
        <source>The deflated cuff read %1 mmHg instead of 0. Have the pressure sensor calibrated.</source>
        <translation>Le brassard dégonflé indiquait %1 mmHg au lieu de 0. Faites étalonner le capteur de pression.</translation>
    </message>
    <message>
        <source>A pulse amplitude of %1 mmHg could come from either cuff type. Select the cuff profile.</source>
        <translation>Une amplitude de pouls de %1 mmHg peut provenir des deux types de brassard. Choisissez le profil de brassard.</translation>
    </message>
    <message>
        <source>A pulse amplitude of %1 mmHg does not match the profile &quot;%2&quot;, which is for another cuff type.</source>
        <translation>Une amplitude de pouls de %1 mmHg ne correspond pas au profil «&#xa0;%2&#xa0;», prévu pour un autre type de brassard.</translation>
    </message>
    <message>
        <source>An oscillation of %1 Hz, possibly a tremor, was filtered out.</source>
        <translation>Une oscillation de %1 Hz, évoquant un tremblement, a été filtrée.</translation>
    </message>
    <message>
        <source>The recording contains %1 pressure ramps. The reading is from the ramp between %2 and %3 s.</source>
        <translation>L’enregistrement contient %1 rampes de pression. La mesure provient de la rampe située entre %2 et %3 s.</translation>
    </message>
    <message>
        <source>No recording gave a reading with this profile.</source>
        <translation>Aucun enregistrement n’a donné de mesure avec ce profil.</translation>
    </message>
    <message>
        <source>No recording gave a reading. The first error was: %1</source>
        <translation>Aucun enregistrement n’a donné de mesure. Première erreur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Leave-one-subject-out cross-validation needs usable recordings of at least two subjects, but these are all from one subject.</source>
        <translation>La validation croisée, qui exclut un sujet à la fois, exige des enregistrements exploitables d’au moins deux sujets, or ceux-ci proviennent tous du même.</translation>
    </message>
    <message>
        <source>The recording has several pressure channels; &quot;%1&quot; was used as the cuff pressure.</source>
        <translation>L’enregistrement comporte plusieurs voies de pression&#xa0;; «&#xa0;%1&#xa0;» a été utilisée comme pression du brassard.</translation>
    </message>
    <message>
        <source>The cuff pressure channel could not be identified. Specify one of these: %1.</source>
        <translation>La voie de pression du brassard n’a pas pu être identifiée. Désignez l’une de celles-ci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was used as the cuff pressure, because it is the only channel with a pressure ramp.</source>
        <translation>«&#xa0;%1&#xa0;», seule voie présentant une rampe de pression, a été utilisée comme pression du brassard.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no known unit and was read as mmHg.</source>
        <translation>La voie «&#xa0;%1&#xa0;» n’indique aucune unité connue et a été lue en mmHg.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is in %2, which is not a unit of pressure. Save it in mmHg or kPa.</source>
        <translation>La voie «&#xa0;%1&#xa0;» est en %2, qui n’est pas une unité de pression. Enregistrez-la en mmHg ou en kPa.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is too long. A cuff pressure recording is limited to %2 million samples and %3 days. Split the recording into parts.</source>
        <translation>La voie «&#xa0;%1&#xa0;» est trop longue pour une pression de brassard, limitée à %2&#xa0;millions d’échantillons et à %3&#xa0;jours. Découpez l’enregistrement.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; contains no values.</source>
        <translation>La voie «&#xa0;%1&#xa0;» ne contient aucune valeur.</translation>
    </message>
    <message>
        <source>The time column implies a sampling rate of %1 Hz, which is too high for a cuff. Add the unit to the column heading, or specify the sampling rate.</source>
        <translation>La colonne de temps donne une fréquence d’échantillonnage de %1 Hz, trop élevée pour un brassard. Ajoutez l’unité au titre de la colonne, ou indiquez la fréquence d’échantillonnage.</translation>
    </message>
    <message>
        <source>A sampling rate of %1 Hz is too low to detect pulses; at least %2 Hz is needed. Check the unit of the time column.</source>
        <translation>Une fréquence d’échantillonnage de %1 Hz est trop faible pour détecter les pulsations&#xa0;; il faut au moins %2 Hz. Vérifiez l’unité de la colonne de temps.</translation>
    </message>
    <message>
        <source>Samples are missing, first at %1 s. The affected pulses were excluded.</source>
        <translation>Des échantillons manquent, pour la première fois à %1 s. Les pulsations concernées ont été exclues.</translation>
    </message>
    <message>
        <source>The sensor saturates at %1 mmHg. The clipped pulses were excluded.</source>
        <translation>Le capteur sature à %1 mmHg. Les pulsations écrêtées ont été exclues.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; ranges from %2 to %3 mmHg, which is implausible for a cuff. Check its unit and its calibration.</source>
        <translation>La voie «&#xa0;%1&#xa0;» va de %2 à %3 mmHg, ce qui n’est pas plausible pour un brassard. Vérifiez son unité et son étalonnage.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from %2 to %3.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un nombre entier de %2 à %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number from %2 to %3.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un nombre de %2 à %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» doit prendre l’une de ces valeurs&#xa0;: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of estimates of that pressure.</source>
        <translation>«&#xa0;%1&#xa0;» doit être une liste d’estimations de cette pression.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a quoted string.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un texte entre guillemets.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing.</source>
        <translation>«&#xa0;%1&#xa0;» manque.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known profile constant.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une constante de profil connue.</translation>
    </message>
    <message>
        <source>This is not a cuff profile: it has no &quot;format_version&quot;.</source>
        <translation>Ce n’est pas un profil de brassard&#xa0;: il n’a pas de «&#xa0;format_version&#xa0;».</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1</source>
        <translation>Ce n’est pas du JSON valide&#xa0;: %1</translation>
    </message>
    <message>
        <source>The profile has format version %1, but this version of Sphygma reads format version %2. Update Sphygma to use it.</source>
        <translation>Le profil est au format %1, mais cette version de Sphygma lit le format %2. Mettez Sphygma à jour pour l’utiliser.</translation>
    </message>
    <message>
        <source>%1 The profile must be &quot;shell&quot;, &quot;air&quot; or a JSON file.</source>
        <translation>%1 Le profil doit être «&#xa0;shell&#xa0;», «&#xa0;air&#xa0;» ou un fichier JSON.</translation>
    </message>
    <message>
        <source>The pressure is a flat line at %1 mmHg. Check that the sensor is connected and that the cuff inflates.</source>
        <translation>La pression est une ligne plate à %1 mmHg. Vérifiez que le capteur est branché et que le brassard se gonfle.</translation>
    </message>
    <message>
        <source>The signal contains only noise and no cuff pressure ramp. Check the sensor and its cable.</source>
        <translation>Le signal n’est que du bruit, sans rampe de pression du brassard. Vérifiez le capteur et son câble.</translation>
    </message>
    <message>
        <source>The cuff pressure never rose above %1 mmHg, so no ramp reached the systolic pressure. If the values are in kPa, add the unit to the column heading.</source>
        <translation>La pression du brassard n’a jamais dépassé %1 mmHg&#xa0;: aucune rampe n’a donc atteint la pression systolique. Si les valeurs sont en kPa, indiquez-le dans le titre de la colonne.</translation>
    </message>
    <message>
        <source>The recording has no pressure ramp: the cuff pressure was constant or changed too fast. Deflate or inflate at about 3 mmHg/s.</source>
        <translation>L’enregistrement n’a pas de rampe de pression&#xa0;: la pression du brassard est restée constante ou a varié trop vite. Dégonflez ou gonflez à environ 3 mmHg/s.</translation>
    </message>
    <message>
        <source>No pulse was detected in the cuff pressure. Check that the cuff is on the arm and fits snugly.</source>
        <translation>Aucun pouls n’a été détecté dans la pression du brassard. Vérifiez que le brassard est posé sur le bras et bien ajusté.</translation>
    </message>
    <message>
        <source>The pressure ramp contains too few pulses, because it is too fast or incomplete. It should last at least 20 seconds.</source>
        <translation>La rampe de pression contient trop peu de pulsations, car elle est trop rapide ou incomplète. Elle doit durer au moins 20 secondes.</translation>
    </message>
    <message>
        <source>No pulse could be detected because of noise or movement. Check that the cuff is on the arm, keep the arm still, and measure again.</source>
        <translation>Aucun pouls n’a pu être détecté en raison de bruit ou de mouvements. Vérifiez que le brassard est posé sur le bras, gardez le bras immobile et refaites la mesure.</translation>
    </message>
    <message>
        <source>The cuff was not inflated far enough above the systolic pressure: the pulses are still large at the peak pressure of %1 mmHg. Inflate about 30 mmHg higher.</source>
        <translation>Le brassard n’a pas été gonflé assez au-dessus de la pression systolique&#xa0;: les pulsations sont encore amples à la pression maximale de %1 mmHg. Gonflez environ 30 mmHg plus haut.</translation>
    </message>
    <message>
        <source>The pressure ramp does not reach the diastolic pressure: it goes no lower than %1 mmHg. Extend it by about 20 mmHg at the low end.</source>
        <translation>La rampe de pression n’atteint pas la pression diastolique&#xa0;: elle ne descend pas sous %1 mmHg. Prolongez-la d’environ 20 mmHg vers le bas.</translation>
    </message>
    <message>
        <source>The pulse amplitudes vary too much for a reading, because of movement or a very irregular heartbeat. Keep the arm still and measure again.</source>
        <translation>L’amplitude des pulsations varie trop pour une mesure, du fait d’un mouvement ou d’un rythme cardiaque très irrégulier. Gardez le bras immobile et refaites la mesure.</translation>
    </message>
    <message>
        <source>No usable pulse was recorded over a range of %1 mmHg. Check for lost samples, and use a slower ramp.</source>
        <translation>Aucune pulsation exploitable n’a été enregistrée sur une plage de %1 mmHg. Vérifiez si des échantillons ont été perdus, et utilisez une rampe plus lente.</translation>
    </message>
    <message>
        <source>The pulse amplitudes are uneven, possibly because of movement. Keep the arm still and measure again.</source>
        <translation>L’amplitude des pulsations est inégale, peut-être à cause d’un mouvement. Gardez le bras immobile et refaites la mesure.</translation>
    </message>
    <message>
        <source>A tremor or another rhythmic movement overlaps the pulses. Support the arm and measure again, or measure by auscultation.</source>
        <translation>Un tremblement ou un autre mouvement rythmique se superpose aux pulsations. Soutenez le bras et refaites la mesure, ou utilisez la méthode auscultatoire.</translation>
    </message>
    <message>
        <source>Samples are missing between the systolic and diastolic pressure. Measure again.</source>
        <translation>Des échantillons manquent entre les pressions systolique et diastolique. Refaites la mesure.</translation>
    </message>
    <message>
        <source>No usable pulse was recorded over a range of %1 mmHg.</source>
        <translation>Aucune pulsation exploitable n’a été enregistrée sur une plage de %1 mmHg.</translation>
    </message>
    <message>
        <source>The pulse is irregular, which makes any cuff reading less accurate. Repeat the reading, or measure by auscultation.</source>
        <translation>Le pouls est irrégulier, ce qui rend toute mesure au brassard moins exacte. Répétez la mesure, ou utilisez la méthode auscultatoire.</translation>
    </message>
    <message>
        <source>The cuff pressure went only just below the diastolic pressure, which may be lower than shown.</source>
        <translation>La pression du brassard est descendue à peine sous la pression diastolique, qui peut être plus basse qu’indiqué.</translation>
    </message>
    <message>
        <source>The pressure is outside the rated range of the method.</source>
        <translation>La pression est hors de la plage de mesure prévue pour la méthode.</translation>
    </message>
    <message>
        <source>The pulse pressure is unusually wide, and the true value may be wider still.</source>
        <translation>La pression pulsée est inhabituellement élevée, et peut l’être plus encore en réalité.</translation>
    </message>
    <message>
        <source>The pulse pressure is very narrow, and the true value may be narrower still. Check the patient, and confirm by auscultation.</source>
        <translation>La pression pulsée est très pincée, et peut l’être plus encore en réalité. Examinez le patient et confirmez par la méthode auscultatoire.</translation>
    </message>
    <message>
        <source>The pulse rate is so low that beats may have been missed. Count the pulse manually.</source>
        <translation>Le pouls est si lent que des battements ont pu être manqués. Comptez-le manuellement.</translation>
    </message>
    <message>
        <source>The pulses do not form an oscillometric envelope. Deflate or inflate at a steady rate.</source>
        <translation>Les pulsations ne forment pas d’enveloppe oscillométrique. Dégonflez ou gonflez à vitesse régulière.</translation>
    </message>
    <message>
        <source>The pressure estimates are inconsistent. Check that the profile matches the cuff, and measure again.</source>
        <translation>Les estimations de pression sont incohérentes. Vérifiez que le profil correspond au brassard, et refaites la mesure.</translation>
    </message>
    <message>
        <source>The calibration at %1 s lies outside the recording, which lasts %2 s.</source>
        <translation>La calibration à %1 s est hors de l’enregistrement, qui dure %2 s.</translation>
    </message>
    <message>
        <source>The calibration at %1 s falls in a gap with no usable beats.</source>
        <translation>La calibration à %1 s tombe dans une lacune&#xa0;: il n’y a aucun battement exploitable autour.</translation>
    </message>
    <message>
        <source>Uncalibrated: the pressure level is only the value expected for such a patient. The signals provide only the changes.</source>
        <translation>Non calibrée&#xa0;: le niveau de pression n’est que celui attendu chez un tel patient. Les signaux ne donnent que les variations.</translation>
    </message>
    <message>
        <source>Without an ECG, the estimate is based only on the shape of the pulse wave, which is the least reliable method.</source>
        <translation>Sans ECG, l’estimation ne repose que sur la forme de l’onde de pouls, ce qui est la méthode la moins fiable.</translation>
    </message>
    <message>
        <source>The model&apos;s default values apply to adults only.</source>
        <translation>Les valeurs par défaut du modèle ne valent que pour l’adulte.</translation>
    </message>
    <message>
        <source>The cuff readings fit the model poorly: predicting each from the others gives an RMS error of %1 mmHg.</source>
        <translation>Les mesures au brassard concordent mal avec le modèle&#xa0;: prédire chacune à partir des autres donne une erreur quadratique moyenne de %1 mmHg.</translation>
    </message>
    <message>
        <source>The calibration at %1 s was not used: its pulse timing differs too much from that of the first calibration.</source>
        <translation>La calibration à %1 s n’a pas été utilisée&#xa0;: son délai de l’onde de pouls diffère trop de celui de la première calibration.</translation>
    </message>
    <message>
        <source>Beats without an estimate: %1. Their pulse timing is unknown, or differs too much from that at calibration.</source>
        <translation>Battements sans estimation&#xa0;: %1. Leur délai de l’onde de pouls est inconnu, ou diffère trop de celui de la calibration.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid calibration. Give the time in seconds and the cuff reading, for example 50:120/80.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une calibration valide. Indiquez l’instant en secondes et la mesure au brassard, par exemple 50:120/80.</translation>
    </message>
    <message>
        <source>The pulse arrival time is too long to be physiological, so the monitor must be delaying the signal. Pulse wave velocities cannot be computed.</source>
        <translation>Le temps d’arrivée du pouls est trop long pour être physiologique&#xa0;: le moniteur retarde donc le signal. Les vitesses de l’onde de pouls ne peuvent pas être calculées.</translation>
    </message>
    <message>
        <source>Neither body height nor path length was given, so the arterial path to the sensor is assumed to be %1 cm.</source>
        <translation>Ni la taille ni la longueur du trajet n’ont été indiquées&#xa0;: le trajet artériel jusqu’au capteur est supposé de %1 cm.</translation>
    </message>
    <message>
        <source>The autonomic tone method needs an ECG whose R peaks can be paired with the pulses.</source>
        <translation>La méthode du tonus autonome exige un ECG dont les pics R peuvent être appariés aux pulsations.</translation>
    </message>
    <message>
        <source>There are too few usable pulses for an estimate.</source>
        <translation>Il y a trop peu de pulsations exploitables pour une estimation.</translation>
    </message>
    <message>
        <source>No beat has a pulse timing from which a pressure can be estimated.</source>
        <translation>Aucun battement n’a un délai de l’onde de pouls permettant d’estimer une pression.</translation>
    </message>
    <message>
        <source>A PPG or arterial pressure channel is required. The available channels are: %1.</source>
        <translation>Une voie PPG ou de pression artérielle est nécessaire. Voies disponibles&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Irregular beats, as in atrial fibrillation: %1. Autonomic tone cannot be computed for them, and their pulse timing says little about pressure.</source>
        <translation>Battements irréguliers, comme dans la fibrillation atriale&#xa0;: %1. Leur tonus autonome ne peut pas être calculé, et leur délai de l’onde de pouls renseigne peu sur la pression.</translation>
    </message>
    <message>
        <source>A jump in pulse arrival time of 80 ms or less may be physiological, so it is treated as a change of pressure. Calibrate again after the jump.</source>
        <translation>Un saut du temps d’arrivée du pouls de 80 ms ou moins peut être physiologique, et compte donc comme une variation de pression. Recalibrez après ce saut.</translation>
    </message>
    <message>
        <source>The reading cannot be used for calibration: there is no signal from the acquisition unit.</source>
        <translation>La mesure ne peut pas servir à la calibration&#xa0;: il n’y a pas de signal de l’unité d’acquisition.</translation>
    </message>
    <message>
        <source>The reading cannot be used for calibration: there were no usable beats while it was taken. Put the finger sensor on the arm without the cuff.</source>
        <translation>La mesure ne peut pas servir à la calibration&#xa0;: aucun battement n’était exploitable pendant la prise. Placez le capteur de doigt au bras sans brassard.</translation>
    </message>
    <message>
        <source>The file is truncated: it contains %1 of %2 data records.</source>
        <translation>Le fichier est tronqué&#xa0;: il contient %1 blocs de données sur %2.</translation>
    </message>
    <message>
        <source>The file&apos;s size corresponds to a data record count of %1, but its header declares %2. The extra data was not read.</source>
        <translation>La taille du fichier correspond à un nombre de blocs de données de %1, mais son en-tête en déclare %2. Les données en trop n’ont pas été lues.</translation>
    </message>
    <message>
        <source>Some annotations are damaged and were skipped.</source>
        <translation>Certaines annotations sont endommagées et ont été ignorées.</translation>
    </message>
    <message>
        <source>The file is marked as discontinuous, but some data records have no start time. Each was placed directly after the previous record, so gaps may have been missed.</source>
        <translation>Le fichier est déclaré discontinu, mais certains blocs de données n’ont pas d’heure de début. Chacun a été placé juste après le précédent&#xa0;; des lacunes ont donc pu passer inaperçues.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was skipped. %2</source>
        <extracomment>%1 is the channel&apos;s name, %2 a sentence that gives the reason.</extracomment>
        <translation>La voie «&#xa0;%1&#xa0;» a été ignorée. %2</translation>
    </message>
    <message>
        <source>None of the channels can be read. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Aucune voie n’est lisible. %1</translation>
    </message>
    <message>
        <source>The file has more than %1 data records. Split it into smaller files.</source>
        <translation>Le fichier contient plus de %1 blocs de données. Scindez-le en fichiers plus petits.</translation>
    </message>
    <message>
        <source>The file is truncated after its header and contains no samples.</source>
        <translation>Le fichier est tronqué après son en-tête&#xa0;: il ne contient aucun échantillon.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was skipped because the file ends before its samples.</source>
        <translation>La voie «&#xa0;%1&#xa0;» a été ignorée, car le fichier se termine avant ses échantillons.</translation>
    </message>
    <message>
        <source>The file contains no samples.</source>
        <translation>Le fichier ne contient aucun échantillon.</translation>
    </message>
    <message>
        <source>The EDF header is damaged: &quot;%1&quot; is not valid as %2.</source>
        <extracomment>%1 is the content of a header field, %2 the field&apos;s name, such as &quot;the number of signals&quot;.</extracomment>
        <translation>L’en-tête EDF est endommagé&#xa0;: «&#xa0;%1&#xa0;» n’est pas valide pour %2.</translation>
    </message>
    <message>
        <source>Its scaling is invalid: the physical range %1 to %2 is mapped to the digital range %3 to %4.</source>
        <extracomment>&quot;Its&quot; refers to a channel of an EDF file.</extracomment>
        <translation>Sa mise à l’échelle n’est pas valide&#xa0;: la plage physique de %1 à %2 correspond à la plage numérique de %3 à %4.</translation>
    </message>
    <message>
        <source>Its number of samples per data record is invalid: &quot;%1&quot;.</source>
        <extracomment>&quot;Its&quot; refers to a channel of an EDF file.</extracomment>
        <translation>Son nombre d’échantillons par bloc de données n’est pas valide&#xa0;: «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>the number of samples of &quot;%1&quot;</source>
        <extracomment>The name of an EDF header field, inserted into an error message. %1 is a channel&apos;s name.</extracomment>
        <translation>le nombre d’échantillons de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>The file is not an EDF file, or its header is truncated.</source>
        <translation>Ce n’est pas un fichier EDF, ou il est tronqué dans son en-tête.</translation>
    </message>
    <message>
        <source>The file is not an EDF or BDF file, despite its name.</source>
        <translation>Ce n’est pas un fichier EDF ou BDF, malgré son nom.</translation>
    </message>
    <message>
        <source>the number of signals</source>
        <extracomment>The name of an EDF header field, inserted into an error message.</extracomment>
        <translation>le nombre de signaux</translation>
    </message>
    <message>
        <source>The header is truncated: it does not describe all of its signals (%1 declared).</source>
        <translation>L’en-tête est tronqué&#xa0;: il ne décrit pas tous les signaux (nombre déclaré&#xa0;: %1).</translation>
    </message>
    <message>
        <source>The file contains only annotations and no signals.</source>
        <translation>Le fichier ne contient que des annotations, et aucun signal.</translation>
    </message>
    <message>
        <source>the duration of a data record</source>
        <extracomment>The name of an EDF header field, inserted into an error message.</extracomment>
        <translation>la durée d’un bloc de données</translation>
    </message>
    <message>
        <source>The recording has more channels or data records than the EDF format allows.</source>
        <translation>L’enregistrement a plus de voies ou de blocs de données que le format EDF ne le permet.</translation>
    </message>
    <message>
        <source>This is a binary workbook or an archive, not a text file. Save the table as CSV.</source>
        <translation>Il s’agit d’un classeur binaire ou d’une archive, et non d’un fichier texte. Enregistrez le tableau au format CSV.</translation>
    </message>
    <message>
        <source>The file is binary, not text in a known encoding.</source>
        <translation>Le fichier est binaire, et non du texte dans un encodage connu.</translation>
    </message>
    <message>
        <source>The channels&apos; sampling rates have no common divisor. Sphygma reads them back exactly, but other programs will see them rounded by up to %1 Hz.</source>
        <translation>Les fréquences d’échantillonnage des voies n’ont pas de diviseur commun. Sphygma les relit exactement, mais les autres programmes les verront arrondies, de %1 Hz au plus.</translation>
    </message>
    <message>
        <source>The channels differ too much in length to be padded to the same length. Save the recording as .csv instead.</source>
        <translation>Les voies ont des longueurs trop différentes pour être égalisées. Enregistrez plutôt au format .csv.</translation>
    </message>
    <message>
        <source>The file&apos;s segments have too few channels in common to form one recording. Open them separately.</source>
        <translation>Les segments du fichier ont trop peu de voies communes pour former un seul enregistrement. Ouvrez-les séparément.</translation>
    </message>
    <message>
        <source>%1 A WFDB data file needs its header (.hea) in the same folder.</source>
        <extracomment>%1 is a complete error message.</extracomment>
        <translation>%1 Un fichier de données WFDB exige son en-tête (.hea) dans le même répertoire.</translation>
    </message>
    <message>
        <source>Non-numeric cells were treated as gaps (count: %1, first in line %2).</source>
        <translation>Des cellules non numériques ont été traitées comme des lacunes (nombre&#xa0;: %1, la première à la ligne %2).</translation>
    </message>
    <message>
        <source>The values in column &quot;%1&quot; are mostly near %2, which is not physiologically plausible. Add the unit to the column header, as in rr_ms, ptt_ms or sbp_mmHg.</source>
        <translation>Les valeurs de la colonne «&#xa0;%1&#xa0;» sont pour la plupart proches de %2, ce qui n’est pas physiologiquement plausible. Indiquez l’unité dans l’en-tête de la colonne, par exemple rr_ms, ptt_ms ou sbp_mmHg.</translation>
    </message>
    <message>
        <source>The LabChart header above line %1 has no valid sampling interval.</source>
        <translation>L’en-tête LabChart au-dessus de la ligne %1 ne contient aucun intervalle d’échantillonnage valide.</translation>
    </message>
    <message>
        <source>The blocks have no start times, so they were separated by gaps of 1 s. Export them again with the date in the header.</source>
        <translation>Les blocs n’ont pas d’heure de début&#xa0;; ils ont donc été séparés par des lacunes de 1 s. Exportez-les de nouveau avec la date dans l’en-tête.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was skipped because no column has that name.</source>
        <translation>La voie «&#xa0;%1&#xa0;» a été ignorée, car aucune colonne ne porte ce nom.</translation>
    </message>
    <message>
        <source>The table is truncated: it has fewer rows than its header declares.</source>
        <translation>Le tableau est tronqué&#xa0;: il a moins de lignes que son en-tête n’en déclare.</translation>
    </message>
    <message>
        <source>The table lists each channel&apos;s sampling rate but has no time_s column. It is truncated or has been edited.</source>
        <translation>Le tableau indique la fréquence d’échantillonnage de chaque voie, mais n’a pas de colonne time_s. Il est tronqué ou a été modifié.</translation>
    </message>
    <message>
        <source>The time jumps far ahead in line %1. Correct that line.</source>
        <translation>Le temps fait un grand bond à la ligne %1. Corrigez cette ligne.</translation>
    </message>
    <message>
        <source>The OpenSignals header is damaged or truncated.</source>
        <translation>L’en-tête OpenSignals est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>The OpenSignals header lacks the sampling rate or the channels.</source>
        <translation>Il manque la fréquence d’échantillonnage ou les voies dans l’en-tête OpenSignals.</translation>
    </message>
    <message>
        <source>The file has no data rows that match the columns in its OpenSignals header.</source>
        <translation>Le fichier ne contient aucune ligne de données correspondant aux colonnes de son en-tête OpenSignals.</translation>
    </message>
    <message>
        <source>The file is truncated: it contains %1 of %2 samples.</source>
        <translation>Le fichier est tronqué&#xa0;: il contient %1 échantillons sur %2.</translation>
    </message>
    <message>
        <source>The file&apos;s header contains the sampling rate, so the rate you specified was ignored.</source>
        <translation>L’en-tête du fichier contient la fréquence d’échantillonnage&#xa0;; celle que vous avez indiquée a donc été ignorée.</translation>
    </message>
    <message>
        <source>The subject is missing in line %1.</source>
        <extracomment>&quot;Subject&quot; is a participant in a study.</extracomment>
        <translation>Le sujet est manquant à la ligne %1.</translation>
    </message>
    <message>
        <source>Line %1 has &quot;%2&quot; in column %3, which is not a valid blood pressure.</source>
        <translation>La ligne %1 contient «&#xa0;%2&#xa0;» dans la colonne %3, ce qui n’est pas une pression artérielle valide.</translation>
    </message>
    <message>
        <source>The pressures in line %1 are inconsistent: they must be in the order systolic &gt; mean &gt; diastolic.</source>
        <translation>À la ligne %1, les pressions ne respectent pas l’ordre systolique &gt; moyenne &gt; diastolique.</translation>
    </message>
    <message>
        <source>A reference table needs a header row with the columns file, subject, systolic and diastolic. None was found.</source>
        <translation>Un tableau de référence doit avoir une ligne d’en-tête avec les colonnes file, subject, systolic et diastolic. Aucune n’a été trouvée.</translation>
    </message>
    <message>
        <source>Line %1 was skipped because it does not name a recording.</source>
        <translation>La ligne %1 n’indique aucun enregistrement et a été ignorée.</translation>
    </message>
    <message>
        <source>Line %1 repeats a recording that is already listed.</source>
        <translation>La ligne %1 cite un enregistrement pour la deuxième fois.</translation>
    </message>
    <message>
        <source>The table lists no recordings.</source>
        <translation>Le tableau ne cite aucun enregistrement.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; contains non-numeric cells, which were treated as missing (count: %2).</source>
        <translation>La colonne «&#xa0;%1&#xa0;» contient des cellules non numériques, traitées comme manquantes (nombre&#xa0;: %2).</translation>
    </message>
    <message>
        <source>The file is truncated in its last row, which was skipped.</source>
        <translation>Le fichier est tronqué dans sa dernière ligne, qui a été ignorée.</translation>
    </message>
    <message>
        <source>The file contains no rows of numbers. Either it is not a recording, or it is truncated in or after its header.</source>
        <translation>Le fichier ne contient aucune ligne de nombres. Ce n’est pas un enregistrement, ou il est tronqué dans ou après son en-tête.</translation>
    </message>
    <message>
        <source>The table has more than %1 columns. It needs one row for each sample and one column for each channel.</source>
        <translation>Le tableau a plus de %1 colonnes. Il faut une ligne par échantillon et une colonne par voie.</translation>
    </message>
    <message>
        <source>Line %1 has %2 column headers, but the rows below it have %3 columns. If the numbers use decimal commas, save the table with semicolons or tabs as separators.</source>
        <translation>La ligne %1 contient %2 en-têtes de colonne, mais les lignes suivantes ont %3 colonnes. Si les nombres ont des virgules décimales, enregistrez le tableau avec des points-virgules ou des tabulations comme séparateurs.</translation>
    </message>
    <message>
        <source>Up to line %1, more than %2 cells are missing compared with the widest rows. Save each recording in a separate file.</source>
        <translation>Jusqu’à la ligne %1, il manque plus de %2 cellules par rapport aux lignes les plus larges. Placez chaque enregistrement dans un fichier distinct.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; contains no numbers.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» ne contient aucun nombre.</translation>
    </message>
    <message>
        <source>The time column &quot;%1&quot; has no unit and was read as %2. If that is wrong, add the unit to the column header or specify the sampling rate.</source>
        <extracomment>%1 is a column header, %2 a unit symbol such as ms.</extracomment>
        <translation>La colonne de temps «&#xa0;%1&#xa0;» n’a pas d’unité et a été lue en %2. Si c’est inexact, ajoutez l’unité à son en-tête ou indiquez la fréquence d’échantillonnage.</translation>
    </message>
    <message>
        <source>This file is a blood pressure diary, not a signal recording.</source>
        <translation>Ce fichier est un relevé de mesures de pression artérielle, et non un enregistrement de signaux.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; contains non-numeric cells, which were treated as missing (count: %2). The first is &quot;%3&quot; in line %4.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» contient des cellules non numériques, traitées comme manquantes (nombre&#xa0;: %2). La première est «&#xa0;%3&#xa0;», à la ligne %4.</translation>
    </message>
    <message>
        <source>The table has a time column, but no column of samples.</source>
        <translation>Le tableau a une colonne de temps, mais aucune colonne d’échantillons.</translation>
    </message>
    <message>
        <source>The table has a time column, so the sampling rate you specified was ignored.</source>
        <translation>Le tableau a une colonne de temps&#xa0;; la fréquence d’échantillonnage indiquée a donc été ignorée.</translation>
    </message>
    <message>
        <source>The table has no time column. Specify the sampling rate, or add a column with a header such as time_s.</source>
        <translation>Le tableau n’a pas de colonne de temps. Indiquez sa fréquence d’échantillonnage, ou ajoutez une colonne intitulée par exemple time_s.</translation>
    </message>
    <message>
        <source>The time runs backwards in line %1. Sort the rows by time, or save each recording in a separate file.</source>
        <translation>Le temps recule à la ligne %1. Triez les lignes par temps, ou placez chaque enregistrement dans son propre fichier.</translation>
    </message>
    <message>
        <source>The table has fewer than two distinct timestamps. Either it is truncated, or its timestamps are too coarse and the sampling rate must be specified.</source>
        <translation>Le tableau contient moins de deux horodatages distincts. Soit il est tronqué, soit ses horodatages sont trop grossiers et il faut indiquer la fréquence d’échantillonnage.</translation>
    </message>
    <message>
        <source>The time column is too coarse to determine the sampling rate. Specify the sampling rate.</source>
        <translation>La colonne de temps est trop peu précise pour déterminer la fréquence d’échantillonnage. Indiquez cette fréquence.</translation>
    </message>
    <message>
        <source>The time jumps far ahead in line %1. Correct that line, or save each recording in a separate file.</source>
        <translation>Le temps fait un grand bond à la ligne %1. Corrigez cette ligne, ou placez chaque enregistrement dans son propre fichier.</translation>
    </message>
    <message>
        <source>The file&apos;s timestamps jump backwards at %1 s. The remaining data was appended directly, so later times differ from those in the file.</source>
        <translation>Les horodatages du fichier reculent à %1 s. Les données suivantes ont été placées juste après&#xa0;; les temps ultérieurs diffèrent donc de ceux du fichier.</translation>
    </message>
    <message>
        <source>The gap of %1 s at %2 s is too long and was shortened, so later times differ from those in the file.</source>
        <translation>La lacune de %1 s à %2 s est trop longue pour être conservée. Elle a été raccourcie&#xa0;: les temps ultérieurs ne sont donc pas ceux du fichier.</translation>
    </message>
    <message>
        <source>The annotations could not be loaded. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Les annotations n’ont pas pu être chargées. %1</translation>
    </message>
    <message>
        <source>The annotation file %1 is truncated or damaged. Annotations read: %2.</source>
        <translation>Le fichier d’annotations %1 est tronqué ou endommagé. Annotations lues&#xa0;: %2.</translation>
    </message>
    <message>
        <source>WFDB annotations cannot have a duration, a negative time or more than 255 characters. Annotations that lost information: %1. Use EDF+ to preserve them.</source>
        <translation>Les annotations WFDB ne peuvent avoir ni durée, ni temps négatif, ni plus de 255 caractères. Annotations ayant perdu des informations&#xa0;: %1. Utilisez EDF+ pour les conserver.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; does not match its checksum. The file has been modified or damaged.</source>
        <translation>La voie «&#xa0;%1&#xa0;» ne correspond pas à sa somme de contrôle. Le fichier a été modifié ou endommagé.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has no samples because its skew extends beyond the end of the file.</source>
        <extracomment>&quot;Skew&quot; is the WFDB term for a channel&apos;s time offset.</extracomment>
        <translation>La voie «&#xa0;%1&#xa0;» n’a aucun échantillon, car son décalage (skew) dépasse la fin du fichier.</translation>
    </message>
    <message>
        <source>This is a device or a pipe, not a file.</source>
        <translation>C’est un périphérique ou un tube, pas un fichier.</translation>
    </message>
    <message>
        <source>The record&apos;s data file is missing or unreadable. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Le fichier de données de l’enregistrement est absent ou illisible. %1</translation>
    </message>
    <message>
        <source>The header specifies conflicting formats for the data file %1.</source>
        <translation>L’en-tête indique des formats contradictoires pour le fichier de données %1.</translation>
    </message>
    <message>
        <source>The data file %1 decompresses to more than %2 samples. Split it into smaller files.</source>
        <translation>Décompressé, le fichier de données %1 dépasse %2 échantillons. Scindez-le.</translation>
    </message>
    <message>
        <source>The data file %1 contains no FLAC samples with the declared number of channels (%2).</source>
        <translation>Le fichier de données %1 ne contient aucun échantillon FLAC ayant le nombre de voies déclaré (%2).</translation>
    </message>
    <message>
        <source>The data file %1 is empty.</source>
        <translation>Le fichier de données %1 est vide.</translation>
    </message>
    <message>
        <source>The data file %1 is truncated: it contains %2 of %3 samples.</source>
        <translation>Le fichier de données %1 est tronqué&#xa0;: il contient %2 échantillons sur %3.</translation>
    </message>
    <message>
        <source>The data file %1 is damaged after %2 samples.</source>
        <translation>Le fichier de données %1 est endommagé après %2 échantillons.</translation>
    </message>
    <message>
        <source>The header is damaged or truncated at &quot;%1&quot;.</source>
        <translation>L’en-tête est endommagé ou tronqué à «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The header is truncated: it ends before every signal is described.</source>
        <translation>L’en-tête est tronqué&#xa0;: il se termine avant d’avoir décrit tous les signaux.</translation>
    </message>
    <message>
        <source>The record has more than %1 segments. Split it into smaller records.</source>
        <translation>L’enregistrement a plus de %1 segments. Scindez-le.</translation>
    </message>
    <message>
        <source>Segment %1 is truncated: it contains %2 of %3 samples.</source>
        <translation>Le segment %1 est tronqué&#xa0;: il contient %2 échantillons sur %3.</translation>
    </message>
    <message>
        <source>Segment %1 is itself a multi-segment record, which is not allowed.</source>
        <translation>Le segment %1 est lui-même composé de segments, ce qui n’est pas autorisé.</translation>
    </message>
    <message>
        <source>The header is truncated: it lists %1 of %2 segments.</source>
        <translation>L’en-tête est tronqué&#xa0;: il cite %1 segments sur %2.</translation>
    </message>
    <message>
        <source>The header repeats its segments too often. Reading stopped at %1 s.</source>
        <translation>L’en-tête répète trop souvent ses segments. La lecture s’est arrêtée à %1 s.</translation>
    </message>
    <message>
        <source>Segment %1 was skipped. %2</source>
        <extracomment>%1 is the segment&apos;s name, %2 a sentence that gives the reason.</extracomment>
        <translation>Le segment %1 a été ignoré. %2</translation>
    </message>
    <message>
        <source>%1 is not a known WFDB signal format.</source>
        <translation>%1 n’est pas un format de signal WFDB connu.</translation>
    </message>
    <message>
        <source>Its signal format is 0, so no samples are stored.</source>
        <extracomment>&quot;Its&quot; refers to a channel of a WFDB record.</extracomment>
        <translation>Son format de signal est 0&#xa0;: aucun échantillon n’est stocké.</translation>
    </message>
    <message>
        <source>The file %1 already existed and will be read as this record&apos;s annotations. Remove it if it belongs to another record.</source>
        <translation>%1 existait déjà et sera lu comme les annotations de cet enregistrement. Supprimez-le s’il appartient à un autre.</translation>
    </message>
    <message>
        <source>CSV files cannot store annotations. Annotations omitted: %1. Use EDF+ or WFDB to preserve them.</source>
        <translation>Un fichier CSV ne peut pas contenir d’annotations. Annotations omises&#xa0;: %1. Utilisez EDF+ ou WFDB pour les conserver.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has neither samples nor a unit, so its column will not be read as a channel.</source>
        <translation>La voie «&#xa0;%1&#xa0;» n’a ni échantillons ni unité&#xa0;: sa colonne ne sera pas lue comme une voie.</translation>
    </message>
    <message>
        <source>The file name of a recording must end in .csv, .edf or .hea.</source>
        <translation>Le nom de fichier d’un enregistrement doit se terminer par .csv, .edf ou .hea.</translation>
    </message>
    <message>
        <source>The name of a WFDB record must not contain a space or a #.</source>
        <translation>Le nom d’un enregistrement WFDB ne peut contenir ni espace ni #.</translation>
    </message>
    <message>
        <source>The recording has no samples to write.</source>
        <translation>L’enregistrement n’a aucun échantillon à écrire.</translation>
    </message>
    <message>
        <source>The sensor was not adjusted, because it is off by more than 10 mmHg or 10 %. Check the reference manometer, or have the device repaired.</source>
        <translation>Le capteur n’a pas été ajusté, car son écart dépasse 10 mmHg ou 10&#xa0;%. Vérifiez le manomètre de référence, ou faites réparer l’appareil.</translation>
    </message>
    <message>
        <source>This device is blocked for patient use: it has failed a service test or is out of service. Use another device.</source>
        <translation>Cet appareil est bloqué pour les patients&#xa0;: il a échoué à un test de maintenance, ou est hors service. Utilisez-en un autre.</translation>
    </message>
    <message>
        <source>This device&apos;s service check is overdue. Inform the service technician.</source>
        <translation>Le contrôle de cet appareil est en retard. Prévenez le technicien de maintenance.</translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;. The channels are: %2.</source>
        <translation>Il n’y a pas de voie «&#xa0;%1&#xa0;». Les voies sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The pulse arrival time (PAT) cannot be measured from signals on separate clocks, because their offset is unknown. Both signals must come from one acquisition unit that samples them together.</source>
        <translation>Le temps d’arrivée du pouls (PAT) ne peut pas être mesuré sur des signaux à horloges distinctes, car leur décalage est inconnu. Les deux signaux doivent provenir d’une même unité d’acquisition qui les échantillonne ensemble.</translation>
    </message>
    <message>
        <source>Pulse wave velocity requires the distance between the two pulse sites.</source>
        <translation>La vitesse de l’onde de pouls exige la distance entre les deux sites de pouls.</translation>
    </message>
    <message>
        <source>Pulse wave velocity needs pulse waves from two sites. The available channels are: %1.</source>
        <translation>La vitesse de l’onde de pouls exige l’onde de pouls en deux sites. Voies disponibles&#xa0;: %1.</translation>
    </message>
    <message>
        <source>An SpO2 channel, or a red and an infrared channel, is required. Specify the channel if it has another name. The available channels are: %1.</source>
        <translation>Une voie SpO2, ou une voie rouge et une infrarouge, est nécessaire. Désignez-la si elle porte un autre nom. Voies disponibles&#xa0;: %1.</translation>
    </message>
    <message>
        <source>SpO2 was calculated from the red and infrared signals with a generic calibration curve, not this sensor&apos;s own. Its changes are usable, but its level may be wrong by a few percent.</source>
        <translation>La SpO2 a été calculée à partir du rouge et de l’infrarouge avec une courbe générique, et non celle de ce capteur. Ses variations sont exploitables&#xa0;; son niveau peut être faux de quelques pour cent.</translation>
    </message>
    <message>
        <source>A respiration channel is required. The available channels are: %1.</source>
        <translation>Une voie de respiration est nécessaire. Voies disponibles&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The stored nocturnal monitoring session cannot be read: %1</source>
        <translation>La surveillance nocturne enregistrée est illisible&#xa0;: %1</translation>
    </message>
    <message>
        <source>There is no pulse wave for %1 min, so the SpO2 during that time is not valid. Check that the probe was on the finger.</source>
        <translation>Pendant %1 min, il n’y a pas d’onde de pouls&#xa0;; la SpO2 de cette période n’est donc pas valide. Vérifiez que le capteur était sur le doigt.</translation>
    </message>
    <message>
        <source>The recording is longer than %1 days. Check its sampling rate.</source>
        <translation>L’enregistrement dure plus de %1 jours. Vérifiez sa fréquence d’échantillonnage.</translation>
    </message>
    <message>
        <source>The learning phase covered the whole recording (%1 s), so nothing was left to monitor.</source>
        <translation>La phase d’apprentissage a couvert tout l’enregistrement (%1 s)&#xa0;: il ne restait rien à surveiller.</translation>
    </message>
    <message>
        <source>There is too little data for a baseline: %1 s of good signal in %2 values, but %3 s and %4 values are needed. No reading can be triggered.</source>
        <translation>Trop peu de données pour une ligne de base&#xa0;: %1 s de bon signal en %2 valeurs, alors qu’il faut %3 s et %4 valeurs. Aucune mesure ne peut être déclenchée.</translation>
    </message>
    <message>
        <source>The signal stayed constant at %1 during the learning phase. No reading can be triggered.</source>
        <translation>Le signal est resté constant à %1 pendant la phase d’apprentissage. Aucune mesure ne peut être déclenchée.</translation>
    </message>
    <message>
        <source>This computer cannot play alarm sounds (%1).</source>
        <extracomment>%1 is the reason, such as &quot;no audio device was found&quot;.</extracomment>
        <translation>Cet ordinateur ne peut pas émettre les alarmes sonores (%1).</translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; must have the form name=value.</source>
        <translation>L’option «&#xa0;%1&#xa0;» doit être de la forme nom=valeur.</translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; is given twice.</source>
        <translation>L’option «&#xa0;%1&#xa0;» est indiquée deux fois.</translation>
    </message>
    <message>
        <source>The option %1 must be a number from %2 to %3.</source>
        <translation>L’option %1 doit être un nombre de %2 à %3.</translation>
    </message>
    <message>
        <source>The option %1 must be a whole number.</source>
        <translation>L’option %1 doit être un nombre entier.</translation>
    </message>
    <message>
        <source>The option %1 must be one of: %2.</source>
        <translation>L’option %1 doit prendre l’une de ces valeurs&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Unknown option &quot;%1&quot;. This device accepts: %2.</source>
        <translation>Option «&#xa0;%1&#xa0;» inconnue. Cet appareil accepte&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Specify the input of at least one sensor, for example ecg=2.</source>
        <translation>Indiquez l’entrée d’au moins un capteur, par exemple ecg=2.</translation>
    </message>
    <message>
        <source>The device has stopped sending data. Check its cable and its battery.</source>
        <translation>L’appareil n’envoie plus de données. Vérifiez son câble et sa batterie.</translation>
    </message>
    <message>
        <source>The data on this port does not match the selected protocol. Check the device type and the baud rate.</source>
        <translation>Les données de ce port ne correspondent pas au protocole choisi. Vérifiez le type d’appareil et le débit en bauds.</translation>
    </message>
    <message>
        <source>The device does not respond. Check that it is switched on, and that the port and the protocol are correct.</source>
        <translation>L’appareil ne répond pas. Vérifiez qu’il est allumé et que le port et le protocole sont corrects.</translation>
    </message>
    <message>
        <source>The module stopped the measurement. Measure again.</source>
        <translation>Le module a arrêté la mesure. Refaites-la.</translation>
    </message>
    <message>
        <source>The cuff pressure was too high, and the module vented the cuff. Keep the arm still.</source>
        <translation>La pression du brassard était trop élevée, et le module l’a dégonflé. Gardez le bras immobile.</translation>
    </message>
    <message>
        <source>The cuff is loose, not connected, or fills too slowly. Wrap it snugly and check the hose.</source>
        <translation>Le brassard est lâche, non raccordé, ou se gonfle trop lentement. Ajustez-le bien et vérifiez le tuyau.</translation>
    </message>
    <message>
        <source>The cuff is leaking. Check the cuff, the hose and the connectors.</source>
        <translation>Le brassard fuit. Vérifiez le brassard, le tuyau et ses raccords.</translation>
    </message>
    <message>
        <source>There is a pneumatic fault or a blockage. Check the hose for a kink.</source>
        <translation>Il y a un défaut pneumatique ou une obstruction. Vérifiez que le tuyau n’est pas plié.</translation>
    </message>
    <message>
        <source>The measurement timed out, or too few pulses were detected. Let the arm rest.</source>
        <translation>La mesure a duré trop longtemps, ou trop peu de pulsations ont été détectées. Laissez reposer le bras.</translation>
    </message>
    <message>
        <source>The pulse signal is too weak. Check the cuff&apos;s size and fit.</source>
        <translation>Le signal de pouls est trop faible. Vérifiez la taille et la pose du brassard.</translation>
    </message>
    <message>
        <source>The signal was disturbed by movement or interference. Keep the arm still.</source>
        <translation>Le signal a été perturbé par un mouvement ou des parasites. Gardez le bras immobile.</translation>
    </message>
    <message>
        <source>The result is outside the module&apos;s measuring range. Measure again.</source>
        <translation>Le résultat est hors de la plage de mesure du module. Refaites la mesure.</translation>
    </message>
    <message>
        <source>The module has a system or power supply fault. Have it serviced.</source>
        <translation>Le module présente un défaut système ou d’alimentation. Faites-le réviser.</translation>
    </message>
    <message>
        <source>The module reported a measurement error and gave no reading.</source>
        <translation>Le module signale une erreur de mesure et n’a donné aucun résultat.</translation>
    </message>
    <message>
        <source>%1 (Module error code: %2.)</source>
        <extracomment>%1 is an error message, %2 the manufacturer&apos;s code for it.</extracomment>
        <translation>%1 (Code d’erreur du module&#xa0;: %2.)</translation>
    </message>
    <message>
        <source>The module has stopped sending data, and an abort command was sent. If the cuff is still inflated, remove it. Then check the cable.</source>
        <translation>Le module n’envoie plus de données&#xa0;; une commande d’arrêt a été envoyée. Si le brassard est encore gonflé, retirez-le. Vérifiez ensuite le câble.</translation>
    </message>
    <message>
        <source>The module reported values although the cuff was never inflated. They belong to an earlier measurement. Measure again.</source>
        <translation>Le module a transmis des valeurs alors que le brassard n’a pas été gonflé. Elles proviennent d’une mesure antérieure. Refaites la mesure.</translation>
    </message>
    <message>
        <source>The module no longer reports the cuff pressure, so the cuff was vented. Check the module&apos;s cable and sensor.</source>
        <translation>Le module n’indique plus la pression du brassard, qui a donc été dégonflé. Vérifiez le câble et le capteur du module.</translation>
    </message>
    <message>
        <source>The module is busy or refused to start. Measure again.</source>
        <translation>Le module est occupé, ou a refusé de démarrer. Refaites la mesure.</translation>
    </message>
    <message>
        <source>The pressure sensor is stuck, or its samples are lost in transmission. The cuff was vented. If this happens again, have the device serviced.</source>
        <translation>Le capteur de pression est bloqué, ou ses échantillons se perdent pendant la transmission. Le brassard a été dégonflé. Si cela se reproduit, faites réviser l’appareil.</translation>
    </message>
    <message>
        <source>The cuff pressure reached its limit because of movement or a stuck pump, and the cuff was vented. Keep the arm still and measure again.</source>
        <translation>La pression a atteint sa limite, du fait d’un mouvement ou d’une pompe bloquée, et le brassard a été dégonflé. Gardez le bras immobile et refaites la mesure.</translation>
    </message>
    <message>
        <source>The over-pressure switch vented the cuff: the pump or the sensor is faulty. Do not use the device until it has been serviced.</source>
        <translation>Le pressostat de sécurité a dégonflé le brassard&#xa0;: la pompe ou le capteur est défectueux. N’utilisez pas l’appareil tant qu’il n’a pas été révisé.</translation>
    </message>
    <message>
        <source>The cuff was vented because the maximum inflation time was reached. Let the arm rest, and measure again.</source>
        <translation>Le brassard a été dégonflé, car la durée maximale de gonflage était atteinte. Laissez reposer le bras et refaites la mesure.</translation>
    </message>
    <message>
        <source>The pump does not switch off. Its power was cut and the cuff was vented. Do not use the device until it has been serviced.</source>
        <translation>La pompe ne s’arrête pas. Son alimentation a été coupée et le brassard dégonflé. N’utilisez pas l’appareil tant qu’il n’a pas été révisé.</translation>
    </message>
    <message>
        <source>The valve is stuck, or the hose is kinked. The second valve vented the cuff. If the hose is not kinked, have the device serviced.</source>
        <translation>La valve est bloquée, ou le tuyau est plié. La seconde valve a dégonflé le brassard. Si le tuyau n’est pas plié, faites réviser l’appareil.</translation>
    </message>
    <message>
        <source>The cuff is leaking: the pump cannot raise the pressure. Check the cuff, the hose and the connectors.</source>
        <translation>Le brassard fuit&#xa0;: la pompe ne parvient pas à faire monter la pression. Vérifiez le brassard, le tuyau et ses raccords.</translation>
    </message>
    <message>
        <source>The cuff does not inflate: it is loose, not connected, or has a large leak. Wrap it snugly and check the hose.</source>
        <translation>Le brassard ne se gonfle pas&#xa0;: il est lâche, non raccordé, ou fuit beaucoup. Ajustez-le bien et vérifiez le tuyau.</translation>
    </message>
    <message>
        <source>The device lost contact with this computer and vented the cuff. Check the cable: there may be interference on the line.</source>
        <translation>L’appareil a perdu le contact avec cet ordinateur et a dégonflé le brassard. Vérifiez le câble&#xa0;: la liaison est peut-être parasitée.</translation>
    </message>
    <message>
        <source>The device vented the cuff unexpectedly. Measure again.</source>
        <translation>L’appareil a dégonflé le brassard de manière inattendue. Refaites la mesure.</translation>
    </message>
    <message>
        <source>The port %1 does not exist. Plug in the device, or choose an available port.</source>
        <translation>Le port %1 n’existe pas. Branchez l’appareil, ou choisissez un port disponible.</translation>
    </message>
    <message>
        <source>You do not have permission to use %1. Run &quot;sudo adduser $USER dialout&quot;, then log out and in again.</source>
        <translation>Vous n’avez pas le droit d’utiliser %1. Exécutez «&#xa0;sudo adduser $USER dialout&#xa0;», puis fermez et rouvrez votre session.</translation>
    </message>
    <message>
        <source>%1 is in use by another program. Close that program; &quot;fuser -v&quot; followed by the port shows which one it is.</source>
        <translation>%1 est occupé&#xa0;: un autre programme l’a ouvert. Fermez ce programme&#xa0;; «&#xa0;fuser -v&#xa0;» suivi du port en donne le nom.</translation>
    </message>
    <message>
        <source>%1 is not a serial port. To replay a recording, put replay: in front of its file name.</source>
        <translation>%1 n’est pas un port série. Pour rejouer un enregistrement, placez replay: devant son nom de fichier.</translation>
    </message>
    <message>
        <source>%1 cannot be opened (%2).</source>
        <translation>Impossible d’ouvrir %1 (%2).</translation>
    </message>
    <message>
        <source>%1 cannot be set to %2 baud.</source>
        <translation>Impossible de régler %1 à %2 bauds.</translation>
    </message>
    <message>
        <source>No values are received from the device. Check the baud rate and the column setting.</source>
        <translation>Aucune valeur n’est reçue de l’appareil. Vérifiez le débit en bauds et la colonne choisie.</translation>
    </message>
    <message>
        <source>The cuff was inflated too high or for too long. Check the arm, and let it rest.</source>
        <translation>Le brassard a été trop gonflé, ou est resté gonflé trop longtemps. Examinez le bras et laissez-le reposer.</translation>
    </message>
    <message>
        <source>The signal ended before the cuff was empty. If the cuff is still on the arm, deflate it.</source>
        <translation>Le signal a cessé avant que le brassard soit vide. S’il est encore au bras, dégonflez-le.</translation>
    </message>
    <message>
        <source>The device does not report that the cuff is empty: take it off the arm now.</source>
        <translation>L’appareil ne signale pas que le brassard est vide&#xa0;: retirez-le du bras immédiatement.</translation>
    </message>
    <message>
        <source>The module&apos;s reading is implausible. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>La mesure du module est invraisemblable. %1</translation>
    </message>
    <message>
        <source>The measurement was stopped, so there is no reading.</source>
        <translation>La mesure a été arrêtée&#xa0;: il n’y a pas de résultat.</translation>
    </message>
    <message>
        <source>The device vented the cuff automatically. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>L’appareil a dégonflé le brassard automatiquement. %1</translation>
    </message>
    <message>
        <source>The device does not report an empty cuff, so it cannot be inflated.</source>
        <translation>L’appareil ne signale pas un brassard vide&#xa0;: le gonflage est donc impossible.</translation>
    </message>
    <message>
        <source>The pressure did not reach %1 mmHg: there is a large leak, or the pump or the sensor has failed.</source>
        <translation>La pression n’a pas atteint %1 mmHg&#xa0;: il y a une fuite importante, ou la pompe ou le capteur est en panne.</translation>
    </message>
    <message>
        <source>The pressure does not fall: the valve is stuck.</source>
        <translation>La pression ne descend pas&#xa0;: la valve est bloquée.</translation>
    </message>
    <message>
        <source>The device does not report an empty cuff. Disconnect the hose.</source>
        <translation>L’appareil ne signale pas un brassard vide. Débranchez le tuyau.</translation>
    </message>
    <message>
        <source>The device did not vent automatically. Sphygma stopped the test at this point.</source>
        <translation>L’appareil n’a pas dégonflé le brassard automatiquement. Sphygma a arrêté le test à ce point.</translation>
    </message>
    <message>
        <source>The pump did not reach the cut-off pressure.</source>
        <translation>La pompe n’a pas atteint la pression de coupure.</translation>
    </message>
    <message>
        <source>No value is received from the reference manometer.</source>
        <translation>Aucune valeur n’est reçue du manomètre de référence.</translation>
    </message>
    <message>
        <source>The device&apos;s pressure sensor gives no value.</source>
        <translation>Le capteur de pression de l’appareil ne donne aucune valeur.</translation>
    </message>
    <message>
        <source>The sensor was not adjusted: the test also failed with the new zero and span.</source>
        <translation>Le capteur n’a pas été ajusté&#xa0;: le test a aussi échoué avec le nouveau zéro et le nouveau gain.</translation>
    </message>
    <message>
        <source>The leak is too large to be measured.</source>
        <translation>La fuite est trop importante pour être mesurée.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <extracomment>A duration in seconds.</extracomment>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>not empty after %1 s</source>
        <extracomment>Result for one valve in the exhaust test: the cuff was still not empty after %1 seconds.</extracomment>
        <translation>non vidé après %1 s</translation>
    </message>
    <message>
        <source>Control valve: %1. Dump valve: %2.</source>
        <extracomment>%1 and %2 are the times that each valve took to empty the cuff.</extracomment>
        <translation>Valve de régulation&#xa0;: %1. Valve de purge&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The service check was stopped.</source>
        <translation>Le contrôle a été arrêté.</translation>
    </message>
    <message>
        <source>The device does not report an empty cuff. Take the cuff off, and have the sensor and the valves checked.</source>
        <translation>L’appareil ne signale pas un brassard vide. Retirez le brassard, et faites contrôler le capteur et les valves.</translation>
    </message>
    <message>
        <source>Transmission errors: %1 % of the samples were lost. Check the cable.</source>
        <translation>Erreurs de transmission&#xa0;: %1&#xa0;% des échantillons ont été perdus. Vérifiez le câble.</translation>
    </message>
    <message>
        <source>The systolic pressure was not reached at %1 mmHg (limit: %2 mmHg), or it was masked by movement or an irregular heartbeat. Check the adult/child setting, and measure again.</source>
        <translation>La pression systolique n’a pas été atteinte à %1 mmHg (limite&#xa0;: %2 mmHg), ou un mouvement ou un rythme cardiaque irrégulier l’a masquée. Vérifiez le réglage adulte/enfant, et refaites la mesure.</translation>
    </message>
    <message>
        <source>The oscillations did not rise and fall as expected because of movement, an irregular heartbeat or a loose cuff. Keep the arm still and measure again.</source>
        <translation>Les oscillations n’ont pas augmenté puis diminué comme prévu, en raison d’un mouvement, d’un rythme cardiaque irrégulier ou d’un brassard lâche. Gardez le bras immobile et refaites la mesure.</translation>
    </message>
    <message>
        <source>The pulse is masked by noise, movement or an irregular heartbeat. Keep the arm still and measure again.</source>
        <translation>Du bruit, un mouvement ou un rythme cardiaque irrégulier masque le pouls. Gardez le bras immobile et refaites la mesure.</translation>
    </message>
    <message>
        <source>The device has stopped sending samples.</source>
        <translation>L’appareil n’envoie plus d’échantillons.</translation>
    </message>
    <message>
        <source>The recording was stopped early.</source>
        <translation>L’enregistrement a été arrêté prématurément.</translation>
    </message>
    <message>
        <source>The device has stopped sending data. Check its cable: it is unplugged, or there is too much interference.</source>
        <translation>L’appareil n’envoie plus de données. Vérifiez son câble&#xa0;: il est débranché, ou la liaison est trop parasitée.</translation>
    </message>
    <message>
        <source>The device does not acknowledge commands. Check its cable: there may be too much interference.</source>
        <translation>L’appareil n’accuse pas réception des commandes. Vérifiez son câble&#xa0;: la liaison est peut-être trop parasitée.</translation>
    </message>
    <message>
        <source>The device uses protocol version %1, but this release of Sphygma uses version %2.</source>
        <translation>L’appareil utilise la version %1 du protocole, mais cette édition de Sphygma utilise la version %2.</translation>
    </message>
    <message>
        <source>The device&apos;s identification message does not conform to the protocol.</source>
        <translation>Le message d’identification de l’appareil ne respecte pas le protocole.</translation>
    </message>
    <message>
        <source>The device has restarted. Check its power supply.</source>
        <translation>L’appareil a redémarré. Vérifiez son alimentation.</translation>
    </message>
    <message>
        <source>This controller&apos;s firmware has no service mode. Update it.</source>
        <translation>Le micrologiciel de ce contrôleur n’a pas de mode maintenance. Mettez-le à jour.</translation>
    </message>
    <message>
        <source>The device rejected a command (response code %1).</source>
        <translation>L’appareil a refusé une commande (code de réponse %1).</translation>
    </message>
    <message>
        <source>A line contains several numbers, and the last one was used. To use another, set the device&apos;s column option.</source>
        <translation>Une ligne contient plusieurs nombres, et le dernier a été utilisé. Pour en utiliser un autre, réglez la colonne (column) dans les options de l’appareil.</translation>
    </message>
    <message>
        <source>The recording has no SpO2 channel.</source>
        <translation>L’enregistrement n’a pas de voie SpO2.</translation>
    </message>
    <message>
        <source>The simulated systolic pressure (%1) must be at least 5 mmHg above the diastolic pressure (%2).</source>
        <translation>La pression systolique simulée (%1) doit dépasser la diastolique (%2) d’au moins 5 mmHg.</translation>
    </message>
    <message>
        <source>The device needs a serial port, such as /dev/ttyACM0.</source>
        <translation>L’appareil a besoin d’un port série, par exemple /dev/ttyACM0.</translation>
    </message>
    <message>
        <source>Specify the sample rate (lines per second) of the device on %1.</source>
        <translation>Indiquez la fréquence d’échantillonnage (lignes par seconde) de l’appareil sur %1.</translation>
    </message>
    <message>
        <source>The replay needs the file name of a recording.</source>
        <translation>La relecture a besoin du nom de fichier d’un enregistrement.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid device address. Use sphygma:PORT, text:PORT,rate=HZ, replay:FILE or sim:, or one of these drivers followed by a colon and a port: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse d’appareil valide. Utilisez sphygma:PORT, text:PORT,rate=HZ, replay:FICHIER ou sim:, ou l’un de ces pilotes suivi d’un deux-points et d’un port&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This device has no cuff.</source>
        <translation>Cet appareil n’a pas de brassard.</translation>
    </message>
    <message>
        <source>This device has no ECG.</source>
        <translation>Cet appareil n’a pas d’ECG.</translation>
    </message>
    <message>
        <source>This device does not provide a pulse wave (PPG).</source>
        <translation>Cet appareil ne fournit pas d’onde de pouls (PPG).</translation>
    </message>
    <message>
        <source>This device provides neither an ECG nor a pulse wave (PPG).</source>
        <translation>Cet appareil ne fournit ni ECG ni onde de pouls (PPG).</translation>
    </message>
    <message>
        <source>This device does not provide SpO2.</source>
        <translation>Cet appareil ne fournit pas de SpO2.</translation>
    </message>
    <message>
        <source>Sphygma cannot control this device&apos;s pump and valves, so it cannot run the service tests on it.</source>
        <translation>Sphygma ne peut pas commander la pompe et les valves de cet appareil, et ne peut donc pas y exécuter les tests de maintenance.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>%1 is far from the test point of %2 mmHg. Check your entry, and that the reference manometer shows mmHg.</source>
        <translation>%1 est loin du point de test de %2 mmHg. Vérifiez votre saisie, et que le manomètre de référence affiche des mmHg.</translation>
    </message>
    <message>
        <source>The reference manometer must be an instrument on a serial port, for example text:/dev/ttyUSB1,rate=10.</source>
        <translation>Le manomètre de référence doit être un instrument sur un port série, par exemple text:/dev/ttyUSB1,rate=10.</translation>
    </message>
    <message>
        <source>This device has no cuff. Choose a cuff controller.</source>
        <translation>Cet appareil n’a pas de brassard. Choisissez un contrôleur de brassard.</translation>
    </message>
    <message>
        <source>An NIBP module computes its own readings, so Sphygma cannot adjust it. Have the manufacturer adjust it.</source>
        <translation>Un module PNI calcule lui-même ses mesures&#xa0;: Sphygma ne peut donc pas l’ajuster. Confiez cela à son fabricant.</translation>
    </message>
    <message>
        <source>No pseudo-terminal is available (%1).</source>
        <translation>Aucun pseudo-terminal n’est disponible (%1).</translation>
    </message>
    <message>
        <source>The device was unplugged. If the cuff is still inflated, deflate or remove it. Then plug the device in again.</source>
        <translation>L’appareil a été débranché. Si le brassard est encore gonflé, dégonflez-le ou retirez-le. Rebranchez ensuite l’appareil.</translation>
    </message>
    <message>
        <source>The monitor detected movement.</source>
        <translation>Le tensiomètre a détecté un mouvement.</translation>
    </message>
    <message>
        <source>This patient&apos;s nocturnal monitoring %1 on workstation %2 has not ended. End it first.</source>
        <extracomment>%1 is the session&apos;s number, %2 a computer&apos;s name.</extracomment>
        <translation>La surveillance nocturne %1 de ce patient, sur le poste %2, n’est pas terminée. Terminez-la d’abord.</translation>
    </message>
    <message>
        <source>This nocturnal monitoring has already ended.</source>
        <translation>Cette surveillance nocturne est déjà terminée.</translation>
    </message>
    <message>
        <source>The devices for this nocturnal monitoring are connected to workstation %1, so it can be resumed only there.</source>
        <translation>Les appareils de cette surveillance nocturne sont raccordés au poste %1&#xa0;: elle ne peut reprendre que sur ce poste.</translation>
    </message>
    <message>
        <source>This nocturnal monitoring is running in another instance of Sphygma.</source>
        <translation>Cette surveillance nocturne est en cours dans une autre instance de Sphygma.</translation>
    </message>
    <message>
        <source>The sensor is not connected, so only scheduled readings are taken. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Le capteur n’est pas connecté&#xa0;: seules les mesures programmées sont prises. %1</translation>
    </message>
    <message>
        <source>This device has no pump, so it cannot take readings automatically.</source>
        <translation>Cet appareil n’a pas de pompe&#xa0;: il ne peut pas prendre de mesures automatiquement.</translation>
    </message>
    <message>
        <source>Several consecutive readings failed or had low confidence, so only scheduled readings are attempted.</source>
        <translation>Plusieurs mesures de suite ont échoué ou étaient de fiabilité faible&#xa0;: seules les mesures programmées sont tentées.</translation>
    </message>
    <message>
        <source>Sphygma cannot prevent the computer from going to sleep. Turn off sleep mode in the system settings.</source>
        <translation>Impossible d’empêcher la mise en veille de l’ordinateur. Désactivez-la dans les réglages du système.</translation>
    </message>
    <message>
        <source>There is no longer a patient with the ID &quot;%1&quot;.</source>
        <translation>Plus aucun patient n’a l’identifiant «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This database has already been used, so it cannot be turned into the demo database.</source>
        <translation>Cette base a déjà été utilisée&#xa0;: elle ne peut pas devenir la base de démonstration.</translation>
    </message>
    <message>
        <source>The simulator&apos;s true pressure</source>
        <extracomment>Name of the reference instrument in a service check of a simulated device.</extracomment>
        <translation>Pression vraie du simulateur</translation>
    </message>
    <message>
        <source>The recording was interrupted after %1 of %2 min: the connection to the acquisition unit failed.</source>
        <translation>L’enregistrement s’est interrompu après %1 min sur %2&#xa0;: la connexion à l’unité d’acquisition a été perdue.</translation>
    </message>
    <message>
        <source>Sphygma was closed before this recording was saved, so it may be shorter than planned.</source>
        <translation>Sphygma a été fermé avant la sauvegarde de cet enregistrement, qui peut donc être plus court que prévu.</translation>
    </message>
    <message>
        <source>no audio device was found</source>
        <extracomment>Inserted into &quot;This computer cannot play alarm sounds (%1).&quot;</extracomment>
        <translation>aucun périphérique audio n’a été trouvé</translation>
    </message>
    <message>
        <source>the audio device does not respond</source>
        <extracomment>Inserted into &quot;This computer cannot play alarm sounds (%1).&quot;</extracomment>
        <translation>le périphérique audio ne répond pas</translation>
    </message>
    <message>
        <source>%1 Sphygma will keep trying; see the outbox.</source>
        <extracomment>%1 is a sentence that says why the delivery failed.</extracomment>
        <translation>%1 Sphygma continue d’essayer&#xa0;; voir la boîte d’envoi.</translation>
    </message>
    <message>
        <source>A measurement is running. Try again when it has ended.</source>
        <translation>Une mesure est en cours. Réessayez lorsqu’elle sera terminée.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring is running. Try again when it has ended.</source>
        <translation>Une surveillance nocturne est en cours. Réessayez lorsqu’elle sera terminée.</translation>
    </message>
    <message>
        <source>A measurement on a patient is in progress. A technician can sign in when it has ended.</source>
        <translation>Un patient est en cours de mesure. Un technicien pourra se connecter une fois celle-ci terminée.</translation>
    </message>
    <message>
        <source>A reading that was used to calibrate the estimate has been corrected. Calibrate again.</source>
        <translation>Une mesure ayant servi à calibrer l’estimation a été corrigée. Recalibrez.</translation>
    </message>
    <message>
        <source>A resting recording could not be saved to the patient&apos;s record. %1 It is kept in the file %2.</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Un enregistrement de repos n’a pas pu être sauvegardé dans le dossier du patient. %1 Il est conservé dans le fichier %2.</translation>
    </message>
    <message>
        <source>A resting recording is running. Try again when it has ended.</source>
        <translation>Un enregistrement de repos est en cours. Réessayez lorsqu’il sera terminé.</translation>
    </message>
    <message>
        <source>A resting recording requires an ECG and a finger PPG. This device provides: %1. Choose the ECG/PPG acquisition unit.</source>
        <extracomment>%1 is a list of channel names.</extracomment>
        <translation>Un enregistrement de repos exige un ECG et un PPG au doigt. Cet appareil fournit&#xa0;: %1. Choisissez l’unité d’acquisition ECG/PPG.</translation>
    </message>
    <message>
        <source>A simulated cuff cannot calibrate a patient&apos;s signals.</source>
        <translation>Un brassard simulé ne peut pas calibrer les signaux d’un patient.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>Choose the ECG/PPG acquisition unit first.</source>
        <translation>Choisissez d’abord l’unité d’acquisition ECG/PPG.</translation>
    </message>
    <message>
        <source>Choose a device first.</source>
        <translation>Choisissez d’abord un appareil.</translation>
    </message>
    <message>
        <source>Messages delivered to the electronic health record: %1.</source>
        <extracomment>%1 is a count.</extracomment>
        <translation>Messages remis au DPI&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring %1 had been interrupted, and was resumed with its original settings.</source>
        <extracomment>%1 is the session&apos;s number.</extracomment>
        <translation>La surveillance nocturne %1 avait été interrompue et a repris avec ses réglages d’origine.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring %1 had been interrupted. It has now been ended, and its readings are kept.</source>
        <extracomment>%1 is the session&apos;s number.</extracomment>
        <translation>La surveillance nocturne %1 avait été interrompue. Elle est maintenant terminée, et ses mesures sont conservées.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring %1 is unfinished, and real and simulated devices cannot be mixed in it. End it before starting a new one.</source>
        <extracomment>%1 is the session&apos;s number.</extracomment>
        <translation>La surveillance nocturne %1 est inachevée et ne peut pas mêler appareils réels et simulés. Terminez-la avant d’en commencer une nouvelle.</translation>
    </message>
    <message>
        <source>No database is open.</source>
        <translation>Aucune base de données n’est ouverte.</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>Rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>That time is in the future.</source>
        <translation>Cette heure est dans le futur.</translation>
    </message>
    <message>
        <source>The alarm could not be forwarded to %1 (%2).</source>
        <extracomment>%1 is a file or a program, %2 the reason.</extracomment>
        <translation>L’alarme n’a pas pu être transmise à %1 (%2).</translation>
    </message>
    <message>
        <source>The service check was NOT saved. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Le contrôle n’a PAS été enregistré. %1</translation>
    </message>
    <message>
        <source>The cuff gave no reliable reading, so the calibration is unchanged.</source>
        <translation>Le brassard n’a donné aucune mesure fiable&#xa0;: la calibration est inchangée.</translation>
    </message>
    <message>
        <source>A resting recording, nocturnal monitoring or a service test is running, and a cuff measurement would disturb it. Measure when it has ended.</source>
        <translation>Un enregistrement de repos, une surveillance nocturne ou un test de maintenance est en cours, et une mesure au brassard le perturberait. Attendez la fin pour mesurer.</translation>
    </message>
    <message>
        <source>There is nothing new to send to the electronic health record.</source>
        <translation>Il n’y a rien de nouveau à envoyer au DPI.</translation>
    </message>
    <message>
        <source>The live monitor is running. Stop it first.</source>
        <translation>La surveillance en direct est en cours. Arrêtez-la d’abord.</translation>
    </message>
    <message>
        <source>The patient&apos;s record is still being opened.</source>
        <translation>Le dossier du patient est encore en cours d’ouverture.</translation>
    </message>
    <message>
        <source>The reference instrument</source>
        <translation>L’instrument de référence</translation>
    </message>
    <message>
        <source>The resting recording has not been saved to the patient&apos;s record yet. %1 Sphygma will keep trying.</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>L’enregistrement de repos n’est pas encore sauvegardé dans le dossier du patient. %1 Sphygma continue d’essayer.</translation>
    </message>
    <message>
        <source>The service tests are running. Try again when they have ended.</source>
        <translation>Les tests de maintenance sont en cours. Réessayez lorsqu’ils seront terminés.</translation>
    </message>
    <message>
        <source>exit code %1</source>
        <extracomment>The reason in &quot;The alarm could not be forwarded to %1 (%2).&quot;</extracomment>
        <translation>code de sortie %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the equipment register.</source>
        <translation>«&#xa0;%1&#xa0;» ne figure pas au registre des équipements.</translation>
    </message>
    <message>
        <source>The serial number</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Le numéro de série</translation>
    </message>
    <message>
        <source>The model</source>
        <extracomment>The model of a device or cuff, used as the subject of an error message.</extracomment>
        <translation>Le modèle</translation>
    </message>
    <message>
        <source>A device cannot be changed into a cuff, or a cuff into a device. Use another serial number.</source>
        <translation>Un appareil ne peut pas devenir un brassard, ni l’inverse. Utilisez un autre numéro de série.</translation>
    </message>
    <message>
        <source>Only a technician or an administrator may do this.</source>
        <translation>Seul un technicien ou un administrateur peut effectuer cette action.</translation>
    </message>
    <message>
        <source>The date of a check cannot be in the future.</source>
        <translation>Un contrôle ne peut pas être daté dans le futur.</translation>
    </message>
    <message>
        <source>The &quot;Checked by&quot; field</source>
        <extracomment>Used as the subject of an error message.</extracomment>
        <translation>Le champ «&#xa0;Contrôlé par&#xa0;»</translation>
    </message>
    <message>
        <source>There is no check %1.</source>
        <translation>Il n’y a pas de contrôle %1.</translation>
    </message>
    <message>
        <source>This check has already been signed.</source>
        <translation>Ce contrôle est déjà signé.</translation>
    </message>
    <message>
        <source>This device&apos;s sensor has its factory calibration, so there is no adjustment to withdraw.</source>
        <translation>Le capteur de cet appareil a son étalonnage d’usine&#xa0;: il n’y a pas d’ajustage à retirer.</translation>
    </message>
    <message>
        <source>Only a physician may write, sign or correct an interpretation.</source>
        <translation>Seul un médecin peut rédiger, signer ou corriger une interprétation.</translation>
    </message>
    <message>
        <source>This report is signed and cannot be changed. A correction creates a new version.</source>
        <translation>Ce compte rendu est signé et ne peut pas être modifié. Une correction crée une nouvelle version.</translation>
    </message>
    <message>
        <source>The interpretation is too long. The limit is %1 characters and %2 lines.</source>
        <translation>L’interprétation est trop longue. La limite est de %1 caractères et %2 lignes.</translation>
    </message>
    <message>
        <source>The interpretation</source>
        <extracomment>The physician&apos;s text in a report, used as the subject of an error message.</extracomment>
        <translation>L’interprétation</translation>
    </message>
    <message>
        <source>This report is not signed yet, so you can edit it without a correction.</source>
        <translation>Ce compte rendu n’est pas encore signé&#xa0;: il peut être modifié directement.</translation>
    </message>
    <message>
        <source>These results already have an interpretation, so only a physician may change them.</source>
        <translation>Ces résultats ont déjà une interprétation&#xa0;: seul un médecin peut les modifier.</translation>
    </message>
    <message>
        <source>Someone else has changed this report in the meantime. Open it again.</source>
        <translation>Quelqu’un a modifié ce compte rendu entre-temps. Rouvrez-le.</translation>
    </message>
    <message>
        <source>The recording is too long to store in the database. As text it exceeds 1 GB.</source>
        <translation>L’enregistrement est trop long pour la base de données. En texte, il dépasse 1 Go.</translation>
    </message>
    <message>
        <source>The recording could not be compressed.</source>
        <translation>L’enregistrement n’a pas pu être compressé.</translation>
    </message>
    <message>
        <source>This is not a database file.</source>
        <translation>Ce n’est pas un fichier de base de données.</translation>
    </message>
    <message>
        <source>The database cannot be created here (%1).</source>
        <translation>Impossible de créer la base ici (%1).</translation>
    </message>
    <message>
        <source>The database is locked by another program. Try again.</source>
        <translation>La base est verrouillée par un autre programme. Réessayez.</translation>
    </message>
    <message>
        <source>You do not have permission to read and write the database or its folder.</source>
        <translation>Vous n’avez pas les droits de lecture et d’écriture sur la base ou sur son répertoire.</translation>
    </message>
    <message>
        <source>The disk is full. Free some space.</source>
        <translation>Le disque est plein. Libérez de l’espace.</translation>
    </message>
    <message>
        <source>The disk could not be read or written. It may be full.</source>
        <translation>La lecture ou l’écriture sur le disque a échoué. Il est peut-être plein.</translation>
    </message>
    <message>
        <source>The database is damaged. Restore a backup.</source>
        <translation>La base est endommagée. Restaurez une sauvegarde.</translation>
    </message>
    <message>
        <source>This is not a database, or its header is damaged.</source>
        <translation>Ce n’est pas une base de données, ou son en-tête est endommagé.</translation>
    </message>
    <message>
        <source>The database cannot be used (%1).</source>
        <translation>La base est inutilisable (%1).</translation>
    </message>
    <message>
        <source>%1: The database&apos;s encoding must be UTF8, so that any name can be stored.</source>
        <translation>%1&#xa0;: l’encodage de la base doit être UTF8, pour accepter tous les noms.</translation>
    </message>
    <message>
        <source>The database server cannot be used (%1).</source>
        <translation>Le serveur de base de données est inutilisable (%1).</translation>
    </message>
    <message>
        <source>This file already exists, and a backup never overwrites a file. Choose a new name.</source>
        <translation>Ce fichier existe déjà, et une sauvegarde n’écrase jamais un fichier. Choisissez un nouveau nom.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date. Enter year, month and day, for example 1958-02-01.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date valide. Saisissez l’année, le mois et le jour, par exemple 1958-02-01.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date and time. Use the form 2026-03-01T08:30 or 2026-03-01T08:30+01:00.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date et heure valide. Utilisez la forme 2026-03-01T08:30 ou 2026-03-01T08:30+01:00.</translation>
    </message>
    <message>
        <source>%1 does not exist in this time zone, because the clocks were put forward.</source>
        <translation>%1 n’existe pas dans ce fuseau horaire, car les horloges ont été avancées.</translation>
    </message>
    <message>
        <source>%1 is ambiguous, because the clocks were put back. Enter %2 or %3.</source>
        <translation>%1 est ambigu, car les horloges ont été reculées. Saisissez %2 ou %3.</translation>
    </message>
    <message>
        <source>A database is a file, or postgresql://USER@HOST:PORT/NAME. In a name or a password, write @ as %40, / as %2F and ? as %3F.</source>
        <translation>Une base est un fichier, ou postgresql://USER@HOST:PORT/NAME. Dans un nom ou un mot de passe, remplacez @ par %40, / par %2F et&#xa0;? par %3F.</translation>
    </message>
    <message>
        <source>This is a database or a backup. Choose another file.</source>
        <translation>C’est une base de données ou une sauvegarde. Choisissez un autre fichier.</translation>
    </message>
    <message>
        <source>%1: This is not a Sphygma database. It has not been changed.</source>
        <translation>%1&#xa0;: cette base n’est pas une base Sphygma. Elle a été laissée intacte.</translation>
    </message>
    <message>
        <source>%1: This database was written by a newer version of Sphygma, in format %2. This version supports formats up to %3 and has not changed it. Update Sphygma.</source>
        <translation>%1&#xa0;: cette base a été écrite par une version plus récente de Sphygma, au format %2. Cette version prend en charge les formats jusqu’à %3 et ne l’a pas modifiée. Mettez Sphygma à jour.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <extracomment>%1 names an input field, such as &quot;The family name&quot;.</extracomment>
        <translation>%1 manque.</translation>
    </message>
    <message>
        <source>%1 is longer than %2 characters.</source>
        <translation>%1 dépasse %2 caractères.</translation>
    </message>
    <message>
        <source>%1 contains an invalid character. Text must be encoded in UTF-8.</source>
        <extracomment>%1 names an input field.</extracomment>
        <translation>%1 contient un caractère non valide. Le texte doit être encodé en UTF-8.</translation>
    </message>
    <message>
        <source>%1 contains a line break or a control character that is not allowed in this field.</source>
        <extracomment>%1 names an input field.</extracomment>
        <translation>%1 contient un saut de ligne ou un caractère de contrôle interdit à cet endroit.</translation>
    </message>
    <message>
        <source>Reading %1 is not part of this ABPM study.</source>
        <translation>La mesure %1 ne fait pas partie de cette MAPA.</translation>
    </message>
    <message>
        <source>The signed report has a different sleep period. These results are not signed.</source>
        <translation>Le compte rendu signé a une autre période de sommeil. Ces résultats ne sont pas signés.</translation>
    </message>
    <message>
        <source>The nocturnal monitoring was interrupted. Run the same command again to resume it.</source>
        <translation>La surveillance nocturne a été interrompue. Relancez la même commande pour la reprendre.</translation>
    </message>
    <message>
        <source>The nocturnal monitoring ended because of a fault. %1</source>
        <translation>Un défaut a mis fin à la surveillance nocturne. %1</translation>
    </message>
    <message>
        <source>An unsaved resting recording was recovered from the disk and saved as study %1.</source>
        <translation>Un enregistrement de repos non sauvegardé a été récupéré sur le disque et enregistré comme examen %1.</translation>
    </message>
    <message>
        <source>The corrections in %1 were applied.</source>
        <translation>Les corrections de %1 ont été appliquées.</translation>
    </message>
    <message>
        <source>The result could not be written to standard output.</source>
        <translation>Le résultat n’a pas pu être écrit sur la sortie standard.</translation>
    </message>
    <message>
        <source>A password is required. Provide it on standard input or in %1.</source>
        <extracomment>%1 is the name of an environment variable.</extracomment>
        <translation>Un mot de passe est requis. Fournissez-le sur l’entrée standard ou dans %1.</translation>
    </message>
    <message>
        <source>The passwords do not match.</source>
        <translation>Les mots de passe ne correspondent pas.</translation>
    </message>
    <message>
        <source>This database has no accounts yet. Omit --user.</source>
        <translation>Cette base n’a pas encore de comptes. Omettez --user.</translation>
    </message>
    <message>
        <source>This database has accounts. Specify --user NAME and provide the password.</source>
        <translation>Cette base a des comptes. Indiquez --user NOM et son mot de passe.</translation>
    </message>
    <message>
        <source>The database was migrated to this version&apos;s format. A backup of its previous state is in %1.</source>
        <translation>La base a été convertie au format de cette version. Son état antérieur est conservé dans %1.</translation>
    </message>
    <message>
        <source>A reading is still unsaved: %1 at %2 for %3. %4 To abandon it, discard it in the window, or close the window and delete %5.</source>
        <extracomment>%1 is the pressure, %2 the time, %3 the patient, %4 the reason as a sentence, and %5 a file.</extracomment>
        <translation>Une mesure attend encore d’être enregistrée&#xa0;: %1 le %2, pour %3. %4 Pour y renoncer, abandonnez-la dans la fenêtre, ou fermez celle-ci et supprimez %5.</translation>
    </message>
    <message>
        <source>%1 The data is kept on this computer, and the next command on this database will save it.</source>
        <translation>%1 Les données sont conservées sur cet ordinateur&#xa0;; la prochaine commande sur cette base les enregistrera.</translation>
    </message>
    <message>
        <source>There was no database at %1, so a new, empty one was created.</source>
        <translation>Il n’y avait pas de base à l’emplacement %1&#xa0;: une nouvelle base vide a été créée.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>These results come from simulated recordings, not from people.</source>
        <translation>Ces résultats proviennent d’enregistrements simulés, et non de personnes.</translation>
    </message>
    <message>
        <source>%1: The reading is far from its reference. Check both.</source>
        <translation>%1&#xa0;: la mesure est éloignée de sa référence. Vérifiez les deux.</translation>
    </message>
    <message>
        <source>No complete, artefact-free pulse wave was detected. Check the sensor.</source>
        <translation>Aucune onde de pouls complète et sans artefact n’a été détectée. Vérifiez le capteur.</translation>
    </message>
    <message>
        <source>%1 The data written so far is kept in %2.</source>
        <translation>%1 Les données déjà écrites sont conservées dans %2.</translation>
    </message>
    <message>
        <source>The recording ended early. %1</source>
        <translation>L’enregistrement s’est terminé prématurément. %1</translation>
    </message>
    <message>
        <source>The table has column titles but no readings.</source>
        <translation>Le tableau a des titres, mais aucune mesure.</translation>
    </message>
    <message>
        <source>No row could be read. Line %1: %2</source>
        <translation>Aucune ligne n’a pu être lue. Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Messages pending for other addresses or patients: %1. See the outbox.</source>
        <translation>Messages en attente pour d’autres adresses ou patients&#xa0;: %1. Voir la boîte d’envoi.</translation>
    </message>
    <message>
        <source>%1 Queued messages will be sent on the next attempt.</source>
        <translation>%1 Les messages en attente seront envoyés à la prochaine tentative.</translation>
    </message>
    <message>
        <source>%1
Run with --help for more information.</source>
        <translation>%1
Lancez avec --help pour en savoir plus.</translation>
    </message>
    <message>
        <source>The equipment register could not be read, so no sensor adjustment was applied. %1</source>
        <translation>Le registre des équipements n’a pas pu être lu&#xa0;: aucun ajustage du capteur n’a été appliqué. %1</translation>
    </message>
    <message>
        <source>The reading was NOT saved. %1</source>
        <translation>La mesure n’a PAS été enregistrée. %1</translation>
    </message>
    <message>
        <source>The procedure ended, because its next step needs Enter and the input has ended.</source>
        <translation>La procédure s’est arrêtée, car l’étape suivante attend la touche Entrée et l’entrée standard est terminée.</translation>
    </message>
    <message>
        <source>The procedure ended before its last reading.</source>
        <translation>La procédure s’est arrêtée avant sa dernière mesure.</translation>
    </message>
    <message>
        <source>The database failed the integrity check. Problems found: %1. The first is: %2</source>
        <translation>La base a échoué au contrôle d’intégrité. Anomalies&#xa0;: %1. La première&#xa0;: %2</translation>
    </message>
    <message>
        <source>--to is empty.</source>
        <translation>--to est vide.</translation>
    </message>
    <message>
        <source>This would erase %1. To confirm, repeat the patient ID after --confirm.</source>
        <translation>Cela effacerait %1. Pour confirmer, répétez l’identifiant patient après --confirm.</translation>
    </message>
    <message>
        <source>This time is in the future. Check it.</source>
        <translation>Cette heure est dans le futur. Vérifiez-la.</translation>
    </message>
    <message>
        <source>This reading has no recording.</source>
        <translation>Cette mesure n’a pas d’enregistrement.</translation>
    </message>
    <message>
        <source>There are no readings in this period.</source>
        <translation>Aucune mesure sur cette période.</translation>
    </message>
    <message>
        <source>These tests are not safe on a person. Make sure that nobody is wearing the cuff, and confirm this with --no-patient.</source>
        <translation>Ces tests sont dangereux sur une personne. Assurez-vous que personne ne porte le brassard, et confirmez-le avec --no-patient.</translation>
    </message>
    <message>
        <source>The static test needs the reference manometer&apos;s values. Enter them manually, or specify --reference DEVICE.</source>
        <translation>Le test statique exige les valeurs du manomètre de référence&#xa0;: saisissez-les, ou indiquez --reference APPAREIL.</translation>
    </message>
    <message>
        <source>The device failed the check, and is blocked for patient use until it passes.</source>
        <translation>L’appareil a échoué et est bloqué pour les patients jusqu’à ce qu’il réussisse les tests.</translation>
    </message>
    <message>
        <source>The learning phase in minutes</source>
        <translation>La durée d’apprentissage en minutes</translation>
    </message>
    <message>
        <source>The interval between triggers in minutes</source>
        <translation>Le délai en minutes entre déclenchements</translation>
    </message>
    <message>
        <source>The maximum per level</source>
        <translation>Le maximum par niveau</translation>
    </message>
    <message>
        <source>The total maximum</source>
        <translation>Le maximum total</translation>
    </message>
    <message>
        <source>Choose at least one level. To turn triggers off, set the total maximum to 0.</source>
        <translation>Choisissez au moins un niveau. Pour ne rien déclencher, mettez le maximum total à 0.</translation>
    </message>
    <message>
        <source>The interval between scheduled readings in minutes</source>
        <translation>Le délai en minutes entre mesures programmées</translation>
    </message>
    <message>
        <source>The threshold</source>
        <translation>Le seuil</translation>
    </message>
    <message>
        <source>The slope</source>
        <translation>La pente</translation>
    </message>
    <message>
        <source>The number of beats</source>
        <translation>Le nombre de battements</translation>
    </message>
    <message>
        <source>The refractory period</source>
        <translation>La période réfractaire</translation>
    </message>
    <message>
        <source>The lag</source>
        <translation>Le décalage</translation>
    </message>
    <message>
        <source>The sampling rate</source>
        <translation>La fréquence d’échantillonnage</translation>
    </message>
    <message>
        <source>This would overwrite the recording itself. Choose another file name.</source>
        <translation>Cela écraserait l’enregistrement lui-même. Choisissez un autre nom de fichier.</translation>
    </message>
    <message>
        <source>The settings cannot be read. %1 Check the database and the device in Settings.</source>
        <translation>Les réglages sont illisibles. %1 Vérifiez la base et l’appareil dans Réglages.</translation>
    </message>
    <message>
        <source>The settings file was damaged. Its contents are kept in %1. Check the database and the device in Settings.</source>
        <translation>Le fichier de réglages était endommagé. Son contenu est conservé dans %1. Vérifiez la base et l’appareil dans Réglages.</translation>
    </message>
    <message>
        <source>The start date is after the end date.</source>
        <translation>La date de début est postérieure à la date de fin.</translation>
    </message>
    <message>
        <source>Wait for the preview.</source>
        <translation>Attendez l’aperçu.</translation>
    </message>
    <message>
        <source>The SpO2 limit must be between 50 and 99.</source>
        <translation>La limite de SpO2 doit être comprise entre 50 et 99.</translation>
    </message>
    <message>
        <source>%1 Until this is fixed, new corrections are not saved.</source>
        <translation>%1 Tant que ce problème n’est pas résolu, les nouvelles corrections ne sont pas enregistrées.</translation>
    </message>
    <message>
        <source>A beat cannot be placed in a gap or an excluded segment.</source>
        <translation>Un battement ne peut pas être placé dans une lacune ni dans un segment exclu.</translation>
    </message>
    <message>
        <source>The beats of a signed or withdrawn study cannot be edited. To change them, correct the report on the Baroreflex page.</source>
        <translation>Les battements d’un examen signé ou retiré ne sont pas modifiables. Pour les modifier, corrigez le compte rendu sur la page Baroréflexe.</translation>
    </message>
    <message>
        <source>The corrections could not be saved, and will be lost when this recording is closed. %1</source>
        <translation>Les corrections n’ont pas pu être enregistrées et seront perdues à la fermeture de cet enregistrement. %1</translation>
    </message>
    <message>
        <source>Enter a sampling rate between 0.001 and 1000000 Hz.</source>
        <translation>Saisissez une fréquence d’échantillonnage de 0,001 à 1000000 Hz.</translation>
    </message>
    <message>
        <source>Select a patient from the list.</source>
        <translation>Choisissez un patient dans la liste.</translation>
    </message>
    <message>
        <source>The ID you entered does not match this patient&apos;s ID.</source>
        <translation>L’identifiant saisi ne correspond pas à celui de ce patient.</translation>
    </message>
    <message>
        <source>This serial number is already in the equipment register.</source>
        <translation>Ce numéro de série figure déjà au registre des équipements.</translation>
    </message>
    <message>
        <source>First confirm that nobody is wearing the cuff.</source>
        <translation>Confirmez d’abord que personne ne porte le brassard.</translation>
    </message>
    <message>
        <source>Passwords are not stored in the settings. Remove it from the address and put it in ~/.pgpass.</source>
        <translation>Les mots de passe ne sont pas enregistrés dans les réglages. Retirez-le de l’adresse et placez-le dans ~/.pgpass.</translation>
    </message>
    <message>
        <source>Enter the file&apos;s absolute path, starting with a slash.</source>
        <translation>Saisissez le chemin absolu du fichier, commençant par une barre oblique.</translation>
    </message>
    <message>
        <source>A reading is still in progress or has not been saved yet. Try again once it is saved.</source>
        <translation>Une mesure est en cours ou n’est pas encore enregistrée. Réessayez une fois qu’elle sera enregistrée.</translation>
    </message>
    <message>
        <source>The interpretation could not be saved. %1</source>
        <translation>L’interprétation n’a pas pu être enregistrée. %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date. Use the format 1958-02-21 or 21.2.1958.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date valide. Utilisez le format 21/02/1958 ou 1958-02-21.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid time. Use the format 8:30 or 2026-03-21 8:30.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une heure valide. Utilisez le format 8:30 ou 21/03/2026 8:30.</translation>
    </message>
    <message>
        <source>The time is in the future.</source>
        <translation>L’heure est dans le futur.</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation>%1 doit être un nombre entier.</translation>
    </message>
    <message>
        <source>The file name must end in .png, .svg, .pdf or .csv.</source>
        <translation>Le nom du fichier doit se terminer par .png, .svg, .pdf ou .csv.</translation>
    </message>
    <message>
        <source>The practice system has not read %1 yet. Check that it is collecting the files, and send again.</source>
        <extracomment>%1 is a file name.</extracomment>
        <translation>Le logiciel du cabinet n’a pas encore lu %1. Vérifiez qu’il récupère les fichiers, puis renvoyez.</translation>
    </message>
    <message>
        <source>The report&apos;s path is longer than GDT allows, so only its file name was sent. If the practice system cannot open it, use a shorter folder path.</source>
        <translation>Le chemin du compte rendu dépasse la longueur permise par GDT&#xa0;; seul le nom du fichier a été envoyé. Si le logiciel du cabinet ne peut pas l’ouvrir, utilisez un chemin de dossier plus court.</translation>
    </message>
    <message>
        <source>Use either a token file, or a client ID with a secret, or a client ID with a private key.</source>
        <translation>Utilisez soit un fichier de jeton, soit un ID client avec un secret, soit un ID client avec une clé privée.</translation>
    </message>
    <message>
        <source>A private key needs the key ID under which it is registered with the server.</source>
        <translation>Une clé privée nécessite l’ID de clé sous lequel elle est enregistrée sur le serveur.</translation>
    </message>
    <message>
        <source>%1: The file must contain the client secret and nothing else.</source>
        <extracomment>%1 is a file name.</extracomment>
        <translation>%1&#xa0;: le fichier doit contenir uniquement le secret du client.</translation>
    </message>
    <message>
        <source>%1: The file must contain an RSA or P-384 private key in PEM format, without a passphrase.</source>
        <extracomment>%1 is a file name.</extracomment>
        <translation>%1&#xa0;: le fichier doit contenir une clé privée RSA ou P-384 au format PEM, sans phrase secrète.</translation>
    </message>
    <message>
        <source>The token URL must begin with https://.</source>
        <translation>L’URL du jeton doit commencer par https://.</translation>
    </message>
    <message>
        <source>The receiver has a patient with this ID but a different date of birth, so nothing was filed. Correct the ID or the date of birth, here or in the health record.</source>
        <translation>Le destinataire a un patient avec cet ID mais une autre date de naissance&#xa0;; rien n’a été enregistré. Corrigez l’ID ou la date de naissance, ici ou dans le dossier patient.</translation>
    </message>
    <message>
        <source>The receiver stored the message, but sent no application acknowledgement.</source>
        <translation>Le destinataire a stocké le message, mais n’a envoyé aucun acquittement applicatif.</translation>
    </message>
    <message>
        <source>The receiver has asked to try again later (%1).</source>
        <translation>Le destinataire demande de réessayer plus tard (%1).</translation>
    </message>
    <message>
        <source>Another program is sending to this receiver.</source>
        <translation>Un autre programme est en train d’envoyer à ce destinataire.</translation>
    </message>
    <message>
        <source>No access token could be obtained (%1). Check the client&apos;s credentials and the token URL.</source>
        <translation>Aucun jeton d’accès n’a pu être obtenu (%1). Vérifiez les identifiants du client et l’URL du jeton.</translation>
    </message>
    <message>
        <source>Patients who are not in the backup: %1.</source>
        <translation>Patients absents de la sauvegarde&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Readings that are not in the backup: %1.</source>
        <translation>Mesures absentes de la sauvegarde&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Studies and nocturnal monitoring sessions that are not in the backup: %1.</source>
        <translation>Examens et surveillances nocturnes absents de la sauvegarde&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Signatures of reports that are undone: %1.</source>
        <translation>Signatures de comptes rendus annulées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Corrections of readings that are undone, unless the reading was sent to the health record: %1.</source>
        <translation>Corrections de mesures annulées, sauf si la mesure a été envoyée au dossier patient&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Changes to patient details and medication notes that are undone: %1.</source>
        <translation>Modifications de données de patients et de notes de traitement annulées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Other changes that are undone, such as settings, drafts and acknowledged alerts: %1.</source>
        <translation>Autres modifications annulées, comme les réglages, les brouillons et les alertes acquittées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Erasures of patients that may be undone, and must then be repeated: %1.</source>
        <translation>Effacements de patients qui peuvent être annulés et seront alors à refaire&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The backup was made of a different database.</source>
        <translation>La sauvegarde provient d’une autre base de données.</translation>
    </message>
    <message>
        <source>No change to patient records is undone.</source>
        <translation>Aucune modification des dossiers n’est annulée.</translation>
    </message>
    <message>
        <source>Messages that were pending when the backup was made: %1. Cancel them in the outbox if their readings have been corrected since.</source>
        <translation>Messages en attente lors de la sauvegarde&#xa0;: %1. Annulez-les dans la boîte d’envoi si leurs mesures ont été corrigées depuis.</translation>
    </message>
    <message>
        <source>The backup was made on %1 at %2.</source>
        <translation>La sauvegarde a été faite le %1 à %2.</translation>
    </message>
    <message>
        <source>Accounts and the equipment register are kept, so disabled accounts and blocked devices stay so.</source>
        <translation>Les comptes et le registre des appareils sont conservés&#xa0;: les comptes désactivés et les appareils bloqués le restent.</translation>
    </message>
    <message>
        <source>Nothing was saved, because someone else has changed &quot;%1&quot; to &quot;%2&quot; in the meantime, and you entered &quot;%3&quot;. Open it again.</source>
        <translation>Rien n’a été enregistré, car quelqu’un d’autre a entre-temps remplacé «&#xa0;%1&#xa0;» par «&#xa0;%2&#xa0;», et vous avez saisi «&#xa0;%3&#xa0;». Ouvrez de nouveau l’élément.</translation>
    </message>
    <message>
        <source>Family name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Given name</source>
        <translation>Prénom</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Date de naissance</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Identifiant patient</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexe</translation>
    </message>
    <message>
        <source>Arm circumference (cm)</source>
        <translation>Tour de bras (cm)</translation>
    </message>
    <message>
        <source>Height (cm)</source>
        <translation>Taille (cm)</translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation>Poids (kg)</translation>
    </message>
    <message>
        <source>Arm length (cm)</source>
        <translation>Longueur du bras (cm)</translation>
    </message>
    <message>
        <source>Heart to sensor (cm)</source>
        <translation>Du cœur au capteur (cm)</translation>
    </message>
    <message>
        <source>Origin</source>
        <extracomment>The patient&apos;s ethnic or geographic origin.</extracomment>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Traitement</translation>
    </message>
    <message>
        <source>Lifestyle</source>
        <translation>Habitudes de vie</translation>
    </message>
    <message>
        <source>female</source>
        <extracomment>A patient&apos;s sex.</extracomment>
        <translation>féminin</translation>
    </message>
    <message>
        <source>male</source>
        <translation>masculin</translation>
    </message>
    <message>
        <source>other</source>
        <translation>autre</translation>
    </message>
    <message>
        <source>Nothing was saved, because someone else has changed this patient in the meantime.</source>
        <translation>Rien n’a été enregistré, car quelqu’un d’autre a modifié ce patient entre-temps.</translation>
    </message>
    <message>
        <source>%1
%2: %3 in their version, %4 in yours.</source>
        <extracomment>%1 is the text so far, %2 the name of a field, and %3 and %4 are two values of that field.</extracomment>
        <translation>%1
%2&#xa0;: %3 dans l’autre version, %4 dans la vôtre.</translation>
    </message>
    <message>
        <source>A pending service check of %1 has now been saved.</source>
        <extracomment>%1 is a serial number.</extracomment>
        <translation>Un contrôle en attente de %1 a maintenant été enregistré.</translation>
    </message>
    <message>
        <source>A service check of %1 has not been saved yet. %2</source>
        <translation>Un contrôle de %1 n’a pas encore été enregistré. %2</translation>
    </message>
    <message>
        <source>Unsaved data on this computer cannot be read. %1</source>
        <translation>Des données non enregistrées sur cet ordinateur sont illisibles. %1</translation>
    </message>
    <message>
        <source>The receiving application</source>
        <extracomment>Name of an input field (HL7&apos;s MSH-5), used as the subject of an error message.</extracomment>
        <translation>L’application destinataire</translation>
    </message>
    <message>
        <source>The receiving facility</source>
        <extracomment>Name of an input field (HL7&apos;s MSH-6), used as the subject of an error message.</extracomment>
        <translation>L’établissement destinataire</translation>
    </message>
    <message>
        <source>Someone else has changed this patient&apos;s imports in the meantime. Try again.</source>
        <translation>Quelqu’un d’autre a modifié les imports de ce patient entre-temps. Réessayez.</translation>
    </message>
    <message>
        <source>The import stopped after %1 of %2 readings. Import the file again to add the rest. %3</source>
        <translation>L’import s’est arrêté après %1 mesures sur %2. Importez de nouveau le fichier pour ajouter le reste. %3</translation>
    </message>
    <message>
        <source>%1: This database has never been used by Sphygma.</source>
        <translation>%1&#xa0;: cette base de données n’a jamais été utilisée par Sphygma.</translation>
    </message>
    <message>
        <source>Someone else has changed this device&apos;s adjustment in the meantime.</source>
        <translation>Quelqu’un d’autre a modifié l’ajustage de cet appareil entre-temps.</translation>
    </message>
    <message>
        <source>The database is not responding.</source>
        <translation>La base de données ne répond pas.</translation>
    </message>
    <message>
        <source>The connection to the database server is not encrypted, so others on the network can read patient data. Add sslmode=verify-full to the database&apos;s address.</source>
        <translation>La connexion au serveur de base de données n’est pas chiffrée&#xa0;: d’autres peuvent lire les données des patients sur le réseau. Ajoutez sslmode=verify-full à l’adresse de la base.</translation>
    </message>
    <message>
        <source>The database file is on a network share, where it can be damaged and readings can be lost. Keep it on a local disk, or share it through a PostgreSQL server.</source>
        <translation>Le fichier de la base est sur un partage réseau, où il peut être endommagé et perdre des mesures. Placez-le sur un disque local, ou utilisez un serveur PostgreSQL.</translation>
    </message>
    <message>
        <source>The PostgreSQL client library must be version 12 or later.</source>
        <translation>La bibliothèque cliente PostgreSQL doit être en version 12 ou ultérieure.</translation>
    </message>
    <message>
        <source>Withdrawals that the health record still needs: %1. They stay in the outbox, without the patient&apos;s name, until they are sent or cancelled.</source>
        <translation>Retraits dont le dossier patient a encore besoin&#xa0;: %1. Ils restent dans la boîte d’envoi, sans le nom du patient, jusqu’à leur envoi ou leur annulation.</translation>
    </message>
    <message>
        <source>%1 It is kept on this computer, and will be saved as soon as possible.</source>
        <translation>%1 Il est conservé sur cet ordinateur et sera enregistré dès que possible.</translation>
    </message>
    <message>
        <source>Your interpretation for patient %1 has not been saved yet. Open that report to save it.</source>
        <extracomment>%1 is a patient ID.</extracomment>
        <translation>Votre interprétation pour le patient %1 n’est pas encore enregistrée. Ouvrez ce compte rendu pour l’enregistrer.</translation>
    </message>
    <message>
        <source>The last part of the nocturnal monitoring was NOT saved. %1</source>
        <translation>La dernière partie de la surveillance nocturne n’a PAS été enregistrée. %1</translation>
    </message>
    <message>
        <source>The database was too damaged to read, so all changes since the backup are lost. Disable accounts and block devices again, and check the pending messages in the outbox.</source>
        <translation>La base était trop endommagée pour être lue&#xa0;: toutes les modifications depuis la sauvegarde sont perdues. Désactivez de nouveau les comptes, bloquez de nouveau les appareils et vérifiez les messages en attente dans la boîte d’envoi.</translation>
    </message>
    <message>
        <source>%1
Save again to apply only the fields that you changed, and keep their other changes.</source>
        <extracomment>%1 lists the differences between two versions of a patient&apos;s details.</extracomment>
        <translation>%1
Enregistrez de nouveau pour appliquer seulement les champs que vous avez modifiés et conserver les autres modifications.</translation>
    </message>
    <message>
        <source>Only an administrator who is signed in may switch to this database.</source>
        <translation>Seul un administrateur connecté peut passer à cette base de données.</translation>
    </message>
    <message>
        <source>The order of day and month in &quot;%1&quot; is not clear. Specify the date order.</source>
        <translation>L’ordre du jour et du mois dans «&#xa0;%1&#xa0;» est ambigu. Indiquez l’ordre des dates.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid date of birth.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date de naissance valide.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a recognised sex.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un sexe reconnu.</translation>
    </message>
    <message>
        <source>No row has column titles for the patient ID, the name and the date of birth, such as ID, Last name, First name and Date of birth.</source>
        <translation>Aucune ligne ne contient de titres de colonne pour l’identifiant, le nom et la date de naissance, tels que IPP, Nom, Prénom et Date de naissance.</translation>
    </message>
    <message>
        <source>The server&apos;s answer is not a FHIR search result.</source>
        <translation>La réponse du serveur n’est pas un résultat de recherche FHIR.</translation>
    </message>
    <message>
        <source>The record with this ID is no longer in use. It may have been merged.</source>
        <translation>Le dossier portant cet identifiant n’est plus utilisé. Il a peut-être été fusionné.</translation>
    </message>
    <message>
        <source>The server has several patients with this ID.</source>
        <translation>Le serveur connaît plusieurs patients avec cet identifiant.</translation>
    </message>
    <message>
        <source>This patient&apos;s left arm must not be used. Put the cuff on the right arm, and select that arm.</source>
        <translation>Le bras gauche de ce patient ne doit pas être utilisé. Placez le brassard sur le bras droit et sélectionnez ce bras.</translation>
    </message>
    <message>
        <source>This patient&apos;s right arm must not be used. Put the cuff on the left arm, and select that arm.</source>
        <translation>Le bras droit de ce patient ne doit pas être utilisé. Placez le brassard sur le bras gauche et sélectionnez ce bras.</translation>
    </message>
    <message>
        <source>The due date, %1, is further away than a pregnancy lasts.</source>
        <translation>Le terme, le %1, est plus éloigné que la durée d’une grossesse.</translation>
    </message>
    <message>
        <source>Due date</source>
        <extracomment>The estimated date of delivery.</extracomment>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Atrial fibrillation</source>
        <translation>Fibrillation atriale</translation>
    </message>
    <message>
        <source>Do not use</source>
        <translation>Ne pas utiliser</translation>
    </message>
    <message>
        <source>SpO2 scale</source>
        <translation>Échelle de SpO2</translation>
    </message>
    <message>
        <source>Target (mmHg)</source>
        <translation>Objectif (mmHg)</translation>
    </message>
    <message>
        <source>Recall date</source>
        <translation>Date de rappel</translation>
    </message>
    <message>
        <source>Alert limits</source>
        <translation>Limites d’alerte</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>left arm</source>
        <translation>bras gauche</translation>
    </message>
    <message>
        <source>right arm</source>
        <translation>bras droit</translation>
    </message>
    <message>
        <source>The ID &quot;%1&quot; belongs to a patient with another name or date of birth.</source>
        <translation>L’identifiant «&#xa0;%1&#xa0;» appartient à un patient dont le nom ou la date de naissance diffère.</translation>
    </message>
    <message>
        <source>This may be the same person as %1 (DOB %2, ID %3).</source>
        <extracomment>%1 is a name, %2 a date of birth and %3 a patient ID.</extracomment>
        <translation>Il s’agit peut-être de la même personne que %1 (naissance le %2, ID %3).</translation>
    </message>
    <message>
        <source>This reading has no open alert. Someone else may have acknowledged it. Add your response to the reading&apos;s note.</source>
        <translation>Cette mesure n’a pas d’alerte en cours. Quelqu’un l’a peut-être déjà acquittée. Ajoutez vos informations à la note de la mesure.</translation>
    </message>
    <message>
        <source>The two records disagree on which arm must not be used. Correct that first.</source>
        <translation>Les deux dossiers n’interdisent pas le même bras. Corrigez d’abord ce point.</translation>
    </message>
    <message>
        <source>Enter at least one vital sign.</source>
        <translation>Saisissez au moins une constante.</translation>
    </message>
    <message>
        <source>Sphygma&apos;s cuff readings have not been validated in pregnancy.</source>
        <translation>Les mesures au brassard de Sphygma n’ont pas été validées pendant la grossesse.</translation>
    </message>
    <message>
        <source>Sphygma&apos;s cuff readings have not been validated in children.</source>
        <translation>Les mesures au brassard de Sphygma n’ont pas été validées chez l’enfant.</translation>
    </message>
    <message>
        <source>The pulse is irregular, and no atrial fibrillation is on record. Consider a 12-lead ECG.</source>
        <translation>Le pouls est irrégulier, sans fibrillation atriale connue. Envisagez un ECG 12 dérivations.</translation>
    </message>
    <message>
        <source>The arms cannot be compared, because one of this patient&apos;s arms must not be used.</source>
        <translation>Les bras ne peuvent pas être comparés, car l’un des bras de ce patient ne doit pas être utilisé.</translation>
    </message>
    <message>
        <source>The oxygen saturation in percent</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>La saturation en oxygène, en pourcentage,</translation>
    </message>
    <message>
        <source>The temperature in °C</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>La température, en °C,</translation>
    </message>
    <message>
        <source>The respiratory rate per minute</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>La fréquence respiratoire, par minute,</translation>
    </message>
    <message>
        <source>The pulse rate per minute</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>La fréquence du pouls, par minute,</translation>
    </message>
    <message>
        <source>The body mass index from this weight and height</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>La valeur de l’IMC pour ce poids et cette taille</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The list has no patient who can be imported.</source>
        <translation>La liste ne contient aucun patient pouvant être importé.</translation>
    </message>
    <message>
        <source>Enter a blood pressure or another vital sign.</source>
        <translation>Saisissez une pression artérielle ou une autre constante.</translation>
    </message>
    <message>
        <source>An alert limit</source>
        <extracomment>Subject of the sentence &quot;%1 must be between %2 and %3.&quot;</extracomment>
        <translation>Une limite d’alerte</translation>
    </message>
    <message>
        <source>%1 If it is someone else, press Add again.</source>
        <extracomment>%1 is a sentence that names an existing patient.</extracomment>
        <translation>%1 S’il s’agit de quelqu’un d’autre, cliquez de nouveau sur «&#xa0;Ajouter&#xa0;».</translation>
    </message>
    <message>
        <source>This password is too easy to guess. Choose another, such as several unrelated words.</source>
        <translation>Ce mot de passe est trop facile à deviner. Choisissez-en un autre, par exemple plusieurs mots sans rapport.</translation>
    </message>
    <message>
        <source>The full name</source>
        <extracomment>Name of an input field, used as the subject of an error message.</extracomment>
        <translation>Le nom complet</translation>
    </message>
    <message>
        <source>The title</source>
        <extracomment>Name of an input field (a job title), used as the subject of an error message.</extracomment>
        <translation>La fonction</translation>
    </message>
    <message>
        <source>%1: This backup failed the integrity check. %2</source>
        <translation>%1&#xa0;: cette sauvegarde a échoué au contrôle d’intégrité. %2</translation>
    </message>
    <message>
        <source>The backup folder &quot;%1&quot; does not exist, or cannot be written to.</source>
        <translation>Le dossier de sauvegarde «&#xa0;%1&#xa0;» n’existe pas ou n’est pas accessible en écriture.</translation>
    </message>
    <message>
        <source>The hours between backups and the number to keep must be at least 1.</source>
        <translation>Les heures entre les sauvegardes et le nombre à conserver doivent valoir au moins 1.</translation>
    </message>
    <message>
        <source>The scheduled backup failed. Tell the administrator. %1</source>
        <translation>La sauvegarde planifiée a échoué. Prévenez l’administrateur. %1</translation>
    </message>
    <message>
        <source>Specify --role, --full-name, --title, --enable or --disable.</source>
        <translation>Indiquez --role, --full-name, --title, --enable ou --disable.</translation>
    </message>
    <message>
        <source>The printer did not accept the document.</source>
        <translation>L’imprimante n’a pas accepté le document.</translation>
    </message>
    <message>
        <source>Ectopic beats are so frequent that only %1 % of the intervals are usable. Baroreflex sensitivity and heart rate variability can be measured only in sinus rhythm.</source>
        <translation>Les extrasystoles sont si fréquentes que seuls %1&#xa0;% des intervalles sont exploitables. La sensibilité baroréflexe et la variabilité de la fréquence cardiaque ne se mesurent qu’en rythme sinusal.</translation>
    </message>
    <message>
        <source>R peaks require an ECG. The channels are: %1.</source>
        <translation>Les pics R nécessitent un ECG. Les canaux sont&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Pauses of 3 s or more: %1. The longest lasts %2 s.</source>
        <translation>Pauses de 3 s ou plus&#xa0;: %1. La plus longue dure %2 s.</translation>
    </message>
    <message>
        <source>Intervals of 3 s or more: %1. The longest lasts %2 s. Without an ECG, a pause cannot be told from missed beats.</source>
        <translation>Intervalles de 3 s ou plus&#xa0;: %1. Le plus long dure %2 s. Sans ECG, une pause ne se distingue pas de battements manqués.</translation>
    </message>
    <message>
        <source>Ventricular tachycardia: the longest run has %1 beats at %2 bpm.</source>
        <translation>Tachycardie ventriculaire&#xa0;: la plus longue salve compte %1 battements à %2 bpm.</translation>
    </message>
    <message>
        <source>Atrial fibrillation during %1 % of the analysed time.</source>
        <translation>Fibrillation atriale pendant %1&#xa0;% du temps analysé.</translation>
    </message>
    <message>
        <source>The intervals suggest atrial fibrillation during %1 % of the analysed time.</source>
        <translation>Les intervalles évoquent une fibrillation atriale pendant %1&#xa0;% du temps analysé.</translation>
    </message>
    <message>
        <source>Supraventricular tachycardia: the longest run has %1 beats at %2 bpm.</source>
        <translation>Tachycardie supraventriculaire&#xa0;: la plus longue salve compte %1 battements à %2 bpm.</translation>
    </message>
    <message>
        <source>A physician must confirm these automatic findings.</source>
        <translation>Un médecin doit confirmer ces résultats automatiques.</translation>
    </message>
    <message>
        <source>The heart rate reaches %1 bpm.</source>
        <translation>La fréquence cardiaque atteint %1 bpm.</translation>
    </message>
    <message>
        <source>The heart rate falls to %1 bpm.</source>
        <translation>La fréquence cardiaque descend à %1 bpm.</translation>
    </message>
    <message>
        <source>Most beats could not be classified, so an arrhythmia may have been missed.</source>
        <translation>La plupart des battements n’ont pas pu être classés&#xa0;; une arythmie a donc pu passer inaperçue.</translation>
    </message>
    <message>
        <source>The segment begins at %1 s, but the recording lasts only %2 s.</source>
        <translation>Le segment commence à %1 s, mais l’enregistrement ne dure que %2 s.</translation>
    </message>
    <message>
        <source>The segment must end after it begins, at %1 s.</source>
        <translation>Le segment doit se terminer après son début, à %1 s.</translation>
    </message>
    <message>
        <source>There is no ECG, so the intervals are those of the pulse wave &quot;%1&quot;. Their variability is pulse rate variability, and ectopic beats may be missed.</source>
        <translation>Il n’y a pas d’ECG&#xa0;: les intervalles sont ceux de l’onde de pouls « %1 ». Leur variabilité est celle de la fréquence du pouls, et des extrasystoles peuvent échapper à la détection.</translation>
    </message>
    <message>
        <source>At a sampling rate of %1 Hz, the changes from beat to beat are inexact.</source>
        <translation>À une fréquence d’échantillonnage de %1 Hz, les variations d’un battement à l’autre sont imprécises.</translation>
    </message>
    <message>
        <source>The pulse wave has no usable beats. Check the sensor.</source>
        <translation>L’onde de pouls ne contient aucun battement exploitable. Vérifiez le capteur.</translation>
    </message>
    <message>
        <source>The correction is off. Intervals that would otherwise be excluded: %1.</source>
        <translation>La correction est désactivée. Intervalles qui seraient sinon exclus&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The heart rate ranges from %1 to %2 bpm.</source>
        <translation>La fréquence cardiaque va de %1 à %2 bpm.</translation>
    </message>
    <message>
        <source>The systolic pressure ranges from %1 to %2 mmHg.</source>
        <translation>La pression systolique va de %1 à %2 mmHg.</translation>
    </message>
    <message>
        <source>Segment &quot;%1&quot;: %2</source>
        <extracomment>%1 is the name of a part of a recording, %2 a sentence.</extracomment>
        <translation>Segment « %1 »&#xa0;: %2</translation>
    </message>
    <message>
        <source>There are too few successive normal intervals for heart rate variability: %1 of %2 are usable.</source>
        <translation>Il y a trop peu d’intervalles normaux successifs pour la variabilité de la fréquence cardiaque&#xa0;: %1 sur %2 sont exploitables.</translation>
    </message>
    <message>
        <source>There are no reference values for this age, so the centiles are those of the nearest group, %1 to %2 years.</source>
        <translation>Il n’existe pas de valeurs de référence pour cet âge&#xa0;: les centiles sont ceux du groupe le plus proche, de %1 à %2 ans.</translation>
    </message>
    <message>
        <source>The time</source>
        <translation>Le temps</translation>
    </message>
    <message>
        <source>This does not look like rest. %1 Resting reference values do not apply, so analyse a quiet part.</source>
        <extracomment>%1 is a sentence about the range of the heart rate or the pressure.</extracomment>
        <translation>Cela ne ressemble pas au repos. %1 Les valeurs de référence au repos ne s’appliquent pas&#xa0;: analysez un segment calme.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Abbreviations</name>
    <message>
        <source>ambulatory arterial stiffness index: 1 minus the slope of diastolic on systolic pressure</source>
        <translation>indice ambulatoire de rigidité artérielle&#xa0;: 1 moins la pente de la pression diastolique sur la systolique</translation>
    </message>
    <message>
        <source>ABPM</source>
        <translation>MAPA</translation>
    </message>
    <message>
        <source>ambulatory blood pressure monitoring, usually over 24 hours</source>
        <translation>mesure ambulatoire de la pression artérielle, en général sur 24 heures</translation>
    </message>
    <message>
        <source>average real variability: the mean absolute difference between consecutive readings</source>
        <translation>variabilité réelle moyenne&#xa0;: la différence absolue moyenne entre mesures consécutives</translation>
    </message>
    <message>
        <source>bivariate phase-rectified signal averaging: the mean response of the RR interval to a rise in pressure or a fall in pulse arrival time</source>
        <translation>moyennage bivarié à phase rectifiée&#xa0;: la réponse moyenne de l’intervalle RR à une hausse de pression ou à une baisse du temps d’arrivée du pouls</translation>
    </message>
    <message>
        <source>baroreflex sensitivity</source>
        <translation>sensibilité baroréflexe</translation>
    </message>
    <message>
        <source>CI</source>
        <translation>IC</translation>
    </message>
    <message>
        <source>confidence interval</source>
        <translation>intervalle de confiance</translation>
    </message>
    <message>
        <source>CV</source>
        <translation>CV</translation>
    </message>
    <message>
        <source>coefficient of variation: the standard deviation divided by the mean</source>
        <translation>coefficient de variation&#xa0;: l’écart type divisé par la moyenne</translation>
    </message>
    <message>
        <source>reflected wave: the measured pulse (PM) minus the corrected pulse (PK)</source>
        <translation>onde réfléchie&#xa0;: le pouls mesuré (PM) moins le pouls corrigé (PK)</translation>
    </message>
    <message>
        <source>diastolic pressure, read from the low-pressure side of the pulsation power curve</source>
        <translation>pression diastolique, lue du côté basse pression de la courbe de puissance pulsatile</translation>
    </message>
    <message>
        <source>diastolic pressure, computed from the systolic and the mean pressure</source>
        <translation>pression diastolique, calculée à partir des pressions systolique et moyenne</translation>
    </message>
    <message>
        <source>high-frequency power of heart rate variability, 0.15 to 0.4 Hz</source>
        <translation>puissance haute fréquence de la variabilité cardiaque, de 0,15 à 0,4 Hz</translation>
    </message>
    <message>
        <source>HRV</source>
        <translation>VFC</translation>
    </message>
    <message>
        <source>heart rate variability</source>
        <translation>variabilité de la fréquence cardiaque</translation>
    </message>
    <message>
        <source>low-frequency power of heart rate variability, 0.04 to 0.15 Hz</source>
        <translation>puissance basse fréquence de la variabilité cardiaque, de 0,04 à 0,15 Hz</translation>
    </message>
    <message>
        <source>MAE</source>
        <translation>EAM</translation>
    </message>
    <message>
        <source>mean absolute error</source>
        <translation>erreur absolue moyenne</translation>
    </message>
    <message>
        <source>MAP</source>
        <translation>PAM</translation>
    </message>
    <message>
        <source>mean arterial pressure</source>
        <translation>pression artérielle moyenne</translation>
    </message>
    <message>
        <source>mean pressure, read from the low-pressure side of the pulsation power curve</source>
        <translation>pression moyenne, lue du côté basse pression de la courbe de puissance pulsatile</translation>
    </message>
    <message>
        <source>mean pressure, computed from the systolic and the diastolic pressure</source>
        <translation>pression moyenne, calculée à partir des pressions systolique et diastolique</translation>
    </message>
    <message>
        <source>mean pressure, read where the systolic and diastolic areas of the pulse are equal</source>
        <translation>pression moyenne, lue là où les aires systolique et diastolique du pouls sont égales</translation>
    </message>
    <message>
        <source>ODI ODI3</source>
        <translation>IDO IDO3</translation>
    </message>
    <message>
        <source>oxygen desaturation index: falls in SpO2 of at least 3 percentage points, per hour</source>
        <translation>index de désaturation en oxygène&#xa0;: baisses de SpO2 d’au moins 3 points, par heure</translation>
    </message>
    <message>
        <source>pulse arrival time: the delay from the R peak of the ECG to the stated point of the pulse wave</source>
        <translation>temps d’arrivée du pouls&#xa0;: le délai entre le pic R de l’ECG et le point indiqué de l’onde de pouls</translation>
    </message>
    <message>
        <source>corrected pulse: the measured pulse without its reflected wave</source>
        <translation>pouls corrigé&#xa0;: le pouls mesuré sans son onde réfléchie</translation>
    </message>
    <message>
        <source>measured pulse wave</source>
        <translation>onde de pouls mesurée</translation>
    </message>
    <message>
        <source>percentage of successive normal RR intervals that differ by more than 50 ms</source>
        <translation>pourcentage d’intervalles RR normaux successifs qui diffèrent de plus de 50 ms</translation>
    </message>
    <message>
        <source>photoplethysmogram: the pulse wave from an optical sensor</source>
        <translation>photopléthysmogramme&#xa0;: l’onde de pouls d’un capteur optique</translation>
    </message>
    <message>
        <source>pulse transit time: the delay of the pulse wave between two sites on the body</source>
        <translation>temps de transit du pouls&#xa0;: le délai de l’onde de pouls entre deux sites du corps</translation>
    </message>
    <message>
        <source>spectral quotient: the second maximum of the pulse spectrum divided by the third; a high value suggests autonomic activation</source>
        <translation>quotient spectral&#xa0;: le deuxième maximum du spectre du pouls divisé par le troisième&#xa0;; une valeur élevée évoque une activation autonome</translation>
    </message>
    <message>
        <source>root mean square of the differences between successive normal RR intervals</source>
        <translation>moyenne quadratique des différences entre intervalles RR normaux successifs</translation>
    </message>
    <message>
        <source>the interval between two R peaks of the ECG</source>
        <translation>l’intervalle entre deux pics R de l’ECG</translation>
    </message>
    <message>
        <source>systolic pressure, read from the high-pressure side of the pulsation power curve; a variant with asterisks scales the pressure at its maximum</source>
        <translation>pression systolique, lue du côté haute pression de la courbe de puissance pulsatile&#xa0;; une variante à astérisque applique un facteur à la pression au maximum</translation>
    </message>
    <message>
        <source>systolic pressure, read where the pulse changes its shape as the artery closes</source>
        <translation>pression systolique, lue là où le pouls change de forme à l’occlusion de l’artère</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>ET</translation>
    </message>
    <message>
        <source>standard deviation</source>
        <translation>écart type</translation>
    </message>
    <message>
        <source>short-term variability: the spread of the Poincaré plot across its diagonal</source>
        <translation>variabilité à court terme&#xa0;: la dispersion du diagramme de Poincaré en travers de sa diagonale</translation>
    </message>
    <message>
        <source>long-term variability: the spread of the Poincaré plot along its diagonal</source>
        <translation>variabilité à long terme&#xa0;: la dispersion du diagramme de Poincaré le long de sa diagonale</translation>
    </message>
    <message>
        <source>standard deviation of the 5-minute means of normal RR intervals</source>
        <translation>écart type des moyennes sur 5 minutes des intervalles RR normaux</translation>
    </message>
    <message>
        <source>standard deviation of normal RR intervals</source>
        <translation>écart type des intervalles RR normaux</translation>
    </message>
    <message>
        <source>oxygen saturation, measured by pulse oximetry</source>
        <translation>saturation en oxygène mesurée par oxymétrie de pouls</translation>
    </message>
    <message>
        <source>pulsation power: the area and height of each pulse in the cuff, combined into one value</source>
        <translation>puissance pulsatile&#xa0;: l’aire et la hauteur de chaque pouls dans le brassard, réunies en une valeur</translation>
    </message>
    <message>
        <source>very-low-frequency power of heart rate variability, below 0.04 Hz</source>
        <translation>puissance très basse fréquence de la variabilité cardiaque, sous 0,04 Hz</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>An abbreviation and its explanation.</extracomment>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>BMI</source>
        <translation>IMC</translation>
    </message>
    <message>
        <source>body mass index: the weight in kg divided by the square of the height in m</source>
        <translation>indice de masse corporelle&#xa0;: le poids en kg divisé par le carré de la taille en m</translation>
    </message>
    <message>
        <source>National Early Warning Score 2, which detects acute deterioration in adults</source>
        <translation>National Early Warning Score 2, un score d’alerte précoce de dégradation aiguë chez l’adulte</translation>
    </message>
    <message>
        <source>detrended fluctuation analysis: how the variability grows with the number of beats</source>
        <translation>analyse des fluctuations redressées&#xa0;: la croissance de la variabilité avec le nombre de battements</translation>
    </message>
    <message>
        <source>the base width of a triangle fitted to the histogram of the normal RR intervals</source>
        <translation>la largeur de la base d’un triangle ajusté à l’histogramme des intervalles RR normaux</translation>
    </message>
    <message>
        <source>baroreflex sensitivity from the cross-correlation of pressure and RR interval</source>
        <translation>sensibilité baroréflexe issue de la corrélation croisée entre pression et intervalle RR</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmDialogs</name>
    <message>
        <source>Low: below the mean − 2 SD</source>
        <extracomment>Level of the trigger signal. SD is the standard deviation.</extracomment>
        <translation>Bas&#xa0;: sous la moyenne − 2 ET</translation>
    </message>
    <message>
        <source>Average: within 0.2 SD of the mean</source>
        <extracomment>Level of the trigger signal. SD is the standard deviation.</extracomment>
        <translation>Moyen&#xa0;: à 0,2 ET au plus de la moyenne</translation>
    </message>
    <message>
        <source>High: above the mean + 2 SD</source>
        <extracomment>Level of the trigger signal. SD is the standard deviation.</extracomment>
        <translation>Haut&#xa0;: au-dessus de la moyenne + 2 ET</translation>
    </message>
    <message>
        <source>Learning phase, min</source>
        <translation>Apprentissage, min</translation>
    </message>
    <message>
        <source>Minutes between triggers</source>
        <translation>Minutes entre déclenchements</translation>
    </message>
    <message>
        <source>Maximum per level</source>
        <extracomment>Largest number of triggered readings for each signal level.</extracomment>
        <translation>Maximum par niveau</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sans limite</translation>
    </message>
    <message>
        <source>Total maximum</source>
        <extracomment>Largest number of triggered readings in one night.</extracomment>
        <translation>Maximum total</translation>
    </message>
    <message>
        <source>Keep updating the baseline</source>
        <translation>Actualiser la ligne de base en continu</translation>
    </message>
    <message>
        <source>When to measure</source>
        <translation>Quand mesurer</translation>
    </message>
    <message>
        <source>%1 triggers a reading at these levels:</source>
        <extracomment>%1 is the name of the trigger signal.</extracomment>
        <translation>Le signal «&#xa0;%1&#xa0;» déclenche une mesure à ces niveaux&#xa0;:</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Minutes between scheduled readings</source>
        <translation>Minutes entre mesures programmées</translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>Placeholder: no timed readings are taken.</extracomment>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>The sensor is on the same arm as the cuff</source>
        <translation>Le capteur est au même bras que le brassard</translation>
    </message>
    <message>
        <source>Replay with other settings</source>
        <translation>Rejouer avec d’autres réglages</translation>
    </message>
    <message>
        <source>The signal of this night is replayed, and the timeline shows where it would have triggered a reading. Nothing is saved.</source>
        <translation>Le signal de cette nuit est rejoué, et la chronologie montre où il aurait déclenché une mesure. Rien n’est enregistré.</translation>
    </message>
    <message>
        <source>Replay</source>
        <extracomment>Button (verb).</extracomment>
        <translation>Rejouer</translation>
    </message>
    <message>
        <source>This patient has no readings yet.</source>
        <translation>Ce patient n’a pas encore de mesure.</translation>
    </message>
    <message>
        <source>24-hour ABPM study</source>
        <translation>MAPA de 24 heures</translation>
    </message>
    <message>
        <source>The study includes all readings from a 24-hour period, whatever their source.</source>
        <translation>L’examen comprend toutes les mesures d’une période de 24 heures, quelle que soit leur source.</translation>
    </message>
    <message>
        <source>Evaluate</source>
        <extracomment>Button that opens the 24-hour study.</extracomment>
        <translation>Analyser</translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>Field label: date and time at which the 24 hours begin.</extracomment>
        <translation>Début</translation>
    </message>
    <message>
        <source>e.g. 2026-03-01 08:30</source>
        <translation>P. ex. 01/03/2026 08:30</translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <extracomment>%1 identifies the patient, %2 is the period of the study.</extracomment>
        <translation>%1, %2.</translation>
    </message>
    <message>
        <source>Sleep times</source>
        <translation>Heures de sommeil</translation>
    </message>
    <message>
        <source>Leave both fields empty if there is no sleep diary.</source>
        <translation>Laissez les deux champs vides en l’absence d’agenda du sommeil.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Fell asleep</source>
        <translation>Endormissement</translation>
    </message>
    <message>
        <source>e.g. 23:00</source>
        <translation>P. ex. 23:00</translation>
    </message>
    <message>
        <source>Woke up</source>
        <extracomment>Field label: the time of waking.</extracomment>
        <translation>Réveil</translation>
    </message>
    <message>
        <source>e.g. 07:00</source>
        <translation>P. ex. 07:00</translation>
    </message>
    <message>
        <source>The reading %1 from %2 will be included again.</source>
        <extracomment>%1 is a blood pressure, %2 a date and time.</extracomment>
        <translation>La mesure %1 du %2 sera de nouveau incluse.</translation>
    </message>
    <message>
        <source>The reading %1 from %2 will stay in the list, but be excluded from all averages.</source>
        <extracomment>%1 is a blood pressure, %2 a date and time.</extracomment>
        <translation>La mesure %1 du %2 restera dans la liste, mais sera exclue de toutes les moyennes.</translation>
    </message>
    <message>
        <source>Include the reading again</source>
        <translation>Réintégrer la mesure</translation>
    </message>
    <message>
        <source>Exclude the reading</source>
        <translation>Exclure la mesure</translation>
    </message>
    <message>
        <source>Include</source>
        <extracomment>Button: include an excluded reading again.</extracomment>
        <translation>Réintégrer</translation>
    </message>
    <message>
        <source>Exclude</source>
        <extracomment>Button: exclude a reading from the statistics.</extracomment>
        <translation>Exclure</translation>
    </message>
    <message>
        <source>End nocturnal monitoring</source>
        <translation>Terminer la surveillance nocturne</translation>
    </message>
    <message>
        <source>Monitoring was started on workstation %1 and may still be running there. The readings taken so far are kept.</source>
        <translation>La surveillance a été démarrée sur le poste %1 et y est peut-être encore en cours. Les mesures déjà prises sont conservées.</translation>
    </message>
    <message>
        <source>End monitoring</source>
        <translation>Terminer</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmFormatter</name>
    <message>
        <source>Nocturnal monitoring</source>
        <extracomment>Title of the report.</extracomment>
        <translation>Surveillance nocturne</translation>
    </message>
    <message>
        <source>ABPM report</source>
        <extracomment>ABPM is ambulatory blood pressure monitoring.</extracomment>
        <translation>Compte rendu de MAPA</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>A range of times or of pressures.</extracomment>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>no diary: day 09:00–21:00, night 01:00–06:00</source>
        <translation>sans journal&#xa0;: jour 09:00–21:00, nuit 01:00–06:00</translation>
    </message>
    <message>
        <source>no diary: sleep assumed throughout</source>
        <translation>sans journal&#xa0;: sommeil supposé continu</translation>
    </message>
    <message>
        <source>sleep %1 according to the diary</source>
        <extracomment>%1 is a range of times such as 23:00–07:00.</extracomment>
        <translation>sommeil %1 selon le journal</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>Pas de mesure</translation>
    </message>
    <message>
        <source>Readings: %1</source>
        <translation>Mesures&#xa0;: %1</translation>
    </message>
    <message>
        <source>At or above %1</source>
        <extracomment>%1 is a threshold such as 130/80.</extracomment>
        <translation>Atteint ou dépasse %1</translation>
    </message>
    <message>
        <source>Below %1</source>
        <extracomment>%1 is a threshold such as 130/80.</extracomment>
        <translation>Sous %1</translation>
    </message>
    <message>
        <source>Riser</source>
        <translation>Dipper inversé</translation>
    </message>
    <message>
        <source>Non-dipper</source>
        <translation>Non-dipper</translation>
    </message>
    <message>
        <source>Dipper</source>
        <translation>Dipper</translation>
    </message>
    <message>
        <source>Extreme dipper</source>
        <translation>Dipper extrême</translation>
    </message>
    <message>
        <source>Nocturnal dipping</source>
        <translation>Baisse nocturne</translation>
    </message>
    <message>
        <source>Needs day and night</source>
        <translation>Jour et nuit requis</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>%1, uncertain</source>
        <extracomment>%1 is a dipping pattern such as &quot;Non-dipper&quot;.</extracomment>
        <translation>%1, incertain</translation>
    </message>
    <message>
        <source>24-hour mean</source>
        <translation>Moyenne 24 h</translation>
    </message>
    <message>
        <source>Daytime mean</source>
        <translation>Moyenne jour</translation>
    </message>
    <message>
        <source>Night-time mean</source>
        <translation>Moyenne nuit</translation>
    </message>
    <message>
        <source>Systolic peak</source>
        <translation>Pic systolique</translation>
    </message>
    <message>
        <source>Highest triggered</source>
        <extracomment>The highest systolic pressure among the triggered readings.</extracomment>
        <translation>Max. déclenché</translation>
    </message>
    <message>
        <source>No triggered readings</source>
        <translation>Aucun déclenchement</translation>
    </message>
    <message>
        <source>Surge %1 mmHg</source>
        <translation>Poussée %1 mmHg</translation>
    </message>
    <message>
        <source>Triggers</source>
        <extracomment>Noun: the events that triggered a reading.</extracomment>
        <translation>Déclenchements</translation>
    </message>
    <message>
        <source>ODI3</source>
        <extracomment>Oxygen desaturation index for drops of at least 3 percentage points.</extracomment>
        <translation>IDO3</translation>
    </message>
    <message>
        <source>%1 /h</source>
        <extracomment>Events per hour.</extracomment>
        <translation>%1 /h</translation>
    </message>
    <message>
        <source>%1 % of the time below 90 %</source>
        <translation>%1&#xa0;% du temps sous 90&#xa0;%</translation>
    </message>
    <message>
        <source>Basal systolic</source>
        <translation>PAS basale</translation>
    </message>
    <message>
        <source>Lowest during sleep</source>
        <translation>Minimum du sommeil</translation>
    </message>
    <message>
        <source>Valid readings: %1 of %2 planned.</source>
        <translation>Mesures valides&#xa0;: %1 sur %2 prévues.</translation>
    </message>
    <message>
        <source>The recording is valid. %1</source>
        <extracomment>%1 is a sentence with the number of valid readings.</extracomment>
        <translation>L’enregistrement est valide. %1</translation>
    </message>
    <message>
        <source>%1 A night-only recording is not a valid 24-hour ABPM, and nocturnal dipping cannot be assessed.</source>
        <extracomment>%1 is a sentence with the number of valid readings.</extracomment>
        <translation>%1 Une nuit seule n’est pas une MAPA de 24 h valide, et ne permet pas de calculer la baisse nocturne.</translation>
    </message>
    <message>
        <source>The recording is not valid. %1</source>
        <extracomment>%1 gives the reasons.</extracomment>
        <translation>L’enregistrement n’est pas valide. %1</translation>
    </message>
    <message>
        <source>This version has been superseded. See version %1.</source>
        <translation>Cette version a été remplacée. Voir la version %1.</translation>
    </message>
    <message>
        <source>Amends version %1: %2</source>
        <extracomment>%2 is the reason for the amendment.</extracomment>
        <translation>Corrige la version %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Further, shorter gaps (grey in the timeline): %1.</source>
        <extracomment>%1 is their number.</extracomment>
        <translation>Autres lacunes, plus courtes (en gris dans la chronologie)&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Period</source>
        <extracomment>Column title: day or night.</extracomment>
        <translation>Période</translation>
    </message>
    <message>
        <source>Count</source>
        <extracomment>Column title: the number of readings.</extracomment>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Mean</source>
        <extracomment>Column title: the average systolic and diastolic pressure.</extracomment>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>ET</translation>
    </message>
    <message>
        <source>CV %</source>
        <extracomment>Column title: coefficient of variation.</extracomment>
        <translation>CV&#xa0;%</translation>
    </message>
    <message>
        <source>ARV</source>
        <extracomment>Column title: average real variability.</extracomment>
        <translation>ARV</translation>
    </message>
    <message>
        <source>Load %</source>
        <extracomment>Column title: blood pressure load, the percentage of readings at or above the threshold.</extracomment>
        <translation>Charge&#xa0;%</translation>
    </message>
    <message>
        <source>Threshold</source>
        <extracomment>Column title: the guideline&apos;s hypertension threshold.</extracomment>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nuit</translation>
    </message>
    <message>
        <source>Overall</source>
        <extracomment>Row title: day and night together.</extracomment>
        <translation>Total</translation>
    </message>
    <message>
        <source>Level</source>
        <extracomment>Column title: the level of the trigger signal.</extracomment>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Systolic range</source>
        <translation>Plage de PAS</translation>
    </message>
    <message>
        <source>Unusual values</source>
        <translation>Valeurs inhabituelles</translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation>Pouls irrégulier</translation>
    </message>
    <message>
        <source>Transition</source>
        <extracomment>The hours between the fixed day and night periods.</extracomment>
        <translation>Transition</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Pression</translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Column title: whether a reading was scheduled or triggered, or its setting.</extracomment>
        <translation>Type</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>Systolic dipping</source>
        <translation>Baisse systolique</translation>
    </message>
    <message>
        <source>Diastolic dipping</source>
        <translation>Baisse diastolique</translation>
    </message>
    <message>
        <source>Sleep-trough surge</source>
        <extracomment>Morning surge relative to the lowest pressure of the night.</extracomment>
        <translation>Poussée depuis le creux</translation>
    </message>
    <message>
        <source>Prewaking surge</source>
        <extracomment>Morning surge relative to the two hours before waking.</extracomment>
        <translation>Poussée au réveil</translation>
    </message>
    <message>
        <source>Weighted SD</source>
        <translation>ET pondéré</translation>
    </message>
    <message>
        <source>Stiffness index (AASI)</source>
        <translation>Indice de rigidité (AASI)</translation>
    </message>
    <message>
        <source>Triggered peak</source>
        <translation>Pic déclenché</translation>
    </message>
    <message>
        <source>Sleep surge</source>
        <translation>Poussée du sommeil</translation>
    </message>
    <message>
        <source>Basal pressure</source>
        <translation>Pression basale</translation>
    </message>
    <message>
        <source>A desaturation is a value at least 3 (ODI3) or 4 (ODI4) percentage points below the mean of the preceding 120 s, lasting 10 s or more. The oxygen desaturation index (ODI) counts them per hour of valid signal, not of sleep, and is not an apnoea-hypopnoea index.</source>
        <translation>Une désaturation se situe au moins 3 (IDO3) ou 4 (IDO4) points sous la moyenne des 120 s précédentes, pendant 10 s ou plus. L’index de désaturation en oxygène (IDO) les compte par heure de signal valide, et non de sommeil&#xa0;; ce n’est pas un index d’apnées-hypopnées.</translation>
    </message>
    <message>
        <source>Baseline: %1.</source>
        <extracomment>%1 gives the mean and standard deviation of the trigger signal.</extracomment>
        <translation>Ligne de base&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Peak</source>
        <extracomment>Heading: the highest triggered systolic pressure.</extracomment>
        <translation>Pic</translation>
    </message>
    <message>
        <source>The peak is the highest triggered systolic pressure. The sleep surge is the peak minus the mean of the scheduled readings within 30 min of it. The basal pressure is the lowest during sleep. Triggered readings are measured during inflation, but still underestimate a brief surge. The surge of a single night is poorly reproducible.</source>
        <translation>Le pic est la plus haute pression systolique déclenchée&#xa0;; la poussée du sommeil est ce pic moins les mesures programmées à 30 min près&#xa0;; la pression basale est la plus basse du sommeil. Les mesures déclenchées sont prises au gonflage, mais sous-estiment tout de même une poussée brève. La poussée d’une seule nuit est peu reproductible.</translation>
    </message>
    <message>
        <source>Oximetry</source>
        <translation>Oxymétrie</translation>
    </message>
    <message>
        <source>By the usual thresholds of 5, 15 and 30 per hour, the desaturation index is graded as %1.</source>
        <extracomment>%1 is normal, mild, moderate or severe.</extracomment>
        <translation>Selon les seuils usuels de 5, 15 et 30 par heure, l’index de désaturation est %1.</translation>
    </message>
    <message>
        <source>Mean values</source>
        <translation>Moyennes</translation>
    </message>
    <message>
        <source>Triggered, low-confidence, failed and excluded readings are not included in the means. The overall mean is time-weighted. Load is the percentage of readings at or above the threshold of their period. Average real variability (ARV) is the mean absolute difference between consecutive readings. Thresholds: %1.</source>
        <extracomment>%1 is the name of a guideline.</extracomment>
        <translation>Les mesures déclenchées, de fiabilité faible, en échec ou exclues n’entrent pas dans les moyennes. La moyenne totale est pondérée par le temps. La charge est la part des mesures qui atteignent ou dépassent le seuil de leur période&#xa0;; l’ARV est l’écart absolu moyen entre mesures consécutives. Seuils&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Day and night</source>
        <translation>Jour et nuit</translation>
    </message>
    <message>
        <source>A valid recording has at least 70 % of its planned readings, with 20 by day and 7 by night. Nocturnal dipping: riser below 0 %, non-dipper 0–10 %, dipper 10–20 %, extreme dipper from 20 %; a third of patients change class on a repeat recording. The morning surges require sleep times: they are the mean of the 2 h after waking minus that of the three lowest consecutive readings (sleep-trough) or of the 2 h before waking (prewaking).</source>
        <translation>Un enregistrement valide compte au moins 70&#xa0;% des mesures prévues, dont 20 de jour et 7 de nuit. Baisse nocturne (dipping)&#xa0;: dipper inversé sous 0&#xa0;%, non-dipper 0–10&#xa0;%, dipper 10–20&#xa0;%, dipper extrême dès 20&#xa0;%&#xa0;; un tiers des patients changent de classe à la répétition. Les poussées matinales exigent les heures de sommeil&#xa0;: moyenne des 2 h suivant le réveil, moins celle des trois mesures consécutives les plus basses ou celle des 2 h précédentes.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmPage</name>
    <message>
        <source>ABPM/nigh&amp;t</source>
        <extracomment>Page name in the navigation bar: ambulatory blood pressure monitoring and nocturnal monitoring. The mnemonic must be unique in the whole window.</extracomment>
        <translation>MAPA/&amp;nuit</translation>
    </message>
    <message>
        <source>ABPM</source>
        <extracomment>Page title: ambulatory blood pressure monitoring.</extracomment>
        <translation>MAPA</translation>
    </message>
    <message>
        <source>Nocturnal monitoring of %1 was interrupted and has been resumed.</source>
        <extracomment>%1 identifies the patient.</extracomment>
        <translation>La surveillance nocturne de %1 a été interrompue, puis reprise.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring is running until %1.</source>
        <extracomment>%1 is a time of day.</extracomment>
        <translation>La surveillance nocturne est en cours jusqu’à %1.</translation>
    </message>
    <message>
        <source>Unsaved readings will be lost if Sphygma is closed now.</source>
        <translation>Les mesures non encore enregistrées seront perdues si Sphygma se ferme maintenant.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring will take no readings until Sphygma is restarted.</source>
        <translation>La surveillance nocturne ne prendra aucune mesure tant que Sphygma n’aura pas été relancé.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmPlots</name>
    <message>
        <source>mean</source>
        <extracomment>Legend entry: the arithmetic mean.</extracomment>
        <translation>moyenne</translation>
    </message>
    <message>
        <source>− 2 SD</source>
        <translation>− 2 ET</translation>
    </message>
    <message>
        <source>+ 2 SD</source>
        <translation>+ 2 ET</translation>
    </message>
    <message>
        <source>trigger</source>
        <extracomment>Legend entry (noun): the signal triggered a cuff measurement here.</extracomment>
        <translation>déclenchement</translation>
    </message>
    <message>
        <source>systolic</source>
        <translation>systolique</translation>
    </message>
    <message>
        <source>diastolic</source>
        <translation>diastolique</translation>
    </message>
    <message>
        <source>averaged</source>
        <extracomment>Legend entry: readings that are included in the mean values.</extracomment>
        <translation>retenues</translation>
    </message>
    <message>
        <source>triggered</source>
        <extracomment>Legend entry: readings started by the trigger signal.</extracomment>
        <translation>déclenchées</translation>
    </message>
    <message>
        <source>excluded</source>
        <extracomment>Legend entry: readings excluded from the mean values.</extracomment>
        <translation>exclues</translation>
    </message>
    <message>
        <source>Blood pressure</source>
        <translation>Pression artérielle</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>threshold</source>
        <extracomment>Legend entry: the guideline&apos;s hypertension threshold.</extracomment>
        <translation>seuil</translation>
    </message>
    <message>
        <source>diastolic threshold</source>
        <translation>seuil diastolique</translation>
    </message>
    <message>
        <source>sleep onset</source>
        <extracomment>Marker on the time axis.</extracomment>
        <translation>endormissement</translation>
    </message>
    <message>
        <source>waking</source>
        <extracomment>Marker on the time axis.</extracomment>
        <translation>réveil</translation>
    </message>
    <message>
        <source>Elapsed time</source>
        <translation>Temps écoulé</translation>
    </message>
    <message>
        <source>h</source>
        <extracomment>Unit: hours.</extracomment>
        <translation>h</translation>
    </message>
    <message>
        <source>Time since %1</source>
        <extracomment>Axis title; %1 is the date and time at which the study began.</extracomment>
        <translation>Temps depuis le %1</translation>
    </message>
    <message>
        <source>pulse</source>
        <translation>pouls</translation>
    </message>
    <message>
        <source>Pulse rate</source>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>/min</source>
        <translation>/min</translation>
    </message>
    <message>
        <source>with trial settings</source>
        <extracomment>Legend entry: the triggers that other settings would have produced.</extracomment>
        <translation>avec les réglages d’essai</translation>
    </message>
    <message>
        <source>proportion of time</source>
        <translation>part du temps</translation>
    </message>
    <message>
        <source>Proportion of time</source>
        <translation>Part du temps</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>%1 (mean %2, SD %3)</source>
        <extracomment>%1 is the name of the signal, %2 its mean and %3 its standard deviation.</extracomment>
        <translation>%1 (moyenne %2, ET %3)</translation>
    </message>
    <message>
        <source>scheduled</source>
        <extracomment>Legend entry: readings taken at fixed intervals.</extracomment>
        <translation>programmées</translation>
    </message>
    <message>
        <source>Signal level</source>
        <translation>Niveau du signal</translation>
    </message>
    <message>
        <source>Systolic by level</source>
        <translation>PAS par niveau</translation>
    </message>
    <message>
        <source>readings</source>
        <translation>mesures</translation>
    </message>
    <message>
        <source>slope %1</source>
        <extracomment>Legend entry; %1 is the slope of the regression line.</extracomment>
        <translation>pente %1</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Systolique</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolique</translation>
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
        <translation>non signé</translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation>Interprétation</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>All readings</source>
        <translation>Toutes les mesures</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmSetupView</name>
    <message>
        <source>Choose a device</source>
        <translation>Choisir un appareil</translation>
    </message>
    <message>
        <source>Simulated night</source>
        <translation>Nuit simulée</translation>
    </message>
    <message>
        <source>Simulated night, accelerated</source>
        <translation>Nuit simulée, en accéléré</translation>
    </message>
    <message>
        <source>Same device as the cuff</source>
        <extracomment>Choice of the device that supplies the trigger signal.</extracomment>
        <translation>Même appareil que le brassard</translation>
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
        <translation>Non renseigné</translation>
    </message>
    <message>
        <source>Learn the baseline a&amp;fresh</source>
        <extracomment>Check box: ignore the stored baseline of the trigger signal.</extracomment>
        <translation>Réa&amp;pprendre la ligne de base</translation>
    </message>
    <message>
        <source>&amp;When to measure…</source>
        <extracomment>Button that opens the trigger settings.</extracomment>
        <translation>&amp;Quand mesurer…</translation>
    </message>
    <message>
        <source>&amp;Start monitoring</source>
        <translation>Démarrer &amp;la surveillance</translation>
    </message>
    <message>
        <source>24-h&amp;our ABPM…</source>
        <extracomment>Button that evaluates 24 hours of stored readings.</extracomment>
        <translation>MAPA de 24 &amp;h…</translation>
    </message>
    <message>
        <source>ABPM studies</source>
        <translation>Examens MAPA</translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>Column title: date and time at which the study began.</extracomment>
        <translation>Début</translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Column title: the kind of study.</extracomment>
        <translation>Type</translation>
    </message>
    <message>
        <source>Report</source>
        <extracomment>Column title: status of the report (draft or signed).</extracomment>
        <translation>Compte rendu</translation>
    </message>
    <message>
        <source>Not measured</source>
        <extracomment>Shown in the distance field until a distance is entered.</extracomment>
        <translation>Non mesurée</translation>
    </message>
    <message>
        <source>&amp;Cuff</source>
        <translation>Bra&amp;ssard</translation>
    </message>
    <message>
        <source>S&amp;ensor</source>
        <translation>&amp;Capteur</translation>
    </message>
    <message>
        <source>S&amp;ignal</source>
        <translation>Sign&amp;al</translation>
    </message>
    <message>
        <source>&amp;Distance</source>
        <extracomment>Difference between the path lengths from the heart to the two pulse sites.</extracomment>
        <translation>Distanc&amp;e</translation>
    </message>
    <message>
        <source>&amp;Length</source>
        <extracomment>Duration of the monitoring, in hours.</extracomment>
        <translation>&amp;Durée</translation>
    </message>
    <message>
        <source>&amp;Arm</source>
        <translation>B&amp;ras</translation>
    </message>
    <message>
        <source>Put the cuff on one arm and the finger sensor on the other hand. Show the patient how to remove the cuff. The first reading starts immediately: stay until it has succeeded.</source>
        <translation>Posez le brassard à un bras et le capteur de doigt à l’autre main. Montrez au patient comment retirer le brassard. La première mesure est immédiate&#xa0;: restez jusqu’à ce qu’elle ait réussi.</translation>
    </message>
    <message>
        <source>Nocturnal monitoring</source>
        <translation>Surveillance nocturne</translation>
    </message>
    <message>
        <source>Choose a device for the cuff first.</source>
        <translation>Choisissez d’abord l’appareil du brassard.</translation>
    </message>
    <message>
        <source>Open a patient to start nocturnal monitoring.</source>
        <translation>Ouvrez un patient pour démarrer la surveillance nocturne.</translation>
    </message>
    <message>
        <source>Baseline from %1: %2.</source>
        <extracomment>%1 is a date, %2 the stored baseline of the trigger signal.</extracomment>
        <translation>Ligne de base du %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>No baseline is stored for this signal yet, so monitoring begins with a learning phase.</source>
        <translation>Ce signal n’a pas encore de ligne de base&#xa0;: la surveillance commencera par une phase d’apprentissage.</translation>
    </message>
    <message>
        <source>Checking the devices…</source>
        <translation>Vérification des appareils…</translation>
    </message>
    <message>
        <source>No studies yet.</source>
        <translation>Aucun examen pour l’instant.</translation>
    </message>
    <message>
        <source>Open a patient to see their ABPM studies.</source>
        <translation>Ouvrez un patient pour voir ses examens MAPA.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmStudyTabs</name>
    <message>
        <source>All readings</source>
        <translation>Toutes les mesures</translation>
    </message>
    <message>
        <source>Day and night</source>
        <translation>Jour et nuit</translation>
    </message>
    <message>
        <source>Readings by level</source>
        <extracomment>&quot;Level&quot; is the level of the trigger signal: low, average or high.</extracomment>
        <translation>Mesures par niveau</translation>
    </message>
    <message>
        <source>Warnings and methods</source>
        <translation>Avertissements et méthodes</translation>
    </message>
    <message>
        <source>Time&amp;line</source>
        <translation>C&amp;hronologie</translation>
    </message>
    <message>
        <source>B&amp;y level</source>
        <extracomment>Tab: readings grouped by the level of the trigger signal.</extracomment>
        <translation>Par ni&amp;veau</translation>
    </message>
    <message>
        <source>Statisti&amp;cs</source>
        <translation>Statisti&amp;ques</translation>
    </message>
    <message>
        <source>Sti&amp;ffness</source>
        <extracomment>Tab: arterial stiffness (ambulatory arterial stiffness index).</extracomment>
        <translation>&amp;Rigidité</translation>
    </message>
    <message>
        <source>R&amp;eadings</source>
        <translation>M&amp;esures</translation>
    </message>
    <message>
        <source>Warnings and meth&amp;ods</source>
        <translation>Alertes et méth&amp;odes</translation>
    </message>
    <message>
        <source>Exclu&amp;de…</source>
        <extracomment>Button: exclude the selected reading from the statistics.</extracomment>
        <translation>E&amp;xclure…</translation>
    </message>
    <message>
        <source>Include…</source>
        <extracomment>Button: include the selected, excluded reading again.</extracomment>
        <translation>Réintégrer…</translation>
    </message>
    <message>
        <source>Triggers with these settings: %1. They are marked with crosses on the timeline.</source>
        <translation>Déclenchements avec ces réglages&#xa0;: %1. Ils sont marqués d’une croix sur la chronologie.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AbpmStudyView</name>
    <message>
        <source>Slee&amp;p times…</source>
        <translation>Sommei&amp;l…</translation>
    </message>
    <message>
        <source>Indices</source>
        <translation>Indices</translation>
    </message>
    <message>
        <source>Parameter</source>
        <extracomment>Column title: the name of a computed quantity.</extracomment>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>&amp;All studies</source>
        <translation>Liste &amp;des examens</translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>Button that opens a menu of further actions.</extracomment>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Replay this night with o&amp;ther settings…</source>
        <translation>R&amp;ejouer cette nuit avec d’autres réglages…</translation>
    </message>
    <message>
        <source>Resume monitorin&amp;g</source>
        <translation>Re&amp;prendre la surveillance</translation>
    </message>
    <message>
        <source>&amp;End monitoring…</source>
        <translation>Terminer &amp;la surveillance…</translation>
    </message>
    <message>
        <source>&amp;Correct the report…</source>
        <translation>&amp;Corriger le compte rendu…</translation>
    </message>
    <message>
        <source>Show version %1</source>
        <translation>Afficher la version %1</translation>
    </message>
    <message>
        <source>Write the interpretation first.</source>
        <translation>Rédigez d’abord l’interprétation.</translation>
    </message>
    <message>
        <source>-night-%1</source>
        <extracomment>Part of a suggested file name. %1 is a date.</extracomment>
        <translation>-nuit-%1</translation>
    </message>
    <message>
        <source>-ambulatory-%1</source>
        <extracomment>Part of a suggested file name for an ABPM report. %1 is a date.</extracomment>
        <translation>-mapa-%1</translation>
    </message>
    <message>
        <source>See “Warnings and methods” for more.</source>
        <translation>Suite sous «&#xa0;Alertes et méthodes&#xa0;».</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>&amp;Signer…</translation>
    </message>
    <message>
        <source>&amp;Print or save…</source>
        <translation>&amp;Imprimer ou enregistrer…</translation>
    </message>
    <message>
        <source>Print or save…</source>
        <translation>Imprimer, enregistrer…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AccountsCard</name>
    <message>
        <source>Accounts</source>
        <translation>Comptes</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utilisateur</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>Column title: whether the account is disabled.</extracomment>
        <translation>État</translation>
    </message>
    <message>
        <source>There are no accounts, so anyone who can open this database has full access. The first account will be an administrator. After that, every user must sign in.</source>
        <translation>Il n’y a aucun compte&#xa0;: quiconque peut ouvrir cette base a tous les droits. Le premier compte est un administrateur. Ensuite, chacun doit se connecter.</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>A&amp;jouter…</translation>
    </message>
    <message>
        <source>C&amp;hange…</source>
        <translation>M&amp;odifier…</translation>
    </message>
    <message>
        <source>Pass&amp;word…</source>
        <translation>Mot &amp;de passe…</translation>
    </message>
    <message>
        <source>disabled</source>
        <extracomment>Status of an account.</extracomment>
        <translation>désactivé</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nouveau mot de passe</translation>
    </message>
    <message>
        <source>Confirm password</source>
        <translation>Confirmer le mot de passe</translation>
    </message>
    <message>
        <source>New account</source>
        <translation>Nouveau compte</translation>
    </message>
    <message>
        <source>Keep this password safe: only an administrator can reset it.</source>
        <translation>Conservez bien ce mot de passe&#xa0;: seul un administrateur peut en définir un autre.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nom d’utilisateur</translation>
    </message>
    <message>
        <source>Edit account</source>
        <translation>Modifier le compte</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Allow sign-in</source>
        <translation>Autoriser la connexion</translation>
    </message>
    <message>
        <source>Set password</source>
        <translation>Définir un mot de passe</translation>
    </message>
    <message>
        <source>Account: %1</source>
        <translation>Compte&#xa0;: %1</translation>
    </message>
    <message>
        <source>Your current password</source>
        <translation>Votre mot de passe actuel</translation>
    </message>
    <message>
        <source>The password was set.</source>
        <translation>Le mot de passe a été défini.</translation>
    </message>
    <message>
        <source>Name on reports</source>
        <translation>Nom sur les rapports</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>Nom complet</translation>
    </message>
    <message>
        <source>Shown on reports</source>
        <translation>Figure sur les rapports</translation>
    </message>
    <message>
        <source>Title</source>
        <comment>job title</comment>
        <extracomment>Label: a job title.</extracomment>
        <translation>Fonction</translation>
    </message>
    <message>
        <source>e.g. cardiologist</source>
        <translation>p. ex. cardiologue</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AcquisitionUnitComboBox</name>
    <message>
        <source>Simulated acquisition unit</source>
        <translation>Unité d’acquisition simulée</translation>
    </message>
    <message>
        <source>ECG/PPG acquisition unit</source>
        <translation>Unité d’acquisition ECG/PPG</translation>
    </message>
    <message>
        <source>As on the Measure page</source>
        <translation>Comme sur la page Mesure</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AlarmBar</name>
    <message>
        <source>Pause audio</source>
        <extracomment>Button: silence the alarm sound for a limited time.</extracomment>
        <translation>Suspendre le son</translation>
    </message>
    <message>
        <source>Acknowledge  (F8)</source>
        <translation>Acquitter  (F8)</translation>
    </message>
    <message>
        <source>%1 No longer active.</source>
        <extracomment>%1 is the text of an alarm whose condition has ended.</extracomment>
        <translation>%1 L’alarme a pris fin.</translation>
    </message>
    <message>
        <source>Alarm audio is paused for %1 min.</source>
        <extracomment>%1 is the remaining time in minutes and seconds.</extracomment>
        <translation>Le son des alarmes est suspendu pour %1 min.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AlertBar</name>
    <message>
        <source>Open patient</source>
        <translation>Ouvrir le patient</translation>
    </message>
    <message>
        <source>Acknowledge  (F9)</source>
        <translation>Acquitter  (F9)</translation>
    </message>
    <message>
        <source>There is an unacknowledged alert. Sign in to view it.</source>
        <translation>Une alerte n’a pas été acquittée. Connectez-vous pour la voir.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <extracomment>%1 identifies the reading and its patient, %2 describes the alert.</extracomment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <extracomment>%1 is a message about a simulated reading.</extracomment>
        <translation>Simulation&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>(%n more)</source>
        <extracomment>The number of further unacknowledged alerts.</extracomment>
        <translation>
            <numerusform>(%n autre)</numerusform>
            <numerusform>(%n autres)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AlertFormatter</name>
    <message>
        <source>The reading has low confidence.</source>
        <translation>La fiabilité de la mesure est faible.</translation>
    </message>
    <message>
        <source>The reading was amended.</source>
        <translation>La mesure a été rectifiée.</translation>
    </message>
    <message>
        <source>The reading was entered in error.</source>
        <translation>La mesure a été saisie par erreur.</translation>
    </message>
    <message>
        <source>Stay with the patient, and call for emergency assessment now.</source>
        <translation>Restez auprès du patient et appelez immédiatement l’équipe d’urgence.</translation>
    </message>
    <message>
        <source>Stay with the patient, and ask a physician for urgent review now.</source>
        <translation>Restez auprès du patient et demandez immédiatement un avis médical urgent.</translation>
    </message>
    <message>
        <source>Lay the patient down, repeat the reading, and inform a physician now.</source>
        <translation>Allongez le patient, répétez la mesure et prévenez immédiatement un médecin.</translation>
    </message>
    <message>
        <source>Check the pulse by hand, record an ECG, and inform a physician.</source>
        <translation>Prenez le pouls manuellement, enregistrez un ECG et prévenez un médecin.</translation>
    </message>
    <message>
        <source>Inform a physician or midwife now, and repeat the reading within 15 minutes. Severe hypertension in pregnancy needs assessment in hospital.</source>
        <translation>Prévenez immédiatement un médecin ou une sage-femme et répétez la mesure dans les 15 minutes. Une HTA sévère pendant la grossesse impose une évaluation à l’hôpital.</translation>
    </message>
    <message>
        <source>Check the cuff size, confirm by auscultation, and inform a physician before the child leaves.</source>
        <translation>Vérifiez la taille du brassard, confirmez par auscultation et prévenez un médecin avant le départ de l’enfant.</translation>
    </message>
    <message>
        <source>Repeat after 5 minutes of rest, and inform a physician. Do so at once if there is chest pain, breathlessness, severe headache or a neurological symptom.</source>
        <translation>Répétez après 5 minutes de repos et prévenez un médecin, sans délai en cas de douleur thoracique, de dyspnée, de céphalée intense ou de signe neurologique.</translation>
    </message>
    <message>
        <source>Alert acknowledged by %1, %2</source>
        <extracomment>%1 is a user, and %2 a date and time.</extracomment>
        <translation>Alerte acquittée par %1, %2</translation>
    </message>
    <message>
        <source>Symptoms: %1</source>
        <translation>Symptômes&#xa0;: %1</translation>
    </message>
    <message>
        <source>Action: %1</source>
        <translation>Action&#xa0;: %1</translation>
    </message>
    <message>
        <source>Informed: %1</source>
        <translation>Personne prévenue&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AnalysisOptionsPanel</name>
    <message>
        <source>Automatic</source>
        <extracomment>The cuff profile or the channel is selected automatically.</extracomment>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Shell cuff</source>
        <extracomment>A cuff with a rigid shell.</extracomment>
        <translation>Brassard à coque</translation>
    </message>
    <message>
        <source>Air cuff</source>
        <translation>Brassard à air</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Depuis un fichier…</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Cuff &amp;profile</source>
        <translation>Pro&amp;fil brassard</translation>
    </message>
    <message>
        <source>C&amp;hannel</source>
        <translation>&amp;Voie</translation>
    </message>
    <message>
        <source>Sampling &amp;rate</source>
        <translation>Fré&amp;quence d’éch.</translation>
    </message>
    <message>
        <source>Open a cuff profile</source>
        <translation>Ouvrir un profil de brassard</translation>
    </message>
    <message>
        <source>Cuff profiles (*.json)</source>
        <translation>Profils de brassard (*.json)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AnalysisReport</name>
    <message>
        <source>Recording analysis</source>
        <translation>Analyse d’un enregistrement</translation>
    </message>
    <message>
        <source>From a file; not part of a patient record</source>
        <translation>Issu d’un fichier, hors de tout dossier patient</translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation>Pression du brassard</translation>
    </message>
    <message>
        <source>Heartbeats</source>
        <translation>Battements</translation>
    </message>
    <message>
        <source>Cuffless blood pressure and wave reflection</source>
        <translation>Pression sans brassard et réflexion de l’onde</translation>
    </message>
    <message>
        <source>Baroreflex</source>
        <translation>Baroréflexe</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>Heart rate %1 /min</source>
        <translation>Fréquence cardiaque %1 /min</translation>
    </message>
    <message>
        <source>respiratory rate %1 /min</source>
        <translation>fréquence respiratoire %1 /min</translation>
    </message>
    <message numerus="yes">
        <source>%n R peaks</source>
        <translation>
            <numerusform>%n pic R</numerusform>
            <numerusform>%n pics R</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pulse waves</source>
        <translation>
            <numerusform>%n onde de pouls</numerusform>
            <numerusform>%n ondes de pouls</numerusform>
        </translation>
    </message>
    <message>
        <source>Uncalibrated estimate</source>
        <translation>Estimation non calibrée</translation>
    </message>
    <message>
        <source>Estimate</source>
        <extracomment>Noun: the blood pressure estimated without a cuff.</extracomment>
        <translation>Estimation</translation>
    </message>
    <message numerus="yes">
        <source>Median of %n beats. Systolic ± %1 mmHg (2 SD)</source>
        <translation>
            <numerusform>Médiane de %n battement. PAS ± %1 mmHg (2 ET)</numerusform>
            <numerusform>Médiane de %n battements. PAS ± %1 mmHg (2 ET)</numerusform>
        </translation>
    </message>
    <message>
        <source>Cuff readings used for calibration: %1</source>
        <translation>Mesures au brassard pour la calibration&#xa0;: %1</translation>
    </message>
    <message>
        <source>An estimate is not a measurement and is not classified.</source>
        <translation>Une estimation n’est pas une mesure et n’est pas classée.</translation>
    </message>
    <message>
        <source>Cuff readings that would have been triggered: %1</source>
        <translation>Mesures qui auraient été déclenchées&#xa0;: %1</translation>
    </message>
    <message>
        <source>Baseline: %1.</source>
        <extracomment>%1 gives the mean and standard deviation of the trigger signal.</extracomment>
        <translation>Ligne de base&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AuditTrailCard</name>
    <message>
        <source>Show all</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <extracomment>The second text is a suggested file name.</extracomment>
        <translation>Journal d’audit</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utilisateur</translation>
    </message>
    <message>
        <source>Event</source>
        <extracomment>Column title in the audit trail.</extracomment>
        <translation>Événement</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Filter…</source>
        <translation>Filtrer…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message numerus="yes">
        <source>%n entries</source>
        <translation>
            <numerusform>%n entrée</numerusform>
            <numerusform>%n entrées</numerusform>
        </translation>
    </message>
    <message>
        <source>The last %1 entries. An export has all of them.</source>
        <translation>Les %1 dernières entrées. Un export les contient toutes.</translation>
    </message>
    <message>
        <source>Filter the audit trail</source>
        <translation>Filtrer le journal d’audit</translation>
    </message>
    <message>
        <source>An empty field selects all entries.</source>
        <translation>Un champ vide sélectionne toutes les entrées.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Identifiant patient</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nom d’utilisateur</translation>
    </message>
    <message>
        <source>All events</source>
        <translation>Tous les événements</translation>
    </message>
    <message>
        <source>Start date</source>
        <translation>Date de début</translation>
    </message>
    <message>
        <source>End date</source>
        <translation>Date de fin</translation>
    </message>
    <message>
        <source>audit-trail</source>
        <translation>journal-audit</translation>
    </message>
    <message>
        <source>Export the audit trail</source>
        <translation>Exporter le journal d’audit</translation>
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
        <translation>désactivé</translation>
    </message>
    <message>
        <source>systolic low</source>
        <translation>PAS basse</translation>
    </message>
    <message>
        <source>systolic high</source>
        <translation>PAS haute</translation>
    </message>
    <message>
        <source>diastolic low</source>
        <translation>PAD basse</translation>
    </message>
    <message>
        <source>diastolic high</source>
        <translation>PAD haute</translation>
    </message>
    <message>
        <source>heart rate low</source>
        <translation>FC basse</translation>
    </message>
    <message>
        <source>heart rate high</source>
        <translation>FC haute</translation>
    </message>
    <message>
        <source>SpO2 low</source>
        <translation>SpO2 basse</translation>
    </message>
    <message>
        <source>no heartbeat</source>
        <translation>aucun battement</translation>
    </message>
    <message>
        <source>acquisition unit lost</source>
        <extracomment>Name of an alarm: the connection was lost.</extracomment>
        <translation>unité d’acquisition perdue</translation>
    </message>
    <message>
        <source>ECG lost</source>
        <translation>ECG perdu</translation>
    </message>
    <message>
        <source>PPG lost</source>
        <translation>PPG perdu</translation>
    </message>
    <message>
        <source>pressure estimate lost</source>
        <translation>estimation de pression perdue</translation>
    </message>
    <message>
        <source>SpO2 lost</source>
        <translation>SpO2 perdue</translation>
    </message>
    <message>
        <source>alarm raised</source>
        <translation>déclenchée</translation>
    </message>
    <message>
        <source>alarm acknowledged</source>
        <translation>acquittée</translation>
    </message>
    <message>
        <source>alarm ended</source>
        <translation>terminée</translation>
    </message>
    <message>
        <source>ID %1</source>
        <translation>ID %1</translation>
    </message>
    <message>
        <source>since %1</source>
        <extracomment>%1 is a date.</extracomment>
        <translation>depuis le %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <extracomment>%1 is a date.</extracomment>
        <translation>jusqu’au %1</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Journal d’audit</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N°</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utilisateur</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>pause</source>
        <extracomment>Name of an alarm: the heart did not beat for some seconds.</extracomment>
        <translation>pause</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexDialogs</name>
    <message>
        <source>%1, study of %2.</source>
        <extracomment>%1 identifies the patient, %2 is a date and time.</extracomment>
        <translation>%1, examen du %2.</translation>
    </message>
    <message>
        <source>Analysis options</source>
        <translation>Options d’analyse</translation>
    </message>
    <message>
        <source>Visits are compared only if they were analysed with the same options.</source>
        <translation>Les visites ne sont comparées que si elles ont été analysées avec les mêmes options.</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analyser</translation>
    </message>
    <message>
        <source>Anchor signal</source>
        <extracomment>The signal in which the anchor points of phase-rectified signal averaging (BPRSA) are found.</extracomment>
        <translation>Signal d’ancrage</translation>
    </message>
    <message>
        <source>PAT, and pressure if available</source>
        <extracomment>PAT is the pulse arrival time.</extracomment>
        <translation>PAT, et pression si disponible</translation>
    </message>
    <message>
        <source>PAT measured to</source>
        <extracomment>Followed by a point of the pulse wave. PAT is the pulse arrival time.</extracomment>
        <translation>Point de mesure du PAT</translation>
    </message>
    <message>
        <source>Anchor direction</source>
        <extracomment>Whether a rise or a fall of the signal is a BPRSA anchor point.</extracomment>
        <translation>Sens de l’ancre</translation>
    </message>
    <message>
        <source>Change threshold</source>
        <extracomment>The change that an anchor point must exceed.</extracomment>
        <translation>Seuil de variation</translation>
    </message>
    <message>
        <source>ms or mmHg</source>
        <translation>ms ou mmHg</translation>
    </message>
    <message>
        <source>Slope threshold</source>
        <extracomment>The rate of change that an anchor point must exceed.</extracomment>
        <translation>Seuil de pente</translation>
    </message>
    <message>
        <source>ms/s or mmHg/s</source>
        <translation>ms/s ou mmHg/s</translation>
    </message>
    <message>
        <source>Beats per average</source>
        <translation>Battements par moyenne</translation>
    </message>
    <message>
        <source>Refractory period</source>
        <extracomment>The time after an anchor point in which no further anchor is accepted.</extracomment>
        <translation>Période réfractaire</translation>
    </message>
    <message>
        <source>Seconds after an anchor</source>
        <translation>Secondes après une ancre</translation>
    </message>
    <message>
        <source>Window</source>
        <extracomment>The BPRSA averaging window around an anchor point.</extracomment>
        <translation>Fenêtre</translation>
    </message>
    <message>
        <source>Sequence lag</source>
        <extracomment>Lag in beats, for the sequence method.</extracomment>
        <translation>Décalage des séquences</translation>
    </message>
    <message>
        <source>Best of 0 to 2 beats</source>
        <translation>Le meilleur, de 0 à 2 battements</translation>
    </message>
    <message>
        <source>Withdraw the study</source>
        <translation>Retirer l’examen</translation>
    </message>
    <message>
        <source>The study will be permanently marked as entered in error, and excluded from comparisons.</source>
        <translation>L’examen sera définitivement marqué comme saisi par erreur, et exclu des comparaisons.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Add a study from a file</source>
        <translation>Ajouter un examen depuis un fichier</translation>
    </message>
    <message>
        <source>%1 will be added to the record of %2.</source>
        <extracomment>%1 is a file name, %2 identifies the patient.</extracomment>
        <translation>%1 sera ajouté au dossier de %2.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Recorded</source>
        <extracomment>Field label: date and time of the recording.</extracomment>
        <translation>Réalisé le</translation>
    </message>
    <message>
        <source>Now, or e.g. 2026-03-01 08:30</source>
        <translation>Maintenant, ou p. ex. 01/03/2026 08:30</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Unknown</source>
        <extracomment>The posture is unknown.</extracomment>
        <translation>Inconnue</translation>
    </message>
    <message>
        <source>Sampling rate, Hz</source>
        <translation>Échantillonnage, Hz</translation>
    </message>
    <message>
        <source>Only for a file with no time column</source>
        <translation>Seulement si le fichier n’a pas de colonne de temps</translation>
    </message>
    <message>
        <source>Must be usable</source>
        <extracomment>The intervals around a BPRSA anchor that must be free of ectopic beats and artefacts.</extracomment>
        <translation>Doit être exploitable</translation>
    </message>
    <message>
        <source>Analysed intervals</source>
        <translation>Intervalles analysés</translation>
    </message>
    <message>
        <source>Times are in seconds from the start of the recording.</source>
        <translation>Les temps sont en secondes depuis le début de l’enregistrement.</translation>
    </message>
    <message>
        <source>From second</source>
        <translation>De la seconde</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Le début</translation>
    </message>
    <message>
        <source>To second</source>
        <translation>À la seconde</translation>
    </message>
    <message>
        <source>The end</source>
        <translation>La fin</translation>
    </message>
    <message>
        <source>Exclude ectopic beats and artefacts</source>
        <translation>Exclure les extrasystoles et les artéfacts</translation>
    </message>
    <message>
        <source>Remove slow trends before HRV</source>
        <translation>Retirer les tendances lentes avant la VFC</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexExporter</name>
    <message>
        <source>Save the recording</source>
        <translation>Sauvegarder l’enregistrement</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>-baroreflex-%1</source>
        <extracomment>Part of a suggested file name. %1 is a date.</extracomment>
        <translation>-baroreflexe-%1</translation>
    </message>
    <message>
        <source>%1-baroreflex</source>
        <extracomment>Suggested file name. %1 is the name of the source file.</extracomment>
        <translation>%1-baroreflexe</translation>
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
        <translation>IC à 95&#xa0;%&#xa0;: %1 à %2</translation>
    </message>
    <message>
        <source>Significant (p = %1)</source>
        <translation>Significatif (p = %1)</translation>
    </message>
    <message>
        <source>Not significant (p = %1)</source>
        <translation>Non significatif (p = %1)</translation>
    </message>
    <message>
        <source>Up from %1 on %2</source>
        <extracomment>%1 is the value at the previous visit, %2 the date of that visit.</extracomment>
        <translation>En hausse, contre %1 le %2</translation>
    </message>
    <message>
        <source>Down from %1 on %2</source>
        <extracomment>%1 is the value at the previous visit, %2 the date of that visit.</extracomment>
        <translation>En baisse, contre %1 le %2</translation>
    </message>
    <message>
        <source>No significant change from %1 on %2</source>
        <extracomment>%1 is the value at the previous visit, %2 the date of that visit.</extracomment>
        <translation>Sans changement significatif, contre %1 le %2</translation>
    </message>
    <message>
        <source>The 95 % CI includes the cut-off of %1</source>
        <translation>L’IC à 95&#xa0;% contient le seuil de %1</translation>
    </message>
    <message>
        <source>Above the cut-off of %1</source>
        <translation>Au-dessus du seuil de %1</translation>
    </message>
    <message>
        <source>Below the cut-off of %1</source>
        <translation>Sous le seuil de %1</translation>
    </message>
    <message>
        <source>ms/mmHg</source>
        <translation>ms/mmHg</translation>
    </message>
    <message>
        <source>No risk cut-off has been established for this cuffless measure.</source>
        <translation>Cet indice sans brassard n’a pas encore de seuil de risque.</translation>
    </message>
    <message>
        <source>With RR anchors, this does not measure the baroreflex and has no cut-off.</source>
        <translation>Avec des ancres RR, cet indice ne mesure pas le baroréflexe et n’a pas de seuil.</translation>
    </message>
    <message>
        <source>%1, from %2 anchors</source>
        <extracomment>%1 says whether the result is significant, %2 is the number of anchor beats.</extracomment>
        <translation>%1, sur %2 ancres</translation>
    </message>
    <message>
        <source>Baroreflex sensitivity (BPRSA, %1)</source>
        <extracomment>%1 is the signal from which the anchors were chosen, such as PAT.</extracomment>
        <translation>Sensibilité baroréflexe (BPRSA, %1)</translation>
    </message>
    <message>
        <source>Baroreflex sensitivity (BPRSA) not available</source>
        <translation>Sensibilité baroréflexe (BPRSA) non disponible</translation>
    </message>
    <message>
        <source>From measured pressure</source>
        <translation>D’après la pression mesurée</translation>
    </message>
    <message>
        <source>ms²</source>
        <translation>ms²</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Fréq. cardiaque</translation>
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
        <translation>%1&#xa0;; %2</translation>
    </message>
    <message>
        <source>VLF power</source>
        <translation>Puissance VLF</translation>
    </message>
    <message>
        <source>LF power</source>
        <translation>Puissance LF</translation>
    </message>
    <message>
        <source>HF power</source>
        <translation>Puissance HF</translation>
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
        <translation>Indice SDNN</translation>
    </message>
    <message>
        <source>Central slope</source>
        <translation>Pente centrale</translation>
    </message>
    <message>
        <source>ms/beat</source>
        <translation>ms/batt.</translation>
    </message>
    <message>
        <source>Main oscillation</source>
        <extracomment>The dominant oscillation of the BPRSA curve.</extracomment>
        <translation>Oscillation</translation>
    </message>
    <message>
        <source>%1, period %2 beats</source>
        <extracomment>%1 is the amplitude of an oscillation.</extracomment>
        <translation>%1, période %2 batt.</translation>
    </message>
    <message>
        <source>BPRSA from pressure</source>
        <translation>BPRSA (pression)</translation>
    </message>
    <message>
        <source>Sequence method</source>
        <translation>Méthode des séquences</translation>
    </message>
    <message>
        <source>Sequences</source>
        <translation>Séquences</translation>
    </message>
    <message>
        <source>%1, at lag %2</source>
        <extracomment>%1 is the number of sequences, %2 the lag in beats.</extracomment>
        <translation>%1, décalage %2</translation>
    </message>
    <message>
        <source>Effectiveness index</source>
        <translation>Indice d’efficacité</translation>
    </message>
    <message>
        <source>LF gain</source>
        <translation>Gain LF</translation>
    </message>
    <message>
        <source>LF coherence</source>
        <translation>Cohérence LF</translation>
    </message>
    <message>
        <source>HF gain</source>
        <translation>Gain HF</translation>
    </message>
    <message>
        <source>HF coherence</source>
        <translation>Cohérence HF</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>%1 is the number of usable beats, %2 the number of all beats.</extracomment>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Recorded %1, added by %2</source>
        <extracomment>%1 is the date and time, %2 the user who imported the recording.</extracomment>
        <translation>Réalisé le %1, ajouté par %2</translation>
    </message>
    <message>
        <source>Recorded %1 by %2</source>
        <extracomment>%1 is the date and time, %2 the user.</extracomment>
        <translation>Réalisé le %1 par %2</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 beats usable</source>
        <translation>%1 battements utiles</translation>
    </message>
    <message>
        <source>%1 adjacent to an ectopic beat</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation>%1 près d’une extrasystole</translation>
    </message>
    <message>
        <source>%1 due to artefacts</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation>%1 pour artéfacts</translation>
    </message>
    <message>
        <source>%1 at signal gaps</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation>%1 pour lacunes</translation>
    </message>
    <message>
        <source>%1 due to irregular rhythm</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation>%1 pour rythme irrégulier</translation>
    </message>
    <message>
        <source>%1 RR intervals in %2 min are usable.</source>
        <extracomment>%1 is a text such as &quot;280 of 300&quot;.</extracomment>
        <translation>%1 intervalles RR sont exploitables, en %2 min.</translation>
    </message>
    <message>
        <source>Excluded: %1.</source>
        <translation>Exclus&#xa0;: %1.</translation>
    </message>
    <message>
        <source>PAT is available for %1 of them, with a median of %2 ms.</source>
        <extracomment>PAT is pulse arrival time; %1 is a number of RR intervals.</extracomment>
        <translation>Le PAT est disponible pour %1 d’entre eux, avec une médiane de %2 ms.</translation>
    </message>
    <message>
        <source>Systolic pressure is available for %1 of them, with a median of %2 mmHg.</source>
        <extracomment>%1 is a number of RR intervals.</extracomment>
        <translation>La pression systolique est disponible pour %1 d’entre eux, avec une médiane de %2 mmHg.</translation>
    </message>
    <message>
        <source>any shortening of the pulse arrival time (PAT)</source>
        <translation>tout raccourcissement du temps d’arrivée du pouls (PAT)</translation>
    </message>
    <message>
        <source>any lengthening of the pulse arrival time (PAT)</source>
        <translation>tout allongement du temps d’arrivée du pouls (PAT)</translation>
    </message>
    <message>
        <source>any rise in systolic pressure</source>
        <translation>toute hausse de la pression systolique</translation>
    </message>
    <message>
        <source>any fall in systolic pressure</source>
        <translation>toute baisse de la pression systolique</translation>
    </message>
    <message>
        <source>any lengthening of the RR interval</source>
        <translation>tout allongement de l’intervalle RR</translation>
    </message>
    <message>
        <source>any shortening of the RR interval</source>
        <translation>tout raccourcissement de l’intervalle RR</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>by more than %1 %2</source>
        <extracomment>A condition for anchors; %1 is a value and %2 its unit.</extracomment>
        <translation>de plus de %1 %2</translation>
    </message>
    <message>
        <source>faster than %1 %2/s</source>
        <extracomment>A condition for anchors; %1 is a value and %2 its unit.</extracomment>
        <translation>plus rapide que %1 %2/s</translation>
    </message>
    <message>
        <source>comparing means of %1 beats</source>
        <translation>entre moyennes de %1 battements</translation>
    </message>
    <message>
        <source>at least %1 s after the previous anchor</source>
        <translation>au moins %1 s après l’ancre précédente</translation>
    </message>
    <message>
        <source>Anchors: %1.</source>
        <translation>Ancres&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Window: %1.</source>
        <extracomment>The averaging window of BPRSA; %1 is a text such as &quot;15 beats before&quot;.</extracomment>
        <translation>Fenêtre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>PAT: R peak to %1.</source>
        <extracomment>%1 is a point of the pulse wave, such as &quot;steepest upstroke&quot;.</extracomment>
        <translation>PAT&#xa0;: entre le pic R et %1.</translation>
    </message>
    <message>
        <source>ECG &quot;%1&quot;</source>
        <translation>ECG «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>PPG &quot;%1&quot;</source>
        <extracomment>%1 is the name of a channel.</extracomment>
        <translation>PPG «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>pressure &quot;%1&quot;</source>
        <translation>pression «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Source: beat-to-beat table.</source>
        <translation>Source&#xa0;: tableau battement par battement.</translation>
    </message>
    <message>
        <source>Channels: %1.</source>
        <translation>Voies&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Row alignment: the time column shows that each row&apos;s RR interval starts at its beat.</source>
        <translation>Appariement&#xa0;: d’après la colonne de temps, l’intervalle de chaque ligne commence à son battement.</translation>
    </message>
    <message>
        <source>Row alignment: the time column shows that each row&apos;s RR interval ends at its beat.</source>
        <translation>Appariement&#xa0;: d’après la colonne de temps, l’intervalle de chaque ligne se termine à son battement.</translation>
    </message>
    <message>
        <source>Row alignment: each row&apos;s RR interval is assumed to start at its beat, because there is no exact time column to confirm it.</source>
        <translation>Appariement&#xa0;: l’intervalle de chaque ligne est supposé commencer à son battement, faute de colonne de temps exacte.</translation>
    </message>
    <message>
        <source>BPRSA value = (X(0) + X(1) - X(-1) - X(-2)) / 4, where X(0) is the RR interval that starts at the anchor. The confidence interval and band come from a block bootstrap, and p from a comparison with shuffled anchors.</source>
        <translation>Valeur BPRSA = (X(0) + X(1) - X(-1) - X(-2)) / 4, où X(0) est l’intervalle RR qui commence à l’ancre. L’intervalle de confiance et la bande sont obtenus par bootstrap par blocs, et p par permutation des ancres.</translation>
    </message>
    <message>
        <source>HRV is computed from normal (NN) intervals. Spectrum: Welch&apos;s method with Hann windows of 120 s (VLF 256 s), after spline resampling at 4 Hz; LF is 0.04 to 0.15 Hz, and HF 0.15 to 0.4 Hz.</source>
        <translation>La variabilité porte sur les intervalles normaux. Spectre&#xa0;: méthode de Welch, fenêtres de Hann de 120 s (VLF 256 s), sur une spline à 4 Hz&#xa0;; LF de 0,04 à 0,15 Hz, HF de 0,15 à 0,4 Hz.</translation>
    </message>
    <message>
        <source>Sequence method: at least three beats, steps of at least 1 mmHg and 5 ms, and a correlation of at least 0.85. The spectral gain is computed where the coherence exceeds 0.5.</source>
        <translation>Méthode des séquences&#xa0;: trois battements ou plus, pas d’au moins 1 mmHg et 5 ms, corrélation d’au moins 0,85. Le gain spectral est calculé là où la cohérence dépasse 0,5.</translation>
    </message>
    <message>
        <source>These results are not valid for a paced rhythm.</source>
        <translation>Ces résultats ne sont pas valides en cas de rythme électro-entraîné.</translation>
    </message>
    <message>
        <source>Withdrawn: entered in error</source>
        <translation>Retiré&#xa0;: saisi par erreur</translation>
    </message>
    <message>
        <source>PAT</source>
        <extracomment>Signal from which anchors are chosen: pulse arrival time.</extracomment>
        <translation>PAT</translation>
    </message>
    <message>
        <source>systolic BP</source>
        <extracomment>Signal from which anchors are chosen: systolic blood pressure.</extracomment>
        <translation>PAS</translation>
    </message>
    <message>
        <source>RR interval</source>
        <extracomment>Signal from which anchors are chosen.</extracomment>
        <translation>intervalle RR</translation>
    </message>
    <message>
        <source>a rise in pressure</source>
        <translation>une hausse de pression</translation>
    </message>
    <message>
        <source>a fall in pressure</source>
        <translation>une baisse de pression</translation>
    </message>
    <message>
        <source>steepest upstroke</source>
        <extracomment>A point of the pulse wave; follows &quot;PAT to&quot;.</extracomment>
        <translation>la pente maximale</translation>
    </message>
    <message>
        <source>pulse foot (second derivative)</source>
        <extracomment>A point of the pulse wave; follows &quot;PAT to&quot;.</extracomment>
        <translation>le pied, par dérivée seconde</translation>
    </message>
    <message>
        <source>pulse foot (curve fit)</source>
        <extracomment>A point of the pulse wave; follows &quot;PAT to&quot;.</extracomment>
        <translation>le pied, par courbe ajustée</translation>
    </message>
    <message>
        <source>15 beats either side</source>
        <translation>15 battements de chaque côté</translation>
    </message>
    <message>
        <source>15 beats before</source>
        <translation>15 battements avant</translation>
    </message>
    <message>
        <source>15 beats after</source>
        <translation>15 battements après</translation>
    </message>
    <message>
        <source>%1 as pauses</source>
        <extracomment>%1 is a number of excluded RR intervals.</extracomment>
        <translation>%1 en tant que pauses</translation>
    </message>
    <message>
        <source>No verdict: the published cut-off needs 30 min of ECG at rest and the default anchor rule.</source>
        <translation>Pas de verdict&#xa0;: le seuil publié exige 30 min d’ECG au repos et la règle d’ancrage par défaut.</translation>
    </message>
    <message>
        <source>It applies only after an infarction, up to age 80: lower values indicated high risk (Barthel 2012).</source>
        <translation>Il ne vaut qu’après un infarctus, jusqu’à 80 ans&#xa0;: des valeurs plus basses indiquaient un risque élevé (Barthel 2012).</translation>
    </message>
    <message>
        <source>Pulse rate</source>
        <translation>Fréquence du pouls</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>The age group of the reference values.</extracomment>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>%1 to %2, the nearest</source>
        <extracomment>The patient is outside all age groups.</extracomment>
        <translation>%1 à %2, le plus proche</translation>
    </message>
    <message>
        <source>SDNN centile</source>
        <translation>Centile du SDNN</translation>
    </message>
    <message>
        <source>RMSSD centile</source>
        <translation>Centile du RMSSD</translation>
    </message>
    <message>
        <source>Reference ages</source>
        <translation>Âges de référence</translation>
    </message>
    <message>
        <source>Mean RR</source>
        <translation>RR moyen</translation>
    </message>
    <message>
        <source>Total power</source>
        <translation>Puissance totale</translation>
    </message>
    <message>
        <source>LF, normalised</source>
        <extracomment>The power in normalised units.</extracomment>
        <translation>LF, normalisée</translation>
    </message>
    <message>
        <source>HF, normalised</source>
        <extracomment>The power in normalised units.</extracomment>
        <translation>HF, normalisée</translation>
    </message>
    <message>
        <source>Triangular index</source>
        <translation>Index triangulaire</translation>
    </message>
    <message>
        <source>Sample entropy</source>
        <translation>Entropie d’échantillon</translation>
    </message>
    <message>
        <source>Approx. entropy</source>
        <translation>Entropie approchée</translation>
    </message>
    <message>
        <source>Deceleration capacity</source>
        <translation>Capacité de décélération</translation>
    </message>
    <message>
        <source>Turbulence onset</source>
        <translation>Début de turbulence</translation>
    </message>
    <message>
        <source>Turbulence slope</source>
        <translation>Pente de turbulence</translation>
    </message>
    <message>
        <source>Systolic ± SD</source>
        <translation>Systolique ± ET</translation>
    </message>
    <message>
        <source>Diastolic ± SD</source>
        <translation>Diastolique ± ET</translation>
    </message>
    <message>
        <source>MAP ± SD</source>
        <translation>PAM ± ET</translation>
    </message>
    <message>
        <source>PAT ± SD</source>
        <translation>PAT ± ET</translation>
    </message>
    <message>
        <source>%1 min not used</source>
        <translation>%1 min non utilisées</translation>
    </message>
    <message>
        <source>Usable around each anchor: %1.</source>
        <extracomment>%1 is a text such as &quot;the 6 central intervals&quot;.</extracomment>
        <translation>Exploitable autour de chaque ancre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Analysed from %1 to %2.</source>
        <translation>Analysé de %1 à %2.</translation>
    </message>
    <message>
        <source>No interval was excluded.</source>
        <translation>Aucun intervalle n’a été exclu.</translation>
    </message>
    <message>
        <source>HRV is detrended below 0.035 Hz.</source>
        <translation>La tendance sous 0,035 Hz est retirée de la VFC.</translation>
    </message>
    <message>
        <source>BPRSA value = (X(0) + X(1) - X(-1) - X(-2)) / 4, where X(0) is the RR interval that starts at the anchor. The confidence interval, the band and p come from a block bootstrap.</source>
        <translation>Valeur BPRSA = (X(0) + X(1) - X(-1) - X(-2)) / 4, où X(0) est l’intervalle RR qui commence à l’ancre. L’intervalle de confiance, la bande et p proviennent d’un bootstrap par blocs.</translation>
    </message>
    <message>
        <source>Centiles compare five-minute values with those of healthy people lying at rest (Voss 2015).</source>
        <translation>Les centiles comparent les valeurs sur cinq minutes à celles de sujets sains allongés au repos (Voss 2015).</translation>
    </message>
    <message>
        <source>smoothed upstroke</source>
        <extracomment>A point of the pulse wave; follows &quot;PAT to&quot;.</extracomment>
        <translation>la montée lissée</translation>
    </message>
    <message>
        <source>the 6 central intervals</source>
        <translation>les 6 intervalles centraux</translation>
    </message>
    <message>
        <source>the whole window</source>
        <translation>toute la fenêtre</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexPage</name>
    <message>
        <source>&amp;Baroreflex</source>
        <translation>&amp;Baroréflexe</translation>
    </message>
    <message>
        <source>Baroreflex</source>
        <translation>Baroréflexe</translation>
    </message>
    <message>
        <source>Open a resting recording</source>
        <translation>Ouvrir un enregistrement de repos</translation>
    </message>
    <message>
        <source>The recording was saved as %1.</source>
        <translation>L’enregistrement a été sauvegardé sous %1.</translation>
    </message>
    <message>
        <source>A pending resting recording has been saved to the patient&apos;s record. It is on the worklist of the Baroreflex page.</source>
        <translation>Un enregistrement de repos en attente a été classé au dossier du patient. Il figure dans la liste de travail de la page Baroréflexe.</translation>
    </message>
    <message>
        <source>The resting recording has been saved and is awaiting review.</source>
        <translation>L’enregistrement de repos a été classé et attend sa relecture.</translation>
    </message>
    <message>
        <source>Recordings and beat tables (*.edf *.bdf *.hea *.csv *.tsv *.txt)</source>
        <translation>Enregistrements et tableaux de battements (*.edf *.bdf *.hea *.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Wait for the measurement to end before opening a recording.</source>
        <translation>Vous pourrez ouvrir un enregistrement une fois la mesure terminée.</translation>
    </message>
    <message>
        <source>A resting recording is running: %1 min left.</source>
        <extracomment>%1 is the remaining time in minutes and seconds.</extracomment>
        <translation>Enregistrement de repos en cours&#xa0;: encore %1 min.</translation>
    </message>
    <message>
        <source>The resting recording will stop. The data recorded so far will be kept.</source>
        <translation>L’enregistrement de repos s’arrêtera. Ce qui a été enregistré sera conservé.</translation>
    </message>
    <message>
        <source>Loading and analysing…</source>
        <translation>Lecture et analyse…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexPlots</name>
    <message>
        <source>Offset from anchor</source>
        <extracomment>Axis title: distance in beats from the BPRSA anchor beat.</extracomment>
        <translation>Depuis l’ancre</translation>
    </message>
    <message>
        <source>beats</source>
        <extracomment>Unit of the x axis: heartbeats.</extracomment>
        <translation>battements</translation>
    </message>
    <message>
        <source>PAT</source>
        <extracomment>Legend entry: the curve with anchors chosen by pulse arrival time.</extracomment>
        <translation>PAT</translation>
    </message>
    <message>
        <source>This study</source>
        <translation>Cet examen</translation>
    </message>
    <message>
        <source>RR around anchors</source>
        <extracomment>Panel title: the mean RR interval around the BPRSA anchor beats.</extracomment>
        <translation>RR autour des ancres</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Pressure</source>
        <extracomment>Legend entry: the curve with anchors chosen by systolic pressure.</extracomment>
        <translation>Pression</translation>
    </message>
    <message>
        <source>Time from this study</source>
        <translation>Depuis cet examen</translation>
    </message>
    <message>
        <source>days</source>
        <translation>jours</translation>
    </message>
    <message>
        <source>BRS (BPRSA)</source>
        <extracomment>Baroreflex sensitivity by bivariate phase-rectified signal averaging.</extracomment>
        <translation>SBR (BPRSA)</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation>MMM yyyy</translation>
    </message>
    <message>
        <source>d MMM</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation>d MMM</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <extracomment>Time format for axis ticks; see QTime::toString.</extracomment>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>BRS by visit</source>
        <extracomment>Panel title. BRS is baroreflex sensitivity.</extracomment>
        <translation>SBR par visite</translation>
    </message>
    <message>
        <source>Line</source>
        <extracomment>Name of the line that connects the visits.</extracomment>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Anchors</source>
        <extracomment>Legend entry: the anchor beats of BPRSA.</extracomment>
        <translation>Ancres</translation>
    </message>
    <message>
        <source>RR interval</source>
        <translation>Intervalle RR</translation>
    </message>
    <message>
        <source>PAT to %1</source>
        <translation>PAT entre le pic R et %1</translation>
    </message>
    <message>
        <source>Systolic pressure</source>
        <translation>Pression systolique</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spectre</translation>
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
        <translation>RR suivant</translation>
    </message>
    <message>
        <source>Poincaré plot</source>
        <translation>Poincaré</translation>
    </message>
    <message>
        <source>Line of identity</source>
        <translation>Ligne d’identité</translation>
    </message>
    <message>
        <source>Preceding RR</source>
        <extracomment>The x axis of the Poincaré plot.</extracomment>
        <translation>RR précédent</translation>
    </message>
    <message>
        <source>Pauses</source>
        <extracomment>Panel title: the RR intervals of 2 s or more.</extracomment>
        <translation>Pauses</translation>
    </message>
    <message>
        <source>s</source>
        <extracomment>Unit: seconds.</extracomment>
        <translation>s</translation>
    </message>
    <message>
        <source>RR in sequences</source>
        <extracomment>Panel title: the RR intervals of the sequences in which they follow the pressure.</extracomment>
        <translation>RR dans les séquences</translation>
    </message>
    <message>
        <source>Rising</source>
        <extracomment>Legend entry: sequences with a rising pressure.</extracomment>
        <translation>Montée</translation>
    </message>
    <message>
        <source>Falling</source>
        <extracomment>Legend entry: sequences with a falling pressure.</extracomment>
        <translation>Descente</translation>
    </message>
    <message>
        <source>Transfer gain</source>
        <extracomment>Panel title: the gain of the transfer function from pressure to RR interval.</extracomment>
        <translation>Gain de transfert</translation>
    </message>
    <message>
        <source>ms/mmHg</source>
        <translation>ms/mmHg</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Cohérence</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexReport</name>
    <message>
        <source>Baroreflex report</source>
        <translation>Compte rendu de baroréflexe</translation>
    </message>
    <message>
        <source>From a file; not part of a patient record</source>
        <translation>Issu d’un fichier, hors de tout dossier patient</translation>
    </message>
    <message>
        <source>Study %1, version %2</source>
        <extracomment>Footer; %1 is the number of the study, %2 the version of its report.</extracomment>
        <translation>Examen %1, version %2</translation>
    </message>
    <message>
        <source>not signed</source>
        <translation>non signé</translation>
    </message>
    <message>
        <source>Withdrawn: this study was entered in error.</source>
        <translation>Retiré&#xa0;: cet examen a été saisi par erreur.</translation>
    </message>
    <message>
        <source>This version has been superseded. See version %1.</source>
        <translation>Cette version a été remplacée. Voir la version %1.</translation>
    </message>
    <message>
        <source>Further warnings, shown only in the application: %1.</source>
        <extracomment>%1 is the number of warnings that are not printed.</extracomment>
        <translation>Autres avertissements, visibles seulement dans l’application&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Heart rate variability</source>
        <translation>Variabilité cardiaque</translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation>Interprétation</translation>
    </message>
    <message>
        <source>Amends version %1: %2</source>
        <extracomment>%2 is the reason for the amendment.</extracomment>
        <translation>Corrige la version %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Data quality</source>
        <translation>Qualité des données</translation>
    </message>
    <message>
        <source>Excluded segments are shaded grey in the plots.</source>
        <translation>Les segments exclus sont grisés dans les graphiques.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>Rhythm</source>
        <extracomment>The heart rhythm.</extracomment>
        <translation>Rythme</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a label and its value</comment>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>ECG strips</source>
        <translation>Tracés ECG</translation>
    </message>
    <message>
        <source>Further measures</source>
        <translation>Autres mesures</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexResultView</name>
    <message>
        <source>&amp;Options…</source>
        <translation>&amp;Options…</translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>Button that opens a menu of further actions.</extracomment>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Variability and other parameters</source>
        <translation>Variabilité et autres paramètres</translation>
    </message>
    <message>
        <source>Parameter</source>
        <extracomment>Column title: the name of a computed quantity.</extracomment>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>&amp;All studies</source>
        <translation>Tous les &amp;examens</translation>
    </message>
    <message>
        <source>Save the &amp;recording…</source>
        <translation>Sauvegarder l’&amp;enregistrement…</translation>
    </message>
    <message>
        <source>&amp;Correct the report…</source>
        <translation>&amp;Corriger le compte rendu…</translation>
    </message>
    <message>
        <source>&amp;Withdraw the study…</source>
        <translation>&amp;Retirer l’examen…</translation>
    </message>
    <message>
        <source>Show version %1</source>
        <translation>Afficher la version %1</translation>
    </message>
    <message>
        <source>Write the interpretation first.</source>
        <translation>Rédigez d’abord l’interprétation.</translation>
    </message>
    <message>
        <source>not assigned to a patient</source>
        <extracomment>Follows the name of an opened file.</extracomment>
        <translation>non attribué à un patient</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>&amp;Signer…</translation>
    </message>
    <message>
        <source>See “Quality and methods” for more.</source>
        <translation>Suite sous «&#xa0;Qualité et méthodes&#xa0;».</translation>
    </message>
    <message>
        <source>Correction of version %1: %2.</source>
        <extracomment>%2 is the reason for the correction.</extracomment>
        <translation>Correction de la version %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This version has been corrected. See version %1.</source>
        <translation>Cette version a été corrigée. Voir la version %1.</translation>
    </message>
    <message>
        <source>This study was withdrawn.</source>
        <translation>Cet examen a été retiré.</translation>
    </message>
    <message>
        <source>Print or save the &amp;draft…</source>
        <translation>Imprimer ou enregistrer le &amp;brouillon…</translation>
    </message>
    <message>
        <source>Print or save…</source>
        <translation>Imprimer, enregistrer…</translation>
    </message>
    <message>
        <source>Part…</source>
        <extracomment>Button: choose which part of the recording is analysed.</extracomment>
        <translation>Partie…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexSetupView</name>
    <message>
        <source>&amp;Start recording</source>
        <translation>Enregi&amp;strer</translation>
    </message>
    <message>
        <source>Let the patient rest for five minutes in a quiet, warm room.</source>
        <translation>Laissez le patient au repos cinq minutes, au calme et au chaud.</translation>
    </message>
    <message>
        <source>Attach the electrodes, and put the finger sensor on a warm hand.</source>
        <translation>Posez les électrodes, et le capteur de doigt sur une main chaude.</translation>
    </message>
    <message>
        <source>Ask the patient to keep still, breathe normally, and neither talk nor sleep.</source>
        <translation>Demandez-lui de rester immobile et de respirer normalement, sans parler ni dormir.</translation>
    </message>
    <message>
        <source>Start, and check that both signals are good. A paced rhythm cannot be assessed.</source>
        <translation>Démarrez et vérifiez que les deux signaux sont bons. Un rythme électro-entraîné ne peut pas être évalué.</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Acq&amp;uisition unit</source>
        <translation>Unité d’a&amp;cquisition</translation>
    </message>
    <message>
        <source>&amp;Length</source>
        <extracomment>Duration of the recording, in minutes.</extracomment>
        <translation>&amp;Durée</translation>
    </message>
    <message>
        <source>&amp;Posture</source>
        <translation>&amp;Position</translation>
    </message>
    <message>
        <source>Is this the correct patient?</source>
        <translation>Est-ce le bon patient&#xa0;?</translation>
    </message>
    <message>
        <source>An earlier attempt to change the patient was refused. The recording would be saved in the record of %1.</source>
        <extracomment>%1 identifies the patient.</extracomment>
        <translation>Un changement de patient a été refusé précédemment. L’enregistrement serait classé au dossier de %1.</translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>Button (verb).</extracomment>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Take a resting recording</source>
        <translation>Faire un enregistrement de repos</translation>
    </message>
    <message>
        <source>Add a &amp;file…</source>
        <translation>Ajouter un &amp;fichier…</translation>
    </message>
    <message>
        <source>Open a &amp;file…</source>
        <translation>Ouvrir un &amp;fichier…</translation>
    </message>
    <message>
        <source>The recording goes to this patient&apos;s record and the worklist.</source>
        <translation>L’enregistrement ira au dossier du patient et dans la liste de travail.</translation>
    </message>
    <message>
        <source>No patient is open: the recording is saved as a file and cannot be signed.</source>
        <translation>Aucun patient ouvert&#xa0;: l’enregistrement sera conservé comme fichier et ne pourra pas être signé.</translation>
    </message>
    <message>
        <source>Open a patient to see their studies.</source>
        <translation>Ouvrez un patient pour voir ses examens.</translation>
    </message>
    <message>
        <source>The worklist requires access to the patient records.</source>
        <translation>La liste de travail nécessite l’accès aux dossiers patients.</translation>
    </message>
    <message>
        <source>All studies are signed.</source>
        <translation>Tous les examens sont signés.</translation>
    </message>
    <message>
        <source>No studies yet.</source>
        <translation>Aucun examen pour l’instant.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexStudyList</name>
    <message>
        <source>Open</source>
        <extracomment>Button (verb).</extracomment>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Studies awaiting review</source>
        <translation>Examens à relire</translation>
    </message>
    <message>
        <source>Recorded</source>
        <extracomment>Column title: date and time of the recording.</extracomment>
        <translation>Réalisé le</translation>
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
        <translation>Examens du patient</translation>
    </message>
    <message>
        <source>Report</source>
        <extracomment>Column title: status of the report (draft or signed).</extracomment>
        <translation>Compte rendu</translation>
    </message>
    <message>
        <source>Signed by %1</source>
        <translation>Signé par %1</translation>
    </message>
    <message>
        <source>This patient&apos;s studies</source>
        <translation>Examens de ce patient</translation>
    </message>
    <message>
        <source>Awaiting review: %1</source>
        <translation>À relire&#xa0;: %1</translation>
    </message>
    <message>
        <source>ID %1</source>
        <translation>ID %1</translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>The study has no baroreflex sensitivity value.</extracomment>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulé</translation>
    </message>
    <message>
        <source>from %1</source>
        <extracomment>%1 is the signal from which the baroreflex sensitivity was computed.</extracomment>
        <translation>source&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexStudyModel</name>
    <message>
        <source>The study was closed before the last change had been analysed, so that change was not saved.</source>
        <translation>L’examen a été fermé avant l’analyse de sa dernière modification, qui n’est donc pas conservée.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexTabs</name>
    <message>
        <source>Data quality, parameters and methods</source>
        <translation>Qualité des données, paramètres et méthodes</translation>
    </message>
    <message>
        <source>R&amp;esponse</source>
        <extracomment>Tab: the averaged response of the RR interval (BPRSA curve).</extracomment>
        <translation>Ré&amp;ponse</translation>
    </message>
    <message>
        <source>Tren&amp;ds</source>
        <translation>Ten&amp;dances</translation>
    </message>
    <message>
        <source>Variabilit&amp;y</source>
        <extracomment>Tab: heart rate variability.</extracomment>
        <translation>&amp;Variabilité</translation>
    </message>
    <message>
        <source>Quality and met&amp;hods</source>
        <translation>&amp;Qualité et méthodes</translation>
    </message>
    <message>
        <source>Click a visit to open it</source>
        <translation>Clic&#xa0;: ouvrir la visite</translation>
    </message>
    <message>
        <source>Click a beat to show it in the viewer</source>
        <translation>Cliquez sur un battement pour voir le tracé</translation>
    </message>
    <message>
        <source>Excluded data are shown in grey in the trends.</source>
        <translation>Les données exclues sont en gris dans les tendances.</translation>
    </message>
    <message>
        <source>Analysed by Sphygma %1.</source>
        <extracomment>%1 is the software version.</extracomment>
        <translation>Analysé par Sphygma %1.</translation>
    </message>
    <message>
        <source>ECG</source>
        <extracomment>Tab: strips of the electrocardiogram.</extracomment>
        <translation>ECG</translation>
    </message>
    <message>
        <source>Pressure</source>
        <extracomment>Tab: the methods that need measured pressure.</extracomment>
        <translation>Pression</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BeatGroupList</name>
    <message numerus="yes">
        <source>%n beat(s)</source>
        <translation>
            <numerusform>%n battement</numerusform>
            <numerusform>%n battements</numerusform>
        </translation>
    </message>
    <message>
        <source>Groups of beats with the same shape</source>
        <translation>Groupes de battements de même forme</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BeatSummaryCard</name>
    <message>
        <source>Heart rate, bpm</source>
        <translation>FC, bpm</translation>
    </message>
    <message>
        <source>Beats</source>
        <extracomment>The number of heartbeats.</extracomment>
        <translation>Battements</translation>
    </message>
    <message>
        <source>Respiratory rate, /min</source>
        <translation>Fréq. resp., /min</translation>
    </message>
    <message>
        <source>PAT to pulse foot, ms</source>
        <extracomment>Pulse arrival time, from the R peak to the foot of the pulse wave.</extracomment>
        <translation>PAT au pied de l’onde, ms</translation>
    </message>
    <message>
        <source>&amp;ECG</source>
        <translation>&amp;ECG</translation>
    </message>
    <message>
        <source>&amp;PPG</source>
        <extracomment>The photoplethysmogram channel.</extracomment>
        <translation>&amp;PPG</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>None found</source>
        <extracomment>No suitable channel was found.</extracomment>
        <translation>Aucun trouvé</translation>
    </message>
    <message>
        <source>Detecting beats…  (Esc cancels)</source>
        <translation>Détection des battements…  (Échap annule)</translation>
    </message>
    <message>
        <source>No usable beats</source>
        <translation>Aucun battement exploitable</translation>
    </message>
    <message>
        <source>Mean over %1 % of the time</source>
        <extracomment>%1 is the percentage of the recording with a usable signal.</extracomment>
        <translation>Moyenne sur %1&#xa0;% du temps</translation>
    </message>
    <message>
        <source>From the PPG only</source>
        <translation>D’après le PPG seul</translation>
    </message>
    <message>
        <source>Estimated from the beats</source>
        <translation>Estimée via les battements</translation>
    </message>
    <message>
        <source>No clear rate detected</source>
        <extracomment>No respiratory rate could be estimated.</extracomment>
        <translation>Pas de fréquence nette</translation>
    </message>
    <message>
        <source>Includes the monitor&apos;s delay</source>
        <extracomment>The recording monitor may delay the PPG relative to the ECG.</extracomment>
        <translation>Retard du moniteur inclus</translation>
    </message>
    <message>
        <source>Requires matching ECG and PPG</source>
        <translation>ECG et PPG associé requis</translation>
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
        <translation>Précautions, objectif et rappel</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Recall date</source>
        <translation>Date de rappel</translation>
    </message>
    <message>
        <source>When the next reading is due</source>
        <translation>Échéance de la prochaine mesure</translation>
    </message>
    <message>
        <source>Target (mmHg)</source>
        <translation>Objectif (mmHg)</translation>
    </message>
    <message>
        <source>e.g. 130/80</source>
        <translation>p. ex. 130/80</translation>
    </message>
    <message>
        <source>Do not use</source>
        <translation>Ne pas utiliser</translation>
    </message>
    <message>
        <source>Either arm can be used</source>
        <translation>Les deux bras sont utilisables</translation>
    </message>
    <message>
        <source>Pregnancy, due date</source>
        <translation>Grossesse, terme</translation>
    </message>
    <message>
        <source>Empty if not pregnant</source>
        <translation>Vide hors grossesse</translation>
    </message>
    <message>
        <source>Known atrial fibrillation</source>
        <translation>Fibrillation atriale connue</translation>
    </message>
    <message>
        <source>SpO2 in NEWS2</source>
        <translation>SpO2 dans NEWS2</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Systolique</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolique</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>Alert at or below</source>
        <extracomment>Column titles above the lower and the upper alert limits.</extracomment>
        <translation>Alerte jusqu’à</translation>
    </message>
    <message>
        <source>Alert at or above</source>
        <translation>Alerte à partir de</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CarePlanFormatter</name>
    <message>
        <source>Do not use the left arm</source>
        <translation>Ne pas utiliser le bras gauche</translation>
    </message>
    <message>
        <source>Do not use the right arm</source>
        <translation>Ne pas utiliser le bras droit</translation>
    </message>
    <message>
        <source>Pregnant, due %1</source>
        <extracomment>%1 is the estimated date of delivery.</extracomment>
        <translation>Enceinte, terme le %1</translation>
    </message>
    <message>
        <source>Pregnant or postpartum, was due %1</source>
        <translation>Enceinte ou en post-partum, terme le %1</translation>
    </message>
    <message>
        <source>Atrial fibrillation</source>
        <translation>Fibrillation atriale</translation>
    </message>
    <message>
        <source>SpO2 scale 2</source>
        <translation>Échelle de SpO2 2</translation>
    </message>
    <message>
        <source>Own alert limits</source>
        <translation>Limites d’alerte personnelles</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>Filter of the list of patients.</extracomment>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Aujourd’hui</translation>
    </message>
    <message>
        <source>Due</source>
        <extracomment>Filter: the patients whose recall date has come.</extracomment>
        <translation>À revoir</translation>
    </message>
    <message>
        <source>Above target</source>
        <translation>Hors objectif</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>Alertes</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Date de naissance</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Identifiant patient</translation>
    </message>
    <message>
        <source>Last BP</source>
        <extracomment>Column title: the last blood pressure.</extracomment>
        <translation>Dernière PA</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>Taken</source>
        <extracomment>Column title: when the last reading was taken.</extracomment>
        <translation>Mesurée le</translation>
    </message>
    <message>
        <source>Recall</source>
        <extracomment>Column title: the date from which the next reading is due.</extracomment>
        <translation>Rappel</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message numerus="yes">
        <source>%n alerts</source>
        <translation>
            <numerusform>%n alerte</numerusform>
            <numerusform>%n alertes</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (?)</source>
        <extracomment>%1 is a blood pressure that has low confidence or was excluded.</extracomment>
        <translation>%1 (?)</translation>
    </message>
    <message>
        <source>Worklist</source>
        <translation>Liste de travail</translation>
    </message>
    <message>
        <source>Pressures are in mmHg. (?) marks a reading that has low confidence or was excluded.</source>
        <translation>Les pressions sont en mmHg. (?) signale une mesure peu fiable ou exclue.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ChannelPainter</name>
    <message>
        <source>Clipped</source>
        <extracomment>Label of a segment in which the signal exceeds the input range.</extracomment>
        <translation>Écrêté</translation>
    </message>
    <message>
        <source>Motion</source>
        <extracomment>Label of a segment with a motion artefact.</extracomment>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Illisible</translation>
    </message>
    <message>
        <source>Lead off</source>
        <extracomment>Label of a segment in which an electrode or the sensor was detached.</extracomment>
        <translation>Électrode détachée</translation>
    </message>
    <message>
        <source>Gap</source>
        <extracomment>Label of a segment with missing samples.</extracomment>
        <translation>Lacune</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Exclu</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ChartView</name>
    <message>
        <source>The trend was saved as %1.</source>
        <translation>La tendance a été enregistrée sous %1.</translation>
    </message>
    <message>
        <source>Measure  (Space)</source>
        <translation>Mesurer  (Espace)</translation>
    </message>
    <message>
        <source>Manual entr&amp;y…</source>
        <translation>&amp;Saisie manuelle…</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <extracomment>Button (noun) that previews the printed report.</extracomment>
        <translation>Com&amp;pte rendu…</translation>
    </message>
    <message>
        <source>M&amp;ore</source>
        <translation>P&amp;lus</translation>
    </message>
    <message>
        <source>Patient &amp;details…</source>
        <translation>&amp;Identité du patient…</translation>
    </message>
    <message>
        <source>&amp;Body data and lifestyle…</source>
        <translation>Morphologie et &amp;habitudes de vie…</translation>
    </message>
    <message>
        <source>Add &amp;medication note…</source>
        <translation>&amp;Ajouter une note de traitement…</translation>
    </message>
    <message>
        <source>&amp;Withdraw medication note…</source>
        <translation>&amp;Retirer une note de traitement…</translation>
    </message>
    <message>
        <source>Mer&amp;ge a duplicate into this patient…</source>
        <translation>Fusionner un &amp;doublon avec ce patient…</translation>
    </message>
    <message>
        <source>E&amp;xport full patient record…</source>
        <translation>E&amp;xporter tout le dossier…</translation>
    </message>
    <message>
        <source>E&amp;rase patient…</source>
        <translation>&amp;Effacer le patient…</translation>
    </message>
    <message>
        <source>&amp;Close patient	Ctrl+W</source>
        <translation>&amp;Fermer le patient	Ctrl+W</translation>
    </message>
    <message>
        <source>Vital signs</source>
        <translation>Constantes</translation>
    </message>
    <message>
        <source>&amp;Vital signs…	F4</source>
        <translation>&amp;Constantes…	F4</translation>
    </message>
    <message>
        <source>&amp;Flags, target and recall…</source>
        <translation>Précautions, o&amp;bjectif et rappel…</translation>
    </message>
    <message>
        <source>Blood pressure</source>
        <translation>Pression artérielle</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Examens</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ColumnMappingView</name>
    <message>
        <source>Column %1</source>
        <extracomment>Stands for a column without a title. %1 is its number.</extracomment>
        <translation>Colonne %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CuffActivityBar</name>
    <message>
        <source>Stop  (Esc)</source>
        <translation>Arrêter  (Échap)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CuffPlotter</name>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>s</source>
        <extracomment>Unit: seconds.</extracomment>
        <translation>s</translation>
    </message>
    <message>
        <source>Tissue pressure</source>
        <translation>Pression tissulaire</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>pressure</source>
        <extracomment>Legend entry: the tissue pressure waveform.</extracomment>
        <translation>pression</translation>
    </message>
    <message>
        <source>Pulsatile component</source>
        <extracomment>Panel title: the tissue pressure without the slow clamp pressure.</extracomment>
        <translation>Composante pulsatile</translation>
    </message>
    <message>
        <source>Pulsation power (TPW curve)</source>
        <extracomment>Panel title. TPW is the tissue pressure waveform.</extracomment>
        <translation>Puissance pulsatile (courbe TPW)</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Clamp pressure</source>
        <translation>Pression de serrage</translation>
    </message>
    <message>
        <source>pulses</source>
        <translation>pulsations</translation>
    </message>
    <message>
        <source>Simulated data, not from a patient</source>
        <translation>Données simulées, ne provenant pas d’un patient</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>Pas de mesure</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>MAP %1</source>
        <extracomment>Mean arterial pressure; %1 is its value in mmHg.</extracomment>
        <translation>PAM %1</translation>
    </message>
    <message>
        <source>pulse %1</source>
        <extracomment>%1 is the pulse rate per minute.</extracomment>
        <translation>pouls %1</translation>
    </message>
    <message>
        <source>low confidence</source>
        <extracomment>Quality of a reading.</extracomment>
        <translation>fiabilité faible</translation>
    </message>
    <message>
        <source>upper envelope</source>
        <translation>enveloppe haute</translation>
    </message>
    <message>
        <source>lower envelope</source>
        <translation>enveloppe basse</translation>
    </message>
    <message>
        <source>excluded</source>
        <extracomment>Legend entry: pulses excluded from the analysis.</extracomment>
        <translation>exclues</translation>
    </message>
    <message>
        <source>clamp</source>
        <extracomment>Legend entry: the clamp pressure of the cuff.</extracomment>
        <translation>serrage</translation>
    </message>
    <message>
        <source>whole pulse</source>
        <extracomment>Legend entry: power computed from the whole pulse wave.</extracomment>
        <translation>pulsation entière</translation>
    </message>
    <message>
        <source>single pulses</source>
        <extracomment>Legend entry: one dot for each pulse.</extracomment>
        <translation>chaque pulsation</translation>
    </message>
    <message>
        <source>positive part</source>
        <extracomment>Legend entry: power computed from the positive part of the pulse wave.</extracomment>
        <translation>partie positive</translation>
    </message>
    <message>
        <source>amplitude</source>
        <extracomment>Legend entry: the pulse amplitude.</extracomment>
        <translation>amplitude</translation>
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
        <translation>Sauvegarder &amp;le signal…</translation>
    </message>
    <message>
        <source>Or drop a recording here: a table of time and pressure, or a WFDB record.</source>
        <translation>Ou déposez ici un enregistrement&#xa0;: un tableau temps-pression, ou un enregistrement WFDB.</translation>
    </message>
    <message>
        <source>Show a sim&amp;ulated recording</source>
        <translation>Essa&amp;yer un enregistrement simulé</translation>
    </message>
    <message>
        <source>The waveforms were saved as %1.</source>
        <translation>Les courbes ont été enregistrées sous %1.</translation>
    </message>
    <message>
        <source>Over t&amp;ime</source>
        <extracomment>Button: plot against time.</extracomment>
        <translation>Selon le tem&amp;ps</translation>
    </message>
    <message>
        <source>Over &amp;clamp pressure</source>
        <extracomment>Button: plot against the pressure with which the cuff clamps the arm.</extracomment>
        <translation>Selon le se&amp;rrage</translation>
    </message>
    <message>
        <source>Save the recording</source>
        <translation>Sauvegarder l’enregistrement</translation>
    </message>
    <message>
        <source>Recordings (*.csv *.hea *.edf)</source>
        <translation>Enregistrements (*.csv *.hea *.edf)</translation>
    </message>
    <message>
        <source>recording</source>
        <extracomment>Suggested file name, without extension.</extracomment>
        <translation>enregistrement</translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation>Pression du brassard</translation>
    </message>
    <message>
        <source>The recording was saved as %1.</source>
        <translation>L’enregistrement a été sauvegardé sous %1.</translation>
    </message>
    <message>
        <source>Connect a device, or open a recording</source>
        <translation>Branchez un appareil ou ouvrez un enregistrement</translation>
    </message>
    <message>
        <source>Waveforms appear only for device readings</source>
        <translation>Courbes disponibles pour les mesures de l’appareil</translation>
    </message>
    <message>
        <source>Put the cuff on, and press Start</source>
        <translation>Posez le brassard et appuyez sur Démarrer</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DatabaseCard</name>
    <message>
        <source>Ch&amp;eck</source>
        <extracomment>Button (verb) that checks the integrity of the database.</extracomment>
        <translation>&amp;Vérifier</translation>
    </message>
    <message>
        <source>Bac&amp;k up…</source>
        <translation>&amp;Sauvegarder…</translation>
    </message>
    <message>
        <source>&amp;Use another…</source>
        <extracomment>Button that switches to another database.</extracomment>
        <translation>C&amp;hanger…</translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation>Sauvegarder la base de données</translation>
    </message>
    <message>
        <source>Databases (*.sqlite)</source>
        <translation>Bases de données (*.sqlite)</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Base de données</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Vérification…</translation>
    </message>
    <message>
        <source>No problems found. Rows: %1. Audit trail entries: %2.</source>
        <translation>Aucune anomalie détectée. Lignes&#xa0;: %1. Entrées du journal d’audit&#xa0;: %2.</translation>
    </message>
    <message numerus="yes">
        <source>The check found %n problems, beginning with:
%1</source>
        <extracomment>%1 lists the first three problems.</extracomment>
        <translation>
            <numerusform>La vérification a trouvé %n problème&#xa0;:
%1</numerusform>
            <numerusform>La vérification a trouvé %n problèmes, dont&#xa0;:
%1</numerusform>
        </translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Sauvegarde…</translation>
    </message>
    <message>
        <source>The backup was saved as %1.</source>
        <translation>La sauvegarde a été enregistrée sous %1.</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <extracomment>Button (verb) that restores a backup.</extracomment>
        <translation>Restaurer une sauvegarde</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>The database will be replaced with %1. Its present contents are saved to a file first.</source>
        <translation>La base de données sera remplacée par %1. Son contenu actuel est d’abord enregistré dans un fichier.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>The backup was restored. The previous contents are in %1.</source>
        <translation>La sauvegarde a été restaurée. Le contenu précédent se trouve dans %1.</translation>
    </message>
    <message>
        <source>The backup was restored.</source>
        <translation>La sauvegarde a été restaurée.</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Restaurer…</translation>
    </message>
    <message>
        <source>Schedule…</source>
        <translation>Planifier…</translation>
    </message>
    <message>
        <source>Last verified backup: %1.</source>
        <translation>Dernière sauvegarde vérifiée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There is no verified backup yet.</source>
        <translation>Il n’y a pas encore de sauvegarde vérifiée.</translation>
    </message>
    <message>
        <source>None is scheduled.</source>
        <translation>Aucune n’est planifiée.</translation>
    </message>
    <message>
        <source>One is due every %1 h, on %2.</source>
        <translation>Une est prévue toutes les %1 h, sur %2.</translation>
    </message>
    <message>
        <source>Scheduled backups</source>
        <translation>Sauvegardes planifiées</translation>
    </message>
    <message>
        <source>This computer makes and verifies them while Sphygma is open. Choose a folder on another disk, which only the administrator can read.</source>
        <translation>Cet ordinateur les crée et les vérifie tant que Sphygma est ouvert. Choisissez un dossier sur un autre disque, que seul l’administrateur peut lire.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Répertoire</translation>
    </message>
    <message>
        <source>Empty for no scheduled backups</source>
        <translation>Vide&#xa0;: aucune sauvegarde planifiée</translation>
    </message>
    <message>
        <source>Hours between backups</source>
        <translation>Intervalle en heures</translation>
    </message>
    <message>
        <source>Backups to keep</source>
        <translation>Sauvegardes conservées</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DatabaseSwitcher</name>
    <message>
        <source>Use another database</source>
        <translation>Utiliser une autre base de données</translation>
    </message>
    <message>
        <source>Enter a file path, or a server address such as postgresql://USER@HOST/NAME with its password in ~/.pgpass. A server&apos;s certificate is verified unless the address has another sslmode. Leave the field empty to use your default database.</source>
        <translation>Saisissez un chemin de fichier, ou une adresse de serveur comme postgresql://USER@HOST/NAME avec son mot de passe dans ~/.pgpass. Le certificat du serveur est vérifié, sauf si l’adresse indique un autre sslmode. Laissez le champ vide pour utiliser votre base par défaut.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Base de données</translation>
    </message>
    <message>
        <source>This workstation will use the database %1.</source>
        <translation>Ce poste utilisera la base de données %1.</translation>
    </message>
    <message>
        <source>There is no database at %1. Check the spelling. If you continue, a new, empty one is created.</source>
        <translation>Il n’y a pas de base de données à %1. Vérifiez l’orthographe. Si vous continuez, une nouvelle base vide sera créée.</translation>
    </message>
    <message>
        <source>The patients and readings of the present database stay where they are.</source>
        <translation>Les patients et les mesures de la base actuelle restent où ils sont.</translation>
    </message>
    <message>
        <source>The other database has no accounts, so anyone at this workstation will have full access.</source>
        <translation>L’autre base n’a aucun compte&#xa0;: toute personne à ce poste y aura un accès complet.</translation>
    </message>
    <message>
        <source>Use this database</source>
        <translation>Utiliser cette base</translation>
    </message>
    <message>
        <source>Create database</source>
        <translation>Créer la base</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceComboBox</name>
    <message>
        <source>Other…</source>
        <extracomment>Last entry of the list of devices. It opens a dialog.</extracomment>
        <translation>Autre…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceDialog</name>
    <message>
        <source>Choose a device</source>
        <translation>Choisir un appareil</translation>
    </message>
    <message>
        <source>Empty fields keep their default values.</source>
        <translation>Les champs vides gardent leur valeur par défaut.</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Port série</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Parcourir…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceFormatter</name>
    <message>
        <source>Rest interval: %1 s</source>
        <extracomment>%1 is the time until the cuff may be inflated again.</extracomment>
        <translation>Repos du bras&#xa0;: %1 s</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Démarrage</translation>
    </message>
    <message>
        <source>Inflating</source>
        <translation>Gonflage</translation>
    </message>
    <message>
        <source>Deflating</source>
        <translation>Dégonflage</translation>
    </message>
    <message>
        <source>Re-inflating</source>
        <extracomment>The cuff is inflated further because its pressure was too low.</extracomment>
        <translation>Regonflage</translation>
    </message>
    <message>
        <source>Venting</source>
        <extracomment>All air is being released from the cuff.</extracomment>
        <translation>Purge</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Inflate the cuff</source>
        <translation>Gonflez le brassard</translation>
    </message>
    <message>
        <source>Too low: inflate further</source>
        <translation>Trop bas&#xa0;: gonflez davantage</translation>
    </message>
    <message>
        <source>Open the valve slightly</source>
        <translation>Ouvrez un peu la valve</translation>
    </message>
    <message>
        <source>Too fast: close the valve slightly</source>
        <translation>Trop rapide&#xa0;: refermez un peu la valve</translation>
    </message>
    <message>
        <source>Good deflation rate</source>
        <translation>Bonne vitesse</translation>
    </message>
    <message>
        <source>Too slow: open the valve further</source>
        <translation>Trop lent&#xa0;: ouvrez davantage la valve</translation>
    </message>
    <message>
        <source>Done: deflate the cuff fully</source>
        <translation>Terminé&#xa0;: dégonflez complètement</translation>
    </message>
    <message>
        <source>Limit reached: deflate the cuff fully now</source>
        <translation>Limite atteinte&#xa0;: dégonflez tout, immédiatement</translation>
    </message>
    <message>
        <source>Recording</source>
        <extracomment>Status: a recording is in progress.</extracomment>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>No device found. Still searching</source>
        <translation>Aucun appareil trouvé. La recherche continue</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Connexion…</translation>
    </message>
    <message>
        <source>Cuff controller connected</source>
        <translation>Contrôleur de brassard connecté</translation>
    </message>
    <message>
        <source>Sensor connected</source>
        <translation>Capteur connecté</translation>
    </message>
    <message>
        <source>NIBP module</source>
        <extracomment>A cuff module that computes its own readings.</extracomment>
        <translation>Module PNI</translation>
    </message>
    <message>
        <source>Simulated device</source>
        <translation>Appareil simulé</translation>
    </message>
    <message>
        <source>S/N %1</source>
        <extracomment>%1 is the serial number of the device.</extracomment>
        <translation>N° de série %1</translation>
    </message>
    <message>
        <source>shell cuff</source>
        <translation>brassard à coque</translation>
    </message>
    <message>
        <source>air cuff</source>
        <translation>brassard à air</translation>
    </message>
    <message>
        <source>rest interval: %1 s left</source>
        <translation>repos du bras&#xa0;: encore %1 s</translation>
    </message>
    <message>
        <source>cuff readings</source>
        <translation>mesures au brassard</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>ECG</translation>
    </message>
    <message>
        <source>pulse wave</source>
        <translation>onde de pouls</translation>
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
        <translation>tests de maintenance</translation>
    </message>
    <message>
        <source>The device reports its capabilities once it is connected.</source>
        <translation>L’appareil indique ses fonctions une fois connecté.</translation>
    </message>
    <message>
        <source>%1: %2. This driver has not been tested with real hardware.</source>
        <extracomment>%1 lists the supported products, %2 their capabilities.</extracomment>
        <translation>%1&#xa0;: %2. Ce pilote n’a pas été testé sur du matériel réel.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1: no value</source>
        <extracomment>%1 is the name of a channel.</extracomment>
        <translation>%1&#xa0;: pas de valeur</translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <translation>%1&#xa0;: %2 %3</translation>
    </message>
    <message>
        <source>The connection works. %1</source>
        <extracomment>%1 describes the connected device.</extracomment>
        <translation>La connexion fonctionne. %1</translation>
    </message>
    <message>
        <source>No signal yet. Check that the sensor is attached.</source>
        <translation>Pas encore de signal. Vérifiez que le capteur est en place.</translation>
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
        <translation>Appareil Sphygma</translation>
    </message>
    <message>
        <source>Pressure sensor with text output</source>
        <translation>Capteur de pression à sortie texte</translation>
    </message>
    <message>
        <source>Replay of a recording</source>
        <translation>Relecture d’un enregistrement</translation>
    </message>
    <message>
        <source>Simulated device</source>
        <translation>Appareil simulé</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numéro de série</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Débit (bauds)</translation>
    </message>
    <message>
        <source>Column with the pressure</source>
        <translation>Colonne de la pression</translation>
    </message>
    <message>
        <source>Sensor gain</source>
        <translation>Gain du capteur</translation>
    </message>
    <message>
        <source>Sensor offset (mmHg)</source>
        <translation>Décalage du capteur (mmHg)</translation>
    </message>
    <message>
        <source>Speed (× real time)</source>
        <translation>Vitesse (× temps réel)</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Fabricant</translation>
    </message>
    <message>
        <source>Board version</source>
        <translation>Version de la carte</translation>
    </message>
    <message>
        <source>ECG input (0 for none)</source>
        <translation>Entrée ECG (0 pour aucune)</translation>
    </message>
    <message>
        <source>PPG input (0 for none)</source>
        <translation>Entrée PPG (0 pour aucune)</translation>
    </message>
    <message>
        <source>Respiration input (0 for none)</source>
        <translation>Entrée respiration (0 pour aucune)</translation>
    </message>
    <message>
        <source>Systolic pressure (mmHg)</source>
        <translation>Pression systolique (mmHg)</translation>
    </message>
    <message>
        <source>Diastolic pressure (mmHg)</source>
        <translation>Pression diastolique (mmHg)</translation>
    </message>
    <message>
        <source>Heart rate (bpm)</source>
        <translation>Fréquence cardiaque (bpm)</translation>
    </message>
    <message>
        <source>Baroreflex gain (ms/mmHg)</source>
        <translation>Gain du baroréflexe (ms/mmHg)</translation>
    </message>
    <message>
        <source>Sinus arrhythmia (fraction of RR)</source>
        <translation>Arythmie sinusale (fraction du RR)</translation>
    </message>
    <message>
        <source>Respiratory rate (/min)</source>
        <translation>Fréquence respiratoire (/min)</translation>
    </message>
    <message>
        <source>SpO2 (%)</source>
        <translation>SpO2 (%)</translation>
    </message>
    <message>
        <source>Cuff type</source>
        <translation>Type de brassard</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>Graine aléatoire</translation>
    </message>
    <message>
        <source>Simulated fault</source>
        <translation>Panne simulée</translation>
    </message>
    <message>
        <source>Leak (mmHg/min)</source>
        <translation>Fuite (mmHg/min)</translation>
    </message>
    <message>
        <source>Patient sleeps</source>
        <translation>Le patient dort</translation>
    </message>
    <message>
        <source>Wakes after (h)</source>
        <translation>Réveil après (h)</translation>
    </message>
    <message>
        <source>Nocturnal dipping (%)</source>
        <translation>Baisse nocturne (%)</translation>
    </message>
    <message>
        <source>Apnoeas per hour</source>
        <translation>Apnées par heure</translation>
    </message>
    <message>
        <source>Surge after an apnoea (mmHg)</source>
        <translation>Poussée après une apnée (mmHg)</translation>
    </message>
    <message>
        <source>File with SpO2 to replay</source>
        <translation>Fichier de SpO2 à relire</translation>
    </message>
    <message>
        <source>Finger sensors</source>
        <translation>Capteurs au doigt</translation>
    </message>
    <message>
        <source>Unplugged after (h)</source>
        <translation>Débranché après (h)</translation>
    </message>
    <message>
        <source>Unplugged for (h)</source>
        <translation>Débranché pendant (h)</translation>
    </message>
    <message>
        <source>Without oximeter</source>
        <translation>Sans oxymètre</translation>
    </message>
    <message>
        <source>With oximeter</source>
        <translation>Avec oxymètre</translation>
    </message>
    <message>
        <source>Shell cuff</source>
        <translation>Brassard à coque</translation>
    </message>
    <message>
        <source>Air cuff</source>
        <translation>Brassard à air</translation>
    </message>
    <message>
        <source>No fault</source>
        <translation>Aucune panne</translation>
    </message>
    <message>
        <source>Leak</source>
        <translation>Fuite</translation>
    </message>
    <message>
        <source>Loose cuff</source>
        <translation>Brassard lâche</translation>
    </message>
    <message>
        <source>Motion artefacts</source>
        <translation>Artéfacts de mouvement</translation>
    </message>
    <message>
        <source>Atrial fibrillation</source>
        <translation>Fibrillation atriale</translation>
    </message>
    <message>
        <source>Stuck pump</source>
        <translation>Pompe bloquée</translation>
    </message>
    <message>
        <source>Stuck valve</source>
        <translation>Valve bloquée</translation>
    </message>
    <message>
        <source>Stuck sensor</source>
        <translation>Capteur bloqué</translation>
    </message>
    <message>
        <source>Noisy serial line</source>
        <translation>Liaison série bruitée</translation>
    </message>
    <message>
        <source>Unplugged cable</source>
        <translation>Câble débranché</translation>
    </message>
    <message>
        <source>During nocturnal monitoring</source>
        <translation>Pendant la surveillance nocturne</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Toujours</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Jamais</translation>
    </message>
    <message>
        <source>On the other arm</source>
        <translation>Sur l’autre bras</translation>
    </message>
    <message>
        <source>On the cuff arm</source>
        <translation>Sur le bras du brassard</translation>
    </message>
    <message>
        <source>Custom simulator</source>
        <extracomment>The simulated device, with options that differ from the defaults.</extracomment>
        <translation>Simulateur réglé</translation>
    </message>
    <message>
        <source>Sampling rate (Hz)</source>
        <translation>Échantillonnage (Hz)</translation>
    </message>
    <message>
        <source>Ventricular beat every n beats</source>
        <translation>Battement ventriculaire tous les n battements</translation>
    </message>
    <message>
        <source>Pause once a minute (s)</source>
        <translation>Pause une fois par minute (s)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DevicePanel</name>
    <message>
        <source>None</source>
        <extracomment>No device is selected.</extracomment>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Simulated shell cuff</source>
        <translation>Brassard à coque simulé</translation>
    </message>
    <message>
        <source>Simulated air cuff</source>
        <translation>Brassard à air simulé</translation>
    </message>
    <message>
        <source>Quick: inflation only</source>
        <extracomment>Measurement mode.</extracomment>
        <translation>Rapide&#xa0;: gonflage seul</translation>
    </message>
    <message>
        <source>Deflation only</source>
        <extracomment>Measurement mode.</extracomment>
        <translation>Dégonflage seul</translation>
    </message>
    <message>
        <source>Chi&amp;ld: max. %1 mmHg</source>
        <extracomment>%1 is the highest cuff pressure.</extracomment>
        <translation>Enfant&#xa0;: &amp;jusqu’à %1 mmHg</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Appareil</translation>
    </message>
    <message>
        <source>Mod&amp;e</source>
        <translation>Mod&amp;e</translation>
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
        <translation>Simulateur</translation>
    </message>
    <message>
        <source>&amp;Use for cuff readings</source>
        <translation>Utiliser &amp;pour le brassard</translation>
    </message>
    <message>
        <source>Use as ECG/PPG ac&amp;quisition unit</source>
        <translation>Utiliser &amp;comme unité ECG/PPG</translation>
    </message>
    <message>
        <source>Test the connection to see what the device sends.</source>
        <translation>Testez la connexion pour voir ce qu’envoie l’appareil.</translation>
    </message>
    <message>
        <source>Live signal</source>
        <translation>Signal en direct</translation>
    </message>
    <message>
        <source>A capture continues while you work on other pages. It contains the signals but no patient name.</source>
        <translation>Une capture se poursuit pendant que vous travaillez sur d’autres pages. Elle contient les signaux, mais aucun nom de patient.</translation>
    </message>
    <message>
        <source>D&amp;evice</source>
        <translation>Appar&amp;eil</translation>
    </message>
    <message>
        <source>Save capture</source>
        <translation>Enregistrer la capture</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Texte (*.txt)</translation>
    </message>
    <message>
        <source>capture</source>
        <extracomment>Suggested file name for captured raw data.</extracomment>
        <translation>capture</translation>
    </message>
    <message>
        <source>No device is selected on the Measure page yet. Select one here.</source>
        <translation>Aucun appareil n’est encore sélectionné sur la page Mesure. Choisissez-en un ici.</translation>
    </message>
    <message>
        <source>&amp;Stop test</source>
        <translation>Arrêter le te&amp;st</translation>
    </message>
    <message>
        <source>Te&amp;st connection</source>
        <translation>Te&amp;ster la connexion</translation>
    </message>
    <message>
        <source>Stop &amp;and save capture…</source>
        <translation>A&amp;rrêter et enregistrer la capture…</translation>
    </message>
    <message>
        <source>C&amp;apture raw data</source>
        <translation>Captu&amp;rer les données brutes</translation>
    </message>
    <message>
        <source>As on the Measure page</source>
        <translation>Comme sur la page Mesure</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EcgPaper</name>
    <message>
        <source>gain unknown</source>
        <extracomment>The unit of the ECG is unknown.</extracomment>
        <translation>gain inconnu</translation>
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
        <translation>Tracés ECG</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EhrDialogs</name>
    <message>
        <source>Electronic health record (EHR)</source>
        <translation>Dossier patient (DPI)</translation>
    </message>
    <message>
        <source>These settings apply to every workstation that uses this database. MLLP is not encrypted, so use it only within the clinic&apos;s network.</source>
        <translation>Ces réglages s’appliquent à tous les postes qui utilisent cette base. MLLP n’est pas chiffré&#xa0;: réservez-le au réseau de la clinique.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>mllp://HOST:PORT or https://HOST/fhir</source>
        <translation>mllp://HOST:PORT ou https://HOST/fhir</translation>
    </message>
    <message>
        <source>Patient ID issuer</source>
        <extracomment>The assigning authority of the patient IDs.</extracomment>
        <translation>Émetteur des identifiants</translation>
    </message>
    <message>
        <source>A name, an OID or a URI</source>
        <translation>Un nom, un OID ou un URI</translation>
    </message>
    <message>
        <source>HL7 application</source>
        <translation>Application HL7</translation>
    </message>
    <message>
        <source>HL7 facility</source>
        <translation>Établissement HL7</translation>
    </message>
    <message>
        <source>HL7 acknowledgement</source>
        <translation>Accusé de réception HL7</translation>
    </message>
    <message>
        <source>Send new final readings and signed reports automatically</source>
        <translation>Envoi automatique des mesures et comptes rendus signés</translation>
    </message>
    <message>
        <source>Credentials for the FHIR server</source>
        <translation>Identifiants pour le serveur FHIR</translation>
    </message>
    <message>
        <source>Enter a token file, or a client ID with either a secret (OAuth 2) or a private key (SMART Backend Services). Each workstation needs the files under the same paths.</source>
        <translation>Indiquez un fichier de jeton, ou un ID client avec un secret (OAuth 2) ou une clé privée (SMART Backend Services). Chaque poste doit avoir les fichiers aux mêmes chemins.</translation>
    </message>
    <message>
        <source>Token file</source>
        <translation>Fichier du jeton</translation>
    </message>
    <message>
        <source>Absolute path</source>
        <translation>Chemin absolu</translation>
    </message>
    <message>
        <source>Client ID</source>
        <translation>ID client</translation>
    </message>
    <message>
        <source>Secret file</source>
        <translation>Fichier du secret</translation>
    </message>
    <message>
        <source>Private key file</source>
        <translation>Fichier de clé privée</translation>
    </message>
    <message>
        <source>Key ID</source>
        <translation>ID de clé</translation>
    </message>
    <message>
        <source>Token URL</source>
        <translation>URL du jeton</translation>
    </message>
    <message>
        <source>Default: ask the server</source>
        <translation>Par défaut&#xa0;: demandée au serveur</translation>
    </message>
    <message>
        <source>Scope</source>
        <extracomment>The OAuth 2 term.</extracomment>
        <translation>Portée (scope)</translation>
    </message>
    <message>
        <source>CA certificate</source>
        <extracomment>CA: certificate authority.</extracomment>
        <translation>Certificat de l’AC</translation>
    </message>
    <message>
        <source>Only if the clinic has its own CA</source>
        <translation>Si l’autorité est interne</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EhrPatientSearch</name>
    <message>
        <source>The patient could not be looked up in the EHR. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Le patient n’a pas pu être recherché dans le DPI. %1</translation>
    </message>
    <message>
        <source>The EHR has no patient with the ID &quot;%1&quot; either.</source>
        <translation>Le DPI ne connaît pas non plus de patient avec l’identifiant «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EquipmentDialogs</name>
    <message>
        <source>New device or cuff</source>
        <translation>Nouvel appareil ou brassard</translation>
    </message>
    <message>
        <source>Edit entry</source>
        <translation>Modifier l’entrée</translation>
    </message>
    <message>
        <source>A device is also added automatically by its first check. Enter its serial number as shown in the status bar.</source>
        <translation>Un appareil est aussi inscrit automatiquement lors de son premier contrôle. Indiquez son numéro de série tel qu’il figure dans la barre d’état.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>N° de série</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Cuff size</source>
        <translation>Taille du brassard</translation>
    </message>
    <message>
        <source>None (device)</source>
        <extracomment>Cuff size of an entry that is a device and not a cuff.</extracomment>
        <translation>Aucune (appareil)</translation>
    </message>
    <message>
        <source>Not specified</source>
        <translation>Non précisé</translation>
    </message>
    <message>
        <source>Used with</source>
        <extracomment>Label: the device with which a cuff is used.</extracomment>
        <translation>Utilisé avec</translation>
    </message>
    <message>
        <source>Check interval</source>
        <translation>Périodicité des contrôles</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Hors service</translation>
    </message>
    <message>
        <source>Record a passed external check</source>
        <translation>Enregistrer un contrôle externe réussi</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>2026-03-21 or 21.3.2026</source>
        <extracomment>Placeholder: examples of accepted date formats.</extracomment>
        <translation>21/03/2026</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Contrôlé par</translation>
    </message>
    <message>
        <source>Laboratory and certificate</source>
        <translation>Laboratoire et certificat</translation>
    </message>
    <message>
        <source>Sign as %1</source>
        <extracomment>%1 is the name of the user who signs a service check.</extracomment>
        <translation>Signer en tant que %1</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Signer</translation>
    </message>
    <message>
        <source>Undo adjustment</source>
        <translation>Annuler l’ajustage</translation>
    </message>
    <message>
        <source>Adjustment %1 will be withdrawn, and the previous one will apply again. If the device would fail its check with that one, it will be blocked. Stored readings are not changed.</source>
        <translation>L’ajustage %1 sera annulé et le précédent s’appliquera de nouveau. Si l’appareil devait échouer au contrôle avec celui-ci, il sera bloqué. Les mesures enregistrées restent inchangées.</translation>
    </message>
    <message>
        <source>Undo</source>
        <extracomment>Button that undoes a sensor adjustment. It stands next to Cancel and must differ from it.</extracomment>
        <translation>Annuler l’ajustage</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EquipmentRegisterView</name>
    <message>
        <source>Devices and cuffs</source>
        <translation>Appareils et brassards</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>N° de série</translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Column title: device or cuff.</extracomment>
        <translation>Type</translation>
    </message>
    <message>
        <source>Cycles</source>
        <extracomment>Column title: number of inflation cycles.</extracomment>
        <translation>Cycles</translation>
    </message>
    <message>
        <source>Drift</source>
        <extracomment>Column title: drift of the pressure sensor.</extracomment>
        <translation>Dérive</translation>
    </message>
    <message>
        <source>Next check</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>Column title: service status of the equipment.</extracomment>
        <translation>État</translation>
    </message>
    <message>
        <source>The equipment register is empty. A device is added automatically by its first check.</source>
        <translation>Le registre des équipements est vide. Un appareil y est inscrit automatiquement lors de son premier contrôle.</translation>
    </message>
    <message>
        <source>Checks</source>
        <extracomment>Noun: the service checks of a device.</extracomment>
        <translation>Contrôles</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Column title: number of the service check.</extracomment>
        <translation>N°</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Contrôlé par</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>Static error</source>
        <translation>Erreur statique</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>Signé par</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>A&amp;jouter…</translation>
    </message>
    <message>
        <source>C&amp;hange…</source>
        <extracomment>Button that edits the selected entry of the equipment register.</extracomment>
        <translation>M&amp;odifier…</translation>
    </message>
    <message>
        <source>&amp;Undo adjustment…</source>
        <translation>Annuler l’&amp;ajustage…</translation>
    </message>
    <message>
        <source>&amp;External check…</source>
        <extracomment>Button that records a check that was passed at an external laboratory.</extracomment>
        <translation>Contrôle &amp;externe…</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>&amp;Signer…</translation>
    </message>
    <message>
        <source>Checks of %1</source>
        <translation>Contrôles de %1</translation>
    </message>
    <message>
        <source>adjustment %1</source>
        <translation>ajustage %1</translation>
    </message>
    <message>
        <source>%1, then %2</source>
        <extracomment>%1 is the static pressure error before the adjustment (as found), %2 the error after it (as left).</extracomment>
        <translation>%1, puis %2</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulé</translation>
    </message>
    <message>
        <source>check-%1</source>
        <extracomment>Suggested file name. %1 is the number of the service check.</extracomment>
        <translation>controle-%1</translation>
    </message>
    <message>
        <source>Check no. %1</source>
        <translation>Contrôle nº %1</translation>
    </message>
    <message>
        <source>Print or save…</source>
        <translation>Imprimer, enregistrer…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EstimatesModel</name>
    <message>
        <source>This estimate cannot be computed from this signal.</source>
        <translation>Ce signal ne permet pas de calculer cette estimation.</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimation</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Weight</source>
        <extracomment>Column title: the share of an estimate in the weighted average, not body weight.</extracomment>
        <translation>Poids</translation>
    </message>
    <message>
        <source>%1 %</source>
        <extracomment>A percentage.</extracomment>
        <translation>%1&#xa0;%</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EstimatesPanel</name>
    <message>
        <source>Estimates are shown only for readings that Sphygma computes.</source>
        <translation>Les estimations ne sont affichées que pour les mesures calculées par Sphygma.</translation>
    </message>
    <message>
        <source>Estimates and their weights</source>
        <translation>Estimations et leurs poids</translation>
    </message>
    <message>
        <source>Calculation details</source>
        <extracomment>Heading of the table of estimates behind a reading.</extracomment>
        <translation>Détail du calcul</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EventLanes</name>
    <message>
        <source>Atrial fibrillation</source>
        <translation>Fibrillation atriale</translation>
    </message>
    <message>
        <source>RR interval</source>
        <translation>Intervalle RR</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>File</source>
        <extracomment>Very short title of the row that shows the annotations stored in the file.</extracomment>
        <translation>Fichier</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExchangeCard</name>
    <message>
        <source>Import &amp;diary…</source>
        <extracomment>Button. The diary is a file of a patient&apos;s home blood pressure readings.</extracomment>
        <translation>Importer un r&amp;elevé…</translation>
    </message>
    <message>
        <source>&amp;Send or export</source>
        <translation>Envo&amp;yer ou exporter</translation>
    </message>
    <message>
        <source>Send to &amp;EHR…</source>
        <extracomment>EHR: the electronic health record.</extracomment>
        <translation>Envoyer au &amp;DPI…</translation>
    </message>
    <message>
        <source>Send to &amp;practice software…</source>
        <translation>Envoyer au logiciel de &amp;cabinet…</translation>
    </message>
    <message>
        <source>Export to &amp;file…</source>
        <translation>&amp;Exporter vers un fichier…</translation>
    </message>
    <message>
        <source>&amp;Undo import…</source>
        <translation>&amp;Annuler un import…</translation>
    </message>
    <message>
        <source>There are no home readings in this period.</source>
        <translation>Aucune automesure sur cette période.</translation>
    </message>
    <message>
        <source>Import blood pressure diary</source>
        <translation>Importer un relevé d’automesure</translation>
    </message>
    <message>
        <source>Diaries (*.csv *.tsv *.txt *.xlsx *.json *.abp)</source>
        <translation>Relevés (*.csv *.tsv *.txt *.xlsx *.json *.abp)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>This patient has no import to undo.</source>
        <translation>Ce patient n’a aucun import à annuler.</translation>
    </message>
    <message>
        <source>Undo import</source>
        <translation>Annuler un import</translation>
    </message>
    <message>
        <source>The imported readings will be marked as entered in error and removed from the chart. Readings already sent to the EHR will be withdrawn there.</source>
        <translation>Les mesures importées seront marquées comme saisies par erreur et retirées de la fiche. Celles déjà transmises au DPI y seront retirées.</translation>
    </message>
    <message>
        <source>Undo</source>
        <extracomment>Button that undoes an import. It stands next to Cancel and must differ from it.</extracomment>
        <translation>Annuler l’import</translation>
    </message>
    <message numerus="yes">
        <source>%n readings</source>
        <translation>
            <numerusform>%n mesure</numerusform>
            <numerusform>%n mesures</numerusform>
        </translation>
    </message>
    <message>
        <source>Import</source>
        <comment>noun</comment>
        <translation>Import</translation>
    </message>
    <message>
        <source>Export to file</source>
        <translation>Exporter vers un fichier</translation>
    </message>
    <message>
        <source>Export the readings of %1.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation>Exporter les mesures de %1.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Format</source>
        <extracomment>Label: the file format of an export.</extracomment>
        <translation>Format</translation>
    </message>
    <message>
        <source>Separator</source>
        <extracomment>Label: the field separator of a CSV file.</extracomment>
        <translation>Séparateur</translation>
    </message>
    <message numerus="yes">
        <source>%n readings saved to %1.</source>
        <extracomment>%1 is a file path.</extracomment>
        <translation>
            <numerusform>%n mesure enregistrée dans %1.</numerusform>
            <numerusform>%n mesures enregistrées dans %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>No EHR is configured. An administrator can set one up in Settings, under Interfaces.</source>
        <translation>Aucun DPI n’est configuré. Un administrateur peut le configurer dans Réglages, sous Interfaces.</translation>
    </message>
    <message>
        <source>Send to EHR</source>
        <translation>Envoyer au DPI</translation>
    </message>
    <message>
        <source>Send the readings of %1. Readings that were already sent are skipped, and later corrections are sent automatically.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation>Envoyer les mesures de %1. Les mesures déjà transmises ne sont pas renvoyées, et les corrections ultérieures sont envoyées automatiquement.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>Recipient</source>
        <extracomment>Label of the address of the EHR.</extracomment>
        <translation>Destinataire</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExchangeFormatter</name>
    <message>
        <source>Not used</source>
        <extracomment>A CSV column that is ignored on import.</extracomment>
        <translation>Ignorée</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>A CSV column that holds the clock time.</extracomment>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Time of day</source>
        <extracomment>A CSV column that holds morning or evening.</extracomment>
        <translation>Moment de la journée</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuseau horaire</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Systolique</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolique</translation>
    </message>
    <message>
        <source>SYS/DIA (120/80)</source>
        <extracomment>A CSV column that holds both pressures.</extracomment>
        <translation>PAS/PAD (120/80)</translation>
    </message>
    <message>
        <source>Mean pressure</source>
        <translation>Pression moyenne</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>Note</source>
        <extracomment>Noun: a CSV column with free text.</extracomment>
        <translation>Note</translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation>Pouls irrégulier</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Arm</source>
        <extracomment>A CSV column that says on which arm the reading was taken.</extracomment>
        <translation>Bras</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Person</source>
        <extracomment>A CSV column that says which user of a shared monitor was measured.</extracomment>
        <translation>Personne</translation>
    </message>
    <message>
        <source>Sphygma-specific</source>
        <extracomment>A CSV column that only Sphygma&apos;s own export contains.</extracomment>
        <translation>Propre à Sphygma</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>Jour, mois, année</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>Mois, jour, année</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>Année, mois, jour</translation>
    </message>
    <message>
        <source>CSV, for a spreadsheet</source>
        <translation>CSV, pour un tableur</translation>
    </message>
    <message>
        <source>FHIR R4, with the PDF report</source>
        <translation>FHIR R4, avec le compte rendu PDF</translation>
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
        <translation>Virgules, avec point décimal</translation>
    </message>
    <message>
        <source>Semicolons, with a decimal comma</source>
        <translation>Points-virgules, avec virgule décimale</translation>
    </message>
    <message>
        <source>2: code page 437</source>
        <translation>2&#xa0;: page de codes 437</translation>
    </message>
    <message>
        <source>3: Windows-1252</source>
        <translation>3&#xa0;: Windows-1252</translation>
    </message>
    <message>
        <source>On receipt (MSH-15)</source>
        <translation>À la réception (MSH-15)</translation>
    </message>
    <message>
        <source>By the application (MSH-16)</source>
        <translation>Par l’application (MSH-16)</translation>
    </message>
    <message>
        <source>Result</source>
        <extracomment>Type of an outbound message.</extracomment>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Correction</source>
        <extracomment>Type of an outbound message.</extracomment>
        <translation>Correction</translation>
    </message>
    <message>
        <source>Withdrawal</source>
        <extracomment>Type of an outbound message: retracts a result that was sent earlier.</extracomment>
        <translation>Retrait</translation>
    </message>
    <message>
        <source>Pending</source>
        <extracomment>State of an outbound message.</extracomment>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Remis</translation>
    </message>
    <message>
        <source>Superseded</source>
        <extracomment>State of an outbound message: a newer one took its place.</extracomment>
        <translation>Remplacé</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Annulé</translation>
    </message>
    <message>
        <source>1: 7-bit (DIN 66003)</source>
        <translation>1&#xa0;: 7 bits (DIN 66003)</translation>
    </message>
    <message>
        <source>Always .GDT</source>
        <extracomment>How the GDT result files are named.</extracomment>
        <translation>Toujours .GDT</translation>
    </message>
    <message>
        <source>Numbered from .001</source>
        <translation>Numérotés à partir de .001</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExportButton</name>
    <message>
        <source>E&amp;xport</source>
        <extracomment>Button (verb).</extracomment>
        <translation>E&amp;xporter</translation>
    </message>
    <message>
        <source>%1…</source>
        <extracomment>Menu item. %1 is the name of a file format.</extracomment>
        <translation>%1…</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>Image PNG</translation>
    </message>
    <message>
        <source>SVG image</source>
        <translation>Image SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Document PDF</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Tableau CSV</translation>
    </message>
    <message>
        <source>waveforms</source>
        <extracomment>Suggested file name, without extension.</extracomment>
        <translation>courbes</translation>
    </message>
    <message>
        <source>%1-waveforms</source>
        <extracomment>Suggested file name. %1 is the name of the source file.</extracomment>
        <translation>%1-courbes</translation>
    </message>
    <message>
        <source>Export the waveforms</source>
        <translation>Exporter les courbes</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExportReadingsDialog</name>
    <message>
        <source>Start date</source>
        <translation>Date de début</translation>
    </message>
    <message>
        <source>From the first reading</source>
        <translation>Dès la première mesure</translation>
    </message>
    <message>
        <source>End date</source>
        <translation>Date de fin</translation>
    </message>
    <message>
        <source>Up to the last reading</source>
        <translation>Jusqu’à la dernière mesure</translation>
    </message>
    <message>
        <source>Include simulated readings, marked as test data</source>
        <translation>Inclure les mesures simulées, marquées comme données de test</translation>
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
        <translation>Sphygma %1. N’est pas un dispositif médical certifié.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::FigureView</name>
    <message>
        <source>Waveforms</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>The arrow keys move the cursor, plus and minus zoom, and Home shows everything.</source>
        <translation>Les flèches déplacent le curseur, plus et moins règlent le zoom, et Début affiche tout.</translation>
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
        <translation>Non élevée</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Optimale</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Below threshold</source>
        <extracomment>Blood pressure category: below the guideline&apos;s hypertension threshold.</extracomment>
        <translation>Sous le seuil</translation>
    </message>
    <message>
        <source>Elevated</source>
        <translation>Élevée</translation>
    </message>
    <message>
        <source>High-normal</source>
        <translation>Normale haute</translation>
    </message>
    <message>
        <source>Hypertension</source>
        <translation>Hypertension</translation>
    </message>
    <message>
        <source>Grade 1</source>
        <translation>Grade 1</translation>
    </message>
    <message>
        <source>Grade 2</source>
        <translation>Grade 2</translation>
    </message>
    <message>
        <source>Grade 3</source>
        <translation>Grade 3</translation>
    </message>
    <message>
        <source>Stage 1</source>
        <translation>Stade 1</translation>
    </message>
    <message>
        <source>Stage 2</source>
        <translation>Stade 2</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>blood pressure</comment>
        <translation>Basse</translation>
    </message>
    <message>
        <source>%1, isolated systolic</source>
        <extracomment>%1 is a blood pressure category.</extracomment>
        <translation>%1, systolique isolée</translation>
    </message>
    <message>
        <source>%1, isolated diastolic</source>
        <translation>%1, diastolique isolée</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a scheme, and office or home</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>below %1</source>
        <extracomment>%1 is a pressure such as 90/60.</extracomment>
        <translation>inférieure à %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>%1 is a blood pressure category, %2 the guideline that defines it.</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Systolic %1 is low (limit %2).</source>
        <translation>PAS basse&#xa0;: %1 (limite %2).</translation>
    </message>
    <message>
        <source>Systolic %1 is high (limit %2).</source>
        <translation>PAS élevée&#xa0;: %1 (limite %2).</translation>
    </message>
    <message>
        <source>Diastolic %1 is low (limit %2).</source>
        <translation>PAD basse&#xa0;: %1 (limite %2).</translation>
    </message>
    <message>
        <source>Diastolic %1 is high (limit %2).</source>
        <translation>PAD élevée&#xa0;: %1 (limite %2).</translation>
    </message>
    <message>
        <source>Pulse %1 is low (limit %2).</source>
        <translation>Pouls bas&#xa0;: %1 (limite %2).</translation>
    </message>
    <message>
        <source>Pulse %1 is high (limit %2).</source>
        <translation>Pouls élevé&#xa0;: %1 (limite %2).</translation>
    </message>
    <message>
        <source>Outside alert limits</source>
        <translation>Hors limites d’alerte</translation>
    </message>
    <message>
        <source>Single reading</source>
        <translation>Mesure unique</translation>
    </message>
    <message>
        <source>Office series</source>
        <translation>Série au cabinet</translation>
    </message>
    <message>
        <source>Both arms</source>
        <translation>Aux deux bras</translation>
    </message>
    <message>
        <source>Orthostatic test</source>
        <extracomment>Procedure: readings taken supine and then standing.</extracomment>
        <translation>Test orthostatique</translation>
    </message>
    <message>
        <source>Interval series</source>
        <extracomment>Procedure: readings repeated at a fixed interval.</extracomment>
        <translation>Série à intervalles</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>Ends a sentence; %1 is a blood pressure category.</extracomment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation>Simulation&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>Average of %n readings: %1 mmHg.</source>
        <translation>
            <numerusform>Moyenne de %1 mmHg, sur %n mesure.</numerusform>
            <numerusform>Moyenne de %1 mmHg, sur %n mesures.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Average of the last two of %n readings: %1 mmHg.</source>
        <translation>
            <numerusform>Moyenne de %1 mmHg, sur les deux dernières de %n mesure.</numerusform>
            <numerusform>Moyenne de %1 mmHg, sur les deux dernières de %n mesures.</numerusform>
        </translation>
    </message>
    <message>
        <source>The series is incomplete.</source>
        <translation>La série est incomplète.</translation>
    </message>
    <message>
        <source>The pressure is %1 mmHg higher in the left arm. Repeat to confirm, and use that arm from now on.</source>
        <translation>La pression est plus élevée de %1 mmHg au bras gauche. Répétez pour confirmer, et utilisez désormais ce bras.</translation>
    </message>
    <message>
        <source>The pressure is %1 mmHg higher in the right arm. Repeat to confirm, and use that arm from now on.</source>
        <translation>La pression est plus élevée de %1 mmHg au bras droit. Répétez pour confirmer, et utilisez désormais ce bras.</translation>
    </message>
    <message>
        <source>The systolic inter-arm difference is %1 mmHg. Either arm can be used.</source>
        <translation>La PAS diffère de %1 mmHg entre les bras. L’un ou l’autre convient.</translation>
    </message>
    <message>
        <source>No orthostatic hypotension.</source>
        <translation>Pas d’hypotension orthostatique.</translation>
    </message>
    <message>
        <source>Incomplete: no orthostatic drop in the only standing reading.</source>
        <translation>Incomplet&#xa0;: pas de chute orthostatique sur l’unique mesure debout.</translation>
    </message>
    <message>
        <source>Orthostatic hypotension.</source>
        <translation>Hypotension orthostatique.</translation>
    </message>
    <message>
        <source>Orthostatic hypotension by the 20 mmHg criterion, but not by the 30 mmHg criterion proposed for supine hypertension.</source>
        <translation>Hypotension orthostatique selon le critère de 20 mmHg, mais pas selon celui de 30 mmHg proposé en cas de pression élevée en position couchée.</translation>
    </message>
    <message>
        <source>Postural tachycardia without orthostatic hypotension.</source>
        <translation>Tachycardie posturale, sans hypotension orthostatique.</translation>
    </message>
    <message>
        <source>%1/%2 mmHg, lowest systolic %3</source>
        <extracomment>%1 and %2 are the signed systolic and diastolic changes on standing.</extracomment>
        <translation>%1/%2 mmHg, PAS minimale %3</translation>
    </message>
    <message>
        <source>%1, pulse %2</source>
        <extracomment>%1 is the change in pressure, %2 the signed change in pulse rate.</extracomment>
        <translation>%1, pouls %2</translation>
    </message>
    <message>
        <source>%1 Change on standing: %2.</source>
        <extracomment>%1 is a sentence with the result of the orthostatic test.</extracomment>
        <translation>%1 Variation au lever&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Severe hypertension</source>
        <translation>Hypertension sévère</translation>
    </message>
    <message>
        <source>PALS limit for age</source>
        <extracomment>PALS and the Fourth Report are paediatric references.</extracomment>
        <translation>seuil PALS pour l’âge</translation>
    </message>
    <message>
        <source>Fourth Report, median height</source>
        <translation>Fourth Report, taille médiane</translation>
    </message>
    <message>
        <source>AAP 2017, from age 13</source>
        <translation>AAP 2017, dès 13 ans</translation>
    </message>
    <message>
        <source>pregnancy limits</source>
        <translation>seuils de grossesse</translation>
    </message>
    <message>
        <source>The pulse was irregular, so the result is less accurate.</source>
        <translation>Le pouls était irrégulier, le résultat est donc moins précis.</translation>
    </message>
    <message>
        <source>The arms differ by %1 mmHg</source>
        <translation>Écart de %1 mmHg entre les bras</translation>
    </message>
    <message>
        <source>Postural tachycardia: %1 /min</source>
        <extracomment>%1 is the signed change of the pulse rate.</extracomment>
        <translation>Tachycardie posturale&#xa0;: %1 /min</translation>
    </message>
    <message>
        <source>Postural drop: %1/%2 mmHg</source>
        <extracomment>%1 and %2 are the signed systolic and diastolic changes on standing.</extracomment>
        <translation>Chute orthostatique&#xa0;: %1/%2 mmHg</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Reason</source>
        <extracomment>Label of the field in which the reason for a change is entered.</extracomment>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Recorded with your name and the time</source>
        <extracomment>Placeholder of the field in which the reason for a change is entered.</extracomment>
        <translation>Enregistré avec votre nom et l’heure</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Formatter</name>
    <message>
        <source>Systolic</source>
        <translation>Systolique</translation>
    </message>
    <message>
        <source>Mean</source>
        <extracomment>Mean arterial pressure.</extracomment>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolique</translation>
    </message>
    <message>
        <source>Power, %1</source>
        <extracomment>An estimate from the pulsation power; %1 is its abbreviation, such as SAP1.</extracomment>
        <translation>Puissance, %1</translation>
    </message>
    <message>
        <source>Maximum, %1</source>
        <extracomment>An estimate from the maximum of the pulsation power; %1 is its abbreviation.</extracomment>
        <translation>Maximum, %1</translation>
    </message>
    <message>
        <source>Derived, %1</source>
        <extracomment>An estimate computed from the other two pressures; %1 is its abbreviation.</extracomment>
        <translation>Déduite, %1</translation>
    </message>
    <message>
        <source>Shape, %1</source>
        <extracomment>An estimate from the shape of the pulse wave; %1 is its abbreviation.</extracomment>
        <translation>Forme, %1</translation>
    </message>
    <message>
        <source>Area, %1</source>
        <extracomment>An estimate from the areas under the pulse wave; %1 is its abbreviation.</extracomment>
        <translation>Aire, %1</translation>
    </message>
    <message>
        <source>Positive part, %1</source>
        <extracomment>An estimate from the positive part of the pulse wave; %1 is its abbreviation.</extracomment>
        <translation>Partie positive, %1</translation>
    </message>
    <message>
        <source>Fixed ratio, systolic</source>
        <translation>Rapport fixe, PAS</translation>
    </message>
    <message>
        <source>Fixed ratio, mean</source>
        <translation>Rapport fixe, PAM</translation>
    </message>
    <message>
        <source>Fixed ratio, diastolic</source>
        <translation>Rapport fixe, PAD</translation>
    </message>
    <message>
        <source>The pressure at which the pulsation power is a set fraction of its maximum.</source>
        <translation>La pression à laquelle la puissance pulsatile vaut une fraction donnée de son maximum.</translation>
    </message>
    <message>
        <source>The pressure at maximum pulsation power, multiplied by a factor.</source>
        <translation>La pression au maximum de la puissance pulsatile, multipliée par un facteur.</translation>
    </message>
    <message>
        <source>Computed from the other two pressures.</source>
        <translation>Calculée à partir des deux autres pressions.</translation>
    </message>
    <message>
        <source>The pressure at which the pulse peak shifts abruptly as the artery closes.</source>
        <translation>La pression à laquelle le pic de la pulsation se déplace brusquement, à la fermeture de l’artère.</translation>
    </message>
    <message>
        <source>The pressure at which the systolic and diastolic areas of the pulse wave are equal.</source>
        <translation>La pression à laquelle les aires systolique et diastolique de la pulsation sont égales.</translation>
    </message>
    <message>
        <source>The power method, applied to the part of each pulse above the clamp pressure.</source>
        <translation>La méthode de la puissance, appliquée à la partie de chaque pulsation au-dessus de la pression de serrage.</translation>
    </message>
    <message>
        <source>The conventional oscillometric method, for comparison.</source>
        <translation>La méthode oscillométrique classique, à titre de comparaison.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulé</translation>
    </message>
    <message>
        <source>Simulated data: no value comes from a real person.</source>
        <translation>Données simulées&#xa0;: aucune valeur ne provient d’une personne réelle.</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>ECG</translation>
    </message>
    <message>
        <source>cuff</source>
        <extracomment>Name of the cuff pressure channel.</extracomment>
        <translation>brassard</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Fréq. cardiaque</translation>
    </message>
    <message>
        <source>Pulse rate</source>
        <translation>Fréquence du pouls</translation>
    </message>
    <message>
        <source>Technical details: %1</source>
        <translation>Détails techniques&#xa0;: %1</translation>
    </message>
    <message>
        <source>shell cuff profile</source>
        <extracomment>The set of analysis parameters for a cuff with a rigid shell.</extracomment>
        <translation>profil pour brassard à coque</translation>
    </message>
    <message>
        <source>air cuff profile</source>
        <extracomment>The set of analysis parameters for a conventional air cuff.</extracomment>
        <translation>profil pour brassard à air</translation>
    </message>
    <message>
        <source>profile %1</source>
        <extracomment>%1 is the name of a set of analysis parameters.</extracomment>
        <translation>profil %1</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <extracomment>Date format; see QDate::toString.</extracomment>
        <translation>dd/MM/yyyy</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::GdtRequestBar</name>
    <message>
        <source>Send result…</source>
        <translation>Envoyer le résultat…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <extracomment>Button that hides a request from the practice software.</extracomment>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>The practice software requests a reading for %1.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation>Le logiciel de cabinet demande une mesure pour %1.</translation>
    </message>
    <message>
        <source>Send to practice software</source>
        <translation>Envoyer au logiciel de cabinet</translation>
    </message>
    <message>
        <source>The readings of %1 will be sent together with a PDF report.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation>Les mesures de %1 seront envoyées avec un compte rendu PDF.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>The result and its report were exported to the practice software.</source>
        <translation>Le résultat et son compte rendu ont été transmis au logiciel de cabinet.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::HeadingRow</name>
    <message>
        <source>Simulated</source>
        <extracomment>Badge in the heading: the data is simulated.</extracomment>
        <translation>Simulé</translation>
    </message>
    <message>
        <source>This data comes from the simulator, not from a person.</source>
        <translation>Ces données proviennent du simulateur, et non d’une personne.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Raccourcis clavier</translation>
    </message>
    <message>
        <source>Abbreviations</source>
        <translation>Abréviations</translation>
    </message>
    <message>
        <source>About Sphygma</source>
        <translation>À propos de Sphygma</translation>
    </message>
    <message>
        <source>Close help</source>
        <translation>Fermer l’aide</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>Returns to the previous page of the manual.</extracomment>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Contents</source>
        <extracomment>The table of contents of the manual.</extracomment>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>The manual is available in English only.</source>
        <translation>Le manuel n’existe qu’en anglais.</translation>
    </message>
    <message>
        <source>Open the manual at the current page.</source>
        <translation>Ouvrir le manuel à la page en cours.</translation>
    </message>
    <message>
        <source>Start a reading or a recording.</source>
        <translation>Démarrer une mesure ou un enregistrement.</translation>
    </message>
    <message>
        <source>Stop and deflate the cuff, from any page or dialog. Also cancels an analysis.</source>
        <translation>Arrêter et dégonfler le brassard, depuis toute page ou boîte de dialogue. Annule aussi une analyse.</translation>
    </message>
    <message>
        <source>Find a patient. You can also just type a name or scan an ID.</source>
        <translation>Rechercher un patient. Vous pouvez aussi taper un nom ou scanner un identifiant.</translation>
    </message>
    <message>
        <source>Close the patient.</source>
        <translation>Fermer le dossier du patient.</translation>
    </message>
    <message>
        <source>Go to a page, in the order of the navigation bar.</source>
        <translation>Aller à une page, dans l’ordre de la barre de navigation.</translation>
    </message>
    <message>
        <source>Open a recording.</source>
        <translation>Ouvrir un enregistrement.</translation>
    </message>
    <message>
        <source>Acknowledge the alarms of the live monitor.</source>
        <translation>Acquitter les alarmes du moniteur en direct.</translation>
    </message>
    <message>
        <source>Acknowledge the alert about a reading.</source>
        <translation>Acquitter l’alerte concernant une mesure.</translation>
    </message>
    <message>
        <source>Lock the workstation, if user accounts are set up.</source>
        <translation>Verrouiller le poste, si des comptes utilisateurs existent.</translation>
    </message>
    <message>
        <source>In a plot: move the cursor. Hold Shift for larger steps.</source>
        <translation>Dans un graphique&#xa0;: déplacer le curseur. Maj pour de plus grands pas.</translation>
    </message>
    <message>
        <source>In a plot: zoom in, zoom out, show everything.</source>
        <translation>Dans un graphique&#xa0;: zoom avant, zoom arrière, tout afficher.</translation>
    </message>
    <message>
        <source>In a table: sort by that column.</source>
        <translation>Dans un tableau&#xa0;: trier selon cette colonne.</translation>
    </message>
    <message>
        <source>Switch between the light and the dark theme.</source>
        <translation>Basculer entre les thèmes clair et sombre.</translation>
    </message>
    <message>
        <source>Quit Sphygma.</source>
        <translation>Quitter Sphygma.</translation>
    </message>
    <message>
        <source>A workstation for blood pressure and the baroreflex.</source>
        <translation>Un poste de travail pour la pression artérielle et le baroréflexe.</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licence</translation>
    </message>
    <message>
        <source>GNU General Public License, version 3 or later. There is no warranty.</source>
        <translation>Licence publique générale GNU, version 3 ou ultérieure. Sans aucune garantie.</translation>
    </message>
    <message>
        <source>Important</source>
        <extracomment>The label of the notice that the program is not certified.</extracomment>
        <translation>Important</translation>
    </message>
    <message>
        <source>Sphygma is not a certified medical device and has had no clinical trial.</source>
        <translation>Sphygma n’est pas un dispositif médical certifié et n’a fait l’objet d’aucun essai clinique.</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Aide</translation>
    </message>
    <message>
        <source>Enter the other vital signs.</source>
        <translation>Saisir les autres constantes.</translation>
    </message>
    <message>
        <source>Print the report or list on this page.</source>
        <translation>Imprimer le rapport ou la liste de cette page.</translation>
    </message>
    <message>
        <source>In a recording: go to the next or the previous finding.</source>
        <translation>Dans un enregistrement&#xa0;: aller à l’événement suivant ou précédent.</translation>
    </message>
    <message>
        <source>In a recording: relabel the beat at the cursor, or the selected group.</source>
        <translation>Dans un enregistrement&#xa0;: reclasser le battement sous le curseur, ou le groupe sélectionné.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::HomeMonitoringFormatter</name>
    <message>
        <source>Consistent with controlled hypertension</source>
        <translation>Évoque une HTA contrôlée</translation>
    </message>
    <message>
        <source>Consistent with a white-coat effect</source>
        <translation>Évoque un effet blouse blanche</translation>
    </message>
    <message>
        <source>Consistent with masked uncontrolled hypertension</source>
        <translation>Évoque une HTA masquée non contrôlée</translation>
    </message>
    <message>
        <source>Consistent with uncontrolled hypertension</source>
        <translation>Évoque une HTA non contrôlée</translation>
    </message>
    <message>
        <source>No hypertension in the office or at home</source>
        <translation>Pas d’HTA, ni au cabinet ni à domicile</translation>
    </message>
    <message>
        <source>Consistent with white-coat hypertension</source>
        <translation>Évoque une HTA blouse blanche</translation>
    </message>
    <message>
        <source>Consistent with masked hypertension</source>
        <translation>Évoque une HTA masquée</translation>
    </message>
    <message>
        <source>Consistent with sustained hypertension</source>
        <translation>Évoque une HTA permanente</translation>
    </message>
    <message>
        <source>excluding the first day</source>
        <translation>sans le premier jour</translation>
    </message>
    <message>
        <source>including the first day</source>
        <translation>avec le premier jour</translation>
    </message>
    <message>
        <source>readings: %1, days: %2</source>
        <translation>mesures&#xa0;: %1, jours&#xa0;: %2</translation>
    </message>
    <message>
        <source>No home average for %1: at least %2 readings on %3 days are required, %4 (%5).</source>
        <extracomment>%1 is a date range, %4 says whether the first day counts, %5 gives the actual numbers of readings and days.</extracomment>
        <translation>Pas de moyenne d’automesure (%1)&#xa0;: il faut au moins %2 mesures sur %3 jours, %4 (%5).</translation>
    </message>
    <message>
        <source>Home average %1, %2, %3 (%4).</source>
        <extracomment>%1 is the pressure, %2 a date range, %3 says whether the first day counts, %4 gives the numbers of readings and days.</extracomment>
        <translation>Moyenne d’automesure %1, %2, %3 (%4).</translation>
    </message>
    <message>
        <source>Morning or evening readings are missing.</source>
        <translation>Il manque des mesures du matin ou du soir.</translation>
    </message>
    <message>
        <source>Office average %1 (readings: %2).</source>
        <translation>Moyenne au cabinet %1 (mesures&#xa0;: %2).</translation>
    </message>
    <message>
        <source>No office reading within %1 days and on the same medication is available for comparison.</source>
        <translation>Aucune mesure au cabinet à laquelle la comparer, à %1 jours près et sous le même traitement.</translation>
    </message>
    <message>
        <source>The patient is considered treated because medication is recorded.</source>
        <translation>Patient considéré comme traité, car un traitement est noté.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ImportDialog</name>
    <message>
        <source>Import preview</source>
        <translation>Aperçu de l’import</translation>
    </message>
    <message>
        <source>Line</source>
        <extracomment>Column title: the line number in the imported file.</extracomment>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Result</source>
        <extracomment>Column title: whether the line is new, a duplicate or rejected.</extracomment>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>Column title: date and time of the reading.</extracomment>
        <translation>Heure</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Pulse</source>
        <extracomment>Column title: pulse rate.</extracomment>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Rejected</source>
        <extracomment>Import status of a reading.</extracomment>
        <translation>Rejetée</translation>
    </message>
    <message>
        <source>New</source>
        <extracomment>Import status of a reading.</extracomment>
        <translation>Nouvelle</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <extracomment>Import status of a reading that is already in the database.</extracomment>
        <translation>Doublon</translation>
    </message>
    <message>
        <source>Import blood pressure diary</source>
        <translation>Importer un relevé d’automesure</translation>
    </message>
    <message>
        <source>File: %1. Patient: %2</source>
        <translation>Fichier&#xa0;: %1. Patient&#xa0;: %2</translation>
    </message>
    <message>
        <source>Import</source>
        <extracomment>Button (verb).</extracomment>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Date order: from file</source>
        <translation>Format de date&#xa0;: selon le fichier</translation>
    </message>
    <message>
        <source>Setting: from file</source>
        <extracomment>The setting is where the readings were taken, such as office or home.</extracomment>
        <translation>Lieu&#xa0;: selon le fichier</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Lecture du fichier…</translation>
    </message>
    <message numerus="yes">
        <source>%n readings imported.</source>
        <translation>
            <numerusform>%n mesure importée.</numerusform>
            <numerusform>%n mesures importées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Select person</source>
        <extracomment>Asks whose readings to import from a file that holds those of several people.</extracomment>
        <translation>Choisir la personne</translation>
    </message>
    <message>
        <source>Order of day and month</source>
        <translation>Ordre du jour et du mois</translation>
    </message>
    <message>
        <source>Measurement setting</source>
        <translation>Lieu des mesures</translation>
    </message>
    <message>
        <source>New: %1. Duplicates: %2. Rejected: %3.</source>
        <extracomment>The arguments are numbers of readings.</extracomment>
        <translation>Nouvelles&#xa0;: %1. Doublons&#xa0;: %2. Rejetées&#xa0;: %3.</translation>
    </message>
    <message>
        <source>More information is needed to import this file</source>
        <translation>Des précisions sont nécessaires pour importer ce fichier</translation>
    </message>
    <message>
        <source>The file cannot be imported as it is</source>
        <translation>Le fichier ne peut pas être importé en l’état</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::InterfaceSettingsView</name>
    <message>
        <source>&amp;Change…</source>
        <translation>Mo&amp;difier…</translation>
    </message>
    <message>
        <source>Practice software</source>
        <translation>Logiciel de cabinet</translation>
    </message>
    <message>
        <source>C&amp;hange…</source>
        <translation>M&amp;odifier…</translation>
    </message>
    <message>
        <source>Research</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Exports the readings of all patients as one table, without names, patient IDs or notes. Each patient&apos;s dates are shifted back by a random number of weeks.</source>
        <translation>Exporte les mesures de tous les patients en un tableau, sans noms, identifiants ni notes. Les dates de chaque patient sont reculées d’un nombre aléatoire de semaines.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>Only an administrator can change these settings or export the data.</source>
        <translation>Seul un administrateur peut modifier ces réglages ou exporter les données.</translation>
    </message>
    <message>
        <source>No address is set, so nothing is sent.</source>
        <translation>Aucune adresse n’est définie&#xa0;: rien n’est envoyé.</translation>
    </message>
    <message>
        <source>Readings are sent to %1 as HL7 v2.6.</source>
        <translation>Les mesures sont envoyées en HL7 v2.6 à %1.</translation>
    </message>
    <message>
        <source>Readings are sent to %1 as FHIR R4.</source>
        <translation>Les mesures sont envoyées en FHIR R4 à %1.</translation>
    </message>
    <message>
        <source>No GDT folder is configured on this workstation.</source>
        <translation>Aucun répertoire GDT n’est configuré sur ce poste.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Data is exchanged as GDT 2.1 files in a shared folder. These settings apply only to this workstation.</source>
        <translation>Les données sont échangées sous forme de fichiers GDT 2.1 dans un répertoire partagé. Ces réglages ne s’appliquent qu’à ce poste.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Répertoire</translation>
    </message>
    <message>
        <source>Leave empty to disable GDT</source>
        <translation>Laisser vide pour désactiver GDT</translation>
    </message>
    <message>
        <source>Remote path</source>
        <extracomment>The path of the shared folder as the practice software sees it.</extracomment>
        <translation>Chemin distant</translation>
    </message>
    <message>
        <source>If the practice software uses another path</source>
        <translation>Si le logiciel utilise un autre chemin</translation>
    </message>
    <message>
        <source>Sphygma ID</source>
        <extracomment>The GDT ID of Sphygma.</extracomment>
        <translation>ID de Sphygma</translation>
    </message>
    <message>
        <source>Practice software ID</source>
        <extracomment>The GDT ID of the practice software.</extracomment>
        <translation>ID du logiciel de cabinet</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Jeu de caractères</translation>
    </message>
    <message>
        <source>Export for research</source>
        <translation>Exporter pour la recherche</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Health record</source>
        <extracomment>The electronic health record.</extracomment>
        <translation>DPI</translation>
    </message>
    <message>
        <source>New final readings and signed reports are sent automatically.</source>
        <translation>Les nouvelles mesures définitives et les comptes rendus signés sont envoyés automatiquement.</translation>
    </message>
    <message>
        <source>A user decides which readings to send.</source>
        <translation>Un utilisateur choisit les mesures à envoyer.</translation>
    </message>
    <message>
        <source>This workstation watches %1 for files whose names begin with %2, and writes its replies to %3.</source>
        <translation>Ce poste surveille dans %1 les fichiers dont le nom commence par %2, et écrit ses réponses dans %3.</translation>
    </message>
    <message>
        <source>Result files</source>
        <translation>Fichiers de résultat</translation>
    </message>
    <message>
        <source>Credentials…</source>
        <extracomment>Button that opens the credentials for a FHIR server.</extracomment>
        <translation>Identifiants…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::InterpretationCard</name>
    <message>
        <source>&amp;Interpretation</source>
        <extracomment>The physician&apos;s written assessment in a report.</extracomment>
        <translation>Interprét&amp;ation</translation>
    </message>
    <message>
        <source>Enter your interpretation, then sign.</source>
        <translation>Rédigez votre interprétation, puis signez.</translation>
    </message>
    <message>
        <source>A physician enters the interpretation and signs.</source>
        <translation>Un médecin rédige l’interprétation et signe.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LiveMonitorView</name>
    <message>
        <source>Posture</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>&amp;Stop…</source>
        <translation>&amp;Arrêter…</translation>
    </message>
    <message>
        <source>M&amp;ore</source>
        <extracomment>Button that opens a menu of further actions.</extracomment>
        <translation>P&amp;lus</translation>
    </message>
    <message>
        <source>Alarm &amp;limits…</source>
        <translation>&amp;Limites d’alarme…</translation>
    </message>
    <message>
        <source>En&amp;ter a cuff reading…</source>
        <translation>&amp;Saisir une mesure au brassard…</translation>
    </message>
    <message>
        <source>&amp;Reset the calibration</source>
        <translation>Réinitialiser la calibrati&amp;on</translation>
    </message>
    <message>
        <source>&amp;Body data and lifestyle…</source>
        <translation>Morphologie et &amp;habitudes de vie…</translation>
    </message>
    <message>
        <source>Test the alarm &amp;sound</source>
        <translation>&amp;Tester le son d’alarme</translation>
    </message>
    <message>
        <source>&amp;Calibrate with the cuff</source>
        <translation>&amp;Calibrer au brassard</translation>
    </message>
    <message>
        <source>&amp;Calibrate manually…</source>
        <translation>&amp;Calibrer par saisie…</translation>
    </message>
    <message>
        <source>Calibrate with a cuff reading</source>
        <translation>Calibrer avec une mesure au brassard</translation>
    </message>
    <message>
        <source>The reading must have been taken just now. It is also saved for %1.</source>
        <extracomment>%1 identifies the patient.</extracomment>
        <translation>La mesure doit avoir été prise à l’instant. Elle sera aussi enregistrée pour %1.</translation>
    </message>
    <message>
        <source>The reading must have been taken just now.</source>
        <translation>La mesure doit avoir été prise à l’instant.</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Calibrer</translation>
    </message>
    <message>
        <source>Blood pressure, mmHg</source>
        <translation>Pression, mmHg</translation>
    </message>
    <message>
        <source>e.g. 128/82</source>
        <translation>P. ex. 128/82</translation>
    </message>
    <message>
        <source>Systolic, low</source>
        <extracomment>Lower alarm limit.</extracomment>
        <translation>PAS basse</translation>
    </message>
    <message>
        <source>Systolic, high</source>
        <extracomment>Upper alarm limit.</extracomment>
        <translation>PAS haute</translation>
    </message>
    <message>
        <source>Diastolic, low</source>
        <extracomment>Lower alarm limit.</extracomment>
        <translation>PAD basse</translation>
    </message>
    <message>
        <source>Diastolic, high</source>
        <extracomment>Upper alarm limit.</extracomment>
        <translation>PAD haute</translation>
    </message>
    <message>
        <source>Heart rate, low</source>
        <extracomment>Lower alarm limit.</extracomment>
        <translation>FC basse</translation>
    </message>
    <message>
        <source>Heart rate, high</source>
        <extracomment>Upper alarm limit.</extracomment>
        <translation>FC haute</translation>
    </message>
    <message>
        <source>Alarm limits</source>
        <translation>Limites d’alarme</translation>
    </message>
    <message>
        <source>These limits apply until monitoring ends. A value that reaches a limit triggers the alarm.</source>
        <translation>Ces limites s’appliquent jusqu’à la fin de la surveillance. Une valeur qui atteint une limite déclenche l’alarme.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>SpO2, low</source>
        <extracomment>Lower alarm limit.</extracomment>
        <translation>SpO2 basse</translation>
    </message>
    <message>
        <source>Stop monitoring</source>
        <translation>Arrêter la surveillance</translation>
    </message>
    <message>
        <source>The alarms will stop, and the calibration and trends will be discarded. Export the trends first if you need them.</source>
        <translation>Les alarmes s’arrêteront, et la calibration et les tendances seront perdues. Exportez d’abord les tendances si nécessaire.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LocalSettings</name>
    <message>
        <source>The settings cannot be saved to %1: the disk is full, or you do not have write permission. Your changes apply only until Sphygma is closed.</source>
        <translation>Impossible d’enregistrer les réglages dans %1&#xa0;: le disque est plein, ou vous n’avez pas le droit d’écriture. Vos modifications ne s’appliquent que jusqu’à la fermeture de Sphygma.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LockScreen</name>
    <message>
        <source>Sign in</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>&amp;User name</source>
        <translation>Uti&amp;lisateur</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>Mot de &amp;passe</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MainWindow</name>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Close patient</source>
        <translation>Fermer le patient</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Verrouillé</translation>
    </message>
    <message>
        <source>Initial setup</source>
        <translation>Configuration initiale</translation>
    </message>
    <message>
        <source>Drop one recording at a time.</source>
        <translation>Déposez un seul enregistrement à la fois.</translation>
    </message>
    <message>
        <source>Unfinished work</source>
        <translation>Opérations non terminées</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>Fermer quand même</translation>
    </message>
    <message>
        <source>Unsaved readings will be lost if Sphygma closes now.</source>
        <translation>Les mesures non encore enregistrées seront perdues si Sphygma se ferme maintenant.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ManualBrowser</name>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MeasurePage</name>
    <message>
        <source>&amp;Measure</source>
        <extracomment>Page name in the navigation bar.</extracomment>
        <translation>&amp;Mesure</translation>
    </message>
    <message>
        <source>No reading yet</source>
        <translation>Pas encore de mesure</translation>
    </message>
    <message>
        <source>The device has been reconnected.</source>
        <translation>L’appareil est de nouveau connecté.</translation>
    </message>
    <message>
        <source>Open a cuff recording</source>
        <translation>Ouvrir un enregistrement de brassard</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>Recordings (*.csv *.tsv *.txt *.hea *.edf *.bdf)</source>
        <translation>Enregistrements (*.csv *.tsv *.txt *.hea *.edf *.bdf)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Wait for the measurement or monitoring to end before opening a recording.</source>
        <translation>Vous pourrez ouvrir un enregistrement une fois la mesure ou la surveillance terminée.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse…</translation>
    </message>
    <message>
        <source>%1 s</source>
        <extracomment>A duration in seconds.</extracomment>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>channel %1</source>
        <extracomment>%1 is the name of the analysed channel.</extracomment>
        <translation>voie %1</translation>
    </message>
    <message>
        <source>Live reading</source>
        <translation>Mesure en direct</translation>
    </message>
    <message>
        <source>Cuff pressure %1 mmHg</source>
        <translation>Pression du brassard %1 mmHg</translation>
    </message>
    <message>
        <source>in %1</source>
        <extracomment>%1 is the time until the next reading.</extracomment>
        <translation>dans %1</translation>
    </message>
    <message>
        <source>peak %1 mmHg</source>
        <extracomment>The highest cuff pressure of the measurement.</extracomment>
        <translation>pic %1 mmHg</translation>
    </message>
    <message>
        <source>Demo recording</source>
        <translation>Enregistrement de démo</translation>
    </message>
    <message>
        <source>Vital signs</source>
        <translation>Constantes</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MeasureSidebar</name>
    <message>
        <source>Visits</source>
        <translation>Visites</translation>
    </message>
    <message>
        <source>Details and device</source>
        <translation>Détails et appareil</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MonitorPage</name>
    <message>
        <source>Monito&amp;r</source>
        <extracomment>Page name in the navigation bar (noun).</extracomment>
        <translation>Monite&amp;ur</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Moniteur</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Ouvrir un enregistrement</translation>
    </message>
    <message>
        <source>The waveforms were saved as %1.</source>
        <translation>Les courbes ont été enregistrées sous %1.</translation>
    </message>
    <message>
        <source>The live monitor is running, and its alarms are on.</source>
        <translation>Le moniteur en direct est en marche et ses alarmes sont actives.</translation>
    </message>
    <message>
        <source>The live monitor and its alarms will stop.</source>
        <translation>Le moniteur en direct et ses alarmes s’arrêteront.</translation>
    </message>
    <message>
        <source>Monitor liv&amp;e</source>
        <extracomment>Button (verb): start live monitoring.</extracomment>
        <translation>Surveiller en &amp;direct</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>&amp;Ouvrir un enregistrement…</translation>
    </message>
    <message>
        <source>Show a sim&amp;ulated recording</source>
        <translation>Essa&amp;yer un enregistrement simulé</translation>
    </message>
    <message>
        <source>Monitor a patient</source>
        <translation>Surveiller un patient</translation>
    </message>
    <message>
        <source>ECG, PPG, SpO2 and estimated pressure, with alarms.</source>
        <translation>ECG, PPG, SpO2 et pression estimée, avec alarmes.</translation>
    </message>
    <message>
        <source>Open or drop a file: EDF, BDF, WFDB, or a recorder&apos;s text export.</source>
        <translation>Ouvrez ou déposez un fichier&#xa0;: EDF, BDF, WFDB ou export texte d’un enregistreur.</translation>
    </message>
    <message>
        <source>Vie&amp;w</source>
        <extracomment>Tool for panning and zooming.</extracomment>
        <translation>&amp;Vue</translation>
    </message>
    <message>
        <source>&amp;Calipers</source>
        <extracomment>Tool for measuring time intervals, as on an ECG.</extracomment>
        <translation>Compa&amp;s</translation>
    </message>
    <message>
        <source>Drag to measure an interval, or to select a segment to exclude.</source>
        <translation>Faites glisser pour mesurer une durée ou sélectionner un segment à exclure.</translation>
    </message>
    <message>
        <source>Edit beat&amp;s</source>
        <translation>Co&amp;rriger</translation>
    </message>
    <message>
        <source>Click to add a beat, drag to move one, right-click to remove one. The recording itself is not changed.</source>
        <translation>Un clic ajoute un battement, un glisser le déplace, un clic droit le supprime. L’enregistrement reste inchangé.</translation>
    </message>
    <message>
        <source>Exclu&amp;de</source>
        <extracomment>Button: exclude the selected segment from the analysis.</extracomment>
        <translation>Exc&amp;lure</translation>
    </message>
    <message>
        <source>&amp;Include</source>
        <extracomment>Button: include the selected segment in the analysis again.</extracomment>
        <translation>In&amp;clure</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>Tout a&amp;fficher</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <extracomment>Button: switch to the live monitor.</extracomment>
        <translation>&amp;Direct</translation>
    </message>
    <message>
        <source>Recordings (*.edf *.bdf *.hea *.csv *.tsv *.txt)</source>
        <translation>Enregistrements (*.edf *.bdf *.hea *.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Loading and detecting beats…  (Esc cancels)</source>
        <translation>Lecture et détection des battements…  (Échap annule)</translation>
    </message>
    <message>
        <source>Review a recording and its beats</source>
        <translation>Parcourir un enregistrement et ses battements</translation>
    </message>
    <message>
        <source>duration %1</source>
        <extracomment>%1 is the duration of the recording.</extracomment>
        <translation>durée %1</translation>
    </message>
    <message>
        <source>Demo recording</source>
        <translation>Enregistrement de démo</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>s</source>
        <extracomment>Unit: seconds.</extracomment>
        <translation>s</translation>
    </message>
    <message>
        <source>%1 until %2 s</source>
        <extracomment>%1 is a kind of artefact, %2 the time at which it ends.</extracomment>
        <translation>%1 jusqu’à %2 s</translation>
    </message>
    <message>
        <source>There is no further such finding in this direction.</source>
        <translation>Il n’y a plus d’événement de ce type dans cette direction.</translation>
    </message>
    <message>
        <source>Drag to pan, scroll to zoom. Point at a beat and press N, S, V or Q to relabel it.</source>
        <translation>Glissez pour défiler, molette pour zoomer. N, S, V ou Q reclasse le battement pointé.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MultichannelView</name>
    <message>
        <source>Signals</source>
        <translation>Signaux</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>pas de valeur</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <extracomment>%1 is the value of the signal, %2 the time of the cursor.</extracomment>
        <translation>%1 à %2</translation>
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
        <translation>Les flèches déplacent le curseur. Avec Ctrl, il saute de battement en battement, et avec Maj, il place le compas. Plus et moins règlent le zoom. Inser ajoute un battement et Suppr en retire un. N, S, V et Q fixent la classe du battement sous le curseur.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NavigationBar</name>
    <message>
        <source>Help</source>
        <translation>Aide</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Switch theme</source>
        <translation>Changer de thème</translation>
    </message>
    <message>
        <source>Light theme</source>
        <translation>Thème clair</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Thème sombre</translation>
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
        <translation>Fréquence du pouls</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Fréq. cardiaque</translation>
    </message>
    <message>
        <source>Elasticity (reflection delay)</source>
        <translation>Élasticité (délai de réflexion)</translation>
    </message>
    <message>
        <source>Pulse wave velocity</source>
        <translation>Vitesse de l’onde de pouls</translation>
    </message>
    <message>
        <source>Compliance (decay time)</source>
        <translation>Compliance (temps de décroissance)</translation>
    </message>
    <message>
        <source>Respiratory rate</source>
        <translation>Fréq. respiratoire</translation>
    </message>
    <message>
        <source>Respiratory cycle</source>
        <translation>Cycle respiratoire</translation>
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
        <translation>Bas</translation>
    </message>
    <message>
        <source>Average</source>
        <extracomment>Level of the trigger signal relative to its baseline (adjective).</extracomment>
        <translation>Moyen</translation>
    </message>
    <message>
        <source>High</source>
        <extracomment>Level of the trigger signal relative to its baseline.</extracomment>
        <translation>Haut</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>level: value</comment>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <extracomment>A reading taken at a fixed interval, not triggered by the signal.</extracomment>
        <translation>Programmée</translation>
    </message>
    <message>
        <source>mean %1 %3, SD %2, from %4 of signal</source>
        <extracomment>%1 is the mean, %2 the standard deviation, %3 the unit and %4 a duration.</extracomment>
        <translation>moyenne %1 %3, ET %2, sur %4 de signal</translation>
    </message>
    <message>
        <source>below its mean − 2 SD</source>
        <translation>en dessous de sa moyenne − 2 ET</translation>
    </message>
    <message>
        <source>within 0.2 SD of its mean</source>
        <translation>à 0,2 ET au plus de sa moyenne</translation>
    </message>
    <message>
        <source>above its mean + 2 SD</source>
        <translation>au-dessus de sa moyenne + 2 ET</translation>
    </message>
    <message>
        <source>%1 triggers a reading when it is %2.</source>
        <extracomment>%1 is the name of the signal; %2 lists conditions such as &quot;below its mean − 2 SD&quot;.</extracomment>
        <translation>Le signal «&#xa0;%1&#xa0;» déclenche une mesure %2.</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, ou </translation>
    </message>
    <message>
        <source>The baseline is learnt during the first %1.</source>
        <extracomment>%1 is a duration.</extracomment>
        <translation>L’apprentissage initial dure %1.</translation>
    </message>
    <message>
        <source>The baseline is taken from an earlier night.</source>
        <translation>La ligne de base provient d’une nuit antérieure.</translation>
    </message>
    <message>
        <source>The baseline is updated continuously.</source>
        <translation>La ligne de base est mise à jour en continu.</translation>
    </message>
    <message>
        <source>The pulse sites are %1 cm apart.</source>
        <translation>Les sites de pouls sont distants de %1 cm.</translation>
    </message>
    <message>
        <source>Triggers are at least %1 apart.</source>
        <extracomment>%1 is a duration.</extracomment>
        <translation>Les déclenchements sont espacés d’au moins %1.</translation>
    </message>
    <message>
        <source>Maximum number of triggers per level: %1.</source>
        <translation>Nombre maximal de déclenchements par niveau&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Maximum number of triggers in total: %1.</source>
        <translation>Nombre maximal de déclenchements au total&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A scheduled reading is due every %1.</source>
        <extracomment>%1 is a duration.</extracomment>
        <translation>Les mesures programmées sont espacées de %1.</translation>
    </message>
    <message>
        <source>Device disconnected from %1 to %2 (%3).</source>
        <extracomment>%1 and %2 are times of day, %3 is a duration.</extracomment>
        <translation>Appareil déconnecté de %1 à %2 (%3).</translation>
    </message>
    <message>
        <source>No signal from %1 to %2 (%3).</source>
        <extracomment>%1 and %2 are times of day, %3 is a duration.</extracomment>
        <translation>Pas de signal de %1 à %2 (%3).</translation>
    </message>
    <message>
        <source>Sphygma was not running from %1 to %2 (%3).</source>
        <extracomment>%1 and %2 are times of day, %3 is a duration.</extracomment>
        <translation>Sphygma était arrêté de %1 à %2 (%3).</translation>
    </message>
    <message>
        <source>Completed</source>
        <extracomment>How a nocturnal monitoring session ended.</extracomment>
        <translation>Terminée</translation>
    </message>
    <message>
        <source>Ended early</source>
        <translation>Fin anticipée</translation>
    </message>
    <message>
        <source>Ended by a device fault</source>
        <translation>Arrêtée par un défaut de l’appareil</translation>
    </message>
    <message>
        <source>Not ended</source>
        <extracomment>The nocturnal monitoring session has no recorded end.</extracomment>
        <translation>Non terminée</translation>
    </message>
    <message>
        <source>Triggered reading</source>
        <translation>Mesure déclenchée</translation>
    </message>
    <message>
        <source>Scheduled reading</source>
        <translation>Mesure programmée</translation>
    </message>
    <message>
        <source>%1, second attempt</source>
        <extracomment>%1 is &quot;Triggered reading&quot; or &quot;Scheduled reading&quot;.</extracomment>
        <translation>%1, second essai</translation>
    </message>
    <message>
        <source>Waiting for the device</source>
        <translation>En attente de l’appareil</translation>
    </message>
    <message>
        <source>Learning the baseline until %1</source>
        <extracomment>%1 is a time of day.</extracomment>
        <translation>Apprentissage de la ligne de base jusqu’à %1</translation>
    </message>
    <message>
        <source>No usable signal</source>
        <translation>Pas de signal exploitable</translation>
    </message>
    <message>
        <source>Monitoring the signal</source>
        <translation>Surveillance du signal</translation>
    </message>
    <message>
        <source>Still learning the baseline</source>
        <translation>Apprentissage en cours</translation>
    </message>
    <message>
        <source>normal</source>
        <extracomment>Severity grade of the oxygen desaturation index.</extracomment>
        <translation>normal</translation>
    </message>
    <message>
        <source>mild</source>
        <extracomment>Severity grade of the oxygen desaturation index.</extracomment>
        <translation>léger</translation>
    </message>
    <message>
        <source>moderate</source>
        <extracomment>Severity grade of the oxygen desaturation index.</extracomment>
        <translation>modéré</translation>
    </message>
    <message>
        <source>severe</source>
        <extracomment>Severity grade of the oxygen desaturation index.</extracomment>
        <translation>sévère</translation>
    </message>
    <message>
        <source>%1 /h</source>
        <extracomment>Events per hour.</extracomment>
        <translation>%1 /h</translation>
    </message>
    <message>
        <source>ODI3</source>
        <extracomment>Oxygen desaturation index for drops of at least 3 percentage points.</extracomment>
        <translation>IDO3</translation>
    </message>
    <message>
        <source>ODI4</source>
        <extracomment>Oxygen desaturation index for drops of at least 4 percentage points.</extracomment>
        <translation>IDO4</translation>
    </message>
    <message>
        <source>Time below 90 % (T90)</source>
        <translation>Temps sous 90&#xa0;% (T90)</translation>
    </message>
    <message>
        <source>%1 (%2 %)</source>
        <extracomment>%1 is a duration, %2 its percentage of the valid recording time.</extracomment>
        <translation>%1 (%2&#xa0;%)</translation>
    </message>
    <message>
        <source>Mean SpO2</source>
        <translation>SpO2 moyenne</translation>
    </message>
    <message>
        <source>Lowest SpO2</source>
        <translation>SpO2 minimale</translation>
    </message>
    <message>
        <source>Valid SpO2 time</source>
        <translation>Durée de SpO2 valide</translation>
    </message>
    <message>
        <source>A desaturation is a drop of at least 3 (ODI3) or 4 (ODI4) percentage points from the preceding peak to the nadir, lasting 10 s or more. The oxygen desaturation index (ODI) counts them per hour of valid signal, not of sleep, and is not an apnoea-hypopnoea index.</source>
        <translation>Une désaturation est une baisse d’au moins 3 (IDO3) ou 4 (IDO4) points entre le pic précédent et le nadir, qui dure 10 s ou plus. L’index de désaturation en oxygène (IDO) les compte par heure de signal valide, et non de sommeil&#xa0;; ce n’est pas un index d’apnées-hypopnées.</translation>
    </message>
    <message>
        <source>Oximetry cannot exclude sleep apnoea.</source>
        <translation>L’oximétrie ne permet pas d’exclure une apnée du sommeil.</translation>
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
        <translation>Dégonfler (Échap)</translation>
    </message>
    <message>
        <source>&amp;End monitoring…</source>
        <translation>Terminer &amp;la surveillance…</translation>
    </message>
    <message>
        <source>End nocturnal monitoring</source>
        <translation>Terminer la surveillance nocturne</translation>
    </message>
    <message>
        <source>No more readings will be taken. The readings so far are kept, and the study opens for review.</source>
        <translation>Plus aucune mesure ne sera prise. Celles déjà prises sont conservées, et l’examen s’ouvre pour relecture.</translation>
    </message>
    <message>
        <source>End monitoring</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>The monitoring data cannot be saved at the moment. Monitoring continues, and the data will be saved later. %1</source>
        <extracomment>%1 is the error message.</extracomment>
        <translation>Les données de surveillance ne peuvent pas être enregistrées pour l’instant. La surveillance continue, et elles seront enregistrées plus tard. %1</translation>
    </message>
    <message>
        <source>No baseline yet</source>
        <translation>Pas encore de ligne de base</translation>
    </message>
    <message>
        <source>Thresholds %1 and %2</source>
        <extracomment>The lower and upper trigger thresholds.</extracomment>
        <translation>Seuils à %1 et %2</translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation>Dernière mesure</translation>
    </message>
    <message>
        <source>Last reading, %1</source>
        <extracomment>%1 is a time of day.</extracomment>
        <translation>Dernière mesure, %1</translation>
    </message>
    <message>
        <source>Cuff, mmHg</source>
        <translation>Brassard, mmHg</translation>
    </message>
    <message>
        <source>Scheduled reading at %1</source>
        <extracomment>%1 is the time of day of the next timed reading.</extracomment>
        <translation>Mesure programmée à %1</translation>
    </message>
    <message>
        <source>No more scheduled readings</source>
        <translation>Plus de mesure programmée</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>Caption: the current time of day.</extracomment>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Ends at %1</source>
        <extracomment>%1 is the time of day at which monitoring ends.</extracomment>
        <translation>Fin à %1</translation>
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
            <numerusform>(%n autre)</numerusform>
            <numerusform>(%n autres)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ObservationFields</name>
    <message>
        <source>Not assessed</source>
        <translation>Non évaluée</translation>
    </message>
    <message>
        <source>On oxygen</source>
        <translation>Sous oxygène</translation>
    </message>
    <message>
        <source>SpO2 (%)</source>
        <translation>SpO2 (%)</translation>
    </message>
    <message>
        <source>Breaths/min</source>
        <translation>Resp./min</translation>
    </message>
    <message>
        <source>Temp. (°C)</source>
        <extracomment>Short label: the body temperature.</extracomment>
        <translation>Temp. (°C)</translation>
    </message>
    <message>
        <source>Consciousness</source>
        <translation>Conscience</translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation>Poids (kg)</translation>
    </message>
    <message>
        <source>Height (cm)</source>
        <translation>Taille (cm)</translation>
    </message>
    <message>
        <source>Use &amp;oximeter: %1 %</source>
        <translation>&amp;Oxymètre&#xa0;: %1&#xa0;%</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ObservationFormatter</name>
    <message>
        <source>alert</source>
        <extracomment>Level of consciousness: fully awake.</extracomment>
        <translation>éveillé</translation>
    </message>
    <message>
        <source>new confusion</source>
        <translation>confusion récente</translation>
    </message>
    <message>
        <source>responds to voice</source>
        <translation>réagit à la voix</translation>
    </message>
    <message>
        <source>responds to pain</source>
        <translation>réagit à la douleur</translation>
    </message>
    <message>
        <source>unresponsive</source>
        <translation>aucune réaction</translation>
    </message>
    <message>
        <source>Scale 1 (standard)</source>
        <translation>Échelle 1 (standard)</translation>
    </message>
    <message>
        <source>Scale 2 (target 88–92 %)</source>
        <translation>Échelle 2 (objectif 88–92&#xa0;%)</translation>
    </message>
    <message>
        <source>SpO2 %1 %</source>
        <translation>SpO2 %1&#xa0;%</translation>
    </message>
    <message>
        <source>%1 °C</source>
        <translation>%1 °C</translation>
    </message>
    <message>
        <source>%1 breaths/min</source>
        <translation>%1 resp./min</translation>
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
        <translation>IMC %1</translation>
    </message>
    <message>
        <source>on oxygen</source>
        <translation>sous oxygène</translation>
    </message>
    <message>
        <source>NEWS2 %1</source>
        <translation>NEWS2 %1</translation>
    </message>
    <message>
        <source>one item scores 3: urgent review</source>
        <translation>un paramètre vaut 3 points&#xa0;: avis urgent</translation>
    </message>
    <message>
        <source>urgent review</source>
        <translation>avis urgent</translation>
    </message>
    <message>
        <source>emergency</source>
        <translation>urgence vitale</translation>
    </message>
    <message>
        <source>NEWS2 is not used under 16 or in pregnancy</source>
        <translation>NEWS2 ne s’applique ni avant 16 ans ni pendant la grossesse</translation>
    </message>
    <message>
        <source>no NEWS2, because an item is missing or unreliable</source>
        <translation>pas de NEWS2, car un paramètre manque ou n’est pas fiable</translation>
    </message>
    <message>
        <source>The oxygen saturation is critical.</source>
        <translation>La saturation en oxygène est critique.</translation>
    </message>
    <message>
        <source>The respiratory rate is critical.</source>
        <translation>La fréquence respiratoire est critique.</translation>
    </message>
    <message>
        <source>The temperature is 35 °C or less.</source>
        <translation>La température est de 35 °C ou moins.</translation>
    </message>
    <message>
        <source>Consciousness is impaired.</source>
        <translation>La conscience est altérée.</translation>
    </message>
    <message>
        <source>NEWS2 is 5 or more.</source>
        <translation>Le score NEWS2 est de 5 ou plus.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::OutboxCard</name>
    <message>
        <source>&amp;Send now</source>
        <translation>Envo&amp;yer</translation>
    </message>
    <message>
        <source>C&amp;ancel…</source>
        <extracomment>Button that cancels a pending message.</extracomment>
        <translation>Annu&amp;ler…</translation>
    </message>
    <message>
        <source>Outbox</source>
        <translation>Boîte d’envoi</translation>
    </message>
    <message>
        <source>Queued</source>
        <extracomment>Column title: when the message was queued.</extracomment>
        <translation>Mis en file</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Reading time</source>
        <extracomment>Column title: when the reading was taken.</extracomment>
        <translation>Mesure du</translation>
    </message>
    <message>
        <source>Type</source>
        <extracomment>Column title: type of message.</extracomment>
        <translation>Type</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>Column title: delivery status.</extracomment>
        <translation>État</translation>
    </message>
    <message>
        <source>Tries</source>
        <extracomment>Title of a narrow column: number of delivery attempts.</extracomment>
        <translation>Essais</translation>
    </message>
    <message>
        <source>Technician accounts have no access to patient data.</source>
        <translation>Les comptes de technicien n’ont pas accès aux données des patients.</translation>
    </message>
    <message>
        <source>No pending messages. %1</source>
        <extracomment>%1 is an error message, or empty.</extracomment>
        <translation>Aucun message en attente. %1</translation>
    </message>
    <message numerus="yes">
        <source>%n messages pending. %1</source>
        <extracomment>%1 is &quot;Sending…&quot;, an error message, or empty.</extracomment>
        <translation>
            <numerusform>%n message en attente. %1</numerusform>
            <numerusform>%n messages en attente. %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Envoi…</translation>
    </message>
    <message>
        <source>Message %1 to %2.</source>
        <extracomment>%1 is the message ID, %2 the recipient&apos;s address.</extracomment>
        <translation>Message %1 à destination de %2.</translation>
    </message>
    <message>
        <source>This address differs from the one in the settings, so the desktop application will not send the message.</source>
        <translation>Cette adresse diffère de celle des réglages&#xa0;: l’application n’enverra donc pas le message.</translation>
    </message>
    <message>
        <source>Cancel message</source>
        <translation>Annuler le message</translation>
    </message>
    <message>
        <source>No further attempts will be made to send this message. The reading stays in the database, and will be included the next time this patient&apos;s readings are sent.</source>
        <translation>L’envoi de ce message ne sera plus tenté. La mesure reste dans la base et sera incluse au prochain envoi des mesures de ce patient.</translation>
    </message>
    <message>
        <source>Stop sending</source>
        <translation>Ne plus envoyer</translation>
    </message>
    <message>
        <source>Cancel all pending messages</source>
        <translation>Annuler tous les messages en attente</translation>
    </message>
    <message>
        <source>Signed report</source>
        <translation>Compte rendu</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::OverviewStrip</name>
    <message>
        <source>Overview of the whole recording</source>
        <translation>Vue d’ensemble de l’enregistrement</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PacedBreathingView</name>
    <message>
        <source>Comparison of the minute before the exercise with its last minute</source>
        <translation>Comparaison de la minute précédant l’exercice avec sa dernière minute</translation>
    </message>
    <message>
        <source>1-minute mean</source>
        <translation>Moyenne sur 1 min</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Change</source>
        <extracomment>Column title (noun): after minus before.</extracomment>
        <translation>Écart</translation>
    </message>
    <message>
        <source>Breathing pacer</source>
        <translation>Guide respiratoire</translation>
    </message>
    <message>
        <source>Inhale</source>
        <extracomment>Instruction to breathe in. It must fit inside a small circle.</extracomment>
        <translation>Inspirez</translation>
    </message>
    <message>
        <source>Exhale</source>
        <extracomment>Instruction to breathe out. It must fit inside a small circle.</extracomment>
        <translation>Expirez</translation>
    </message>
    <message>
        <source>B&amp;egin</source>
        <translation>C&amp;ommencer</translation>
    </message>
    <message>
        <source>The patient breathes gently in time with the circle for at least five minutes. The pace adapts to the blood pressure response. Stop if the patient feels dizzy.</source>
        <translation>Le patient respire doucement en suivant le cercle, pendant cinq minutes ou plus. La cadence s’adapte à la réponse de la pression. Arrêtez en cas de vertige.</translation>
    </message>
    <message>
        <source>Wait for 30 seconds of estimates, which are needed as a baseline.</source>
        <translation>Attendez 30 secondes d’estimations, nécessaires comme référence.</translation>
    </message>
    <message>
        <source>&amp;End</source>
        <extracomment>Button: end the exercise.</extracomment>
        <translation>&amp;Finir</translation>
    </message>
    <message>
        <source>The exercise ended because the signal was lost.</source>
        <translation>L’exercice a pris fin, car le signal a été perdu.</translation>
    </message>
    <message>
        <source>%1 breaths/min, %2 min elapsed</source>
        <translation>%1 cycles/min, depuis %2 min</translation>
    </message>
    <message>
        <source>No summary: at least one minute of exercise with a good signal is required.</source>
        <translation>Pas de résumé&#xa0;: il faut une minute d’exercice avec un bon signal.</translation>
    </message>
    <message>
        <source>Systolic, estimated</source>
        <translation>PAS estimée</translation>
    </message>
    <message>
        <source>Diastolic, estimated</source>
        <translation>PAD estimée</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Fréq. cardiaque</translation>
    </message>
    <message>
        <source>Vagal tone</source>
        <translation>Tonus vagal</translation>
    </message>
    <message>
        <source>Duration %1 min, final rate %2 breaths/min.</source>
        <translation>Durée %1 min, fréquence finale %2 cycles/min.</translation>
    </message>
    <message>
        <source>Only a cuff reading can confirm a change in blood pressure.</source>
        <translation>Seule une mesure au brassard peut confirmer une variation de pression.</translation>
    </message>
    <message>
        <source>The calibration changed, so the pressures are not compared.</source>
        <translation>La calibration a changé&#xa0;: les pressions ne sont pas comparées.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PaperControls</name>
    <message>
        <source>Paper speed</source>
        <translation>Vitesse de défilement</translation>
    </message>
    <message>
        <source>ECG gain</source>
        <translation>Gain de l’ECG</translation>
    </message>
    <message>
        <source>Fit to lane</source>
        <extracomment>The ECG is scaled to fill its lane.</extracomment>
        <translation>Ajuster</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientChangeRefusedBar</name>
    <message>
        <source>Keep this patient</source>
        <translation>Garder ce patient</translation>
    </message>
    <message>
        <source>The patient was not changed because a measurement, a procedure or the monitor was running. Scan again when it has finished.</source>
        <translation>Le patient n’a pas été changé, car une mesure, une procédure ou le moniteur était en cours. Scannez de nouveau une fois que ce sera terminé.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientDialogs</name>
    <message>
        <source>Family name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Given name</source>
        <translation>Prénom</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Date de naissance</translation>
    </message>
    <message>
        <source>1958-02-21 or 21.2.1958</source>
        <extracomment>Placeholder: examples of accepted date formats.</extracomment>
        <translation>21/02/1958 ou 1958-02-21</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Identifiant patient</translation>
    </message>
    <message>
        <source>Enter the ID or scan the wristband</source>
        <translation>Saisissez l’identifiant ou scannez le bracelet</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexe</translation>
    </message>
    <message>
        <source>Not specified</source>
        <extracomment>The patient&apos;s sex is not specified.</extracomment>
        <translation>Non précisé</translation>
    </message>
    <message>
        <source>Arm circumference (cm)</source>
        <translation>Tour de bras (cm)</translation>
    </message>
    <message>
        <source>Mid-upper arm, for the cuff size</source>
        <translation>À mi-bras, pour la taille du brassard</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>Nouveau patient</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Patient details</source>
        <translation>Identité du patient</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Arm measured</source>
        <extracomment>Default reason that is stored when only the arm circumference was changed.</extracomment>
        <translation>Bras mesuré</translation>
    </message>
    <message>
        <source>Name or patient ID</source>
        <translation>Nom ou identifiant patient</translation>
    </message>
    <message>
        <source>Merge duplicate</source>
        <translation>Fusionner un doublon</translation>
    </message>
    <message>
        <source>All readings and medication notes of the duplicate will be moved to %1, and the duplicate&apos;s patient ID will refer to this patient from now on. This cannot be undone.</source>
        <translation>Toutes les mesures et notes de traitement du doublon seront transférées à %1, et l’identifiant du doublon renverra désormais à ce patient. Cette action est irréversible.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Fusionner</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <extracomment>Label (noun) of the search field for the duplicate patient record.</extracomment>
        <translation>Doublon</translation>
    </message>
    <message>
        <source>Body data and lifestyle</source>
        <translation>Morphologie et habitudes de vie</translation>
    </message>
    <message>
        <source>%1. Cuffless blood pressure estimation starts from the calibrations of patients with similar characteristics. All fields are optional.</source>
        <extracomment>%1 is the patient&apos;s name and identification.</extracomment>
        <translation>%1. L’estimation de la pression sans brassard part des calibrations de patients aux caractéristiques similaires. Tous les champs sont facultatifs.</translation>
    </message>
    <message>
        <source>Height (cm)</source>
        <translation>Taille (cm)</translation>
    </message>
    <message>
        <source>Heart to sensor (cm)</source>
        <extracomment>The path length from the heart to the PPG sensor.</extracomment>
        <translation>Du cœur au capteur (cm)</translation>
    </message>
    <message>
        <source>Default: half the body height</source>
        <translation>Par défaut&#xa0;: la moitié de la taille</translation>
    </message>
    <message>
        <source>Arm length (cm)</source>
        <translation>Longueur du bras (cm)</translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation>Poids (kg)</translation>
    </message>
    <message>
        <source>Origin</source>
        <extracomment>The patient&apos;s ethnic or geographic origin.</extracomment>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Traitement</translation>
    </message>
    <message>
        <source>e.g. ramipril, bisoprolol</source>
        <translation>P. ex. ramipril, bisoprolol</translation>
    </message>
    <message>
        <source>Lifestyle</source>
        <translation>Habitudes de vie</translation>
    </message>
    <message>
        <source>e.g. smoker, night shifts</source>
        <translation>P. ex. fumeur, travail de nuit</translation>
    </message>
    <message>
        <source>Body and habits noted</source>
        <translation>Morphologie et habitudes notées</translation>
    </message>
    <message>
        <source>patient-%1</source>
        <extracomment>Suggested file name. %1 is the patient ID.</extracomment>
        <translation>patient-%1</translation>
    </message>
    <message>
        <source>Export patient record</source>
        <translation>Exporter le dossier du patient</translation>
    </message>
    <message>
        <source>JSON (*.json)</source>
        <translation>JSON (*.json)</translation>
    </message>
    <message>
        <source>The patient record was exported to %1.</source>
        <translation>Le dossier du patient a été exporté vers %1.</translation>
    </message>
    <message>
        <source>Erase patient</source>
        <translation>Effacer le patient</translation>
    </message>
    <message>
        <source>%1 will be permanently erased, with all readings, studies, waveforms and notes. Existing backups, reports and exports will still contain this data.</source>
        <translation>Le dossier de %1 sera définitivement supprimé, avec la totalité des mesures, examens, courbes et notes. Les sauvegardes, comptes rendus et exports antérieurs les contiendront toujours.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Enter the patient ID to confirm</source>
        <translation>Saisissez l’identifiant patient pour confirmer</translation>
    </message>
    <message>
        <source>The patient was erased.</source>
        <translation>Le patient a été effacé.</translation>
    </message>
    <message>
        <source>Medication note</source>
        <translation>Note de traitement</translation>
    </message>
    <message>
        <source>Medication change</source>
        <translation>Changement de traitement</translation>
    </message>
    <message>
        <source>e.g. Ramipril 5 mg started</source>
        <translation>P. ex. début de ramipril 5 mg</translation>
    </message>
    <message>
        <source>Effective from</source>
        <extracomment>Label of the date of a medication change.</extracomment>
        <translation>À partir du</translation>
    </message>
    <message>
        <source>Withdraw medication note</source>
        <translation>Retirer une note de traitement</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Note</source>
        <extracomment>Label: the medication note to withdraw.</extracomment>
        <translation>Note</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientDocuments</name>
    <message>
        <source>Summary</source>
        <translation>Synthèse</translation>
    </message>
    <message>
        <source>-summary</source>
        <translation>-synthese</translation>
    </message>
    <message>
        <source>Full report</source>
        <translation>Rapport complet</translation>
    </message>
    <message>
        <source>For the patient</source>
        <translation>Pour le patient</translation>
    </message>
    <message>
        <source>-handout</source>
        <translation>-fiche</translation>
    </message>
    <message>
        <source>Blank diary</source>
        <translation>Relevé vierge</translation>
    </message>
    <message>
        <source>-diary</source>
        <translation>-releve</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientImportDialog</name>
    <message>
        <source>Import patient list</source>
        <extracomment>The last text is a button (verb).</extracomment>
        <translation>Importer une liste de patients</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Date order: from file</source>
        <translation>Format de date&#xa0;: selon le fichier</translation>
    </message>
    <message>
        <source>Import preview</source>
        <translation>Aperçu de l’import</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Identifiant patient</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Date de naissance</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexe</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Ordre des dates</translation>
    </message>
    <message>
        <source>The list was imported.</source>
        <translation>La liste a été importée.</translation>
    </message>
    <message>
        <source>Rejected</source>
        <extracomment>Import status of a patient.</extracomment>
        <translation>Rejetée</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouvelle</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Doublon</translation>
    </message>
    <message>
        <source>New: %1. Duplicates: %2. Rejected: %3.</source>
        <extracomment>The arguments are numbers of patients.</extracomment>
        <translation>Nouvelles&#xa0;: %1. Doublons&#xa0;: %2. Rejetées&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Lecture du fichier…</translation>
    </message>
    <message>
        <source>The file cannot be imported as it is</source>
        <translation>Le fichier ne peut pas être importé en l’état</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientList</name>
    <message>
        <source>Patients</source>
        <translation>Patients</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Date de naissance</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Âge</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Identifiant patient</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientReport</name>
    <message>
        <source>Blood pressure report</source>
        <translation>Compte rendu tensionnel</translation>
    </message>
    <message>
        <source>%1, in mmHg</source>
        <extracomment>Heading; %1 is a date range.</extracomment>
        <translation>%1, en mmHg</translation>
    </message>
    <message>
        <source>%1. Categories apply to averages; for a single reading, the category is a guide and not a diagnosis. Readings marked as excluded, failed or entered in error are not included in any average.</source>
        <extracomment>%1 is the caption of the category bands.</extracomment>
        <translation>%1. Les catégories s’appliquent aux moyennes&#xa0;; pour une mesure unique, la catégorie est un repère et non un diagnostic. Les mesures marquées comme exclues, en échec ou saisies par erreur n’entrent dans aucune moyenne.</translation>
    </message>
    <message>
        <source>Home monitoring</source>
        <translation>Automesure</translation>
    </message>
    <message>
        <source>Findings</source>
        <extracomment>Heading: the results of measurement series, such as an orthostatic test.</extracomment>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Procédure</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Medication notes</source>
        <translation>Notes de traitement</translation>
    </message>
    <message>
        <source>From</source>
        <extracomment>Column title: the date from which a medication note applies.</extracomment>
        <translation>Début</translation>
    </message>
    <message>
        <source>Note</source>
        <extracomment>Column title (noun): the text of a medication note.</extracomment>
        <translation>Note</translation>
    </message>
    <message>
        <source>Entered by</source>
        <translation>Saisi par</translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation>Relu par</translation>
    </message>
    <message>
        <source>Date and signature</source>
        <translation>Date et signature</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>No readings in this period.</source>
        <translation>Aucune mesure sur cette période.</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>Column title: the date and time of a reading.</extracomment>
        <translation>Heure</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>Conditions</source>
        <extracomment>Column title: the setting, arm and posture of a reading.</extracomment>
        <translation>Conditions</translation>
    </message>
    <message>
        <source>User</source>
        <extracomment>Column title: who took the reading.</extracomment>
        <translation>Utilisateur</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <extracomment>%1 lists the status flags of a reading, %2 the remarks on it.</extracomment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Target %1 mmHg</source>
        <translation>Objectif %1 mmHg</translation>
    </message>
    <message>
        <source>The adult category bands do not apply, so none are drawn</source>
        <translation>Les catégories de l’adulte ne s’appliquent pas et ne sont donc pas tracées</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Catégorie</translation>
    </message>
    <message>
        <source>Blood pressure summary</source>
        <translation>Synthèse tensionnelle</translation>
    </message>
    <message>
        <source>%1: the last %2 of %3</source>
        <extracomment>%1 is a heading, such as &quot;Readings&quot;.</extracomment>
        <translation>%1&#xa0;: %2 sur %3, en fin de période</translation>
    </message>
    <message>
        <source>Readings outside the alert limits: %1. The last was on %2. %3</source>
        <extracomment>%1 is a date and time, %2 the reasons for the alert, as sentences.</extracomment>
        <translation>Mesures hors des limites d’alerte&#xa0;: %1. La dernière date du %2. %3</translation>
    </message>
    <message>
        <source>Vital signs on %1</source>
        <extracomment>Heading; %1 is a date and time.</extracomment>
        <translation>Constantes du %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientStudiesCard</name>
    <message>
        <source>The patient&apos;s studies</source>
        <translation>Examens du patient</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Réalisé le</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Examen</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Compte rendu</translation>
    </message>
    <message>
        <source>Open</source>
        <extracomment>Button (verb).</extracomment>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>There are no studies yet. Start one on the Baroreflex or the ABPM page.</source>
        <translation>Aucun examen pour l’instant. Commencez-en un sur la page Baroréflexe ou MAPA.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientsPage</name>
    <message>
        <source>Patie&amp;nts</source>
        <translation>Pa&amp;tients</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patients</translation>
    </message>
    <message>
        <source>Ne&amp;w patient…</source>
        <translation>Nou&amp;veau patient…</translation>
    </message>
    <message>
        <source>T&amp;ry again</source>
        <translation>&amp;Réessayer</translation>
    </message>
    <message>
        <source>The database cannot be opened, so nothing will be saved. %1</source>
        <extracomment>%1 is the error message.</extracomment>
        <translation>Impossible d’ouvrir la base de données&#xa0;: rien ne sera enregistré. %1</translation>
    </message>
    <message>
        <source>No database is open.</source>
        <translation>Aucune base de données n’est ouverte.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>Technician accounts have no access to patient data.</source>
        <translation>Les comptes de technicien n’ont pas accès aux données des patients.</translation>
    </message>
    <message>
        <source>No patient matches &quot;%1&quot;. Check the spelling or add a new patient.</source>
        <translation>Aucun patient ne correspond à «&#xa0;%1&#xa0;». Vérifiez la saisie ou ajoutez un nouveau patient.</translation>
    </message>
    <message numerus="yes">
        <source>Showing the first %n patients. Enter a name or patient ID, or scan a wristband.</source>
        <translation>
            <numerusform>%n patient est affiché. Saisissez un nom ou un identifiant, ou scannez un bracelet.</numerusform>
            <numerusform>Les %n premiers patients sont affichés. Saisissez un nom ou un identifiant, ou scannez un bracelet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Enter a name or patient ID, or scan a wristband. Press Enter or double-click to open a patient.</source>
        <translation>Saisissez un nom ou un identifiant, ou scannez un bracelet. Entrée ou un double-clic ouvre un patient.</translation>
    </message>
    <message>
        <source>Back to the &amp;chart</source>
        <translation>Retour au &amp;dossier</translation>
    </message>
    <message>
        <source>&amp;Import list…</source>
        <translation>Importer une &amp;liste…</translation>
    </message>
    <message>
        <source>Found in the EHR. Check the details with the patient.</source>
        <translation>Trouvé dans le DPI. Vérifiez les informations avec le patient.</translation>
    </message>
    <message>
        <source>Import patient list</source>
        <translation>Importer une liste de patients</translation>
    </message>
    <message>
        <source>Lists (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>Listes (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Scan a wristband, or type a name, a patient ID or a date of birth.</source>
        <translation>Scannez un bracelet, ou saisissez un nom, un identifiant ou une date de naissance.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PeriodSelector</name>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semaine</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>Period button, after Day, Week, Month and Year.</extracomment>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Previous period</source>
        <translation>Période précédente</translation>
    </message>
    <message>
        <source>Next period</source>
        <translation>Période suivante</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PlotCard</name>
    <message>
        <source>Show all</source>
        <extracomment>Button: reset the zoom.</extracomment>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan</source>
        <translation>Molette&#xa0;: zoomer, glisser&#xa0;: déplacer</translation>
    </message>
    <message>
        <source>The plot was saved as %1.</source>
        <translation>Le graphique a été enregistré sous %1.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PreferencesCard</name>
    <message>
        <source>Systolic alert</source>
        <translation>Alerte PAS</translation>
    </message>
    <message>
        <source>Diastolic alert</source>
        <translation>Alerte PAD</translation>
    </message>
    <message>
        <source>Pulse alert</source>
        <translation>Alerte pouls</translation>
    </message>
    <message>
        <source>Alarm &amp;output…</source>
        <translation>Sortie d’a&amp;larme…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>For all users of this database</source>
        <translation>Pour tous les utilisateurs de cette base</translation>
    </message>
    <message>
        <source>&amp;Classification</source>
        <extracomment>Label: the guideline by which blood pressure is classified.</extracomment>
        <translation>&amp;Classification</translation>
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
        <translation>%1, limite haute</translation>
    </message>
    <message>
        <source>%1, lower limit</source>
        <extracomment>%1 is the name of an alert, such as &quot;Systolic alert&quot;.</extracomment>
        <translation>%1, limite basse</translation>
    </message>
    <message>
        <source>Shown in the report header</source>
        <translation>En-tête des comptes rendus</translation>
    </message>
    <message>
        <source> min of inactivity</source>
        <extracomment>Suffix of the number of minutes after which the window locks.</extracomment>
        <translation> min d’inactivité</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Clinique</translation>
    </message>
    <message>
        <source>&amp;Paper size</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>Lock a&amp;fter</source>
        <translation>Ve&amp;rrouiller après</translation>
    </message>
    <message>
        <source>Only a physician or an administrator can change these.</source>
        <translation>Seul un médecin ou un administrateur peut les modifier.</translation>
    </message>
    <message>
        <source>The settings were saved.</source>
        <translation>Les réglages ont été enregistrés.</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper</comment>
        <translation>Lettre US</translation>
    </message>
    <message>
        <source>Alarm output</source>
        <translation>Sortie d’alarme</translation>
    </message>
    <message>
        <source>Each workstation forwards every alarm of the live monitor as a line of JSON, to a file or to a program. The program is run without a shell.</source>
        <translation>Chaque poste transmet chaque alarme du moniteur en direct sous forme d’une ligne JSON, à un fichier ou à un programme. Le programme est lancé sans shell.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Absolute path ending in .jsonl</source>
        <translation>Chemin absolu se terminant par .jsonl</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Absolute path, without arguments</source>
        <translation>Chemin absolu, sans arguments</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PressureSummaryBuilder</name>
    <message>
        <source>Last reading</source>
        <translation>Dernière mesure</translation>
    </message>
    <message>
        <source>No readings yet</source>
        <translation>Aucune mesure</translation>
    </message>
    <message>
        <source>No valid readings</source>
        <translation>Aucune mesure valide</translation>
    </message>
    <message>
        <source>Low confidence</source>
        <translation>Fiabilité faible</translation>
    </message>
    <message>
        <source>Last reading, %1</source>
        <comment>a posture</comment>
        <translation>Dernière mesure, %1</translation>
    </message>
    <message>
        <source>Last office series</source>
        <translation>Dernière série au cabinet</translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>There is no complete office series.</extracomment>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Office, this period</source>
        <translation>Cabinet, sur la période</translation>
    </message>
    <message>
        <source>Home, this period</source>
        <translation>Domicile, sur la période</translation>
    </message>
    <message>
        <source>Single reading</source>
        <translation>Mesure unique</translation>
    </message>
    <message numerus="yes">
        <source>Mean of %n readings</source>
        <translation>
            <numerusform>Moy. %n mesure</numerusform>
            <numerusform>Moy. %n mesures</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, pulse %2</source>
        <extracomment>%1 says how many readings were averaged, %2 is the mean pulse rate.</extracomment>
        <translation>%1, pouls %2</translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation>Pouls irrégulier</translation>
    </message>
    <message>
        <source>Office, since %1</source>
        <extracomment>%1 is the date of the last change of medication.</extracomment>
        <translation>Cabinet dès %1</translation>
    </message>
    <message>
        <source>Home, since %1</source>
        <translation>Domicile dès %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PrintPreviewDialog</name>
    <message>
        <source>Print</source>
        <translation>Imprimer</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Enregistrer en PDF…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimer…</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Préparation…</translation>
    </message>
    <message>
        <source>The preview shows the first %1 of %2 pages.</source>
        <translation>L’aperçu montre les %1 premières pages sur %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n pages</source>
        <translation>
            <numerusform>%n page</numerusform>
            <numerusform>%n pages</numerusform>
        </translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Enregistrer en PDF</translation>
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
        <translation>mesure %1 sur %2</translation>
    </message>
    <message>
        <source>reading %1</source>
        <extracomment>%1 is the number of the current reading.</extracomment>
        <translation>mesure %1</translation>
    </message>
    <message>
        <source>Rest: back and arm supported, cuff at heart level, feet flat, no talking.</source>
        <translation>Repos&#xa0;: dos et bras soutenus, brassard à hauteur du cœur, pieds à plat, sans parler.</translation>
    </message>
    <message>
        <source>Rest supine, without talking.</source>
        <translation>Repos allongé à plat, sans parler.</translation>
    </message>
    <message>
        <source>Keep standing, with the arm supported. Stop if the patient feels faint.</source>
        <translation>Rester debout, le bras soutenu. Arrêtez si le patient se sent mal.</translation>
    </message>
    <message>
        <source>The patient should not talk or move.</source>
        <translation>Ne pas parler, ne pas bouger.</translation>
    </message>
    <message>
        <source>No reliable reading was obtained. Check the cuff and repeat, or measure manually and enter the result.</source>
        <translation>Aucune mesure fiable n’a été obtenue. Vérifiez le brassard et répétez, ou mesurez manuellement et saisissez le résultat.</translation>
    </message>
    <message>
        <source>Help the patient to stand up, and continue as soon as they are standing. Stop if they feel faint.</source>
        <translation>Aidez le patient à se lever et continuez dès qu’il est debout. Arrêtez en cas de malaise.</translation>
    </message>
    <message>
        <source>Move the cuff to the %1, then continue.</source>
        <translation>Placez le brassard au %1, puis continuez.</translation>
    </message>
    <message>
        <source>The reading is due. Without a device, measure manually and enter the result.</source>
        <translation>C’est l’heure de la mesure. Sans appareil, mesurez manuellement et saisissez le résultat.</translation>
    </message>
    <message>
        <source>The cuff inflates automatically. Check the arm from time to time.</source>
        <translation>Le brassard se gonfle automatiquement. Surveillez le bras de temps en temps.</translation>
    </message>
    <message>
        <source>The last two readings differ by more than 10 mmHg, so another one is taken.</source>
        <translation>Les deux dernières mesures diffèrent de plus de 10 mmHg&#xa0;: une mesure de plus sera prise.</translation>
    </message>
    <message>
        <source>Arm circumference unknown. A cuff that is too small reads high; one that is too large reads low.</source>
        <translation>Circonférence du bras inconnue. Un brassard trop petit surestime la pression, un trop grand la sous-estime.</translation>
    </message>
    <message>
        <source>Cuff for an arm of %1 cm: %2.</source>
        <extracomment>%2 is the recommended cuff size.</extracomment>
        <translation>Brassard pour un bras de %1 cm&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This cuff is too small for an arm of %1 cm, and will read high. Use: %2.</source>
        <translation>Ce brassard est trop petit pour un bras de %1 cm et surestimera la pression. Utilisez&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This cuff is too large for an arm of %1 cm, and will read low. Use: %2.</source>
        <translation>Ce brassard est trop grand pour un bras de %1 cm et sous-estimera la pression. Utilisez&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The categories and alert limits are meant for the upper arm. Readings elsewhere may differ.</source>
        <translation>Les catégories et les limites d’alerte valent pour le bras. Les mesures prises ailleurs peuvent différer.</translation>
    </message>
    <message>
        <source>No upper-arm cuff fits an arm circumference of %1 cm.</source>
        <translation>Aucun brassard huméral ne convient à un tour de bras de %1 cm.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ProcedurePanel</name>
    <message>
        <source>Cuff not specified</source>
        <translation>Brassard non précisé</translation>
    </message>
    <message>
        <source>Interval</source>
        <extracomment>The time between readings.</extracomment>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>every </source>
        <extracomment>Prefix of a number of minutes, as in &quot;every 5 min&quot;.</extracomment>
        <translation>toutes les </translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Manual entr&amp;y…</source>
        <translation>&amp;Saisie manuelle…</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Procédure</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>Bras</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Cuff size</source>
        <translation>Taille du brassard</translation>
    </message>
    <message>
        <source>Time until the next reading</source>
        <translation>Temps avant la prochaine mesure</translation>
    </message>
    <message>
        <source>End  (Esc)</source>
        <extracomment>Button: end the procedure.</extracomment>
        <translation>Finir  (Échap)</translation>
    </message>
    <message>
        <source>Vital signs…  (F4)</source>
        <translation>Constantes…  (F4)</translation>
    </message>
    <message>
        <source>Rest (min)</source>
        <translation>Repos (min)</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>Guideline</source>
        <extracomment>The number of readings in a series is that which the guideline asks for.</extracomment>
        <translation>Recommandation</translation>
    </message>
    <message>
        <source>Interval (min)</source>
        <translation>Intervalle (min)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ProfileFitView</name>
    <message>
        <source>&amp;Save profile…</source>
        <translation>&amp;Enregistrer le profil…</translation>
    </message>
    <message>
        <source>Errors before and after the fit</source>
        <translation>Erreurs avant et après le calage</translation>
    </message>
    <message>
        <source>Open reference table</source>
        <translation>Ouvrir un tableau de référence</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tableaux (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>&amp;Open reference table…</source>
        <translation>&amp;Ouvrir un tableau de référence…</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Calage…</translation>
    </message>
    <message>
        <source>Fit a cuff profile</source>
        <translation>Caler un profil de brassard</translation>
    </message>
    <message>
        <source>The table must list recordings of at least two subjects, in the columns file, subject, systolic, mean and diastolic. Each subject is scored with a profile fitted to the others (leave-one-subject-out cross-validation).</source>
        <translation>Le tableau doit lister les enregistrements d’au moins deux sujets, dans les colonnes file, subject, systolic, mean et diastolic. Chaque sujet est évalué avec un profil calé sur les autres (validation croisée leave-one-out).</translation>
    </message>
    <message>
        <source>Save profile</source>
        <translation>Enregistrer le profil</translation>
    </message>
    <message>
        <source>Cuff profiles (*.json)</source>
        <translation>Profils de brassard (*.json)</translation>
    </message>
    <message>
        <source>my-cuff</source>
        <extracomment>Suggested file name of a cuff profile.</extracomment>
        <translation>mon-brassard</translation>
    </message>
    <message>
        <source>validation</source>
        <extracomment>Suggested file name of a validation report.</extracomment>
        <translation>validation</translation>
    </message>
    <message>
        <source>Print or save…</source>
        <translation>Imprimer, enregistrer…</translation>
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
        <translation>Pression pulsée estimée</translation>
    </message>
    <message>
        <source>Central systolic, estimated</source>
        <translation>PAS centrale estimée</translation>
    </message>
    <message>
        <source>Pressure oscillation</source>
        <extracomment>The dominant slow oscillation of the estimated pressure.</extracomment>
        <translation>Oscillation de la pression</translation>
    </message>
    <message>
        <source>%1 /min, ±%2 mmHg</source>
        <extracomment>%1 is the frequency of the oscillation, %2 its amplitude.</extracomment>
        <translation>%1 /min, ±%2 mmHg</translation>
    </message>
    <message>
        <source>Pulse wave velocity</source>
        <translation>Vitesse de l’onde de pouls</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Arterial elasticity</source>
        <translation>Élasticité artérielle</translation>
    </message>
    <message>
        <source>Pre-ejection period</source>
        <translation>Période de pré-éjection</translation>
    </message>
    <message>
        <source>PAT to PK upstroke</source>
        <extracomment>Pulse arrival time from the R peak to the steepest upstroke of the corrected pulse wave PK.</extracomment>
        <translation>PAT à la montée de PK</translation>
    </message>
    <message>
        <source>T wave to end of pulse</source>
        <extracomment>The delay from the T wave to the minimum that ends the pulse wave.</extracomment>
        <translation>Onde T à fin du pouls</translation>
    </message>
    <message>
        <source>Half reflection delay</source>
        <extracomment>Half the delay of the reflected wave D behind the corrected pulse wave PK.</extracomment>
        <translation>Demi-délai de réflexion</translation>
    </message>
    <message>
        <source>Spectral quotient q</source>
        <translation>Quotient spectral q</translation>
    </message>
    <message>
        <source>Reflection index</source>
        <translation>Indice de réflexion</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Stiffness index</source>
        <translation>Indice de rigidité</translation>
    </message>
    <message>
        <source>Vagal tone</source>
        <translation>Tonus vagal</translation>
    </message>
    <message>
        <source>Sympathetic tone</source>
        <translation>Tonus sympathique</translation>
    </message>
    <message>
        <source>Autonomic quotient</source>
        <translation>Quotient autonome</translation>
    </message>
    <message>
        <source>Pulse-respiration quotient</source>
        <translation>Quotient pouls-respiration</translation>
    </message>
    <message>
        <source>Estimated systolic pressure low: %1 mmHg (limit %2). Check with the cuff.</source>
        <translation>Pression systolique estimée basse&#xa0;: %1 mmHg (limite %2). Vérifiez au brassard.</translation>
    </message>
    <message>
        <source>Estimated systolic pressure high: %1 mmHg (limit %2). Check with the cuff.</source>
        <translation>Pression systolique estimée élevée&#xa0;: %1 mmHg (limite %2). Vérifiez au brassard.</translation>
    </message>
    <message>
        <source>Estimated diastolic pressure low: %1 mmHg (limit %2). Check with the cuff.</source>
        <translation>Pression diastolique estimée basse&#xa0;: %1 mmHg (limite %2). Vérifiez au brassard.</translation>
    </message>
    <message>
        <source>Estimated diastolic pressure high: %1 mmHg (limit %2). Check with the cuff.</source>
        <translation>Pression diastolique estimée élevée&#xa0;: %1 mmHg (limite %2). Vérifiez au brassard.</translation>
    </message>
    <message>
        <source>Heart rate low: %1 /min (limit %2).</source>
        <translation>Fréquence cardiaque basse&#xa0;: %1 /min (limite %2).</translation>
    </message>
    <message>
        <source>Heart rate high: %1 /min (limit %2).</source>
        <translation>Fréquence cardiaque élevée&#xa0;: %1 /min (limite %2).</translation>
    </message>
    <message>
        <source>SpO2 low: %1 % (limit %2).</source>
        <translation>SpO2 basse&#xa0;: %1&#xa0;% (limite %2).</translation>
    </message>
    <message>
        <source>No heartbeat detected. Check the patient, then the sensors.</source>
        <translation>Aucun battement cardiaque détecté. Vérifiez l’état du patient, puis les capteurs.</translation>
    </message>
    <message>
        <source>No signal from the acquisition unit. The patient is not being monitored.</source>
        <translation>Pas de signal de l’unité d’acquisition. Le patient n’est pas surveillé.</translation>
    </message>
    <message>
        <source>No ECG. Check the electrodes.</source>
        <translation>Pas d’ECG. Vérifiez les électrodes.</translation>
    </message>
    <message>
        <source>No PPG signal. Check the finger sensor.</source>
        <translation>Pas de signal PPG. Vérifiez le capteur de doigt.</translation>
    </message>
    <message>
        <source>No pressure estimate. Keep the hand still, or recalibrate.</source>
        <translation>Pas d’estimation de la pression. Gardez la main immobile, ou recalibrez.</translation>
    </message>
    <message>
        <source>No SpO2. Check the finger sensor.</source>
        <translation>Pas de SpO2. Vérifiez le capteur de doigt.</translation>
    </message>
    <message>
        <source>Pause: no heartbeat for %1 s (limit %2). Check the patient.</source>
        <translation>Pause&#xa0;: aucun battement pendant %1 s (limite %2). Vérifiez l’état du patient.</translation>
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
        <translation>Un battement</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Spectral lines</source>
        <translation>Raies spectrales</translation>
    </message>
    <message>
        <source>q = %1, activation  ·  Spectrum</source>
        <extracomment>Panel title; %1 is the spectral quotient q, which here indicates autonomic activation.</extracomment>
        <translation>q = %1, activation  ·  Spectre</translation>
    </message>
    <message>
        <source>q = %1  ·  Spectrum</source>
        <translation>q = %1  ·  Spectre</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Cutoff</source>
        <extracomment>Marker: the highest frequency kept in the corrected pulse wave.</extracomment>
        <translation>Coupure</translation>
    </message>
    <message>
        <source>min</source>
        <extracomment>Unit: minutes.</extracomment>
        <translation>min</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Systolique</translation>
    </message>
    <message>
        <source>Estimate</source>
        <extracomment>Panel title (noun): the blood pressure estimated without a cuff.</extracomment>
        <translation>Estimation</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolique</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Fréq. cardiaque</translation>
    </message>
    <message>
        <source>/min</source>
        <translation>/min</translation>
    </message>
    <message>
        <source>Pulse wave velocity</source>
        <translation>Vitesse de l’onde de pouls</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>PAT to PK upstroke</source>
        <extracomment>Pulse arrival time from the R peak to the steepest upstroke of the corrected pulse wave PK.</extracomment>
        <translation>PAT à la montée de PK</translation>
    </message>
    <message>
        <source>Reflection index</source>
        <translation>Indice de réflexion</translation>
    </message>
    <message>
        <source>Tone</source>
        <extracomment>Panel title: autonomic tone.</extracomment>
        <translation>Tonus</translation>
    </message>
    <message>
        <source>Vagal</source>
        <translation>Vagal</translation>
    </message>
    <message>
        <source>Sympathetic</source>
        <translation>Sympathique</translation>
    </message>
    <message>
        <source>Pre-ejection period</source>
        <translation>Période de pré-éjection</translation>
    </message>
    <message>
        <source>Spectral quotient q</source>
        <translation>Quotient spectral q</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Pression</translation>
    </message>
    <message>
        <source>Pulse wave</source>
        <translation>Onde de pouls</translation>
    </message>
    <message>
        <source>Autonomic tone</source>
        <translation>Tonus autonome</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PulseWaveTabs</name>
    <message>
        <source>Derived values (medians of the last few minutes)</source>
        <translation>Valeurs dérivées, en médianes des dernières minutes</translation>
    </message>
    <message>
        <source>Parameter</source>
        <extracomment>Column title: the name of a computed quantity.</extracomment>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Trend selection</source>
        <translation>Choix des tendances</translation>
    </message>
    <message>
        <source>Single be&amp;at</source>
        <translation>Un batt&amp;ement</translation>
    </message>
    <message>
        <source>Tren&amp;ds</source>
        <translation>Ten&amp;dances</translation>
    </message>
    <message>
        <source>Val&amp;ues</source>
        <translation>&amp;Valeurs</translation>
    </message>
    <message>
        <source>Paced breat&amp;hing</source>
        <translation>&amp;Respiration guidée</translation>
    </message>
    <message>
        <source>Live monitor</source>
        <translation>Moniteur en direct</translation>
    </message>
    <message>
        <source>Until %1</source>
        <extracomment>%1 is the date and time at which the trend ends.</extracomment>
        <translation>Jusqu’au %1</translation>
    </message>
    <message>
        <source>The pressures are cuffless estimates. The band shows ±2 SD.</source>
        <translation>Les pressions sont des estimations sans brassard. La bande représente ±2 écarts-types.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingCard</name>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>&amp;Ouvrir un enregistrement…</translation>
    </message>
    <message>
        <source>Systolic over diastolic pressure</source>
        <translation>Pression systolique sur diastolique</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation>Pression du brassard</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>MAP</source>
        <extracomment>Mean arterial pressure.</extracomment>
        <translation>PAM</translation>
    </message>
    <message>
        <source>Pulse</source>
        <extracomment>Pulse rate.</extracomment>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>Good signal</source>
        <translation>Bon signal</translation>
    </message>
    <message>
        <source>Regular pulse.</source>
        <translation>Pouls régulier.</translation>
    </message>
    <message>
        <source>Low confidence</source>
        <extracomment>Quality of a reading.</extracomment>
        <translation>Fiabilité faible</translation>
    </message>
    <message>
        <source>Measure again.</source>
        <translation>Refaites la mesure.</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>Pas de mesure</translation>
    </message>
    <message>
        <source>Entered manually</source>
        <translation>Saisie manuelle</translation>
    </message>
    <message>
        <source>Stored reading</source>
        <extracomment>The reading was loaded from the patient&apos;s record.</extracomment>
        <translation>Issue du dossier</translation>
    </message>
    <message>
        <source>Entered in error</source>
        <translation>Saisie par erreur</translation>
    </message>
    <message>
        <source>Module reading</source>
        <extracomment>The reading was computed by a blood pressure module, not by Sphygma.</extracomment>
        <translation>Mesure du module</translation>
    </message>
    <message>
        <source>Sphygma cannot check the module&apos;s signal.</source>
        <translation>Sphygma ne peut pas vérifier le signal du module.</translation>
    </message>
    <message>
        <source>Blood pressure</source>
        <translation>Pression artérielle</translation>
    </message>
    <message>
        <source>Provisional: %1 mmHg</source>
        <translation>Provisoire&#xa0;: %1 mmHg</translation>
    </message>
    <message>
        <source>Keep the arm still.</source>
        <translation>Gardez le bras immobile.</translation>
    </message>
    <message>
        <source>Cancel  (Esc)</source>
        <translation>Annuler  (Échap)</translation>
    </message>
    <message>
        <source>&amp;Start  (Space)</source>
        <translation>&amp;Démarrer  (Espace)</translation>
    </message>
    <message>
        <source>Stop  (Esc)</source>
        <translation>Arrêter  (Échap)</translation>
    </message>
    <message>
        <source>Measure now  (Space)</source>
        <translation>Mesurer  (Espace)</translation>
    </message>
    <message>
        <source>Continue  (Space)</source>
        <translation>Continuer  (Espace)</translation>
    </message>
    <message>
        <source>Repeat  (Space)</source>
        <translation>Répéter  (Espace)</translation>
    </message>
    <message>
        <source>Manual entry…  (Space)</source>
        <translation>Saisir…  (Espace)</translation>
    </message>
    <message>
        <source>Irregular pulse. Average three readings.</source>
        <translation>Pouls irrégulier. Moyennez trois mesures.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingController</name>
    <message>
        <source>Saved</source>
        <extracomment>Status of a reading.</extracomment>
        <translation>Enregistrée</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Enregistrement…</translation>
    </message>
    <message>
        <source>Not saved</source>
        <extracomment>Status of a reading.</extracomment>
        <translation>Non enregistrée</translation>
    </message>
    <message>
        <source>No patient was open, so this reading is not saved.</source>
        <translation>Aucun patient n’était ouvert&#xa0;: cette mesure n’est pas enregistrée.</translation>
    </message>
    <message>
        <source>Save &amp;for a patient…</source>
        <extracomment>Button: assign the displayed reading to a patient.</extracomment>
        <translation>Rattac&amp;her à un patient…</translation>
    </message>
    <message>
        <source>No patient is open. Search for or scan a patient first, so that the reading is saved automatically.</source>
        <translation>Aucun patient ouvert. Recherchez-en ou scannez-en un d’abord&#xa0;: la mesure sera enregistrée automatiquement.</translation>
    </message>
    <message>
        <source>Arm si&amp;ze…</source>
        <extracomment>Button: edit the patient&apos;s arm circumference.</extracomment>
        <translation>&amp;Circonférence…</translation>
    </message>
    <message>
        <source>Reanalysis of the stored signal gives no reading.</source>
        <translation>Réanalysé, le signal conservé ne donne aucune mesure.</translation>
    </message>
    <message>
        <source>Reanalysis of the stored signal gives %1 mmHg.</source>
        <extracomment>%1 is a blood pressure.</extracomment>
        <translation>La nouvelle analyse du signal enregistré donne %1 mmHg.</translation>
    </message>
    <message>
        <source>Amend reading…</source>
        <extracomment>Button: replace the stored values with the result of the reanalysis.</extracomment>
        <translation>Rectifier la mesure…</translation>
    </message>
    <message>
        <source>Save for a patient</source>
        <translation>Rattacher à un patient</translation>
    </message>
    <message>
        <source>%1 mmHg at %2</source>
        <extracomment>%1 is a blood pressure, %2 a date and time.</extracomment>
        <translation>%1 mmHg, le %2</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Does this reading belong to this patient?</source>
        <translation>Cette mesure est-elle celle de ce patient&#xa0;?</translation>
    </message>
    <message>
        <source>%1 mmHg was measured at %2 with no patient open, and is not saved. Save it for %3? Otherwise it is discarded.</source>
        <extracomment>%1 is a blood pressure, %2 a date and time, and %3 identifies the patient.</extracomment>
        <translation>La mesure de %1 mmHg (%2) a été prise sans patient ouvert et n’est pas enregistrée. L’enregistrer pour %3&#xa0;? Sinon, elle sera abandonnée.</translation>
    </message>
    <message>
        <source>Amend to %1 mmHg</source>
        <translation>Rectifier à %1 mmHg</translation>
    </message>
    <message>
        <source>Amend</source>
        <translation>Rectifier</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingDialogs</name>
    <message>
        <source>%1 mmHg on %2, for %3</source>
        <extracomment>%1 is a blood pressure, %2 a date and time, %3 the patient.</extracomment>
        <translation>%1 mmHg le %2, pour %3</translation>
    </message>
    <message>
        <source>Failed measurement on %1, for %2</source>
        <extracomment>%1 is a date and time, %2 the patient.</extracomment>
        <translation>Mesure en échec du %1, pour %2</translation>
    </message>
    <message>
        <source>Not specified</source>
        <extracomment>The arm, posture or cuff size is not specified.</extracomment>
        <translation>Non précisé</translation>
    </message>
    <message>
        <source>BP (mmHg)</source>
        <extracomment>Label of the blood pressure field.</extracomment>
        <translation>PA (mmHg)</translation>
    </message>
    <message>
        <source>Systolic/diastolic, e.g. 120/80</source>
        <translation>Systolique/diastolique, p. ex. 120/80</translation>
    </message>
    <message>
        <source>Pulse</source>
        <extracomment>Label: pulse rate.</extracomment>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>bpm (optional)</source>
        <translation>bpm (facultatif)</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Now, or e.g. 8:30 or 2026-03-21 8:30</source>
        <extracomment>Placeholder. An empty field stands for the current time.</extracomment>
        <translation>Maintenant, ou p. ex. 8:30 ou 21/03/2026 8:30</translation>
    </message>
    <message>
        <source>Setting</source>
        <extracomment>Label: where the reading was taken, such as office or home.</extracomment>
        <translation>Contexte</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>Bras</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Cuff</source>
        <translation>Brassard</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Manual entry</source>
        <translation>Saisie manuelle</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Amend reading</source>
        <translation>Rectifier la mesure</translation>
    </message>
    <message>
        <source>Amend</source>
        <translation>Rectifier</translation>
    </message>
    <message>
        <source>Mark as entered in error</source>
        <translation>Marquer comme saisie par erreur</translation>
    </message>
    <message>
        <source>%1. The reading will stay in the list, struck through, and will be permanently excluded from all averages.</source>
        <extracomment>%1 identifies the reading.</extracomment>
        <translation>%1. La mesure restera dans la liste, barrée, et sera définitivement exclue de toutes les moyennes.</translation>
    </message>
    <message>
        <source>Mark</source>
        <extracomment>Button (verb) that marks a reading as entered in error.</extracomment>
        <translation>Marquer</translation>
    </message>
    <message>
        <source>Move to another patient</source>
        <translation>Déplacer vers un autre patient</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Patient</source>
        <extracomment>Label: the patient to whom the reading is moved.</extracomment>
        <translation>Patient</translation>
    </message>
    <message>
        <source>%1 on %2, for %3</source>
        <extracomment>%1 lists vital signs, %2 is a date and time, %3 the patient.</extracomment>
        <translation>%1 le %2, pour %3</translation>
    </message>
    <message>
        <source>Vital signs</source>
        <translation>Constantes</translation>
    </message>
    <message>
        <source>They are added to the reading of %1.</source>
        <extracomment>%1 identifies a reading and its patient.</extracomment>
        <translation>Elles complètent la mesure de %1.</translation>
    </message>
    <message>
        <source>Acknowledge alert</source>
        <translation>Acquitter l’alerte</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Acquitter</translation>
    </message>
    <message>
        <source>Symptoms</source>
        <translation>Symptômes</translation>
    </message>
    <message>
        <source>e.g. none, headache, dizziness</source>
        <translation>p. ex. aucun, céphalée, vertige</translation>
    </message>
    <message>
        <source>Action taken</source>
        <translation>Action menée</translation>
    </message>
    <message>
        <source>e.g. repeated after rest</source>
        <translation>p. ex. répétée après repos</translation>
    </message>
    <message>
        <source>Who was informed</source>
        <translation>Personne prévenue</translation>
    </message>
    <message>
        <source>Move all readings of this procedure (%1)</source>
        <extracomment>%1 is the name of a procedure, such as &quot;Office series&quot;.</extracomment>
        <translation>Déplacer toutes les mesures de cette procédure (%1)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingPresenter</name>
    <message>
        <source>During inflation</source>
        <extracomment>The reading was computed from the rising cuff pressure.</extracomment>
        <translation>Au gonflage</translation>
    </message>
    <message>
        <source>During deflation</source>
        <extracomment>The reading was computed from the falling cuff pressure.</extracomment>
        <translation>Au dégonflage</translation>
    </message>
    <message numerus="yes">
        <source>%n pulses</source>
        <translation>
            <numerusform>%n pulsation</numerusform>
            <numerusform>%n pulsations</numerusform>
        </translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>Pas de mesure</translation>
    </message>
    <message>
        <source>The signal gives no reliable reading.</source>
        <translation>Le signal ne donne aucune mesure fiable.</translation>
    </message>
    <message>
        <source>Stopped. No reading was taken.</source>
        <translation>Arrêté. Aucune mesure n’a été prise.</translation>
    </message>
    <message>
        <source>The measurement was aborted.</source>
        <translation>La mesure a été interrompue.</translation>
    </message>
    <message>
        <source>The cuff profile could not be used.</source>
        <translation>Le profil du brassard n’a pas pu être utilisé.</translation>
    </message>
    <message>
        <source>The file could not be used.</source>
        <translation>Le fichier n’a pas pu être utilisé.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingsCard</name>
    <message>
        <source>Readings</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>Column title: date and time of the reading.</extracomment>
        <translation>Heure</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Pulse</source>
        <extracomment>Title of a narrow column: pulse rate.</extracomment>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Catégorie</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Technical details</source>
        <translation>Détails techniques</translation>
    </message>
    <message>
        <source>&amp;Waveforms</source>
        <translation>&amp;Courbes</translation>
    </message>
    <message>
        <source>&amp;Amend…</source>
        <translation>Recti&amp;fier…</translation>
    </message>
    <message>
        <source>&amp;In error…</source>
        <extracomment>Short button: marks the reading as entered in error.</extracomment>
        <translation>Err&amp;onée…</translation>
    </message>
    <message>
        <source>Mov&amp;e…</source>
        <extracomment>Short button: moves the reading to another patient.</extracomment>
        <translation>&amp;Déplacer…</translation>
    </message>
    <message>
        <source>Details of the selected reading</source>
        <translation>Détails de la mesure sélectionnée</translation>
    </message>
    <message>
        <source>There are no readings in this period.</source>
        <translation>Aucune mesure sur cette période.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is the name of a measurement series, %2 its result.</extracomment>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Recorded by %1</source>
        <extracomment>%1 is a user name.</extracomment>
        <translation>Enregistrée par %1</translation>
    </message>
    <message>
        <source>cuff %1</source>
        <extracomment>%1 is a cuff size.</extracomment>
        <translation>brassard %1</translation>
    </message>
    <message>
        <source>adjustment no. %1</source>
        <extracomment>%1 is the number of the pressure sensor adjustment that was in effect.</extracomment>
        <translation>ajustage n° %1</translation>
    </message>
    <message>
        <source>Sphygma %1</source>
        <extracomment>%1 is the software version.</extracomment>
        <translation>Sphygma %1</translation>
    </message>
    <message>
        <source>Vital signs</source>
        <translation>Constantes</translation>
    </message>
    <message>
        <source>Conditions</source>
        <extracomment>Column title: the setting, arm and posture of a reading.</extracomment>
        <translation>Conditions</translation>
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
            <numerusform>%1 (%n an)</numerusform>
            <numerusform>%1 (%n ans)</numerusform>
        </translation>
    </message>
    <message>
        <source>Patient ID %1</source>
        <translation>Identifiant patient %1</translation>
    </message>
    <message>
        <source>%1 (DOB %2, ID %3)</source>
        <extracomment>%1 is the patient&apos;s name, %2 the date of birth and %3 the patient ID.</extracomment>
        <translation>%1 (né(e) le %2, ID %3)</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <extracomment>Time format; see QTime::toString.</extracomment>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>A range of dates.</extracomment>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>entered manually</source>
        <translation>manuelle</translation>
    </message>
    <message>
        <source>computed by the NIBP module</source>
        <translation>calculée par le module PNI</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importée</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulé</translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation>Pouls irrégulier</translation>
    </message>
    <message>
        <source>Amended</source>
        <translation>Rectifiée</translation>
    </message>
    <message>
        <source>; </source>
        <translation>&#xa0;; </translation>
    </message>
    <message>
        <source>%1, %2, by %3: %4</source>
        <extracomment>%1 is the kind of correction, %2 its date and time, %3 the user and %4 the reason.</extracomment>
        <translation>%1, %2, par %3&#xa0;: %4</translation>
    </message>
    <message>
        <source>Previously: %1, pulse %2, %3; %4.</source>
        <extracomment>The reading before it was amended: %1 is the pressure, %3 the date and time, %4 the setting, arm and posture.</extracomment>
        <translation>Auparavant&#xa0;: %1, pouls %2, %3&#xa0;; %4.</translation>
    </message>
    <message>
        <source>Previous note: %1</source>
        <translation>Note précédente&#xa0;: %1</translation>
    </message>
    <message>
        <source>Version %1, not yet signed</source>
        <translation>Version %1, pas encore signée</translation>
    </message>
    <message>
        <source>Draft: not yet signed</source>
        <translation>Brouillon&#xa0;: pas encore signé</translation>
    </message>
    <message>
        <source>Version %3, signed by %1 on %2</source>
        <translation>Version %3, signée par %1 le %2</translation>
    </message>
    <message>
        <source>Signed by %1 on %2</source>
        <extracomment>%1 is the user, %2 the date and time.</extracomment>
        <translation>Signé par %1 le %2</translation>
    </message>
    <message>
        <source>Failed</source>
        <extracomment>The measurement gave no reading.</extracomment>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Entered in error</source>
        <translation>Saisie par erreur</translation>
    </message>
    <message>
        <source>Cuffless estimate, excluded</source>
        <extracomment>&quot;Excluded&quot; means that the reading is not included in averages.</extracomment>
        <translation>Estimation sans brassard, exclue</translation>
    </message>
    <message>
        <source>Simulated, excluded</source>
        <translation>Simulée, exclue</translation>
    </message>
    <message>
        <source>Low confidence, excluded</source>
        <translation>Fiabilité faible, exclue</translation>
    </message>
    <message>
        <source>Standing, excluded</source>
        <translation>Debout, exclue</translation>
    </message>
    <message>
        <source>Excluded</source>
        <extracomment>A user excluded the reading from the averages.</extracomment>
        <translation>Exclue</translation>
    </message>
    <message>
        <source>Triggered, excluded</source>
        <translation>Déclenchée, exclue</translation>
    </message>
    <message>
        <source>female</source>
        <translation>féminin</translation>
    </message>
    <message>
        <source>male</source>
        <translation>masculin</translation>
    </message>
    <message>
        <source>other</source>
        <comment>sex</comment>
        <translation>autre</translation>
    </message>
    <message>
        <source>left arm</source>
        <translation>bras gauche</translation>
    </message>
    <message>
        <source>right arm</source>
        <translation>bras droit</translation>
    </message>
    <message>
        <source>sitting</source>
        <translation>assis</translation>
    </message>
    <message>
        <source>supine</source>
        <translation>couché</translation>
    </message>
    <message>
        <source>standing</source>
        <translation>debout</translation>
    </message>
    <message>
        <source>small adult</source>
        <extracomment>Cuff size.</extracomment>
        <translation>petit adulte</translation>
    </message>
    <message>
        <source>adult</source>
        <extracomment>Cuff size.</extracomment>
        <translation>adulte</translation>
    </message>
    <message>
        <source>large adult</source>
        <extracomment>Cuff size.</extracomment>
        <translation>grand adulte</translation>
    </message>
    <message>
        <source>extra large</source>
        <extracomment>Cuff size.</extracomment>
        <translation>très grand</translation>
    </message>
    <message>
        <source>%1, %2–%3 cm</source>
        <extracomment>%1 is a cuff size; %2 and %3 are the arm circumferences that it fits.</extracomment>
        <translation>%1, %2–%3 cm</translation>
    </message>
    <message>
        <source>office</source>
        <extracomment>Setting of a reading: the physician&apos;s office.</extracomment>
        <translation>cabinet</translation>
    </message>
    <message>
        <source>home</source>
        <extracomment>Setting of a reading: self-measurement at home.</extracomment>
        <translation>domicile</translation>
    </message>
    <message>
        <source>ambulatory</source>
        <extracomment>Setting of a reading: ambulatory blood pressure monitoring.</extracomment>
        <translation>ambulatoire</translation>
    </message>
    <message>
        <source>nurse</source>
        <translation>infirmier(ère)</translation>
    </message>
    <message>
        <source>physician</source>
        <translation>médecin</translation>
    </message>
    <message>
        <source>technician</source>
        <translation>technicien</translation>
    </message>
    <message>
        <source>administrator</source>
        <translation>administrateur</translation>
    </message>
    <message>
        <source>Patient added</source>
        <translation>Patient ajouté</translation>
    </message>
    <message>
        <source>Patient details changed</source>
        <translation>Identité du patient modifiée</translation>
    </message>
    <message>
        <source>Patients merged</source>
        <translation>Patients fusionnés</translation>
    </message>
    <message>
        <source>Patient viewed</source>
        <translation>Patient consulté</translation>
    </message>
    <message>
        <source>Patient exported</source>
        <translation>Patient exporté</translation>
    </message>
    <message>
        <source>Patient erased</source>
        <translation>Patient effacé</translation>
    </message>
    <message>
        <source>Reading added</source>
        <translation>Mesure ajoutée</translation>
    </message>
    <message>
        <source>Marked as entered in error</source>
        <translation>Marquée comme saisie par erreur</translation>
    </message>
    <message>
        <source>Moved to another patient</source>
        <translation>Déplacée vers un autre patient</translation>
    </message>
    <message>
        <source>Waveforms viewed</source>
        <translation>Courbes consultées</translation>
    </message>
    <message>
        <source>Report created</source>
        <translation>Compte rendu créé</translation>
    </message>
    <message>
        <source>Plot or recording exported</source>
        <translation>Graphique ou enregistrement exporté</translation>
    </message>
    <message>
        <source>Medication note added</source>
        <translation>Traitement noté</translation>
    </message>
    <message>
        <source>Medication note withdrawn</source>
        <translation>Note de traitement retirée</translation>
    </message>
    <message>
        <source>Alert acknowledged</source>
        <translation>Alerte acquittée</translation>
    </message>
    <message>
        <source>Settings changed</source>
        <translation>Réglages modifiés</translation>
    </message>
    <message>
        <source>Account added</source>
        <translation>Compte ajouté</translation>
    </message>
    <message>
        <source>Account changed</source>
        <translation>Compte modifié</translation>
    </message>
    <message>
        <source>Password set</source>
        <translation>Mot de passe défini</translation>
    </message>
    <message>
        <source>Signed in</source>
        <translation>Connexion</translation>
    </message>
    <message>
        <source>Sign-in failed</source>
        <translation>Échec de connexion</translation>
    </message>
    <message>
        <source>Backup created</source>
        <translation>Sauvegarde créée</translation>
    </message>
    <message>
        <source>Backup restored</source>
        <translation>Sauvegarde restaurée</translation>
    </message>
    <message>
        <source>Database copied</source>
        <translation>Base de données copiée</translation>
    </message>
    <message>
        <source>Study added</source>
        <translation>Examen ajouté</translation>
    </message>
    <message>
        <source>Study viewed</source>
        <translation>Examen consulté</translation>
    </message>
    <message>
        <source>Study reanalysed</source>
        <translation>Examen réanalysé</translation>
    </message>
    <message>
        <source>Interpretation drafted</source>
        <translation>Interprétation rédigée</translation>
    </message>
    <message>
        <source>Study report signed</source>
        <translation>Compte rendu d’examen signé</translation>
    </message>
    <message>
        <source>Report amendment started</source>
        <translation>Correction d’un compte rendu commencée</translation>
    </message>
    <message>
        <source>Study withdrawn</source>
        <translation>Examen retiré</translation>
    </message>
    <message>
        <source>Study report created</source>
        <translation>Compte rendu d’examen créé</translation>
    </message>
    <message>
        <source>Calibration saved</source>
        <translation>Calibration enregistrée</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Nocturnal monitoring started</source>
        <translation>Surveillance nocturne démarrée</translation>
    </message>
    <message>
        <source>Nocturnal monitoring recorded</source>
        <translation>Surveillance nocturne enregistrée</translation>
    </message>
    <message>
        <source>Reading excluded or included again</source>
        <translation>Mesure exclue ou réintégrée</translation>
    </message>
    <message>
        <source>ABPM study viewed</source>
        <translation>MAPA consultée</translation>
    </message>
    <message>
        <source>ABPM report drafted</source>
        <translation>Compte rendu de MAPA rédigé</translation>
    </message>
    <message>
        <source>ABPM report signed</source>
        <translation>Compte rendu de MAPA signé</translation>
    </message>
    <message>
        <source>ABPM report amendment started</source>
        <translation>Correction d’un compte rendu de MAPA commencée</translation>
    </message>
    <message>
        <source>ABPM report created</source>
        <translation>Compte rendu de MAPA créé</translation>
    </message>
    <message>
        <source>Device or cuff registered</source>
        <translation>Appareil ou brassard inscrit</translation>
    </message>
    <message>
        <source>Device checked</source>
        <translation>Appareil contrôlé</translation>
    </message>
    <message>
        <source>Service check signed</source>
        <translation>Contrôle signé</translation>
    </message>
    <message>
        <source>Adjustment undone</source>
        <translation>Ajustage révoqué</translation>
    </message>
    <message>
        <source>Readings imported</source>
        <translation>Mesures importées</translation>
    </message>
    <message>
        <source>Import undone</source>
        <translation>Import révoqué</translation>
    </message>
    <message>
        <source>Readings exported</source>
        <translation>Mesures exportées</translation>
    </message>
    <message>
        <source>Exported for research</source>
        <translation>Export pour la recherche</translation>
    </message>
    <message>
        <source>Readings queued in the outbox</source>
        <translation>Mesures placées dans la boîte d’envoi</translation>
    </message>
    <message>
        <source>Outbox sent or sending attempted</source>
        <translation>Envoi effectué ou tenté</translation>
    </message>
    <message>
        <source>Pending messages cancelled</source>
        <translation>Messages en attente annulés</translation>
    </message>
    <message>
        <source>Demo data created</source>
        <translation>Données de démonstration créées</translation>
    </message>
    <message>
        <source>%1, %2, by %3</source>
        <extracomment>%1 is the kind of correction, %2 its date and time, and %3 the user.</extracomment>
        <translation>%1, %2, par %3</translation>
    </message>
    <message>
        <source>No blood pressure</source>
        <translation>Sans pression artérielle</translation>
    </message>
    <message>
        <source>child</source>
        <extracomment>Cuff size.</extracomment>
        <translation>enfant</translation>
    </message>
    <message>
        <source>thigh</source>
        <extracomment>Cuff size.</extracomment>
        <translation>cuisse</translation>
    </message>
    <message>
        <source>forearm</source>
        <extracomment>Cuff size.</extracomment>
        <translation>avant-bras</translation>
    </message>
    <message>
        <source>Patient list imported</source>
        <translation>Liste de patients importée</translation>
    </message>
    <message>
        <source>Vital signs added</source>
        <translation>Constantes ajoutées</translation>
    </message>
    <message>
        <source>Worklist exported</source>
        <translation>Liste de travail exportée</translation>
    </message>
    <message>
        <source>List printed</source>
        <translation>Liste imprimée</translation>
    </message>
    <message>
        <source>Audit trail exported</source>
        <translation>Journal d’audit exporté</translation>
    </message>
    <message>
        <source>Backup verified</source>
        <translation>Sauvegarde vérifiée</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReportDocument</name>
    <message>
        <source>Not a certified medical device</source>
        <translation>N’est pas un dispositif médical certifié</translation>
    </message>
    <message>
        <source>Sphygma %1</source>
        <extracomment>%1 is the software version.</extracomment>
        <translation>Sphygma %1</translation>
    </message>
    <message>
        <source>Some characters of the name are missing because this computer has no font for them.</source>
        <translation>Certains caractères du nom manquent, car cet ordinateur n’a pas de police pour les afficher.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>La liste est vide.</translation>
    </message>
    <message>
        <source>Simulated data: a fictitious demo patient. No value comes from a real person.</source>
        <translation>Données simulées&#xa0;: patient fictif de démonstration. Aucune valeur ne provient d’une personne réelle.</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <extracomment>Footer; %1 is the date and time of the report, %2 its author.</extracomment>
        <translation>%1 par %2</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReportSaver</name>
    <message>
        <source>Saved as %1.</source>
        <extracomment>%1 is a file path.</extracomment>
        <translation>Enregistré sous %1.</translation>
    </message>
    <message>
        <source>The document was sent to the printer.</source>
        <translation>Le document a été envoyé à l’imprimante.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RestingRecordingView</name>
    <message>
        <source>F&amp;inish now</source>
        <translation>T&amp;erminer</translation>
    </message>
    <message>
        <source>&amp;Discard…</source>
        <translation>&amp;Abandonner…</translation>
    </message>
    <message>
        <source>Progress of the recording</source>
        <translation>Progression de l’enregistrement</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>Temps restant</translation>
    </message>
    <message>
        <source>Usable beats</source>
        <translation>Battements valides</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Fréq. cardiaque</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signaux</translation>
    </message>
    <message>
        <source>Discard the recording</source>
        <translation>Abandonner l’enregistrement</translation>
    </message>
    <message>
        <source>What has been recorded so far will be lost.</source>
        <translation>Ce qui a été enregistré jusqu’ici sera perdu.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>good</source>
        <extracomment>Signal quality, as in &quot;ECG: good&quot;.</extracomment>
        <translation>bon</translation>
    </message>
    <message>
        <source>clipped</source>
        <extracomment>Signal quality: the signal exceeds the input range.</extracomment>
        <translation>écrêté</translation>
    </message>
    <message>
        <source>motion artefact</source>
        <extracomment>Signal quality.</extracomment>
        <translation>artefact de mouvement</translation>
    </message>
    <message>
        <source>no clear beats</source>
        <extracomment>Signal quality.</extracomment>
        <translation>battements indistincts</translation>
    </message>
    <message>
        <source>no contact</source>
        <extracomment>Signal quality: an electrode or the sensor is off.</extracomment>
        <translation>pas de contact</translation>
    </message>
    <message>
        <source>samples lost</source>
        <extracomment>Signal quality.</extracomment>
        <translation>échantillons perdus</translation>
    </message>
    <message>
        <source>The recording cannot be written to disk. %1</source>
        <extracomment>%1 is the error message.</extracomment>
        <translation>L’enregistrement ne peut pas être écrit sur le disque. %1</translation>
    </message>
    <message>
        <source>Waiting for the acquisition unit…</source>
        <translation>En attente de l’unité d’acquisition…</translation>
    </message>
    <message>
        <source>Checking the signals…</source>
        <translation>Vérification des signaux…</translation>
    </message>
    <message>
        <source>Samples are being lost. Check the cable of the acquisition unit.</source>
        <translation>Des échantillons sont perdus. Vérifiez le câble de l’unité d’acquisition.</translation>
    </message>
    <message>
        <source>Check the electrodes and their leads.</source>
        <translation>Vérifiez les électrodes et leurs câbles.</translation>
    </message>
    <message>
        <source>Check the finger sensor, and that the hand is warm.</source>
        <translation>Vérifiez le capteur de doigt, et que la main est chaude.</translation>
    </message>
    <message>
        <source>Ask the patient to keep still.</source>
        <translation>Demandez au patient de ne pas bouger.</translation>
    </message>
    <message>
        <source>The rhythm is irregular, so these beats cannot be used. Inform a physician.</source>
        <translation>Le rythme est irrégulier&#xa0;: ces battements sont inexploitables. Prévenez un médecin.</translation>
    </message>
    <message>
        <source>No signal problems detected. The recording ends automatically.</source>
        <translation>Aucun problème de signal détecté. L’enregistrement s’arrêtera automatiquement.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>%1 is the number of usable beats, %2 the number of all beats.</extracomment>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>ECG: %1</source>
        <extracomment>%1 is the signal quality.</extracomment>
        <translation>ECG&#xa0;: %1</translation>
    </message>
    <message>
        <source>PPG: %1</source>
        <extracomment>Photoplethysmogram. %1 is the signal quality.</extracomment>
        <translation>PPG&#xa0;: %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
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
        <translation>Résultats sur le rythme</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Rhythm</source>
        <extracomment>Tab: the heart rhythm.</extracomment>
        <translation>Rythme</translation>
    </message>
    <message>
        <source>Shapes</source>
        <extracomment>Tab: the beats, grouped by their shape.</extracomment>
        <translation>Formes</translation>
    </message>
    <message>
        <source>Previous</source>
        <extracomment>Button: go to the previous place of the selected finding.</extracomment>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Next  (F3)</source>
        <extracomment>Button: go to the next place of the selected finding.</extracomment>
        <translation>Suivant  (F3)</translation>
    </message>
    <message>
        <source>A physician must confirm these automatic findings.</source>
        <translation>Un médecin doit confirmer ces résultats automatiques.</translation>
    </message>
    <message>
        <source>Relabel as</source>
        <extracomment>Followed by buttons with the letters of the classes of beats.</extracomment>
        <translation>Reclasser</translation>
    </message>
    <message>
        <source>All findings</source>
        <translation>Tous les événements</translation>
    </message>
    <message>
        <source>Artefacts</source>
        <translation>Artefacts</translation>
    </message>
    <message>
        <source>Annotations</source>
        <extracomment>The comments and markers that are stored in the recording.</extracomment>
        <translation>Annotations</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RhythmFormatter</name>
    <message>
        <source>Normal</source>
        <extracomment>A class of heartbeat.</extracomment>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Supraventricular</source>
        <extracomment>A class of heartbeat.</extracomment>
        <translation>Supraventriculaire</translation>
    </message>
    <message>
        <source>Ventricular</source>
        <extracomment>A class of heartbeat.</extracomment>
        <translation>Ventriculaire</translation>
    </message>
    <message>
        <source>Unclassified</source>
        <extracomment>A class of heartbeat.</extracomment>
        <translation>Non classé</translation>
    </message>
    <message>
        <source>%1 /min</source>
        <translation>%1 /min</translation>
    </message>
    <message>
        <source>too few beats</source>
        <extracomment>The recording has too few usable beats to look for atrial fibrillation.</extracomment>
        <translation>trop court</translation>
    </message>
    <message>
        <source>none found</source>
        <extracomment>No atrial fibrillation, or no pause, was found.</extracomment>
        <translation>non détecté</translation>
    </message>
    <message numerus="yes">
        <source>%1 %, %n episode(s)</source>
        <extracomment>%1 is the share of the time in atrial fibrillation.</extracomment>
        <translation>
            <numerusform>%1&#xa0;%, %n épisode</numerusform>
            <numerusform>%1&#xa0;%, %n épisodes</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 beats</source>
        <extracomment>%1 is the letter of a class of heartbeats: S, V or Q.</extracomment>
        <translation>Battements %1</translation>
    </message>
    <message>
        <source>%1 (%2 %)</source>
        <extracomment>%1 is a number of beats, %2 their share of all beats.</extracomment>
        <translation>%1 (%2&#xa0;%)</translation>
    </message>
    <message>
        <source>%1 couplets</source>
        <extracomment>Pairs of ectopic beats; %1 is S or V.</extracomment>
        <translation>Doublets %1</translation>
    </message>
    <message>
        <source>%1 runs</source>
        <extracomment>Three or more ectopic beats in a row; %1 is S or V.</extracomment>
        <translation>Salves %1</translation>
    </message>
    <message>
        <source>Longest %1 run</source>
        <extracomment>%1 is S or V.</extracomment>
        <translation>Salve %1 max.</translation>
    </message>
    <message>
        <source>%1 beats, %2</source>
        <extracomment>%1 is at least 3, and %2 is a heart rate with its unit.</extracomment>
        <translation>%1 batt., %2</translation>
    </message>
    <message>
        <source>%1 bigeminy</source>
        <extracomment>Followed by the number of episodes; %1 is S or V.</extracomment>
        <translation>Bigéminisme %1</translation>
    </message>
    <message>
        <source>%1 trigeminy</source>
        <extracomment>Followed by the number of episodes; %1 is S or V.</extracomment>
        <translation>Trigéminisme %1</translation>
    </message>
    <message>
        <source>Pauses ≥ 2 s</source>
        <translation>Pauses ≥ 2 s</translation>
    </message>
    <message>
        <source>Intervals ≥ 2 s</source>
        <translation>Intervalles ≥ 2 s</translation>
    </message>
    <message>
        <source>Longest pause</source>
        <translation>Pause max.</translation>
    </message>
    <message>
        <source>Longest interval</source>
        <translation>Intervalle max.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Atrial fibrillation</source>
        <translation>Fibrillation atriale</translation>
    </message>
    <message>
        <source>Minimum rate</source>
        <extracomment>The lowest heart rate.</extracomment>
        <translation>Fréquence min.</translation>
    </message>
    <message>
        <source>Mean rate</source>
        <extracomment>The mean heart rate.</extracomment>
        <translation>Fréquence moy.</translation>
    </message>
    <message>
        <source>Maximum rate</source>
        <extracomment>The highest heart rate.</extracomment>
        <translation>Fréquence max.</translation>
    </message>
    <message>
        <source>Automatic findings in %1 of readable ECG. A physician must confirm them. S: supraventricular, V: ventricular, Q: unclassified.</source>
        <extracomment>%1 is a duration such as 29:58.</extracomment>
        <translation>Résultats automatiques sur %1 d’ECG lisible. Un médecin doit les confirmer. S&#xa0;: supraventriculaire, V&#xa0;: ventriculaire, Q&#xa0;: non classé.</translation>
    </message>
    <message>
        <source>Automatic findings in %1 of RR intervals, without an ECG. A physician must confirm them.</source>
        <translation>Résultats automatiques sur %1 d’intervalles RR, sans ECG. Un médecin doit les confirmer.</translation>
    </message>
    <message>
        <source>Pause of %1 s</source>
        <translation>Pause de %1 s</translation>
    </message>
    <message>
        <source>Longest ventricular run</source>
        <translation>Plus longue salve ventriculaire</translation>
    </message>
    <message>
        <source>Longest supraventricular run</source>
        <translation>Plus longue salve supraventriculaire</translation>
    </message>
    <message>
        <source>Ventricular beat</source>
        <translation>Battement ventriculaire</translation>
    </message>
    <message>
        <source>Supraventricular beat</source>
        <translation>Battement supraventriculaire</translation>
    </message>
    <message>
        <source>Middle of the recording</source>
        <translation>Milieu de l’enregistrement</translation>
    </message>
    <message>
        <source>strip from %1</source>
        <extracomment>%1 is the time in the recording at which an ECG strip begins.</extracomment>
        <translation>tracé à partir de %1</translation>
    </message>
    <message>
        <source>%1 tachycardia</source>
        <extracomment>The longest run that is faster than 100 per minute; %1 is S or V.</extracomment>
        <translation>Tachycardie %1</translation>
    </message>
    <message>
        <source>Longest ventricular tachycardia</source>
        <translation>Plus longue tachycardie ventriculaire</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SamplingRateDialog</name>
    <message>
        <source>Sampling rate</source>
        <translation>Fréquence d’échantillonnage</translation>
    </message>
    <message>
        <source>The table has no time column.</source>
        <translation>Le tableau n’a pas de colonne de temps.</translation>
    </message>
    <message>
        <source>Open</source>
        <extracomment>Button (verb).</extracomment>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Samples per second</source>
        <translation>Échantillons par seconde</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SearchField</name>
    <message>
        <source>Find a patient</source>
        <translation>Rechercher un patient</translation>
    </message>
    <message>
        <source>Find or scan a patient  (Ctrl+F)</source>
        <translation>Chercher ou scanner  (Ctrl+F)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceCheckForm</name>
    <message>
        <source>Simulator: no fault (fast)</source>
        <translation>Simulateur&#xa0;: sans défaut (rapide)</translation>
    </message>
    <message>
        <source>Simulator: 3 % gain error (fast)</source>
        <translation>Simulateur&#xa0;: écart de 3&#xa0;% (rapide)</translation>
    </message>
    <message>
        <source>Simulator: air leak (fast)</source>
        <translation>Simulateur&#xa0;: fuite (rapide)</translation>
    </message>
    <message>
        <source>All six tests</source>
        <translation>Les six tests</translation>
    </message>
    <message>
        <source>Manual entry</source>
        <extracomment>The reference pressure is entered manually.</extracomment>
        <translation>Saisie manuelle</translation>
    </message>
    <message>
        <source>Ad&amp;just zero and span, then retest</source>
        <translation>A&amp;juster zéro et gain, puis retester</translation>
    </message>
    <message>
        <source>Model, number, certificate</source>
        <translation>Modèle, numéro, certificat</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Appareil</translation>
    </message>
    <message>
        <source>T&amp;ests</source>
        <translation>T&amp;ests</translation>
    </message>
    <message>
        <source>Re&amp;ference</source>
        <extracomment>Label: the source of the reference pressure.</extracomment>
        <translation>Ré&amp;férence</translation>
    </message>
    <message>
        <source>&amp;Instrument</source>
        <extracomment>Label: the reference manometer.</extracomment>
        <translation>Inst&amp;rument</translation>
    </message>
    <message>
        <source>Simulator&apos;s true pressure</source>
        <translation>Pression vraie du simulateur</translation>
    </message>
    <message>
        <source>As on the Measure page</source>
        <translation>Comme sur la page Mesure</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceFormatter</name>
    <message>
        <source>Zero</source>
        <extracomment>Service test: the zero offset of the pressure sensor.</extracomment>
        <translation>Zéro</translation>
    </message>
    <message>
        <source>Static pressure</source>
        <translation>Pression statique</translation>
    </message>
    <message>
        <source>Leak</source>
        <extracomment>Service test: the air leakage rate.</extracomment>
        <translation>Fuite</translation>
    </message>
    <message>
        <source>Rapid exhaust</source>
        <translation>Purge rapide</translation>
    </message>
    <message>
        <source>Overpressure cut-off</source>
        <translation>Coupure en surpression</translation>
    </message>
    <message>
        <source>Inflation time limit</source>
        <translation>Durée limite de gonflage</translation>
    </message>
    <message>
        <source>The sensor reading with the valves open.</source>
        <translation>Ce qu’indique le capteur, valves ouvertes.</translation>
    </message>
    <message>
        <source>The largest deviation from the reference, from 0 to 250 mmHg and back in steps of 50 mmHg.</source>
        <translation>Le plus grand écart à la référence, de 0 à 250 mmHg et retour, par paliers de 50.</translation>
    </message>
    <message>
        <source>The pressure drop in one minute at 250 mmHg, after one minute of settling.</source>
        <translation>La chute de pression en une minute à 250 mmHg, après une minute de stabilisation.</translation>
    </message>
    <message>
        <source>The time to vent from 260 to 15 mmHg through each valve alone. The longer time is reported.</source>
        <translation>Le temps de 260 à 15 mmHg par chaque valve seule. La plus lente est retenue.</translation>
    </message>
    <message>
        <source>The pressure at which the device vents automatically during slow inflation.</source>
        <translation>La pression à laquelle l’appareil se purge de lui-même lors d’une montée lente.</translation>
    </message>
    <message>
        <source>The time after which the device vents automatically when held at 100 mmHg.</source>
        <translation>Le temps au bout duquel l’appareil se purge de lui-même depuis 100 mmHg.</translation>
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
        <translation>Réussi</translation>
    </message>
    <message>
        <source>Failed</source>
        <extracomment>Result of a service test.</extracomment>
        <translation>Échec</translation>
    </message>
    <message>
        <source>none (factory calibration)</source>
        <extracomment>The sensor has not been adjusted.</extracomment>
        <translation>aucun (étalonnage d’usine)</translation>
    </message>
    <message>
        <source>zero %1 mmHg, span %2 %</source>
        <extracomment>A sensor adjustment: %1 is the offset, %2 the gain correction.</extracomment>
        <translation>zéro %1 mmHg, gain %2&#xa0;%</translation>
    </message>
    <message>
        <source>no. %1, %2</source>
        <extracomment>%1 is the sequence number of an adjustment, %2 its values.</extracomment>
        <translation>n° %1, %2</translation>
    </message>
    <message>
        <source>waiting for the rest interval to end</source>
        <translation>attente de la fin du repos de l’appareil</translation>
    </message>
    <message>
        <source>inflating to %1 mmHg</source>
        <translation>gonflage à %1 mmHg</translation>
    </message>
    <message>
        <source>deflating to %1 mmHg</source>
        <translation>dégonflage à %1 mmHg</translation>
    </message>
    <message>
        <source>settling</source>
        <extracomment>Step of a service test: waiting for the pressure to stabilise.</extracomment>
        <translation>stabilisation</translation>
    </message>
    <message>
        <source>reading the reference</source>
        <translation>lecture de la référence</translation>
    </message>
    <message>
        <source>measuring</source>
        <extracomment>Step of a service test.</extracomment>
        <translation>mesure</translation>
    </message>
    <message>
        <source>venting</source>
        <translation>purge</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is the name of a service test, %2 its current step or a remark.</extracomment>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>As found, the static error was %1. The sensor was adjusted: %2.</source>
        <translation>À l’état initial, l’erreur statique était de %1. Le capteur a été ajusté&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Direction</source>
        <extracomment>Column title: rising or falling pressure.</extracomment>
        <translation>Sens</translation>
    </message>
    <message>
        <source>Reference</source>
        <extracomment>Column title: the pressure shown by the reference manometer.</extracomment>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Indicated</source>
        <extracomment>Column title: the pressure shown by the device under test.</extracomment>
        <translation>Indiqué</translation>
    </message>
    <message>
        <source>Error</source>
        <extracomment>Column title: measurement error, device minus reference.</extracomment>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>As found</source>
        <extracomment>Column title: the indicated pressure before adjustment.</extracomment>
        <translation>État initial</translation>
    </message>
    <message>
        <source>As left</source>
        <extracomment>Column title: the indicated pressure after adjustment.</extracomment>
        <translation>État final</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>montée</translation>
    </message>
    <message>
        <source>falling</source>
        <translation>descente</translation>
    </message>
    <message>
        <source>two years from the end of the year (Germany)</source>
        <translation>2 ans dès la fin d’année (Allemagne)</translation>
    </message>
    <message>
        <source>every year</source>
        <translation>tous les ans</translation>
    </message>
    <message>
        <source>every two years</source>
        <translation>tous les deux ans</translation>
    </message>
    <message>
        <source>Cuff, %1</source>
        <extracomment>%1 is the cuff size.</extracomment>
        <translation>Brassard, %1</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Checked externally: %1</source>
        <extracomment>%1 is who performed the check.</extracomment>
        <translation>Contrôle externe&#xa0;: %1</translation>
    </message>
    <message>
        <source>All tests</source>
        <translation>Tous les tests</translation>
    </message>
    <message>
        <source>adjusted</source>
        <translation>ajusté</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>Blocked: %1</source>
        <extracomment>The device must not be used; %1 lists the failed tests.</extracomment>
        <translation>Bloqué&#xa0;: %1</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Hors service</translation>
    </message>
    <message>
        <source>Not checked yet</source>
        <translation>Pas encore contrôlé</translation>
    </message>
    <message>
        <source>Partly checked</source>
        <translation>Contrôlé en partie</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>En retard</translation>
    </message>
    <message>
        <source>OK</source>
        <extracomment>Service status: checked and not overdue.</extracomment>
        <translation>Conforme</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServicePage</name>
    <message>
        <source>Ser&amp;vice</source>
        <translation>Ma&amp;intenance</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Maintenance</translation>
    </message>
    <message>
        <source>&amp;Checks</source>
        <translation>&amp;Contrôles</translation>
    </message>
    <message>
        <source>E&amp;quipment</source>
        <translation>É&amp;quipement</translation>
    </message>
    <message>
        <source>&amp;Profiles</source>
        <extracomment>Tab: cuff profiles.</extracomment>
        <translation>&amp;Profils</translation>
    </message>
    <message>
        <source>The service tests are running. %1</source>
        <extracomment>%1 says what the device is doing.</extracomment>
        <translation>Les tests de maintenance sont en cours. %1</translation>
    </message>
    <message>
        <source>The service tests will stop, and their results so far will be lost.</source>
        <translation>Les tests de maintenance s’arrêteront, et leurs résultats déjà obtenus seront perdus.</translation>
    </message>
    <message>
        <source>A service check could not be saved, and will be lost.</source>
        <translation>Un contrôle de maintenance n’a pas pu être enregistré et sera perdu.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServicePlots</name>
    <message>
        <source>Service tests</source>
        <translation>Tests de maintenance</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Capteur</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Pression</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Overpressure limit</source>
        <extracomment>Legend entry: the pressure by which the device must have vented the cuff.</extracomment>
        <translation>Limite de surpression</translation>
    </message>
    <message>
        <source>Static pressure</source>
        <translation>Pression statique</translation>
    </message>
    <message>
        <source>Reference</source>
        <extracomment>Axis title: the pressure shown by the reference manometer.</extracomment>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Error</source>
        <extracomment>Panel title: measurement error, device minus reference.</extracomment>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Rising</source>
        <extracomment>Legend entry: points measured with rising pressure.</extracomment>
        <translation>Montée</translation>
    </message>
    <message>
        <source>Falling</source>
        <extracomment>Legend entry: points measured with falling pressure.</extracomment>
        <translation>Descente</translation>
    </message>
    <message>
        <source>As found</source>
        <extracomment>Legend entry: the errors before the sensor was adjusted.</extracomment>
        <translation>État initial</translation>
    </message>
    <message>
        <source>Limit</source>
        <extracomment>Legend entry: the maximum permissible error.</extracomment>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>Agreement with the reference</source>
        <translation>Concordance avec la référence</translation>
    </message>
    <message>
        <source>Mean of reading and reference</source>
        <translation>Moyenne de la mesure et de la référence</translation>
    </message>
    <message>
        <source>%1 error</source>
        <extracomment>Panel title; %1 is systolic, mean or diastolic pressure.</extracomment>
        <translation>%1&#xa0;: erreur</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Biais</translation>
    </message>
    <message>
        <source>± 1.96 SD</source>
        <translation>± 1,96 ET</translation>
    </message>
    <message>
        <source>Live signal</source>
        <translation>Signal en direct</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceReport</name>
    <message>
        <source>Service record %1</source>
        <extracomment>Report title; %1 is the number of the service check.</extracomment>
        <translation>Fiche de contrôle %1</translation>
    </message>
    <message>
        <source>Simulated: no real device was checked.</source>
        <translation>Simulation&#xa0;: aucun appareil réel n’a été contrôlé.</translation>
    </message>
    <message>
        <source>not signed</source>
        <translation>non signé</translation>
    </message>
    <message>
        <source>The next check is due on %1.</source>
        <translation>Le prochain contrôle est à faire pour le %1.</translation>
    </message>
    <message>
        <source>No due date is set until the static pressure test and the leak test have been passed.</source>
        <translation>Il n’y a pas d’échéance tant que le test statique et le test de fuite n’ont pas réussi.</translation>
    </message>
    <message>
        <source>The device must not be used on patients.</source>
        <translation>L’appareil ne doit pas être utilisé sur des patients.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Check interval: %1</source>
        <translation>Périodicité&#xa0;: %1</translation>
    </message>
    <message>
        <source>not specified</source>
        <extracomment>The reference instrument was not recorded.</extracomment>
        <translation>non précisé</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>The service status of the device.</extracomment>
        <translation>État</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Contrôlé par</translation>
    </message>
    <message>
        <source>Reference instrument</source>
        <translation>Instrument de référence</translation>
    </message>
    <message>
        <source>Entered by</source>
        <translation>Saisi par</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Technicien</translation>
    </message>
    <message>
        <source>Adjustment</source>
        <extracomment>The gain and offset correction of the pressure sensor.</extracomment>
        <translation>Ajustage</translation>
    </message>
    <message>
        <source>Drift at 200 mmHg</source>
        <translation>Dérive à 200 mmHg</translation>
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
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Limit</source>
        <extracomment>Column title: the permissible value.</extracomment>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Static pressure, in mmHg</source>
        <translation>Pression statique, en mmHg</translation>
    </message>
    <message>
        <source>Signed by %1 on %2</source>
        <extracomment>%1 is the user, %2 the date and time.</extracomment>
        <translation>Signé par %1 le %2</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>Non signé</translation>
    </message>
    <message>
        <source>The limits are those usually quoted for OIML R 16-2 and IEC 80601-2-30. This record is not a legal metrological verification unless an authorised person performed the check with a traceable reference.</source>
        <translation>Les limites sont celles habituellement citées pour l’OIML R 16-2 et l’IEC 80601-2-30. Cette fiche ne vaut contrôle métrologique légal que si une personne habilitée l’a établie avec une référence traçable.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceTestsView</name>
    <message>
        <source>Test results</source>
        <translation>Résultats des tests</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Limit</source>
        <extracomment>Column title: the limit that a test value must meet.</extracomment>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Pressure at the sensor</source>
        <translation>Pression au capteur</translation>
    </message>
    <message>
        <source>Reference manometer reading in mmHg</source>
        <translation>Valeur du manomètre de référence, en mmHg</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Has the cuff been removed from the patient?</source>
        <translation>Le brassard est-il retiré du patient&#xa0;?</translation>
    </message>
    <message>
        <source>These tests exceed the limits that are safe for an arm, and Sphygma&apos;s own safety limits are disabled while they run. Connect a rigid 500 ml vessel, or wrap the cuff around a cylinder.</source>
        <translation>Ces tests dépassent les limites sans danger pour un bras, et les limites de sécurité de Sphygma sont désactivées pendant leur durée. Raccordez un réservoir rigide de 500 ml, ou enroulez le brassard autour d’un cylindre.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Nobody is wearing the cuff</source>
        <translation>Personne ne porte le brassard</translation>
    </message>
    <message>
        <source>Stop  (Esc)</source>
        <translation>Arrêter  (Échap)</translation>
    </message>
    <message>
        <source>&amp;Start tests</source>
        <translation>&amp;Lancer les tests</translation>
    </message>
    <message>
        <source>Retry s&amp;ave</source>
        <translation>Enregistrer à nou&amp;veau</translation>
    </message>
    <message>
        <source>Sign &amp;and print…</source>
        <translation>&amp;Signer et imprimer…</translation>
    </message>
    <message>
        <source>Only a technician or an administrator can run the service tests.</source>
        <translation>Seul un technicien ou un administrateur peut lancer les tests de maintenance.</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>Service tests</source>
        <translation>Tests de maintenance</translation>
    </message>
    <message>
        <source>Remove the cuff from the patient, then connect a rigid 500 ml vessel and the reference manometer. The six tests take 15 minutes in total.</source>
        <translation>Retirez le brassard du patient, et raccordez un réservoir rigide de 500 ml et le manomètre de référence. Les six tests durent 15 minutes en tout.</translation>
    </message>
    <message>
        <source>Enter the reference manometer&apos;s reading and press Enter.</source>
        <translation>Saisissez la valeur du manomètre de référence et appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Connexion…</translation>
    </message>
    <message>
        <source>Tests aborted</source>
        <translation>Tests interrompus</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is the result (passed or failed), %2 the device&apos;s serial number.</extracomment>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>All values are within their limits.</source>
        <translation>Toutes les valeurs sont dans les limites.</translation>
    </message>
    <message>
        <source>The device is blocked for patient use until it passes the tests.</source>
        <translation>L’appareil est bloqué pour les patients jusqu’à ce qu’il réussisse les tests.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SettingsPage</name>
    <message>
        <source>Settin&amp;gs</source>
        <translation>Ré&amp;glages</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>C&amp;linic</source>
        <translation>Clini&amp;que</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Appareil</translation>
    </message>
    <message>
        <source>&amp;Interfaces</source>
        <translation>Inter&amp;faces</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SetupWizard</name>
    <message>
        <source>None yet</source>
        <extracomment>No device has been selected yet.</extracomment>
        <translation>Aucun pour l’instant</translation>
    </message>
    <message>
        <source>Simulated device</source>
        <translation>Appareil simulé</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Passer</translation>
    </message>
    <message>
        <source>Welcome to Sphygma</source>
        <translation>Bienvenue dans Sphygma</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>The language applies to the user interface and the reports on this computer. Sphygma is not a certified medical device, and no clinician has reviewed its translations.</source>
        <translation>La langue s’applique à l’interface et aux comptes rendus de ce poste. Sphygma n’est pas un dispositif médical certifié, et aucun clinicien n’a relu ses traductions.</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Clinique</translation>
    </message>
    <message>
        <source>The name of your clinic or practice appears at the top of every report.</source>
        <translation>Le nom de votre établissement ou cabinet figure en tête de chaque compte rendu.</translation>
    </message>
    <message>
        <source>Name</source>
        <extracomment>Label: the name of the clinic.</extracomment>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Compte</translation>
    </message>
    <message>
        <source>The first account is an administrator, who can add other accounts in Settings. Keep its password safe. If you skip this step, anyone who uses this computer has full access.</source>
        <translation>Le premier compte est un administrateur, qui peut créer d’autres comptes dans Réglages. Conservez son mot de passe en lieu sûr. Si vous passez cette étape, toute personne utilisant ce poste aura tous les droits.</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nom d’utilisateur</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>Confirm password</source>
        <translation>Confirmer le mot de passe</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Connect the blood pressure device and select its port. For a device from another manufacturer, select &quot;Other…&quot;. The simulated device lets you try every function, and its readings are marked as simulated.</source>
        <translation>Branchez le tensiomètre et choisissez son port. Pour un appareil d’un autre fabricant, choisissez «&#xa0;Autre…&#xa0;». L’appareil simulé permet d’essayer toutes les fonctions&#xa0;; ses mesures sont signalées comme simulées.</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SignedReportModel</name>
    <message>
        <source>This report was signed or withdrawn before your text could be saved. Your text was: %1</source>
        <translation>Ce compte rendu a été signé ou retiré avant l’enregistrement de votre texte. Votre texte était&#xa0;: %1</translation>
    </message>
    <message>
        <source>An interpretation could not be saved. It is kept on this computer until you open its report again.</source>
        <translation>Une interprétation n’a pas pu être enregistrée. Elle est conservée sur cet ordinateur jusqu’à la réouverture de son compte rendu.</translation>
    </message>
    <message>
        <source>An interpretation could not be saved and will be lost.</source>
        <translation>Une interprétation n’a pas pu être enregistrée et sera perdue.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SigningDialogs</name>
    <message>
        <source>Sign report</source>
        <translation>Signer le compte rendu</translation>
    </message>
    <message>
        <source>You are signing as %1. The report will then be locked, and any correction will create a new version.</source>
        <translation>Vous signez en tant que %1. Le compte rendu sera figé, et toute correction créera une nouvelle version.</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Signer</translation>
    </message>
    <message>
        <source>Correct report</source>
        <translation>Corriger le compte rendu</translation>
    </message>
    <message>
        <source>The signed version remains unchanged. The new version is pending review until it is signed.</source>
        <translation>La version signée reste inchangée. La nouvelle sera à relire jusqu’à sa signature.</translation>
    </message>
    <message>
        <source>Create new version</source>
        <translation>Créer une version</translation>
    </message>
    <message>
        <source>Reason</source>
        <extracomment>Label: the reason for correcting a report.</extracomment>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Shown in the new version</source>
        <translation>Figurera dans la nouvelle version</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StatusBar</name>
    <message>
        <source>No device selected</source>
        <translation>Aucun appareil sélectionné</translation>
    </message>
    <message>
        <source>Device in use for nocturnal monitoring</source>
        <translation>Appareil occupé par la surveillance nocturne</translation>
    </message>
    <message>
        <source>Lock  (Ctrl+L)</source>
        <translation>Verrouiller  (Ctrl+L)</translation>
    </message>
    <message>
        <source>Outbox: %1 pending</source>
        <extracomment>%1 is a number of messages.</extracomment>
        <translation>Envois en attente&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not a certified medical device</source>
        <translation>N’est pas un dispositif médical certifié</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Version %1</translation>
    </message>
    <message>
        <source>Demo database</source>
        <translation>Base de démo</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>%1 is the user&apos;s name, %2 their role.</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Unsafe database connection: see Settings</source>
        <translation>Connexion à la base non sûre&#xa0;: voir Réglages</translation>
    </message>
    <message>
        <source>Backup overdue</source>
        <translation>Sauvegarde en retard</translation>
    </message>
    <message>
        <source>Backup: %1</source>
        <translation>Sauvegarde&#xa0;: %1</translation>
    </message>
    <message>
        <source>No backup yet</source>
        <translation>Aucune sauvegarde</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StudyFormatter</name>
    <message>
        <source>Nocturnal</source>
        <extracomment>Type of study: triggered nocturnal monitoring.</extracomment>
        <translation>Nocturne</translation>
    </message>
    <message>
        <source>ABPM over %1</source>
        <extracomment>Type of study. %1 is a duration, such as &quot;24 h&quot;.</extracomment>
        <translation>MAPA sur %1</translation>
    </message>
    <message>
        <source>Baroreflex</source>
        <translation>Baroréflexe</translation>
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
        <translation>ECG et PPG en direct</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Pas de signal</translation>
    </message>
    <message>
        <source>1 s per line</source>
        <extracomment>The distance between the vertical lines of the live display.</extracomment>
        <translation>1 s par ligne</translation>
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
        <translation>Trier par %1</translation>
    </message>
    <message>
        <source>%1 (withdrawn)</source>
        <translation>%1 (retiré)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TakeHomeSheet</name>
    <message>
        <source>Your blood pressure</source>
        <translation>Votre tension artérielle</translation>
    </message>
    <message>
        <source>Home blood pressure diary</source>
        <translation>Relevé d’automesure</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>At the clinic on %1</source>
        <extracomment>%1 is a date.</extracomment>
        <translation>Au cabinet le %1</translation>
    </message>
    <message>
        <source>Your average at home, %1</source>
        <extracomment>%1 is a date range.</extracomment>
        <translation>Votre moyenne à domicile, %1</translation>
    </message>
    <message>
        <source>Your target is to stay below</source>
        <translation>Votre objectif est de rester sous</translation>
    </message>
    <message>
        <source>Your next check is due on</source>
        <translation>Votre prochain contrôle est prévu le</translation>
    </message>
    <message>
        <source>The upper number is the pressure while your heart beats, and the lower number is the pressure between beats. Both vary from hour to hour, so the average of many readings says more than any one of them. Do not change your medicines without asking us.</source>
        <translation>Le chiffre du haut est la pression pendant que votre cœur bat, celui du bas la pression entre les battements. Les deux varient d’heure en heure&#xa0;: la moyenne de nombreuses mesures en dit donc plus qu’une seule. Ne modifiez pas vos médicaments sans nous consulter.</translation>
    </message>
    <message>
        <source>How to measure at home</source>
        <translation>Comment mesurer à domicile</translation>
    </message>
    <message>
        <source>Do not smoke, drink coffee or exercise in the half hour before.</source>
        <translation>Évitez le tabac, le café et l’effort dans la demi-heure qui précède.</translation>
    </message>
    <message>
        <source>Sit quietly for five minutes, with your back supported and your feet on the floor.</source>
        <translation>Restez au calme cinq minutes, en position assise, le dos appuyé et les pieds au sol.</translation>
    </message>
    <message>
        <source>Put the cuff on your bare upper arm, and rest the arm at the height of your heart.</source>
        <translation>Placez le brassard sur le bras nu, et posez le bras à hauteur du cœur.</translation>
    </message>
    <message>
        <source>Always use the same arm.</source>
        <translation>Utilisez toujours le même bras.</translation>
    </message>
    <message>
        <source>Never use your left arm.</source>
        <translation>N’utilisez jamais le bras gauche.</translation>
    </message>
    <message>
        <source>Never use your right arm.</source>
        <translation>N’utilisez jamais le bras droit.</translation>
    </message>
    <message>
        <source>Take two readings, a minute or two apart, without talking. Write down both.</source>
        <translation>Faites deux mesures à une ou deux minutes d’intervalle, sans parler. Notez les deux.</translation>
    </message>
    <message>
        <source>Do this for seven days: in the morning before your medicines, and in the evening.</source>
        <translation>Faites-le pendant sept jours&#xa0;: le matin avant vos médicaments, et le soir.</translation>
    </message>
    <message>
        <source>When to get help</source>
        <translation>Quand demander de l’aide</translation>
    </message>
    <message>
        <source>Contact us the same day if, after a rest and a second reading, the upper number is %1 or more, the lower number is %2 or more, or the upper number is %3 or less.</source>
        <translation>Contactez-nous le jour même si, après un repos et une seconde mesure, le chiffre du haut est de %1 ou plus, celui du bas de %2 ou plus, ou celui du haut de %3 ou moins.</translation>
    </message>
    <message>
        <source>Whatever the numbers, call the emergency services for chest pain, breathlessness, fainting, a sudden severe headache, or sudden weakness or trouble with speech or sight.</source>
        <translation>Quels que soient les chiffres, appelez les urgences en cas de douleur dans la poitrine, d’essoufflement, d’évanouissement, de mal de tête brutal et intense, ou de faiblesse ou de troubles soudains de la parole ou de la vue.</translation>
    </message>
    <message>
        <source>Call your maternity unit at once for a reading of 160/110 or more (either number), a lasting headache, pain below the ribs or sudden swelling.</source>
        <translation>Appelez aussitôt votre maternité à partir de 160/110 (un seul chiffre suffit), ou en cas de mal de tête persistant, de douleur sous les côtes ou de gonflement soudain.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Narrow column title: the first or second reading.</extracomment>
        <translation>N°</translation>
    </message>
    <message>
        <source>Morning</source>
        <translation>Matin</translation>
    </message>
    <message>
        <source>Evening</source>
        <translation>Soir</translation>
    </message>
    <message>
        <source>Upper (SYS)</source>
        <extracomment>Column titles: the systolic and diastolic pressure as a home monitor labels them, and the pulse rate.</extracomment>
        <translation>Haut (SYS)</translation>
    </message>
    <message>
        <source>Lower (DIA)</source>
        <translation>Bas (DIA)</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pouls</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TrendCard</name>
    <message>
        <source>%1 mmHg, pulse %2</source>
        <extracomment>%1 is a blood pressure, %2 a pulse rate.</extracomment>
        <translation>%1 mmHg, pouls %2</translation>
    </message>
    <message>
        <source>Click a point to open its waveforms</source>
        <translation>Cliquez sur un point pour ouvrir ses courbes</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TrendFigure</name>
    <message>
        <source>%1, daily mean</source>
        <extracomment>Legend entry; %1 is the setting (office or home).</extracomment>
        <translation>%1, moyenne par jour</translation>
    </message>
    <message>
        <source>%1, weekly mean</source>
        <translation>%1, moyenne par semaine</translation>
    </message>
    <message>
        <source>%1, monthly mean</source>
        <translation>%1, moyenne par mois</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>Time since %1</source>
        <extracomment>Axis title; %1 is a date.</extracomment>
        <translation>Temps depuis le %1</translation>
    </message>
    <message>
        <source>days</source>
        <translation>jours</translation>
    </message>
    <message>
        <source>Some of the excluded readings are simulated.</source>
        <translation>Certaines des mesures exclues sont simulées.</translation>
    </message>
    <message>
        <source>office</source>
        <extracomment>Legend entry: readings taken in the physician&apos;s office.</extracomment>
        <translation>cabinet</translation>
    </message>
    <message>
        <source>home</source>
        <extracomment>Legend entry: readings taken at home.</extracomment>
        <translation>domicile</translation>
    </message>
    <message>
        <source>ABPM</source>
        <extracomment>Legend entry: readings from ambulatory blood pressure monitoring.</extracomment>
        <translation>MAPA</translation>
    </message>
    <message>
        <source>excluded</source>
        <extracomment>Legend entry: readings excluded from the averages.</extracomment>
        <translation>exclues</translation>
    </message>
    <message>
        <source>outside alert limits</source>
        <translation>hors limites d’alerte</translation>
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
        <translation>Bandes de catégories&#xa0;: %1</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <extracomment>Time format for axis ticks; see QTime::toString.</extracomment>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>d MMM</source>
        <extracomment>Date format for axis ticks; see QDate::toString.</extracomment>
        <translation>d MMM</translation>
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
        <translation>Tendance des pressions systolique et diastolique et du pouls</translation>
    </message>
    <message>
        <source>No readings in this period</source>
        <translation>Aucune mesure sur cette période</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::UnsavedReadingsBar</name>
    <message>
        <source>Discard…</source>
        <translation>Abandonner…</translation>
    </message>
    <message>
        <source>Not saved yet: %1.</source>
        <extracomment>%1 identifies the reading and its patient.</extracomment>
        <translation>Pas encore enregistrée&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n readings have not been saved yet.</source>
        <translation>
            <numerusform>%n mesure n’est pas encore enregistrée.</numerusform>
            <numerusform>%n mesures ne sont pas encore enregistrées.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 Sphygma will keep trying. The unsaved readings are kept on this computer.</source>
        <extracomment>%1 is the error message.</extracomment>
        <translation>%1 Sphygma continue d’essayer. Les mesures en attente sont conservées sur cet ordinateur.</translation>
    </message>
    <message>
        <source>%1 Sphygma will keep trying. Do not close it.</source>
        <translation>%1 Sphygma continue d’essayer. Ne le fermez pas.</translation>
    </message>
    <message>
        <source>Discard unsaved reading</source>
        <translation>Abandonner la mesure non enregistrée</translation>
    </message>
    <message>
        <source>This reading will be lost: %1. Write it down first if you need it.</source>
        <translation>Cette mesure sera perdue&#xa0;: %1. Notez-la d’abord si nécessaire.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ValidationFormatter</name>
    <message>
        <source>Factory default</source>
        <extracomment>The built-in analysis profile.</extracomment>
        <translation>Profil d’usine</translation>
    </message>
    <message>
        <source>Before: factory default</source>
        <translation>Avant&#xa0;: profil d’usine</translation>
    </message>
    <message>
        <source>After: cross-validated</source>
        <translation>Après&#xa0;: validation croisée</translation>
    </message>
    <message>
        <source>met</source>
        <extracomment>A validation criterion is fulfilled.</extracomment>
        <translation>rempli</translation>
    </message>
    <message>
        <source>not met</source>
        <translation>non rempli</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Pression</translation>
    </message>
    <message>
        <source>MAE</source>
        <extracomment>Column title: mean absolute error.</extracomment>
        <translation>EAM</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Biais</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>ET</translation>
    </message>
    <message>
        <source>Criterion 1</source>
        <translation>Critère 1</translation>
    </message>
    <message>
        <source>Subject SD</source>
        <extracomment>Column title: the standard deviation of the subjects&apos; mean errors.</extracomment>
        <translation>ET sujets</translation>
    </message>
    <message>
        <source>SD limit</source>
        <extracomment>Column title: the largest subject SD that criterion 2 allows.</extracomment>
        <translation>Limite ET</translation>
    </message>
    <message>
        <source>Criterion 2</source>
        <translation>Critère 2</translation>
    </message>
    <message>
        <source>Recordings with a reading: %1 of %2. Subjects: %3.</source>
        <translation>Enregistrements avec mesure&#xa0;: %1 sur %2. Sujets&#xa0;: %3.</translation>
    </message>
    <message>
        <source>These results come from simulated recordings, not from people.</source>
        <translation>Ces chiffres proviennent d’enregistrements simulés, et non de personnes.</translation>
    </message>
    <message>
        <source>There are too few subjects to claim accuracy: ISO 81060-2 requires at least %1.</source>
        <translation>Les sujets sont trop peu nombreux pour conclure&#xa0;: l’ISO 81060-2 en exige au moins %1.</translation>
    </message>
    <message>
        <source>Meeting the criteria is not a validation: ISO 81060-2 also specifies the subjects and the procedure.</source>
        <translation>Les critères seuls ne valent pas validation&#xa0;: l’ISO 81060-2 fixe aussi qui est mesuré, et comment.</translation>
    </message>
    <message>
        <source>Errors are reading minus reference, in mmHg; MAE is the mean absolute error. Criterion 1: a bias within ±5 and an SD of at most 8. Criterion 2: the SD of the subjects&apos; mean errors is small enough that, with the observed bias, 85 % of a normal distribution lies within ±10. Both criteria are as usually quoted for ISO 81060-2, and have not been checked against the text of the standard.</source>
        <translation>Les erreurs sont la mesure moins la référence, en mmHg&#xa0;; l’EAM est la moyenne de leurs valeurs absolues. Critère 1&#xa0;: un biais dans ±5 et un écart-type (ET) de 8 au plus. Critère 2&#xa0;: l’ET des erreurs moyennes par sujet est assez faible pour qu’avec le biais trouvé, une loi normale ait 85&#xa0;% de ses valeurs dans ±10. Les deux sont tels qu’on les cite habituellement pour l’ISO 81060-2, et n’ont pas été vérifiés dans son texte.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ValidationReport</name>
    <message>
        <source>Agreement with reference values</source>
        <translation>Concordance</translation>
    </message>
    <message>
        <source>Bland–Altman plots. %1</source>
        <extracomment>Heading; %1 names the method that was evaluated.</extracomment>
        <translation>Diagrammes de Bland–Altman. %1</translation>
    </message>
    <message>
        <source>Recordings without a reading (excluded from all statistics)</source>
        <translation>Enregistrements sans mesure (exclus de toutes les statistiques)</translation>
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
        <translation>Moyen</translation>
    </message>
    <message>
        <source>Average so far</source>
        <translation>Moyenne provisoire</translation>
    </message>
    <message>
        <source>irregular</source>
        <translation>irrégulier</translation>
    </message>
    <message>
        <source>Today&apos;s readings</source>
        <translation>Mesures du jour</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Aujourd’hui</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>Previous visits</source>
        <translation>Visites précédentes</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::VitalSignsCard</name>
    <message>
        <source>Vital signs</source>
        <translation>Constantes</translation>
    </message>
    <message>
        <source>No vital signs in this period. Press F4 to enter them.</source>
        <translation>Aucune constante sur la période. Saisie par F4.</translation>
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
        <translation>Fréq. respiratoire</translation>
    </message>
    <message>
        <source>/min</source>
        <translation>/min</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Température</translation>
    </message>
    <message>
        <source>°C</source>
        <translation>°C</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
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
        <translation>Pression estimée, mmHg</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Fréq. cardiaque</translation>
    </message>
    <message>
        <source>SpO2, %</source>
        <translation>SpO2,&#xa0;%</translation>
    </message>
    <message>
        <source>Respiratory rate</source>
        <translation>Fréq. respiratoire</translation>
    </message>
    <message>
        <source>Uncalibrated: no blood pressure is shown and pressure alarms are off until you calibrate with a cuff reading.</source>
        <translation>Non calibrée&#xa0;: ni pression ni alarme de pression avant une calibration au brassard.</translation>
    </message>
    <message>
        <source>Calibrated just now</source>
        <translation>Calibrée à l’instant</translation>
    </message>
    <message>
        <source>Calibrated %1 min ago</source>
        <translation>Calibrée il y a %1 min</translation>
    </message>
    <message>
        <source>%1. The estimate has become too uncertain: calibrate again.</source>
        <extracomment>%1 says when the last calibration was.</extracomment>
        <translation>%1. L’estimation est devenue trop incertaine&#xa0;: recalibrez.</translation>
    </message>
    <message>
        <source>%1 cuff readings, RMS error %2 mmHg</source>
        <extracomment>%1 is the number of calibration readings, at least 2. %2 is their leave-one-out systolic error.</extracomment>
        <translation>%1 mesures au brassard, erreur RMS %2 mmHg</translation>
    </message>
    <message>
        <source>Alarm ≤ %1, ≥ %2</source>
        <extracomment>The lower and upper alarm limits.</extracomment>
        <translation>Alarme ≤ %1, ≥ %2</translation>
    </message>
    <message>
        <source>Alarm ≤ %1</source>
        <extracomment>The lower alarm limit.</extracomment>
        <translation>Alarme ≤ %1</translation>
    </message>
    <message>
        <source>Derived from beats</source>
        <extracomment>The respiratory rate is estimated from the heartbeats.</extracomment>
        <translation>Via les battements</translation>
    </message>
    <message>
        <source>Systolic ± %1</source>
        <extracomment>%1 is the uncertainty of the systolic estimate in mmHg (2 SD).</extracomment>
        <translation>PAS ± %1</translation>
    </message>
    <message>
        <source>Alarm off</source>
        <translation>Alarme désactivée</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::WorklistView</name>
    <message>
        <source>Show all</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>Worklist</source>
        <extracomment>The second text is a suggested file name.</extracomment>
        <translation>Liste de travail</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xporter…</translation>
    </message>
    <message>
        <source>The list could not be loaded.</source>
        <translation>La liste n’a pas pu être chargée.</translation>
    </message>
    <message numerus="yes">
        <source>The first %n patients</source>
        <translation>
            <numerusform>Le %n premier patient</numerusform>
            <numerusform>Les %n premiers patients</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n patients</source>
        <translation>
            <numerusform>%n patient</numerusform>
            <numerusform>%n patients</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the worklist</source>
        <translation>Exporter la liste de travail</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Imprime&amp;r…</translation>
    </message>
    <message>
        <source>worklist</source>
        <translation>liste-de-travail</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Workstation</name>
    <message>
        <source>The translation is not installed, so the interface stays in English.</source>
        <translation>La traduction n’est pas installée&#xa0;: l’interface reste en anglais.</translation>
    </message>
    <message>
        <source>No database was found at %1, so a new, empty one was created. If your database was moved, select it in Settings before you measure.</source>
        <translation>Aucune base n’a été trouvée à l’emplacement %1&#xa0;: une nouvelle base vide a été créée. Si la vôtre a été déplacée, choisissez-la dans Réglages avant de mesurer.</translation>
    </message>
    <message>
        <source>The language will change at the next start, because something is still running or unsaved.</source>
        <translation>Une opération est en cours ou non enregistrée&#xa0;: la langue changera au prochain démarrage.</translation>
    </message>
</context>
</TS>
