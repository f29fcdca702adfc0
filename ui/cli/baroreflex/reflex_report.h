#pragma once

#include "app/records/baroreflex/study_setting.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

/// A refusal is its `failure`, and has every key all the same.
Report reportOf(const baroreflex::Assessment& found, std::span<const records::Visit> earlier = {});

/// A row for each file: the numbers of its JSON, or why there are none.
class ReflexTable {
public:
    ReflexTable();

    void add(const std::string& file, const Report& report);
    const std::string& csv() const { return m_csv; }

private:
    std::string m_csv;
};

} // namespace sphygma::cli
