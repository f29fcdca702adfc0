<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_GB" sourcelanguage="en">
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
</context>
<context>
    <name>sphygma::ui::AuditTrailCard</name>
    <message numerus="yes">
        <source>%n entries</source>
        <translation>
            <numerusform>%n entry</numerusform>
            <numerusform>%n entries</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::BeatGroupList</name>
    <message numerus="yes">
        <source>%n beat(s)</source>
        <translation>
            <numerusform>%n beat</numerusform>
            <numerusform>%n beats</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::CarePlanFormatter</name>
    <message numerus="yes">
        <source>%n alerts</source>
        <translation>
            <numerusform>%n alert</numerusform>
            <numerusform>%n alerts</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::DatabaseCard</name>
    <message numerus="yes">
        <source>The check found %n problems, beginning with:
%1</source>
        <extracomment>%1 lists the first three problems.</extracomment>
        <translation>
            <numerusform>The check found %n problem:
%1</numerusform>
            <numerusform>The check found %n problems, beginning with:
%1</numerusform>
        </translation>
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
</context>
<context>
    <name>sphygma::ui::PrintPreviewDialog</name>
    <message numerus="yes">
        <source>%n pages</source>
        <translation>
            <numerusform>%n page</numerusform>
            <numerusform>%n pages</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sphygma::ui::ReadingPresenter</name>
    <message numerus="yes">
        <source>%n pulses</source>
        <translation>
            <numerusform>%n pulse</numerusform>
            <numerusform>%n pulses</numerusform>
        </translation>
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
</context>
<context>
    <name>sphygma::ui::RhythmFormatter</name>
    <message numerus="yes">
        <source>%1 %, %n episode(s)</source>
        <extracomment>%1 is the share of the time in atrial fibrillation.</extracomment>
        <translation>
            <numerusform>%1 %, %n episode</numerusform>
            <numerusform>%1 %, %n episodes</numerusform>
        </translation>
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
</context>
<context>
    <name>sphygma::ui::WorklistView</name>
    <message numerus="yes">
        <source>The first %n patients</source>
        <translation>
            <numerusform>The first %n patient</numerusform>
            <numerusform>The first %n patients</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n patients</source>
        <translation>
            <numerusform>%n patient</numerusform>
            <numerusform>%n patients</numerusform>
        </translation>
    </message>
</context>
</TS>
