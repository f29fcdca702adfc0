#include "ui/desktop/patients/headline_tile.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/headlines.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>

namespace sphygma::ui {

HeadlineTile::HeadlineTile(const char* name)
    : m_caption(new ElidedLabel("muted")),
      m_pressure(makeLabel("tile")),
      m_detail(new ElidedLabel("small")),
      m_category(new ElidedLabel("fine")),
      m_limits(new ElidedLabel("small"))
{
    setLook(*this, "card");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_pressure->setObjectName(QLatin1StringView(name));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 9, 8, 9);
    column->setSpacing(0);
    for (QLabel* line : {m_caption, m_pressure, m_detail, m_category, m_limits})
        column->addWidget(line);
}

void HeadlineTile::showHeadline(const Headline& headline)
{
    const auto& category = headline.category;
    m_caption->setText(headline.caption);
    m_pressure->setText(headline.pressure.isEmpty() ? QStringLiteral("–") : headline.pressure);
    m_pressure->setEnabled(!headline.pressure.isEmpty());
    m_pressure->setAccessibleDescription(headline.caption);
    m_detail->setText(headline.detail);
    m_category->setText(Wording::row({category ? FindingWording::of(*category) : QString(), headline.flaw}));
    setLook(*m_category, lookOf(category ? category->severity : clinical::Severity::Raised));
    const bool alerting = !headline.breaches.empty();
    const QString basis = category ? FindingWording::basisOf(*category) : QString();
    m_limits->setText(alerting ? FindingWording::beyondAlertLimit() : basis);
    setLook(*m_limits, alerting ? lookOf(clinical::Severity::High) : "small");
    setToolTip(FindingWording::of(headline.breaches));
}

} // namespace sphygma::ui
