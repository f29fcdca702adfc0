#include "tests/support/oximetry_scores.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/read_recording.h"
#include "core/trigger/oximetry.h"
#include "core/trigger/replay.h"
#include "tests/support/records_helpers.h"

namespace sphygma::test {

double computeOdi3(const std::filesystem::path& header)
{
    const auto night = std::make_shared<const Recording>(orThrow(formats::readRecording(header)));
    return trigger::analyseOximetry(orThrow(trigger::replay(night, {})).log.trace).value().odi3();
}

OximetryScores scoreOximetry(const std::filesystem::path& data)
{
    OximetryScores scores;
    const std::string table = orThrow(readFile(data / "oximetry/reference.csv"));
    const auto rows = split(table, "\r\n");
    for (const std::string_view row : std::span(rows).subspan(1)) {
        const auto cells = split(row, ",");
        if (cells.at(1) == "control")
            scores.controls.push_back(computeOdi3(data / "oximetry" / cells[0]));
        else if (std::stod(std::string(cells.at(2))) >= 15)
            scores.patients.push_back(computeOdi3(data / "oximetry" / cells[0]));
    }
    return scores;
}

double loadEventsPerHour(const std::filesystem::path& header)
{
    const std::string table = orThrow(readFile(std::filesystem::path(header).replace_extension(".events.csv")));
    return toDouble(split(table, "\r\n").size() - 1) * 3600 / orThrow(formats::readRecording(header)).duration();
}

} // namespace sphygma::test
