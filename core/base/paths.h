#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// Every std::string in Sphygma holds UTF-8. The narrow conversions of std::filesystem::path use the system's encoding,
// which need not be UTF-8, so text and paths are converted with these two functions only. On POSIX both keep the bytes
// as they are, so a file whose name is not valid UTF-8 can still be opened.
namespace sphygma {

std::filesystem::path pathFromUtf8(std::string_view text);
std::string pathToUtf8(const std::filesystem::path& path);

} // namespace sphygma
