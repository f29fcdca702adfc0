#include "ui/desktop/patients/trend_card.h"

#include "ui/desktop/plots/export_button.h"
#include "ui/desktop/plots/trend_view.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>

namespace sphygma::ui {

TrendCard::TrendCard(JobPool& pool)
    : m_view(new TrendView),
      m_readout(makeLabel("small")),
      m_export(new ExportButton(pool, [this] { return m_trend ? m_trend->figure() : Figure(); }))
{
    setStyleClass(*this, "card");
    m_readout->setObjectName("trendReadOut");
    m_readout->setWordWrap(true);
    m_readout->setFixedHeight(34);
    m_export->setObjectName("exportTrend");
    connect(m_view, &TrendView::hovered, this, &TrendCard::updateReadout);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 10, 12, 8);
    column->setSpacing(2);
    column->addWidget(m_view, 1);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_readout, 1);
    bottom->addWidget(m_export);
    column->addLayout(bottom);
}

void TrendCard::showTrend(std::shared_ptr<const records::PatientChart> chart, std::shared_ptr<const TrendFigure> trend)
{
    m_chart = std::move(chart);
    m_trend = std::move(trend);
    m_view->showTrend(m_trend);
    updateReadout(nullptr);
}

void TrendCard::updateReadout(const records::Reading* reading)
{
    QStringList parts;
    if (reading != nullptr && m_chart)
        parts = {
            RecordFormatter::formatDateTime(reading->at),
            //: %1 is a blood pressure, %2 a pulse rate.
            tr("%1 mmHg, pulse %2")
                .arg(RecordFormatter::formatFlaggedPressure(*reading, m_chart->patient, m_chart->preferences.limits),
                     RecordFormatter::formatFlaggedPulse(*reading, m_chart->patient, m_chart->preferences.limits)),
            RecordFormatter::formatConditions(*reading)};
    else if (m_trend)
        parts = {m_trend->bandsCaption(), tr("Click a point to open its waveforms")};
    m_readout->setText(Formatter::joinItems(parts));
}

} // namespace sphygma::ui
