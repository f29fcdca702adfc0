#include "core/formats/mixed_table.h"

#include "core/formats/cells.h"
#include "core/formats/channel_notes.h"
#include "core/formats/column_title.h"
#include "core/formats/delimited.h"
#include "core/formats/notes.h"
#include "core/formats/sample_cells.h"
#include "core/formats/timeline.h"
#include "core/signal/series.h"

#include <fmt/format.h>

#include <algorithm>

namespace sphygma::formats {
namespace {

/// The comment lines at the start, which a spreadsheet may have put in quotes.
std::string_view leadingComments(std::string_view text)
{
    std::string_view rest = text;
    while ((rest.starts_with('#') || rest.starts_with("\"#") || rest.starts_with('\n')) && rest.contains('\n'))
        rest.remove_prefix(rest.find('\n') + 1);
    return text.substr(0, text.size() - rest.size());
}

Seconds timeOfSample(const Channel& channel, std::size_t i)
{
    return i < channel.samples.size() ? real(i) / channel.rate : std::numeric_limits<Seconds>::infinity();
}

struct MixedColumn {
    std::size_t index;
    std::size_t claimed;
    Channel channel;
};

std::vector<MixedColumn> mixedColumnsOf(const Row& titles, std::string_view comments)
{
    std::vector<MixedColumn> columns;
    for (const auto& [index, note] : parseChannelNotes(comments)) {
        if (!note.rate || !note.samples || index >= titles.cells.size() - 1) continue;
        std::string name = textOf(titles.cell(index + 1));
        const auto open = name.ends_with(']') ? name.rfind(" [") : std::string::npos;
        std::string unit = open == std::string::npos ? "" : name.substr(open + 2, name.size() - open - 3);
        name = name.substr(0, open);
        columns.push_back({index + 1, *note.samples, {note.name.value_or(name), note.unit.value_or(unit), *note.rate, {}}});
    }
    return columns;
}

} // namespace

std::string mixedTableOf(const Recording& recording, std::string_view titles)
{
    const auto& channels = recording.channels;
    std::string text = notesOf(recording);
    for (std::size_t i = 0; i < channels.size(); ++i) {
        const Channel& channel = channels[i];
        // The title gives name and unit back, unless they hold what would be taken for its own marks.
        const bool plain = (channel.name + channel.unit).find_first_of("[]") == std::string::npos &&
                           channel.name.find_first_of("=+-@") != 0;
        text += channelNotesOf(i, channel, {plain ? channel.name : "?", plain ? channel.unit : "?", 0, channel.samples.size()});
    }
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
    const auto comments = leadingComments(text);
    const auto table = text.substr(comments.size());
    const char separator = findSeparator(table);
    RowReader reader(table, separator);
    const Row* titles = reader.next();
    if (titles == nullptr || !isTimeTitle(titles->cell(0)))
        return fail(ErrorKind::Format, Message::tr("The table gives each channel's rate, but no title of a time "
                                                   "column follows. It is cut off or was changed."));
    const std::size_t width = titles->cells.size();
    auto columns = mixedColumnsOf(*titles, comments);

    Recording recording;
    recording.format = FileFormat::DelimitedText;
    readNotes(comments, recording);
    SampleCells cells(table, separator);
    double room = real(table.size()) + mostMissingBeside(0);
    while (const Row* row = reader.next()) {
        const auto time = parseNumber(row->cell(0), cells.decimalMark());
        if (!time || cells.isCutOff(*row, width)) continue;
        for (auto& [index, claimed, channel] : columns) {
            const double place = *time * channel.rate;
            const double growth = std::max(std::min(std::floor(place + 1.01), real(claimed)) - real(channel.samples.size()), 0.0);
            room -= growth;
            if (room < 0)
                return fail(ErrorKind::Format, Message::tr("Time jumps far ahead at %1 s. Correct that row.").arg(*time, 3));
            channel.samples.resize(channel.samples.size() + nearestIndex(growth), static_cast<float>(missing));
            if (!row->cell(index).empty() && place > -0.5 && place < real(channel.samples.size()) - 0.5)
                channel.samples[nearestIndex(place)] = cells.sample(row->cell(index), channel.name);
        }
    }

    cells.report(recording.warnings);
    if (std::ranges::any_of(columns, [](const MixedColumn& column) { return column.channel.samples.size() < column.claimed; }))
        recording.warnings.push_back(Message::tr("The table is cut short: it has fewer rows than its first lines say."));
    for (MixedColumn& column : columns)
        if (!column.channel.samples.empty()) recording.channels.push_back(std::move(column.channel));
    if (recording.channels.empty()) return fail(ErrorKind::Format, Message::tr("The file holds no samples."));
    return recording;
}

} // namespace sphygma::formats
