#include "ui/desktop/exchange/exchange_card.h"

#include "app/workflows/outbox/outbox_service.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/exchange/import_dialog.h"
#include "ui/desktop/exchange/outgoing_dialog.h"
#include "ui/desktop/exchange/practice_bar.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/exchange_wording.h"
#include "ui/presentation/text/home_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

ExchangeCard::ExchangeCard(workflows::AppContext& app, LocalSettings& settings, workflows::OutboxService& outbox,
                           PracticeBar& practice)
    : m_app(app), m_settings(settings), m_outbox(outbox), m_verdict(makeLabel("fine")), m_week(makeLabel("small"))
{
    setLook(*this, "card");
    m_verdict->setObjectName("homeVerdict");
    m_week->setObjectName("homeWeek");
    m_week->setWordWrap(true);
    auto* import = makeButton("importDiary", tr("Import a &diary…"), "small");
    auto* more = makeButton("exchange", tr("&Send or export"), "small");
    more->setMenu(makeMenu(practice));
    connect(import, &QPushButton::clicked, this, &ExchangeCard::askToImport);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(16, 5, 8, 5);
    row->setSpacing(10);
    row->addWidget(m_verdict);
    row->addWidget(m_week, 1);
    row->addWidget(import);
    row->addWidget(more);
}

QMenu* ExchangeCard::makeMenu(PracticeBar& practice)
{
    auto* menu = new QMenu(this);
    const auto offer = [this, menu](const char* name, const QString& text, auto act) {
        QAction* action = menu->addAction(text, this, [this, act] {
            if (m_app.patient.chart()) act();
        });
        action->setObjectName(QLatin1StringView(name));
        return action;
    };
    offer("sendReadings", tr("Send to the &health record…"), [this] { askToSend(); });
    QAction* answer = offer("answerByMenu", tr("Send to the &practice system…"),
                            [this, &practice] { practice.askToAnswer(m_period); });
    offer("exportReadings", tr("&Export to a file…"), [this] { askToExport(); });
    menu->addSeparator();
    offer("undoImport", tr("&Undo an import…"), [this] {
        const records::PatientKey patient = m_app.patient.chart()->patient.key;
        m_app.database.run(
            *this, [patient](records::Records& records) { return importsOf(records, patient); },
            [this, patient](const Result<std::vector<records::Import>>& imports) {
                if (imports)
                    askToUndo(patient, *imports);
                else
                    m_app.notifications.post(imports.error());
            });
    });
    connect(menu, &QMenu::aboutToShow, this,
            [this, answer] { answer->setVisible(!m_settings.practiceLink().folder.isEmpty()); });
    return menu;
}

void ExchangeCard::showPeriod(const records::Period& period)
{
    m_period = period;
    const auto week = m_app.patient.chart() ? homeWeekOf(*m_app.patient.chart(), period) : std::nullopt;
    m_verdict->setVisible(week && week->phenotype);
    m_week->setText(week ? HomeWording::of(*week) : tr("There are no home readings in this period."));
    if (!week) return;
    m_verdict->setText(HomeWording::verdictOf(*week));
    setLook(*m_verdict, lookOf(HomeWording::severityOf(*week)));
}

void ExchangeCard::askToImport()
{
    if (!m_app.patient.chart()) return;
    askForFile(*this,
               {tr("Import a diary"),
                m_settings.folder(),
                {tr("Diaries (*.csv *.tsv *.txt *.xlsx *.json *.abp)"), tr("All files (*)")},
                {}},
               [this, patient = m_app.patient.chart()->patient](const QString& file) {
                   m_settings.setFolder(QFileInfo(file).absolutePath());
                   new ImportDialog(*this, m_app, patient, file);
               });
}

