#pragma once

#include "core/base/error.h"
#include "core/base/names.h"

#include <QString>

// The lines of GDT 2.1, in their character sets.
namespace sphygma::exchange::gdt {

enum class Charset : std::uint8_t { CodePage437, Windows1252 };

/// As field 9206 has them.
constexpr auto namesOf(Charset /*tag*/)
{
    return std::array{"2", "3"};
}

enum class Id : std::uint16_t {
    PatientNumber = 3000,
    Family = 3101,
    Given = 3102,
    Born = 3103,
    Sex = 3110,
    Height = 3622,
    Weight = 3623,
    Day = 6200,
    Time = 6201,
    Comment = 6227,
    FileNumber = 6302,
    FileFormat = 6303,
    FileContent = 6304,
    FilePath = 6305,
    RecordType = 8000,
    RecordLength = 8100,
    Receiver = 8315,
    Sender = 8316,
    Examination = 8402,
    TestId = 8410,
    TestName = 8411,
    TestStatus = 8418,
    Value = 8420,
    Unit = 8421,
    TestDay = 8432,
    TestTime = 8439,
    TestNote = 8470,
    Charset = 9206,
    Version = 9218
};

struct Line {
    Id id;
    QString content;
};

/// Without its type and length, which stand first.
using Lines = std::vector<Line>;

inline constexpr std::size_t longestRecordBytes = 99'999;

/// A letter that the character set lacks loses its accent, or else becomes a question mark. `losses` counts them.
std::string bytesOf(int recordType, const Lines& lines, Charset charset, std::size_t& losses);
/// At least what the lines take.
std::size_t lengthOf(const Lines& lines);

/// Of the first record, in the character set that it names. Wrong lengths are passed over.
Result<Lines> linesIn(std::string_view bytes);

/// Empty if there is no such line.
QString contentOf(const Lines& lines, Id id);

} // namespace sphygma::exchange::gdt
