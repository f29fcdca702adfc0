#include "ui/desktop/patients/patient_import_dialog.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/exchange_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QFileInfo>
#include <QLabel>

namespace sphygma::ui {

using records::PatientListRow;

PatientImportDialog::PatientImportDialog(QWidget& parent, workflows::AppContext& app, const QString& file)
    //: The last text is a button (verb).
    : FormDialog(parent, tr("Import patient list"), QFileInfo(file).fileName(), tr("Import")),
      m_app(app),
      m_file(file),
      m_job(app.pool),
      m_request(app.database),
      m_dateOrder(new EnumComboBox<exchange::DateOrder>("dateOrder", &ExchangeFormatter::displayName,
                                                        tr("Date order: from file"))),
      m_summary(makeLabel("heading")),
      m_table(new ItemTable<PatientListRow>(
          "preview", tr("Import preview"),
          // Each worksheet counts its lines from 1, so the patient ID is part of the key.
          [](const PatientListRow& row) { return QString(QString::number(row.line) + u' ' + row.patient.patientId); },
          {{tr("Line"), 56, [](const PatientListRow& row) { return static_cast<double>(row.line); }},
           {tr("Result"), 90},
           {tr("Patient ID"), 90},
           {tr("Name"), 150},
           {tr("Date of birth"), 104, [](const PatientListRow& row) { return row.patient.dateOfBirth; }},
           {tr("Sex"), 64},
           {tr("Remarks"), 0}})),
      m_remark(makeLabel("body"))
{
    constexpr int width = 1000;
    setContentWidth(width);
    m_dateOrder->setAccessibleName(tr("Date order"));
    m_dateOrder->setMaximumWidth(300);
    m_summary->setObjectName("importSummary");
    m_table->setFixedSize(width, 280);
    m_remark->setWordWrap(true);
    m_remark->setFixedSize(width, 40);
    for (QWidget* part : std::initializer_list<QWidget*>{m_dateOrder, m_summary, m_table, m_remark})
        addRow({}, part);
    connect(m_dateOrder, &QComboBox::currentIndexChanged, this, &PatientImportDialog::loadPreview);
    connect(m_table, &TableView::selectedRowChanged, this, [this] {
        const PatientListRow* row = m_table->selectedItem();
        m_remark->setText(row != nullptr && row->remark ? Formatter::formatMessage(*row->remark) : QString());
    });
    loadPreview();

    const auto imported = std::make_shared<records::PatientListRows>();
    openToSave(
        app,
        [this, imported]() -> workflows::DatabaseChange {
            return [rows = m_parsed, imported](records::Records& records) {
                return records::catchErrors([&] { *imported = unwrap(importPatients(records, rows)); });
            };
        },
        [&app, imported] { app.notifications.post(tr("The list was imported.") + u' ' + summarize(*imported)); });
}

QString PatientImportDialog::outcomeText(const PatientListRow& row)
{
    //: Import status of a patient.
    if (row.outcome == PatientListRow::Outcome::Rejected) return tr("Rejected");
    return row.outcome == PatientListRow::Outcome::New ? tr("New") : tr("Duplicate");
}

QString PatientImportDialog::summarize(const records::PatientListRows& rows)
{
    using enum PatientListRow::Outcome;
    //: The arguments are numbers of patients.
    return tr("New: %1. Duplicates: %2. Rejected: %3.")
        .arg(countOutcomes(rows, New))
        .arg(countOutcomes(rows, Duplicate))
        .arg(countOutcomes(rows, Rejected));
}

void PatientImportDialog::loadPreview()
{
    setAcceptEnabled(false);
    m_request.cancel();
    m_summary->setText(tr("Reading the file…"));
    m_job.start<records::PatientListRows>(
        [file = toPath(m_file), today = m_app.clock.now().date(), order = m_dateOrder->selectedValue()](
            const JobContext&) { return exchange::readPatientList(file, today, order); },
        [this](const Result<records::PatientListRows>& parsed) {
            if (!parsed) {
                showPreview(parsed);
                return;
            }
            m_parsed = *parsed;
            m_request.start(
                [rows = m_parsed](records::Records& records) { return previewPatientImport(records, rows); },
                std::bind_front(&PatientImportDialog::showPreview, this));
        });
}

void PatientImportDialog::showPreview(const Result<records::PatientListRows>& preview)
{
    records::PatientListRows rows = preview.value_or(records::PatientListRows());
    m_summary->setText(preview ? summarize(rows) : tr("The file cannot be imported as it is"));
    setAcceptEnabled(countOutcomes(rows, PatientListRow::Outcome::New) > 0);
    // The rows that need attention come first.
    std::ranges::stable_partition(rows, [](const PatientListRow& row) { return row.remark.has_value(); });
    m_table->setItems(std::move(rows), [](const PatientListRow& row) {
        const records::Patient& patient = row.patient;
        const bool isRejected = row.outcome == PatientListRow::Outcome::Rejected;
        return std::vector<TableCell>{{QString::number(row.line)},
                                      {outcomeText(row), TableCell::Weight::Plain,
                                       isRejected ? std::optional(clinical::Severity::High) : std::nullopt},
                                      {patient.patientId},
                                      {RecordFormatter::formatPatientName(patient)},
                                      {RecordFormatter::formatDate(patient.dateOfBirth)},
                                      {patient.sex ? RecordFormatter::displayName(*patient.sex) : QString()},
                                      {row.remark ? Formatter::formatMessage(*row.remark) : QString()}};
    });
    m_table->ensureSelection();
    if (!preview) m_remark->setText(Formatter::formatMessage(preview.error().message));
}

} // namespace sphygma::ui
