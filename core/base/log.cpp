#include "core/base/log.h"

#include "core/base/paths.h"
#include "core/base/version.h"
#include "core/platform/process.h"

#include <spdlog/sinks/rotating_file_sink.h>
#include <spdlog/spdlog.h>

namespace sphygma {

std::filesystem::path logFolder()
{
    const std::filesystem::path state = platform::stateFolder();
    return state.empty() ? state : state / "sphygma";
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
                pathToUtf8(folder / pathFromUtf8(name + ".log")), bytesPerFile, olderFiles));
    } catch (const spdlog::spdlog_ex&) {
        // A log that cannot be written must not prevent a measurement.
        logger->set_level(spdlog::level::off);
    }
    logger->set_pattern("%Y-%m-%dT%H:%M:%S.%e%z %P %l %v");
    logger->flush_on(spdlog::level::info);
    spdlog::set_default_logger(std::move(logger));
    spdlog::info("{} {} started", program, version());
}

} // namespace sphygma
