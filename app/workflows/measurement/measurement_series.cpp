#include "app/workflows/measurement/measurement_series.h"

namespace sphygma::workflows {

MeasurementSeries::MeasurementSeries(SeriesPlan plan, records::Clock clock)
    : m_plan(std::move(plan)),
      m_clock(std::move(clock)),
      m_tag{QUuid::createUuid(), m_plan.procedure.procedure},
      m_begunAt(m_clock.now()),
      m_schedule(std::in_place, m_plan.procedure, m_clock.elapsed())
{}

records::Reading MeasurementSeries::circumstances() const
{
    records::Reading reading = m_plan.circumstances;
    reading.patient = m_plan.patient.key;
    if (!m_schedule || m_tag.procedure == clinical::ProcedureKind::Single) return reading;
    reading.arm = m_schedule->step().arm;
    reading.posture = m_schedule->step().posture;
    reading.series = m_tag;
    return reading;
}

void MeasurementSeries::proceed()
{
    if (m_schedule) m_schedule->proceed(m_clock.elapsed());
}

void MeasurementSeries::beginReading()
{
    if (m_schedule) m_schedule->beginReading(m_clock.elapsed());
}

void MeasurementSeries::addReading(const records::Reading& reading, const records::Preferences& preferences)
{
    if (!m_schedule) return;
    m_readings.push_back(reading);
    m_summary = evaluateSeries(m_tag, m_readings, m_plan.patient, preferences);
    if (reading.irregular && !m_plan.procedure.seriesLength)
        m_schedule->setSeriesLength(clinical::irregularSeriesLength);
    m_schedule->endReading(isUsablePressure(reading) ? reading.vitals : std::nullopt, m_clock.elapsed());
    m_complete = m_schedule->state() == clinical::ProcedureSchedule::State::Complete;
    if (m_complete) end();
}

bool MeasurementSeries::accepts(const records::Reading& manual) const
{
    // A manually entered time is rounded down to the minute.
    constexpr qint64 toleranceS = 60;
    const records::Reading asked = circumstances();
    return manual.vitals && m_schedule && m_schedule->state() != clinical::ProcedureSchedule::State::Measuring &&
           manual.patient == asked.patient && manual.arm == asked.arm && manual.posture == asked.posture &&
           manual.setting == asked.setting && manual.at.secsTo(m_begunAt) < toleranceS;
}

void MeasurementSeries::applyCorrections(const records::PatientChart& chart)
{
    for (records::Reading& taken : m_readings) {
        const auto stored = std::ranges::find(chart.readings, taken.uid, &records::Reading::uid);
        // A reading that has a key was in the chart before, so it has been moved to another patient.
        if (stored != chart.readings.end())
            taken = *stored;
        else if (taken.key != records::ReadingKey{})
            taken.series.reset();
    }
    m_summary = evaluateSeries(m_tag, m_readings, chart.patient, chart.preferences);
}

} // namespace sphygma::workflows
