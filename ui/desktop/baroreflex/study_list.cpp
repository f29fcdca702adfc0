#include "ui/desktop/baroreflex/study_list.h"

#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/reflex_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

StudyList::StudyList(Kind kind)
    : m_kind(kind),
      m_title(makeLabel("heading")),
      m_none(makeLabel("muted")),
      m_table(kind == Kind::Worklist ? new TextTable("worklist", tr("Studies that await review"),
                                                     {{tr("Recorded"), 150}, {tr("Index"), 90}, {tr("Patient")}})
                                     : new TextTable("studies", tr("The patient's studies"),
                                                     {{tr("Recorded"), 140}, {tr("Index"), 80}, {tr("Report")}}))
{
    setLook(*this, "card");
    auto* open = makeButton(kind == Kind::Worklist ? "reviewStudy" : "openStudy", tr("Open"), "small");
    const auto openChosen = [this] {
        const records::Study study = m_studies.at(m_table->chosenRow().value_or(0)).study;
        emit opened(study.key, study.patient);
    };
    connect(open, &QPushButton::clicked, this, openChosen);
    connect(m_table, &TextTable::opened, this, openChosen);
    connect(m_table, &TextTable::choiceChanged, open,
            [this, open] { open->setVisible(m_table->chosenRow().has_value()); });
    open->hide();
    m_none->setAlignment(Qt::AlignCenter);
    m_none->setWordWrap(true);

    auto* top = new QHBoxLayout;
    top->addStrut(28);
    top->addWidget(m_title, 1);
    top->addWidget(open);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(20, 12, 14, 10);
    column->addLayout(top);
    column->addWidget(m_table, 1);
    column->addWidget(m_none, 1);
}

QString StudyList::briefStateOf(const records::StudyEntry& entry)
{
    return entry.signature && !entry.study.withdrawn ? tr("Signed by %1").arg(entry.signature->by)
                                                     : ReflexWording::stateOf(entry.study, entry.version, {});
}

void StudyList::showStudies(std::vector<records::StudyEntry> studies, const QString& none)
{
    const auto row = m_table->chosenRow();
    const auto chosen = row ? m_studies.at(*row).study.key : records::StudyKey{};
    if (m_kind == Kind::OfPatient) std::ranges::reverse(studies);
    m_studies = std::move(studies);
    m_title->setText(m_kind == Kind::OfPatient ? tr("This patient's studies")
                                               : tr("Awaiting review: %1").arg(m_studies.size()));
    m_none->setText(none);
    m_none->setVisible(m_studies.empty());
    m_table->setVisible(!m_studies.empty());
    m_table->setRows(m_studies.size(), [this](std::size_t i) -> std::vector<Cell> {
        const auto& [study, patient, version, signature, summary] = m_studies[i];
        const bool cuffless = !summary || summary->response.source == baroreflex::AnchorSource::Transit;
        const QString about = m_kind == Kind::Worklist
                                  ? Wording::row({RecordWording::nameOf(patient), tr("No. %1").arg(patient.number)})
                                  : briefStateOf(m_studies[i]);
        return {
            {RecordWording::of(study.at)},
            {summary ? ReflexWording::indexOf(summary->response) : tr("none"),
             study.withdrawn ? Cell::Weight::Struck : Cell::Weight::Strong},
            {Wording::row({study.simulated ? tr("Simulated") : QString(), about,
                           cuffless ? QString() : tr("from %1").arg(ReflexWording::of(summary->response.source))})}};
    });
    const auto again = std::ranges::find(m_studies, chosen, [](const auto& entry) { return entry.study.key; });
    if (!m_studies.empty())
        m_table->chooseRow(again == m_studies.end() ? 0 : static_cast<std::size_t>(again - m_studies.begin()));
}

} // namespace sphygma::ui
