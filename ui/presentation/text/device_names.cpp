#include "ui/presentation/text/device_names.h"

#include "device/worker/device_address.h"

#include <QFileInfo>

#include <algorithm>

namespace sphygma::ui {
namespace {

/// Returns the key itself if it has no label, which suits numbers and brand names.
QString findDeviceLabel(std::string_view key, std::initializer_list<std::pair<std::string_view, QString>> labels)
{
    const auto* found = std::ranges::find(labels, key, &std::pair<std::string_view, QString>::first);
    return found == labels.end() ? QString::fromUtf8(key) : found->second;
}

} // namespace

QString DeviceNames::deviceName(const QString& address, const QString& product)
{
    const device::AddressParts parts = device::splitAddress(address.toStdString());
    //: The simulated device, with options that differ from the defaults.
    if (parts.kind == "sim" && !parts.options.empty()) return tr("Custom simulator");
    const QString detail = QFileInfo(QString::fromStdString(parts.path)).fileName();
    const QString name = product.isEmpty() ? kindName(parts.kind) : product;
    //: A kind of device, and its port or file.
    return detail.isEmpty() ? name : tr("%1 (%2)").arg(name, detail);
}

QString DeviceNames::kindName(std::string_view kind)
{
    if (const device::Driver* driver = device::findDriver(kind)) return QString::fromUtf8(driver->products);
    return findDeviceLabel(kind, {{"sphygma", tr("Sphygma device")},
                                  {"text", tr("Pressure sensor with text output")},
                                  {"replay", tr("Replay of a recording")},
                                  {"sim", tr("Simulated device")}});
}

QString DeviceNames::optionLabel(std::string_view key)
{
    return findDeviceLabel(key, {{"serial", tr("Serial number")},
                                 {"baud", tr("Baud rate")},
                                 {"rate", tr("Sampling rate (Hz)")},
                                 {"column", tr("Column with the pressure")},
                                 {"gain", tr("Sensor gain")},
                                 {"offset", tr("Sensor offset (mmHg)")},
                                 {"speed", tr("Speed (× real time)")},
                                 {"maker", tr("Manufacturer")},
                                 {"board", tr("Board version")},
                                 {"ecg", tr("ECG input (0 for none)")},
                                 {"ppg", tr("PPG input (0 for none)")},
                                 {"resp", tr("Respiration input (0 for none)")},
                                 {"systolic", tr("Systolic pressure (mmHg)")},
                                 {"diastolic", tr("Diastolic pressure (mmHg)")},
                                 {"pulse", tr("Heart rate (bpm)")},
                                 {"baroreflex", tr("Baroreflex gain (ms/mmHg)")},
                                 {"arrhythmia", tr("Sinus arrhythmia (fraction of RR)")},
                                 {"ventricular", tr("Ventricular beat every n beats")},
                                 {"pause", tr("Pause once a minute (s)")},
                                 {"breathing", tr("Respiratory rate (/min)")},
                                 {"spo2", tr("SpO2 (%)")},
                                 {"cuff", tr("Cuff type")},
                                 {"seed", tr("Random seed")},
                                 {"fault", tr("Simulated fault")},
                                 {"leak", tr("Leak (mmHg/min)")},
                                 {"night", tr("Patient sleeps")},
                                 {"wake", tr("Wakes after (h)")},
                                 {"dip", tr("Nocturnal dipping (%)")},
                                 {"apnoeas", tr("Apnoeas per hour")},
                                 {"surge", tr("Surge after an apnoea (mmHg)")},
                                 {"spo2-from", tr("File with SpO2 to replay")},
                                 {"finger", tr("Finger sensors")},
                                 {"away", tr("Unplugged after (h)")},
                                 {"away-for", tr("Unplugged for (h)")}});
}

QString DeviceNames::choiceLabel(std::string_view choice)
{
    return findDeviceLabel(choice, {{"berry", QStringLiteral("Berry")},
                                    {"contec", QStringLiteral("Contec")},
                                    {"plain", tr("Without oximeter")},
                                    {"combination", tr("With oximeter")},
                                    {"shell", tr("Shell cuff")},
                                    {"air", tr("Air cuff")},
                                    {"none", tr("No fault")},
                                    {"leak", tr("Leak")},
                                    {"loose", tr("Loose cuff")},
                                    {"motion", tr("Motion artefacts")},
                                    {"fibrillation", tr("Atrial fibrillation")},
                                    {"pump-stuck", tr("Stuck pump")},
                                    {"valve-stuck", tr("Stuck valve")},
                                    {"sensor-stuck", tr("Stuck sensor")},
                                    {"noisy-line", tr("Noisy serial line")},
                                    {"unplug", tr("Unplugged cable")},
                                    {"auto", tr("During nocturnal monitoring")},
                                    {"on", tr("Always")},
                                    {"off", tr("Never")},
                                    {"other", tr("On the other arm")},
                                    {"same", tr("On the cuff arm")}});
}

} // namespace sphygma::ui
