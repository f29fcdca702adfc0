#include "ui/desktop/settings/audit_trail_card.h"

#include "app/records/patients/patient_search.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/common/report_saver.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/list_report.h"
#include "ui/presentation/text/audit_trail_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace sphygma::ui {
namespace {

constexpr int maxAuditEntriesShown = 1000;

} // namespace

AuditTrailCard::AuditTrailCard(workflows::AppContext& app)
    : m_app(app),
      m_request(app.database),
      m_caption(makeLabel("small")),
      m_showAll(makeButton("clearTrailFilter", tr("Show all"), "small")),
      m_table(new ItemTable<records::AuditTrailEntry>(
          "trail", tr("Audit trail"),
          [](const records::AuditTrailEntry& row) { return static_cast<qint64>(row.number); },
          {{tr("Time"), 134, [](const records::AuditTrailEntry& row) { return row.entry.at; }},
           {tr("User"), 100},
           //: Column title in the audit trail.
           {tr("Event"), 0},
           {tr("Patient"), 90}}))
{
    setStyleClass(*this, "card");
    m_caption->setObjectName("trailCaption");
    m_caption->setWordWrap(true);
    auto* filter = makeButton("filterTrail", tr("Filter…"), "small");
    auto* exportButton = makeButton("exportTrail", tr("Export…"), "small");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 10, 16, 10);
    column->addWidget(makeTitleRow(makeLabel("heading", tr("Audit trail")), {m_showAll, filter, exportButton}));
    column->addWidget(m_caption);
    column->addWidget(m_table, 1);

    connect(filter, &QPushButton::clicked, this, &AuditTrailCard::openFilterDialog);
    connect(exportButton, &QPushButton::clicked, this, &AuditTrailCard::promptForExportFile);
    connect(m_showAll, &QPushButton::clicked, this, [this] {
        m_filter = {};
        load();
    });
    connect(&app.session, &workflows::Session::aboutToOpen, this, [this] { m_filter = {}; });
}

void AuditTrailCard::load()
{
    m_request.cancel();
    setVisible(m_app.session.hasRight(records::Permission::Administration));
    if (isHidden()) {
        m_table->clear();
        return;
    }
    m_request.start([filter = m_filter](
                        records::Records& records) { return loadAuditTrail(records, filter, maxAuditEntriesShown); },
                    [this](Result<std::vector<records::AuditTrailEntry>> trail) { showEntries(std::move(trail)); });
}

void AuditTrailCard::showEntries(Result<std::vector<records::AuditTrailEntry>> trail)
{
    const QString filter = AuditTrailFormatter::describeFilter(m_filter);
    m_showAll->setVisible(!filter.isEmpty());
    if (!trail) {
        m_caption->setText(Formatter::formatMessage(trail.error().message));
        m_table->clear();
        return;
    }
    const auto count = static_cast<int>(trail->size());
    m_caption->setText(Formatter::joinItems(
        {filter, count < maxAuditEntriesShown ? tr("%n entries", nullptr, count)
                                              : tr("The last %1 entries. An export has all of them.").arg(count)}));
    m_table->setItems(std::move(*trail), [](const records::AuditTrailEntry& row) {
        return std::vector<TableCell>{{RecordFormatter::formatDateTime(row.entry.at)},
                                      {row.entry.user},
                                      {AuditTrailFormatter::formatEntry(row.entry)},
                                      {row.patientId}};
    });
}

void AuditTrailCard::openFilterDialog()
{
    auto* dialog =
        new FormDialog(*this, tr("Filter the audit trail"), tr("An empty field selects all entries."), tr("Apply"));
    auto* patientId = dialog->addLineEdit("trailPatient", tr("Patient ID"),
                                          m_filter.patient ? m_filter.patient->patientId : QString());
    auto* user = dialog->addLineEdit("trailUser", tr("User name"), m_filter.user);
    auto* action =
        dialog->addChoice("trailAction", tr("Event"), &RecordFormatter::displayName, m_filter.action, tr("All events"));
    auto* from = dialog->addLineEdit("from", tr("Start date"), formatDateInput(m_filter.period.from));
    auto* to = dialog->addLineEdit("to", tr("End date"), formatDateInput(m_filter.period.to));

    const auto edited = std::make_shared<records::AuditFilter>();
    dialog->openToSave(
        m_app,
        [=]() -> workflows::DatabaseChange {
            *edited = {{},
                       user->text().trimmed(),
                       action->selectedValue(),
                       records::unwrap(parsePeriodInput(from->text(), to->text()))};
            return [edited, id = patientId->text().trimmed()](records::Records& records) {
                return records::catchErrors([&] {
                    if (!id.isEmpty()) edited->patient = unwrap(findPatientById(records, id));
                });
            };
        },
        [this, edited] {
            m_filter = *edited;
            load();
        });
}

Printable AuditTrailCard::makePrintable() const
{
    const auto load = [filter = m_filter](records::Records& records) -> Printable::LayOutFunction {
        return [filter, trail = unwrap(exportAuditTrail(records, filter, maxAuditEntriesShown)), now = records.now(),
                preferences = unwrap(loadPreferences(records))] {
            PrintedList list = AuditTrailFormatter::formatTrail(trail, filter, now);
            if (std::ssize(trail) == maxAuditEntriesShown)
                list.note = tr("The last %1 entries. An export has all of them.").arg(trail.size());
            return layOutList(list, preferences);
        };
    };
    //: The second text is a suggested file name.
    return {tr("Audit trail"), tr("audit-trail"), load};
}

void AuditTrailCard::promptForExportFile()
{
    const auto save = [this](const QString& file) {
        ReportSaver(m_app).prepareAndWrite(
            file, [file, filter = m_filter](records::Records& records) -> ReportSaver::WriteFunction {
                return [file, filter, trail = unwrap(exportAuditTrail(records, filter)), now = records.now(),
                        preferences = unwrap(loadPreferences(records))] {
                    return writeList(AuditTrailFormatter::formatTrail(trail, filter, now), preferences, toPath(file));
                };
            });
    };
    openFileDialog(*this,
                   {tr("Export the audit trail"), {}, {tr("CSV (*.csv)")}, tr("audit-trail") + QStringLiteral(".csv")},
                   save);
}

} // namespace sphygma::ui
