#pragma once

#include "core/base/enum_names.h"
#include "core/base/error.h"

#include <QString>

// Encodes and decodes the lines of GDT 2.1 records in their character sets.
namespace sphygma::exchange::gdt {

enum class Charset : std::uint8_t { SevenBit, CodePage437, Windows1252 };

/// The names are the values of field 9206.
constexpr auto namesOf(Charset /*tag*/)
{
    return std::array{"1", "2", "3"};
}

/// The GDT field identifiers that Sphygma reads or writes.
enum class FieldId : std::uint16_t {
    PatientNumber = 3000,
    FamilyName = 3101,
    GivenName = 3102,
    DateOfBirth = 3103,
    Sex = 3110,
    Height = 3622,
    Weight = 3623,
    Date = 6200,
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
    TestDate = 8432,
    TestTime = 8439,
    TestNote = 8470,
    Charset = 9206,
    Version = 9218
};

/// One line of a GDT record: a field identifier and its content.
struct GdtLine {
    FieldId id;
    QString content;
};

/// The lines of a record. When a record is encoded, its type and length lines are added in front.
using GdtLines = std::vector<GdtLine>;

/// The most characters that a text or a path may have in one line.
inline constexpr qsizetype maxFieldLength = 60;
inline constexpr std::size_t maxRecordBytes = 99'999;

/// Encodes a record. A character that the character set lacks loses its accent or becomes a question mark, and is
/// counted in `losses`.
std::string encodeRecord(int recordType, const GdtLines& lines, Charset charset, std::size_t& losses);
/// Returns an upper bound for the encoded size of the lines.
std::size_t maxEncodedSize(const GdtLines& lines);

/// Parses the first record, in the character set that it declares. Incorrect length fields are ignored.
Result<GdtLines> parseRecord(std::string_view bytes);

/// Returns an empty string if the record has no such field.
QString fieldValue(const GdtLines& lines, FieldId id);

} // namespace sphygma::exchange::gdt
