#include "tests/support/files.h"

#include "core/base/files.h"

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace sphygma::test {

ScratchFolder::ScratchFolder()
{
    std::string name = std::filesystem::temp_directory_path() / "sphygma-test-XXXXXX";
    if (::mkdtemp(name.data()) == nullptr) throw std::runtime_error("no scratch folder");
    m_folder = name;
}

ScratchFolder::~ScratchFolder()
{
    std::error_code ignored;
    std::filesystem::remove_all(m_folder, ignored);
}

std::filesystem::path ScratchFolder::write(std::string_view name, std::string_view bytes) const
{
    if (const auto written = writeFile(*this / name, bytes); !written)
        throw std::runtime_error(written.error().message.english());
    return *this / name;
}

std::string ScratchFolder::read(std::string_view name) const
{
    // `readFile` is not used, because it refuses to read an open database.
    std::ifstream file(*this / name, std::ios::binary);
    if (!file) throw std::runtime_error("cannot read " + std::string(name));
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return bytes.str();
}

std::filesystem::path sourceFolder()
{
    return SPHYGMA_SOURCE;
}

std::optional<std::filesystem::path> dataFolder()
{
    const char* named = std::getenv("SPHYGMA_DATA");
    const auto folder = sourceFolder() / (named && *named != '\0' ? named : "../shared/data");
    return std::filesystem::is_directory(folder / "cuff") ? std::optional(folder) : std::nullopt;
}

} // namespace sphygma::test
