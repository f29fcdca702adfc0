#pragma once

#include "core/clinical/agreement.h"

namespace sphygma {

[[deprecated("Use computeAgreement.")]] inline Agreement agreementOf(SeriesView differences)
{
    return computeAgreement(differences);
}

} // namespace sphygma
