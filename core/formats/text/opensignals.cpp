#include "core/formats/text/opensignals.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/text/sample_cell_parser.h"
#include "core/formats/timeline.h"
#include "core/signal/series.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <bit>

namespace sphygma::formats {
namespace {

using OpenSignalsJson = nlohmann::ordered_json;

/// One analogue or digital signal column of an OpenSignals file.
struct OpenSignalsColumn {
    std::size_t index = 0;
    /// The label of the input port, such as "CH1".
    std::string label;
    bool digital = false;
    Channel channel;
};

/// The columns of all devices in an OpenSignals file.
struct OpenSignalsLayout {
    std::vector<OpenSignalsColumn> signals;
    /// The column index of the first device's sequence counter.
    std::optional<std::size_t> counter;
    std::size_t width = 0;
};

std::vector<std::string> readOpenSignalsStrings(const OpenSignalsJson& device, const char* key)
{
    std::vector<std::string> texts;
    if (const auto list = device.find(key); list != device.end() && list->is_array())
        for (const auto& item : *list)
            texts.push_back(item.is_string() ? item.get<std::string>() : "");
    return texts;
}

double readOpenSignalsNumber(const OpenSignalsJson& device, const char* key)
{
    const auto value = device.find(key);
    if (value == device.end()) return 0;
    if (value->is_string()) return parseNumber(value->get<std::string>()).value_or(0);
    return value->is_number() ? value->get<double>() : 0;
}

/// Returns the unit that OpenSignals converts a sensor's values to. The header itself names no units.
std::string openSignalsUnit(std::string_view sensor)
{
    if (hasWord(sensor, "ecg emg eog ecgbit emgbit")) return "mV";
    if (hasWord(sensor, "eeg eegbit")) return "µV";
    return hasWord(sensor, "eda edabit") ? "µS" : "";
}

void addOpenSignalsColumns(const OpenSignalsJson& device, Hertz rate, OpenSignalsLayout& columns)
{
    const auto labels = readOpenSignalsStrings(device, "label");
    const auto sensors = readOpenSignalsStrings(device, "sensor");
    const auto titles = readOpenSignalsStrings(device, "column");
    const bool converted = readOpenSignalsNumber(device, "convertedValues") != 0;
    // The analogue columns come last, in the order of their sensors. A user may have changed their labels.
    const std::size_t firstAnalogue = saturatingSub(titles.size(), std::max(labels.size(), sensors.size()));
    for (std::size_t i = 0; i < titles.size(); ++i) {
        const std::size_t index = columns.width++;
        if (titles[i] == "nSeq") {
            if (!columns.counter) columns.counter = index;
        } else if (i < firstAnalogue) {
            columns.signals.push_back({index, titles[i], true, {titles[i], "", rate, {}}});
        } else {
            const std::size_t sensorIndex = i - firstAnalogue;
            const std::string label =
                sensorIndex < labels.size() && !labels[sensorIndex].empty() ? labels[sensorIndex] : titles[i];
            const std::string sensor = sensorIndex < sensors.size() ? sensors[sensorIndex] : "";
            const bool unnamed = sensor.empty() || sensor == "RAW" || sensor.starts_with("CUSTOM");
            columns.signals.push_back(
                {index,
                 label,
                 false,
                 {unnamed ? label : sensor, converted ? openSignalsUnit(sensor) : "counts", rate, {}}});
        }
    }
}

Result<OpenSignalsLayout> parseOpenSignalsHeader(std::string_view header)
{
    if (const auto shape = checkJsonShape(header); !shape) return std::unexpected(shape.error());
    const auto devices = OpenSignalsJson::parse(header, nullptr, false);
    if (!devices.is_object() || devices.empty())
        return fail(ErrorKind::Format, Message::tr("The OpenSignals header is damaged or truncated."));

    std::vector<const OpenSignalsJson*> inOrder;
    for (const auto& device : devices)
        inOrder.push_back(&device);
    std::ranges::stable_sort(inOrder, {},
                             [](const OpenSignalsJson* device) { return readOpenSignalsNumber(*device, "position"); });
    const Hertz rate = readOpenSignalsNumber(*inOrder.front(), "sampling rate");
    OpenSignalsLayout columns;
    for (const OpenSignalsJson* device : inOrder)
        addOpenSignalsColumns(*device, rate, columns);
    if (rate <= 0 || columns.signals.empty())
        return fail(ErrorKind::Format, Message::tr("The OpenSignals header lacks the sampling rate or the channels."));
    if (!isValidSamplingRate(rate)) return std::unexpected(samplingRateOutOfRangeError());
    if (columns.width > maxRecordingChannels) return std::unexpected(tooManyChannelsError());
    return columns;
}

/// Returns the number of samples lost before each row, from the sequence counter. The counter has 4 bits on a BITalino,
/// and 16 or more on other devices.
std::vector<std::size_t> countLostSamples(SeriesView counter)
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
        // No samples are lost at a single corrupt count whose neighbours are in sequence, or where the counter
        // restarts.
        const bool isOutlier =
            (row + 1 < counter.size() && stepsTo(row + 1, row - 1) == 2) || (row > 1 && stepsTo(row, row - 2) == 2);
        const bool restarted = modulus > 16 && counter[row] < counter[row - 1] && steps > modulus / 2;
        if (steps > 1 && steps < 1e12 && !isOutlier && !restarted) lost[row] = nearestIndex(steps - 1);
    }
    return lost;
}

