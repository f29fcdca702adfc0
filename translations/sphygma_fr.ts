<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR" sourcelanguage="en">
<context>
    <name>Message</name>
    <message>
        <source>--column must be like date=TITLE or date=1, with one of %1.</source>
        <translation>--column doit être de la forme date=TITRE ou date=1, avec l’un de ces noms&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file has no column &quot;%1&quot;.</source>
        <translation>Le fichier n’a pas de colonne «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>No receiver is set. Give --to, or set one with: settings --receiver</source>
        <translation>Aucun destinataire n’est défini. Indiquez --to, ou définissez-en un avec&#xa0;: settings --receiver</translation>
    </message>
    <message>
        <source>--from lies after --to.</source>
        <translation>--from est postérieur à --to.</translation>
    </message>
    <message>
        <source>Timed readings must be at least 5 minutes apart, or 0 for none.</source>
        <translation>Les mesures programmées doivent être espacées d’au moins 5 minutes&#xa0;; 0 pour n’en prendre aucune.</translation>
    </message>
    <message>
        <source>Only a simulated night can begin at another time than now.</source>
        <translation>Seule une nuit simulée peut commencer à un autre moment que maintenant.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a text in quotes.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un texte entre guillemets.</translation>
    </message>
    <message>
        <source>The monitor noted movement.</source>
        <translation>Le tensiomètre a détecté un mouvement.</translation>
    </message>
    <message>
        <source>Readings that failed, are estimates or were entered in error were left out: %1.</source>
        <translation>Mesures en échec, estimées ou saisies par erreur, qui ont été exclues&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Letters that GDT&apos;s character set lacks were replaced: %1.</source>
        <translation>Des lettres absentes du jeu de caractères GDT ont été remplacées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Simulated readings were left out: %1. On request they go out, marked as test data.</source>
        <translation>Mesures simulées exclues&#xa0;: %1. Sur demande, elles sont envoyées, marquées comme données de test.</translation>
    </message>
    <message>
        <source>A WFDB annotation has no duration, no time before the start and at most 255 characters. Annotations that lost something: %1. EDF+ keeps all.</source>
        <translation>Une annotation WFDB n’a ni durée ni temps antérieur au début, et compte au plus 255 caractères. Annotations ayant perdu quelque chose&#xa0;: %1. EDF+ conserve tout.</translation>
    </message>
    <message>
        <source>The stored curves of this reading are damaged.</source>
        <translation>Les courbes enregistrées de cette mesure sont endommagées.</translation>
    </message>
    <message>
        <source>Name the socket of one sensor at least, as in ecg=2.</source>
        <translation>Indiquez la prise d’au moins un capteur, comme dans ecg=2.</translation>
    </message>
    <message>
        <source>The last part of the night was NOT saved. %1</source>
        <translation>La dernière partie de la nuit n’a PAS été enregistrée. %1</translation>
    </message>
    <message>
        <source>The night cannot be saved just now. It goes on, and is saved later. %1</source>
        <translation>La nuit ne peut pas être enregistrée pour l’instant. Elle continue et sera enregistrée plus tard. %1</translation>
    </message>
    <message>
        <source>The note</source>
        <translation>La note</translation>
    </message>
</context>
<context>
    <name>sphygma::Message</name>
    <message>
        <source>The corrections in %1 were applied.</source>
        <translation>Les corrections de %1 ont été appliquées.</translation>
    </message>
    <message>
        <source>The table has titles, but no readings.</source>
        <translation>Le tableau a des titres, mais aucune mesure.</translation>
    </message>
    <message>
        <source>No row could be read. Line %1: %2</source>
        <translation>Aucune ligne n’a pu être lue. Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Messages that wait for other addresses or patients: %1. See the outbox.</source>
        <translation>Messages en attente pour d’autres adresses ou patients&#xa0;: %1. Voir la boîte d’envoi.</translation>
    </message>
    <message>
        <source>%1 What is queued goes out with the next attempt.</source>
        <translation>%1 Ce qui est en file partira à la prochaine tentative.</translation>
    </message>
    <message>
        <source>%1
Run with --help for more.</source>
        <translation>%1
