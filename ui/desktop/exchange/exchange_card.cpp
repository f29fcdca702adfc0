#include "ui/desktop/exchange/exchange_card.h"

#include "app/exchange/sending/reading_queue.h"
#include "app/workflows/outbox/outbox_service.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/exchange/export_readings_dialog.h"
#include "ui/desktop/exchange/gdt_request_bar.h"
#include "ui/desktop/exchange/import_dialog.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/exchange_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/home_monitoring_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

ExchangeCard::ExchangeCard(workflows::AppContext& app, LocalSettings& settings, workflows::OutboxService& outbox,
                           GdtRequestBar& practice)
    : m_app(app),
      m_settings(settings),
      m_outbox(outbox),
      m_phenotypeLabel(makeLabel("fine")),
      m_homeSummaryLabel(makeLabel("small"))
{
    setStyleClass(*this, "card");
    m_phenotypeLabel->setObjectName("homeVerdict");
    m_homeSummaryLabel->setObjectName("homeWeek");
    m_homeSummaryLabel->setWordWrap(true);
    //: Button. The diary is a file of a patient's home blood pressure readings.
    auto* import = makeButton("importDiary", tr("Import &diary…"), "small");
    auto* more = makeButton("exchange", tr("&Send or export"), "small");
    more->setMenu(makeMenu(practice));
    connect(import, &QPushButton::clicked, this, &ExchangeCard::openImportDialog);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(16, 5, 8, 5);
    row->setSpacing(10);
    row->addWidget(m_phenotypeLabel);
    row->addWidget(m_homeSummaryLabel, 1);
    row->addWidget(import);
    row->addWidget(more);
}

QMenu* ExchangeCard::makeMenu(GdtRequestBar& practice)
{
    auto* menu = new QMenu(this);
    const auto addMenuAction = [this, menu](const char* name, const QString& text, auto act) {
        QAction* action = menu->addAction(text, this, [this, act] {
            if (m_app.patient.chart()) act();
        });
        action->setObjectName(QLatin1StringView(name));
        return action;
    };
    //: EHR: the electronic health record.
    addMenuAction("sendReadings", tr("Send to &EHR…"), [this] { openSendDialog(); });
    QAction* answer = addMenuAction("answerByMenu", tr("Send to &practice software…"),
                                    [this, &practice] { practice.openSendResultDialog(m_period); });
    addMenuAction("exportReadings", tr("Export to &file…"), [this] { openExportDialog(); });
    menu->addSeparator();
    addMenuAction("undoImport", tr("&Undo import…"), [this] {
        const records::PatientKey patient = m_app.patient.chart()->patient.key;
        m_app.database.run(
            *this, [patient](records::Records& records) { return loadImports(records, patient); },
            [this, patient](const Result<std::vector<records::Import>>& imports) {
                if (imports)
                    openUndoImportDialog(patient, *imports);
                else
                    m_app.notifications.post(imports.error());
            });
    });
    connect(menu, &QMenu::aboutToShow, this,
            [this, answer] { answer->setVisible(!m_settings.gdtSettings().folder.isEmpty()); });
    return menu;
}

void ExchangeCard::setPeriod(const records::Period& period)
{
    m_period = period;
    const auto week = m_app.patient.chart() ? findHomeWeek(*m_app.patient.chart(), period) : std::nullopt;
    m_phenotypeLabel->setVisible(week && week->phenotype);
    m_homeSummaryLabel->setText(week ? HomeMonitoringFormatter::describeWeek(*week)
                                     : tr("There are no home readings in this period."));
    if (!week) return;
    m_phenotypeLabel->setText(HomeMonitoringFormatter::describePhenotype(*week));
    setStyleClass(*m_phenotypeLabel, severityStyleClass(HomeMonitoringFormatter::phenotypeSeverity(*week)));
}

void ExchangeCard::openImportDialog()
{
    if (!m_app.patient.chart()) return;
    openFileDialog(*this,
                   {tr("Import blood pressure diary"),
                    m_settings.lastFolder(),
                    {tr("Diaries (*.csv *.tsv *.txt *.xlsx *.json *.abp)"), tr("All files (*)")},
                    {}},
                   [this, patient = m_app.patient.chart()->patient](const QString& file) {
                       m_settings.setLastFolder(QFileInfo(file).absolutePath());
                       new ImportDialog(*this, m_app, patient, file);
                   });
}

