#include "core/api/beats.h"

#include "core/beats/edits_file.h"
#include "core/formats/read_recording.h"

namespace sphygma {

Result<beats::BeatAnalysis> analyseBeatsFile(const std::filesystem::path& file, const beats::ChannelNames& channels,
                                             std::optional<Hertz> rate)
{
    return catchAsError([&]() -> Result<beats::BeatAnalysis> {
        auto recording = formats::readRecording(file, rate);
        if (!recording) return std::unexpected(recording.error());
        const auto edits = beats::loadEdits(file, *recording);
        if (!edits) return std::unexpected(edits.error());
        const auto detection = beats::detect(std::make_shared<const Recording>(std::move(*recording)),
                                             edits->completeChannelNames(channels));
        if (!detection) return failInFile(file, detection.error());
        return beats::analyse(*detection, *edits);
    });
}

} // namespace sphygma
