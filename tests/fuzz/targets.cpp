#include "tests/fuzz/targets.h"

#include "core/base/text.h"

#include <algorithm>
#include <stdexcept>

namespace sphygma::fuzz {
namespace {

constexpr std::string_view nextPart = "~NEXT~";

} // namespace

std::vector<Target> targets()
{
    std::vector<Target> all;
    for (const auto group : {recordingTargets, documentTargets, codecTargets})
        std::ranges::move(group(), std::back_inserter(all));
    return all;
}

void require(bool kept, const char* promise)
{
    if (!kept) throw std::logic_error(std::string("Broken: ") + promise);
}

std::string bundleOf(const std::vector<std::string>& parts)
{
    return joined(parts, nextPart);
}

std::vector<std::string_view> partsOf(std::string_view bundle)
{
    std::vector<std::string_view> parts;
    for (auto end = bundle.find(nextPart); end != std::string_view::npos; end = bundle.find(nextPart)) {
        parts.push_back(bundle.substr(0, end));
        bundle.remove_prefix(end + nextPart.size());
    }
    parts.push_back(bundle);
    return parts;
}

} // namespace sphygma::fuzz
