#pragma once

#include "device/procedures/procedure.h"

namespace sphygma::device {

/// Records every channel for a time, with the cuff left alone. Cut short, it keeps what it has.
class TimedRecording : public Procedure {
public:
    explicit TimedRecording(Seconds duration) : m_duration(duration) {}

    std::vector<Command> step(const Situation& situation) override;
    void stop() override;
    void lose(const Error& error) override { m_ending.emplace().abort = error; }
    Progress progress() const override { return {Phase::Recording, Advice::None, {}}; }
    std::optional<Ending> ending() const override { return m_ending; }

private:
    Seconds m_duration;
    std::optional<Ending> m_ending;
};

} // namespace sphygma::device
