#pragma once

#include "core/base/error.h"
#include "core/base/units.h"

// How much of anything a file or a receiver may bring. docs/files.md states them.
namespace sphygma {

/// Of a file that is read whole.
inline constexpr std::size_t largestFileBytes = std::size_t{2} << 30U;
/// Of a WFDB or EDF file whose samples stay in it. Seven days of twelve channels at 1000 Hz are 15 GB.
inline constexpr std::size_t largestKeptFileBytes = std::size_t{64} << 30U;
/// A pipe does not tell its length, so this much is read before it can be refused, which must take less than a second.
inline constexpr std::size_t largestPipeBytes = std::size_t{256} << 20U;
/// Of a terminal, or of a device without end.
inline constexpr std::size_t largestDeviceBytes = std::size_t{16} << 20U;
/// For a program to open the other end of a named pipe.
inline constexpr int longestPipeWaitMs = 800;
inline constexpr std::size_t largestWfdbHeaderBytes = std::size_t{16} << 20U;
inline constexpr std::size_t largestWfdbAnnotationBytes = std::size_t{128} << 20U;
inline constexpr std::size_t largestEditsBytes = std::size_t{16} << 20U;
inline constexpr std::size_t largestProfileBytes = std::size_t{1} << 20U;
/// Of a reading that waits to be saved, packed or not.
inline constexpr std::size_t largestWaitingBytes = std::size_t{64} << 20U;

inline constexpr std::size_t longestLineBytes = std::size_t{1} << 20U;
inline constexpr std::size_t mostRecordingChannels = 4096;
inline constexpr std::size_t mostTableColumns = 1024;
inline constexpr Hertz lowestSamplingRate = 1e-6;
inline constexpr Hertz highestSamplingRate = 1e7;
/// Of a recording that is replayed for its triggers, which takes memory for each second.
inline constexpr int longestReplayDays = 100;
/// Of a cuff's pressure, which is analysed in memory and at a rate of its own. Seven days at 250 Hz are 151 million.
inline constexpr std::size_t mostCuffSamples = 200'000'000;
inline constexpr int longestCuffDays = 10;
inline constexpr std::size_t mostEdfRecords = 100'000'000;
inline constexpr std::size_t mostWfdbSegments = 100'000;
/// Segments or blocks, times their channels.
inline constexpr std::size_t mostChannelPieces = 500'000;
/// As many as the largest file holds in format 16.
inline constexpr std::size_t mostFlacSamples = largestFileBytes / 2;

/// Of JSON and XML. It is also where Qt's reader of JSON stops.
inline constexpr std::size_t deepestNesting = 1024;
/// In one object of JSON. Keeping them in order takes the square of their number.
inline constexpr std::size_t mostJsonKeys = 4096;

namespace exchange {

inline constexpr std::size_t largestDiaryBytes = std::size_t{64} << 20U;
inline constexpr std::size_t mostDiaryRows = 500'000;
inline constexpr std::size_t mostDiaryCells = 6'000'000;
inline constexpr std::size_t mostDiaryColumns = 256;
inline constexpr std::size_t mostDiaryTextBytes = 4 * largestDiaryBytes;
/// Of a workbook's parts.
inline constexpr std::size_t largestUnpackedBytes = 2 * largestDiaryBytes;
/// Of sheets, of relations and of number formats.
inline constexpr std::size_t mostWorkbookEntries = 100'000;
inline constexpr std::size_t largestGdtBytes = std::size_t{1} << 20U;
inline constexpr std::ptrdiff_t longestAnswerBytes = 1 << 20;

} // namespace exchange

Error tooLarge(std::size_t largestBytes);
Error tooLongALine();
Error tooManyChannels();
Error tooManyPieces();
Error tooDeeplyNested();
Error rateOutOfRange();

/// The largest of each that a text has, if it is JSON.
struct JsonShape {
    std::size_t depth = 0;
    std::size_t keys = 0;
    std::size_t items = 0;
    /// In all objects and lists together.
    std::size_t values = 0;
};

/// It builds nothing, and stops just past the deepest nesting.
JsonShape shapeOfJson(std::string_view text);
/// To be asked before a text is parsed, since copying a deep tree would overflow the stack.
Result<void> checkJsonShape(std::string_view text);

} // namespace sphygma
