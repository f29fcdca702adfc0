#include "core/formats/text/mixed_table.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/channel_notes.h"
#include "core/formats/notes.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/delimited.h"
#include "core/formats/text/sample_cells.h"
#include "core/formats/timeline.h"
#include "core/signal/series.h"

#include <fmt/format.h>

#include <algorithm>

namespace sphygma::formats {
namespace {

/// The comment lines near the start, which may stand below a title.
std::string leadingComments(std::string_view text)
{
    constexpr int mostOtherLines = 10;
    std::string comments;
    for (int others = 0; others < mostOtherLines && text.contains('\n');) {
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
    return i < channel.samples.size() ? real(i) / channel.rate : std::numeric_limits<Seconds>::infinity();
}

bool isOwnTimeTitle(std::string_view title)
{
    return wordsOf(title) == std::vector<std::string>{"time", "s"};
}

struct MixedColumn {
    std::size_t index;
    std::size_t claimed;
    Channel channel;

    /// Adds missing samples up to `time`, and takes them from `room`. Fails if there is not enough.
    bool growTo(Seconds time, double& room)
    {
        const double due = std::min(std::floor(time * channel.rate + 1.01), real(claimed));
        const double growth = std::max(due - real(channel.samples.size()), 0.0);
        room -= growth;
        if (room >= 0)
            channel.samples.resize(channel.samples.size() + nearestIndex(growth), static_cast<float>(missing));
        return room >= 0;
    }

    void put(Seconds time, float sample)
    {
        const double place = time * channel.rate;
        if (place > -0.5 && place < real(channel.samples.size()) - 0.5) channel.samples[nearestIndex(place)] = sample;
    }
};

/// A channel is found by its title, because a rate must not pass to another column when columns are moved.
std::vector<MixedColumn> mixedColumnsOf(const Row& titles, std::string_view comments, Warnings& warnings)
{
    std::multimap<std::vector<std::string>, std::size_t> unclaimed;
    for (std::size_t index = 0; index < titles.cells.size(); ++index)
        unclaimed.emplace(wordsOf(lowerCase(oneLine(titles.cells[index]))), index);
    std::vector<MixedColumn> columns;
    for (const auto& [index, note] : parseChannelNotes(comments)) {
        if (!note.rate || !note.samples) continue;
        const Channel channel{note.name.value_or(""), note.unit.value_or(""), *note.rate, {}};
        const auto [title, end] = unclaimed.equal_range(wordsOf(lowerCase(channel.name + " " + channel.unit)));
        if (title == end) {
            warnings.push_back(Message::tr("Channel \"%1\" was left out. No column has its title.").arg(channel.name));
            continue;
        }
        columns.push_back({title->second, *note.samples, channel});
        unclaimed.erase(title);
    }
    return columns;
}

Result<Recording> withColumns(Recording recording, std::vector<MixedColumn> columns)
{
    if (std::ranges::any_of(columns,
                            [](const MixedColumn& column) { return column.channel.samples.size() < column.claimed; }))
        recording.warnings.push_back(
            Message::tr("The table is cut short: it has fewer rows than its first lines say."));
    for (MixedColumn& column : columns)
        if (!column.channel.samples.empty()) recording.channels.push_back(std::move(column.channel));
    if (recording.channels.empty()) return fail(ErrorKind::Format, Message::tr("The file holds no samples."));
    return recording;
}

} // namespace

std::string mixedTableOf(const Recording& recording, std::string_view titles)
{
    const auto& channels = recording.channels;
    std::string text = notesOf(recording);
    for (std::size_t i = 0; i < channels.size(); ++i)
        text += channelNotesOf(i, channels[i], {"", "", 0, channels[i].samples.size()});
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

bool isMixedTable(std::string_view text)
{
    const auto notes = parseChannelNotes(leadingComments(text));
    return std::ranges::any_of(notes, [](const auto& entry) { return entry.second.rate && entry.second.samples; });
}

Result<Recording> parseMixedTable(std::string_view text)
{
    const char separator = findSeparator(text);
    RowReader reader(text, separator);
    const Row* titles = reader.next();
    while (titles != nullptr && (titles->isComment() || std::ranges::none_of(titles->cells, isOwnTimeTitle)))
        titles = reader.next();
    if (titles == nullptr)
        return fail(ErrorKind::Format, Message::tr("The table gives each channel's rate, but has no column time_s. It "
                                                   "is cut off or was changed."));
    const std::size_t width = titles->cells.size();
    if (width > mostRecordingChannels + 1) return std::unexpected(tooManyChannels());
    const auto timeColumn =
        static_cast<std::size_t>(std::ranges::find_if(titles->cells, isOwnTimeTitle) - titles->cells.begin());

    Recording recording;
    recording.format = FileFormat::DelimitedText;
    const std::string comments = leadingComments(text);
    readNotes(comments, recording);
    auto columns = mixedColumnsOf(*titles, comments, recording.warnings);
    SampleCells cells(text, separator);
    double room = real(text.size()) + mostMissingBeside(0);
    while (const Row* row = reader.next()) {
        if (cells.isCutOff(*row, width)) continue;
        const auto time = parseNumber(row->cell(timeColumn), cells.decimalMark());
        if (!time && !row->isComment()) cells.sample(row->cell(timeColumn), "time_s");
        if (!time) continue;
        for (MixedColumn& column : columns) {
            if (!column.growTo(*time, room))
                return fail(ErrorKind::Format,
                            Message::tr("Time jumps far ahead at line %1. Correct that row.").arg(row->line));
            if (const auto cell = row->cell(column.index); !cell.empty())
                column.put(*time, cells.sample(cell, column.channel.name));
        }
    }

    cells.report(recording.warnings);
    return withColumns(std::move(recording), std::move(columns));
}

} // namespace sphygma::formats
