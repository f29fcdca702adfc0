#pragma once

#include "app/records/preferences.h"
#include "ui/cli/common/arguments.h"

namespace sphygma::cli {

/// `--report` and `--paper` of a command that takes several files.
struct ReportFiles {
    /// A file, or a folder.
    std::string place;
    records::Paper paper = records::Paper::A4;

    void addOptions(CLI::App& command);
    bool wanted() const { return !place.empty(); }
    std::filesystem::path fileFor(const std::filesystem::path& input) const;
    /// Ends the call as a wrong one if a report or the `other` output would replace an input, a database, or each
    /// other.
    void check(std::span<const std::string> inputs, const std::string& other = {}) const;

    static QString titleOf(const std::filesystem::path& input);
};

} // namespace sphygma::cli
