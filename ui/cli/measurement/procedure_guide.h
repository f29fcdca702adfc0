#pragma once

#include "app/workflows/measurement/spot_measurement.h"
#include "ui/cli/common/console.h"

namespace sphygma::cli {

/// Tells the user what a measurement is doing and what to do next. During a guided procedure, a line on standard input
/// confirms a cue, repeats a failed reading, or skips a countdown.
class ProcedureGuide {
public:
    ProcedureGuide(workflows::SpotMeasurement& measurement, records::Clock clock)
        : m_measurement(measurement), m_clock(std::move(clock))
    {}

    void update();
    void clearStatus() { m_printer.showStatus({}); }
    /// Whether the procedure was stopped because it needed a confirmation after the input had ended.
    bool ranOutOfInput() const { return m_ranOutOfInput; }

private:
    workflows::SpotMeasurement& m_measurement;
    records::Clock m_clock;
    ProgressPrinter m_printer;
    LineReader m_input;
    QString m_instruction;
    bool m_ranOutOfInput = false;
};

} // namespace sphygma::cli
