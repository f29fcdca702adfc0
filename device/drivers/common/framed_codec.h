#pragma once

#include "core/signal/series.h"
#include "device/drivers/common/bytes.h"
#include "device/protocols/protocol.h"

namespace sphygma::device {

/// Finds frames in a stream, however it is split, and minds the silence between them.
class FramedCodec : public Protocol {
public:
    void receive(wire::ByteView bytes, Seconds now) final;
    void tick(Seconds now) final;

protected:
    /// How many bytes a frame has. 0 if none begins here; none while that cannot be told.
    using Length = std::optional<std::size_t>;
    static constexpr std::size_t noFrame = 0;

    /// `bytes` is not empty.
    virtual Length lengthOfFrame(wire::ByteView bytes) const = 0;
    virtual void takeFrame(wire::ByteView frame) = 0;
    /// By default it gives up on a silence.
    virtual void passTime();

    Seconds now() const { return m_now; }
    bool wasHeard() const { return m_heard; }
    /// Since the last frame, or the start. Within `takeFrame`, since the one before.
    Seconds silence() const { return m_now - m_heardAt; }
    std::size_t skippedBytes() const { return m_skipped; }

    bool greeted() const { return m_channels > 0; }
    /// Only the first counts.
    void greet(DeviceInfo info);
    void addMoment(std::initializer_list<double> values);
    void addGap(std::size_t moments);
    /// For a device that does not number its frames: a gap for the silence or the rubbish before this one.
    /// Returns how many moments were lost.
    std::size_t addGapBefore(wire::ByteView frame, Hertz rate, std::size_t momentsInFrame = 1);
    void giveUpAfter(Seconds longestSilence);

private:
    Bytes m_waiting;
    Seconds m_now = 0;
    Seconds m_heardAt = 0;
    bool m_heard = false;
    std::size_t m_skipped = 0;
    std::size_t m_channels = 0;
    bool m_streaming = false;
};

/// Each pair is a channel's name and unit.
DeviceInfo infoWith(Hertz rate, std::initializer_list<std::pair<const char*, const char*>> channels);

} // namespace sphygma::device
