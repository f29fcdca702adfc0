#pragma once

#include "core/base/error.h"
#include "core/base/units.h"

// Size limits for data from files and from network peers. They are documented in docs/reference/files.md.
namespace sphygma {

/// Applies to a file that is read into memory as a whole.
inline constexpr std::size_t maxFileBytes = std::size_t{2} << 30U;
/// Applies to a WFDB or EDF file whose samples are decoded on demand. Seven days of twelve channels at 1000 Hz are 15
/// GB.
inline constexpr std::size_t maxRetainedFileBytes = std::size_t{64} << 30U;
/// A pipe has no known length, so this much is read before it can be rejected, which must take less than a second.
inline constexpr std::size_t maxPipeBytes = std::size_t{256} << 20U;
/// Applies to a terminal or to an endless device such as /dev/zero.
inline constexpr std::size_t maxDeviceFileBytes = std::size_t{16} << 20U;
/// The time to wait for another program to open the writing end of a named pipe.
inline constexpr int pipeWriterTimeoutMs = 800;
inline constexpr std::size_t maxWfdbHeaderBytes = std::size_t{16} << 20U;
inline constexpr std::size_t maxWfdbAnnotationBytes = std::size_t{128} << 20U;
inline constexpr std::size_t maxBeatEditsBytes = std::size_t{16} << 20U;
inline constexpr std::size_t maxProfileBytes = std::size_t{1} << 20U;
/// Applies to the file of a reading that is not saved yet, whether compressed or not.
inline constexpr std::size_t maxPendingReadingBytes = std::size_t{64} << 20U;

inline constexpr std::size_t maxLineBytes = std::size_t{1} << 20U;
inline constexpr std::size_t maxRecordingChannels = 4096;
inline constexpr std::size_t maxTableColumns = 1024;
inline constexpr Hertz minSamplingRate = 1e-6;
inline constexpr Hertz maxSamplingRate = 1e7;
/// Applies to a recording that is replayed to find its triggers, which needs memory for each second.
inline constexpr int maxReplayDays = 100;
/// Applies to a cuff pressure channel, which is resampled and analysed in memory. Seven days at 250 Hz are 151 million
/// samples.
inline constexpr std::size_t maxCuffSamples = 200'000'000;
inline constexpr int maxCuffDays = 10;
inline constexpr std::size_t maxEdfRecords = 100'000'000;
inline constexpr std::size_t maxWfdbSegments = 100'000;
/// Limits the number of segments or blocks multiplied by the number of their channels.
inline constexpr std::size_t maxChannelSegments = 500'000;
/// The number of samples that the largest allowed file holds in WFDB format 16.
inline constexpr std::size_t maxFlacSamples = maxFileBytes / 2;

/// Applies to JSON and XML. Qt's JSON parser has the same limit.
inline constexpr std::size_t maxNestingDepth = 1024;
/// Applies to one JSON object. Parsing an object with ordered keys takes time quadratic in their number.
inline constexpr std::size_t maxJsonKeys = 4096;

namespace exchange {

inline constexpr std::size_t maxDiaryBytes = std::size_t{64} << 20U;
inline constexpr std::size_t maxDiaryRows = 500'000;
inline constexpr std::size_t maxDiaryCells = 6'000'000;
inline constexpr std::size_t maxDiaryColumns = 256;
inline constexpr std::size_t maxDiaryTextBytes = 4 * maxDiaryBytes;
/// Applies to the decompressed parts of a workbook.
inline constexpr std::size_t maxUnpackedBytes = 2 * maxDiaryBytes;
/// Applies to a workbook's sheets, its relationships and its number formats.
inline constexpr std::size_t maxWorkbookEntries = 100'000;
inline constexpr std::size_t maxGdtBytes = std::size_t{1} << 20U;
inline constexpr std::ptrdiff_t maxResponseBytes = 1 << 20;

} // namespace exchange

Error fileTooLargeError(std::size_t maxBytes);
Error lineTooLongError();
Error tooManyChannelsError();
Error tooManySegmentsError();
Error nestingTooDeepError();
Error samplingRateOutOfRangeError();

/// The size of a JSON text: its greatest nesting depth, the most keys in one object and the most items in one array.
struct JsonShape {
    std::size_t depth = 0;
    std::size_t keys = 0;
    std::size_t items = 0;
    /// The total number of values in all objects and arrays.
    std::size_t values = 0;
};

/// Scans the text without building a tree, and stops once `maxNestingDepth` is exceeded.
JsonShape measureJsonShape(std::string_view text);
/// Checks the depth and the number of keys. Call it before parsing, because copying a deep tree would overflow the
/// stack.
Result<void> checkJsonShape(std::string_view text);

} // namespace sphygma
