#include "ui/desktop/shell/heading_row.h"

#include "ui/desktop/shell/search_field.h"
#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>

namespace sphygma::ui {

HeadingRow::HeadingRow()
    : m_title(new ElidedLabel("title")),
      m_details(new ElidedLabel("muted")),
      //: Badge in the heading: the data is simulated.
      m_simulated(makeLabel("simulated", tr("Simulated"))),
      m_search(new SearchField)
{
    m_title->setObjectName("title");
    m_details->setObjectName("details");
    m_simulated->setObjectName("simulated");
    m_simulated->setToolTip(tr("This data comes from the simulator, not from a person."));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(14);
    row->addStrut(32);
    row->addWidget(m_title);
    row->addWidget(m_details);
    row->addWidget(m_simulated, 0, Qt::AlignVCenter);
    row->addStretch();
    row->addWidget(m_search);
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
