#pragma once

#include "core/base/limits.h"

namespace sphygma {

[[deprecated("Use maxFileBytes.")]] inline constexpr const auto& largestFileBytes = maxFileBytes;

[[deprecated("Use maxRetainedFileBytes.")]] inline constexpr const auto& largestKeptFileBytes = maxRetainedFileBytes;

[[deprecated("Use maxPipeBytes.")]] inline constexpr const auto& largestPipeBytes = maxPipeBytes;

[[deprecated("Use maxDeviceFileBytes.")]] inline constexpr const auto& largestDeviceBytes = maxDeviceFileBytes;

[[deprecated("Use pipeWriterTimeoutMs.")]] inline constexpr const auto& longestPipeWaitMs = pipeWriterTimeoutMs;

[[deprecated("Use maxWfdbHeaderBytes.")]] inline constexpr const auto& largestWfdbHeaderBytes = maxWfdbHeaderBytes;

[[deprecated("Use maxWfdbAnnotationBytes.")]] inline constexpr const auto& largestWfdbAnnotationBytes =
    maxWfdbAnnotationBytes;

[[deprecated("Use maxBeatEditsBytes.")]] inline constexpr const auto& largestEditsBytes = maxBeatEditsBytes;

[[deprecated("Use maxProfileBytes.")]] inline constexpr const auto& largestProfileBytes = maxProfileBytes;

[[deprecated("Use maxPendingReadingBytes.")]] inline constexpr const auto& largestWaitingBytes = maxPendingReadingBytes;

[[deprecated("Use maxLineBytes.")]] inline constexpr const auto& longestLineBytes = maxLineBytes;

[[deprecated("Use maxRecordingChannels.")]] inline constexpr const auto& mostRecordingChannels = maxRecordingChannels;

[[deprecated("Use maxTableColumns.")]] inline constexpr const auto& mostTableColumns = maxTableColumns;

[[deprecated("Use minSamplingRate.")]] inline constexpr const auto& lowestSamplingRate = minSamplingRate;

[[deprecated("Use maxSamplingRate.")]] inline constexpr const auto& highestSamplingRate = maxSamplingRate;

[[deprecated("Use maxReplayDays.")]] inline constexpr const auto& longestReplayDays = maxReplayDays;

[[deprecated("Use maxCuffSamples.")]] inline constexpr const auto& mostCuffSamples = maxCuffSamples;

[[deprecated("Use maxCuffDays.")]] inline constexpr const auto& longestCuffDays = maxCuffDays;

[[deprecated("Use maxEdfRecords.")]] inline constexpr const auto& mostEdfRecords = maxEdfRecords;

[[deprecated("Use maxWfdbSegments.")]] inline constexpr const auto& mostWfdbSegments = maxWfdbSegments;

[[deprecated("Use maxChannelSegments.")]] inline constexpr const auto& mostChannelPieces = maxChannelSegments;

[[deprecated("Use maxFlacSamples.")]] inline constexpr const auto& mostFlacSamples = maxFlacSamples;

[[deprecated("Use maxNestingDepth.")]] inline constexpr const auto& deepestNesting = maxNestingDepth;

[[deprecated("Use maxJsonKeys.")]] inline constexpr const auto& mostJsonKeys = maxJsonKeys;

[[deprecated("Use fileTooLargeError.")]] inline Error tooLarge(std::size_t maxBytes)
{
    return fileTooLargeError(maxBytes);
}

[[deprecated("Use lineTooLongError.")]] inline Error tooLongALine()
{
    return lineTooLongError();
}

[[deprecated("Use tooManyChannelsError.")]] inline Error tooManyChannels()
{
    return tooManyChannelsError();
}

[[deprecated("Use tooManySegmentsError.")]] inline Error tooManyPieces()
{
    return tooManySegmentsError();
}

[[deprecated("Use nestingTooDeepError.")]] inline Error tooDeeplyNested()
{
    return nestingTooDeepError();
}

[[deprecated("Use samplingRateOutOfRangeError.")]] inline Error rateOutOfRange()
{
    return samplingRateOutOfRangeError();
}

[[deprecated("Use measureJsonShape.")]] inline JsonShape shapeOfJson(std::string_view text)
{
    return measureJsonShape(text);
}

} // namespace sphygma

namespace sphygma::exchange {

[[deprecated("Use maxDiaryBytes.")]] inline constexpr const auto& largestDiaryBytes = maxDiaryBytes;

[[deprecated("Use maxDiaryRows.")]] inline constexpr const auto& mostDiaryRows = maxDiaryRows;

[[deprecated("Use maxDiaryCells.")]] inline constexpr const auto& mostDiaryCells = maxDiaryCells;

[[deprecated("Use maxDiaryColumns.")]] inline constexpr const auto& mostDiaryColumns = maxDiaryColumns;

[[deprecated("Use maxDiaryTextBytes.")]] inline constexpr const auto& mostDiaryTextBytes = maxDiaryTextBytes;

[[deprecated("Use maxUnpackedBytes.")]] inline constexpr const auto& largestUnpackedBytes = maxUnpackedBytes;

[[deprecated("Use maxWorkbookEntries.")]] inline constexpr const auto& mostWorkbookEntries = maxWorkbookEntries;

[[deprecated("Use maxGdtBytes.")]] inline constexpr const auto& largestGdtBytes = maxGdtBytes;

[[deprecated("Use maxResponseBytes.")]] inline constexpr const auto& longestAnswerBytes = maxResponseBytes;

} // namespace sphygma::exchange
