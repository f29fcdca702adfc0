#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace sphygma::fuzz {

using Seeds = std::vector<std::string>;

/// One parser, for the fuzzer and for the tests that replay what it found.
struct Target {
    std::string name;
    /// Takes any bytes. Throws if what comes of them breaks a promise.
    std::function<void(std::string_view)> run;
    /// Sound inputs to start from.
    std::function<Seeds()> seeds;
};

std::vector<Target> targets();

std::vector<Target> recordingTargets();
std::vector<Target> documentTargets();
std::vector<Target> codecTargets();

void require(bool kept, const char* promise);

/// An input that stands for several files has them in a fixed order, with a mark between.
std::string bundleOf(const std::vector<std::string>& parts);
std::vector<std::string_view> partsOf(std::string_view bundle);

/// A workbook from a bundle of its sheet, strings, styles, book and relations. So the search changes the XML, which
/// it could not do through an archive's checksums.
std::string zipped(std::string_view bundle);
std::string flacOfTwoRamps();

} // namespace sphygma::fuzz
