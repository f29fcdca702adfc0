#include "ui/desktop/patients/patient_studies_card.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"
#include "ui/presentation/text/study_formatter.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

PatientStudiesCard::PatientStudiesCard(workflows::AppContext& app)
    : m_app(app),
      m_request(app.database),
      m_table(new ItemTable<Entry>("patientStudies", tr("The patient's studies"), &Entry::key,
                                   {{tr("Recorded"), 134, &Entry::at}, {tr("Study")}, {tr("Report")}})),
      m_emptyLabel(makeLabel("muted"))
{
    setStyleClass(*this, "card");
    m_emptyLabel->setWordWrap(true);
    //: Button (verb).
    auto* open = makeButton("openPatientStudy", tr("Open"), "small");
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_emptyLabel, 1);
    bottom->addWidget(open);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 10, 10, 10);
    column->addWidget(m_table, 1);
    column->addLayout(bottom);

    connect(open, &QPushButton::clicked, this, &PatientStudiesCard::openSelected);
    connect(m_table, &TableView::rowActivated, this, &PatientStudiesCard::openSelected);
    connect(m_table, &TableView::selectedRowChanged, open,
            [this, open] { open->setEnabled(m_table->selectedItem() != nullptr); });
    connect(&app.patient, &workflows::CurrentPatient::changed, this, [this] { showEntries({}, {}); });
    connect(&app.patient, &workflows::CurrentPatient::chartChanged, this, &PatientStudiesCard::reload);
}

void PatientStudiesCard::showEvent(QShowEvent* /*event*/)
{
    reload();
}

std::vector<PatientStudiesCard::Entry> PatientStudiesCard::loadEntries(records::Records& records,
                                                                       records::PatientKey patient)
{
    const auto makeStatus = [](const QString& text, bool isSettled) {
        return TableCell{text, TableCell::Weight::Plain,
                         isSettled ? clinical::Severity::Fine : clinical::Severity::Raised};
    };
    std::vector<Entry> entries;
    for (const records::StudyEntry& entry : unwrap(loadStudies(records, patient)))
        entries.push_back(
            {QString::number(std::to_underlying(entry.study.key)), entry.study.at, StudyFormatter::describeKind(entry),
             makeStatus(BaroreflexFormatter::describeReportStatus(entry.study, entry.version, entry.signature),
                        entry.signature && !entry.study.withdrawn),
             entry.study});
    for (const records::AbpmStudyEntry& entry : unwrap(listAbpmStudies(records, patient)))
        entries.push_back({makeScopeId(entry.scope), entry.scope.from, StudyFormatter::describeKind(entry),
                           makeStatus(RecordFormatter::describeSignatureStatus(entry.version, entry.signature),
                                      entry.signature.has_value()),
                           entry.scope});
    std::ranges::sort(entries, std::greater(), &Entry::at);
    return entries;
}

void PatientStudiesCard::reload()
{
    m_request.cancel();
    if (!isVisible() || !m_app.patient.chart()) return;
    m_request.start(
        [patient = m_app.patient.chart()->patient.key](records::Records& records) {
            return records::catchErrors([&] { return loadEntries(records, patient); });
        },
        [this](Result<std::vector<Entry>> entries) {
            if (entries)
                showEntries(std::move(*entries),
                            tr("There are no studies yet. Start one on the Baroreflex or the ABPM page."));
            else
                showEntries({}, Formatter::formatMessage(entries.error().message));
        });
}

void PatientStudiesCard::showEntries(std::vector<Entry> entries, const QString& emptyText)
{
    m_emptyLabel->setText(entries.empty() ? emptyText : QString());
    m_table->setItems(std::move(entries), [](const Entry& entry) {
        return std::vector<TableCell>{{RecordFormatter::formatDateTime(entry.at)}, {entry.kind}, entry.status};
    });
    m_table->ensureSelection();
}

void PatientStudiesCard::openSelected()
{
    const auto study = m_table->selectedItem()->study;
    if (const auto* baroreflex = std::get_if<records::BaroreflexStudy>(&study))
        emit baroreflexStudyRequested(baroreflex->key, baroreflex->patient);
    else
        emit abpmStudyRequested(std::get<records::AbpmScope>(study));
}

} // namespace sphygma::ui
