#include "ui/desktop/patients/summary_tile.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/pressure_summary.h"

#include <QBoxLayout>

namespace sphygma::ui {

SummaryTile::SummaryTile(const char* name)
    : m_caption(new ElidedLabel("muted")),
      m_pressure(makeLabel("tile")),
      m_detail(new ElidedLabel("small")),
      m_category(new ElidedLabel("fine")),
      m_limits(new ElidedLabel("small"))
{
    setStyleClass(*this, "card");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_pressure->setObjectName(QLatin1StringView(name));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 9, 8, 9);
    column->setSpacing(0);
    for (QLabel* line : {m_caption, m_pressure, m_detail, m_category, m_limits})
        column->addWidget(line);
}

void SummaryTile::setSummary(const PressureSummary& headline)
{
    const auto& category = headline.category;
    m_caption->setText(headline.caption);
    m_pressure->setText(headline.pressure.isEmpty() ? QStringLiteral("–") : headline.pressure);
    m_pressure->setEnabled(!headline.pressure.isEmpty());
    m_pressure->setAccessibleDescription(headline.caption);
    m_detail->setText(headline.detail);
    m_category->setText(Formatter::joinItems(
        {category ? FindingFormatter::formatClassification(*category) : QString(), headline.qualityWarning}));
    setStyleClass(*m_category, severityStyleClass(category ? category->severity : clinical::Severity::Raised));
    const bool exceedsLimits = !headline.limitViolations.empty();
    const QString basis = category ? FindingFormatter::formatClassificationBasis(*category) : QString();
    m_limits->setText(exceedsLimits ? FindingFormatter::outsideAlertLimitsText() : basis);
    setStyleClass(*m_limits, exceedsLimits ? severityStyleClass(clinical::Severity::High) : "small");
    setToolTip(FindingFormatter::describeLimitViolations(headline.limitViolations));
}

} // namespace sphygma::ui
