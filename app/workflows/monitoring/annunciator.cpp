#include "app/workflows/monitoring/annunciator.h"

namespace sphygma::workflows {

Annunciator::Annunciator(AppContext& app) : m_app(app), m_signal(app) {}

void Annunciator::update(std::span<const clinical::Condition> conditions)
{
    const Seconds now = m_app.clock.elapsed();
    const auto events = m_board.update(conditions, now);
    if (const auto burst = m_board.takeBurst(now)) m_speaker.play(*burst);
    announce(events);
}

void Annunciator::acknowledge()
{
    m_speaker.silence();
    announce(m_board.acknowledge());
}

void Annunciator::pauseSound()
{
    m_speaker.silence();
    m_board.pauseSound(m_app.clock.elapsed());
    emit changed();
}

void Annunciator::clear()
{
    m_speaker.silence();
    announce(m_board.clear());
}

Seconds Annunciator::pauseLeft() const
{
    return m_board.pauseLeft(m_app.clock.elapsed());
}

void Annunciator::announce(const std::vector<clinical::AlarmEvent>& events)
{
    for (const clinical::AlarmEvent& event : events) {
        m_signal.send(event, m_simulated);
        if (!m_app.patient.chart()) continue;
        const QString subject =
            QString::fromLatin1(nameOf(event.condition.kind)) + u' ' + QString::fromLatin1(nameOf(event.change));
        // The alarm is not held up by a trail that cannot be written; the session reports that.
        m_app.database.run(
            *this,
            [subject, patient = m_app.patient.chart()->patient.key](records::Records& records) {
                return records.note(records::Right::Care, records::Action::Alarm, patient, subject);
            },
            [](const Result<void>&) {});
    }
    emit changed();
}

} // namespace sphygma::workflows

#include "moc_annunciator.cpp"
