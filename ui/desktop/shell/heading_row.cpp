#include "ui/desktop/shell/heading_row.h"

#include "ui/desktop/shell/search_field.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QBoxLayout>

namespace sphygma::ui {

HeadingRow::HeadingRow()
    : m_title(new ElidedLabel("title")),
      m_details(new ElidedLabel("muted")),
      //: Badge in the heading: the data is simulated.
      m_simulated(makeLabel("simulated", tr("Simulated"))),
      m_search(new SearchField),
      m_flags(makeLabel("flag")),
      m_caution(new ElidedLabel("small"))
{
    m_title->setObjectName("title");
    m_details->setObjectName("details");
    m_simulated->setObjectName("simulated");
    m_simulated->setToolTip(tr("This data comes from the simulator, not from a person."));
    m_flags->setObjectName("flags");
    m_caution->setObjectName("groupCaution");
    auto* row = new QHBoxLayout;
    row->setSpacing(14);
    row->addStrut(32);
    row->addWidget(m_title);
    row->addWidget(m_details);
    row->addWidget(m_simulated, 0, Qt::AlignVCenter);
    row->addStretch();
    row->addWidget(m_search);

    auto* flagRow = new QHBoxLayout;
    flagRow->setSpacing(14);
    flagRow->addWidget(m_flags, 0, Qt::AlignLeft);
    flagRow->addWidget(m_caution, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(row);
    column->addLayout(flagRow);
}

void HeadingRow::showFlags(const QStringList& flags, const QString& caution)
{
    m_flags->setText(Formatter::joinItems(flags));
    m_flags->setVisible(!flags.isEmpty());
    m_caution->setText(caution);
    m_caution->setVisible(!caution.isEmpty());
}

void HeadingRow::showHeading(const Heading& heading)
{
    m_title->setText(heading.title);
    m_details->setText(heading.details);
    // A long name is elided before the date of birth and the patient ID are.
    m_details->setMinimumWidth(std::min(m_details->fontMetrics().horizontalAdvance(heading.details), 380));
    m_simulated->setVisible(heading.origin == Origin::Simulated);
}

} // namespace sphygma::ui
