#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

namespace sphygma::test {

/// A temporary folder that the destructor removes with all its contents.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    std::filesystem::path operator/(std::string_view name) const { return m_folder / name; }
    std::filesystem::path write(std::string_view name, std::string_view bytes) const;
    std::string read(std::string_view name) const;

private:
    std::filesystem::path m_folder;
};

std::filesystem::path sourceFolder();

/// Returns the folder of real recordings, which are not part of the project: $SPHYGMA_DATA, by default ../shared/data.
std::optional<std::filesystem::path> dataFolder();

inline constexpr std::string_view missingDataMessage =
    "The real recordings were not found. Set SPHYGMA_DATA to their folder.";

} // namespace sphygma::test
