#pragma once

#include "app/records/baroreflex/study_setting.h"
#include "ui/presentation/figures/figure.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// The plots of an assessment, for the window and the report. One with nothing to show has no panels.
class ReflexFigures {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ReflexFigures)

public:
    /// The BPRSA curve with its band and the formula's four points, over those of the last two visits.
    static Figure responseOf(const baroreflex::Assessment& found, std::span<const records::Visit> earlier);
    /// Along the days from `at`, which is when this one was recorded.
    static Figure visitsOf(const baroreflex::Assessment& found, const QDateTime& at,
                           std::span<const records::Visit> earlier);
    /// Along minutes.
    static Figure trendsOf(const baroreflex::Assessment& found);
    static Figure spectrumOf(const baroreflex::Assessment& found);
    static Figure poincareOf(const baroreflex::Assessment& found);

    /// The beat behind a place in the trends, or in the Poincaré plot.
    static std::optional<Seconds> beatInTrends(const baroreflex::Tachogram& beats, double minutes);
    static std::optional<Seconds> beatInPoincare(const baroreflex::Tachogram& beats, QPointF place);
    static double daysBetween(const QDateTime& from, const QDateTime& to);
};

} // namespace sphygma::ui
