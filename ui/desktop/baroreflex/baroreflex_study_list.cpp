#include "ui/desktop/baroreflex/baroreflex_study_list.h"

#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

BaroreflexStudyList::BaroreflexStudyList(Kind kind)
    : m_kind(kind), m_title(makeLabel("heading")), m_emptyLabel(makeLabel("muted")), m_table(makeTable(kind))
{
    setStyleClass(*this, "card");
    //: Button (verb).
    auto* open = makeButton(kind == Kind::Worklist ? "reviewStudy" : "openStudy", tr("Open"), "small");
    const auto openChosen = [this] {
        if (const records::StudyEntry* entry = m_table->selectedItem())
            emit opened(entry->study.key, entry->study.patient);
    };
    connect(open, &QPushButton::clicked, this, openChosen);
    connect(m_table, &TableView::rowActivated, this, openChosen);
    connect(m_table, &TableView::selectedRowChanged, open,
            [this, open] { open->setVisible(m_table->selectedItem() != nullptr); });
    open->hide();
    m_emptyLabel->setAlignment(Qt::AlignCenter);
    m_emptyLabel->setWordWrap(true);

    auto* top = new QHBoxLayout;
    top->addStrut(28);
    top->addWidget(m_title, 1);
    top->addWidget(open);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(20, 12, 14, 10);
    column->addLayout(top);
    column->addWidget(m_table, 1);
    column->addWidget(m_emptyLabel, 1);
}

ItemTable<records::StudyEntry>* BaroreflexStudyList::makeTable(Kind kind)
{
    using Table = ItemTable<records::StudyEntry>;
    const auto key = [](const records::StudyEntry& entry) { return std::to_underlying(entry.study.key); };
    const auto time = [](const records::StudyEntry& entry) { return entry.study.at; };
    const auto index = [](const records::StudyEntry& entry) {
        return entry.summary ? std::optional(entry.summary->response.indexMs.value) : std::nullopt;
    };
    const auto name = [](const records::StudyEntry& entry) {
        return RecordFormatter::formatPatientName(entry.patient);
    };
    if (kind == Kind::Worklist)
        return new Table(
            "worklist", tr("Studies awaiting review"), key,
            //: Column title: date and time of the recording.
            {{tr("Recorded"), 150, time},
             {/*: Narrow column title: baroreflex sensitivity by bivariate phase-rectified signal averaging. */ tr(
                  "BPRSA"),
              90, index},
             {tr("Patient"), 0, name}});
    return new Table("studies", tr("The patient's studies"), key,
                     {{tr("Recorded"), 140, time},
                      {tr("BPRSA"), 80, index},
                      {/*: Column title: status of the report (draft or signed). */ tr("Report")}});
}

QString BaroreflexStudyList::formatShortStatus(const records::StudyEntry& entry)
{
    return entry.signature && !entry.study.withdrawn
               ? tr("Signed by %1").arg(entry.signature->displayName())
               : BaroreflexFormatter::describeReportStatus(entry.study, entry.version, {});
}

void BaroreflexStudyList::showStudies(std::vector<records::StudyEntry> studies, const QString& emptyText)
{
    if (m_kind == Kind::PatientStudies) std::ranges::reverse(studies);
    m_title->setText(m_kind == Kind::PatientStudies ? tr("This patient's studies")
                                                    //: %1 is the number of unsigned studies.
                                                    : tr("Awaiting review: %1").arg(studies.size()));
    m_emptyLabel->setText(emptyText);
    m_emptyLabel->setVisible(studies.empty());
    m_table->setVisible(!studies.empty());
    m_table->setItems(std::move(studies), [this](const records::StudyEntry& entry) -> std::vector<TableCell> {
        const auto& [study, patient, version, signature, summary] = entry;
        const bool cuffless = !summary || summary->response.source == baroreflex::AnchorSource::PulseArrival;
        const QString about = m_kind == Kind::Worklist
                                  //: %1 is the patient ID.
                                  ? Formatter::joinItems({RecordFormatter::formatPatientName(patient),
                                                          tr("ID %1").arg(patient.patientId)})
                                  : formatShortStatus(entry);
        return {{RecordFormatter::formatDateTime(study.at)},
                //: The study has no baroreflex sensitivity value.
                {summary ? BaroreflexFormatter::formatSensitivity(summary->response) : tr("none"),
                 study.withdrawn ? TableCell::Weight::StruckOut : TableCell::Weight::Strong},
                {Formatter::joinItems(
                    {study.simulated ? tr("Simulated") : QString(), about,
                     //: %1 is the signal from which the baroreflex sensitivity was computed.
                     cuffless ? QString()
                              : tr("from %1").arg(BaroreflexFormatter::displayName(summary->response.source))})}};
    });
    m_table->ensureSelection();
}

const TableView& BaroreflexStudyList::table() const
{
    return *m_table;
}

} // namespace sphygma::ui
