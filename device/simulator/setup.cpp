#include "device/simulator/setup.h"

#include "device/link/options.h"

namespace sphygma::simulator {

Result<Setup> parseSetup(std::string_view options)
{
    Setup setup;
    Patient& patient = setup.patient;
    device::Options given(options);
    given.number("systolic", patient.systolic, 40, 320);
    given.number("diastolic", patient.diastolic, 20, 220);
    given.number("pulse", patient.pulse, 30, 220);
    given.number("baroreflex", patient.baroreflexMsPerMmHg, 0, 50);
    given.number("arrhythmia", patient.sinusArrhythmia, 0, 0.2);
    given.number("breathing", patient.breathing, 4, 40);
    given.number("spo2", patient.spo2Percent, 50, 100);
    given.choice("cuff", setup.cuff, "shell air");
    given.wholeNumber("seed", setup.seed, 0, UINT32_MAX);
    given.speed(setup.speed);
    given.choice("fault", setup.fault,
                 "none leak loose motion fibrillation pump-stuck valve-stuck sensor-stuck noisy-line unplug");
    given.number("leak", setup.leakMmHgPerMinuteAt250, 0, 100'000);
    given.number("offset", setup.sensorOffset, -50, 50);
    given.number("gain", setup.sensorGain, 0.5, 1.5);
    if (const auto understood = given.finish(); !understood) return std::unexpected(understood.error());
    if (patient.systolic < patient.diastolic + 5)
        return fail(ErrorKind::Usage,
                    Message::tr("The simulated systolic pressure, %1, must lie above the diastolic, %2.")
                        .arg(patient.systolic)
                        .arg(patient.diastolic));
    if (setup.fault == Fault::Fibrillation) patient.beatScatter = 0.2;
    return setup;
}

} // namespace sphygma::simulator
