#include "ui/desktop/patients/trend_card.h"

#include "ui/desktop/plots/export_button.h"
#include "ui/desktop/plots/trend_view.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QButtonGroup>

namespace sphygma::ui {

TrendCard::TrendCard(JobPool& pool)
    : m_view(new TrendView),
      m_spans(new QButtonGroup(this)),
      m_earlier(makeButton("earlier", QStringLiteral("‹"), "small")),
      m_later(makeButton("later", QStringLiteral("›"), "small")),
      m_periodText(new ElidedLabel("small")),
      m_readOut(new ElidedLabel("small")),
      m_export(new ExportButton(pool, [this] { return m_trend ? m_trend->figure() : Figure(); }))
{
    setLook(*this, "card");
    m_readOut->setObjectName("trendReadOut");
    m_export->setObjectName("exportTrend");
    connect(m_view, &TrendView::pointedAt, this, &TrendCard::readOut);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 10, 12, 8);
    column->setSpacing(2);
    column->addLayout(makeControls());
    column->addWidget(m_view, 1);
    column->addWidget(m_readOut);
}

QLayout* TrendCard::makeControls()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    const auto offer = [this, row](const char* name, const QString& text, Span span) {
        auto* button = makeButton(name, text, "tab");
        button->setCheckable(true);
        button->setChecked(span == Span::All);
        m_spans->addButton(button, static_cast<int>(span));
        row->addWidget(button);
    };
    offer("day", tr("Day"), Span::Day);
    offer("week", tr("Week"), Span::Week);
    offer("month", tr("Month"), Span::Month);
    offer("year", tr("Year"), Span::Year);
    offer("all", tr("All"), Span::All);
    const auto goBack = [this](int steps) {
        m_stepsBack = steps;
        draw();
    };
    connect(m_spans, &QButtonGroup::idClicked, this, [goBack] { goBack(0); });
    connect(m_earlier, &QPushButton::clicked, this, [this, goBack] { goBack(m_stepsBack + 1); });
    connect(m_later, &QPushButton::clicked, this, [this, goBack] { goBack(m_stepsBack - 1); });
    m_earlier->setAccessibleName(tr("Earlier"));
    m_later->setAccessibleName(tr("Later"));

    row->addSpacing(6);
    row->addWidget(m_earlier);
    row->addWidget(m_later);
    row->addSpacing(6);
    row->addWidget(m_periodText, 1);
    row->addWidget(m_export);
    return row;
}

void TrendCard::showChart(std::shared_ptr<const records::Chart> chart)
{
    if (!m_chart) {
        m_spans->button(static_cast<int>(Span::All))->setChecked(true);
        m_stepsBack = 0;
    }
    m_chart = std::move(chart);
    draw();
}

QDate TrendCard::lastDayOf(Span span, int steps) const
{
    const QDate latest = m_chart->readings.empty() ? m_chart->loadedAt.date() : m_chart->readings.back().at.date();
    if (span == Span::Year) return latest.addYears(-steps);
    if (span == Span::Month) return latest.addMonths(-steps);
    return latest.addDays(static_cast<qint64>(span == Span::Week ? -7 : -1) * steps);
}

void TrendCard::draw()
{
    const auto span = static_cast<Span>(m_spans->checkedId());
    const bool whole = span == Span::All || !m_chart;
    m_period = whole ? records::Period{}
                     : records::Period{lastDayOf(span, m_stepsBack + 1).addDays(1), lastDayOf(span, m_stepsBack)};
    m_trend = m_chart ? std::make_shared<const Trend>(*m_chart, m_period) : nullptr;
    m_view->showTrend(m_trend);
    m_earlier->setEnabled(!whole && !m_chart->readings.empty() && m_chart->readings.front().at.date() < m_period.from);
    m_later->setEnabled(!whole && m_stepsBack > 0);
    m_periodText->setText(m_trend ? RecordWording::of(m_trend->period()) : QString());
    readOut(nullptr);
    emit periodChanged();
}

void TrendCard::readOut(const records::Reading* reading)
{
    QStringList facts;
    if (reading != nullptr && m_chart)
        facts = {RecordWording::of(reading->at),
                 tr("%1 mmHg, pulse %2")
                     .arg(RecordWording::markedPressure(*reading, m_chart->preferences.limits),
                          RecordWording::markedPulse(*reading, m_chart->preferences.limits)),
                 RecordWording::circumstancesOf(*reading)};
    else if (m_trend)
        facts = {m_trend->bandsCaption(), tr("A click on a point opens its curves")};
    m_readOut->setText(Wording::row(facts));
}

} // namespace sphygma::ui
