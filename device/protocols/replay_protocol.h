#pragma once

#include "device/protocols/protocol.h"

#include <cstring>

namespace sphygma::device {

/// The protocol for a multichannel recording that is replayed as a device. Each sample arrives as a raw float.
class ReplayProtocol : public Protocol {
public:
    explicit ReplayProtocol(DeviceInfo info) { events().deviceInfo = std::move(info); }

    /// `bytes` must hold the same number of samples for every channel.
    void receive(wire::ByteView bytes, Seconds /*now*/) override
    {
        for (std::size_t first = 0; first + sizeof(float) <= bytes.size(); first += sizeof(float))
            std::memcpy(&events().samples.emplace_back(), &bytes[first], sizeof(float));
    }
};

} // namespace sphygma::device
