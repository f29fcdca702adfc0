#include "ui/desktop/measurement/round.h"

#include "ui/desktop/desk/desk.h"

namespace sphygma::ui {

void Round::begin(const clinical::ProcedurePlan& plan, std::optional<clinical::CuffSize> cuff)
{
    m_patient = m_desk.chart()->patient;
    m_series = {QUuid::createUuid(), plan.procedure};
    m_begunAt = m_desk.clock().now();
    m_cuff = cuff;
    m_taken.clear();
    m_finding.reset();
    m_schedule.emplace(plan, m_desk.clock().elapsed());
    emit changed();
}

void Round::proceed()
{
    if (m_schedule) m_schedule->proceed(m_desk.clock().elapsed());
    emit changed();
}

void Round::end()
{
    m_schedule.reset();
    emit changed();
}

void Round::reset()
{
    m_finding.reset();
    end();
}

bool Round::isDue() const
{
    return m_schedule && m_schedule->isDue(m_desk.clock().elapsed());
}

records::Reading Round::circumstances() const
{
    records::Reading reading;
    reading.patient = m_patient.key;
    reading.user = m_desk.user().value_or(records::User{}).name;
    reading.cuff = m_cuff;
    if (!m_schedule) return reading;
    reading.arm = m_schedule->step().arm;
    reading.posture = m_schedule->step().posture;
    if (m_series.procedure != clinical::Procedure::Single) reading.series = m_series;
    return reading;
}

void Round::beginReading()
{
    if (m_schedule) m_schedule->beginReading(m_desk.clock().elapsed());
}

void Round::endReading(const std::optional<records::NewReading>& fresh)
{
    if (!m_schedule) return;
    if (fresh) {
        const records::Reading& reading = fresh->reading;
        m_desk.saves().add(m_patient, *fresh);
        m_taken.push_back(reading);
        m_finding = findingOf(m_series, m_taken, m_patient, m_desk.preferences());
        m_schedule->endReading(reading.doubtful ? std::nullopt : reading.vitals, m_desk.clock().elapsed());
    }
    if (!fresh || m_schedule->state() == clinical::Schedule::State::Complete) m_schedule.reset();
    emit changed();
}

void Round::follow(const records::Chart& chart)
{
    if (!m_schedule && !m_finding) return;
    for (records::Reading& taken : m_taken) {
        const auto stored = std::ranges::find(chart.readings, taken.uid, &records::Reading::uid);
        // One that has a key was saved, so it has been moved.
        if (stored != chart.readings.end())
            taken = *stored;
        else if (taken.key != records::ReadingKey{})
            taken.series.reset();
    }
    m_finding = findingOf(m_series, m_taken, chart.patient, chart.preferences);
}

void Round::addTyped(records::NewReading fresh)
{
    records::Reading& reading = fresh.reading;
    const records::Reading asked = circumstances();
    const bool fits = m_schedule && m_schedule->state() != clinical::Schedule::State::Measuring &&
                      reading.arm == asked.arm && reading.posture == asked.posture &&
                      reading.setting == asked.setting && reading.at.secsTo(m_begunAt) < 60;
    reading.series = fits ? asked.series : std::nullopt;
    if (fits) {
        beginReading();
        endReading(fresh);
    } else if (m_desk.chart()) {
        m_desk.saves().add(m_desk.chart()->patient, std::move(fresh));
    }
}

} // namespace sphygma::ui
