#include "core/formats/text/multirate_table.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/channel_notes.h"
#include "core/formats/notes.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/delimited.h"
#include "core/formats/text/sample_cell_parser.h"
#include "core/formats/timeline.h"
#include "core/signal/series.h"

#include <fmt/format.h>

#include <algorithm>

namespace sphygma::formats {
namespace {

/// Returns the comment lines near the start of the text. A few other lines, such as a title, may precede them.
std::string extractLeadingComments(std::string_view text)
{
    constexpr int maxOtherLines = 10;
    std::string comments;
    for (int others = 0; others < maxOtherLines && text.contains('\n');) {
        const auto line = text.substr(0, text.find('\n') + 1);
        text.remove_prefix(line.size());
        if (line.starts_with('#'))
            comments += line;
        else if (line.size() > 1)
            ++others;
    }
    return comments;
}

Seconds timeOfSample(const Channel& channel, std::size_t i)
{
    return i < channel.samples.size() ? toDouble(i) / channel.rate : std::numeric_limits<Seconds>::infinity();
}

bool isSphygmaTimeTitle(std::string_view title)
{
    return splitIntoWords(title) == std::vector<std::string>{"time", "s"};
}

/// One channel of a multirate table while it is being read.
struct MultirateColumn {
    std::size_t index;
    std::size_t declaredSamples;
    Channel channel;

    /// Pads the channel with NaN up to `time`, and deducts the added samples from `budget`. Returns false if the budget
    /// is exceeded.
    bool growTo(Seconds time, double& budget)
    {
        const double due = std::min(std::floor(time * channel.rate + 1.01), toDouble(declaredSamples));
        const double growth = std::max(due - toDouble(channel.samples.size()), 0.0);
        budget -= growth;
        if (budget >= 0)
            channel.samples.resize(channel.samples.size() + nearestIndex(growth), static_cast<float>(missing));
        return budget >= 0;
    }

    void setSample(Seconds time, float sample)
    {
        const double place = time * channel.rate;
        if (place > -0.5 && place < toDouble(channel.samples.size()) - 0.5)
            channel.samples[nearestIndex(place)] = sample;
    }
};

/// Matches channels to columns by title, so that each keeps its own rate if the columns have been reordered.
std::vector<MultirateColumn> matchMultirateColumns(const Row& titles, std::string_view comments, Warnings& warnings)
{
    std::multimap<std::vector<std::string>, std::size_t> unmatched;
    for (std::size_t index = 0; index < titles.cells.size(); ++index)
        unmatched.emplace(splitIntoWords(lowerCase(toSingleLine(titles.cells[index]))), index);
    std::vector<MultirateColumn> columns;
    for (const auto& [index, note] : parseChannelNotes(comments)) {
        if (!note.rate || !note.samples) continue;
        const Channel channel{note.name.value_or(""), note.unit.value_or(""), *note.rate, {}};
        const auto [title, end] = unmatched.equal_range(splitIntoWords(lowerCase(channel.name + " " + channel.unit)));
        if (title == end) {
            warnings.push_back(
                Message::tr("Channel \"%1\" was skipped because no column has that name.").arg(channel.name));
            continue;
        }
        columns.push_back({title->second, *note.samples, channel});
        unmatched.erase(title);
    }
    return columns;
}

Result<Recording> finishMultirateRecording(Recording recording, std::vector<MultirateColumn> columns)
{
    if (std::ranges::any_of(columns, [](const MultirateColumn& column) {
            return column.channel.samples.size() < column.declaredSamples;
        }))
        recording.warnings.push_back(
            Message::tr("The table is truncated: it has fewer rows than its header declares."));
    for (MultirateColumn& column : columns)
        if (!column.channel.samples.empty()) recording.channels.push_back(std::move(column.channel));
    if (recording.channels.empty()) return fail(ErrorKind::Format, Message::tr("The file contains no samples."));
    return recording;
}

} // namespace

std::string formatMultirateTable(const Recording& recording, std::string_view titles)
{
    const auto& channels = recording.channels;
    std::string text = formatNotes(recording);
    for (std::size_t i = 0; i < channels.size(); ++i)
        text += formatChannelNotes(i, channels[i], {"", "", 0, channels[i].samples.size()});
    text += titles;

    std::vector<std::size_t> next(channels.size());
    while (true) {
        Seconds time = std::numeric_limits<Seconds>::infinity();
        for (std::size_t i = 0; i < channels.size(); ++i)
            time = std::min(time, timeOfSample(channels[i], next[i]));
        if (std::isinf(time)) return text + '\n';
        fmt::format_to(std::back_inserter(text), "\n{:.12g}", time);
        for (std::size_t i = 0; i < channels.size(); ++i) {
            text += ',';
            if (timeOfSample(channels[i], next[i]) > time * (1 + 1e-12)) continue;
            if (const float sample = channels[i].samples[next[i]++]; !std::isnan(sample))
                fmt::format_to(std::back_inserter(text), "{}", sample);
        }
    }
}

bool isMultirateTable(std::string_view text)
{
    const auto notes = parseChannelNotes(extractLeadingComments(text));
    return std::ranges::any_of(notes, [](const auto& entry) { return entry.second.rate && entry.second.samples; });
}

Result<Recording> parseMultirateTable(std::string_view text)
{
    const char separator = detectSeparator(text);
    RowReader reader(text, separator);
    const Row* titles = reader.next();
    while (titles != nullptr && (titles->isComment() || std::ranges::none_of(titles->cells, isSphygmaTimeTitle)))
        titles = reader.next();
    if (titles == nullptr)
        return fail(ErrorKind::Format, Message::tr("The table lists each channel's sampling rate but has no time_s "
                                                   "column. It is truncated or has been edited."));
    const std::size_t width = titles->cells.size();
    if (width > maxRecordingChannels + 1) return std::unexpected(tooManyChannelsError());
    const auto timeColumn =
        static_cast<std::size_t>(std::ranges::find_if(titles->cells, isSphygmaTimeTitle) - titles->cells.begin());

    Recording recording;
    recording.format = FileFormat::DelimitedText;
    const std::string comments = extractLeadingComments(text);
    parseNotes(comments, recording);
    auto columns = matchMultirateColumns(*titles, comments, recording.warnings);
    SampleCellParser cells(text, separator);
    double budget = toDouble(text.size()) + maxMissingSamples(0);
    while (const Row* row = reader.next()) {
        if (cells.isTruncated(*row, width)) continue;
        const auto time = parseNumber(row->cell(timeColumn), cells.decimalMark());
        if (!time && !row->isComment()) cells.parseSample(row->cell(timeColumn), "time_s");
        if (!time) continue;
        for (MultirateColumn& column : columns) {
            if (!column.growTo(*time, budget))
                return fail(ErrorKind::Format,
                            Message::tr("The time jumps far ahead in line %1. Correct that line.").arg(row->line));
            if (const auto cell = row->cell(column.index); !cell.empty())
                column.setSample(*time, cells.parseSample(cell, column.channel.name));
        }
    }

    cells.appendWarnings(recording.warnings);
    return finishMultirateRecording(std::move(recording), std::move(columns));
}

} // namespace sphygma::formats
