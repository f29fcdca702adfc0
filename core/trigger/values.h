#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"
#include "core/trigger/signal.h"

#include <memory>
#include <vector>

namespace sphygma::trigger {

struct Values {
    /// In order of time. A beat or a breath that cannot be trusted has none.
    std::vector<Value> all;
    Warnings warnings;
};

/// The channel in which a device gives the signal ready-made, as an oximeter does. Null if there is none.
const Channel* readyMadeIn(const Recording& recording, const Choice& choice);

/// The values of such a channel, with NaN for those that no body gives.
Values readValues(const Channel& readyMade, Signal signal);

/// Ready-made values come as they are, except that SpO2 needs a pulse wave where the recording has that channel. Those
/// of beats are centred means over five. It fails if the channels cannot give this signal.
Result<Values> valuesOf(const std::shared_ptr<const Recording>& recording, const Choice& choice);

/// One value a second, as it is stored and drawn.
class Trace {
public:
    explicit Trace(std::size_t firstSecond = 0) : m_next(firstSecond) {}

    /// Both add to `seconds` those before the time given.
    void add(const Value& value, std::vector<float>& seconds);
    void fill(Seconds until, std::vector<float>& seconds);

private:
    std::size_t m_next;
    std::optional<Value> m_last;
};

} // namespace sphygma::trigger
