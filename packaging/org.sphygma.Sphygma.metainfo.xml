<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.sphygma.Sphygma</id>
  <name>Sphygma</name>
  <summary>Measure and review blood pressure and the baroreflex</summary>
  <summary xml:lang="de">Blutdruck und Baroreflex messen und auswerten</summary>
  <summary xml:lang="fr">Mesurer et analyser la pression artérielle et le baroréflexe</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>Sphygma drives a cuff and an ECG/pulse box, shows the curves behind every number, and keeps patient records. It is not a certified medical device.</p>
    <p xml:lang="de">Sphygma steuert eine Manschette und eine EKG/Puls-Box, zeigt die Kurven hinter jeder Zahl und führt Patientenakten. Es ist kein zertifiziertes Medizinprodukt.</p>
    <p xml:lang="fr">Sphygma pilote un brassard et un boîtier ECG/pouls, montre les courbes derrière chaque valeur et tient les dossiers des patients. Ce n’est pas un dispositif médical certifié.</p>
  </description>
  <launchable type="desktop-id">sphygma.desktop</launchable>
  <provides>
    <binary>sphygma</binary>
    <binary>sphygma-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
