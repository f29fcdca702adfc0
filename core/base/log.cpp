#include "core/base/log.h"

#include "core/base/version.h"

#include <spdlog/sinks/rotating_file_sink.h>
#include <spdlog/spdlog.h>

#include <cstdlib>

namespace sphygma {

std::filesystem::path logFolder()
{
    if (const char* state = std::getenv("XDG_STATE_HOME"); state && *state == '/')
        return std::filesystem::path(state) / "sphygma";
    if (const char* home = std::getenv("HOME"); home && *home == '/')
        return std::filesystem::path(home) / ".local/state/sphygma";
    return {};
}

void startLog(const std::filesystem::path& folder, std::string_view program)
{
    constexpr std::size_t bytesPerFile = 1U << 20U;
    constexpr std::size_t olderFiles = 3;

    const std::string name(program);
    auto logger = std::make_shared<spdlog::logger>(name);
    try {
        if (!folder.empty())
            logger->sinks().push_back(std::make_shared<spdlog::sinks::rotating_file_sink_mt>(
                (folder / (name + ".log")).string(), bytesPerFile, olderFiles));
    } catch (const spdlog::spdlog_ex&) {
        // A reading matters more than its log.
        logger->set_level(spdlog::level::off);
    }
    logger->set_pattern("%Y-%m-%dT%H:%M:%S.%e%z %P %l %v");
    logger->flush_on(spdlog::level::info);
    spdlog::set_default_logger(std::move(logger));
    spdlog::info("{} {} started", program, version());
}

} // namespace sphygma
