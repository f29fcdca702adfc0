#include "core/formats/notes.h"

#include "core/formats/text/cells.h"

#include <fmt/core.h>

namespace sphygma::formats {
namespace {

constexpr std::string_view simulatedNote = "# Simulated by Sphygma: not a recording of a person";
constexpr std::string_view shellNote = "# Cuff: shell";
constexpr std::string_view airNote = "# Cuff: air";
constexpr std::string_view zeroNote = "# Empty cuff: ";
constexpr std::string_view abortedNote = "# Aborted measurement";
constexpr std::string_view clocksNote = "# ECG and pulse on separate clocks";

} // namespace

std::string formatNotes(const Recording& recording)
{
    std::string notes;
    if (recording.origin == Origin::Simulated) notes.append(simulatedNote).append("\n");
    if (recording.cuff.kind) notes.append(recording.cuff.kind == CuffKind::Shell ? shellNote : airNote).append("\n");
    if (recording.cuff.zero) notes += fmt::format("{}{:.2f} mmHg\n", zeroNote, *recording.cuff.zero);
    if (recording.cuff.aborted) notes.append(abortedNote).append("\n");
    if (recording.clocks == ClockSharing::Separate) notes.append(clocksNote).append("\n");
    return notes;
}

void parseNotes(std::string_view text, Recording& recording)
{
    constexpr std::size_t maxSearchBytes = 2000;
    const std::string_view start = text.substr(0, maxSearchBytes);
    if (start.contains(simulatedNote)) recording.origin = Origin::Simulated;
    if (start.contains(shellNote)) recording.cuff.kind = CuffKind::Shell;
    if (start.contains(airNote)) recording.cuff.kind = CuffKind::Air;
    recording.cuff.aborted = start.contains(abortedNote);
    if (start.contains(clocksNote)) recording.clocks = ClockSharing::Separate;
    if (const auto note = start.find(zeroNote); note != std::string_view::npos) {
        const std::string_view rest = start.substr(note + zeroNote.size());
        recording.cuff.zero = parseNumber(rest.substr(0, rest.find(' ')));
    }
}

} // namespace sphygma::formats
