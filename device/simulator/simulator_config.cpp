#include "device/simulator/simulator_config.h"

#include "core/base/paths.h"
#include "core/formats/read_recording.h"
#include "core/trigger/values.h"
#include "device/base/option_parser.h"

namespace sphygma::simulator {

namespace {

Result<std::shared_ptr<const Channel>> loadSpo2Channel(const std::string& name)
{
    const std::filesystem::path file = pathFromUtf8(name);
    const auto recording = formats::readRecording(file);
    if (!recording) return std::unexpected(recording.error());
    const Channel* spo2 = trigger::findPrecomputedChannel(*recording, {});
    if (spo2 == nullptr)
        return failInFile(file, {ErrorKind::NoChannel, Message::tr("The recording has no SpO2 channel.")});
    return std::make_shared<const Channel>(*spo2);
}

} // namespace

Result<SimulatorConfig> parseSimulatorConfig(std::string_view options)
{
    device::OptionParser parser(options);
    return parseSimulatorConfig(parser);
}

Result<SimulatorConfig> parseSimulatorConfig(device::OptionParser& given)
{
    SimulatorConfig setup;
    PatientParameters& patient = setup.patient;
    given.readNumber("systolic", patient.systolic, 40, 320);
    given.readNumber("diastolic", patient.diastolic, 20, 220);
    given.readNumber("pulse", patient.pulse, 30, 220);
    given.readNumber("baroreflex", patient.baroreflexMsPerMmHg, 0, 50);
    given.readNumber("arrhythmia", patient.sinusArrhythmia, 0, 0.2);
    given.readInteger("ventricular", patient.ventricularEvery, 0, 1000);
    given.readNumber("pause", patient.pause, 0, 30);
    given.readNumber("breathing", patient.respiratoryRate, 4, 40);
    given.readNumber("spo2", patient.spo2Percent, 50, 100);
    given.readChoice("cuff", setup.cuff, "shell air");
    given.readInteger("seed", setup.seed, 0, UINT32_MAX);
    given.readSpeed(setup.speed);
    given.readChoice("fault", setup.fault,
                     "none leak loose motion fibrillation pump-stuck valve-stuck sensor-stuck noisy-line unplug");
    given.readNumber("leak", setup.leakMmHgPerMinuteAt250, 0, 100'000);
    given.readNumber("offset", setup.sensorOffset, -50, 50);
    given.readNumber("gain", setup.sensorGain, 0.5, 1.5);
    given.readChoice("night", setup.sleep, "auto on off");
    given.readNumber("wake", setup.night.wakesAfterHours, 0.5, 48);
    given.readNumber("dip", setup.night.dipPercent, -20, 35);
    given.readNumber("apnoeas", setup.night.apnoeasPerHour, 0, 60);
    given.readNumber("surge", setup.night.surge, 0, 80);
    std::string spo2File;
    given.readText("spo2-from", spo2File);
    given.readChoice("finger", setup.finger, "other same");
    given.readNumber("away", setup.unpluggedAtHours, 0, 48);
    given.readNumber("away-for", setup.unpluggedForHours, 0, 48);
    given.readText("serial", setup.serial);
    if (const auto understood = given.finish(); !understood) return std::unexpected(understood.error());
    if (patient.systolic < patient.diastolic + 5)
        return fail(
            ErrorKind::Usage,
            Message::tr(
                "The simulated systolic pressure (%1) must be at least 5 mmHg above the diastolic pressure (%2).")
                .arg(patient.systolic)
                .arg(patient.diastolic));
    if (setup.fault == Fault::Fibrillation) patient.rrVariability = 0.2;
    if (spo2File.empty()) return setup;
    const auto spo2 = loadSpo2Channel(spo2File);
    if (!spo2) return std::unexpected(spo2.error());
    setup.night.spo2 = *spo2;
    setup.sleep = SleepMode::On;
    return setup;
}

} // namespace sphygma::simulator
