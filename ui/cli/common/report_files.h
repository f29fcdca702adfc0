#pragma once

#include "app/records/preferences.h"
#include "ui/cli/common/arguments.h"

namespace sphygma::cli {

/// The --report and --paper options of a command that takes several files.
struct ReportFiles {
    /// The report file, or a folder for the reports.
    std::string destination;
    records::PaperSize paper = records::PaperSize::A4;

    void addOptions(CLI::App& command);
    bool isRequested() const { return !destination.empty(); }
    std::filesystem::path fileFor(const std::filesystem::path& input) const;
    /// Throws a usage error if a report or the `other` output would overwrite an input, a database or another output.
    void check(std::span<const std::string> inputs, const std::string& other = {}) const;

    static QString makeTitle(const std::filesystem::path& input);
};

} // namespace sphygma::cli
