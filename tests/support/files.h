#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

namespace sphygma::test {

/// A folder that is removed with all that it holds.
class Scratch {
public:
    Scratch();
    ~Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;

    std::filesystem::path operator/(std::string_view name) const { return m_folder / name; }
    std::filesystem::path write(std::string_view name, std::string_view bytes) const;
    std::string read(std::string_view name) const;

private:
    std::filesystem::path m_folder;
};

std::filesystem::path sourceFolder();

/// The real recordings, which are no part of the project: $SPHYGMA_DATA, by default ../shared/data.
std::optional<std::filesystem::path> dataFolder();

inline constexpr std::string_view noDataNote = "The real recordings are not here. Set SPHYGMA_DATA to their folder.";

} // namespace sphygma::test
