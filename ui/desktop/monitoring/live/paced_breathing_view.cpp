#include "ui/desktop/monitoring/live/paced_breathing_view.h"

#include "ui/desktop/widgets/style.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/formatter.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace sphygma::ui {

/// A circle whose radius follows the prescribed breath, with the instruction at its centre.
class PacedBreathingView::PacerCircle : public QWidget {
public:
    void showBreath(Fraction fullness, const QString& text)
    {
        m_fullness = fullness;
        m_text = text;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Palette& colours = themePalette(currentTheme());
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
        painter.setFont(makeFont(20, QFont::DemiBold));
        painter.drawText(rect(), Qt::AlignCenter, m_text);
    }

private:
    Fraction m_fullness = 0;
    QString m_text;
};

PacedBreathingView::PacedBreathingView(workflows::LiveMonitor& monitor)
    : m_monitor(monitor),
      m_circle(new PacerCircle),
      m_statusLabel(makeLabel("muted")),
      m_button(makeButton("pace", {})),
      m_summary(new TextTable("paceSummary", tr("Comparison of the minute before the exercise with its last minute"),
                              {{tr("1-minute mean")},
                               {tr("Before"), 70},
                               {tr("After"), 70},
                               {/*: Column title (noun): after minus before. */ tr("Change"), 70}}))
{
    setStyleClass(*this, "card");
    m_statusLabel->setObjectName("paceState");
    m_statusLabel->setWordWrap(true);
    m_circle->setAccessibleName(tr("Breathing pacer"));
    auto* row = new QHBoxLayout;
    row->addWidget(m_statusLabel, 1);
    row->addWidget(m_button);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(20, 14, 16, 14);
    column->addWidget(m_circle, 1);
    column->addWidget(m_summary, 1);
    column->addLayout(row);

    connect(m_button, &QPushButton::clicked, this, &PacedBreathingView::toggleExercise);
    connect(&monitor, &workflows::LiveMonitor::updated, this, &PacedBreathingView::updatePace);
    connect(&monitor, &workflows::LiveMonitor::runningChanged, this, &PacedBreathingView::reset);
    connect(&m_frameTimer, &QTimer::timeout, this, [this] {
        const auto [fullness, rising] = m_pacer.value().breathAt(m_monitor.signalBuffer().end());
        //: Instruction to breathe in. It must fit inside a small circle.
        m_circle->showBreath(
            fullness,
            rising ? tr("Inhale") : /*: Instruction to breathe out. It must fit inside a small circle. */ tr("Exhale"));
    });
    reset();
}

void PacedBreathingView::reset()
{
    m_pacer.reset();
    m_frameTimer.stop();
    m_summary->hide();
    m_circle->show();
    m_circle->showBreath(0, {});
    m_button->setText(tr("B&egin"));
    m_statusLabel->setText(tr("The patient breathes gently in time with the circle for at least five minutes. The pace "
                              "adapts to the blood pressure response. Stop if the patient feels dizzy."));
}

void PacedBreathingView::toggleExercise()
{
    if (m_pacer) {
        showSummary();
        return;
    }
    reset();
    const cuffless::StreamingEstimator& estimator = m_monitor.estimator();
    const Seconds now = m_monitor.signalBuffer().end();
    const auto before = summarizeLastMinute(estimator.beats(), now);
    if (!before || !estimator.latestWindow()) {
        m_statusLabel->setText(tr("Wait for 30 seconds of estimates, which are needed as a baseline."));
        return;
    }
    m_before = *before;
    m_calibratedAt = estimator.calibratedAt();
    m_pacer.emplace(now, estimator.latestWindow()->breathing);
    m_frameTimer.start(std::chrono::milliseconds(40));
    //: Button: end the exercise.
    m_button->setText(tr("&End"));
    updatePace();
}

void PacedBreathingView::updatePace()
{
    if (!m_pacer) return;
    if (!m_monitor.hasSignal()) {
        reset();
        m_statusLabel->setText(tr("The exercise ended because the signal was lost."));
        return;
    }
    const Seconds now = m_monitor.signalBuffer().end();
    m_pacer->updatePace(m_monitor.estimator().beats(), now);
    m_statusLabel->setText(
        tr("%1 breaths/min, %2 min elapsed")
            .arg(Formatter::number(m_pacer->pace(), 1), Formatter::formatMinutesSeconds(now - m_pacer->start())));
}

void PacedBreathingView::showSummary()
{
    const Seconds now = m_monitor.signalBuffer().end();
    const Seconds duration = now - m_pacer.value().start();
    const PerMinute pace = m_pacer->pace();
    const auto after = duration >= 60 ? summarizeLastMinute(m_monitor.estimator().beats(), now) : std::nullopt;
    reset();
    if (!after) {
        m_statusLabel->setText(tr("No summary: at least one minute of exercise with a good signal is required."));
        return;
    }
    std::vector<std::vector<TableCell>> rows;
    const auto add = [&](const QString& name, double cuffless::MinuteSummary::* value, int decimals) {
        const double change = *after.*value - m_before.*value;
        if (std::isnan(change)) return;
        rows.push_back({{name},
                        {Formatter::number(m_before.*value, decimals)},
                        {Formatter::number(*after.*value, decimals)},
                        {Formatter::number(change, decimals), TableCell::Weight::Strong}});
    };
    // A new calibration shifts the estimate, so pressures from before and after it cannot be compared.
    const bool comparable = m_calibratedAt == m_monitor.estimator().calibratedAt();
    if (comparable) {
        add(tr("Systolic, estimated"), &cuffless::MinuteSummary::systolic, 0);
        add(tr("Diastolic, estimated"), &cuffless::MinuteSummary::diastolic, 0);
        // Without a calibration only the change is known.
        for (std::vector<TableCell>& row : rows)
            if (!m_calibratedAt) row[1].text = row[2].text = QStringLiteral("–");
    }
    add(tr("Heart rate"), &cuffless::MinuteSummary::heartRate, 0);
    add(tr("Vagal tone"), &cuffless::MinuteSummary::vagalTone, 2);
    m_summary->setRows(rows.size(), [rows](std::size_t row) { return rows[row]; });
    m_circle->hide();
    m_summary->show();
    m_statusLabel->setText(tr("Duration %1 min, final rate %2 breaths/min.")
                               .arg(Formatter::formatMinutesSeconds(duration), Formatter::number(pace, 1)) +
                           u' ' +
                           (comparable ? tr("Only a cuff reading can confirm a change in blood pressure.")
                                       : tr("The calibration changed, so the pressures are not compared.")));
}

} // namespace sphygma::ui
