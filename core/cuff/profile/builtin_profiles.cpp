#include "core/cuff/profile/builtin_profiles.h"

#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/cuff/profile/profile_json.h"
#include "core/formats/encoding.h"

namespace sphygma::cuff {
namespace {

constexpr std::string_view shellJson =
#include "generated/shell_profile.inc"
    ;
constexpr std::string_view airJson =
#include "generated/air_profile.inc"
    ;

} // namespace

const Profile& builtInProfile(CuffKind kind)
{
    if (kind == CuffKind::Shell) {
        static const Profile shell = parseProfile(shellJson).value();
        return shell;
    }
    static const Profile air = parseProfile(airJson).value();
    return air;
}

Result<std::optional<Profile>> loadProfile(std::string_view nameOrFile)
{
    if (nameOrFile.empty()) return std::nullopt;
    if (lowerCase(nameOrFile) == "shell") return builtInProfile(CuffKind::Shell);
    if (lowerCase(nameOrFile) == "air") return builtInProfile(CuffKind::Air);

    const auto text = formats::readText(pathFromUtf8(nameOrFile), maxProfileBytes);
    if (!text)
        return fail(ErrorKind::Profile,
                    Message::tr(R"(%1 The profile must be "shell", "air" or a JSON file.)").arg(text.error().message));
    auto profile = parseProfile(*text);
    if (!profile) return failInFile(pathFromUtf8(nameOrFile), profile.error());
    return std::move(*profile);
}

} // namespace sphygma::cuff
