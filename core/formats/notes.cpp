#include "core/formats/notes.h"

namespace sphygma::formats {
namespace {

constexpr std::string_view simulatedNote = "# Simulated by Sphygma: not a recording of a person";
constexpr std::string_view shellNote = "# Cuff: shell";
constexpr std::string_view airNote = "# Cuff: air";

} // namespace

std::string notesOf(const Recording& recording)
{
    std::string notes;
    if (recording.origin == Origin::Simulated) notes.append(simulatedNote).append("\n");
    if (recording.cuff) notes.append(recording.cuff == CuffKind::Shell ? shellNote : airNote).append("\n");
    return notes;
}

void readNotes(std::string_view text, Recording& recording)
{
    constexpr std::size_t searched = 2000;
    const std::string_view start = text.substr(0, searched);
    if (start.contains(simulatedNote)) recording.origin = Origin::Simulated;
    if (start.contains(shellNote)) recording.cuff = CuffKind::Shell;
    if (start.contains(airNote)) recording.cuff = CuffKind::Air;
}

} // namespace sphygma::formats
