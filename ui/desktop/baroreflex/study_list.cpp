#include "ui/desktop/baroreflex/study_list.h"

#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/reflex_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

StudyList::StudyList(Kind kind)
    : m_kind(kind), m_title(makeLabel("heading")), m_none(makeLabel("muted")), m_table(makeTable(kind))
{
    setLook(*this, "card");
    auto* open = makeButton(kind == Kind::Worklist ? "reviewStudy" : "openStudy", tr("Open"), "small");
    const auto openChosen = [this] {
        if (const records::StudyEntry* entry = m_table->selectedItem())
            emit opened(entry->study.key, entry->study.patient);
    };
    connect(open, &QPushButton::clicked, this, openChosen);
    connect(m_table, &TableView::opened, this, openChosen);
    connect(m_table, &TableView::choiceChanged, open,
            [this, open] { open->setVisible(m_table->selectedItem() != nullptr); });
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

ItemTable<records::StudyEntry>* StudyList::makeTable(Kind kind)
{
    using Table = ItemTable<records::StudyEntry>;
    const auto key = [](const records::StudyEntry& entry) { return std::to_underlying(entry.study.key); };
    const auto time = [](const records::StudyEntry& entry) { return entry.study.at; };
    const auto index = [](const records::StudyEntry& entry) {
        return entry.summary ? std::optional(entry.summary->response.indexMs.value) : std::nullopt;
    };
    const auto name = [](const records::StudyEntry& entry) { return RecordWording::nameOf(entry.patient); };
    if (kind == Kind::Worklist)
        return new Table("worklist", tr("Studies that await review"), key,
                         {{tr("Recorded"), 150, time}, {tr("Index"), 90, index}, {tr("Patient"), 0, name}});
    return new Table("studies", tr("The patient's studies"), key,
                     {{tr("Recorded"), 140, time}, {tr("Index"), 80, index}, {tr("Report")}});
}

QString StudyList::briefStateOf(const records::StudyEntry& entry)
{
    return entry.signature && !entry.study.withdrawn ? tr("Signed by %1").arg(entry.signature->by)
                                                     : ReflexWording::stateOf(entry.study, entry.version, {});
}

void StudyList::showStudies(std::vector<records::StudyEntry> studies, const QString& none)
{
    if (m_kind == Kind::OfPatient) std::ranges::reverse(studies);
    m_title->setText(m_kind == Kind::OfPatient ? tr("This patient's studies")
                                               : tr("Awaiting review: %1").arg(studies.size()));
    m_none->setText(none);
    m_none->setVisible(studies.empty());
    m_table->setVisible(!studies.empty());
    m_table->setItems(std::move(studies), [this](const records::StudyEntry& entry) -> std::vector<Cell> {
        const auto& [study, patient, version, signature, summary] = entry;
        const bool cuffless = !summary || summary->response.source == baroreflex::AnchorSource::Transit;
        const QString about = m_kind == Kind::Worklist
                                  ? Wording::row({RecordWording::nameOf(patient), tr("No. %1").arg(patient.number)})
                                  : briefStateOf(entry);
        return {
            {RecordWording::of(study.at)},
            {summary ? ReflexWording::indexOf(summary->response) : tr("none"),
             study.withdrawn ? Cell::Weight::Struck : Cell::Weight::Strong},
            {Wording::row({study.simulated ? tr("Simulated") : QString(), about,
                           cuffless ? QString() : tr("from %1").arg(ReflexWording::of(summary->response.source))})}};
    });
    m_table->ensureSelection();
}

} // namespace sphygma::ui