void insertLostSampleGaps(std::span<const std::size_t> lost, Recording& recording)
{
    const Hertz rate = recording.channels.front().rate;
    std::vector<TimelineSegment> segments;
    std::vector<std::size_t> firstRows;
    double position = 0;
    for (std::size_t row = 0; row < lost.size(); ++row) {
        position += toDouble(lost[row]);
        if (row == 0 || lost[row] > 0) {
            segments.push_back({position / rate, 0});
            firstRows.push_back(row);
        }
        segments.back().duration = toDouble(row + 1 - firstRows.back()) / rate;
        position += 1;
    }
    if (segments.size() < 2) return;

    const double channels = toDouble(recording.channels.size());
    const Timeline timeline(segments, maxMissingSamples(toDouble(lost.size()) * channels) / channels / rate,
                            recording.warnings);
    firstRows.push_back(lost.size());
    for (Channel& channel : recording.channels) {
        std::vector<float> spread;
        for (std::size_t i = 0; i < segments.size(); ++i) {
            spread.resize(std::max(spread.size(), nearestIndex(timeline.segmentStart(i) * rate)),
                          static_cast<float>(missing));
            std::ranges::copy(std::span(channel.samples).subspan(firstRows[i], firstRows[i + 1] - firstRows[i]),
                              std::back_inserter(spread));
        }
        channel.samples = std::move(spread);
    }
}

/// Returns the channels, analogue sensors first. A digital input that never changes is treated as unconnected and
/// dropped.
std::vector<Channel> makeOpenSignalsChannels(std::vector<OpenSignalsColumn> signals)
{
    std::erase_if(signals, [](const OpenSignalsColumn& column) {
        return column.digital && summarise(column.channel).minimum == summarise(column.channel).maximum;
    });
    std::ranges::stable_sort(signals, {}, &OpenSignalsColumn::digital);
    std::map<std::string, int> nameCounts;
    for (const OpenSignalsColumn& column : signals)
        ++nameCounts[column.channel.name];
    std::vector<Channel> channels;
    for (OpenSignalsColumn& column : signals) {
        if (nameCounts[column.channel.name] > 1 && column.channel.name != column.label)
            column.channel.name += " " + column.label;
        channels.push_back(std::move(column.channel));
    }
    return channels;
}

Result<Recording> parseOpenSignalsRows(std::string_view rows, OpenSignalsLayout columns)
{
    const char separator = detectSeparator(rows);
    SampleCellParser cells(rows, separator);
    Series counter;
    RowReader reader(rows, separator);
    while (const Row* row = reader.next()) {
        if (cells.isTruncated(*row, columns.width) || 2 * row->cells.size() < columns.width) continue;
        if (!parseNumber(row->cell(0)) && !parseNumber(row->cell(1))) continue;
        counter.push_back(
            parseNumber(row->cell(columns.counter.value_or(SIZE_MAX)), cells.decimalMark()).value_or(missing));
        for (OpenSignalsColumn& column : columns.signals)
            column.channel.samples.push_back(cells.parseSample(row->cell(column.index), column.channel.name));
    }

    Recording recording;
    recording.format = FileFormat::DelimitedText;
    recording.channels = makeOpenSignalsChannels(std::move(columns.signals));
    if (recording.duration() == 0)
        return fail(ErrorKind::Format,
                    Message::tr("The file has no data rows that match the columns in its OpenSignals header."));
    cells.appendWarnings(recording.warnings);
    insertLostSampleGaps(countLostSamples(counter), recording);
    return recording;
}

} // namespace

std::optional<Result<Recording>> parseOpenSignals(std::string_view text)
{
    constexpr std::size_t maxSearchBytes = 1000;
    const auto title = text.substr(0, maxSearchBytes).find("# OpenSignals");
    const auto open = title == std::string_view::npos ? title : text.substr(0, title + maxSearchBytes).find('{', title);
    if (open == std::string_view::npos) return std::nullopt;

    const auto line = text.substr(open, text.find('\n', open) - open);
    std::string header(line.substr(0, line.rfind('}') + 1));
    if (header.starts_with("{\"\"")) header = unescapeCell(header);
    auto columns = parseOpenSignalsHeader(header);
    if (!columns) return std::unexpected(columns.error());
    return parseOpenSignalsRows(text.substr(open + line.size()), std::move(*columns));
}

} // namespace sphygma::formats
