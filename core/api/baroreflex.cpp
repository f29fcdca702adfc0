#include "core/api/baroreflex.h"

namespace sphygma {

Result<baroreflex::BaroreflexAssessment> analyseBaroreflexFile(const std::filesystem::path& file,
                                                               const baroreflex::BaroreflexOptions& options,
                                                               const beats::ChannelNames& channels)
{
    return catchAsError([&]() -> Result<baroreflex::BaroreflexAssessment> {
        const auto input = baroreflex::readInput(file, channels);
        if (!input) return std::unexpected(input.error());
        return baroreflex::assess(*input, options);
    });
}

} // namespace sphygma
