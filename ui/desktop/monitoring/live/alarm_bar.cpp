#include "ui/desktop/monitoring/live/alarm_bar.h"

#include "app/workflows/monitoring/annunciator.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/presentation/text/pulse_wording.h"
#include "ui/presentation/text/wording.h"

#include <QPushButton>

namespace sphygma::ui {

AlarmBar::AlarmBar(workflows::Annunciator& annunciator)
    : m_annunciator(annunciator),
      m_pause(addButton("pauseSound", tr("Pause the sound"))),
      m_acknowledge(addButton("acknowledgeAlarm", tr("Acknowledge  (F8)")))
{
    setObjectName("alarmBar");
    bindButton(*m_acknowledge, *addCommand(*m_acknowledge, "acknowledgeAlarmCommand", m_acknowledge->text(), Qt::Key_F8,
                                           [this] { m_annunciator.acknowledge(); }));
    connect(m_pause, &QPushButton::clicked, &annunciator, &workflows::Annunciator::pauseSound);
    connect(&annunciator, &workflows::Annunciator::changed, this, &AlarmBar::follow);
    connect(&m_flash, &QTimer::timeout, this, [this] { setLit(m_lit = !m_lit); });
}

void AlarmBar::follow()
{
    const std::vector<clinical::Alarm> alarms = m_annunciator.alarms();
    QStringList lines;
    auto highest = clinical::Priority::Low;
    for (const auto& [condition, present, acknowledged] : alarms) {
        const clinical::Priority priority = priorityOf(condition.kind);
        highest = std::max(highest, priority);
        const QString words = QString(static_cast<int>(priority) + 1, u'*') + u' ' + PulseWording::of(condition);
        lines.append(present ? words : tr("%1 It has ended.").arg(words));
    }
    const bool unheard = !alarms.empty() && !alarms.front().acknowledged;
    if (const QString first = unheard ? QString::fromLatin1(nameOf(alarms.front().condition.kind)) : QString();
        std::exchange(m_spoken, first) != first)
        speak(lines.value(0));
    const Seconds paused = m_annunciator.pauseLeft();
    if (paused > 0) lines.append(tr("The sound is paused for %1 min.").arg(Wording::minutesOf(paused)));
    if (const auto problem = m_annunciator.soundProblem(); problem && unheard)
        lines.append(Wording::of(problem->message));
    m_acknowledge->setVisible(unheard);
    m_pause->setVisible(unheard && paused == 0);
    const Tint tint = std::array{Tint::Cyan, Tint::Yellow, Tint::Red}.at(static_cast<std::size_t>(highest));
    say(tint, alarms.empty() ? QString() : lines.join(u'\n'));

    // 2 Hz for a high priority, and 0.6 Hz for a medium one.
    const int halfPeriodMs =
        unheard ? std::array{0, 830, 250}.at(static_cast<std::size_t>(priorityOf(alarms.front().condition.kind))) : 0;
    if (halfPeriodMs == 0) {
        m_flash.stop();
        setLit(m_lit = false);
    } else if (!m_flash.isActive() || m_flash.interval() != halfPeriodMs) {
        m_flash.start(halfPeriodMs);
        setLit(m_lit = true);
    }
}

} // namespace sphygma::ui
