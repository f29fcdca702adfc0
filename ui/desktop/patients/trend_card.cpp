#include "ui/desktop/patients/trend_card.h"

#include "ui/desktop/plots/export_button.h"
#include "ui/desktop/plots/trend_view.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QButtonGroup>

namespace sphygma::ui {

TrendCard::TrendCard(JobPool& pool)
    : m_view(new TrendView),
      m_spans(new QButtonGroup(this)),
      m_earlier(makeButton("earlier", QStringLiteral("‹"), "small")),
      m_later(makeButton("later", QStringLiteral("›"), "small")),
      m_periodText(new ElidedLabel("small")),
      m_readout(new ElidedLabel("small")),
      m_export(new ExportButton(pool, [this] { return m_trend ? m_trend->figure() : Figure(); }))
{
    setStyleClass(*this, "card");
    m_readout->setObjectName("trendReadOut");
    m_export->setObjectName("exportTrend");
    connect(m_view, &TrendView::hovered, this, &TrendCard::updateReadout);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 10, 12, 8);
    column->setSpacing(2);
    column->addLayout(makeControls());
    column->addWidget(m_view, 1);
    column->addWidget(m_readout);
}

QLayout* TrendCard::makeControls()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    const auto addSpanButton = [this, row](const char* name, const QString& text, Span span) {
        auto* button = makeButton(name, text, "tab");
        button->setCheckable(true);
        button->setChecked(span == Span::All);
        m_spans->addButton(button, static_cast<int>(span));
        row->addWidget(button);
    };
    addSpanButton("day", tr("Day"), Span::Day);
    addSpanButton("week", tr("Week"), Span::Week);
    addSpanButton("month", tr("Month"), Span::Month);
    addSpanButton("year", tr("Year"), Span::Year);
    //: Period button, after Day, Week, Month and Year.
    addSpanButton("all", tr("All"), Span::All);
    const auto goBack = [this](int steps) {
        m_stepsBack = steps;
        updateTrend();
    };
    connect(m_spans, &QButtonGroup::idClicked, this, [goBack] { goBack(0); });
    connect(m_earlier, &QPushButton::clicked, this, [this, goBack] { goBack(m_stepsBack + 1); });
    connect(m_later, &QPushButton::clicked, this, [this, goBack] { goBack(m_stepsBack - 1); });
    m_earlier->setAccessibleName(tr("Previous period"));
    m_later->setAccessibleName(tr("Next period"));

    row->addSpacing(6);
    row->addWidget(m_earlier);
    row->addWidget(m_later);
    row->addSpacing(6);
    row->addWidget(m_periodText, 1);
    row->addWidget(m_export);
    return row;
}

void TrendCard::showChart(std::shared_ptr<const records::PatientChart> chart)
{
    if (!m_chart) {
        m_spans->button(static_cast<int>(Span::All))->setChecked(true);
        m_stepsBack = 0;
    }
    m_chart = std::move(chart);
    updateTrend();
}

QDate TrendCard::computePeriodEnd(Span span, int steps) const
{
    const QDate latest = m_chart->readings.empty() ? m_chart->loadedAt.date() : m_chart->readings.back().at.date();
    if (span == Span::Year) return latest.addYears(-steps);
    if (span == Span::Month) return latest.addMonths(-steps);
    return latest.addDays(static_cast<qint64>(span == Span::Week ? -7 : -1) * steps);
}

void TrendCard::updateTrend()
{
    const auto span = static_cast<Span>(m_spans->checkedId());
    const bool showsAll = span == Span::All || !m_chart;
    m_period = showsAll ? records::Period{}
                        : records::Period{computePeriodEnd(span, m_stepsBack + 1).addDays(1),
                                          computePeriodEnd(span, m_stepsBack)};
    m_trend = m_chart ? std::make_shared<const TrendFigure>(*m_chart, m_period) : nullptr;
    m_view->showTrend(m_trend);
    m_earlier->setEnabled(!showsAll && !m_chart->readings.empty() &&
                          m_chart->readings.front().at.date() < m_period.from);
    m_later->setEnabled(!showsAll && m_stepsBack > 0);
    m_periodText->setText(m_trend ? RecordFormatter::formatPeriod(m_trend->period()) : QString());
    updateReadout(nullptr);
    emit periodChanged();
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
