#include "ui/desktop/monitoring/live/alarm_bar.h"

#include "app/workflows/monitoring/annunciator.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/pulse_wave_formatter.h"

#include <QPushButton>

namespace sphygma::ui {

AlarmBar::AlarmBar(workflows::Annunciator& annunciator)
    : m_annunciator(annunciator),
      //: Button: silence the alarm sound for a limited time.
      m_pause(addButton("pauseSound", tr("Pause audio"))),
      m_acknowledge(addButton("acknowledgeAlarm", tr("Acknowledge  (F8)")))
{
    setObjectName("alarmBar");
    bindButton(*m_acknowledge, *addShortcutAction(*m_acknowledge, "acknowledgeAlarmCommand", m_acknowledge->text(),
                                                  Qt::Key_F8, [this] { m_annunciator.acknowledge(); }));
    connect(m_pause, &QPushButton::clicked, &annunciator, &workflows::Annunciator::pauseSound);
    connect(&annunciator, &workflows::Annunciator::changed, this, &AlarmBar::updateAlarms);
    connect(&m_flashTimer, &QTimer::timeout, this, [this] { setHighlighted(m_lit = !m_lit); });
}

void AlarmBar::updateAlarms()
{
    const std::vector<clinical::Alarm> alarms = m_annunciator.alarms();
    QStringList lines;
    auto highest = clinical::AlarmPriority::Low;
    for (const auto& [condition, present, acknowledged] : alarms) {
        const clinical::AlarmPriority priority = alarmPriority(condition.kind);
        highest = std::max(highest, priority);
        const QString words =
            QString(static_cast<int>(priority) + 1, u'*') + u' ' + PulseWaveFormatter::describeAlarm(condition);
        //: %1 is the text of an alarm whose condition has ended.
        lines.append(present ? words : tr("%1 No longer active.").arg(words));
    }
    const bool unacknowledged = !alarms.empty() && !alarms.front().acknowledged;
    if (const QString first = unacknowledged ? QString::fromLatin1(toString(alarms.front().condition.kind)) : QString();
        std::exchange(m_announcedAlarm, first) != first)
        announceToScreenReader(lines.value(0));
    const Seconds paused = m_annunciator.remainingSoundPause();
    //: %1 is the remaining time in minutes and seconds.
    if (paused > 0) lines.append(tr("Alarm audio is paused for %1 min.").arg(Formatter::formatMinutesSeconds(paused)));
    if (const auto problem = m_annunciator.soundError(); problem && unacknowledged)
        lines.append(Formatter::formatMessage(problem->message));
    m_acknowledge->setVisible(unacknowledged);
    m_pause->setVisible(unacknowledged && paused == 0);
    const Tint tint = std::array{Tint::Cyan, Tint::Yellow, Tint::Red}.at(static_cast<std::size_t>(highest));
    setMessage(tint, alarms.empty() ? QString() : lines.join(u'\n'));

    // The bar flashes at 2 Hz for a high priority and at 0.6 Hz for a medium one. It is steady for a low priority.
    const int halfPeriodMs =
        unacknowledged
            ? std::array{0, 830, 250}.at(static_cast<std::size_t>(alarmPriority(alarms.front().condition.kind)))
            : 0;
    if (halfPeriodMs == 0) {
        m_flashTimer.stop();
        setHighlighted(m_lit = false);
    } else if (!m_flashTimer.isActive() || m_flashTimer.interval() != halfPeriodMs) {
        m_flashTimer.start(halfPeriodMs);
        setHighlighted(m_lit = true);
    }
}

} // namespace sphygma::ui
