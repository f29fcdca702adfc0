#include "app/workflows/monitoring/annunciator.h"

namespace sphygma::workflows {

Annunciator::Annunciator(AppContext& app) : m_app(app), m_forwarder(app) {}

void Annunciator::update(std::span<const clinical::AlarmCondition> conditions)
{
    const Seconds now = m_app.clock.elapsed();
    const auto events = m_board.update(conditions, now);
    if (const auto burst = m_board.takeBurst(now)) m_player.play(*burst);
    announce(events);
}

void Annunciator::acknowledge()
{
    m_player.silence();
    announce(m_board.acknowledge());
}

void Annunciator::pauseSound()
{
    m_player.silence();
    m_board.pauseSound(m_app.clock.elapsed());
    emit changed();
}

void Annunciator::clear()
{
    m_player.silence();
    announce(m_board.clear());
}

Seconds Annunciator::remainingSoundPause() const
{
    return m_board.pauseLeft(m_app.clock.elapsed());
}

void Annunciator::announce(const std::vector<clinical::AlarmEvent>& events)
{
    for (const clinical::AlarmEvent& event : events) {
        m_forwarder.send(event, m_simulated);
        if (!m_app.patient.chart()) continue;
        const QString subject =
            QString::fromLatin1(toString(event.condition.kind)) + u' ' + QString::fromLatin1(toString(event.change));
        // A failure to write the audit trail must not delay the alarm. The session reports that failure.
        m_app.database.run(
            *this,
            [subject, patient = m_app.patient.chart()->patient.key](records::Records& records) {
                return records.logAccess(records::Permission::PatientCare, records::AuditAction::Alarm, patient,
                                         subject);
            },
            [](const Result<void>&) {});
    }
    emit changed();
}

} // namespace sphygma::workflows

#include "moc_annunciator.cpp"
