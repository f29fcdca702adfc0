#include "app/records/platform/system_user.h"

#include <pwd.h>
#include <unistd.h>

#include <array>

namespace sphygma::platform {

const QString& systemUserName()
{
    static const QString name = [] {
        passwd entry{};
        passwd* found = nullptr;
        std::array<char, 4096> strings{};
        ::getpwuid_r(::geteuid(), &entry, strings.data(), strings.size(), &found);
        return found ? QString::fromLocal8Bit(found->pw_name) : QString::number(::geteuid());
    }();
    return name;
}

} // namespace sphygma::platform
