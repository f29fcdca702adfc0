#pragma once

#include "app/records/baroreflex/study_context.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

/// The result that a command was run for.
enum class MainResult : std::uint8_t { Sensitivity, Variability };

/// If the main result could not be computed, the report has a `failure`, and its JSON still has every key.
Report makeBaroreflexReport(const baroreflex::BaroreflexAssessment& assessment,
                            std::span<const records::EarlierStudy> earlier = {},
                            const clinical::Demographics& patient = {}, MainResult wanted = MainResult::Sensitivity);

/// Builds a CSV table with one row per file, holding the values of its JSON report or the error.
class BaroreflexCsvTable {
public:
    BaroreflexCsvTable();

    void add(const std::string& file, const Report& report);
    const std::string& csv() const { return m_csv; }

private:
    std::string m_csv;
};

} // namespace sphygma::cli
