#include "device/drivers/driver.h"

#include "generated/driver_declarations.inc"

namespace sphygma::device {

const std::vector<Driver>& drivers()
{
    static const std::vector<Driver> all{
#include "generated/driver_list.inc"
    };
    return all;
}

const Driver* findDriver(std::string_view name)
{
    const auto found = std::ranges::find(drivers(), name, &Driver::name);
    return found == drivers().end() ? nullptr : &*found;
}

std::vector<std::string> driverNames()
{
    std::vector<std::string> names;
    for (const Driver& driver : drivers())
        names.emplace_back(driver.name);
    return names;
}

} // namespace sphygma::device
