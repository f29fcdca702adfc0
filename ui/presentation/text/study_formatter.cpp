#include "ui/presentation/text/study_formatter.h"

#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/night_formatter.h"

namespace sphygma::ui {

QString StudyFormatter::describeKind(const records::AbpmStudyEntry& entry)
{
    if (const auto& night = entry.night)
        //: Type of study: triggered nocturnal monitoring.
        return Formatter::joinItems({tr("Nocturnal"), NightFormatter::displayName(night->plan.choice.signal),
                                     NightFormatter::describeEnding(*night),
                                     night->simulated ? Formatter::simulatedLabel() : QString()});
    //: Type of study. %1 is a duration, such as "24 h".
    return tr("ABPM over %1")
        .arg(NightFormatter::formatDuration(static_cast<Seconds>(entry.scope.from.secsTo(entry.scope.to))));
}

QString StudyFormatter::describeKind(const records::StudyEntry& entry)
{
    return Formatter::joinItems(
        {tr("Baroreflex"),
         entry.summary ? tr("BPRSA %1").arg(BaroreflexFormatter::formatSensitivity(entry.summary->response))
                       : QString(),
         entry.study.simulated ? Formatter::simulatedLabel() : QString()});
}

} // namespace sphygma::ui
