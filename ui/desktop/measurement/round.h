#pragma once

#include "app/records/readings/readings.h"
#include "app/records/readings/summary.h"
#include "core/clinical/schedule.h"

#include <QObject>

namespace sphygma::ui {

class Desk;

/// The readings taken of the open patient, one by one or in a guided procedure. Each goes to the records at once.
class Round : public QObject {
    Q_OBJECT

public:
    explicit Round(Desk& desk) : m_desk(desk) {}

    /// Needs an open patient.
    void begin(const clinical::ProcedurePlan& plan, std::optional<clinical::CuffSize> cuff);
    void proceed();
    /// What it has found so far stays.
    void end();
    /// Ends it, and forgets what it found.
    void reset();

    /// Null unless it is running.
    const clinical::Schedule* schedule() const { return m_schedule ? &*m_schedule : nullptr; }
    bool isDue() const;
    /// Whose reading the present step is, and how it is taken. It has no time yet.
    records::Reading circumstances() const;
    const std::optional<records::SeriesFinding>& finding() const { return m_finding; }

    void beginReading();
    /// With none, the user has stopped it, and the procedure ends too.
    void endReading(const std::optional<records::NewReading>& fresh);
    /// It takes the place of the step that is next, if it was taken as that step asks.
    void addTyped(records::NewReading fresh);

    /// Takes in the corrections that were made to its readings.
    void follow(const records::Chart& chart);

signals:
    void changed();

private:
    Desk& m_desk;
    std::optional<clinical::Schedule> m_schedule;
    records::Patient m_patient;
    records::SeriesTag m_series;
    QDateTime m_begunAt;
    std::optional<clinical::CuffSize> m_cuff;
    std::vector<records::Reading> m_taken;
    std::optional<records::SeriesFinding> m_finding;
};

} // namespace sphygma::ui