Lancez avec --help pour en savoir plus.</translation>
    </message>
    <message>
        <source>The note</source>
        <translation>La note</translation>
    </message>
    <message>
        <source>The register could not be read, so no adjustment of the device was applied. %1</source>
        <translation>Le registre n’a pas pu être lu&#xa0;: aucun ajustage de l’appareil n’a été appliqué. %1</translation>
    </message>
    <message>
        <source>The reading was NOT saved. %1</source>
        <translation>La mesure n’a PAS été enregistrée. %1</translation>
    </message>
    <message>
        <source>The result could not be written to standard output.</source>
        <translation>Le résultat n’a pas pu être écrit sur la sortie standard.</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>Rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>The recording ended early. %1</source>
        <translation>L’enregistrement s’est terminé prématurément. %1</translation>
    </message>
    <message>
        <source>Give --role, --enable or --disable.</source>
        <translation>Indiquez --role, --enable ou --disable.</translation>
    </message>
    <message>
        <source>Reading %1 is not among those of this review.</source>
        <translation>La mesure %1 ne fait pas partie de ce bilan.</translation>
    </message>
    <message>
        <source>The signed report has other sleep times. These numbers are not signed.</source>
        <translation>Le compte rendu signé a d’autres heures de sommeil. Ces chiffres ne sont pas signés.</translation>
    </message>
    <message>
        <source>The database was brought to this version&apos;s format. As it was, it is kept in %1.</source>
        <translation>La base a été convertie au format de cette version. Son état antérieur est conservé dans %1.</translation>
    </message>
    <message>
        <source>There was no database at %1, so this is a new and empty one.</source>
        <translation>Il n’y avait pas de base à l’emplacement %1&#xa0;: celle-ci est nouvelle et vide.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>The database does not pass the check. Findings: %1. The first: %2</source>
        <translation>La base échoue à la vérification. Anomalies&#xa0;: %1. La première&#xa0;: %2</translation>
    </message>
    <message>
        <source>--to is empty.</source>
        <translation>--to est vide.</translation>
    </message>
    <message>
        <source>There is no check %1.</source>
        <translation>Il n’y a pas de contrôle %1.</translation>
    </message>
    <message>
        <source>This device has no pump, so it takes no readings by itself.</source>
        <translation>Cet appareil n’a pas de pompe&#xa0;: il ne prend pas de mesure de lui-même.</translation>
    </message>
    <message>
        <source>The night was interrupted. The same command goes on with it.</source>
        <translation>La nuit a été interrompue. La même commande permet de la poursuivre.</translation>
    </message>
    <message>
        <source>The night was ended by a fault. %1</source>
        <translation>Un défaut a mis fin à la nuit. %1</translation>
    </message>
    <message>
        <source>A password is needed. Give it on standard input, or in %1.</source>
        <translation>Un mot de passe est requis. Fournissez-le sur l’entrée standard ou dans %1.</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>Les deux mots de passe diffèrent.</translation>
    </message>
    <message>
        <source>This would erase %1. Give that number after --confirm.</source>
        <translation>Cela effacerait %1. Indiquez ce numéro après --confirm.</translation>
    </message>
    <message>
        <source>This time lies in the future. Check it.</source>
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
        <source>These tests go beyond what an arm may bear. Make sure that nobody wears the cuff, and say so with --no-patient.</source>
        <translation>Ces tests dépassent ce qu’un bras peut supporter. Assurez-vous que personne ne porte le brassard, et confirmez-le avec --no-patient.</translation>
    </message>
    <message>
        <source>The static test needs the reference manometer&apos;s values: type them in, or give --reference DEVICE.</source>
        <translation>Le test statique exige les valeurs du manomètre de référence&#xa0;: saisissez-les, ou indiquez --reference APPAREIL.</translation>
    </message>
    <message>
        <source>The reference instrument</source>
        <translation>L’instrument de référence</translation>
    </message>
    <message>
        <source>The device has failed, and is blocked for patients until it passes.</source>
        <translation>L’appareil a échoué et est bloqué pour les patients jusqu’à ce qu’il réussisse les tests.</translation>
    </message>
    <message>
        <source>The check was NOT saved. %1</source>
        <translation>Le contrôle n’a PAS été enregistré. %1</translation>
    </message>
    <message>
        <source>That time lies in the future.</source>
        <translation>Cette heure est dans le futur.</translation>
    </message>
    <message>
        <source>There is no whole, undisturbed pulse. Check the sensor.</source>
        <translation>Il n’y a aucune pulsation entière et non perturbée. Vérifiez le capteur.</translation>
    </message>
    <message>
        <source>These figures come from simulated recordings, not from people.</source>
        <translation>Ces chiffres proviennent d’enregistrements simulés, et non de personnes.</translation>
    </message>
    <message>
        <source>%1: The reading is far from its reference. Check both.</source>
        <translation>%1&#xa0;: la mesure est éloignée de sa référence. Vérifiez les deux.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives no systolic pressures in mmHg that follow the R peaks.</source>
        <translation>«&#xa0;%1&#xa0;» ne donne pas de pressions systoliques en mmHg qui suivent les pics R.</translation>
    </message>
    <message>
        <source>The baroreflex needs an ECG. The channels are: %1.</source>
        <translation>Le baroréflexe exige un ECG. Les voies sont&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The beats were corrected by hand.</source>
        <translation>Les battements ont été corrigés à la main.</translation>
    </message>
    <message>
        <source>The ECG has no usable beats. Check the electrodes.</source>
        <translation>L’ECG n’a aucun battement exploitable. Vérifiez les électrodes.</translation>
    </message>
    <message>
        <source>For %1 % of the beats the rhythm is irregular, as in atrial fibrillation. The baroreflex and heart-rate variability can be measured only in sinus rhythm.</source>
        <translation>Pour %1&#xa0;% des battements, le rythme est irrégulier, comme dans la fibrillation atriale. Le baroréflexe et la variabilité de la fréquence cardiaque ne se mesurent qu’en rythme sinusal.</translation>
    </message>
    <message>
        <source>There are no anchors: it takes a pulse, or a pressure, that follows the beats.</source>
        <translation>Il n’y a pas d’ancre&#xa0;: il faut un pouls ou une pression qui suive les battements.</translation>
    </message>
    <message>
        <source>%1 The recording has %2 beats.</source>
        <translation>%1 L’enregistrement compte %2 battements.</translation>
    </message>
    <message>
        <source>%1 Of the %2 intervals, %3 lie beside an ectopic beat, and %4 are left out for other reasons.</source>
        <translation>%1 Sur les %2 intervalles, %3 sont voisins d’une extrasystole et %4 sont exclus pour d’autres raisons.</translation>
    </message>
    <message>
        <source>%1 beats are irregular, as in atrial fibrillation, and were left out. Look at the ECG.</source>
        <translation>%1 battements sont irréguliers, comme dans la fibrillation atriale, et ont été exclus. Examinez l’ECG.</translation>
    </message>
    <message>
        <source>The index rests on only %1 anchors. A longer recording would be surer.</source>
        <translation>L’indice ne repose que sur %1 ancres. Un enregistrement plus long serait plus sûr.</translation>
    </message>
    <message>
        <source>The heart rate is %1 a minute. Was the patient at rest, and in sinus rhythm?</source>
        <translation>La fréquence cardiaque est de %1 par minute. Le patient était-il au repos et en rythme sinusal&#xa0;?</translation>
    </message>
    <message>
        <source>The intervals hardly vary. If the heart is paced, none of these figures means anything.</source>
        <translation>Les intervalles varient à peine. Si le cœur est électro-entraîné, aucun de ces chiffres n’a de sens.</translation>
    </message>
    <message>
        <source>Anchors from pressure need an arterial or finger pressure in mmHg, or a column sbp_mmHg. There is none.</source>
        <translation>Les ancres tirées de la pression exigent une pression artérielle ou digitale en mmHg, ou une colonne sbp_mmHg. Il n’y en a pas.</translation>
    </message>
    <message>
        <source>Pressures or transit times that cannot be true were left out: %1.</source>
        <translation>Pressions ou temps de transit impossibles, qui ont été exclus&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The stored result of this study is damaged.</source>
        <translation>Le résultat enregistré de cet examen est endommagé.</translation>
    </message>
    <message>
        <source>There are too few anchors for an index: %1, and it takes %2. Each needs %3 normal intervals in a row around it.</source>
        <translation>Trop peu d’ancres pour un indice&#xa0;: %1, alors qu’il en faut %2. Chacune doit être entourée de %3 intervalles normaux consécutifs.</translation>
    </message>
    <message>
        <source>%1 If it is a table of beats, call its intervals rr_ms.</source>
        <translation>%1 S’il s’agit d’un tableau de battements, nommez ses intervalles rr_ms.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The work could not be finished: %1</source>
        <translation>L’opération n’a pas pu aboutir&#xa0;: %1</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>Impossible d’écrire le fichier (%1).</translation>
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
        <source>The file is larger than %1 MB. Split it into parts.</source>
        <translation>Le fichier dépasse %1 Mo. Scindez-le en plusieurs parties.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>Impossible de lire le fichier (%1).</translation>
    </message>
    <message>
        <source>Its folder does not exist, or cannot be written to.</source>
        <translation>Son répertoire n’existe pas, ou n’est pas accessible en écriture.</translation>
    </message>
    <message>
        <source>It is a folder. Give the name of a file.</source>
        <translation>C’est un répertoire. Indiquez un nom de fichier.</translation>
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
        <source>&quot;%1&quot; has no usable beats.</source>
        <translation>«&#xa0;%1&#xa0;» n’a aucun battement exploitable.</translation>
    </message>
    <message>
        <source>In %1 s of &quot;%2&quot; no beats can be told.</source>
        <translation>Sur %1 s de «&#xa0;%2&#xa0;», aucun battement n’est discernable.</translation>
    </message>
    <message>
        <source>At %1 s the pulse&apos;s delay jumps from %2 to %3 ms. Arrival times before and after cannot be compared.</source>
        <translation>À %1 s, le délai du pouls saute de %2 à %3 ms. Les temps d’arrivée avant et après ne sont pas comparables.</translation>
    </message>
    <message>
        <source>The delay jumps %1 times in all.</source>
        <translation>Le délai saute %1 fois au total.</translation>
    </message>
    <message>
        <source>The pulses do not follow the R peaks, so there are no arrival times.</source>
        <translation>Les pulsations ne suivent pas les pics R&#xa0;: il n’y a pas de temps d’arrivée.</translation>
    </message>
    <message>
        <source>There are no usable beats: the signal is flat, noise, or too short. Check the electrodes and the sensor.</source>
        <translation>Aucun battement n’est exploitable&#xa0;: le signal est plat, n’est que du bruit ou est trop court. Vérifiez les électrodes et le capteur.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has too few samples for beats: it needs %2 a second.</source>
        <translation>La voie «&#xa0;%1&#xa0;» a trop peu d’échantillons pour les battements&#xa0;: il en faut %2 par seconde.</translation>
    </message>
    <message>
        <source>No channel is an ECG with %1 samples a second, or a pulse with %2. The channels are: %3.</source>
        <translation>Aucune voie n’est un ECG à %1 échantillons par seconde, ni un pouls à %2. Les voies sont&#xa0;: %3.</translation>
    </message>
    <message>
        <source>By its shape, &quot;%1&quot; was taken for an ECG.</source>
        <translation>D’après sa forme, la voie «&#xa0;%1&#xa0;» a été considérée comme un ECG.</translation>
    </message>
    <message>
        <source>By its shape, &quot;%1&quot; was taken for a pulse.</source>
        <translation>D’après sa forme, la voie «&#xa0;%1&#xa0;» a été considérée comme un pouls.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; falls faster than it rises, and was read upside down.</source>
        <translation>La voie «&#xa0;%1&#xa0;» descend plus vite qu’elle ne monte, et a été lue inversée.</translation>
    </message>
    <message>
        <source>A newer Sphygma wrote these corrections. Update Sphygma.</source>
        <translation>Ces corrections proviennent d’une version plus récente de Sphygma. Mettez Sphygma à jour.</translation>
    </message>
    <message>
        <source>These corrections were made for another recording. Move this file away.</source>
        <translation>Ces corrections ont été faites pour un autre enregistrement. Déplacez ce fichier.</translation>
    </message>
    <message>
        <source>This file of corrections is damaged. Move it away.</source>
        <translation>Ce fichier de corrections est endommagé. Déplacez-le.</translation>
    </message>
    <message>
        <source>The stored corrections of the beats are damaged.</source>
        <translation>Les corrections enregistrées des battements sont endommagées.</translation>
    </message>
    <message>
        <source>The alert limits %1 and %2 do not go together. The low one must lie below the high one, and both from 0 to %3.</source>
        <translation>Les limites d’alerte %1 et %2 sont incompatibles. La basse doit être inférieure à la haute, et toutes deux comprises entre 0 et %3.</translation>
    </message>
    <message>
        <source>Only %1 of %2 planned readings count, which is less than 70 %.</source>
        <translation>Mesures retenues&#xa0;: seulement %1 sur %2 prévues, soit moins de 70&#xa0;%.</translation>
    </message>
    <message>
        <source>Too few readings by night: %1, where it takes 7.</source>
        <translation>Trop peu de mesures de nuit&#xa0;: %1, alors qu’il en faut 7.</translation>
    </message>
    <message>
        <source>Too few readings by day: %1, where it takes 20.</source>
        <translation>Trop peu de mesures de jour&#xa0;: %1, alors qu’il en faut 20.</translation>
    </message>
    <message>
        <source>The height, in cm,</source>
        <translation>La taille, en cm,</translation>
    </message>
    <message>
        <source>The weight, in kg,</source>
        <translation>Le poids, en kg,</translation>
    </message>
    <message>
        <source>The arm&apos;s length, in cm,</source>
        <translation>La longueur du bras, en cm,</translation>
    </message>
    <message>
        <source>The length from heart to sensor, in cm,</source>
        <translation>La distance du cœur au capteur, en cm,</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <translation>%1 doit se situer entre %2 et %3.</translation>
    </message>
    <message>
        <source>%1 of %2 is not possible. It must be from %3 to %4.</source>
        <translation>%1 de %2 est impossible. La valeur doit être comprise entre %3 et %4.</translation>
    </message>
    <message>
        <source>A systolic pressure</source>
        <translation>Une pression systolique</translation>
    </message>
    <message>
        <source>A diastolic pressure</source>
        <translation>Une pression diastolique</translation>
    </message>
    <message>
        <source>%1/%2 is not possible. The systolic pressure comes first, and must be at least %3 mmHg above the diastolic.</source>
        <translation>%1/%2 est impossible. La pression systolique vient en premier et doit dépasser la diastolique d’au moins %3 mmHg.</translation>
    </message>
    <message>
        <source>A mean pressure</source>
        <translation>Une pression moyenne</translation>
    </message>
    <message>
        <source>A pulse</source>
        <translation>Un pouls</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pressure. Write two whole numbers in mmHg, like 120/80.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une pression. Écrivez deux nombres entiers en mmHg, par exemple 120/80.</translation>
    </message>
    <message>
        <source>This measurement was aborted, so it gives no reading. Measure again.</source>
        <translation>Cette mesure a été interrompue et ne donne aucun résultat. Refaites la mesure.</translation>
    </message>
    <message>
        <source>The empty cuff read %1 mmHg instead of 0. Have the sensor calibrated.</source>
        <translation>Le brassard vide indiquait %1 mmHg au lieu de 0. Faites étalonner le capteur.</translation>
    </message>
    <message>
        <source>Pulses of %1 mmHg could come from either kind of cuff. Choose the profile.</source>
        <translation>Des pulsations de %1 mmHg peuvent provenir des deux types de brassard. Choisissez le profil.</translation>
    </message>
    <message>
        <source>Pulses of %1 mmHg do not suit the profile &quot;%2&quot;, which is for another kind of cuff.</source>
        <translation>Des pulsations de %1 mmHg ne correspondent pas au profil «&#xa0;%2&#xa0;», prévu pour un autre type de brassard.</translation>
    </message>
    <message>
        <source>The recording holds %1 ramps. The reading is from the one between %2 and %3 s.</source>
        <translation>L’enregistrement contient %1 rampes. La mesure provient de celle située entre %2 et %3 s.</translation>
    </message>
    <message>
        <source>No recording gave a reading with this profile.</source>
        <translation>Aucun enregistrement n’a donné de mesure avec ce profil.</translation>
    </message>
    <message>
        <source>No recording gave a reading. The first, %1</source>
        <translation>Aucun enregistrement n’a donné de mesure. Le premier, %1</translation>
    </message>
    <message>
        <source>Cross-validation cannot be done: it leaves one subject out in turn, so it needs usable recordings of at least two subjects, and these are all of one.</source>
        <translation>La validation croisée est impossible&#xa0;: elle exclut un sujet à tour de rôle et exige donc des enregistrements exploitables d’au moins deux sujets, or ceux-ci sont tous du même.</translation>
    </message>
    <message>
        <source>Of several pressures, &quot;%1&quot; was taken for the cuff&apos;s.</source>
        <translation>Parmi plusieurs pressions, «&#xa0;%1&#xa0;» a été considérée comme celle du brassard.</translation>
    </message>
    <message>
        <source>No channel is clearly the cuff&apos;s pressure. Name one of these: %1.</source>
        <translation>Aucune voie n’est clairement la pression du brassard. Désignez l’une de celles-ci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for the cuff&apos;s pressure, as the only channel with a ramp.</source>
        <translation>«&#xa0;%1&#xa0;», seule voie présentant une rampe, a été considérée comme la pression du brassard.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; names no known unit, and was read as mmHg.</source>
        <translation>La voie «&#xa0;%1&#xa0;» n’indique aucune unité connue et a été lue en mmHg.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is in %2, which is no unit of pressure. Save it in mmHg or kPa.</source>
        <translation>La voie «&#xa0;%1&#xa0;» est en %2, qui n’est pas une unité de pression. Enregistrez-la en mmHg ou en kPa.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; holds no values.</source>
        <translation>La voie «&#xa0;%1&#xa0;» ne contient aucune valeur.</translation>
    </message>
    <message>
        <source>By its time column the recording has %1 samples a second, which no cuff has. Put the column&apos;s unit into its title, or give the sampling rate.</source>
        <translation>D’après sa colonne de temps, l’enregistrement compte %1 échantillons par seconde, ce qui ne correspond à aucun brassard. Mettez l’unité de la colonne dans son titre, ou indiquez la fréquence d’échantillonnage.</translation>
    </message>
    <message>
        <source>At %1 samples a second, pulses cannot be seen; %2 are needed. Check the unit of the time column.</source>
        <translation>À %1 échantillons par seconde, les pulsations ne sont pas visibles&#xa0;; il en faut %2. Vérifiez l’unité de la colonne de temps.</translation>
    </message>
    <message>
        <source>Samples are missing, for the first time at %1 s. The pulses there were left out.</source>
        <translation>Des échantillons manquent, pour la première fois à %1 s. Les pulsations concernées ont été exclues.</translation>
    </message>
    <message>
        <source>The sensor shows nothing above %1 mmHg. The pulses that reach it were left out.</source>
        <translation>Le capteur n’indique rien au-delà de %1 mmHg. Les pulsations qui atteignent cette valeur ont été exclues.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; runs from %2 to %3 mmHg, which no cuff does. Check its unit and its calibration.</source>
        <translation>La voie «&#xa0;%1&#xa0;» va de %2 à %3 mmHg, ce qui ne correspond à aucun brassard. Vérifiez son unité et son étalonnage.</translation>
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
        <source>&quot;%1&quot; is missing.</source>
        <translation>«&#xa0;%1&#xa0;» manque.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a constant of a profile.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une constante de profil.</translation>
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
        <source>The profile has format version %1, and this Sphygma reads version %2. A newer profile needs a newer Sphygma.</source>
        <translation>Le profil est au format de version %1, et ce Sphygma lit la version %2. Un profil plus récent exige un Sphygma plus récent.</translation>
    </message>
    <message>
        <source>%1 A profile is shell, air or a JSON file.</source>
        <translation>%1 Un profil est shell, air ou un fichier JSON.</translation>
    </message>
    <message>
        <source>The pressure is a flat line at %1 mmHg. Check that the sensor is connected and that the cuff inflates.</source>
        <translation>La pression est une ligne plate à %1 mmHg. Vérifiez que le capteur est branché et que le brassard se gonfle.</translation>
    </message>
    <message>
        <source>The signal is only noise, with no ramp of cuff pressure. Check the sensor and its cable.</source>
        <translation>Le signal n’est que du bruit, sans rampe de pression du brassard. Vérifiez le capteur et son câble.</translation>
    </message>
    <message>
        <source>The cuff never rose above %1 mmHg, so there is no ramp that reached the systolic pressure. If the values are in kPa, say so in the column&apos;s title.</source>
        <translation>Le brassard n’a jamais dépassé %1 mmHg&#xa0;: aucune rampe n’a donc atteint la pression systolique. Si les valeurs sont en kPa, indiquez-le dans le titre de la colonne.</translation>
    </message>
    <message>
        <source>The recording has no ramp: the cuff&apos;s pressure was held, or changed too fast. Let it fall or rise by about 3 mmHg a second.</source>
        <translation>L’enregistrement n’a pas de rampe&#xa0;: la pression du brassard a été maintenue, ou a varié trop vite. Faites-la descendre ou monter d’environ 3 mmHg par seconde.</translation>
    </message>
    <message>
        <source>There is no pulse in the cuff&apos;s pressure. Check that the cuff is on an arm, and fits snugly.</source>
        <translation>La pression du brassard ne présente aucun pouls. Vérifiez que le brassard est posé sur un bras et bien ajusté.</translation>
    </message>
    <message>
        <source>The ramp holds too few pulses: it is too fast, or cut off. Let it take 20 seconds or more.</source>
        <translation>La rampe contient trop peu de pulsations&#xa0;: elle est trop rapide ou tronquée. Faites-la durer 20 secondes ou plus.</translation>
    </message>
    <message>
        <source>Noise or movement hides the pulse, if there is one. Check that the cuff is on an arm, keep the arm still, and measure again.</source>
        <translation>Du bruit ou un mouvement masque le pouls, s’il y en a un. Vérifiez que le brassard est posé sur un bras, gardez le bras immobile et refaites la mesure.</translation>
    </message>
    <message>
        <source>The ramp never reached the systolic pressure, or not far enough beyond it: the pulses are still large at its top, %1 mmHg. Inflate about 30 mmHg higher.</source>
        <translation>La rampe n’a jamais atteint la pression systolique, ou ne l’a pas assez dépassée&#xa0;: les pulsations sont encore amples à son sommet, %1 mmHg. Gonflez environ 30 mmHg plus haut.</translation>
    </message>
    <message>
        <source>The ramp is cut off before the diastolic pressure: it goes no lower than %1 mmHg. Let it run about 20 mmHg lower.</source>
        <translation>La rampe s’arrête avant la pression diastolique&#xa0;: elle ne descend pas sous %1 mmHg. Laissez-la descendre environ 20 mmHg plus bas.</translation>
    </message>
    <message>
        <source>The pulses are too uneven for a reading, from movement or a very irregular heartbeat. Keep the arm still and measure again.</source>
        <translation>Les pulsations sont trop inégales pour une mesure, du fait d’un mouvement ou d’un rythme cardiaque très irrégulier. Gardez le bras immobile et refaites la mesure.</translation>
    </message>
    <message>
        <source>No usable pulse was recorded over %1 mmHg of the ramp. Check for lost samples, and use a slower ramp.</source>
        <translation>Aucune pulsation exploitable n’a été enregistrée sur %1 mmHg de la rampe. Vérifiez si des échantillons ont été perdus, et utilisez une rampe plus lente.</translation>
    </message>
    <message>
        <source>The pulses are uneven, as with movement. Keep the arm still and measure again.</source>
        <translation>Les pulsations sont inégales, comme lors d’un mouvement. Gardez le bras immobile et refaites la mesure.</translation>
    </message>
    <message>
        <source>Samples are missing where they matter most. Measure again.</source>
        <translation>Des échantillons manquent là où ils comptent le plus. Refaites la mesure.</translation>
    </message>
    <message>
        <source>No usable pulse was recorded over %1 mmHg of the ramp.</source>
        <translation>Aucune pulsation exploitable n’a été enregistrée sur %1 mmHg de la rampe.</translation>
    </message>
    <message>
        <source>The pulse is irregular, which makes any cuff less exact. Repeat the reading, or use a stethoscope.</source>
        <translation>Le pouls est irrégulier, ce qui rend tout brassard moins exact. Répétez la mesure, ou utilisez un stéthoscope.</translation>
    </message>
    <message>
        <source>The ramp goes hardly lower than the diastolic pressure, which may be lower than shown.</source>
        <translation>La rampe descend à peine sous la pression diastolique, qui peut être plus basse qu’indiqué.</translation>
    </message>
    <message>
        <source>The pressure lies outside the range that the method is meant for.</source>
        <translation>La pression est hors de la plage prévue pour la méthode.</translation>
    </message>
    <message>
        <source>The two pressures lie unusually far apart, and may truly lie further apart still.</source>
        <translation>L’écart entre les deux pressions est inhabituellement grand, et peut être plus grand encore en réalité.</translation>
    </message>
    <message>
        <source>The pulse is so slow that beats may have been missed. Count it by hand.</source>
        <translation>Le pouls est si lent que des battements ont pu être manqués. Comptez-le manuellement.</translation>
    </message>
    <message>
        <source>The pulses form no curve over the cuff&apos;s pressure. Use an even ramp.</source>
        <translation>Les pulsations ne forment pas de courbe en fonction de la pression du brassard. Utilisez une rampe régulière.</translation>
    </message>
    <message>
        <source>The estimates contradict each other. Check that the profile suits the cuff, and measure again.</source>
        <translation>Les estimations se contredisent. Vérifiez que le profil correspond au brassard, et refaites la mesure.</translation>
    </message>
    <message>
        <source>The calibration at %1 s lies outside the recording, which lasts %2 s.</source>
        <translation>La calibration à %1 s est hors de l’enregistrement, qui dure %2 s.</translation>
    </message>
    <message>
        <source>The calibration at %1 s lies in a gap: there are no usable beats around it.</source>
        <translation>La calibration à %1 s tombe dans une lacune&#xa0;: il n’y a aucun battement exploitable autour.</translation>
    </message>
    <message>
        <source>Uncalibrated: the level is only what is expected of such a patient. The signals give just the changes.</source>
        <translation>Non calibrée&#xa0;: le niveau n’est que celui attendu chez un tel patient. Les signaux ne donnent que les variations.</translation>
    </message>
    <message>
        <source>Without an ECG the estimate rests on the pulse&apos;s shape alone, and is the least sure.</source>
        <translation>Sans ECG, l’estimation ne repose que sur la forme du pouls&#xa0;; c’est la moins sûre.</translation>
    </message>
    <message>
        <source>The prior is one for adults.</source>
        <translation>Le modèle a priori est celui de l’adulte.</translation>
    </message>
    <message>
        <source>The cuff readings fit the model poorly: each is missed by %1 mmHg when it is foretold from the others.</source>
        <translation>Les mesures au brassard concordent mal avec le modèle&#xa0;: prédite à partir des autres, chacune est manquée de %1 mmHg.</translation>
    </message>
    <message>
        <source>The calibration at %1 s was not used: its transit time is too far from the first one&apos;s.</source>
        <translation>La calibration à %1 s n’a pas été utilisée&#xa0;: son temps de transit est trop éloigné de celui de la première.</translation>
    </message>
    <message>
        <source>%1 beats have no estimate: their transit time is unknown, or too far from the calibration&apos;s.</source>
        <translation>%1 battements n’ont pas d’estimation&#xa0;: leur temps de transit est inconnu, ou trop éloigné de celui de la calibration.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no calibration. Give the second and the cuff&apos;s reading, like 50:120/80.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une calibration. Indiquez l’instant en secondes et la mesure au brassard, par exemple 50:120/80.</translation>
    </message>
    <message>
        <source>The pulse comes too late for the body alone, so the monitor delays it. There are no velocities.</source>
        <translation>Le pouls arrive trop tard pour que le corps seul l’explique&#xa0;: le moniteur le retarde. Il n’y a pas de vitesses.</translation>
    </message>
    <message>
        <source>Neither height nor length was given, so the path to the sensor is taken as %1 cm.</source>
        <translation>Ni la taille ni la distance n’ont été indiquées&#xa0;: le trajet jusqu’au capteur est supposé de %1 cm.</translation>
    </message>
    <message>
        <source>The tone method needs an ECG whose R peaks the pulses follow.</source>
        <translation>La méthode du tonus exige un ECG dont les pics R sont suivis par les pulsations.</translation>
    </message>
    <message>
        <source>There are too few usable pulses for an estimate.</source>
        <translation>Il y a trop peu de pulsations exploitables pour une estimation.</translation>
    </message>
    <message>
        <source>No pulse has a transit time from which a pressure could be estimated.</source>
        <translation>Aucune pulsation n’a un temps de transit permettant d’estimer une pression.</translation>
    </message>
    <message>
        <source>This needs a finger pulse or an arterial line. The channels are: %1.</source>
        <translation>Il faut un pouls au doigt ou un cathéter artériel. Les voies sont&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 beats are irregular, as in atrial fibrillation. They have no autonomic tone, and their transit times say little about pressure.</source>
        <translation>%1 battements sont irréguliers, comme dans la fibrillation atriale. Ils n’ont pas de tonus autonome, et leurs temps de transit renseignent peu sur la pression.</translation>
    </message>
    <message>
        <source>A jump of the delay by 80 ms or less may be the body&apos;s own, so it counts as a change of pressure. Calibrate again after it.</source>
        <translation>Un saut du délai de 80 ms ou moins peut être physiologique, et compte donc comme une variation de pression. Recalibrez après ce saut.</translation>
    </message>
    <message>
        <source>The reading cannot calibrate the estimate: there is no signal from the box.</source>
        <translation>La mesure ne peut pas calibrer l’estimation&#xa0;: il n’y a pas de signal du boîtier.</translation>
    </message>
    <message>
        <source>The reading cannot calibrate the estimate: there were no usable beats while it was taken. Put the finger sensor on the other arm.</source>
        <translation>La mesure ne peut pas calibrer l’estimation&#xa0;: aucun battement n’était exploitable pendant la prise. Placez le capteur de doigt à l’autre bras.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 does not fit the order that was given, and all dates fit another. Check the order of day and month (--date-order).</source>
        <translation>«&#xa0;%1&#xa0;», ligne %2, ne suit pas l’ordre indiqué, et toutes les dates en suivent un autre. Vérifiez l’ordre du jour et du mois (--date-order).</translation>
    </message>
    <message>
        <source>Some dates put the day first, and others the month, like &quot;%1&quot; in line %2. Mend them, or say which is meant (--date-order dmy or mdy).</source>
        <translation>Certaines dates commencent par le jour, d’autres par le mois, comme «&#xa0;%1&#xa0;», ligne %2. Corrigez-les, ou précisez l’ordre voulu (--date-order dmy ou mdy).</translation>
    </message>
    <message>
        <source>Day and month cannot be told apart, as in &quot;%1&quot; in line %2. Say which comes first (--date-order dmy or mdy).</source>
        <translation>Impossible de distinguer le jour du mois, comme dans «&#xa0;%1&#xa0;», ligne %2. Précisez lequel vient en premier (--date-order dmy ou mdy).</translation>
    </message>
    <message>
        <source>Rows without a date take that of the row above, if they are later in the day.</source>
        <translation>Les lignes sans date prennent celle de la ligne précédente, si leur heure est plus tardive.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time zone.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un fuseau horaire.</translation>
    </message>
    <message>
        <source>The date is missing.</source>
        <translation>La date manque.</translation>
    </message>
    <message>
        <source>There is no such day as &quot;%1&quot;.</source>
        <translation>Le jour «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>The diary gives no exact time.</source>
        <translation>Le relevé ne donne pas d’heure exacte.</translation>
    </message>
    <message>
        <source>Readings with no exact time: %1. They stand at noon, or at 08:00 for the morning and 20:00 for the evening.</source>
        <translation>Mesures sans heure exacte&#xa0;: %1. Elles sont placées à midi, ou à 08:00 pour le matin et à 20:00 pour le soir.</translation>
    </message>
    <message>
        <source>Readings in an hour that the clocks skipped or repeated: %1. They are taken by the clock as it ran before the change.</source>
        <translation>Mesures dans une heure sautée ou répétée au changement d’heure&#xa0;: %1. Elles sont lues à l’heure en vigueur avant le changement.</translation>
    </message>
    <message>
        <source>%1 The columns are %2. Assign them by hand.</source>
        <translation>%1 Les colonnes sont %2. Attribuez-les manuellement.</translation>
    </message>
    <message>
        <source>No column is known as the date.</source>
        <translation>Aucune colonne n’est reconnue comme la date.</translation>
    </message>
    <message>
        <source>No column is known as the pressure.</source>
        <translation>Aucune colonne n’est reconnue comme la pression.</translation>
    </message>
    <message>
        <source>The systolic and diastolic columns do not pair up.</source>
        <translation>Les colonnes systoliques et diastoliques ne vont pas par paires.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; seem to hold the same.</source>
        <translation>«&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» semblent avoir le même contenu.</translation>
    </message>
    <message>
        <source>The file has no readings of &quot;%1&quot;. It names: %2.</source>
        <translation>Le fichier n’a aucune mesure de «&#xa0;%1&#xa0;». Il mentionne&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The file holds the readings of several people: %1. Choose one (--person).</source>
        <translation>Le fichier contient les mesures de plusieurs personnes&#xa0;: %1. Choisissez-en une (--person).</translation>
    </message>
    <message>
        <source>Rows of other people were left out: %1.</source>
        <translation>Lignes d’autres personnes, qui ont été ignorées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The row does not say whose it is.</source>
        <translation>La ligne n’indique pas à qui elle appartient.</translation>
    </message>
    <message>
        <source>The file&apos;s patient was born on %1. Make sure that it is this one.</source>
        <translation>Le patient du fichier est né le %1. Assurez-vous qu’il s’agit bien de celui-ci.</translation>
    </message>
    <message>
        <source>The file calls its patient &quot;%1&quot;. Make sure that it is this one.</source>
        <translation>Le fichier nomme son patient «&#xa0;%1&#xa0;». Assurez-vous qu’il s’agit bien de celui-ci.</translation>
    </message>
    <message>
        <source>In the sheet &quot;%1&quot;: %2</source>
        <translation>Dans la feuille «&#xa0;%1&#xa0;»&#xa0;: %2</translation>
    </message>
    <message>
        <source>The readings follow each other like a 24-hour recorder&apos;s, so they count as ambulatory.</source>
        <translation>Les mesures se suivent comme celles d’une MAPA de 24 h&#xa0;: elles comptent donc comme ambulatoires.</translation>
    </message>
    <message>
        <source>A quote in this row is not closed, and so takes in the rows after it.</source>
        <translation>Un guillemet de cette ligne n’est pas fermé, et englobe donc les lignes suivantes.</translation>
    </message>
    <message>
        <source>The row has more cells than there are titles, so its columns may have slipped.</source>
        <translation>La ligne a plus de cellules qu’il n’y a de titres&#xa0;: ses colonnes sont peut-être décalées.</translation>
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
        <source>&quot;%1&quot; is not a time of day.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une heure.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pressure in mmHg.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une pression en mmHg.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pressure like 120/80.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une pression de la forme 120/80.</translation>
    </message>
    <message>
        <source>The row has no pressure.</source>
        <translation>La ligne n’a pas de pression.</translation>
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
        <source>&quot;%1&quot; is not a pulse.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un pouls.</translation>
    </message>
    <message>
        <source>This FHIR file holds no observation of blood pressure.</source>
        <translation>Ce fichier FHIR ne contient aucune observation de pression artérielle.</translation>
    </message>
    <message>
        <source>Its codes are not known as those of a blood pressure.</source>
        <translation>Ses codes ne sont pas reconnus comme ceux d’une pression artérielle.</translation>
    </message>
    <message>
        <source>Its status is &quot;%1&quot;.</source>
        <translation>Son statut est «&#xa0;%1&#xa0;».</translation>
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
        <source>The file holds no table of readings.</source>
        <translation>Le fichier ne contient aucun tableau de mesures.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken to be in cmHg.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» est supposée en cmHg.</translation>
    </message>
    <message>
        <source>It looks like a reading, but stands under no titles.</source>
        <translation>Cela ressemble à une mesure, mais ne figure sous aucun titre.</translation>
    </message>
    <message>
        <source>It stands under the titles of line %1. %2</source>
        <translation>Elle figure sous les titres de la ligne %1. %2</translation>
    </message>
    <message>
        <source>Line %1 has more than %2 columns, so this is no diary.</source>
        <translation>La ligne %1 a plus de %2 colonnes&#xa0;: ce n’est donc pas un relevé.</translation>
    </message>
    <message>
        <source>A diary may have %1 rows and %2 cells at most. Split it into parts.</source>
        <translation>Un relevé peut compter au plus %1 lignes et %2 cellules. Scindez-le en plusieurs parties.</translation>
    </message>
    <message>
        <source>This is an old or encrypted Excel workbook. Save it as xlsx without a password, or as CSV.</source>
        <translation>C’est un classeur Excel ancien ou chiffré. Enregistrez-le en xlsx sans mot de passe, ou en CSV.</translation>
    </message>
    <message>
        <source>This is a PDF. Export the diary as CSV or xlsx instead.</source>
        <translation>C’est un PDF. Exportez plutôt le relevé en CSV ou en xlsx.</translation>
    </message>
    <message>
        <source>This is XML or HTML. Export the diary as CSV, xlsx or JSON instead.</source>
        <translation>C’est du XML ou du HTML. Exportez plutôt le relevé en CSV, xlsx ou JSON.</translation>
    </message>
    <message>
        <source>The workbook is damaged (%1). Save it again, or as CSV.</source>
        <translation>Le classeur est endommagé (%1). Enregistrez-le de nouveau, ou en CSV.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Split it into parts.</source>
        <translation>Décompressé, le classeur dépasse %1 Mo. Scindez-le en plusieurs parties.</translation>
    </message>
    <message>
        <source>This archive is no xlsx workbook. Unpack it, or save the diary as xlsx or CSV.</source>
        <translation>Cette archive n’est pas un classeur xlsx. Décompressez-la, ou enregistrez le relevé en xlsx ou en CSV.</translation>
    </message>
    <message>
        <source>No name is free in the GDT folder. Is the practice system reading it?</source>
        <translation>Aucun nom n’est libre dans le répertoire GDT. Le logiciel de cabinet le lit-il&#xa0;?</translation>
    </message>
    <message>
        <source>The file is empty, too large, or may not be read.</source>
        <translation>Le fichier est vide, trop volumineux ou interdit en lecture.</translation>
    </message>
    <message>
        <source>The file cannot be deleted. Sphygma must be allowed to write to the GDT folder.</source>
        <translation>Impossible de supprimer le fichier. Sphygma doit pouvoir écrire dans le répertoire GDT.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a GDT id, which has 1 to 8 letters or digits.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un ID GDT, qui compte de 1 à 8 lettres ou chiffres.</translation>
    </message>
    <message>
        <source>The practice system&apos;s id must not begin like Sphygma&apos;s.</source>
        <translation>L’ID du logiciel de cabinet ne doit pas commencer comme celui de Sphygma.</translation>
    </message>
    <message>
        <source>The GDT folder &quot;%1&quot; is not there.</source>
        <translation>Le répertoire GDT «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>The record&apos;s type is &quot;%1&quot;. Sphygma takes 6301, 6302 and 6311.</source>
        <translation>Le message est de type «&#xa0;%1&#xa0;». Sphygma accepte 6301, 6302 et 6311.</translation>
    </message>
    <message>
        <source>The patient&apos;s number (field 3000) is missing.</source>
        <translation>Le numéro du patient (champ 3000) manque.</translation>
    </message>
    <message>
        <source>The date of birth, &quot;%1&quot;, is not a date like 01021958.</source>
        <translation>La date de naissance, «&#xa0;%1&#xa0;», n’est pas une date de la forme 01021958.</translation>
    </message>
    <message>
        <source>The practice system&apos;s patient %1 was born on %2, and Sphygma&apos;s on %3. Mend the one that is wrong, and call the patient up again.</source>
        <translation>Le patient %1 est né le %2 selon le logiciel de cabinet, et le %3 selon Sphygma. Corrigez la date erronée, puis rappelez le patient dans le logiciel.</translation>
    </message>
    <message>
        <source>The practice system has another name for this patient: %1, %2.</source>
        <translation>Le logiciel de cabinet a un autre nom pour ce patient&#xa0;: %1, %2.</translation>
    </message>
    <message>
        <source>Line %1 does not begin with a length and a field, so this is not GDT.</source>
        <translation>La ligne %1 ne commence pas par une longueur et un champ&#xa0;: ce n’est donc pas du GDT.</translation>
    </message>
    <message>
        <source>There is no reading that could go out.</source>
        <translation>Il n’y a aucune mesure à transmettre.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not understood in the column &quot;%2&quot;.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas reconnu dans la colonne «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1: The file must hold the token, and nothing else.</source>
        <translation>%1&#xa0;: le fichier doit contenir le jeton, et rien d’autre.</translation>
    </message>
    <message>
        <source>%1: The file holds no certificate in PEM form.</source>
        <translation>%1&#xa0;: le fichier ne contient aucun certificat au format PEM.</translation>
    </message>
    <message>
        <source>No such message is waiting.</source>
        <translation>Aucun message de ce numéro n’est en attente.</translation>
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
        <source>Time-out: the receiver did not answer within %1 s.</source>
        <translation>Délai dépassé&#xa0;: le destinataire n’a pas répondu en %1 s.</translation>
    </message>
    <message>
        <source>The receiver closed the connection without an acknowledgement.</source>
        <translation>Le destinataire a fermé la connexion sans accusé de réception.</translation>
    </message>
    <message>
        <source>The receiver acknowledged another id (%1), and not this one.</source>
        <translation>Le destinataire a accusé réception d’un autre ID (%1), et non de celui-ci.</translation>
    </message>
    <message>
        <source>The receiver&apos;s answer is no acknowledgement (%1).</source>
        <translation>La réponse du destinataire n’est pas un accusé de réception (%1).</translation>
    </message>
    <message>
        <source>The receiver rejected it (%1).</source>
        <translation>Le destinataire l’a rejeté (%1).</translation>
    </message>
    <message>
        <source>Cells that hold no number were taken for gaps: %1, the first in line %2.</source>
        <translation>Cellules sans nombre, considérées comme des lacunes&#xa0;: %1, la première ligne %2.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is mostly near %2, which no heart gives. Put its unit in its title, as in rr_ms, ptt_ms or sbp_mmHg.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» est le plus souvent proche de %2, ce qu’aucun cœur ne produit. Mettez son unité dans son titre, comme dans rr_ms, ptt_ms ou sbp_mmHg.</translation>
    </message>
    <message>
        <source>The file is cut short: it holds %1 of %2 data records.</source>
        <translation>Le fichier est tronqué&#xa0;: il contient %1 blocs de données sur %2.</translation>
    </message>
    <message>
        <source>The file has room for %1 data records, but its header counts %2. The rest was not read.</source>
        <translation>Le fichier a la place de %1 blocs de données, mais son en-tête en compte %2. Le reste n’a pas été lu.</translation>
    </message>
    <message>
        <source>Some annotations are damaged, and were left out.</source>
        <translation>Certaines annotations sont endommagées et ont été ignorées.</translation>
    </message>
    <message>
        <source>The file may have gaps, but some of its records do not say when they start. Each was put directly after the one before.</source>
        <translation>Le fichier peut avoir des lacunes, mais certains de ses blocs n’indiquent pas leur début. Chacun a été placé juste après le précédent.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was left out. %2</source>
        <translation>La voie «&#xa0;%1&#xa0;» a été ignorée. %2</translation>
    </message>
    <message>
        <source>No channel can be read. %1</source>
        <translation>Aucune voie n’est lisible. %1</translation>
    </message>
    <message>
        <source>The file is cut off after its header: it holds no samples.</source>
        <translation>Le fichier est tronqué après son en-tête&#xa0;: il ne contient aucun échantillon.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was left out. The file ends before its samples.</source>
        <translation>La voie «&#xa0;%1&#xa0;» a été ignorée. Le fichier se termine avant ses échantillons.</translation>
    </message>
    <message>
        <source>The file holds no samples.</source>
        <translation>Le fichier ne contient aucun échantillon.</translation>
    </message>
    <message>
        <source>The EDF header is damaged: it gives &quot;%1&quot; as %2.</source>
        <translation>L’en-tête EDF est endommagé&#xa0;: il indique «&#xa0;%1&#xa0;» pour %2.</translation>
    </message>
    <message>
        <source>Its scale cannot be used: the range %1 to %2 is stored as %3 to %4.</source>
        <translation>Son échelle est inutilisable&#xa0;: la plage de %1 à %2 est codée de %3 à %4.</translation>
    </message>
    <message>
        <source>It has &quot;%1&quot; samples in a record.</source>
        <translation>Elle a «&#xa0;%1&#xa0;» échantillons par bloc.</translation>
    </message>
    <message>
        <source>the number of samples of &quot;%1&quot;</source>
        <translation>le nombre d’échantillons de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>The file is no EDF file, or is cut off in its header.</source>
        <translation>Ce n’est pas un fichier EDF, ou il est tronqué dans son en-tête.</translation>
    </message>
    <message>
        <source>The file is no EDF or BDF file, whatever its name says.</source>
        <translation>Ce n’est pas un fichier EDF ou BDF, malgré son nom.</translation>
    </message>
    <message>
        <source>the number of signals</source>
        <translation>le nombre de signaux</translation>
    </message>
    <message>
        <source>The header is cut off: it ends before all %1 signals are described.</source>
        <translation>L’en-tête est tronqué&#xa0;: il se termine avant d’avoir décrit les %1 signaux.</translation>
    </message>
    <message>
        <source>The file holds only annotations, and no signal.</source>
        <translation>Le fichier ne contient que des annotations, et aucun signal.</translation>
    </message>
    <message>
        <source>the duration of a record</source>
        <translation>la durée d’un bloc</translation>
    </message>
    <message>
        <source>The recording has more channels or records than an EDF header can count.</source>
        <translation>L’enregistrement a plus de voies ou de blocs qu’un en-tête EDF ne peut en compter.</translation>
    </message>
    <message>
        <source>This is a binary workbook or archive, not text. Save the table as CSV.</source>
        <translation>C’est un classeur binaire ou une archive, pas du texte. Enregistrez le tableau en CSV.</translation>
    </message>
    <message>
        <source>The file is binary, not text in a known encoding.</source>
        <translation>Le fichier est binaire, et non du texte dans un encodage connu.</translation>
    </message>
    <message>
        <source>The channels&apos; rates have no common measure. Sphygma reads them back exactly; other programs see them rounded, by up to %1 Hz.</source>
        <translation>Les fréquences des voies n’ont pas de commune mesure. Sphygma les relit exactement&#xa0;; les autres programmes les voient arrondies, de %1 Hz au plus.</translation>
    </message>
    <message>
        <source>The channels differ too much in length to be padded to one. Write the recording as .csv.</source>
        <translation>Les voies ont des longueurs trop différentes pour être égalisées. Écrivez l’enregistrement en .csv.</translation>
    </message>
    <message>
        <source>The LabChart header above line %1 gives no interval that can be used.</source>
        <translation>L’en-tête LabChart au-dessus de la ligne %1 ne donne aucun intervalle utilisable.</translation>
    </message>
    <message>
        <source>The blocks do not say when they began, so a gap of 1 s stands between them. Export them with their header&apos;s date.</source>
        <translation>Les blocs n’indiquent pas leur début&#xa0;: une lacune de 1 s les sépare donc. Exportez-les avec la date de leur en-tête.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; was left out. No column has its title.</source>
        <translation>La voie «&#xa0;%1&#xa0;» a été ignorée. Aucune colonne ne porte son titre.</translation>
    </message>
    <message>
        <source>The table gives each channel&apos;s rate, but has no column time_s. It is cut off or was changed.</source>
        <translation>Le tableau donne la fréquence de chaque voie, mais n’a pas de colonne time_s. Il est tronqué ou a été modifié.</translation>
    </message>
    <message>
        <source>Time jumps far ahead at line %1. Correct that row.</source>
        <translation>Le temps fait un grand bond à la ligne %1. Corrigez cette ligne.</translation>
    </message>
    <message>
        <source>The table is cut short: it has fewer rows than its first lines say.</source>
        <translation>Le tableau est tronqué&#xa0;: il a moins de lignes que son début ne l’annonce.</translation>
    </message>
    <message>
        <source>The OpenSignals header is damaged or cut off.</source>
        <translation>L’en-tête OpenSignals est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>The OpenSignals header names no sampling rate or no channels.</source>
        <translation>L’en-tête OpenSignals n’indique pas de fréquence d’échantillonnage, ou pas de voies.</translation>
    </message>
    <message>
        <source>No rows with the columns that the OpenSignals header names follow it.</source>
        <translation>L’en-tête OpenSignals n’est suivi d’aucune ligne ayant les colonnes qu’il indique.</translation>
    </message>
    <message>
        <source>Its parts have too few channels in common to be one recording. Open them one by one.</source>
        <translation>Ses parties ont trop peu de voies communes pour former un seul enregistrement. Ouvrez-les une par une.</translation>
    </message>
    <message>
        <source>%1 A WFDB data file needs its header (.hea) in the same folder.</source>
        <translation>%1 Un fichier de données WFDB exige son en-tête (.hea) dans le même répertoire.</translation>
    </message>
    <message>
        <source>Line %1 names no subject.</source>
        <translation>La ligne %1 n’indique aucun sujet.</translation>
    </message>
    <message>
        <source>Line %1 has &quot;%2&quot; in the column %3, which is no blood pressure.</source>
        <translation>La ligne %1 contient «&#xa0;%2&#xa0;» dans la colonne %3, ce qui n’est pas une pression artérielle.</translation>
    </message>
    <message>
        <source>In line %1 the pressures are not in the order systolic above mean above diastolic.</source>
        <translation>À la ligne %1, les pressions ne respectent pas l’ordre systolique &gt; moyenne &gt; diastolique.</translation>
    </message>
    <message>
        <source>No row names the columns file, subject, systolic and diastolic, as a reference table does.</source>
        <translation>Aucune ligne ne nomme les colonnes file, subject, systolic et diastolic, comme le fait un tableau de référence.</translation>
    </message>
    <message>
        <source>Line %1 names no recording and was left out.</source>
        <translation>La ligne %1 n’indique aucun enregistrement et a été ignorée.</translation>
    </message>
    <message>
        <source>Line %1 lists a recording for the second time.</source>
        <translation>La ligne %1 cite un enregistrement pour la deuxième fois.</translation>
    </message>
    <message>
        <source>The table lists no recordings.</source>
        <translation>Le tableau ne cite aucun enregistrement.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; has cells that are not numbers and count as missing: %2 in all.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» a des cellules non numériques, comptées comme manquantes&#xa0;: %2 au total.</translation>
    </message>
    <message>
        <source>The file is cut short within its last row, which was left out.</source>
        <translation>Le fichier est tronqué dans sa dernière ligne, qui a été ignorée.</translation>
    </message>
    <message>
        <source>The file holds no rows of numbers. It is not a recording, or it is cut off in or after its header.</source>
        <translation>Le fichier ne contient aucune ligne de nombres. Ce n’est pas un enregistrement, ou il est tronqué dans ou après son en-tête.</translation>
    </message>
    <message>
        <source>The table has more than %1 columns. It needs one row for each sample and one column for each channel.</source>
        <translation>Le tableau a plus de %1 colonnes. Il faut une ligne par échantillon et une colonne par voie.</translation>
    </message>
    <message>
        <source>Line %1 names %2 columns, but the rows below have %3. If the numbers have decimal commas, save the table with semicolons or tabs.</source>
        <translation>La ligne %1 nomme %2 colonnes, mais les suivantes en ont %3. Si les nombres ont des virgules décimales, enregistrez le tableau avec des points-virgules ou des tabulations.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; holds no numbers.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» ne contient aucun nombre.</translation>
    </message>
    <message>
        <source>The time column &quot;%1&quot; names no unit, and was read as %2. If that is wrong, add the unit to its title or give the sampling rate.</source>
        <translation>La colonne de temps «&#xa0;%1&#xa0;» n’indique pas d’unité et a été lue en %2. Si c’est inexact, ajoutez l’unité à son titre ou indiquez la fréquence d’échantillonnage.</translation>
    </message>
    <message>
        <source>This is a diary of blood-pressure readings, not a recording of signals.</source>
        <translation>C’est un relevé de mesures de pression artérielle, et non un enregistrement de signaux.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; has cells that are not numbers and count as missing: %2 in all, the first being &quot;%3&quot; in line %4.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» a des cellules non numériques, comptées comme manquantes&#xa0;: %2 au total, la première étant «&#xa0;%3&#xa0;», ligne %4.</translation>
    </message>
    <message>
        <source>The table has a time column, but no column of samples.</source>
        <translation>Le tableau a une colonne de temps, mais aucune colonne d’échantillons.</translation>
    </message>
    <message>
        <source>The table has a time column, so the given rate was not used.</source>
        <translation>Le tableau a une colonne de temps&#xa0;: la fréquence indiquée n’a pas été utilisée.</translation>
    </message>
    <message>
        <source>The table has no time column. Give its sampling rate, or add a column with a title such as time_s.</source>
        <translation>Le tableau n’a pas de colonne de temps. Indiquez sa fréquence d’échantillonnage, ou ajoutez une colonne intitulée par exemple time_s.</translation>
    </message>
    <message>
        <source>The file is cut short: it holds %1 of %2 samples.</source>
        <translation>Le fichier est tronqué&#xa0;: il contient %1 échantillons sur %2.</translation>
    </message>
    <message>
        <source>The file&apos;s header has the rate, so the given one was not used.</source>
        <translation>L’en-tête du fichier donne la fréquence&#xa0;: celle indiquée n’a pas été utilisée.</translation>
    </message>
    <message>
        <source>Time runs backwards at line %1. Sort the rows by time, or save each recording in a file of its own.</source>
        <translation>Le temps recule à la ligne %1. Triez les lignes par temps, ou placez chaque enregistrement dans son propre fichier.</translation>
    </message>
    <message>
        <source>The table holds fewer than two moments in time. It is cut off, or its clock is too coarse and it needs a sampling rate.</source>
        <translation>Le tableau contient moins de deux instants. Il est tronqué, ou son horloge est trop grossière et il faut une fréquence d’échantillonnage.</translation>
    </message>
    <message>
        <source>The clock in the time column is too coarse to tell the sampling rate. Give the rate.</source>
        <translation>L’horloge de la colonne de temps est trop grossière pour en déduire la fréquence d’échantillonnage. Indiquez la fréquence.</translation>
    </message>
    <message>
        <source>Time jumps far ahead at line %1. Correct that row, or save each recording in a file of its own.</source>
        <translation>Le temps fait un grand bond à la ligne %1. Corrigez cette ligne, ou placez chaque enregistrement dans son propre fichier.</translation>
    </message>
    <message>
        <source>The file&apos;s clock runs back at %1 s. What follows was put directly after, so later times are not the file&apos;s.</source>
        <translation>L’horloge du fichier recule à %1 s. La suite a été placée juste après&#xa0;: les temps ultérieurs ne sont donc pas ceux du fichier.</translation>
    </message>
    <message>
        <source>The gap of %1 s at %2 s is too long to keep. It was shortened, so later times are not the file&apos;s.</source>
        <translation>La lacune de %1 s à %2 s est trop longue pour être conservée. Elle a été raccourcie&#xa0;: les temps ultérieurs ne sont donc pas ceux du fichier.</translation>
    </message>
    <message>
        <source>The annotations were left out. %1</source>
        <translation>Les annotations ont été ignorées. %1</translation>
    </message>
    <message>
        <source>The annotation file %1 is cut short or damaged. Annotations read: %2.</source>
        <translation>Le fichier d’annotations %1 est tronqué ou endommagé. Annotations lues&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; does not match its checksum. The file was changed or damaged.</source>
        <translation>La voie «&#xa0;%1&#xa0;» ne correspond pas à sa somme de contrôle. Le fichier a été modifié ou endommagé.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has a skew beyond the file&apos;s end, and so no samples.</source>
        <translation>La voie «&#xa0;%1&#xa0;» a un décalage qui dépasse la fin du fichier, et donc aucun échantillon.</translation>
    </message>
    <message>
        <source>This is a device or a pipe, not a file.</source>
        <translation>C’est un périphérique ou un tube, pas un fichier.</translation>
    </message>
    <message>
        <source>Its data file is missing or unreadable. %1</source>
        <translation>Son fichier de données est absent ou illisible. %1</translation>
    </message>
    <message>
        <source>The header gives its data file %1 several formats.</source>
        <translation>L’en-tête attribue plusieurs formats à son fichier de données %1.</translation>
    </message>
    <message>
        <source>Its data file %1 holds no FLAC samples of %2 channels.</source>
        <translation>Son fichier de données %1 ne contient pas d’échantillons FLAC à %2 voies.</translation>
    </message>
    <message>
        <source>Its data file %1 is empty.</source>
        <translation>Son fichier de données %1 est vide.</translation>
    </message>
    <message>
        <source>The data file %1 is cut short: it holds %2 of %3 samples.</source>
        <translation>Le fichier de données %1 est tronqué&#xa0;: il contient %2 échantillons sur %3.</translation>
    </message>
    <message>
        <source>The data file %1 is damaged after %2 samples.</source>
        <translation>Le fichier de données %1 est endommagé après %2 échantillons.</translation>
    </message>
    <message>
        <source>The header is damaged or cut off at &quot;%1&quot;.</source>
        <translation>L’en-tête est endommagé ou tronqué à «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The header is cut off: it ends before every signal is described.</source>
        <translation>L’en-tête est tronqué&#xa0;: il se termine avant d’avoir décrit tous les signaux.</translation>
    </message>
    <message>
        <source>Segment %1 is cut short: it holds %2 of %3 samples.</source>
        <translation>Le segment %1 est tronqué&#xa0;: il contient %2 échantillons sur %3.</translation>
    </message>
    <message>
        <source>Segment %1 is itself made of segments.</source>
        <translation>Le segment %1 est lui-même composé de segments.</translation>
    </message>
    <message>
        <source>The header is cut short: it lists %1 of %2 segments.</source>
        <translation>L’en-tête est tronqué&#xa0;: il cite %1 segments sur %2.</translation>
    </message>
    <message>
        <source>The header repeats its segments too often. Reading stopped at %1 s.</source>
        <translation>L’en-tête répète trop souvent ses segments. La lecture s’est arrêtée à %1 s.</translation>
    </message>
    <message>
        <source>Segment %1 was left out. %2</source>
        <translation>Le segment %1 a été ignoré. %2</translation>
    </message>
    <message>
        <source>WFDB has no signal format %1.</source>
        <translation>WFDB n’a pas de format de signal %1.</translation>
    </message>
    <message>
        <source>Its signal format is 0, so no samples are stored.</source>
        <translation>Son format de signal est 0&#xa0;: aucun échantillon n’est stocké.</translation>
    </message>
    <message>
        <source>%1 was there before, and will be read as this record&apos;s annotations. Remove it if it belongs to another.</source>
        <translation>%1 existait déjà et sera lu comme les annotations de cet enregistrement. Supprimez-le s’il appartient à un autre.</translation>
    </message>
    <message>
        <source>A table has no place for annotations, so %1 were left out. EDF+ and WFDB keep them.</source>
        <translation>Un tableau ne peut pas contenir d’annotations. Annotations omises&#xa0;: %1. EDF+ et WFDB les conservent.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; has neither samples nor a unit, so its column will not be read as a channel.</source>
        <translation>La voie «&#xa0;%1&#xa0;» n’a ni échantillons ni unité&#xa0;: sa colonne ne sera pas lue comme une voie.</translation>
    </message>
    <message>
        <source>A recording&apos;s name must end in .csv, .edf or .hea.</source>
        <translation>Le nom d’un enregistrement doit se terminer par .csv, .edf ou .hea.</translation>
    </message>
    <message>
        <source>The name of a WFDB record cannot hold a blank or a #.</source>
        <translation>Le nom d’un enregistrement WFDB ne peut contenir ni espace ni #.</translation>
    </message>
    <message>
        <source>The recording has no samples to write.</source>
        <translation>L’enregistrement n’a aucun échantillon à écrire.</translation>
    </message>
    <message>
        <source>There is too little memory to protect a password.</source>
        <translation>La mémoire est insuffisante pour protéger un mot de passe.</translation>
    </message>
    <message>
        <source>A password needs at least %1 characters.</source>
        <translation>Un mot de passe doit compter au moins %1 caractères.</translation>
    </message>
    <message>
        <source>There is no account &quot;%1&quot;.</source>
        <translation>Il n’y a pas de compte «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The user name</source>
        <translation>Le nom d’utilisateur</translation>
    </message>
    <message>
        <source>There is an account &quot;%1&quot; already.</source>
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
        <source>This database has no accounts, so nobody signs in to it.</source>
        <translation>Cette base n’a pas de comptes&#xa0;: il n’y a donc pas à s’y connecter.</translation>
    </message>
    <message>
        <source>There were too many wrong passwords. Try again in %1 s.</source>
        <translation>Trop de mots de passe erronés. Réessayez dans %1 s.</translation>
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
        <source>Entry %1 of the audit trail was changed.</source>
        <translation>L’entrée %1 du journal d’audit a été modifiée.</translation>
    </message>
    <message>
        <source>%1: This file is empty, and no backup.</source>
        <translation>%1&#xa0;: ce fichier est vide, ce n’est pas une sauvegarde.</translation>
    </message>
    <message>
        <source>%1: This backup does not pass the check, so nothing was restored. %2</source>
        <translation>%1&#xa0;: cette sauvegarde échoue à la vérification&#xa0;; rien n’a donc été restauré. %2</translation>
    </message>
    <message>
        <source>%1: This database is in use, and a copy replaces nothing. Name a new one.</source>
        <translation>%1&#xa0;: cette base est déjà utilisée, et une copie ne remplace rien. Indiquez-en une nouvelle.</translation>
    </message>
    <message>
        <source>This view could not be written to the audit trail. %1</source>
        <translation>Cette consultation n’a pas pu être inscrite au journal d’audit. %1</translation>
    </message>
    <message>
        <source>The file is damaged (%1).</source>
        <translation>Le fichier est endommagé (%1).</translation>
    </message>
    <message>
        <source>Entries of the audit trail are missing before entry %1.</source>
        <translation>Des entrées du journal d’audit manquent avant l’entrée %1.</translation>
    </message>
    <message>
        <source>Row %1 of %2 was changed outside Sphygma, before its last change within.</source>
        <translation>La ligne %1 de %2 a été modifiée hors de Sphygma, avant sa dernière modification dans Sphygma.</translation>
    </message>
    <message>
        <source>The audit trail does not end where it should.</source>
        <translation>Le journal d’audit ne se termine pas là où il le devrait.</translation>
    </message>
    <message>
        <source>Row %1 of %2 was added outside Sphygma.</source>
        <translation>La ligne %1 de %2 a été ajoutée hors de Sphygma.</translation>
    </message>
    <message>
        <source>Row %1 of %2 was changed outside Sphygma.</source>
        <translation>La ligne %1 de %2 a été modifiée hors de Sphygma.</translation>
    </message>
    <message>
        <source>Row %1 of %2 was removed outside Sphygma.</source>
        <translation>La ligne %1 de %2 a été supprimée hors de Sphygma.</translation>
    </message>
    <message>
        <source>The search words do not fit row %1 of %2.</source>
        <translation>Les mots de recherche ne correspondent pas à la ligne %1 de %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write year, month and day, like 1958-02-01.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date. Écrivez l’année, le mois et le jour, par exemple 1958-02-01.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time. Write it like 2026-03-01T08:30 or 2026-03-01T08:30+01:00.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date avec heure. Écrivez par exemple 2026-03-01T08:30 ou 2026-03-01T08:30+01:00.</translation>
    </message>
    <message>
        <source>There was no %1 here: the clocks were put forward.</source>
        <translation>%1 n’a pas existé ici&#xa0;: les horloges ont été avancées.</translation>
    </message>
    <message>
        <source>The clocks were put back, so %1 came twice. Write %2 or %3.</source>
        <translation>Les horloges ont été reculées&#xa0;: %1 a donc eu lieu deux fois. Écrivez %2 ou %3.</translation>
    </message>
    <message>
        <source>This reading is marked as entered in error, and stays so.</source>
        <translation>Cette mesure est marquée comme saisie par erreur, et le reste.</translation>
    </message>
    <message>
        <source>Someone has changed this reading meanwhile. Look at it again.</source>
        <translation>Quelqu’un a modifié cette mesure entre-temps. Consultez-la de nouveau.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>A failed measurement cannot be given numbers, nor can they be taken from a reading. Type in a new one, or mark this as entered in error.</source>
        <translation>On ne peut ni attribuer de valeurs à une mesure en échec, ni les ôter à une mesure réussie. Saisissez-en une nouvelle, ou marquez celle-ci comme saisie par erreur.</translation>
    </message>
    <message>
        <source>The analysis gave no reading.</source>
        <translation>L’analyse n’a donné aucune mesure.</translation>
    </message>
    <message>
        <source>This measurement failed, so it does not count anyway.</source>
        <translation>Cette mesure a échoué&#xa0;: elle n’est de toute façon pas retenue.</translation>
    </message>
    <message>
        <source>This reading is not set aside.</source>
        <translation>Cette mesure n’est pas écartée.</translation>
    </message>
    <message>
        <source>The reading is this patient&apos;s already.</source>
        <translation>La mesure appartient déjà à ce patient.</translation>
    </message>
    <message>
        <source>These are the same patient already.</source>
        <translation>Il s’agit déjà du même patient.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the register.</source>
        <translation>«&#xa0;%1&#xa0;» ne figure pas au registre.</translation>
    </message>
    <message>
        <source>The serial number</source>
        <translation>Le numéro de série</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Le modèle</translation>
    </message>
    <message>
        <source>A device cannot become a cuff, nor a cuff a device. Use another serial number.</source>
        <translation>Un appareil ne peut pas devenir un brassard, ni l’inverse. Utilisez un autre numéro de série.</translation>
    </message>
    <message>
        <source>Only a technician or an administrator may do this.</source>
        <translation>Seul un technicien ou un administrateur peut effectuer cette action.</translation>
    </message>
    <message>
        <source>A check cannot lie in the future.</source>
        <translation>Un contrôle ne peut pas être daté dans le futur.</translation>
    </message>
    <message>
        <source>Who checked it</source>
        <translation>L’auteur du contrôle</translation>
    </message>
    <message>
        <source>This check is signed already.</source>
        <translation>Ce contrôle est déjà signé.</translation>
    </message>
    <message>
        <source>This device&apos;s sensor is as it was made.</source>
        <translation>Le capteur de cet appareil est dans son état d’origine.</translation>
    </message>
    <message>
        <source>The reading&apos;s date, %1, lies in the future.</source>
        <translation>La date de la mesure, %1, est dans le futur.</translation>
    </message>
    <message>
        <source>A detail of the reading</source>
        <translation>Un détail de la mesure</translation>
    </message>
    <message>
        <source>Readings beyond the alert limits: %1. The latest is %2/%3, of %4.</source>
        <translation>Mesures hors des limites d’alerte&#xa0;: %1. La plus récente est %2/%3, du %4.</translation>
    </message>
    <message>
        <source>This patient has no import %1.</source>
        <translation>Ce patient n’a pas d’import %1.</translation>
    </message>
    <message>
        <source>Import %1 is undone already.</source>
        <translation>L’import %1 est déjà révoqué.</translation>
    </message>
    <message>
        <source>The date is missing, or lies before the patient&apos;s birth.</source>
        <translation>La date manque, ou précède la naissance du patient.</translation>
    </message>
    <message>
        <source>There is no medication note %1.</source>
        <translation>Il n’y a pas de note de traitement %1.</translation>
    </message>
    <message>
        <source>There is no night %1.</source>
        <translation>Il n’y a pas de nuit %1.</translation>
    </message>
    <message>
        <source>The night would begin before the patient&apos;s birth.</source>
        <translation>La nuit commencerait avant la naissance du patient.</translation>
    </message>
    <message>
        <source>The patient&apos;s number</source>
        <translation>Le numéro du patient</translation>
    </message>
    <message>
        <source>The family name</source>
        <translation>Le nom</translation>
    </message>
    <message>
        <source>The given name</source>
        <translation>Le prénom</translation>
    </message>
    <message>
        <source>The date of birth is missing.</source>
        <translation>La date de naissance manque.</translation>
    </message>
    <message>
        <source>The date of birth, %1, lies in the future.</source>
        <translation>La date de naissance, %1, est dans le futur.</translation>
    </message>
    <message>
        <source>The date of birth, %1, lies more than %2 years back.</source>
        <translation>La date de naissance, %1, remonte à plus de %2 ans.</translation>
    </message>
    <message>
        <source>An arm of %1 cm is not possible. It must be from 5 to 90.</source>
        <translation>Un bras de %1 cm est impossible. La valeur doit être comprise entre 5 et 90.</translation>
    </message>
    <message>
        <source>A trait</source>
        <translation>Une caractéristique</translation>
    </message>
    <message>
        <source>Another patient has the number &quot;%1&quot; already.</source>
        <translation>Un autre patient a déjà le numéro «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This patient is no longer in the database.</source>
        <translation>Ce patient n’est plus dans la base.</translation>
    </message>
    <message>
        <source>There is a reading of %1, before the date of birth, %2.</source>
        <translation>Il existe une mesure du %1, antérieure à la date de naissance, %2.</translation>
    </message>
    <message>
        <source>This patient was merged into another meanwhile. Open that one.</source>
        <translation>Ce patient a entre-temps été fusionné avec un autre. Ouvrez ce dernier.</translation>
    </message>
    <message>
        <source>The reason</source>
        <translation>Le motif</translation>
    </message>
    <message>
        <source>No patient has the number &quot;%1&quot;.</source>
        <translation>Aucun patient n’a le numéro «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The clinic&apos;s name</source>
        <translation>Le nom de la clinique</translation>
    </message>
    <message>
        <source>The issuer</source>
        <translation>L’émetteur</translation>
    </message>
    <message>
        <source>The path</source>
        <translation>Le chemin</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole path, which starts with a slash.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un chemin complet, commençant par une barre oblique.</translation>
    </message>
    <message>
        <source>The file for the alarms must end in .jsonl. It may be a named pipe, or a link to a port.</source>
        <translation>Le fichier des alarmes doit se terminer par .jsonl. Ce peut être un tube nommé, ou un lien vers un port.</translation>
    </message>
    <message>
        <source>The window must lock after 1 to %1 minutes.</source>
        <translation>La fenêtre doit se verrouiller après 1 à %1 minutes.</translation>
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
        <source>The reading&apos;s date, %1, lies before the patient&apos;s birth.</source>
        <translation>La date de la mesure, %1, précède la naissance du patient.</translation>
    </message>
    <message>
        <source>The address must hold no user, password or query. A token is given in a file.</source>
        <translation>L’adresse ne doit contenir ni utilisateur, ni mot de passe, ni requête. Un jeton se fournit dans un fichier.</translation>
    </message>
    <message>
        <source>Over http:// others could read the readings and the token. Use https://.</source>
        <translation>En http://, des tiers pourraient lire les mesures et le jeton. Utilisez https://.</translation>
    </message>
    <message>
        <source>The address must be like mllp://HOST:PORT or https://HOST/fhir.</source>
        <translation>L’adresse doit être de la forme mllp://HOST:PORT ou https://HOST/fhir.</translation>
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
    <message>
        <source>The library for passwords does not start.</source>
        <translation>La bibliothèque des mots de passe ne démarre pas.</translation>
    </message>
    <message>
        <source>This database has accounts. Sign in with a user name and a password.</source>
        <translation>Cette base a des comptes. Connectez-vous avec un nom d’utilisateur et un mot de passe.</translation>
    </message>
    <message>
        <source>These readings span %1 hours. The limits and the counts are meant for 24.</source>
        <translation>Ces mesures couvrent %1 heures. Les limites et les nombres requis sont prévus pour 24.</translation>
    </message>
    <message>
        <source>The patient is a child, so the limits of adults do not apply.</source>
        <translation>Le patient est un enfant&#xa0;: les limites de l’adulte ne s’appliquent pas.</translation>
    </message>
    <message>
        <source>Some of these readings are from a night, whose own review shows its signal and its gaps.</source>
        <translation>Certaines de ces mesures proviennent d’une nuit, dont le propre bilan montre le signal et les lacunes.</translation>
    </message>
    <message>
        <source>All of this time went into learning the signal, so nothing could trigger a reading.</source>
        <translation>Tout ce temps a servi à l’apprentissage du signal&#xa0;: rien n’a pu déclencher de mesure.</translation>
    </message>
    <message>
        <source>The cap of %1 triggered readings was reached. Later events had none.</source>
        <translation>Le plafond de %1 mesures déclenchées a été atteint. Les événements suivants n’en ont déclenché aucune.</translation>
    </message>
    <message>
        <source>This patient has no night %1.</source>
        <translation>Ce patient n’a pas de nuit %1.</translation>
    </message>
    <message>
        <source>This report has no version %1.</source>
        <translation>Ce compte rendu n’a pas de version %1.</translation>
    </message>
    <message>
        <source>Readings have changed since this report was signed. It shows them as they were; a correction takes the changes in.</source>
        <translation>Des mesures ont changé depuis la signature de ce compte rendu. Il les montre telles qu’elles étaient&#xa0;; une correction intégrera les changements.</translation>
    </message>
    <message>
        <source>This patient has no readings in that time.</source>
        <translation>Ce patient n’a aucune mesure sur cette période.</translation>
    </message>
    <message>
        <source>A finding has been written on these numbers, so only a physician may change them.</source>
        <translation>Une conclusion a été rédigée sur ces chiffres&#xa0;: seul un médecin peut les modifier.</translation>
    </message>
    <message>
        <source>This night has not ended yet. End it first.</source>
        <translation>Cette nuit n’est pas encore terminée. Terminez-la d’abord.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of sleep. Write when it began and when it ended, like 23:00-07:00.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une période de sommeil. Écrivez son début et sa fin, par exemple 23:00-07:00.</translation>
    </message>
    <message>
        <source>Only a physician may write, sign or correct a finding.</source>
        <translation>Seul un médecin peut rédiger, signer ou corriger une conclusion.</translation>
    </message>
    <message>
        <source>Someone has changed this report meanwhile. Open it again.</source>
        <translation>Quelqu’un a modifié ce compte rendu entre-temps. Rouvrez-le.</translation>
    </message>
    <message>
        <source>The finding is too long. It may have %1 characters in %2 lines.</source>
        <translation>La conclusion est trop longue. Elle peut compter %1 caractères sur %2 lignes.</translation>
    </message>
    <message>
        <source>The finding</source>
        <translation>La conclusion</translation>
    </message>
    <message>
        <source>This report is signed, and stays as it is. A correction makes a new version.</source>
        <translation>Ce compte rendu est signé et reste inchangé. Une correction crée une nouvelle version.</translation>
    </message>
    <message>
        <source>This report is not signed yet, so it can simply be changed.</source>
        <translation>Ce compte rendu n’est pas encore signé&#xa0;: il peut être modifié directement.</translation>
    </message>
    <message>
        <source>The recording is too long for the records: as text it exceeds 1 GB.</source>
        <translation>L’enregistrement est trop long pour les dossiers&#xa0;: en texte, il dépasse 1 Go.</translation>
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
        <source>The database cannot be made here (%1).</source>
        <translation>Impossible de créer la base ici (%1).</translation>
    </message>
    <message>
        <source>Another program keeps the database busy. Try again.</source>
        <translation>Un autre programme occupe la base. Réessayez.</translation>
    </message>
    <message>
        <source>You may not read and write the database, or the folder it is in.</source>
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
        <source>This is not a database, or its beginning is damaged.</source>
        <translation>Ce n’est pas une base de données, ou son début est endommagé.</translation>
    </message>
    <message>
        <source>The database cannot be used (%1).</source>
        <translation>La base est inutilisable (%1).</translation>
    </message>
    <message>
        <source>%1: The database&apos;s encoding must be UTF8, to hold every name.</source>
        <translation>%1&#xa0;: l’encodage de la base doit être UTF8, pour accepter tous les noms.</translation>
    </message>
    <message>
        <source>The database server cannot be used (%1).</source>
        <translation>Le serveur de base de données est inutilisable (%1).</translation>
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
        <source>%1: This database is not one of Sphygma&apos;s. It was left as it is.</source>
        <translation>%1&#xa0;: cette base n’est pas une base Sphygma. Elle a été laissée intacte.</translation>
    </message>
    <message>
        <source>%1: A newer Sphygma wrote this database, in format %2. This one knows formats up to %3, and has left it as it is. Update Sphygma.</source>
        <translation>%1&#xa0;: cette base a été écrite par un Sphygma plus récent, au format %2. Celui-ci connaît les formats jusqu’à %3 et l’a laissée intacte. Mettez Sphygma à jour.</translation>
    </message>
    <message>
        <source>This exists already, and a backup replaces nothing. Choose a new name.</source>
        <translation>Ce fichier existe déjà, et une sauvegarde ne remplace rien. Choisissez un nouveau nom.</translation>
    </message>
    <message>
        <source>There is no study %1.</source>
        <translation>Il n’y a pas d’examen %1.</translation>
    </message>
    <message>
        <source>This study is withdrawn already.</source>
        <translation>Cet examen est déjà retiré.</translation>
    </message>
    <message>
        <source>Only a physician may withdraw a study that was signed.</source>
        <translation>Seul un médecin peut retirer un examen qui a été signé.</translation>
    </message>
    <message>
        <source>This study&apos;s report has no version %1.</source>
        <translation>Le compte rendu de cet examen n’a pas de version %1.</translation>
    </message>
    <message>
        <source>This study was withdrawn, and stays as it is.</source>
        <translation>Cet examen a été retiré et reste inchangé.</translation>
    </message>
    <message>
        <source>What is stored of this study is damaged.</source>
        <translation>Les données enregistrées de cet examen sont endommagées.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 manque.</translation>
    </message>
    <message>
        <source>%1 is longer than %2 characters.</source>
        <translation>%1 dépasse %2 caractères.</translation>
    </message>
    <message>
        <source>%1 holds a character that cannot be read. Text must be UTF-8.</source>
        <translation>%1 contient un caractère illisible. Le texte doit être en UTF-8.</translation>
    </message>
    <message>
        <source>%1 holds a line break or a control character that is not allowed there.</source>
        <translation>%1 contient un saut de ligne ou un caractère de contrôle interdit à cet endroit.</translation>
    </message>
    <message>
        <source>The patient is erased, but traces stay in the file until the other programs that are reading it have closed it.</source>
        <translation>Le patient est effacé, mais des traces subsistent dans le fichier tant que les autres programmes qui le lisent ne l’ont pas fermé.</translation>
    </message>
    <message>
        <source>It was not adjusted: the sensor is more than 10 mmHg or 10 % off. Check the reference, or have the device repaired.</source>
        <translation>Il n’a pas été ajusté&#xa0;: l’écart du capteur dépasse 10 mmHg ou 10&#xa0;%. Vérifiez la référence, ou faites réparer l’appareil.</translation>
    </message>
    <message>
        <source>This device is blocked for patients: it has failed a service test, or is out of use. Use another.</source>
        <translation>Cet appareil est bloqué pour les patients&#xa0;: il a échoué à un test de maintenance, ou est hors service. Utilisez-en un autre.</translation>
    </message>
    <message>
        <source>This device&apos;s check is overdue. Tell the service technician.</source>
        <translation>Le contrôle de cet appareil est en retard. Prévenez le technicien de maintenance.</translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;. The channels are: %2.</source>
        <translation>Il n’y a pas de voie «&#xa0;%1&#xa0;». Les voies sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Signals on separate clocks give no transit time, since the delay between them is not known. Both must come from one box that samples them together.</source>
        <translation>Des signaux sur des horloges distinctes ne donnent pas de temps de transit, car leur décalage est inconnu. Les deux doivent provenir d’un même boîtier qui les échantillonne ensemble.</translation>
    </message>
    <message>
        <source>Pulse wave velocity needs the distance between the two pulse sites.</source>
        <translation>La vitesse de l’onde de pouls exige la distance entre les deux sites de pouls.</translation>
    </message>
    <message>
        <source>Pulse wave velocity needs the pulse at two sites. The channels are: %1.</source>
        <translation>La vitesse de l’onde de pouls exige le pouls en deux sites. Les voies sont&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This needs an SpO2 channel, or a red and an infrared one. Name it, if it goes by another name. The channels are: %1.</source>
        <translation>Il faut une voie SpO2, ou une voie rouge et une infrarouge. Désignez-la si elle porte un autre nom. Les voies sont&#xa0;: %1.</translation>
    </message>
    <message>
        <source>SpO2 was worked out from red and infrared by a general curve, not by this sensor&apos;s own. Its changes can be used; its level may be off by some percent.</source>
        <translation>La SpO2 a été calculée à partir du rouge et de l’infrarouge avec une courbe générique, et non celle de ce capteur. Ses variations sont exploitables&#xa0;; son niveau peut être faux de quelques pour cent.</translation>
    </message>
    <message>
        <source>This needs a breathing channel. The channels are: %1.</source>
        <translation>Il faut une voie de respiration. Les voies sont&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The stored night cannot be read: %1</source>
        <translation>La nuit enregistrée est illisible&#xa0;: %1</translation>
    </message>
    <message>
        <source>There was too little to learn from: %1 s of good signal in %2 values, where it takes %3 s and %4 values. So nothing can trigger a reading.</source>
        <translation>Trop peu de données pour l’apprentissage&#xa0;: %1 s de bon signal en %2 valeurs, alors qu’il faut %3 s et %4 valeurs. Rien ne peut donc déclencher de mesure.</translation>
    </message>
    <message>
        <source>The signal did not vary while it was learnt: it stayed at %1. So nothing can trigger a reading.</source>
        <translation>Le signal n’a pas varié pendant l’apprentissage&#xa0;: il est resté à %1. Rien ne peut donc déclencher de mesure.</translation>
    </message>
    <message>
        <source>Learning took the whole recording, %1 s, so nothing was left to watch.</source>
        <translation>L’apprentissage a pris tout l’enregistrement, %1 s&#xa0;: il ne restait rien à surveiller.</translation>
    </message>
    <message>
        <source>This computer cannot sound the alarms (%1).</source>
        <translation>Cet ordinateur ne peut pas faire sonner les alarmes (%1).</translation>
    </message>
    <message>
        <source>The pressure sensor is stuck, or its samples are lost on the line. The cuff was vented. If this happens again, have the device serviced.</source>
        <translation>Le capteur de pression est bloqué, ou ses échantillons se perdent sur la liaison. Le brassard a été purgé. Si cela se reproduit, faites réviser l’appareil.</translation>
    </message>
    <message>
        <source>The pressure reached its limit, from movement or a stuck pump, and the cuff was vented. Keep the arm still and measure again.</source>
        <translation>La pression a atteint sa limite, du fait d’un mouvement ou d’une pompe bloquée, et le brassard a été purgé. Gardez le bras immobile et refaites la mesure.</translation>
    </message>
    <message>
        <source>The over-pressure switch vented the cuff: the pump or the sensor is faulty. Do not use the device until it has been serviced.</source>
        <translation>Le pressostat de sécurité a purgé le brassard&#xa0;: la pompe ou le capteur est défectueux. N’utilisez pas l’appareil tant qu’il n’a pas été révisé.</translation>
    </message>
    <message>
        <source>The cuff was vented at its time limit. Let the arm rest, and measure again.</source>
        <translation>Le brassard a été purgé, sa durée limite étant atteinte. Laissez reposer le bras et refaites la mesure.</translation>
    </message>
    <message>
        <source>The pump is stuck on. Its supply was cut and the cuff vented. Do not use the device until it has been serviced.</source>
        <translation>La pompe est bloquée en marche. Son alimentation a été coupée et le brassard purgé. N’utilisez pas l’appareil tant qu’il n’a pas été révisé.</translation>
    </message>
    <message>
        <source>The valve is stuck, or the hose is kinked. The second valve vented the cuff. If the hose is free, have the device serviced.</source>
        <translation>La valve est bloquée, ou le tuyau est plié. La seconde valve a purgé le brassard. Si le tuyau est libre, faites réviser l’appareil.</translation>
    </message>
    <message>
        <source>The cuff has a leak: the pump cannot raise the pressure. Check the cuff, the hose and its plugs.</source>
        <translation>Le brassard fuit&#xa0;: la pompe ne parvient pas à faire monter la pression. Vérifiez le brassard, le tuyau et ses raccords.</translation>
    </message>
    <message>
        <source>The cuff does not fill: it is loose, not connected, or has a large leak. Wrap it snugly and check the hose.</source>
        <translation>Le brassard ne se gonfle pas&#xa0;: il est lâche, non raccordé, ou fuit beaucoup. Ajustez-le bien et vérifiez le tuyau.</translation>
    </message>
    <message>
        <source>The device stopped hearing this computer, and vented the cuff. Check the cable: the line may be noisy.</source>
        <translation>L’appareil ne recevait plus rien de cet ordinateur et a purgé le brassard. Vérifiez le câble&#xa0;: la liaison est peut-être parasitée.</translation>
    </message>
    <message>
        <source>The device vented the cuff without being told to. Measure again.</source>
        <translation>L’appareil a purgé le brassard sans en avoir reçu l’ordre. Refaites la mesure.</translation>
    </message>
    <message>
        <source>The device has fallen silent. Check its cable and its battery.</source>
        <translation>L’appareil n’émet plus. Vérifiez son câble et sa batterie.</translation>
    </message>
    <message>
        <source>What comes from this port is not the chosen protocol. Check the kind of device, and its baud rate.</source>
        <translation>Ce qui arrive de ce port n’est pas le protocole choisi. Vérifiez le type d’appareil et son débit en bauds.</translation>
    </message>
    <message>
        <source>The device does not answer. Check that it is switched on, and that this is its port and its protocol.</source>
        <translation>L’appareil ne répond pas. Vérifiez qu’il est allumé, et qu’il s’agit bien de son port et de son protocole.</translation>
    </message>
    <message>
        <source>The module stopped the measurement. Measure again.</source>
        <translation>Le module a arrêté la mesure. Refaites-la.</translation>
    </message>
    <message>
        <source>The cuff&apos;s pressure was too high, and the module vented it. Keep the arm still.</source>
        <translation>La pression du brassard était trop élevée, et le module l’a purgé. Gardez le bras immobile.</translation>
    </message>
    <message>
        <source>The cuff is loose, not connected, or fills too slowly. Wrap it snugly and check the hose.</source>
        <translation>Le brassard est lâche, non raccordé, ou se gonfle trop lentement. Ajustez-le bien et vérifiez le tuyau.</translation>
    </message>
    <message>
        <source>The cuff has a leak. Check the cuff, the hose and its plugs.</source>
        <translation>Le brassard fuit. Vérifiez le brassard, le tuyau et ses raccords.</translation>
    </message>
    <message>
        <source>There is a pneumatic fault or a blockage. Check the hose for a kink.</source>
        <translation>Il y a un défaut pneumatique ou une obstruction. Vérifiez que le tuyau n’est pas plié.</translation>
    </message>
    <message>
        <source>The measurement took too long, or found too few pulses. Let the arm rest.</source>
        <translation>La mesure a duré trop longtemps, ou a trouvé trop peu de pulsations. Laissez reposer le bras.</translation>
    </message>
    <message>
        <source>The pulse signal is too weak. Check the cuff&apos;s size and fit.</source>
        <translation>Le signal de pouls est trop faible. Vérifiez la taille et la pose du brassard.</translation>
    </message>
    <message>
        <source>Movement or interference made the signal erratic. Keep the arm still.</source>
        <translation>Un mouvement ou des parasites ont rendu le signal erratique. Gardez le bras immobile.</translation>
    </message>
    <message>
        <source>The result is out of the module&apos;s range. Measure again.</source>
        <translation>Le résultat est hors de la plage du module. Refaites la mesure.</translation>
    </message>
    <message>
        <source>The module has a system or supply fault. Have it serviced.</source>
        <translation>Le module présente un défaut système ou d’alimentation. Faites-le réviser.</translation>
    </message>
    <message>
        <source>The module reports a measurement error, and gave no reading.</source>
        <translation>Le module signale une erreur de mesure et n’a donné aucun résultat.</translation>
    </message>
    <message>
        <source>%1 (The module&apos;s code is %2.)</source>
        <translation>%1 (Code du module&#xa0;: %2.)</translation>
    </message>
    <message>
        <source>The module has fallen silent, and was told to abort. If the cuff is still tight, take it off. Then check the cable.</source>
        <translation>Le module n’émet plus et a reçu l’ordre d’interrompre la mesure. Si le brassard serre encore, retirez-le. Vérifiez ensuite le câble.</translation>
    </message>
    <message>
        <source>The module gave numbers, but its cuff was never inflated. They are old ones. Measure again.</source>
        <translation>Le module a donné des valeurs, mais son brassard n’a jamais été gonflé. Ce sont d’anciennes valeurs. Refaites la mesure.</translation>
    </message>
    <message>
        <source>The module tells no pressure any more, so it was vented. Check its cable and its sensor.</source>
        <translation>Le module n’indique plus de pression et a donc été purgé. Vérifiez son câble et son capteur.</translation>
    </message>
    <message>
        <source>The module is busy, or refused to start. Measure again.</source>
        <translation>Le module est occupé, ou a refusé de démarrer. Refaites la mesure.</translation>
    </message>
    <message>
        <source>This database is in use, so it cannot become the demo.</source>
        <translation>Cette base est déjà utilisée&#xa0;: elle ne peut pas devenir la démo.</translation>
    </message>
    <message>
        <source>No patient has the number &quot;%1&quot; any more.</source>
        <translation>Plus aucun patient n’a le numéro «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; needs the form name=value.</source>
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
        <source>There is no option &quot;%1&quot;. This device has: %2.</source>
        <translation>Il n’y a pas d’option «&#xa0;%1&#xa0;». Cet appareil accepte&#xa0;: %2.</translation>
    </message>
    <message>
        <source>There is no port %1. Plug the device in, or choose one of the ports that are there.</source>
        <translation>Il n’y a pas de port %1. Branchez l’appareil, ou choisissez l’un des ports présents.</translation>
    </message>
    <message>
        <source>You have no permission to use %1. Run &quot;sudo adduser $USER dialout&quot;, then log out and in again.</source>
        <translation>Vous n’avez pas le droit d’utiliser %1. Exécutez «&#xa0;sudo adduser $USER dialout&#xa0;», puis fermez et rouvrez votre session.</translation>
    </message>
    <message>
        <source>%1 is busy: another program has it open. Close that program; &quot;fuser -v&quot; with the port names it.</source>
        <translation>%1 est occupé&#xa0;: un autre programme l’a ouvert. Fermez ce programme&#xa0;; «&#xa0;fuser -v&#xa0;» suivi du port en donne le nom.</translation>
    </message>
    <message>
        <source>%1 is not a serial port. To play a file, use replay: in front of its name.</source>
        <translation>%1 n’est pas un port série. Pour rejouer un fichier, placez replay: devant son nom.</translation>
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
        <source>No pseudo-terminal is to be had (%1).</source>
        <translation>Aucun pseudo-terminal n’est disponible (%1).</translation>
    </message>
    <message>
        <source>This patient&apos;s night %1, on %2, has not ended. End it first.</source>
        <translation>La nuit %1 de ce patient, sur le poste %2, n’est pas terminée. Terminez-la d’abord.</translation>
    </message>
    <message>
        <source>This night has ended.</source>
        <translation>Cette nuit est terminée.</translation>
    </message>
    <message>
        <source>This night&apos;s devices are on %1, so it can go on only there.</source>
        <translation>Les appareils de cette nuit sont sur le poste %1&#xa0;: elle ne peut se poursuivre que là.</translation>
    </message>
    <message>
        <source>Another program is running this night.</source>
        <translation>Un autre programme exécute cette nuit.</translation>
    </message>
    <message>
        <source>The sensor is missing, so only timed readings are taken. %1</source>
        <translation>Le capteur est absent&#xa0;: seules les mesures programmées sont prises. %1</translation>
    </message>
    <message>
        <source>Several readings in a row failed or were doubtful, so only timed ones are tried.</source>
        <translation>Plusieurs mesures de suite ont échoué ou étaient douteuses&#xa0;: seules les mesures programmées sont tentées.</translation>
    </message>
    <message>
        <source>The computer cannot be kept awake. Turn off its sleep in the system&apos;s settings.</source>
        <translation>Impossible d’empêcher la mise en veille de l’ordinateur. Désactivez-la dans les réglages du système.</translation>
    </message>
    <message>
        <source>No numbers come from the device. Check its baud rate and the column.</source>
        <translation>Aucun nombre n’arrive de l’appareil. Vérifiez son débit en bauds et la colonne.</translation>
    </message>
    <message>
        <source>The cuff was pumped too high, or kept up too long. Check the arm, and let it rest.</source>
        <translation>Le brassard a été trop gonflé, ou est resté gonflé trop longtemps. Examinez le bras et laissez-le reposer.</translation>
    </message>
    <message>
        <source>The samples ended before the cuff was empty. If it is still on the arm, let the air out.</source>
        <translation>Les échantillons ont cessé avant que le brassard soit vide. S’il est encore au bras, dégonflez-le.</translation>
    </message>
    <message>
        <source>The device does not report that the cuff is empty: take it off the arm now.</source>
        <translation>L’appareil ne signale pas que le brassard est vide&#xa0;: retirez-le du bras immédiatement.</translation>
    </message>
    <message>
        <source>The module&apos;s reading cannot be true. %1</source>
        <translation>La mesure du module est invraisemblable. %1</translation>
    </message>
    <message>
        <source>The measurement was stopped, so there is no reading.</source>
        <translation>La mesure a été arrêtée&#xa0;: il n’y a pas de résultat.</translation>
    </message>
    <message>
        <source>The device vented by itself. %1</source>
        <translation>L’appareil s’est purgé de lui-même. %1</translation>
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
        <source>The device does not report an empty cuff. Pull the hose off.</source>
        <translation>L’appareil ne signale pas un brassard vide. Débranchez le tuyau.</translation>
    </message>
    <message>
        <source>The device did not vent by itself. Sphygma ended the test here.</source>
        <translation>L’appareil ne s’est pas purgé de lui-même. Sphygma a arrêté le test à ce point.</translation>
    </message>
    <message>
        <source>The pump did not reach the cut-off.</source>
        <translation>La pompe n’a pas atteint le seuil de coupure.</translation>
    </message>
    <message>
        <source>No value comes from the reference manometer.</source>
        <translation>Aucune valeur n’arrive du manomètre de référence.</translation>
    </message>
    <message>
        <source>The device&apos;s sensor gives no value.</source>
        <translation>Le capteur de l’appareil ne donne aucune valeur.</translation>
    </message>
    <message>
        <source>It was not adjusted: it failed with the new zero and span too.</source>
        <translation>Il n’a pas été ajusté&#xa0;: il a aussi échoué avec le nouveau zéro et le nouveau gain.</translation>
    </message>
    <message>
        <source>The leak is too large to be measured.</source>
        <translation>La fuite est trop importante pour être mesurée.</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>not empty after %1 s</source>
        <translation>non vidé après %1 s</translation>
    </message>
    <message>
        <source>Control valve: %1. Dump valve: %2.</source>
        <translation>Valve de régulation&#xa0;: %1. Valve de purge&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The check was stopped.</source>
        <translation>Le contrôle a été arrêté.</translation>
    </message>
    <message>
        <source>The device does not report an empty cuff. Take the cuff off, and have the sensor and the valves checked.</source>
        <translation>L’appareil ne signale pas un brassard vide. Retirez le brassard, et faites contrôler le capteur et les valves.</translation>
    </message>
    <message>
        <source>The line is noisy: %1 % of the samples were lost. Check the cable.</source>
        <translation>La liaison est parasitée&#xa0;: %1&#xa0;% des échantillons ont été perdus. Vérifiez le câble.</translation>
    </message>
    <message>
        <source>The systolic pressure was not reached at %1 mmHg, with a limit of %2; or movement or an irregular heartbeat hid it. Check the choice of adult or child, and measure again.</source>
        <translation>La pression systolique n’a pas été atteinte à %1 mmHg, pour une limite de %2&#xa0;; ou bien un mouvement ou un rythme cardiaque irrégulier l’a masquée. Vérifiez le choix adulte ou enfant, et refaites la mesure.</translation>
    </message>
    <message>
        <source>The pulses did not rise and fade as they should: movement, an irregular heartbeat or a loose cuff. Keep the arm still and measure again.</source>
        <translation>Les pulsations n’ont pas augmenté puis diminué comme prévu&#xa0;: mouvement, rythme cardiaque irrégulier ou brassard lâche. Gardez le bras immobile et refaites la mesure.</translation>
    </message>
    <message>
        <source>Noise, movement or an irregular heartbeat hides the pulse. Keep the arm still and measure again.</source>
        <translation>Du bruit, un mouvement ou un rythme cardiaque irrégulier masque le pouls. Gardez le bras immobile et refaites la mesure.</translation>
    </message>
    <message>
        <source>No more samples come from the device.</source>
        <translation>Plus aucun échantillon n’arrive de l’appareil.</translation>
    </message>
    <message>
        <source>The recording was stopped early.</source>
        <translation>L’enregistrement a été arrêté prématurément.</translation>
    </message>
    <message>
        <source>The device has fallen silent. Check its cable: it is unplugged, or the line is too noisy.</source>
        <translation>L’appareil n’émet plus. Vérifiez son câble&#xa0;: il est débranché, ou la liaison est trop parasitée.</translation>
    </message>
    <message>
        <source>The device does not acknowledge commands. Check its cable: the line may be too noisy.</source>
        <translation>L’appareil n’accuse pas réception des commandes. Vérifiez son câble&#xa0;: la liaison est peut-être trop parasitée.</translation>
    </message>
    <message>
        <source>The device speaks version %1 of the protocol, and this Sphygma version %2.</source>
        <translation>L’appareil utilise la version %1 du protocole, et ce Sphygma la version %2.</translation>
    </message>
    <message>
        <source>The device&apos;s greeting does not follow the protocol.</source>
        <translation>Le message d’accueil de l’appareil ne respecte pas le protocole.</translation>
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
        <source>The device refused a command (answer %1).</source>
        <translation>L’appareil a refusé une commande (réponse %1).</translation>
    </message>
    <message>
        <source>A line holds several numbers, and the last was read. The option column= chooses another.</source>
        <translation>Une ligne contient plusieurs nombres, et le dernier a été lu. L’option column= permet d’en choisir un autre.</translation>
    </message>
    <message>
        <source>It has no SpO2 channel.</source>
        <translation>Il n’a pas de voie SpO2.</translation>
    </message>
    <message>
        <source>The simulated systolic pressure, %1, must lie above the diastolic, %2.</source>
        <translation>La pression systolique simulée, %1, doit être supérieure à la diastolique, %2.</translation>
    </message>
    <message>
        <source>A port must follow the colon, such as /dev/ttyACM0.</source>
        <translation>Un port doit suivre le deux-points, par exemple /dev/ttyACM0.</translation>
    </message>
    <message>
        <source>Say how many lines a second the device prints, as in text:%1,rate=200.</source>
        <translation>Indiquez combien de lignes par seconde l’appareil émet, comme dans text:%1,rate=200.</translation>
    </message>
    <message>
        <source>A recording&apos;s file must follow the colon.</source>
        <translation>Le fichier d’un enregistrement doit suivre le deux-points.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no device. A device is sphygma:PORT, text:PORT,rate=HZ, replay:FILE or sim:, or a port after one of these and a colon: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un appareil. Un appareil s’écrit sphygma:PORT, text:PORT,rate=HZ, replay:FICHIER ou sim:, ou bien l’un de ces noms suivi d’un deux-points et d’un port&#xa0;: %2.</translation>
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
        <source>This device gives no pulse wave.</source>
        <translation>Cet appareil ne fournit pas d’onde de pouls.</translation>
    </message>
    <message>
        <source>This device gives neither an ECG nor a pulse wave.</source>
        <translation>Cet appareil ne fournit ni ECG ni onde de pouls.</translation>
    </message>
    <message>
        <source>This device gives no SpO2.</source>
        <translation>Cet appareil ne fournit pas de SpO2.</translation>
    </message>
    <message>
        <source>Sphygma cannot work this device&apos;s pump and valves, so it cannot run the service tests on it.</source>
        <translation>Sphygma ne peut pas commander la pompe et les valves de cet appareil, et ne peut donc pas y exécuter les tests de maintenance.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>%1 is far from this point&apos;s %2 mmHg. Check what you typed, and that the reference shows mmHg.</source>
        <translation>%1 est loin des %2 mmHg de ce point. Vérifiez votre saisie, et que la référence affiche des mmHg.</translation>
    </message>
    <message>
        <source>A reference must be an instrument on a port, as in text:/dev/ttyUSB1,rate=10.</source>
        <translation>Une référence doit être un instrument sur un port, comme dans text:/dev/ttyUSB1,rate=10.</translation>
    </message>
    <message>
        <source>This device has no cuff. Choose a cuff controller.</source>
        <translation>Cet appareil n’a pas de brassard. Choisissez un contrôleur de brassard.</translation>
    </message>
    <message>
        <source>A module computes its readings itself, so Sphygma cannot adjust it. Have its maker do that.</source>
        <translation>Un module calcule lui-même ses mesures&#xa0;: Sphygma ne peut donc pas l’ajuster. Confiez cela à son fabricant.</translation>
    </message>
    <message>
        <source>The device was unplugged. If the cuff is still tight, let the air out or take it off. Then plug the device in again.</source>
        <translation>L’appareil a été débranché. Si le brassard serre encore, dégonflez-le ou retirez-le. Rebranchez ensuite l’appareil.</translation>
    </message>
    <message>
        <source>A resting recording needs an ECG and a finger pulse. This device has: %1. Choose the ECG/pulse box.</source>
        <translation>Un enregistrement de repos exige un ECG et un pouls au doigt. Cet appareil fournit&#xa0;: %1. Choisissez le boîtier ECG/pouls.</translation>
    </message>
    <message>
        <source>The recording broke off after %1 of %2 min: the connection to the box failed.</source>
        <translation>L’enregistrement s’est interrompu après %1 min sur %2&#xa0;: la connexion au boîtier a été perdue.</translation>
    </message>
    <message>
        <source>The finding is not saved. %1</source>
        <translation>La conclusion n’est pas enregistrée. %1</translation>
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
        <source>The count of beats</source>
        <translation>Le nombre de battements</translation>
    </message>
    <message>
        <source>The lock-out</source>
        <translation>Le délai réfractaire</translation>
    </message>
    <message>
        <source>The lag</source>
        <translation>Le décalage</translation>
    </message>
    <message>
        <source>The rate</source>
        <translation>La fréquence</translation>
    </message>
    <message>
        <source>This is the recording itself. Choose another name.</source>
        <translation>Il s’agit de l’enregistrement lui-même. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Wait for the preview.</source>
        <translation>Attendez l’aperçu.</translation>
    </message>
    <message>
        <source>The first day lies after the last.</source>
        <translation>Le premier jour est postérieur au dernier.</translation>
    </message>
    <message>
        <source>The limit for SpO2 must be from 50 to 99.</source>
        <translation>La limite de SpO2 doit être comprise entre 50 et 99.</translation>
    </message>
    <message>
        <source>Choose the ECG/pulse box first.</source>
        <translation>Choisissez d’abord le boîtier ECG/pouls.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>Give a rate from 0.001 to 1000000.</source>
        <translation>Indiquez une fréquence de 0,001 à 1000000.</translation>
    </message>
    <message>
        <source>%1 Until then, new corrections are not saved.</source>
        <translation>%1 D’ici là, les nouvelles corrections ne sont pas enregistrées.</translation>
    </message>
    <message>
        <source>A beat cannot lie in a gap or in an excluded stretch.</source>
        <translation>Un battement ne peut pas se trouver dans une lacune ni dans un passage exclu.</translation>
    </message>
    <message>
        <source>The beats of a signed or withdrawn study stay as they are. To change them, correct the report on the Baroreflex page.</source>
        <translation>Les battements d’un examen signé ou retiré restent inchangés. Pour les modifier, corrigez le compte rendu sur la page Baroréflexe.</translation>
    </message>
    <message>
        <source>The corrections hold only until this recording is closed. %1</source>
        <translation>Les corrections ne valent que jusqu’à la fermeture de cet enregistrement. %1</translation>
    </message>
    <message>
        <source>The minutes of learning</source>
        <translation>La durée d’apprentissage en minutes</translation>
    </message>
    <message>
        <source>The minutes between triggers</source>
        <translation>Le délai en minutes entre déclenchements</translation>
    </message>
    <message>
        <source>The most of each level</source>
        <translation>Le maximum par niveau</translation>
    </message>
    <message>
        <source>The most in all</source>
        <translation>Le maximum total</translation>
    </message>
    <message>
        <source>Choose at least one level. For no triggers, set the most in all to 0.</source>
        <translation>Choisissez au moins un niveau. Pour ne rien déclencher, mettez le maximum total à 0.</translation>
    </message>
    <message>
        <source>The minutes between timed readings</source>
        <translation>Le délai en minutes entre mesures programmées</translation>
    </message>
    <message>
        <source>Choose a patient in the list.</source>
        <translation>Choisissez un patient dans la liste.</translation>
    </message>
    <message>
        <source>This is not the patient&apos;s number.</source>
        <translation>Ce n’est pas le numéro du patient.</translation>
    </message>
    <message>
        <source>A patient is being measured. A technician can sign in when that has ended.</source>
        <translation>Un patient est en cours de mesure. Un technicien pourra se connecter une fois celle-ci terminée.</translation>
    </message>
    <message>
        <source>No database is open.</source>
        <translation>Aucune base de données n’est ouverte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Write it like 1958-02-21 or 21.2.1958.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date. Écrivez par exemple 21/02/1958 ou 1958-02-21.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Write it like 8:30 or 2026-03-21 8:30.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une heure. Écrivez par exemple 8:30 ou 21/03/2026 8:30.</translation>
    </message>
    <message>
        <source>The time lies in the future.</source>
        <translation>L’heure est dans le futur.</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation>%1 doit être un nombre entier.</translation>
    </message>
    <message>
        <source>The name must end in .png, .svg, .pdf or .csv.</source>
        <translation>Le nom doit se terminer par .png, .svg, .pdf ou .csv.</translation>
    </message>
    <message>
        <source>Choose the device first.</source>
        <translation>Choisissez d’abord l’appareil.</translation>
    </message>
    <message>
        <source>This serial number is in the register already.</source>
        <translation>Ce numéro de série figure déjà au registre.</translation>
    </message>
    <message>
        <source>Confirm first that nobody wears the cuff.</source>
        <translation>Confirmez d’abord que personne ne porte le brassard.</translation>
    </message>
    <message>
        <source>A password is not kept here. Put it into ~/.pgpass.</source>
        <translation>Aucun mot de passe n’est conservé ici. Placez-le dans ~/.pgpass.</translation>
    </message>
    <message>
        <source>Give the file&apos;s whole path, starting with a slash.</source>
        <translation>Indiquez le chemin complet du fichier, commençant par une barre oblique.</translation>
    </message>
    <message>
        <source>A reading is still being taken, or is not saved yet.</source>
        <translation>Une mesure est encore en cours, ou n’est pas encore enregistrée.</translation>
    </message>
    <message>
        <source>This pipe or device gives more than %1 MB. Save it as a file first.</source>
        <translation>Ce tube ou ce périphérique fournit plus de %1 Mo. Enregistrez d’abord les données dans un fichier.</translation>
    </message>
    <message>
        <source>This is a pipe, and no program writes to it.</source>
        <translation>C’est un tube, et aucun programme n’y écrit.</translation>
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
        <source>The recording&apos;s channels come in more than %1 pieces. Split it into parts.</source>
        <translation>Les voies de l’enregistrement comptent plus de %1 morceaux. Scindez-le.</translation>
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
        <source>The diary&apos;s cells hold more than %1 MB of text. Split it into parts.</source>
        <translation>Les cellules du relevé contiennent plus de %1 Mo de texte. Scindez-le.</translation>
    </message>
    <message>
        <source>The workbook has more than %1 sheets or formats. Save the diary as CSV.</source>
        <translation>Le classeur a plus de %1 feuilles ou formats. Enregistrez le relevé en CSV.</translation>
    </message>
    <message>
        <source>The file has more than %1 data records. Split it into parts.</source>
        <translation>Le fichier a plus de %1 blocs de données. Scindez-le.</translation>
    </message>
    <message>
        <source>By line %1 the rows lack more than %2 of the cells that the widest have. Save each recording in a file of its own.</source>
        <translation>À la ligne %1, il manque plus de %2 cellules par rapport aux lignes les plus larges. Sauvegardez chaque enregistrement dans son propre fichier.</translation>
    </message>
    <message>
        <source>Its data file %1 unpacks to more than %2 samples. Split it into parts.</source>
        <translation>Décompressé, le fichier de données %1 dépasse %2 échantillons. Scindez-le.</translation>
    </message>
    <message>
        <source>The record has more than %1 segments. Split it into parts.</source>
        <translation>L’enregistrement a plus de %1 segments. Scindez-le.</translation>
    </message>
    <message>
        <source>%1 It waits on this computer, and the next command on this database saves it.</source>
        <translation>%1 Les données attendent sur cet ordinateur&#xa0;; la prochaine commande sur cette base les enregistrera.</translation>
    </message>
    <message>
        <source>Readings that had waited on this computer are saved now: %1.</source>
        <translation>Mesures qui attendaient sur cet ordinateur, maintenant enregistrées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A part of a night still waits to be saved. %1</source>
        <translation>Une partie d’une nuit attend encore d’être enregistrée. %1</translation>
    </message>
    <message>
        <source>A reading or a part of a night that waited to be saved cannot be read. %1</source>
        <translation>Une mesure ou une partie d’une nuit en attente d’enregistrement est illisible. %1</translation>
    </message>
    <message>
        <source>The file is damaged.</source>
        <translation>Le fichier est endommagé.</translation>
    </message>
    <message>
        <source>The file is from a newer Sphygma. Update this one.</source>
        <translation>Le fichier provient d’un Sphygma plus récent. Mettez celui-ci à jour.</translation>
    </message>
    <message>
        <source>%1 What had reached the disk is kept in %2.</source>
        <translation>%1 Ce qui avait atteint le disque est conservé dans %2.</translation>
    </message>
    <message>
        <source>%1 could not be put into the GDT folder. %2</source>
        <translation>%1 n’a pas pu être déposé dans le répertoire GDT. %2</translation>
    </message>
    <message>
        <source>The recording is longer than %1 days. Check its sampling rate.</source>
        <translation>L’enregistrement dure plus de %1 jours. Vérifiez sa fréquence d’échantillonnage.</translation>
    </message>
    <message>
        <source>The simulator&apos;s true pressure</source>
        <translation>Pression vraie du simulateur</translation>
    </message>
    <message>
        <source>The settings cannot be read. %1 Check the database and the device in Settings.</source>
        <translation>Les réglages sont illisibles. %1 Vérifiez la base et l’appareil dans Réglages.</translation>
    </message>
    <message>
        <source>The settings were damaged, and are kept in %1. Check the database and the device in Settings.</source>
        <translation>Les réglages étaient endommagés et sont conservés dans %1. Vérifiez la base et l’appareil dans Réglages.</translation>
    </message>
    <message>
        <source>A reading still waits to be saved: %1 at %2, of %3. %4 To give it up, discard it in the window, or close that and delete %5.</source>
        <translation>Une mesure attend encore d’être enregistrée&#xa0;: %1 le %2, pour %3. %4 Pour y renoncer, abandonnez-la dans la fenêtre, ou fermez celle-ci et supprimez %5.</translation>
    </message>
    <message>
        <source>Readings that had waited on this computer are saved now: %1. With an alert: %2.</source>
        <translation>Mesures qui attendaient sur cet ordinateur, maintenant enregistrées&#xa0;: %1. Avec alerte&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The patient who had the number &quot;%1&quot; is no longer in the database. Add them again, with the same name and date of birth.</source>
        <translation>Le patient qui avait le numéro «&#xa0;%1&#xa0;» n’est plus dans la base. Ajoutez-le de nouveau, avec les mêmes nom et date de naissance.</translation>
    </message>
    <message>
        <source>This night is no longer in the database.</source>
        <translation>Cette nuit n’est plus dans la base.</translation>
    </message>
    <message>
        <source>Channel &quot;%1&quot; is too long for a cuff&apos;s pressure, which may have %2 million samples and %3 days. Split the recording into parts.</source>
        <translation>La voie «&#xa0;%1&#xa0;» est trop longue pour une pression de brassard, limitée à %2&#xa0;millions d’échantillons et à %3&#xa0;jours. Découpez l’enregistrement.</translation>
    </message>
    <message>
        <source>%1 If it is the ECG, choose it as the ECG channel.</source>
        <translation>%1 S’il s’agit bien de l’ECG, choisissez-le comme voie ECG.</translation>
    </message>
    <message>
        <source>The time column contradicts the intervals. %1 Export one row for each beat, in order of time; or remove the time column if it is wrong.</source>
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
        <source>The rows lie evenly %1 s apart, while a beat takes about %2 s: the series was resampled.</source>
        <translation>Les lignes sont régulièrement espacées de %1 s, alors qu’un battement dure environ %2 s&#xa0;: la série a été rééchantillonnée.</translation>
    </message>
    <message>
        <source>The rows lie about %1 s apart, while a beat takes about %2 s.</source>
        <translation>Les lignes sont espacées d’environ %1 s, alors qu’un battement dure environ %2 s.</translation>
    </message>
    <message>
        <source>Each row&apos;s time is that of the beat that ends its interval. So its pressure and transit time were paired with the next row&apos;s interval.</source>
        <translation>Le temps de chaque ligne est celui du battement qui termine son intervalle. Sa pression et son temps de transit ont donc été appariés à l’intervalle de la ligne suivante.</translation>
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
        <source>The ECG and the pulse were swapped back: &quot;%1&quot; has the shape of an ECG, and &quot;%2&quot; that of a pulse wave. Check the cables and the channel names.</source>
        <translation>L’ECG et l’onde de pouls ont été permutés&#xa0;: «&#xa0;%1&#xa0;» a la forme d’un ECG, et «&#xa0;%2&#xa0;» celle d’une onde de pouls. Vérifiez les câbles et les noms des voies.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the shape of an ECG, so it was not used as a pulse. Check the cables and the channel names.</source>
        <translation>«&#xa0;%1&#xa0;» a la forme d’un ECG et n’a donc pas servi d’onde de pouls. Vérifiez les câbles et les noms des voies.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the shape of a pulse wave, or its QRS complexes are very wide. Look at the trace, and check the cables and the channel names.</source>
        <translation>«&#xa0;%1&#xa0;» a la forme d’une onde de pouls, ou ses complexes QRS sont très larges. Examinez le tracé, et vérifiez les câbles et les noms des voies.</translation>
    </message>
    <message>
        <source>There is a gap of %1 hours with no valid reading, where at most %2 are allowed.</source>
        <translation>Il y a une lacune de %1 heures sans mesure valide, pour un maximum admis de %2.</translation>
    </message>
    <message>
        <source>An oscillation of %1 Hz, as from a tremor, was filtered out.</source>
        <translation>Une oscillation de %1 Hz, évoquant un tremblement, a été filtrée.</translation>
    </message>
    <message>
        <source>A tremor or another rhythmic movement is mixed with the pulses. Support the arm and measure again, or use a stethoscope.</source>
        <translation>Un tremblement ou un autre mouvement rythmique se mêle aux pulsations. Soutenez le bras et refaites la mesure, ou utilisez un stéthoscope.</translation>
    </message>
    <message>
        <source>The pulse pressure is very narrow, and may truly be narrower still. Check the patient, and confirm with a stethoscope.</source>
        <translation>La pression pulsée est très pincée, et peut-être plus encore en réalité. Examinez le patient et confirmez au stéthoscope.</translation>
    </message>
    <message>
        <source>Failed attempts, which are kept and count against the recording&apos;s validity: %1.</source>
        <translation>Mesures échouées, conservées et prises en compte pour la validité de l’enregistrement&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This report was signed under an earlier rule, which missed repeated desaturations. Today&apos;s rule gives an ODI3 of %1 per hour. Correct the report to use it.</source>
        <translation>Ce compte rendu a été signé selon une règle antérieure, qui manquait les désaturations répétées. La règle actuelle donne un IDO3 de %1 par heure. Corrigez le compte rendu pour l’appliquer.</translation>
    </message>
    <message>
        <source>This report was signed under earlier rules. By today&apos;s rules the recording is not valid. %1 Correct the report to use them.</source>
        <translation>Ce compte rendu a été signé selon des règles antérieures. Selon les règles actuelles, l’enregistrement n’est pas valide. %1 Corrigez le compte rendu pour les appliquer.</translation>
    </message>
    <message>
        <source>For %1 min there is no pulse wave, so the SpO2 of that time is not valid. Check that the probe was on the finger.</source>
        <translation>Pendant %1 min, il n’y a pas d’onde de pouls&#xa0;; la SpO2 de cette période n’est donc pas valide. Vérifiez que le capteur était sur le doigt.</translation>
    </message>
    <message>
        <source>No exact time column shows which beat each interval belongs to. If each row&apos;s interval ends at its beat, the index is %1 ms instead. Export the table with the beats&apos; times.</source>
        <translation>Aucune colonne de temps exacte n’indique à quel battement appartient chaque intervalle. Si l’intervalle de chaque ligne se termine à son battement, l’indice vaut plutôt %1 ms. Exportez le tableau avec les temps des battements.</translation>
    </message>
    <message>
        <source>It gives an index of %1 ms.</source>
        <translation>Elle donne un indice de %1 ms.</translation>
    </message>
    <message>
        <source>This result is from another release, and today&apos;s analysis disagrees with it. %1 Analyse the study again before you rely on it.</source>
        <translation>Ce résultat provient d’une autre version du logiciel, et l’analyse actuelle le contredit. %1 Analysez de nouveau l’examen avant de vous y fier.</translation>
    </message>
    <message>
        <source>The data in row %1 of %2 is damaged.</source>
        <translation>Les données de la ligne %1 de %2 sont endommagées.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a text in quotes.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un texte entre guillemets.</translation>
    </message>
    <message>
        <source>A WFDB annotation has no duration, no time before the start and at most 255 characters. Annotations that lost something: %1. EDF+ keeps all.</source>
        <translation>Une annotation WFDB n’a ni durée ni temps antérieur au début, et compte au plus 255 caractères. Annotations ayant perdu quelque chose&#xa0;: %1. EDF+ conserve tout.</translation>
    </message>
    <message>
        <source>Name the socket of one sensor at least, as in ecg=2.</source>
        <translation>Indiquez la prise d’au moins un capteur, comme dans ecg=2.</translation>
    </message>
    <message>
        <source>The monitor noted movement.</source>
        <translation>Le tensiomètre a détecté un mouvement.</translation>
    </message>
    <message>
        <source>Sphygma was closed before this recording was filed, so it may be shorter than was planned.</source>
        <translation>Sphygma a été fermé avant le classement de cet enregistrement, qui peut donc être plus court que prévu.</translation>
    </message>
    <message>
        <source>%1 Sphygma keeps trying; see the outbox.</source>
        <translation>%1 Sphygma continue d’essayer&#xa0;; voir la boîte d’envoi.</translation>
    </message>
    <message>
        <source>A measurement is running. Try again when it has ended.</source>
        <translation>Une mesure est en cours. Réessayez lorsqu’elle sera terminée.</translation>
    </message>
    <message>
        <source>A night of readings is running. Try again when it has ended.</source>
        <translation>Une nuit de mesures est en cours. Réessayez lorsqu’elle sera terminée.</translation>
    </message>
    <message>
        <source>A reading that calibrated the estimate has been corrected. Calibrate again.</source>
        <translation>Une mesure ayant servi à calibrer l’estimation a été corrigée. Recalibrez.</translation>
    </message>
    <message>
        <source>A resting recording could not be filed. %1 It is kept as %2.</source>
        <translation>Un enregistrement de repos n’a pas pu être classé. %1 Il est conservé sous %2.</translation>
    </message>
    <message>
        <source>A resting recording is running. Try again when it has ended.</source>
        <translation>Un enregistrement de repos est en cours. Réessayez lorsqu’il sera terminé.</translation>
    </message>
    <message>
        <source>A simulated cuff cannot calibrate a patient&apos;s signals.</source>
        <translation>Un brassard simulé ne peut pas calibrer les signaux d’un patient.</translation>
    </message>
    <message>
        <source>Messages delivered to the health record: %1.</source>
        <translation>Messages remis au DPI&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Night %1 had been interrupted, and went on with its own settings.</source>
        <translation>La nuit %1 avait été interrompue et a repris avec ses propres réglages.</translation>
    </message>
    <message>
        <source>Night %1 had been interrupted. It is ended now, with the readings that it has.</source>
        <translation>La nuit %1 avait été interrompue. Elle est maintenant terminée, avec les mesures qu’elle contient.</translation>
    </message>
    <message>
        <source>Night %1 is unfinished, and ran with another kind of device. Give --new to end it.</source>
        <translation>La nuit %1 est inachevée et utilisait un autre type d’appareil. Indiquez --new pour la terminer.</translation>
    </message>
    <message>
        <source>The alarm could not be passed on to %1 (%2).</source>
        <translation>L’alarme n’a pas pu être transmise à %1 (%2).</translation>
    </message>
    <message>
        <source>The cuff gave no reading that can be trusted, so the calibration is as before.</source>
        <translation>Le brassard n’a donné aucune mesure fiable&#xa0;: la calibration est inchangée.</translation>
    </message>
    <message>
        <source>The cuff would disturb the recording, the night or the service test that is running. Measure when that has ended.</source>
        <translation>Le brassard perturberait l’enregistrement, la nuit ou le test de maintenance en cours. Attendez la fin pour mesurer.</translation>
    </message>
    <message>
        <source>The health record has all of this already.</source>
        <translation>Le DPI contient déjà tout cela.</translation>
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
        <source>The resting recording is not in the records yet. %1 Sphygma keeps trying.</source>
        <translation>L’enregistrement de repos n’est pas encore au dossier. %1 Sphygma continue d’essayer.</translation>
    </message>
    <message>
        <source>The service tests are running. Try again when they have ended.</source>
        <translation>Les tests de maintenance sont en cours. Réessayez lorsqu’ils seront terminés.</translation>
    </message>
    <message>
        <source>exit code %1</source>
        <translation>code de sortie %1</translation>
    </message>
    <message>
        <source>no sound device was found</source>
        <translation>aucun périphérique audio n’a été trouvé</translation>
    </message>
    <message>
        <source>the sound device does not respond</source>
        <translation>le périphérique audio ne répond pas</translation>
    </message>
    <message>
        <source>A resting recording that was waiting on the disk has been filed as study %1.</source>
        <translation>Un enregistrement de repos en attente sur le disque a été classé comme examen %1.</translation>
    </message>
    <message>
        <source>This database has no accounts yet. Leave out --user.</source>
        <translation>Cette base n’a pas encore de comptes. Omettez --user.</translation>
    </message>
    <message>
        <source>This database has accounts. Give --user NAME, and its password.</source>
        <translation>Cette base a des comptes. Indiquez --user NOM et son mot de passe.</translation>
    </message>
    <message>
        <source>The procedure ended, because its next step needs Enter and the input has ended.</source>
        <translation>La procédure s’est arrêtée, car l’étape suivante attend la touche Entrée et l’entrée standard est terminée.</translation>
    </message>
    <message>
        <source>The procedure ended before its last reading.</source>
        <translation>La procédure s’est arrêtée avant sa dernière mesure.</translation>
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
        <source>There are no accounts, so whoever can open this database may do everything. The first account is an administrator. From then on everybody signs in.</source>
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
        <translation>désactivé</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nouveau mot de passe</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Confirmation</translation>
    </message>
    <message>
        <source>New account</source>
        <translation>Nouveau compte</translation>
    </message>
    <message>
        <source>Keep this password safe: only an administrator can set another.</source>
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
        <source>Change the account</source>
        <translation>Modifier le compte</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>May sign in</source>
        <translation>Peut se connecter</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Définir un mot de passe</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Pour %1</translation>
    </message>
    <message>
        <source>Your password</source>
        <translation>Votre mot de passe</translation>
    </message>
    <message>
        <source>The password was set.</source>
        <translation>Le mot de passe a été défini.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ActivityBar</name>
    <message>
        <source>Stop  (Esc)</source>
        <translation>Arrêter  (Échap)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AlarmBar</name>
    <message>
        <source>Pause the sound</source>
        <translation>Suspendre le son</translation>
    </message>
    <message>
        <source>Acknowledge  (F8)</source>
        <translation>Acquitter  (F8)</translation>
    </message>
    <message>
        <source>%1 It has ended.</source>
        <translation>%1 L’alarme a pris fin.</translation>
    </message>
    <message>
        <source>The sound is paused for %1 min.</source>
        <translation>Le son est suspendu pour %1 min.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AlertBar</name>
    <message>
        <source>Open the patient</source>
        <translation>Ouvrir le patient</translation>
    </message>
    <message>
        <source>Acknowledge  (F9)</source>
        <translation>Acquitter  (F9)</translation>
    </message>
    <message>
        <source>An alert is waiting. Sign in to see it.</source>
        <translation>Une alerte est en attente. Connectez-vous pour la voir.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation>Simulation&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>(%n more)</source>
        <translation>
            <numerusform>(%n autre)</numerusform>
            <numerusform>(%n autres)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::AnalysisReport</name>
    <message>
        <source>Analysis of a recording</source>
        <translation>Analyse d’un enregistrement</translation>
    </message>
    <message>
        <source>From a file, and in no patient&apos;s record</source>
        <translation>Issu d’un fichier, hors de tout dossier patient</translation>
    </message>
    <message>
        <source>Cuff pressure</source>
        <translation>Pression du brassard</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Battements</translation>
    </message>
    <message>
        <source>Pressure without a cuff, and the reflected wave</source>
        <translation>Pression sans brassard et onde réfléchie</translation>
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
        <source>breathing %1 /min</source>
        <translation>respiration %1 /min</translation>
    </message>
    <message>
        <source>%1 R peaks</source>
        <translation>%1 pics R</translation>
    </message>
    <message>
        <source>%1 pulses</source>
        <translation>%1 pulsations</translation>
    </message>
    <message>
        <source>Estimate, uncalibrated</source>
        <translation>Estimation non calibrée</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimation</translation>
    </message>
    <message>
        <source>The median of %1 beats. Systolic ± %2 mmHg (two SD)</source>
        <translation>Médiane de %1 battements. PAS ± %2 mmHg (deux ET)</translation>
    </message>
    <message>
        <source>Cuff readings for the calibration: %1</source>
        <translation>Mesures au brassard pour la calibration&#xa0;: %1</translation>
    </message>
    <message>
        <source>An estimate is no measurement, and has no category.</source>
        <translation>Une estimation n’est pas une mesure et n’a pas de catégorie.</translation>
    </message>
    <message>
        <source>Cuff readings that it would have triggered: %1</source>
        <translation>Mesures qui auraient été déclenchées&#xa0;: %1</translation>
    </message>
    <message>
        <source>Baseline: %1.</source>
        <translation>Ligne de base&#xa0;: %1.</translation>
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
            <numerusform>(%n autre)</numerusform>
            <numerusform>(%n autres)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BaroreflexPage</name>
    <message>
        <source>The recording is kept as %1.</source>
        <translation>L’enregistrement est conservé sous %1.</translation>
    </message>
    <message>
        <source>A resting recording that was waiting on the disk has been filed. It is on the Baroreflex page&apos;s worklist.</source>
        <translation>Un enregistrement de repos en attente sur le disque a été classé. Il figure dans la liste de travail de la page Baroréflexe.</translation>
    </message>
    <message>
        <source>The resting recording has been filed, and awaits review.</source>
        <translation>L’enregistrement de repos a été classé et attend sa relecture.</translation>
    </message>
    <message>
        <source>Recordings and tables of beats (*.edf *.bdf *.hea *.csv *.tsv *.txt)</source>
        <translation>Enregistrements et tableaux de battements (*.edf *.bdf *.hea *.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Open a resting recording</source>
        <translation>Ouvrir un enregistrement de repos</translation>
    </message>
    <message>
        <source>A recording can be opened when the measurement has ended.</source>
        <translation>Vous pourrez ouvrir un enregistrement une fois la mesure terminée.</translation>
    </message>
    <message>
        <source>A resting recording is running: %1 min left.</source>
        <translation>Enregistrement de repos en cours&#xa0;: encore %1 min.</translation>
    </message>
    <message>
        <source>Reading and analysing…</source>
        <translation>Lecture et analyse…</translation>
    </message>
    <message>
        <source>&amp;Baroreflex</source>
        <translation>&amp;Baroréflexe</translation>
    </message>
    <message>
        <source>Baroreflex</source>
        <translation>Baroréflexe</translation>
    </message>
    <message>
        <source>A finding could not be saved, and will be lost.</source>
        <translation>Une conclusion n’a pas pu être enregistrée et sera perdue.</translation>
    </message>
    <message>
        <source>The resting recording ends. What has been recorded is kept.</source>
        <translation>L’enregistrement de repos s’arrêtera. Ce qui a été enregistré sera conservé.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BeatsCard</name>
    <message>
        <source>Heart rate, /min</source>
        <translation>FC, /min</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>Battements</translation>
    </message>
    <message>
        <source>Breathing, /min</source>
        <translation>Respiration, /min</translation>
    </message>
    <message>
        <source>Pulse arrival, ms</source>
        <translation>Arrivée du pouls, ms</translation>
    </message>
    <message>
        <source>&amp;ECG</source>
        <translation>&amp;ECG</translation>
    </message>
    <message>
        <source>&amp;Pulse</source>
        <translation>&amp;Pouls</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>None found</source>
        <translation>Aucun trouvé</translation>
    </message>
    <message>
        <source>Finding the beats…  (Esc cancels)</source>
        <translation>Recherche des battements…  (Échap annule)</translation>
    </message>
    <message>
        <source>No usable beats</source>
        <translation>Aucun battement utile</translation>
    </message>
    <message>
        <source>Mean over %1 % of the time</source>
        <translation>Moyenne sur %1&#xa0;% du temps</translation>
    </message>
    <message>
        <source>%1 premature (P), %2 aberrant (A)</source>
        <translation>Prématurés (P)&#xa0;: %1, aberrants (A)&#xa0;: %2</translation>
    </message>
    <message>
        <source>From the pulse alone</source>
        <translation>D’après le pouls seul</translation>
    </message>
    <message>
        <source>Estimated from the beats</source>
        <translation>Estimée via les battements</translation>
    </message>
    <message>
        <source>The beats show no clear rate</source>
        <translation>Pas de fréquence nette</translation>
    </message>
    <message>
        <source>With the monitor&apos;s own delay</source>
        <translation>Avec le retard du moniteur</translation>
    </message>
    <message>
        <source>It takes an ECG and its pulse</source>
        <translation>Il faut un ECG et son pouls</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BenchForm</name>
    <message>
        <source>The Measure page&apos;s device</source>
        <translation>Appareil de la page Mesure</translation>
    </message>
    <message>
        <source>Simulated and sound, fast</source>
        <translation>Simulé sans défaut, rapide</translation>
    </message>
    <message>
        <source>Simulated, 3 % off, fast</source>
        <translation>Simulé, écart de 3&#xa0;%, rapide</translation>
    </message>
    <message>
        <source>Simulated with a leak, fast</source>
        <translation>Simulé avec fuite, rapide</translation>
    </message>
    <message>
        <source>All six</source>
        <translation>Les six</translation>
    </message>
    <message>
        <source>Typed in</source>
        <translation>Saisie manuelle</translation>
    </message>
    <message>
        <source>Ad&amp;just zero and span, and test again</source>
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
        <translation>Ré&amp;férence</translation>
    </message>
    <message>
        <source>&amp;Instrument</source>
        <translation>Inst&amp;rument</translation>
    </message>
    <message>
        <source>The simulator&apos;s true pressure</source>
        <translation>Pression vraie du simulateur</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BoxChoice</name>
    <message>
        <source>The Measure page&apos;s device</source>
        <translation>Appareil de la page Mesure</translation>
    </message>
    <message>
        <source>Simulated box</source>
        <translation>Boîtier simulé</translation>
    </message>
    <message>
        <source>ECG/pulse box</source>
        <translation>Boîtier ECG/pouls</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BreathingView</name>
    <message>
        <source>The minute before the exercise, and its last</source>
        <translation>La minute avant l’exercice, et sa dernière minute</translation>
    </message>
    <message>
        <source>Mean of a minute</source>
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
        <translation>Écart</translation>
    </message>
    <message>
        <source>The pace of breathing</source>
        <translation>Cadence de la respiration</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Inspirez</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Expirez</translation>
    </message>
    <message>
        <source>B&amp;egin</source>
        <translation>C&amp;ommencer</translation>
    </message>
    <message>
        <source>The patient breathes gently with the circle, for five minutes or more. The pace follows the pressure&apos;s answer. Stop if they feel dizzy.</source>
        <translation>Le patient respire doucement en suivant le cercle, pendant cinq minutes ou plus. La cadence s’adapte à la réponse de la pression. Arrêtez en cas de vertige.</translation>
    </message>
    <message>
        <source>It takes half a minute of estimates first, to compare with.</source>
        <translation>Il faut d’abord une demi-minute d’estimations, pour comparer.</translation>
    </message>
    <message>
        <source>&amp;End</source>
        <translation>&amp;Finir</translation>
    </message>
    <message>
        <source>The exercise has ended, since the signal was lost.</source>
        <translation>L’exercice a pris fin, car le signal a été perdu.</translation>
    </message>
    <message>
        <source>%1 breaths a minute, for %2 min so far</source>
        <translation>%1 cycles par minute, depuis %2 min</translation>
    </message>
    <message>
        <source>There is no summary: it takes a minute of the exercise, with a good signal.</source>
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
        <source>%1 min, ending at %2 breaths a minute.</source>
        <translation>%1 min, avec %2 cycles par minute à la fin.</translation>
    </message>
    <message>
        <source>Only the cuff can confirm a change of pressure.</source>
        <translation>Seul le brassard peut confirmer une variation de pression.</translation>
    </message>
    <message>
        <source>The calibration changed, so the pressures are not compared.</source>
        <translation>La calibration a changé&#xa0;: les pressions ne sont pas comparées.</translation>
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
        <source>T&amp;ype in…</source>
        <translation>&amp;Saisir…</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>Com&amp;pte rendu…</translation>
    </message>
    <message>
        <source>M&amp;ore</source>
        <translation>P&amp;lus</translation>
    </message>
    <message>
        <source>Patient&apos;s &amp;details…</source>
        <translation>&amp;Identité du patient…</translation>
    </message>
    <message>
        <source>&amp;Body and habits…</source>
        <translation>Morphologie et &amp;habitudes…</translation>
    </message>
    <message>
        <source>Add a &amp;medication note…</source>
        <translation>&amp;Ajouter une note de traitement…</translation>
    </message>
    <message>
        <source>&amp;Withdraw a medication note…</source>
        <translation>&amp;Retirer une note de traitement…</translation>
    </message>
    <message>
        <source>Mer&amp;ge a duplicate into this patient…</source>
        <translation>Fusionner un &amp;doublon avec ce patient…</translation>
    </message>
    <message>
        <source>E&amp;xport the whole patient…</source>
        <translation>E&amp;xporter tout le dossier…</translation>
    </message>
    <message>
        <source>E&amp;rase the patient…</source>
        <translation>&amp;Effacer le patient…</translation>
    </message>
    <message>
        <source>&amp;Close the patient	Ctrl+W</source>
        <translation>&amp;Fermer le patient\tCtrl+W</translation>
    </message>
    <message>
        <source>Report on the period that is shown</source>
        <translation>Compte rendu de la période affichée</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>The report was saved as %1.</source>
        <translation>Le compte rendu a été enregistré sous %1.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ClinicView</name>
    <message>
        <source>Audit trail</source>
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
        <source>What</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Audit trail, the last %1 entries</source>
        <translation>Journal d’audit, les %1 dernières entrées</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ColumnStrip</name>
    <message>
        <source>Column %1</source>
        <translation>Colonne %1</translation>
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
        <translation>pression</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>Pulsations</translation>
    </message>
    <message>
        <source>Pulsation power (TPW-curve)</source>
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
        <source>Simulated, not a person</source>
        <translation>Simulation, pas une personne</translation>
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
        <source>mean %1</source>
        <translation>PAM %1</translation>
    </message>
    <message>
        <source>pulse %1</source>
        <translation>pouls %1</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>douteuse</translation>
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
        <source>left out</source>
        <translation>exclues</translation>
    </message>
    <message>
        <source>clamp</source>
        <translation>serrage</translation>
    </message>
    <message>
        <source>whole pulse</source>
        <translation>pulsation entière</translation>
    </message>
    <message>
        <source>each pulse</source>
        <translation>chaque pulsation</translation>
    </message>
    <message>
        <source>positive part</source>
        <translation>partie positive</translation>
    </message>
    <message>
        <source>pulse height</source>
        <translation>amplitude</translation>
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
        <source>The curves were saved as %1.</source>
        <translation>Les courbes ont été enregistrées sous %1.</translation>
    </message>
    <message>
        <source>Over t&amp;ime</source>
        <translation>Selon le tem&amp;ps</translation>
    </message>
    <message>
        <source>Over &amp;clamp pressure</source>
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
        <source>The curves come with a measured reading</source>
        <translation>Les courbes accompagnent une mesure faite par l’appareil</translation>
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
        <translation>&amp;Vérifier</translation>
    </message>
    <message>
        <source>Bac&amp;k up…</source>
        <translation>&amp;Sauvegarder…</translation>
    </message>
    <message>
        <source>&amp;Use another…</source>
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
        <source>All is in order. Rows: %1. Audit entries: %2.</source>
        <translation>Tout est en ordre. Lignes&#xa0;: %1. Entrées d’audit&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The check has failed. Findings: %1. &quot;sphygma-cli db check&quot; lists them.
%2</source>
        <translation>La vérification a échoué. Anomalies&#xa0;: %1. «&#xa0;sphygma-cli db check&#xa0;» en donne la liste.
%2</translation>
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
        <source>Use another database</source>
        <translation>Utiliser une autre base de données</translation>
    </message>
    <message>
        <source>A file, or a server like postgresql://USER@HOST/NAME, whose password goes into ~/.pgpass. One that is not there is made. Leave it empty for your own.</source>
        <translation>Un fichier, ou un serveur tel que postgresql://USER@HOST/NAME, dont le mot de passe se place dans ~/.pgpass. Une base inexistante sera créée. Laissez vide pour utiliser la vôtre.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceChoice</name>
    <message>
        <source>Another…</source>
        <translation>Autre…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceDialog</name>
    <message>
        <source>Another device</source>
        <translation>Autre appareil</translation>
    </message>
    <message>
        <source>Choose its kind and its port. Options go after the address, as in suntech:/dev/ttyUSB0,serial=A17.</source>
        <translation>Choisissez son type et son port. Les options suivent l’adresse, comme dans suntech:/dev/ttyUSB0,serial=A17.</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>A controller or a box with Sphygma&apos;s protocol</source>
        <translation>Contrôleur ou boîtier au protocole de Sphygma</translation>
    </message>
    <message>
        <source>A pressure sensor that prints numbers</source>
        <translation>Capteur de pression qui émet des nombres</translation>
    </message>
    <message>
        <source>A recording, played</source>
        <translation>Enregistrement rejoué</translation>
    </message>
    <message>
        <source>The simulator</source>
        <translation>Simulateur</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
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
        <source>Up and down</source>
        <translation>Montée et descente</translation>
    </message>
    <message>
        <source>Quick: up only</source>
        <translation>Rapide&#xa0;: montée seule</translation>
    </message>
    <message>
        <source>Down only</source>
        <translation>Descente seule</translation>
    </message>
    <message>
        <source>Chi&amp;ld: at most %1 mmHg</source>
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
</context>
<context>
    <name>sphygma::ui::DeviceView</name>
    <message>
        <source>The Measure page&apos;s device</source>
        <translation>Appareil de la page Mesure</translation>
    </message>
    <message>
        <source>The simulator</source>
        <translation>Simulateur</translation>
    </message>
    <message>
        <source>&amp;Use it for cuff readings</source>
        <translation>Utiliser &amp;pour le brassard</translation>
    </message>
    <message>
        <source>Use it as the ECG/pulse bo&amp;x</source>
        <translation>Utiliser &amp;comme boîtier ECG/pouls</translation>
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
        <source>A capture goes on while you work on other pages. It holds the signals, and no name.</source>
        <translation>Une capture se poursuit pendant que vous travaillez sur d’autres pages. Elle contient les signaux, mais aucun nom.</translation>
    </message>
    <message>
        <source>D&amp;evice</source>
        <translation>Appar&amp;eil</translation>
    </message>
    <message>
        <source>Save the capture</source>
        <translation>Enregistrer la capture</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Texte (*.txt)</translation>
    </message>
    <message>
        <source>capture</source>
        <translation>capture</translation>
    </message>
    <message>
        <source>The Measure page has no device yet. Choose one here.</source>
        <translation>La page Mesure n’a pas encore d’appareil. Choisissez-en un ici.</translation>
    </message>
    <message>
        <source>&amp;Stop the test</source>
        <translation>Arrêter le te&amp;st</translation>
    </message>
    <message>
        <source>Te&amp;st the connection</source>
        <translation>Te&amp;ster la connexion</translation>
    </message>
    <message>
        <source>Stop &amp;and save the capture…</source>
        <translation>A&amp;rrêter et enregistrer la capture…</translation>
    </message>
    <message>
        <source>C&amp;apture raw bytes</source>
        <translation>Captu&amp;rer les octets bruts</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DeviceWording</name>
    <message>
        <source>Resting the arm: %1 s</source>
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
        <source>Pumping higher</source>
        <translation>Regonflage</translation>
    </message>
    <message>
        <source>Letting go</source>
        <translation>Purge</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Pump the cuff up</source>
        <translation>Gonflez le brassard</translation>
    </message>
    <message>
        <source>Too low: pump higher</source>
        <translation>Trop bas&#xa0;: gonflez davantage</translation>
    </message>
    <message>
        <source>Open the valve a little</source>
        <translation>Ouvrez un peu la valve</translation>
    </message>
    <message>
        <source>Too fast: close the valve a little</source>
        <translation>Trop rapide&#xa0;: refermez un peu la valve</translation>
    </message>
    <message>
        <source>Good pace</source>
        <translation>Bonne vitesse</translation>
    </message>
    <message>
        <source>Too slow: open the valve more</source>
        <translation>Trop lent&#xa0;: ouvrez davantage la valve</translation>
    </message>
    <message>
        <source>Done: let all the air out</source>
        <translation>Terminé&#xa0;: dégonflez complètement</translation>
    </message>
    <message>
        <source>At the limit: let all the air out now</source>
        <translation>Limite atteinte&#xa0;: dégonflez tout, immédiatement</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>No device. Sphygma keeps looking for it</source>
        <translation>Pas d’appareil. Sphygma continue de le chercher</translation>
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
        <source>Cuff module</source>
        <translation>Module PNI</translation>
    </message>
    <message>
        <source>Simulated device</source>
        <translation>Appareil simulé</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>N° %1</translation>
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
        <source>the arm rests for %1 s</source>
        <translation>repos du bras pendant %1 s</translation>
    </message>
    <message>
        <source>It tells what it can do when it is connected.</source>
        <translation>Il indique ses fonctions une fois connecté.</translation>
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
        <source>transit time</source>
        <translation>temps de transit</translation>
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
        <source>%1: %2. This driver has not been tried on hardware.</source>
        <translation>%1&#xa0;: %2. Ce pilote n’a pas été essayé sur du matériel réel.</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1: no value</source>
        <translation>%1&#xa0;: pas de valeur</translation>
    </message>
    <message>
        <source>%1: %2 %3</source>
        <translation>%1&#xa0;: %2 %3</translation>
    </message>
    <message>
        <source>The connection works. %1</source>
        <translation>La connexion fonctionne. %1</translation>
    </message>
    <message>
        <source>There is no signal yet. Is the sensor on?</source>
        <translation>Pas encore de signal. Le capteur est-il en place&#xa0;?</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Document</name>
    <message>
        <source>Letters of the name are missing: this computer has no font for them.</source>
        <translation>Il manque des lettres du nom&#xa0;: cet ordinateur n’a pas de police pour elles.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>Not a certified medical device</source>
        <translation>N’est pas un dispositif médical certifié</translation>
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
        <translation>Ce signal ne permet pas de l’établir.</translation>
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
        <translation>Poids</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1&#xa0;%</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EstimatesPanel</name>
    <message>
        <source>The estimates come with a reading that Sphygma computes.</source>
        <translation>Les estimations accompagnent une mesure calculée par Sphygma.</translation>
    </message>
    <message>
        <source>Estimates and their weights</source>
        <translation>Estimations et leurs poids</translation>
    </message>
    <message>
        <source>How it was found</source>
        <translation>Détail du calcul</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::EveningView</name>
    <message>
        <source>Choose a device</source>
        <translation>Choisir un appareil</translation>
    </message>
    <message>
        <source>Simulated night</source>
        <translation>Nuit simulée</translation>
    </message>
    <message>
        <source>Simulated night, in a few minutes</source>
        <translation>Nuit simulée, en quelques minutes</translation>
    </message>
    <message>
        <source>The cuff&apos;s device</source>
        <translation>Appareil du brassard</translation>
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
        <translation>Non noté</translation>
    </message>
    <message>
        <source>Learn it a&amp;fresh</source>
        <translation>Réa&amp;pprendre</translation>
    </message>
    <message>
        <source>&amp;When to measure…</source>
        <translation>&amp;Quand mesurer…</translation>
    </message>
    <message>
        <source>&amp;Start the night</source>
        <translation>Démarrer &amp;la nuit</translation>
    </message>
    <message>
        <source>Review 24 h&amp;ours…</source>
        <translation>Bilan de 24 &amp;h…</translation>
    </message>
    <message>
        <source>Nights and days</source>
        <translation>Nuits et journées</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Compte rendu</translation>
    </message>
    <message>
        <source>Measure it</source>
        <translation>À mesurer</translation>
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
        <translation>Distanc&amp;e</translation>
    </message>
    <message>
        <source>&amp;Length</source>
        <translation>&amp;Durée</translation>
    </message>
    <message>
        <source>&amp;Arm</source>
        <translation>B&amp;ras</translation>
    </message>
    <message>
        <source>Put the cuff on one arm, and the finger sensor on the other hand. Show the patient how to take the cuff off. The first reading comes at once: stay until it has worked.</source>
        <translation>Posez le brassard à un bras et le capteur de doigt à l’autre main. Montrez au patient comment retirer le brassard. La première mesure est immédiate&#xa0;: restez jusqu’à ce qu’elle ait réussi.</translation>
    </message>
    <message>
        <source>Measure through the night</source>
        <translation>Mesurer pendant la nuit</translation>
    </message>
    <message>
        <source>Choose the cuff&apos;s device first.</source>
        <translation>Choisissez d’abord l’appareil du brassard.</translation>
    </message>
    <message>
        <source>Open a patient to start a night.</source>
        <translation>Ouvrez un patient pour démarrer une nuit.</translation>
    </message>
    <message>
        <source>Baseline of %1: %2.</source>
        <translation>Ligne de base du %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>No baseline of this signal is stored yet, so the night begins by learning.</source>
        <translation>Ce signal n’a pas encore de ligne de base&#xa0;: la nuit commencera par un apprentissage.</translation>
    </message>
    <message>
        <source>There is none yet.</source>
        <translation>Il n’y en a pas encore.</translation>
    </message>
    <message>
        <source>Open a patient to see their nights.</source>
        <translation>Ouvrez un patient pour voir ses nuits.</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nuit</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulé</translation>
    </message>
    <message>
        <source>Readings of %1</source>
        <translation>Mesures sur %1</translation>
    </message>
    <message>
        <source>Trying the devices…</source>
        <translation>Vérification des appareils…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExchangeCard</name>
    <message>
        <source>Import a &amp;diary…</source>
        <translation>Importer un r&amp;elevé…</translation>
    </message>
    <message>
        <source>&amp;Send or export</source>
        <translation>Envo&amp;yer ou exporter</translation>
    </message>
    <message>
        <source>Send to the &amp;health record…</source>
        <translation>Envoyer au &amp;DPI…</translation>
    </message>
    <message>
        <source>Send to the &amp;practice system…</source>
        <translation>Envoyer au logiciel de &amp;cabinet…</translation>
    </message>
    <message>
        <source>&amp;Export to a file…</source>
        <translation>&amp;Exporter vers un fichier…</translation>
    </message>
    <message>
        <source>&amp;Undo an import…</source>
        <translation>&amp;Révoquer un import…</translation>
    </message>
    <message>
        <source>There are no home readings in this period.</source>
        <translation>Aucune automesure sur cette période.</translation>
    </message>
    <message>
        <source>Import a diary</source>
        <translation>Importer un relevé</translation>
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
        <translation>Ce patient n’a aucun import à révoquer.</translation>
    </message>
    <message>
        <source>Undo an import</source>
        <translation>Révoquer un import</translation>
    </message>
    <message>
        <source>Its readings are marked as entered in error, and leave the chart. Those that have gone to the health record are withdrawn there.</source>
        <translation>Ses mesures seront marquées comme saisies par erreur et quitteront la fiche. Celles déjà transmises au DPI y seront retirées.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Révoquer</translation>
    </message>
    <message>
        <source>readings: %1</source>
        <translation>mesures&#xa0;: %1</translation>
    </message>
    <message>
        <source>Import</source>
        <comment>noun</comment>
        <translation>Import</translation>
    </message>
    <message>
        <source>Export to a file</source>
        <translation>Exporter vers un fichier</translation>
    </message>
    <message>
        <source>The readings of %1.</source>
        <translation>Mesures de la période&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cellules</translation>
    </message>
    <message>
        <source>Readings saved in %1: %2.</source>
        <translation>Mesures enregistrées dans %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>No health record is set. An administrator sets it in Settings, under Interfaces.</source>
        <translation>Aucun DPI n’est défini. Un administrateur peut le faire dans Réglages, sous Interfaces.</translation>
    </message>
    <message>
        <source>Send to the health record</source>
        <translation>Envoyer au DPI</translation>
    </message>
    <message>
        <source>The readings of %1. What is there already is not sent again, and later corrections follow by themselves.</source>
        <translation>Mesures de la période&#xa0;: %1. Ce qui s’y trouve déjà n’est pas renvoyé, et les corrections ultérieures suivent automatiquement.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExchangeWording</name>
    <message>
        <source>Not used</source>
        <translation>Ignorée</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Part of the day</source>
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
        <source>Both, like 120/80</source>
        <translation>Les deux (120/80)</translation>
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
        <translation>Bras</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Personne</translation>
    </message>
    <message>
        <source>Sphygma&apos;s own</source>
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
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Correction</translation>
    </message>
    <message>
        <source>Withdrawal</source>
        <translation>Retrait</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Remis</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Remplacé</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Annulé</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ExportButton</name>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xporter</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Image PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dessin SVG</translation>
    </message>
    <message>
        <source>PDF page</source>
        <translation>Page PDF</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Tableau CSV</translation>
    </message>
    <message>
        <source>curves</source>
        <translation>courbes</translation>
    </message>
    <message>
        <source>%1-curves</source>
        <translation>%1-courbes</translation>
    </message>
    <message>
        <source>Export the curves</source>
        <translation>Exporter les courbes</translation>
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
        <source>Curves</source>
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
    <name>sphygma::ui::FindingCard</name>
    <message>
        <source>&amp;Finding</source>
        <translation>&amp;Conclusion</translation>
    </message>
    <message>
        <source>Write it here, then sign.</source>
        <translation>Rédigez-la ici, puis signez.</translation>
    </message>
    <message>
        <source>A physician writes it, and signs.</source>
        <translation>Un médecin la rédige et signe.</translation>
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
        <source>Below the limit</source>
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
        <source>%1, isolated systolic</source>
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
        <source>%1 (%2)</source>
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
        <source>The reading is doubtful.</source>
        <translation>La mesure est douteuse.</translation>
    </message>
    <message>
        <source>The reading was amended.</source>
        <translation>La mesure a été rectifiée.</translation>
    </message>
    <message>
        <source>It was entered in error.</source>
        <translation>Elle a été saisie par erreur.</translation>
    </message>
    <message>
        <source>One reading</source>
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
        <source>Lying and standing</source>
        <translation>Couché-debout</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Répétitions</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation>Simulation&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>Average %1 mmHg, of %n readings.</source>
        <translation>
            <numerusform>Moyenne de %1 mmHg, sur %n mesure.</numerusform>
            <numerusform>Moyenne de %1 mmHg, sur %n mesures.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Average %1 mmHg, of the last two of %n readings.</source>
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
        <source>The arms differ by %1 mmHg systolic. Either can be used.</source>
        <translation>La PAS diffère de %1 mmHg entre les bras. L’un ou l’autre convient.</translation>
    </message>
    <message>
        <source>The left arm is %1 mmHg higher. Repeat to confirm, and use that arm from now on.</source>
        <translation>La pression est plus élevée de %1 mmHg au bras gauche. Répétez pour confirmer, et utilisez désormais ce bras.</translation>
    </message>
    <message>
        <source>The right arm is %1 mmHg higher. Repeat to confirm, and use that arm from now on.</source>
        <translation>La pression est plus élevée de %1 mmHg au bras droit. Répétez pour confirmer, et utilisez désormais ce bras.</translation>
    </message>
    <message>
        <source>No orthostatic hypotension.</source>
        <translation>Pas d’hypotension orthostatique.</translation>
    </message>
    <message>
        <source>Incomplete: no orthostatic fall in the one standing reading.</source>
        <translation>Incomplet&#xa0;: pas de chute orthostatique sur l’unique mesure debout.</translation>
    </message>
    <message>
        <source>Orthostatic hypotension.</source>
        <translation>Hypotension orthostatique.</translation>
    </message>
    <message>
        <source>Orthostatic hypotension by the 20 mmHg rule, but not by the 30 mmHg proposed for a high lying pressure.</source>
        <translation>Hypotension orthostatique selon le critère de 20 mmHg, mais pas selon celui de 30 mmHg proposé en cas de pression élevée en position couchée.</translation>
    </message>
    <message>
        <source>Postural tachycardia, with no orthostatic hypotension.</source>
        <translation>Tachycardie posturale, sans hypotension orthostatique.</translation>
    </message>
    <message>
        <source>%1/%2 mmHg, lowest systolic %3</source>
        <translation>%1/%2 mmHg, PAS minimale %3</translation>
    </message>
    <message>
        <source>%1, pulse %2</source>
        <translation>%1, pouls %2</translation>
    </message>
    <message>
        <source>%1 On standing: %2.</source>
        <translation>%1 Au lever&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>blood pressure</comment>
        <translation>Basse</translation>
    </message>
    <message>
        <source>below %1</source>
        <translation>inférieure à %1</translation>
    </message>
    <message>
        <source>Beyond an alert limit</source>
        <translation>Hors d’une limite d’alerte</translation>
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
        <translation>Motif</translation>
    </message>
    <message>
        <source>It is kept with your name and the time</source>
        <translation>Il est conservé avec votre nom et l’heure</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::HeadingRow</name>
    <message>
        <source>Simulated</source>
        <translation>Simulé</translation>
    </message>
    <message>
        <source>This comes from the simulator, not from a person.</source>
        <translation>Ceci provient du simulateur, et non d’une personne.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Headlines</name>
    <message>
        <source>Last reading</source>
        <translation>Dernière mesure</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aucune encore</translation>
    </message>
    <message>
        <source>None that counts</source>
        <translation>Aucune retenue</translation>
    </message>
    <message>
        <source>Last office series</source>
        <translation>Dernière série au cabinet</translation>
    </message>
    <message>
        <source>None</source>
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
        <source>No readings that count</source>
        <translation>Aucune mesure retenue</translation>
    </message>
    <message>
        <source>One reading</source>
        <translation>Mesure unique</translation>
    </message>
    <message numerus="yes">
        <source>Mean of %n readings</source>
        <translation>
            <numerusform>Moy. de %n mesure</numerusform>
            <numerusform>Moy. de %n mesures</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, pulse %2</source>
        <translation>%1, pouls %2</translation>
    </message>
    <message>
        <source>Last reading, %1</source>
        <comment>a posture</comment>
        <translation>Dernière mesure, %1</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Douteuse</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::HomeWording</name>
    <message>
        <source>Fits controlled hypertension</source>
        <translation>Évoque une HTA contrôlée</translation>
    </message>
    <message>
        <source>Fits a white-coat effect</source>
        <translation>Évoque un effet blouse blanche</translation>
    </message>
    <message>
        <source>Fits masked uncontrolled hypertension</source>
        <translation>Évoque une HTA masquée non contrôlée</translation>
    </message>
    <message>
        <source>Fits uncontrolled hypertension</source>
        <translation>Évoque une HTA non contrôlée</translation>
    </message>
    <message>
        <source>No hypertension in the office or at home</source>
        <translation>Pas d’HTA, ni au cabinet ni à domicile</translation>
    </message>
    <message>
        <source>Fits white-coat hypertension</source>
        <translation>Évoque une HTA blouse blanche</translation>
    </message>
    <message>
        <source>Fits masked hypertension</source>
        <translation>Évoque une HTA masquée</translation>
    </message>
    <message>
        <source>Fits sustained hypertension</source>
        <translation>Évoque une HTA permanente</translation>
    </message>
    <message>
        <source>without the first day</source>
        <translation>sans le premier jour</translation>
    </message>
    <message>
        <source>with the first day</source>
        <translation>avec le premier jour</translation>
    </message>
    <message>
        <source>readings: %1, days: %2</source>
        <translation>mesures&#xa0;: %1, jours&#xa0;: %2</translation>
    </message>
    <message>
        <source>No home average for %1: it takes %2 readings on %3 days, %4 (%5).</source>
        <translation>Pas de moyenne d’automesure (%1)&#xa0;: il faut %2 mesures sur %3 jours, %4 (%5).</translation>
    </message>
    <message>
        <source>Home average %1, %2, %3 (%4).</source>
        <translation>Moyenne d’automesure %1, %2, %3 (%4).</translation>
    </message>
    <message>
        <source>It lacks mornings or evenings.</source>
        <translation>Il manque des matins ou des soirs.</translation>
    </message>
    <message>
        <source>Office %1 (readings: %2).</source>
        <translation>Cabinet %1 (mesures&#xa0;: %2).</translation>
    </message>
    <message>
        <source>There is no office reading to compare it with, within %1 days and under the same medication.</source>
        <translation>Aucune mesure au cabinet à laquelle la comparer, à %1 jours près et sous le même traitement.</translation>
    </message>
    <message>
        <source>Taken as treated, since medication is noted.</source>
        <translation>Patient considéré comme traité, car un traitement est noté.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ImportDialog</name>
    <message>
        <source>Rejected</source>
        <translation>Rejetée</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouvelle</translation>
    </message>
    <message>
        <source>There already</source>
        <translation>Déjà présente</translation>
    </message>
    <message>
        <source>Import a diary</source>
        <translation>Importer un relevé</translation>
    </message>
    <message>
        <source>From %1, for %2</source>
        <translation>Depuis %1, pour %2</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Dates: as the file shows</source>
        <translation>Dates&#xa0;: selon le fichier</translation>
    </message>
    <message>
        <source>Taken: as the file shows</source>
        <translation>Lieu&#xa0;: selon le fichier</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Lecture du fichier…</translation>
    </message>
    <message>
        <source>Readings imported: %1.</source>
        <translation>Mesures importées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Whose readings?</source>
        <translation>Mesures de qui&#xa0;?</translation>
    </message>
    <message>
        <source>The order of day and month</source>
        <translation>Ordre du jour et du mois</translation>
    </message>
    <message>
        <source>Where the readings were taken</source>
        <translation>Lieu des mesures</translation>
    </message>
    <message>
        <source>New: %1. There already: %2. Rejected: %3.</source>
        <translation>Nouvelles&#xa0;: %1. Déjà présentes&#xa0;: %2. Rejetées&#xa0;: %3.</translation>
    </message>
    <message>
        <source>The file leaves a question open</source>
        <translation>Le fichier laisse un point à préciser</translation>
    </message>
    <message>
        <source>The file cannot be read like this</source>
        <translation>Le fichier ne peut pas être lu ainsi</translation>
    </message>
    <message>
        <source>What each row becomes</source>
        <translation>Ce que devient chaque ligne</translation>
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
        <source>Time</source>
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
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::InterfacesView</name>
    <message>
        <source>Health record</source>
        <translation>Dossier patient (DPI)</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>Mo&amp;difier…</translation>
    </message>
    <message>
        <source>Practice system</source>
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
        <source>The readings of all patients in one table, without names, numbers or notes. Each patient&apos;s dates are moved back by a random number of weeks.</source>
        <translation>Les mesures de tous les patients en un tableau, sans noms, numéros ni notes. Les dates de chaque patient sont reculées d’un nombre aléatoire de semaines.</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>Only an administrator may change or export these.</source>
        <translation>Seul un administrateur peut modifier ou exporter ces éléments.</translation>
    </message>
    <message>
        <source>No address is set, so nothing is sent.</source>
        <translation>Aucune adresse n’est définie&#xa0;: rien n’est envoyé.</translation>
    </message>
    <message>
        <source>HL7 v2.6 goes to %1.</source>
        <translation>Envoi en HL7 v2.6 à %1.</translation>
    </message>
    <message>
        <source>FHIR R4 goes to %1.</source>
        <translation>Envoi en FHIR R4 à %1.</translation>
    </message>
    <message>
        <source>This workstation watches no GDT folder.</source>
        <translation>Ce poste ne surveille aucun répertoire GDT.</translation>
    </message>
    <message>
        <source>This workstation watches %1 for files whose names begin with %2, and answers in %3.GDT.</source>
        <translation>Ce poste surveille dans %1 les fichiers dont le nom commence par %2, et répond dans %3.GDT.</translation>
    </message>
    <message>
        <source>For every workstation on this database. MLLP is not encrypted, so keep it within the clinic&apos;s network.</source>
        <translation>Vaut pour tous les postes de cette base. MLLP n’est pas chiffré&#xa0;: réservez-le au réseau de la clinique.</translation>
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
        <source>Numbers issued by</source>
        <translation>Émetteur des numéros</translation>
    </message>
    <message>
        <source>A name for HL7, a URI for FHIR</source>
        <translation>Un nom pour HL7, un URI pour FHIR</translation>
    </message>
    <message>
        <source>HL7 acknowledgement</source>
        <translation>Accusé de réception HL7</translation>
    </message>
    <message>
        <source>Token file</source>
        <translation>Fichier du jeton</translation>
    </message>
    <message>
        <source>A whole path</source>
        <translation>Chemin complet</translation>
    </message>
    <message>
        <source>Authority&apos;s certificate</source>
        <translation>Certificat de l’autorité</translation>
    </message>
    <message>
        <source>Only for the clinic&apos;s own authority</source>
        <translation>Si l’autorité est interne</translation>
    </message>
    <message>
        <source>GDT 2.1 through a folder that both share. It holds for this workstation.</source>
        <translation>GDT 2.1 par un répertoire partagé. Vaut pour ce poste.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Répertoire</translation>
    </message>
    <message>
        <source>Empty for none</source>
        <translation>Vide si aucun</translation>
    </message>
    <message>
        <source>Its name there</source>
        <translation>Son nom côté logiciel</translation>
    </message>
    <message>
        <source>If the practice system sees another path</source>
        <translation>Si le chemin y est différent</translation>
    </message>
    <message>
        <source>Sphygma&apos;s id</source>
        <translation>ID de Sphygma</translation>
    </message>
    <message>
        <source>Practice system&apos;s id</source>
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
</context>
<context>
    <name>sphygma::ui::KeptPatientBar</name>
    <message>
        <source>Keep this patient</source>
        <translation>Garder ce patient</translation>
    </message>
    <message>
        <source>The patient was not changed, since a measurement, a procedure or the monitor was running. Scan again when it has ended.</source>
        <translation>Le patient n’a pas été changé, car une mesure, une procédure ou le moniteur était en cours. Scannez de nouveau une fois que ce sera terminé.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::LanePainter</name>
    <message>
        <source>Clipped</source>
        <translation>Écrêté</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Illisible</translation>
    </message>
    <message>
        <source>Lead off</source>
        <translation>Électrode détachée</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lacune</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Exclu</translation>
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
        <translation>Signaux</translation>
    </message>
    <message>
        <source>The arrow keys move the cursor: with Ctrl from beat to beat, with Shift as calipers. Plus and minus zoom. Insert and Delete correct beats.</source>
        <translation>Les flèches déplacent le curseur&#xa0;: avec Ctrl de battement en battement, avec Maj comme un compas. Plus et moins règlent le zoom. Inser et Suppr corrigent les battements.</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>pas de valeur</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 à %2</translation>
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
        <translation>Position</translation>
    </message>
    <message>
        <source>&amp;Stop…</source>
        <translation>&amp;Arrêter…</translation>
    </message>
    <message>
        <source>M&amp;ore</source>
        <translation>P&amp;lus</translation>
    </message>
    <message>
        <source>Alarm &amp;limits…</source>
        <translation>&amp;Limites d’alarme…</translation>
    </message>
    <message>
        <source>&amp;Type in a cuff reading…</source>
        <translation>&amp;Saisir une mesure au brassard…</translation>
    </message>
    <message>
        <source>&amp;Forget the calibration</source>
        <translation>&amp;Oublier la calibration</translation>
    </message>
    <message>
        <source>&amp;Body and habits…</source>
        <translation>Morphologie et &amp;habitudes…</translation>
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
        <source>&amp;Calibrate by typing…</source>
        <translation>&amp;Calibrer par saisie…</translation>
    </message>
    <message>
        <source>Calibrate with a cuff reading</source>
        <translation>Calibrer avec une mesure au brassard</translation>
    </message>
    <message>
        <source>It must have been taken just now. It is also saved for %1.</source>
        <translation>Elle doit avoir été prise à l’instant. Elle sera aussi enregistrée pour %1.</translation>
    </message>
    <message>
        <source>It must have been taken just now.</source>
        <translation>Elle doit avoir été prise à l’instant.</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Calibrer</translation>
    </message>
    <message>
        <source>Pressure, mmHg</source>
        <translation>Pression, mmHg</translation>
    </message>
    <message>
        <source>Like 128/82</source>
        <translation>P. ex. 128/82</translation>
    </message>
    <message>
        <source>Alarm limits</source>
        <translation>Limites d’alarme</translation>
    </message>
    <message>
        <source>They hold until this monitoring ends. A value at a limit raises the alarm.</source>
        <translation>Elles valent jusqu’à la fin de cette surveillance. Une valeur égale à une limite déclenche l’alarme.</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Systolic, low</source>
        <translation>PAS basse</translation>
    </message>
    <message>
        <source>Systolic, high</source>
        <translation>PAS haute</translation>
    </message>
    <message>
        <source>Diastolic, low</source>
        <translation>PAD basse</translation>
    </message>
    <message>
        <source>Diastolic, high</source>
        <translation>PAD haute</translation>
    </message>
    <message>
        <source>Heart rate, low</source>
        <translation>FC basse</translation>
    </message>
    <message>
        <source>Heart rate, high</source>
        <translation>FC haute</translation>
    </message>
    <message>
        <source>SpO2, low</source>
        <translation>SpO2 basse</translation>
    </message>
    <message>
        <source>Stop monitoring</source>
        <translation>Arrêter la surveillance</translation>
    </message>
    <message>
        <source>The alarms end, and the calibration and the trends are dropped. Export the trends first if they are needed.</source>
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
        <source>The settings cannot be saved in %1: the disk is full, or you may not write there. They hold until Sphygma is closed.</source>
        <translation>Les réglages ne peuvent pas être enregistrés dans %1&#xa0;: le disque est plein, ou vous n’avez pas le droit d’y écrire. Ils valent jusqu’à la fermeture de Sphygma.</translation>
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
        <source>Locked</source>
        <translation>Verrouillé</translation>
    </message>
    <message>
        <source>First start</source>
        <translation>Premier démarrage</translation>
    </message>
    <message>
        <source>Drop one recording at a time.</source>
        <translation>Déposez un seul enregistrement à la fois.</translation>
    </message>
    <message>
        <source>Not everything is finished</source>
        <translation>Tout n’est pas terminé</translation>
    </message>
    <message>
        <source>Close all the same</source>
        <translation>Fermer quand même</translation>
    </message>
    <message>
        <source>Readings that are not saved yet are lost if Sphygma closes now.</source>
        <translation>Les mesures non encore enregistrées seront perdues si Sphygma se ferme maintenant.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Close the patient</source>
        <translation>Fermer le patient</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MeasurePage</name>
    <message>
        <source>The device is connected again.</source>
        <translation>L’appareil est de nouveau connecté.</translation>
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
        <source>Open a cuff recording</source>
        <translation>Ouvrir un enregistrement de brassard</translation>
    </message>
    <message>
        <source>A recording can be opened when the measurement or the monitoring has ended.</source>
        <translation>Vous pourrez ouvrir un enregistrement une fois la mesure ou la surveillance terminée.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse…</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>voie %1</translation>
    </message>
    <message>
        <source>Live reading</source>
        <translation>Mesure en direct</translation>
    </message>
    <message>
        <source>%1 mmHg in the cuff</source>
        <translation>%1 mmHg dans le brassard</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>dans %1</translation>
    </message>
    <message>
        <source>peak %1 mmHg</source>
        <translation>pic %1 mmHg</translation>
    </message>
    <message>
        <source>Demo recording</source>
        <translation>Enregistrement de démo</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Mesure</translation>
    </message>
    <message>
        <source>No reading yet</source>
        <translation>Pas encore de mesure</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::MonitorPage</name>
    <message>
        <source>The curves were saved as %1.</source>
        <translation>Les courbes ont été enregistrées sous %1.</translation>
    </message>
    <message>
        <source>&amp;Watch live</source>
        <translation>Suivre en &amp;direct</translation>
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
        <source>Watch a patient</source>
        <translation>Surveiller un patient</translation>
    </message>
    <message>
        <source>ECG, pulse, SpO2 and estimated pressure, with alarms.</source>
        <translation>ECG, pouls, SpO2 et pression estimée, avec alarmes.</translation>
    </message>
    <message>
        <source>Open or drop a file: EDF, BDF, WFDB, or a recorder&apos;s text export.</source>
        <translation>Ouvrez ou déposez un fichier&#xa0;: EDF, BDF, WFDB ou export texte d’un enregistreur.</translation>
    </message>
    <message>
        <source>Vie&amp;w</source>
        <translation>&amp;Vue</translation>
    </message>
    <message>
        <source>Drag to move, scroll to zoom. The numbers between the beats are their intervals in ms.</source>
        <translation>Glisser pour déplacer, molette pour zoomer. Les nombres entre les battements sont leurs intervalles en ms.</translation>
    </message>
    <message>
        <source>&amp;Calipers</source>
        <translation>Compa&amp;s</translation>
    </message>
    <message>
        <source>Drag to measure a time, or to mark a stretch that is to be excluded.</source>
        <translation>Faites glisser pour mesurer une durée ou marquer un passage à exclure.</translation>
    </message>
    <message>
        <source>Edit beat&amp;s</source>
        <translation>Co&amp;rriger</translation>
    </message>
    <message>
        <source>A click adds a beat, a drag moves one, and a right click removes one. The recording stays as it is.</source>
        <translation>Un clic ajoute un battement, un glisser le déplace, un clic droit le supprime. L’enregistrement reste inchangé.</translation>
    </message>
    <message>
        <source>Exclu&amp;de</source>
        <translation>Exc&amp;lure</translation>
    </message>
    <message>
        <source>&amp;Include</source>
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
        <source>Next &amp;finding</source>
        <translation>&amp;Anomalie suiv.</translation>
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
        <source>Open a recording</source>
        <translation>Ouvrir un enregistrement</translation>
    </message>
    <message>
        <source>Reading, and finding the beats…  (Esc cancels)</source>
        <translation>Lecture et recherche des battements…  (Échap annule)</translation>
    </message>
    <message>
        <source>Look through a recording and its beats</source>
        <translation>Parcourir un enregistrement et ses battements</translation>
    </message>
    <message>
        <source>length %1</source>
        <translation>durée %1</translation>
    </message>
    <message>
        <source>Demo recording</source>
        <translation>Enregistrement de démo</translation>
    </message>
    <message>
        <source>After the cursor there is no ectopic beat, flawed stretch or jump of the delay.</source>
        <translation>Après le curseur, il n’y a ni extrasystole, ni passage altéré, ni saut du délai.</translation>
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
        <source>%1 until %2 s</source>
        <translation>%1 jusqu’à %2 s</translation>
    </message>
    <message>
        <source>Monito&amp;r</source>
        <translation>Monite&amp;ur</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Moniteur</translation>
    </message>
    <message>
        <source>The live monitor is running, and its alarms are on.</source>
        <translation>Le moniteur en direct est en marche et ses alarmes sont actives.</translation>
    </message>
    <message>
        <source>The live monitor and its alarms end.</source>
        <translation>Le moniteur en direct et ses alarmes s’arrêteront.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NightDialogs</name>
    <message>
        <source>When it is low: below the mean − 2 SD</source>
        <translation>Quand il est bas&#xa0;: sous la moyenne − 2 ET</translation>
    </message>
    <message>
        <source>When it is average: within 0.2 SD of the mean</source>
        <translation>Quand il est moyen&#xa0;: à 0,2 ET au plus de la moyenne</translation>
    </message>
    <message>
        <source>When it is high: above the mean + 2 SD</source>
        <translation>Quand il est haut&#xa0;: au-dessus de la moyenne + 2 ET</translation>
    </message>
    <message>
        <source>Minutes of learning</source>
        <translation>Minutes d’apprentissage</translation>
    </message>
    <message>
        <source>Minutes between triggers</source>
        <translation>Minutes entre déclenchements</translation>
    </message>
    <message>
        <source>Most of each level</source>
        <translation>Maximum par niveau</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sans limite</translation>
    </message>
    <message>
        <source>Most in all</source>
        <translation>Maximum total</translation>
    </message>
    <message>
        <source>The baseline goes on learning</source>
        <translation>La ligne de base poursuit son apprentissage</translation>
    </message>
    <message>
        <source>When to measure</source>
        <translation>Quand mesurer</translation>
    </message>
    <message>
        <source>%1 starts a reading:</source>
        <translation>Le signal «&#xa0;%1&#xa0;» déclenche une mesure&#xa0;:</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Conserver</translation>
    </message>
    <message>
        <source>Minutes between timed readings</source>
        <translation>Minutes entre mesures programmées</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>The sensor is on the cuff&apos;s arm</source>
        <translation>Le capteur est au bras du brassard</translation>
    </message>
    <message>
        <source>Try other settings</source>
        <translation>Essayer d’autres réglages</translation>
    </message>
    <message>
        <source>This night&apos;s signal is replayed, and the timeline shows where it would have triggered. Nothing is stored.</source>
        <translation>Le signal de cette nuit est rejoué, et la chronologie montre où il aurait déclenché une mesure. Rien n’est enregistré.</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Essayer</translation>
    </message>
    <message>
        <source>This patient has no readings yet.</source>
        <translation>Ce patient n’a pas encore de mesure.</translation>
    </message>
    <message>
        <source>Review 24 hours</source>
        <translation>Bilan de 24 heures</translation>
    </message>
    <message>
        <source>It takes all readings of 24 hours, whatever their source.</source>
        <translation>Il reprend toutes les mesures de 24 heures, quelle que soit leur source.</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Faire le bilan</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Like 2026-03-01 08:30</source>
        <translation>P. ex. 01/03/2026 08:30</translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1, %2.</translation>
    </message>
    <message>
        <source>Sleep times</source>
        <translation>Heures de sommeil</translation>
    </message>
    <message>
        <source>Leave both empty if there is no diary.</source>
        <translation>Laissez les deux champs vides en l’absence de journal.</translation>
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
        <source>Like 23:00</source>
        <translation>P. ex. 23:00</translation>
    </message>
    <message>
        <source>Woke</source>
        <translation>Réveil</translation>
    </message>
    <message>
        <source>Like 07:00</source>
        <translation>P. ex. 07:00</translation>
    </message>
    <message>
        <source>%1 of %2 counts again.</source>
        <translation>La mesure %1 du %2 sera de nouveau retenue.</translation>
    </message>
    <message>
        <source>%1 of %2 stays in the list, and leaves every average.</source>
        <translation>La mesure %1 du %2 restera dans la liste, mais sortira de toutes les moyennes.</translation>
    </message>
    <message>
        <source>Take the reading back</source>
        <translation>Réintégrer la mesure</translation>
    </message>
    <message>
        <source>Set the reading aside</source>
        <translation>Écarter la mesure</translation>
    </message>
    <message>
        <source>Take back</source>
        <translation>Réintégrer</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Écarter</translation>
    </message>
    <message>
        <source>End the night</source>
        <translation>Terminer la nuit</translation>
    </message>
    <message>
        <source>It was begun on %1, and may still be running there. It keeps the readings that it has.</source>
        <translation>Elle a été commencée sur le poste %1 et y est peut-être encore en cours. Elle conserve ses mesures.</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>Terminer</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::NightFigures</name>
    <message>
        <source>mean</source>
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
        <source>in the means</source>
        <translation>retenues</translation>
    </message>
    <message>
        <source>triggered</source>
        <translation>déclenchées</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>exclues</translation>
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
        <source>limit</source>
        <translation>limite</translation>
    </message>
    <message>
        <source>diastolic limit</source>
        <translation>limite diastolique</translation>
    </message>
    <message>
        <source>falls asleep</source>
        <translation>s’endort</translation>
    </message>
    <message>
        <source>wakes</source>
        <translation>se réveille</translation>
    </message>
    <message>
        <source>Time from the start</source>
        <translation>Temps depuis le début</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>Time from %1</source>
        <translation>Temps depuis le %1</translation>
    </message>
    <message>
        <source>pulse</source>
        <translation>pouls</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>/min</source>
        <translation>/min</translation>
    </message>
    <message>
        <source>with the settings tried</source>
        <translation>avec les réglages essayés</translation>
    </message>
    <message>
        <source>share of the time</source>
        <translation>part du temps</translation>
    </message>
    <message>
        <source>Share of the time</source>
        <translation>Part du temps</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>%1 (mean %2, SD %3)</source>
        <translation>%1 (moyenne %2, ET %3)</translation>
    </message>
    <message>
        <source>timed</source>
        <translation>programmées</translation>
    </message>
    <message>
        <source>Level of the signal</source>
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
    <name>sphygma::ui::NightPage</name>
    <message>
        <source>A night of readings is running until %1.</source>
        <translation>Une nuit de mesures est en cours jusqu’à %1.</translation>
    </message>
    <message>
        <source>Nigh&amp;t</source>
        <translation>&amp;Nuit</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nuit</translation>
    </message>
    <message>
        <source>The night of %1 had been interrupted, and was taken up again.</source>
        <translation>La nuit de %1 avait été interrompue et a été reprise.</translation>
    </message>
    <message>
        <source>Readings that are not saved yet are lost if Sphygma closes now.</source>
        <translation>Les mesures non encore enregistrées seront perdues si Sphygma se ferme maintenant.</translation>
    </message>
    <message>
        <source>A finding could not be saved, and will be lost.</source>
        <translation>Une conclusion n’a pas pu être enregistrée et sera perdue.</translation>
    </message>
    <message>
        <source>The night takes no readings until Sphygma is started again.</source>
        <translation>La nuit ne prendra aucune mesure tant que Sphygma n’aura pas été relancé.</translation>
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
        <translation>Fréquence du pouls</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Fréq. cardiaque</translation>
    </message>
    <message>
        <source>Elasticity (lag of the reflection)</source>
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
        <source>Breathing rate</source>
        <translation>Fréq. respiratoire</translation>
    </message>
    <message>
        <source>Breathing cycle</source>
        <translation>Cycle respiratoire</translation>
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
        <translation>Bas</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Moyen</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>level: value</comment>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Timed</source>
        <translation>Programmée</translation>
    </message>
    <message>
        <source>mean %1 %3, SD %2, from %4 of signal</source>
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
        <source>%1 starts a reading %2.</source>
        <translation>Le signal «&#xa0;%1&#xa0;» déclenche une mesure %2.</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, ou </translation>
    </message>
    <message>
        <source>It is learnt for the first %1.</source>
        <translation>L’apprentissage initial dure %1.</translation>
    </message>
    <message>
        <source>Its baseline is from an earlier night.</source>
        <translation>Sa ligne de base provient d’une nuit antérieure.</translation>
    </message>
    <message>
        <source>The baseline goes on learning.</source>
        <translation>La ligne de base poursuit son apprentissage.</translation>
    </message>
    <message>
        <source>The pulse sites are %1 cm apart.</source>
        <translation>Les sites de pouls sont distants de %1 cm.</translation>
    </message>
    <message>
        <source>Triggers are at least %1 apart.</source>
        <translation>Les déclenchements sont espacés d’au moins %1.</translation>
    </message>
    <message>
        <source>At most %1 of each level.</source>
        <translation>Au plus %1 par niveau.</translation>
    </message>
    <message>
        <source>At most %1 in all.</source>
        <translation>Au plus %1 au total.</translation>
    </message>
    <message>
        <source>A timed reading is due every %1.</source>
        <translation>Les mesures programmées sont espacées de %1.</translation>
    </message>
    <message>
        <source>No device from %1 to %2 (%3).</source>
        <translation>Pas d’appareil de %1 à %2 (%3).</translation>
    </message>
    <message>
        <source>No signal from %1 to %2 (%3).</source>
        <translation>Pas de signal de %1 à %2 (%3).</translation>
    </message>
    <message>
        <source>Sphygma was not running from %1 to %2 (%3).</source>
        <translation>Sphygma était arrêté de %1 à %2 (%3).</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>Terminée</translation>
    </message>
    <message>
        <source>Ended early</source>
        <translation>Fin anticipée</translation>
    </message>
    <message>
        <source>Ended by a fault of the device</source>
        <translation>Arrêtée par un défaut de l’appareil</translation>
    </message>
    <message>
        <source>Not ended</source>
        <translation>Non terminée</translation>
    </message>
    <message>
        <source>Triggered reading</source>
        <translation>Mesure déclenchée</translation>
    </message>
    <message>
        <source>Timed reading</source>
        <translation>Mesure programmée</translation>
    </message>
    <message>
        <source>%1, second try</source>
        <translation>%1, second essai</translation>
    </message>
    <message>
        <source>Waiting for the device</source>
        <translation>En attente de l’appareil</translation>
    </message>
    <message>
        <source>Learning the signal until %1</source>
        <translation>Apprentissage du signal jusqu’à %1</translation>
    </message>
    <message>
        <source>No good signal</source>
        <translation>Pas de bon signal</translation>
    </message>
    <message>
        <source>Watching the signal</source>
        <translation>Surveillance du signal</translation>
    </message>
    <message>
        <source>Still learning the signal</source>
        <translation>Apprentissage en cours</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normal</translation>
    </message>
    <message>
        <source>mild</source>
        <translation>léger</translation>
    </message>
    <message>
        <source>moderate</source>
        <translation>modéré</translation>
    </message>
    <message>
        <source>severe</source>
        <translation>sévère</translation>
    </message>
    <message>
        <source>%1 /h</source>
        <translation>%1 /h</translation>
    </message>
    <message>
        <source>Desaturations of 3 %</source>
        <translation>Désaturations de 3&#xa0;%</translation>
    </message>
    <message>
        <source>Desaturations of 4 %</source>
        <translation>Désaturations de 4&#xa0;%</translation>
    </message>
    <message>
        <source>Time below 90 %</source>
        <translation>Temps sous 90&#xa0;%</translation>
    </message>
    <message>
        <source>%1 (%2 %)</source>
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
        <source>Valid SpO2</source>
        <translation>SpO2 valide</translation>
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
        <translation>Une désaturation est une baisse d’au moins 3 (ou 4) points entre le pic précédent et le nadir, qui dure 10 s ou plus. L’index les compte par heure de signal valide, et non de sommeil&#xa0;; ce n’est pas un index d’apnées-hypopnées.</translation>
    </message>
    <message>
        <source>Oximetry cannot exclude sleep apnoea.</source>
        <translation>L’oximétrie ne permet pas d’exclure une apnée du sommeil.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::OptionsPanel</name>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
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
    <name>sphygma::ui::OutboxCard</name>
    <message>
        <source>&amp;Send now</source>
        <translation>Envo&amp;yer</translation>
    </message>
    <message>
        <source>C&amp;ancel it…</source>
        <translation>Annu&amp;ler…</translation>
    </message>
    <message>
        <source>Outbox</source>
        <translation>Boîte d’envoi</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Mis en file</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Reading of</source>
        <translation>Mesure du</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Tries</source>
        <translation>Essais</translation>
    </message>
    <message>
        <source>A technician&apos;s account has no access to patients.</source>
        <translation>Un compte de technicien n’a pas accès aux patients.</translation>
    </message>
    <message>
        <source>Nothing is waiting. %1</source>
        <translation>Rien n’est en attente. %1</translation>
    </message>
    <message>
        <source>Waiting: %1. %2</source>
        <translation>En attente&#xa0;: %1. %2</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Envoi…</translation>
    </message>
    <message>
        <source>Message %1, for %2.</source>
        <translation>Message %1, pour %2.</translation>
    </message>
    <message>
        <source>That is not the address in the settings, so the window does not send it.</source>
        <translation>Ce n’est pas l’adresse des réglages&#xa0;: l’application ne l’envoie donc pas.</translation>
    </message>
    <message>
        <source>Cancel the message</source>
        <translation>Annuler le message</translation>
    </message>
    <message>
        <source>It is no longer tried. The reading stays here, and goes out anew when its patient&apos;s readings are next sent.</source>
        <translation>Son envoi ne sera plus tenté. La mesure reste ici et repartira au prochain envoi des mesures de son patient.</translation>
    </message>
    <message>
        <source>Stop trying</source>
        <translation>Ne plus essayer</translation>
    </message>
    <message>
        <source>All that are waiting</source>
        <translation>Tous ceux en attente</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::OutgoingDialog</name>
    <message>
        <source>First day</source>
        <translation>Premier jour</translation>
    </message>
    <message>
        <source>From the first reading</source>
        <translation>Dès la première mesure</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Dernier jour</translation>
    </message>
    <message>
        <source>Up to the last reading</source>
        <translation>Jusqu’à la dernière mesure</translation>
    </message>
    <message>
        <source>Simulated readings too, marked as test data</source>
        <translation>Avec les mesures simulées, marquées comme données de test</translation>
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
        <source>Born</source>
        <translation>Né(e) le</translation>
    </message>
    <message>
        <source>1958-02-21 or 21.2.1958</source>
        <translation>21/02/1958 ou 1958-02-21</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Numéro</translation>
    </message>
    <message>
        <source>Type it, or scan the wristband</source>
        <translation>Saisissez-le, ou scannez le bracelet</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexe</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Non précisé</translation>
    </message>
    <message>
        <source>Arm, cm</source>
        <translation>Bras, cm</translation>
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
        <source>Patient&apos;s details</source>
        <translation>Identité du patient</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Arm measured</source>
        <translation>Bras mesuré</translation>
    </message>
    <message>
        <source>Name or number</source>
        <translation>Nom ou numéro</translation>
    </message>
    <message>
        <source>Merge a duplicate</source>
        <translation>Fusionner un doublon</translation>
    </message>
    <message>
        <source>All readings and medication notes of the duplicate go to %1, and its number leads there from now on. This cannot be undone.</source>
        <translation>Toutes les mesures et notes de traitement du doublon passeront à %1, et son numéro y renverra désormais. Cette action est irréversible.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Fusionner</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Doublon</translation>
    </message>
    <message>
        <source>Body and habits</source>
        <translation>Morphologie et habitudes</translation>
    </message>
    <message>
        <source>%1. Cuffless pressure starts from the calibrations of patients who are alike in these. All may stay empty.</source>
        <translation>%1. La pression sans brassard part des calibrations de patients semblables sur ces points. Tous les champs sont facultatifs.</translation>
    </message>
    <message>
        <source>Height, cm</source>
        <translation>Taille, cm</translation>
    </message>
    <message>
        <source>Heart to sensor, cm</source>
        <translation>Du cœur au capteur, cm</translation>
    </message>
    <message>
        <source>If not measured, half the height</source>
        <translation>À défaut, la moitié de la taille</translation>
    </message>
    <message>
        <source>Arm&apos;s length, cm</source>
        <translation>Longueur du bras, cm</translation>
    </message>
    <message>
        <source>Weight, kg</source>
        <translation>Poids, kg</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Traitement</translation>
    </message>
    <message>
        <source>Like: ramipril, bisoprolol</source>
        <translation>P. ex. ramipril, bisoprolol</translation>
    </message>
    <message>
        <source>Habits</source>
        <translation>Habitudes</translation>
    </message>
    <message>
        <source>Like: smoker, night shifts</source>
        <translation>P. ex. fumeur, travail de nuit</translation>
    </message>
    <message>
        <source>Body and habits noted</source>
        <translation>Morphologie et habitudes notées</translation>
    </message>
    <message>
        <source>patient-%1</source>
        <translation>patient-%1</translation>
    </message>
    <message>
        <source>Export the patient</source>
        <translation>Exporter le patient</translation>
    </message>
    <message>
        <source>JSON (*.json)</source>
        <translation>JSON (*.json)</translation>
    </message>
    <message>
        <source>The patient was exported to %1.</source>
        <translation>Le patient a été exporté vers %1.</translation>
    </message>
    <message>
        <source>Erase the patient</source>
        <translation>Effacer le patient</translation>
    </message>
    <message>
        <source>%1 is removed for good, with all readings, studies, curves and notes. Backups, reports and exports that were made earlier still hold them.</source>
        <translation>Le dossier de %1 sera définitivement supprimé, avec la totalité des mesures, examens, courbes et notes. Les sauvegardes, comptes rendus et exports antérieurs les contiendront toujours.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Type the patient&apos;s number to confirm</source>
        <translation>Saisissez le numéro du patient pour confirmer</translation>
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
        <source>Change</source>
        <translation>Changement</translation>
    </message>
    <message>
        <source>Like: Ramipril 5 mg started</source>
        <translation>P. ex. début de ramipril 5 mg</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Withdraw a medication note</source>
        <translation>Retirer une note de traitement</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Middle of the upper arm, for the cuff&apos;s size</source>
        <translation>Circonférence à mi-bras, pour le brassard</translation>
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
        <source>Born</source>
        <translation>Né(e) le</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Âge</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Numéro</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientReport</name>
    <message>
        <source>%1, in mmHg</source>
        <translation>%1, en mmHg</translation>
    </message>
    <message>
        <source>The categories are for adults, so none is given</source>
        <translation>Les catégories valent pour l’adulte&#xa0;: aucune n’est indiquée</translation>
    </message>
    <message>
        <source>%1. A category describes an average; for one reading it is a guide, and no diagnosis. Readings marked as not averaged, failed or entered in error are in no average.</source>
        <translation>%1. Une catégorie décrit une moyenne&#xa0;; pour une mesure unique, c’est un repère et non un diagnostic. Les mesures marquées hors moyenne, en échec ou saisies par erreur n’entrent dans aucune moyenne.</translation>
    </message>
    <message>
        <source>Home monitoring</source>
        <translation>Automesure</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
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
        <translation>Début</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Noted by</source>
        <translation>Noté par</translation>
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
        <source>There are none in this period.</source>
        <translation>Aucune sur cette période.</translation>
    </message>
    <message>
        <source>Time</source>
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
        <source>Taken</source>
        <translation>Contexte</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Blood pressure report</source>
        <translation>Compte rendu tensionnel</translation>
    </message>
    <message>
        <source>Simulated: a made-up patient from the demo. Nothing here comes from a person.</source>
        <translation>Simulation&#xa0;: patient fictif de la démo. Rien ici ne provient d’une personne.</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 par %2</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PatientsPage</name>
    <message>
        <source>Ne&amp;w patient…</source>
        <translation>Nou&amp;veau patient…</translation>
    </message>
    <message>
        <source>T&amp;ry again</source>
        <translation>&amp;Réessayer</translation>
    </message>
    <message>
        <source>The records cannot be opened, so nothing is saved. %1</source>
        <translation>Les dossiers ne peuvent pas être ouverts&#xa0;: rien n’est enregistré. %1</translation>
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
        <source>A technician&apos;s account has no access to patients.</source>
        <translation>Un compte de technicien n’a pas accès aux patients.</translation>
    </message>
    <message>
        <source>There are no patients yet. Add the first one.</source>
        <translation>Il n’y a pas encore de patient. Ajoutez le premier.</translation>
    </message>
    <message>
        <source>Nobody matches &quot;%1&quot;. Check it, or add a new patient.</source>
        <translation>Personne ne correspond à «&#xa0;%1&#xa0;». Vérifiez, ou ajoutez un nouveau patient.</translation>
    </message>
    <message numerus="yes">
        <source>These are the first %n. Type a name or a number, or scan a wristband.</source>
        <translation>
            <numerusform>Voici %n patient. Saisissez un nom ou un numéro, ou scannez un bracelet.</numerusform>
            <numerusform>Voici les %n premiers. Saisissez un nom ou un numéro, ou scannez un bracelet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type a name or a number, or scan a wristband. Enter or a double click opens a patient.</source>
        <translation>Saisissez un nom ou un numéro, ou scannez un bracelet. Entrée ou un double-clic ouvre un patient.</translation>
    </message>
    <message>
        <source>Patie&amp;nts</source>
        <translation>Pa&amp;tients</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patients</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PlotCard</name>
    <message>
        <source>Show all</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to move</source>
        <translation>Molette&#xa0;: zoomer, glisser&#xa0;: déplacer</translation>
    </message>
    <message>
        <source>The plot was saved as %1.</source>
        <translation>Le graphique a été enregistré sous %1.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PracticeBar</name>
    <message>
        <source>Send the result…</source>
        <translation>Envoyer le résultat…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>The practice system asks for a reading of %1.</source>
        <translation>Le logiciel de cabinet demande une mesure pour %1.</translation>
    </message>
    <message>
        <source>Send to the practice system</source>
        <translation>Envoyer au logiciel de cabinet</translation>
    </message>
    <message>
        <source>The readings of %1 go there with their PDF report.</source>
        <translation>Les mesures de la période (%1) y seront envoyées avec leur compte rendu PDF.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>The result and its report are with the practice system.</source>
        <translation>Le résultat et son compte rendu ont été transmis au logiciel de cabinet.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::PreferencesCard</name>
    <message>
        <source>&amp;Outgoing signal…</source>
        <translation>Signa&amp;l sortant…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>For everybody who uses this database</source>
        <translation>Pour tous les utilisateurs de cette base</translation>
    </message>
    <message>
        <source>&amp;Categories</source>
        <translation>&amp;Catégories</translation>
    </message>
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
        <source> /min</source>
        <translation> /min</translation>
    </message>
    <message>
        <source> mmHg</source>
        <translation> mmHg</translation>
    </message>
    <message>
        <source>%1, upper limit</source>
        <translation>%1, limite haute</translation>
    </message>
    <message>
        <source>%1, lower limit</source>
        <translation>%1, limite basse</translation>
    </message>
    <message>
        <source>It heads the reports</source>
        <translation>En-tête des comptes rendus</translation>
    </message>
    <message>
        <source> min without a key or a click</source>
        <translation> min sans touche ni clic</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Clinique</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>Lock a&amp;fter</source>
        <translation>Ve&amp;rrouiller après</translation>
    </message>
    <message>
        <source>A physician or an administrator may change these.</source>
        <translation>Un médecin ou un administrateur peut les modifier.</translation>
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
        <source>Outgoing signal</source>
        <translation>Signal sortant</translation>
    </message>
    <message>
        <source>Each workstation passes the live monitor&apos;s alarms on as a line of JSON: to a file, or to a program, which is run without a shell.</source>
        <translation>Chaque poste transmet les alarmes du moniteur en direct sous forme d’une ligne JSON&#xa0;: à un fichier, ou à un programme lancé sans shell.</translation>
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
        <source>A whole path that ends in .jsonl</source>
        <translation>Chemin complet se terminant par .jsonl</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>A whole path, with no arguments</source>
        <translation>Chemin complet, sans arguments</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Presenter</name>
    <message>
        <source>Rising ramp</source>
        <translation>Rampe montante</translation>
    </message>
    <message>
        <source>Falling ramp</source>
        <translation>Rampe descendante</translation>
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
        <source>The signal holds none that can be trusted.</source>
        <translation>Le signal n’en contient aucune de fiable.</translation>
    </message>
    <message>
        <source>Stopped. There is no reading.</source>
        <translation>Arrêté. Il n’y a pas de mesure.</translation>
    </message>
    <message>
        <source>The measurement was aborted.</source>
        <translation>La mesure a été interrompue.</translation>
    </message>
    <message>
        <source>The profile could not be used.</source>
        <translation>Le profil n’a pas pu être utilisé.</translation>
    </message>
    <message>
        <source>The file could not be used.</source>
        <translation>Le fichier n’a pas pu être utilisé.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ProfileView</name>
    <message>
        <source>&amp;Save the profile…</source>
        <translation>&amp;Enregistrer le profil…</translation>
    </message>
    <message>
        <source>Save as P&amp;DF…</source>
        <translation>Enregistrer en PD&amp;F…</translation>
    </message>
    <message>
        <source>Errors before and after the fit</source>
        <translation>Erreurs avant et après le calage</translation>
    </message>
    <message>
        <source>Open a reference table</source>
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
        <source>&amp;Open a reference table…</source>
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
        <source>The table lists recordings of at least two people, in the columns file, subject, systolic, mean and diastolic. Each person is scored by a fit to the others.</source>
        <translation>Le tableau liste les enregistrements d’au moins deux personnes, dans les colonnes file, subject, systolic, mean et diastolic. Chaque personne est évaluée avec un calage sur les autres.</translation>
    </message>
    <message>
        <source>Save the profile</source>
        <translation>Enregistrer le profil</translation>
    </message>
    <message>
        <source>Cuff profiles (*.json)</source>
        <translation>Profils de brassard (*.json)</translation>
    </message>
    <message>
        <source>my-cuff</source>
        <translation>mon-brassard</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Enregistrer le compte rendu</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>validation</source>
        <translation>validation</translation>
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
        <source>Lines</source>
        <translation>Raies</translation>
    </message>
    <message>
        <source>q = %1, activation  ·  Spectrum</source>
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
        <source>Cut</source>
        <translation>Coupure</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Systolique</translation>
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
        <source>Systolic transit time</source>
        <translation>Temps de transit systolique</translation>
    </message>
    <message>
        <source>Reflection index</source>
        <translation>Indice de réflexion</translation>
    </message>
    <message>
        <source>Tone</source>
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
    <name>sphygma::ui::PulseTabs</name>
    <message>
        <source>Derived values, as medians of the last minutes</source>
        <translation>Valeurs dérivées, en médianes des dernières minutes</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Which trends</source>
        <translation>Choix des tendances</translation>
    </message>
    <message>
        <source>One be&amp;at</source>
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
        <translation>Jusqu’au %1</translation>
    </message>
    <message>
        <source>The pressures are estimates without a cuff. The band is two SD.</source>
        <translation>Les pressions sont des estimations sans brassard. La bande représente deux écarts-types.</translation>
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
        <translation>Pression pulsée estimée</translation>
    </message>
    <message>
        <source>Central systolic, estimated</source>
        <translation>PAS centrale estimée</translation>
    </message>
    <message>
        <source>The pressure&apos;s rhythm</source>
        <translation>Rythme de la pression</translation>
    </message>
    <message>
        <source>%1 /min, ±%2 mmHg</source>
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
        <source>Systolic transit time</source>
        <translation>Temps de transit systolique</translation>
    </message>
    <message>
        <source>Diastolic transit time</source>
        <translation>Temps de transit diastolique</translation>
    </message>
    <message>
        <source>ECG-free transit time</source>
        <translation>Temps de transit sans ECG</translation>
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
        <source>Pulse-breathing quotient</source>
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
        <source>No heartbeat is found. Check the patient, then the sensors.</source>
        <translation>Aucun battement cardiaque détecté. Vérifiez l’état du patient, puis les capteurs.</translation>
    </message>
    <message>
        <source>No signal from the box. The patient is not being monitored.</source>
        <translation>Pas de signal du boîtier. Le patient n’est pas surveillé.</translation>
    </message>
    <message>
        <source>No ECG. Check the electrodes.</source>
        <translation>Pas d’ECG. Vérifiez les électrodes.</translation>
    </message>
    <message>
        <source>No pulse signal. Check the finger sensor.</source>
        <translation>Pas de signal de pouls. Vérifiez le capteur de doigt.</translation>
    </message>
    <message>
        <source>No pressure estimate. Keep the hand still, or calibrate again.</source>
        <translation>Pas d’estimation de la pression. Gardez la main immobile, ou recalibrez.</translation>
    </message>
    <message>
        <source>No SpO2. Check the finger sensor.</source>
        <translation>Pas de SpO2. Vérifiez le capteur de doigt.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Rail</name>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Light theme</source>
        <translation>Thème clair</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Thème sombre</translation>
    </message>
    <message>
        <source>Switch the theme</source>
        <translation>Changer de thème</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RateDialog</name>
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
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Samples a second</source>
        <translation>Échantillons par seconde</translation>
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
        <source>Pressure in the cuff</source>
        <translation>Pression dans le brassard</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>PAM</translation>
    </message>
    <message>
        <source>Pulse</source>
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
        <source>Doubtful</source>
        <translation>Douteuse</translation>
    </message>
    <message>
        <source>Irregular pulse. Measure again.</source>
        <translation>Pouls irrégulier. Refaites la mesure.</translation>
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
        <source>Typed in</source>
        <translation>Saisie manuelle</translation>
    </message>
    <message>
        <source>From the records</source>
        <translation>Issue du dossier</translation>
    </message>
    <message>
        <source>Entered in error</source>
        <translation>Saisie par erreur</translation>
    </message>
    <message>
        <source>The module&apos;s reading</source>
        <translation>Mesure du module</translation>
    </message>
    <message>
        <source>Sphygma cannot check its signal.</source>
        <translation>Sphygma ne peut pas vérifier son signal.</translation>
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
        <source>Type in…  (Space)</source>
        <translation>Saisir…  (Espace)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingController</name>
    <message>
        <source>Saved</source>
        <translation>Enregistrée</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Enregistrement…</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>Non enregistrée</translation>
    </message>
    <message>
        <source>No patient was open, so this reading is not saved.</source>
        <translation>Aucun patient n’était ouvert&#xa0;: cette mesure n’est pas enregistrée.</translation>
    </message>
    <message>
        <source>Save &amp;for a patient…</source>
        <translation>Rattac&amp;her à un patient…</translation>
    </message>
    <message>
        <source>No patient is open. Find or scan one first, and the reading is saved by itself.</source>
        <translation>Aucun patient ouvert. Recherchez-en ou scannez-en un d’abord&#xa0;: la mesure s’enregistrera toute seule.</translation>
    </message>
    <message>
        <source>Arm si&amp;ze…</source>
        <translation>&amp;Circonférence…</translation>
    </message>
    <message>
        <source>Analysed again, the stored signal gives no reading.</source>
        <translation>Réanalysé, le signal conservé ne donne aucune mesure.</translation>
    </message>
    <message>
        <source>Analysed again with the profile %1, the stored signal gives %2 mmHg.</source>
        <translation>Réanalysé avec le profil %1, le signal conservé donne %2 mmHg.</translation>
    </message>
    <message>
        <source>Amend to this…</source>
        <translation>Rectifier ainsi…</translation>
    </message>
    <message>
        <source>Save for a patient</source>
        <translation>Rattacher à un patient</translation>
    </message>
    <message>
        <source>%1 mmHg at %2</source>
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
        <source>Is this reading this patient&apos;s?</source>
        <translation>Cette mesure est-elle celle de ce patient&#xa0;?</translation>
    </message>
    <message>
        <source>%1 mmHg was measured at %2 with no patient open, and is not saved. Save it for %3? Otherwise it is discarded.</source>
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
        <source>%1 mmHg at %2, of %3</source>
        <translation>%1 mmHg le %2, pour %3</translation>
    </message>
    <message>
        <source>The failed measurement at %1, of %2</source>
        <translation>Mesure en échec du %1, pour %2</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Non précisé</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Systolic/diastolic, like 120/80</source>
        <translation>Systolique/diastolique, p. ex. 120/80</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pouls</translation>
    </message>
    <message>
        <source>Per minute, if it was counted</source>
        <translation>Par minute, s’il a été compté</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Now. Or like 8:30, or 2026-03-21 8:30</source>
        <translation>Maintenant, ou p. ex. 8:30 ou 21/03/2026 8:30</translation>
    </message>
    <message>
        <source>Taken in</source>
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
        <source>Type in a reading</source>
        <translation>Saisir une mesure</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Amend the reading</source>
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
        <source>%1. It stays in the list, struck out, and leaves every average for good.</source>
        <translation>%1. La mesure restera dans la liste, barrée, et sortira définitivement de toutes les moyennes.</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Marquer</translation>
    </message>
    <message>
        <source>Move to the right patient</source>
        <translation>Déplacer vers le bon patient</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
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
        <source>Category</source>
        <translation>Catégorie</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>&amp;Curves</source>
        <translation>&amp;Courbes</translation>
    </message>
    <message>
        <source>&amp;Amend…</source>
        <translation>Recti&amp;fier…</translation>
    </message>
    <message>
        <source>&amp;In error…</source>
        <translation>Err&amp;onée…</translation>
    </message>
    <message>
        <source>Mov&amp;e…</source>
        <translation>&amp;Déplacer…</translation>
    </message>
    <message>
        <source>The chosen reading</source>
        <translation>Mesure choisie</translation>
    </message>
    <message>
        <source>There are no readings in this period.</source>
        <translation>Aucune mesure sur cette période.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Par %1</translation>
    </message>
    <message>
        <source>cuff %1</source>
        <translation>brassard %1</translation>
    </message>
    <message>
        <source>adjustment no. %1</source>
        <translation>ajustage n° %1</translation>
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
        <translation>N° %1</translation>
    </message>
    <message>
        <source>%1 (born %2, No. %3)</source>
        <translation>%1 (né(e) le %2, n° %3)</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>typed in</source>
        <translation>saisie</translation>
    </message>
    <message>
        <source>computed by the cuff module</source>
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
        <translation>%1, %2, par %3&#xa0;: %4</translation>
    </message>
    <message>
        <source>It was %1, pulse %2, %3; %4.</source>
        <translation>Auparavant&#xa0;: %1, pouls %2, %3&#xa0;; %4.</translation>
    </message>
    <message>
        <source>Its note was: %1</source>
        <translation>Sa note était&#xa0;: %1</translation>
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
        <translation>Signé par %1 le %2</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Entered in error</source>
        <translation>Saisie par erreur</translation>
    </message>
    <message>
        <source>Cuffless estimate, not averaged</source>
        <translation>Estimation sans brassard, hors moyenne</translation>
    </message>
    <message>
        <source>Simulated, not averaged</source>
        <translation>Simulée, hors moyenne</translation>
    </message>
    <message>
        <source>Doubtful, not averaged</source>
        <translation>Douteuse, hors moyenne</translation>
    </message>
    <message>
        <source>Standing, not averaged</source>
        <translation>Debout, hors moyenne</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Écartée</translation>
    </message>
    <message>
        <source>Triggered, not averaged</source>
        <translation>Déclenchée, hors moyenne</translation>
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
        <source>lying</source>
        <translation>couché</translation>
    </message>
    <message>
        <source>standing</source>
        <translation>debout</translation>
    </message>
    <message>
        <source>%1, %2–%3 cm</source>
        <translation>%1, %2–%3 cm</translation>
    </message>
    <message>
        <source>small adult</source>
        <translation>petit adulte</translation>
    </message>
    <message>
        <source>adult</source>
        <translation>adulte</translation>
    </message>
    <message>
        <source>large adult</source>
        <translation>grand adulte</translation>
    </message>
    <message>
        <source>extra large</source>
        <translation>très grand</translation>
    </message>
    <message>
        <source>office</source>
        <translation>cabinet</translation>
    </message>
    <message>
        <source>home</source>
        <translation>domicile</translation>
    </message>
    <message>
        <source>ambulatory</source>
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
        <source>Patient&apos;s details changed</source>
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
        <source>Moved between patients</source>
        <translation>Déplacée vers un autre patient</translation>
    </message>
    <message>
        <source>Curves viewed</source>
        <translation>Courbes consultées</translation>
    </message>
    <message>
        <source>Report made</source>
        <translation>Compte rendu créé</translation>
    </message>
    <message>
        <source>Plot or recording exported</source>
        <translation>Graphique ou enregistrement exporté</translation>
    </message>
    <message>
        <source>Medication noted</source>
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
        <source>Backup made</source>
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
        <source>Study analysed anew</source>
        <translation>Examen réanalysé</translation>
    </message>
    <message>
        <source>Finding drafted</source>
        <translation>Conclusion rédigée</translation>
    </message>
    <message>
        <source>Study&apos;s report signed</source>
        <translation>Compte rendu d’examen signé</translation>
    </message>
    <message>
        <source>Correction of a report begun</source>
        <translation>Correction d’un compte rendu commencée</translation>
    </message>
    <message>
        <source>Study withdrawn</source>
        <translation>Examen retiré</translation>
    </message>
    <message>
        <source>Study&apos;s report made</source>
        <translation>Compte rendu d’examen créé</translation>
    </message>
    <message>
        <source>Calibration kept</source>
        <translation>Calibration conservée</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Night begun</source>
        <translation>Nuit commencée</translation>
    </message>
    <message>
        <source>Night recorded</source>
        <translation>Nuit enregistrée</translation>
    </message>
    <message>
        <source>Set aside, or taken back</source>
        <translation>Écartée ou réintégrée</translation>
    </message>
    <message>
        <source>Night or day viewed</source>
        <translation>Nuit ou journée consultée</translation>
    </message>
    <message>
        <source>Ambulatory report drafted</source>
        <translation>Compte rendu de MAPA rédigé</translation>
    </message>
    <message>
        <source>Ambulatory report signed</source>
        <translation>Compte rendu de MAPA signé</translation>
    </message>
    <message>
        <source>Correction of an ambulatory report begun</source>
        <translation>Correction d’un compte rendu de MAPA commencée</translation>
    </message>
    <message>
        <source>Ambulatory report made</source>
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
        <source>Check signed</source>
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
        <source>Readings put into the outbox</source>
        <translation>Mesures placées dans la boîte d’envoi</translation>
    </message>
    <message>
        <source>Outbox sent, or tried</source>
        <translation>Envoi effectué ou tenté</translation>
    </message>
    <message>
        <source>Waiting messages cancelled</source>
        <translation>Messages en attente annulés</translation>
    </message>
    <message>
        <source>Demo filled</source>
        <translation>Démo remplie</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n y)</source>
        <translation>
            <numerusform>%1 (%n an)</numerusform>
            <numerusform>%1 (%n ans)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RecordingView</name>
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
        <translation>Battements utiles</translation>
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
        <translation>bon</translation>
    </message>
    <message>
        <source>cut off</source>
        <translation>écrêté</translation>
    </message>
    <message>
        <source>movement</source>
        <translation>mouvement</translation>
    </message>
    <message>
        <source>no clear beats</source>
        <translation>battements indistincts</translation>
    </message>
    <message>
        <source>no contact</source>
        <translation>pas de contact</translation>
    </message>
    <message>
        <source>samples lost</source>
        <translation>échantillons perdus</translation>
    </message>
    <message>
        <source>The recording is not reaching the disk. %1</source>
        <translation>L’enregistrement ne s’écrit pas sur le disque. %1</translation>
    </message>
    <message>
        <source>Waiting for the box…</source>
        <translation>En attente du boîtier…</translation>
    </message>
    <message>
        <source>Looking at the signals…</source>
        <translation>Examen des signaux…</translation>
    </message>
    <message>
        <source>Samples are being lost. Check the cable of the box.</source>
        <translation>Des échantillons se perdent. Vérifiez le câble du boîtier.</translation>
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
        <source>The rhythm is irregular, so these beats cannot be used. Tell a physician.</source>
        <translation>Le rythme est irrégulier&#xa0;: ces battements sont inexploitables. Prévenez un médecin.</translation>
    </message>
    <message>
        <source>All is well. The recording ends by itself.</source>
        <translation>Tout va bien. L’enregistrement s’arrêtera de lui-même.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>ECG: %1</source>
        <translation>ECG&#xa0;: %1</translation>
    </message>
    <message>
        <source>Pulse: %1</source>
        <translation>Pouls&#xa0;: %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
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
        <translation>L’examen a été fermé avant l’analyse de sa dernière modification, qui n’est donc pas conservée.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReflexFigures</name>
    <message>
        <source>From the anchor</source>
        <translation>Depuis l’ancre</translation>
    </message>
    <message>
        <source>beats</source>
        <translation>battements</translation>
    </message>
    <message>
        <source>Transit time</source>
        <translation>Temps de transit</translation>
    </message>
    <message>
        <source>This study</source>
        <translation>Cet examen</translation>
    </message>
    <message>
        <source>RR around the anchors</source>
        <translation>RR autour des ancres</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Pression</translation>
    </message>
    <message>
        <source>From this study</source>
        <translation>Depuis cet examen</translation>
    </message>
    <message>
        <source>days</source>
        <translation>jours</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <translation>MMM yyyy</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>d MMM</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>Index over visits</source>
        <translation>Indice au fil des visites</translation>
    </message>
    <message>
        <source>Line</source>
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
        <translation>Ancres</translation>
    </message>
    <message>
        <source>RR interval</source>
        <translation>Intervalle RR</translation>
    </message>
    <message>
        <source>Pulse transit time</source>
        <translation>Temps de transit du pouls</translation>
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
        <source>The next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Poincaré plot</source>
        <translation>Poincaré</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>Diagonale</translation>
    </message>
    <message>
        <source>RR before</source>
        <translation>RR précédent</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReflexPlots</name>
    <message>
        <source>Data quality, parameters and methods</source>
        <translation>Qualité des données, paramètres et méthodes</translation>
    </message>
    <message>
        <source>R&amp;esponse</source>
        <translation>Ré&amp;ponse</translation>
    </message>
    <message>
        <source>Tren&amp;ds</source>
        <translation>Ten&amp;dances</translation>
    </message>
    <message>
        <source>Variabilit&amp;y</source>
        <translation>&amp;Variabilité</translation>
    </message>
    <message>
        <source>Quality and met&amp;hods</source>
        <translation>&amp;Qualité et méthodes</translation>
    </message>
    <message>
        <source>A click opens a visit</source>
        <translation>Un clic ouvre une visite</translation>
    </message>
    <message>
        <source>A click shows that beat in the viewer</source>
        <translation>Un clic affiche ce battement sur le tracé</translation>
    </message>
    <message>
        <source>What is left out is grey in the trends.</source>
        <translation>Ce qui est exclu est en gris dans les tendances.</translation>
    </message>
    <message>
        <source>Analysed by Sphygma %1.</source>
        <translation>Analysé par Sphygma %1.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReflexReport</name>
    <message>
        <source>Further notes, which the window shows: %1.</source>
        <translation>Autres notes, visibles à l’écran&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Heart-rate variability</source>
        <translation>Variabilité cardiaque</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Conclusion</translation>
    </message>
    <message>
        <source>This corrects version %1: %2</source>
        <translation>Corrige la version %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Data quality</source>
        <translation>Qualité des données</translation>
    </message>
    <message>
        <source>What is left out is grey in the trends.</source>
        <translation>Ce qui est exclu est en gris dans les tendances.</translation>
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
        <source>Baroreflex report</source>
        <translation>Compte rendu de baroréflexe</translation>
    </message>
    <message>
        <source>From a file, and in no patient&apos;s record</source>
        <translation>Issu d’un fichier, hors de tout dossier patient</translation>
    </message>
    <message>
        <source>Study %1, version %2</source>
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
        <source>This version has been corrected. See version %1.</source>
        <translation>Cette version a été corrigée. Voir la version %1.</translation>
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
        <translation>Intervalle à 95&#xa0;%&#xa0;: %1 à %2</translation>
    </message>
    <message>
        <source>Beyond chance (p = %1)</source>
        <translation>Au-delà du hasard (p = %1)</translation>
    </message>
    <message>
        <source>No more than chance (p = %1)</source>
        <translation>Pas plus que le hasard (p = %1)</translation>
    </message>
    <message>
        <source>Up from %1 on %2</source>
        <translation>En hausse, contre %1 le %2</translation>
    </message>
    <message>
        <source>Down from %1 on %2</source>
        <translation>En baisse, contre %1 le %2</translation>
    </message>
    <message>
        <source>No clear change from %1 on %2</source>
        <translation>Sans changement net, contre %1 le %2</translation>
    </message>
    <message>
        <source>The published cut-off holds only at rest, and for the plain rule of anchors.</source>
        <translation>Le seuil publié ne vaut qu’au repos, et pour la règle d’ancrage simple.</translation>
    </message>
    <message>
        <source>The interval includes the cut-off of %1</source>
        <translation>L’intervalle contient le seuil de %1</translation>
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
        <source>After infarction, lower values meant high risk (30 min; Barthel 2012).</source>
        <translation>Après infarctus, des valeurs inférieures indiquaient un risque élevé (30 min&#xa0;; Barthel 2012).</translation>
    </message>
    <message>
        <source>%1, from %2 anchors</source>
        <translation>%1, sur %2 ancres</translation>
    </message>
    <message>
        <source>BPRSA index, from %1</source>
        <translation>Indice BPRSA (%1)</translation>
    </message>
    <message>
        <source>This cuffless index has no risk cut-off yet.</source>
        <translation>Cet indice sans brassard n’a pas encore de seuil de risque.</translation>
    </message>
    <message>
        <source>With such anchors it is no measure of the baroreflex, and has no cut-off.</source>
        <translation>Avec de telles ancres, il ne mesure pas le baroréflexe et n’a pas de seuil.</translation>
    </message>
    <message>
        <source>No BPRSA index</source>
        <translation>Pas d’indice BPRSA</translation>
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
        <source>Curve&apos;s main wave</source>
        <translation>Onde principale</translation>
    </message>
    <message>
        <source>%1 in %2 beats</source>
        <translation>%1 sur %2 batt.</translation>
    </message>
    <message>
        <source>Index from pressure</source>
        <translation>Indice (pression)</translation>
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
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Recorded %1, added by %2</source>
        <translation>Réalisé le %1, ajouté par %2</translation>
    </message>
    <message>
        <source>Recorded %1 by %2</source>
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
        <source>%1 beside an ectopic beat</source>
        <translation>%1 près d’une extrasystole</translation>
    </message>
    <message>
        <source>%1 for artefacts</source>
        <translation>%1 pour artéfacts</translation>
    </message>
    <message>
        <source>%1 at gaps</source>
        <translation>%1 pour lacunes</translation>
    </message>
    <message>
        <source>%1 for an irregular rhythm</source>
        <translation>%1 pour rythme irrégulier</translation>
    </message>
    <message>
        <source>%1 intervals are usable, in %2 min.</source>
        <translation>%1 intervalles sont exploitables, en %2 min.</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>Exclus&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 have a transit time, with a median of %2 ms.</source>
        <translation>%1 ont un temps de transit, de médiane %2 ms.</translation>
    </message>
    <message>
        <source>%1 have a systolic pressure, with a median of %2 mmHg.</source>
        <translation>%1 ont une pression systolique, de médiane %2 mmHg.</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>any shortening of the transit time</source>
        <translation>tout raccourcissement du temps de transit</translation>
    </message>
    <message>
        <source>any lengthening of the transit time</source>
        <translation>tout allongement du temps de transit</translation>
    </message>
    <message>
        <source>any rise of systolic pressure</source>
        <translation>toute hausse de la pression systolique</translation>
    </message>
    <message>
        <source>any fall of systolic pressure</source>
        <translation>toute baisse de la pression systolique</translation>
    </message>
    <message>
        <source>any lengthening of the interval</source>
        <translation>tout allongement de l’intervalle</translation>
    </message>
    <message>
        <source>any shortening of the interval</source>
        <translation>tout raccourcissement de l’intervalle</translation>
    </message>
    <message>
        <source>by more than %1 %2</source>
        <translation>de plus de %1 %2</translation>
    </message>
    <message>
        <source>faster than %1 %2/s</source>
        <translation>plus rapide que %1 %2/s</translation>
    </message>
    <message>
        <source>between means of %1 beats</source>
        <translation>entre moyennes de %1 battements</translation>
    </message>
    <message>
        <source>at least %1 s after the last</source>
        <translation>au moins %1 s après l’ancre précédente</translation>
    </message>
    <message>
        <source>Anchors: %1.</source>
        <translation>Ancres&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Window: %1.</source>
        <translation>Fenêtre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Transit time: R peak to %1.</source>
        <translation>Temps de transit&#xa0;: entre le pic R et %1.</translation>
    </message>
    <message>
        <source>ECG &quot;%1&quot;</source>
        <translation>ECG «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>pulse &quot;%1&quot;</source>
        <translation>pouls «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>pressure &quot;%1&quot;</source>
        <translation>pression «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Source: a table of beats.</source>
        <translation>Source&#xa0;: un tableau de battements.</translation>
    </message>
    <message>
        <source>Channels: %1.</source>
        <translation>Voies&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Index = (X(0) + X(1) - X(-1) - X(-2)) / 4, where X(0) is the interval that starts at the anchor. The interval and the band are by block bootstrap, and p is against shuffled anchors.</source>
        <translation>Indice = (X(0) + X(1) - X(-1) - X(-2)) / 4, où X(0) est l’intervalle qui commence à l’ancre. L’intervalle de confiance et la bande sont obtenus par bootstrap par blocs, et p par permutation des ancres.</translation>
    </message>
    <message>
        <source>Variability is of normal intervals. Spectrum: Welch&apos;s method with Hann windows of 120 s (VLF 256 s), on a spline at 4 Hz; LF is 0.04 to 0.15 Hz, and HF 0.15 to 0.4 Hz.</source>
        <translation>La variabilité porte sur les intervalles normaux. Spectre&#xa0;: méthode de Welch, fenêtres de Hann de 120 s (VLF 256 s), sur une spline à 4 Hz&#xa0;; LF de 0,04 à 0,15 Hz, HF de 0,15 à 0,4 Hz.</translation>
    </message>
    <message>
        <source>Sequences: three beats or more, steps of 1 mmHg and 5 ms, a correlation of 0.85. The spectral gain is taken where the coherence exceeds 0.5.</source>
        <translation>Séquences&#xa0;: trois battements ou plus, pas de 1 mmHg et 5 ms, corrélation de 0,85. Le gain spectral est pris là où la cohérence dépasse 0,5.</translation>
    </message>
    <message>
        <source>None of it holds for a paced heart.</source>
        <translation>Rien de cela ne vaut pour un cœur électro-entraîné.</translation>
    </message>
    <message>
        <source>Withdrawn: entered in error</source>
        <translation>Retiré&#xa0;: saisi par erreur</translation>
    </message>
    <message>
        <source>pulse transit time</source>
        <translation>temps de transit du pouls</translation>
    </message>
    <message>
        <source>systolic pressure</source>
        <translation>pression systolique</translation>
    </message>
    <message>
        <source>the RR interval</source>
        <translation>intervalle RR</translation>
    </message>
    <message>
        <source>a rise of pressure</source>
        <translation>une hausse de pression</translation>
    </message>
    <message>
        <source>a fall of pressure</source>
        <translation>une baisse de pression</translation>
    </message>
    <message>
        <source>the steepest rise</source>
        <translation>la pente maximale</translation>
    </message>
    <message>
        <source>the foot, by second derivative</source>
        <translation>le pied, par dérivée seconde</translation>
    </message>
    <message>
        <source>the foot, by a fitted curve</source>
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
        <source>Pairing: by the time column, each row&apos;s interval starts at its beat.</source>
        <translation>Appariement&#xa0;: d’après la colonne de temps, l’intervalle de chaque ligne commence à son battement.</translation>
    </message>
    <message>
        <source>Pairing: by the time column, each row&apos;s interval ends at its beat.</source>
        <translation>Appariement&#xa0;: d’après la colonne de temps, l’intervalle de chaque ligne se termine à son battement.</translation>
    </message>
    <message>
        <source>Pairing: each row&apos;s interval is assumed to start at its beat, since no exact time column shows it.</source>
        <translation>Appariement&#xa0;: l’intervalle de chaque ligne est supposé commencer à son battement, faute de colonne de temps exacte.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RegisterDialogs</name>
    <message>
        <source>New device or cuff</source>
        <translation>Nouvel appareil ou brassard</translation>
    </message>
    <message>
        <source>Change the entry</source>
        <translation>Modifier l’entrée</translation>
    </message>
    <message>
        <source>A device is also entered by its first check. Give its serial number as the status line shows it.</source>
        <translation>Un appareil est aussi inscrit par son premier contrôle. Indiquez son numéro de série tel qu’il figure dans la barre d’état.</translation>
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
        <source>None: it is a device</source>
        <translation>Aucune&#xa0;: c’est un appareil</translation>
    </message>
    <message>
        <source>Not noted</source>
        <translation>Non noté</translation>
    </message>
    <message>
        <source>Used with</source>
        <translation>Utilisé avec</translation>
    </message>
    <message>
        <source>Checks are due</source>
        <translation>Contrôles à faire</translation>
    </message>
    <message>
        <source>Out of use</source>
        <translation>Hors service</translation>
    </message>
    <message>
        <source>A check that was passed elsewhere</source>
        <translation>Contrôle externe réussi</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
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
        <translation>Signer en tant que %1</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Signer</translation>
    </message>
    <message>
        <source>Undo the adjustment</source>
        <translation>Révoquer l’ajustage</translation>
    </message>
    <message>
        <source>Adjustment %1 ends, and the one before it holds again. If the device would fail with that, it is blocked. Stored readings stay as they are.</source>
        <translation>L’ajustage %1 prend fin et le précédent s’applique de nouveau. Si l’appareil devait échouer avec celui-ci, il sera bloqué. Les mesures enregistrées restent inchangées.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Révoquer</translation>
    </message>
    <message>
        <source>2026-03-21 or 21.3.2026</source>
        <translation>21/03/2026</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RegisterView</name>
    <message>
        <source>Devices and cuffs</source>
        <translation>Appareils et brassards</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>N° de série</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Cycles</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Dérive</translation>
    </message>
    <message>
        <source>Next check</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Nothing is registered yet. A device is entered by its first check.</source>
        <translation>Le registre est vide. Un appareil y est inscrit par son premier contrôle.</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Contrôles</translation>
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
        <source>By</source>
        <translation>Par</translation>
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
        <translation>M&amp;odifier…</translation>
    </message>
    <message>
        <source>&amp;Undo the adjustment…</source>
        <translation>Révoquer l’&amp;ajustage…</translation>
    </message>
    <message>
        <source>Checked &amp;elsewhere…</source>
        <translation>Contrôle &amp;externe…</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>&amp;Signer…</translation>
    </message>
    <message>
        <source>Save as P&amp;DF…</source>
        <translation>Enregistrer en PD&amp;F…</translation>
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
        <translation>%1, puis %2</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulé</translation>
    </message>
    <message>
        <source>Save the record</source>
        <translation>Enregistrer la fiche</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>check-%1</source>
        <translation>controle-%1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReportSaver</name>
    <message>
        <source>Saved as %1.</source>
        <translation>Enregistré sous %1.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ResultView</name>
    <message>
        <source>&amp;Options…</source>
        <translation>&amp;Options…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Variability and other measures</source>
        <translation>Variabilité et autres paramètres</translation>
    </message>
    <message>
        <source>Measure</source>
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
        <source>Save the &amp;draft as PDF…</source>
        <translation>Enregistrer le &amp;brouillon en PDF…</translation>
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
        <source>Write the finding first.</source>
        <translation>Rédigez d’abord la conclusion.</translation>
    </message>
    <message>
        <source>in no patient&apos;s record</source>
        <translation>hors de tout dossier patient</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>&amp;Signer…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>Enregistrer en PD&amp;F…</translation>
    </message>
    <message>
        <source>More under Quality and methods.</source>
        <translation>Suite sous Qualité et méthodes.</translation>
    </message>
    <message>
        <source>This corrects version %1: %2.</source>
        <translation>Corrige la version %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This version has been corrected. See version %1.</source>
        <translation>Cette version a été corrigée. Voir la version %1.</translation>
    </message>
    <message>
        <source>This study was withdrawn.</source>
        <translation>Cet examen a été retiré.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReviewReport</name>
    <message>
        <source>Finding</source>
        <translation>Conclusion</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>All readings</source>
        <translation>Toutes les mesures</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Version %1</translation>
    </message>
    <message>
        <source>not signed</source>
        <translation>non signé</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReviewTabs</name>
    <message>
        <source>Day and night</source>
        <translation>Jour et nuit</translation>
    </message>
    <message>
        <source>Readings by level</source>
        <translation>Mesures par niveau</translation>
    </message>
    <message>
        <source>All readings</source>
        <translation>Toutes les mesures</translation>
    </message>
    <message>
        <source>Cautions and methods</source>
        <translation>Réserves et méthodes</translation>
    </message>
    <message>
        <source>Time&amp;line</source>
        <translation>C&amp;hronologie</translation>
    </message>
    <message>
        <source>B&amp;y level</source>
        <translation>Par ni&amp;veau</translation>
    </message>
    <message>
        <source>Statisti&amp;cs</source>
        <translation>Statisti&amp;ques</translation>
    </message>
    <message>
        <source>St&amp;iffness</source>
        <translation>&amp;Rigidité</translation>
    </message>
    <message>
        <source>R&amp;eadings</source>
        <translation>M&amp;esures</translation>
    </message>
    <message>
        <source>Cautions and meth&amp;ods</source>
        <translation>Réserves et méth&amp;odes</translation>
    </message>
    <message>
        <source>Set asi&amp;de…</source>
        <translation>Éc&amp;arter…</translation>
    </message>
    <message>
        <source>Take back…</source>
        <translation>Réintégrer…</translation>
    </message>
    <message>
        <source>Triggers with these settings: %1. They are the crosses in the timeline.</source>
        <translation>Déclenchements avec ces réglages&#xa0;: %1. Ce sont les croix de la chronologie.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReviewView</name>
    <message>
        <source>Slee&amp;p times…</source>
        <translation>Sommei&amp;l…</translation>
    </message>
    <message>
        <source>Indices</source>
        <translation>Indices</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>&amp;All nights</source>
        <translation>Liste &amp;des nuits</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Save as &amp;PDF…</source>
        <translation>Enregistrer en PD&amp;F…</translation>
    </message>
    <message>
        <source>&amp;Try other settings on this night…</source>
        <translation>&amp;Essayer d’autres réglages sur cette nuit…</translation>
    </message>
    <message>
        <source>&amp;Go on with the night</source>
        <translation>&amp;Poursuivre la nuit</translation>
    </message>
    <message>
        <source>&amp;End the night…</source>
        <translation>Terminer &amp;la nuit…</translation>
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
        <source>Write the finding first.</source>
        <translation>Rédigez d’abord la conclusion.</translation>
    </message>
    <message>
        <source>-night-%1</source>
        <translation>-nuit-%1</translation>
    </message>
    <message>
        <source>-ambulatory-%1</source>
        <translation>-mapa-%1</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Enregistrer le compte rendu</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>More under Cautions and methods.</source>
        <translation>Suite sous Réserves et méthodes.</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>&amp;Signer…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>Enregistrer en PD&amp;F…</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReviewWording</name>
    <message>
        <source>Night report</source>
        <translation>Compte rendu de nuit</translation>
    </message>
    <message>
        <source>Ambulatory pressure report</source>
        <translation>Compte rendu de MAPA</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>no diary: day 09:00–21:00, night 01:00–06:00</source>
        <translation>sans journal&#xa0;: jour 09:00–21:00, nuit 01:00–06:00</translation>
    </message>
    <message>
        <source>no diary: taken as asleep throughout</source>
        <translation>sans journal&#xa0;: sommeil supposé continu</translation>
    </message>
    <message>
        <source>asleep %1 by the diary</source>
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
        <translation>Atteint ou dépasse %1</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>Sous %1</translation>
    </message>
    <message>
        <source>Dip</source>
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
        <source>%1, uncertain</source>
        <translation>%1, incertain</translation>
    </message>
    <message>
        <source>24-hour mean</source>
        <translation>Moyenne 24 h</translation>
    </message>
    <message>
        <source>Day mean</source>
        <translation>Moyenne jour</translation>
    </message>
    <message>
        <source>Night mean</source>
        <translation>Moyenne nuit</translation>
    </message>
    <message>
        <source>Systolic peak</source>
        <translation>Pic systolique</translation>
    </message>
    <message>
        <source>Highest triggered</source>
        <translation>Max. déclenché</translation>
    </message>
    <message>
        <source>Nothing triggered</source>
        <translation>Aucun déclenchement</translation>
    </message>
    <message>
        <source>Surge %1 mmHg</source>
        <translation>Poussée %1 mmHg</translation>
    </message>
    <message>
        <source>Triggers</source>
        <translation>Déclenchements</translation>
    </message>
    <message>
        <source>Desaturation index, 3 %</source>
        <translation>Index de désaturation, 3&#xa0;%</translation>
    </message>
    <message>
        <source>%1 /h</source>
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
        <source>Lowest in sleep</source>
        <translation>Minimum du sommeil</translation>
    </message>
    <message>
        <source>%1 of %2 planned readings count.</source>
        <translation>Mesures retenues&#xa0;: %1 sur %2 prévues.</translation>
    </message>
    <message>
        <source>Valid. %1</source>
        <translation>Valide. %1</translation>
    </message>
    <message>
        <source>%1 A night alone is no valid 24-hour recording, and gives no dip.</source>
        <translation>%1 Une nuit seule n’est pas un enregistrement de 24 h valide, et ne permet pas de calculer la baisse nocturne.</translation>
    </message>
    <message>
        <source>Not valid. %1</source>
        <translation>Non valide. %1</translation>
    </message>
    <message>
        <source>This version has been corrected. See version %1.</source>
        <translation>Cette version a été corrigée. Voir la version %1.</translation>
    </message>
    <message>
        <source>This corrects version %1: %2</source>
        <translation>Corrige la version %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Shorter gaps, which are grey in the timeline: %1.</source>
        <translation>Lacunes plus courtes, en gris dans la chronologie&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Mean</source>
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
        <translation>CV&#xa0;%</translation>
    </message>
    <message>
        <source>ARV</source>
        <translation>ARV</translation>
    </message>
    <message>
        <source>Load %</source>
        <translation>Charge&#xa0;%</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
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
        <source>All</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Systolic range</source>
        <translation>Plage de PAS</translation>
    </message>
    <message>
        <source>Unusual numbers</source>
        <translation>Valeurs inhabituelles</translation>
    </message>
    <message>
        <source>Irregular pulse</source>
        <translation>Pouls irrégulier</translation>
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
        <source>Taken</source>
        <translation>Contexte</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>Transition</translation>
    </message>
    <message>
        <source>%1 mmHg</source>
        <translation>%1 mmHg</translation>
    </message>
    <message>
        <source>Systolic dip</source>
        <translation>Baisse systolique</translation>
    </message>
    <message>
        <source>Diastolic dip</source>
        <translation>Baisse diastolique</translation>
    </message>
    <message>
        <source>Surge from the trough</source>
        <translation>Poussée depuis le creux</translation>
    </message>
    <message>
        <source>Surge on waking</source>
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
        <source>Baseline: %1.</source>
        <translation>Ligne de base&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pic</translation>
    </message>
    <message>
        <source>The peak is the highest triggered systolic pressure; the sleep surge is that less the timed readings within 30 min; the basal pressure is the lowest in sleep. Triggered readings are taken on the way up, and still read a short surge too low. One night&apos;s surge repeats poorly.</source>
        <translation>Le pic est la plus haute pression systolique déclenchée&#xa0;; la poussée du sommeil est ce pic moins les mesures programmées à 30 min près&#xa0;; la pression basale est la plus basse du sommeil. Les mesures déclenchées sont prises au gonflage, mais sous-estiment tout de même une poussée brève. La poussée d’une seule nuit est peu reproductible.</translation>
    </message>
    <message>
        <source>Oximetry</source>
        <translation>Oxymétrie</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Moyennes</translation>
    </message>
    <message>
        <source>Triggered, doubtful and failed readings, and those set aside, are not in the means. The mean of all is weighted by time. Load is the share at or above the limit of its period; ARV is the mean step between neighbours. Limits: %1.</source>
        <translation>Les mesures déclenchées, douteuses, en échec ou écartées n’entrent pas dans les moyennes. La moyenne totale est pondérée par le temps. La charge est la part des mesures qui atteignent ou dépassent la limite de leur période&#xa0;; l’ARV est l’écart moyen entre mesures voisines. Limites&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Day and night</source>
        <translation>Jour et nuit</translation>
    </message>
    <message>
        <source>A valid recording has 70 % of its planned readings, 20 by day and 7 by night. The classes of the dip part at 0, 10 and 20 %, and a third of patients change class on a repeat. The morning surges need sleep times: the 2 h after waking, less the lowest three readings in a row, or less the 2 h before.</source>
        <translation>Un enregistrement valide compte 70&#xa0;% des mesures prévues, dont 20 de jour et 7 de nuit. Les classes de baisse nocturne sont délimitées à 0, 10 et 20&#xa0;%, et un tiers des patients changent de classe à la répétition. Les poussées matinales exigent les heures de sommeil&#xa0;: les 2 h suivant le réveil, moins les trois mesures consécutives les plus basses, ou moins les 2 h précédentes.</translation>
    </message>
    <message>
        <source>A desaturation lies at least 3 (or 4) points below the mean of the 120 s before it, for 10 s or more. The index counts them by the hour of valid signal, not of sleep, and is no apnoea-hypopnoea index.</source>
        <translation>Une désaturation se situe au moins 3 (ou 4) points sous la moyenne des 120 s précédentes, pendant 10 s ou plus. L’index les compte par heure de signal valide, et non de sommeil&#xa0;; ce n’est pas un index d’apnées-hypopnées.</translation>
    </message>
    <message>
        <source>By the usual bounds of 5, 15 and 30 an hour, the desaturation index is %1.</source>
        <translation>Selon les seuils usuels de 5, 15 et 30 par heure, l’index de désaturation est %1.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RoundPanel</name>
    <message>
        <source>Cuff not stated</source>
        <translation>Brassard non précisé</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>every </source>
        <translation>toutes les </translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>T&amp;ype in…</source>
        <translation>&amp;Saisir…</translation>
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
        <translation>Finir  (Échap)</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::RoundWording</name>
    <message>
        <source>reading %1 of %2</source>
        <translation>mesure %1 sur %2</translation>
    </message>
    <message>
        <source>reading %1</source>
        <translation>mesure %1</translation>
    </message>
    <message>
        <source>No talking, and no moving.</source>
        <translation>Ne pas parler, ne pas bouger.</translation>
    </message>
    <message>
        <source>That gave no reading to rely on. Check the cuff and repeat it, or take it by hand and type it in.</source>
        <translation>Aucune mesure fiable n’a été obtenue. Vérifiez le brassard et répétez, ou mesurez manuellement et saisissez le résultat.</translation>
    </message>
    <message>
        <source>Help the patient up, and continue as soon as they stand. Stop if they feel faint.</source>
        <translation>Aidez le patient à se lever et continuez dès qu’il est debout. Arrêtez en cas de malaise.</translation>
    </message>
    <message>
        <source>Move the cuff to the %1, then continue.</source>
        <translation>Placez le brassard au %1, puis continuez.</translation>
    </message>
    <message>
        <source>The reading is due. With no device, take it by hand and type it in.</source>
        <translation>C’est l’heure de la mesure. Sans appareil, mesurez manuellement et saisissez le résultat.</translation>
    </message>
    <message>
        <source>The cuff inflates by itself. Look at the arm now and then.</source>
        <translation>Le brassard se gonfle automatiquement. Surveillez le bras de temps en temps.</translation>
    </message>
    <message>
        <source>The last two differ by more than 10 mmHg, so one more is taken.</source>
        <translation>Les deux dernières diffèrent de plus de 10 mmHg&#xa0;: une mesure de plus sera prise.</translation>
    </message>
    <message>
        <source>Rest: back and arm supported, cuff at heart level, feet flat, no talking.</source>
        <translation>Repos&#xa0;: dos et bras soutenus, brassard à hauteur du cœur, pieds à plat, sans parler.</translation>
    </message>
    <message>
        <source>Rest lying flat, with no talking.</source>
        <translation>Repos allongé à plat, sans parler.</translation>
    </message>
    <message>
        <source>Keep standing, with the arm supported. Stop if the patient feels faint.</source>
        <translation>Rester debout, le bras soutenu. Arrêtez si le patient se sent mal.</translation>
    </message>
    <message>
        <source>The arm&apos;s size is not known. A cuff that is too small reads high, one too large reads low.</source>
        <translation>Circonférence du bras inconnue. Un brassard trop petit surestime la pression, un trop grand la sous-estime.</translation>
    </message>
    <message>
        <source>No adult cuff is made for an arm of %1 cm.</source>
        <translation>Aucun brassard adulte n’est prévu pour un bras de %1 cm.</translation>
    </message>
    <message>
        <source>Cuff for an arm of %1 cm: %2.</source>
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
    <name>sphygma::ui::ServiceFigures</name>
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
        <source>Must vent by</source>
        <translation>Limite de purge</translation>
    </message>
    <message>
        <source>Static pressure</source>
        <translation>Pression statique</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>Montée</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>Descente</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>État initial</translation>
    </message>
    <message>
        <source>Limit</source>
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
    <name>sphygma::ui::ServicePage</name>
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
        <translation>&amp;Profils</translation>
    </message>
    <message>
        <source>The service tests are running. %1</source>
        <translation>Les tests de maintenance sont en cours. %1</translation>
    </message>
    <message>
        <source>Ser&amp;vice</source>
        <translation>Ma&amp;intenance</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Maintenance</translation>
    </message>
    <message>
        <source>The service tests end, and what they have found so far is lost.</source>
        <translation>Les tests de maintenance s’arrêteront, et leurs résultats déjà obtenus seront perdus.</translation>
    </message>
    <message>
        <source>A service check could not be saved, and will be lost.</source>
        <translation>Un contrôle de maintenance n’a pas pu être enregistré et sera perdu.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceReport</name>
    <message>
        <source>Service record %1</source>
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
        <source>There is no due date until the static and the leak test have passed.</source>
        <translation>Il n’y a pas d’échéance tant que le test statique et le test de fuite n’ont pas réussi.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Interval: %1</source>
        <translation>Périodicité&#xa0;: %1</translation>
    </message>
    <message>
        <source>not named</source>
        <translation>non précisé</translation>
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
        <source>Noted by</source>
        <translation>Noté par</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Technicien</translation>
    </message>
    <message>
        <source>Adjustment</source>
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
        <translation>Test</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Limit</source>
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
        <translation>Signé par %1 le %2</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>Non signé</translation>
    </message>
    <message>
        <source>The limits are those usually quoted for OIML R 16-2 and IEC 80601-2-30. This record is no metrological check in law unless an authorised person made it with a traceable reference.</source>
        <translation>Les limites sont celles habituellement citées pour l’OIML R 16-2 et l’IEC 80601-2-30. Cette fiche ne vaut contrôle métrologique légal que si une personne habilitée l’a établie avec une référence traçable.</translation>
    </message>
    <message>
        <source>It may not be used on patients.</source>
        <translation>Ne pas utiliser sur des patients.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ServiceWording</name>
    <message>
        <source>Zero</source>
        <translation>Zéro</translation>
    </message>
    <message>
        <source>Static pressure</source>
        <translation>Pression statique</translation>
    </message>
    <message>
        <source>Leak</source>
        <translation>Fuite</translation>
    </message>
    <message>
        <source>Rapid exhaust</source>
        <translation>Purge rapide</translation>
    </message>
    <message>
        <source>Over-pressure cut-off</source>
        <translation>Coupure en surpression</translation>
    </message>
    <message>
        <source>Inflation time limit</source>
        <translation>Durée limite de gonflage</translation>
    </message>
    <message>
        <source>What the sensor reads with the valves open.</source>
        <translation>Ce qu’indique le capteur, valves ouvertes.</translation>
    </message>
    <message>
        <source>The largest difference from the reference, from 0 to 250 mmHg and back in steps of 50.</source>
        <translation>Le plus grand écart à la référence, de 0 à 250 mmHg et retour, par paliers de 50.</translation>
    </message>
    <message>
        <source>The loss in one minute at 250 mmHg, after one minute&apos;s settling.</source>
        <translation>La perte en une minute à 250 mmHg, après une minute de stabilisation.</translation>
    </message>
    <message>
        <source>The time from 260 to 15 mmHg through each valve alone. The slower counts.</source>
        <translation>Le temps de 260 à 15 mmHg par chaque valve seule. La plus lente est retenue.</translation>
    </message>
    <message>
        <source>The pressure at which the device vents by itself in a slow rise.</source>
        <translation>La pression à laquelle l’appareil se purge de lui-même lors d’une montée lente.</translation>
    </message>
    <message>
        <source>The time after which the device vents by itself from 100 mmHg.</source>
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
        <translation>Échec</translation>
    </message>
    <message>
        <source>none: the sensor is as it was made</source>
        <translation>aucun&#xa0;: le capteur est dans son état d’origine</translation>
    </message>
    <message>
        <source>zero %1 mmHg, span %2 %</source>
        <translation>zéro %1 mmHg, gain %2&#xa0;%</translation>
    </message>
    <message>
        <source>no. %1, %2</source>
        <translation>n° %1, %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>waiting for the device&apos;s rest to end</source>
        <translation>attente de la fin du repos de l’appareil</translation>
    </message>
    <message>
        <source>filling to %1 mmHg</source>
        <translation>gonflage à %1 mmHg</translation>
    </message>
    <message>
        <source>lowering to %1 mmHg</source>
        <translation>descente à %1 mmHg</translation>
    </message>
    <message>
        <source>settling</source>
        <translation>stabilisation</translation>
    </message>
    <message>
        <source>reading the reference</source>
        <translation>lecture de la référence</translation>
    </message>
    <message>
        <source>observing</source>
        <translation>observation</translation>
    </message>
    <message>
        <source>venting</source>
        <translation>purge</translation>
    </message>
    <message>
        <source>As found, the static error was %1. The sensor was adjusted: %2.</source>
        <translation>À l’état initial, l’erreur statique était de %1. Le capteur a été ajusté&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Way</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>Affiché</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>État initial</translation>
    </message>
    <message>
        <source>As left</source>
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
        <translation>Brassard, %1</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Checked elsewhere: %1</source>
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
        <translation>Bloqué&#xa0;: %1</translation>
    </message>
    <message>
        <source>Out of use</source>
        <translation>Hors service</translation>
    </message>
    <message>
        <source>Not checked yet</source>
        <translation>Pas encore contrôlé</translation>
    </message>
    <message>
        <source>Checked in part</source>
        <translation>Contrôlé en partie</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>En retard</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>En règle</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SettingsPage</name>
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
    <message>
        <source>Settin&amp;gs</source>
        <translation>Ré&amp;glages</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SigningDialogs</name>
    <message>
        <source>Sign the report</source>
        <translation>Signer le compte rendu</translation>
    </message>
    <message>
        <source>You sign as %1. The report is then frozen, and a correction makes a new version.</source>
        <translation>Vous signez en tant que %1. Le compte rendu sera figé, et toute correction créera une nouvelle version.</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Signer</translation>
    </message>
    <message>
        <source>Correct the report</source>
        <translation>Corriger le compte rendu</translation>
    </message>
    <message>
        <source>The signed version stays as it is. The new one awaits review until it is signed.</source>
        <translation>La version signée reste inchangée. La nouvelle sera à relire jusqu’à sa signature.</translation>
    </message>
    <message>
        <source>Begin a new version</source>
        <translation>Créer une version</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>It stands in the new version</source>
        <translation>Il figurera dans la nouvelle version</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StartView</name>
    <message>
        <source>&amp;Start recording</source>
        <translation>Enregi&amp;strer</translation>
    </message>
    <message>
        <source>Let the patient rest for five minutes in a quiet, warm room.</source>
        <translation>Laissez le patient au repos cinq minutes, au calme et au chaud.</translation>
    </message>
    <message>
        <source>Put on the electrodes, and the finger sensor on a warm hand.</source>
        <translation>Posez les électrodes, et le capteur de doigt sur une main chaude.</translation>
    </message>
    <message>
        <source>Ask them to keep still, to breathe as usual, and neither to talk nor to sleep.</source>
        <translation>Demandez-lui de rester immobile et de respirer normalement, sans parler ni dormir.</translation>
    </message>
    <message>
        <source>Start, and see that both signals are good. A paced heart cannot be assessed.</source>
        <translation>Démarrez et vérifiez que les deux signaux sont bons. Un cœur électro-entraîné ne peut pas être évalué.</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Bo&amp;x</source>
        <translation>Boîtie&amp;r</translation>
    </message>
    <message>
        <source>&amp;Length</source>
        <translation>&amp;Durée</translation>
    </message>
    <message>
        <source>&amp;Posture</source>
        <translation>&amp;Position</translation>
    </message>
    <message>
        <source>Is this the right patient?</source>
        <translation>Est-ce le bon patient&#xa0;?</translation>
    </message>
    <message>
        <source>A change of patient was refused a while ago. The recording would be filed for %1.</source>
        <translation>Un changement de patient a été refusé tout à l’heure. L’enregistrement serait classé au dossier de %1.</translation>
    </message>
    <message>
        <source>Start</source>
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
        <source>It goes into this patient&apos;s record, and onto the worklist.</source>
        <translation>Il ira au dossier de ce patient et dans la liste de travail.</translation>
    </message>
    <message>
        <source>No patient is open, so it is kept as a file, and cannot be signed.</source>
        <translation>Aucun patient n’est ouvert&#xa0;: il sera conservé comme fichier et ne pourra pas être signé.</translation>
    </message>
    <message>
        <source>Open a patient to see their studies.</source>
        <translation>Ouvrez un patient pour voir ses examens.</translation>
    </message>
    <message>
        <source>The worklist is in the patients&apos; records.</source>
        <translation>La liste de travail se trouve dans les dossiers patients.</translation>
    </message>
    <message>
        <source>Every study is signed.</source>
        <translation>Tous les examens sont signés.</translation>
    </message>
    <message>
        <source>There is none yet.</source>
        <translation>Il n’y en a pas encore.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StatusLine</name>
    <message>
        <source>Lock  (Ctrl+L)</source>
        <translation>Verrouiller  (Ctrl+L)</translation>
    </message>
    <message>
        <source>Outbox: %1 waiting</source>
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
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>No device chosen</source>
        <translation>Aucun appareil choisi</translation>
    </message>
    <message>
        <source>The night has the device</source>
        <translation>La nuit occupe l’appareil</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StudyDialogs</name>
    <message>
        <source>%1, study of %2.</source>
        <translation>%1, examen du %2.</translation>
    </message>
    <message>
        <source>Options of the analysis</source>
        <translation>Options d’analyse</translation>
    </message>
    <message>
        <source>Visits are compared only if they were analysed alike.</source>
        <translation>Les visites ne sont comparées que si elles ont été analysées de la même façon.</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analyser</translation>
    </message>
    <message>
        <source>Anchors from</source>
        <translation>Source des ancres</translation>
    </message>
    <message>
        <source>Transit time, with pressure beside it</source>
        <translation>Temps de transit, et pression</translation>
    </message>
    <message>
        <source>Transit time to</source>
        <translation>Fin du transit</translation>
    </message>
    <message>
        <source>An anchor is</source>
        <translation>Une ancre est</translation>
    </message>
    <message>
        <source>By more than</source>
        <translation>De plus de</translation>
    </message>
    <message>
        <source>ms or mmHg</source>
        <translation>ms ou mmHg</translation>
    </message>
    <message>
        <source>Faster than</source>
        <translation>Plus rapide que</translation>
    </message>
    <message>
        <source>ms or mmHg a second</source>
        <translation>ms ou mmHg par seconde</translation>
    </message>
    <message>
        <source>Beats in each mean</source>
        <translation>Battements par moyenne</translation>
    </message>
    <message>
        <source>Lock-out</source>
        <translation>Délai réfractaire</translation>
    </message>
    <message>
        <source>Seconds after an anchor</source>
        <translation>Secondes après une ancre</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenêtre</translation>
    </message>
    <message>
        <source>Lag of sequences</source>
        <translation>Décalage des séquences</translation>
    </message>
    <message>
        <source>The best of 0 to 2 beats</source>
        <translation>Le meilleur, de 0 à 2 battements</translation>
    </message>
    <message>
        <source>Withdraw the study</source>
        <translation>Retirer l’examen</translation>
    </message>
    <message>
        <source>It is marked for good as entered in error, and is compared with no other.</source>
        <translation>Il sera définitivement marqué comme saisi par erreur, et ne sera comparé à aucun autre.</translation>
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
        <source>%1 goes into the record of %2.</source>
        <translation>%1 ira au dossier de %2.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Réalisé le</translation>
    </message>
    <message>
        <source>Now, or like 2026-03-01 08:30</source>
        <translation>Maintenant, ou p. ex. 01/03/2026 08:30</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnue</translation>
    </message>
    <message>
        <source>Samples a second</source>
        <translation>Échantillons par seconde</translation>
    </message>
    <message>
        <source>Only for a file with no time column</source>
        <translation>Seulement si le fichier n’a pas de colonne de temps</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StudyFiles</name>
    <message>
        <source>Save the report</source>
        <translation>Enregistrer le compte rendu</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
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
        <translation>-baroreflexe-%1</translation>
    </message>
    <message>
        <source>%1-baroreflex</source>
        <translation>%1-baroreflexe</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::StudyList</name>
    <message>
        <source>Studies that await review</source>
        <translation>Examens à relire</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Réalisé le</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Indice</translation>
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
        <translation>Compte rendu</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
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
        <source>No. %1</source>
        <translation>N° %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulé</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>source&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::SweepView</name>
    <message>
        <source>The ECG and the pulse, live</source>
        <translation>ECG et pouls en direct</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Pas de signal</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TableView</name>
    <message>
        <source>Sort by %1</source>
        <translation>Trier par %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TestsView</name>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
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
        <translation>Limite</translation>
    </message>
    <message>
        <source>Pressure at the sensor</source>
        <translation>Pression au capteur</translation>
    </message>
    <message>
        <source>What the reference shows, in mmHg</source>
        <translation>Valeur de la référence, en mmHg</translation>
    </message>
    <message>
        <source>mmHg</source>
        <translation>mmHg</translation>
    </message>
    <message>
        <source>Is the cuff off?</source>
        <translation>Le brassard est-il retiré&#xa0;?</translation>
    </message>
    <message>
        <source>These tests go beyond what an arm may bear, and Sphygma&apos;s own limits are lifted for them. Connect a rigid vessel of 500 ml, or wrap the cuff round a cylinder.</source>
        <translation>Ces tests dépassent ce qu’un bras peut supporter, et les limites propres à Sphygma sont levées pendant leur durée. Raccordez un réservoir rigide de 500 ml, ou enroulez le brassard autour d’un cylindre.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Nobody wears the cuff</source>
        <translation>Personne ne porte le brassard</translation>
    </message>
    <message>
        <source>Stop  (Esc)</source>
        <translation>Arrêter  (Échap)</translation>
    </message>
    <message>
        <source>&amp;Start the tests</source>
        <translation>&amp;Lancer les tests</translation>
    </message>
    <message>
        <source>S&amp;ave again</source>
        <translation>Enregistrer à nou&amp;veau</translation>
    </message>
    <message>
        <source>Sign &amp;and print…</source>
        <translation>&amp;Signer et imprimer…</translation>
    </message>
    <message>
        <source>Only a technician or an administrator may run them.</source>
        <translation>Seul un technicien ou un administrateur peut les lancer.</translation>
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
        <source>Take the cuff off the patient, and connect a rigid vessel of 500 ml and the reference manometer. All six tests take 15 minutes.</source>
        <translation>Retirez le brassard du patient, et raccordez un réservoir rigide de 500 ml et le manomètre de référence. Les six tests durent 15 minutes en tout.</translation>
    </message>
    <message>
        <source>Type what the reference shows, and press Enter.</source>
        <translation>Saisissez la valeur de la référence et appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Connexion…</translation>
    </message>
    <message>
        <source>Ended early</source>
        <translation>Fin anticipée</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Every value is within its limit.</source>
        <translation>Toutes les valeurs sont dans les limites.</translation>
    </message>
    <message>
        <source>The device is blocked for patients until it passes.</source>
        <translation>L’appareil est bloqué pour les patients jusqu’à ce qu’il réussisse les tests.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TrailWording</name>
    <message>
        <source>disabled</source>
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
        <source>box lost</source>
        <translation>boîtier perdu</translation>
    </message>
    <message>
        <source>ECG lost</source>
        <translation>ECG perdu</translation>
    </message>
    <message>
        <source>pulse signal lost</source>
        <translation>signal de pouls perdu</translation>
    </message>
    <message>
        <source>estimate lost</source>
        <translation>estimation perdue</translation>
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
</context>
<context>
    <name>sphygma::ui::Trend</name>
    <message>
        <source>Time from %1</source>
        <translation>Temps depuis le %1</translation>
    </message>
    <message>
        <source>days</source>
        <translation>jours</translation>
    </message>
    <message>
        <source>Some of the readings that are not averaged are simulated.</source>
        <translation>Certaines des mesures hors moyenne sont simulées.</translation>
    </message>
    <message>
        <source>office</source>
        <translation>cabinet</translation>
    </message>
    <message>
        <source>home</source>
        <translation>domicile</translation>
    </message>
    <message>
        <source>ambulatory</source>
        <translation>ambulatoire</translation>
    </message>
    <message>
        <source>not averaged</source>
        <translation>hors moyenne</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pouls</translation>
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
        <source>Bands: %1</source>
        <translation>Bandes&#xa0;: %1</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>d MMM</translation>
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
        <translation>hors d’une limite d’alerte</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::TrendCard</name>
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
        <translation>Tout</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>%1 mmHg, pulse %2</source>
        <translation>%1 mmHg, pouls %2</translation>
    </message>
    <message>
        <source>A click on a point opens its curves</source>
        <translation>Un clic sur un point ouvre ses courbes</translation>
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
        <translation>Abandonner…</translation>
    </message>
    <message>
        <source>Not saved yet: %1.</source>
        <translation>Pas encore enregistrée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Readings that are not saved yet: %1.</source>
        <translation>Mesures pas encore enregistrées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 Sphygma keeps trying; leave it open.</source>
        <translation>%1 Sphygma continue d’essayer&#xa0;; laissez-le ouvert.</translation>
    </message>
    <message>
        <source>Discard the unsaved reading</source>
        <translation>Abandonner la mesure non enregistrée</translation>
    </message>
    <message>
        <source>%1 will be lost. Write it down first if it is needed.</source>
        <translation>Cette mesure sera perdue&#xa0;: %1. Notez-la d’abord si nécessaire.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>%1 Sphygma keeps trying. What waits is safe on this computer.</source>
        <translation>%1 Sphygma continue d’essayer. Ce qui attend est conservé sur cet ordinateur.</translation>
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
        <translation>Diagrammes de Bland–Altman. %1</translation>
    </message>
    <message>
        <source>Recordings with no reading, which are in none of the figures</source>
        <translation>Enregistrements sans mesure, qui n’entrent dans aucun des chiffres</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ValidationWording</name>
    <message>
        <source>As shipped</source>
        <translation>D’origine</translation>
    </message>
    <message>
        <source>Before: as shipped</source>
        <translation>Avant&#xa0;: d’origine</translation>
    </message>
    <message>
        <source>After: cross-validated</source>
        <translation>Après&#xa0;: validation croisée</translation>
    </message>
    <message>
        <source>met</source>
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
        <translation>ET sujets</translation>
    </message>
    <message>
        <source>Its limit</source>
        <translation>Sa limite</translation>
    </message>
    <message>
        <source>Criterion 2</source>
        <translation>Critère 2</translation>
    </message>
    <message>
        <source>Recordings read: %1 of %2. Subjects: %3.</source>
        <translation>Enregistrements lus&#xa0;: %1 sur %2. Sujets&#xa0;: %3.</translation>
    </message>
    <message>
        <source>These figures come from simulated recordings, not from people.</source>
        <translation>Ces chiffres proviennent d’enregistrements simulés, et non de personnes.</translation>
    </message>
    <message>
        <source>These are too few subjects for a claim: ISO 81060-2 asks for at least %1.</source>
        <translation>Les sujets sont trop peu nombreux pour conclure&#xa0;: l’ISO 81060-2 en exige au moins %1.</translation>
    </message>
    <message>
        <source>The criteria alone are no validation: ISO 81060-2 also rules who is measured, and how.</source>
        <translation>Les critères seuls ne valent pas validation&#xa0;: l’ISO 81060-2 fixe aussi qui est mesuré, et comment.</translation>
    </message>
    <message>
        <source>Errors are reading minus reference, in mmHg; MAE is their mean size. Criterion 1: a bias within ±5, and an SD of at most 8. Criterion 2: the SD of each subject&apos;s mean error is so small that, with the bias found, a normal distribution has 85 % within ±10. Both are as usually quoted for ISO 81060-2, and were not checked against its text.</source>
        <translation>Les erreurs sont la mesure moins la référence, en mmHg&#xa0;; l’EAM est la moyenne de leurs valeurs absolues. Critère 1&#xa0;: un biais dans ±5 et un écart-type (ET) de 8 au plus. Critère 2&#xa0;: l’ET des erreurs moyennes par sujet est assez faible pour qu’avec le biais trouvé, une loi normale ait 85&#xa0;% de ses valeurs dans ±10. Les deux sont tels qu’on les cite habituellement pour l’ISO 81060-2, et n’ont pas été vérifiés dans son texte.</translation>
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
        <source>Breathing</source>
        <translation>Respiration</translation>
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
        <source>%1. The estimate has grown too uncertain: calibrate again.</source>
        <translation>%1. L’estimation est devenue trop incertaine&#xa0;: recalibrez.</translation>
    </message>
    <message>
        <source>%1 readings, which fit to %2 mmHg</source>
        <translation>%1 mesures, concordantes à %2 mmHg près</translation>
    </message>
    <message>
        <source>Alarm ≤ %1, ≥ %2</source>
        <translation>Alarme ≤ %1, ≥ %2</translation>
    </message>
    <message>
        <source>Alarm ≤ %1</source>
        <translation>Alarme ≤ %1</translation>
    </message>
    <message>
        <source>From the beats</source>
        <translation>Via les battements</translation>
    </message>
    <message>
        <source>Systolic ± %1</source>
        <translation>PAS ± %1</translation>
    </message>
    <message>
        <source>Alarm off</source>
        <translation>Alarme désactivée</translation>
    </message>
    <message>
        <source>Uncalibrated: there is no pressure and no pressure alarm until a cuff reading calibrates the estimate.</source>
        <translation>Non calibrée&#xa0;: ni pression ni alarme de pression avant une calibration au brassard.</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::WatchView</name>
    <message>
        <source>Let the air out (Esc)</source>
        <translation>Dégonfler (Échap)</translation>
    </message>
    <message>
        <source>&amp;End the night…</source>
        <translation>Terminer &amp;la nuit…</translation>
    </message>
    <message>
        <source>End the night</source>
        <translation>Terminer la nuit</translation>
    </message>
    <message>
        <source>No more readings are taken. Those so far are kept, and the review opens.</source>
        <translation>Plus aucune mesure ne sera prise. Celles déjà prises sont conservées, et le bilan s’ouvre.</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>The night cannot be saved just now. It goes on, and is saved later. %1</source>
        <translation>La nuit ne peut pas être enregistrée pour l’instant. Elle continue et sera enregistrée plus tard. %1</translation>
    </message>
    <message>
        <source>No baseline yet</source>
        <translation>Pas encore de ligne de base</translation>
    </message>
    <message>
        <source>Lines at %1 and %2</source>
        <translation>Seuils à %1 et %2</translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation>Dernière mesure</translation>
    </message>
    <message>
        <source>Last reading, %1</source>
        <translation>Dernière mesure, %1</translation>
    </message>
    <message>
        <source>Cuff, mmHg</source>
        <translation>Brassard, mmHg</translation>
    </message>
    <message>
        <source>Timed reading at %1</source>
        <translation>Mesure programmée à %1</translation>
    </message>
    <message>
        <source>No more timed readings</source>
        <translation>Plus de mesure programmée</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Ends at %1</source>
        <translation>Fin à %1</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Welcome</name>
    <message>
        <source>None yet</source>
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
        <source>It holds for the window and the reports on this computer. Sphygma is not a certified medical device, and no clinician has reviewed its translations.</source>
        <translation>Elle vaut pour la fenêtre et les comptes rendus de ce poste. Sphygma n’est pas un dispositif médical certifié, et aucun clinicien n’a relu ses traductions.</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Clinique</translation>
    </message>
    <message>
        <source>The name of your clinic or practice heads every report.</source>
        <translation>Le nom de votre établissement ou cabinet figure en tête de chaque compte rendu.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Compte</translation>
    </message>
    <message>
        <source>The first account is an administrator, who adds the others in Settings. Keep its password safe. If you skip this, whoever uses this computer may do everything.</source>
        <translation>Le premier compte est un administrateur, qui crée les autres dans Réglages. Conservez son mot de passe en lieu sûr. Sans compte, toute personne utilisant ce poste a tous les droits.</translation>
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
        <source>Once more</source>
        <translation>Confirmation</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Plug the cuff&apos;s device in, and choose its port. For another make, choose &quot;Another…&quot;. The simulated device lets you try everything, and its readings are marked.</source>
        <translation>Branchez l’appareil du brassard et choisissez son port. Pour une autre marque, prenez la dernière entrée. L’appareil simulé permet de tout essayer&#xa0;; ses mesures sont signalées comme telles.</translation>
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
    <name>sphygma::ui::Wording</name>
    <message>
        <source>Systolic</source>
        <translation>Systolique</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastolique</translation>
    </message>
    <message>
        <source>Power, %1</source>
        <translation>Puissance, %1</translation>
    </message>
    <message>
        <source>Maximum, %1</source>
        <translation>Maximum, %1</translation>
    </message>
    <message>
        <source>Derived, %1</source>
        <translation>Déduite, %1</translation>
    </message>
    <message>
        <source>Shape, %1</source>
        <translation>Forme, %1</translation>
    </message>
    <message>
        <source>Area, %1</source>
        <translation>Aire, %1</translation>
    </message>
    <message>
        <source>Positive part, %1</source>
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
        <source>Where the pulsation power has fallen to a set share of its maximum.</source>
        <translation>Là où la puissance pulsatile est tombée à une fraction donnée de son maximum.</translation>
    </message>
    <message>
        <source>A factor times the pressure at the maximum of the pulsation power.</source>
        <translation>Un facteur multiplié par la pression au maximum de la puissance pulsatile.</translation>
    </message>
    <message>
        <source>Computed from the other two pressures.</source>
        <translation>Calculée à partir des deux autres pressions.</translation>
    </message>
    <message>
        <source>Where the pulse&apos;s peak jumps as the artery closes.</source>
        <translation>Là où le pic de la pulsation saute, à la fermeture de l’artère.</translation>
    </message>
    <message>
        <source>Where the pulse&apos;s systolic and diastolic areas are equal.</source>
        <translation>Là où les aires systolique et diastolique de la pulsation sont égales.</translation>
    </message>
    <message>
        <source>As Power, from the part of each pulse above the clamp pressure.</source>
        <translation>Comme Puissance, sur la partie de chaque pulsation au-dessus de la pression de serrage.</translation>
    </message>
    <message>
        <source>The classic oscillometric method, as a yardstick.</source>
        <translation>La méthode oscillométrique classique, à titre de comparaison.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulé</translation>
    </message>
    <message>
        <source>Simulated: none of this comes from a person.</source>
        <translation>Simulation&#xa0;: rien de ceci ne provient d’une personne.</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>ECG</translation>
    </message>
    <message>
        <source>cuff</source>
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
        <source>profile shell</source>
        <translation>profil coque</translation>
    </message>
    <message>
        <source>profile air</source>
        <translation>profil air</translation>
    </message>
    <message>
        <source>profile %1</source>
        <translation>profil %1</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>dd/MM/yyyy</translation>
    </message>
</context>
<context>
    <name>sphygma::ui::Workstation</name>
    <message>
        <source>The translation is not installed, so the words stay English.</source>
        <translation>La traduction n’est pas installée&#xa0;: les textes restent en anglais.</translation>
    </message>
    <message>
        <source>Something is still running or unsaved, so the language changes at the next start.</source>
        <translation>Une opération est en cours ou non enregistrée&#xa0;: la langue changera au prochain démarrage.</translation>
    </message>
    <message>
        <source>There was no database at %1, so this is a new and empty one. If it was moved, choose it in Settings before you measure.</source>
        <translation>Il n’y avait pas de base à l’emplacement %1&#xa0;: celle-ci est nouvelle et vide. Si elle a été déplacée, choisissez-la dans Réglages avant de mesurer.</translation>
    </message>
</context>
</TS>
