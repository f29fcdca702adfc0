#include "ui/cli/measurement/procedure_guide.h"

#include "ui/cli/devices/device_task.h"
#include "ui/presentation/text/procedure_formatter.h"

namespace sphygma::cli {

void ProcedureGuide::update()
{
    if (const device::DeviceSnapshot* progress = m_measurement.progress())
        m_printer.showStatus(formatProgress(*progress));
    const clinical::ProcedureSchedule* schedule = m_measurement.schedule();
    if (schedule == nullptr || schedule->plan().procedure == clinical::ProcedureKind::Single) return;
    if (m_measurement.isMeasuring()) {
        m_instruction.clear();
        // An Enter that was pressed during a reading must not confirm the next step before it is shown.
        while (platform::isTerminal(stdin) && m_input.takeLine()) {
        }
        return;
    }
    const Seconds now = m_clock.elapsed();
    if (schedule->isDue(now)) return;

    using enum clinical::ProcedureSchedule::State;
    const ui::ProcedureGuidance guidance = ui::ProcedureFormatter::makeGuidance(*schedule, now);
    const bool counting = schedule->state() == CountingDown;
    const QString instruction = schedule->state() == AwaitingRepeat
                                    ? QStringLiteral("The measurement gave no reliable reading. Check the cuff.")
                                    : guidance.instruction;
    if (std::exchange(m_instruction, instruction) != instruction)
        m_printer.print(guidance.step.toStdString() + "\n  " + instruction.toStdString() +
                        (counting ? " Press Enter to measure now.\n" : " Press Enter to continue.\n"));
    m_printer.showStatus(guidance.countdown.toStdString());
    if (m_input.takeLine()) {
        m_measurement.proceed();
    } else if (!counting && m_input.atEnd()) {
        m_ranOutOfInput = true;
        m_measurement.stop();
    }
}

} // namespace sphygma::cli
