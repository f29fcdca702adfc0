#include "ui/desktop/measurement/estimates_panel.h"

#include "ui/desktop/measurement/estimates_model.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QTableView>

namespace sphygma::ui {

EstimatesPanel::EstimatesPanel()
    : m_model(new EstimatesModel(this)),
      m_table(new QTableView),
      m_profile(new ElidedLabel("small")),
      m_placeholder(makeLabel("muted", tr("Estimates are shown only for readings that Sphygma computes.")))
{
    setStyleClass(*this, "card");
    m_placeholder->setWordWrap(true);
    m_placeholder->setAlignment(Qt::AlignTop);
    m_profile->setObjectName("profileUsed");
    m_table->setObjectName("estimates");
    m_table->setAccessibleName(tr("Estimates and their weights"));
    m_table->setModel(m_model);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(24);
    m_table->horizontalHeader()->setSectionsClickable(false);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setSectionResizeMode(EstimatesModel::Name, QHeaderView::Stretch);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &EstimatesPanel::selectionChanged);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 14, 8, 10);
    //: Heading of the table of estimates behind a reading.
    layout->addWidget(makeLabel("heading", tr("Calculation details")));
    layout->addWidget(m_profile);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_placeholder, 1);
}

void EstimatesPanel::showEstimation(const cuff::CuffAnalysis* analysis)
{
    m_model->setEstimation(analysis ? analysis->estimation : cuff::EstimateSet{});
    m_profile->setText(analysis ? Formatter::profileLabel(analysis->profileName) : QString());
    m_profile->setVisible(analysis != nullptr);
    m_table->setVisible(analysis != nullptr);
    m_placeholder->setVisible(analysis == nullptr);
}

std::optional<cuff::EstimateId> EstimatesPanel::selectedEstimate() const
{
    const QModelIndexList rows = m_table->selectionModel()->selectedRows();
    return rows.isEmpty() ? std::nullopt : std::optional(m_model->estimateAt(rows.front().row()));
}

} // namespace sphygma::ui
