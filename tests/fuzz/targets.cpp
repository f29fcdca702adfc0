#include "tests/fuzz/targets.h"

#include "core/base/text.h"

#include <algorithm>
#include <stdexcept>

namespace sphygma::fuzz {
namespace {

constexpr std::string_view bundleSeparator = "~NEXT~";

} // namespace

std::vector<Target> targets()
{
    std::vector<Target> all;
    for (const auto group : {recordingTargets, documentTargets, codecTargets})
        std::ranges::move(group(), std::back_inserter(all));
    return all;
}

void require(bool holds, const char* invariant)
{
    if (!holds) throw std::logic_error(std::string("Invariant violated: ") + invariant);
}

std::string joinBundle(const std::vector<std::string>& parts)
{
    return joined(parts, bundleSeparator);
}

std::vector<std::string_view> splitBundle(std::string_view bundle)
{
    std::vector<std::string_view> parts;
    for (auto end = bundle.find(bundleSeparator); end != std::string_view::npos; end = bundle.find(bundleSeparator)) {
        parts.push_back(bundle.substr(0, end));
        bundle.remove_prefix(end + bundleSeparator.size());
    }
    parts.push_back(bundle);
    return parts;
}

} // namespace sphygma::fuzz
