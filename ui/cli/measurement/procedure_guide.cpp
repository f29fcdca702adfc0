#include "ui/cli/measurement/procedure_guide.h"

#include "ui/cli/devices/device_task.h"
#include "ui/presentation/text/round_wording.h"

namespace sphygma::cli {

void ProcedureGuide::update()
{
    if (const device::Snapshot* progress = m_measurement.progress()) m_printer.showStatus(formatProgress(*progress));
    const clinical::Schedule* schedule = m_measurement.schedule();
    if (schedule == nullptr || schedule->plan().procedure == clinical::Procedure::Single) return;
    if (m_measurement.isMeasuring()) {
        m_instruction.clear();
        // An Enter that was pressed during a reading must not confirm the next step before it is shown.
        while (platform::isTerminal(stdin) && m_input.takeLine()) {
        }
        return;
    }
    const Seconds now = m_clock.elapsed();
    if (schedule->isDue(now)) return;

    using enum clinical::Schedule::State;
    const ui::Guidance guidance = ui::RoundWording::of(*schedule, now);
    const bool counting = schedule->state() == Counting;
    const QString instruction = schedule->state() == AwaitingRepeat
                                    ? QStringLiteral("That gave no reading to rely on. Check the cuff.")
                                    : guidance.instruction;
    if (std::exchange(m_instruction, instruction) != instruction)
        m_printer.print(guidance.step.toStdString() + "\n  " + instruction.toStdString() +
                        (counting ? " Enter measures at once.\n" : " Press Enter to go on.\n"));
    m_printer.showStatus(guidance.countdown.toStdString());
    if (m_input.takeLine()) {
        m_measurement.proceed();
    } else if (!counting && m_input.atEnd()) {
        m_ranOutOfInput = true;
        m_measurement.stop();
    }
}

} // namespace sphygma::cli