void ExchangeCard::openUndoImportDialog(records::PatientKey patient, std::vector<records::Import> imports)
{
    std::erase_if(imports, std::mem_fn(&records::Import::undone));
    if (imports.empty()) {
        m_app.notifications.post(tr("This patient has no import to undo."));
        return;
    }
    auto* dialog = new FormDialog(*this, tr("Undo import"),
                                  tr("The imported readings will be marked as entered in error and removed from the "
                                     "chart. Readings already sent to the EHR will be withdrawn there."),
                                  //: Button that undoes an import. It stands next to Cancel and must differ from it.
                                  tr("Undo"));
    auto* list = new QComboBox;
    list->setObjectName("imports");
    list->setMaximumWidth(400);
    for (const records::Import& import : imports)
        list->addItem(
            Formatter::joinItems({RecordFormatter::formatDateTime(import.at),
                                  tr("%n readings", nullptr, static_cast<int>(import.count)), import.fileName}));
    dialog->addRow(tr("Import", "noun"), list);
    auto* reason = dialog->addReasonField();
    dialog->openToSave(m_app, [=]() -> workflows::DatabaseChange {
        return [patient, key = imports.at(static_cast<std::size_t>(list->currentIndex())).key,
                why = reason->text()](records::Records& records) {
            return records::catchErrors([&] { unwrap(undoImport(records, patient, key, why)); });
        };
    });
}

namespace {

QString fileSuffix(exchange::ExportFormat format)
{
    using enum exchange::ExportFormat;
    switch (format) {
    case Csv: return u".csv"_s;
    case Fhir: return u".json"_s;
    case Hl7: return u".hl7"_s;
    case Gdt: return u".gdt"_s;
    }
    return {};
}

} // namespace

void ExchangeCard::openExportDialog()
{
    auto* dialog = new ExportReadingsDialog(
        *this, m_app, tr("Export to file"),
        /*: %1 is the patient's name and identification. */ tr("Export the readings of %1."), tr("Export…"), m_period);
    //: Label: the file format of an export.
    auto* format =
        dialog->addChoice<exchange::ExportFormat>("format", tr("Format"), &ExchangeFormatter::displayName, {});
    auto* separator =
        //: Label: the field separator of a CSV file.
        dialog->addChoice("separator", tr("Separator"), &ExchangeFormatter::displayName,
                          std::optional(defaultCsvSeparator()));
    connect(format, &QComboBox::currentIndexChanged, separator,
            [=] { separator->setEnabled(format->value() == exchange::ExportFormat::Csv); });
    dialog->openWithAction([this, dialog, format, separator, patient = m_app.patient.chart()->patient] {
        const exchange::ExportOptions options{format->value(), separator->value(), m_settings.gdtSettings()};
        const QString suffix = fileSuffix(options.format);
        const auto save = [this, options, key = patient.key, selection = dialog->selection()](const QString& file) {
            ExportReadingsDialog::write(
                m_app, key, selection,
                [options, file, location = m_app.database.location()](const records::PatientChart& chart,
                                                                      const exchange::ReportRenderer& makeReport) {
                    records::unwrap(checkMayOverwrite(location, toPath(file)));
                    const auto [count, warnings] =
                        records::unwrap(exportChart(chart, options, makeReport, toPath(file)));
                    //: %1 is a file path.
                    return QStringList{tr("%n readings saved to %1.", nullptr, static_cast<int>(count)).arg(file)} +
                           Formatter::formatMessages(warnings);
                });
        };
        openFileDialog(*this,
                       {tr("Export to file"),
                        {},
                        {u"%1 (*%2)"_s.arg(format->currentText(), suffix)},
                        PatientDialogs::makeFileName(patient, suffix)},
                       save);
    });
}

void ExchangeCard::openSendDialog()
{
    const auto receiver = records::parseReceiver(m_app.session.preferences().interfaces.receiver);
    if (!receiver) {
        m_app.notifications.post(
            tr("No EHR is configured. An administrator can set one up in Settings, under Interfaces."));
        return;
    }
    auto* dialog = new ExportReadingsDialog(*this, m_app, tr("Send to EHR"),
                                            //: %1 is the patient's name and identification.
                                            tr("Send the readings of %1. Readings that were already sent are skipped, "
                                               "and later corrections are sent automatically."),
                                            tr("Send"), m_period);
    //: Label of the address of the EHR.
    dialog->addRow(tr("Recipient"), makeLabel("body", receiver->address()));
    const auto warnings = std::make_shared<Warnings>();
    dialog->openToSave(
        m_app,
        [dialog, warnings, receiver = *receiver,
         patient = m_app.patient.chart()->patient.key]() -> workflows::DatabaseChange {
            return [=, selection = dialog->selection()](records::Records& records) {
                return records::catchErrors(
                    [&] { *warnings = records::unwrap(queueReadings(records, receiver, patient, selection)); });
            };
        },
        [this, warnings] {
            for (const Message& warning : *warnings)
                m_app.notifications.post(warning);
            m_outbox.sendNow();
        });
}

} // namespace sphygma::ui
