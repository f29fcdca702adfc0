#include "device/simulator/setup.h"

#include "core/base/paths.h"
#include "core/formats/read_recording.h"
#include "core/trigger/values.h"
#include "device/base/options.h"

namespace sphygma::simulator {

namespace {

Result<std::shared_ptr<const Channel>> spo2In(const std::string& name)
{
    const std::filesystem::path file = pathFromUtf8(name);
    const auto recording = formats::readRecording(file);
    if (!recording) return std::unexpected(recording.error());
    const Channel* spo2 = trigger::readyMadeIn(*recording, {});
    if (spo2 == nullptr) return failIn(file, {ErrorKind::NoChannel, Message::tr("It has no SpO2 channel.")});
    return std::make_shared<const Channel>(*spo2);
}

} // namespace

Result<Setup> parseSetup(std::string_view options)
{
    return parseSetup(device::Options(options));
}

Result<Setup> parseSetup(device::Options given)
{
    Setup setup;
    Patient& patient = setup.patient;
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
    given.choice("night", setup.sleep, "auto on off");
    given.number("wake", setup.night.wakesAfterHours, 0.5, 48);
    given.number("dip", setup.night.dipPercent, -20, 35);
    given.number("apnoeas", setup.night.apnoeasPerHour, 0, 60);
    given.number("surge", setup.night.surge, 0, 80);
    std::string spo2File;
    given.text("spo2-from", spo2File);
    given.choice("finger", setup.finger, "other same");
    given.number("away", setup.awayAtHours, 0, 48);
    given.number("away-for", setup.awayForHours, 0, 48);
    given.text("serial", setup.serial);
    if (const auto understood = given.finish(); !understood) return std::unexpected(understood.error());
    if (patient.systolic < patient.diastolic + 5)
        return fail(ErrorKind::Usage,
                    Message::tr("The simulated systolic pressure, %1, must lie above the diastolic, %2.")
                        .arg(patient.systolic)
                        .arg(patient.diastolic));
    if (setup.fault == Fault::Fibrillation) patient.beatScatter = 0.2;
    if (spo2File.empty()) return setup;
    const auto spo2 = spo2In(spo2File);
    if (!spo2) return std::unexpected(spo2.error());
    setup.night.spo2 = *spo2;
    setup.sleep = Sleep::On;
    return setup;
}

} // namespace sphygma::simulator
