#include "core/formats/text/opensignals.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/text/sample_cells.h"
#include "core/formats/timeline.h"
#include "core/signal/series.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <bit>

namespace sphygma::formats {
namespace {

using DeviceJson = nlohmann::ordered_json;

struct DeviceColumn {
    std::size_t index = 0;
    /// The socket, like "CH1".
    std::string label;
    bool digital = false;
    Channel channel;
};

struct DeviceColumns {
    std::vector<DeviceColumn> signals;
    /// Of the first device's counter.
    std::optional<std::size_t> counter;
    std::size_t width = 0;
};

std::vector<std::string> textsUnder(const DeviceJson& device, const char* key)
{
    std::vector<std::string> texts;
    if (const auto list = device.find(key); list != device.end() && list->is_array())
        for (const auto& item : *list)
            texts.push_back(item.is_string() ? item.get<std::string>() : "");
    return texts;
}

double numberUnder(const DeviceJson& device, const char* key)
{
    const auto value = device.find(key);
    if (value == device.end()) return 0;
    if (value->is_string()) return parseNumber(value->get<std::string>()).value_or(0);
    return value->is_number() ? value->get<double>() : 0;
}

/// The header names no units. These are the ones that OpenSignals converts to.
std::string convertedUnitOf(std::string_view sensor)
{
    if (hasWord(sensor, "ecg emg eog ecgbit emgbit")) return "mV";
    if (hasWord(sensor, "eeg eegbit")) return "µV";
    return hasWord(sensor, "eda edabit") ? "µS" : "";
}

void addDeviceColumns(const DeviceJson& device, Hertz rate, DeviceColumns& columns)
{
    const auto labels = textsUnder(device, "label");
    const auto sensors = textsUnder(device, "sensor");
    const auto titles = textsUnder(device, "column");
    const bool converted = numberUnder(device, "convertedValues") != 0;
    // The analogue columns come last, in the order of their sensors. A user may have changed their labels.
    const std::size_t firstAnalogue = backBy(titles.size(), std::max(labels.size(), sensors.size()));
    for (std::size_t i = 0; i < titles.size(); ++i) {
        const std::size_t index = columns.width++;
        if (titles[i] == "nSeq") {
            if (!columns.counter) columns.counter = index;
        } else if (i < firstAnalogue) {
            columns.signals.push_back({index, titles[i], true, {titles[i], "", rate, {}}});
        } else {
            const std::size_t place = i - firstAnalogue;
            const std::string label = place < labels.size() && !labels[place].empty() ? labels[place] : titles[i];
            const std::string sensor = place < sensors.size() ? sensors[place] : "";
            const bool unnamed = sensor.empty() || sensor == "RAW" || sensor.starts_with("CUSTOM");
            columns.signals.push_back(
                {index,
                 label,
                 false,
                 {unnamed ? label : sensor, converted ? convertedUnitOf(sensor) : "counts", rate, {}}});
        }
    }
}

Result<DeviceColumns> deviceColumnsOf(std::string_view header)
{
    if (const auto shape = checkJsonShape(header); !shape) return std::unexpected(shape.error());
    const auto devices = DeviceJson::parse(header, nullptr, false);
    if (!devices.is_object() || devices.empty())
        return fail(ErrorKind::Format, Message::tr("The OpenSignals header is damaged or cut off."));

    std::vector<const DeviceJson*> inOrder;
    for (const auto& device : devices)
        inOrder.push_back(&device);
    std::ranges::stable_sort(inOrder, {}, [](const DeviceJson* device) { return numberUnder(*device, "position"); });
    const Hertz rate = numberUnder(*inOrder.front(), "sampling rate");
    DeviceColumns columns;
    for (const DeviceJson* device : inOrder)
        addDeviceColumns(*device, rate, columns);
    if (rate <= 0 || columns.signals.empty())
        return fail(ErrorKind::Format, Message::tr("The OpenSignals header names no sampling rate or no channels."));
    if (!isSamplingRate(rate)) return std::unexpected(rateOutOfRange());
    if (columns.width > mostRecordingChannels) return std::unexpected(tooManyChannels());
    return columns;
}

/// How many samples were lost before each row. The counter has 4 bits on a BITalino, and 16 or more elsewhere.
std::vector<std::size_t> lostBefore(SeriesView counter)
{
    const auto wraps = [counter](double modulus) {
        return 10 * std::ranges::count_if(counter, [modulus](double count) { return count >= modulus; }) <
               std::ssize(counter);
    };
    const double modulus = wraps(16) ? 16 : 65'536;
    const auto stepsTo = [&](std::size_t row, std::size_t from) {
        const double steps = counter[row] - counter[from];
        return steps < 0 ? steps + modulus : steps;
    };
    std::vector<std::size_t> lost(counter.size());
    for (std::size_t row = 1; row < counter.size(); ++row) {
        const double steps = stepsTo(row, row - 1);
        // One garbled count has neighbours that are in step, and a counter that starts anew has lost nothing.
        const bool garbled =
            (row + 1 < counter.size() && stepsTo(row + 1, row - 1) == 2) || (row > 1 && stepsTo(row, row - 2) == 2);
        const bool restarted = modulus > 16 && counter[row] < counter[row - 1] && steps > modulus / 2;
        if (steps > 1 && steps < 1e12 && !garbled && !restarted) lost[row] = nearestIndex(steps - 1);
    }
    return lost;
}

void openGaps(std::span<const std::size_t> lost, Recording& recording)
{
    const Hertz rate = recording.channels.front().rate;
    std::vector<Stretch> stretches;
    std::vector<std::size_t> firstRows;
    double position = 0;
    for (std::size_t row = 0; row < lost.size(); ++row) {
        position += real(lost[row]);
        if (row == 0 || lost[row] > 0) {
            stretches.push_back({position / rate, 0});
            firstRows.push_back(row);
        }
        stretches.back().duration = real(row + 1 - firstRows.back()) / rate;
        position += 1;
    }
    if (stretches.size() < 2) return;

    const double channels = real(recording.channels.size());
    const Timeline timeline(stretches, mostMissingBeside(real(lost.size()) * channels) / channels / rate,
                            recording.warnings);
    firstRows.push_back(lost.size());
    for (Channel& channel : recording.channels) {
        std::vector<float> spread;
        for (std::size_t i = 0; i < stretches.size(); ++i) {
            spread.resize(std::max(spread.size(), nearestIndex(timeline.startOf(i) * rate)),
                          static_cast<float>(missing));
            std::ranges::copy(std::span(channel.samples).subspan(firstRows[i], firstRows[i + 1] - firstRows[i]),
                              std::back_inserter(spread));
        }
        channel.samples = std::move(spread);
    }
}

/// The sensors first. A digital line that never changes had nothing on it.
std::vector<Channel> deviceChannelsOf(std::vector<DeviceColumn> signals)
{
    std::erase_if(signals, [](const DeviceColumn& column) {
        return column.digital && summarise(column.channel).minimum == summarise(column.channel).maximum;
    });
    std::ranges::stable_sort(signals, {}, &DeviceColumn::digital);
    std::map<std::string, int> namesakes;
    for (const DeviceColumn& column : signals)
        ++namesakes[column.channel.name];
    std::vector<Channel> channels;
    for (DeviceColumn& column : signals) {
        if (namesakes[column.channel.name] > 1 && column.channel.name != column.label)
            column.channel.name += " " + column.label;
        channels.push_back(std::move(column.channel));
    }
    return channels;
}

Result<Recording> readDeviceRows(std::string_view rows, DeviceColumns columns)
{
    const char separator = findSeparator(rows);
    SampleCells cells(rows, separator);
    Series counter;
    RowReader reader(rows, separator);
    while (const Row* row = reader.next()) {
        if (cells.isCutOff(*row, columns.width) || 2 * row->cells.size() < columns.width) continue;
        if (!parseNumber(row->cell(0)) && !parseNumber(row->cell(1))) continue;
        counter.push_back(
            parseNumber(row->cell(columns.counter.value_or(SIZE_MAX)), cells.decimalMark()).value_or(missing));
        for (DeviceColumn& column : columns.signals)
            column.channel.samples.push_back(cells.sample(row->cell(column.index), column.channel.name));
    }

    Recording recording;
    recording.format = FileFormat::DelimitedText;
    recording.channels = deviceChannelsOf(std::move(columns.signals));
    if (recording.duration() == 0)
        return fail(ErrorKind::Format,
                    Message::tr("No rows with the columns that the OpenSignals header names follow it."));
    cells.report(recording.warnings);
    openGaps(lostBefore(counter), recording);
    return recording;
}

} // namespace

std::optional<Result<Recording>> parseOpenSignals(std::string_view text)
{
    constexpr std::size_t searched = 1000;
    const auto title = text.substr(0, searched).find("# OpenSignals");
    const auto open = title == std::string_view::npos ? title : text.substr(0, title + searched).find('{', title);
    if (open == std::string_view::npos) return std::nullopt;

    const auto line = text.substr(open, text.find('\n', open) - open);
    std::string header(line.substr(0, line.rfind('}') + 1));
    if (header.starts_with("{\"\"")) header = textOf(header);
    auto columns = deviceColumnsOf(header);
    if (!columns) return std::unexpected(columns.error());
    return readDeviceRows(text.substr(open + line.size()), std::move(*columns));
}

} // namespace sphygma::formats
