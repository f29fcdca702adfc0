#pragma once

#include "core/cuff/analysis.h"
#include "device/base/plan.h"

namespace sphygma::device {

enum class Advice : std::uint8_t { None, Pump, PumpHigher, OpenValve, Slower, GoodPace, Faster, LetGo, LetGoNow };

/// Tells someone who pumps by hand what to do next. It cannot vent, so at a limit it can only insist.
class Coach {
public:
    explicit Coach(AgeGroup age);

    /// `samples` is the cuff's pressure so far.
    Advice advise(std::span<const float> samples, Hertz rate);
    void learn(const cuff::Analysis& live);

    /// Whether the cuff has been pumped up and has emptied again.
    bool done() const { return m_done; }

private:
    AgeGroup m_age;
    MmHg m_highest = 0;
    std::size_t m_seen = 0;
    std::size_t m_inflatedSamples = 0;
    std::size_t m_emptySamples = 0;
    bool m_done = false;
    /// What the highest pressure was when it proved too low.
    std::optional<MmHg> m_tooLowAt;
    std::optional<MmHg> m_diastolic;
};

} // namespace sphygma::device
