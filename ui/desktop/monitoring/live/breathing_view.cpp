#include "ui/desktop/monitoring/live/breathing_view.h"

#include "ui/desktop/widgets/style.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/reflex_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace sphygma::ui {

class BreathingView::Circle : public QWidget {
public:
    void showBreath(Fraction fullness, const QString& words)
    {
        m_fullness = fullness;
        m_words = words;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Palette& colours = paletteOf(currentTheme());
        const QPointF centre = QRectF(rect()).center();
        const double full = std::min(width(), height()) / 2.0 - 3;
        const double radius = std::lerp(0.45 * full, full, m_fullness);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(colours.border);
        painter.drawEllipse(centre, full, full);
        painter.setPen(QPen(colours.accent, 2));
        painter.setBrush(colours.accentSoft);
        painter.drawEllipse(centre, radius, radius);
        painter.setPen(colours.text);
        painter.setFont(fontOf(20, QFont::DemiBold));
        painter.drawText(rect(), Qt::AlignCenter, m_words);
    }

private:
    Fraction m_fullness = 0;
    QString m_words;
};

BreathingView::BreathingView(workflows::LiveMonitor& monitor)
    : m_monitor(monitor),
      m_circle(new Circle),
      m_words(makeLabel("muted")),
      m_button(makeButton("pace", {})),
      m_summary(new TextTable("paceSummary", tr("The minute before the exercise, and its last"),
                              {{tr("Mean of a minute")}, {tr("Before"), 70}, {tr("After"), 70}, {tr("Change"), 70}}))
{
    setLook(*this, "card");
    m_words->setObjectName("paceState");
    m_words->setWordWrap(true);
    m_circle->setAccessibleName(tr("The pace of breathing"));
    auto* row = new QHBoxLayout;
    row->addWidget(m_words, 1);
    row->addWidget(m_button);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(20, 14, 16, 14);
    column->addWidget(m_circle, 1);
    column->addWidget(m_summary, 1);
    column->addLayout(row);

    connect(m_button, &QPushButton::clicked, this, &BreathingView::toggle);
    connect(&monitor, &workflows::LiveMonitor::updated, this, &BreathingView::follow);
    connect(&monitor, &workflows::LiveMonitor::runningChanged, this, &BreathingView::reset);
    connect(&m_frames, &QTimer::timeout, this, [this] {
        const auto [fullness, rising] = m_pacer.value().breathAt(m_monitor.recent().end());
        m_circle->showBreath(fullness, rising ? tr("In") : tr("Out"));
    });
    reset();
}

void BreathingView::reset()
{
    m_pacer.reset();
    m_frames.stop();
    m_summary->hide();
    m_circle->show();
    m_circle->showBreath(0, {});
    m_button->setText(tr("B&egin"));
    m_words->setText(tr("The patient breathes gently with the circle, for five minutes or more. The pace follows the "
                        "pressure's answer. Stop if they feel dizzy."));
}

void BreathingView::toggle()
{
    if (m_pacer) {
        showSummary();
        return;
    }
    reset();
    const cuffless::Watch& watch = m_monitor.watch();
    const Seconds now = m_monitor.recent().end();
    const auto before = minuteBefore(watch.beats(), now);
    if (!before || !watch.glance()) {
        m_words->setText(tr("It takes half a minute of estimates first, to compare with."));
        return;
    }
    m_before = *before;
    m_calibratedAt = watch.calibratedAt();
    m_pacer.emplace(now, watch.glance()->breathing);
    m_frames.start(std::chrono::milliseconds(40));
    m_button->setText(tr("&End"));
    follow();
}

void BreathingView::follow()
{
    if (!m_pacer) return;
    if (!m_monitor.hasSignal()) {
        reset();
        m_words->setText(tr("The exercise has ended, since the signal was lost."));
        return;
    }
    const Seconds now = m_monitor.recent().end();
    m_pacer->follow(m_monitor.watch().beats(), now);
    m_words->setText(tr("%1 breaths a minute, for %2 min so far")
                         .arg(Wording::number(m_pacer->pace(), 1), Wording::minutesOf(now - m_pacer->start())));
}

void BreathingView::showSummary()
{
    const Seconds now = m_monitor.recent().end();
    const Seconds lasted = now - m_pacer.value().start();
    const PerMinute pace = m_pacer->pace();
    const auto after = lasted >= 60 ? minuteBefore(m_monitor.watch().beats(), now) : std::nullopt;
    reset();
    if (!after) {
        m_words->setText(tr("There is no summary: it takes a minute of the exercise, with a good signal."));
        return;
    }
    std::vector<std::vector<Cell>> rows;
    const auto add = [&](const QString& name, double cuffless::MinuteSummary::* value, int decimals) {
        const double change = *after.*value - m_before.*value;
        if (std::isnan(change)) return;
        rows.push_back({{name},
                        {Wording::number(m_before.*value, decimals)},
                        {Wording::number(*after.*value, decimals)},
                        {Wording::number(change, decimals), Cell::Weight::Strong}});
    };
    // A calibration moves the estimate by itself.
    const bool comparable = m_calibratedAt == m_monitor.watch().calibratedAt();
    if (comparable) {
        add(tr("Systolic, estimated"), &cuffless::MinuteSummary::systolic, 0);
        add(tr("Diastolic, estimated"), &cuffless::MinuteSummary::diastolic, 0);
        // Without a calibration only the change is known.
        for (std::vector<Cell>& row : rows)
            if (!m_calibratedAt) row[1].text = row[2].text = QStringLiteral("–");
    }
    add(tr("Heart rate"), &cuffless::MinuteSummary::heartRate, 0);
    add(tr("Vagal tone"), &cuffless::MinuteSummary::vagalTone, 2);
    m_summary->setRows(rows.size(), [rows](std::size_t row) { return rows[row]; });
    m_circle->hide();
    m_summary->show();
    m_words->setText(
        tr("%1 min, ending at %2 breaths a minute.").arg(Wording::minutesOf(lasted), Wording::number(pace, 1)) + u' ' +
        (comparable ? tr("Only the cuff can confirm a change of pressure.")
                    : tr("The calibration changed, so the pressures are not compared.")));
}

} // namespace sphygma::ui
