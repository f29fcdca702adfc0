#include "core/clinical/agreement.h"

#include "core/signal/statistics.h"

namespace sphygma {

Agreement computeAgreement(SeriesView differences)
{
    Agreement agreement;
    agreement.count = differences.size();
    if (differences.empty()) return agreement;
    agreement.bias = mean(differences);
    agreement.meanAbsoluteError = mean(toSeries(differences, [](MmHg difference) { return std::abs(difference); }));
    if (differences.size() > 1) agreement.standardDeviation = standardDeviation(differences);
    return agreement;
}

} // namespace sphygma
