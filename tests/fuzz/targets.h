#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace sphygma::fuzz {

using Seeds = std::vector<std::string>;

/// A fuzz target for one parser, used by the fuzzer and by the tests that replay its findings.
struct Target {
    std::string name;
    /// Parses arbitrary bytes, and throws if the result violates an invariant.
    std::function<void(std::string_view)> run;
    /// Returns valid inputs for the initial corpus.
    std::function<Seeds()> seeds;
};

std::vector<Target> targets();

std::vector<Target> recordingTargets();
std::vector<Target> documentTargets();
std::vector<Target> codecTargets();

void require(bool holds, const char* invariant);

/// Joins several files into one input, in a fixed order and with a separator between them.
std::string joinBundle(const std::vector<std::string>& parts);
std::vector<std::string_view> splitBundle(std::string_view bundle);

/// Builds an XLSX workbook from a bundle of its sheet, shared strings, styles, workbook and relationships. This lets
/// the fuzzer mutate the XML, which the archive's checksums would otherwise prevent.
std::string zipWorkbook(std::string_view bundle);
std::string encodeTwoRampsAsFlac();

} // namespace sphygma::fuzz
