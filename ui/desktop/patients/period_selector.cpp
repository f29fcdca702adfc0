#include "ui/desktop/patients/period_selector.h"

#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QPushButton>

namespace sphygma::ui {

PeriodSelector::PeriodSelector()
    : m_spans(new QButtonGroup(this)),
      m_earlier(makeButton("earlier", QStringLiteral("‹"), "small")),
      m_later(makeButton("later", QStringLiteral("›"), "small")),
      m_caption(new ElidedLabel("small"))
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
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
        updatePeriod();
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
    row->addWidget(m_caption, 1);
}

void PeriodSelector::setChart(std::shared_ptr<const records::PatientChart> chart)
{
    if (!m_chart) {
        m_spans->button(static_cast<int>(Span::All))->setChecked(true);
        m_stepsBack = 0;
    }
    m_chart = std::move(chart);
    updatePeriod();
}

QDate PeriodSelector::computePeriodEnd(Span span, int steps) const
{
    const QDate latest = m_chart->readings.empty() ? m_chart->loadedAt.date() : m_chart->readings.back().at.date();
    if (span == Span::Year) return latest.addYears(-steps);
    if (span == Span::Month) return latest.addMonths(-steps);
    return latest.addDays(static_cast<qint64>(span == Span::Week ? -7 : -1) * steps);
}

void PeriodSelector::updatePeriod()
{
    const auto span = static_cast<Span>(m_spans->checkedId());
    const bool showsAll = span == Span::All || !m_chart;
    m_period = showsAll ? records::Period{}
                        : records::Period{computePeriodEnd(span, m_stepsBack + 1).addDays(1),
                                          computePeriodEnd(span, m_stepsBack)};
    m_earlier->setEnabled(!showsAll && !m_chart->readings.empty() &&
                          m_chart->readings.front().at.date() < m_period.from);
    m_later->setEnabled(!showsAll && m_stepsBack > 0);
    emit periodChanged();
}

void PeriodSelector::setCaption(const QString& text)
{
    m_caption->setText(text);
}

} // namespace sphygma::ui
