#pragma once

#include "device/station/station.h"

#include <QCoreApplication>

namespace sphygma::ui {

class Banner;
class CurvesView;
class ReadingCard;

/// Keeps the card, the curves and the banner telling of the same result.
class Presenter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::Presenter)

public:
    Presenter(ReadingCard& card, CurvesView& curves, Banner& banner) : m_card(card), m_curves(curves), m_banner(banner)
    {}

    void showNothing(const QString& explanation);
    void showProgress(const device::Snapshot& snapshot);
    /// `name` heads exported curves. `file` is where it came from, if from one.
    void showAnalysis(cuff::Analysis analysis, const QString& name, const QString& file = {});
    void showOutcome(const device::Outcome& outcome, const QString& name);
    void showFailure(const Error& error);

private:
    ReadingCard& m_card;
    CurvesView& m_curves;
    Banner& m_banner;
};

} // namespace sphygma::ui