void ExchangeCard::askToUndo(records::PatientKey patient, std::vector<records::Import> imports)
{
    std::erase_if(imports, std::mem_fn(&records::Import::undone));
    if (imports.empty()) {
        m_app.notifications.post(tr("This patient has no import to undo."));
        return;
    }
    auto* dialog =
        new FormDialog(*this, tr("Undo an import"),
                       tr("Its readings are marked as entered in error, and leave the chart. Those that have "
                          "gone to the health record are withdrawn there."),
                       tr("Undo"));
    auto* list = new QComboBox;
    list->setObjectName("imports");
    list->setMaximumWidth(400);
    for (const records::Import& import : imports)
        list->addItem(
            Wording::row({RecordWording::of(import.at), tr("readings: %1").arg(import.count), import.fileName}));
    dialog->add(tr("Import", "noun"), list);
    auto* reason = dialog->addReason();
    dialog->openToSave(m_app, [=]() -> workflows::DatabaseChange {
        return [patient, key = imports.at(static_cast<std::size_t>(list->currentIndex())).key,
                why = reason->text()](records::Records& records) {
            return records::attempt([&] { must(undoImport(records, patient, key, why)); });
        };
    });
}

namespace {

QString fileSuffix(exchange::Format format)
{
    using enum exchange::Format;
    switch (format) {
    case Csv: return u".csv"_s;
    case Fhir: return u".json"_s;
    case Hl7: return u".hl7"_s;
    case Gdt: return u".gdt"_s;
    }
    return {};
}

} // namespace

void ExchangeCard::askToExport()
{
    auto* dialog =
        new OutgoingDialog(*this, m_app, tr("Export to a file"), tr("The readings of %1."), tr("Export…"), m_period);
    auto* format = dialog->addChoice<exchange::Format>("format", tr("Format"), &ExchangeWording::of, {});
    auto* separator =
        dialog->addChoice("separator", tr("Cells"), &ExchangeWording::of, std::optional(usualSeparator()));
    connect(format, &QComboBox::currentIndexChanged, separator,
            [=] { separator->setEnabled(format->value() == exchange::Format::Csv); });
    dialog->openFor([this, dialog, format, separator, patient = m_app.patient.chart()->patient] {
        const exchange::ExportOptions options{format->value(), separator->value(), m_settings.practiceLink()};
        const QString ending = fileSuffix(options.format);
        const auto save = [this, options, key = patient.key, selection = dialog->selection()](const QString& file) {
            OutgoingDialog::write(
                m_app, key, selection,
                [options, file, location = m_app.database.location()](const records::Chart& chart,
                                                                      const exchange::ReportMaker& reportOf) {
                    records::must(checkMayOverwrite(location, pathOf(file)));
                    const auto [count, warnings] = records::must(exportChart(chart, options, reportOf, pathOf(file)));
                    return QStringList{tr("Readings saved in %1: %2.").arg(file, QString::number(count))} +
                           Wording::of(warnings);
                });
        };
        askForFile(*this,
                   {tr("Export to a file"),
                    {},
                    {u"%1 (*%2)"_s.arg(format->currentText(), ending)},
                    PatientDialogs::fileNameFor(patient, ending)},
                   save);
    });
}

void ExchangeCard::askToSend()
{
    const auto receiver = records::parseReceiver(m_app.session.preferences().interfaces.receiver);
    if (!receiver) {
        m_app.notifications.post(
            tr("No health record is set. An administrator sets it in Settings, under Interfaces."));
        return;
    }
    auto* dialog = new OutgoingDialog(
        *this, m_app, tr("Send to the health record"),
        tr("The readings of %1. What is there already is not sent again, and later corrections follow by themselves."),
        tr("Send"), m_period);
    dialog->add(tr("To"), makeLabel("body", receiver->address()));
    const auto warnings = std::make_shared<Warnings>();
    dialog->openToSave(
        m_app,
        [dialog, warnings, receiver = *receiver,
         patient = m_app.patient.chart()->patient.key]() -> workflows::DatabaseChange {
            return [=, selection = dialog->selection()](records::Records& records) {
                return records::attempt(
                    [&] { *warnings = records::must(queueReadings(records, receiver, patient, selection)); });
            };
        },
        [this, warnings] {
            for (const Message& warning : *warnings)
                m_app.notifications.post(warning);
            m_outbox.sendNow();
        });
}

} // namespace sphygma::ui
