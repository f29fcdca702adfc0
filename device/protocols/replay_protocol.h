#pragma once

#include "device/protocols/protocol.h"

#include <cstring>

namespace sphygma::device {

/// For a recording with several channels that is played as a device: each sample comes as the bytes of its float.
class ReplayProtocol : public Protocol {
public:
    explicit ReplayProtocol(DeviceInfo info) { inbox().greeting = std::move(info); }

    /// Whole moments only.
    void receive(wire::ByteView bytes, Seconds /*now*/) override
    {
        for (std::size_t first = 0; first + sizeof(float) <= bytes.size(); first += sizeof(float))
            std::memcpy(&inbox().samples.emplace_back(), &bytes[first], sizeof(float));
    }
};

} // namespace sphygma::device
